//! From records to verdicts, and those as text, JSON, CSV and HTML.

mod csv;
mod grid;
mod html;
mod judge;
mod overall;
mod plain;
mod run;

pub use overall::Report;
pub use run::{Finding, Run};
