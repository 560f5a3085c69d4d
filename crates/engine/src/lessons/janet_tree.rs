//! Janet and Janet-like trees as figures.

use staircase_core::{
    Exponent, Monomial,
    involutive::{Division, JanetTree, Node},
};
use staircase_figures::{Block, Scene, Subject, Tone, Tree};
use staircase_notation::Ring;

use crate::{
    lesson::Figure,
    phrase::{Phrase, grouped, joined},
};

const NAME: &str = "janet-tree";
const TITLE: &str = "Janet tree";
/// The most exponents in the nodes of a tree that is drawn.
const MOST_DRAWN: usize = 30_000;

pub(super) fn absent(reason: &str) -> Figure {
    Figure::new(NAME, TITLE, Scene::Absent(reason.to_owned()))
}

pub(super) fn figure(ring: &Ring, janet: &JanetTree, tone: &dyn Fn(Node) -> Tone) -> Figure {
    if janet.terms().is_empty() {
        return absent("The zero ideal has no generators, so its Janet tree is empty.");
    }
    let most = MOST_DRAWN / ring.len().max(3);
    let is_janet_like = janet.division() == Division::JanetLike;
    let mut tree = Tree::default();
    tree.levels = [String::new()].into_iter().chain((0..ring.len()).rev().map(|k| ring.shown(k).to_owned())).collect();

    let mut pending = vec![(janet.root(), None)];
    while let Some((node, parent)) = pending.pop() {
        let index = tree.nodes.len();
        if index == most {
            return absent(&format!("This tree has more than {} nodes, which is too many to draw.", grouped(most)));
        }
        let (term, powers) = (node.term(), node.nonmultiplicative());
        let decided = || node.level() - 1..ring.len();
        let multiplicative = ring.variable_set(&mut decided().filter(|&k| powers[k] == 0));
        let drawn = tree.add(parent, ring.term(&term));
        drawn.tone = tone(node);
        drawn.detail = match (is_janet_like && powers.iter().any(|&power| power > 0), parent) {
            (_, None) => String::new(),
            (true, _) => format!("{multiplicative} | {}", ring.powers(&powers)),
            (false, _) => multiplicative.clone(),
        };
        drawn.about = Some(match node.level() {
            1 => format!("${}$ is in the basis, with multiplicative variables ${multiplicative}$.", drawn.label),
            _ if parent.is_none() => format!("The root holds all {} terms.", grouped(node.terms().len())),
            _ => format!(
                "The Janet class ${}$ holds ${}$. Its multiplicative variables so far are ${multiplicative}$.",
                joined(decided().map(|k| format!("deg_{{{}}} = {}", ring.shown(k), term[k]))),
                joined(node.terms().iter().map(|member| ring.term(member))),
            ),
        });
        drawn.subject = Some(match node.level() {
            1 => Subject::Monomial(term),
            level => Subject::Cone(class_block(&term, level)),
        });
        let children: Vec<Node> = node.children().collect();
        pending.extend(children.into_iter().rev().map(|child| (child, Some(index))));
    }
    let key = match is_janet_like {
        true => "Janet-like tree: term {multiplicative variables} | non-multiplicative powers",
        false => "each node: term {multiplicative variables}",
    };
    Figure::new(NAME, TITLE, Scene::Tree(tree)).key(Tone::Plain, key)
}

/// Lights the nodes from the root down to one term.
pub(super) fn path_to(term: &Monomial) -> impl Fn(Node) -> Tone {
    move |node| if node.terms()[0][node.level() - 1..] == term[node.level() - 1..] { Tone::Focus } else { Tone::Plain }
}

/// All the monomials that share a class's fixed exponents.
fn class_block(term: &[Exponent], level: usize) -> Block {
    let extent: Vec<Exponent> = (0..term.len()).map(|k| Exponent::from(k + 1 >= level)).collect();
    Block::cone(term, &extent)
}
