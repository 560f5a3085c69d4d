use std::collections::BTreeSet;

use staircase_core::{Ideal, Monomial, fast};
use staircase_figures::{Camera, Drawing, Frame, Hit, Scene, Staircase, Subject, View};
use staircase_notation::Ring;

const SIZE: [f64; 2] = [400.0, 400.0];

fn draw(ideal: &Ideal, view: &View) -> Drawing {
    let corners = fast::components(ideal, usize::MAX).unwrap();
    let staircase =
        Staircase::new(&Ring::numbered(ideal.variables()), &Frame::around(ideal), ideal.generators(), &corners);
    Scene::Staircase(Box::new(staircase)).draw(view, SIZE)
}

fn random_artinian(rng: &mut fastrand::Rng) -> Ideal {
    let mixed: Vec<Monomial> = (0..6).map(|_| [rng.u32(1..4), rng.u32(0..4), rng.u32(0..4)].into()).collect();
    Ideal::new(3, mixed.into_iter().chain((0..3).map(|k| Monomial::pure_power(3, k, 4))))
}

#[test]
fn the_faces_are_where_a_standard_monomial_meets_the_ideal() {
    let rng = &mut fastrand::Rng::with_seed(2);
    for _ in 0..12 {
        let (ideal, mut view) = (random_artinian(rng), View::default());
        view.camera = Camera::at(rng.f64() * 30.0 + 30.0, rng.f64() * 20.0 + 25.0);
        let drawing = draw(&ideal, &view);
        let hits = (0..100)
            .flat_map(|x| (0..100).map(move |y| [x, y].map(|at| f64::from(at) * 4.0)))
            .filter_map(|at| drawing.pick(at));
        let face = |hit: Hit| match (hit.subject?, hit.beyond?) {
            (Subject::Monomial(cell), Subject::Monomial(beyond)) => Some((cell, beyond)),
            _ => None,
        };
        let cells = (0..64)
            .map(|code| Monomial::from([code % 4, code / 4 % 4, code / 16]))
            .filter(|cell| !ideal.contains(cell));
        let neighbours = cells.flat_map(|cell| [0, 1, 2].map(|k| (cell.clone(), cell.with(k, cell[k] + 1))));
        let expected: BTreeSet<_> = neighbours.filter(|(_, beyond)| ideal.contains(beyond)).collect();
        assert_eq!(hits.filter_map(face).collect::<BTreeSet<_>>(), expected, "{ideal:?}");
    }
}

#[test]
fn a_huge_exponent_costs_what_a_small_one_does() {
    let shapes = |scale: u32| {
        let ideal =
            Ideal::new(3, [[4, 0, 0], [0, 4, 0], [3, 2, 2], [1, 3, 2], [2, 1, 3]].map(|m| m.map(|e| e * scale)));
        draw(&ideal, &View::default()).tikz("").matches("cycle").count()
    };
    assert!(shapes(250_000_000) <= shapes(1));
}

#[test]
fn labels_never_overlap_and_are_thinned_when_crowded() {
    for (degree, all) in [(2, true), (44, false)] {
        let monomials = (0..=degree).flat_map(|a| (0..=degree - a).map(move |b| [a, b, degree - a - b]));
        let ideal = Ideal::new(3, monomials);
        // A label's slip of paper is the only shape with this opacity.
        let bounds = |line: &str| {
            let points = line
                .split('(')
                .skip(1)
                .map(|point| point.split([',', ')']).take(2).map(|n| n.parse().unwrap()).collect());
            points.fold([f64::MAX, f64::MAX, 0.0, 0.0], |[l, t, r, b], p: Vec<f64>| {
                [l.min(p[0]), t.min(p[1]), r.max(p[0]), b.max(p[1])]
            })
        };
        let slips: Vec<[f64; 4]> = draw(&ideal, &View::default())
            .tikz("")
            .lines()
            .filter(|line| line.contains("opacity=0.88"))
            .map(bounds)
            .collect();
        assert!(if all { slips.len() == 3 + 6 + 3 } else { (6..40).contains(&slips.len()) }, "{} labels", slips.len());
        for (index, a) in slips.iter().enumerate() {
            assert!(slips[..index].iter().all(|b| a[2] <= b[0] || b[2] <= a[0] || a[3] <= b[1] || b[3] <= a[1]));
        }
    }
}

#[test]
fn a_title_or_link_stays_text_in_svg_and_tikz() {
    let (drawing, hostile) = (draw(&Ideal::new(1, [[2]]), &View::default()), "</desc><script>\n\\input{x}");
    assert!(!drawing.svg(hostile, hostile).contains("<script>"));
    assert!(drawing.tikz(hostile).lines().all(|line| line.starts_with('%') || !line.contains("input")));
}
