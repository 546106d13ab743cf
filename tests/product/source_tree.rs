//! Rules about the source itself: the layers, and the translations.

use std::collections::BTreeSet;
use std::path::Path;

use konvolut::model::{
    Action, Cause, Error, Flaw, Format, Kind, Language, Omission, Problem, ProfileFault, SheetFault, Stage,
};
use konvolut::words::Words;
use regex::Regex;
use strum::{VariantArray, VariantNames};

use crate::scratch::files_below;

fn sources() -> impl Iterator<Item = (String, String)> {
    let files = files_below(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src")).into_iter();
    files.map(|(path, content)| {
        (path.iter().next().unwrap().to_str().unwrap().replace(".rs", ""), String::from_utf8(content).unwrap())
    })
}

fn captures(pattern: &str, text: &str) -> BTreeSet<String> {
    Regex::new(pattern).unwrap().captures_iter(text).map(|found| found[1].to_owned()).collect()
}

#[test]
fn imports_run_downwards() {
    let layers = [
        &["model"][..],
        &["profile", "system"],
        &["store", "formats", "payload"],
        &["actions"],
        &["say"],
        &["words"],
        &["print"],
        &["settings"],
        &["ui"],
        &["cli"],
    ];
    let level = |module: &str| layers.iter().position(|layer| layer.contains(&module));
    for (module, code) in sources().filter(|(module, _)| level(module).is_some()) {
        for used in captures(r"\bcrate::(\w+)", &code) {
            assert!(used == module || level(&used).unwrap() < level(&module).unwrap(), "{module} imports {used}");
        }
        assert!(
            module != "ui" || !(code.contains("crate::store") || code.contains(".store()")),
            "the window reaches the store"
        );
        for (library, owner) in
            [("rusqlite", "store"), ("quick_xml", "formats"), ("roxmltree", "formats"), ("egui", "ui")]
        {
            assert!(module == owner || !code.contains(&format!("{library}::")), "{module} uses {library}");
        }
    }
}

#[test]
fn both_languages_have_the_same_messages_with_the_same_variables() {
    let messages = |language: &str| -> Vec<_> {
        let text =
            std::fs::read_to_string(format!("{}/assets/locales/{language}.ftl", env!("CARGO_MANIFEST_DIR"))).unwrap();
        assert!(fluent_bundle::FluentResource::try_new(text.clone()).is_ok(), "{language}");
        let entries = Regex::new(r"(?m)^([a-z][\w-]*) =(.*(?:\n+ .*)*)").unwrap();
        entries.captures_iter(&text).map(|entry| (entry[1].to_owned(), captures(r"\$(\w+)", &entry[2]))).collect()
    };
    let (german, english) = (messages("de"), messages("en"));
    assert_eq!(german.len(), english.len());
    german.iter().zip(&english).for_each(|(german, english)| assert_eq!(german, english));
}

#[test]
fn every_message_that_the_code_names_exists() {
    fn family<T: VariantArray + Copy + Into<&'static str>>(prefix: &str) -> impl Iterator<Item = String> {
        T::VARIANTS.iter().map(move |variant| format!("{prefix}-{}", (*variant).into()))
    }
    let problems: Vec<&str> = [Problem::VARIANTS, Flaw::VARIANTS]
        .concat()
        .into_iter()
        .filter(|code| !["in-package", "remembered"].contains(code))
        .collect();
    let codes = [Error::VARIANTS, Cause::VARIANTS, ProfileFault::VARIANTS, SheetFault::VARIANTS, &problems].concat();
    assert_eq!(codes.iter().collect::<BTreeSet<_>>().len(), codes.len(), "two types share a code");
    let mut ids: BTreeSet<String> = codes.into_iter().map(str::to_owned).collect();
    ids.extend(problems.iter().map(|code| format!("heading-{code}")));
    ids.extend(family::<Kind>("kind").chain(family::<Action>("action")).chain(family::<Stage>("stage")));
    ids.extend(
        family::<Format>("format")
            .chain(family::<Omission>("omitted"))
            .chain(family::<konvolut::model::Obstacle>("obstacle")),
    );
    for (_, code) in sources() {
        ids.extend(captures(r#"(?:words\s*\.get\(|say!\(\s*[\w.]+,)\s*"([\w-]+)""#, &code));
    }
    let words = Words::new(Language::De);
    ids.retain(|id| !words.has(id));
    assert_eq!(ids, BTreeSet::new());
}
