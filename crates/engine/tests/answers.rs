use num_bigint::BigInt;
use serde_json::{Value, json};
use staircase_engine::{Error, ErrorKind, Format, Job, Request, algorithms};

/// `call` is a command, and perhaps its algorithm.
fn request(call: &str, ideal: &str) -> Request {
    let mut words = call.split(' ');
    let mut request = Request::new(words.next().unwrap(), ideal);
    request.algorithm = words.next().map(str::to_owned);
    request
}

fn written(request: &Request, format: Format) -> Result<String, Error> {
    Job::new(request)?.solve()?.to_text(format)
}

fn answer(call: &str, ideal: &str) -> Value {
    serde_json::from_str(&written(&request(call, ideal), Format::Json).unwrap()).unwrap()
}

#[track_caller]
fn check(call: &str, ideal: &str, expected: Value) {
    let answer = answer(call, ideal);
    expected.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(answer[key], *value, "{key} of {call}"));
}

#[track_caller]
fn check_refusal(request: &Request, kind: ErrorKind, words: &[&str]) {
    let error = written(request, Format::Text).unwrap_err();
    assert!(error.kind == kind && words.iter().all(|word| error.message.contains(word)), "{error}");
}

fn pure_powers(variables: usize, exponent: u32) -> String {
    (1..=variables).map(|k| format!("x_{k}^{exponent}")).collect::<Vec<_>>().join(",")
}

#[test]
fn every_algorithm_gives_the_components_of_rinaldos_example_3_13() {
    let paper = [[1, 0, 1, 1, 0, 1], [1, 0, 1, 1, 1, 0], [2, 1, 1, 0, 1, 0], [2, 1, 1, 1, 0, 1], [2, 1, 2, 1, 1, 0]];
    for algorithm in algorithms("irreducible") {
        check(
            &format!("irreducible {algorithm}"),
            "1-1, 1-2, 2-3, 2-4, 3-3, 3-4, 3-5, 4-5, 5-6",
            json!({"components": paper}),
        );
    }
}

#[test]
fn the_papers_examples_in_json() {
    let galetto = "xy^3z, xy^2z^2, y^3z^2, y^2z^3";
    check("dual", galetto, json!({"generators": [[0, 0, 3], [0, 1, 2], [0, 2, 0], [1, 0, 2], [1, 1, 1]]}));
    check("radical", galetto, json!({"variables": ["x", "y", "z"], "generators": [[0, 1, 1]]}));
    check("socle", "x^6, x^5y^2, x^2y^4, y^6", json!({"monomials": [[1, 5], [4, 3], [5, 1]]}));
    check("primes", "x^2, xy", json!({"primes": [[1, 0], [1, 1]], "minimal": [[1, 0]], "embedded": [[1, 1]]}));
    check("covers", "1-2, 1-5, 2-3, 3-4, 4-5", json!({"height": 3, "unmixed": true}));
    check("covers rinaldo", "1-2, 2-3", json!({"components": [[0, 1, 0], [1, 0, 1]], "height": 1, "unmixed": false}));
    let element = |monomial: [u32; 2], powers: [u32; 2]| json!({"monomial": monomial, "nonmultiplicative": powers});
    check(
        "basis",
        "x1^2, x2^2",
        json!({"basis": [element([2, 0], [0, 1]), element([2, 1], [0, 1]), element([0, 2], [0, 0])]}),
    );
    check("cones", "x1^3, x2^3, x3^3", json!({"cones": [{"vertex": [0, 0, 0], "extent": [3, 3, 3]}]}));
}

#[test]
fn the_hilbert_series_of_a_plane_cubic_in_space() {
    // HF(d) = C(d + 3, 3) − C(d, 3) = (3d² + 3d + 2) / 2.
    for algorithm in algorithms("hilbert") {
        let mut request = request(&format!("hilbert {algorithm}"), "xyz");
        (request.vars, request.degree) = (Some("x,y,z,w".to_owned()), Some(3));
        let expected = json!({
            "variables": ["x", "y", "z", "w"], "numerator": [[0, "1"], [3, "-1"]], "polynomial": ["1", "3/2", "3/2"],
            "polynomialFrom": 0, "values": ["1", "4", "10", "19"],
            "reduced": {"numerator": [[0, "1"], [1, "1"], [2, "1"]], "power": 3},
        });
        assert_eq!(serde_json::from_str::<Value>(&written(&request, Format::Json).unwrap()).unwrap(), expected);
        let text = written(&request, Format::Text).unwrap();
        assert!(
            ["(1 − t³) / (1 − t)⁴", "(1 + t + t²) / (1 − t)³", "(3/2)d² + (3/2)d + 1"]
                .iter()
                .all(|part| text.contains(part))
        );
    }
}

#[test]
fn the_zero_and_unit_ideals_follow_frobby() {
    check("irreducible", "k[x,y]/(0)", json!({"components": [[0, 0]]}));
    check("info", "k[x,y]/(0)", json!({"dimension": 2, "height": 0, "degree": "1"}));
    check("covers", "0", json!({"variables": [], "components": [[]]}));
    check("irreducible", "k[x,y]/(1)", json!({"components": []}));
    check("info", "k[x,y]/(1)", json!({"dimension": -1, "degree": "0"}));
    check("hilbert", "k[x,y]/(1)", json!({"numerator": [], "polynomial": []}));
}

#[test]
fn numbers_past_128_bits_are_exact() {
    check("info", &pure_powers(12, 1_000_000), json!({"degree": format!("1{}", "0".repeat(72))}));
    let binomial = (1..=68).fold(BigInt::from(1), |product, k| product * (68 + k) / k);
    assert_eq!(answer("hilbert", &pure_powers(136, 1))["numerator"][68], json!([68, binomial.to_string()]));
}

#[test]
fn the_janet_like_route_does_not_expand() {
    let ideal = pure_powers(12, 1_000_000);
    assert_eq!(answer("basis janet-like", &ideal)["basis"].as_array().unwrap().len(), 12);
    assert_eq!(answer("cones", &ideal)["cones"].as_array().unwrap().len(), 1);
    assert_eq!(answer("hilbert janet-like", &ideal)["numerator"][1], json!([1_000_000, "-12"]));
    let size = format!("1{}", "000001".repeat(11));
    check_refusal(&request("basis janet", &ideal), ErrorKind::Limit, &[&size, "janet-like"]);
}

#[test]
fn refusals_name_their_cause() {
    check_refusal(&request("irreducible covers", "xy, xyz^2, z^3"), ErrorKind::Precondition, &["z³", "degree 3"]);
    check_refusal(&request("complex", "xy, z^2"), ErrorKind::Precondition, &["z²", "squarefree"]);
    check_refusal(&request("cones hironaka", "x^2, xy"), ErrorKind::Precondition, &["quasi-stable", "order y,x"]);
    check_refusal(&request("irreducible magic", "x"), ErrorKind::Call, &["magic", "incremental"]);
    let mut dual = request("dual", "x^2, y^3");
    dual.at = Some("x^2y".to_owned());
    check_refusal(&dual, ErrorKind::Precondition, &["y³", "x²y³"]);
    for algorithm in ["incremental", "recursive", "splitting", "dual", "scarf", "slice", "janet-like", "cones"] {
        let mut slow = request(&format!("irreducible {algorithm}"), "(x,y,z)^9");
        slow.limit = Some(100);
        check_refusal(&slow, ErrorKind::Limit, &[algorithm, "100", "auto"]);
    }
}

#[test]
fn a_comparison_bears_out_gao_zhu() {
    let run = |ideal, index: usize, key: &str| answer("compare", ideal)["runs"][index][key].as_u64().unwrap();
    let (generic, repetitive) = ("x^4, y^4, x^3y^2z, xy^3z^2, x^2yz^3", "(a,b,c,d)^5");
    assert_eq!(run(generic, 0, "peak"), run(generic, 0, "components"));
    assert!(run(generic, 0, "operations") < run(generic, 1, "operations"));
    assert!(run(repetitive, 0, "operations") > run(repetitive, 1, "operations"));
}

#[test]
fn a_decomposition_reads_back_as_its_ideal() {
    let ideal = "1-1, 1-2, 2-3";
    for call in ["minimize", "irreducible", "primary", "covers"] {
        for format in [Format::Text, Format::Latex, Format::Macaulay2, Format::Singular, Format::Json] {
            let document = written(&request(call, ideal), format).unwrap();
            assert_eq!(answer("irreducible", &document), answer("irreducible", ideal), "{document}");
        }
    }
}
