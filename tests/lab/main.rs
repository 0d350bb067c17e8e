//! The lab and the `lanerng` command, used as a user would.

mod analysis;
mod batteries;
mod campaigns;
mod command;
#[path = "../common/mod.rs"]
mod common;
mod fit;
mod generate;
mod sources;
