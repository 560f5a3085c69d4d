//! Products: words, coefficients and exponents.

use staircase_core::Exponent;

use super::{Binding, Parser, declaration::starts_ring};
use crate::{
    error::{FRACTIONAL_EXPONENT, NEGATIVE_EXPONENT, Parsed, Span},
    limits,
    read::{
        lexer::{Gap, Kind},
        notes::Topic,
        syntax::{Expression, Node, Operation, Power, Sort, Word},
    },
};

/// A product so far. Its latest words are at the end of the syntax's powers, and not yet a factor.
struct Product {
    factors: Vec<Expression>,
    first_power: usize,
    has_spaces: bool,
    is_zero: bool,
    coefficient: Option<Span>,
}

impl Parser<'_> {
    pub(super) fn product(&mut self) -> Parsed<Expression> {
        let (start, first_power) = (self.token().span, self.syntax.powers.len());
        let mut product =
            Product { factors: vec![], first_power, has_spaces: false, is_zero: false, coefficient: None };
        while self.token().is_any("+-") {
            product.coefficient = Some(self.at.bump().span);
        }
        loop {
            let kind = self.token().kind;
            match kind {
                Kind::Number(_) | Kind::Decimal | Kind::Fraction => self.coefficient(&mut product)?,
                Kind::Word if self.is_ambient_name(&product) => drop(self.at.bump()),
                Kind::Word if self.is_variables()? => self.power(&mut product)?,
                _ => {
                    self.close_term(&mut product, start)?;
                    product.factors.push(self.factor()?);
                    product.first_power = self.syntax.powers.len();
                }
            }
            if !self.continues(&mut product)? {
                break;
            }
        }

        let span = self.since(start);
        let is_constant = product.factors.is_empty() && product.first_power == self.syntax.powers.len();
        if let Some(coefficient) = product.coefficient.filter(|_| !product.is_zero) {
            self.note_coefficient(coefficient.to(span), is_constant);
        }
        let term = Node::Term { powers: product.first_power..self.syntax.powers.len(), has_spaces: product.has_spaces };
        if product.factors.is_empty() && !product.is_zero {
            return self.leaf(term, Sort::Element, span);
        }
        self.close_term(&mut product, start)?;
        if product.is_zero {
            product.factors.push(self.leaf(Node::Zero, Sort::Element, span)?);
        }
        let sort = product.factors.iter().map(|factor| factor.sort).max().unwrap_or(Sort::Element);
        Ok(Expression::fold(Operation::Product, product.factors, sort, span))
    }

    fn close_term(&mut self, product: &mut Product, start: Span) -> Parsed<()> {
        let powers = product.first_power..self.syntax.powers.len();
        if !powers.is_empty() {
            let term = Node::Term { powers, has_spaces: product.has_spaces };
            product.factors.push(self.leaf(term, Sort::Element, self.since(start))?);
        }
        Ok(())
    }

    /// Reads what joins one factor to the next, if another follows.
    fn continues(&mut self, product: &mut Product) -> Parsed<bool> {
        while self.token().is('/') {
            let slash = self.at.bump().span;
            if !matches!(self.token().kind, Kind::Number(1..) | Kind::Decimal) {
                return Err(
                    slash.fault("Only a non-zero number can divide here. For a quotient of ideals, write I : J.")
                );
            }
            product.coefficient.get_or_insert(self.at.bump().span);
        }
        let token = self.token();
        let is_juxtaposed = match token.kind {
            Kind::Sign('*') => {
                self.at.bump();
                self.syntax.habits.writes_products = true;
                return Ok(true);
            }
            _ if token.gap == Gap::Line => false,
            Kind::Sign('.') if token.gap == Gap::None => {
                let next = self.at.peek();
                return Ok(next.kind == Kind::Word && next.gap == Gap::None && self.at.eat('.'));
            }
            Kind::Number(_) | Kind::Decimal => {
                let advice = "A number cannot stand here. Write x^2 for a power, and a comma between generators.";
                return Err(token.span.fault(advice));
            }
            Kind::Word => {
                !(self.is_infix_word("and meet cap intersect") || self.starts_ambient_ring() || starts_ring(&self.at))
            }
            Kind::Sign('(' | '[' | '{' | '<') => !product.factors.last().is_some_and(Expression::is_vector),
            _ => false,
        };
        let is_spaced = token.gap == Gap::Space;
        if is_juxtaposed && (is_spaced || token.kind != Kind::Word) {
            product.has_spaces |= is_spaced;
            self.note_wide_gap();
            if let Some(power) = self.syntax.powers[product.first_power..].last() {
                let word = &mut self.syntax.words[power.word as usize];
                word.stands_apart |= !word.is_raised;
            }
        }
        Ok(is_juxtaposed)
    }

    /// A tab or a \quad between monomials may have been meant as a comma.
    fn note_wide_gap(&mut self) {
        let (text, next) = (self.at.text(), self.token().span);
        let gap = Span { start: self.at.last.end, end: next.start }.text(text);
        if gap != " " && ["\t", "  ", "&", "$", "quad"].iter().any(|wide| gap.contains(wide)) {
            self.notes.once(Topic::SpacedProduct, || {
                format!(
                    "The gap before {} was read as a product. Put commas between generators.",
                    Self::quote(text, next)
                )
            });
        }
    }

    /// The ring in `(x,y)R` or Sage's `(x,y)*R`.
    fn is_ambient_name(&self, product: &Product) -> bool {
        product.factors.last().is_some_and(|factor| factor.sort > Sort::Element)
            && match self.binding(self.token()) {
                Some(binding) => matches!(binding, Binding::Ring(_)) && !self.at.peek().is('.'),
                None => matches!(&*self.token().text, "R" | "S") && !self.is_declared(&self.token().text),
            }
    }

    fn power(&mut self, product: &mut Product) -> Parsed<()> {
        let mut token = self.at.bump();
        let exponent = self.exponent()?;
        // TeX allows x^2_1.
        if exponent.is_some() && self.token().kind == Kind::Index {
            let index = self.at.bump();
            *token.text.to_mut() += &index.text;
        }
        if token.text.ends_with(|c: char| c.is_ascii_digit())
            && let Some(previous) = self.syntax.powers[product.first_power..].last()
        {
            let previous = &self.syntax.words[previous.word as usize].text;
            self.syntax.habits.repeats_letter |= previous.chars().next() == token.text.chars().next();
        }
        let word = self.word_id(&token.text, token.span);
        self.syntax.words[word as usize].is_raised |= exponent.is_some();
        self.syntax.powers.push(Power { word, exponent: exponent.unwrap_or(1) });
        Ok(())
    }

    pub(super) fn word_id(&mut self, text: &str, span: Span) -> u32 {
        self.word_ids.get(text).copied().unwrap_or_else(|| {
            let id = self.syntax.words.len() as u32;
            self.word_ids.insert(text.to_owned(), id);
            self.syntax.words.push(Word { text: text.to_owned(), span, is_raised: false, stands_apart: false });
            id
        })
    }

    pub(super) fn exponent(&mut self) -> Parsed<Option<Exponent>> {
        let is_raised = |parser: &Self| match parser.token().kind {
            Kind::Superscript(_) => parser.token().gap < Gap::Line,
            kind => matches!(kind, Kind::Sign('^' | '⁻')),
        };
        if !is_raised(self) {
            return Ok(None);
        }
        let start = self.token().span;
        let mut closer = None;
        if self.at.eat('^') {
            closer = self.token().closer().filter(|_| self.at.eat_any("({"));
            self.at.eat('+');
        }
        let token = self.at.bump();
        let value = match token.kind {
            Kind::Number(value) | Kind::Superscript(value) if closer.is_none_or(|closer| self.at.eat(closer)) => value,
            Kind::Sign('-' | '⁻') => {
                return Err(token.span.to(self.token().span).fault(NEGATIVE_EXPONENT));
            }
            Kind::Decimal => return Err(token.span.fault(FRACTIONAL_EXPONENT)),
            Kind::Number(_) | Kind::Superscript(_) => {
                let fault = "An exponent must be one whole number, and its bracket must close after it, as in x^{2}.";
                return Err(token.span.to(self.token().span).fault(fault));
            }
            _ => return Err(start.to(token.span).fault("The exponent must be a whole number, as in x^2.")),
        };
        if is_raised(self) {
            let advice = "There are two exponents in a row. Write one, or use brackets, as in (x^2)^3.";
            return Err(start.to(self.token().span).fault(advice));
        }
        self.syntax.habits.writes_exponents = true;
        limits::exponent(value).map(Some).map_err(|limit| token.span.beyond(limit))
    }

    fn coefficient(&mut self, product: &mut Product) -> Parsed<()> {
        let start = self.token().span;
        let is_fraction = self.at.eat_kind(Kind::Fraction);
        if is_fraction {
            self.at.expect('{')?;
        }
        let value = match self.token().kind {
            Kind::Number(value) => Some(value),
            Kind::Decimal => None,
            _ => return Err(self.at.expected("a number")),
        };
        if self.at.bump().span.text(self.at.text()).starts_with("00") {
            return Err(start.fault("Write a large number without separators, as in x^1000."));
        }
        if is_fraction && !(self.at.eat('}') && self.at.eat('{') && self.at.eat_number() > Some(0) && self.at.eat('}'))
        {
            return Err(self.at.expected("a fraction of two numbers"));
        }
        // Macaulay2's 1_R names the ring.
        if self.token().kind == Kind::Index && self.token().text.ends_with(char::is_alphabetic) {
            self.at.bump();
            if self.token().gap == Gap::None {
                self.at.eat_kind(Kind::Word);
            }
        }
        let is_raised_to_zero = self.exponent()? == Some(0);
        match value {
            _ if is_raised_to_zero => {}
            Some(0) => product.is_zero = true,
            Some(1) if !is_fraction && (self.token().kind != Kind::Word || self.token().gap == Gap::Line) => {}
            Some(u64::MAX) if self.modulus > 0 => return Err(start.fault("This coefficient is too large. Drop it.")),
            Some(value) if self.modulus > 0 && !are_coprime(value, self.modulus) => {
                let text = self.at.text();
                product.is_zero = true;
                self.notes.once(Topic::Characteristic, || {
                    format!("The coefficient {} is zero in the declared field.", Self::quote(text, start))
                });
            }
            _ => drop(product.coefficient.get_or_insert(start)),
        }
        Ok(())
    }

    fn note_coefficient(&mut self, span: Span, is_constant: bool) {
        let text = self.at.text();
        if is_constant {
            self.notes.once(Topic::Constant, || {
                format!("The constant {} is a unit, so it generates the whole ring.", Self::quote(text, span))
            });
        } else {
            self.notes.once(Topic::Coefficient, || {
                format!("Coefficients, as in {}, were dropped: they do not change the ideal.", Self::quote(text, span))
            });
        }
    }
}

fn are_coprime(mut a: u64, mut b: u64) -> bool {
    while b > 0 {
        (a, b) = (b, a % b);
    }
    a == 1
}
