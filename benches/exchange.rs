//! Measures the memory in which a large finding aid and a large eCH-0160 package go out and come in.
//! `docs/performance.md` has the method and the results.

mod shell;

use std::fmt::Write as _;
use std::fs;
use std::path::{Path, PathBuf};

use shell::{Result, run};

const SETTINGS: &str = "archive_name=Archiv isil=DE-1 archive_kind=Sonstige federal_state=Hessen \
    delivering_office=Amt office_code=AMT";
const SIZES: [usize; 2] = [10_000, 100_000];

fn main() -> Result<()> {
    let shared = std::env::var_os("KONVOLUT_SHARED")
        .map_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared"), PathBuf::from);
    let schemas = shared.join("corpus/packages/ech0160/xsd/v1.2_schema5.0");
    for count in SIZES {
        let scratch = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?;
        fs::write(scratch.path().join("findbuch.xml"), finding_aid(count)?)?;
        println!("A finding aid of {count} units");
        start_project(scratch.path(), "ead")?;
        measure(scratch.path(), "import", "import ead.konvolut findbuch.xml")?;
        measure(scratch.path(), "export", "export ead.konvolut ead --format ead")?;
        run(scratch.path(), &format!("test $(cat ead/Findbuch* | grep -c 'level=\"file\"') = {count}"))?;
        for number in 0..count {
            let folder = scratch.path().join(format!("in/Reihe {}/Akte {}", number / 1000, number / 10));
            fs::create_dir_all(&folder)?;
            fs::write(folder.join(format!("Schreiben über {number}.txt")), number.to_string())?;
        }
        for (arrangement, name) in [("mirror", "ten to a dossier"), ("one", "all in one dossier")] {
            println!("An eCH-0160 package of {count} files, {name}");
            run(scratch.path(), "rm -rf ech ech.konvolut* copy.konvolut*")?;
            start_project(scratch.path(), "ech")?;
            run(scratch.path(), &format!("\"$KONVOLUT\" add ech.konvolut in --as {arrangement}"))?;
            measure(
                scratch.path(),
                "export",
                &format!("export ech.konvolut ech --format ech --schemas '{}'", schemas.display()),
            )?;
            measure(scratch.path(), "check", "check ech")?;
            run(scratch.path(), "\"$KONVOLUT\" new copy.konvolut")?;
            measure(scratch.path(), "import", "import copy.konvolut ech")?;
        }
    }
    Ok(())
}

fn start_project(folder: &Path, name: &str) -> Result<()> {
    let new = format!("\"$KONVOLUT\" new {name}.konvolut --profile ead --profile ech");
    run(folder, &format!("{new} && \"$KONVOLUT\" set {name}.konvolut --kind structure {SETTINGS}")).map(drop)
}

fn measure(folder: &Path, name: &str, call: &str) -> Result<()> {
    println!("  {name:8} {}", run(folder, &format!("\"$KONVOLUT\" {call}"))?);
    Ok(())
}

/// A hundred units to a class.
fn finding_aid(units: usize) -> Result<String> {
    let mut xml =
        "<ead><archdesc level='fonds'><did><unitid>B</unitid><unittitle>Bauamt</unittitle></did><dsc>\n".to_owned();
    for class in 0..units / 100 {
        writeln!(xml, "<c level='class'><did><unittitle>Gruppe {class}</unittitle></did>")?;
        for number in class * 100..(class + 1) * 100 {
            writeln!(
                xml,
                "<c level='file'><did><unitid>{number}</unitid><unitid type='Altsignatur'>A {number}</unitid>\
                <unittitle>Neubau des Hauses Nr. {number}</unittitle><unitdate normal='1950/1965'>1950-1965</unitdate>\
                <abstract type='Enthält'>Pläne und Schriftwechsel</abstract></did><odd><p>Bemerkung {number}</p></odd></c>"
            )?;
        }
        xml += "</c>\n";
    }
    Ok(xml + "</dsc></archdesc></ead>")
}
