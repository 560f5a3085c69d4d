//! Flat shapes in painting order, and the places where they can be pointed at.

use plotters::style::{Color, RGBAColor};

use crate::{Subject, Tone, View, clip, labels::text_width, palette::Palette, staircase::Surface};

/// Pixels right of and below the top left corner.
pub type Point = [f64; 2];

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Polygon { points: Vec<Point>, fill: RGBAColor },
    Line { points: Vec<Point>, colour: RGBAColor, width: f64, is_dashed: bool },
    Disc { centre: Point, radius: f64, fill: RGBAColor },
    Text { centre: Point, text: String, size: f64, colour: RGBAColor, is_math: bool },
}

/// What lies under a point.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Hit {
    pub subject: Option<Subject>,
    /// On a face of a staircase: the cell of the ideal that touches it.
    pub beyond: Option<Subject>,
    /// In a tree: the node, if it can be folded or unfolded.
    pub fold: Option<usize>,
    /// What a part of the figure is, where its subject does not say.
    pub about: Option<String>,
}

impl From<Subject> for Hit {
    fn from(subject: Subject) -> Self {
        Self { subject: Some(subject), ..Self::default() }
    }
}

#[derive(Debug)]
pub struct Drawing {
    pub(crate) size: Point,
    pub(crate) palette: &'static Palette,
    pub(crate) text_size: f64,
    pub(crate) shapes: Vec<Shape>,
    spots: Vec<(Point, f64, Hit)>,
    areas: Vec<(Vec<Point>, Hit)>,
    pub(crate) surface: Option<Surface>,
    pub(crate) remarks: Vec<String>,
}

impl Drawing {
    /// The size of an exported figure: that of the figure on a laptop's screen.
    pub const EXPORT_SIZE: Point = [660.0, 540.0];

    pub(crate) fn new(size: Point, palette: &'static Palette, text_size: f64) -> Self {
        let (shapes, spots, areas, remarks) = Default::default();
        Self { size, palette, text_size, shapes, spots, areas, surface: None, remarks }
    }

    /// What a reader needs to know to read the figure rightly, such as that its axes are not to scale.
    pub fn remarks(&self) -> &[String] {
        &self.remarks
    }

    pub fn pick(&self, point: Point) -> Option<Hit> {
        let near = self.spots.iter().filter(|(centre, radius, _)| distance(*centre, point) <= *radius);
        let spot = near.min_by(|a, b| distance(a.0, point).total_cmp(&distance(b.0, point))).map(|spot| &spot.2);
        let area = || self.areas.iter().rev().find(|(outline, _)| encloses(outline, point)).map(|area| &area.1);
        spot.or_else(area).cloned().or_else(|| self.surface.as_ref()?.pick(point))
    }

    /// The parts that the keyboard visits, in order.
    pub fn stops(&self) -> Vec<&Hit> {
        let mut stops: Vec<&Hit> = self.spots.iter().map(|s| &s.2).chain(self.areas.iter().map(|a| &a.1)).collect();
        stops.dedup();
        stops
    }

    pub(crate) fn centre(&self) -> Point {
        self.size.map(|side| side / 2.0)
    }

    /// The middle of the sheet, after the reader's panning.
    pub(crate) fn panned_centre(&self, view: &View) -> Point {
        offset(self.centre(), view.camera.pan, self.size[0].min(self.size[1]))
    }

    pub(crate) fn spot(&mut self, centre: Point, radius: f64, hit: Hit) {
        self.spots.push((centre, radius, hit));
    }

    pub(crate) fn area(&mut self, outline: Vec<Point>, hit: Hit) {
        self.areas.push((outline, hit));
    }

    pub(crate) fn polygon(&mut self, points: Vec<Point>, fill: RGBAColor) {
        let points = clip::polygon(points, self.size);
        if points.len() > 2 {
            self.shapes.push(Shape::Polygon { points, fill });
        }
    }

    pub(crate) fn line(&mut self, points: &[Point], colour: RGBAColor, width: f64) {
        self.stroke(points, colour, width, false);
    }

    pub(crate) fn dashed(&mut self, points: &[Point], colour: RGBAColor, width: f64) {
        self.stroke(points, colour, width, true);
    }

    pub(crate) fn outline(&mut self, points: &[Point], colour: RGBAColor, width: f64) {
        self.line(&[points, &points[..1]].concat(), colour, width);
    }

    fn stroke(&mut self, points: &[Point], colour: RGBAColor, width: f64, is_dashed: bool) {
        let line = |points: &[Point]| Shape::Line { points: points.to_vec(), colour, width, is_dashed };
        if points.iter().all(|&point| clip::is_on_sheet(point, self.size)) {
            self.shapes.push(line(points));
        } else {
            let pieces = points.windows(2).filter_map(|ends| clip::segment(ends[0], ends[1], self.size));
            self.shapes.extend(pieces.map(|piece| line(&piece)));
        }
    }

    pub(crate) fn arrow(&mut self, from: Point, to: Point, colour: RGBAColor, width: f64) {
        let (length, head) = (distance(from, to), 5.0 + 2.0 * width);
        if length > head {
            let neck = between(to, from, head / length);
            let across = [to[1] - neck[1], neck[0] - to[0]];
            self.line(&[from, neck], colour, width);
            self.polygon(vec![to, offset(neck, across, 0.42), offset(neck, across, -0.42)], colour);
        }
    }

    pub(crate) fn disc(&mut self, centre: Point, radius: f64, fill: RGBAColor) {
        if clip::is_on_sheet(centre, self.size) {
            self.shapes.push(Shape::Disc { centre, radius, fill });
        }
    }

    pub(crate) fn ringed_disc(&mut self, centre: Point, radius: f64, fill: RGBAColor, ring: RGBAColor, width: f64) {
        self.disc(centre, radius + width / 2.0, ring);
        self.disc(centre, radius - width / 2.0, fill);
    }

    pub(crate) fn cross(&mut self, centre: Point, radius: f64, colour: RGBAColor, width: f64) {
        for diagonal in [[1.0, 1.0], [1.0, -1.0]] {
            self.line(&[offset(centre, diagonal, -radius), offset(centre, diagonal, radius)], colour, width);
        }
    }

    pub(crate) fn math(&mut self, centre: Point, text: &str, size: f64, colour: RGBAColor) {
        self.text(centre, text, size, colour, true);
    }

    pub(crate) fn caption(&mut self, centre: Point, text: &str, size: f64) {
        self.text(centre, text, size, self.palette.soft_ink, false);
    }

    fn text(&mut self, centre: Point, text: &str, size: f64, colour: RGBAColor, is_math: bool) {
        let half = [text_width(text, size) / 2.0 + 1.0, 0.0];
        if !text.is_empty() && clip::segment(offset(centre, half, -1.0), offset(centre, half, 1.0), self.size).is_some()
        {
            self.shapes.push(Shape::Text { centre, text: text.to_owned(), size, colour, is_math });
        }
    }

    /// Mathematics on a slip of paper, so that it can be read over anything.
    pub(crate) fn label(&mut self, centre: Point, text: &str, size: f64, tone: Tone) {
        self.polygon(rounded(centre, label_size(text, size), size * 0.3), self.palette.paper.mix(0.88));
        self.math(centre, text, size, self.palette.ink_of(tone));
    }
}

pub(crate) fn label_size(text: &str, size: f64) -> Point {
    [text_width(text, size) + size * 0.4, size * 1.22]
}

/// The outline of a rectangle with rounded corners.
pub(crate) fn rounded(centre: Point, size: Point, radius: f64) -> Vec<Point> {
    let quarter = |(turn, signs): (usize, Point)| {
        let hub = [0, 1].map(|i| centre[i] + signs[i] * (size[i] / 2.0 - radius));
        (0..=3).map(move |part| offset(hub, direction((turn * 3 + part) as f64 / 12.0), radius))
    };
    [[1.0, 1.0], [-1.0, 1.0], [-1.0, -1.0], [1.0, -1.0]].into_iter().enumerate().flat_map(quarter).collect()
}

/// The unit vector at this fraction of a full turn, clockwise from the right.
pub(crate) fn direction(turn: f64) -> Point {
    let (sin, cos) = (turn * std::f64::consts::TAU).sin_cos();
    [cos, sin]
}

pub(crate) fn offset(from: Point, by: Point, times: f64) -> Point {
    [from[0] + by[0] * times, from[1] + by[1] * times]
}

pub(crate) fn between(from: Point, to: Point, share: f64) -> Point {
    offset(from, offset(to, from, -1.0), share)
}

pub(crate) fn distance(a: Point, b: Point) -> f64 {
    let [x, y] = offset(a, b, -1.0);
    (x * x + y * y).sqrt()
}

/// The even-odd rule.
fn encloses(outline: &[Point], [x, y]: Point) -> bool {
    let crosses = |&i: &usize| {
        let (a, b) = (outline[i], outline[(i + 1) % outline.len()]);
        (a[1] > y) != (b[1] > y) && x < between(a, b, (y - a[1]) / (b[1] - a[1]))[0]
    };
    (0..outline.len()).filter(crosses).count() % 2 == 1
}
