//! Any run of edits does what a plain model does, and can be undone and redone after a restart.

use konvolut::actions::Project;
use konvolut::actions::arrange::delete::delete_nodes;
use konvolut::actions::arrange::moving::{Destination, create_node, move_nodes};
use konvolut::actions::describe::values::set_values;
use konvolut::model::{Error, Kind, Node, NodeNo};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::fixtures::{fixed_surroundings, seeded};
use crate::scratch::{PROJECT, Scratch};

#[derive(Clone, Debug)]
enum Edit {
    Create(Index, Option<u64>, Kind),
    Move(Vec<Index>, Index, Option<u64>),
    Delete(Vec<Index>),
    Retitle(Index, String),
}

fn edits() -> impl Strategy<Value = Vec<Edit>> {
    let (node, gap) = (any::<Index>, || proptest::option::of(0..5_u64));
    let kind = proptest::sample::select(vec![Kind::Structure, Kind::Structure, Kind::Object, Kind::Representation]);
    let nodes = || proptest::collection::vec(node(), 1..4);
    let edit = prop_oneof![
        4 => (node(), gap(), kind).prop_map(|(parent, gap, kind)| Edit::Create(parent, gap, kind)),
        8 => (nodes(), node(), gap()).prop_map(|(nodes, parent, gap)| Edit::Move(nodes, parent, gap)),
        1 => nodes().prop_map(Edit::Delete),
        1 => (node(), "\\PC{0,6}").prop_map(|(node, title)| Edit::Retitle(node, title)),
    ];
    proptest::collection::vec(edit, 20..60)
}

/// Also checks the nesting rules, and that positions run from 0 without gaps.
fn tree(project: &Project) -> Vec<Node> {
    let (mut nodes, mut walk) = (Vec::<Node>::new(), project.store().walk(NodeNo::ROOT).unwrap());
    while let Some((ancestors, node)) = walk.next_node().unwrap() {
        assert!(ancestors.last().is_none_or(|parent| parent.kind.may_hold(node.kind)));
        assert_eq!(node.position(), nodes.iter().filter(|other| other.parent() == node.parent()).count() as u64);
        nodes.push(node.clone());
    }
    assert_eq!(project.store().totals().unwrap().files, nodes.iter().filter(|node| node.file.is_some()).count() as u64);
    nodes
}

fn children(nodes: &[Node], parent: NodeNo) -> Vec<NodeNo> {
    nodes.iter().filter(|node| node.parent() == Some(parent)).map(|node| node.no).collect()
}

fn perform(project: &Project, edit: Edit, before: &[Node]) -> Result<(), Error> {
    let pick = |index: &Index| index.get(before).no;
    match edit {
        Edit::Create(parent, gap, kind) => {
            create_node(project, Destination { parent: pick(&parent), before: gap }, kind, "neu").map(drop)
        }
        Edit::Delete(nodes) => delete_nodes(project, &nodes.iter().map(pick).collect::<Vec<_>>()).map(drop),
        Edit::Retitle(node, title) => set_values(project, pick(&node), "title", &[title.into()], None).map(drop),
        Edit::Move(nodes, parent, gap) => {
            // Nodes of one kind and a parent that can hold it, so that most moves are allowed.
            let kind = nodes[0].get(before).kind;
            let among = |index: &Index, fits: &dyn Fn(&Node) -> bool| {
                let fitting: Vec<_> = before.iter().filter(|node| fits(node)).collect();
                index.get(&fitting).no
            };
            let nodes: Vec<NodeNo> = nodes.iter().map(|index| among(index, &|node| node.kind == kind)).collect();
            let parent = among(&parent, &|node| node.kind.may_hold(kind));
            let is_topmost =
                |node: &&Node| project.store().ancestors(node).unwrap().iter().all(|above| !nodes.contains(&above.no));
            let moved: Vec<NodeNo> =
                before.iter().filter(|node| nodes.contains(&node.no)).filter(is_topmost).map(|node| node.no).collect();
            move_nodes(project, &nodes, Destination { parent, before: gap })?;
            let siblings = children(before, parent);
            let (first, last) = siblings.split_at(gap.map_or(usize::MAX, |gap| gap as usize).min(siblings.len()));
            let staying = |part: &[NodeNo]| part.iter().copied().filter(|no| !moved.contains(no)).collect::<Vec<_>>();
            assert_eq!(children(&tree(project), parent), [staying(first), moved.clone(), staying(last)].concat());
            Ok(())
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn every_state_comes_back_by_undo_and_redo(edits in edits()) {
        let scratch = Scratch::with_project();
        let open = || Project::open(&scratch.path(PROJECT), fixed_surroundings()).unwrap();
        let project = open();
        let mut states = vec![tree(&project)];
        for edit in edits {
            let (before, step) = (states.last().unwrap(), project.store().undoable().unwrap());
            let result = perform(&project, edit, before);
            prop_assert!(result.as_ref().err().is_none_or(Error::is_refusal), "{result:?}");
            if project.store().undoable().unwrap() == step {
                prop_assert_eq!(&tree(&project), before);
            } else {
                states.push(tree(&project));
            }
        }
        drop(project);
        let mut project = open();
        for state in states.iter().rev().skip(1) {
            project.undo().unwrap();
            prop_assert_eq!(&tree(&project), state);
        }
        for state in &states[1..] {
            project.redo().unwrap();
            prop_assert_eq!(&tree(&project), state);
        }
    }
}

#[test]
fn a_new_edit_ends_redo_and_numbers_are_never_given_twice() {
    let scratch = Scratch::new();
    let mut project = Project::create(&scratch.path(PROJECT), &[], fixed_surroundings()).unwrap();
    let at_root = Destination { parent: NodeNo::ROOT, before: None };
    let first = create_node(&project, at_root, Kind::Object, "a").unwrap();
    project.undo().unwrap();
    set_values(&project, NodeNo::ROOT, "title", &["b".into()], None).unwrap();
    assert_eq!(project.redo(), Err(Error::NothingToRedo));
    assert!(create_node(&project, at_root, Kind::Object, "c").unwrap() > first);
}
