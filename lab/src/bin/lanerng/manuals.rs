//! `lanerng completions` and `lanerng man`, both made from the description of the arguments.

use std::path::Path;

use clap::Command;
use clap_complete::Shell;
use lanerng_lab::{Error, Result};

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
    let unwritable =
        |error| Error::Invalid(format!("cannot write in {}: {error}", folder.display()));
    std::fs::create_dir_all(folder).map_err(unwritable)?;
    // clap_mangen would write through any link that has the name of a page.
    let drafts = tempfile::tempdir_in(folder).map_err(unwritable)?;
    clap_mangen::generate_to(command, drafts.path()).map_err(unwritable)?;
    for draft in drafts.path().read_dir().map_err(unwritable)? {
        let draft = draft.map_err(unwritable)?;
        std::fs::rename(draft.path(), folder.join(draft.file_name())).map_err(unwritable)?;
    }
    Ok(())
}
