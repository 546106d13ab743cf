//! Files in the repository that the product writes. `KONVOLUT_UPDATE=1 cargo test` renews them.

use std::fs;
use std::path::Path;

use konvolut::actions::Project;
use konvolut::actions::check::survey;
use konvolut::actions::check::unsupported_fields::without_element;
use konvolut::actions::describe::values::{self, Assignment, Targets};
use konvolut::actions::export::{self, Container, ExportRequest};
use konvolut::actions::project::sample;
use konvolut::formats::packages::export::Fallback;
use konvolut::formats::packages::exporter;
use konvolut::model::{Format, Kind, Progress, Severity};
use konvolut::profile::{self, ListedField, Profile, Schema};
use strum::VariantArray;

use crate::fixtures::fixed_surroundings;
use crate::scratch::{Scratch, files_below};

fn is_updating() -> bool {
    std::env::var_os("KONVOLUT_UPDATE").is_some()
}

/// Gives what a format misses its example. Returns the number of steps.
fn complete(project: &Project, format: Format) -> usize {
    let (schema, mut steps) = (project.schema_for(Some(format)).unwrap(), 0);
    loop {
        let survey = survey::survey(project, Some(format), &Progress::default()).unwrap();
        let Some(finding) =
            survey.groups.iter().map(|group| group.first()).find(|finding| finding.severity() == Severity::Error)
        else {
            return steps;
        };
        let path = finding.field_path().unwrap().clone();
        let text = schema.field_at(finding.kind, &path).unwrap().example.clone().unwrap();
        values::assign(project, Targets::Node(finding.node), &[Assignment { path, text }], |_, problem| {
            panic!("{problem:?}")
        })
        .unwrap();
        steps += 1;
    }
}

#[test]
fn the_sample_packages_are_what_the_product_writes() {
    let scratch = Scratch::new();
    let path = sample::find_or_write(&scratch.path("sample"), fixed_surroundings()).unwrap();
    let mut project = Project::open(&path, fixed_surroundings()).unwrap();
    for format in Format::VARIANTS {
        let steps = complete(&project, *format);
        let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join("sample-packages").join(format.to_string());
        let export = |target| {
            let request = ExportRequest {
                target,
                format: *format,
                container: Container::Folder,
                schemas: None,
                schema_folder: Some(scratch.ech_schemas()),
            };
            export::export(&project, &request, &Progress::default(), drop).unwrap();
            files_below(&request.target)
        };
        if is_updating() {
            _ = fs::remove_dir_all(&kept);
            export(kept.clone());
        }
        assert!(
            export(scratch.path(format.to_string())) == files_below(&kept),
            "sample-packages/{format} is out of date"
        );
        (0..steps).for_each(|_| _ = project.undo().unwrap());
    }
}

fn reference_row(ListedField { key, kinds, field }: &ListedField<'_>) -> String {
    let choices: Vec<String> = field.choices.iter().map(|choice| format!("`{}`", choice.value)).collect();
    let listed = if choices.len() > 12 { format!("{} values", choices.len()) } else { choices.join(", ") };
    let rules = [
        field.required.then(|| "required".to_owned()),
        field.repeatable.then(|| "repeatable".to_owned()),
        field.unique.then(|| "unique".to_owned()),
        field.inherit.then(|| "inherited".to_owned()),
        field.root_only.then(|| "on the root".to_owned()),
        (!field.is_editable()).then(|| "set by Konvolut".to_owned()),
        field.when.as_ref().map(|when| format!("depends on `{}`", when.field)),
        field.default.as_ref().map(|default| format!("default `{default}`")),
        (!choices.is_empty()).then(|| if field.open { format!("{listed} or another") } else { listed }),
    ];
    let cells = [
        format!("`{key}`"),
        format!("{} / {}", field.label.de, field.label.en),
        kinds.iter().map(|kind| kind.name()).collect::<Vec<_>>().join(", "),
        field.value_type.to_string(),
        rules.into_iter().flatten().collect::<Vec<_>>().join("; "),
    ];
    format!("| {} |\n", cells.join(" | "))
}

#[test]
fn the_field_references_are_what_the_profiles_define() {
    let rows = |id| Profile::built_in(id).unwrap().schema.listing().iter().map(reference_row).collect::<Vec<_>>();
    let of_base = rows("base");
    for id in profile::built_in_ids().chain(["base"]) {
        let (own, scope) = match id {
            "base" => (of_base.concat(), "Every profile has these fields."),
            _ => (
                rows(id).into_iter().filter(|row| !of_base.contains(row)).collect(),
                "What it adds to or changes in the [common fields](base.md).",
            ),
        };
        let page = format!(
            "# Fields of `{id}`\n\n{scope} Generated from [`{id}.toml`](../../assets/profiles/{id}.toml).\n\n\
            | Key | Label | For | Type | Rules |\n|---|---|---|---|---|\n{own}"
        );
        assert_is_kept(&format!("docs/fields/{id}.md"), &page);
    }
}

#[test]
fn the_lists_of_values_without_an_element_are_what_the_exporters_say() {
    let mut page = "# Values without an element\n\n\
        The fields for which a format's standards have no element, by their [keys](base.md). The check before an export\n\
        names those that are filled. A field of a profile that is not listed for a format has an element there only if\n\
        it is [mapped](../profiles.md). Generated from the exporters.\n"
        .to_owned();
    for format in Format::VARIANTS {
        let profiles: Vec<&str> =
            exporter(*format).capabilities().profile.map_or_else(|| profile::built_in_ids().collect(), |id| vec![id]);
        let mut schema = Schema::default();
        profiles.iter().for_each(|id| schema.unite(&Profile::built_in(id).unwrap().schema));
        page += &format!(
            "\n## `{format}`\n\nFor the fields of `{}`.\n\n| On | Fields | They go |\n|---|---|---|\n",
            profiles.join("`, `")
        );
        for kind in
            [Kind::Structure, Kind::Object, Kind::Representation, Kind::File, Kind::Bitstream, Kind::Event, Kind::Agent]
        {
            let fallback = match exporter(*format).fallback(kind) {
                Fallback::Record => "into Konvolut's record",
                Fallback::Documentation => "into a documentation file",
                Fallback::Nowhere => "nowhere",
            };
            let keys = without_element(*format, &schema, kind);
            if !keys.is_empty() {
                page += &format!("| {} | `{}` | {fallback} |\n", kind.name(), keys.join("`, `"));
            }
        }
    }
    assert_is_kept("docs/fields/without-element.md", &page);
}

fn assert_is_kept(path: &str, page: &str) {
    let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    if is_updating() {
        fs::write(&kept, page).unwrap();
    }
    assert!(fs::read_to_string(kept).unwrap() == page, "{path} is out of date");
}
