//! Factors that are more than variables: brackets, functions, methods and the names of ideals.

use super::{Binding, Parser};
use crate::{
    MAX_NESTING,
    error::{Parsed, Span},
    limits::Limit,
    name::{canonical, single_letter},
    read::{
        lexer::{Gap, Kind, Token},
        syntax::{Expression, Node, Operation, Sort},
    },
};

/// A level of brackets adds at most this many levels to the tree. Only a chain of methods can add more.
const HEIGHT_PER_LEVEL: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Function {
    Generate,
    Intersect,
    Colon,
    Radical,
}

pub(super) fn function(token: &Token) -> Option<Function> {
    if token.kind != Kind::Word || token.text.len() < 3 {
        return None;
    }
    Some(match &*token.text {
        "ideal" | "Ideal" | "monomialIdeal" | "MonomialIdeal" | "monomial_ideal" => Function::Generate,
        // These keep a monomial ideal as it is.
        "matrix" | "array" | "trim" | "std" | "minbase" | "mingens" | "gens" => Function::Generate,
        "intersect" | "intersection" | "Intersection" | "IntersectionList" | "IntersectList" => Function::Intersect,
        "quotient" | "colon" | "Colon" | "ColonIdeal" => Function::Colon,
        "radical" | "Radical" => Function::Radical,
        _ => return None,
    })
}

impl Parser<'_> {
    /// Whether the current word is made of variables. In `IJ` or `xI`, the first letter is cut off to decide.
    pub(super) fn is_variables(&mut self) -> Parsed<bool> {
        if self.starts_call() || self.binding(self.token()).is_some() || self.ring_generator().is_some() {
            return Ok(false);
        }
        let Token { text, span, .. } = self.token();
        let names_ideal = |letter: u8| {
            letter.is_ascii()
                && self.ideal_letters >> letter & 1 == 1
                && !self.is_declared(char::from(letter).encode_utf8(&mut [0; 4]))
        };
        if self.ideal_letters == 0
            || single_letter(text).is_some()
            || !text.bytes().any(names_ideal)
            || self.is_declared(&canonical(text))
        {
            return Ok(true);
        }
        if text.len() > 4 || !span.text(self.at.text()).bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return Err(span.fault("One of these letters names an ideal. Put * before and after it, or rename it."));
        }
        self.at.split_word();
        Ok(self.binding(self.token()).is_none())
    }

    fn starts_call(&self) -> bool {
        let token = self.token();
        if function(token).is_some() || token.text == "vars" {
            let next = self.at.peek();
            let precedes_word = next.kind == Kind::Word && next.gap == Gap::Space && !self.is_declared(&token.text);
            return precedes_word || (next.closer().is_some() && next.gap < Gap::Line);
        }
        // R.ideal(…), where the text does not say what R is.
        self.at.text().as_bytes().get(token.span.end) == Some(&b'.') && function(&self.at.ahead().peek()).is_some()
    }

    /// The position in Macaulay2's `R_0`.
    fn ring_generator(&self) -> Option<usize> {
        let text = &self.token().text;
        let (name, index) = text.split_at(text.bytes().position(|byte| byte == b'_')?);
        let index = &index[1..];
        let is_ring = matches!(self.bindings.get(name), Some(Binding::Ring(_)));
        (is_ring && !self.is_declared(&format!("{name}{index}"))).then(|| index.parse().ok())?
    }

    pub(super) fn factor(&mut self) -> Parsed<Expression> {
        let start = self.token().span;
        let mut factor = self.primary()?;
        loop {
            if let Some(exponent) = self.exponent()? {
                let sort = factor.sort;
                factor = Expression::new(Node::Power(Box::new(factor), exponent), sort, self.since(start));
            } else if let Some(function) = self.token().is('.').then(|| function(&self.at.peek())).flatten() {
                self.at.bump();
                self.at.bump();
                let mut operands = vec![factor];
                operands.extend(self.arguments()?);
                factor = self.call(function, operands, self.since(start))?;
            } else {
                return Ok(factor);
            }
            if usize::from(factor.height) > MAX_NESTING * HEIGHT_PER_LEVEL {
                return Err(self.at.last.beyond(Limit::Nesting));
            }
        }
    }

    fn primary(&mut self) -> Parsed<Expression> {
        let start = self.token().span;
        if self.token().closer().is_some() {
            return self.nested(Self::brackets);
        }
        if self.at.eat('∅') {
            return self.leaf(Node::Zero, Sort::Ideal, start);
        }
        if self.token().kind != Kind::Word {
            return Err(self.at.expected("a monomial, such as x^2y"));
        }
        if let Some(position) = self.ring_generator() {
            self.at.bump();
            return self.leaf(Node::Variable(position), Sort::Element, start);
        }
        let (binding, word) = (self.binding(self.token()), self.at.bump());
        match (binding, function(&word)) {
            (Some(Binding::Statement(statement)), _) => {
                self.uses.push(statement);
                self.leaf(Node::Named(statement), self.syntax.statements[statement].ideal.sort, start)
            }
            (Some(Binding::NotRun), _) => Err(start.fault("This comes from a command that was not run. Write it out.")),
            (None, Some(function)) => {
                let operands = self.arguments()?;
                self.call(function, operands, self.since(start))
            }
            (None, None) if word.text == "vars" => {
                self.at.skip_group();
                self.leaf(Node::Variables, Sort::Ideal, self.since(start))
            }
            _ => self.member_of_ring(start),
        }
    }

    /// What follows the R of `R.ideal(…)`, or of Magma's `R.1`.
    fn member_of_ring(&mut self, ring: Span) -> Parsed<Expression> {
        let has_dot = self.at.eat('.');
        if let Some(number) = self.at.eat_number().filter(|_| has_dot) {
            let position = number.checked_sub(u64::from(self.counts_from_one)).and_then(|k| usize::try_from(k).ok());
            return self.leaf(Node::Variable(position.unwrap_or(usize::MAX)), Sort::Element, self.since(ring));
        }
        match function(self.token()) {
            Some(Function::Generate) if has_dot && !self.token().is_word("gens") => self.nested(Self::primary),
            _ if has_dot && self.at.eat_word("gens") => {
                self.at.skip_group();
                self.leaf(Node::Variables, Sort::Ideal, self.since(ring))
            }
            _ => Err(ring.fault("This is the name of a ring. Write 1 for the whole ring as an ideal.")),
        }
    }

    fn brackets(&mut self) -> Parsed<Expression> {
        if let Some(vectors) = self.bracketed_vectors()? {
            return Ok(vectors);
        }
        let open = self.at.bump();
        let items = self.bracketed_items(open.span, open.closer().unwrap_or(')'), false)?;
        if open.is_any("[{") && self.call_argument != Some(open.span) {
            Self::refuse_several_ideals(&items)?;
        }
        let sort = match items.as_slice() {
            [only] if open.is_any("([") => only.sort.max(Sort::Principal),
            [only] if !open.is('<') => only.sort,
            _ => Sort::Ideal,
        };
        self.generated(items, sort, self.since(open.span))
    }

    fn arguments(&mut self) -> Parsed<Vec<Expression>> {
        self.nested(|parser| {
            // Macaulay2 needs no brackets: ideal vars R.
            let Some(closer) = parser.token().closer() else { return Ok(vec![parser.product()?]) };
            let open = parser.at.bump();
            parser.syntax.habits.quotes_ideal |= open.is('"');
            // The ring in Magma's ideal<P | …> and OSCAR's ideal(R, […]).
            if parser.token().kind == Kind::Word {
                let after = parser.at.ahead();
                let is_ring = match parser.binding(parser.token()) {
                    Some(binding) => matches!(binding, Binding::Ring(_)),
                    None => parser.token().text.starts_with(char::is_uppercase) && after.peek().is('['),
                };
                if after.token.is('|') || (is_ring && after.token.is(',')) {
                    parser.ring_by_name();
                    parser.at.bump();
                }
            }
            let is_list = parser.token().is_any("[{");
            let mut items = parser.bracketed_items(open.span, closer, true)?;
            // intersect({I, J}) has the arguments I and J.
            if let [Expression { node: Node::Fold(Operation::Sum, listed), span, .. }] = items.as_mut_slice()
                && is_list
                && span.text(parser.at.text()).ends_with([']', '}'])
                && listed.iter().all(|item| item.span.start > span.start)
            {
                return Ok(std::mem::take(listed));
            }
            Ok(items)
        })
    }

    fn call(&mut self, function: Function, operands: Vec<Expression>, span: Span) -> Parsed<Expression> {
        match function {
            Function::Generate => self.generated(operands, Sort::Ideal, span),
            Function::Radical => {
                let operand = Box::new(self.generated(operands, Sort::Ideal, span)?);
                Ok(Expression::new(Node::Radical(operand), Sort::Ideal, span))
            }
            Function::Intersect if !operands.is_empty() => {
                Ok(Expression::fold(Operation::Intersection, operands, Sort::Ideal, span))
            }
            Function::Colon if operands.len() == 2 => {
                Ok(Expression::fold(Operation::Colon, operands, Sort::Ideal, span))
            }
            _ => Err(span.fault("Give this function two ideals.")),
        }
    }
}
