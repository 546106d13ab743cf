<?xml version="1.0" encoding="UTF-8"?>
<mets:mets xmlns:mets="http://www.loc.gov/METS/" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:mods="http://www.loc.gov/mods/v3" xmlns:premis="info:lc/xmlns/premis-v2" xsi:schemaLocation="http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/version110/mets.xsd http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-5.xsd info:lc/xmlns/premis-v2 https://www.loc.gov/standards/premis/v2/premis-v2-3.xsd">
  <mets:metsHdr CREATEDATE="2024-05-14T09:30:00.000000+02:00">
    <mets:agent ROLE="CREATOR" TYPE="ORGANIZATION">
      <mets:name>Deutsches Literaturarchiv Marbach</mets:name>
    </mets:agent>
    <mets:metsDocumentID>_820a0f72-b24e-4f0f-a6b5-bb448fd67996</mets:metsDocumentID>
  </mets:metsHdr>
  <mets:dmdSec ID="_33543971-3c50-4176-a600-080a36ce6a35">
    <mets:mdWrap MDTYPE="MODS">
      <mets:xmlData>
        <mods:mods version="3.5">
          <mods:titleInfo>
            <mods:title>Neubau des Rathauses</mods:title>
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
            <mods:dateCreated encoding="iso8601" point="start">1950</mods:dateCreated>
            <mods:dateCreated encoding="iso8601" point="end">1965</mods:dateCreated>
          </mods:originInfo>
          <mods:language>
            <mods:languageTerm type="code" authority="iso639-2b">ger</mods:languageTerm>
          </mods:language>
          <mods:physicalDescription>
            <mods:form authority="marcform">electronic</mods:form>
            <mods:digitalOrigin>born digital</mods:digitalOrigin>
          </mods:physicalDescription>
          <mods:abstract type="reflectiveDescription">Enthält: Beschluss des Gemeinderats; Grundriss des Erdgeschosses.</mods:abstract>
          <mods:abstract type="reflectiveDescription">Ein Hypertext über das Warten.</mods:abstract>
        </mods:mods>
      </mets:xmlData>
    </mets:mdWrap>
  </mets:dmdSec>
  <mets:amdSec>
    <mets:techMD ID="_8647fc30-fff9-4774-9964-fc0aba02015c">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object xsi:type="premis:file" version="2.3">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>_0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>daae5b12c6a10957a9629a706ae0c0a73eca86451e931feedb8f6bf60b215443</premis:messageDigest>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5 (deprecated)</premis:messageDigestAlgorithm>
                <premis:messageDigest>2ba67e93b3408ba33b89b46b7e8f89d0</premis:messageDigest>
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
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>Acrobat PDF 1.4 - Portable Document Format</premis:formatName>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>MediaTypes</premis:formatRegistryName>
                  <premis:formatRegistryKey>application/pdf</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
            </premis:objectCharacteristics>
            <premis:storage>
              <premis:contentLocation>
                <premis:contentLocationType>Path</premis:contentLocationType>
                <premis:contentLocationValue>./data/Beschluss.pdf</premis:contentLocationValue>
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
                <premis:relatedObjectIdentifierValue>_8d85f846-7240-428a-9481-9b26bee26e3a</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
            </premis:relationship>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="_150db3b1-8f83-4863-9352-17bc1c5f3121">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object xsi:type="premis:file" version="2.3">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>_d27a8d9a-8d38-47a3-bc92-2450a7a1961f</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>3e79ae162d94ec3feb3c3c69ba99cdf1d37546675fc60c380082f2e4ccba23d9</premis:messageDigest>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5 (deprecated)</premis:messageDigestAlgorithm>
                <premis:messageDigest>b0b3bf09662f05dfae319581b549c442</premis:messageDigest>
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
                <premis:contentLocationValue>./data/Beschluss.txt</premis:contentLocationValue>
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
                <premis:relatedObjectIdentifierValue>_8d85f846-7240-428a-9481-9b26bee26e3a</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
            </premis:relationship>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="_19fa77b8-ac70-4266-94a2-649130d76dde">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object xsi:type="premis:file" version="2.3">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>_1f5edc6f-1efb-465d-85a6-54798d4baaa5</premis:objectIdentifierValue>
            </premis:objectIdentifier>
            <premis:objectCharacteristics>
              <premis:compositionLevel>0</premis:compositionLevel>
              <premis:fixity>
                <premis:messageDigestAlgorithm>SHA-256</premis:messageDigestAlgorithm>
                <premis:messageDigest>8c3c5627bbb7f3b64fd26278d84c5c8d545215f204ca9c01f2fa1ff4d6ef017c</premis:messageDigest>
              </premis:fixity>
              <premis:fixity>
                <premis:messageDigestAlgorithm>MD5 (deprecated)</premis:messageDigestAlgorithm>
                <premis:messageDigest>0ac21d9b7d1658b97b742ae93dc7dabc</premis:messageDigest>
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
              <premis:format>
                <premis:formatDesignation>
                  <premis:formatName>Portable Network Graphics</premis:formatName>
                </premis:formatDesignation>
                <premis:formatRegistry>
                  <premis:formatRegistryName>MediaTypes</premis:formatRegistryName>
                  <premis:formatRegistryKey>image/png</premis:formatRegistryKey>
                </premis:formatRegistry>
              </premis:format>
            </premis:objectCharacteristics>
            <premis:storage>
              <premis:contentLocation>
                <premis:contentLocationType>Path</premis:contentLocationType>
                <premis:contentLocationValue>./data/Grundriss.png</premis:contentLocationValue>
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
                <premis:relatedObjectIdentifierValue>_8d85f846-7240-428a-9481-9b26bee26e3a</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
            </premis:relationship>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:techMD ID="_04f2d831-a8ae-42c1-b581-665df5ea2afa">
      <mets:mdWrap MDTYPE="PREMIS:OBJECT">
        <mets:xmlData>
          <premis:object xsi:type="premis:representation" version="2.3">
            <premis:objectIdentifier>
              <premis:objectIdentifierType>UUID</premis:objectIdentifierType>
              <premis:objectIdentifierValue>_8d85f846-7240-428a-9481-9b26bee26e3a</premis:objectIdentifierValue>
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
                <premis:relatedObjectIdentifierValue>_0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>_d27a8d9a-8d38-47a3-bc92-2450a7a1961f</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
              <premis:relatedObjectIdentification>
                <premis:relatedObjectIdentifierType>UUID</premis:relatedObjectIdentifierType>
                <premis:relatedObjectIdentifierValue>_1f5edc6f-1efb-465d-85a6-54798d4baaa5</premis:relatedObjectIdentifierValue>
              </premis:relatedObjectIdentification>
            </premis:relationship>
          </premis:object>
        </mets:xmlData>
      </mets:mdWrap>
    </mets:techMD>
    <mets:rightsMD ID="_dee4398b-a497-45bd-aceb-157057b8dec5">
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
  <mets:fileSec ID="_7b4264fb-6015-4ab3-b042-518906290da9">
    <mets:fileGrp USE="crawl">
      <mets:file ID="_0b5000b7-3a53-4091-ac93-c68f4b9b6ba8" ADMID="_8647fc30-fff9-4774-9964-fc0aba02015c" CREATED="2009-03-17T10:15:00.000000Z">
        <mets:FLocat LOCTYPE="OTHER" OTHERLOCTYPE="Path" xlink:href="./data/Beschluss.pdf"/>
      </mets:file>
      <mets:file ID="_d27a8d9a-8d38-47a3-bc92-2450a7a1961f" ADMID="_150db3b1-8f83-4863-9352-17bc1c5f3121" CREATED="2009-03-17T10:15:00.000000Z">
        <mets:FLocat LOCTYPE="OTHER" OTHERLOCTYPE="Path" xlink:href="./data/Beschluss.txt"/>
      </mets:file>
      <mets:file ID="_1f5edc6f-1efb-465d-85a6-54798d4baaa5" ADMID="_19fa77b8-ac70-4266-94a2-649130d76dde" CREATED="2009-03-17T10:15:00.000000Z">
        <mets:FLocat LOCTYPE="OTHER" OTHERLOCTYPE="Path" xlink:href="./data/Grundriss.png"/>
      </mets:file>
    </mets:fileGrp>
  </mets:fileSec>
  <mets:structMap ID="_200a0d6b-1e13-40b4-87e5-80070657d905">
    <mets:div>
      <mets:div TYPE="crawl" ADMID="_04f2d831-a8ae-42c1-b581-665df5ea2afa">
        <mets:fptr FILEID="_0b5000b7-3a53-4091-ac93-c68f4b9b6ba8"/>
        <mets:fptr FILEID="_d27a8d9a-8d38-47a3-bc92-2450a7a1961f"/>
        <mets:fptr FILEID="_1f5edc6f-1efb-465d-85a6-54798d4baaa5"/>
      </mets:div>
    </mets:div>
  </mets:structMap>
</mets:mets>
