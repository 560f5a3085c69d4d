//! Statements: rings, named ideals, and the lines of a script that can be passed over.

use std::mem::take;

use super::{
    Binding, Parser,
    declaration::{is_field, starts_ring},
    head::Head,
    list::Ending,
    names,
};
use crate::{
    error::{Parsed, excerpt},
    name::canonical,
    read::{
        lexer::{Cursor, Gap, Kind},
        notes::Topic,
        syntax::{Expression, Sort, Statement},
    },
    ring::Variables,
};

impl<'a> Parser<'a> {
    pub(super) fn statements(&mut self) -> Parsed<()> {
        loop {
            while self.at.eat_any(";,.") {}
            if self.token().is_word("and") && !matches!(self.head(&self.at.ahead()), Head::List) {
                self.at.bump();
            }
            if self.token().kind == Kind::End {
                return Ok(());
            }
            self.statement()?;
            if !(self.at.ends_statement() || self.token().is_any(",.") || self.token().is_word("and"))
                && matches!(self.head(&self.at), Head::List)
            {
                return Err(self.at.expected("the end of the statement"));
            }
        }
    }

    fn statement(&mut self) -> Parsed<()> {
        match self.head(&self.at) {
            Head::List => self.ideal(None, Ending::Open)?,
            Head::Ring => self.ring_or_quotient(None)?,
            // Singular prints an ideal as i[1]=…, i[2]=….
            Head::Assignment { .. } if self.entry_label().is_some() => self.ideal(None, Ending::Open)?,
            Head::Assignment { target, value, is_typed } => {
                self.at = *value;
                self.assignment(&target, is_typed)?;
            }
            Head::SingularRing => self.singular_ring()?,
            Head::Variables => {
                self.at.bump();
                self.at.eat_any(":=");
                let variables = names::on_one_line(&mut self.at)?;
                self.declare(variables, None)?;
            }
            Head::Use => {
                self.at.bump();
                if self.at.ahead().ends_statement() {
                    self.ring_by_name();
                }
                self.at.token.gap = Gap::Line;
            }
            Head::Directive => self.at.skip_statement(),
            Head::Command => self.skip_command(),
        }
        Ok(())
    }

    fn assignment(&mut self, target: &Cursor<'a>, is_typed: bool) -> Parsed<()> {
        let is_quotient = self.at.peek().is('/') && matches!(self.binding(self.token()), Some(Binding::Ring(_)));
        if starts_ring(&self.at) || is_quotient {
            self.ring_or_quotient(Some(target))?;
        } else if target.token.is_word("Names noVars") {
            self.rename(target)?;
        } else if is_field(self.token()) && !self.is_declared(&self.token().text) {
            self.field();
        } else if self.asks_for_variables(&self.at) || target.token.is_word("short printWidth printlevel") {
            self.at.skip_statement();
        } else if !is_typed
            && matches!(self.token().kind, Kind::Number(2..))
            && self.at.ahead().ends_statement()
            && !self.at.peek().is_number()
        {
            // n = 3 is a parameter, and no way to write the whole ring.
            self.at.bump();
            self.bind(target, Binding::NotRun);
        } else if self.is_command(&self.at) {
            self.skip_command();
            self.bind(target, Binding::NotRun);
        } else {
            self.ideal(Some(target), if is_typed { Ending::Semicolon } else { Ending::Assigned })?;
        }
        Ok(())
    }

    pub(super) fn bind(&mut self, target: &Cursor, binding: Binding) {
        if let (&[letter], Binding::Statement(_)) = (target.token.text.as_bytes(), binding) {
            self.ideal_letters |= 1 << letter;
        }
        self.bindings.insert(canonical(&target.token.text), binding);
    }

    fn skip_command(&mut self) {
        let (text, start) = (self.at.text(), self.token().span);
        self.at.skip_statement();
        let span = self.since(start);
        self.notes.once(Topic::NotRun, || format!("Commands such as {} were not run.", Self::quote(text, span)));
    }

    /// The two ways in which Frobby says what the variables of the ring just declared really are.
    fn rename(&mut self, target: &Cursor) -> Parsed<()> {
        let start = self.token().span;
        let names = match self.at.eat_number() {
            Some(0) => return Ok(()),
            Some(_) => Variables::default(),
            None => names::enclosed(&mut self.at)?,
        };
        let span = self.since(start);
        match self.ring.map(|ring| &mut self.syntax.rings[ring]) {
            Some(ring) if names.names().is_empty() => ring.variables = names,
            Some(ring) if names.len() == ring.variables.len() => ring.renamed = Some(names),
            _ => return Err(target.token.span.to(span).fault("Declare a ring first, and name each of its variables.")),
        }
        Ok(())
    }

    fn ring_or_quotient(&mut self, target: Option<&Cursor<'a>>) -> Parsed<()> {
        self.ring_expression(target)?;
        if self.at.eat('/') {
            let ideal = self.expression()?;
            self.state(ideal);
        } else if self.token().is(',') && self.at.peek().is_word("Lex DegLex DegRevLex Xel lex") {
            self.at.skip_statement();
        }
        Ok(())
    }

    fn ideal(&mut self, target: Option<&Cursor<'a>>, ending: Ending) -> Parsed<()> {
        // OSCAR prints this above the generators.
        if self.token().is_word("Ideal ideal") && self.at.peek().is_word("generated") {
            self.at.bump();
            self.at.bump();
            self.at.eat_word("by");
        }
        let ideal = self.top_list(ending)?;
        let is_element = ideal.sort == Sort::Element;
        if self.starts_ambient_ring() {
            self.ambient_ring()?;
        }
        self.state(ideal);
        if let Some(target) = target {
            self.bind(target, Binding::Statement(self.syntax.statements.len() - 1));
            // In xy = 0 the left side may have been meant as a monomial.
            let name = &target.token.text;
            if is_element && ending == Ending::Assigned && name.starts_with(char::is_lowercase) && self.at.is_at_end() {
                self.notes.add(format!("“{}” was read as a name for what follows “=”.", excerpt(name)));
            }
        }
        Ok(())
    }

    pub(super) fn state(&mut self, ideal: Expression) {
        self.syntax.statements.push(Statement { ideal, ring: self.ring, uses: take(&mut self.uses) });
    }

    /// Whether the ring follows the ideal here, as in `⊂ k[x,y]`, `in R` or `(x,y)k[x,y]`.
    pub(super) fn starts_ambient_ring(&self) -> bool {
        let is_preposition = self.token().is_word("in of") && {
            let next = self.at.ahead();
            let names_ring = next.token.kind == Kind::Word && next.token.text.starts_with(char::is_uppercase);
            let is_bound = matches!(self.binding(&next.token), Some(Binding::Ring(_)));
            next.token.gap == Gap::Space && (starts_ring(&next) || names_ring || is_bound)
        };
        self.token().is('⊂') || is_preposition || (self.token().gap < Gap::Line && starts_ring(&self.at))
    }

    fn ambient_ring(&mut self) -> Parsed<()> {
        let _ = self.at.eat('⊂') || self.at.eat_word("in of");
        if self.at.eat_word("Multivariate Univariate") {
            // Sage prints "Multivariate Polynomial Ring in x, y over Rational Field".
            while self.at.eat_word("Polynomial Ring in") {}
            let variables = names::on_one_line(&mut self.at)?;
            self.declare(variables, None)?;
            while !self.at.ends_statement() {
                self.at.bump();
            }
            return Ok(());
        }
        let target = self.skip_ring_target();
        if starts_ring(&self.at) {
            self.ring_expression(target.as_ref())
        } else if self.token().kind == Kind::Word && !matches!(self.binding(self.token()), Some(Binding::Statement(_)))
        {
            self.ring_by_name();
            Ok(())
        } else {
            Err(self.at.expected("a ring, such as k[x,y]"))
        }
    }

    /// Skips the `R =` of `R = k[x,y]`.
    fn skip_ring_target(&mut self) -> Option<Cursor<'a>> {
        let Head::Assignment { target, value, .. } = self.head(&self.at) else { return None };
        starts_ring(&value).then(|| {
            self.at = *value;
            target
        })
    }

    /// The variables of a ring that is all there is to the text.
    pub(super) fn lone_ring(&mut self) -> Parsed<Option<Variables>> {
        let target = self.skip_ring_target();
        if starts_ring(&self.at) {
            self.ring_expression(target.as_ref())?;
        }
        Ok(self.syntax.rings.pop().map(|ring| ring.variables))
    }
}
