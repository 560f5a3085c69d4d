//! Operators between ideals. ∩ binds tighter than +, which binds tighter than the colon, as in Macaulay2.

use super::{Parser, polynomial};
use crate::{
    error::Parsed,
    read::{
        lexer::{Gap, Kind},
        notes::Topic,
        syntax::{Expression, Operation, Sort},
    },
};

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> Parsed<Expression> {
        let first = self.product()?;
        if self.operator().is_none() && !self.token().is('-') {
            return Ok(first);
        }
        let (start, mut rest) = (first.span, Vec::new());
        while let Some(operation) = self.operator() {
            self.at.bump();
            rest.push((operation, self.product()?));
        }
        // In a bare list, a minus at the start of a line is the sign of the next generator.
        if self.token().is('-') && (self.depth > 0 || self.token().gap < Gap::Line) {
            self.at.bump();
            let _ = self.product();
            return Err(polynomial(self.since(start)));
        }
        let is_mixed = |pair: &[(Operation, Expression)]| {
            pair[0].0 != pair[1].0 && pair.iter().all(|&(operation, _)| operation != Operation::Equation)
        };
        if rest.windows(2).any(is_mixed) {
            self.notes.once(Topic::Precedence, || "Without brackets, ∩ was taken before +, and + before :.".to_owned());
        }
        self.group_by(&[Operation::Equation, Operation::Colon, Operation::Sum, Operation::Intersection], first, rest)
    }

    fn operator(&self) -> Option<Operation> {
        match self.token().kind {
            Kind::Sign('=') if self.depth == 0 => Some(Operation::Equation),
            Kind::Sign(':') => Some(Operation::Colon),
            Kind::Sign('+') => Some(Operation::Sum),
            Kind::Sign('∩') => Some(Operation::Intersection),
            Kind::Word if self.is_infix_word("meet cap intersect") => Some(Operation::Intersection),
            _ => None,
        }
    }

    /// Whether this is one of the words, with a space before it and an operand after it.
    pub(super) fn is_infix_word(&self, words: &str) -> bool {
        let token = self.token();
        token.gap > Gap::None && token.is_word(words) && !self.is_declared(&token.text) && {
            let next = self.at.peek();
            let is_operand = matches!(next.kind, Kind::Word | Kind::Number(_)) || next.is_any("([{<");
            is_operand && (next.gap == Gap::Space || (token.gap == Gap::Space && next.gap == Gap::Line))
        }
    }

    /// Cuts the chain at the loosest operation, and each piece at the tighter ones.
    fn group_by(
        &mut self,
        operations: &[Operation],
        first: Expression,
        rest: Vec<(Operation, Expression)>,
    ) -> Parsed<Expression> {
        let ([loosest, tighter @ ..], false) = (operations, rest.is_empty()) else { return Ok(first) };
        let (mut operands, mut piece) = (Vec::new(), (first, Vec::new()));
        for (operation, operand) in rest {
            if operation == *loosest {
                let (first, rest) = std::mem::replace(&mut piece, (operand, Vec::new()));
                operands.push(self.group_by(tighter, first, rest)?);
            } else {
                piece.1.push((operation, operand));
            }
        }
        operands.push(self.group_by(tighter, piece.0, piece.1)?);
        self.apply(*loosest, operands)
    }

    fn apply(&mut self, operation: Operation, operands: Vec<Expression>) -> Parsed<Expression> {
        let span = operands.iter().fold(operands[0].span, |span, operand| span.to(operand.span));
        let elements = operands.iter().filter(|operand| operand.sort == Sort::Element).count();
        let has_ideal = operands.iter().any(|operand| operand.sort == Sort::Ideal);
        let sort = match operation {
            _ if operands.len() == 1 => operands[0].sort,
            Operation::Sum if elements > usize::from(has_ideal) => return Err(polynomial(span)),
            Operation::Sum if !has_ideal => {
                let text = self.at.text();
                self.notes.once(Topic::SumOfPrincipals, || {
                    format!("{} was read as a sum of ideals, not as a polynomial.", Self::quote(text, span))
                });
                Sort::SumOfPrincipals
            }
            Operation::Equation if operands[0].sort == Sort::Element => {
                return Err(span.fault("Give the monomials alone, without “=”, as in x^2, xy."));
            }
            Operation::Colon | Operation::Intersection if operands[0].sort == Sort::Element => {
                return Err(span.fault("Put brackets round each ideal, as in (x², y) ∩ (x, y³) or (x², y) : x."));
            }
            _ => Sort::Ideal,
        };
        Ok(Expression::fold(operation, operands, sort, span))
    }
}
