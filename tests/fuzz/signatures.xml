<?xml version="1.0" encoding="UTF-8"?>
<FFSignatureFile Version="7" xmlns="http://www.nationalarchives.gov.uk/pronom/SignatureFile">
  <InternalSignatureCollection>
    <InternalSignature ID="1"><ByteSequence Reference="BOFoffset">
      <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="0"><Sequence>2550</Sequence></SubSequence>
    </ByteSequence></InternalSignature>
    <InternalSignature ID="2"><ByteSequence Reference="EOFoffset">
      <SubSequence Position="1" SubSeqMinOffset="0" SubSeqMaxOffset="4"><Sequence>4F46</Sequence>
        <LeftFragment Position="1" MinOffset="1" MaxOffset="1">25</LeftFragment>
        <LeftFragment Position="1" MinOffset="1" MaxOffset="1">[30:39]</LeftFragment>
      </SubSequence>
    </ByteSequence></InternalSignature>
  </InternalSignatureCollection>
  <FileFormatCollection>
    <FileFormat ID="1" Name="Grob" PUID="dev/1"><InternalSignatureID>1</InternalSignatureID></FileFormat>
    <FileFormat ID="2" Name="Geprüft" PUID="dev/2" Version="2"><InternalSignatureID>2</InternalSignatureID>
      <Extension>pdf</Extension><HasPriorityOverFileFormatID>1</HasPriorityOverFileFormatID></FileFormat>
  </FileFormatCollection>
</FFSignatureFile>
