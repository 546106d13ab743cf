<?xml version="1.0" encoding="UTF-8"?>
<verzeichnungseinheit>
  <rootid>lindenau-1</rootid>
  <verz-obj>
    <aenderungs-datum>2024-05-14T09:30:00+02:00</aenderungs-datum>
    <aid/>
    <alternate-id>af5570f5-a181-4b7a-b78c-af4bc70a660f</alternate-id>
    <ersteller>archiv</ersteller>
    <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
    <geaendert-durch>archiv</geaendert-durch>
    <merkmal>Archiv</merkmal>
    <metadaten-version>2015-04-23</metadaten-version>
    <status-code>10</status-code>
    <titel>Stadtarchiv Lindenau</titel>
    <typ>S</typ>
    <versions-nummer>1</versions-nummer>
    <verz-obj>
      <aid/>
      <alternate-id>93f7b4b4-a627-4d3b-bd19-87fc4bc702a9</alternate-id>
      <dateiname>af5570f5-a181-4b7a-b78c-af4bc70a660f.xml</dateiname>
      <md5>fd9ac3eee24868b656ee39476c85a0c0</md5>
      <sftp-dateiname>data/dokumentation/af5570f5-a181-4b7a-b78c-af4bc70a660f.xml</sftp-dateiname>
      <titel>Metadaten aus Konvolut</titel>
      <typ>D</typ>
    </verz-obj>
    <verz-obj>
      <aenderungs-datum>2024-05-14T09:30:00+02:00</aenderungs-datum>
      <aid/>
      <alternate-id>8005f02d-43fa-46e7-9058-5fb64c961d57</alternate-id>
      <beschreibung-inhalt>Ablieferung des Bauamts vom März 2009.</beschreibung-inhalt>
      <ersteller>archiv</ersteller>
      <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
      <geaendert-durch>archiv</geaendert-durch>
      <merkmal>Bestand</merkmal>
      <metadaten-version>2015-04-23</metadaten-version>
      <signatur>B 12</signatur>
      <signatur-anteil>B 12</signatur-anteil>
      <status-code>10</status-code>
      <titel>Bauamt</titel>
      <typ>S</typ>
      <versions-nummer>1</versions-nummer>
      <verz-obj>
        <aid/>
        <alternate-id>952f7821-f118-4472-863c-65e232ab5c18</alternate-id>
        <dateiname>8005f02d-43fa-46e7-9058-5fb64c961d57.xml</dateiname>
        <md5>c6d4d4e2ba19f4e815449a766bf12709</md5>
        <sftp-dateiname>data/dokumentation/8005f02d-43fa-46e7-9058-5fb64c961d57.xml</sftp-dateiname>
        <titel>Metadaten aus Konvolut</titel>
        <typ>D</typ>
      </verz-obj>
      <verz-obj>
        <aenderungs-datum>2024-05-14T09:30:00+02:00</aenderungs-datum>
        <aid/>
        <alternate-id>5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf</alternate-id>
        <entstehungs-zeitraum>1998-2004</entstehungs-zeitraum>
        <ersteller>archiv</ersteller>
        <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
        <geaendert-durch>archiv</geaendert-durch>
        <metadaten-version>2015-04-23</metadaten-version>
        <provenienz>Stadt Lindenau, Bauamt</provenienz>
        <signatur>B 12/3</signatur>
        <signatur-anteil>/3</signatur-anteil>
        <status-code>10</status-code>
        <titel>Register der Baugenehmigungen</titel>
        <typ>O</typ>
        <versions-nummer>1</versions-nummer>
        <verz-obj>
          <aenderungs-datum>2024-05-14T09:30:00+02:00</aenderungs-datum>
          <aid/>
          <alternate-id>14ac577c-db2e-46d9-8607-8b4054cc9893</alternate-id>
          <ersteller>archiv</ersteller>
          <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
          <geaendert-durch>archiv</geaendert-durch>
          <metadaten-version>2015-04-23</metadaten-version>
          <signatur>B 12/3</signatur>
          <status-code>10</status-code>
          <titel>Original</titel>
          <typ>R</typ>
          <versions-nummer>1</versions-nummer>
          <verz-obj>
            <aenderungs-datum-datei>2009-03-17T10:15:00Z</aenderungs-datum-datei>
            <aid/>
            <alternate-id>a3eb8db8-9fc5-423c-8fd4-9585059f292b</alternate-id>
            <datei-format>text/plain</datei-format>
            <datei-groesse-in-byte>202</datei-groesse-in-byte>
            <dateiname>Feldbeschreibung.txt</dateiname>
            <daten-format>UTF-8</daten-format>
            <ersteller>archiv</ersteller>
            <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
            <md5>6896e1ddc4ecb1eac65f544cc0a3f87e</md5>
            <metadaten-version>2015-04-23</metadaten-version>
            <pronom-mime>text/plain</pronom-mime>
            <pronom-signature>PRONOM v119; Konvolut container rules 1</pronom-signature>
            <puid>x-fmt/111</puid>
            <puidformat>Plain Text File</puidformat>
            <sftp-dateiname>data/objects/Bauamt/Baugenehmigungen/Feldbeschreibung.txt</sftp-dateiname>
            <signatur>B 12/3</signatur>
            <status-code>10</status-code>
            <titel>Feldbeschreibung.txt</titel>
            <typ>F</typ>
            <versions-nummer>1</versions-nummer>
          </verz-obj>
          <verz-obj>
            <aenderungs-datum>2024-05-14T09:30:00+02:00</aenderungs-datum>
            <aenderungs-datum-datei>2009-03-17T10:15:00Z</aenderungs-datum-datei>
            <aid/>
            <alternate-id>4c0e0718-32d5-4769-8ade-a57b50dd7b21</alternate-id>
            <anzahl-datensaetze>6</anzahl-datensaetze>
            <anzahl-felder>4</anzahl-felder>
            <datei-format>text/csv</datei-format>
            <datei-groesse-in-byte>314</datei-groesse-in-byte>
            <dateiname>Register.csv</dateiname>
            <daten-format>UTF-8</daten-format>
            <ersteller>archiv</ersteller>
            <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
            <geaendert-durch>archiv</geaendert-durch>
            <md5>4a28a7c0ebca3142684b289e9c828de3</md5>
            <metadaten-version>2015-04-23</metadaten-version>
            <pronom-mime>text/csv</pronom-mime>
            <pronom-signature>PRONOM v119; Konvolut container rules 1</pronom-signature>
            <puid>x-fmt/18</puid>
            <puidformat>Comma Separated Values</puidformat>
            <sftp-dateiname>data/objects/Bauamt/Baugenehmigungen/Register.csv</sftp-dateiname>
            <signatur>B 12/3</signatur>
            <status-code>10</status-code>
            <titel>Register 1998 bis 2004</titel>
            <typ>F</typ>
            <versions-nummer>1</versions-nummer>
          </verz-obj>
        </verz-obj>
        <verz-obj>
          <aid/>
          <alternate-id>05b732eb-6293-486a-b69a-6b23d67b0546</alternate-id>
          <dateiname>5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf.xml</dateiname>
          <md5>a8ea2ce8e72e20b432bbd1c758cd4897</md5>
          <sftp-dateiname>data/dokumentation/5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf.xml</sftp-dateiname>
          <titel>Metadaten aus Konvolut</titel>
          <typ>D</typ>
        </verz-obj>
      </verz-obj>
      <verz-obj>
        <aenderungs-datum>2024-05-14T09:30:00+02:00</aenderungs-datum>
        <aid/>
        <alternate-id>59245135-16a5-4934-b5ec-4a240610304a</alternate-id>
        <beschreibung-inhalt>Enthält: Beschluss des Gemeinderats; Grundriss des Erdgeschosses.</beschreibung-inhalt>
        <entstehungs-zeitraum>1950-1965</entstehungs-zeitraum>
        <ersteller>archiv</ersteller>
        <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
        <geaendert-durch>archiv</geaendert-durch>
        <metadaten-version>2015-04-23</metadaten-version>
        <provenienz>Stadt Lindenau, Bauamt</provenienz>
        <signatur>B 12/4</signatur>
        <signatur-anteil>/4</signatur-anteil>
        <status-code>10</status-code>
        <titel>Neubau des Rathauses</titel>
        <typ>O</typ>
        <uebernahme>Am 17. März 2009 auf einem USB-Stick übernommen.</uebernahme>
        <versions-nummer>1</versions-nummer>
        <verz-obj>
          <aenderungs-datum>2024-05-14T09:30:00+02:00</aenderungs-datum>
          <aid/>
          <alternate-id>8d85f846-7240-428a-9481-9b26bee26e3a</alternate-id>
          <ersteller>archiv</ersteller>
          <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
          <geaendert-durch>archiv</geaendert-durch>
          <metadaten-version>2015-04-23</metadaten-version>
          <signatur>B 12/4</signatur>
          <status-code>10</status-code>
          <titel>Original</titel>
          <typ>R</typ>
          <versions-nummer>1</versions-nummer>
          <verz-obj>
            <aenderungs-datum-datei>2009-03-17T10:15:00Z</aenderungs-datum-datei>
            <aid/>
            <alternate-id>0b5000b7-3a53-4091-ac93-c68f4b9b6ba8</alternate-id>
            <datei-format>application/pdf</datei-format>
            <datei-groesse-in-byte>847</datei-groesse-in-byte>
            <dateiname>Beschluss.pdf</dateiname>
            <ersteller>archiv</ersteller>
            <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
            <format-version>1.4</format-version>
            <md5>2ba67e93b3408ba33b89b46b7e8f89d0</md5>
            <metadaten-version>2015-04-23</metadaten-version>
            <pronom-mime>application/pdf</pronom-mime>
            <pronom-signature>PRONOM v119; Konvolut container rules 1</pronom-signature>
            <puid>fmt/18</puid>
            <puidformat>Acrobat PDF 1.4 - Portable Document Format</puidformat>
            <sftp-dateiname>data/objects/Bauamt/Rathaus/Beschluss.pdf</sftp-dateiname>
            <signatur>B 12/4</signatur>
            <status-code>10</status-code>
            <titel>Beschluss.pdf</titel>
            <typ>F</typ>
            <versions-nummer>1</versions-nummer>
          </verz-obj>
          <verz-obj>
            <aenderungs-datum-datei>2009-03-17T10:15:00Z</aenderungs-datum-datei>
            <aid/>
            <alternate-id>d27a8d9a-8d38-47a3-bc92-2450a7a1961f</alternate-id>
            <datei-format>text/plain</datei-format>
            <datei-groesse-in-byte>200</datei-groesse-in-byte>
            <dateiname>Beschluss.txt</dateiname>
            <daten-format>UTF-8</daten-format>
            <ersteller>archiv</ersteller>
            <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
            <md5>b0b3bf09662f05dfae319581b549c442</md5>
            <metadaten-version>2015-04-23</metadaten-version>
            <pronom-mime>text/plain</pronom-mime>
            <pronom-signature>PRONOM v119; Konvolut container rules 1</pronom-signature>
            <puid>x-fmt/111</puid>
            <puidformat>Plain Text File</puidformat>
            <sftp-dateiname>data/objects/Bauamt/Rathaus/Beschluss.txt</sftp-dateiname>
            <signatur>B 12/4</signatur>
            <status-code>10</status-code>
            <titel>Beschluss.txt</titel>
            <typ>F</typ>
            <versions-nummer>1</versions-nummer>
          </verz-obj>
          <verz-obj>
            <aenderungs-datum>2024-05-14T09:30:00+02:00</aenderungs-datum>
            <aenderungs-datum-datei>2009-03-17T10:15:00Z</aenderungs-datum-datei>
            <aid/>
            <alternate-id>1f5edc6f-1efb-465d-85a6-54798d4baaa5</alternate-id>
            <datei-format>image/png</datei-format>
            <datei-groesse-in-byte>3943</datei-groesse-in-byte>
            <dateiname>Grundriss.png</dateiname>
            <ersteller>archiv</ersteller>
            <erstellungs-datum>2024-05-14T09:30:00+02:00</erstellungs-datum>
            <format-version>1.0</format-version>
            <geaendert-durch>archiv</geaendert-durch>
            <md5>0ac21d9b7d1658b97b742ae93dc7dabc</md5>
            <metadaten-version>2015-04-23</metadaten-version>
            <pronom-mime>image/png</pronom-mime>
            <pronom-signature>PRONOM v119; Konvolut container rules 1</pronom-signature>
            <puid>fmt/11</puid>
            <puidformat>Portable Network Graphics</puidformat>
            <scandatum>2009-03-17</scandatum>
            <sftp-dateiname>data/objects/Bauamt/Rathaus/Grundriss.png</sftp-dateiname>
            <signatur>B 12/4</signatur>
            <status-code>10</status-code>
            <titel>Grundriss des Erdgeschosses</titel>
            <typ>F</typ>
            <versions-nummer>1</versions-nummer>
          </verz-obj>
        </verz-obj>
        <verz-obj>
          <aid/>
          <alternate-id>eb8ea1e3-a1be-4c26-816d-f8d409b8fb95</alternate-id>
          <dateiname>59245135-16a5-4934-b5ec-4a240610304a.xml</dateiname>
          <md5>8f644f2e09f51ec86553f1bacb3d75ed</md5>
          <sftp-dateiname>data/dokumentation/59245135-16a5-4934-b5ec-4a240610304a.xml</sftp-dateiname>
          <titel>Metadaten aus Konvolut</titel>
          <typ>D</typ>
        </verz-obj>
      </verz-obj>
    </verz-obj>
  </verz-obj>
</verzeichnungseinheit>
