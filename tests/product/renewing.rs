//! Findings that are renewed edit by edit are those of a check of the whole project.

use konvolut::actions::Project;
use konvolut::actions::appraise::appraise;
use konvolut::actions::arrange::delete::delete_nodes;
use konvolut::actions::arrange::merge::merge_nodes;
use konvolut::actions::arrange::moving::{Destination, create_node, move_nodes};
use konvolut::actions::arrange::split::split_off;
use konvolut::actions::check::renewing::RenewedSurvey;
use konvolut::actions::check::survey::{Survey, survey};
use konvolut::actions::describe::register::{create_record, enter_event};
use konvolut::actions::describe::values::set_values;
use konvolut::actions::review::sign_off::sign_off;
use konvolut::model::{Appraisal, Fields, Kind, Node, NodeNo, Progress, Value};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::fixtures::{fixed_surroundings, seeded};
use crate::scratch::{PROJECT, Scratch};

const PROFILE: &str = r#"
id = "own"
name = "Own"
extends = "dimag"
field = [
    { key = "shelf", kinds = ["structure", "object", "file", "agent"], type = "text", label = "Shelf", unique = true },
    { key = "room", kinds = ["structure", "object", "file"], type = "text", label = "Room", inherit = true, required = true, example = "1" },
    { key = "twin", kinds = ["object", "file"], type = "link", label = "Twin", link = { to = "file", within = "representation" } },
]
"#;

fn project_with(files: &[(String, String)]) -> (Scratch, Project) {
    let scratch = Scratch::new();
    files.iter().for_each(|(path, content)| scratch.write(format!("in/{path}"), content));
    scratch.write("own.toml", PROFILE);
    scratch.ok(&["new", PROJECT, "--profile", "own.toml"]);
    scratch.ok(&["add", PROJECT, "in"]);
    let project = Project::open(&scratch.path(PROJECT), fixed_surroundings()).unwrap();
    (scratch, project)
}

fn nodes(project: &Project) -> Vec<Node> {
    let numbers = project.store().numbers(None, NodeNo(0), 10_000).unwrap();
    numbers.into_iter().map(|no| project.store().node(no).unwrap()).collect()
}

fn lines(survey: &Survey, project: &Project) -> Vec<String> {
    let counts = survey.groups.iter().map(|group| group.count.to_string());
    let findings = survey.groups.iter().flat_map(|group| &group.findings).map(|finding| format!("{finding:?}"));
    let errors = (1..=project.store().indexed_of().unwrap().1.0).map(|no| survey.open_errors(NodeNo(no)));
    counts.chain(findings).chain([format!("{:?} {:?}", survey.appraised, errors.collect::<Vec<_>>())]).collect()
}

/// Gives how many nodes were checked.
fn renew(renewed: &mut RenewedSurvey, project: &Project) -> u64 {
    let progress = Progress::default();
    let of_edits = lines(&renewed.renew(project, &progress).unwrap(), project);
    let of_all = lines(&survey(project, None, &progress).unwrap(), project);
    assert_eq!(of_edits.iter().zip(&of_all).find(|(one, other)| one != other), None);
    assert_eq!(of_edits.len(), of_all.len());
    renewed.checked_nodes
}

/// An edit that is refused changes nothing.
fn edit(project: &mut Project, what: u8, [one, other]: [Index; 2], choice: usize) {
    let (all, progress) = (nodes(project), Progress::default());
    let (node, other) = (one.get(&all), other.get(&all));
    let gap = Destination { parent: other.no, before: (choice < 2).then_some(0) };
    let set = |no, key: &str, value: Value| _ = set_values(project, no, key, &[value], None);
    let one_of = |texts: [&str; 4]| Value::from(texts[choice]);
    match what {
        0 => set(node.no, "title", one_of(["a", "b", "", "Original"])),
        1 | 2 => set(node.no, "shelf", one_of(["x", "X", "y", ""])),
        3 => set(node.no, "room", one_of(["1", "2", "", ""])),
        4 => set(node.no, "dates", one_of(["1950", "2200", "bald", ""])),
        5 => set(node.no, "restricted_until", one_of(["2090", "110", "1990", ""])),
        6 => set(node.no, "closure_category", one_of(["P", "Q", "p", ""])),
        7 => set(NodeNo::ROOT, "closure_rule", Fields::default().with("category", "P").with("years", "30").into()),
        8 | 9 => set(node.no, "twin", other.id.to_string().into()),
        10 => set(node.no, "status", one_of(["10", "20", "30", "40"])),
        11..=13 => {
            let appraisal = [Appraisal::Discard, Appraisal::Discard, Appraisal::Keep, Appraisal::Undecided][choice];
            _ = appraise(project, &[node.no], appraisal, "", &progress);
        }
        14..=17 => _ = move_nodes(project, &[node.no], gap),
        18 => {
            _ = create_node(
                project,
                gap,
                [Kind::Structure, Kind::Object, Kind::Representation, Kind::Bitstream][choice],
                "a",
            )
        }
        19 => _ = delete_nodes(project, &[node.no]),
        20 => _ = merge_nodes(project, &[node.no], &progress),
        21 => _ = split_off(project, &[node.no], "b"),
        22 => _ = create_record(project, [Kind::Agent, Kind::Agent, Kind::Rights, Kind::Environment][choice], ""),
        23 => _ = enter_event(project, &[node.no]),
        24 => _ = sign_off(project, &[node.no], choice == 0, "", &Survey::default()),
        25 | 26 => _ = project.undo(),
        _ => _ = project.redo(),
    }
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 20, ..seeded(12) })]

    #[test]
    fn findings_renewed_edit_by_edit_are_those_of_a_full_check(
        files in proptest::collection::vec(("([abcdeA]/){0,2}[xyX]\\.txt", "[a-d]?"), 3..12),
        edits in proptest::collection::vec((0..28_u8, any::<[Index; 2]>(), 0..4_usize, 0..4_u8), 60),
    ) {
        let (_scratch, mut project) = project_with(&files);
        let mut renewed = RenewedSurvey::default();
        for (what, nodes, choice, pause) in edits {
            if pause > 0 {
                renew(&mut renewed, &project);
            }
            edit(&mut project, what, nodes, choice);
        }
        renew(&mut renewed, &project);
    }
}

#[test]
fn an_edit_has_few_nodes_checked_and_later_findings_move_up() {
    let files: Vec<_> = (0..520).map(|number| (format!("{}/{number}.txt", number / 10), number.to_string())).collect();
    let (_scratch, mut project) = project_with(&files);
    let (mut renewed, progress) = (RenewedSurvey::default(), Progress::default());
    let objects: Vec<NodeNo> = project.store().numbers(Some(Kind::Object), NodeNo(0), 99).unwrap();
    // A user's first decision brings them into the register, in a step after which all is checked.
    appraise(&project, &objects[2..3], Appraisal::Keep, "", &progress).unwrap();
    assert!(renew(&mut renewed, &project) > 600);
    let step = set_values(&project, NodeNo::ROOT, "description", &["a".into()], None).unwrap();
    assert!(renew(&mut renewed, &project) < 5);
    set_values(&project, objects[0], "room", &["1".into()], step).unwrap();
    assert!(renew(&mut renewed, &project) < 60);
    appraise(&project, &objects[1..2], Appraisal::Discard, "", &progress).unwrap();
    assert!(renew(&mut renewed, &project) < 60);
    let parent = project.store().node(objects[0]).unwrap().parent().unwrap();
    move_nodes(&project, &objects[51..], Destination { parent, before: Some(0) }).unwrap();
    assert!(renew(&mut renewed, &project) < 60);
    for _ in 0..3 {
        project.undo().unwrap();
        assert!(renew(&mut renewed, &project) < 60);
    }
}
