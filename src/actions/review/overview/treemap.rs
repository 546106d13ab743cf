//! The sizes in a tree, and their layout as tiles whose areas show them.

use std::cmp::Reverse;

use crate::model::{Node, NodeNo, Totals, text};

/// How many children of a node get a tile of their own.
const MOST_CHILDREN: usize = 40;
/// How many levels that branch are kept, and drawn.
const LEVELS: usize = 2;

#[derive(Clone, Debug, Default)]
pub struct Branch {
    /// `None` for the small children of a node, taken together.
    pub node: Option<NodeNo>,
    pub title: String,
    pub totals: Totals,
    /// The largest first, once the branch is complete.
    children: Vec<Branch>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
}

impl Branch {
    pub(super) fn of(node: &Node) -> Self {
        let mut totals = Totals::default();
        if let Some(file) = &node.file {
            totals.count(file.size);
        }
        Self { node: Some(node.no), title: text::one_line(node.title()), totals, children: Vec::new() }
    }

    /// A child that has one child only takes over that one's children, so every level branches.
    pub(super) fn add(&mut self, mut child: Self) {
        self.totals = self.totals.plus(child.totals);
        if let [only] = child.children.as_mut_slice() {
            child.children = std::mem::take(&mut only.children);
        }
        child.prune(LEVELS);
        self.children.extend((child.totals.bytes > 0).then_some(child));
        if self.children.len() > 4 * MOST_CHILDREN {
            self.prune(LEVELS + 1);
        }
    }

    fn prune(&mut self, levels: usize) {
        self.children.sort_by_key(|child| Reverse(child.totals.bytes));
        self.children.truncate(if levels == 0 { 0 } else { MOST_CHILDREN });
        self.children.iter_mut().for_each(|child| child.prune(levels - 1));
    }

    /// The children in `area`, and one tile for those that are too small to be told apart.
    pub fn tiles(&self, area: Area) -> Vec<(Self, Area)> {
        let mut top = match self.children.as_slice() {
            [only] if !only.children.is_empty() => only.clone(),
            _ => self.clone(),
        };
        top.prune(LEVELS);
        let shown = top.children.iter().fold(Totals::default(), |sum, child| sum.plus(child.totals));
        let rest =
            Totals { files: top.totals.files - shown.files, bytes: top.totals.bytes.saturating_sub(shown.bytes) };
        let has_rest = rest.bytes > 0 && !top.children.is_empty();
        top.children.extend(has_rest.then(|| Self { totals: rest, ..Self::default() }));
        let sizes: Vec<f32> = top.children.iter().map(|child| child.totals.bytes as f32).collect();
        top.children.into_iter().zip(squarified(&sizes, area)).collect()
    }
}

/// Fills strips along the shorter side, each for as long as that brings its tiles nearer to squares.
fn squarified(mut sizes: &[f32], mut area: Area) -> Vec<Area> {
    let mut tiles = Vec::new();
    while !sizes.is_empty() {
        let (total, is_wide): (f32, _) = (sizes.iter().sum(), area.width >= area.height);
        let (long, short) = if is_wide { (area.width, area.height) } else { (area.height, area.width) };
        let worst = |count: usize| {
            let sum: f32 = sizes[..count].iter().sum();
            let ratios = sizes[..count].iter().map(|size| (long * sum / total) / (short * size / sum));
            ratios.map(|ratio| ratio.max(1.0 / ratio)).fold(0.0, f32::max)
        };
        let count = (1..sizes.len()).find(|count| worst(count + 1) > worst(*count)).unwrap_or(sizes.len());
        let sum: f32 = sizes[..count].iter().sum();
        let (thickness, mut offset) = (long * sum / total, 0.0);
        for length in sizes[..count].iter().map(|size| short * size / sum) {
            tiles.push(match is_wide {
                true => Area { x: area.x, y: area.y + offset, width: thickness, height: length },
                false => Area { x: area.x + offset, y: area.y, width: length, height: thickness },
            });
            offset += length;
        }
        area = match is_wide {
            true => Area { x: area.x + thickness, width: area.width - thickness, ..area },
            false => Area { y: area.y + thickness, height: area.height - thickness, ..area },
        };
        sizes = &sizes[count..];
    }
    tiles
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tiles_have_areas_in_proportion_and_do_not_overlap() {
        let sizes = [6.0, 6.0, 4.0, 3.0, 2.0, 2.0, 1.0];
        let tiles = squarified(&sizes, Area { x: 0.0, y: 0.0, width: 6.0, height: 4.0 });
        for (index, (a, size)) in tiles.iter().zip(sizes).enumerate() {
            assert!((a.width * a.height - size).abs() < 0.001 && a.x + a.width < 6.001 && a.y + a.height < 4.001);
            for b in &tiles[..index] {
                assert!(a.x > b.x + b.width - 0.001 || a.y > b.y + b.height - 0.001, "{a:?} {b:?}");
            }
        }
    }
}
