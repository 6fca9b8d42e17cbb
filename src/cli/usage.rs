//! What clap would say in English around our own help texts: headings, and faults in the arguments.

use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command};

use crate::text::{Lang, say};

fn described(argument: Arg, lang: Lang) -> Arg {
    let values: Vec<String> = argument.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect();
    let mut help = argument.get_help().map(ToString::to_string).unwrap_or_default();
    let takes_values = argument.get_action().takes_values();
    if !values.is_empty() && takes_values {
        help += &format!(" [{}]", values.join(", "));
    }
    let heading = say!(lang, if argument.is_positional() { "usage-arguments" } else { "usage-options" });
    argument.help(help).help_heading(heading).hide_possible_values(takes_values).hide_default_value(takes_values)
}

fn framed(command: Command, lang: Lang) -> Command {
    let help = Arg::new("help").short('h').long("help").action(ArgAction::Help).help(say!(lang, "argument-help"));
    command
        .disable_help_flag(true)
        .arg(help)
        .mut_args(|argument| described(argument, lang))
        .subcommand_help_heading(say!(lang, "usage-commands"))
        .help_template(format!("{{about-with-newline}}\n{} {{usage}}\n\n{{all-args}}", say!(lang, "usage-heading")))
}

/// The command with its help wholly in one language.
pub(super) fn in_language(command: Command, lang: Lang) -> Command {
    let version = Arg::new("version").short('V').long("version").action(ArgAction::Version);
    let command = command.disable_version_flag(true).arg(version.help(say!(lang, "argument-version")));
    let help = Command::new("help").about(say!(lang, "command-help")).arg(Arg::new("command").value_name("COMMAND"));
    framed(command.disable_help_subcommand(true).subcommand(help).mut_subcommands(|own| framed(own, lang)), lang)
}

/// The cause of a refused command line, and the remedy.
pub(super) fn fault(error: &clap::Error, lang: Lang) -> String {
    let part = |kind| error.get(kind).map(ToString::to_string).filter(|text| !text.is_empty());
    let (argument, value) = (part(ContextKind::InvalidArg).unwrap_or_default(), part(ContextKind::InvalidValue));
    let cause = match (error.kind(), value) {
        (ErrorKind::UnknownArgument, _) => say!(lang, "usage-unknown", argument = argument),
        (ErrorKind::InvalidSubcommand, _) => {
            say!(lang, "usage-unknown", argument = part(ContextKind::InvalidSubcommand).unwrap_or_default())
        }
        (ErrorKind::MissingRequiredArgument, _) => say!(lang, "usage-missing", argument = argument),
        (ErrorKind::InvalidValue, None) => say!(lang, "usage-no-value", argument = argument),
        (ErrorKind::InvalidUtf8, _) => say!(lang, "usage-not-text"),
        (_, value) => say!(lang, "usage-value", argument = argument, value = value.unwrap_or_default()),
    };
    let guesses = [ContextKind::SuggestedArg, ContextKind::SuggestedSubcommand, ContextKind::SuggestedValue];
    let remedies = [
        std::error::Error::source(error).map(|reason| say!(lang, "usage-reason", reason = reason.to_string())),
        part(ContextKind::ValidValue).map(|values| say!(lang, "usage-values", values = values)),
        guesses.into_iter().find_map(part).map(|guess| say!(lang, "usage-guess", guess = guess)),
        Some(say!(lang, "usage-help")),
    ];
    remedies.into_iter().flatten().fold(cause, |text, remedy| format!("{text} {remedy}"))
}
