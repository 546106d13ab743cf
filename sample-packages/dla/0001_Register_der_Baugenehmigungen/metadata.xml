<?xml version="1.0" encoding="UTF-8"?>
<mets:mets xmlns:mets="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:premis="info:lc/xmlns/premis-v2" xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/version110/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-5.xsd info:lc/xmlns/premis-v2 https://www.loc.gov/standards/premis/v2/premis-v2-3.xsd">
  <mets:metsHdr CREATEDATE="2024-05-14T09:30:00.000000+02:00">
    <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <mets:name>Deutsches Literaturarchiv Marbach</mets:name>
    </mets:agent>
    <mets:metsDocumentID>_54ed16c6-a5d9-4ffa-87e9-755f346b6969</mets:metsDocumentID>
  </mets:metsHdr>
  <mets:dmdSec ID="_564040f9-86c6-47fe-b8e8-8ecdab9b5b8c">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.5">
          <mods:titleInfo>
            <mods:title>Register der Baugenehmigungen</mods:title>
          </mods:titleInfo>
          <mods:name type="personal">
            <mods:namePart>Muster, Erika</mods:namePart>
            <mods:role>
              <mods:roleTerm type="text">creator</mods:roleTerm>
            </mods:role>
          </mods:name>
          <mods:typeOfResource>mixed material</mods:typeOfResource>
          <mods:genre authority="marcgt">web site</mods:genre>
          <mods:originInfo>
            <mods:dateCreated encoding="iso8601" point="start">1998</mods:dateCreated>
            <mods:dateCreated encoding="iso8601" point="end">2004</mods:dateCreated>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">ger</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">electronic</mods:form>
            <mods:digitalOrigin>born digital</mods:digitalOrigin>
          </mods:physicalDescription>
          <mods:abstract type="reflectiveDescription">Ein Hypertext über das Warten.</mods:abstract>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:amdSec>
    <mets:techMD ID="_437c3400-2835-4aa2-9e23-b8077dfe720b">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object xsi:type="premis:file" version="2.3">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>_a3eb8db8-9fc5-423c-8fd4-9585059f292b</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>5aa8f3f62a1ec777ffe8746677a6a3cbdad028df9881ccb7883470235ab39447</premis:messageDigest>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5 (deprecated)</premis:messageDigestAlgorithm>
                <premis:messageDigest>6896e1ddc4ecb1eac65f544cc0a3f87e</premis:messageDigest>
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
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>Plain Text File</premis:formatName>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>MediaTypes</premis:formatRegistryName>
                  <premis:formatRegistryKey>text/plain</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
            </premis:objectCharacteristics>
            <premis:storage>
              <premis:contentLocation>
                <premis:contentLocationType>Path</premis:contentLocationType>
                <premis:contentLocationValue>./data/Feldbeschreibung.txt</premis:contentLocationValue>
              </premis:contentLocation>
            </premis:storage>
            <premis:environment>
              <premis:environmentCharacteristic>known to work</premis:environmentCharacteristic>
              <premis:environmentPurpose>render</premis:environmentPurpose>
              <premis:software>
                <premis:swName>Mozilla Firefox</premis:swName>
                <premis:swVersion>17.0.1</premis:swVersion>
                <premis:swType>renderer</premis:swType>
              </premis:software>
              <premis:hardware>
                <premis:hwName>Intel Pentium II</premis:hwName>
                <premis:hwType>processor</premis:hwType>
                <premis:hwOtherInformation>400 MHz</premis:hwOtherInformation>
              </premis:hardware>
            </premis:environment>
            <premis:relationship>
              <premis:relationshipType>structural</premis:relationshipType>
              <premis:relationshipSubType>is part of</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>_14ac577c-db2e-46d9-8607-8b4054cc9893</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
            </premis:relationship>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="_89c41f7b-65ef-468c-8f8a-b72b7c14f4a6">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object xsi:type="premis:file" version="2.3">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>_4c0e0718-32d5-4769-8ade-a57b50dd7b21</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>1d8a9fe1dfe6d003d88e4fedf793a972ac48bbcfa5dd60e742be6508f8e4cf3f</premis:messageDigest>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5 (deprecated)</premis:messageDigestAlgorithm>
                <premis:messageDigest>4a28a7c0ebca3142684b289e9c828de3</premis:messageDigest>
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
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>Comma Separated Values</premis:formatName>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>MediaTypes</premis:formatRegistryName>
                  <premis:formatRegistryKey>text/csv</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
            </premis:objectCharacteristics>
            <premis:storage>
              <premis:contentLocation>
                <premis:contentLocationType>Path</premis:contentLocationType>
                <premis:contentLocationValue>./data/Register.csv</premis:contentLocationValue>
              </premis:contentLocation>
            </premis:storage>
            <premis:environment>
              <premis:environmentCharacteristic>known to work</premis:environmentCharacteristic>
              <premis:environmentPurpose>render</premis:environmentPurpose>
              <premis:software>
                <premis:swName>Mozilla Firefox</premis:swName>
                <premis:swVersion>17.0.1</premis:swVersion>
                <premis:swType>renderer</premis:swType>
              </premis:software>
              <premis:hardware>
                <premis:hwName>Intel Pentium II</premis:hwName>
                <premis:hwType>processor</premis:hwType>
                <premis:hwOtherInformation>400 MHz</premis:hwOtherInformation>
              </premis:hardware>
            </premis:environment>
            <premis:relationship>
              <premis:relationshipType>structural</premis:relationshipType>
              <premis:relationshipSubType>is part of</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>_14ac577c-db2e-46d9-8607-8b4054cc9893</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
            </premis:relationship>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="_3c229f25-079f-46c9-9b52-a9b4f69c268e">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object xsi:type="premis:representation" version="2.3">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>_14ac577c-db2e-46d9-8607-8b4054cc9893</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:environment>
              <premis:environmentCharacteristic>known to work</premis:environmentCharacteristic>
              <premis:environmentPurpose>render</premis:environmentPurpose>
              <premis:software>
                <premis:swName>Mozilla Firefox</premis:swName>
                <premis:swVersion>17.0.1</premis:swVersion>
                <premis:swType>renderer</premis:swType>
              </premis:software>
              <premis:hardware>
                <premis:hwName>Intel Pentium II</premis:hwName>
                <premis:hwType>processor</premis:hwType>
                <premis:hwOtherInformation>400 MHz</premis:hwOtherInformation>
              </premis:hardware>
            </premis:environment>
            <premis:relationship>
              <premis:relationshipType>structural</premis:relationshipType>
              <premis:relationshipSubType>has part</premis:relationshipSubType>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>_a3eb8db8-9fc5-423c-8fd4-9585059f292b</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>_4c0e0718-32d5-4769-8ade-a57b50dd7b21</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
            </premis:relationship>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:rightsMD ID="_12b7d16e-405e-419b-8a68-83f4a1d13d02">
      <mets:mdWrap MDTYPE="MODS">
        <mets:xmlData>
          <mods:mods version="3.5">
            <mods:accessCondition type="restriction on access">Free</mods:accessCondition>
            <mods:accessCondition type="use and reproduction">Muster, Erika</mods:accessCondition>
          </mods:mods>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:rightsMD>
  </mets:amdSec>
  <!-- Konvolut: gesperrt bis / closed until: 2034-12-31 -->
  <mets:fileSec ID="_9b7cc511-d76c-409c-89dc-2dbf96751196">
    <mets:fileGrp USE="crawl">
      <mets:file ID="_a3eb8db8-9fc5-423c-8fd4-9585059f292b" ADMID="_437c3400-2835-4aa2-9e23-b8077dfe720b" CREATED="2009-03-17T10:15:00.000000Z">
        <mets:FLocat LOCTYPE="OTHER" OTHERLOCTYPE="Path" xlink:href="./data/Feldbeschreibung.txt"/>
      </mets:file>
      <mets:file ID="_4c0e0718-32d5-4769-8ade-a57b50dd7b21" ADMID="_89c41f7b-65ef-468c-8f8a-b72b7c14f4a6" CREATED="2009-03-17T10:15:00.000000Z">
        <mets:FLocat LOCTYPE="OTHER" OTHERLOCTYPE="Path" xlink:href="./data/Register.csv"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap ID="_b50e8dca-36c7-43cc-83aa-12974df1c39d">
    <mets:div>
      <mets:div TYPE="crawl" ADMID="_3c229f25-079f-46c9-9b52-a9b4f69c268e">
        <mets:fptr FILEID="_a3eb8db8-9fc5-423c-8fd4-9585059f292b"/>
        <mets:fptr FILEID="_4c0e0718-32d5-4769-8ade-a57b50dd7b21"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
</mets:mets>
