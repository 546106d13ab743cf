//! Archive files that only look whole, and whole ones that look odd.

use super::*;

fn two_bags() -> Vec<(String, String)> {
    [bag_entries("set/eins/"), bag_entries("set/zwei/")].concat()
}

fn tarred(entries: &[(String, String)]) -> Vec<u8> {
    let entries =
        entries.iter().map(|(name, text)| (name.as_str(), tar::EntryType::Regular, text.len() as u64, text.as_bytes()));
    tar(&entries.collect::<Vec<_>>())
}

fn zipped(scratch: &Scratch, entries: &[(String, String)]) -> Vec<u8> {
    scratch.zip("made.zip", &entries.iter().map(|(name, text)| (name.as_str(), text.as_bytes())).collect::<Vec<_>>());
    std::fs::read(scratch.path("made.zip")).unwrap()
}

#[test]
fn an_archive_that_hides_a_package_is_damaged_and_gives_what_it_can() {
    let (scratch, whole) = (Scratch::new(), tarred(&two_bags()));
    let second_bag = 3 * 1024;
    let overwritten = |byte| [&whole[..second_bag], &[byte; 512], &whole[second_bag + 512..]].concat();
    let mut miscounted = zipped(&scratch, &two_bags());
    let end = miscounted.len() - 22;
    miscounted[end + 8..end + 12].copy_from_slice(&[3, 0, 3, 0]);
    for (archive, present) in [
        (whole[..second_bag].to_vec(), 1),
        (gzip(&whole[..second_bag]), 1),
        (overwritten(0), 2),
        (overwritten(7), 2),
        (miscounted, 2),
    ] {
        scratch.write("set.bin", archive);
        let said = scratch.exits(1, &["check", "set.bin"]);
        assert!(said.contains("damaged or incomplete") && said.contains(&format!("Present: {present} of")), "{said}");
    }
}

#[test]
fn the_package_in_which_an_archive_is_cut_off_has_an_error() {
    let (scratch, whole) = (Scratch::new(), tarred(&two_bags()));
    scratch.write("set.tar", &whole[..6 * 1024]);
    let rows = scratch.json(&["check", "set.tar"]).into_iter().filter(|line| line["code"] == "package");
    assert_eq!(rows.map(|row| row["errors"].as_u64().unwrap()).collect::<Vec<_>>(), [0, 1]);
}

#[test]
fn padding_with_zeros_is_no_damage() {
    let (scratch, whole) = (Scratch::new(), tarred(&two_bags()));
    let padded = |bytes: &[u8]| [bytes, &[0; 70_001]].concat();
    for archive in [padded(&whole), padded(&gzip(&whole)), [gzip(&whole[..700]), gzip(&whole[700..])].concat()] {
        scratch.write("set.bin", archive);
        assert_eq!(scratch.faults("set.bin"), [""; 0]);
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_sparse_file_is_restored_from_each_form_that_tar_writes() {
    use std::os::unix::fs::FileExt;
    let scratch = Scratch::new();
    scratch.bag("bag");
    let file = std::fs::File::create(scratch.path("bag/data/a.txt")).unwrap();
    file.set_len(900_000).unwrap();
    [100_000, 500_000].into_iter().for_each(|offset| file.write_all_at(b"Insel", offset).unwrap());
    let digest = Hasher::of(Algorithm::Md5, &std::fs::read(scratch.path("bag/data/a.txt")).unwrap());
    scratch.write("bag/manifest-md5.txt", format!("{digest}  data/a.txt\n"));
    for form in
        ["--format=gnu", "--label=Band 1", "--sparse-version=0.0", "--sparse-version=0.1", "--sparse-version=1.0"]
    {
        let arguments =
            [if form.contains("sparse") { "--format=pax" } else { "--format=gnu" }, form, "-Scf", "bag.tar", "bag"];
        assert!(
            std::process::Command::new("tar").current_dir(scratch.path("")).args(arguments).status().unwrap().success()
        );
        assert_eq!(scratch.faults("bag.tar"), [""; 0], "{form}");
    }
}

#[test]
fn a_zip_gives_its_names_in_code_page_850_and_its_times_in_utc() {
    let (scratch, mut zip) = (Scratch::new(), zip::ZipWriter::new(std::io::Cursor::new(Vec::new())));
    let mut options = zip::write::FullFileOptions::default();
    options.add_extra_field(0x5455, [&[1][..], &1_000_000_001_u32.to_le_bytes()].concat(), false).unwrap();
    for (name, content) in bag_entries("") {
        zip.start_file(name.replace("a.txt", "~ 5.txt"), options.clone()).unwrap();
        zip.write_all(content.replace("a.txt", "§ 5.txt").as_bytes()).unwrap();
    }
    let mut bytes = zip.finish().unwrap().into_inner();
    memchr::memmem::find_iter(&bytes.clone(), b"~ 5.txt").for_each(|at| bytes[at] = 0xf5);
    scratch.write("bag.zip", bytes);
    assert_eq!(scratch.faults("bag.zip"), [""; 0]);
    scratch.ok(&["new", PROJECT]);
    scratch.ok(&["import", PROJECT, "bag.zip"]);
    let unpacked = files_below(&scratch.path("p.files")).into_keys().find(|path| path.ends_with("§ 5.txt")).unwrap();
    let modified = scratch.path("p.files").join(unpacked).metadata().unwrap().modified().unwrap();
    assert_eq!(modified.duration_since(std::time::UNIX_EPOCH).unwrap().as_secs(), 1_000_000_001);
}

#[test]
fn what_macos_packs_beside_a_file_is_no_payload_but_another_file_of_that_name_is() {
    let scratch = Scratch::new();
    scratch.bag("bag");
    scratch.write("bag/bag-info.txt", "Payload-Oxum: 3.1\n");
    scratch.write("bag/data/._a.txt", b"\0\x05\x16\x07\0\x02");
    assert_eq!(scratch.faults("bag"), ["stray"]);
    scratch.write("bag/data/._a.txt", "Notiz");
    assert_eq!(scratch.faults("bag"), ["bag-oxum-differs", "unlisted"]);
    assert!(!scratch.exits(1, &["check", "bag"]).contains("Oxum"));
}

#[test]
fn a_bag_must_vouch_for_its_manifests_and_for_what_is_to_be_fetched() {
    let scratch = Scratch::new();
    scratch.bag("bag");
    let line =
        |name| format!("{}  {name}\n", Hasher::of(Algorithm::Md5, scratch.read(&format!("bag/{name}")).as_bytes()));
    scratch.write("bag/tagmanifest-md5.txt", line("bagit.txt"));
    assert_eq!(scratch.faults("bag"), ["bag-tag-manifest-incomplete"]);
    scratch.write("bag/tagmanifest-md5.txt", line("manifest-md5.txt"));
    scratch.write("bag/fetch.txt", "https://example.org/a 3 data/a.txt\n");
    assert_eq!(scratch.faults("bag"), [""; 0]);
    scratch.write("bag/fetch.txt", "https://example.org/b 3 data/b.txt\n");
    assert_eq!(scratch.faults("bag"), ["bag-fetch-unlisted"]);
}

#[test]
fn a_renamed_file_is_one_finding_and_a_replaced_one_is_two() {
    let scratch = Scratch::new();
    scratch.bag("bag");
    std::fs::rename(scratch.path("bag/data/a.txt"), scratch.path("bag/data/neu.txt")).unwrap();
    assert_eq!(scratch.faults("bag"), ["renamed"]);
    scratch.write("bag/data/neu.txt", "xyz");
    assert_eq!(scratch.faults("bag"), ["absent", "unlisted"]);
}

#[cfg(unix)]
#[test]
fn a_folder_that_cannot_be_read_fails_a_check_and_a_comparison() {
    use std::os::unix::fs::PermissionsExt;
    let scratch = Scratch::with_sip();
    scratch.write("plain/a.txt", "abc");
    scratch.write("other/a.txt", "abc");
    let chmod =
        |path: &str, mode| std::fs::set_permissions(scratch.path(path), PermissionsExt::from_mode(mode)).unwrap();
    chmod("", 0o777);
    for folder in ["sip/zu", "plain/zu"] {
        scratch.write(format!("{folder}/b.txt"), "b");
        chmod(folder, 0);
    }
    for (call, status) in [("check sip", 1), ("compare plain other", 2), ("compare other sip", 2)] {
        let output = scratch.unprivileged().args(call.split(' ')).output().unwrap();
        let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        assert!(output.status.code() == Some(status) && said.contains("zu"), "{call}: {said}");
    }
    ["sip/zu", "plain/zu"].into_iter().for_each(|folder| chmod(folder, 0o755));
}
