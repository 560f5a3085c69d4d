//! A drawing as a TikZ picture. It does not go through plotters, as its labels must become LaTeX.

use plotters::style::RGBAColor;
use staircase_notation::latex_from_text;

use crate::{Drawing, Point, drawing::Shape};

/// The length of a pixel, in points.
const PIXEL: f64 = 0.55;

impl Drawing {
    /// A `tikzpicture` whose first comment is the link which reopens it.
    pub fn tikz(&self, link: &str) -> String {
        let mut lines = vec![
            format!("% {}", link.replace(char::is_control, " ")),
            r"% Needs \usepackage{tikz,amsmath,amssymb}".to_owned(),
            format!(r"\begin{{tikzpicture}}[x={PIXEL}pt, y=-{PIXEL}pt, line join=round, inner sep=0pt]"),
            format!(r"\clip (0,0) rectangle {};", at(self.size)),
            format!(r"\fill[{}] (0,0) rectangle {};", paint(self.palette.paper), at(self.size)),
        ];
        lines.extend(self.shapes.iter().map(command));
        lines.push("\\end{tikzpicture}\n".to_owned());
        lines.join("\n")
    }
}

fn command(shape: &Shape) -> String {
    let path = |points: &[Point]| points.iter().copied().map(at).collect::<Vec<_>>().join(" -- ");
    match shape {
        Shape::Polygon { points, fill } => format!(r"\fill[{}] {} -- cycle;", paint(*fill), path(points)),
        Shape::Line { points, colour, width, is_dashed } => {
            let dashes = if *is_dashed { ", dash pattern=on 2.2pt off 1.9pt" } else { "" };
            format!(r"\draw[{}, line width={:.2}pt{dashes}] {};", paint(*colour), width * PIXEL, path(points))
        }
        Shape::Disc { centre, radius, fill } => {
            format!(r"\fill[{}] {} circle[radius={:.2}pt];", paint(*fill), at(*centre), radius * PIXEL)
        }
        Shape::Text { centre, text, size, colour, is_math } => {
            let content = if *is_math { format!("${}$", latex_from_text(text)) } else { prose(text) };
            // Computer Modern runs wider than the page's face.
            let scale = size * PIXEL / 10.0 * 0.92;
            format!(r"\node[{}, scale={scale:.2}] at {} {{{content}}};", paint(*colour), at(*centre))
        }
    }
}

/// Plain words stay text, and anything else is set as mathematics, which escapes it.
fn prose(text: &str) -> String {
    let word = |word: &str| {
        let is_plain = word.chars().all(|letter| letter.is_ascii_alphanumeric() || ".,:;()'-".contains(letter));
        if is_plain { word.to_owned() } else { format!("${}$", latex_from_text(word)) }
    };
    format!(r"\sffamily {}", text.split(' ').map(word).collect::<Vec<_>>().join(" "))
}

fn at([x, y]: Point) -> String {
    format!("({x:.1},{y:.1})")
}

fn paint(RGBAColor(red, green, blue, alpha): RGBAColor) -> String {
    let opacity = if alpha < 1.0 { format!(", opacity={alpha:.2}") } else { String::new() };
    format!("color={{rgb,255:red,{red};green,{green};blue,{blue}}}{opacity}")
}
