//! Trees: Janet trees, tries and trees of recursive calls. What does not fit is folded, away from the step's nodes.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use crate::{
    Drawing, Hit, Point, Subject, Tone, View,
    drawing::{between, offset, rounded},
    labels::text_width,
    scene::list,
};

/// Type shrinks to this share of its size before the tree is left to overflow the sheet.
const SMALLEST: f64 = 0.66;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Tree {
    /// The root comes first, and each parent before its children.
    pub nodes: Vec<Node>,
    /// A heading for each depth.
    pub levels: Vec<String>,
    /// Grows down the sheet, which suits short labels, instead of across it.
    pub grows_down: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Node {
    pub parent: Option<usize>,
    pub label: String,
    /// Smaller text after the label, such as the multiplicative variables.
    pub detail: String,
    pub tone: Tone,
    pub subject: Option<Subject>,
    /// What the node is, for a reader who points at it.
    pub about: Option<String>,
}

/// Where a node lies, in units of the type size: along the direction of growth and across it.
#[derive(Clone, Copy, Default)]
struct Place {
    depth: usize,
    across: f64,
    is_shown: bool,
    /// How many leaves a folded node hides.
    hidden: usize,
}

impl Tree {
    /// Adds a node, and returns it to be filled in.
    pub fn add(&mut self, parent: Option<usize>, label: String) -> &mut Node {
        let index = self.nodes.len();
        self.nodes.push(Node { parent, label, ..Node::default() });
        &mut self.nodes[index]
    }

    fn children(&self) -> Vec<Vec<usize>> {
        let mut children = vec![Vec::new(); self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate() {
            node.parent.into_iter().for_each(|parent| children[parent].push(index));
        }
        children
    }

    pub(crate) fn describe(&self) -> String {
        let children = self.children();
        let leaves: Vec<&Node> =
            self.nodes.iter().zip(&children).filter(|(_, below)| below.is_empty()).map(|(node, _)| node).collect();
        let text = |node: &&Node| format!("{} {}", node.label, node.detail).trim().to_owned();
        format!("leaves {}", list(leaves.iter().map(text), leaves.len()))
    }

    fn tone(&self, index: usize, view: &View) -> Tone {
        let node = &self.nodes[index];
        if node.subject.is_some() && node.subject == view.pointed { Tone::Pointed } else { node.tone }
    }

    /// Opens the way to the step's nodes, then others from the root while there is room.
    fn unfolded(&self, children: &[Vec<usize>], view: &View, room: usize) -> Vec<bool> {
        let mut is_open = vec![false; self.nodes.len()];
        for (index, node) in self.nodes.iter().enumerate().rev() {
            if let Some(parent) = node.parent {
                is_open[parent] |= is_open[index] || node.tone == Tone::Focus;
            }
        }
        let opened = (0..is_open.len()).filter(|&index| is_open[index]);
        let mut rows = 1 + opened.map(|index| children[index].len() - 1).sum::<usize>();
        let mut queue = VecDeque::from([0]);
        while let Some(index) = queue.pop_front() {
            let added = children[index].len().saturating_sub(1);
            if !is_open[index] && (index == 0 || added == 0 || rows + added <= room) {
                (is_open[index], rows) = (true, rows + added);
            }
            // Below a folded node, all is ready to show when the reader unfolds it.
            queue.extend(&children[index]);
            if !is_open[index] {
                rows = rows.max(room);
            }
        }
        view.toggled.iter().filter(|&&index| index < children.len()).for_each(|&index| is_open[index] ^= true);
        is_open
    }

    /// Leaves take the next place across, and a parent stands midway between its first and last child.
    fn places(&self, children: &[Vec<usize>], is_open: &[bool]) -> (Vec<Place>, f64) {
        let mut places = vec![Place::default(); self.nodes.len()];
        let mut leaves = vec![0; self.nodes.len()];
        let (mut stack, mut breadth) = (vec![(0, 0)], 0.0);
        while let Some((index, depth)) = stack.pop() {
            (places[index].depth, places[index].is_shown) = (depth, true);
            if is_open[index] && !children[index].is_empty() {
                stack.extend(children[index].iter().rev().map(|&child| (child, depth + 1)));
            } else {
                let span = if self.grows_down { self.width(index, 0).max(1.5) + 0.6 } else { 1.72 };
                places[index].across = breadth + span / 2.0;
                breadth += span;
            }
        }
        for index in (0..places.len()).rev() {
            leaves[index] = children[index].iter().map(|&child| leaves[child]).sum::<usize>().max(1);
            if let (Some(&first), Some(&last)) = (children[index].first(), children[index].last()) {
                match is_open[index] {
                    true => places[index].across = places[first].across.midpoint(places[last].across),
                    false => places[index].hidden = leaves[index],
                }
            }
        }
        (places, breadth)
    }

    fn detail(&self, index: usize, hidden: usize) -> String {
        let detail = &self.nodes[index].detail;
        if hidden > 0 { format!("{detail} +{hidden}").trim().to_owned() } else { detail.clone() }
    }

    fn width(&self, index: usize, hidden: usize) -> f64 {
        let detail = text_width(&self.detail(index, hidden), 0.82);
        (text_width(&self.nodes[index].label, 1.0) + if detail > 0.0 { detail + 0.45 } else { 0.0 } + 0.8).max(1.44)
    }

    pub(crate) fn draw(&self, view: &View, drawing: &mut Drawing) {
        if self.nodes.is_empty() {
            return;
        }
        let [along, across] = if self.grows_down { [1, 0] } else { [0, 1] };
        let heading = if self.levels.is_empty() { 0.0 } else { 2.2 };
        let sheet = drawing.size.map(|side| side - 16.0);
        let children = self.children();
        let room =
            (sheet[across] / (drawing.text_size * SMALLEST) - heading) / if self.grows_down { 2.1 } else { 1.72 };
        let (places, breadth) = self.places(&children, &self.unfolded(&children, view, room as usize));
        let shown = || (0..places.len()).filter(|&index| places[index].is_shown);

        let mut columns = vec![1.44_f64; shown().map(|index| places[index].depth + 1).max().unwrap_or(1)];
        for index in shown().filter(|_| !self.grows_down) {
            let column = &mut columns[places[index].depth];
            *column = column.max(self.width(index, places[index].hidden));
        }
        let (gaps, filled) = ((columns.len() - 1).max(1) as f64, columns.iter().sum::<f64>());
        let fit = (sheet[across] / (breadth + heading)).min(sheet[along] / (filled + 1.3 * gaps));
        let fit = fit.clamp(drawing.text_size * SMALLEST, drawing.text_size * 1.15);
        let gap = ((sheet[along] / fit - filled - 1.0) / gaps).clamp(1.3, 4.5);
        let starts: Vec<f64> =
            columns.iter().scan(0.0, |next, width| Some(std::mem::replace(next, *next + width + gap))).collect();

        // What overflows is scrolled just far enough to show the step's node.
        let size = fit * view.camera.zoom;
        let focus = shown().rfind(|&index| self.nodes[index].tone == Tone::Focus).unwrap_or(0);
        let extent = [filled + gap * (columns.len() - 1) as f64, breadth + heading];
        let wanted = [starts[places[focus].depth] + columns[places[focus].depth] / 2.0, places[focus].across + heading];
        let middle = [(0, along), (1, across)].map(|(i, axis)| {
            let half = (sheet[axis] / fit).min(extent[i]) / 2.0;
            wanted[i].min(extent[i] - half).max(half)
        });
        let centre = drawing.panned_centre(view);
        let point = |along_tree: f64, across_tree: f64| {
            let mut point = centre;
            point[along] += (along_tree - middle[0]) * size;
            point[across] += (across_tree + heading - middle[1]) * size;
            point
        };
        let length = |index: usize| if self.grows_down { 1.44 } else { self.width(index, places[index].hidden) };
        let at =
            |index: usize, share: f64| point(starts[places[index].depth] + length(index) * share, places[index].across);

        for (level, start) in self.levels.iter().zip(&starts) {
            let half = if self.grows_down { 0.72 } else { text_width(level, 0.9) / 2.0 + 0.4 };
            drawing.math(point(start + half, -heading / 2.0), level, size * 0.9, drawing.palette.soft_ink);
        }
        for (index, parent) in shown().filter_map(|index| Some((index, self.nodes[index].parent?))) {
            let is_lit = self.nodes[index].tone == Tone::Focus && self.nodes[parent].tone == Tone::Focus;
            let (ink, width) =
                if is_lit { (drawing.palette.ink_of(Tone::Focus), 2.2) } else { (drawing.palette.rule, 1.4) };
            let (from, to) = (at(parent, 1.0), at(index, 0.0));
            drawing.line(&if self.grows_down { vec![from, to] } else { curve(from, to) }, ink, width);
        }
        for index in shown() {
            let fold = (!children[index].is_empty()).then_some(index);
            self.draw_node(drawing, view, index, places[index].hidden, at(index, 0.5), size, fold);
        }
        if places.iter().any(|place| place.is_shown && place.hidden > 0) {
            drawing.remarks.push("A node marked +n hides n leaves. Choose it to unfold them.".to_owned());
        }
    }

    #[expect(clippy::too_many_arguments, reason = "the layout is worked out by the one caller")]
    fn draw_node(
        &self,
        drawing: &mut Drawing,
        view: &View,
        index: usize,
        hidden: usize,
        centre: Point,
        size: f64,
        fold: Option<usize>,
    ) {
        let (node, tone, palette) = (&self.nodes[index], self.tone(index, view), drawing.palette);
        let width = self.width(index, hidden) * size;
        let outline = rounded(centre, [width, size * 1.44], size * if self.grows_down { 0.72 } else { 0.35 });
        drawing.polygon(outline.clone(), if tone == Tone::Muted { palette.paper } else { palette.wash(tone) });
        match tone {
            Tone::Plain | Tone::Muted | Tone::Dropped => drawing.outline(&outline, palette.rule, 0.9),
            Tone::Series(_) | Tone::Kept => drawing.outline(&outline, palette.ink_of(tone), 1.0),
            _ => drawing.outline(&outline, palette.ink_of(tone), 2.2),
        }
        drawing.area(outline, Hit { subject: node.subject.clone(), fold, about: node.about.clone(), beyond: None });

        let detail = self.detail(index, hidden);
        let [label_half, detail_half] = [text_width(&node.label, size) / 2.0, text_width(&detail, size * 0.82) / 2.0];
        let shift = if detail.is_empty() { 0.0 } else { label_half + size * 0.4 - width / 2.0 };
        let label_centre = offset(centre, [1.0, 0.0], shift);
        drawing.math(label_centre, &node.label, size, if tone == Tone::Muted { palette.soft_ink } else { palette.ink });
        let detail_ink = if tone == Tone::Dropped { palette.ink_of(tone) } else { palette.accent() };
        drawing.math(
            offset(centre, [1.0, 0.0], width / 2.0 - size * 0.4 - detail_half),
            &detail,
            size * 0.82,
            detail_ink,
        );
        if node.tone == Tone::Dropped {
            let ends = [-1.0, 1.0].map(|side| offset(label_centre, [label_half + 2.0, -size * 0.1], side));
            drawing.line(&ends, palette.ink_of(Tone::Dropped), 1.3);
        }
    }
}

/// Leaves and arrives level.
fn curve(from: Point, to: Point) -> Vec<Point> {
    let at = |t: f64| [between(from, to, t)[0], between(from, to, t * t * (3.0 - 2.0 * t))[1]];
    (0..=14).map(|part| at(f64::from(part) / 14.0)).collect()
}
