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
  <mets:dmdSec ID="dmd-5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.5">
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
        <mods:mods version="3.5">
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
        <mods:mods version="3.5">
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
        <mods:mods version="3.5">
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
  <mets:amdSec>
    <mets:techMD ID="tech-object">
      <mets:mdWrap MIMETYPE="text/xml" MDTYPE="OTHER" OTHERMDTYPE="lmerObject">
        <mets:xmlData>
          <lmerObject:objectIdentifier>14ac577c-db2e-46d9-8607-8b4054cc9893</lmerObject:objectIdentifier>
          <lmerObject:name>Register der Baugenehmigungen</lmerObject:name>
          <lmerObject:persistentIdentifier>urn:uuid:5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf</lmerObject:persistentIdentifier>
          <lmerObject:objectVersion>1</lmerObject:objectVersion>
          <lmerObject:metadataCreationDate>2024-05-14T09:30:00+02:00</lmerObject:metadataCreationDate>
          <lmerObject:metadataRecordCreator>Konvolut 0.1.0</lmerObject:metadataRecordCreator>
          <lmerObject:numberOfFiles>2</lmerObject:numberOfFiles>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-a3eb8db8-9fc5-423c-8fd4-9585059f292b">
      <mets:mdWrap MIMETYPE="text/xml" MDTYPE="OTHER" OTHERMDTYPE="lmerFile">
        <mets:xmlData>
          <lmerFile:format REGISTRYNAME="PRONOM">x-fmt/111</lmerFile:format>
          <lmerFile:category>text</lmerFile:category>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="tech-4c0e0718-32d5-4769-8ade-a57b50dd7b21">
      <mets:mdWrap MIMETYPE="text/xml" MDTYPE="OTHER" OTHERMDTYPE="lmerFile">
        <mets:xmlData>
          <lmerFile:format REGISTRYNAME="PRONOM">x-fmt/18</lmerFile:format>
          <lmerFile:category>data</lmerFile:category>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
  </mets:amdSec>
  <mets:fileSec>
    <mets:fileGrp ID="ASSET" ADMID="tech-object">
      <mets:file ID="file-a3eb8db8-9fc5-423c-8fd4-9585059f292b" MIMETYPE="text/plain" SIZE="202" CREATED="2009-03-17T10:15:00Z" CHECKSUM="5aa8f3f62a1ec777ffe8746677a6a3cbdad028df9881ccb7883470235ab39447" CHECKSUMTYPE="SHA-256" ADMID="tech-a3eb8db8-9fc5-423c-8fd4-9585059f292b">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="file://./Feldbeschreibung.txt"/>
      </mets:file>
      <mets:file ID="file-4c0e0718-32d5-4769-8ade-a57b50dd7b21" MIMETYPE="text/csv" SIZE="314" CREATED="2009-03-17T10:15:00Z" CHECKSUM="1d8a9fe1dfe6d003d88e4fedf793a972ac48bbcfa5dd60e742be6508f8e4cf3f" CHECKSUMTYPE="SHA-256" ADMID="tech-4c0e0718-32d5-4769-8ade-a57b50dd7b21">
        <mets:FLocat LOCTYPE="URL" xlink:type="simple" xlink:href="file://./Register.csv"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap TYPE="ASSET">
    <mets:div TYPE="ASSET" DMDID="dmd-af5570f5-a181-4b7a-b78c-af4bc70a660f dmd-8005f02d-43fa-46e7-9058-5fb64c961d57 dmd-5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf dmd-14ac577c-db2e-46d9-8607-8b4054cc9893 dmd-a3eb8db8-9fc5-423c-8fd4-9585059f292b dmd-4c0e0718-32d5-4769-8ade-a57b50dd7b21">
      <mets:fptr FILEID="file-a3eb8db8-9fc5-423c-8fd4-9585059f292b"/>
      <mets:fptr FILEID="file-4c0e0718-32d5-4769-8ade-a57b50dd7b21"/>
    </mets:div>
  </mets:structMap>
  <mets:structMap TYPE="LOGICAL">
    <mets:div ID="div-af5570f5-a181-4b7a-b78c-af4bc70a660f" TYPE="structure" LABEL="Stadtarchiv Lindenau" ORDER="1" DMDID="dmd-af5570f5-a181-4b7a-b78c-af4bc70a660f">
      <mets:div ID="div-8005f02d-43fa-46e7-9058-5fb64c961d57" TYPE="structure" LABEL="Bauamt" ORDER="1" DMDID="dmd-8005f02d-43fa-46e7-9058-5fb64c961d57">
        <mets:div ID="div-5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf" TYPE="object" LABEL="Register der Baugenehmigungen" ORDER="1" DMDID="dmd-5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf">
          <mets:div ID="div-14ac577c-db2e-46d9-8607-8b4054cc9893" TYPE="representation" LABEL="Original" ORDER="1" DMDID="dmd-14ac577c-db2e-46d9-8607-8b4054cc9893">
            <mets:div ID="div-a3eb8db8-9fc5-423c-8fd4-9585059f292b" TYPE="file" LABEL="Feldbeschreibung.txt" ORDER="1" DMDID="dmd-a3eb8db8-9fc5-423c-8fd4-9585059f292b">
              <mets:fptr FILEID="file-a3eb8db8-9fc5-423c-8fd4-9585059f292b"/>
            </mets:div>
            <mets:div ID="div-4c0e0718-32d5-4769-8ade-a57b50dd7b21" TYPE="file" LABEL="Register 1998 bis 2004" ORDER="2" DMDID="dmd-4c0e0718-32d5-4769-8ade-a57b50dd7b21">
              <mets:fptr FILEID="file-4c0e0718-32d5-4769-8ade-a57b50dd7b21"/>
            </mets:div>
          </mets:div>
        </mets:div>
      </mets:div>
    </mets:div>
  </mets:structMap>
</mets:mets>
