//! The `lanerng` command: arguments, progress and output. Data goes to stdout, and the rest to stderr.

mod analyze;
mod console;
mod create;
mod generate;
mod interruption;
mod plot;
mod report;
mod test;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
use lanerng::lab::battery::Outcome;
use lanerng::lab::{Error, Result, campaign, listing};

/// Random numbers for simulation, and a lab to test them. Not for cryptography.
#[derive(Parser)]
#[command(
    version,
    after_help = "Numbers are decimal, 0x… or 2^K. Exit status: 0 pass or suspect, 1 fail, 2 bad arguments or input, 3 incomplete."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// List the engines and other sources
    List {
        /// Also list the views, distributions and batteries
        #[arg(long)]
        all: bool,
        /// Print the engines as JSON
        #[arg(long)]
        json: bool,
    },
    /// Write words or variates
    Gen(generate::Arguments),
    /// Run a battery of statistical tests
    Test(test::Arguments),
    /// Merge and summarise campaign folders
    Report(report::Arguments),
    /// Analyse a generator's structure
    #[command(alias = "analyse")]
    Analyze(analyze::Arguments),
    /// Search for a small Mersenne Twister with an id in its recurrence
    Create(create::Arguments),
    /// Draw a picture, as SVG or PNG
    Plot(plot::Arguments),
    #[command(name = campaign::WORKER_ARGUMENT, hide = true)]
    Worker { job: String },
}

fn run(command: Command) -> Result<Outcome> {
    match command {
        Command::Test(arguments) => return test::run(arguments),
        Command::Report(arguments) => return report::run(&arguments),
        Command::List { json: true, .. } => console::print(&format!("{:#}\n", listing::json())),
        Command::List { all, .. } => console::print(&listing::text(all)),
        Command::Gen(arguments) => generate::run(arguments),
        Command::Analyze(arguments) => analyze::run(arguments),
        Command::Create(arguments) => create::run(&arguments),
        Command::Plot(arguments) => plot::run(arguments),
        Command::Worker { job } => campaign::serve(&job),
    }
    .map(|()| Outcome::Pass)
}

fn main() -> ExitCode {
    let outcome = run(Cli::parse().command);
    if let Err(error) = &outcome {
        console::say(&format!("lanerng: {error}"));
    }
    ExitCode::from(match outcome {
        Ok(Outcome::Pass | Outcome::Suspect) => 0,
        Ok(Outcome::Fail) => 1,
        Err(Error::Invalid(_)) => 2,
        Ok(Outcome::Incomplete) | Err(_) => 3,
    })
}
