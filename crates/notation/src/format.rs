//! The formats that can be written.

use std::{fmt, str::FromStr};

use crate::{Error, error::excerpt};

/// A notation for output. It parses from, and displays as, `text`, `latex`, `m2`, `singular`, `4ti2` or `json`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Format {
    #[default]
    Text,
    Latex,
    Macaulay2,
    Singular,
    FourTiTwo,
    Json,
}

impl Format {
    pub const ALL: [Self; 6] = [Self::Text, Self::Latex, Self::Macaulay2, Self::Singular, Self::FourTiTwo, Self::Json];

    fn name(self) -> &'static str {
        match self {
            Self::Text => "text",
            Self::Latex => "latex",
            Self::Macaulay2 => "m2",
            Self::Singular => "singular",
            Self::FourTiTwo => "4ti2",
            Self::Json => "json",
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.into_iter().find(|format| format.name().eq_ignore_ascii_case(name)).ok_or_else(|| {
            let known = Self::ALL.map(Self::name).join(", ");
            Error::new(format!("There is no format “{}”. Choose from {known}.", excerpt(name)))
        })
    }
}
