<?xml version="1.0" encoding="UTF-8"?>
<lmerObject:lmerObject xmlns:lmerObject="http://www.ddb.de/LMERobject" xmlns:lmerFile="http://www.ddb.de/LMERfile" xmlns:lmerProcess="http://www.ddb.de/LMERprocess" xmlns:lmerModification="http://www.ddb.de/LMERmodification">
  <lmerObject:objectIdentifier>8d85f846-7240-428a-9481-9b26bee26e3a</lmerObject:objectIdentifier>
  <lmerObject:name>Neubau des Rathauses</lmerObject:name>
  <lmerObject:persistentIdentifier>urn:uuid:59245135-16a5-4934-b5ec-4a240610304a</lmerObject:persistentIdentifier>
  <lmerObject:objectVersion>1</lmerObject:objectVersion>
  <lmerObject:masterCreationDate>2009-03-17T11:15:00+01:00</lmerObject:masterCreationDate>
  <lmerObject:metadataCreationDate>2024-05-14T09:30:00+02:00</lmerObject:metadataCreationDate>
  <lmerObject:metadataRecordCreator>Konvolut 0.1.0</lmerObject:metadataRecordCreator>
  <lmerObject:numberOfFiles>3</lmerObject:numberOfFiles>
  <lmerFile:lmerFile>
    <lmerFile:fileIdentifier>file-0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</lmerFile:fileIdentifier>
    <lmerFile:path>/</lmerFile:path>
    <lmerFile:name>Beschluss.pdf</lmerFile:name>
    <lmerFile:size>847</lmerFile:size>
    <lmerFile:fileDateTime>2009-03-17T10:15:00Z</lmerFile:fileDateTime>
    <lmerFile:fileChecksum CHECKSUMTYPE="SHA-256">daae5b12c6a10957a9629a706ae0c0a73eca86451e931feedb8f6bf60b215443</lmerFile:fileChecksum>
    <lmerFile:fileChecksum CHECKSUMTYPE="MD5">2ba67e93b3408ba33b89b46b7e8f89d0</lmerFile:fileChecksum>
    <lmerFile:mimeType>application/pdf</lmerFile:mimeType>
    <lmerFile:format REGISTRYNAME="PRONOM">fmt/18</lmerFile:format>
    <lmerFile:category>text</lmerFile:category>
  </lmerFile:lmerFile>
  <lmerFile:lmerFile>
    <lmerFile:fileIdentifier>file-d27a8d9a-8d38-47a3-bc92-2450a7a1961f</lmerFile:fileIdentifier>
    <lmerFile:path>/</lmerFile:path>
    <lmerFile:name>Beschluss.txt</lmerFile:name>
    <lmerFile:size>200</lmerFile:size>
    <lmerFile:fileDateTime>2009-03-17T10:15:00Z</lmerFile:fileDateTime>
    <lmerFile:fileChecksum CHECKSUMTYPE="SHA-256">3e79ae162d94ec3feb3c3c69ba99cdf1d37546675fc60c380082f2e4ccba23d9</lmerFile:fileChecksum>
    <lmerFile:fileChecksum CHECKSUMTYPE="MD5">b0b3bf09662f05dfae319581b549c442</lmerFile:fileChecksum>
    <lmerFile:mimeType>text/plain</lmerFile:mimeType>
    <lmerFile:format REGISTRYNAME="PRONOM">x-fmt/111</lmerFile:format>
    <lmerFile:category>text</lmerFile:category>
  </lmerFile:lmerFile>
  <lmerFile:lmerFile>
    <lmerFile:fileIdentifier>file-1f5edc6f-1efb-465d-85a6-54798d4baaa5</lmerFile:fileIdentifier>
    <lmerFile:path>/</lmerFile:path>
    <lmerFile:name>Grundriss.png</lmerFile:name>
    <lmerFile:size>3943</lmerFile:size>
    <lmerFile:fileDateTime>2009-03-17T10:15:00Z</lmerFile:fileDateTime>
    <lmerFile:fileChecksum CHECKSUMTYPE="SHA-256">8c3c5627bbb7f3b64fd26278d84c5c8d545215f204ca9c01f2fa1ff4d6ef017c</lmerFile:fileChecksum>
    <lmerFile:fileChecksum CHECKSUMTYPE="MD5">0ac21d9b7d1658b97b742ae93dc7dabc</lmerFile:fileChecksum>
    <lmerFile:mimeType>image/png</lmerFile:mimeType>
    <lmerFile:format REGISTRYNAME="PRONOM">fmt/11</lmerFile:format>
    <lmerFile:category>image</lmerFile:category>
  </lmerFile:lmerFile>
  <lmerModification:lmerModification>
    <lmerModification:modifier>archiv</lmerModification:modifier>
    <lmerModification:dateTime>2024-05-14T09:30:00+02:00</lmerModification:dateTime>
    <lmerModification:fieldModified>/lmerObject:lmerObject/lmerObject:name[1]</lmerModification:fieldModified>
    <lmerModification:data>Rathaus</lmerModification:data>
  </lmerModification:lmerModification>
  <lmerModification:lmerModification>
    <lmerModification:modifier>archiv</lmerModification:modifier>
    <lmerModification:dateTime>2024-05-14T09:30:00+02:00</lmerModification:dateTime>
    <lmerModification:fieldModified>/lmerObject:lmerObject/lmerObject:masterCreationDate[1]</lmerModification:fieldModified>
  </lmerModification:lmerModification>
</lmerObject:lmerObject>
