//! `show`: any view of a program, in any format.

use super::input::ProgramArgs;
use super::options::{Choice, Options};
use super::output::{Exit, print};
use crate::locale::message;
use crate::render::block::{self, Block};
use crate::render::{Format, VIEWS, assets, html};
use crate::view::settings::Spec;

/// Show a view of a program, as a book would
#[derive(clap::Args)]
#[command(after_help = help())]
pub(super) struct Args {
    /// The view, or several with commas between them
    view: String,
    #[command(flatten)]
    program: ProgramArgs,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Leave out the HTML page or LaTeX document around the figure
    #[arg(long)]
    fragment: bool,
    #[command(flatten)]
    options: Options<Showing>,
}

struct Showing;

impl Choice for Showing {
    fn specs() -> Vec<Spec> {
        block::options().into_iter().filter(|spec| spec.name != "show").collect()
    }
}

fn help() -> String {
    let views: String =
        VIEWS.iter().map(|view| format!("  {:9} {}\n", view.name, (view.summary)())).collect();
    format!(
        "Views:\n{views}\nExamples:
  mdbook-semantics show diff scope.calcf --with dynamic,static
  mdbook-semantics show env scope.calcf --format svg > scope.svg
  mdbook-semantics show type --lang calcf -e 'fun f -> f(1) + 1' --format latex
  mdbook-semantics show rules --lang akat --rules exam"
    )
}

pub(super) fn run(mut args: Args) -> Result<(), Exit> {
    // Some views are about a language, not a program.
    if args.program.file.is_none() && args.program.lang.is_some() {
        args.program.expression.get_or_insert_default();
    }
    let input = args.program.read(false)?;
    let mut settings = args.options.0;
    settings.set("show", &args.view);
    let block = Block::new(input.language, input.source.clone(), settings);
    let block = block.map_err(|faults| input.reject(faults, false))?;
    print(&match (args.format, args.fragment) {
        (Format::Html, false) => {
            let body = format!("{}\n<script>{}</script>", block.html("sem"), assets::script());
            html::page(
                &message!(cli_page_title, view = &args.view, path = &input.name).to_string(),
                "",
                &body,
            )
        }
        (Format::Html, true) => block.html("sem") + "\n",
        (Format::Latex, true) => block.latex(),
        (format, _) => block.write(format, "sem").map_err(|fault| input.reject(fault, false))?,
    })
}
