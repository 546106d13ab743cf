//! Words for the reading room.

use super::Words;
use crate::actions::reading_room::{Choice, Counts};
use crate::model::{Kind, Node, Point, keys, text};
use crate::say;

impl Words {
    /// What a copy would hold, line by line.
    pub fn for_readers(&self, choice: &Choice, counts: &Counts) -> Vec<String> {
        let Counts { open, closed, unstated, .. } = *counts;
        let further = [
            (if choice.takes_unstated { "unstated-go-in" } else { "unstated-stay-out" }, unstated),
            ("closed-listed", counts.listed),
            ("closed-not-listed", counts.unlisted),
            ("closed-released", counts.released),
            ("objects-without-files", counts.without_files),
            ("files-withheld", counts.withheld),
            ("files-never-there", counts.missing),
        ];
        let day = self.point(Point::of(choice.day));
        let first = [
            say!(self, "access-counts", day = day, open = open, closed = closed, unstated = unstated),
            say!(self, "copy-holds", count = counts.taken, files = self.totals(counts.files)),
        ];
        let further = further.into_iter().filter(|(_, count)| *count > 0);
        first.into_iter().chain(further.map(|(id, count)| say!(self, id, count = count))).collect()
    }

    /// For a node of a catalogue. Without a reference code, the titles above it say where it is.
    pub fn citation(&self, archive: &str, ancestors: &[Node], node: &Node) -> String {
        let main = ancestors.last().filter(|_| node.kind == Kind::File).unwrap_or(node);
        let above = ancestors.iter().filter(|own| own.kind == Kind::Structure).map(Node::title);
        let signature = main.fields.text(keys::SIGNATURE);
        let place: Vec<&str> =
            signature.map_or_else(|| above.filter(|title| *title != archive).collect(), |own| vec![own]);
        let dates = main.fields.text(keys::DATES).map(|dates| format!(" ({dates})")).unwrap_or_default();
        let own = [Some(format!("{}{dates}", main.title())), (main.no != node.no).then(|| node.title().to_owned())];
        let parts = [archive].into_iter().chain(place).map(str::to_owned).chain(own.into_iter().flatten());
        text::one_line(&parts.filter(|part| !part.trim().is_empty()).collect::<Vec<_>>().join(", "))
    }
}
