<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" audience="external">
  <eadheader countryencoding="iso3166-1" dateencoding="iso8601" langencoding="iso639-2b" repositoryencoding="iso15511" scriptencoding="iso15924">
    <eadid mainagencycode="DE-9999">tektonik-DE-9999</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Stadtarchiv Lindenau (Archivtektonik)</titleproper>
      </titlestmt>
    </filedesc>
    <profiledesc>
      <creation>
        <date normal="2024-05-14">2024-05-14</date>
      </creation>
    </profiledesc>
  </eadheader>
  <archdesc level="collection" type="Tektonik">
    <did>
      <repository label="Hessen"/>
    </did>
    <dsc>
      <c level="collection" id="tektonik-DE-9999">
        <did>
          <repository>
            <corpname role="Kommunale Archive" id="DE-9999">Stadtarchiv Lindenau</corpname>
          </repository>
          <unittitle>Stadtarchiv Lindenau (Archivtektonik)</unittitle>
        </did>
        <c level="file" id="id-8005f02d-43fa-46e7-9058-5fb64c961d57">
          <did>
            <unitid>B 12</unitid>
            <unittitle>Bauamt</unittitle>
            <abstract>Ablieferung des Bauamts vom März 2009.</abstract>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
