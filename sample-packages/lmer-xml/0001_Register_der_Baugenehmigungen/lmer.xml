<?xml version="1.0" encoding="UTF-8"?>
<lmerObject:lmerObject xmlns:lmerObject="http://www.ddb.de/LMERobject" xmlns:lmerFile="http://www.ddb.de/LMERfile" xmlns:lmerProcess="http://www.ddb.de/LMERprocess" xmlns:lmerModification="http://www.ddb.de/LMERmodification">
  <lmerObject:objectIdentifier>14ac577c-db2e-46d9-8607-8b4054cc9893</lmerObject:objectIdentifier>
  <lmerObject:name>Register der Baugenehmigungen</lmerObject:name>
  <lmerObject:persistentIdentifier>urn:uuid:5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf</lmerObject:persistentIdentifier>
  <lmerObject:objectVersion>1</lmerObject:objectVersion>
  <lmerObject:metadataCreationDate>2024-05-14T09:30:00+02:00</lmerObject:metadataCreationDate>
  <lmerObject:metadataRecordCreator>Konvolut 0.1.0</lmerObject:metadataRecordCreator>
  <lmerObject:numberOfFiles>2</lmerObject:numberOfFiles>
  <!-- Konvolut: gesperrt bis / closed until: 2034-12-31 -->
  <lmerFile:lmerFile>
    <lmerFile:fileIdentifier>file-a3eb8db8-9fc5-423c-8fd4-9585059f292b</lmerFile:fileIdentifier>
    <lmerFile:path>/</lmerFile:path>
    <lmerFile:name>Feldbeschreibung.txt</lmerFile:name>
    <lmerFile:size>202</lmerFile:size>
    <lmerFile:fileDateTime>2009-03-17T10:15:00Z</lmerFile:fileDateTime>
    <lmerFile:fileChecksum CHECKSUMTYPE="SHA-256">5aa8f3f62a1ec777ffe8746677a6a3cbdad028df9881ccb7883470235ab39447</lmerFile:fileChecksum>
    <lmerFile:fileChecksum CHECKSUMTYPE="MD5">6896e1ddc4ecb1eac65f544cc0a3f87e</lmerFile:fileChecksum>
    <lmerFile:mimeType>text/plain</lmerFile:mimeType>
    <lmerFile:format REGISTRYNAME="PRONOM">x-fmt/111</lmerFile:format>
    <lmerFile:category>text</lmerFile:category>
  </lmerFile:lmerFile>
  <lmerFile:lmerFile>
    <lmerFile:fileIdentifier>file-4c0e0718-32d5-4769-8ade-a57b50dd7b21</lmerFile:fileIdentifier>
    <lmerFile:path>/</lmerFile:path>
    <lmerFile:name>Register.csv</lmerFile:name>
    <lmerFile:size>314</lmerFile:size>
    <lmerFile:fileDateTime>2009-03-17T10:15:00Z</lmerFile:fileDateTime>
    <lmerFile:fileChecksum CHECKSUMTYPE="SHA-256">1d8a9fe1dfe6d003d88e4fedf793a972ac48bbcfa5dd60e742be6508f8e4cf3f</lmerFile:fileChecksum>
    <lmerFile:fileChecksum CHECKSUMTYPE="MD5">4a28a7c0ebca3142684b289e9c828de3</lmerFile:fileChecksum>
    <lmerFile:mimeType>text/csv</lmerFile:mimeType>
    <lmerFile:format REGISTRYNAME="PRONOM">x-fmt/18</lmerFile:format>
    <lmerFile:category>data</lmerFile:category>
  </lmerFile:lmerFile>
  <lmerModification:lmerModification>
    <lmerModification:modifier>archiv</lmerModification:modifier>
    <lmerModification:dateTime>2024-05-14T09:30:00+02:00</lmerModification:dateTime>
    <lmerModification:fieldModified>/lmerObject:lmerObject/lmerObject:name[1]</lmerModification:fieldModified>
    <lmerModification:data>Baugenehmigungen</lmerModification:data>
  </lmerModification:lmerModification>
</lmerObject:lmerObject>
