<?xml version="1.0" encoding="UTF-8"?>
<konvolut:records xmlns:konvolut="urn:x-konvolut:record:1">
  <konvolut:record id="5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf" kind="object" number="6">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:changed at="2024-05-14T09:30:00+02:00">archiv</konvolut:changed>
    <konvolut:value key="dates">1998-2004</konvolut:value>
    <konvolut:value key="provenance">Stadt Lindenau, Bauamt</konvolut:value>
    <konvolut:value key="record_type">Datenbank</konvolut:value>
    <konvolut:value key="restricted_until">2034</konvolut:value>
    <konvolut:value key="signature_part">/3</konvolut:value>
    <konvolut:value key="significant_properties">Alle Zeilen und Spalten, mit der Bedeutung aus der Feldbeschreibung.</konvolut:value>
    <konvolut:value key="title">Register der Baugenehmigungen</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="changed_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="changed_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-6p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
  </konvolut:record>
  <konvolut:record id="14ac577c-db2e-46d9-8607-8b4054cc9893" kind="representation" number="7">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:changed at="2024-05-14T09:30:00+02:00">archiv</konvolut:changed>
    <konvolut:value key="representation_type">Original</konvolut:value>
    <konvolut:value key="software_environment">Auszug aus dem Fachverfahren des Bauamts</konvolut:value>
    <konvolut:value key="title">Original</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="changed_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="changed_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-7p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
    <konvolut:value key="metadata_created" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
  </konvolut:record>
  <konvolut:record id="a3eb8db8-9fc5-423c-8fd4-9585059f292b" kind="file" number="8">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:source path="Baugenehmigungen/Feldbeschreibung.txt" outerFolders="1"/>
    <konvolut:identified basis="text" release="PRONOM v119; Konvolut container rules 1">x-fmt/111</konvolut:identified>
    <konvolut:measured key="character_encoding">UTF-8</konvolut:measured>
    <konvolut:value key="title">Feldbeschreibung.txt</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-8p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
  </konvolut:record>
  <konvolut:record id="4c0e0718-32d5-4769-8ade-a57b50dd7b21" kind="file" number="9">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:changed at="2024-05-14T09:30:00+02:00">archiv</konvolut:changed>
    <konvolut:source path="Baugenehmigungen/Register.csv" outerFolders="1"/>
    <konvolut:identified basis="extension" release="PRONOM v119; Konvolut container rules 1">x-fmt/18</konvolut:identified>
    <konvolut:measured key="character_encoding">UTF-8</konvolut:measured>
    <konvolut:measured key="row_count">6</konvolut:measured>
    <konvolut:measured key="column_count">4</konvolut:measured>
    <konvolut:value key="title">Register 1998 bis 2004</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="changed_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="changed_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-9p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
  </konvolut:record>
</konvolut:records>
