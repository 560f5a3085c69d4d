//! Reading.

pub(crate) mod lexer;
