<?xml version="1.0" encoding="UTF-8"?>
<konvolut:records xmlns:konvolut="urn:x-konvolut:record:1">
  <konvolut:record id="59245135-16a5-4934-b5ec-4a240610304a" kind="object" number="10">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:changed at="2024-05-14T09:30:00+02:00">archiv</konvolut:changed>
    <konvolut:value key="acquisition">Am 17. März 2009 auf einem USB-Stick übernommen.</konvolut:value>
    <konvolut:value key="dates">1950-1965</konvolut:value>
    <konvolut:value key="description">Enthält: Beschluss des Gemeinderats; Grundriss des Erdgeschosses.</konvolut:value>
    <konvolut:value key="provenance">Stadt Lindenau, Bauamt</konvolut:value>
    <konvolut:value key="record_type">Sachakte</konvolut:value>
    <konvolut:value key="signature_part">/4</konvolut:value>
    <konvolut:value key="title">Neubau des Rathauses</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="changed_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="changed_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-10p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
  </konvolut:record>
  <konvolut:record id="8d85f846-7240-428a-9481-9b26bee26e3a" kind="representation" number="11">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:changed at="2024-05-14T09:30:00+02:00">archiv</konvolut:changed>
    <konvolut:value key="composition">Der Beschluss als Text und als PDF, dazu der Grundriss als Bild.</konvolut:value>
    <konvolut:value key="master_created">2009-03-17T11:15:00+01:00</konvolut:value>
    <konvolut:value key="representation_type">Digitalisat</konvolut:value>
    <konvolut:value key="title">Original</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="changed_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="changed_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-11p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
    <konvolut:value key="metadata_created" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
  </konvolut:record>
  <konvolut:record id="0b5000b7-3a53-4091-ac93-c68f4b9b6ba8" kind="file" number="12">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:source path="Rathaus/Beschluss.pdf" outerFolders="1"/>
    <konvolut:identified basis="signature" release="PRONOM v119; Konvolut container rules 1">fmt/18</konvolut:identified>
    <konvolut:value key="title">Beschluss.pdf</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-12p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
  </konvolut:record>
  <konvolut:record id="d27a8d9a-8d38-47a3-bc92-2450a7a1961f" kind="file" number="13">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:source path="Rathaus/Beschluss.txt" outerFolders="1"/>
    <konvolut:identified basis="text" release="PRONOM v119; Konvolut container rules 1">x-fmt/111</konvolut:identified>
    <konvolut:measured key="character_encoding">UTF-8</konvolut:measured>
    <konvolut:value key="title">Beschluss.txt</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-13p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
  </konvolut:record>
  <konvolut:record id="1f5edc6f-1efb-465d-85a6-54798d4baaa5" kind="file" number="14">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:changed at="2024-05-14T09:30:00+02:00">archiv</konvolut:changed>
    <konvolut:source path="Rathaus/Grundriss.png" outerFolders="1"/>
    <konvolut:identified basis="signature" release="PRONOM v119; Konvolut container rules 1">fmt/11</konvolut:identified>
    <konvolut:measured key="image_width">480</konvolut:measured>
    <konvolut:measured key="image_height">320</konvolut:measured>
    <konvolut:measured key="image_compression">Deflate</konvolut:measured>
    <konvolut:value key="scan_date">17.03.2009</konvolut:value>
    <konvolut:value key="title">Grundriss des Erdgeschosses</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="changed_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="changed_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-14p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
  </konvolut:record>
</konvolut:records>
