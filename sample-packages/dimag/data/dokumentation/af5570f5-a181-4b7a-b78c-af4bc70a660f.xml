<?xml version="1.0" encoding="UTF-8"?>
<konvolut:records xmlns:konvolut="urn:x-konvolut:record:1">
  <konvolut:record id="cd266215-4e6d-46b2-b2b9-2e70c0cac3cc" kind="agent" number="2">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:value key="agent_type">person</konvolut:value>
    <konvolut:value key="title">archiv</konvolut:value>
  </konvolut:record>
  <konvolut:record id="cd04a475-4498-406d-b5a1-3c5f371f1f04" kind="agent" number="3">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:value key="agent_type">software</konvolut:value>
    <konvolut:value key="title">Konvolut 0.1.0</konvolut:value>
  </konvolut:record>
  <konvolut:record id="af5570f5-a181-4b7a-b78c-af4bc70a660f" kind="structure" number="1">
    <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
    <konvolut:changed at="2024-05-14T09:30:00+02:00">archiv</konvolut:changed>
    <konvolut:profile id="dimag"/>
    <konvolut:profile id="lmer"/>
    <konvolut:value key="aid_prefix">lindenau</konvolut:value>
    <konvolut:value key="archive_name">Stadtarchiv Lindenau</konvolut:value>
    <konvolut:value key="dimag_target">lindenau-1</konvolut:value>
    <konvolut:value key="structure_type">Archiv</konvolut:value>
    <konvolut:value key="title">Stadtarchiv Lindenau</konvolut:value>
    <konvolut:value key="status" derived="true">10</konvolut:value>
    <konvolut:value key="created_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="created_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="changed_by" derived="true">archiv</konvolut:value>
    <konvolut:value key="changed_at" derived="true">2024-05-14T09:30:00+02:00</konvolut:value>
    <konvolut:value key="version" derived="true">1</konvolut:value>
    <konvolut:value key="protocol_id" derived="true">lindenau-1p</konvolut:value>
    <konvolut:value key="xml_version" derived="true">2015-04-23</konvolut:value>
  </konvolut:record>
</konvolut:records>
