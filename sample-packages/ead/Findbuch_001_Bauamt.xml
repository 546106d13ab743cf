<?xml version="1.0" encoding="UTF-8"?>
<ead xmlns="urn:isbn:1-931666-22-9" audience="external">
  <eadheader countryencoding="iso3166-1" dateencoding="iso8601" langencoding="iso639-2b" repositoryencoding="iso15511" scriptencoding="iso15924">
    <eadid mainagencycode="DE-9999">id-8005f02d-43fa-46e7-9058-5fb64c961d57</eadid>
    <filedesc>
      <titlestmt>
        <titleproper>Bauamt</titleproper>
      </titlestmt>
    </filedesc>
    <profiledesc>
      <creation>
        <date normal="2024-05-14">2024-05-14</date>
      </creation>
    </profiledesc>
  </eadheader>
  <archdesc level="collection" type="Findbuch">
    <did>
      <repository>
        <corpname role="Kommunale Archive" id="DE-9999">Stadtarchiv Lindenau</corpname>
      </repository>
    </did>
    <dsc>
      <c level="collection" id="id-8005f02d-43fa-46e7-9058-5fb64c961d57">
        <did>
          <unitid>B 12</unitid>
          <unittitle>Bauamt</unittitle>
        </did>
        <scopecontent>
          <p>Ablieferung des Bauamts vom März 2009.</p>
        </scopecontent>
        <c level="file" id="id-59245135-16a5-4934-b5ec-4a240610304a">
          <did>
            <unitid>B 12/4</unitid>
            <unittitle>Neubau des Rathauses</unittitle>
            <unitdate normal="1950/1965">1950-1965</unitdate>
            <abstract>Enthält: Beschluss des Gemeinderats; Grundriss des Erdgeschosses.</abstract>
            <origination>Stadt Lindenau, Bauamt</origination>
            <physdesc>
              <genreform normal="Akten">Sachakte</genreform>
            </physdesc>
          </did>
        </c>
      </c>
    </dsc>
  </archdesc>
</ead>
