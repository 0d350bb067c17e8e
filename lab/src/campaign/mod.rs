//! Campaigns: one battery on many sources, seeds and views, in worker processes, with results that
//! survive a stop and never depend on how the work was divided.

mod command;
mod confirmation;
mod defaults;
mod folder;
mod inputs;
mod ledger;
mod machine;
mod options;
mod plan;
mod record;
mod runner;
mod seeds;
mod setup;
mod shard;
mod tally;
mod worker;

pub(super) use confirmation::{confirmed, new_suspects};
pub use folder::Folder;
pub use options::{Event, Options};
pub use plan::Campaign;
pub(super) use record::Key;
pub use record::Record;
pub use shard::Shard;
pub use worker::{WORKER_ARGUMENT, serve};
