<?xml version="1.0" encoding="UTF-8"?>
<konvolut:records xmlns:konvolut="urn:x-konvolut:record:1">
  <konvolut:record id="8005f02d-43fa-46e7-9058-5fb64c961d57" kind="structure" number="5">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:changed at="2024-05-14T09:30:00+02:00">archiv</konvolut:changed>
    <konvolut:value key="description">Ablieferung des Bauamts vom März 2009.</konvolut:value>
    <konvolut:value key="signature_part">B 12</konvolut:value>
    <konvolut:value key="structure_type">Bestand</konvolut:value>
    <konvolut:value key="title">Bauamt</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="changed_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="changed_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-5p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
  </konvolut:record>
</konvolut:records>
