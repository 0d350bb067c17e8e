//! `lanerng create`.

use lanerng_lab::{Result, analysis};

use crate::console::{count, show, with_progress};

#[derive(clap::Args)]
pub struct Arguments {
    /// From 0 to 65535. Different ids give different recurrences
    #[arg(long, value_name = "N", value_parser = count::<u16>)]
    id: u16,
    /// The Mersenne exponent: 521, 607, 1279, 2203, 2281, 3217, 4253 or 4423
    #[arg(long, value_name = "P", default_value = "521", value_parser = count::<u32>)]
    exponent: u32,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    show(
        &with_progress(|progress| analysis::create(arguments.id, arguments.exponent, progress))?,
        arguments.json,
    )
}
