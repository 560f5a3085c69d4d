//! What a click on a figure changes in the ideal.

use std::rc::Rc;

use staircase_engine::{lesson::Figure, page::Edit};
use staircase_figures::{Hit, Scene, Subject};

use crate::state::Tool;

pub(super) fn staircase_edit(figure: &Figure, tool: Option<Tool>, hit: Hit) -> Option<Edit> {
    let Scene::Staircase(staircase) = &figure.scene else { return None };
    match (tool.filter(|_| figure.name == "staircase")?, hit.subject, hit.beyond) {
        (Tool::Carve, Some(Subject::Monomial(cell)), _) if staircase.divisor_of(&cell).is_none() => {
            Some(Edit::Carve(cell))
        }
        (Tool::Carve, Some(Subject::Corner(corner)), _) => Some(Edit::Carve(staircase.cell_under(&corner))),
        (Tool::PutBack, _, Some(Subject::Monomial(cell))) | (Tool::PutBack, Some(Subject::Monomial(cell)), _) => {
            staircase.divisor_of(&cell).is_some().then_some(Edit::PutBack(cell))
        }
        _ => None,
    }
}

/// The edit that a click on a graph makes, and the vertex that then waits for its partner.
pub(super) fn graph_edit(first_end: Option<usize>, subject: &Subject) -> (Option<Edit>, Option<usize>) {
    match (first_end, subject) {
        (None, &Subject::Variable(vertex)) => (None, Some(vertex)),
        (Some(first), &Subject::Variable(second)) => (Some(Edit::ToggleEdge(first, second)), None),
        (_, Subject::Monomial(edge)) => {
            (edge.support().next().zip(edge.support().last()).map(|(a, b)| Edit::ToggleEdge(a, b)), None)
        }
        _ => (None, None),
    }
}

/// The line under the figure while nothing is pointed at.
pub(super) fn hint(tool: Option<Tool>, is_graph_editable: bool, figures: &[Rc<Figure>]) -> &'static str {
    let can_turn =
        |figure: &Rc<Figure>| matches!(&figure.scene, Scene::Staircase(staircase) if staircase.variables.len() > 2);
    match tool {
        Some(Tool::Carve) => "Choose a cell. Its monomial becomes a generator, and all its multiples are carved out.",
        Some(Tool::PutBack) => "Choose a generator or a face. The cell there leaves the ideal, with all its divisors.",
        None if is_graph_editable => "Choose two vertices to join or part them, or an edge to remove it.",
        None if figures.iter().any(can_turn) => "Drag to turn. Point at anything to see what it is.",
        None => "Point at anything to see what it is.",
    }
}
