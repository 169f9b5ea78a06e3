//! The command line. Each command has a file, with its arguments and its `run`.

mod compile;
mod input;
mod options;
mod output;
mod plain;
mod run;
mod search;
mod show;
mod typing;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use output::Exit;

/// The parsers of nested types and routines recurse, up to the nesting limit.
const STACK_BYTES: usize = 64 << 20;

/// Runs a chapter's code blocks under several semantics and shows where they part.
///
/// With no command it is the mdBook preprocessor, [preprocessor.semantics].
#[derive(Parser)]
#[command(name = "mdbook-semantics", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const EXAMPLES: &str = "Examples:
  mdbook-semantics init notes && mdbook-semantics build notes
  mdbook-semantics run scope.calcf --with dynamic,static
  mdbook-semantics show steps --lang calcf -e '(fun a -> a * a)(1 + 2)'

Exit status: 0 done; 1 a fault in the program, book or answer; 2 a wrong call or an unreadable file.";

#[derive(Subcommand)]
enum Command {
    Run(run::Args),
    Type(typing::Args),
    Show(show::Args),
    Search(search::Args),
    Compile(compile::Args),
}

/// Runs the `mdbook-semantics` command with this process's arguments.
pub fn main() -> ExitCode {
    let command = Cli::parse().command;
    let work = move || match command {
        Command::Run(args) => run::run(args),
        Command::Type(args) => typing::run(args),
        Command::Show(args) => show::run(args),
        Command::Search(args) => search::run(args),
        Command::Compile(args) => compile::run(args),
    };
    let ended = match std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(error) => Err(Exit::usage(format!("cannot start: {error}"))),
    };
    ended.map_or_else(Exit::report, |()| ExitCode::SUCCESS)
}
