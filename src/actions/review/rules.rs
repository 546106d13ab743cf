//! Holds each package of a review to the rules of its own profiles.

use super::Review;
use crate::actions::Project;
use crate::actions::check::unsupported_fields::has_element;
use crate::actions::check::{check_description, check_node};
use crate::formats::packages::exporter;
use crate::model::{Finding, Flaw, Format, Node, NodeNo, Problem, ProfileRef, Progress, Result, keys};
use crate::profile::{BASE, Field, Profile, Schema};

/// The rules that some of the packages share.
struct ProfileRules {
    profiles: Vec<ProfileRef>,
    schema: Schema,
}

impl ProfileRules {
    fn of(profiles: Vec<ProfileRef>) -> Self {
        let mut schema = Schema::default();
        // A profile that cannot be loaded has a finding of its own.
        profiles.iter().flat_map(Profile::load).for_each(|profile| schema.unite(&profile.schema));
        Self { profiles, schema }
    }

    fn demand_anything(&self) -> bool {
        self.profiles.iter().any(|profile| *profile != ProfileRef::BuiltIn(BASE.to_owned()))
    }
}

/// `chosen` is the profile that holds for all packages.
pub fn apply(
    review: &Review,
    project: &Project,
    chosen: &ProfileRef,
    progress: &Progress,
    report: &mut dyn FnMut(&[Node], Finding) -> Result<()>,
) -> Result<()> {
    let (summary, store) = (&review.summary, project.store());
    let _snapshot = store.snapshot()?;
    // For each package, the place of its rules among the different ones.
    let (mut different, mut places) = (Vec::<ProfileRules>::new(), Vec::new());
    for (index, package) in summary.packages.iter().enumerate() {
        let mut profiles = vec![chosen.clone()];
        for profile in &package.profiles {
            profiles.extend((!profiles.contains(profile)).then(|| profile.clone()));
        }
        let place = different.iter().position(|rules| rules.profiles == profiles).unwrap_or(different.len());
        different.extend((place == different.len()).then(|| ProfileRules::of(profiles)));
        places.push(place);
        if package.is_readable && !different[place].demand_anything() {
            let finding =
                Finding::at(&store.node(package.node.unwrap_or(NodeNo::ROOT))?, Problem::InPackage(Flaw::NoProfile));
            report(&[], Finding { package: summary.name_in_findings(Some(index)), ..finding })?;
        }
    }
    check_description(project, None, progress, |ancestors, finding| {
        let package = summary.package_of(ancestors, finding.node);
        let recognised = package.map_or(summary.format(), |index| summary.packages[index].format);
        // What the packages share has rules only if they all have the same.
        let rules =
            package.map(|index| places[index]).or((different.len() == 1).then_some(0)).map(|place| &different[place]);
        let is_demanded = || -> Result<bool> {
            let Some(rules) = rules.filter(|rules| rules.demand_anything()) else { return Ok(false) };
            let is_same =
                |other: &Finding| other.problem == finding.problem && other.field_path() == finding.field_path();
            Ok(different.len() == 1
                || matches!(finding.problem, Problem::NotUnique { .. })
                || check_node(project, &rules.schema, ancestors, &store.node(finding.node)?)?.iter().any(is_same))
        };
        let applies = match finding.problem {
            // Reading the package has told these, and more closely.
            Problem::FileAbsent | Problem::FileNotRead | Problem::DeliveredDiffers { .. } | Problem::NameChanged => {
                false
            }
            // A review says so among what was not checked.
            Problem::FilesNotExamined { .. } => false,
            Problem::DanglingReference => {
                recognised.is_some_and(|format| exporter(format).capabilities().carries_every_value)
            }
            Problem::PeriodUnread { .. } => true,
            _ if finding.problem.is_closure_in_doubt() || finding.field.is_none() => true,
            Problem::Required => is_demanded()? && is_owed(review, project, recognised, &finding),
            _ => is_demanded()?,
        };
        if applies {
            report(ancestors, Finding { package: summary.name_in_findings(package), ..finding })
        } else {
            Ok(())
        }
    })?;
    Ok(())
}

/// A package cannot be blamed for lacking a setting of the project, or what its format has no element for.
fn is_owed(review: &Review, project: &Project, recognised: Option<Format>, finding: &Finding) -> bool {
    let key = finding.field_path().map_or(keys::TITLE, |path| path.top_key());
    let Some(field) = Field::find(project.schema().fields_for(finding.kind), key) else { return true };
    let format = recognised.filter(|format| review.request.format.is_none_or(|wanted| wanted == *format));
    let has_place = |format: Format| {
        exporter(format).capabilities().carries_every_value || has_element(format, finding.kind, &[field])
    };
    !field.root_only && format.is_none_or(has_place)
}
