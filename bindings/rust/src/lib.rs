//! Exact integer optimisation by lattices: a safe interface to libdioph.
//!
//! Every computation is a method of a [`Context`], which holds the limits and the progress callback.
//!
//! ```
//! use dioph::{Context, Guarantee, Method};
//!
//! let short = Context::new().compress(["1e30", "2e30"], &Guarantee::l1(5)?, Method::Compact)?;
//! assert_eq!(short, [1.into(), 2.into()]);
//! # Ok::<(), dioph::Error>(())
//! ```

#![warn(missing_docs)]

mod callback;
mod context;
mod error;
mod files;
mod guarantee;
mod handle;
mod inspect;
mod model;
mod numbers;
mod solve;
#[rustfmt::skip]
pub mod sys;
mod vector;
mod weights;

pub use context::{Algorithm, Canceller, Comma, Context, Setting, Stats};
pub use error::{Error, ErrorKind, Result};
pub use files::Format;
pub use guarantee::{Guarantee, Preset};
pub use inspect::{Objective, Row, Variable};
pub use model::{Bounds, Kind, Model, Sense};
pub use num_bigint::BigInt;
pub use num_rational::BigRational;
#[cfg(feature = "rug")]
pub use numbers::Rug;
pub use numbers::{Num, Number, Numbers};
pub use solve::{Outcome, Solution};
pub use weights::{Budgeted, Method, Relation, Term, Variant, Verdict};

/// The version of the library in use, such as "1.0.0".
pub fn version() -> String {
    // SAFETY: the result is a static string.
    unsafe { handle::owned_text(sys::dioph_version()) }
}
