//! The man page and the shells' completions, both made from the definition of the commands.

use std::io::{self, Write};

use clap::builder::PossibleValuesParser;
use clap::{Arg, Command};
use clap_complete::Shell;
use clap_mangen::Man;

use super::arguments;
use crate::lesson::course::BUILT_IN;
use crate::text::{Lang, say};

/// One page holds every command, so that one file is all there is to install.
pub(super) fn page(lang: Lang, out: &mut impl Write) -> io::Result<()> {
    let command = arguments::command(lang).disable_help_subcommand(true);
    let man = Man::new(command.clone());
    man.render_title(out)?;
    man.render_name_section(out)?;
    man.render_synopsis_section(out)?;
    man.render_options_section(out)?;
    writeln!(out, ".SH {}", say!(lang, "man-commands"))?;
    for own in command.get_subcommands() {
        let own = own.clone().bin_name(format!("femtutor {}", own.get_name())).disable_help_flag(true);
        let (man, mut parts) = (Man::new(own.clone()), [Vec::new(), Vec::new()]);
        man.render_synopsis_section(&mut parts[0])?;
        man.render_options_section(&mut parts[1])?;
        let [synopsis, options] = parts.map(|part| {
            String::from_utf8_lossy(&part)
                .lines()
                .filter(|line| !line.starts_with(".SH"))
                .collect::<Vec<_>>()
                .join("\n")
        });
        writeln!(out, ".SS {}\n{synopsis}\n.PP\n{}\n{options}", own.get_name(), own.get_about().unwrap_or_default())?;
    }
    writeln!(out, ".SH {}\n{}", say!(lang, "man-status-heading"), say!(lang, "man-status"))
}

/// Bash falls back on file names by itself, so there `LESSON` can offer the built-in names.
pub(super) fn completions(shell: Shell, lang: Lang, out: &mut impl Write) {
    let with_names = |argument: Arg| match argument.get_id() == "lesson" && shell == Shell::Bash {
        true => argument.value_parser(PossibleValuesParser::new(BUILT_IN.iter().map(|(name, _)| *name))),
        false => argument,
    };
    let mut command =
        arguments::command(lang).mut_args(with_names).mut_subcommands(|own: Command| own.mut_args(with_names));
    clap_complete::generate(shell, &mut command, "femtutor", out);
}
