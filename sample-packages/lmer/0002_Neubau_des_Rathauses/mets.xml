<?xml version="1.0" encoding="UTF-8"?>
<mets:mets xmlns:mets="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:konvolut="urn:x-konvolut:record:1" xmlns:lmerObject="http://www.ddb.de/LMERobject" xmlns:lmerFile="http://www.ddb.de/LMERfile" xmlns:lmerProcess="http://www.ddb.de/LMERprocess" xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/version14/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-5.xsd http://www.ddb.de/LMERobject http://www.ddb.de/standards/lmer/lmer-object.xsd http://www.ddb.de/LMERfile http://www.ddb.de/standards/lmer/lmer-file.xsd http://www.ddb.de/LMERprocess http://www.ddb.de/standards/lmer/lmer-process.xsd" PROFILE="DDB">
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
        <mods:mods version="3.5">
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
          </mods:extension>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:dmdSec ID="dmd-8005f02d-43fa-46e7-9058-5fb64c961d57">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.5">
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
  <mets:dmdSec ID="dmd-59245135-16a5-4934-b5ec-4a240610304a">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.5">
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
        <mods:mods version="3.5">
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
        <mods:mods version="3.5">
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
        <mods:mods version="3.5">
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
        <mods:mods version="3.5">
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
    <mets:techMD ID="tech-object">
      <mets:mdWrap MIMETYPE="text/xml" MDTYPE="OTHER" OTHERMDTYPE="lmerObject">
        <mets:xmlData>
          <lmerObject:objectIdentifier>8d85f846-7240-428a-9481-9b26bee26e3a</lmerObject:objectIdentifier>
          <lmerObject:name>Neubau des Rathauses</lmerObject:name>
          <lmerObject:persistentIdentifier>urn:uuid:59245135-16a5-4934-b5ec-4a240610304a</lmerObject:persistentIdentifier>
          <lmerObject:objectVersion>1</lmerObject:objectVersion>
          <lmerObject:masterCreationDate>2009-03-17T11:15:00+01:00</lmerObject:masterCreationDate>
          <lmerObject:metadataCreationDate>2024-05-14T09:30:00+02:00</lmerObject:metadataCreationDate>
          <lmerObject:metadataRecordCreator>Konvolut 0.1.0</lmerObject:metadataRecordCreator>
          <lmerObject:numberOfFiles>3</lmerObject:numberOfFiles>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8">
      <mets:mdWrap MIMETYPE="text/xml" MDTYPE="OTHER" OTHERMDTYPE="lmerFile">
        <mets:xmlData>
          <lmerFile:format REGISTRYNAME="PRONOM">fmt/18</lmerFile:format>
          <lmerFile:category>text</lmerFile:category>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-d27a8d9a-8d38-47a3-bc92-2450a7a1961f">
      <mets:mdWrap MIMETYPE="text/xml" MDTYPE="OTHER" OTHERMDTYPE="lmerFile">
        <mets:xmlData>
          <lmerFile:format REGISTRYNAME="PRONOM">x-fmt/111</lmerFile:format>
          <lmerFile:category>text</lmerFile:category>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-1f5edc6f-1efb-465d-85a6-54798d4baaa5">
      <mets:mdWrap MIMETYPE="text/xml" MDTYPE="OTHER" OTHERMDTYPE="lmerFile">
        <mets:xmlData>
          <lmerFile:format REGISTRYNAME="PRONOM">fmt/11</lmerFile:format>
          <lmerFile:category>image</lmerFile:category>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
  </mets:amdSec>
  <mets:fileSec>
    <mets:fileGrp ID="ASSET" ADMID="tech-object">
      <mets:file ID="file-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8" MIMETYPE="application/pdf" SIZE="847" CREATED="2009-03-17T10:15:00Z" CHECKSUM="daae5b12c6a10957a9629a706ae0c0a73eca86451e931feedb8f6bf60b215443" CHECKSUMTYPE="SHA-256" ADMID="tech-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="file://./Beschluss.pdf"/>
      </mets:file>
      <mets:file ID="file-d27a8d9a-8d38-47a3-bc92-2450a7a1961f" MIMETYPE="text/plain" SIZE="200" CREATED="2009-03-17T10:15:00Z" CHECKSUM="3e79ae162d94ec3feb3c3c69ba99cdf1d37546675fc60c380082f2e4ccba23d9" CHECKSUMTYPE="SHA-256" ADMID="tech-d27a8d9a-8d38-47a3-bc92-2450a7a1961f">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="file://./Beschluss.txt"/>
      </mets:file>
      <mets:file ID="file-1f5edc6f-1efb-465d-85a6-54798d4baaa5" MIMETYPE="image/png" SIZE="3943" CREATED="2009-03-17T10:15:00Z" CHECKSUM="8c3c5627bbb7f3b64fd26278d84c5c8d545215f204ca9c01f2fa1ff4d6ef017c" CHECKSUMTYPE="SHA-256" ADMID="tech-1f5edc6f-1efb-465d-85a6-54798d4baaa5">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="file://./Grundriss.png"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap TYPE="ASSET">
    <mets:div TYPE="ASSET" DMDID="dmd-af5570f5-a181-4b7a-b78c-af4bc70a660f dmd-8005f02d-43fa-46e7-9058-5fb64c961d57 dmd-59245135-16a5-4934-b5ec-4a240610304a dmd-8d85f846-7240-428a-9481-9b26bee26e3a dmd-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8 dmd-d27a8d9a-8d38-47a3-bc92-2450a7a1961f dmd-1f5edc6f-1efb-465d-85a6-54798d4baaa5">
      <mets:fptr FILEID="file-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8"/>
      <mets:fptr FILEID="file-d27a8d9a-8d38-47a3-bc92-2450a7a1961f"/>
      <mets:fptr FILEID="file-1f5edc6f-1efb-465d-85a6-54798d4baaa5"/>
    </mets:div>
  </mets:structMap>
  <mets:structMap TYPE="LOGICAL">
    <mets:div ID="div-af5570f5-a181-4b7a-b78c-af4bc70a660f" TYPE="structure" LABEL="Stadtarchiv Lindenau" ORDER="1" DMDID="dmd-af5570f5-a181-4b7a-b78c-af4bc70a660f">
      <mets:div ID="div-8005f02d-43fa-46e7-9058-5fb64c961d57" TYPE="structure" LABEL="Bauamt" ORDER="1" DMDID="dmd-8005f02d-43fa-46e7-9058-5fb64c961d57">
        <mets:div ID="div-59245135-16a5-4934-b5ec-4a240610304a" TYPE="object" LABEL="Neubau des Rathauses" ORDER="2" DMDID="dmd-59245135-16a5-4934-b5ec-4a240610304a">
          <mets:div ID="div-8d85f846-7240-428a-9481-9b26bee26e3a" TYPE="representation" LABEL="Original" ORDER="1" DMDID="dmd-8d85f846-7240-428a-9481-9b26bee26e3a">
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
</mets:mets>
