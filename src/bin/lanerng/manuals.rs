//! `lanerng completions` and `lanerng man`, both made from the description of the arguments.

use std::path::Path;

use clap::Command;
use clap_complete::Shell;
use lanerng::lab::{Error, Result};

use crate::console;

/// The command without its hidden subcommands, which completions would offer.
fn as_users_see_it(whole: &Command) -> Command {
    let shown = whole.get_subcommands().filter(|subcommand| !subcommand.is_hide_set());
    Command::new(env!("CARGO_BIN_NAME")).version(env!("CARGO_PKG_VERSION")).subcommands(shown)
}

pub fn print_completions(command: Command, shell: Shell) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut as_users_see_it(&command), command.get_name(), &mut script);
    console::print(&String::from_utf8_lossy(&script))
}

pub fn write_man_pages(command: Command, folder: &Path) -> Result<()> {
    std::fs::create_dir_all(folder)
        .and_then(|()| clap_mangen::generate_to(command, folder))
        .map_err(|error| Error::Invalid(format!("cannot write in {}: {error}", folder.display())))
}
