//! Previews, as the second process decodes them.

use std::io::{Cursor, Write};

use konvolut::actions::find::preview::{InnerFile, PreviewRequest, ReadOnlyCopy, preview};
use konvolut::model::{Error, Obstacle, Preview, Progress};

use crate::scratch::Scratch;

fn shown(name: &str, content: impl AsRef<[u8]>, page: usize, inside: &[(usize, &str)]) -> Preview {
    let scratch = Scratch::new();
    scratch.write("file", content);
    let inside =
        inside.iter().map(|(index, name)| InnerFile { page: 0, index: *index, name: (*name).to_owned() }).collect();
    let request = PreviewRequest { name: name.to_owned(), page, side: 40, inside, only_counts_pages: false };
    preview(env!("CARGO_BIN_EXE_konvolut").as_ref(), &scratch.path("file"), &request, &Progress::default()).unwrap()
}

pub fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(content).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn picture(format: image::ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    image::RgbImage::from_pixel(80, 20, image::Rgb([255, 0, 0])).write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

/// A red page and a blue one.
pub fn pdf() -> String {
    let page = |number: u8, color: &str| {
        let content = format!("{color} rg 0 0 200 100 re f");
        format!(
            "{number} 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 200 100]/Contents {0} 0 R>> endobj\n\
             {0} 0 obj <</Length {1}>> stream\n{content}\nendstream endobj\n",
            number + 1,
            content.len()
        )
    };
    format!(
        "%PDF-1.4\n1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj\n2 0 obj <</Type/Pages/Count 2/Kids[3 0 R 5 0 R]>> endobj\n\
         {}{}trailer <</Root 1 0 R>>\n%%EOF",
        page(3, "1 0 0"),
        page(5, "0 0 1")
    )
}

/// The size, the number of pages, and the channel that is strongest in the first pixel.
fn looks(preview: Preview) -> ([u32; 2], usize, usize) {
    let Preview::Picture(picture) = preview else { panic!("{preview:?}") };
    (picture.size, picture.pages, (0..3).max_by_key(|channel| picture.pixels[*channel]).unwrap())
}

fn text(preview: Preview) -> String {
    let Preview::Text(text, _) = preview else { panic!("{preview:?}") };
    text.content
}

#[test]
fn pictures_and_pages_are_known_by_their_content() {
    use image::ImageFormat as F;
    for format in [F::Jpeg, F::Png, F::Tiff, F::Gif, F::Bmp, F::WebP] {
        assert_eq!(looks(shown("a.txt", picture(format), 0, &[])), ([40, 10], 1, 0), "{format:?}");
    }
    let mut pages = Cursor::new(Vec::new());
    let mut encoder = tiff::encoder::TiffEncoder::new(&mut pages).unwrap();
    for pixel in [[255, 0, 0], [0, 255, 0], [0, 0, 255]] {
        encoder.write_image::<tiff::encoder::colortype::RGB8>(1, 1, &pixel).unwrap();
    }
    assert_eq!(looks(shown("a", pages.get_ref(), 1, &[])), ([1, 1], 3, 1));
    assert_eq!([0, 1].map(|page| looks(shown("a", pdf(), page, &[]))), [([40, 20], 2, 0), ([40, 20], 2, 2)]);
}

#[test]
fn text_is_read_in_its_own_encoding_and_out_of_documents() {
    let utf16: Vec<u8> = "\u{feff}Grüße".encode_utf16().flat_map(u16::to_be_bytes).collect();
    for content in ["Grüße".as_bytes(), b"Gr\xfc\xdfe", &utf16] {
        assert_eq!(text(shown("a.txt", content, 0, &[])), "Grüße");
    }
    let docx = b"<w:document><w:p><w:t>A &amp; </w:t><w:delText>alt</w:delText><w:t>B</w:t></w:p><w:p><w:t>C</w:t></w:p></w:document>";
    assert_eq!(text(shown("a", zip(&[("word/document.xml", docx)]), 0, &[])), "A & B\nC\n");
    let odt = b"<o:text><t:h>A</t:h><t:p>B<t:s/><t:span>C</t:span></t:p></o:text>";
    assert_eq!(
        text(shown(
            "a.odt",
            zip(&[("mimetype", b"application/vnd.oasis.opendocument.text"), ("content.xml", odt)]),
            0,
            &[]
        )),
        "A\nB C\n"
    );
    let Preview::Table(rows) = shown("a.csv", b"Name;Ort\r\n\"M;er\";K\xf6ln", 0, &[]) else { panic!() };
    assert_eq!(rows.content, [["Name", "Ort"], ["M;er", "Köln"]]);
}

#[test]
fn what_lies_in_an_archive_or_a_mail_is_shown_too() {
    let mail = "From: =?iso-8859-1?q?M=FCller?= <m@example.org>\nSubject: Plan\nDate: 1 Jan 2020 10:00 +0100\n\
        Content-Type: multipart/mixed; boundary=x\n\n--x\nContent-Type: text/html\n\n<p>Anbei<img src=\"http://example.org/a\"></p>\n\
        --x\nContent-Disposition: attachment; filename=a.txt\nContent-Transfer-Encoding: base64\n\nYWJj\n--x--\n";
    let archive = zip(&[("bild.png", &picture(image::ImageFormat::Png)), ("post/brief", mail.as_bytes())]);
    let Preview::Entries(entries) = shown("a", &archive, 0, &[]) else { panic!() };
    assert_eq!(entries.content[1], ("post/brief".to_owned(), mail.len() as u64));
    assert_eq!(looks(shown("a", &archive, 0, &[(0, "bild.png")])).0, [40, 10]);
    let Preview::Mail(mail) = shown("a", &archive, 0, &[(1, "brief")]) else { panic!() };
    assert_eq!([mail.from.as_str(), mail.text.content.trim()], ["Müller <m@example.org>", "Anbei"]);
    assert_eq!(text(shown("a", &archive, 0, &[(1, "brief"), (0, "a.txt")])), "abc");
}

#[test]
fn a_damaged_or_huge_file_gets_a_reason() {
    let (png, mut huge) = (picture(image::ImageFormat::Png), picture(image::ImageFormat::Bmp));
    huge[18..26].copy_from_slice(&[60_000_u32.to_le_bytes(); 2].concat());
    for (content, expected) in [
        (&png[..50], Some(Obstacle::Damaged)),
        (b"%PDF-1.4\nnothing", Some(Obstacle::Damaged)),
        (b"PK\x03\x04\0\0", Some(Obstacle::Damaged)),
        (&huge, Some(Obstacle::TooLarge)),
        (b"\0\x01\x02\x03\xff", None),
    ] {
        let Preview::Bytes(bytes, obstacle) = shown("a", content, 0, &[]) else { panic!() };
        assert_eq!((bytes.content.as_slice(), obstacle), (content, expected));
    }
}

#[cfg(unix)]
#[test]
fn a_decoder_that_dies_gives_a_message() {
    let scratch = Scratch::with_delivery();
    let shown =
        preview("false".as_ref(), &scratch.path("in/top.txt"), &PreviewRequest::default(), &Progress::default());
    assert!(matches!(shown, Ok(Preview::Bytes(_, Some(Obstacle::Damaged)))), "{shown:?}");
}

#[test]
fn another_program_gets_a_read_only_copy_and_never_a_script() {
    let scratch = Scratch::with_delivery();
    let (original, handout) = (scratch.path("in/top.txt"), |name| ReadOnlyCopy::of(&scratch.path("in/top.txt"), name));
    let copy = handout("top.txt").unwrap();
    assert!(copy.path != original && std::fs::metadata(&copy.path).unwrap().permissions().readonly());
    assert_eq!(std::fs::read_to_string(&copy.path).unwrap(), "top.txt");
    for name in ["Brief.pdf.EXE", "a.chm", "a.msc", "a.xll", "a.xlsm", "a.html", "a.exe.", "a.unheard", "pdf"] {
        assert!(matches!(handout(name), Err(Error::NotKnownToBeSafe { .. })), "{name}");
    }
}
