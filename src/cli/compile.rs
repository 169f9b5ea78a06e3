//! `compile`: a program as one `.il` file.

use std::path::{Path, PathBuf};

use super::input::ProgramArgs;
use super::options::{Choice, Options};
use super::output::{Exit, print};
use crate::cil::compile_bare;
use crate::locale::{Prose, message};
use crate::source::Language;
use crate::view::settings::Spec;
use crate::view::{Faults, Request, cil};

/// Compile a program to CIL: one self-contained file, for `run` or for Mono's `ilasm`
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics compile sort.blaise -o sort.il && mdbook-semantics run sort.il
  mdbook-semantics compile --lang calcf -e 'decl x = 2 in x * y' --given y=10
  ilasm sort.il && mono sort.exe")]
pub(super) struct Args {
    #[command(flatten)]
    program: ProgramArgs,
    /// Write the listing to this file, in place of standard output
    #[arg(short, long, value_name = "OUT.il")]
    output: Option<PathBuf>,
    /// Write only the instructions of an expression, with the given names as its first locals
    #[arg(long)]
    bare: bool,
    #[command(flatten)]
    options: Options<Compiling>,
}

struct Compiling;

impl Choice for Compiling {
    fn specs() -> Vec<Spec> {
        let given = Request::OPTIONS.iter().filter(|spec| spec.name == "given");
        given.copied().chain([cil::NO_OPTIMIZE]).collect()
    }
}

pub(super) fn run(args: Args) -> Result<(), Exit> {
    let input = args.program.read(false)?;
    if input.language.authored().is_some() {
        return Err(Exit::usage(message!(
            defined_needs_built_in,
            name = "compile",
            language = input.language
        )));
    }
    let output = args.output.filter(|path| path != Path::new("-"));
    if !compiles(input.language) {
        let compiled = Language::ALL.into_iter().filter(|&language| compiles(language));
        let compiled = Prose::all_of(compiled.map(Prose::plain));
        return Err(Exit::usage(message!(cli_cannot_compile, compiled, language = input.language)));
    }
    if let (Some(source), Some(output)) = (&args.program.file, &output)
        && source
            .canonicalize()
            .is_ok_and(|source| output.canonicalize().is_ok_and(|o| o == source))
    {
        return Err(Exit::usage(message!(cli_output_is_input, path = &input.name)));
    }
    let request = input.request(args.options.0)?;
    if args.bare && !input.language.is_expression() {
        return Err(Exit::usage(message!(cli_bare_needs_expression)));
    }
    let text = listing(&request, args.bare).map_err(|faults| input.reject(faults, false))?;
    match output {
        Some(path) => std::fs::write(&path, text)
            .map_err(|cause| Exit::usage(message!(file_cannot_write, path = &*path, cause))),
        None => print(&text),
    }
}

fn compiles(language: Language) -> bool {
    language != Language::Cil && cil::applies_to(language)
}

fn listing(request: &Request, bare: bool) -> Result<String, Faults> {
    if bare {
        return Ok(compile_bare(request.expression()?, &request.setup.given)?);
    }
    Ok(cil::assembly(request, cil::optimization(request)?)?.to_string())
}
