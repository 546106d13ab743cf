<?xml version="1.0" encoding="UTF-8"?>
<!-- Every version of eCH-0160 accepts this document, once VERSION is replaced by its schemaVersion. -->
<paket xmlns="http://bar.admin.ch/arelda/v4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:type="paketSIP" schemaVersion="VERSION">
  <paketTyp>SIP</paketTyp>
  <inhaltsverzeichnis>
    <ordner>
      <name>content</name>
      <originalName>content</originalName>
      <datei id="datei-1">
        <name>Plaene.pdf</name>
        <originalName>Pläne.pdf</originalName>
        <pruefalgorithmus>MD5</pruefalgorithmus>
        <pruefsumme>d41d8cd98f00b204e9800998ecf8427e</pruefsumme>
      </datei>
    </ordner>
  </inhaltsverzeichnis>
  <ablieferung xsi:type="ablieferungFilesSIP">
    <ablieferungstyp>FILES</ablieferungstyp>
    <ablieferndeStelle>Gemeindekanzlei</ablieferndeStelle>
    <provenienz>
      <aktenbildnerName>Bauamt</aktenbildnerName>
    </provenienz>
    <ordnungssystem>
      <name>Aktenplan</name>
      <ordnungssystemposition id="position-1">
        <nummer>1</nummer>
        <titel>Hochbau</titel>
        <dossier id="dossier-1">
          <titel>Schulhaus</titel>
          <entstehungszeitraum>
            <von><datum>1998</datum></von>
            <bis><datum>2004-06-30</datum></bis>
          </entstehungszeitraum>
          <aktenzeichen>1.1</aktenzeichen>
          <schutzfrist>30</schutzfrist>
          <dokument id="dokument-1">
            <titel>Pläne</titel>
            <erscheinungsform>digital</erscheinungsform>
            <dateiRef>datei-1</dateiRef>
          </dokument>
        </dossier>
      </ordnungssystemposition>
    </ordnungssystem>
  </ablieferung>
</paket>
