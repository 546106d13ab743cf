## Kinds and counts

kind-structure = Structure
kind-object = Information object
kind-representation = Representation
kind-file = File
kind-bitstream = Bitstream
kind-protocol = Protocol
kind-event = Event
kind-agent = Agent
kind-rights = Rights statement
kind-environment = Environment
new-structure = New structure
new-object = New information object
new-representation = New representation
number = { $count }
structures = { $count } { $count ->
        [one] structure
       *[other] structures
    }
objects = { $count } { $count ->
        [one] object
       *[other] objects
    }
representations = { $count } { $count ->
        [one] representation
       *[other] representations
    }
files = { $count } { $count ->
        [one] file
       *[other] files
    }
errors = { $count } { $count ->
        [one] error
       *[other] errors
    }
bytes = { $count } { $count ->
        [one] byte
       *[other] bytes
    }
files-of = { $done } of { $total } files
part-of = { $done } of { $total }
seconds-left = { $count } s left
minutes-left = { $count } min left
more-alike = … and { $count } more
flag-true = Yes
flag-false = No
entries = { $count } { $count ->
        [one] entry
       *[other] entries
    }
unknown-format = Unknown format
basis-none = not identified
basis-extension = tentative, by the extension alone
basis-text = tentative, recognised as text
basis-signature = identified by content
basis-container = identified by the container’s content
basis-user = set by hand

## Progress and results

stage-working = One moment …
stage-scanning = Listing folders
stage-reading = Checksums and formats
stage-checking = Checking
stage-copying = Copying and comparing
stage-reading-back = Reading the package back
action-add = adding
action-create = creating
action-edit = edit
action-move = moving
action-delete = deleting
action-profiles = choice of profiles
action-note = note
undone = Undone: { $action }
redone = Redone: { $action }
project-created = Project created: { $path }
added = Added: { $counts }. { $left_out ->
        [0] Nothing left out.
        [one] 1 entry left out; the check lists it.
       *[other] { $left_out } entries left out; the check lists them.
    }
exported = { $packages ->
        [one] Package
       *[other] { $packages } packages
    } written and { $check ->
        [medium] verified
       *[cache] compared once more, perhaps from the system’s cache
    } ({ $files }): { $path }
export-validated = Validated against your schemas: { $count } { $count ->
        [one] document
       *[other] documents
    }.
export-not-validated = Not validated, for want of a usable schema: { $parts }.
values-set = Set on { $count } { $count ->
        [one] entry
       *[other] entries
    }.
stored-in-doubt = { $key } is stored, but cannot be exported like this: { $problem }
deleted = { $count ->
        [one] Entry
       *[other] { $count } entries
    } deleted. The delivered files are untouched.
undo-hint = Ctrl+Z undoes it.
check-summary = { $errors } { $errors ->
        [one] error
       *[other] errors
    }, { $warnings } { $warnings ->
        [one] warning
       *[other] warnings
    }
files-not-read = { $count } { $count ->
        [one] file
       *[other] files
    } could not be read. { $first }
profile-is-sound = The profile “{ $id }” is sound.
profile-added = The project now uses the { $id } profile too, so that its fields are in the form.
set-by-system = system
stage-identifying = Identifying formats
stage-comparing = Comparing with the checksum list
stage-examining = Examining contents
known-files = Compared with the project: { $new } new, { $unchanged } unchanged, { $changed } changed, { $vanished } vanished.
file-is-new = New
file-is-changed = Changed
file-is-vanished = Vanished
changes-not-accepted = Changed files keep their old checksum, and stop the export. --accept-changes takes their present content.
compared = Checksum list { $list }: { $agreeing } agreeing, { $differing } differing, { $missing } missing.
verified-files = { $files } { $files ->
        [one] file
       *[other] files
    } verified, { $errors ->
        [0] nothing changed
       *[other] { $errors } of them changed, differing, missing or unread
    }.
reidentified = { $files } { $files ->
        [one] file
       *[other] files
    } identified again, { $changes ->
        [0] no result has
        [one] one result has
       *[other] { $changes } results have
    } changed.
examined = { $count } { $count ->
        [one] file
       *[other] files
    } examined by other programs.
tool-absent = { $tool } was not found. Its fields stay empty.
tool-found = Found: { $path }
signatures-unusable = These formats have signatures that Konvolut cannot read: { $puids }

## Errors

cannot-read = Cannot read “{ $path }”: { $cause }.
cannot-write = Cannot write “{ $path }”: { $cause }.
not-a-project = “{ $path }” is not a Konvolut project. It was left untouched.
newer-project = “{ $path }” comes from a newer version of Konvolut (file format { $version }; this version knows up to { $known }). Please update Konvolut. The file was left untouched.
already-exists = “{ $path }” already exists. Please choose another name.
store = The project file could not be used: { $cause }.
unknown-profile = There is no profile “{ $id }”. Built in are: { $known }.
profile = { $file }, line { $line }: { $fault }
no-such-node = The project has no entry with the ID “{ $id }”.
no-target = Give the ID of an entry or --kind, then at least one KEY=VALUE.
malformed-key = “{ $key }” is not a field key. Keys look like this: title, transfer.url, format[2].name
malformed-assignment = “{ $text }” is not of the form KEY=VALUE.
unknown-field = The kind { $kind } has no field “{ $key }”. “konvolut profile show” lists the fields.
root-field = “{ $key }” holds for the whole project, and is set on the root entry.
system-field = Konvolut fills the field “{ $key }” itself.
single-field = “{ $key }”: this field is not repeatable.
group-field = “{ $key }” is a group. Set one of its fields, such as { $key }.{ $member }.
nesting = That does not fit there. { $child ->
        [structure] A structure can only stand in a structure.
        [object] An information object can only stand in a structure.
        [representation] A representation can only stand in an information object.
        [file] A file can only stand in a representation.
       *[other] This kind of entry cannot stand there.
    }
into-itself = An entry cannot be moved into itself.
root-is-fixed = The root entry can be neither moved nor deleted.
nothing-to-undo = There is nothing to undo.
nothing-to-redo = There is nothing to redo.
incomplete = Not exported: { $count } { $count ->
        [one] error has
       *[other] errors have
    } to be mended first.
export-invalid = Not exported: line { $line } of “{ $document }” breaks your schema: { $detail }
target-not-empty = The target “{ $path }” already exists, and is not empty or not a suitable place. Please choose a new name.
target-in-source = The target “{ $path }” lies inside the delivery “{ $source }”, to which Konvolut never writes. Please choose another folder.
source-missing = The file “{ $path }” is missing. Is the drive connected? If its folder was moved, choose “File › Find a moved delivery”.
source-changed = The file “{ $path }” has changed since it was taken in: its checksum no longer matches. Restore it, or add the folder again and accept the change.
read-back-differs = “{ $path }” came back from the drive different from what was written. The target drive may be faulty.
no-window = The window cannot be opened ({ $detail }). It needs a display, and a graphics driver with Vulkan or OpenGL. On Debian and Ubuntu the packages mesa-vulkan-drivers, libgl1-mesa-dri, libegl1 and libxkbcommon-x11-0 will do; on Windows, install the graphics card’s driver. “konvolut --help” lists what works without a window.
cancelled = Cancelled.
crashed = The work stopped because of a fault in the program. What was saved is kept.
no-signatures = There is no DROID signature file (DROID_SignatureFile_V….xml) in “{ $path }”.
no-such-format = The signatures know no format with the PUID “{ $puid }”.
no-checksums = “{ $path }” holds no checksums in a known form. A DROID or Siegfried report must have been made with hashes.
unrelated-list = No file of the list “{ $path }” is in the project.
program-failed = The program “{ $program }” failed: { $cause }.
not-examined = { $tool } could not examine “{ $title }”: { $cause }.

## Causes

not-found = no such file or folder
denied = permission denied
disk-full = the drive is full
read-only = the file or drive is write-protected
name-taken = the name is already taken there
bad-name = the name is too long or not allowed on this drive
is-a-folder = it is a folder
not-a-folder = it is not a folder
not-a-file = it is not an ordinary file
too-large = the file is too large
busy = another program is working with it
damaged = the file is damaged
other = { $detail }
time-limit = the time limit was passed

## Mistakes in a profile

syntax = { $detail }
unknown-base = “extends” names “{ $id }”, but no such profile is built in.
bad-key = “{ $key }” is not a valid key. Use a–z, digits, _ and -, starting with a letter.
defined-twice = The field “{ $key }” is defined twice for the same kind.
property-missing = The field “{ $key }” lacks “{ $property }”.
no-such-group = The group of “{ $key }” must be defined before it, for the same kinds.
empty-group = “{ $key }”: a group needs fields, and only a group may have any.
no-such-section = The field “{ $key }” names the section “{ $section }”, which does not exist.
no-such-sibling = The condition of “{ $key }” names “{ $other }”, but there is no such field beside it.
bad-pattern = The pattern of “{ $key }” is not a regular expression: { $detail }
bad-mapping = The mapping “{ $mapping }” of “{ $key }” is not a valid path.
fails-own-check = The “{ $property }” of “{ $key }” fails the field’s own check.
hidden-but-required = The required field “{ $key }” is hidden and has no default, so it could never be filled.

## Findings, and the headings of their groups

severity-error = Error
severity-warning = Warning
severity-note = Note
required = This required field is empty.
heading-required = required field is empty
not-repeatable = Only one value is allowed here.
heading-not-repeatable = too many values
not-an-integer = “{ $value }” is not a whole number of 0 or more.
heading-not-an-integer = not a whole number
not-a-date = “{ $value }” is not a date. Write, say, 2024-05-14, with a four-digit year.
heading-not-a-date = not a date
not-a-datetime = “{ $value }” is not a time. Write, say, 2024-05-14 09:30.
heading-not-a-datetime = not a time
ambiguous-date = In “{ $value }”, day and month could be either way round. Write YYYY-MM-DD.
heading-ambiguous-date = ambiguous date
not-a-flag = “{ $value }” is neither yes nor no.
heading-not-a-flag = neither yes nor no
not-in-vocabulary = “{ $value }” is not in the list of allowed values.
heading-not-in-vocabulary = value not allowed
pattern-mismatch = “{ $value }” does not have the required form. Example: { $example }
heading-pattern-mismatch = wrong form
malformed-xml = This is not well-formed XML with exactly one root element: { $detail }
heading-malformed-xml = malformed XML
control-character = The text holds an invisible control character. The package shows a visible stand-in for it.
heading-control-character = control character in the text
dangling-reference = The linked entry was deleted or is not allowed here.
heading-dangling-reference = link leads nowhere
file-missing = The file is missing from the delivery’s folder.
heading-file-missing = File is missing
file-unreadable = The file cannot be read: { $cause }.
heading-file-unreadable = File is unreadable
file-not-read = The file has not been read yet, and has no checksum.
heading-file-not-read = No checksum yet
checksum-mismatch = The file has changed since it was taken in: its checksum no longer matches.
heading-checksum-mismatch = File has changed
empty-file = The file is empty (0 bytes).
heading-empty-file = Empty file
system-file = This is a system file. It stays in the package unless you delete it from the project.
heading-system-file = System file
name-changed = The name is not UTF-8, or holds characters that no package can carry. The file gets a portable name there; the original is recorded.
heading-name-changed = Name is adjusted in the package
name-not-portable = This name is not portable to Windows. The package cannot be unpacked there unchanged.
heading-name-not-portable = Name not allowed on Windows
case-collision = The name differs from “{ $other }” only in letter case. Both are kept, but they collide on Windows.
heading-case-collision = Names collide on Windows
unicode-collision = The name differs from “{ $other }” only in how its accents are encoded. Both are kept, but they collide on macOS.
heading-unicode-collision = Names collide on macOS
left-out = Left out: { $reason }.
heading-left-out = Left out
omitted-link = it is a symbolic link, and Konvolut follows none
omitted-special = it is not an ordinary file
omitted-unreadable = the file or folder is unreadable
omitted-placeholder = the file lies only in a cloud or on tape. Fetch it to this computer in Explorer, and add the folder again
omitted-in-use = another program holds the file open. Close it, and add the folder again
omitted-system-file = system files were left out on request
omitted-project-file = it is the project file itself
not-carried = This entry has no files. The { $format } format writes only representations with files, so its description is not in the export.
heading-not-carried = Entry without files is not exported
nothing-to-export = The project has no files, and the { $format } format needs at least one.
all-discarded = Everything is discarded, so the package would be empty.
heading-nothing-to-export = Nothing to export
heading-all-discarded = Everything is discarded
content-not-checked = The content of the files was not compared with their checksums.
heading-content-not-checked = Content not checked
delivered-differs = The delivered checksum ({ $algorithm }, from “{ $list }”) does not match the content. Have the file delivered again, or give a reason for the difference.
heading-delivered-differs = Differs from the checksum list
listed-missing = The list “{ $list }” names a file that is not in the project. Have it delivered, or give a reason for the difference.
heading-listed-missing = In the checksum list, but missing
difference-explained = The difference from “{ $list }” has a reason, and is recorded in the package.
heading-difference-explained = Explained difference from the checksum list
list-unrelated = This is a checksum list, but none of its files is in the project. Nothing was compared.
heading-list-unrelated = Unrelated checksum list
list-not-compared = This checksum list has not been compared yet.
heading-list-not-compared = Checksum list not compared yet
list-unread = The file looks like a checksum list, but Konvolut cannot read this kind. Nothing was compared. Ask for a list of paths with MD5 or SHA-256, in CSV for example.
heading-list-unread = Checksum list not compared
list-omits-files = The list does not name { $count } { $count ->
        [one] file
       *[other] files
    } in the same folder, and so does not vouch for all.
heading-list-omits-files = Checksum list omits files
list-lines-unread = { $count } { $count ->
        [one] line of the list is
       *[other] lines of the list are
    } no readable entry, first line { $first }.
heading-list-lines-unread = Unreadable lines in the checksum list
extension-mismatch = { $format ->
        [none] The content matches no format that has this extension. The file may be damaged or misnamed.
       *[other] The extension does not suit the content, which was identified as { $format }.
    }
heading-extension-mismatch = Content does not suit the extension
format-unknown = The format was not identified. The package records it as unknown.
heading-format-unknown = Unknown format
format-ambiguous = The content suits several formats. The package names them all unless you set one.
heading-format-ambiguous = Ambiguous format
duplicate = The content is the same as that of “{ $other }”.
heading-duplicate = Duplicate

## Menus and commands

menu-file = File
menu-edit = Edit
menu-view = View
menu-help = Help
command-new-project = New project…
command-open-project = Open project…
command-open-sample = Open the sample
command-add-folder = Add folder…
command-add-files = Add files…
command-profiles = Project profiles…
command-close-project = Close project
command-quit = Quit
command-undo = Undo
command-redo = Redo
command-new-structure = New structure
command-new-object = New information object
command-new-representation = New representation
command-rename = Rename
command-cut = Cut
command-paste = Paste
command-delete = Delete
command-move-up = Move up
command-move-down = Move down
command-select-siblings = Select all on this level
command-describe = Describe
command-check = Check
command-export = Export
command-switch-pane = Switch between tree and form
command-zoom-in = Zoom in
command-zoom-out = Zoom out
command-zoom-reset = Actual size
command-shortcuts = Keyboard shortcuts
command-about = About Konvolut
command-licenses = Licences
language-system = System language
language-de = Deutsch
language-en = English
appearance-system = System colours
appearance-light = Light
appearance-dark = Dark
key-ctrl = Ctrl
key-alt = Alt
key-shift = Shift
key-delete = Del
tree-does-walk = Move in the tree
tree-keys-walk = ↑ ↓ Home End
tree-does-open = Open and close
tree-keys-open = → ←
tree-does-extend = Extend the selection
tree-keys-extend = Shift+↑ ↓
tree-does-pick = Pick one by one
tree-keys-pick = Ctrl+↑ ↓, Space
tree-does-form = To the form and back
tree-keys-form = Enter, Esc
command-settings = Settings…
command-verify-again = Verify again
command-identify-again = Identify again
command-override-format = Set format…

## Start screen and dialogs

start-claim = Arrange and describe digital deliveries, and export them as archival packages.
start-begin = Begin
start-new-project = Or drop a folder on this window.
start-open-project = Go on with a project file.
start-open-sample = A described delivery, ready to export.
start-recent = Recent projects
start-no-recent = The projects that you have worked on will appear here.
start-promise = Konvolut works offline and never changes a delivered file.
about-credits = Free software under MIT or Apache-2.0. Contains data from PRONOM (The National Archives, United Kingdom) under the Open Government Licence v3.0. Typeface: Inter (SIL Open Font License 1.1). Icons: Lucide (ISC).
drop-here = Drop to open or add
cancel = Cancel
apply = Apply
close = Close
close-message = Close the message
user-name = Your name
user-name-help = Your edits and events are recorded under this name, in packages too.
new-project = New project
new-project-name = Name
new-project-hint = e.g. Building office 2024
new-project-folder = Save in
new-project-create = Create project
profiles = Profiles
profiles-help = The profiles decide which fields the form has. If you untick one, its values are kept.
profiles-load = Load your own profile…
choose-folder = Choose folder…
picker-waiting = Please choose in the system’s file dialog.
picker-in-window = Choose here instead
picker-take-folder = Choose this folder
picker-take = Choose
picker-up = One level up
picker-home = Your documents
picker-path = Path
picker-empty = Nothing suitable here.
add-title = How should the delivery be arranged?
add-confirm = Add
add-into = Add to
add-skip-system-files = Leave out { $count } system { $count ->
        [one] file
       *[other] files
    } such as Thumbs.db (this is logged)
add-left-out = { $count } { $count ->
        [one] entry
       *[other] entries
    } cannot be taken in, such as links or unreadable files. The check will list each.
arrangement-mirror = Mirror the folders
arrangement-mirror-help = Folders with sub-folders become structures, and each folder’s files one object.
arrangement-one = All as one object
arrangement-one-help = For a website, a database or a single file of records.
arrangement-per-folder = One object per folder
arrangement-per-folder-help = Each first-level folder becomes an object, with everything in it.
arrangement-per-file = One object per file
arrangement-per-file-help = For photographs, plans and other single items.
arrangement-object = As a new representation
arrangement-object-help = A further version of this information object.
arrangement-representation = Into this representation
arrangement-representation-help = The files join those that are there.
settings = Settings
signatures = Signatures for format identification
signatures-help = Newer signatures come as DROID’s binary and container signature files. Konvolut keeps a copy. Existing results change only with “Identify again”.
signatures-load = Load a folder of DROID signatures…
signatures-forget = Use the built-in ones
programs = Further programs
programs-help = Where they are installed, they add technical metadata after the intake.
program-hint = Its path, if it is not found by itself
add-again-title = This delivery is already in the project
accept-changes = Take changed files with their present content (this is logged)
override-title = Set the format
override-none = The identified format holds
override-search = Search for another format: name, extension or PUID
override-reason = Reason
override-help = The change is logged under your name.

## The editor

tree = Tree
new-node = New
new-title = New title
untitled = (untitled)
saved = Saved
saving = Saving
not-saved = Not saved
stop-reading = Stop
read-files = Calculate checksums now
working = Please wait
adding = Adding the delivery
verifying = Verifying the files
exporting = Writing the package
empty-project = The project is still empty
empty-project-help = Drop the delivery’s folder on this window. The files stay where they are.
empty-project-button = Choose a folder…
several-selected = { $count } entries are selected. What you enter here goes to them all; a field that you do not touch stays as it is.
required-field = Required field
for-example = e.g. { $example }
read-as = Read as { $value }
add-entry-to = Add { $name }
remove-entry = Remove { $name }
unknown-values = Further values
unknown-values-help = No profile of the project knows these fields. The values are kept, and exported too.
findings = Findings
protocol = Protocol
no-findings-here = This entry’s description is complete.
no-events = No event is recorded for this entry yet.
fill-name = { $field } for all that lack it
fill-all = { $count ->
        [one] Fill in
       *[other] Fill in for all { $count }
    }
fill-do = Fill in { $field }
check-title = Check the project
check-content = Content of the files
check-description = Findings
verify = Verify the files now
not-verified = Not verified since the project was opened. Verifying reads every file, compares it with its checksum, and logs that.
still-reading = The checksums are still being calculated.
still-checking = Checking the description…
export-title = Export as a package
format-mets = METS with PREMIS
format-mets-help = One BagIt package for the whole tree, with MODS and PREMIS 3. It holds every value of the project.
format-lmer = LMER in METS (UOF)
format-lmer-help = One package per representation, METS 1.4 with LMER 1.2. Not checked against the official LMER schema.
export-folder = Target folder
export-name = Name of the package
export-zip = As a ZIP file
export-validate = Validate against the schemas chosen in the settings
export-missing = What is still missing
export-remarks = Remarks
export-blocked = { $count } { $count ->
        [one] error has
       *[other] errors have
    } to be mended before the export.
export-ready = The description is complete. Each file is compared with its checksum as it is copied.
export-cancelled = The export was cancelled. Nothing was left behind.
export-left-nothing = No package was written.
export-start = Write the package
empty-with-help = – (empty) { $help }
files-unread = { $count } not read yet
identifying = Identifying formats
check-formats = Formats
rest-not-verified = { $count } further { $count ->
        [one] file was
       *[other] files were
    } not verified.
also-calculate = Also calculate { $algorithm }
compare-help = Konvolut compares the checksum lists inside a delivery by itself. Choose one here that came separately.
compare-list = Compare a checksum list…
identify-help = Signatures: { $release }. Load newer ones under File › Settings.
identify-all = Identify all again
first-matches = { $count } matches so far, searching
renewing-findings = Renewing the findings, { $count } files so far…
findings-outdated = The findings are being renewed. The list still shows them as they were before your last change.
still-summing = Summing up the files, { $count } so far…

## Help on the command line

help = A metadata editor for digital archival holdings. Without a command, it opens the window.
help-more =
    From a folder to a package:
      konvolut new office.konvolut
      konvolut add office.konvolut delivery
      konvolut set office.konvolut --kind object dates=1950-1965 record_type=Sachakte
      konvolut set office.konvolut --kind representation representation_type=Original
      konvolut export office.konvolut package --format mets

    Exit status: 0 done; 1 errors were found, or the action was refused for them; 2 a wrong call or unreadable input.
help-open = Open this project in the window
help-any-project = The project file (*.konvolut)
help-any-json = Print one JSON object a line
help-new = Create an empty project
help-new-profile = A built-in profile or a profile file; may be repeated (default: dimag)
help-add = Take in a folder: checksums, formats and technical metadata. A second call adds only what is new
help-add-folder = Folders or single files. They are only read
help-add-into = The ID of the entry that takes them (default: the root). An object gets a new representation
help-add-arrangement = What becomes an object: each folder’s own files (mirror, the default), everything (one), each first-level folder (per-folder) or each file (per-file)
help-add-skip-system-files = Leave out Thumbs.db, .DS_Store and the like; this is logged
help-list = Print the entries with their IDs
help-list-kind = Only entries of this kind
help-list-search = Only entries whose values hold all of these words
help-set = Set fields on one entry, or on all entries of a kind
help-set-more =
    Keys:
      title=Town hall        a field; with no value it is emptied
      transfer.url=…         a field in the first entry of a group
      group_identifier[2]=…  the second value of a repeatable field
    “konvolut profile show dimag” lists the keys.
help-set-kind = All entries of this kind, instead of one
help-set-assignments = Without --kind, first the entry’s ID (NODE), then the values
help-undo = Undo the last change
help-redo = Redo the change that was last undone
help-check = Check a project or package, and compare every file with its checksum
help-check-format = Also check what this format needs
help-check-quick = In a project, check only that each file is there, with its size
help-export = Write the project as a package
help-export-out = A new or empty folder; with --zip, the new ZIP file
help-export-format = The package’s format
help-export-zip = Write a ZIP file instead of a folder
help-profile = Show and check profiles
help-profile-list = List the built-in profiles
help-profile-show = Print a profile’s fields; * marks the required ones
help-profile-show-profile = A built-in profile or a profile file
help-profile-check = Check a profile file for mistakes
help-profile-check-file = The profile file (TOML)
help-usage = Usage
help-commands = Commands
help-arguments = Arguments
help-options = Options
help-any-help = Show this help
help-any-signatures = A folder with DROID’s signature files. They are remembered; “built-in” goes back to the built-in ones
help-any-checksums = Compare with this checksum list; may be repeated. Lists inside the delivery are compared unasked
help-any-node = Only the files at and below these entries (default: all)
help-add-accept-changes = Take files that have changed since the last intake with their present content; this is logged
help-identify = Identify formats by PRONOM, without a project
help-identify-path = Files or folders
help-reidentify = Identify a project’s formats again, and print what changes
help-override = Set a file’s format by hand; this is logged
help-override-node = The file’s ID
help-override-puid = Such as fmt/95. Without one, the identified format holds again
help-override-reason = The reason, for the protocol
help-verify = Compare files with their checksums again, and log it
help-verify-algorithm = Also calculate and store these checksums
help-examine-again = Also files that have been examined before
help-examine = Look inside the files for encryption, damage, text and metadata; with MediaInfo and JHOVE too, where they are installed

## Files that were missing or changed

was-missing = The file was missing or unreadable when last looked for. Verify it again once it is back.
heading-was-missing = File was missing
was-changed = The file had changed when last looked at. Restore it and verify again, or add its folder again and accept the change.
heading-was-changed = File had changed
changes-accepted = Accepted the present content of { $count } { $count ->
        [one] file
       *[other] files
    }.
files-read = Read for the first time: { $count } { $count ->
        [one] file
       *[other] files
    }.
override-nothing-found = No format matches this search.

## Formats and what they carry

format-dimag = DIMAG import
format-dimag-help = One BagIt package with a control file and a protocol. Not checked against the official import schema.
format-lmer-xml = LMER without METS
format-lmer-xml-help = One package per representation, with the history of changes. Not checked against the official LMER schema.
format-scope = scopeIngest
format-scope-help = One jar file per object, with PREMIS 2.1. It describes only the files and their events.
format-ech = eCH-0160
format-ech-help = One FILES SIP for Swiss archives, version 1.2. File names are adapted.
format-eark = E-ARK
format-eark-help = One SIP 2.2 per object for European repositories, with EAD and PREMIS.
format-ead = EAD(DDB)
format-ead-help = Finding aids and the list of fonds for Archivportal-D. No files, and nothing closed or internal.
exported-finding-aids = The list of fonds and { $count ->
        [0] no finding aid
        [one] one finding aid
       *[other] { $count } finding aids
    } written: { $path }
ech-schemas-missing = An eCH-0160 package must enclose the 14 schemas of version 1.2 (schemaVersion 5.0): { $files }. The eCH association publishes them with the standard at ech.ch. Put them into your schema folder (Settings, or --schemas), or import a SIP of that version. Older schemas will not do.
export-lacks-schemas = The schemas of eCH-0160 are still missing.
no-message-to-answer = The project has no xdomea offer (0501) and no transfer (0503). Import the office’s message first.
message-not-answerable = The message “{ $name }” cannot be answered: its version is unknown, its ProzessID is missing, or none of its records is still in the project.
command-answer = Answer the xdomea message…
answer-folder = Folder for the reply to the office
answered-appraisal = Appraisal (0502) written: { $kept } to keep, { $discarded } to destroy, { $undecided } still to appraise. { $path }
answered-confirmation = Confirmation of import (0506) written: { $imported } imported, { $failed } not imported. { $path }
answered-failed = A record is not imported if a file of it is missing or changed, if it was rejected, or if it lacks something that was sent or that you decided to keep. Ask the office to send it again.
answered-unusable = Records with an encrypted, damaged or empty file: { $count }. Settle that before you send the confirmation, since the office then deletes its records.
answered-undelivered = Offered and appraised as worth keeping, but not in the transfer: { $count }.
answered-held-back = Discarded, but not released to be destroyed: { $count }. They are discarded only by where they were moved to, or at the office they hold something that is not discarded or that the project lacks, or the offer was damaged.
answered-incomplete = Records of the message that have no usable ID, or were deleted or merged since, and are not in the reply: { $count }. What holds them is neither released nor confirmed. Deleting and merging can be undone.
answered-parts-missing = Parts of the message that are missing: { $count }. Until they are imported, nothing is released or confirmed.
help-answer = Answer an xdomea offer or transfer
help-answer-out = The folder for the ZIP file
closed-not-published = It is closed, so its title and description are not in the finding aid.
heading-closed-not-published = What is closed is not published
too-many-files = A package in the { $format } format holds at most { $limit } files. Divide the delivery.
heading-too-many-files = Too many files
package-large = The package will be larger than the { $gibibytes } GiB that { $format } advises. Ask the archive whether it accepts that.
heading-package-large = Package is very large
requirement-missing = “{ $place }” is missing or empty. E-ARK demands it.
heading-requirement-missing = E-ARK: obligatory part is missing
requirement-repeated = “{ $place }” occurs more than once. E-ARK allows only one.
heading-requirement-repeated = E-ARK: part is repeated
requirement-value = “{ $place }” is “{ $value }”. E-ARK demands: { $wanted }
heading-requirement-value = E-ARK: value is not allowed
requirement-advised = “{ $place }” is “{ $value }”. E-ARK expects: { $wanted }
heading-requirement-advised = E-ARK: value is unusual
sip-version = The package says that it follows eCH-0160 { $version }.
heading-sip-version = Version of eCH-0160
sip-not-laid-out = The folder is not named like a SIP and has no schemas. A Swiss archive would not accept it so. The rules for folders and names were not checked.
heading-sip-not-laid-out = eCH-0160: not packed as a SIP
sip-name = The package is called “{ $name }”. It must have “SIP_”, the date and the office’s code, such as SIP_20260131_ABC.
heading-sip-name = eCH-0160: name of the package
sip-entry-forbidden = This may not lie here. Only “content” is allowed, and “header” with metadata.xml and the 14 schemas in “xsd”.
heading-sip-entry-forbidden = eCH-0160: entry is not allowed
sip-entry-missing = Every SIP must enclose this file.
heading-sip-entry-missing = eCH-0160: obligatory file is missing
sip-name-characters = The name has a character that is not allowed, such as an umlaut, “&” or an apostrophe.
heading-sip-name-characters = eCH-0160: character in a name is not allowed
sip-path-too-long = With the package’s name, the path has { $length } characters. { $limit } are allowed.
heading-sip-path-too-long = eCH-0160: path is too long
sip-too-many-files = The package has more than { $limit } files.
heading-sip-too-many-files = eCH-0160: too many files
sip-folder-full = More than { $limit } files lie in this folder.
heading-sip-folder-full = eCH-0160: folder is very full
sip-large = The package is larger than { $gibibytes } GiB.
heading-sip-large = eCH-0160: package is very large
sip-schemas-altered = The enclosed schemas refuse a faultless document (at “{ $element }”). They are damaged or altered, or belong to another version.
heading-sip-schemas-altered = eCH-0160: schemas differ
sip-prefix = The elements have a prefix. “paket” must stand without one.
heading-sip-prefix = eCH-0160: prefix is not allowed
sip-unlisted = This folder is not in the table of contents.
heading-sip-unlisted = eCH-0160: folder is not listed
sip-unreferenced = No dossier and no document refers to this file.
heading-sip-unreferenced = eCH-0160: file without a dossier
sip-without-content = A delivery of the type FILES needs files in the folder “content”.
heading-sip-without-content = eCH-0160: no content
sip-without-position = The classification has no position.
heading-sip-without-position = eCH-0160: empty classification
sip-attachment = An unstructured attachment is not allowed.
heading-sip-attachment = eCH-0160: unstructured attachment
sip-date-in-future = The date { $value } lies in the future.
heading-sip-date-in-future = eCH-0160: date in the future
sip-dates-reversed = The dates of creation end before they begin.
heading-sip-dates-reversed = eCH-0160: dates are reversed
sip-dates-outside = The dates of creation reach beyond those of the dossier or the delivery around.
heading-sip-dates-outside = eCH-0160: dates do not fit
sip-estimate-unexplained = The dates of creation are estimated, and no remark explains that.
heading-sip-estimate-unexplained = eCH-0160: estimate without a remark
text-mended = Umlauts are encoded twice here, such as “Ã¤” for “ä”. Konvolut has corrected them in the fields.
heading-text-mended = Umlauts were corrected
message-version-unknown = Konvolut does not know this version of xdomea (“{ $namespace }”). The message was read, but cannot be answered.
heading-message-version-unknown = Unknown version of xdomea
record-unknown = “{ $element }” is no known kind of record, and was not taken in.
heading-record-unknown = Unknown kind of record
record-id-unusable = The ID “{ $id }” is no UUID. A reply to the office cannot name this record.
heading-record-id-unusable = ID is no UUID
heading-message-is-part = Message is one of several
message-is-part = This is message { $number } of { $total }. The reply needs them all, and says if one is missing.
not-unique = “{ $other }” already has the same value. It may occur only once.
heading-not-unique = Value occurs more than once
value-not-carried = The { $format } format has no place for this value. It stays in the project, but is not in the package.
heading-value-not-carried = Value is not exported
only-documented = The control file has no element for this value. It is in a documentation file, not in DIMAG’s field.
heading-only-documented = Value is only in the documentation
only-in-record = The { $format } format has no standard’s element for this value. It is in the package, but only Konvolut reads it there.
heading-only-in-record = Value can be read only by Konvolut
time-unknown = The { $format } format demands at least the day of every event.
heading-time-unknown = Time is unknown
event-is-no-change = LMER logs only events that change an object. This one stays in the project, but is not in the package.
heading-event-is-no-change = Event is not exported
advised = The { $format } format expects this value. Without it you must complete the package before the import.
heading-advised = Advised value is missing
unlisted-archives = { $count ->
        [one] A container is damaged and has
       *[other] Several containers are damaged and have
    } no structMD file: { $first }{ $count ->
        [one] .
       *[other] , and more.
    }

## The register, and the life cycle

format-kost = KOST
format-kost-help = One BagIt package for the whole tree, with PREMIS 1.1 by the KOST’s data dictionary.
format-dla = DLA Marbach
format-dla-help = One BagIt package per work of net literature, with MODS and PREMIS 2.3, without events.
command-register = Register
command-new-bitstream = New bitstream
command-enter-event = Record an event
command-record-migration = Record a migration…
new-bitstream = New bitstream
new-agent = New agent
new-event = New event for the selection in the tree
new-environment = New environment
new-rights = New rights statement
records-agent = Agents
records-event = Events
records-environment = Environments
records-rights = Rights statements
no-records-agent = People, bodies and programs that take part in events.
no-records-event = What you record yourself, such as a virus check.
no-records-environment = Software and hardware, described once for many files.
no-records-rights = A permission, described once for many entries.
register-empty = This is for what several entries share. Add the first with + on the left.
record-uses = Used in { $count } { $count ->
        [one] entry
       *[other] entries
    }.
event-concerns = Concerns { $count } { $count ->
        [one] entry
       *[other] entries
    } in the tree.
delete-record = Delete from the register
edit-event = Edit this event
record-in-use = { $count ->
        [one] An entry still links
       *[other] Other entries still link
    } to it. For as long as that is so, it stays in the register.
beside-shared = This value does not hold while an entry from the register is picked. Remove one of the two.
heading-beside-shared = Own value beside a link
migration-recorded = Add here how it was migrated.
nothing-migrated = { $path } holds no file that the project does not have yet. Choose the folder with the result of the migration.
no-such-vocabulary = The field “{ $key }” names an unknown vocabulary. There are: { $known }.
earlier-version = Earlier version { $number }
version-superseded = superseded at { $time } by { $user }
changed-to = In the next version: { $value }
marked-for-deletion = { $count } { $count ->
        [one] entry is
       *[other] entries are
    } marked for deletion. Deleting again takes the files out of the project.
data-deleted = The files of { $count } { $count ->
        [one] entry
       *[other] entries
    } are out of the project. Deleting again removes the description too.
is-closed = Closed. An edit begins a new version.
is-emptied = Status “Primary data deleted”. Only the description is to remain.
is-later-version = Version { $number }, in progress. Earlier versions are at the end of the form.
to-be-deleted = The entry is marked for deletion. Until then it is exported with its files.
heading-to-be-deleted = Marked for deletion
not-deleted = This status is untrue, since the data are still there. Choose “To be deleted”, and then the Delete command.
heading-not-deleted = Status contradicts the content
before-start = The end is before the start.
heading-before-start = End before the start
beyond-file = The bitstream reaches beyond the end of the file, which has { $size } bytes.
heading-beyond-file = Bitstream lies outside the file
migration-folder = Folder with the result of migrating “{ $source }”
unknown-property = There is no property “{ $name }”. There are: { $known }.
unknown-setting = The value “{ $name }” is not allowed here. These are: { $known }.

## Packages

unpacks-too-large = “{ $path }” unpacks to more than { $megabytes } MB, which is past the limit for an archive of its size. If you trust it, unpack it yourself and open the folder.
not-a-package = “{ $path }” is neither a project nor a package. Konvolut reads bags, METS, E-ARK, eCH-0160, xdomea, EAD, PREMIS, LMER and DIMAG, as a folder, ZIP, JAR, TAR, tar.gz, 7z or a lone XML file.
no-schemas = There is no XML schema (*.xsd) in the folder “{ $path }”.
would-overwrite = “{ $path }” belongs to the project, a delivery or the package, and is not written to. Choose another place.
encrypted = The file is protected by a password
stage-unpacking = Unpacking
stage-opening = Reading the package
stage-validating = Validating the XML
action-import = Import
action-sign-off = Sign-off
further-files = Further files of the package
package-has-errors = The package has { $count } { $count ->
        [one] error
       *[other] errors
    }. “konvolut check” names them.
package-format = format { $format }
packages = { $count } packages
checked-kind = Recognised as: { $kind }
checked-presence = Present: { $present } of { $described } listed files
checked-digests = Compared with the checksums that the package itself gives ({ $sources }): { $count } { $count ->
        [one] file
       *[other] files
    }, accompanying ones included
checked-own-digests = Compared with the checksums that Konvolut calculated at intake: { $count } { $count ->
        [one] file
       *[other] files
    }
checked-delivered-digests = Compared with checksums that came with them ({ $sources }): { $count } { $count ->
        [one] file
       *[other] files
    }
checked-validity = Examined for validity by JHOVE: { $count } { $count ->
        [one] file
       *[other] files
    }. Each file’s entry has the result
unchecked-before-intake = For { $count } { $count ->
        [one] file
       *[other] files
    } there is no checksum from the sender. A change before the intake cannot be told.
unchecked-validity = The files’ validity was not checked, such as whether a PDF keeps the rules of its format.
package-unreadable = No readable package
beside-packages = Outside the packages
batch-tally = { $faulty } of { $count } packages with errors
more-packages = … and { $count } more. The report lists them all.
column-package = Package
column-package-files = Files
column-verdict = Verdict
column-errors = Errors
column-warnings = Warnings
findings-of = Findings: { $name }
show-in-tree = Show in the tree
remembered-findings = Findings from imported packages
remembered-findings-help = This was wrong with the packages, or was not checked. It stays a warning until someone acknowledges it.
stands-for-more = The same holds for { $count } more.
acknowledge = Acknowledge
acknowledge-these = Acknowledge…
acknowledge-all = Acknowledge all…
acknowledge-help = The warnings go away. The protocol and the report record who acknowledged them, and when.
were-acknowledged = { $count } { $count ->
        [one] finding
       *[other] findings
    } acknowledged.
acknowledged-findings = Acknowledged findings from imports
acknowledged-by = { $count } { $count ->
        [one] finding
       *[other] findings
    }, by { $by } on { $at }
action-acknowledge = Acknowledgement
checked-formats = Declared format compared with the identified one: { $count } { $count ->
        [one] file
       *[other] files
    }
checked-links = Well-formedness, IDs and links checked: { $count } { $count ->
        [one] document
       *[other] documents
    }
checked-schemas = Validated against schemas: { $count } { $count ->
        [one] document
       *[other] documents
    } ({ $schemas })
checked-rules = Rules applied: { $profiles }
gaps = { $count } { $count ->
        [one] thing
       *[other] things
    } not checked
imported = Imported “{ $name }”: { $files }. { $tally }.
unpacked-to = The unpacked files lie in “{ $path }” and belong to the project.
file-absent = The imported package did not hold this file. Have the package delivered whole, or delete the entry.
heading-file-absent = File was not in the package
rejected = Rejected at sign-off: { $note }
heading-rejected = Rejected
help-import = Take a package into the project, and check it on the way
help-any-package = A folder, a ZIP, JAR, TAR, tar.gz or 7z file, or a lone XML file
help-any-subject = A project file (*.konvolut) or a package: a folder, an archive file or a lone XML file
help-any-schemas = A folder of XML schemas. It is remembered; “none” forgets it
help-export-schemas = A folder of XML schemas. If a document breaks them, nothing is exported
help-import-into = The structure that takes the package

## Flaws of packages

archive-damaged = The archive file is damaged or incomplete. What could be read has been. Have it sent again.
heading-archive-damaged = Archive file is damaged
beside-damage = The archive file around all packages is damaged at this one, so it may lack files. Have it sent again.
heading-beside-damage = Archive file is damaged at this package
xml-zeroed = There are zero bytes here in place of text, as after a fault of a drive or a transfer. The rest was not read. Have the document delivered again.
heading-xml-zeroed = Document is zeroed, wholly or in part
digest-malformed = The stated checksum ({ $algorithm }, { $list }) does not have the right form, and can match no file. Have the statement corrected.
heading-digest-malformed = Checksum is malformed
entry-twice = The archive holds the same name more than once, and only one entry was read. Have the package packed again.
heading-entry-twice = Name occurs twice in the archive
entry-not-read = The entry was not read: { $reason }. A package should hold ordinary files only.
heading-entry-not-read = Entry was not read
path-outside = The path leads out of the package, and was not followed. Have the package corrected.
heading-path-outside = Path leads out of the package
not-well-formed = The XML is faulty here ({ $detail }). What follows was not read. Have the document corrected.
heading-not-well-formed = XML is not well-formed
xml-faulty = { $part ->
        [declaration] The XML declaration is faulty, or does not stand at the very start
        [doctype] The DOCTYPE is faulty, or stands in the wrong place
        [comment] A comment contains “--”
        [instruction] A processing instruction is faulty
        [character] There is a control character that XML does not allow
        [outside] There is text before or after the root element
       *[brackets] A text contains “]]>”
    }. Konvolut read on, but other programs refuse the document. Have it corrected.
heading-xml-faulty = XML breaks a rule of form
encoding-unknown = The character encoding “{ $name }” is unknown. Accented letters may have been misread. Have the document delivered in UTF-8.
heading-encoding-unknown = Character encoding of the XML is unknown
encoding-differs = The document counts as { $name }, but is encoded otherwise here. Konvolut read on, but other programs refuse it. Have it delivered in UTF-8.
heading-encoding-differs = Character encoding of the XML is wrong
xml-too-dense = The document has so many tiny elements that it is past the limit of memory. The rest was not read.
heading-xml-too-dense = XML has too many elements
xml-cut-off = The document breaks off here. It was probably not transferred whole; have it delivered again.
heading-xml-cut-off = Document is cut off
xml-too-deep = Elements are nested more than { $limit } levels deep. That is past the limit, and the rest was not read.
heading-xml-too-deep = XML is nested too deeply
xml-too-large = One element is larger than { $limit } MB. That is past the limit, and the rest was not read.
heading-xml-too-large = XML element is too large
entities-too-large = The document's entities expand to more than { $limit } bytes, or contain themselves. That is past the limit, and the rest was not read.
heading-entities-too-large = Entities expand too far
entity-not-read = The entity “{ $name }” is unknown or points outside, and is not loaded. What follows was not read.
heading-entity-not-read = Entity was not loaded
duplicate-id = The ID “{ $id }” is given more than once, so references to it are ambiguous. Have the document corrected.
heading-duplicate-id = ID is given twice
dangling-id = { $attribute } refers to “{ $id }”, but nothing suitable has that ID. Have the document corrected.
heading-dangling-id = Reference leads nowhere
dangling-link = { $element } links to “{ $id }”, but the package holds nothing with that identifier. Have the document corrected.
heading-dangling-link = PREMIS link leads nowhere
outside-link = { $element } links to “{ $id }”, which the package does not describe. Find out whether it is recorded elsewhere.
heading-outside-link = PREMIS link points outside the package
schema-violation = At the element “{ $element }”, { $rule ->
        [content] its place or content is not what the schema allows
        [attribute] there is an attribute that the schema does not allow
        [missing] an attribute is missing that the schema demands
        [value] there is a value that the schema does not allow
       *[other] the schema is violated
    }. Pass this message on to its maker: { $detail }
heading-schema-violation = Violates the schema
outdated = “{ $value }” is outdated, or strays from the profile. It was read all the same, and an export writes the valid form.
heading-outdated = Outdated form
element-missing = The obligatory element “{ $element }” is missing. The package’s profile demands it.
heading-element-missing = Obligatory element is missing
element-forbidden = The KOST does not allow “{ $element }”: its archives take nothing that is encrypted or signed.
heading-element-forbidden = Element is not allowed
element-unwelcome = The package holds “{ $element }”. If the KOST’s rules hold for it, that is an error: its archives take nothing that is encrypted or signed.
heading-element-unwelcome = Encrypted or signed
file-count-differs = “numberOfFiles” gives { $declared }, but the document describes { $files }.
heading-file-count-differs = Number of files is wrong
event-time-unread = “{ $value }” cannot be read as the time of an event. The time counts as unknown. After an import you can supply it in the register.
heading-event-time-unread = Time of an event cannot be read
event-time-missing = An event gives no time. After an import you can supply it in the register.
heading-event-time-missing = Event without a time
file-deleted = The package lists this file as deleted. An import takes only its events.
heading-file-deleted = Listed as deleted
absent = The file is listed, but is not in the package. Have it delivered.
heading-absent = File is missing
renamed = The file is in the package under another name, with its content unchanged: “{ $found }”. Have the name or the list corrected.
heading-renamed = File was renamed
companion = The file accompanies the package, but is not in its description. That is usual for such files. An import takes it in.
heading-companion = Accompanying file is not listed
package-empty = It lies among the packages, but has no content. Ask whether a package is missing here.
heading-package-empty = Package is empty
absent-from-lone-xml = The file does not lie beside the document. Open the whole package to check it.
heading-absent-from-lone-xml = File is not with the document
not-fetched = The file is missing, and fetch.txt says to download it. Konvolut fetches nothing; have the bag completed.
heading-not-fetched = File would have to be fetched
unreadable = The file cannot be read: { $cause }.
heading-unreadable = File cannot be read
name-differs = No file has this path, and “{ $found }” was checked in its place. Other programs may not find it.
heading-name-differs = File lies under another spelling
digest-differs = The content does not match its checksum ({ $algorithm }, { $list }). Have the file delivered again.
heading-digest-differs = Checksum does not match
line-ends-differ = The checksum ({ $algorithm }, { $list }) fits only with other line ends. The file was probably converted in transfer; have it delivered unchanged.
heading-line-ends-differ = Checksum does not match: line ends changed
digests-disagree = The package gives different checksums for the file ({ $algorithm }). Find out whether it changed during the ingest.
heading-digests-disagree = Checksums contradict each other
size-differs = { $declared } bytes are declared, and the file has { $size }. Have the file or the statement corrected.
heading-size-differs = Size does not match
format-differs = { $declared } is declared, and { $identified } was identified. Have a look at the file.
heading-format-differs = Format differs from the declared one
unlisted = The file is in the package, but not in { $list }. Find out whether it belongs.
heading-unlisted = File is not listed
stray = The file came along, but belongs to no description. An import does not take it in.
heading-stray = Stray file
only-in-manifest = The file is in the bag's manifest and was checked, but the metadata does not name it. That is usual for logs.
heading-only-in-manifest = Listed in the manifest only
unplaced = The file is listed, but belongs to no unit. It stands in an object of its own.
heading-unplaced = File belongs to no unit
metadata-not-kept = This metadata file is neither XML nor a short text. It is checked, but neither shown nor imported.
heading-metadata-not-kept = Metadata file is not taken in
packaging-left-out = { $count } files from “header” belong to the packaging. They were checked, but not imported.
heading-packaging-left-out = Packaging not imported
bag-declaration-missing = The file bagit.txt is missing. Have the bag made again.
heading-bag-declaration-missing = bagit.txt is missing
bag-declaration-faulty = bagit.txt must be exactly the lines “BagIt-Version: M.N” and “Tag-File-Character-Encoding: …”, in UTF-8 without a byte-order mark. Have it corrected.
heading-bag-declaration-faulty = bagit.txt is faulty
bag-version-unknown = BagIt version { $version } is unknown. The bag was checked by the nearest one.
heading-bag-version-unknown = Unknown BagIt version
bag-encoding-unknown = The character encoding “{ $name }” is unknown. Have bagit.txt corrected.
heading-bag-encoding-unknown = Unknown character encoding
bag-without-data = The bag has no folder “data”. Have it delivered again.
heading-bag-without-data = Folder “data” is missing
bag-without-manifest = The bag has no manifest, so its content cannot be checked. Have it made again.
heading-bag-without-manifest = Manifest is missing
bag-line-faulty = The line does not have the form that BagIt demands, and was passed by. Have it corrected.
heading-bag-line-faulty = Line cannot be read
bag-line-unusual = Paths in this manifest begin with “*” or “./”. Stricter programs refuse that.
heading-bag-line-unusual = Unusual paths in the manifest
bag-lists-twice = The manifest names the file more than once. Have the bag made again.
heading-bag-lists-twice = File is in the manifest twice
bag-repeats-line = The manifest names the file more than once, with the same checksum. BagIt 1.0 no longer allows that.
heading-bag-repeats-line = Line of the manifest is repeated
bag-path-misplaced = A manifest may name only files in “data”, and a tag manifest only files outside it. Have the bag made again.
heading-bag-path-misplaced = File is in the wrong manifest
bag-oxum-differs = The bag states its own size: files { $declared_files }, bytes { $declared_bytes }. Found: files { $files }, bytes { $bytes }. Find out what is missing, was added or has changed.
bag-tag-manifest-incomplete = This list must give the checksum of { $manifest } too, or a change to that would go unnoticed. Have the bag made again.
heading-bag-tag-manifest-incomplete = Tag manifest is incomplete
bag-fetch-unlisted = The file is missing, is named in fetch.txt for download, and lacks a checksum in a manifest. Have the bag delivered complete.
heading-bag-fetch-unlisted = File in fetch.txt is not in the manifest
document-is-content = This METS or EAD document is part of the package’s content. What it says itself was not checked. Open it by itself if you need that.
heading-document-is-content = Document among the content: not checked
document-without-files = None of the files that this further METS document lists is in its place. Only its XML was checked. Find out whether the files are missing.
heading-document-without-files = Further METS: files not found
checksums-not-compared = The file seems to hold checksums, and they were not compared: it is part of the content, its kind is unknown, or its files are not here.
heading-checksums-not-compared = Checksum list: not compared
lines-not-compared = { $count } { $count ->
        [one] line
       *[other] lines
    } of this checksum list could not be read. The others were compared.
heading-lines-not-compared = Checksum list: unreadable lines
heading-bag-oxum-differs = Size of the bag does not match
no-checksum = The package gives no checksum for the file. Whether it is unchanged cannot be told.
heading-no-checksum = Content: no checksum
algorithm-unknown = Konvolut does not know the checksum algorithm “{ $name }”, so that checksum was not compared.
heading-algorithm-unknown = Content: unknown algorithm
remote = The file is not in the package by itself, but at an address or inside another. Konvolut fetches no address.
heading-remote = Content: file lies elsewhere
no-schema = There is no schema for { $namespace ->
        [none] elements without a namespace
       *[other] { $namespace }
    }. Choose a folder of schemas in the settings (--schemas).
heading-no-schema = XML schema: none at hand
schema-unusable = The validation could not be carried out ({ $detail }). Choose a folder of complete schemas in the settings (--schemas).
heading-schema-unusable = XML schema: cannot be used
surroundings-not-searched = Only a document was opened. Open the whole folder to look for files that are not listed.
heading-surroundings-not-searched = Unlisted files: not looked for
no-profile = The package follows no profile that Konvolut knows, so required fields were not checked. You can choose a format whose rules are to hold (--format).
heading-no-profile = Required fields: no profile
profile-unusable = A profile that the package names cannot be loaded. Its values are kept, and its rules were not checked.
heading-profile-unusable = Required fields: profile cannot be read
formats-not-compared = For { $count } { $count ->
        [one] file
       *[other] files
    }, the package declares no format that could be compared.
heading-formats-not-compared = Formats: none declared
content-not-read = None of the listed files is at hand. Only the XML was checked.
heading-content-not-read = Content: no files at hand
undescribed = The file lies among the packages, and Konvolut finds no description of it. It may be a package in an unknown format, or its description may be missing. Ask the sender.
heading-undescribed = Package without a readable description
copy-absent = This further place is named for the file, but it is not there. The first copy is present.
heading-copy-absent = Further copy is missing
event-failed = The package records an event that failed: { $event }. Read the entry’s log.
heading-event-failed = Failed event
size-unreadable = The size “{ $value }” is no number of bytes, and was not compared.
heading-size-unreadable = Size cannot be read
unknown-compression = Konvolut does not know its method of compression. Unpack it yourself and open the folder
split-archive = it is one part of a split archive. Unpack that yourself and open the folder
compared-as-stored = For a project, the checksums of its intake count; its files are not read again.

## Review

not-yet-read = “{ $path }” has not been read yet, and cannot be compared. Wait until all checksums are calculated.
command-open-package = Review a package…
start-open-package = Open a SIP, an AIP or a bag without changing it. Or just drop it here.
command-import-package = Import a package…
command-import-into-new = Import into a new project…
command-save-report = Save a report…
command-accept = Accept…
command-reject = Reject…
command-overview = Overview
contents = Contents
read-only-package = Package, opened read-only
opening = Checking the package
importing = Importing the package
reporting = Making the report
comparing = Comparing the files
pick-folder = Folder
pick-folder-help = An unpacked package, or a delivery.
pick-file = File
pick-file-help = ZIP, JAR, TAR, tar.gz, 7z or a lone XML file.
picker-name = File name
picker-save = Save
dropped-review = Review as a package
dropped-review-help = Only look at it. The project is closed, and stays as it is.
dropped-import = Import into the project
dropped-import-help = With the package's arrangement, description and events.
dropped-add = Add as ordinary files
dropped-add-help = Without unpacking it or reading its metadata.
dropped-sheet = Read as a transfer list or spreadsheet
dropped-sheet-help = Its values go into the description. You see each change first.
dropped-file = Add as a file
dropped-file-help = It is then a part of the delivery.
verdict-errors = Errors were found
verdict-unread = No errors, but the content was not fully checked
verdict-warnings = No errors, but warnings
verdict-with-gaps = No errors in what was checked
verdict-sound = No errors
what-was-checked = Checked
what-was-not-checked = Not checked
checked-description = Description: required fields, values and links
rules-of = Rules of the format
rules-recognised = As recognised
review-again = Check again
places = { $count } { $count ->
        [one] place
       *[other] places
    }
last-import = Import of “{ $name }”
source-xml = Source XML
source-pieces = { $count } { $count ->
        [one] piece
       *[other] pieces
    }
copy = Copy
schemas = XML schemas
schemas-help = A folder with your archive's schemas (*.xsd), such as METS, PREMIS and eCH-0160. Packages are validated against these, and against the schemas that they bring.
schemas-choose = Choose a folder of schemas…
schemas-forget = Stop using it
matches = { $count } { $count ->
        [one] match
       *[other] matches
    }
clear-filter = Clear the filter
overview-help = A click on a number, a format, an area or a year shows those files in the tree.
overview-empty = There are no files to sum up.
by-format = By format
by-size = By size
by-year = Files by the year of their last change
column-format = Format
column-files = Files
column-size = Size
count-objects = { $count ->
        [one] Object
       *[other] Objects
    }
count-duplicates = { $count ->
        [one] Duplicate
       *[other] Duplicates
    }
count-empty = { $count ->
        [one] Empty file
       *[other] Empty files
    }
count-unidentified = Unidentified
count-absent = Not in the package
smaller-ones = Smaller ones
report = Report
report-written = The report is in “{ $path }”.
comparison = Compare a delivery with its ingest result
comparison-help = By checksum and path. The other side can be a folder, a package or a project.
compare-with-delivery = Compare with the delivery…
compare-with-result = Compare with the ingest result…
fate-same = Same
fate-renamed = Renamed
fate-changed = Changed
fate-missing = Missing
fate-added = Added
sign-off = Sign-off
sample = Sample
sample-size = Size of the sample
sample-help = Draw a random sample and go through it in the tree: F7 accepts an entry, and F8 rejects it.
sample-help-package = The tree then shows only the entries that were drawn. To accept or reject them, import the package into a project.
draw-file = Draw files
draw-object = Draw objects
sign-off-counts = { $accepted } accepted, { $rejected } rejected
show-accepted = Show the accepted
show-rejected = Show the rejected
accepted-by = Accepted by { $by } on { $at }
accepted-despite-errors-by = Accepted despite { $count } { $count ->
        [one] error
       *[other] errors
    } by { $by } on { $at }
accepting-errors = There { $count ->
        [one] is one error
       *[other] are { $count } errors
    } still open here. The sign-off records that.
sign-off-help-review = The package stays as it is. The decision goes into the report, with your name and the time, and that is saved next.
decision-not-saved = A decision is in no report yet. Save the report, or it is lost when you close the package.
not-signed-off = Not signed off yet
signature-line = Decision, date, name and signature
whole-not-signed-off = No decision has been made on the whole.
changed-since-sign-off = The project has been changed since. The decision holds for what it was then.
report-is-signed = “{ $path }” is a report with a decision that is recorded nowhere else. It is not replaced; choose another name.
read-in = The files were read in: { $folders }
rejected-by = Rejected by { $by } on { $at }
accept = Accept
reject = Reject
accept-title = Accept { $count ->
        [one] the entry
       *[other] { $count } entries
    }
accept-named = Accept “{ $name }”
reject-named = Reject “{ $name }”
reject-title = Reject { $count ->
        [one] the entry
       *[other] { $count } entries
    }
accept-note = Note, if you wish
reject-note = Reason for the rejection
sign-off-help = The decision is recorded as an event, with your name and the time.
were-accepted = { $count } { $count ->
        [one] entry
       *[other] entries
    } accepted.
were-rejected = { $count } { $count ->
        [one] entry
       *[other] entries
    } rejected.
help-report = Write a printable report as one HTML file
help-report-out = The report's file. An earlier report is replaced
help-report-format = Also check what this format demands
help-report-accept = Accept the whole; the report begins with that
help-report-reject = Reject the whole; needs --note
help-report-note = A note, or the reason
help-compare = Compare a delivery with its ingest result, by checksum and path
help-compare-delivery = The delivery: a folder, a package or a project
help-compare-result = The result: a folder, a package or a project
help-sign = Accept or reject entries
help-sign-node = The IDs of the entries
help-sign-accept = Accept them
help-sign-reject = Reject them; needs --note
help-sign-note = A note, or the reason
help-acknowledge = Acknowledge the findings from imported packages
help-acknowledge-code = Only the findings with this code
help-acknowledge-note = A note for the protocol
help-sample = Draw a random sample
help-sample-size = How many entries
help-sample-kind = The kind of the entries
help-sample-seed = The same text draws the same sample
findings-elsewhere = The errors in or below this entry stand under “Check”.
no-package-findings = No finding is listed for this entry.
only-a-title = Nothing is stated about this entry but its title.
count-files = { $count ->
        [one] File
       *[other] Files
    }

## Dates and closure periods

ambiguous-period = “{ $value }” can be read in two ways. Write it unambiguously, such as 3 April 1950, December 1905 or 1905-1912.
heading-ambiguous-period = Date is ambiguous
period-unread = “{ $value }” cannot be read as a date. The text is kept, but does not count for searches or closure periods. Usual forms are 1950-1965, 20.07.1940, ca. 1903 or undated.
heading-period-unread = Date cannot be read
closure-unread = This cannot be read as a year or a day, so the entry counts as closed.
heading-closure-unread = Cannot be read, counts as closed
closure-doubtful = “{ $value }” is not clearly the end of a period, so the entry counts as closed. Is { $likely } meant?
heading-closure-doubtful = Not clear, counts as closed
closure-is-duration = “{ $value }” probably means a period of { $years } years. The entry counts as closed until you enter the year in which that ends.
heading-closure-is-duration = A duration without an end, counts as closed
closure-counts-years = “{ $value }” probably means { $years } years from the end of the dates, which gives { $likely }. The entry counts as closed until you enter the end.
heading-closure-counts-years = Years in place of an end, counts as closed
closure-before-dates = “{ $value }” is earlier than the records themselves, which reach at least to { $last_year }, so the entry counts as closed. Is { $likely } meant?
settled-before-dates = This end is earlier than the dates of “{ $title }”. Check the year, or choose “Open”.
heading-closure-before-dates = Ends before the dates, counts as closed
closure-rule-unused = No object has the category “{ $category }”, so its rule closes nothing.
heading-closure-rule-unused = The rule closes nothing
folder-not-closed = Only the files that lie directly in the folder “{ $folder }” are closed. To close its subfolders too, enter the closure period on the folder.
heading-folder-not-closed = The subfolders are not closed with it
access-unsettled = { $count ->
        [one] One statement on access is
       *[other] { $count } statements on access are
    } not yet settled. Until then, the entry counts as closed.
heading-access-unsettled = Access not settled, counts as closed
use-likely = Enter { $value }
close-folder-too = Close the whole folder “{ $folder }”
folder-was-closed = The folder is closed, with all its subfolders.
closure-imported = Computed in the project that exported it
access-open = Open
access-unstated = No statement on access
reason-period = Closure period “{ $value }”
reason-consent = Consent: { $value }
reason-permission = The permissions that were entered
reason-statement = { $source }: “{ $text }”
element-accesscondition = Access condition
element-accessrestrict = Access restriction
element-userestrict = Restriction on use
element-accessrights = Access rights
element-accessrightspolicy = Access policy in Rosetta
element-audience = Audience
element-available = Available from
element-rights = Rights
element-rightsgranted = Rights in PREMIS
element-datenschutz = Data protection
element-klassifizierungskategorie = Classification
element-oeffentlichkeitsstatus = Public status
element-sonstigebestimmungen = Other provisions
element-schutzfrist = Period of protection
element-schutzfristenkategorie = Category of protection without a period
reason-rejected = Rejected at sign-off: { $note }
reason-deleted = Marked for deletion
notice-description-damaged = The description “{ $about }” is damaged, and the lost part may hold a closure
notice-description-unread = “{ $about }” was not read, and may hold a closure
notice-stray-file = Not described in the package “{ $about }”, which holds something closed or was not read whole
notice-derived-from-closed = Made from “{ $about }”, which is closed
notice-closed-part = The part “{ $about }” has a closure period of its own
notice-closed-when-exported = Closed in the project that exported it: { $about }
effect-settled = Settled: { $effect }
effect-unsettled = Closes until you settle it
effect-lapses = permitted until { $day }
command-settle-access = Settle access…
action-settle = Settling of access
settle = Settle
settle-entries = To be settled on { $count ->
        [one] one entry
       *[other] { $count } entries
    }:
settle-decision = Decision
settle-open = Open
settle-until = Closed until
settle-closed = Closed without an end
settle-end = Year or day
settle-reason = Reason
settle-help = The decision holds for the selection and all below it. It is logged with your name, and the package’s wording is kept.
settle-closed-otherwise = Of these, closed for another reason, such as a closure period: { $count }. That stays.
settled = Access is settled on { $count ->
        [one] one entry
       *[other] { $count } entries
    }.
no-reason = The decision needs a reason.
nothing-to-settle = There is no statement on access to settle here or below. A closure period is changed in its field.
not-a-closure = The end of the closure period must be a clear year or day, such as 2045.
help-settle = Decide what a package’s statements on access mean
help-settle-node = The IDs of the entries; the decision holds for all below them too
help-settle-open = They are open
help-settle-until = They are closed until this year or day, or with “closed” without an end
help-settle-reason = The reason, for the log
closure-not-computed = There is no rule for “{ $category }”, or the date that it counts from is missing or cannot be read, so the entry counts as closed.
heading-closure-not-computed = Cannot be computed, counts as closed
span-from = from { $point }
span-until = until { $point }
undated = undated
approximate = approximate
inferred = inferred
enclosures = enclosures { $spans }
closure-none = No closure period
closure-unknown = Closed, end unknown
closure-runs = Closed until { $day }
closure-ended = Open; the closure period ended on { $day }
closure-by-rule = { $category }: { $years } years after { $base ->
        [birth] the birth
        [death] the death
       *[other] the end of the dates
    }
inherited-from = inherited from “{ $title }”

## Spreadsheets

sheet = “{ $path }”: { $fault }. Nothing was changed.
sheet-row = “{ $path }”, row { $row }: { $fault }. Nothing was changed.
sheet-ending = “{ $path }” must end in .xlsx or .csv.
not-a-sheet = This is none of CSV, XLSX, XLS and ODS
sheets-hidden = Hidden sheets that were not read: { $names }
columns-hidden = Hidden columns that were read with the others: { $names }
encoding-guessed = The file was read in the character set { $names }. Check its accented letters.
remark-subheading = Row { $row } is a heading, and was passed by: { $text }
stored-with-warning = { $key } is stored. { $problem }
remark-hidden = Row { $row } is hidden, and was read with the others: { $text }
purpose-closure = Closure in force (only compared)
match-only-within = Match only entries in “{ $title }”
sheet-empty = The sheet is empty
workbook-damaged = The workbook is damaged, or protected by a password ({ $detail })
workbook-too-large = The workbook unpacks to more than { $megabytes } MB. Save it as CSV
beyond-xlsx = XLSX holds at most 1,048,576 rows, and 32,767 characters in a cell. Choose CSV
open-quote = A quote at the start of a cell is never closed in that cell, and would swallow the cells or rows after it
only-hidden-sheet = Only the hidden sheet “{ $name }” has content. Unhide it if it is the one that is meant
too-many-cells = Column { $column } has a value but no header. Probably a text holds the separator and is not in quotes
formula-error = Cell { $cell } (column “{ $column }”) holds the error of a formula: { $value }
formula-without-result = Cell { $cell } (column “{ $column }”) holds a formula without a result. Open the file in Excel or LibreOffice, have it recalculated, and save it
merged-across-fields = The merged cell { $cell } covers the columns “{ $other }” and “{ $column }”. Unmerge it
several-match = “{ $value }” in column “{ $column }” fits several entries. Give the whole path, the whole reference code, or the id
two-readings = “{ $value }” in column “{ $column }” is ambiguous. Write the date unambiguously, such as 1950-04-03 or 1905-1912
rows-disagree = Row { $other } means the same entry, and gives another value in column “{ $column }”
columns-disagree = The columns “{ $other }” and “{ $column }” belong to the same field, and give different values
sheet-written = Wrote { $count } { $count ->
        [one] row
       *[other] rows
    } to “{ $path }”.
sheet-counts = { $rows } { $rows ->
        [one] row
       *[other] rows
    } read, { $unmatched } without a matching entry.
plan-empty = No changes.
plan-counts = { $lines } { $lines ->
        [one] change
       *[other] changes
    }{ $nodes ->
        [0] {""}
        [one] {" "}to one entry
       *[other] {" "}to { $nodes } entries
    }{ $new ->
        [0] {""}
        [one] ; one new object
       *[other] ; { $new } new objects
    }.
planned-line = { $title }: { $key }: “{ $old }” → “{ $new }”
only-previewed = This was only the preview.
columns-unmatched = Columns that match no field: { $names }
sheets-unread = Further sheets that were not read: { $names }
remark-heading = Row { $row } stands above the header, and was passed by: { $text }
remark-unmatched = Row { $row } matches no entry: { $text }
remark-no-field = Row { $row }: “{ $column }” cannot be set on the kind “{ $kind }”, and was passed by.
remark-doubtful = Row { $row }, column “{ $column }”: { $problem }
help-sheet = Write the description as a spreadsheet, or take it from one
help-sheet-export = Write a row for each entry
help-sheet-export-file = The spreadsheet: *.xlsx or *.csv
help-sheet-import = Take values from a spreadsheet, as one step
help-sheet-import-file = The spreadsheet: CSV, XLSX, XLS or ODS
help-sheet-import-map = Map a column to a field, or to id, path or signature
help-sheet-import-create = Make new objects of the rows that match no entry
help-sheet-import-into = As --create, in this structure; only entries in it are matched
help-sheet-import-preview = Only show the changes
stage-describing = Going through the entries

## Describing many at once

menu-describe = Catalogue
key-enter = Enter
command-search = Search
command-search-conditions = Narrow the search…
command-next-entry = Same field in the next entry
command-next-incomplete = Next incomplete
command-copy-from-sibling = Copy from the sibling above
command-fill-down = Fill down
command-apply-template = Apply a template…
command-save-template = Save as a template…
command-replace = Find and replace…
command-number = Number…
command-suggest-dates = Suggest dates…
command-export-sheet = Save as an Excel or CSV file…
command-import-sheet = Import an Excel or CSV file…
command-table = Table
command-palette = Find a command…
palette-hint = What do you want to do?
several-kinds-selected = { $count } entries are selected. The form changes only those of the kind “{ $kind }”.
values-differ = Values differ
dates-of-files = Take { $dates } (when the files were last changed)
dates-of-children = Take { $dates } (from the entries below)
no-sibling = There is no entry of the same kind beside it.
no-next-entry = This is the last entry of its kind.
nothing-incomplete = All required fields are filled.
rows-children = Children
rows-objects = Objects
rows-files = Files
rows = { $count } { $count ->
        [one] row
       *[other] rows
    }
no-rows = No rows
columns = Columns
sort-by = Sort by “{ $column }”
filter-by = Filter by “{ $column }”
filter-hint = Filter
table-help = Typing replaces, Enter or F2 edits · Shift+arrows select · Ctrl+D fills down · Ctrl+C and Ctrl+V as in Excel · Ctrl+1 opens the row in the form
block-too-large = The block (rows: { $rows }, columns: { $columns }) does not fit into the table from this cell on. Nothing was pasted.
cells-skipped = { $count } { $count ->
        [one] value was
       *[other] values were
    } not taken, since the cell cannot be changed.
plan-entry = Entry
plan-field = Field
plan-old = Before
plan-new = After
plan-new-object = New: { $title }
plan-emptied = (empty)
find = Find
replace-with = Replace with
all-fields = All fields
match-case = Match case
where = Where
in-whole-project = In the whole project
in-selection = In the selection ({ $count }) and below
number-help = Numbers { $count } { $count ->
        [one] entry
       *[other] entries
    } in the order shown. # stands for the number, ### for three digits at least: “No. ###” gives “No. 001”.
number-pattern = Pattern
number-start = First number
number-step = Step
save = Save
template-name = Name of the template
template-holds = The template holds: { $fields }.
template-is-empty = Apart from its title and reference code, this entry has no values yet for a template to hold.
template-is-replaced = The template of this name will be replaced.
template-saved = The template “{ $name }” is saved.
template-help = A template fills empty fields only.
no-templates = There is no template for this kind of entry yet. Describe one, and choose “Save as a template”.
remove-template = Delete the template “{ $name }”
map-columns = Map the columns
column-named = Column { $name }
purpose-id = Finds the entry: ID
purpose-path = Finds the entry: path or file name
purpose-signature = Finds the entry: reference code
purpose-none = Leave out
create-unmatched = Make new objects in “{ $title }” of the rows that match no entry
rows-representations = Representations
command-sort-by-column = Sort the table by this column
command-filter-column = Filter the table by this column

## Search

search = Search
search-conditions = Narrow the search
conditions = { $count } { $count ->
        [one] condition
       *[other] conditions
    }
clear-conditions = Clear all conditions
any = Any
condition-kind = Kind
condition-format = File format
condition-status = Status
condition-years = Dates
condition-access = Access
condition-empty = Empty field
year-from = From (year)
year-to = To (year)
is-closed-today = Closed today
is-open-today = Open today

## Preview

command-enlarge-preview = Enlarge the preview
command-open-elsewhere = Open in another program
back = Back
page = Page
previous-page = Previous page
next-page = Next page
zoom-picture-in = Zoom in on the picture
zoom-picture-out = Zoom out of the picture
picture-of = { $name }, page { $page }
preview-loading = Making the preview
preview-is-cut = The preview shows only the beginning.
preview-is-empty = The file holds no text.
no-preview = There is no preview for this format. These are the file’s first bytes.
obstacle-damaged = No preview: the file could not be decoded. It may be damaged.
obstacle-too-large = No preview: the file is too large for one.
obstacle-too-slow = No preview: it would have taken too long.
obstacle-encrypted = No preview: the file is protected by a password.
obstacle-unsupported = No preview: Konvolut cannot show this variant of the format.
mail-from = From
mail-to = To
mail-date = Date
not-known-to-be-safe = “{ $name }” is not handed to another program. Konvolut does that only for types of file that are known to be shown, and not run.
no-program-for = The system started no program for “{ $path }”.

## Reading room

command-reading-room = Reading-room copy…
reading-room = Reading room
not-a-day = “{ $text }” is not a day. Write it like 2030-12-31.
no-purpose = A release needs a purpose.
release-of-structure = An information object can be released, but not a structure.
copy-not-whole = This copy is not whole: “{ $path }” is missing or has been changed. Please ask the staff.
access-counts = Objects on { $day }: { $open } open, { $closed } closed, { $unstated } without any statement.
copy-holds = The copy holds { $count ->
        [one] one object
       *[other] { $count } objects
    } ({ $files }).
unstated-go-in = Among them are those without a statement: { $count }.
unstated-stay-out = Left out for lack of a statement: { $count }.
closed-listed = Closed, and listed by reference code and end date alone: { $count }.
closed-not-listed = Not listed, since without a reference code of their own or to be deleted: { $count }.
closed-released = Released for this copy: { $count }. The release is recorded.
objects-without-files = Objects without a file in the copy: { $count }.
files-withheld = Files left out that are closed themselves: { $count }.
files-equal-to-closed = Files in the copy that are equal to a closed file: { $count }.
objects-opening-later = Objects in the copy that are still closed today: { $count }.
files-opening-later = Further files in the copy that are still closed today: { $count }.
later-day-help = Konvolut shows them only after their closure has ended. Anyone who can open the copy’s folder can get at the files before then.
confirm-later-day = Take in these entries, which are closed today: { $names }
names-and-more = { $names } and { $count } more
not-yet-open = Still closed, and not shown: { $count }
objects-on = Objects on { $day }:
counted-open = { $count } open
counted-closed = { $count } closed
counted-unstated = { $count } without a statement
click-for-list = Click a count or a line to see its list.
unstated-question = Objects without a statement
take-unstated = Take them in
leave-unstated = Leave them out
unstated-undecided = Decide above whether the objects without a statement may go to the reading room.
copy-written = The copy is in “{ $path }”, and is { $check ->
        [medium] verified
       *[cache] compared once more, perhaps from the system’s cache
    }.
times-not-kept = This drive takes no modification times, so the files there have the time of the export.
name-refused = The drive of “{ $path }” does not take the name “{ $name }”. Choose another drive, or export as ZIP.
not-published = The package is finished and checked, but could not be renamed to “{ $path }”: { $cause }. All of it is in “{ $kept }”. Move it from there.
sheet-was-changed = “{ $path }” already exists, and is not an unchanged export. Choose another name, so that nothing typed into it is lost.
nothing-to-acknowledge = There is no such finding from an import that is still open.
lock-in-doubt = The drive of “{ $path }” cannot lock files, and { $holder } last had the project open. If nobody is working there any more, delete “{ $lock }”.
settings-faulty = Line { $line } of the settings in “{ $path }” cannot be read. The others hold. Konvolut saves no settings until that line is corrected.
event-is-logged = This event was logged by the program, or came with a package. Only events that were entered by hand can be changed.
is-open-project = that is the file of the project that is open
placeholder = the file lies only in a cloud or on tape; fetch it to this computer in Explorer
export-running = The export runs on the project as it was when it began. You can go on working.
stop-export = Cancel the export
export-runs = An export is still running. Wait until it has ended, or close once more to cancel it.
write-copy = Write the copy
copy-of = Extent
whole-project = Whole project
the-selection = Selection ({ $count })
open-on = Open on
copy-folder = New or empty folder
list-closed = List closed objects by reference code and end date
allow-saving = Readers may save files
with-program = Add the program, for machines without Konvolut
release-object = Release “{ $title }” for a purpose
release-purpose = Purpose of the release
start-page = Start page
reader-search = Search for a word, a name or a year
text-smaller = Smaller text
text-larger = Larger text
welcome = { $count ->
        [one] One record
       *[other] { $count } records
    } can be read here. Search above, or browse the holdings.
copy-is-checked = Checking that the copy is whole
copy-is-whole = The copy is whole and unchanged
copy-is-faulty = { $count } { $count ->
        [one] file is
       *[other] files are
    } missing or changed. Please tell the staff
as-of = Closure periods as of { $day }
too-many-found = Not all matches are shown; add a word to the search
nothing-found = Nothing found
nothing-found-help = Try fewer words, or only a part of a word. The search covers descriptions and file names, not the content of the files.
ask-the-staff = The staff can tell you whether you may apply to see it.
cite-as = How to cite
copy-citation = Copy the citation
citation-copied = The citation is on the clipboard.
no-files-here = No files of this can be seen here. The staff can help.
more-in-tree = { $count } more stand in the list at the left.
save-copy = Save a copy…
copy-saved = Saved as “{ $path }”.
help-reading-room = Write a folder for the reading room that holds only what is open
help-reading-room-out = A new or empty folder
help-reading-room-on = The day that counts; the default is today
help-reading-room-only = Only the objects in this entry
help-reading-room-only-stated = Leave out objects without any statement on access
help-reading-room-list-closed = List closed objects by reference code and end date
help-reading-room-release = Release this closed object; that is recorded
help-reading-room-purpose = The purpose of the release
help-reading-room-allow-saving = Readers may save files
help-reading-room-with-program = Put the program into the folder
help-reading-room-preview = Only count
help-view = Open for readers: search, browse, look
help-view-subject = A reading-room copy, a project or a package
help-view-kiosk = Full screen, without file dialogs and other programs
help-view-idle = Return to the start page after so many seconds; the default is 180
nothing-to-release = The object cannot be released: it is marked for deletion, or lies outside the selection.
files-never-there = Files that the imported package lacked already: { $count }.
shown-without-statement = Not a reading-room copy. Without any statement on access, and therefore shown: { $count }
closure-not-carried = The entry is closed, but this format has no element for that. The closure stands only as a comment in the XML. Konvolut reads it; other programs will take the package for open.
heading-closure-not-carried = Closure is lost in the package
closure-only-documented = The entry is closed, but DIMAG will not know: the closure stands only in a documentation file. Enter the closure period in DIMAG after the import.
heading-closure-only-documented = Closure does not reach DIMAG
tab-description = Description
tab-preview = Preview

## Locks, backups and moved folders

in-use = “{ $path }” is being worked on by { $holder }.
opened-to-read = Opened for reading only. { $reason }
project-damaged = The project file “{ $path }” is damaged. Its newest backup is “{ $backup }”; copy that, or open the project in the window.
damaged-title = “{ $name }” is damaged. There is a backup from { $time }.
open-backup = Open the backup
open-backup-help = It is put beside the other as a new project. It lacks later edits; the damaged file is kept.
no-backup-made = No backup could be made. { $reason }
drive-failed = the drive reports a fault; it may be full, or no longer connected
command-relink = Find a moved delivery…
nothing-relinked = None of the files that the project misses is in “{ $path }”.
help-relink = Follow a delivery that has moved, and verify all files
help-relink-folder = The moved folder, or the one that now holds it
help-licenses = Show the licence notices of all that the program contains
open-to-read = Open for reading only
delivery-lost = The folder “{ $path }” cannot be found. Connect its drive, or choose “File › Find a moved delivery”.
delivery-found = The delivery’s folder has been found again.
where-is = Where is the folder “{ $name }” now?
backup-opened = The backup is open as “{ $path }”. Work with this file from now on.

## Appraisal

menu-appraise = Appraise
command-appraise = Appraisal
command-merge = Merge into one object
command-split = Split off as a new object
command-keep = Keep
command-discard = Discard
command-discard-with-reason = Discard with a reason…
command-undecide = Take back the decision
command-hide-discarded = Hide or show what is discarded
hide-discarded = Hide what is discarded
show-discarded = Show what is discarded
discarded-are-hidden = What is discarded is hidden.
command-weed-proposals = Take the office's proposals
command-weed-junk = Find junk
command-weed-duplicates = Find duplicates
command-print-finding-aid = Print the finding aid…
command-print-public-finding-aid = Print the public finding aid…
command-print-discards = Print the list of discards…
command-print-receipt = Print the receipt…
action-merge = merging
action-split = splitting
action-appraise = appraisal
appraisal-keep = Keep
appraisal-discard = Discard
appraisal-undecided = Undecided
appraisal-state = State of the appraisal
appraisal-keys = In the tree, one key decides: A keeps, V discards, and B takes the decision back.
appraised = { $count ->
        [one] Decided for one entry.
       *[other] Decided for { $count } entries.
    }
no-next-undecided = No later entry of this kind is undecided.
discard-title = { $count ->
        [one] Discard the entry
       *[other] Discard { $count } entries
    }
discard-help = The reason stands in the list of discards. The files stay in the project and on the disk.
moved = { $count ->
        [one] Moved one entry.
       *[other] Moved { $count } entries.
    }
merged = Merged into “{ $title }”.
split-off = Split off as “{ $title }”.
nothing-to-merge = Choose a structure, or several information objects, to merge.
merge-finished = “{ $title }” is finished or marked for deletion, and cannot be merged. Set its status to 10 first.
merge-discarded = “{ $title }” is discarded, and has no file with which its description could stay. Move it elsewhere first.
nothing-to-split = Choose files of one information object to split off, and give the new one a title.
not-appraisable = Only structures, information objects, representations and files can be appraised.
no-public-form = Only the finding aid has a public form.
print-ending = “{ $path }” must end in .html or .xlsx.
no-such-row = Row { $row } is no entry for which a folder is looked for.
undecided = { $count ->
        [one] One file is still undecided. It goes into the package.
       *[other] { $count } files are still undecided. They go into the package.
    }
heading-undecided = Appraisal is not finished
last-copy-discarded = It was discarded as a duplicate, but its original is now discarded or deleted too, so no copy remains. Keep one, or discard this entry again.
heading-last-copy-discarded = No copy remains
last-copies = { $count ->
        [one] Warning: no copy remains of one discarded duplicate. The check names it.
       *[other] Warning: no copy remains of { $count } discarded duplicates. The check names them.
    }
links-to-discarded = The link leads to a discarded file, which is not in the package. Remove the link, or keep the file.
heading-links-to-discarded = Link to a discarded file
export-discarded = Discarded and left out: { $files }.
export-undecided = Undecided and in the package: { $files }.
weeding-proposals = The office's proposals
weeding-junk = Junk
weeding-duplicates = Duplicates
weeding-proposals-help = The proposals A and V from the transfer list, where you have not decided yourself.
weeding-junk-help = System, lock, temporary and empty files, by the profile's rules.
weeding-duplicates-help = Files and folders of equal content, the largest waste first. What is ticked will be discarded.
weeding-proposals-none = No proposal is waiting. Proposals come with the transfer list, which you read in under Describe.
weeding-junk-none = There is no junk that is not discarded already.
weeding-duplicates-none = There are no duplicates that are not discarded already.
weeding-ticked = { $count ->
        [one] One line ticked
       *[other] { $count } lines ticked
    }
weeding-start = Decide the ticked lines
weeding-stays = Stays
weeding-elsewhere = { $count ->
        [one] One copy lies in another object and stays,
       *[other] { $count } copies lie in other objects and stay,
    } since one letter can belong in two files.
weeding-undeciding = { $count ->
        [one] One proposal is B or unclear.
       *[other] { $count } proposals are B or unclear.
    } Decide on that in the tree.
weeding-unread = { $count ->
        [one] One file has not been read yet, and was not compared.
       *[other] { $count } files have not been read yet, and were not compared.
    }
weeding-last-copy = { $count ->
        [one] In one group all lines are ticked.
       *[other] In { $count } groups all lines are ticked.
    } No copy would remain.
tick-elsewhere = Discard the copies in other objects too
ground-original = Probably the original
ground-copy = Duplicate
ground-copy-elsewhere = Duplicate of another object
ground-proposed-to-keep = Proposal: keep
ground-proposed-to-discard = Proposal: destroy
match-by-hand = By hand
match-reference-title-and-volume = Reference, title and volume
match-reference-and-title = Reference and title
match-reference = Reference, and a similar title
match-title = Title
match-title-differs = Another title
match-reference-differs = Another reference
match-volume-unclear = Volume unclear
match-several-folders = Several folders fit
match-several-rows = Several rows fit
match-none = No folder found
match-counts = Rows with a folder: { $paired } · Rows without a folder: { $rows } · Folders without a row: { $folders }
row-paired = Row { $row } goes with “{ $folder }” ({ $reason }).
row-doubtful = Row { $row } may go with “{ $folder }” ({ $reason }). Pair it with --pair.
folder-without-row = Folder without a row: { $folder }
folders-without-row = Folders without a row: { $names }
no-folder = No folder
loose-files = { $folder } (loose files)
find-folder = Find a folder
folder-of-row = Folder of row { $row }
merge-matched = { $count ->
        [one] Make one object of the matched folder that has subfolders
       *[other] Make one object of each of the { $count } matched folders that have subfolders
    }
show-changes = Changes and remarks
remark-no-entry = Row { $row } has neither a file reference nor a title, and is passed over: { $text }
print-lists = Print
as-page = Page (HTML)
as-workbook = Excel
list-written = Wrote “{ $path }”.
list-finding-aid = Finding aid
list-public-finding-aid = Public finding aid
list-discards = List of discards
list-receipt = Receipt
aid-contents = Contents
aid-closed-until = Closed until { $day }
aid-closed = Closed
aid-partly-closed = Partly closed
aid-all-closed = The whole holding is closed.
aid-extent = { $count ->
        [one] One unit of description
       *[other] { $count } units of description
    } · { $files }
aid-as-of = As of { $day }
aid-file-reference = File reference { $reference }
aid-volume = vol. { $volume }
discards-sum = To be discarded: { $files }.
no-reason-given = No reason given
receipt-text = The archive confirms that it has received the following digital records.
receipt-all = Handed over
receipt-keep = of which kept
receipt-discard = of which to be discarded
receipt-undecided = of which not yet appraised
party-office = Transferring office
party-archive = Archive
sign-here = Place, date, signature
column-level = Level
column-signature = Reference code
column-title = Title
column-file-reference = File reference
column-volume = Volume
column-dates = Dates
column-notes = Notes
column-closure = Closure
column-entry = Entry
column-path = Path
column-bytes = Bytes
column-sha256 = SHA-256
column-reason = Reason
column-decided-by = Decided by
column-decided-on = Decided on
column-extent = Delivery
column-date = Date
help-any-nodes = The IDs of the entries, as “list” gives them
help-move = Move entries
help-move-into = The entry that takes them
help-delete = Take entries out of the project; the files stay on the disk
help-merge = Make one object of a structure, or of several objects
help-split = Make a new object of some files
help-split-title = The title of the new object
help-appraise = Decide what is kept and what is discarded
help-appraise-keep = Keep the entries
help-appraise-discard = Discard the entries
help-appraise-undecided = Take back their decision
help-appraise-duplicates = Discard the duplicates within each object
help-appraise-junk = Discard system, lock, temporary and empty files
help-appraise-as-proposed = Take the office's proposals
help-appraise-across-objects = With --duplicates: discard the copies in other objects too
help-appraise-reason = The reason, for the list of discards
help-appraise-preview = Only show what would be decided
help-print = Write a finding aid, a list of discards or a receipt
help-print-list = Which list
help-print-out = The file; its ending tells the form
help-print-public = The finding aid without what is closed
help-sheet-import-pair = Pair a row with its folder by hand, or without NODE with none; can be repeated
help-sheet-import-merge = Make one object of each matched folder and its subfolders

## Inside the files

file-encrypted = The file opens only with a password or a key. Ask the office for a copy that is not encrypted.
heading-file-encrypted = Encrypted file
file-restricted = The PDF opens without a password, but is protected, and may forbid printing or copying.
heading-file-restricted = PDF with restrictions
file-damaged = The file is damaged: { $damage ->
        [cut-short] a part is missing.
        [wrong-start] it does not start as its ending promises.
        [wrong-checksum] a part of its data is corrupt.
       *[inconsistent] its parts do not fit together.
    } Ask the office for a sound copy.
heading-file-damaged = Damaged file
examination-failed = The content could not be examined. { $hindrance ->
        [too-large] The file is too large for that.
        [too-slow] Reading it took too long.
        [unsupported-variant] Konvolut does not know this variant of the format.
       *[reader-died] Reading it broke off; the file may be damaged.
    }
heading-examination-failed = Examination failed
reader-killed = “{ $path }” could not be examined. { $hindrance ->
        [too-large] The file is too large for that.
        [too-slow] Reading it took too long.
        [unsupported-variant] Konvolut does not know this variant of the format.
       *[reader-died] Reading it broke off; the file may be damaged.
    }
format-not-examined = Konvolut cannot examine this format. Whether the file is sound and not encrypted is unknown.
heading-format-not-examined = Format cannot be examined
text-incomplete = Not all of the text could be read. A search may miss something in it.
heading-text-incomplete = Text read in part
files-not-examined = { $count ->
        [one] One file has
       *[other] { $count } files have
    } not been examined for encryption and damage yet. The window does that by itself, and the command line with “examine”.
heading-files-not-examined = Contents not examined yet
personal-data = The text holds { $kind ->
        [iban] an IBAN
        [tax-number] a German tax identification number
        [social-insurance-number] a German social insurance number
        [ahv-number] a Swiss AHV number
       *[word] the word “{ $word }”
    }. Consider whether it needs a closure period.
heading-personal-data = Sign of personal data
close-its-object = Give the object a closure period
format-not-accepted = { $format ->
        [none] The format is unknown, so the archive does not accept it.
       *[other] The archive does not accept the format { $format }.
    } Ask the office for: { $wanted }.
heading-format-not-accepted = Format not accepted
format-tolerated = The archive only tolerates the format { $format }.
heading-format-tolerated = Format only tolerated
text-index-unusable = The index of the files’ texts, “{ $path }”, cannot be used: { $cause } If it is damaged, delete it, and it is made again.
contents-examined = Looked inside { $count ->
        [one] one file
       *[other] { $count } files
    }. Encrypted: { $encrypted } · Damaged: { $damaged }
contents-unreachable = { $count ->
        [one] One file is missing or changed, and was
       *[other] { $count } files are missing or changed, and were
    } not examined. “check” names them.
files-not-searched = The text of { $count ->
        [one] one file
       *[other] { $count } files
    } has not been read, and was not searched. “examine” reads it.
checked-contents = { $count ->
        [one] One file was
       *[other] { $count } files were
    } examined for encryption and for damage to their structure.
unchecked-contents = { $count ->
        [one] One file was
       *[other] { $count } files were
    } not examined for encryption and damage.
contents-not-examined-yet = Whether files are encrypted or damaged has not been examined to the end.
count-encrypted = Encrypted
count-damaged = Damaged
count-personal-data = Personal data
count-unexamined = Not examined
date-sources = Files with a date of their own: { $embedded }; with only a time of change: { $times }.
suggest-dates-help = Objects without dates get the years of their files, and structures those of the entries below. The date that a file states itself counts before the time of its last change. For scans, neither is usually the date of the original.
dates-in-files = Take { $dates } (as the files state it)
dates-in-and-of-files = Take { $dates } (as the files state it, or by their last change)
files-not-viewable = Readers cannot view { $count ->
        [one] one file
       *[other] { $count } files
    }, and must ask the staff.
files-maybe-not-viewable = { $count ->
        [one] One file has
       *[other] { $count } files have
    } not been examined yet for personal data, or for whether readers can view the content.
files-with-personal-data = { $count ->
        [one] One file in the copy seems
       *[other] { $count } files in the copy seem
    } to hold personal data.
cited-page = p. { $page }
help-list-in-files = Also search the text of the files, which “examine” has read
search-in-files = In the text of files too
not-viewable = This file cannot be shown here. Please ask the staff.
page-not-viewable = This page cannot be shown. You can turn to the others.
shown-file-changed = This file is no longer the one that was archived: it has been changed.
go-to-passage = Go to the passage
document-area = Document
leave-full-view = Back to the overview (F3)
full-view = Fill the window (F3)
texts-are-read = The files’ texts are still being read
kiosk-resets = In { $count } seconds this returns to the start page. Press a key to go on reading.
