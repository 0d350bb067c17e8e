//! The lab and the `lanerng` command, used as a user would.

mod analysis;
mod batteries;
mod campaigns;
mod command;
#[path = "../../../tests/common/basics.rs"]
mod common;
mod conditions;
#[path = "../../../tests/common/counting.rs"]
mod counting;
mod fit;
mod generate;
mod inputs;
mod narrow;
mod nist;
mod outputs;
mod own_batteries;
mod programs;
mod sieve;
mod sources;
