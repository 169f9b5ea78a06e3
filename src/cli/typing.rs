//! `type`: a program's type, or why it has none.

use serde_json::json;

use super::input::ProgramArgs;
use super::options::{Choice, Options};
use super::output::{Exit, print, print_json};
use crate::locale::message;
use crate::source::Language;
use crate::view::Request;
use crate::view::settings::Spec;

/// Print a program's type; `show type` prints its derivation
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics type twice.calcf
  mdbook-semantics type --lang akat -e '1 / (1 / 2)' --rules exam
  mdbook-semantics type --lang calcf -e 'fun x -> x + y' --given y=10 --json")]
pub(super) struct Args {
    #[command(flatten)]
    program: ProgramArgs,
    #[command(flatten)]
    options: Options<Typing>,
    /// Print the type, or the error, as JSON
    #[arg(long)]
    json: bool,
}

struct Typing;

impl Choice for Typing {
    fn specs() -> Vec<Spec> {
        let wanted = |spec: &&Spec| matches!(spec.name, "rules" | "given" | "steps");
        Request::OPTIONS.iter().filter(wanted).copied().collect()
    }
}

pub(super) fn run(args: Args) -> Result<(), Exit> {
    let input = args.program.read(args.json)?;
    if input.language == Language::Cil {
        return Err(Exit::usage(message!(cli_cil_has_no_types)));
    }
    let request = input.request(args.options.0)?;
    let program = request.program().map_err(|faults| input.reject(faults, args.json))?;
    let ty = program.type_of(&request.setup).map_err(|fault| input.reject(fault, args.json))?;
    if args.json { print_json(&json!({"type": ty})) } else { print(&format!("{ty}\n")) }
}
