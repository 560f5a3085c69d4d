//! The papers' algorithms for irreducible decomposition, each written to be read beside its source.
//!
//! Each module has an `Event` and a `decompose(ideal, meter, observe)` that returns Irr(I). The zero ideal has one
//! corner, (∞, …, ∞), and the unit ideal has none.

pub mod incremental;
