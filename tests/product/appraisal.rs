//! From an office's file share and its transfer list to a weeded delivery.

mod arranging;
mod decisions;
mod matching;
mod printing;
mod weeding;

use crate::scratch::{PROJECT, Scratch, text};

pub const SHARE: [(&str, &str); 11] = [
    ("0 Verwaltung/009.20 Stadtjubiläum Bd. 1/programm.txt", "Programm"),
    ("0 Verwaltung/009.20 Stadtjubiläum Bd. 2/rede.txt", "Rede"),
    ("0 Verwaltung/009.20 Stadtjubiläum Bd. 2/Kopie von rede.txt", "Rede"),
    ("0 Verwaltung/044.10 Büromaterial/bestellung.txt", "Bleistifte"),
    ("6 Bauen/Az. 61-26-03_Bebauungsplan/satzung.txt", "Satzung"),
    ("6 Bauen/Az. 61-26-03_Bebauungsplan/~$tzung.docx", "Schäfer"),
    ("6 Bauen/Az. 61-26-03_Bebauungsplan/Pläne/plan.txt", "Plan"),
    ("6 Bauen/Az. 61-26-03_Bebauungsplan/Pläne/Thumbs.db", "Vorschau"),
    ("6 Bauen/Az. 61-26-03_Bebauungsplan/Einwendungen/brief.txt", "Einwendung"),
    ("6 Bauen/Hochwasser/pegel.txt", "Pegel"),
    ("Neuer Ordner/notiz.txt", "Notiz"),
];

pub const TRANSFER_LIST: &str = "Aktenzeichen;Aktentitel;Laufzeit von;bis;Band;Bewertungsvorschlag
009.20;Stadtjubiläum;2006;2007;1;A
009.20;Stadtjubiläum;2007;2008;2;Archivieren
044.10;Büromaterial;2010;2013;;V
61.26.03;Bebauungsplan;2002;2010;;A
691.70;Überschwemmung;2013;2014;;B
752.00;Friedhofssatzung;2001;2009;;A
";

impl Scratch {
    /// A project with the folder `in`, which holds these files.
    pub fn with_files(files: &[(&str, &str)]) -> Self {
        let scratch = Self::new();
        files.iter().for_each(|(path, content)| scratch.write(format!("in/{path}"), content));
        scratch.ok(&["new", PROJECT]);
        scratch.ok(&["add", PROJECT, "in"]);
        scratch
    }

    pub fn decide(&self, kind: &str, title: &str, flags: &[&str]) -> String {
        self.ok(&[&["appraise", PROJECT, &self.id(kind, title)], flags].concat())
    }

    /// The paths below `in` of the files for which this decision holds, sorted.
    pub fn files_appraised(&self, appraisal: &str) -> Vec<String> {
        let files = self.list("file").into_iter().filter(|file| file["appraisal"] == appraisal);
        let mut paths: Vec<_> = files.map(|file| text(&file["path"]).trim_start_matches("in/").to_owned()).collect();
        paths.sort();
        paths
    }
}
