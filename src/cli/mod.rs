//! The command line. Each command has a file, with its arguments and its `run`.

mod audit;
mod build;
mod catalogue;
mod check;
mod compile;
mod exam;
mod grade;
mod input;
mod key;
mod options;
mod output;
mod plain;
mod preprocess;
mod run;
mod search;
mod serve;
mod setup;
mod show;
mod typing;

use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::book::setup::BookFiles;
use crate::files;
use crate::locale::{Catalogue, Locale, Message, message};
use crate::source::limits::STACK_BYTES;
use output::Exit;

/// Runs a chapter's code blocks under several semantics and shows where they part.
///
/// With no command it is the mdBook preprocessor, [preprocessor.semantics].
#[derive(Parser)]
#[command(name = "mdbook-semantics", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    /// The language of messages, such as pt or pt-BR [default: the book's or the exam's, or else en]
    #[arg(long, global = true, value_name = "TAG", value_parser = parse_locale)]
    locale: Option<Locale>,
}

fn parse_locale(tag: &str) -> Result<Locale, Box<dyn std::error::Error + Send + Sync>> {
    tag.parse().map_err(|message: Message| message.to_string().into())
}

const EXAMPLES: &str = "Examples:
  mdbook-semantics init notes && mdbook-semantics build notes
  mdbook-semantics run scope.calcf --with dynamic,static
  mdbook-semantics show steps --lang calcf -e '(fun a -> a * a)(1 + 2)'

Exit status: 0 done; 1 a fault in the program, book or answer; 2 a wrong call or an unreadable file.";

#[derive(Subcommand)]
enum Command {
    Init(setup::InitArgs),
    Install(setup::InstallArgs),
    Build(build::Args),
    Serve(serve::Args),
    Run(run::Args),
    Type(typing::Args),
    Show(show::Args),
    Search(search::Args),
    Compile(compile::Args),
    Check(check::Args),
    Exam(exam::Args),
    Key(key::Args),
    Grade(grade::Args),
    Audit(audit::Args),
    Catalogue(catalogue::Args),
    /// Print a script that completes commands and flags in a shell
    #[command(
        after_help = "Example:\n  mdbook-semantics completions bash > ~/.local/share/bash-completion/completions/mdbook-semantics"
    )]
    Completions {
        shell: clap_complete::Shell,
    },
    /// Tell mdBook that a renderer is supported; all are but xgettext
    Supports {
        renderer: String,
    },
}

/// Runs the `mdbook-semantics` command with this process's arguments. It has no course for
/// `init --course` to copy: that is part of the program, not of the library.
pub fn main() -> ExitCode {
    main_with_course(&[])
}

/// As [`main`], with the path and contents of each file of the course.
#[doc(hidden)]
pub fn main_with_course(course: &'static [(&'static str, &'static [u8])]) -> ExitCode {
    let Cli { command, locale } = Cli::parse();
    let catalogue = Catalogue::shipped(locale.clone().unwrap_or_default(), Vec::new());
    let work = move || {
        catalogue.enter(|| match command {
            Some(command) => dispatch(command, locale, course),
            None => preprocess::run(locale, || Cli::command().render_help().ansi().to_string()),
        })
    };
    let ended = match std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(error) => Err(Exit::usage(message!(cli_cannot_start, cause = error))),
    };
    ended.map_or_else(Exit::report, |()| ExitCode::SUCCESS)
}

fn dispatch(command: Command, locale: Option<Locale>, course: &BookFiles) -> Result<(), Exit> {
    match command {
        Command::Init(args) => setup::init(args, course),
        Command::Install(args) => setup::install(args),
        Command::Build(args) => build::run(args),
        Command::Serve(args) => serve::run(args),
        Command::Run(args) => here(locale)?.enter(|| run::run(args)),
        Command::Type(args) => here(locale)?.enter(|| typing::run(args)),
        Command::Show(args) => here(locale)?.enter(|| show::run(args)),
        Command::Search(args) => here(locale)?.enter(|| search::run(args)),
        Command::Compile(args) => here(locale)?.enter(|| compile::run(args)),
        Command::Check(args) => check::run(args),
        Command::Exam(args) => exam::run(args),
        Command::Key(args) => key::run(args),
        Command::Grade(args) => grade::run(args),
        Command::Audit(args) => audit::run(args),
        Command::Catalogue(args) => catalogue::run(args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "mdbook-semantics", &mut script);
            output::print(&String::from_utf8_lossy(&script))
        }
        Command::Supports { renderer } => preprocess::supports(&renderer),
    }
}

/// The catalogue of a command that has no book or exam. With `--locale`, a teacher's files in the
/// current folder count.
fn here(locale: Option<Locale>) -> Result<Catalogue, Exit> {
    match locale {
        Some(locale) => Ok(files::catalogue(locale, Path::new(""))?),
        None => Ok(Catalogue::english()),
    }
}
