<?xml version="1.0" encoding="UTF-8"?>
<protokollierung>
  <protokollobjekt>
    <parent-alternate-id>8005f02d-43fa-46e7-9058-5fb64c961d57</parent-alternate-id>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Bauamt</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
  </protokollobjekt>
  <protokollobjekt>
    <parent-alternate-id>5dee4dd6-0ff8-40ba-9900-fe91e90e0dcf</parent-alternate-id>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Register der Baugenehmigungen</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Original</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Baugenehmigungen/Feldbeschreibung.txt</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Prüfsummen berechnet</prozess>
      <bezug>Baugenehmigungen/Feldbeschreibung.txt</bezug>
      <naehere-angaben>Nähere Angaben: SHA-256, MD5; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Formaterkennung</prozess>
      <bezug>Baugenehmigungen/Feldbeschreibung.txt</bezug>
      <naehere-angaben>Nähere Angaben: PRONOM v119; Konvolut container rules 1; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Technische Metadaten ausgelesen</prozess>
      <bezug>Baugenehmigungen/Feldbeschreibung.txt</bezug>
      <naehere-angaben>Nähere Angaben: built-in; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Baugenehmigungen/Register.csv</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Prüfsummen berechnet</prozess>
      <bezug>Baugenehmigungen/Register.csv</bezug>
      <naehere-angaben>Nähere Angaben: SHA-256, MD5; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Formaterkennung</prozess>
      <bezug>Baugenehmigungen/Register.csv</bezug>
      <naehere-angaben>Nähere Angaben: PRONOM v119; Konvolut container rules 1; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Technische Metadaten ausgelesen</prozess>
      <bezug>Baugenehmigungen/Register.csv</bezug>
      <naehere-angaben>Nähere Angaben: built-in; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
  </protokollobjekt>
  <protokollobjekt>
    <parent-alternate-id>59245135-16a5-4934-b5ec-4a240610304a</parent-alternate-id>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Neubau des Rathauses</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Original</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Rathaus/Beschluss.pdf</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Prüfsummen berechnet</prozess>
      <bezug>Rathaus/Beschluss.pdf</bezug>
      <naehere-angaben>Nähere Angaben: SHA-256, MD5; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Formaterkennung</prozess>
      <bezug>Rathaus/Beschluss.pdf</bezug>
      <naehere-angaben>Nähere Angaben: PRONOM v119; Konvolut container rules 1; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Rathaus/Beschluss.txt</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Prüfsummen berechnet</prozess>
      <bezug>Rathaus/Beschluss.txt</bezug>
      <naehere-angaben>Nähere Angaben: SHA-256, MD5; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Formaterkennung</prozess>
      <bezug>Rathaus/Beschluss.txt</bezug>
      <naehere-angaben>Nähere Angaben: PRONOM v119; Konvolut container rules 1; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Technische Metadaten ausgelesen</prozess>
      <bezug>Rathaus/Beschluss.txt</bezug>
      <naehere-angaben>Nähere Angaben: built-in; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Übernahme</prozess>
      <bezug>Rathaus/Grundriss.png</bezug>
      <naehere-angaben>Nähere Angaben: Bauamt; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Prüfsummen berechnet</prozess>
      <bezug>Rathaus/Grundriss.png</bezug>
      <naehere-angaben>Nähere Angaben: SHA-256, MD5; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Formaterkennung</prozess>
      <bezug>Rathaus/Grundriss.png</bezug>
      <naehere-angaben>Nähere Angaben: PRONOM v119; Konvolut container rules 1; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
    <eintrag>
      <prozess-ende>2024-05-14T09:30:00+02:00</prozess-ende>
      <prozess-ausfuehrender>archiv; Konvolut 0.1.0</prozess-ausfuehrender>
      <prozess>Technische Metadaten ausgelesen</prozess>
      <bezug>Rathaus/Grundriss.png</bezug>
      <naehere-angaben>Nähere Angaben: built-in; Ergebnis: Erfolgreich</naehere-angaben>
    </eintrag>
  </protokollobjekt>
</protokollierung>
