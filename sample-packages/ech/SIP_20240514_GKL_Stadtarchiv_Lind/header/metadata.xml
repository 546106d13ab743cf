<?xml version="1.0" encoding="UTF-8"?>
<paket xmlns="http://bar.admin.ch/arelda/v4" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://bar.admin.ch/arelda/v4 xsd/arelda.xsd" xsi:type="paketSIP" schemaVersion="5.0">
  <paketTyp>SIP</paketTyp>
  <inhaltsverzeichnis>
    <ordner>
      <name>header</name>
      <originalName>header</originalName>
      <ordner>
        <name>xsd</name>
        <originalName>xsd</originalName>
        <datei id="xsd-ablieferung.xsd">
          <name>ablieferung.xsd</name>
          <originalName>ablieferung.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-archivischeNotiz.xsd">
          <name>archivischeNotiz.xsd</name>
          <originalName>archivischeNotiz.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-archivischerVorgang.xsd">
          <name>archivischerVorgang.xsd</name>
          <originalName>archivischerVorgang.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-arelda.xsd">
          <name>arelda.xsd</name>
          <originalName>arelda.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>84433903f1f40c44d57c57f6b06c86563e919a08602bb7857374d231631cae3e</pruefsumme>
        </datei>
        <datei id="xsd-base.xsd">
          <name>base.xsd</name>
          <originalName>base.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-datei.xsd">
          <name>datei.xsd</name>
          <originalName>datei.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-dokument.xsd">
          <name>dokument.xsd</name>
          <originalName>dokument.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-dossier.xsd">
          <name>dossier.xsd</name>
          <originalName>dossier.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-ordner.xsd">
          <name>ordner.xsd</name>
          <originalName>ordner.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-ordnungssystem.xsd">
          <name>ordnungssystem.xsd</name>
          <originalName>ordnungssystem.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-ordnungssystemposition.xsd">
          <name>ordnungssystemposition.xsd</name>
          <originalName>ordnungssystemposition.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-paket.xsd">
          <name>paket.xsd</name>
          <originalName>paket.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>9bebd9496f02bf52fb0d36664128b4ed60c6d3d554f5cb8c94b32f53659324a7</pruefsumme>
        </datei>
        <datei id="xsd-provenienz.xsd">
          <name>provenienz.xsd</name>
          <originalName>provenienz.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
        <datei id="xsd-zusatzDaten.xsd">
          <name>zusatzDaten.xsd</name>
          <originalName>zusatzDaten.xsd</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>7ec2e847832560baa98397ac00457c44202ac9bd858db2aa2ff975a04e3a04fd</pruefsumme>
        </datei>
      </ordner>
    </ordner>
    <ordner>
      <name>content</name>
      <originalName>content</originalName>
      <ordner>
        <name>0001_Register der Baugenehmig</name>
        <originalName>Register der Baugenehmigungen</originalName>
        <datei id="datei-a3eb8db8-9fc5-423c-8fd4-9585059f292b">
          <name>Feldbeschreibung.txt</name>
          <originalName>Feldbeschreibung.txt</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>5aa8f3f62a1ec777ffe8746677a6a3cbdad028df9881ccb7883470235ab39447</pruefsumme>
          <eigenschaft name="Ursprünglicher Pfad">Baugenehmigungen/Feldbeschreibung.txt</eigenschaft>
        </datei>
        <datei id="datei-4c0e0718-32d5-4769-8ade-a57b50dd7b21">
          <name>Register.csv</name>
          <originalName>Register.csv</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>1d8a9fe1dfe6d003d88e4fedf793a972ac48bbcfa5dd60e742be6508f8e4cf3f</pruefsumme>
          <eigenschaft name="Ursprünglicher Pfad">Baugenehmigungen/Register.csv</eigenschaft>
        </datei>
      </ordner>
      <ordner>
        <name>0002_Neubau des Rathauses</name>
        <originalName>Neubau des Rathauses</originalName>
        <datei id="datei-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8">
          <name>Beschluss.pdf</name>
          <originalName>Beschluss.pdf</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>daae5b12c6a10957a9629a706ae0c0a73eca86451e931feedb8f6bf60b215443</pruefsumme>
          <eigenschaft name="Ursprünglicher Pfad">Rathaus/Beschluss.pdf</eigenschaft>
        </datei>
        <datei id="datei-d27a8d9a-8d38-47a3-bc92-2450a7a1961f">
          <name>Beschluss.txt</name>
          <originalName>Beschluss.txt</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>3e79ae162d94ec3feb3c3c69ba99cdf1d37546675fc60c380082f2e4ccba23d9</pruefsumme>
          <eigenschaft name="Ursprünglicher Pfad">Rathaus/Beschluss.txt</eigenschaft>
        </datei>
        <datei id="datei-1f5edc6f-1efb-465d-85a6-54798d4baaa5">
          <name>Grundriss.png</name>
          <originalName>Grundriss.png</originalName>
          <pruefalgorithmus>SHA-256</pruefalgorithmus>
          <pruefsumme>8c3c5627bbb7f3b64fd26278d84c5c8d545215f204ca9c01f2fa1ff4d6ef017c</pruefsumme>
          <eigenschaft name="Ursprünglicher Pfad">Rathaus/Grundriss.png</eigenschaft>
        </datei>
      </ordner>
    </ordner>
  </inhaltsverzeichnis>
  <ablieferung xsi:type="ablieferungFilesSIP">
    <ablieferungstyp>FILES</ablieferungstyp>
    <ablieferndeStelle>Gemeindekanzlei Lindenau</ablieferndeStelle>
    <zusatzDaten>
      <merkmal name="Erstellt mit">Konvolut 0.1.0</merkmal>
      <merkmal name="Kürzel der abliefernden Stelle">GKL</merkmal>
    </zusatzDaten>
    <provenienz>
      <aktenbildnerName>Gemeindekanzlei Lindenau</aktenbildnerName>
    </provenienz>
    <ordnungssystem>
      <zusatzDaten>
        <merkmal name="Strukturtyp [konvolut-structure_type]">Archiv</merkmal>
      </zusatzDaten>
      <name>Stadtarchiv Lindenau</name>
      <ordnungssystemposition id="position-8005f02d-43fa-46e7-9058-5fb64c961d57" reihung="1">
        <zusatzDaten>
          <merkmal name="Beschreibung [konvolut-description]">Ablieferung des Bauamts vom März 2009.</merkmal>
          <merkmal name="Strukturtyp [konvolut-structure_type]">Bestand</merkmal>
          <merkmal name="Signaturanteil [konvolut-signature_part]">B 12</merkmal>
        </zusatzDaten>
        <titel>Bauamt</titel>
        <dossier id="dossier-5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf" reihung="1">
          <titel>Register der Baugenehmigungen</titel>
          <entstehungszeitraum>
            <von>
              <datum>1998</datum>
            </von>
            <bis>
              <datum>2004</datum>
            </bis>
          </entstehungszeitraum>
          <oeffentlichkeitsstatus>Gesperrt bis 2034-12-31</oeffentlichkeitsstatus>
          <zusatzDaten>
            <merkmal name="Archivaliengattung [konvolut-record_type]">Datenbank</merkmal>
            <merkmal name="Provenienz [konvolut-provenance]">Stadt Lindenau, Bauamt</merkmal>
            <merkmal name="Signifikante Eigenschaften [konvolut-significant_properties]">Alle Zeilen und Spalten, mit der Bedeutung aus der Feldbeschreibung.</merkmal>
            <merkmal name="Signaturanteil [konvolut-signature_part]">/3</merkmal>
          </zusatzDaten>
          <schutzfrist>30</schutzfrist>
          <dokument id="dokument-a3eb8db8-9fc5-423c-8fd4-9585059f292b">
            <titel>Feldbeschreibung.txt</titel>
            <erscheinungsform>digital</erscheinungsform>
            <oeffentlichkeitsstatus>Gesperrt bis 2034-12-31</oeffentlichkeitsstatus>
            <dateiRef>datei-a3eb8db8-9fc5-423c-8fd4-9585059f292b</dateiRef>
          </dokument>
          <dokument id="dokument-4c0e0718-32d5-4769-8ade-a57b50dd7b21">
            <titel>Register 1998 bis 2004</titel>
            <erscheinungsform>digital</erscheinungsform>
            <oeffentlichkeitsstatus>Gesperrt bis 2034-12-31</oeffentlichkeitsstatus>
            <dateiRef>datei-4c0e0718-32d5-4769-8ade-a57b50dd7b21</dateiRef>
          </dokument>
        </dossier>
        <dossier id="dossier-59245135-16a5-4934-b5ec-4a240610304a" reihung="2">
          <titel>Neubau des Rathauses</titel>
          <inhalt>Enthält: Beschluss des Gemeinderats; Grundriss des Erdgeschosses.</inhalt>
          <entstehungszeitraum>
            <von>
              <datum>1950</datum>
            </von>
            <bis>
              <datum>1965</datum>
            </bis>
          </entstehungszeitraum>
          <zusatzDaten>
            <merkmal name="Archivaliengattung [konvolut-record_type]">Sachakte</merkmal>
            <merkmal name="Provenienz [konvolut-provenance]">Stadt Lindenau, Bauamt</merkmal>
            <merkmal name="Übernahme [konvolut-acquisition]">Am 17. März 2009 auf einem USB-Stick übernommen.</merkmal>
            <merkmal name="Signaturanteil [konvolut-signature_part]">/4</merkmal>
          </zusatzDaten>
          <dokument id="dokument-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8">
            <titel>Beschluss.pdf</titel>
            <erscheinungsform>digital</erscheinungsform>
            <dateiRef>datei-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</dateiRef>
          </dokument>
          <dokument id="dokument-d27a8d9a-8d38-47a3-bc92-2450a7a1961f">
            <titel>Beschluss.txt</titel>
            <erscheinungsform>digital</erscheinungsform>
            <dateiRef>datei-d27a8d9a-8d38-47a3-bc92-2450a7a1961f</dateiRef>
          </dokument>
          <dokument id="dokument-1f5edc6f-1efb-465d-85a6-54798d4baaa5">
            <titel>Grundriss des Erdgeschosses</titel>
            <erscheinungsform>digital</erscheinungsform>
            <zusatzDaten>
              <merkmal name="Scandatum [konvolut-scan_date]">17.03.2009</merkmal>
            </zusatzDaten>
            <dateiRef>datei-1f5edc6f-1efb-465d-85a6-54798d4baaa5</dateiRef>
          </dokument>
        </dossier>
      </ordnungssystemposition>
    </ordnungssystem>
  </ablieferung>
</paket>
