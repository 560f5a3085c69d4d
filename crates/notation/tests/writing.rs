//! What is written, and that it reads back.

use fastrand::Rng;
use staircase_core::{Ideal, Meter, Monomial, irreducible::incremental, silent};
use staircase_notation::{Format, Kind, List, Ring, intersection, latex_from_text, read, subscript, superscript};

/// Plain names, and names that are keywords here, are reserved elsewhere or need more than ASCII.
const NAMES: &str = "x y z a i n d k o w x1 x2 x10 x1_2 x01 o1 R I L S QQ RR α β2 Ω π ο pi alpha gamma rate rank ideal \
    ring vars and in if meet std dummy noVars Names my_var x_a a1b é größe ж 変数 U41 Gamma";

fn document(ring: &Ring, format: Format, kind: Kind, items: &[Monomial]) -> String {
    let largest = items.iter().flat_map(|item| item.iter().copied()).max().unwrap_or_default();
    let list = List::new(ring, format, kind, Some(items.len() as u64)).with_largest_exponent(largest);
    let mut out = Vec::new();
    list.header(&mut out);
    for (k, item) in items.iter().enumerate() {
        list.item(item, k == 0, &mut out);
    }
    list.footer(items.is_empty(), &mut out);
    String::from_utf8(out).unwrap()
}

fn random_ideal(rng: &mut Rng) -> (Ring, Ideal) {
    let mut names: Vec<&str> = NAMES.split(' ').take(if rng.bool() { 15 } else { usize::MAX }).collect();
    rng.shuffle(&mut names);
    let n = rng.usize(..=5);
    let top = rng.choice([1, 2, 12, 1_000_000_000]).unwrap();
    let generators: Vec<Monomial> =
        (0..rng.usize(..7)).map(|_| (0..n).map(|_| rng.u32(..=top) * rng.u32(..2)).collect()).collect();
    (Ring::new(&names[..n]).unwrap(), Ideal::new(n, generators))
}

fn assert_reads_back(text: &str, ring: &Ring, ideal: &Ideal) {
    let reading = read(text, None).unwrap_or_else(|error| panic!("{text}\n{error}"));
    assert_eq!((&reading.ring, &reading.ideal), (ring, ideal), "{text}");
}

#[test]
fn generators_read_back() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..500 {
        let (ring, ideal) = random_ideal(rng);
        for format in Format::ALL {
            assert_reads_back(&document(&ring, format, Kind::Generators, ideal.generators()), &ring, &ideal);
        }
        let vars = ring.names().join(",");
        let reading = read(&ring.ideal(ideal.generators(), Format::Text), Some(&vars)).unwrap();
        assert_eq!((&reading.ring, reading.ideal.generators()), (&ring, ideal.generators()));
    }
}

#[test]
fn decompositions_read_back() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..300 {
        let (ring, ideal) = random_ideal(rng);
        let corners = incremental::decompose(&ideal, &Meter::unlimited(), |event| silent(event)).unwrap();
        let vectors: Vec<_> = corners.iter().map(|corner| corner.exponents()).collect();
        let in_pairs = corners.chunks(2).map(|pair| pair[0].ideal().intersection(&pair[pair.len() - 1].ideal()));
        let in_pairs: Vec<_> = in_pairs.collect();
        // A 4ti2 matrix does not say that its rows are components.
        for format in Format::ALL.into_iter().filter(|&format| format != Format::FourTiTwo) {
            assert_reads_back(&document(&ring, format, Kind::Components, &vectors), &ring, &ideal);
            assert_reads_back(&intersection(&ring, &in_pairs, format), &ring, &ideal);
        }
    }
}

#[test]
fn json_is_valid() {
    let ring = Ring::new(["α", "x_1"]).unwrap();
    for (kind, key) in [(Kind::Components, "components"), (Kind::Primes, "primes"), (Kind::Monomials, "monomials")] {
        for items in [vec![], vec![[1, 0], [1, 1]]] {
            let text = document(&ring, Format::Json, kind, &items.iter().map(|&item| item.into()).collect::<Vec<_>>());
            let expected = serde_json::json!({"variables": ["α", "x1"], key: items});
            assert_eq!(serde_json::from_str::<serde_json::Value>(&text).unwrap(), expected);
        }
    }
}

#[test]
fn documents() {
    let ring = Ring::new(["α", "x[1]"]).unwrap();
    let items = [[12, 1].into(), [0, 3].into()];
    for (format, kind, expected) in [
        ("text", Kind::Generators, "⟨α¹²x₁, x₁³⟩ ⊂ k[α, x₁]\n"),
        ("text", Kind::Components, "  ⟨α¹², x₁⟩\n∩ ⟨x₁³⟩\n⊂ k[α, x₁]\n"),
        ("latex", Kind::Monomials, "$\\{\\alpha^{12} x_{1}, x_{1}^{3}\\} \\subset k[\\alpha, x_{1}]$\n"),
        ("m2", Kind::Generators, "R = QQ[α, x1];\nI = monomialIdeal(\n α^12*x1,\n x1^3\n);\n"),
        (
            "singular",
            Kind::Monomials,
            "ring R = 0, (alpha_, x1), lp;\nint noVars = 0;\nlist L = list(\n alpha_^12*x1,\n x1^3\n);\n",
        ),
        ("4ti2", Kind::Components, "2 2\n 12 1\n 0 3\n alpha_ x1\n"),
    ] {
        assert_eq!(document(&ring, format.parse().unwrap(), kind, &items), expected);
    }
    assert_eq!(Ring::new(["rate", "t"]).unwrap().monomial(&[2, 1], Format::Text), "rate²·t");
    assert_eq!((superscript(907), subscript(10)), ("⁹⁰⁷".into(), "₁₀".into()));
}

#[test]
fn rings_refuse_bad_names() {
    for names in [&["x", "x"][..], &["x_1", "x(1)"], &["2x"], &["x y"], &["x'"], &[""], &["x\"]"], &["x#y"]] {
        assert!(Ring::new(names).is_err(), "{names:?}");
    }
}

#[test]
fn unicode_mathematics_as_latex() {
    for (text, expected) in [
        ("⟨x¹², y⟩ ∩ J", r"\langle x^{12}, y\rangle \cap J"),
        ("x₁,₂³ ∉ I_{β₁}", r"x_{1,2}^{3} \notin I_{\beta _{1}}"),
        ("(1 − t)⁻ⁿ", "(1 - t)^{-n}"),
        ("x² ³", r"x^{2}\ {}^{3}"),
        ("no such", r"no\ such"),
        (r"\input{a} 5% $_", r"\backslash input\{a\}\ 5\% \$\_"),
        ("I_{a", "I_{a}"),
        ("☃", r"\text{[U+2603]}"),
    ] {
        assert_eq!(latex_from_text(text), expected);
    }
}
