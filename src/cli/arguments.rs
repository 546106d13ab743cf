//! The verbs and their arguments. Their help is in the translation files, under `help-…`.

use std::path::PathBuf;
use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, Args, Command, CommandFactory, FromArgMatches, Parser, Subcommand};
use strum::VariantArray;

use super::appraise::{AnswerArguments, AppraiseArguments, PrintArguments};
use super::arrange::{MoveArguments, NodesArguments, SplitArguments};
use crate::actions::intake::add::Arrangement;
use crate::model::{Algorithm, Format, Kind};
use crate::words::Words;

#[derive(Parser)]
#[command(name = "konvolut", version, args_conflicts_with_subcommands = true, max_term_width = 100)]
pub struct Arguments {
    #[arg(value_name = "PROJECT|PACKAGE")]
    pub open: Option<PathBuf>,
    #[command(subcommand)]
    pub verb: Option<Verb>,
}

#[derive(Subcommand)]
pub enum Verb {
    New(NewArguments),
    Add(AddArguments),
    List(ListArguments),
    #[command(override_usage = "konvolut set <PROJECT> (<NODE> | --kind <KIND>) <KEY=VALUE>...")]
    Set(SetArguments),
    Move(MoveArguments),
    Delete(NodesArguments),
    Merge(NodesArguments),
    Split(SplitArguments),
    Appraise(AppraiseArguments),
    Answer(AnswerArguments),
    Print(PrintArguments),
    Undo {
        project: PathBuf,
    },
    Redo {
        project: PathBuf,
    },
    Check(CheckArguments),
    Export(ExportArguments),
    Import(ImportArguments),
    Report(ReportArguments),
    Compare(CompareArguments),
    Sign(SignArguments),
    Acknowledge(AcknowledgeArguments),
    Sample(SampleArguments),
    Sheet {
        #[command(subcommand)]
        verb: SheetVerb,
    },
    Settle(SettleArguments),
    ReadingRoom(ReadingRoomArguments),
    View(ViewArguments),
    Identify(IdentifyArguments),
    Reidentify(ReidentifyArguments),
    Override(OverrideArguments),
    Verify(VerifyArguments),
    Relink {
        project: PathBuf,
        folder: PathBuf,
    },
    Examine(ExamineArguments),
    Profile {
        #[command(subcommand)]
        verb: ProfileVerb,
    },
    Licenses,
}

#[derive(Args)]
pub struct NewArguments {
    pub project: PathBuf,
    #[arg(long, value_name = "ID|FILE")]
    pub profile: Vec<PathBuf>,
}

#[derive(Args)]
pub struct AddArguments {
    pub project: PathBuf,
    #[arg(required = true)]
    pub folder: Vec<PathBuf>,
    #[arg(long, value_name = "NODE")]
    pub into: Option<String>,
    #[arg(long = "as", value_parser = one_of::<Arrangement>())]
    pub arrangement: Option<Arrangement>,
    #[arg(long)]
    pub skip_system_files: bool,
    #[arg(long)]
    pub accept_changes: bool,
    #[arg(long, value_name = "FILE")]
    pub checksums: Vec<PathBuf>,
    #[arg(long, value_name = "DIR")]
    pub signatures: Option<PathBuf>,
}

#[derive(Args)]
pub struct ListArguments {
    #[arg(value_name = "PROJECT|PACKAGE")]
    pub subject: PathBuf,
    #[arg(long, value_parser = one_of::<Kind>())]
    pub kind: Option<Kind>,
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub search: Option<String>,
    #[arg(long, requires = "search")]
    pub in_files: bool,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct SetArguments {
    pub project: PathBuf,
    #[arg(long, value_parser = one_of::<Kind>())]
    pub kind: Option<Kind>,
    #[arg(required = true, value_name = "KEY=VALUE")]
    pub assignments: Vec<String>,
}

#[derive(Args)]
pub struct CheckArguments {
    #[arg(value_name = "PROJECT|PACKAGE")]
    pub subject: PathBuf,
    #[arg(long, value_parser = one_of::<Format>())]
    pub format: Option<Format>,
    #[arg(long, value_name = "DIR")]
    pub schemas: Option<PathBuf>,
    #[arg(long)]
    pub quick: bool,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct ExportArguments {
    pub project: PathBuf,
    pub out: PathBuf,
    #[arg(long, value_parser = one_of::<Format>())]
    pub format: Format,
    #[arg(long)]
    pub zip: bool,
    #[arg(long, value_name = "DIR")]
    pub schemas: Option<PathBuf>,
}

#[derive(Args)]
pub struct ReadingRoomArguments {
    pub project: PathBuf,
    pub out: PathBuf,
    #[arg(long, value_name = "DATE")]
    pub on: Option<String>,
    #[arg(long, value_name = "NODE")]
    pub only: Vec<String>,
    #[arg(long)]
    pub only_stated: bool,
    #[arg(long)]
    pub list_closed: bool,
    #[arg(long, value_name = "NODE", requires = "purpose")]
    pub release: Option<String>,
    #[arg(long, value_name = "TEXT", requires = "release")]
    pub purpose: Option<String>,
    #[arg(long)]
    pub allow_saving: bool,
    #[arg(long)]
    pub with_program: bool,
    #[arg(long)]
    pub preview: bool,
}

#[derive(Args)]
pub struct ViewArguments {
    #[arg(value_name = "PROJECT|PACKAGE|FOLDER")]
    pub subject: PathBuf,
    #[arg(long)]
    pub kiosk: bool,
    #[arg(long, value_name = "SECONDS", requires = "kiosk", value_parser = clap::value_parser!(u32).range(1..))]
    pub idle: Option<u32>,
}

#[derive(Args)]
pub struct ImportArguments {
    pub project: PathBuf,
    pub package: PathBuf,
    #[arg(long, value_name = "NODE")]
    pub into: Option<String>,
    #[arg(long, value_name = "DIR")]
    pub schemas: Option<PathBuf>,
}

#[derive(Args)]
pub struct ReportArguments {
    #[arg(value_name = "PROJECT|PACKAGE")]
    pub subject: PathBuf,
    #[arg(value_name = "OUT.html")]
    pub out: PathBuf,
    #[arg(long, value_parser = one_of::<Format>())]
    pub format: Option<Format>,
    #[arg(long, value_name = "DIR")]
    pub schemas: Option<PathBuf>,
    #[arg(long, conflicts_with = "reject")]
    pub accept: bool,
    #[arg(long, requires = "note")]
    pub reject: bool,
    #[arg(long, value_name = "TEXT")]
    pub note: Option<String>,
}

#[derive(Args)]
pub struct AcknowledgeArguments {
    pub project: PathBuf,
    #[arg(long, value_name = "CODE")]
    pub code: Vec<String>,
    #[arg(long, value_name = "TEXT")]
    pub note: Option<String>,
}

#[derive(Args)]
pub struct CompareArguments {
    pub delivery: PathBuf,
    pub result: PathBuf,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct SignArguments {
    pub project: PathBuf,
    #[arg(required = true)]
    pub node: Vec<String>,
    #[arg(long, required_unless_present = "reject", conflicts_with = "reject")]
    pub accept: bool,
    #[arg(long, requires = "note")]
    pub reject: bool,
    #[arg(long, value_name = "TEXT")]
    pub note: Option<String>,
}

#[derive(Args)]
pub struct SettleArguments {
    pub project: PathBuf,
    #[arg(required = true)]
    pub node: Vec<String>,
    #[arg(long, required_unless_present = "until", conflicts_with = "until")]
    pub open: bool,
    #[arg(long, value_name = "DATE")]
    pub until: Option<String>,
    #[arg(long, value_name = "TEXT")]
    pub reason: String,
}

#[derive(Args)]
pub struct SampleArguments {
    #[arg(value_name = "PROJECT|PACKAGE")]
    pub subject: PathBuf,
    #[arg(long, default_value_t = 10)]
    pub size: usize,
    #[arg(long, value_parser = one_of::<Kind>(), default_value = "file")]
    pub kind: Kind,
    #[arg(long, value_name = "TEXT")]
    pub seed: Option<String>,
}

#[derive(Args)]
pub struct IdentifyArguments {
    #[arg(required = true)]
    pub path: Vec<PathBuf>,
    #[arg(long, value_name = "DIR")]
    pub signatures: Option<PathBuf>,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct ReidentifyArguments {
    pub project: PathBuf,
    pub node: Vec<String>,
    #[arg(long, value_name = "DIR")]
    pub signatures: Option<PathBuf>,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct OverrideArguments {
    pub project: PathBuf,
    pub node: String,
    pub puid: Option<String>,
    #[arg(long, value_name = "TEXT")]
    pub reason: Option<String>,
}

#[derive(Args, Default)]
pub struct VerifyArguments {
    pub project: PathBuf,
    pub node: Vec<String>,
    #[arg(long, value_parser = one_of::<Algorithm>(), value_delimiter = ',')]
    pub algorithm: Vec<Algorithm>,
    #[arg(long, value_name = "FILE")]
    pub checksums: Vec<PathBuf>,
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct ExamineArguments {
    pub project: PathBuf,
    #[arg(long)]
    pub again: bool,
}

#[derive(Subcommand)]
pub enum SheetVerb {
    Export { project: PathBuf, file: PathBuf },
    Import(SheetImportArguments),
}

#[derive(Args)]
pub struct SheetImportArguments {
    pub project: PathBuf,
    pub file: PathBuf,
    #[arg(long, value_name = "COLUMN=KEY")]
    pub map: Vec<String>,
    #[arg(long)]
    pub create: bool,
    #[arg(long, value_name = "NODE")]
    pub into: Option<String>,
    #[arg(long)]
    pub preview: bool,
    #[arg(long, value_name = "ROW=NODE")]
    pub pair: Vec<String>,
    #[arg(long)]
    pub merge: bool,
}

#[derive(Subcommand)]
pub enum ProfileVerb {
    List,
    Show {
        #[arg(value_name = "ID|FILE")]
        profile: PathBuf,
        #[arg(long)]
        json: bool,
    },
    Check {
        file: PathBuf,
    },
}

impl Arguments {
    /// Ends the program, with status 2, on a wrong call.
    pub fn parse_in(words: &Words) -> Self {
        Self::from_arg_matches(&worded(Self::command(), "help", words).get_matches())
            .unwrap_or_else(|error| error.exit())
    }
}

/// An argument's help is `help-<verb>-<argument>`, or `help-any-<argument>` where verbs share it.
fn worded(command: Command, id: &str, words: &Words) -> Command {
    let mut order = 0;
    let examples = format!("{id}-more");
    let command = if words.has(&examples) { command.after_help(words.get(&examples)) } else { command };
    command
        .disable_help_flag(true)
        .arg(Arg::new("help").short('h').long("help").action(ArgAction::Help))
        .about(words.get(id))
        .help_template(format!("{{about}}\n\n{}: {{usage}}\n\n{{all-args}}{{after-help}}", words.get("help-usage")))
        .subcommand_help_heading(words.get("help-commands"))
        .disable_help_subcommand(id != "help")
        .mut_args(|argument| {
            let name = argument.get_id().as_str().replace('_', "-");
            let own = format!("{id}-{name}");
            let heading = words.get(if argument.is_positional() { "help-arguments" } else { "help-options" });
            order += 1;
            argument.display_order(order).help_heading(heading).help(words.get(&if words.has(&own) {
                own
            } else {
                format!("help-any-{name}")
            }))
        })
        .mut_subcommands(|verb| {
            let id = format!("{id}-{}", verb.get_name());
            worded(verb, &id, words)
        })
}

fn one_of<T>() -> impl TypedValueParser<Value = T>
where
    T: VariantArray + FromStr<Err = strum::ParseError> + Into<&'static str> + Copy + Send + Sync,
{
    PossibleValuesParser::new(T::VARIANTS.iter().map(|variant| (*variant).into())).try_map(|name| name.parse::<T>())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Language;

    #[test]
    fn every_verb_and_argument_has_help() {
        fn check(command: &Command) {
            let helps = command.get_arguments().map(|argument| argument.get_help()).chain([command.get_about()]);
            for help in helps {
                assert!(!help.unwrap().to_string().starts_with("help"), "{help:?}");
            }
            command.get_subcommands().for_each(check);
        }
        check(&worded(Arguments::command(), "help", &Words::new(Language::En)));
    }
}
