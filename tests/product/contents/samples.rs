//! Small files of each kind that Konvolut looks into.

use std::io::{Cursor, Write};

use crate::preview::zip;

/// A whole PDF with one line on each page. `trailer` is added to its trailer.
pub fn pdf(lines: &[&str], trailer: &str) -> Vec<u8> {
    let kids: String = (0..lines.len()).map(|page| format!("{} 0 R ", 5 + 2 * page)).collect();
    let mut objects = vec![
        "<</Type/Catalog/Pages 2 0 R>>".to_owned(),
        format!("<</Type/Pages/Count {}/Kids[{kids}]>>", lines.len()),
        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>".to_owned(),
        "<</Title(Bericht)/Author(Bauamt)/Creator(Schreibprogramm)/CreationDate(D:19980304101500+01'00')>>".to_owned(),
    ];
    for (page, line) in lines.iter().enumerate() {
        let content = format!("BT /F 12 Tf 20 800 Td ({line}) Tj ET");
        objects.push(format!(
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>/Contents {} 0 R>>",
            6 + 2 * page
        ));
        objects.push(format!("<</Length {}>>\nstream\n{content}\nendstream", content.len()));
    }
    let (mut file, mut table) =
        ("%PDF-1.4\n".to_owned(), format!("xref\n0 {}\n0000000000 65535 f \n", objects.len() + 1));
    for (index, object) in objects.iter().enumerate() {
        table += &format!("{:010} 00000 n \n", file.len());
        file += &format!("{} 0 obj\n{object}\nendobj\n", index + 1);
    }
    format!(
        "{file}{table}trailer\n<</Size {}/Root 1 0 R/Info 4 0 R{trailer}>>\nstartxref\n{}\n%%EOF\n",
        objects.len() + 1,
        file.len()
    )
    .into_bytes()
}

pub fn pdf_with_password() -> Vec<u8> {
    let key = "ab".repeat(32);
    pdf(&["geheim"], &format!("/ID[<01><01>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O<{key}>/U<{key}>>>"))
}

pub fn compound(streams: &[(&str, &[u8])]) -> Vec<u8> {
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    for (name, content) in streams {
        file.create_storage_all(name.rsplit_once('/').map_or("", |(storage, _)| storage)).unwrap();
        file.create_stream(name).unwrap().write_all(content).unwrap();
    }
    file.into_inner().into_inner()
}

fn wide(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

fn numbers(numbers: &[usize]) -> Vec<u8> {
    numbers.iter().flat_map(|number| (*number as u32).to_le_bytes()).collect()
}

/// A Word 97 file whose text is one piece.
pub fn doc(text: &str, is_encrypted: bool) -> Vec<u8> {
    let table =
        [vec![2], numbers(&[16, 0, text.encode_utf16().count()]), vec![0; 2], numbers(&[1024]), vec![0; 2]].concat();
    let mut document = vec![0; 1024];
    document[..4].copy_from_slice(&[0xec, 0xa5, 193, 0]);
    document[0x0b] = u8::from(is_encrypted);
    document[0x1a6] = table.len() as u8;
    compound(&[("WordDocument", &[document, wide(text)].concat()), ("0Table", &table)])
}

/// A PowerPoint 97 file that still holds an earlier state of its slide.
pub fn ppt(earlier: &str, text: &str) -> Vec<u8> {
    let record =
        |version: usize, kind: usize, body: Vec<u8>| [numbers(&[kind << 16 | version, body.len()]), body].concat();
    let [old, new] = [earlier, text].map(|text| record(15, 1006, record(0, 4000, wide(text))));
    let directory = record(0, 6002, numbers(&[1 << 20 | 1, old.len()]));
    let edit = record(0, 4085, numbers(&[0, 0, 0, old.len() + new.len(), 0, 0, 0]));
    let user = numbers(&[0, 0, 20, 0xe391_c05f, old.len() + new.len() + directory.len()]);
    compound(&[("Current User", &user), ("PowerPoint Document", &[old, new, directory, edit].concat())])
}

pub fn msg(text: &str) -> Vec<u8> {
    compound(&[
        ("__properties_version1.0", &[0; 32]),
        ("__substg1.0_0037001F", &wide("Einladung")),
        ("__substg1.0_1000001F", &wide(text)),
        ("__attach_version1.0_#00000000/__substg1.0_3707001F", &wide("anlage.txt")),
        ("__attach_version1.0_#00000000/__substg1.0_37010102", b"Tagesordnung"),
    ])
}

pub fn docx(text: &str) -> Vec<u8> {
    let body = format!("<w:document><w:p><w:t>{text}</w:t></w:p></w:document>");
    let start = br#"<Relationships><Relationship Type="x/officeDocument" Target="word/document.xml"/></Relationships>"#;
    zip(&[("_rels/.rels", start), ("word/document.xml", body.as_bytes())])
}

pub fn xlsx(sheets: &[&str]) -> Vec<u8> {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    sheets.iter().for_each(|cell| _ = workbook.add_worksheet().write(2, 1, *cell).unwrap());
    workbook.save_to_buffer().unwrap()
}

pub fn zip_with_password() -> Vec<u8> {
    let mut archive = zip(&[("a.txt", b"geheim, geheim")]);
    let directory = memchr::memmem::find(&archive, b"PK\x01\x02").unwrap();
    [6, directory + 8].into_iter().for_each(|flags| archive[flags] |= 1);
    archive
}

pub fn mail(headers: &str, body: &str) -> Vec<u8> {
    format!("From: a@example.org\nTo: b@example.org\nSubject: Plan\nDate: 1 Feb 2003 10:00 +0100\n{headers}\n{body}\n")
        .into_bytes()
}

pub const RTF: &[u8] = br"{\rtf1\ansi{\fonttbl{\f0 Arial;}{\f1\fcharset204 Arial;}}{\info{\title Rede}}{\*\x Innereien}Gr\'fc\'dfe \u8364? {\f1\'c4\'e0}{\deleted fort}\par}";
