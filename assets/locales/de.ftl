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
    } geschrieben und { $check ->
        [medium] geprüft
       *[cache] noch einmal verglichen, womöglich aus dem Zwischenspeicher des Systems
    } ({ $files }): { $path }
export-validated = Gegen Ihre Schemas validiert: { $count } { $count ->
        [one] Dokument
       *[other] Dokumente
    }.
export-not-validated = Nicht validiert, da ein brauchbares Schema fehlt: { $parts }.
values-set = In { $count } { $count ->
        [one] Eintrag
       *[other] Einträgen
    } gesetzt.
stored-in-doubt = { $key } ist gespeichert, aber so nicht exportierbar: { $problem }
deleted = { $count ->
        [one] Eintrag
       *[other] { $count } Einträge
    } gelöscht. Die abgelieferten Dateien bleiben unberührt.
undo-hint = Strg+Z macht es rückgängig.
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
stage-comparing = Vergleich mit der Prüfsummenliste
stage-examining = Inhalte untersuchen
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
    } mit anderen Programmen untersucht.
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
export-invalid = Nicht exportiert: „{ $document }“ verstößt in Zeile { $line } gegen Ihr Schema: { $detail }
target-not-empty = Das Ziel „{ $path }“ gibt es schon, und es ist nicht leer oder kein passender Ort. Bitte wählen Sie einen neuen Namen.
target-in-source = Das Ziel „{ $path }“ liegt in der Ablieferung „{ $source }“, in die Konvolut nie schreibt. Bitte wählen Sie einen anderen Ordner.
source-missing = Die Datei „{ $path }“ fehlt. Ist das Laufwerk angeschlossen? Wurde ihr Ordner verschoben, hilft „Datei › Verschobene Ablieferung wiederfinden“.
source-changed = Die Datei „{ $path }“ hat sich seit der Übernahme geändert: Ihre Prüfsumme stimmt nicht mehr. Stellen Sie sie wieder her, oder fügen Sie den Ordner erneut hinzu und übernehmen Sie die Änderung.
read-back-differs = „{ $path }“ kam anders vom Laufwerk zurück, als es geschrieben wurde. Das Ziellaufwerk ist möglicherweise defekt.
no-window = Das Fenster lässt sich nicht öffnen ({ $detail }). Es braucht einen Bildschirm und einen Grafiktreiber mit Vulkan oder OpenGL. Unter Debian und Ubuntu genügen die Pakete mesa-vulkan-drivers, libgl1-mesa-dri, libegl1 und libxkbcommon-x11-0; unter Windows installieren Sie den Treiber der Grafikkarte. „konvolut --help“ nennt, was ohne Fenster geht.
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
omitted-placeholder = Die Datei liegt nur in der Cloud oder auf Band. Holen Sie sie im Explorer auf diesen Rechner, und fügen Sie den Ordner erneut hinzu
omitted-in-use = Ein anderes Programm hält die Datei geöffnet. Schließen Sie es, und fügen Sie den Ordner erneut hinzu
omitted-system-file = Systemdateien wurden auf Wunsch ausgelassen
omitted-project-file = Das ist die Projektdatei selbst
not-carried = Dieser Eintrag hat keine Dateien. Das Format { $format } schreibt nur Repräsentationen mit Dateien; seine Beschreibung fehlt daher im Export.
heading-not-carried = Eintrag ohne Dateien wird nicht exportiert
nothing-to-export = Das Projekt hat keine Dateien, und das Format { $format } braucht mindestens eine.
all-discarded = Alles ist kassiert; das Paket wäre leer.
heading-nothing-to-export = Nichts zu exportieren
heading-all-discarded = Alles ist kassiert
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
list-unread = Die Datei sieht aus wie eine Prüfsummenliste, aber Konvolut kann diese Art nicht lesen. Es wurde nichts verglichen. Bitten Sie um eine Liste mit Pfad und MD5 oder SHA-256, etwa als CSV.
heading-list-unread = Prüfsummenliste nicht verglichen
list-omits-files = { $count ->
        [one] Eine Datei
       *[other] { $count } Dateien
    } desselben Ordners nennt die Liste nicht. Dafür gibt es keine mitgelieferte Prüfsumme aus dieser Liste.
heading-list-omits-files = Prüfsummenliste nennt nicht alle Dateien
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
command-licenses = Lizenzen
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
drop-here = Loslassen zum Öffnen oder Hinzufügen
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
several-selected = { $count } Einträge sind ausgewählt. Was Sie hier eingeben, gilt für alle; unberührte Felder bleiben, wie sie sind.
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
export-validate = Gegen die Schemas aus den Einstellungen validieren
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
first-matches = Bisher { $count } Treffer, sucht weiter
renewing-findings = Befunde werden erneuert, bisher { $count } Dateien …
findings-outdated = Die Befunde werden erneuert. Die Liste zeigt noch den Stand vor Ihrer letzten Änderung.
still-summing = Die Dateien werden ausgewertet, bisher { $count } …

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
help-check = Ein Projekt oder Paket prüfen und jede Datei mit ihrer Prüfsumme vergleichen
help-check-format = Auch prüfen, was dieses Format verlangt
help-check-quick = Im Projekt nur Vorhandensein und Größe der Dateien prüfen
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
help-examine-again = Auch Dateien, die schon untersucht wurden
help-examine = In die Dateien sehen: Verschlüsselung, Schäden, Text und Metadaten; auch mit MediaInfo und JHOVE, wo sie installiert sind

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
format-ech = eCH-0160
format-ech-help = Ein SIP vom Typ FILES für Schweizer Archive, Version 1.2. Dateinamen werden angepasst.
format-eark = E-ARK
format-eark-help = Ein SIP 2.2 je Objekt für europäische Repositorien, mit EAD und PREMIS.
format-ead = EAD(DDB)
format-ead-help = Findbücher und Tektonik für das Archivportal-D. Ohne Dateien, Gesperrtes und Internes.
exported-finding-aids = Tektonik und { $count ->
        [0] kein Findbuch
        [one] ein Findbuch
       *[other] { $count } Findbücher
    } geschrieben: { $path }
ech-schemas-missing = Ein Paket nach eCH-0160 muss die 14 Schemas der Version 1.2 (schemaVersion 5.0) enthalten: { $files }. Der Verein eCH veröffentlicht sie als Beilage zum Standard auf ech.ch. Legen Sie sie in Ihren Schema-Ordner (Einstellungen, oder --schemas), oder importieren Sie ein SIP dieser Version. Ältere Schemas genügen nicht.
export-lacks-schemas = Die Schemas von eCH-0160 fehlen noch.
no-message-to-answer = Das Projekt enthält keine Anbietung (0501) und keine Abgabe (0503) in xdomea. Importieren Sie zuerst die Nachricht der Stelle.
message-not-answerable = Die Nachricht „{ $name }“ lässt sich nicht beantworten: Ihre Version ist unbekannt, ihre ProzessID fehlt, oder keines ihrer Schriftgutobjekte ist noch im Projekt.
command-answer = xdomea-Nachricht beantworten …
answer-folder = Ordner für die Antwort an die Stelle
answered-appraisal = Bewertungsverzeichnis (0502) geschrieben: { $kept } zu archivieren, { $discarded } zu vernichten, { $undecided } noch zu bewerten. { $path }
answered-confirmation = Importbestätigung (0506) geschrieben: { $imported } übernommen, { $failed } nicht übernommen. { $path }
answered-failed = Nicht übernommen ist, was eine fehlende oder veränderte Datei hat, beanstandet wurde, oder nicht alles enthält, was gesendet oder als archivwürdig bewertet wurde. Bitten Sie die Stelle, es erneut zu senden.
answered-unusable = Schriftgutobjekte mit einer verschlüsselten, beschädigten oder leeren Datei: { $count }. Klären Sie das, bevor Sie die Bestätigung senden, denn die Stelle löscht danach ihre Unterlagen.
answered-undelivered = Angeboten und als archivwürdig bewertet, aber nicht in der Abgabe: { $count }.
answered-held-back = Kassiert, aber nicht zur Vernichtung freigegeben: { $count }. Sie wurden nur durch Verschieben kassiert, oder sie enthalten bei der Stelle etwas, das nicht kassiert ist oder im Projekt fehlt, oder die Anbietung war beschädigt.
answered-incomplete = Schriftgutobjekte der Nachricht, die keine brauchbare ID haben oder inzwischen gelöscht oder zusammengeführt wurden und in der Antwort fehlen: { $count }. Was sie enthält, wird weder freigegeben noch bestätigt. Löschen und Zusammenführen lassen sich rückgängig machen.
answered-parts-missing = Fehlende Teile der Nachricht: { $count }. Solange sie nicht importiert sind, wird nichts freigegeben oder bestätigt.
help-answer = Eine xdomea-Anbietung oder -Abgabe beantworten
help-answer-out = Der Ordner für die ZIP-Datei
closed-not-published = Gesperrt. Titel und Beschreibung stehen deshalb nicht im Findbuch.
heading-closed-not-published = Gesperrtes wird nicht veröffentlicht
too-many-files = Ein Paket im Format { $format } fasst höchstens { $limit } Dateien. Teilen Sie die Ablieferung auf.
heading-too-many-files = Zu viele Dateien
package-large = Das Paket wird größer als die { $gibibytes } GiB, zu denen { $format } rät. Fragen Sie das Archiv, ob es das annimmt.
heading-package-large = Paket ist sehr groß
requirement-missing = „{ $place }“ fehlt oder ist leer. E-ARK verlangt es.
heading-requirement-missing = E-ARK: Pflichtangabe fehlt
requirement-repeated = „{ $place }“ kommt mehrmals vor. E-ARK erlaubt es nur einmal.
heading-requirement-repeated = E-ARK: Angabe ist doppelt
requirement-value = „{ $place }“ lautet „{ $value }“. E-ARK verlangt: { $wanted }
heading-requirement-value = E-ARK: Wert ist nicht erlaubt
requirement-advised = „{ $place }“ lautet „{ $value }“. E-ARK erwartet: { $wanted }
heading-requirement-advised = E-ARK: Wert ist ungewöhnlich
sip-version = Das Paket gibt an, eCH-0160 { $version } zu folgen.
heading-sip-version = Version von eCH-0160
sip-not-laid-out = Der Ordner heißt nicht wie ein SIP und enthält keine Schemas. So nimmt ihn ein Schweizer Archiv nicht an. Die Regeln für Ordner und Namen wurden nicht geprüft.
heading-sip-not-laid-out = eCH-0160: nicht als SIP verpackt
sip-name = Das Paket heißt „{ $name }“. Verlangt sind „SIP_“, das Datum und das Kürzel der Stelle, etwa SIP_20260131_ABC.
heading-sip-name = eCH-0160: Name des Pakets
sip-entry-forbidden = Das darf hier nicht liegen. Erlaubt sind nur „content“ und „header“ mit metadata.xml und den 14 Schemas in „xsd“.
heading-sip-entry-forbidden = eCH-0160: unerlaubter Eintrag
sip-entry-missing = Diese Datei muss jedem SIP beiliegen.
heading-sip-entry-missing = eCH-0160: Pflichtdatei fehlt
sip-name-characters = Der Name enthält ein unerlaubtes Zeichen, etwa einen Umlaut, „&“ oder ein Apostroph.
heading-sip-name-characters = eCH-0160: unerlaubtes Zeichen im Namen
sip-path-too-long = Der Pfad hat mit dem Namen des Pakets { $length } Zeichen. Erlaubt sind { $limit }.
heading-sip-path-too-long = eCH-0160: Pfad ist zu lang
sip-too-many-files = Das Paket enthält mehr als { $limit } Dateien.
heading-sip-too-many-files = eCH-0160: zu viele Dateien
sip-folder-full = In diesem Ordner liegen mehr als { $limit } Dateien.
heading-sip-folder-full = eCH-0160: Ordner ist sehr voll
sip-large = Das Paket ist größer als { $gibibytes } GiB.
heading-sip-large = eCH-0160: Paket ist sehr groß
sip-schemas-altered = Die beiliegenden Schemas weisen ein fehlerfreies Dokument zurück (bei „{ $element }“). Sie sind beschädigt oder verändert oder gehören zu einer anderen Version.
heading-sip-schemas-altered = eCH-0160: Schemas weichen ab
sip-prefix = Die Elemente haben ein Präfix. Verlangt ist „paket“ ohne Präfix.
heading-sip-prefix = eCH-0160: Präfix ist nicht erlaubt
sip-unlisted = Dieser Ordner steht nicht im Inhaltsverzeichnis.
heading-sip-unlisted = eCH-0160: Ordner ist nicht verzeichnet
sip-unreferenced = Kein Dossier und kein Dokument verweist auf diese Datei.
heading-sip-unreferenced = eCH-0160: Datei ohne Dossier
sip-without-content = Eine Ablieferung vom Typ FILES braucht Dateien im Ordner „content“.
heading-sip-without-content = eCH-0160: kein Inhalt
sip-without-position = Das Ordnungssystem hat keine Position.
heading-sip-without-position = eCH-0160: leeres Ordnungssystem
sip-attachment = Ein unstrukturierter Anhang ist nicht erlaubt.
heading-sip-attachment = eCH-0160: unstrukturierter Anhang
sip-date-in-future = Das Datum { $value } liegt in der Zukunft.
heading-sip-date-in-future = eCH-0160: Datum in der Zukunft
sip-dates-reversed = Der Entstehungszeitraum endet, bevor er beginnt.
heading-sip-dates-reversed = eCH-0160: Zeitraum ist verkehrt
sip-dates-outside = Der Entstehungszeitraum reicht über den des Dossiers oder der Ablieferung hinaus.
heading-sip-dates-outside = eCH-0160: Zeitraum passt nicht
sip-estimate-unexplained = Der Entstehungszeitraum ist geschätzt, und keine Anmerkung erklärt das.
heading-sip-estimate-unexplained = eCH-0160: Schätzung ohne Anmerkung
text-mended = Umlaute sind hier doppelt kodiert, etwa „Ã¤“ für „ä“. Konvolut hat sie in den Feldern berichtigt.
heading-text-mended = Umlaute wurden berichtigt
message-version-unknown = Diese Version von xdomea („{ $namespace }“) kennt Konvolut nicht. Die Nachricht wurde gelesen, lässt sich aber nicht beantworten.
heading-message-version-unknown = Unbekannte Version von xdomea
record-unknown = „{ $element }“ ist keine bekannte Art von Schriftgutobjekt und wurde nicht übernommen.
heading-record-unknown = Unbekanntes Schriftgutobjekt
record-id-unusable = Die ID „{ $id }“ ist keine UUID. Eine Antwort an die Stelle kann dieses Schriftgutobjekt nicht nennen.
heading-record-id-unusable = ID ist keine UUID
heading-message-is-part = Nachricht ist ein Teil
message-is-part = Dies ist Nachricht { $number } von { $total }. Die Antwort braucht alle und nennt es, wenn eine fehlt.
not-unique = Denselben Wert hat schon „{ $other }“. Er darf nur einmal vorkommen.
heading-not-unique = Wert kommt mehrfach vor
value-not-carried = Das Format { $format } hat für diesen Wert keinen Platz. Er bleibt im Projekt, fehlt aber im Paket.
heading-value-not-carried = Wert wird nicht exportiert
only-documented = Die Steuerdatei hat für diesen Wert kein Element. Er steht in einer Dokumentationsdatei, nicht im Feld von DIMAG.
heading-only-documented = Wert steht nur in der Dokumentation
only-in-record = Das Format { $format } hat für diesen Wert kein Element eines Standards. Er steht im Paket, aber nur Konvolut liest ihn dort.
heading-only-in-record = Wert ist nur für Konvolut lesbar
time-unknown = Das Format { $format } verlangt für jedes Ereignis mindestens den Tag.
heading-time-unknown = Zeitpunkt unbekannt
event-is-no-change = LMER protokolliert nur Ereignisse, die ein Objekt verändern. Dieses bleibt im Projekt, fehlt aber im Paket.
heading-event-is-no-change = Ereignis wird nicht exportiert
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
command-register = Stammdaten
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
delete-record = Aus den Stammdaten löschen
edit-event = Bearbeiten
record-in-use = Darauf { $count ->
        [one] verweist noch ein Eintrag
       *[other] verweisen noch andere Einträge
    }. Solange das so ist, bleibt er in den Stammdaten.
beside-shared = Dieser Wert gilt nicht, solange ein Eintrag aus den Stammdaten gewählt ist. Entfernen Sie eines von beiden.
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

## Packages

unpacks-too-large = „{ $path }“ wird entpackt größer als { $megabytes } MB und überschreitet damit die Grenze für eine Archivdatei dieser Größe. Wenn Sie der Datei vertrauen, entpacken Sie sie selbst und öffnen Sie den Ordner.
not-a-package = „{ $path }“ ist weder ein Projekt noch ein Paket. Konvolut liest Bags, METS, E-ARK, eCH-0160, xdomea, EAD, PREMIS, LMER und DIMAG, als Ordner, ZIP, JAR, TAR, tar.gz, 7z oder einzelne XML-Datei.
no-schemas = Im Ordner „{ $path }“ liegt kein XML-Schema (*.xsd).
would-overwrite = „{ $path }“ gehört zum Projekt, zu einer Ablieferung oder zum Paket und wird nicht beschrieben. Wählen Sie einen anderen Ort.
encrypted = Die Datei ist mit einem Passwort geschützt
stage-unpacking = Entpacken
stage-opening = Paket lesen
stage-validating = XML validieren
action-import = Importieren
action-sign-off = Abnahme
further-files = Weitere Dateien des Pakets
package-has-errors = Das Paket hat { $count } Fehler. „konvolut check“ nennt sie.
package-format = Format { $format }
packages = { $count } Pakete
checked-kind = Erkannt als: { $kind }
checked-presence = Vorhanden: { $present } von { $described } verzeichneten Dateien
checked-digests = Mit den Prüfsummen verglichen, die das Paket selbst nennt ({ $sources }): { $count } { $count ->
        [one] Datei
       *[other] Dateien
    }, Begleitdateien eingerechnet
checked-own-digests = Mit den Prüfsummen verglichen, die Konvolut bei der Übernahme berechnet hat: { $count } { $count ->
        [one] Datei
       *[other] Dateien
    }
checked-delivered-digests = Mit mitgelieferten Prüfsummen verglichen ({ $sources }): { $count } { $count ->
        [one] Datei
       *[other] Dateien
    }
checked-validity = Von JHOVE auf Gültigkeit untersucht: { $count } { $count ->
        [one] Datei
       *[other] Dateien
    }. Das Ergebnis steht bei jeder Datei
unchecked-before-intake = Zu { $count } { $count ->
        [one] Datei
       *[other] Dateien
    } liegt keine Prüfsumme der abgebenden Stelle vor. Eine Änderung vor der Übernahme lässt sich nicht erkennen.
unchecked-validity = Die Gültigkeit der Dateien wurde nicht geprüft, also nicht, ob etwa ein PDF den Regeln seines Formats entspricht.
package-unreadable = Kein lesbares Paket
beside-packages = Außerhalb der Pakete
batch-tally = { $faulty } von { $count } Paketen mit Fehlern
more-packages = … und { $count } weitere. Der Bericht nennt alle.
column-package = Paket
column-package-files = Dateien
column-verdict = Ergebnis
column-errors = Fehler
column-warnings = Warnungen
findings-of = Befunde: { $name }
show-in-tree = Im Baum zeigen
remembered-findings = Befunde aus importierten Paketen
remembered-findings-help = Das war an den Paketen falsch oder wurde nicht geprüft. Es bleibt eine Warnung, bis jemand es zur Kenntnis nimmt.
stands-for-more = Dasselbe gilt für { $count } weitere.
acknowledge = Zur Kenntnis nehmen
acknowledge-these = Zur Kenntnis nehmen …
acknowledge-all = Alle zur Kenntnis nehmen …
acknowledge-help = Die Warnungen verschwinden. Protokoll und Bericht halten fest, wer sie wann zur Kenntnis genommen hat.
were-acknowledged = { $count } { $count ->
        [one] Befund
       *[other] Befunde
    } zur Kenntnis genommen.
acknowledged-findings = Zur Kenntnis genommene Befunde aus Importen
acknowledged-by = { $count } { $count ->
        [one] Befund
       *[other] Befunde
    }, von { $by } am { $at }
action-acknowledge = Kenntnisnahme
checked-formats = Angegebenes Format mit dem erkannten verglichen: { $count } { $count ->
        [one] Datei
       *[other] Dateien
    }
checked-links = Wohlgeformtheit, IDs und Verweise geprüft: { $count } { $count ->
        [one] Dokument
       *[other] Dokumente
    }
checked-schemas = Gegen Schemas validiert: { $count } { $count ->
        [one] Dokument
       *[other] Dokumente
    } ({ $schemas })
checked-rules = Regeln angewandt: { $profiles }
gaps = { $count } { $count ->
        [one] Punkt
       *[other] Punkte
    } nicht geprüft
imported = „{ $name }“ importiert: { $files }. { $tally }.
unpacked-to = Die entpackten Dateien liegen in „{ $path }“ und gehören zum Projekt.
file-absent = Das importierte Paket enthielt diese Datei nicht. Lassen Sie das Paket vollständig liefern, oder löschen Sie den Eintrag.
heading-file-absent = Datei war nicht im Paket
rejected = Bei der Abnahme beanstandet: { $note }
heading-rejected = Beanstandet
help-import = Ein Paket in das Projekt übernehmen und dabei prüfen
help-any-package = Ein Ordner, eine ZIP-, JAR-, TAR-, tar.gz- oder 7z-Datei oder eine einzelne XML-Datei
help-any-subject = Eine Projektdatei (*.konvolut) oder ein Paket: Ordner, Archivdatei oder einzelne XML-Datei
help-any-schemas = Ein Ordner mit XML-Schemas. Er wird gemerkt; „none“ vergisst ihn
help-export-schemas = Ein Ordner mit XML-Schemas. Verstößt ein Dokument gegen sie, wird nichts exportiert
help-import-into = Die Struktur, die das Paket aufnimmt

## Flaws of packages

archive-damaged = Die Archivdatei ist beschädigt oder unvollständig. Gelesen wurde, was sich lesen ließ. Lassen Sie sie neu übertragen.
heading-archive-damaged = Archivdatei ist beschädigt
beside-damage = Die Archivdatei um alle Pakete ist an dieser Stelle beschädigt. Dem Paket können Dateien fehlen. Lassen Sie es neu liefern.
heading-beside-damage = Archivdatei ist bei diesem Paket beschädigt
xml-zeroed = Hier stehen Nullbytes statt Text, wie nach einem Fehler des Datenträgers oder der Übertragung. Der Rest wurde nicht gelesen. Lassen Sie das Dokument neu liefern.
heading-xml-zeroed = Dokument ist ganz oder teilweise genullt
digest-malformed = Die angegebene Prüfsumme ({ $algorithm }, { $list }) hat nicht die richtige Form und kann zu keiner Datei passen. Lassen Sie die Angabe berichtigen.
heading-digest-malformed = Prüfsumme ist fehlerhaft geschrieben
entry-twice = Die Archivdatei enthält denselben Namen mehrfach; nur ein Eintrag wurde gelesen. Lassen Sie das Paket neu packen.
heading-entry-twice = Name kommt in der Archivdatei doppelt vor
entry-not-read = Der Eintrag wurde nicht gelesen: { $reason }. Ein Paket sollte nur gewöhnliche Dateien enthalten.
heading-entry-not-read = Eintrag wurde nicht gelesen
path-outside = Der Pfad führt aus dem Paket hinaus und wurde nicht verfolgt. Lassen Sie das Paket berichtigen.
heading-path-outside = Pfad führt aus dem Paket hinaus
not-well-formed = Das XML ist hier fehlerhaft ({ $detail }). Was danach kommt, wurde nicht gelesen. Lassen Sie das Dokument berichtigen.
heading-not-well-formed = XML ist nicht wohlgeformt
xml-faulty = { $part ->
        [declaration] Die XML-Deklaration ist fehlerhaft oder steht nicht ganz am Anfang
        [doctype] Die DOCTYPE-Angabe ist fehlerhaft oder steht an falscher Stelle
        [comment] Ein Kommentar enthält „--“
        [instruction] Eine Verarbeitungsanweisung ist fehlerhaft
        [character] Hier steht ein Steuerzeichen, das XML nicht erlaubt
        [outside] Vor oder nach dem Wurzelelement steht Text
       *[brackets] Ein Text enthält „]]>“
    }. Konvolut hat weitergelesen; andere Programme weisen das Dokument ab. Lassen Sie es berichtigen.
heading-xml-faulty = XML verstößt gegen eine Formregel
encoding-unknown = Die Zeichenkodierung „{ $name }“ ist unbekannt. Umlaute können falsch gelesen sein. Lassen Sie das Dokument in UTF-8 liefern.
heading-encoding-unknown = Zeichenkodierung des XML ist unbekannt
encoding-differs = Das Dokument gilt als { $name }, ist hier aber anders kodiert. Konvolut hat weitergelesen; andere Programme weisen es ab. Lassen Sie es in UTF-8 liefern.
heading-encoding-differs = Zeichenkodierung des XML stimmt nicht
xml-too-dense = Das Dokument besteht aus so vielen winzigen Elementen, dass es die Speichergrenze überschreitet. Der Rest wurde nicht gelesen.
heading-xml-too-dense = XML hat zu viele Elemente
xml-cut-off = Das Dokument bricht hier ab. Vermutlich wurde es unvollständig übertragen; lassen Sie es neu liefern.
heading-xml-cut-off = Dokument ist unvollständig
xml-too-deep = Die Elemente sind tiefer als { $limit } Ebenen verschachtelt. Das überschreitet die Grenze; der Rest wurde nicht gelesen.
heading-xml-too-deep = XML ist zu tief verschachtelt
xml-too-large = Ein Element ist größer als { $limit } MB. Das überschreitet die Grenze; der Rest wurde nicht gelesen.
heading-xml-too-large = XML-Element ist zu groß
entities-too-large = Die Entitäten des Dokuments ergeben mehr als { $limit } Byte oder enthalten sich selbst. Das überschreitet die Grenze; der Rest wurde nicht gelesen.
heading-entities-too-large = Entitäten sind zu umfangreich
entity-not-read = Die Entität „{ $name }“ ist unbekannt oder verweist nach außen und wird nicht geladen. Was danach kommt, wurde nicht gelesen.
heading-entity-not-read = Entität wurde nicht geladen
duplicate-id = Die ID „{ $id }“ ist mehrfach vergeben, Verweise auf sie sind mehrdeutig. Lassen Sie das Dokument berichtigen.
heading-duplicate-id = ID ist doppelt vergeben
dangling-id = { $attribute } verweist auf „{ $id }“, doch nichts Passendes trägt diese ID. Lassen Sie das Dokument berichtigen.
heading-dangling-id = Verweis führt ins Leere
dangling-link = { $element } verweist auf „{ $id }“, doch das Paket enthält nichts mit dieser Kennung. Lassen Sie das Dokument berichtigen.
heading-dangling-link = PREMIS-Verknüpfung führt ins Leere
outside-link = { $element } verweist auf „{ $id }“, das im Paket nicht beschrieben ist. Klären Sie, ob es anderswo nachgewiesen ist.
heading-outside-link = PREMIS-Verknüpfung zeigt aus dem Paket hinaus
schema-violation = Beim Element „{ $element }“ { $rule ->
        [content] stimmen Stelle oder Inhalt nicht mit dem Schema überein
        [attribute] steht ein Attribut, das das Schema nicht erlaubt
        [missing] fehlt ein Attribut, das das Schema verlangt
        [value] steht ein Wert, den das Schema nicht erlaubt
       *[other] ist das Schema verletzt
    }. Geben Sie dem Ersteller diese Meldung weiter: { $detail }
heading-schema-violation = Verstößt gegen das Schema
outdated = „{ $value }“ ist veraltet oder weicht vom Profil ab. Es wurde trotzdem gelesen; ein Export schreibt die gültige Form.
heading-outdated = Veraltete Schreibweise
element-missing = Das Pflichtelement „{ $element }“ fehlt. Das Profil des Pakets verlangt es.
heading-element-missing = Pflichtelement fehlt
element-forbidden = Die KOST lässt „{ $element }“ nicht zu: Ihre Archive übernehmen nichts Verschlüsseltes und nichts Signiertes.
heading-element-forbidden = Element nicht zugelassen
element-unwelcome = Das Paket enthält „{ $element }“. Gelten dafür die Regeln der KOST, ist das ein Fehler: Ihre Archive übernehmen nichts Verschlüsseltes und nichts Signiertes.
heading-element-unwelcome = Verschlüsselt oder signiert
file-count-differs = „numberOfFiles“ nennt { $declared }, das Dokument beschreibt aber { $files }.
heading-file-count-differs = Anzahl der Dateien stimmt nicht
event-time-unread = „{ $value }“ ist als Zeitpunkt eines Ereignisses nicht lesbar. Er gilt als unbekannt. Nach einem Import können Sie ihn in den Stammdaten nachtragen.
heading-event-time-unread = Zeitpunkt eines Ereignisses nicht lesbar
event-time-missing = Ein Ereignis nennt keinen Zeitpunkt. Nach einem Import können Sie ihn in den Stammdaten nachtragen.
heading-event-time-missing = Ereignis ohne Zeitpunkt
file-deleted = Das Paket verzeichnet diese Datei als gelöscht. Ein Import übernimmt nur ihre Ereignisse.
heading-file-deleted = Als gelöscht verzeichnet
absent = Die Datei ist verzeichnet, liegt aber nicht im Paket. Lassen Sie sie nachliefern.
heading-absent = Datei fehlt
renamed = Die Datei liegt unter einem anderen Namen im Paket, mit unverändertem Inhalt: „{ $found }“. Lassen Sie den Namen oder die Liste berichtigen.
heading-renamed = Datei wurde umbenannt
companion = Die Datei begleitet das Paket, steht aber nicht in seiner Beschreibung. Das ist bei solchen Dateien üblich. Ein Import übernimmt sie.
heading-companion = Begleitdatei ohne Eintrag
package-empty = Das liegt zwischen den Paketen, hat aber keinen Inhalt. Fragen Sie nach, ob hier ein Paket fehlt.
heading-package-empty = Paket ist leer
absent-from-lone-xml = Die Datei liegt nicht neben dem Dokument. Öffnen Sie das ganze Paket, um sie zu prüfen.
heading-absent-from-lone-xml = Datei liegt nicht bei
not-fetched = Die Datei fehlt und soll laut fetch.txt aus dem Netz geladen werden. Konvolut lädt nichts; lassen Sie den Bag vervollständigen.
heading-not-fetched = Datei müsste erst geladen werden
unreadable = Die Datei lässt sich nicht lesen: { $cause }.
heading-unreadable = Datei ist nicht lesbar
name-differs = Unter diesem Pfad liegt keine Datei; geprüft wurde „{ $found }“. Andere Programme finden sie vielleicht nicht.
heading-name-differs = Datei liegt unter anderer Schreibweise
digest-differs = Der Inhalt passt nicht zur Prüfsumme ({ $algorithm }, { $list }). Lassen Sie die Datei neu liefern.
heading-digest-differs = Prüfsumme stimmt nicht
line-ends-differ = Die Prüfsumme ({ $algorithm }, { $list }) passt nur mit anderen Zeilenenden. Die Datei wurde wohl beim Übertragen umgewandelt; lassen Sie sie unverändert liefern.
heading-line-ends-differ = Prüfsumme stimmt nicht: Zeilenenden geändert
digests-disagree = Das Paket nennt für die Datei verschiedene Prüfsummen ({ $algorithm }). Klären Sie, ob sie sich bei der Übernahme geändert hat.
heading-digests-disagree = Prüfsummen widersprechen sich
size-differs = Angegeben sind { $declared } Byte, die Datei hat { $size }. Lassen Sie Datei oder Angabe berichtigen.
heading-size-differs = Größe stimmt nicht
format-differs = Angegeben ist { $declared }, erkannt wurde { $identified }. Sehen Sie sich die Datei an.
heading-format-differs = Format weicht von der Angabe ab
unlisted = Die Datei liegt im Paket, steht aber nicht in { $list }. Klären Sie, ob sie dazugehört.
heading-unlisted = Datei ist nicht verzeichnet
stray = Die Datei wurde mitgeliefert, gehört aber zu keiner Beschreibung. Ein Import übernimmt sie nicht.
heading-stray = Beiliegende Datei
only-in-manifest = Die Datei steht im Manifest des Bags und wurde geprüft, die Metadaten nennen sie aber nicht. Bei Protokollen ist das üblich.
heading-only-in-manifest = Nur im Manifest verzeichnet
unplaced = Die Datei ist verzeichnet, aber keiner Einheit zugeordnet. Sie steht in einem eigenen Objekt.
heading-unplaced = Datei ist keiner Einheit zugeordnet
metadata-not-kept = Diese Metadatendatei ist weder XML noch kurzer Text. Sie wird geprüft, aber nicht angezeigt und nicht importiert.
heading-metadata-not-kept = Metadatendatei wird nicht übernommen
packaging-left-out = { $count } Dateien aus „header“ gehören zur Verpackung. Sie wurden geprüft, aber nicht importiert.
heading-packaging-left-out = Verpackung nicht importiert
bag-declaration-missing = Die Datei bagit.txt fehlt. Lassen Sie den Bag neu erstellen.
heading-bag-declaration-missing = bagit.txt fehlt
bag-declaration-faulty = bagit.txt muss aus genau den Zeilen „BagIt-Version: M.N“ und „Tag-File-Character-Encoding: …“ bestehen, in UTF-8 ohne Byte-Order-Mark. Lassen Sie die Datei berichtigen.
heading-bag-declaration-faulty = bagit.txt ist fehlerhaft
bag-version-unknown = Die BagIt-Version { $version } ist unbekannt. Geprüft wurde nach der nächstliegenden.
heading-bag-version-unknown = Unbekannte BagIt-Version
bag-encoding-unknown = Die Zeichenkodierung „{ $name }“ ist unbekannt. Lassen Sie bagit.txt berichtigen.
heading-bag-encoding-unknown = Unbekannte Zeichenkodierung
bag-without-data = Dem Bag fehlt der Ordner „data“. Lassen Sie ihn neu liefern.
heading-bag-without-data = Ordner „data“ fehlt
bag-without-manifest = Der Bag hat kein Manifest, sein Inhalt lässt sich nicht prüfen. Lassen Sie ihn neu erstellen.
heading-bag-without-manifest = Manifest fehlt
bag-line-faulty = Die Zeile hat nicht die Form, die BagIt verlangt, und wurde übergangen. Lassen Sie sie berichtigen.
heading-bag-line-faulty = Zeile ist nicht lesbar
bag-line-unusual = Pfade in diesem Manifest beginnen mit „*“ oder „./“. Strengere Programme lehnen das ab.
heading-bag-line-unusual = Unübliche Pfade im Manifest
bag-lists-twice = Das Manifest nennt die Datei mehrfach. Lassen Sie den Bag neu erstellen.
heading-bag-lists-twice = Datei steht doppelt im Manifest
bag-repeats-line = Das Manifest nennt die Datei mehrfach mit derselben Prüfsumme. Seit BagIt 1.0 ist das nicht mehr erlaubt.
heading-bag-repeats-line = Zeile im Manifest wiederholt sich
bag-path-misplaced = Ein Manifest darf nur Dateien in „data“ nennen, ein Tag-Manifest nur Dateien außerhalb. Lassen Sie den Bag neu erstellen.
heading-bag-path-misplaced = Datei steht im falschen Manifest
bag-oxum-differs = Die Bag nennt ihren Umfang selbst: Dateien { $declared_files }, Bytes { $declared_bytes }. Vorgefunden: Dateien { $files }, Bytes { $bytes }. Klären Sie, was fehlt, hinzukam oder geändert wurde.
bag-tag-manifest-incomplete = Diese Liste muss auch die Prüfsumme von { $manifest } nennen. So bliebe eine Änderung daran unbemerkt. Lassen Sie die Bag neu erstellen.
heading-bag-tag-manifest-incomplete = Tag-Manifest ist unvollständig
bag-fetch-unlisted = Die Datei fehlt, steht in fetch.txt zum Herunterladen und hat nicht in jedem Manifest eine Prüfsumme. Lassen Sie die Bag vollständig liefern.
heading-bag-fetch-unlisted = Datei aus fetch.txt fehlt im Manifest
document-is-content = Dieses METS- oder EAD-Dokument gehört zum Inhalt des Pakets. Was es selbst aussagt, wurde nicht geprüft. Öffnen Sie es bei Bedarf einzeln.
heading-document-is-content = Dokument im Inhalt: nicht geprüft
document-without-files = Keine der Dateien, die dieses weitere METS-Dokument nennt, liegt an ihrem Ort. Nur sein XML wurde geprüft. Klären Sie, ob die Dateien fehlen.
heading-document-without-files = Weiteres METS: Dateien nicht gefunden
checksums-not-compared = Die Datei enthält offenbar Prüfsummen, die nicht verglichen wurden: Sie gehört zum Inhalt, ihre Art ist unbekannt, oder ihre Dateien liegen nicht hier.
heading-checksums-not-compared = Prüfsummenliste: nicht verglichen
lines-not-compared = { $count ->
        [one] Eine Zeile dieser Prüfsummenliste war
       *[other] { $count } Zeilen dieser Prüfsummenliste waren
    } nicht lesbar. Die übrigen wurden verglichen.
heading-lines-not-compared = Prüfsummenliste: unlesbare Zeilen
heading-bag-oxum-differs = Umfang des Bags stimmt nicht
no-checksum = Das Paket nennt für die Datei keine Prüfsumme. Ob sie unverändert ist, lässt sich nicht sagen.
heading-no-checksum = Inhalt: keine Prüfsumme
algorithm-unknown = Das Prüfsummenverfahren „{ $name }“ kennt Konvolut nicht; diese Prüfsumme wurde nicht verglichen.
heading-algorithm-unknown = Inhalt: unbekanntes Verfahren
remote = Die Datei liegt nicht als eigene Datei im Paket, sondern unter einer Adresse oder in einer anderen Datei. Konvolut ruft keine Adressen ab.
heading-remote = Inhalt: Datei liegt anderswo
no-schema = Es liegt kein Schema vor für { $namespace ->
        [none] Elemente ohne Namensraum
       *[other] { $namespace }
    }. Wählen Sie in den Einstellungen einen Ordner mit Schemas (--schemas).
heading-no-schema = XML-Schema: keines vorhanden
schema-unusable = Die Validierung ließ sich nicht durchführen ({ $detail }). Wählen Sie in den Einstellungen einen Ordner mit vollständigen Schemas (--schemas).
heading-schema-unusable = XML-Schema: nicht verwendbar
surroundings-not-searched = Geöffnet wurde nur ein Dokument. Öffnen Sie den ganzen Ordner, um nach nicht verzeichneten Dateien zu suchen.
heading-surroundings-not-searched = Überzählige Dateien: nicht gesucht
no-profile = Das Paket folgt keinem Profil, das Konvolut kennt; Pflichtfelder wurden nicht geprüft. Sie können ein Format wählen, dessen Regeln gelten sollen (--format).
heading-no-profile = Pflichtfelder: kein Profil
profile-unusable = Ein Profil, das das Paket nennt, lässt sich nicht laden. Seine Werte sind erhalten, seine Regeln wurden nicht geprüft.
heading-profile-unusable = Pflichtfelder: Profil nicht lesbar
formats-not-compared = Für { $count } { $count ->
        [one] Datei
       *[other] Dateien
    } gibt das Paket kein Format an, das sich vergleichen ließe.
heading-formats-not-compared = Formate: keine Angabe
content-not-read = Keine der verzeichneten Dateien liegt bei. Geprüft wurde nur das XML.
heading-content-not-read = Inhalt: keine Dateien vorhanden
undescribed = Die Datei liegt zwischen den Paketen, und Konvolut findet keine Beschreibung dazu. Vielleicht ist es ein Paket in einem unbekannten Format, oder seine Beschreibung fehlt. Fragen Sie bei der abgebenden Stelle nach.
heading-undescribed = Paket ohne lesbare Beschreibung
copy-absent = Für die Datei ist dieser weitere Ort genannt, doch dort liegt sie nicht. Die erste Kopie ist vorhanden.
heading-copy-absent = Weitere Kopie fehlt
event-failed = Das Paket verzeichnet ein fehlgeschlagenes Ereignis: { $event }. Lesen Sie im Protokoll des Eintrags nach.
heading-event-failed = Fehlgeschlagenes Ereignis
size-unreadable = Die Größe „{ $value }“ ist keine Zahl von Bytes und wurde nicht verglichen.
heading-size-unreadable = Größe nicht lesbar
unknown-compression = Das Packverfahren kennt Konvolut nicht. Entpacken Sie die Datei selbst und öffnen Sie den Ordner
split-archive = Sie ist ein Teil eines mehrteiligen Archivs. Entpacken Sie es selbst, und öffnen Sie den Ordner
compared-as-stored = Für ein Projekt zählen die Prüfsummen der Aufnahme; seine Dateien werden nicht neu gelesen.

## Review

not-yet-read = „{ $path }“ ist noch nicht eingelesen und lässt sich nicht vergleichen. Warten Sie, bis alle Prüfsummen berechnet sind.
command-open-package = Paket prüfen …
start-open-package = Ein SIP, AIP oder einen Bag öffnen, ohne etwas zu ändern. Oder einfach hierher ziehen.
command-import-package = Paket importieren …
command-import-into-new = In neues Projekt importieren …
command-save-report = Bericht speichern …
command-accept = Abnehmen …
command-reject = Beanstanden …
command-overview = Übersicht
contents = Inhalt
read-only-package = Paket, nur lesend geöffnet
opening = Paket wird geprüft
importing = Paket wird importiert
reporting = Bericht wird erstellt
comparing = Dateien werden verglichen
pick-folder = Ordner
pick-folder-help = Ein entpacktes Paket oder eine Ablieferung.
pick-file = Datei
pick-file-help = ZIP, JAR, TAR, tar.gz, 7z oder eine einzelne XML-Datei.
picker-name = Dateiname
picker-save = Speichern
dropped-review = Als Paket prüfen
dropped-review-help = Nur ansehen. Das Projekt wird geschlossen und bleibt, wie es ist.
dropped-import = In das Projekt importieren
dropped-import-help = Mit Gliederung, Beschreibung und Ereignissen des Pakets.
dropped-add = Als gewöhnliche Dateien hinzufügen
dropped-add-help = Ohne zu entpacken und ohne die Metadaten zu lesen.
dropped-sheet = Als Abgabeliste oder Tabelle einlesen
dropped-sheet-help = Ihre Werte kommen in die Beschreibung. Sie sehen jede Änderung vorher.
dropped-file = Als Datei hinzufügen
dropped-file-help = Sie gehört dann zur Ablieferung.
verdict-errors = Es wurden Fehler gefunden
verdict-unread = Keine Fehler, aber Inhalt nicht vollständig geprüft
verdict-warnings = Keine Fehler, aber Warnungen
verdict-with-gaps = Keine Fehler in dem, was geprüft wurde
verdict-sound = Keine Fehler
what-was-checked = Geprüft
what-was-not-checked = Nicht geprüft
checked-description = Beschreibung: Pflichtfelder, Werte und Verweise
rules-of = Regeln des Formats
rules-recognised = Wie erkannt
review-again = Erneut prüfen
places = { $count } { $count ->
        [one] Stelle
       *[other] Stellen
    }
last-import = Import von „{ $name }“
source-xml = XML-Quelle
source-pieces = { $count } { $count ->
        [one] Abschnitt
       *[other] Abschnitte
    }
copy = Kopieren
schemas = XML-Schemas
schemas-help = Ein Ordner mit den Schemas (*.xsd) Ihres Archivs, etwa METS, PREMIS und eCH-0160. Pakete werden dagegen validiert, und gegen die Schemas, die sie mitbringen.
schemas-choose = Schema-Ordner wählen …
schemas-forget = Nicht mehr verwenden
matches = { $count } Treffer
clear-filter = Filter aufheben
overview-help = Ein Klick auf eine Zahl, ein Format, eine Fläche oder ein Jahr zeigt diese Dateien im Baum.
overview-empty = Es sind keine Dateien vorhanden, die sich auswerten ließen.
by-format = Nach Format
by-size = Nach Größe
by-year = Dateien nach Jahr der letzten Änderung
column-format = Format
column-files = Dateien
column-size = Umfang
count-objects = { $count ->
        [one] Objekt
       *[other] Objekte
    }
count-duplicates = { $count ->
        [one] Dublette
       *[other] Dubletten
    }
count-empty = { $count ->
        [one] Leere Datei
       *[other] Leere Dateien
    }
count-unidentified = Nicht erkannt
count-absent = Nicht im Paket
smaller-ones = Kleinere
report = Prüfbericht
report-written = Der Bericht steht in „{ $path }“.
comparison = Ablieferung und Ingest-Ergebnis vergleichen
comparison-help = Nach Prüfsumme und Pfad. Die andere Seite kann ein Ordner, ein Paket oder ein Projekt sein.
compare-with-delivery = Mit der Ablieferung vergleichen …
compare-with-result = Mit dem Ingest-Ergebnis vergleichen …
fate-same = Gleich
fate-renamed = Umbenannt
fate-changed = Verändert
fate-missing = Fehlt
fate-added = Hinzugekommen
sign-off = Abnahme
sample = Stichprobe
sample-size = Umfang der Stichprobe
sample-help = Ziehen Sie eine Zufallsstichprobe und gehen Sie sie im Baum durch: F7 nimmt einen Eintrag ab, F8 beanstandet ihn.
sample-help-package = Der Baum zeigt dann nur die gezogenen Einträge. Um sie abzunehmen oder zu beanstanden, importieren Sie das Paket in ein Projekt.
draw-file = Dateien ziehen
draw-object = Objekte ziehen
sign-off-counts = { $accepted } abgenommen, { $rejected } beanstandet
show-accepted = Abgenommene zeigen
show-rejected = Beanstandete zeigen
accepted-by = Abgenommen von { $by } am { $at }
accepted-despite-errors-by = Trotz { $count } { $count ->
        [one] Fehler
       *[other] Fehlern
    } abgenommen von { $by } am { $at }
accepting-errors = Hier { $count ->
        [one] ist noch ein Fehler
       *[other] sind noch { $count } Fehler
    } offen. Die Abnahme vermerkt das.
sign-off-help-review = Das Paket bleibt unverändert. Die Entscheidung steht mit Ihrem Namen und der Zeit im Bericht, der gleich gespeichert wird.
decision-not-saved = Eine Entscheidung steht noch in keinem Bericht. Speichern Sie ihn, sonst geht sie beim Schließen verloren.
not-signed-off = Noch nicht abgenommen
signature-line = Entscheidung, Datum, Name und Unterschrift
whole-not-signed-off = Über das Ganze ist noch nicht entschieden.
changed-since-sign-off = Das Projekt wurde seitdem geändert. Die Entscheidung gilt für den damaligen Stand.
report-is-signed = „{ $path }“ ist ein Bericht mit einer Entscheidung, die nirgends sonst steht. Er wird nicht ersetzt; wählen Sie einen anderen Namen.
read-in = Die Dateien wurden hier gelesen: { $folders }
rejected-by = Beanstandet von { $by } am { $at }
accept = Abnehmen
reject = Beanstanden
accept-title = { $count ->
        [one] Eintrag
       *[other] { $count } Einträge
    } abnehmen
accept-named = „{ $name }“ abnehmen
reject-named = „{ $name }“ beanstanden
reject-title = { $count ->
        [one] Eintrag
       *[other] { $count } Einträge
    } beanstanden
accept-note = Bemerkung, falls gewünscht
reject-note = Grund der Beanstandung
sign-off-help = Die Entscheidung wird mit Ihrem Namen und der Zeit als Ereignis festgehalten.
were-accepted = { $count } { $count ->
        [one] Eintrag
       *[other] Einträge
    } abgenommen.
were-rejected = { $count } { $count ->
        [one] Eintrag
       *[other] Einträge
    } beanstandet.
help-report = Einen druckbaren Prüfbericht als eine HTML-Datei schreiben
help-report-out = Die Datei des Berichts. Ein früherer Bericht wird ersetzt
help-report-format = Auch prüfen, was dieses Format verlangt
help-report-accept = Das Ganze abnehmen; der Bericht beginnt damit
help-report-reject = Das Ganze beanstanden; braucht --note
help-report-note = Eine Bemerkung oder der Grund
help-compare = Eine Ablieferung nach Prüfsumme und Pfad mit ihrem Ingest-Ergebnis vergleichen
help-compare-delivery = Die Ablieferung: Ordner, Paket oder Projekt
help-compare-result = Das Ergebnis: Ordner, Paket oder Projekt
help-sign = Einträge abnehmen oder beanstanden
help-sign-node = Die IDs der Einträge
help-sign-accept = Abnehmen
help-sign-reject = Beanstanden; verlangt --note
help-sign-note = Bemerkung oder Grund
help-acknowledge = Befunde aus importierten Paketen zur Kenntnis nehmen
help-acknowledge-code = Nur die Befunde mit diesem Code
help-acknowledge-note = Eine Bemerkung für das Protokoll
help-sample = Eine Zufallsstichprobe ziehen
help-sample-size = Wie viele Einträge
help-sample-kind = Die Art der Einträge
help-sample-seed = Derselbe Text zieht dieselbe Stichprobe
findings-elsewhere = Die Fehler in oder unter diesem Eintrag stehen unter „Prüfen“.
no-package-findings = Zu diesem Eintrag ist kein Befund aufgeführt.
only-a-title = Außer dem Titel gibt es zu diesem Eintrag keine Angaben.
count-files = { $count ->
        [one] Datei
       *[other] Dateien
    }

## Dates and closure periods

ambiguous-period = „{ $value }“ lässt sich auf zwei Arten lesen. Schreiben Sie es eindeutig, etwa 3.4.1950, 12.1905 oder 1905-1912.
heading-ambiguous-period = Datum ist mehrdeutig
period-unread = „{ $value }“ lässt sich nicht als Datum lesen. Der Text bleibt erhalten, zählt aber nicht für Suche und Sperrfrist. Üblich sind 1950-1965, 20.07.1940, um 1903 oder o. D.
heading-period-unread = Datum ist nicht lesbar
closure-unread = Die Angabe lässt sich nicht als Jahr oder Tag lesen. Der Eintrag gilt deshalb als gesperrt.
heading-closure-unread = Nicht lesbar, gilt als gesperrt
closure-doubtful = „{ $value }“ ist kein eindeutiges Fristende. Der Eintrag gilt deshalb als gesperrt. Ist { $likely } gemeint?
heading-closure-doubtful = Nicht eindeutig, gilt als gesperrt
closure-is-duration = „{ $value }“ meint wohl eine Frist von { $years } Jahren. Der Eintrag gilt als gesperrt, bis hier das Jahr steht, in dem sie endet.
heading-closure-is-duration = Eine Dauer statt eines Endes, gilt als gesperrt
closure-counts-years = „{ $value }“ meint wohl { $years } Jahre ab dem Ende der Laufzeit, also bis { $likely }. Der Eintrag gilt als gesperrt, bis hier das Fristende steht.
heading-closure-counts-years = Jahre statt eines Endes, gilt als gesperrt
closure-before-dates = „{ $value }“ liegt vor den Unterlagen selbst, deren Laufzeit mindestens bis { $last_year } reicht. Der Eintrag gilt deshalb als gesperrt. Ist { $likely } gemeint?
settled-before-dates = Dieses Ende liegt vor der Laufzeit von „{ $title }“. Prüfen Sie das Jahr, oder wählen Sie „Frei“.
heading-closure-before-dates = Endet vor der Laufzeit, gilt als gesperrt
closure-rule-unused = Kein Objekt hat die Kategorie „{ $category }“. Ihre Regel sperrt also nichts.
heading-closure-rule-unused = Die Regel sperrt nichts
folder-not-closed = Gesperrt sind nur die Dateien, die unmittelbar im Ordner „{ $folder }“ liegen. Für seine Unterordner gilt die Sperrfrist erst, wenn sie am Ordner steht.
heading-folder-not-closed = Die Unterordner sind nicht mitgesperrt
access-unsettled = { $count ->
        [one] Eine Angabe zum Zugang ist
       *[other] { $count } Angaben zum Zugang sind
    } noch nicht geklärt. Bis dahin gilt der Eintrag als gesperrt.
heading-access-unsettled = Zugang nicht geklärt, gilt als gesperrt
use-likely = { $value } eintragen
close-folder-too = Den ganzen Ordner „{ $folder }“ sperren
folder-was-closed = Der Ordner ist mit allen Unterordnern gesperrt.
closure-imported = Im abgebenden Projekt berechnet
access-open = Frei
access-unstated = Ohne Angabe zum Zugang
reason-period = Sperrfrist „{ $value }“
reason-consent = Einverständnis: { $value }
reason-permission = Die eingetragenen Erlaubnisse
reason-statement = { $source }: „{ $text }“
element-accesscondition = Zugangsbedingung
element-accessrestrict = Zugangsbeschränkung
element-userestrict = Nutzungsbeschränkung
element-accessrights = Zugangsrechte
element-accessrightspolicy = Zugangsregel in Rosetta
element-audience = Adressatenkreis
element-available = Verfügbar ab
element-rights = Rechte
element-rightsgranted = Rechteangabe in PREMIS
element-datenschutz = Datenschutz
element-klassifizierungskategorie = Klassifizierung
element-oeffentlichkeitsstatus = Öffentlichkeitsstatus
element-sonstigebestimmungen = Sonstige Bestimmungen
element-schutzfrist = Schutzfrist
element-schutzfristenkategorie = Schutzfristenkategorie ohne Frist
reason-rejected = Bei der Abnahme zurückgewiesen: { $note }
reason-deleted = Zum Löschen vorgemerkt
notice-description-damaged = Die Beschreibung „{ $about }“ ist beschädigt, und im verlorenen Teil kann eine Sperre stehen
notice-description-unread = „{ $about }“ wurde nicht gelesen, und darin kann eine Sperre stehen
notice-stray-file = Ohne Beschreibung im Paket „{ $about }“, das Gesperrtes enthält oder nicht ganz gelesen wurde
notice-derived-from-closed = Aus „{ $about }“ entstanden, und das ist gesperrt
notice-closed-part = Der Teil „{ $about }“ hat eine eigene Sperrfrist
notice-closed-when-exported = Im abgebenden Projekt gesperrt: { $about }
effect-settled = Geklärt: { $effect }
effect-unsettled = Sperrt, bis Sie den Zugang klären
effect-lapses = erlaubt bis { $day }
command-settle-access = Zugang klären …
action-settle = Klärung des Zugangs
settle = Festhalten
settle-entries = Zu klären an { $count ->
        [one] einem Eintrag
       *[other] { $count } Einträgen
    }:
settle-decision = Entscheidung
settle-open = Frei
settle-until = Gesperrt bis
settle-closed = Gesperrt ohne Ende
settle-end = Jahr oder Tag
settle-reason = Begründung
settle-help = Die Entscheidung gilt für die Auswahl und alles darunter. Sie kommt mit Ihrem Namen ins Protokoll, und der Wortlaut des Pakets bleibt erhalten.
settle-closed-otherwise = Davon aus anderem Grund gesperrt, etwa durch eine Sperrfrist: { $count }. Das bleibt so.
settled = Der Zugang ist an { $count ->
        [one] einem Eintrag
       *[other] { $count } Einträgen
    } geklärt.
no-reason = Die Entscheidung braucht eine Begründung.
nothing-to-settle = Hier und darunter ist keine Angabe zum Zugang zu klären. Eine Sperrfrist ändern Sie in ihrem Feld.
not-a-closure = Das Ende der Sperrfrist muss ein eindeutiges Jahr oder ein Tag sein, etwa 2045.
help-settle = Entscheiden, was die Angaben eines Pakets zum Zugang bedeuten
help-settle-node = Die IDs der Einträge; die Entscheidung gilt auch für alles darunter
help-settle-open = Sie sind frei
help-settle-until = Sie sind bis zu diesem Jahr oder Tag gesperrt, mit „gesperrt“ ohne Ende
help-settle-reason = Die Begründung für das Protokoll
closure-not-computed = Für „{ $category }“ gibt es keine Regel, oder das Datum, von dem sie ausgeht, fehlt oder ist nicht lesbar. Der Eintrag gilt deshalb als gesperrt.
heading-closure-not-computed = Nicht berechenbar, gilt als gesperrt
span-from = ab { $point }
span-until = bis { $point }
undated = undatiert
approximate = ungefähr
inferred = erschlossen
enclosures = Anlagen { $spans }
closure-none = Keine Sperrfrist
closure-unknown = Gesperrt, Ende unbekannt
closure-runs = Gesperrt bis { $day }
closure-ended = Frei, die Sperrfrist endete am { $day }
closure-by-rule = { $category }: { $years } Jahre nach { $base ->
        [birth] der Geburt
        [death] dem Tod
       *[other] dem Ende des Entstehungszeitraums
    }
inherited-from = geerbt von „{ $title }“

## Spreadsheets

sheet = „{ $path }“: { $fault }. Es wurde nichts geändert.
sheet-row = „{ $path }“, Zeile { $row }: { $fault }. Es wurde nichts geändert.
sheet-ending = „{ $path }“ muss auf .xlsx oder .csv enden.
not-a-sheet = Das ist weder CSV noch XLSX, XLS oder ODS
sheets-hidden = Ausgeblendete Blätter, die nicht gelesen wurden: { $names }
columns-hidden = Ausgeblendete Spalten, die mitgelesen wurden: { $names }
encoding-guessed = Die Datei wurde im Zeichensatz { $names } gelesen. Prüfen Sie die Umlaute.
remark-subheading = Zeile { $row } ist eine Überschrift und wurde übergangen: { $text }
stored-with-warning = { $key } ist gespeichert. { $problem }
remark-hidden = Zeile { $row } ist ausgeblendet und wurde mitgelesen: { $text }
purpose-closure = Geltende Sperre (nur zum Vergleich)
match-only-within = Nur Einträge in „{ $title }“ zuordnen
sheet-empty = Die Tabelle ist leer
workbook-damaged = Die Arbeitsmappe ist beschädigt oder mit einem Passwort geschützt ({ $detail })
workbook-too-large = Die Arbeitsmappe ist entpackt größer als { $megabytes } MB. Speichern Sie sie als CSV
beyond-xlsx = XLSX fasst höchstens 1.048.576 Zeilen und 32.767 Zeichen je Zelle. Wählen Sie CSV
open-quote = Ein Anführungszeichen am Anfang einer Zelle wird dort nicht geschlossen und würde die folgenden Zellen oder Zeilen verschlucken
only-hidden-sheet = Nur das ausgeblendete Blatt „{ $name }“ hat Inhalt. Blenden Sie es ein, wenn es gemeint ist
too-many-cells = In Spalte { $column } steht ein Wert, aber keine Überschrift. Vermutlich enthält ein Text das Trennzeichen und steht nicht in Anführungszeichen
formula-error = Die Zelle { $cell } (Spalte „{ $column }“) enthält den Formelfehler { $value }
formula-without-result = Die Zelle { $cell } (Spalte „{ $column }“) enthält eine Formel ohne Ergebnis. Öffnen Sie die Datei in Excel oder LibreOffice, lassen Sie sie neu berechnen und speichern Sie sie
merged-across-fields = Die verbundene Zelle { $cell } reicht über die Spalten „{ $other }“ und „{ $column }“. Heben Sie die Verbindung auf
several-match = „{ $value }“ in Spalte „{ $column }“ passt zu mehreren Einträgen. Geben Sie den ganzen Pfad, die ganze Signatur oder die id an
two-readings = „{ $value }“ in Spalte „{ $column }“ ist mehrdeutig. Schreiben Sie das Datum eindeutig, etwa 3.4.1950 oder 1905-1912
rows-disagree = Zeile { $other } meint denselben Eintrag und nennt in Spalte „{ $column }“ einen anderen Wert
columns-disagree = Die Spalten „{ $other }“ und „{ $column }“ gehören zu demselben Feld und nennen verschiedene Werte
sheet-written = { $count } { $count ->
        [one] Zeile
       *[other] Zeilen
    } in „{ $path }“ geschrieben.
sheet-counts = { $rows } { $rows ->
        [one] Zeile
       *[other] Zeilen
    } gelesen, { $unmatched } ohne passenden Eintrag.
plan-empty = Keine Änderungen.
plan-counts = { $lines } { $lines ->
        [one] Änderung
       *[other] Änderungen
    }{ $nodes ->
        [0] {""}
        [one] {" "}an einem Eintrag
       *[other] {" "}an { $nodes } Einträgen
    }{ $new ->
        [0] {""}
        [one] ; ein neues Objekt
       *[other] ; { $new } neue Objekte
    }.
planned-line = { $title }: { $key }: „{ $old }“ → „{ $new }“
only-previewed = Das war nur die Vorschau.
columns-unmatched = Spalten, die keinem Feld zugeordnet sind: { $names }
sheets-unread = Weitere Blätter, die nicht gelesen wurden: { $names }
remark-heading = Zeile { $row } steht über den Spaltenköpfen und wurde übergangen: { $text }
remark-unmatched = Zeile { $row } passt zu keinem Eintrag: { $text }
remark-no-field = Zeile { $row }: „{ $column }“ lässt sich bei der Art „{ $kind }“ nicht setzen und wurde übergangen.
remark-doubtful = Zeile { $row }, Spalte „{ $column }“: { $problem }
help-sheet = Die Beschreibung als Tabelle ausgeben oder aus einer Tabelle übernehmen
help-sheet-export = Eine Zeile je Eintrag schreiben
help-sheet-export-file = Die Tabelle: *.xlsx oder *.csv
help-sheet-import = Werte aus einer Tabelle übernehmen, als ein Schritt
help-sheet-import-file = Die Tabelle: CSV, XLSX, XLS oder ODS
help-sheet-import-map = Eine Spalte einem Feld zuordnen, oder id, path oder signature
help-sheet-import-create = Zeilen ohne passenden Eintrag als neue Objekte anlegen
help-sheet-import-into = Wie --create, in dieser Struktur; zugeordnet wird nur, was in ihr liegt
help-sheet-import-preview = Die Änderungen nur zeigen
stage-describing = Einträge werden durchgegangen

## Describing many at once

menu-describe = Erschließen
key-enter = Eingabe
command-search = Suchen
command-search-conditions = Suche eingrenzen …
command-next-entry = Gleiches Feld im nächsten Eintrag
command-next-incomplete = Nächstes leeres Pflichtfeld
command-copy-from-sibling = Vom Eintrag darüber übernehmen
command-fill-down = Nach unten ausfüllen
command-apply-template = Vorlage anwenden …
command-save-template = Als Vorlage speichern …
command-replace = Suchen und ersetzen …
command-number = Nummerieren …
command-suggest-dates = Entstehungszeiträume vorschlagen …
command-export-sheet = Als Excel- oder CSV-Datei speichern …
command-import-sheet = Excel- oder CSV-Datei einlesen …
command-table = Tabelle
command-palette = Befehl suchen …
palette-hint = Was möchten Sie tun?
several-kinds-selected = { $count } Einträge sind ausgewählt. Das Formular ändert nur die der Art „{ $kind }“.
values-differ = Verschiedene Werte
dates-of-files = { $dates } übernehmen (Änderungsdaten der Dateien)
dates-of-children = { $dates } übernehmen (aus den Untereinträgen)
no-sibling = Daneben steht kein Eintrag derselben Art.
no-next-entry = Das ist der letzte Eintrag dieser Art.
nothing-incomplete = Alle Pflichtfelder sind ausgefüllt.
rows-children = Untereinträge
rows-objects = Objekte
rows-files = Dateien
rows = { $count } { $count ->
        [one] Zeile
       *[other] Zeilen
    }
no-rows = Keine Zeilen
columns = Spalten
sort-by = Nach „{ $column }“ sortieren
filter-by = Nach „{ $column }“ filtern
filter-hint = Filter
table-help = Tippen ersetzt, Eingabe oder F2 ändert · Umschalt+Pfeile wählen aus · Strg+D füllt nach unten · Strg+C und Strg+V wie in Excel · Strg+1 öffnet die Zeile im Formular
block-too-large = Der Block (Zeilen: { $rows }, Spalten: { $columns }) passt ab dieser Zelle nicht in die Tabelle. Nichts wurde eingefügt.
cells-skipped = { $count } { $count ->
        [one] Wert wurde
       *[other] Werte wurden
    } nicht übernommen, weil sich die Zelle nicht ändern lässt.
plan-entry = Eintrag
plan-field = Feld
plan-old = Bisher
plan-new = Danach
plan-new-object = Neu: { $title }
plan-emptied = (leer)
find = Suchen nach
replace-with = Ersetzen durch
all-fields = Alle Felder
match-case = Groß- und Kleinschreibung beachten
where = Wo
in-whole-project = Im ganzen Projekt
in-selection = In der Auswahl ({ $count }) und darunter
number-help = Nummeriert { $count } { $count ->
        [one] Eintrag
       *[other] Einträge
    } in der gezeigten Reihenfolge. # steht für die Zahl, ### für mindestens drei Stellen: „Nr. ###“ ergibt „Nr. 001“.
number-pattern = Muster
number-start = Erste Zahl
number-step = Schrittweite
save = Speichern
template-name = Name der Vorlage
template-holds = Die Vorlage enthält: { $fields }.
template-is-empty = Dieser Eintrag hat außer Titel und Signatur noch keine Werte, die eine Vorlage aufnehmen könnte.
template-is-replaced = Die Vorlage dieses Namens wird ersetzt.
template-saved = Die Vorlage „{ $name }“ ist gespeichert.
template-help = Eine Vorlage füllt nur leere Felder.
no-templates = Für diese Art von Eintrag gibt es noch keine Vorlage. Beschreiben Sie einen, und wählen Sie „Als Vorlage speichern“.
remove-template = Vorlage „{ $name }“ löschen
map-columns = Spalten zuordnen
column-named = Spalte { $name }
purpose-id = Findet den Eintrag: ID
purpose-path = Findet den Eintrag: Pfad oder Dateiname
purpose-signature = Findet den Eintrag: Signatur
purpose-none = Nicht übernehmen
create-unmatched = Zeilen ohne passenden Eintrag als neue Objekte in „{ $title }“ anlegen
rows-representations = Repräsentationen
command-sort-by-column = Tabelle nach dieser Spalte sortieren
command-filter-column = Tabelle nach dieser Spalte filtern

## Search

search = Suchen
search-conditions = Suche eingrenzen
conditions = { $count } { $count ->
        [one] Bedingung
       *[other] Bedingungen
    }
clear-conditions = Alle Bedingungen aufheben
any = Beliebig
condition-kind = Art
condition-format = Dateiformat
condition-status = Status
condition-years = Zeitraum
condition-access = Zugang
condition-empty = Leeres Feld
year-from = Von (Jahr)
year-to = Bis (Jahr)
is-closed-today = Heute gesperrt
is-open-today = Heute frei

## Preview

command-enlarge-preview = Vorschau vergrößern
command-open-elsewhere = In anderem Programm öffnen
back = Zurück
page = Seite
previous-page = Vorige Seite
next-page = Nächste Seite
zoom-picture-in = Heranzoomen
zoom-picture-out = Herauszoomen
picture-of = { $name }, Seite { $page }
preview-loading = Vorschau wird erstellt
preview-is-cut = Die Vorschau zeigt nur den Anfang.
preview-is-empty = Die Datei enthält keinen Text.
no-preview = Für dieses Format gibt es keine Vorschau. Das sind die ersten Bytes der Datei.
obstacle-damaged = Keine Vorschau: Die Datei ließ sich nicht darstellen. Vielleicht ist sie beschädigt.
obstacle-too-large = Keine Vorschau: Die Datei ist dafür zu groß.
obstacle-too-slow = Keine Vorschau: Sie hätte zu lange gedauert.
obstacle-encrypted = Keine Vorschau: Die Datei ist mit einem Passwort geschützt.
obstacle-unsupported = Keine Vorschau: Diese Spielart des Formats kann Konvolut nicht darstellen.
mail-from = Von
mail-to = An
mail-date = Datum
not-known-to-be-safe = „{ $name }“ wird keinem anderen Programm übergeben. Das tut Konvolut nur bei Dateitypen, die bekanntermaßen angezeigt und nicht ausgeführt werden.
no-program-for = Das System hat kein Programm gestartet für „{ $path }“.

## Reading room

command-reading-room = Kopie für den Lesesaal …
reading-room = Lesesaal
not-a-day = „{ $text }“ ist kein Tag. Schreiben Sie ihn etwa als 31.12.2030.
no-purpose = Eine Freigabe braucht einen Zweck.
release-of-structure = Freigeben lässt sich ein Informationsobjekt, keine Struktur.
copy-not-whole = Diese Kopie ist nicht vollständig: „{ $path }“ fehlt oder wurde verändert. Bitte wenden Sie sich an das Personal.
access-counts = Objekte am { $day }: { $open } frei, { $closed } gesperrt, { $unstated } ohne Angabe.
copy-holds = In die Kopie { $count ->
        [one] kommt ein Objekt
       *[other] kommen { $count } Objekte
    } ({ $files }).
unstated-go-in = Darunter sind die ohne Angabe: { $count }.
unstated-stay-out = Ohne Angabe und deshalb nicht dabei: { $count }.
closed-listed = Gesperrt, nur mit Signatur und Fristende genannt: { $count }.
closed-not-listed = Nicht genannt, weil ohne eigene Signatur oder zu löschen: { $count }.
closed-released = Für diese Kopie freigegeben: { $count }. Die Freigabe wird protokolliert.
objects-without-files = Objekte ohne Datei in der Kopie: { $count }.
files-withheld = Dateien, die selbst gesperrt und deshalb nicht dabei sind: { $count }.
files-equal-to-closed = Dateien in der Kopie, die einer gesperrten Datei gleichen: { $count }.
objects-opening-later = Objekte in der Kopie, die heute noch gesperrt sind: { $count }.
files-opening-later = Weitere Dateien in der Kopie, die heute noch gesperrt sind: { $count }.
later-day-help = Konvolut zeigt sie erst nach dem Ende ihrer Frist. Wer den Ordner der Kopie öffnen kann, kommt schon vorher an die Dateien.
confirm-later-day = Diese heute gesperrten Einträge aufnehmen: { $names }
names-and-more = { $names } und { $count } weitere
not-yet-open = Noch gesperrt und nicht gezeigt: { $count }
objects-on = Objekte am { $day }:
counted-open = { $count } frei
counted-closed = { $count } gesperrt
counted-unstated = { $count } ohne Angabe
click-for-list = Ein Klick auf eine Zahl oder Zeile zeigt ihre Liste.
unstated-question = Objekte ohne Angabe
take-unstated = Aufnehmen
leave-unstated = Weglassen
unstated-undecided = Entscheiden Sie oben, ob die Objekte ohne Angabe in den Lesesaal dürfen.
copy-written = Die Kopie liegt in „{ $path }“ und ist { $check ->
        [medium] geprüft
       *[cache] noch einmal verglichen, womöglich aus dem Zwischenspeicher des Systems
    }.
times-not-kept = Dieses Laufwerk nimmt keine Änderungszeiten an. Die Dateien tragen dort die Zeit des Exports.
name-refused = Das Laufwerk von „{ $path }“ nimmt den Namen „{ $name }“ nicht an. Wählen Sie ein anderes Laufwerk, oder exportieren Sie als ZIP.
not-published = Das Paket ist fertig und geprüft, ließ sich aber nicht in „{ $path }“ umbenennen: { $cause }. Es liegt vollständig in „{ $kept }“. Verschieben Sie es von dort.
sheet-was-changed = „{ $path }“ gibt es schon, und es ist kein unveränderter Export. Wählen Sie einen anderen Namen, damit keine Eingaben verloren gehen.
nothing-to-acknowledge = Es gibt keinen solchen Befund aus einem Import, der noch offen ist.
lock-in-doubt = Das Laufwerk von „{ $path }“ kann Dateien nicht sperren, und zuletzt hatte { $holder } das Projekt offen. Wenn dort niemand mehr arbeitet, löschen Sie „{ $lock }“.
settings-faulty = Zeile { $line } der Einstellungen in „{ $path }“ ist nicht lesbar. Die übrigen gelten. Bis die Zeile berichtigt ist, speichert Konvolut keine Einstellungen.
event-is-logged = Dieses Ereignis hat das Programm protokolliert oder ein Paket mitgebracht. Ändern lassen sich nur Ereignisse, die von Hand eingetragen wurden.
is-open-project = das ist die Datei des geöffneten Projekts
placeholder = die Datei liegt nur in der Cloud oder auf Band; holen Sie sie im Explorer auf diesen Rechner
export-running = Der Export läuft mit dem Stand von seinem Beginn. Sie können weiterarbeiten.
stop-export = Export abbrechen
export-runs = Ein Export läuft noch. Warten Sie, bis er fertig ist, oder schließen Sie noch einmal, um ihn abzubrechen.
write-copy = Kopie schreiben
copy-of = Umfang
whole-project = Ganzes Projekt
the-selection = Auswahl ({ $count })
open-on = Stichtag
copy-folder = Neuer oder leerer Ordner
list-closed = Gesperrte Objekte mit Signatur und Fristende nennen
allow-saving = Lesende dürfen Dateien speichern
with-program = Das Programm beilegen, für Rechner ohne Konvolut
release-object = „{ $title }“ für einen Zweck freigeben
release-purpose = Zweck der Freigabe
start-page = Startseite
reader-search = Suchen Sie nach einem Wort, Namen oder Jahr
text-smaller = Schrift kleiner
text-larger = Schrift größer
welcome = Hier { $count ->
        [one] ist eine Archivalie
       *[other] sind { $count } Archivalien
    } einzusehen. Suchen Sie oben, oder blättern Sie durch die Bestände.
copy-is-checked = Die Kopie wird auf Vollständigkeit geprüft
copy-is-whole = Die Kopie ist vollständig und unverändert
copy-is-faulty = { $count } { $count ->
        [one] Datei fehlt oder ist
       *[other] Dateien fehlen oder sind
    } verändert. Bitte sagen Sie dem Personal Bescheid
as-of = Sperrfristen nach dem Stand vom { $day }
too-many-found = Es werden nicht alle Treffer gezeigt; suchen Sie mit einem weiteren Wort
nothing-found = Nichts gefunden
nothing-found-help = Versuchen Sie weniger Wörter, oder nur einen Teil eines Wortes. Gesucht wird in den Beschreibungen und Dateinamen, nicht im Inhalt der Dateien.
ask-the-staff = Das Personal sagt Ihnen, ob Sie eine Einsicht beantragen können.
cite-as = So zitieren Sie
copy-citation = Zitat kopieren
citation-copied = Das Zitat ist in der Zwischenablage.
no-files-here = Dazu lassen sich hier keine Dateien einsehen. Das Personal hilft Ihnen weiter.
more-in-tree = { $count } weitere stehen links in der Liste.
save-copy = Kopie speichern …
copy-saved = Gespeichert als „{ $path }“.
help-reading-room = Einen Ordner für den Lesesaal schreiben, der nur Freies enthält
help-reading-room-out = Ein neuer oder leerer Ordner
help-reading-room-on = Der Stichtag; Vorgabe ist heute
help-reading-room-only = Nur die Objekte in diesem Eintrag
help-reading-room-only-stated = Objekte ohne Angabe zum Zugang auslassen
help-reading-room-list-closed = Gesperrte Objekte mit Signatur und Fristende nennen
help-reading-room-release = Dieses gesperrte Objekt freigeben; das wird protokolliert
help-reading-room-purpose = Der Zweck der Freigabe
help-reading-room-allow-saving = Lesende dürfen Dateien speichern
help-reading-room-with-program = Das Programm beilegen
help-reading-room-preview = Nur zählen
help-view = Für Lesende öffnen: suchen, blättern, ansehen
help-view-subject = Eine Lesesaal-Kopie, ein Projekt oder ein Paket
help-view-kiosk = Vollbild, ohne Dateidialoge und andere Programme
help-view-idle = Nach so vielen Sekunden zurück zur Startseite; Vorgabe 180
nothing-to-release = Das Objekt lässt sich nicht freigeben: Es ist zum Löschen vorgemerkt, oder liegt nicht in der Auswahl.
files-never-there = Dateien, die schon im importierten Paket fehlten: { $count }.
shown-without-statement = Keine Lesesaal-Kopie. Ohne Angabe zum Zugang, und deshalb sichtbar: { $count }
closure-not-carried = Der Eintrag ist gesperrt, doch dieses Format hat dafür kein Element. Die Sperre steht nur als Kommentar im XML. Konvolut liest ihn, andere Programme halten das Paket für frei.
heading-closure-not-carried = Sperre geht im Paket verloren
closure-only-documented = Der Eintrag ist gesperrt, doch DIMAG erfährt das nicht: Die Sperre steht nur in einer Dokumentationsdatei. Tragen Sie die Sperrfrist nach dem Import in DIMAG ein.
heading-closure-only-documented = Sperre erreicht DIMAG nicht
tab-description = Beschreibung
tab-preview = Vorschau

## Locks, backups and moved folders

in-use = „{ $path }“ ist in Bearbeitung bei { $holder }.
opened-to-read = Nur zum Lesen geöffnet. { $reason }
project-damaged = Die Projektdatei „{ $path }“ ist beschädigt. Die jüngste Sicherung ist „{ $backup }“; kopieren Sie sie, oder öffnen Sie das Projekt im Fenster.
damaged-title = „{ $name }“ ist beschädigt. Es gibt eine Sicherung vom { $time }.
open-backup = Sicherung öffnen
open-backup-help = Sie wird als neues Projekt daneben gelegt. Spätere Änderungen fehlen darin; die beschädigte Datei bleibt erhalten.
no-backup-made = Es konnte keine Sicherung angelegt werden. { $reason }
drive-failed = Das Laufwerk meldet einen Fehler; vielleicht ist es voll oder nicht mehr verbunden
command-relink = Verschobene Ablieferung wiederfinden …
nothing-relinked = In „{ $path }“ liegt keine der Dateien, die das Projekt vermisst.
help-relink = Einer verschobenen Ablieferung folgen und alle Dateien prüfen
help-relink-folder = Der verschobene Ordner, oder der, in dem er jetzt liegt
help-licenses = Die Lizenzhinweise zu allem zeigen, was das Programm enthält
open-to-read = Nur zum Lesen geöffnet
delivery-lost = Der Ordner „{ $path }“ ist nicht zu finden. Schließen Sie sein Laufwerk an, oder wählen Sie „Datei › Verschobene Ablieferung wiederfinden“.
delivery-found = Der Ordner der Ablieferung ist wiedergefunden.
where-is = Wo liegt der Ordner „{ $name }“ jetzt?
backup-opened = Die Sicherung ist als „{ $path }“ geöffnet. Arbeiten Sie künftig mit dieser Datei.

## Bewertung

menu-appraise = Bewerten
command-appraise = Bewertung
command-merge = Zu einem Objekt zusammenfassen
command-split = Als neues Objekt abtrennen
command-keep = Archivieren
command-discard = Kassieren
command-discard-with-reason = Mit Begründung kassieren …
command-undecide = Entscheidung zurücknehmen
command-hide-discarded = Kassiertes aus- oder einblenden
hide-discarded = Kassiertes ausblenden
show-discarded = Kassiertes einblenden
discarded-are-hidden = Kassiertes ist ausgeblendet.
command-weed-proposals = Vorschläge der Stelle übernehmen
command-weed-junk = Datenmüll finden
command-weed-duplicates = Dubletten finden
command-print-finding-aid = Findbuch drucken …
command-print-public-finding-aid = Öffentliches Findbuch drucken …
command-print-discards = Kassationsliste drucken …
command-print-receipt = Empfangsbestätigung drucken …
action-merge = Zusammenfassen
action-split = Abtrennen
action-appraise = Bewertung
appraisal-keep = Archivieren
appraisal-discard = Kassieren
appraisal-undecided = Offen
appraisal-state = Stand der Bewertung
appraisal-keys = Im Baum entscheidet eine Taste: A archiviert, V kassiert, B nimmt die Entscheidung zurück.
appraised = { $count ->
        [one] Für einen Eintrag entschieden.
       *[other] Für { $count } Einträge entschieden.
    }
no-next-undecided = Danach ist kein Eintrag dieser Art mehr offen.
discard-title = { $count ->
        [one] Den Eintrag kassieren
       *[other] { $count } Einträge kassieren
    }
discard-help = Der Grund steht in der Kassationsliste. Die Dateien bleiben im Projekt und auf dem Datenträger.
moved = { $count ->
        [one] Ein Eintrag verschoben.
       *[other] { $count } Einträge verschoben.
    }
merged = Zusammengefasst zu „{ $title }“.
split-off = Als „{ $title }“ abgetrennt.
nothing-to-merge = Zusammenfassen lassen sich eine Struktur oder mehrere Informationsobjekte.
merge-finished = „{ $title }“ ist abgeschlossen oder zum Löschen vorgemerkt und lässt sich nicht zusammenfassen. Setzen Sie den Status erst auf 10.
merge-discarded = „{ $title }“ ist kassiert und hat keine Datei, bei der seine Beschreibung bleiben könnte. Verschieben Sie den Eintrag zuerst.
nothing-to-split = Abtrennen lassen sich Dateien eines einzigen Informationsobjekts, und das neue braucht einen Titel.
not-appraisable = Bewerten lassen sich Strukturen, Informationsobjekte, Repräsentationen und Dateien.
no-public-form = Eine öffentliche Fassung gibt es nur vom Findbuch.
print-ending = „{ $path }“ muss auf .html oder .xlsx enden.
no-such-row = Zeile { $row } ist kein Eintrag, für den ein Ordner gesucht wird.
undecided = { $count ->
        [one] Über eine Datei ist noch nicht entschieden. Sie kommt ins Paket.
       *[other] Über { $count } Dateien ist noch nicht entschieden. Sie kommen ins Paket.
    }
heading-undecided = Bewertung ist nicht abgeschlossen
last-copy-discarded = Als Dublette kassiert, doch das Original ist inzwischen auch kassiert oder gelöscht. So bleibt kein Exemplar. Archivieren Sie eines, oder kassieren Sie diesen Eintrag erneut.
heading-last-copy-discarded = Kein Exemplar bleibt
last-copies = { $count ->
        [one] Achtung: Von einer kassierten Dublette bleibt kein Exemplar mehr. Die Prüfung nennt sie.
       *[other] Achtung: Von { $count } kassierten Dubletten bleibt kein Exemplar mehr. Die Prüfung nennt sie.
    }
links-to-discarded = Der Verweis führt zu einer kassierten Datei, die nicht im Paket ist. Entfernen Sie ihn, oder archivieren Sie die Datei.
heading-links-to-discarded = Verweis auf Kassiertes
export-discarded = Kassiert und nicht im Paket: { $files }.
export-undecided = Noch nicht bewertet und im Paket: { $files }.
weeding-proposals = Vorschläge der Stelle
weeding-junk = Datenmüll
weeding-duplicates = Dubletten
weeding-proposals-help = Die Vorschläge A und V aus der Abgabeliste, soweit Sie nicht selbst schon entschieden haben.
weeding-junk-help = System-, Sperr- und temporäre Dateien sowie leere Dateien, nach den Regeln des Profils.
weeding-duplicates-help = Dateien und Ordner gleichen Inhalts, die größte Verschwendung zuerst. Was angehakt ist, wird kassiert.
weeding-proposals-none = Kein Vorschlag wartet. Vorschläge kommen mit der Abgabeliste: Erschließen › Excel- oder CSV-Datei einlesen.
weeding-junk-none = Kein Datenmüll, der nicht schon kassiert wäre.
weeding-duplicates-none = Keine Dubletten, die nicht schon kassiert wären.
weeding-ticked = { $count ->
        [one] Eine Zeile angehakt
       *[other] { $count } Zeilen angehakt
    }
weeding-start = Angehakte entscheiden
weeding-stays = Bleibt
weeding-elsewhere = { $count ->
        [one] Eine Kopie liegt in einem anderen Objekt und bleibt,
       *[other] { $count } Kopien liegen in anderen Objekten und bleiben,
    } denn ein Schreiben kann in zwei Akten gehören.
weeding-undeciding = { $count ->
        [one] Ein Vorschlag lautet B oder ist nicht eindeutig.
       *[other] { $count } Vorschläge lauten B oder sind nicht eindeutig.
    } Darüber entscheiden Sie im Baum.
weeding-unread = { $count ->
        [one] Eine Datei ist noch nicht gelesen und wurde nicht verglichen.
       *[other] { $count } Dateien sind noch nicht gelesen und wurden nicht verglichen.
    }
weeding-last-copy = { $count ->
        [one] In einer Gruppe ist alles angehakt.
       *[other] In { $count } Gruppen ist alles angehakt.
    } Davon bliebe kein Exemplar.
tick-elsewhere = Auch die Kopien in anderen Objekten kassieren
ground-original = Vermutlich das Original
ground-copy = Dublette
ground-copy-elsewhere = Dublette aus anderem Objekt
ground-proposed-to-keep = Vorschlag: Archivieren
ground-proposed-to-discard = Vorschlag: Vernichten
match-by-hand = Von Hand
match-reference-title-and-volume = Aktenzeichen, Titel und Band
match-reference-and-title = Aktenzeichen und Titel
match-reference = Aktenzeichen, Titel ähnlich
match-title = Titel
match-title-differs = Anderer Titel
match-reference-differs = Anderes Aktenzeichen
match-volume-unclear = Band unklar
match-several-folders = Mehrere Ordner passen
match-several-rows = Mehrere Zeilen passen
match-none = Kein Ordner gefunden
match-counts = Zeilen mit Ordner: { $paired } · Zeilen ohne Ordner: { $rows } · Ordner ohne Zeile: { $folders }
row-paired = Zeile { $row } gehört zu „{ $folder }“ ({ $reason }).
row-doubtful = Zeile { $row } könnte zu „{ $folder }“ gehören ({ $reason }). Mit --pair ordnen Sie sie zu.
folder-without-row = Ordner ohne Zeile: { $folder }
folders-without-row = Ordner ohne Zeile: { $names }
no-folder = Kein Ordner
loose-files = { $folder } (lose Dateien)
find-folder = Ordner suchen
folder-of-row = Ordner der Zeile { $row }
merge-matched = { $count ->
        [one] Den zugeordneten Ordner mit Unterordnern zu einem Objekt zusammenfassen
       *[other] Die { $count } zugeordneten Ordner mit Unterordnern zu je einem Objekt zusammenfassen
    }
show-changes = Änderungen und Hinweise
remark-no-entry = Zeile { $row } hat weder Aktenzeichen noch Titel und wird übergangen: { $text }
print-lists = Drucken
as-page = Seite (HTML)
as-workbook = Excel
list-written = „{ $path }“ ist geschrieben.
list-finding-aid = Findbuch
list-public-finding-aid = Öffentliches Findbuch
list-discards = Kassationsliste
list-receipt = Empfangsbestätigung
aid-contents = Inhalt
aid-closed-until = Gesperrt bis { $day }
aid-closed = Gesperrt
aid-partly-closed = Teilweise gesperrt
aid-all-closed = Der ganze Bestand ist gesperrt.
aid-extent = { $count ->
        [one] Eine Verzeichnungseinheit
       *[other] { $count } Verzeichnungseinheiten
    } · { $files }
aid-as-of = Stand: { $day }
aid-file-reference = Az. { $reference }
aid-volume = Bd. { $volume }
discards-sum = Zur Kassation bestimmt: { $files }.
no-reason-given = Ohne Angabe eines Grundes
receipt-text = Das Archiv bestätigt, die folgenden digitalen Unterlagen erhalten zu haben.
receipt-all = Übergeben
receipt-keep = davon archivwürdig
receipt-discard = davon zur Kassation bestimmt
receipt-undecided = davon noch nicht bewertet
party-office = Abgebende Stelle
party-archive = Archiv
sign-here = Ort, Datum, Unterschrift
column-level = Stufe
column-signature = Signatur
column-title = Titel
column-file-reference = Aktenzeichen
column-volume = Band
column-dates = Laufzeit
column-notes = Enthält
column-closure = Sperrfrist
column-entry = Eintrag
column-path = Pfad
column-bytes = Bytes
column-sha256 = SHA-256
column-reason = Grund
column-decided-by = Entschieden von
column-decided-on = Entschieden am
column-extent = Ablieferung
column-date = Datum
help-any-nodes = Die IDs der Einträge, wie „list“ sie nennt
help-move = Einträge verschieben
help-move-into = Der Eintrag, der sie aufnimmt
help-delete = Einträge aus dem Projekt nehmen; die Dateien bleiben auf dem Datenträger
help-merge = Eine Struktur oder mehrere Objekte zu einem Objekt zusammenfassen
help-split = Dateien als neues Objekt abtrennen
help-split-title = Der Titel des neuen Objekts
help-appraise = Entscheiden, was archiviert und was kassiert wird
help-appraise-keep = Die Einträge archivieren
help-appraise-discard = Die Einträge kassieren
help-appraise-undecided = Ihre Entscheidung zurücknehmen
help-appraise-duplicates = Dubletten innerhalb eines Objekts kassieren
help-appraise-junk = System-, Sperr-, temporäre und leere Dateien kassieren
help-appraise-as-proposed = Die Vorschläge der Stelle übernehmen
help-appraise-across-objects = Mit --duplicates: auch die Kopien in anderen Objekten kassieren
help-appraise-reason = Der Grund, für die Kassationsliste
help-appraise-preview = Nur zeigen, was entschieden würde
help-print = Findbuch, Kassationsliste oder Empfangsbestätigung schreiben
help-print-list = Welche Liste
help-print-out = Die Datei; ihre Endung bestimmt die Form
help-print-public = Das Findbuch ohne das, was gesperrt ist
help-sheet-import-pair = Einer Zeile von Hand ihren Ordner zuordnen, ohne NODE keinen; wiederholbar
help-sheet-import-merge = Jeden zugeordneten Ordner samt Unterordnern zu einem Objekt zusammenfassen

## Inhalte der Dateien

file-encrypted = Die Datei lässt sich nur mit einem Passwort oder Schlüssel öffnen. Bitten Sie die abgebende Stelle um eine unverschlüsselte Fassung.
heading-file-encrypted = Verschlüsselte Datei
file-restricted = Die PDF-Datei öffnet ohne Passwort, ist aber geschützt und kann das Drucken oder Kopieren verbieten.
heading-file-restricted = PDF mit Einschränkungen
file-damaged = Die Datei ist beschädigt: { $damage ->
        [cut-short] Ein Teil fehlt.
        [wrong-start] Sie beginnt nicht so, wie ihre Endung es verspricht.
        [wrong-checksum] Ein Teil ihrer Daten ist verfälscht.
       *[inconsistent] Ihre Teile passen nicht zusammen.
    } Bitten Sie die abgebende Stelle um eine heile Fassung.
heading-file-damaged = Beschädigte Datei
examination-failed = Der Inhalt ließ sich nicht untersuchen. { $hindrance ->
        [too-large] Die Datei ist dafür zu groß.
        [too-slow] Das Lesen dauerte zu lange.
        [unsupported-variant] Konvolut kennt diese Variante des Formats nicht.
       *[reader-died] Das Lesen brach ab; die Datei kann beschädigt sein.
    }
heading-examination-failed = Untersuchung gescheitert
reader-killed = „{ $path }“ ließ sich nicht untersuchen. { $hindrance ->
        [too-large] Die Datei ist dafür zu groß.
        [too-slow] Das Lesen dauerte zu lange.
        [unsupported-variant] Konvolut kennt diese Variante des Formats nicht.
       *[reader-died] Das Lesen brach ab; die Datei kann beschädigt sein.
    }
format-not-examined = Konvolut kann dieses Format nicht untersuchen. Ob die Datei heil und unverschlüsselt ist, bleibt offen.
heading-format-not-examined = Format lässt sich nicht untersuchen
text-incomplete = Nicht der ganze Text ließ sich lesen. Die Suche kann darin etwas übersehen.
heading-text-incomplete = Text unvollständig gelesen
files-not-examined = { $count ->
        [one] Eine Datei wurde
       *[other] { $count } Dateien wurden
    } noch nicht auf Verschlüsselung und Schäden untersucht. Das Fenster tut das von selbst, die Befehlszeile mit „examine“.
heading-files-not-examined = Inhalte noch nicht untersucht
personal-data = Der Text enthält { $kind ->
        [iban] eine IBAN
        [tax-number] eine Steuer-Identifikationsnummer
        [social-insurance-number] eine Sozialversicherungsnummer
        [ahv-number] eine AHV-Nummer
       *[word] das Wort „{ $word }“
    }. Prüfen Sie, ob eine Sperrfrist nötig ist.
heading-personal-data = Hinweis auf personenbezogene Daten
close-its-object = Sperrfrist für das Objekt eintragen
format-not-accepted = { $format ->
        [none] Das Format ist unbekannt, und das Archiv nimmt es deshalb nicht an.
       *[other] Das Archiv nimmt das Format { $format } nicht an.
    } Bitten Sie die abgebende Stelle um: { $wanted }.
heading-format-not-accepted = Format nicht zugelassen
format-tolerated = Das Archiv duldet das Format { $format } nur.
heading-format-tolerated = Format nur geduldet
text-index-unusable = Der Index der Dateitexte „{ $path }“ lässt sich nicht benutzen: { $cause } Ist er beschädigt, löschen Sie ihn; er wird neu erstellt.
contents-examined = { $count ->
        [one] Eine Datei
       *[other] { $count } Dateien
    } untersucht. Verschlüsselt: { $encrypted } · Beschädigt: { $damaged }
contents-unreachable = { $count ->
        [one] Eine Datei fehlt oder ist verändert und wurde
       *[other] { $count } Dateien fehlen oder sind verändert und wurden
    } nicht untersucht. „check“ nennt sie.
files-not-searched = Der Text von { $count ->
        [one] einer Datei
       *[other] { $count } Dateien
    } ist noch nicht gelesen und wurde nicht durchsucht. „examine“ liest ihn.
checked-contents = { $count ->
        [one] Eine Datei wurde
       *[other] { $count } Dateien wurden
    } auf Verschlüsselung und Schäden im Aufbau untersucht.
unchecked-contents = Bei { $count ->
        [one] einer Datei
       *[other] { $count } Dateien
    } wurde nicht untersucht, ob sie verschlüsselt oder beschädigt ist.
contents-not-examined-yet = Ob Dateien verschlüsselt oder beschädigt sind, ist noch nicht fertig untersucht.
count-encrypted = Verschlüsselt
count-damaged = Beschädigt
count-personal-data = Personenbezug
count-unexamined = Nicht untersucht
date-sources = Dateien mit eigenem Datum: { $embedded }; nur mit Änderungsdatum: { $times }.
suggest-dates-help = Objekte ohne Entstehungszeitraum erhalten die Jahre ihrer Dateien, Strukturen die ihrer Untereinträge. Das Datum, das eine Datei selbst nennt, geht ihrem Änderungsdatum vor. Bei Scans ist beides meist nicht die Zeit der Vorlage.
dates-in-files = { $dates } übernehmen (laut den Dateien selbst)
dates-in-and-of-files = { $dates } übernehmen (laut den Dateien, teils nach Änderungsdatum)
files-not-viewable = { $count ->
        [one] Eine Datei kann
       *[other] { $count } Dateien können
    } Lesende nicht ansehen; sie müssen die Aufsicht fragen.
files-maybe-not-viewable = Bei { $count ->
        [one] einer Datei
       *[other] { $count } Dateien
    } ist noch nicht untersucht, ob personenbezogene Daten darin stehen und ob Lesende sie ansehen können.
files-with-personal-data = { $count ->
        [one] Eine Datei in der Kopie scheint
       *[other] { $count } Dateien in der Kopie scheinen
    } personenbezogene Daten zu enthalten.
cited-page = S. { $page }
help-list-in-files = Auch im Text der Dateien suchen, den „examine“ gelesen hat
search-in-files = Auch im Text der Dateien
not-viewable = Diese Datei lässt sich hier nicht anzeigen. Bitte fragen Sie die Aufsicht.
page-not-viewable = Diese Seite lässt sich nicht anzeigen. Die übrigen können Sie weiterblättern.
shown-file-changed = Diese Datei ist nicht mehr die archivierte: Sie wurde verändert.
go-to-passage = Zur Fundstelle
document-area = Dokument
leave-full-view = Zurück zur Übersicht (F3)
full-view = Fenster füllen (F3)
texts-are-read = Die Texte der Dateien werden noch gelesen
kiosk-resets = In { $count } Sekunden kehrt die Anzeige zur Startseite zurück. Drücken Sie eine Taste, um weiterzulesen.
