//! The `lanerng` command: arguments, progress and output. Data goes to stdout, and the rest to stderr.

mod analyze;
mod console;
mod create;
mod endings;
mod examples;
mod generate;
mod interruption;
mod manuals;
mod outputs;
mod plot;
mod report;
mod test;

use std::io::IsTerminal;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use lanerng_lab::battery::Outcome;
use lanerng_lab::source::Remarks;
use lanerng_lab::{Error, Result, campaign, listing};

/// Random numbers for simulation, and a lab to test them. Not for cryptography.
#[derive(Parser)]
#[command(
    name = "lanerng",
    version,
    max_term_width = 120,
    after_help = examples::OVERVIEW
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// List the engines and other sources
    #[command(after_help = examples::LIST)]
    List {
        /// Also list the views, distributions and batteries
        #[arg(long)]
        all: bool,
        /// Print the engines as JSON
        #[arg(long)]
        json: bool,
    },
    /// Write words or variates
    #[command(after_help = examples::GEN)]
    Gen(generate::Arguments),
    /// Run a battery of statistical tests
    Test(test::Arguments),
    /// Merge and summarise campaign folders
    Report(report::Arguments),
    /// Analyse a generator's structure
    #[command(alias = "analyse", after_help = examples::ANALYZE)]
    Analyze(analyze::Arguments),
    /// Search for a small Mersenne Twister with an id in its recurrence
    #[command(after_help = examples::CREATE)]
    Create(create::Arguments),
    /// Draw a picture, as SVG or PNG
    #[command(after_help = examples::PLOT)]
    Plot(plot::Arguments),
    /// Print the completions for a shell
    #[command(after_help = examples::COMPLETIONS)]
    Completions { shell: clap_complete::Shell },
    /// Write the man pages into a folder
    #[command(after_help = examples::MAN)]
    Man {
        #[arg(value_name = "DIR")]
        folder: std::path::PathBuf,
    },
    #[command(name = campaign::WORKER_ARGUMENT, hide = true)]
    Worker { job: String },
}

/// The width that output should keep to. A pipe or a file has none, unless `COLUMNS` is set.
fn terminal_columns() -> usize {
    let stated = std::env::var("COLUMNS").ok().and_then(|columns| console::count(&columns).ok());
    let measured =
        || terminal_size::terminal_size_of(std::io::stdout()).map(|(width, _)| width.0.into());
    let usual = if std::io::stdout().is_terminal() { 80 } else { usize::MAX };
    stated.filter(|&columns| columns > 0).or_else(measured).unwrap_or(usual)
}

fn run(command: Command, remarks: &Remarks) -> Result<Outcome> {
    match command {
        Command::Test(arguments) => return test::run(arguments),
        Command::Report(arguments) => return report::run(&arguments),
        Command::List { json: true, .. } => console::print(&format!("{:#}\n", listing::json())),
        Command::List { all, .. } => console::print(&listing::text(all, terminal_columns())),
        Command::Gen(arguments) => generate::run(arguments, remarks),
        Command::Analyze(arguments) => analyze::run(arguments, remarks),
        Command::Create(arguments) => create::run(&arguments),
        Command::Plot(arguments) => plot::run(arguments, remarks),
        Command::Completions { shell } => manuals::print_completions(Cli::command(), shell),
        Command::Man { folder } => manuals::write_man_pages(Cli::command(), &folder),
        Command::Worker { job } => campaign::serve(&job),
    }
    .map(|()| Outcome::Pass)
}

fn main() -> ExitCode {
    let remarks = Remarks::default();
    let outcome = run(Cli::parse().command, &remarks);
    remarks.take().iter().for_each(|remark| console::say(&format!("lanerng: {remark}")));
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
