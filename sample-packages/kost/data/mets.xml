<?xml version="1.0" encoding="UTF-8"?>
<mets:mets xmlns:mets="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:konvolut="urn:x-konvolut:record:1" xmlns:premis="http://www.loc.gov/standards/premis/v1" xsi:schemaLocation="http://www.loc.gov/METS/ https://www.loc.gov/standards/mets/version1121/mets.xsd http://www.loc.gov/mods/v3 https://www.loc.gov/standards/mods/v3/mods-3-8.xsd http://www.loc.gov/standards/premis/v1 https://www.loc.gov/standards/premis/v1/PREMIS-v1-1.xsd" OBJID="urn:uuid:af5570f5-a181-4b7a-b78c-af4bc70a660f" LABEL="Stadtarchiv Lindenau">
  <mets:metsHdr CREATEDATE="2024-05-14T09:30:00+02:00">
    <mets:agent ROLE="ARCHIVIST" TYPE="ORGANIZATION">
      <mets:name>Stadtarchiv Lindenau</mets:name>
    </mets:agent>
    <mets:agent ROLE="CREATOR" TYPE="OTHER" OTHERTYPE="SOFTWARE">
      <mets:name>Konvolut 0.1.0</mets:name>
    </mets:agent>
  </mets:metsHdr>
  <mets:dmdSec ID="dmd-af5570f5-a181-4b7a-b78c-af4bc70a660f">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Stadtarchiv Lindenau</mods:title>
          </mods:titleInfo>
          <mods:genre type="level">Archiv</mods:genre>
          <mods:identifier type="aid">lindenau-1</mods:identifier>
          <mods:identifier type="alternate">af5570f5-a181-4b7a-b78c-af4bc70a660f</mods:identifier>
          <mods:extension>
            <konvolut:record id="af5570f5-a181-4b7a-b78c-af4bc70a660f" kind="structure" number="1">
              <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
              <konvolut:changed at="2024-05-14T09:30:00+02:00">archiv</konvolut:changed>
              <konvolut:profile id="dimag"/>
              <konvolut:profile id="lmer"/>
              <konvolut:value key="aid_prefix">lindenau</konvolut:value>
              <konvolut:value key="archive_name">Stadtarchiv Lindenau</konvolut:value>
              <konvolut:value key="dimag_target">lindenau-1</konvolut:value>
              <konvolut:value key="storage_medium">Harddisk</konvolut:value>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-8005f02d-43fa-46e7-9058-5fb64c961d57">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Bauamt</mods:title>
          </mods:titleInfo>
          <mods:genre type="level">Bestand</mods:genre>
          <mods:abstract>Ablieferung des Bauamts vom März 2009.</mods:abstract>
          <mods:identifier type="part of reference code">B 12</mods:identifier>
          <mods:identifier type="aid">lindenau-5</mods:identifier>
          <mods:identifier type="alternate">8005f02d-43fa-46e7-9058-5fb64c961d57</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12</mods:shelfLocator>
          </mods:location>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Register der Baugenehmigungen</mods:title>
          </mods:titleInfo>
          <mods:name>
            <mods:namePart>Stadt Lindenau, Bauamt</mods:namePart>
            <mods:role>
              <mods:roleTerm type="text" authority="marcrelator">creator</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:genre>Datenbank</mods:genre>
          <mods:originInfo>
            <mods:dateCreated>1998-2004</mods:dateCreated>
            <mods:dateCreated encoding="w3cdtf" point="start">1998</mods:dateCreated>
            <mods:dateCreated encoding="w3cdtf" point="end">2004</mods:dateCreated>
          </mods:originInfo>
          <mods:identifier type="part of reference code">/3</mods:identifier>
          <mods:identifier type="aid">lindenau-6</mods:identifier>
          <mods:identifier type="alternate">5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf</mods:identifier>
          <mods:identifier type="persistent">urn:uuid:5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12/3</mods:shelfLocator>
          </mods:location>
          <mods:accessCondition type="restriction on access" displayLabel="Sperrfrist">2034</mods:accessCondition>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-14ac577c-db2e-46d9-8607-8b4054cc9893">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Original</mods:title>
          </mods:titleInfo>
          <mods:genre>Original</mods:genre>
          <mods:note type="system details" displayLabel="Software">Auszug aus dem Fachverfahren des Bauamts</mods:note>
          <mods:identifier type="aid">lindenau-7</mods:identifier>
          <mods:identifier type="alternate">14ac577c-db2e-46d9-8607-8b4054cc9893</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12/3</mods:shelfLocator>
          </mods:location>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-a3eb8db8-9fc5-423c-8fd4-9585059f292b">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Feldbeschreibung.txt</mods:title>
          </mods:titleInfo>
          <mods:identifier type="aid">lindenau-8</mods:identifier>
          <mods:identifier type="alternate">a3eb8db8-9fc5-423c-8fd4-9585059f292b</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12/3</mods:shelfLocator>
          </mods:location>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-4c0e0718-32d5-4769-8ade-a57b50dd7b21">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Register 1998 bis 2004</mods:title>
          </mods:titleInfo>
          <mods:identifier type="aid">lindenau-9</mods:identifier>
          <mods:identifier type="alternate">4c0e0718-32d5-4769-8ade-a57b50dd7b21</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12/3</mods:shelfLocator>
          </mods:location>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-59245135-16a5-4934-b5ec-4a240610304a">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Neubau des Rathauses</mods:title>
          </mods:titleInfo>
          <mods:name>
            <mods:namePart>Stadt Lindenau, Bauamt</mods:namePart>
            <mods:role>
              <mods:roleTerm type="text" authority="marcrelator">creator</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:genre>Sachakte</mods:genre>
          <mods:originInfo>
            <mods:dateCreated>1950-1965</mods:dateCreated>
            <mods:dateCreated encoding="w3cdtf" point="start">1950</mods:dateCreated>
            <mods:dateCreated encoding="w3cdtf" point="end">1965</mods:dateCreated>
          </mods:originInfo>
          <mods:abstract>Enthält: Beschluss des Gemeinderats; Grundriss des Erdgeschosses.</mods:abstract>
          <mods:note type="acquisition">Am 17. März 2009 auf einem USB-Stick übernommen.</mods:note>
          <mods:identifier type="part of reference code">/4</mods:identifier>
          <mods:identifier type="aid">lindenau-10</mods:identifier>
          <mods:identifier type="alternate">59245135-16a5-4934-b5ec-4a240610304a</mods:identifier>
          <mods:identifier type="persistent">urn:uuid:59245135-16a5-4934-b5ec-4a240610304a</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12/4</mods:shelfLocator>
          </mods:location>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-8d85f846-7240-428a-9481-9b26bee26e3a">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Original</mods:title>
          </mods:titleInfo>
          <mods:genre>Digitalisat</mods:genre>
          <mods:note type="organization">Der Beschluss als Text und als PDF, dazu der Grundriss als Bild.</mods:note>
          <mods:identifier type="aid">lindenau-11</mods:identifier>
          <mods:identifier type="alternate">8d85f846-7240-428a-9481-9b26bee26e3a</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12/4</mods:shelfLocator>
          </mods:location>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Beschluss.pdf</mods:title>
          </mods:titleInfo>
          <mods:identifier type="aid">lindenau-12</mods:identifier>
          <mods:identifier type="alternate">0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12/4</mods:shelfLocator>
          </mods:location>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-d27a8d9a-8d38-47a3-bc92-2450a7a1961f">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Beschluss.txt</mods:title>
          </mods:titleInfo>
          <mods:identifier type="aid">lindenau-13</mods:identifier>
          <mods:identifier type="alternate">d27a8d9a-8d38-47a3-bc92-2450a7a1961f</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12/4</mods:shelfLocator>
          </mods:location>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-1f5edc6f-1efb-465d-85a6-54798d4baaa5">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.8">
          <mods:titleInfo>
            <mods:title>Grundriss des Erdgeschosses</mods:title>
          </mods:titleInfo>
          <mods:originInfo>
            <mods:dateCaptured encoding="w3cdtf">2009-03-17</mods:dateCaptured>
          </mods:originInfo>
          <mods:identifier type="aid">lindenau-14</mods:identifier>
          <mods:identifier type="alternate">1f5edc6f-1efb-465d-85a6-54798d4baaa5</mods:identifier>
          <mods:location>
            <mods:shelfLocator>B 12/4</mods:shelfLocator>
          </mods:location>
          <mods:extension>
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:amdSec>
    <mets:techMD ID="tech-14ac577c-db2e-46d9-8607-8b4054cc9893">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object version="1.1">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>14ac577c-db2e-46d9-8607-8b4054cc9893</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>0</premis:preservationLevel>
            <premis:objectCategory>representation</premis:objectCategory>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>d5688a52-d55a-42ec-8aea-5ec1eadfffe1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingIntellectualEntityIdentifier>
              <premis:linkingIntellectualEntityIdentifierType>UUID</premis:linkingIntellectualEntityIdentifierType>
              <premis:linkingIntellectualEntityIdentifierValue>5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf</premis:linkingIntellectualEntityIdentifierValue>
            </premis:linkingIntellectualEntityIdentifier>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-a3eb8db8-9fc5-423c-8fd4-9585059f292b">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object version="1.1">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>a3eb8db8-9fc5-423c-8fd4-9585059f292b</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>0</premis:preservationLevel>
            <premis:objectCategory>file</premis:objectCategory>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>5aa8f3f62a1ec777ffe8746677a6a3cbdad028df9881ccb7883470235ab39447</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>6896e1ddc4ecb1eac65f544cc0a3f87e</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>202</premis:size>
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>Plain Text File</premis:formatName>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
                  <premis:formatRegistryKey>x-fmt/111</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
            </premis:objectCharacteristics>
            <premis:originalName>Baugenehmigungen/Feldbeschreibung.txt</premis:originalName>
            <premis:storage>
              <premis:contentLocation>
                <premis:contentLocationType>URI</premis:contentLocationType>
                <premis:contentLocationValue>objects/Bauamt/Baugenehmigungen/Feldbeschreibung.txt</premis:contentLocationValue>
              </premis:contentLocation>
              <premis:storageMedium>Harddisk</premis:storageMedium>
            </premis:storage>
            <premis:relationship>
              <premis:relationshipType>strukturell</premis:relationshipType>
              <premis:relationshipSubType>is part of</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>14ac577c-db2e-46d9-8607-8b4054cc9893</premis:relatedObjectIdentifierValue>
                <premis:relatedObjectSequence>0</premis:relatedObjectSequence>
              </premis:relatedObjectIdentification>
            </premis:relationship>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>d5688a52-d55a-42ec-8aea-5ec1eadfffe1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>e66c5701-4a61-4606-9ae6-69809ec5d735</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>998e907b-fbb3-4f71-866b-6dc6c40fe98c</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-4c0e0718-32d5-4769-8ade-a57b50dd7b21">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object version="1.1">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>4c0e0718-32d5-4769-8ade-a57b50dd7b21</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>0</premis:preservationLevel>
            <premis:objectCategory>file</premis:objectCategory>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>1d8a9fe1dfe6d003d88e4fedf793a972ac48bbcfa5dd60e742be6508f8e4cf3f</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>4a28a7c0ebca3142684b289e9c828de3</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>314</premis:size>
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>Comma Separated Values</premis:formatName>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
                  <premis:formatRegistryKey>x-fmt/18</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
            </premis:objectCharacteristics>
            <premis:originalName>Baugenehmigungen/Register.csv</premis:originalName>
            <premis:storage>
              <premis:contentLocation>
                <premis:contentLocationType>URI</premis:contentLocationType>
                <premis:contentLocationValue>objects/Bauamt/Baugenehmigungen/Register.csv</premis:contentLocationValue>
              </premis:contentLocation>
              <premis:storageMedium>Harddisk</premis:storageMedium>
            </premis:storage>
            <premis:relationship>
              <premis:relationshipType>strukturell</premis:relationshipType>
              <premis:relationshipSubType>is part of</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>14ac577c-db2e-46d9-8607-8b4054cc9893</premis:relatedObjectIdentifierValue>
                <premis:relatedObjectSequence>0</premis:relatedObjectSequence>
              </premis:relatedObjectIdentification>
            </premis:relationship>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>d5688a52-d55a-42ec-8aea-5ec1eadfffe1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>e66c5701-4a61-4606-9ae6-69809ec5d735</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>998e907b-fbb3-4f71-866b-6dc6c40fe98c</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-8d85f846-7240-428a-9481-9b26bee26e3a">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object version="1.1">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>8d85f846-7240-428a-9481-9b26bee26e3a</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>0</premis:preservationLevel>
            <premis:objectCategory>representation</premis:objectCategory>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>d5688a52-d55a-42ec-8aea-5ec1eadfffe1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingIntellectualEntityIdentifier>
              <premis:linkingIntellectualEntityIdentifierType>UUID</premis:linkingIntellectualEntityIdentifierType>
              <premis:linkingIntellectualEntityIdentifierValue>59245135-16a5-4934-b5ec-4a240610304a</premis:linkingIntellectualEntityIdentifierValue>
            </premis:linkingIntellectualEntityIdentifier>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object version="1.1">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>0</premis:preservationLevel>
            <premis:objectCategory>file</premis:objectCategory>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>daae5b12c6a10957a9629a706ae0c0a73eca86451e931feedb8f6bf60b215443</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>2ba67e93b3408ba33b89b46b7e8f89d0</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>847</premis:size>
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>Acrobat PDF 1.4 - Portable Document Format</premis:formatName>
                  <premis:formatVersion>1.4</premis:formatVersion>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
                  <premis:formatRegistryKey>fmt/18</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
            </premis:objectCharacteristics>
            <premis:originalName>Rathaus/Beschluss.pdf</premis:originalName>
            <premis:storage>
              <premis:contentLocation>
                <premis:contentLocationType>URI</premis:contentLocationType>
                <premis:contentLocationValue>objects/Bauamt/Rathaus/Beschluss.pdf</premis:contentLocationValue>
              </premis:contentLocation>
              <premis:storageMedium>Harddisk</premis:storageMedium>
            </premis:storage>
            <premis:relationship>
              <premis:relationshipType>strukturell</premis:relationshipType>
              <premis:relationshipSubType>is part of</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>8d85f846-7240-428a-9481-9b26bee26e3a</premis:relatedObjectIdentifierValue>
                <premis:relatedObjectSequence>0</premis:relatedObjectSequence>
              </premis:relatedObjectIdentification>
            </premis:relationship>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>d5688a52-d55a-42ec-8aea-5ec1eadfffe1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>e66c5701-4a61-4606-9ae6-69809ec5d735</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-d27a8d9a-8d38-47a3-bc92-2450a7a1961f">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object version="1.1">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>d27a8d9a-8d38-47a3-bc92-2450a7a1961f</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>0</premis:preservationLevel>
            <premis:objectCategory>file</premis:objectCategory>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>3e79ae162d94ec3feb3c3c69ba99cdf1d37546675fc60c380082f2e4ccba23d9</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>b0b3bf09662f05dfae319581b549c442</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>200</premis:size>
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>Plain Text File</premis:formatName>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
                  <premis:formatRegistryKey>x-fmt/111</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
            </premis:objectCharacteristics>
            <premis:originalName>Rathaus/Beschluss.txt</premis:originalName>
            <premis:storage>
              <premis:contentLocation>
                <premis:contentLocationType>URI</premis:contentLocationType>
                <premis:contentLocationValue>objects/Bauamt/Rathaus/Beschluss.txt</premis:contentLocationValue>
              </premis:contentLocation>
              <premis:storageMedium>Harddisk</premis:storageMedium>
            </premis:storage>
            <premis:relationship>
              <premis:relationshipType>strukturell</premis:relationshipType>
              <premis:relationshipSubType>is part of</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>8d85f846-7240-428a-9481-9b26bee26e3a</premis:relatedObjectIdentifierValue>
                <premis:relatedObjectSequence>0</premis:relatedObjectSequence>
              </premis:relatedObjectIdentification>
            </premis:relationship>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>d5688a52-d55a-42ec-8aea-5ec1eadfffe1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>e66c5701-4a61-4606-9ae6-69809ec5d735</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>998e907b-fbb3-4f71-866b-6dc6c40fe98c</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-1f5edc6f-1efb-465d-85a6-54798d4baaa5">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object version="1.1">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>1f5edc6f-1efb-465d-85a6-54798d4baaa5</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:preservationLevel>0</premis:preservationLevel>
            <premis:objectCategory>file</premis:objectCategory>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>8c3c5627bbb7f3b64fd26278d84c5c8d545215f204ca9c01f2fa1ff4d6ef017c</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5</premis:messageDigestAlgorithm>
                <premis:messageDigest>0ac21d9b7d1658b97b742ae93dc7dabc</premis:messageDigest>
                <premis:messageDigestOriginator>Konvolut 0.1.0</premis:messageDigestOriginator>
              </premis:fixity>
              <premis:size>3943</premis:size>
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>Portable Network Graphics</premis:formatName>
                  <premis:formatVersion>1.0</premis:formatVersion>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>PRONOM</premis:formatRegistryName>
                  <premis:formatRegistryKey>fmt/11</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
            </premis:objectCharacteristics>
            <premis:originalName>Rathaus/Grundriss.png</premis:originalName>
            <premis:storage>
              <premis:contentLocation>
                <premis:contentLocationType>URI</premis:contentLocationType>
                <premis:contentLocationValue>objects/Bauamt/Rathaus/Grundriss.png</premis:contentLocationValue>
              </premis:contentLocation>
              <premis:storageMedium>Harddisk</premis:storageMedium>
            </premis:storage>
            <premis:relationship>
              <premis:relationshipType>strukturell</premis:relationshipType>
              <premis:relationshipSubType>is part of</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>8d85f846-7240-428a-9481-9b26bee26e3a</premis:relatedObjectIdentifierValue>
                <premis:relatedObjectSequence>0</premis:relatedObjectSequence>
              </premis:relatedObjectIdentification>
            </premis:relationship>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>d5688a52-d55a-42ec-8aea-5ec1eadfffe1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>e66c5701-4a61-4606-9ae6-69809ec5d735</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
            <premis:linkingEventIdentifier>
              <premis:linkingEventIdentifierType>UUID</premis:linkingEventIdentifierType>
              <premis:linkingEventIdentifierValue>998e907b-fbb3-4f71-866b-6dc6c40fe98c</premis:linkingEventIdentifierValue>
            </premis:linkingEventIdentifier>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:digiprovMD ID="event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1">
      <mets:mdWrap MDTYPE="PREMIS:EVENT">
        <mets:xmlData>
          <premis:event version="1.1">
            <premis:eventIdentifier>
              <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
              <premis:eventIdentifierValue>d5688a52-d55a-42ec-8aea-5ec1eadfffe1</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>ingestion</premis:eventType>
            <premis:eventDateTime>2024-05-14T09:30:00+02:00</premis:eventDateTime>
            <premis:eventDetail>Bauamt</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>success</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>UUID</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>cd266215-4e6d-46b2-b2b9-2e70c0cac3cc</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>implementer</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>UUID</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>cd04a475-4498-406d-b5a1-3c5f371f1f04</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>executing program</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>14ac577c-db2e-46d9-8607-8b4054cc9893</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>a3eb8db8-9fc5-423c-8fd4-9585059f292b</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>4c0e0718-32d5-4769-8ade-a57b50dd7b21</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>8d85f846-7240-428a-9481-9b26bee26e3a</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>d27a8d9a-8d38-47a3-bc92-2450a7a1961f</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>1f5edc6f-1efb-465d-85a6-54798d4baaa5</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
          <konvolut:record id="d5688a52-d55a-42ec-8aea-5ec1eadfffe1" kind="event" number="4">
            <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
            <konvolut:value key="event_detail">Bauamt</konvolut:value>
            <konvolut:value key="event_time">2024-05-14T09:30:00+02:00</konvolut:value>
            <konvolut:value key="event_type">ingestion</konvolut:value>
            <konvolut:value key="outcome">success</konvolut:value>
            <konvolut:group key="participant">
              <konvolut:value key="agent">cd266215-4e6d-46b2-b2b9-2e70c0cac3cc</konvolut:value>
              <konvolut:value key="role">implementer</konvolut:value>
            </konvolut:group>
            <konvolut:group key="participant">
              <konvolut:value key="agent">cd04a475-4498-406d-b5a1-3c5f371f1f04</konvolut:value>
              <konvolut:value key="role">executing program</konvolut:value>
            </konvolut:group>
          </konvolut:record>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="event-76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1">
      <mets:mdWrap MDTYPE="PREMIS:EVENT">
        <mets:xmlData>
          <premis:event version="1.1">
            <premis:eventIdentifier>
              <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
              <premis:eventIdentifierValue>76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>message digest calculation</premis:eventType>
            <premis:eventDateTime>2024-05-14T09:30:00+02:00</premis:eventDateTime>
            <premis:eventDetail>SHA-256, MD5</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>success</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>UUID</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>cd266215-4e6d-46b2-b2b9-2e70c0cac3cc</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>implementer</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>UUID</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>cd04a475-4498-406d-b5a1-3c5f371f1f04</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>executing program</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>a3eb8db8-9fc5-423c-8fd4-9585059f292b</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>4c0e0718-32d5-4769-8ade-a57b50dd7b21</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>d27a8d9a-8d38-47a3-bc92-2450a7a1961f</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>1f5edc6f-1efb-465d-85a6-54798d4baaa5</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
          <konvolut:record id="76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1" kind="event" number="15">
            <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
            <konvolut:value key="event_detail">SHA-256, MD5</konvolut:value>
            <konvolut:value key="event_time">2024-05-14T09:30:00+02:00</konvolut:value>
            <konvolut:value key="event_type">message digest calculation</konvolut:value>
            <konvolut:value key="outcome">success</konvolut:value>
            <konvolut:group key="participant">
              <konvolut:value key="agent">cd266215-4e6d-46b2-b2b9-2e70c0cac3cc</konvolut:value>
              <konvolut:value key="role">implementer</konvolut:value>
            </konvolut:group>
            <konvolut:group key="participant">
              <konvolut:value key="agent">cd04a475-4498-406d-b5a1-3c5f371f1f04</konvolut:value>
              <konvolut:value key="role">executing program</konvolut:value>
            </konvolut:group>
          </konvolut:record>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="event-e66c5701-4a61-4606-9ae6-69809ec5d735">
      <mets:mdWrap MDTYPE="PREMIS:EVENT">
        <mets:xmlData>
          <premis:event version="1.1">
            <premis:eventIdentifier>
              <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
              <premis:eventIdentifierValue>e66c5701-4a61-4606-9ae6-69809ec5d735</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>format identification</premis:eventType>
            <premis:eventDateTime>2024-05-14T09:30:00+02:00</premis:eventDateTime>
            <premis:eventDetail>PRONOM v119; Konvolut container rules 1</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>success</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>UUID</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>cd266215-4e6d-46b2-b2b9-2e70c0cac3cc</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>implementer</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>UUID</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>cd04a475-4498-406d-b5a1-3c5f371f1f04</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>executing program</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>a3eb8db8-9fc5-423c-8fd4-9585059f292b</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>4c0e0718-32d5-4769-8ade-a57b50dd7b21</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>d27a8d9a-8d38-47a3-bc92-2450a7a1961f</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>1f5edc6f-1efb-465d-85a6-54798d4baaa5</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
          <konvolut:record id="e66c5701-4a61-4606-9ae6-69809ec5d735" kind="event" number="16">
            <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
            <konvolut:value key="event_detail">PRONOM v119; Konvolut container rules 1</konvolut:value>
            <konvolut:value key="event_time">2024-05-14T09:30:00+02:00</konvolut:value>
            <konvolut:value key="event_type">format identification</konvolut:value>
            <konvolut:value key="outcome">success</konvolut:value>
            <konvolut:group key="participant">
              <konvolut:value key="agent">cd266215-4e6d-46b2-b2b9-2e70c0cac3cc</konvolut:value>
              <konvolut:value key="role">implementer</konvolut:value>
            </konvolut:group>
            <konvolut:group key="participant">
              <konvolut:value key="agent">cd04a475-4498-406d-b5a1-3c5f371f1f04</konvolut:value>
              <konvolut:value key="role">executing program</konvolut:value>
            </konvolut:group>
          </konvolut:record>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="event-998e907b-fbb3-4f71-866b-6dc6c40fe98c">
      <mets:mdWrap MDTYPE="PREMIS:EVENT">
        <mets:xmlData>
          <premis:event version="1.1">
            <premis:eventIdentifier>
              <premis:eventIdentifierType>UUID</premis:eventIdentifierType>
              <premis:eventIdentifierValue>998e907b-fbb3-4f71-866b-6dc6c40fe98c</premis:eventIdentifierValue>
            </premis:eventIdentifier>
            <premis:eventType>metadata extraction</premis:eventType>
            <premis:eventDateTime>2024-05-14T09:30:00+02:00</premis:eventDateTime>
            <premis:eventDetail>built-in</premis:eventDetail>
            <premis:eventOutcomeInformation>
              <premis:eventOutcome>success</premis:eventOutcome>
            </premis:eventOutcomeInformation>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>UUID</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>cd266215-4e6d-46b2-b2b9-2e70c0cac3cc</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>implementer</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingAgentIdentifier>
              <premis:linkingAgentIdentifierType>UUID</premis:linkingAgentIdentifierType>
              <premis:linkingAgentIdentifierValue>cd04a475-4498-406d-b5a1-3c5f371f1f04</premis:linkingAgentIdentifierValue>
              <premis:linkingAgentRole>executing program</premis:linkingAgentRole>
            </premis:linkingAgentIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>a3eb8db8-9fc5-423c-8fd4-9585059f292b</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>4c0e0718-32d5-4769-8ade-a57b50dd7b21</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>d27a8d9a-8d38-47a3-bc92-2450a7a1961f</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
            <premis:linkingObjectIdentifier>
              <premis:linkingObjectIdentifierType>UUID</premis:linkingObjectIdentifierType>
              <premis:linkingObjectIdentifierValue>1f5edc6f-1efb-465d-85a6-54798d4baaa5</premis:linkingObjectIdentifierValue>
            </premis:linkingObjectIdentifier>
          </premis:event>
          <konvolut:record id="998e907b-fbb3-4f71-866b-6dc6c40fe98c" kind="event" number="17">
            <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
            <konvolut:value key="event_detail">built-in</konvolut:value>
            <konvolut:value key="event_time">2024-05-14T09:30:00+02:00</konvolut:value>
            <konvolut:value key="event_type">metadata extraction</konvolut:value>
            <konvolut:value key="outcome">success</konvolut:value>
            <konvolut:group key="participant">
              <konvolut:value key="agent">cd266215-4e6d-46b2-b2b9-2e70c0cac3cc</konvolut:value>
              <konvolut:value key="role">implementer</konvolut:value>
            </konvolut:group>
            <konvolut:group key="participant">
              <konvolut:value key="agent">cd04a475-4498-406d-b5a1-3c5f371f1f04</konvolut:value>
              <konvolut:value key="role">executing program</konvolut:value>
            </konvolut:group>
          </konvolut:record>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="agent-cd266215-4e6d-46b2-b2b9-2e70c0cac3cc">
      <mets:mdWrap MDTYPE="PREMIS:AGENT">
        <mets:xmlData>
          <premis:agent version="1.1">
            <premis:agentIdentifier>
              <premis:agentIdentifierType>UUID</premis:agentIdentifierType>
              <premis:agentIdentifierValue>cd266215-4e6d-46b2-b2b9-2e70c0cac3cc</premis:agentIdentifierValue>
            </premis:agentIdentifier>
            <premis:agentName>archiv</premis:agentName>
            <premis:agentType>person</premis:agentType>
          </premis:agent>
          <konvolut:record id="cd266215-4e6d-46b2-b2b9-2e70c0cac3cc" kind="agent" number="2">
            <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
            <konvolut:value key="agent_type">person</konvolut:value>
            <konvolut:value key="title">archiv</konvolut:value>
          </konvolut:record>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
    <mets:digiprovMD ID="agent-cd04a475-4498-406d-b5a1-3c5f371f1f04">
      <mets:mdWrap MDTYPE="PREMIS:AGENT">
        <mets:xmlData>
          <premis:agent version="1.1">
            <premis:agentIdentifier>
              <premis:agentIdentifierType>UUID</premis:agentIdentifierType>
              <premis:agentIdentifierValue>cd04a475-4498-406d-b5a1-3c5f371f1f04</premis:agentIdentifierValue>
            </premis:agentIdentifier>
            <premis:agentName>Konvolut 0.1.0</premis:agentName>
            <premis:agentType>software</premis:agentType>
          </premis:agent>
          <konvolut:record id="cd04a475-4498-406d-b5a1-3c5f371f1f04" kind="agent" number="3">
            <konvolut:created at="2024-05-14T09:30:00+02:00">archiv</konvolut:created>
            <konvolut:value key="agent_type">software</konvolut:value>
            <konvolut:value key="title">Konvolut 0.1.0</konvolut:value>
          </konvolut:record>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:digiprovMD>
  </mets:amdSec>
  <mets:fileSec>
    <mets:fileGrp ID="group-14ac577c-db2e-46d9-8607-8b4054cc9893" USE="Original">
      <mets:file ID="file-a3eb8db8-9fc5-423c-8fd4-9585059f292b" MIMETYPE="text/plain" SIZE="202" CREATED="2009-03-17T10:15:00Z" CHECKSUM="5aa8f3f62a1ec777ffe8746677a6a3cbdad028df9881ccb7883470235ab39447" CHECKSUMTYPE="SHA-256" ADMID="tech-a3eb8db8-9fc5-423c-8fd4-9585059f292b event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1 event-76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1 event-e66c5701-4a61-4606-9ae6-69809ec5d735 event-998e907b-fbb3-4f71-866b-6dc6c40fe98c">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="objects/Bauamt/Baugenehmigungen/Feldbeschreibung.txt"/>
      </mets:file>
      <mets:file ID="file-4c0e0718-32d5-4769-8ade-a57b50dd7b21" MIMETYPE="text/csv" SIZE="314" CREATED="2009-03-17T10:15:00Z" CHECKSUM="1d8a9fe1dfe6d003d88e4fedf793a972ac48bbcfa5dd60e742be6508f8e4cf3f" CHECKSUMTYPE="SHA-256" ADMID="tech-4c0e0718-32d5-4769-8ade-a57b50dd7b21 event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1 event-76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1 event-e66c5701-4a61-4606-9ae6-69809ec5d735 event-998e907b-fbb3-4f71-866b-6dc6c40fe98c">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="objects/Bauamt/Baugenehmigungen/Register.csv"/>
      </mets:file>
    </mets:fileGrp>
    <mets:fileGrp ID="group-8d85f846-7240-428a-9481-9b26bee26e3a" USE="Original">
      <mets:file ID="file-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8" MIMETYPE="application/pdf" SIZE="847" CREATED="2009-03-17T10:15:00Z" CHECKSUM="daae5b12c6a10957a9629a706ae0c0a73eca86451e931feedb8f6bf60b215443" CHECKSUMTYPE="SHA-256" ADMID="tech-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8 event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1 event-76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1 event-e66c5701-4a61-4606-9ae6-69809ec5d735">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="objects/Bauamt/Rathaus/Beschluss.pdf"/>
      </mets:file>
      <mets:file ID="file-d27a8d9a-8d38-47a3-bc92-2450a7a1961f" MIMETYPE="text/plain" SIZE="200" CREATED="2009-03-17T10:15:00Z" CHECKSUM="3e79ae162d94ec3feb3c3c69ba99cdf1d37546675fc60c380082f2e4ccba23d9" CHECKSUMTYPE="SHA-256" ADMID="tech-d27a8d9a-8d38-47a3-bc92-2450a7a1961f event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1 event-76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1 event-e66c5701-4a61-4606-9ae6-69809ec5d735 event-998e907b-fbb3-4f71-866b-6dc6c40fe98c">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="objects/Bauamt/Rathaus/Beschluss.txt"/>
      </mets:file>
      <mets:file ID="file-1f5edc6f-1efb-465d-85a6-54798d4baaa5" MIMETYPE="image/png" SIZE="3943" CREATED="2009-03-17T10:15:00Z" CHECKSUM="8c3c5627bbb7f3b64fd26278d84c5c8d545215f204ca9c01f2fa1ff4d6ef017c" CHECKSUMTYPE="SHA-256" ADMID="tech-1f5edc6f-1efb-465d-85a6-54798d4baaa5 event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1 event-76b1ff1a-6cb1-4237-b864-7eb1ea40d8f1 event-e66c5701-4a61-4606-9ae6-69809ec5d735 event-998e907b-fbb3-4f71-866b-6dc6c40fe98c">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="objects/Bauamt/Rathaus/Grundriss.png"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap TYPE="LOGICAL">
    <mets:div ID="div-af5570f5-a181-4b7a-b78c-af4bc70a660f" TYPE="structure" LABEL="Stadtarchiv Lindenau" ORDER="1" DMDID="dmd-af5570f5-a181-4b7a-b78c-af4bc70a660f">
      <mets:div ID="div-8005f02d-43fa-46e7-9058-5fb64c961d57" TYPE="structure" LABEL="Bauamt" ORDER="1" DMDID="dmd-8005f02d-43fa-46e7-9058-5fb64c961d57" ADMID="event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1">
        <mets:div ID="div-5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf" TYPE="object" LABEL="Register der Baugenehmigungen" ORDER="1" DMDID="dmd-5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf" ADMID="event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1">
          <mets:div ID="div-14ac577c-db2e-46d9-8607-8b4054cc9893" TYPE="representation" LABEL="Original" ORDER="1" DMDID="dmd-14ac577c-db2e-46d9-8607-8b4054cc9893" ADMID="tech-14ac577c-db2e-46d9-8607-8b4054cc9893 event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1">
            <mets:div ID="div-a3eb8db8-9fc5-423c-8fd4-9585059f292b" TYPE="file" LABEL="Feldbeschreibung.txt" ORDER="1" DMDID="dmd-a3eb8db8-9fc5-423c-8fd4-9585059f292b">
              <mets:fptr FILEID="file-a3eb8db8-9fc5-423c-8fd4-9585059f292b"/>
            </mets:div>
            <mets:div ID="div-4c0e0718-32d5-4769-8ade-a57b50dd7b21" TYPE="file" LABEL="Register 1998 bis 2004" ORDER="2" DMDID="dmd-4c0e0718-32d5-4769-8ade-a57b50dd7b21">
              <mets:fptr FILEID="file-4c0e0718-32d5-4769-8ade-a57b50dd7b21"/>
            </mets:div>
          </mets:div>
        </mets:div>
        <mets:div ID="div-59245135-16a5-4934-b5ec-4a240610304a" TYPE="object" LABEL="Neubau des Rathauses" ORDER="2" DMDID="dmd-59245135-16a5-4934-b5ec-4a240610304a" ADMID="event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1">
          <mets:div ID="div-8d85f846-7240-428a-9481-9b26bee26e3a" TYPE="representation" LABEL="Original" ORDER="1" DMDID="dmd-8d85f846-7240-428a-9481-9b26bee26e3a" ADMID="tech-8d85f846-7240-428a-9481-9b26bee26e3a event-d5688a52-d55a-42ec-8aea-5ec1eadfffe1">
            <mets:div ID="div-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8" TYPE="file" LABEL="Beschluss.pdf" ORDER="1" DMDID="dmd-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8">
              <mets:fptr FILEID="file-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8"/>
            </mets:div>
            <mets:div ID="div-d27a8d9a-8d38-47a3-bc92-2450a7a1961f" TYPE="file" LABEL="Beschluss.txt" ORDER="2" DMDID="dmd-d27a8d9a-8d38-47a3-bc92-2450a7a1961f">
              <mets:fptr FILEID="file-d27a8d9a-8d38-47a3-bc92-2450a7a1961f"/>
            </mets:div>
            <mets:div ID="div-1f5edc6f-1efb-465d-85a6-54798d4baaa5" TYPE="file" LABEL="Grundriss des Erdgeschosses" ORDER="3" DMDID="dmd-1f5edc6f-1efb-465d-85a6-54798d4baaa5">
              <mets:fptr FILEID="file-1f5edc6f-1efb-465d-85a6-54798d4baaa5"/>
            </mets:div>
          </mets:div>
        </mets:div>
      </mets:div>
    </mets:div>
  </mets:structMap>
  <mets:structMap TYPE="PHYSICAL">
    <mets:div TYPE="folder" LABEL="objects">
      <mets:div TYPE="folder" LABEL="Bauamt">
        <mets:div TYPE="folder" LABEL="Baugenehmigungen">
          <mets:fptr FILEID="file-a3eb8db8-9fc5-423c-8fd4-9585059f292b"/>
          <mets:fptr FILEID="file-4c0e0718-32d5-4769-8ade-a57b50dd7b21"/>
        </mets:div>
        <mets:div TYPE="folder" LABEL="Rathaus">
          <mets:fptr FILEID="file-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8"/>
          <mets:fptr FILEID="file-d27a8d9a-8d38-47a3-bc92-2450a7a1961f"/>
          <mets:fptr FILEID="file-1f5edc6f-1efb-465d-85a6-54798d4baaa5"/>
        </mets:div>
      </mets:div>
    </mets:div>
  </mets:structMap>
</mets:mets>
