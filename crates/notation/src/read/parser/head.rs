//! Looking ahead to see what kind of statement starts here. Its first words are keywords only in their usual company,
//! so that a variable may be called `load` or `ring`.

use super::{Binding, Parser, declaration::starts_ring, factor::function};
use crate::read::lexer::{Cursor, Gap, Kind};

const TYPES: &str = "ideal poly def list qring int matrix resolution Let let local const Consider";
const DIRECTIVES: &str = "LIB load loadPackage needsPackage using import from option";

pub(super) enum Head<'a> {
    /// Generators, or anything else without a mark of its own.
    List,
    /// `I =`, `ideal I =` or `Generators:`, with a cursor at the target and one at the value.
    Assignment { target: Cursor<'a>, value: Box<Cursor<'a>>, is_typed: bool },
    /// `k[x,y]`, perhaps with `/` and an ideal.
    Ring,
    /// `ring r = 0, (x,y), dp`
    SingularRing,
    /// `vars x, y`
    Variables,
    /// `use R`, `Use R ::= QQ[x,y]`
    Use,
    /// A line that changes no ideal, such as `LIB "primdec.lib"`.
    Directive,
    /// A computation with an ideal, such as `primaryDecomposition I`.
    Command,
}

impl<'a> Parser<'a> {
    pub(super) fn head(&self, at: &Cursor<'a>) -> Head<'a> {
        let first = &at.token;
        if first.kind != Kind::Word {
            return if starts_ring(at) { Head::Ring } else { Head::List };
        }
        if matches!(at.text().as_bytes().get(first.span.end), Some(b'^' | b'*')) {
            return Head::List;
        }
        let second = at.ahead();
        let next = &second.token;
        let precedes_word = next.kind == Kind::Word && next.gap == Gap::Space;
        let precedes_argument = precedes_word || next.is_any("\"'(");
        let is_keyword = |words| first.is_word(words) && !self.is_declared(&first.text);

        if is_keyword("ring") && precedes_word {
            Head::SingularRing
        } else if is_keyword("vars Vars var variables Variables") && (precedes_argument || next.is_any(":=;")) {
            Head::Variables
        } else if is_keyword("use Use setring") && precedes_word {
            Head::Use
        } else if (is_keyword(DIRECTIVES) && precedes_argument)
            || (is_keyword("restart quit exit") && second.ends_statement())
            || is_magma_heading(at, &second)
        {
            Head::Directive
        } else if let Some(value) = (first.is_word(TYPES) && precedes_word).then(|| self.value(&second)).flatten() {
            Head::Assignment { target: second, value: Box::new(value), is_typed: first.is_word("ideal poly") }
        } else if let Some(value) = self.value(at) {
            Head::Assignment { target: at.clone(), value: Box::new(value), is_typed: false }
        } else if starts_ring(at) || (next.is('/') && matches!(self.binding(first), Some(Binding::Ring(_)))) {
            Head::Ring
        } else if self.asks_for_variables(at) {
            Head::Directive
        } else if self.is_command(at) {
            Head::Command
        } else {
            Head::List
        }
    }

    /// A cursor after the `=` of a target such as `I`, `I(G)`, `R.<x,y>` or `R, (x,y)`, or after the colon of a label.
    fn value(&self, target: &Cursor<'a>) -> Option<Cursor<'a>> {
        let name = &target.token;
        let mut at = target.ahead();
        if at.token.is(':') && at.token.gap == Gap::None {
            let is_label = name.text.starts_with(char::is_uppercase) || name.is_word("ideal generators gens basis");
            return (is_label && self.binding(name).is_none()).then(|| at.ahead());
        }
        let mut is_tuple = false;
        while at.token.gap < Gap::Line && (at.token.kind == Kind::Word || at.token.is_any(",.()<>[]_'…")) {
            is_tuple |= at.bump().is(',');
        }
        // With a comma or a function, as in x(x,y) = (x², xy), the left side is an ideal unless a ring follows.
        let is_name = !is_tuple && (function(name).is_none() || at.last == name.span);
        let is_assigned = at.token.gap < Gap::Line && at.eat('=');
        (is_assigned && (is_name || starts_ring(&at) || self.asks_for_variables(&at))).then_some(at)
    }

    /// `R.gens()`, `gens(R)` and the like, which only make the variables available.
    pub(super) fn asks_for_variables(&self, at: &Cursor) -> bool {
        let is_ring = |at: &Cursor| matches!(self.binding(&at.token), Some(Binding::Ring(_)));
        if at.token.is_word("gens") {
            return is_ring(&at.ahead()) || is_ring(&at.ahead().ahead());
        }
        is_ring(at) && {
            let mut after = at.ahead();
            after.ends_statement() || (after.eat('.') && after.token.is_word("gens inject_variables"))
        }
    }

    /// Unknown functions, or an unknown method, applied to something that the text has defined.
    pub(super) fn is_command(&self, at: &Cursor) -> bool {
        let mut at = at.clone();
        let mut has_unknown_function = false;
        while at.token.kind == Kind::Word {
            if let Some(binding) = self.binding(&at.token) {
                at.bump();
                let has_unknown_method = at.eat('.') && at.token.gap == Gap::None && at.token.kind == Kind::Word;
                return has_unknown_function
                    || matches!(binding, Binding::NotRun)
                    || (has_unknown_method && function(&at.token).is_none());
            }
            if self.bindings.is_empty() || at.token.text.len() < 2 || self.is_declared(&at.token.text) {
                return false;
            }
            if function(&at.token).is_none() {
                // In xy(I) the letters are more likely variables than a function.
                if at.token.text.len() == 2 && !at.token.is_word("gb") {
                    return false;
                }
                has_unknown_function = true;
            }
            at.bump();
            if at.token.gap == Gap::Line {
                return false;
            }
            at.eat('(');
        }
        false
    }
}

/// The lines that Magma prints around the variables and the basis of an ideal.
fn is_magma_heading(first: &Cursor, second: &Cursor) -> bool {
    (first.token.is_word("Ideal") && second.token.is_word("of"))
        || (first.token.is_word("Order") && second.token.is(':'))
        || (first.token.is_word("Homogeneous Inhomogeneous") && (second.token.is(',') || second.ends_statement()))
}
