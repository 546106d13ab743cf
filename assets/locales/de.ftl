## Kinds and counts

kind-structure = Struktur
kind-object = Informationsobjekt
kind-representation = Repräsentation
kind-file = Datei
kind-bitstream = Bitstream
kind-protocol = Protokoll
kind-event = Ereignis
kind-agent = Akteur
kind-rights = Rechteangabe
kind-environment = Umgebung
new-structure = Neue Struktur
new-object = Neues Informationsobjekt
new-representation = Neue Repräsentation
number = { $count }
structures = { $count } { $count ->
        [one] Struktur
       *[other] Strukturen
    }
objects = { $count } { $count ->
        [one] Objekt
       *[other] Objekte
    }
representations = { $count } { $count ->
        [one] Repräsentation
       *[other] Repräsentationen
    }
files = { $count } { $count ->
        [one] Datei
       *[other] Dateien
    }
errors = { $count } Fehler
bytes = { $count } Byte
files-of = { $done } von { $total } Dateien
part-of = { $done } von { $total }
seconds-left = noch { $count } s
minutes-left = noch { $count } min
more-alike = … und { $count } weitere
flag-true = Ja
flag-false = Nein
entries = { $count } { $count ->
        [one] Eintrag
       *[other] Einträge
    }
unknown-format = Unbekanntes Format
basis-none = nicht erkannt
basis-extension = vorläufig, nur nach der Endung
basis-text = vorläufig, als Text erkannt
basis-signature = am Inhalt erkannt
basis-container = am Inhalt des Containers erkannt
basis-user = von Hand festgelegt

## Progress and results

stage-working = Einen Moment …
stage-scanning = Ordner werden gelesen
stage-reading = Prüfsummen und Formate
stage-checking = Prüfung
stage-copying = Kopieren und vergleichen
stage-reading-back = Paket wird zurückgelesen
action-add = Hinzufügen
action-create = Anlegen
action-edit = Eingabe
action-move = Verschieben
action-delete = Löschen
action-profiles = Wahl der Profile
action-note = Vermerk
undone = Rückgängig gemacht: { $action }
redone = Wiederholt: { $action }
project-created = Projekt angelegt: { $path }
added = Hinzugefügt: { $counts }. { $left_out ->
        [0] Nichts ausgelassen.
        [one] 1 Eintrag nicht übernommen; die Prüfung nennt ihn.
       *[other] { $left_out } Einträge nicht übernommen; die Prüfung nennt sie.
    }
exported = { $packages ->
        [one] Paket
       *[other] { $packages } Pakete
    } geschrieben und geprüft ({ $files }): { $path }
values-set = In { $count } { $count ->
        [one] Eintrag
       *[other] Einträgen
    } gesetzt.
stored-in-doubt = { $key } ist gespeichert, aber so nicht exportierbar: { $problem }
deleted = { $count ->
        [one] Eintrag
       *[other] { $count } Einträge
    } gelöscht. Die abgelieferten Dateien bleiben unberührt. Strg+Z macht es rückgängig.
check-summary = { $errors } Fehler, { $warnings } { $warnings ->
        [one] Warnung
       *[other] Warnungen
    }
files-not-read = { $count ->
        [one] Eine Datei ließ
       *[other] { $count } Dateien ließen
    } sich nicht lesen. { $first }
profile-is-sound = Das Profil „{ $id }“ ist in Ordnung.
profile-added = Das Projekt nutzt jetzt auch das Profil { $id }, damit dessen Felder im Formular stehen.
set-by-system = System
stage-identifying = Formaterkennung
stage-examining = Technische Metadaten
stage-comparing = Vergleich mit der Prüfsummenliste
known-files = Gegenüber dem Projekt: { $new } neu, { $unchanged } unverändert, { $changed } geändert, { $vanished } verschwunden.
file-is-new = Neu
file-is-changed = Geändert
file-is-vanished = Verschwunden
changes-not-accepted = Geänderte Dateien behalten ihre alte Prüfsumme und halten den Export auf. --accept-changes übernimmt den jetzigen Inhalt.
compared = Prüfsummenliste { $list }: { $agreeing } übereinstimmend, { $differing } abweichend, { $missing } fehlend.
verified-files = { $files } { $files ->
        [one] Datei
       *[other] Dateien
    } geprüft, { $errors ->
        [0] nichts verändert
       *[other] davon { $errors } verändert, abweichend, fehlend oder ungelesen
    }.
reidentified = { $files } { $files ->
        [one] Datei
       *[other] Dateien
    } erneut erkannt, { $changes ->
        [0] kein Ergebnis hat
        [one] ein Ergebnis hat
       *[other] { $changes } Ergebnisse haben
    } sich geändert.
examined = { $count } { $count ->
        [one] Datei
       *[other] Dateien
    } untersucht.
tool-absent = { $tool } wurde nicht gefunden. Seine Felder bleiben leer.
tool-found = Gefunden: { $path }
signatures-unusable = Diese Formate haben Signaturen, die Konvolut nicht lesen kann: { $puids }

## Errors

cannot-read = „{ $path }“ lässt sich nicht lesen: { $cause }.
cannot-write = „{ $path }“ lässt sich nicht schreiben: { $cause }.
not-a-project = „{ $path }“ ist kein Konvolut-Projekt. Es wurde nichts daran geändert.
newer-project = „{ $path }“ stammt aus einer neueren Version von Konvolut (Dateiformat { $version }; diese Version kennt bis { $known }). Bitte aktualisieren Sie Konvolut. Die Datei wurde nicht verändert.
already-exists = „{ $path }“ gibt es schon. Bitte wählen Sie einen anderen Namen.
store = Der Zugriff auf die Projektdatei ist fehlgeschlagen: { $cause }.
unknown-profile = Es gibt kein Profil „{ $id }“. Eingebaut sind: { $known }.
profile = { $file }, Zeile { $line }: { $fault }
no-such-node = Im Projekt gibt es keinen Eintrag mit der ID „{ $id }“.
no-target = Geben Sie die ID eines Eintrags oder --kind an, danach mindestens ein KEY=VALUE.
malformed-key = „{ $key }“ ist kein Feldschlüssel. So sehen Schlüssel aus: title, transfer.url, format[2].name
malformed-assignment = „{ $text }“ hat nicht die Form KEY=VALUE.
unknown-field = Für die Art { $kind } gibt es kein Feld „{ $key }“. „konvolut profile show“ nennt die Felder.
root-field = „{ $key }“ gilt für das ganze Projekt und wird am obersten Eintrag gesetzt.
system-field = Das Feld „{ $key }“ füllt Konvolut selbst.
single-field = „{ $key }“: Dieses Feld ist nicht wiederholbar.
group-field = „{ $key }“ ist eine Gruppe. Setzen Sie eines ihrer Felder, etwa { $key }.{ $member }.
nesting = Das passt dort nicht hin. { $child ->
        [structure] Eine Struktur kann nur in einer Struktur stehen.
        [object] Ein Informationsobjekt kann nur in einer Struktur stehen.
        [representation] Eine Repräsentation kann nur in einem Informationsobjekt stehen.
        [file] Eine Datei kann nur in einer Repräsentation stehen.
       *[other] Diese Art von Eintrag kann dort nicht stehen.
    }
into-itself = Ein Eintrag lässt sich nicht in sich selbst verschieben.
root-is-fixed = Der oberste Eintrag lässt sich weder verschieben noch löschen.
nothing-to-undo = Es gibt nichts rückgängig zu machen.
nothing-to-redo = Es gibt nichts zu wiederholen.
incomplete = Nicht exportiert: { $count } Fehler { $count ->
        [one] ist
       *[other] sind
    } vorher zu beheben.
target-not-empty = Das Ziel „{ $path }“ gibt es schon, und es ist nicht leer oder kein passender Ort. Bitte wählen Sie einen neuen Namen.
target-in-source = Das Ziel „{ $path }“ liegt in der Ablieferung „{ $source }“, in die Konvolut nie schreibt. Bitte wählen Sie einen anderen Ordner.
source-missing = Die Datei „{ $path }“ fehlt. Ist das Laufwerk angeschlossen, oder wurde sie verschoben?
source-changed = Die Datei „{ $path }“ hat sich seit der Übernahme geändert: Ihre Prüfsumme stimmt nicht mehr. Stellen Sie sie wieder her, oder fügen Sie den Ordner erneut hinzu und übernehmen Sie die Änderung.
read-back-differs = „{ $path }“ kam anders vom Laufwerk zurück, als es geschrieben wurde. Das Ziellaufwerk ist möglicherweise defekt.
no-window = Das Fenster lässt sich nicht öffnen ({ $detail }). „konvolut --help“ nennt, was ohne Fenster geht.
cancelled = Abgebrochen.
crashed = Die Arbeit ist wegen eines Programmfehlers abgebrochen. Was gespeichert war, bleibt erhalten.
no-signatures = In „{ $path }“ liegt keine DROID-Signaturdatei (DROID_SignatureFile_V….xml).
no-such-format = Die Signaturen kennen kein Format mit der PUID „{ $puid }“.
no-checksums = „{ $path }“ enthält keine Prüfsummen in einer bekannten Form. Ein DROID- oder Siegfried-Bericht muss mit Prüfsummen erstellt sein.
unrelated-list = Keine Datei aus der Liste „{ $path }“ ist im Projekt.
program-failed = Das Programm „{ $program }“ ist gescheitert: { $cause }.
not-examined = { $tool } konnte „{ $title }“ nicht untersuchen: { $cause }.

## Causes

not-found = Die Datei oder der Ordner existiert nicht
denied = Es fehlt die Berechtigung
disk-full = Das Laufwerk ist voll
read-only = Die Datei oder das Laufwerk ist schreibgeschützt
name-taken = Der Name ist dort schon vergeben
bad-name = Der Name ist zu lang oder auf diesem Laufwerk nicht erlaubt
is-a-folder = Das ist ein Ordner
not-a-folder = Das ist kein Ordner
not-a-file = Das ist keine gewöhnliche Datei
too-large = Die Datei ist zu groß
busy = Ein anderes Programm arbeitet gerade mit ihr
damaged = Die Datei ist beschädigt
other = { $detail }
time-limit = Das Zeitlimit wurde überschritten

## Mistakes in a profile

syntax = Das ist so nicht lesbar. Prüfen Sie Anführungszeichen, Klammern und fehlende Angaben ({ $detail }).
unknown-base = „extends“ nennt „{ $id }“, aber ein solches Profil ist nicht eingebaut.
bad-key = „{ $key }“ ist kein gültiger Schlüssel. Erlaubt sind a–z, Ziffern, _ und -, am Anfang ein Buchstabe.
defined-twice = Das Feld „{ $key }“ ist für dieselbe Art zweimal definiert.
property-missing = Dem Feld „{ $key }“ fehlt die Angabe „{ $property }“.
no-such-group = Vor „{ $key }“ muss seine Gruppe definiert sein, für dieselben Arten.
empty-group = „{ $key }“: Eine Gruppe braucht Felder, und nur eine Gruppe darf welche haben.
no-such-section = Das Feld „{ $key }“ nennt den Abschnitt „{ $section }“, den es nicht gibt.
no-such-sibling = Die Bedingung von „{ $key }“ nennt „{ $other }“, aber daneben gibt es kein solches Feld.
bad-pattern = Das Muster von „{ $key }“ ist kein regulärer Ausdruck: { $detail }
bad-mapping = Die Zuordnung „{ $mapping }“ von „{ $key }“ ist kein gültiger Pfad.
fails-own-check = „{ $property }“ von „{ $key }“ besteht die Prüfung des eigenen Feldes nicht.
hidden-but-required = Das Pflichtfeld „{ $key }“ ist verborgen und hat keine Vorgabe, ließe sich also nie füllen.

## Findings, and the headings of their groups

severity-error = Fehler
severity-warning = Warnung
severity-note = Hinweis
required = Dieses Pflichtfeld ist leer.
heading-required = Pflichtfeld ist leer
not-repeatable = Hier ist nur ein Wert erlaubt.
heading-not-repeatable = zu viele Werte
not-an-integer = „{ $value }“ ist keine ganze Zahl ab 0.
heading-not-an-integer = keine ganze Zahl
not-a-date = „{ $value }“ ist kein Datum. Schreiben Sie etwa 14.05.2024, mit vierstelligem Jahr.
heading-not-a-date = kein Datum
not-a-datetime = „{ $value }“ ist kein Zeitpunkt. Schreiben Sie etwa 14.05.2024 09:30.
heading-not-a-datetime = kein Zeitpunkt
ambiguous-date = Bei „{ $value }“ ist unklar, was Tag und was Monat ist. Schreiben Sie TT.MM.JJJJ.
heading-ambiguous-date = mehrdeutiges Datum
not-a-flag = „{ $value }“ ist weder Ja noch Nein.
heading-not-a-flag = weder Ja noch Nein
not-in-vocabulary = „{ $value }“ steht nicht in der Liste der erlaubten Werte.
heading-not-in-vocabulary = Wert nicht erlaubt
pattern-mismatch = „{ $value }“ hat nicht die verlangte Form. Beispiel: { $example }
heading-pattern-mismatch = falsche Form
malformed-xml = Das ist kein wohlgeformtes XML mit genau einem Wurzelelement: { $detail }
heading-malformed-xml = fehlerhaftes XML
control-character = Der Text enthält ein unsichtbares Steuerzeichen. Im Paket steht dafür ein sichtbares Ersatzzeichen.
heading-control-character = Steuerzeichen im Text
dangling-reference = Der verknüpfte Eintrag wurde gelöscht oder ist hier nicht erlaubt.
heading-dangling-reference = Verweis führt ins Leere
file-missing = Die Datei fehlt im Ordner der Ablieferung.
heading-file-missing = Datei fehlt
file-unreadable = Die Datei lässt sich nicht lesen: { $cause }.
heading-file-unreadable = Datei nicht lesbar
file-not-read = Die Datei wurde noch nicht gelesen und hat keine Prüfsumme.
heading-file-not-read = Prüfsumme fehlt noch
checksum-mismatch = Die Datei hat sich seit der Übernahme geändert: Ihre Prüfsumme stimmt nicht mehr.
heading-checksum-mismatch = Datei wurde verändert
empty-file = Die Datei ist leer (0 Byte).
heading-empty-file = Leere Datei
system-file = Das ist eine Systemdatei. Sie bleibt im Paket, solange Sie sie nicht aus dem Projekt löschen.
heading-system-file = Systemdatei
name-changed = Der Name ist nicht in UTF-8 oder enthält Zeichen, die kein Paket tragen kann. Die Datei erhält dort einen portablen Namen; der ursprüngliche wird festgehalten.
heading-name-changed = Name wird im Paket angepasst
name-not-portable = Unter Windows ist dieser Name nicht erlaubt. Das Paket lässt sich dort nicht unverändert entpacken.
heading-name-not-portable = Name unter Windows nicht erlaubt
case-collision = Der Name unterscheidet sich von „{ $other }“ nur in der Groß- und Kleinschreibung. Beide bleiben erhalten, kollidieren aber unter Windows.
heading-case-collision = Namen kollidieren unter Windows
unicode-collision = Der Name unterscheidet sich von „{ $other }“ nur in der Kodierung seiner Umlaute oder Akzente. Beide bleiben erhalten, kollidieren aber unter macOS.
heading-unicode-collision = Namen kollidieren unter macOS
left-out = Nicht übernommen: { $reason }.
heading-left-out = Nicht übernommen
omitted-link = Das ist eine Verknüpfung, und Konvolut folgt keiner
omitted-special = Das ist keine gewöhnliche Datei
omitted-unreadable = Die Datei oder der Ordner ist nicht lesbar
omitted-system-file = Systemdateien wurden auf Wunsch ausgelassen
omitted-project-file = Das ist die Projektdatei selbst
not-carried = Dieser Eintrag hat keine Dateien. Das Format { $format } schreibt nur Repräsentationen mit Dateien; seine Beschreibung fehlt daher im Export.
heading-not-carried = Eintrag ohne Dateien wird nicht exportiert
nothing-to-export = Das Projekt hat keine Dateien, und das Format { $format } braucht mindestens eine.
heading-nothing-to-export = Nichts zu exportieren
content-not-checked = Der Inhalt der Dateien wurde nicht mit den Prüfsummen verglichen.
heading-content-not-checked = Inhalt nicht geprüft
delivered-differs = Die mitgelieferte Prüfsumme ({ $algorithm }, aus „{ $list }“) passt nicht zum Inhalt. Lassen Sie die Datei neu liefern, oder begründen Sie die Abweichung.
heading-delivered-differs = Weicht von der Prüfsummenliste ab
listed-missing = Die Liste „{ $list }“ nennt eine Datei, die nicht im Projekt ist. Lassen Sie sie nachliefern, oder begründen Sie die Abweichung.
heading-listed-missing = Steht in der Prüfsummenliste, fehlt aber
difference-explained = Die Abweichung von „{ $list }“ ist begründet und wird im Paket festgehalten.
heading-difference-explained = Begründete Abweichung von der Prüfsummenliste
list-unrelated = Das ist eine Prüfsummenliste, aber keine ihrer Dateien ist im Projekt. Es wurde nichts verglichen.
heading-list-unrelated = Prüfsummenliste ohne Bezug
list-not-compared = Diese Prüfsummenliste ist noch nicht verglichen.
heading-list-not-compared = Prüfsummenliste noch nicht verglichen
list-lines-unread = { $count ->
        [one] Eine Zeile der Liste ist
       *[other] { $count } Zeilen der Liste sind
    } kein lesbarer Eintrag, zuerst Zeile { $first }.
heading-list-lines-unread = Unlesbare Zeilen in der Prüfsummenliste
extension-mismatch = { $format ->
        [none] Der Inhalt passt zu keinem Format, das diese Endung trägt. Die Datei ist vielleicht beschädigt oder falsch benannt.
       *[other] Die Endung passt nicht zum Inhalt. Erkannt wurde: { $format }.
    }
heading-extension-mismatch = Inhalt passt nicht zur Endung
format-unknown = Das Format wurde nicht erkannt. Im Paket steht es als unbekannt.
heading-format-unknown = Unbekanntes Format
format-ambiguous = Der Inhalt passt zu mehreren Formaten. Das Paket nennt alle, solange Sie keines festlegen.
heading-format-ambiguous = Mehrdeutiges Format
duplicate = Der Inhalt ist derselbe wie der von „{ $other }“.
heading-duplicate = Dublette

## Menus and commands

menu-file = Datei
menu-edit = Bearbeiten
menu-view = Ansicht
menu-help = Hilfe
command-new-project = Neues Projekt …
command-open-project = Projekt öffnen …
command-open-sample = Beispiel öffnen
command-add-folder = Ordner hinzufügen …
command-add-files = Dateien hinzufügen …
command-profiles = Profile des Projekts …
command-close-project = Projekt schließen
command-quit = Beenden
command-undo = Rückgängig
command-redo = Wiederholen
command-new-structure = Neue Struktur
command-new-object = Neues Informationsobjekt
command-new-representation = Neue Repräsentation
command-rename = Umbenennen
command-cut = Ausschneiden
command-paste = Einfügen
command-delete = Löschen
command-move-up = Nach oben
command-move-down = Nach unten
command-select-siblings = Alle dieser Stufe auswählen
command-describe = Beschreiben
command-check = Prüfen
command-export = Exportieren
command-switch-pane = Zwischen Baum und Formular wechseln
command-zoom-in = Größer
command-zoom-out = Kleiner
command-zoom-reset = Normale Größe
command-shortcuts = Tastenkürzel
command-about = Über Konvolut
language-system = Sprache des Systems
language-de = Deutsch
language-en = English
appearance-system = Farben des Systems
appearance-light = Hell
appearance-dark = Dunkel
key-ctrl = Strg
key-alt = Alt
key-shift = Umschalt
key-delete = Entf
tree-does-walk = Im Baum bewegen
tree-keys-walk = ↑ ↓ Pos1 Ende
tree-does-open = Auf- und zuklappen
tree-keys-open = → ←
tree-does-extend = Auswahl erweitern
tree-keys-extend = Umschalt+↑ ↓
tree-does-pick = Einzeln dazuwählen
tree-keys-pick = Strg+↑ ↓, Leertaste
tree-does-form = Ins Formular und zurück
tree-keys-form = Eingabe, Esc
command-settings = Einstellungen …
command-verify-again = Prüfsummen erneut prüfen
command-identify-again = Formate erneut erkennen
command-override-format = Format festlegen …

## Start screen and dialogs

start-claim = Digitale Ablieferungen ordnen, beschreiben und als Archivpaket ausgeben.
start-begin = Beginnen
start-new-project = Oder ziehen Sie einen Ordner in dieses Fenster.
start-open-project = Mit einer Projektdatei weiterarbeiten.
start-open-sample = Eine beschriebene Ablieferung, fertig zum Export.
start-recent = Zuletzt geöffnet
start-no-recent = Hier erscheinen die Projekte, an denen Sie gearbeitet haben.
start-promise = Konvolut arbeitet ohne Netzverbindung und verändert nie eine abgelieferte Datei.
about-credits = Freie Software unter MIT oder Apache-2.0. Enthält Daten aus PRONOM (The National Archives, Vereinigtes Königreich) unter der Open Government Licence v3.0. Schrift: Inter (SIL Open Font License 1.1). Symbole: Lucide (ISC).
drop-here = Loslassen zum Hinzufügen
cancel = Abbrechen
apply = Übernehmen
close = Schließen
close-message = Meldung schließen
user-name = Ihr Name
user-name-help = Unter diesem Namen werden Ihre Änderungen und Ereignisse festgehalten, auch in den Paketen.
new-project = Neues Projekt
new-project-name = Name
new-project-hint = z. B. Ablieferung Bauamt 2024
new-project-folder = Speichern in
new-project-create = Projekt anlegen
profiles = Profile
profiles-help = Die Profile bestimmen die Felder des Formulars. Wenn Sie eines abwählen, bleiben seine Werte erhalten.
profiles-load = Eigenes Profil laden …
choose-folder = Ordner wählen …
picker-waiting = Bitte wählen Sie im Dateidialog des Systems.
picker-in-window = Stattdessen hier wählen
picker-take-folder = Diesen Ordner wählen
picker-take = Wählen
picker-up = Eine Ebene höher
picker-home = Eigene Dokumente
picker-path = Pfad
picker-empty = Hier liegt nichts Passendes.
add-title = Wie soll die Ablieferung geordnet werden?
add-confirm = Hinzufügen
add-into = Hinzufügen zu
add-skip-system-files = { $count } { $count ->
        [one] Systemdatei
       *[other] Systemdateien
    } wie Thumbs.db auslassen (wird protokolliert)
add-left-out = { $count ->
        [one] Ein Eintrag lässt
       *[other] { $count } Einträge lassen
    } sich nicht übernehmen, etwa Verknüpfungen oder Unlesbares. Die Prüfung nennt jeden.
arrangement-mirror = Ordner übernehmen
arrangement-mirror-help = Ordner mit Unterordnern werden Strukturen, die Dateien jedes Ordners ein Objekt.
arrangement-one = Alles als ein Objekt
arrangement-one-help = Für eine Webseite, eine Datenbank oder eine einzelne Akte.
arrangement-per-folder = Ein Objekt je Ordner
arrangement-per-folder-help = Jeder Ordner der ersten Ebene wird mit allem darin ein Objekt.
arrangement-per-file = Ein Objekt je Datei
arrangement-per-file-help = Für Fotos, Pläne und andere Einzelstücke.
arrangement-object = Als neue Repräsentation
arrangement-object-help = Eine weitere Fassung dieses Informationsobjekts.
arrangement-representation = In diese Repräsentation
arrangement-representation-help = Die Dateien kommen zu den vorhandenen.
settings = Einstellungen
signatures = Signaturen der Formaterkennung
signatures-help = Neuere Signaturen gibt es als DROID-Signaturdatei und Container-Signaturdatei. Konvolut behält eine Kopie. Vorhandene Ergebnisse ändern sich erst mit „Formate erneut erkennen“.
signatures-load = Ordner mit DROID-Signaturen laden …
signatures-forget = Eingebaute verwenden
programs = Weitere Programme
programs-help = Wo sie installiert sind, ergänzen sie nach der Übernahme die technischen Metadaten.
program-hint = Pfad, falls es nicht von selbst gefunden wird
add-again-title = Diese Ablieferung ist schon im Projekt
accept-changes = Geänderte Dateien mit ihrem jetzigen Inhalt übernehmen (wird protokolliert)
override-title = Format festlegen
override-none = Das erkannte Format gilt
override-search = Anderes Format suchen: Name, Endung oder PUID
override-reason = Begründung
override-help = Die Änderung wird mit Ihrem Namen protokolliert.

## The editor

tree = Gliederung
new-node = Neu
new-title = Neuer Titel
untitled = (ohne Titel)
saved = Gespeichert
saving = Wird gespeichert
not-saved = Nicht gespeichert
stop-reading = Anhalten
read-files = Prüfsummen jetzt berechnen
working = Bitte warten
adding = Ablieferung wird hinzugefügt
verifying = Dateien werden geprüft
exporting = Paket wird geschrieben
empty-project = Das Projekt ist noch leer
empty-project-help = Ziehen Sie den Ordner der Ablieferung in dieses Fenster. Die Dateien bleiben, wo sie sind.
empty-project-button = Ordner wählen …
several-selected = { $count } Einträge sind ausgewählt. Das Formular ändert nur diesen einen.
required-field = Pflichtfeld
for-example = z. B. { $example }
read-as = Gelesen als { $value }
add-entry-to = { $name } hinzufügen
remove-entry = { $name } entfernen
unknown-values = Weitere Werte
unknown-values-help = Kein Profil des Projekts kennt diese Felder. Die Werte bleiben erhalten und werden mit exportiert.
findings = Befunde
protocol = Protokoll
no-findings-here = Die Beschreibung dieses Eintrags ist vollständig.
no-events = Zu diesem Eintrag ist noch kein Ereignis verzeichnet.
fill-name = { $field } für alle ohne Angabe
fill-all = { $count ->
        [one] Eintragen
       *[other] Bei allen { $count } eintragen
    }
fill-do = { $field } eintragen
check-title = Projekt prüfen
check-content = Inhalt der Dateien
check-description = Befunde
verify = Dateien jetzt prüfen
not-verified = Seit dem Öffnen nicht geprüft. Die Prüfung liest jede Datei, vergleicht sie mit ihrer Prüfsumme und protokolliert das.
still-reading = Die Prüfsummen werden noch berechnet.
still-checking = Die Beschreibung wird geprüft …
export-title = Als Paket exportieren
format-mets = METS mit PREMIS
format-mets-help = Ein BagIt-Paket für den ganzen Baum, mit MODS und PREMIS 3. Es enthält jeden Wert des Projekts.
format-lmer = LMER in METS (UOF)
format-lmer-help = Ein Paket je Repräsentation, METS 1.4 mit LMER 1.2. Nicht gegen das offizielle LMER-Schema geprüft.
export-folder = Zielordner
export-name = Name des Pakets
export-zip = Als ZIP-Datei
export-missing = Was noch fehlt
export-remarks = Hinweise
export-blocked = Vor dem Export { $count ->
        [one] ist noch 1 Fehler
       *[other] sind noch { $count } Fehler
    } zu beheben.
export-ready = Die Beschreibung ist vollständig. Jede Datei wird beim Kopieren mit ihrer Prüfsumme verglichen.
export-cancelled = Der Export wurde abgebrochen. Es ist nichts zurückgeblieben.
export-left-nothing = Es wurde kein Paket geschrieben.
export-start = Paket schreiben
empty-with-help = – (leer) { $help }
files-unread = { $count } noch nicht gelesen
identifying = Formate werden erkannt
check-formats = Formate
rest-not-verified = { $count ->
        [one] Eine weitere Datei wurde
       *[other] { $count } weitere Dateien wurden
    } dabei nicht geprüft.
also-calculate = Dabei { $algorithm } berechnen
compare-help = Prüfsummenlisten in der Ablieferung vergleicht Konvolut von selbst. Eine Liste, die getrennt kam, wählen Sie hier.
compare-list = Prüfsummenliste vergleichen …
identify-help = Signaturen: { $release }. Neuere laden Sie unter Datei › Einstellungen.
identify-all = Alle Formate erneut erkennen

## Help on the command line

help = Metadaten-Editor für digitales Archivgut. Ohne Befehl öffnet sich das Fenster.
help-more =
    Vom Ordner zum Paket:
      konvolut new bauamt.konvolut
      konvolut add bauamt.konvolut Ablieferung
      konvolut set bauamt.konvolut --kind object dates=1950-1965 record_type=Sachakte
      konvolut set bauamt.konvolut --kind representation representation_type=Original
      konvolut export bauamt.konvolut Paket --format mets

    Exit-Status: 0 erledigt; 1 Fehler gefunden oder deshalb abgelehnt; 2 falscher Aufruf oder unlesbare Eingabe.
help-open = Dieses Projekt im Fenster öffnen
help-any-project = Die Projektdatei (*.konvolut)
help-any-json = Ein JSON-Objekt je Zeile ausgeben
help-new = Ein leeres Projekt anlegen
help-new-profile = Ein eingebautes Profil oder eine Profildatei; wiederholbar (Vorgabe: dimag)
help-add = Einen Ordner übernehmen: Prüfsummen, Formate und technische Metadaten. Ein zweiter Aufruf fügt nur Neues hinzu
help-add-folder = Ordner oder einzelne Dateien. Sie werden nur gelesen
help-add-into = Die ID des Eintrags, der sie aufnimmt (Vorgabe: der oberste). Ein Objekt erhält eine neue Repräsentation
help-add-arrangement = Was ein Objekt wird: die Dateien jedes Ordners (mirror, Vorgabe), alles (one), jeder Ordner der ersten Ebene (per-folder) oder jede Datei (per-file)
help-add-skip-system-files = Thumbs.db, .DS_Store und Ähnliches auslassen; das wird protokolliert
help-list = Die Einträge mit ihren IDs ausgeben
help-list-kind = Nur Einträge dieser Art
help-list-search = Nur Einträge, in deren Werten alle diese Wörter vorkommen
help-set = Felder eines Eintrags oder aller Einträge einer Art setzen
help-set-more =
    Schlüssel:
      title=Neubau           ein Feld; ohne Wert wird es geleert
      transfer.url=…         ein Feld im ersten Eintrag einer Gruppe
      group_identifier[2]=…  der zweite Wert eines wiederholbaren Feldes
    „konvolut profile show dimag“ nennt die Schlüssel.
help-set-kind = Alle Einträge dieser Art statt eines einzelnen
help-set-assignments = Ohne --kind zuerst die ID des Eintrags (NODE), dann die Werte
help-undo = Die letzte Änderung rückgängig machen
help-redo = Die zuletzt rückgängig gemachte Änderung wiederholen
help-check = Die Beschreibung prüfen und jede Datei mit ihrer Prüfsumme vergleichen
help-check-format = Auch prüfen, was dieses Format verlangt
help-check-quick = Nur Vorhandensein und Größe der Dateien prüfen
help-export = Das Projekt als Paket schreiben
help-export-out = Ein neuer oder leerer Ordner; mit --zip die neue ZIP-Datei
help-export-format = Das Format des Pakets
help-export-zip = Eine ZIP-Datei statt eines Ordners schreiben
help-profile = Profile anzeigen und prüfen
help-profile-list = Die eingebauten Profile nennen
help-profile-show = Die Felder eines Profils ausgeben; * kennzeichnet Pflichtfelder
help-profile-show-profile = Ein eingebautes Profil oder eine Profildatei
help-profile-check = Eine Profildatei auf Fehler prüfen
help-profile-check-file = Die Profildatei (TOML)
help-usage = Aufruf
help-commands = Befehle
help-arguments = Argumente
help-options = Optionen
help-any-help = Diese Hilfe zeigen
help-any-signatures = Ein Ordner mit den Signaturdateien von DROID. Sie werden gemerkt; „built-in“ kehrt zu den eingebauten zurück
help-any-checksums = Mit dieser Prüfsummenliste vergleichen; wiederholbar. Listen in der Ablieferung werden von selbst verglichen
help-any-node = Nur die Dateien an und unter diesen Einträgen (Vorgabe: alle)
help-add-accept-changes = Dateien, die sich seit der letzten Übernahme geändert haben, mit ihrem jetzigen Inhalt übernehmen; das wird protokolliert
help-identify = Formate nach PRONOM erkennen, ohne Projekt
help-identify-path = Dateien oder Ordner
help-reidentify = Die Formate eines Projekts erneut erkennen und nennen, was sich ändert
help-override = Das Format einer Datei von Hand festlegen; das wird protokolliert
help-override-node = Die ID der Datei
help-override-puid = Etwa fmt/95. Ohne Angabe gilt wieder das erkannte Format
help-override-reason = Die Begründung für das Protokoll
help-verify = Dateien erneut mit ihren Prüfsummen vergleichen und das protokollieren
help-verify-algorithm = Dabei auch diese Prüfsummen berechnen und speichern
help-examine = Technische Metadaten mit MediaInfo und JHOVE ergänzen, soweit installiert
help-examine-again = Auch Dateien, die schon untersucht wurden

## Files that were missing or changed

was-missing = Die Datei fehlte zuletzt oder war nicht lesbar. Prüfen Sie sie erneut, wenn sie wieder da ist.
heading-was-missing = Datei fehlte zuletzt
was-changed = Die Datei war zuletzt verändert. Stellen Sie sie wieder her und prüfen Sie erneut, oder fügen Sie den Ordner erneut hinzu und übernehmen Sie die Änderung.
heading-was-changed = Datei war zuletzt verändert
changes-accepted = Der jetzige Inhalt von { $count } { $count ->
        [one] Datei
       *[other] Dateien
    } wurde übernommen.
files-read = Erstmals gelesen: { $count } { $count ->
        [one] Datei
       *[other] Dateien
    }.
override-nothing-found = Kein Format passt zu dieser Suche.

## Formats and what they carry

format-dimag = DIMAG-Import
format-dimag-help = Ein BagIt-Paket mit Steuerdatei und Protokoll. Nicht gegen das offizielle Importschema geprüft.
format-lmer-xml = LMER ohne METS
format-lmer-xml-help = Ein Paket je Repräsentation, mit dem Änderungsverlauf. Nicht gegen das offizielle LMER-Schema geprüft.
format-scope = scopeIngest
format-scope-help = Eine jar-Datei je Objekt, mit PREMIS 2.1. Sie beschreibt nur die Dateien und ihre Ereignisse.
not-unique = Denselben Wert hat schon „{ $other }“. Er darf nur einmal vorkommen.
heading-not-unique = Wert kommt mehrfach vor
value-not-carried = Das Format { $format } hat für diesen Wert keinen Platz. Er bleibt im Projekt, fehlt aber im Paket.
heading-value-not-carried = Wert wird nicht exportiert
only-documented = Die Steuerdatei hat für diesen Wert kein Element. Er steht in einer Dokumentationsdatei, nicht im Feld von DIMAG.
heading-only-documented = Wert steht nur in der Dokumentation
advised = Das Format { $format } sieht diese Angabe vor. Ohne sie müssen Sie das Paket vor dem Import ergänzen.
heading-advised = Empfohlene Angabe fehlt
unlisted-archives = { $count ->
        [one] Eine Containerdatei ist beschädigt und hat
       *[other] Mehrere Containerdateien sind beschädigt und haben
    } keine structMD-Datei: { $first }{ $count ->
        [one] .
       *[other] , und weitere.
    }

## The register, and the life cycle

format-kost = KOST
format-kost-help = Ein BagIt-Paket für den ganzen Baum, mit PREMIS 1.1 nach dem Data Dictionary der KOST.
format-dla = DLA Marbach
format-dla-help = Ein BagIt-Paket je Werk der Netzliteratur, mit MODS und PREMIS 2.3, ohne Ereignisse.
command-register = Verzeichnis
command-new-bitstream = Neuer Bitstream
command-enter-event = Ereignis festhalten
command-record-migration = Migration festhalten …
new-bitstream = Neuer Bitstream
new-agent = Neuer Akteur
new-event = Neues Ereignis für die Auswahl im Baum
new-environment = Neue Umgebung
new-rights = Neue Rechteangabe
records-agent = Akteure
records-event = Ereignisse
records-environment = Umgebungen
records-rights = Rechteangaben
no-records-agent = Personen, Stellen und Programme, die an Ereignissen beteiligt sind.
no-records-event = Was Sie selbst festhalten, etwa eine Virenprüfung.
no-records-environment = Software und Hardware, einmal beschrieben für viele Dateien.
no-records-rights = Eine Erlaubnis, einmal beschrieben für viele Einträge.
register-empty = Hier stehen Angaben, die mehrere Einträge teilen. Legen Sie links mit + die erste an.
record-uses = Verwendet in { $count } { $count ->
        [one] Eintrag
       *[other] Einträgen
    }.
event-concerns = Betrifft { $count } { $count ->
        [one] Eintrag
       *[other] Einträge
    } im Baum.
delete-record = Aus dem Verzeichnis löschen
edit-event = Bearbeiten
record-in-use = Darauf { $count ->
        [one] verweist noch ein Eintrag
       *[other] verweisen noch andere Einträge
    }. Solange das so ist, bleibt er im Verzeichnis.
beside-shared = Dieser Wert gilt nicht, solange ein Eintrag aus dem Verzeichnis gewählt ist. Entfernen Sie eines von beiden.
heading-beside-shared = Eigener Wert neben einem Verweis
migration-recorded = Ergänzen Sie hier, wie migriert wurde.
nothing-migrated = In { $path } liegt keine Datei, die das Projekt noch nicht hat. Wählen Sie den Ordner mit dem Ergebnis der Migration.
no-such-vocabulary = Das Feld „{ $key }“ nennt ein unbekanntes Vokabular. Es gibt: { $known }.
earlier-version = Frühere Version { $number }
version-superseded = abgelöst am { $time } von { $user }
changed-to = In der nächsten Version: { $value }
marked-for-deletion = { $count } { $count ->
        [one] Eintrag ist
       *[other] Einträge sind
    } als „zu löschen“ vorgemerkt. Erneutes Löschen entfernt die Dateien aus dem Projekt.
data-deleted = Die Dateien von { $count } { $count ->
        [one] Eintrag
       *[other] Einträgen
    } sind aus dem Projekt entfernt. Erneutes Löschen entfernt auch die Beschreibung.
is-closed = Abgeschlossen. Eine Änderung beginnt eine neue Version.
is-emptied = Status „Primärdaten gelöscht“. Nur die Beschreibung soll bleiben.
is-later-version = Version { $number }, in Bearbeitung. Frühere Versionen stehen am Ende des Formulars.
to-be-deleted = Der Eintrag ist zum Löschen vorgemerkt. Bis dahin wird er mit seinen Dateien exportiert.
heading-to-be-deleted = Zum Löschen vorgemerkt
not-deleted = Dieser Status trifft nicht zu, denn die Daten sind noch da. Wählen Sie „Zu löschen“ und dann den Befehl Löschen.
heading-not-deleted = Status widerspricht dem Inhalt
before-start = Das Ende liegt vor dem Beginn.
heading-before-start = Ende vor dem Beginn
beyond-file = Der Bitstream reicht über das Ende der Datei hinaus. Sie hat { $size } Byte.
heading-beyond-file = Bitstream liegt außerhalb der Datei
migration-folder = Ordner mit dem Ergebnis der Migration von „{ $source }“
unknown-property = Die Angabe „{ $name }“ gibt es nicht. Möglich sind: { $known }.
unknown-setting = Der Wert „{ $name }“ ist hier nicht erlaubt. Möglich sind: { $known }.
