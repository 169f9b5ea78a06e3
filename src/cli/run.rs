//! `run`: a comparison, or a plain program.

use std::io::IsTerminal;

use serde_json::{Value, json};

use super::input::ProgramArgs;
use super::options::{Choice, Options};
use super::output::{Exit, print, print_json};
use super::plain;
use crate::files;
use crate::program::{Execution, all_agree};
use crate::render::block::Block;
use crate::render::compare;
use crate::run::Outcome;
use crate::source::Source;
use crate::view::Request;
use crate::view::defined::require_semantics;
use crate::view::settings::Spec;

/// Run a program: an expression under several semantics, O-Blaise or CIL as a plain program
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics run scope.calcf
  mdbook-semantics run --lang calcf -e 'y + 1' --given y=10 --with static,cil --json
  mdbook-semantics run sort.blaise < numbers.txt
  mdbook-semantics run scope.blaise --with static,dynamic")]
pub(super) struct Args {
    #[command(flatten)]
    program: ProgramArgs,
    #[command(flatten)]
    options: Options<Running>,
    /// Print a result for each semantics as JSON
    #[arg(long)]
    json: bool,
}

struct Running;

impl Choice for Running {
    fn specs() -> Vec<Spec> {
        let shared = Request::OPTIONS.iter().filter(|spec| spec.name != "rules");
        shared.chain(compare::VIEW.options).copied().collect()
    }
}

pub(super) fn run(args: Args) -> Result<(), Exit> {
    let input = args.program.read(args.json)?;
    let mut request = input.request(args.options.0)?;
    request.program().map_err(|faults| input.reject(faults, args.json))?;
    let semantics = request.semantics();
    if let Some(definition) = input.language.definition() {
        require_semantics(definition).map_err(|fault| input.reject(fault, args.json))?;
    } else if !input.language.is_expression() {
        if let (&[only], false) = (&semantics[..], args.json) {
            let program = request.program().map_err(|faults| input.reject(faults, false))?;
            return plain::run(program, only, &request, &input.name);
        }
        // Each run reads the same input, so it is all read first.
        if request.settings.get("input").is_none()
            && input.reads()
            && !std::io::stdin().is_terminal()
        {
            let text = files::read_standard_input(files::DATA_BYTES).map_err(Exit::usage)?;
            request.setup.input = Source::new(&text).text().to_owned();
            request.settings.set("input", &request.setup.input);
        }
    }
    if !args.json {
        request.settings.set("show", compare::VIEW.name);
        let block = Block::new(input.language, input.source.clone(), request.settings);
        return print(&block.map_err(|faults| input.reject(faults, false))?.text());
    }
    let program = request.program().map_err(|faults| input.reject(faults, true))?;
    let executions: Vec<_> =
        semantics.iter().map(|&s| program.execute(s, &request.setup)).collect();
    let results: Vec<_> =
        executions.iter().map(|execution| result(execution, &input.source)).collect();
    print_json(&json!({"agree": all_agree(&executions), "results": results}))
}

fn result(execution: &Execution, source: &Source) -> Value {
    let outcome = &execution.run.outcome;
    let mut result =
        json!({"semantics": execution.semantics.to_string(), "outcome": outcome.name()});
    match outcome {
        Outcome::Value(value) => result["value"] = json!(value),
        Outcome::Error(failure) => result["error"] = json!(failure.kind.name()),
        _ => {}
    }
    if let Some(message) = outcome.message() {
        result["message"] = json!(message);
    }
    if let Some(at) = outcome.failure().map(|failure| source.position(failure.span)) {
        (result["line"], result["column"]) = (json!(at.line), json!(at.column));
    }
    if let Some(output) = &execution.output {
        result["output"] = json!(output);
    }
    if execution.run.status != 0 {
        result["status"] = json!(execution.run.status);
    }
    if execution.run.wrapped {
        result["wrapped"] = json!(true);
    }
    result
}
