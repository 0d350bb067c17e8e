//! Words from a pipe or a file: binary, text or a NumPy array. Short input is never recycled.
//!
//! Input gives the words that were meant, or an error that says where it is unclear. `docs/sources.md` has
//! the rules.

mod binary;
mod declaration;
mod deferred;
mod encoding;
mod npy;
mod origin;
mod signature;
mod stuck;
mod text;
mod words;

use declaration::Declaration;
pub use declaration::Kind;
pub use origin::Origin;
pub use signature::hint_for_path;

use super::remarks::Remarks;
use super::stream::AnySource;
use crate::Result;

/// Where the input `name:rest` comes from.
pub fn origin(name: &str, rest: &str) -> Origin {
    declaration::origin_and_options(name, rest).0
}

/// The input `name:rest`, which is of this `kind`.
pub fn open(kind: Kind, name: &str, rest: &str, remarks: &Remarks) -> Result<AnySource> {
    let (declared, remarks) = (Declaration::parse(kind, name, rest)?, remarks.clone());
    declared.origin.check()?;
    match kind {
        Kind::Binary { bits } => binary::source(declared, bits, remarks),
        Kind::Text { bits } => text::source(declared, bits, remarks),
        Kind::Npy => npy::source(declared, remarks),
    }
}
