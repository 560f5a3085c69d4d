use staircase_engine::{
    ErrorKind, Job, Request,
    lesson::{Lesson, MOST_STEPS, Step, plain},
    menu,
};
use staircase_figures::{Scene, View};

const EXAMPLE_12: &str = "x^4, y^4, x^3y^2z^2, xy^3z^2, x^2yz^3";
const GALETTO: &str = "xy^3z, xy^2z^2, y^3z^2, y^2z^3";

fn request(command: &str, algorithm: &str, ideal: &str) -> Request {
    let mut request = Request::new(command, ideal);
    request.algorithm = Some(algorithm.to_owned());
    request
}

fn lesson(request: &Request) -> Lesson {
    Job::new(request).unwrap().lesson(0..MOST_STEPS).unwrap()
}

/// One column of a step's last table.
fn column(step: &Step, index: usize) -> Vec<String> {
    step.working.last().unwrap().rows.iter().map(|row| plain(&row.cells[index])).collect()
}

#[test]
fn example_12_shows_the_papers_m_beta_and_d() {
    let lesson = lesson(&request("irreducible", "incremental", EXAMPLE_12));
    let working = |step: &Step| {
        let m_beta = plain(&step.working[0].title).rsplit_once("= ").unwrap().1.to_owned();
        format!("{m_beta}: {}", column(step, 2).join(", "))
    };
    let splits: Vec<String> = lesson.steps.iter().filter(|step| step.line == Some(3)).map(working).collect();
    let paper = [
        "{x⁴, y⁴}: 0 < 3, 0 < 2, 0 < 2",
        "{y⁴, x³y²z²}: 0 < 1, 2 < 3, 2 ≮ 2",
        "{x⁴, x³y²z²}: 3 ≮ 2, 0 < 1, 2 < 3",
        "{x³y²z², xy³z²}: 1 < 2, 2 ≮ 1, 2 < 3",
    ];
    assert_eq!(splits, paper);
}

#[test]
fn the_four_variable_example_drops_from_six_corners_to_five() {
    let lesson = lesson(&request("irreducible", "incremental", "x^3, y^3, z^2, w^2, x^2yz, xy^2w, xyzw"));
    assert!(lesson.steps[lesson.length - 2].sentence.ends_with("had 6 corners and now has 5."));
}

#[test]
fn the_scarf_lesson_has_galettos_table() {
    let lesson = lesson(&request("irreducible", "scarf", GALETTO));
    let step = lesson.steps.iter().find(|step| step.line == Some(4)).unwrap();
    let mut rows: Vec<String> = column(step, 1).iter().zip(column(step, 2)).map(|(j, i)| format!("{j} {i}")).collect();
    rows.sort();
    let paper = [
        "⟨x, y⁴, z⁴⟩ ⟨x, y³, z³⟩",
        "⟨x², y⁶, z²⟩ ⟨x, z²⟩",
        "⟨x³, y², z⁵⟩ ⟨y²⟩",
        "⟨x³, y³, z⁴⟩ ⟨y², z³⟩",
        "⟨x³, y⁴, z³⟩ ⟨y³, z²⟩",
        "⟨x³, y⁵, z²⟩ ⟨y³, z²⟩",
        "⟨x³, y⁶, z⟩ ⟨z⟩",
    ];
    assert_eq!(rows, paper);
}

#[test]
fn a_question_on_multiplicative_variables_has_the_definitions_answer() {
    // Hashemi–Orth–Seiler, Example 10: x₁²x₂ joins x₁² and x₂².
    let lesson = lesson(&request("basis", "janet", "x1^2, x2^2"));
    let question = lesson.steps.iter().find(|step| step.line == Some(3)).unwrap().question.as_ref().unwrap();
    let answers: Vec<_> = question.choices.iter().map(|choice| (plain(&choice.label), choice.is_right)).collect();
    assert_eq!(answers, [("x₁".to_owned(), true), ("x₂".to_owned(), false)]);
}

#[test]
fn a_long_lesson_is_cut_and_a_piece_is_part_of_the_whole() {
    let job = Job::new(&request("irreducible", "splitting", "(x,y,z)^12")).unwrap();
    let (whole, piece) = (job.transcript().unwrap(), job.lesson(700..702).unwrap());
    assert_eq!((whole.length, piece.length, piece.steps.len()), (MOST_STEPS, MOST_STEPS, 2));
    assert_eq!(piece.step(701).unwrap().sentence, whole.steps[701].sentence);
    assert!(whole.cut.unwrap().contains("2,000 steps"));
}

fn check_well_formed(lesson: &Lesson, view: &View) {
    assert_eq!(lesson.steps.len(), lesson.length);
    assert!(lesson.figure(&[], &lesson.companion).is_some() && lesson.chapters.is_sorted());
    for step in &lesson.steps {
        assert!(step.line.is_none_or(|line| line < lesson.pseudocode.len()));
        assert!(step.sentence.ends_with('.'), "{}", step.sentence);
        let cells = step.working.iter().flat_map(|table| &table.rows).flat_map(|row| &row.cells);
        for text in cells.chain([&step.sentence]) {
            assert!(text.matches('$').count() % 2 == 0 && !text.contains("4294967295"), "{text}");
        }
        for figure in &step.figures {
            assert!(lesson.figure(&[], &figure.name).is_some(), "{} has no tab", figure.name);
        }
    }
    for figure in lesson.steps.iter().flat_map(|step| &step.figures).step_by(3).chain(&lesson.figures) {
        let tikz = figure.scene.draw(view, [200.0, 160.0]).tikz("");
        assert!(!tikz.contains("NaN") && !tikz.contains("inf,"), "{}", figure.name);
        if let Scene::Tree(tree) = &figure.scene {
            assert!(tree.nodes.iter().enumerate().all(|(index, node)| node.parent.is_none_or(|parent| parent < index)));
        }
    }
}

#[test]
fn every_lesson_is_well_formed_on_edge_cases_and_random_ideals() {
    let fixed =
        [("0", ""), ("1", ""), ("0", "x,y,z"), ("1", "x,y,z"), ("x^3", "x"), ("x,y,z", ""), ("xy,y^2,yz", "x,y,z,w")];
    let mut ideals: Vec<(String, String)> = fixed.map(|(ideal, vars)| (ideal.to_owned(), vars.to_owned())).into();
    let rng = &mut fastrand::Rng::with_seed(4);
    for vars in ["x,y", "x,y,z", "x,y,z", "x,y,z,w"].repeat(2) {
        let mut monomial = |_| vars.split(',').map(|name| format!("{name}^{}", rng.u32(0..=2))).collect::<String>();
        ideals.push(((0..4).map(&mut monomial).collect::<Vec<_>>().join(","), vars.to_owned()));
    }
    ideals.push(("x^1000000000, x^7y^999999999z, y^3z^5".to_owned(), String::new()));

    for (index, (ideal, vars)) in ideals.iter().enumerate() {
        let mut view = View::default();
        (view.layers.ideal, view.layers.exploded, view.layers.buchberger) = (index % 3 == 1, index % 2 == 1, true);
        for offer in menu() {
            let mut request = request(offer.command, offer.algorithm, &format!("⟨{ideal}⟩"));
            (request.vars, request.degree) = (Some(vars.clone()), (index % 2 == 0).then_some(2));
            match Job::new(&request).unwrap().lesson(0..MOST_STEPS) {
                Ok(lesson) => check_well_formed(&lesson, &view),
                Err(error) => {
                    let is_huge = ideal.contains("999");
                    assert!(error.kind == ErrorKind::Precondition || is_huge, "{offer:?} on {ideal}: {error}");
                }
            }
        }
    }
}
