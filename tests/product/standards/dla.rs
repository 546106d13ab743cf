//! The containers, paths and dates of the DLA's profile, and its obligatory elements.

use std::io::Write;

use super::assert_objections;
use crate::fixtures::texts;
use crate::scratch::{PROJECT, Scratch, files_below};

fn tar(name: &str) -> Vec<u8> {
    let (mut builder, mut header) = (tar::Builder::new(Vec::new()), tar::Header::new_ustar());
    header.set_size(3);
    header.set_mode(0o644);
    header.set_uid(0);
    header.set_gid(0);
    header.set_mtime(0);
    builder.append_data(&mut header, name, &b"abc"[..]).unwrap();
    builder.into_inner().unwrap()
}

fn project(scratch: &Scratch) {
    scratch.ok(&["new", PROJECT, "--profile", "dla"]);
    scratch.ok(&["add", PROJECT, "in", "--as", "one"]);
    scratch.complete("dla");
}

#[cfg_attr(windows, ignore = "needs 7z, which Wine cannot start")]
#[test]
fn each_container_gets_its_list_and_its_level() {
    let scratch = Scratch::new();
    let mut bzip2 = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::fast());
    bzip2.write_all(&tar("in-bz2.txt")).unwrap();
    scratch.write("in/b.tar.bz2", bzip2.finish().unwrap());
    scratch.write("in/1 alt/seite.tar", tar("alt.txt"));
    scratch.write("in/2 neu/seite.tar", tar("neu.txt"));
    scratch.write("c.tar", tar("in-xz.txt"));
    for arguments in [["a", "-txz", "in/c.tar.xz", "c.tar"], ["a", "-t7z", "in/d.7z", "c.tar"]] {
        assert!(scratch.command("7z").args(arguments).output().unwrap().status.success());
    }
    project(&scratch);
    scratch.set_on("file", "d.7z", &["environment.purpose=extract"]);
    let document = scratch.completed_and_exported("dla", "metadata.xml");
    let lists = files_below(&scratch.path("out/0001_in"))
        .into_iter()
        .filter(|(path, _)| path.to_string_lossy().ends_with("_structmd.xml"));
    let lists: Vec<String> = lists
        .map(|(path, list)| {
            format!("{} {}", path.display(), texts(str::from_utf8(&list).unwrap(), "file/@name").concat())
        })
        .collect();
    assert_eq!(
        lists,
        [
            "1 alt_seite.tar_structmd.xml alt.txt",
            "2 neu_seite.tar_structmd.xml neu.txt",
            "b.tar.bz2_structmd.xml in-bz2.txt",
            "c.tar.xz_structmd.xml in-xz.txt",
            "d.7z_structmd.xml c.tar",
        ]
    );
    let mut levels = texts(&document, "compositionLevel");
    levels.sort();
    assert_eq!(levels, ["1", "1", "1", "2", "2"]);
    assert!(texts(&document, "contentLocationValue").contains(&"./data/1 alt/seite.tar".to_owned()));
    assert_eq!(texts(&document, "environmentPurpose").iter().filter(|purpose| *purpose == "extract").count(), 1);
    assert_eq!(texts(&document, "swName").len(), 6);
}

#[test]
fn two_years_are_two_dates_in_both_directions() {
    let scratch = Scratch::with_delivery();
    project(&scratch);
    scratch.set_all("object", &["dates=1997, 2003"]);
    let document = scratch.completed_and_exported("dla", "metadata.xml");
    assert_eq!(
        (texts(&document, "dateCreated"), texts(&document, "dateCreated/@point").len()),
        (vec!["1997".to_owned(), "2003".to_owned()], 0)
    );
    assert_eq!(scratch.json(&["list", "out", "--kind", "object"])[0]["fields"]["dates"], "1997, 2003");
}

#[test]
fn a_review_names_each_obligatory_element_that_is_missing() {
    let scratch = Scratch::new();
    scratch.write("in/a.txt", "a");
    project(&scratch);
    let document = scratch.completed_and_exported("dla", "metadata.xml");
    std::fs::rename(scratch.path("out/0001_in/data"), scratch.path("data")).unwrap();
    for name in [
        "mods:digitalOrigin",
        "mods:role",
        "mods:genre",
        "mets:metsDocumentID",
        "premis:compositionLevel",
        "premis:storage",
    ] {
        let element = regex::Regex::new(&format!("(?s)<{name}[ >].*?</{name}>")).unwrap();
        scratch.write("metadata.xml", element.replace(&document, "").as_bytes());
        assert_objections(&scratch.objections(&["metadata.xml"]), &["error"]);
    }
    scratch.write("metadata.xml", document);
    assert_objections(&scratch.objections(&["metadata.xml"]), &[]);
}
