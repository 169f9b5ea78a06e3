//! `compile`: a program as one `.il` file.

use std::path::{Path, PathBuf};

use super::input::ProgramArgs;
use super::options::{Choice, Options};
use super::output::{Exit, print};
use crate::cil::compile_bare;
use crate::source::Language;
use crate::view::settings::Spec;
use crate::view::{Faults, Request, cil};

/// Compile a program to CIL: one self-contained file, for `run` or for Mono's `ilasm`
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics compile sort.blaise -o sort.il && mdbook-semantics run sort.il
  mdbook-semantics compile --lang calcf -e 'decl x = 2 in x * y' --given y=10
  ilasm sort.il && mono sort.exe")]
pub struct Args {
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

pub fn run(args: Args) -> Result<(), Exit> {
    let input = args.program.read()?;
    let output = args.output.filter(|path| path != Path::new("-"));
    if input.language == Language::Cil || !cil::applies_to(input.language) {
        let message = "compiles calcf, fun, aka, akat and blaise";
        return Err(Exit::usage(format!("`compile` {message}, not {}", input.language)));
    }
    if let (Some(source), Some(output)) = (&args.program.file, &output)
        && source
            .canonicalize()
            .is_ok_and(|source| output.canonicalize().is_ok_and(|o| o == source))
    {
        return Err(Exit::usage(format!("`-o` would overwrite {}; name another file", input.name)));
    }
    let request = input.request(args.options.0)?;
    if args.bare && !input.language.is_expression() {
        return Err(Exit::usage("`--bare` is for an expression; leave it out"));
    }
    let text = listing(&request, args.bare).map_err(|faults| input.reject(faults, false))?;
    match output {
        Some(path) => std::fs::write(&path, text)
            .map_err(|error| Exit::usage(format!("cannot write {}: {error}", path.display()))),
        None => print(&text),
    }
}

fn listing(request: &Request, bare: bool) -> Result<String, Faults> {
    Ok(match bare {
        true => compile_bare(request.expression()?, &request.setup.given)?,
        false => cil::assembly(request, cil::optimization(request)?)?.to_string(),
    })
}
