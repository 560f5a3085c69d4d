//! How one format spells the variables, monomials and ideals of one ring. Writing allocates nothing.

use std::iter::zip;

use staircase_core::{Exponent, Monomial};

use super::{alias, latex, put, put_joined};
use crate::{
    Format::{self, *},
    glyph::SUPERSCRIPTS,
    name::{shown, single_letter},
};

pub(crate) struct Spelling {
    format: Format,
    names: Vec<String>,
    times: &'static str,
}

impl Spelling {
    pub(crate) fn new(names: &[String], format: Format) -> Self {
        let spell = match format {
            Text => shown,
            Latex => latex::name,
            Macaulay2 => alias::macaulay2,
            Singular => alias::singular,
            FourTiTwo => alias::ascii,
            Json => |name: &str| format!("\"{name}\""),
        };
        let are_letters = names.iter().all(|name| single_letter(name).is_some());
        let times = match format {
            Text if are_letters => "",
            Text => "·",
            Latex if are_letters && names.iter().all(|name| name.is_ascii()) => "",
            // A space ends a command such as \alpha.
            Latex if are_letters => " ",
            Latex => " \\cdot ",
            _ => "*",
        };
        Self { format, names: names.iter().map(|name| spell(name)).collect(), times }
    }

    pub(crate) fn names(&self) -> &[String] {
        &self.names
    }

    pub(crate) fn ring(&self) -> String {
        let names = self.names.join(", ");
        match self.format {
            Text | Latex => format!("k[{names}]"),
            Macaulay2 => format!("QQ[{names}]"),
            // Singular has no ring without variables.
            Singular if names.is_empty() => "0, (dummy), lp".to_owned(),
            Singular => format!("0, ({names}), lp"),
            FourTiTwo => self.names.join(" "),
            Json => format!("[{names}]"),
        }
    }

    pub(crate) fn monomial(&self, exponents: &[Exponent], out: &mut Vec<u8>) {
        match self.format {
            FourTiTwo => put_joined(exponents, (" ", ""), out, |&exponent, out| put_number(exponent, out)),
            Json => {
                out.push(b'[');
                put_joined(exponents, (", ", ""), out, |&exponent, out| put_number(exponent, out));
                out.push(b']');
            }
            Macaulay2 => self.powers(exponents, (self.times, "1_R"), out),
            _ => self.powers(exponents, (self.times, "1"), out),
        }
    }

    pub(crate) fn ideal(&self, generators: &[Monomial], out: &mut Vec<u8>) {
        if self.format == FourTiTwo {
            put(&format!("{} {}", generators.len(), self.names.len()), out);
            for generator in generators {
                put("\n ", out);
                self.monomial(generator, out);
            }
            return;
        }
        let [open, zero, close] = self.brackets();
        put(open, out);
        put_joined(generators, (", ", zero), out, |generator, out| self.monomial(generator, out));
        put(close, out);
    }

    /// The ideal that the positive entries generate as pure powers. In 4ti2 and JSON it is the vector itself.
    pub(crate) fn irreducible(&self, exponents: &[Exponent], out: &mut Vec<u8>) {
        if matches!(self.format, FourTiTwo | Json) {
            return self.monomial(exponents, out);
        }
        let [open, zero, close] = self.brackets();
        put(open, out);
        self.powers(exponents, (", ", zero), out);
        put(close, out);
    }

    /// What opens an ideal, stands for no generators, and closes it.
    fn brackets(&self) -> [&'static str; 3] {
        match self.format {
            Text => ["⟨", "0", "⟩"],
            Latex => ["\\langle ", "0", " \\rangle"],
            Macaulay2 => ["monomialIdeal(", "0_R", ")"],
            Singular => ["ideal(", "0", ")"],
            FourTiTwo | Json => ["[", "", "]"],
        }
    }

    fn powers(&self, exponents: &[Exponent], separator_and_empty: (&str, &str), out: &mut Vec<u8>) {
        let present = zip(&self.names, exponents).filter(|&(_, &exponent)| exponent > 0);
        put_joined(present, separator_and_empty, out, |(name, &exponent), out| {
            put(name, out);
            match self.format {
                _ if exponent == 1 => {}
                Text => for_each_digit(exponent, |digit| put(SUPERSCRIPTS[usize::from(digit)], out)),
                Latex => {
                    put("^{", out);
                    put_number(exponent, out);
                    out.push(b'}');
                }
                _ => {
                    out.push(b'^');
                    put_number(exponent, out);
                }
            }
        });
    }
}

fn put_number(number: Exponent, out: &mut Vec<u8>) {
    for_each_digit(number, |digit| out.push(b'0' + digit));
}

fn for_each_digit(mut number: Exponent, visit: impl FnMut(u8)) {
    let (mut digits, mut length) = ([0; 10], 0);
    while number > 0 || length == 0 {
        digits[length] = (number % 10) as u8;
        (number, length) = (number / 10, length + 1);
    }
    digits[..length].iter().rev().copied().for_each(visit);
}
