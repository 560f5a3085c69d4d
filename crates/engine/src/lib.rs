//! Answers and lessons for questions about monomial ideals.
//!
//! ```
//! use staircase_engine::{Format, Job, Request};
//!
//! let job = Job::new(&Request::new("irreducible", "x^2, xy, y^3"))?;
//! assert_eq!(job.solve()?.to_text(Format::Text)?, "  ⟨x, y³⟩\n∩ ⟨x², y⟩\n⊂ k[x, y]\n");
//! # Ok::<(), staircase_engine::Error>(())
//! ```

mod answer;
mod answers;
mod error;
mod job;
mod lessons;
mod limits;
mod link;
mod phrase;
mod request;
mod table;

pub mod lesson;
pub mod page;

pub use answer::{Answer, Summary};
pub use answers::most_sorted;
pub use error::{Error, ErrorKind, Place, Remedy, Result};
pub use job::Job;
pub use link::{Link, Parts};
pub use phrase::grouped;
pub use request::Request;
pub use staircase_notation::{Format, superscript};
pub use table::{Offer, algorithms, commands, is_offered, menu};
