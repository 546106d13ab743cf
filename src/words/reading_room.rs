//! Words for the reading room.

use super::Words;
use crate::actions::access::reading_room::{CopyCounts, CopySelection, Counted};
use crate::model::{Kind, Node, Point, keys, text};
use crate::say;

/// One line about a copy, and the list that stands behind it.
pub struct CopyLine {
    pub counted: Counted,
    pub text: String,
    pub is_warning: bool,
}

impl Words {
    pub fn access_counts(&self, choice: &CopySelection, counts: &CopyCounts) -> String {
        say!(
            self,
            "access-counts",
            day = self.point(Point::of(choice.day)),
            open = counts.count(Counted::Open),
            closed = counts.count(Counted::Closed),
            unstated = counts.count(Counted::Unstated)
        )
    }

    /// What a copy would hold, and what it would leave out.
    pub fn copy_lines(&self, choice: &CopySelection, counts: &CopyCounts) -> Vec<CopyLine> {
        let lines = [
            (Counted::Taken, "copy-holds", false),
            (Counted::Unstated, if choice.takes_unstated { "unstated-go-in" } else { "unstated-stay-out" }, false),
            (Counted::Listed, "closed-listed", false),
            (Counted::Unlisted, "closed-not-listed", false),
            (Counted::Released, "closed-released", false),
            (Counted::WithoutFiles, "objects-without-files", false),
            (Counted::ClosedFiles, "files-withheld", false),
            (Counted::MissingFiles, "files-never-there", false),
            (Counted::NotViewable, "files-not-viewable", false),
            (Counted::NotExamined, "files-maybe-not-viewable", false),
            (Counted::WithPersonalData, "files-with-personal-data", true),
            (Counted::EqualToClosed, "files-equal-to-closed", true),
            (Counted::OpeningLater, "objects-opening-later", true),
            (Counted::FilesOpeningLater, "files-opening-later", true),
        ];
        let line = |(counted, id, is_warning)| {
            let text = say!(self, id, count = counts.count(counted), files = self.totals(counts.files));
            CopyLine { counted, text, is_warning }
        };
        lines
            .into_iter()
            .filter(|(counted, ..)| *counted == Counted::Taken || counts.count(*counted) > 0)
            .map(line)
            .collect()
    }

    /// A node's title, after those of the entries above it.
    pub fn titles_down_to(&self, ancestors: &[Node], node: &Node) -> String {
        let above = ancestors.iter().skip(1).filter(|above| above.kind != Kind::Representation);
        text::one_line(&above.chain([node]).map(Node::title).collect::<Vec<_>>().join(" › "))
    }

    /// For a node of a catalogue. Without a reference code, the titles above it say where it is.
    pub fn citation(&self, archive: &str, ancestors: &[Node], node: &Node, page: Option<usize>) -> String {
        let main = if node.kind == Kind::File { ancestors.last().unwrap_or(node) } else { node };
        let above = ancestors.iter().filter(|ancestor| ancestor.kind == Kind::Structure).map(Node::title);
        let signature = main.fields.text(keys::SIGNATURE);
        let place: Vec<&str> =
            signature.map_or_else(|| above.filter(|title| *title != archive).collect(), |signature| vec![signature]);
        let dates = main.fields.text(keys::DATES).map(|dates| format!(" ({dates})")).unwrap_or_default();
        let own = [Some(format!("{}{dates}", main.title())), (main.no != node.no).then(|| node.title().to_owned())];
        let parts = [archive]
            .into_iter()
            .chain(place)
            .map(str::to_owned)
            .chain(own.into_iter().flatten())
            .chain(page.map(|page| say!(self, "cited-page", page = page.to_string())));
        text::one_line(&parts.filter(|part| !part.trim().is_empty()).collect::<Vec<_>>().join(", "))
    }
}
