//! `search`: the smallest counterexample, or random programs.

use serde_json::json;

use super::input::{Input, Lang};
use super::options::{Choice, Options};
use super::output::{Exit, print, print_json};
use crate::defined;
use crate::expr::types::Rules;
use crate::locale::message;
use crate::render::block::Block;
use crate::search::{self, Recipe, Style};
use crate::source::{Language, Source};
use crate::view::defined::require_semantics;
use crate::view::settings::Spec;
use crate::view::{self, Request};

/// Find the smallest program on which semantics differ, or on which a type system is wrong
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics search --with dynamic,static --values
  mdbook-semantics search --with naive,subst
  mdbook-semantics search --lang akat --rules exam --find unsound --without '*'
  mdbook-semantics search --lang akat --find incomplete --json
  mdbook-semantics search --lang obj --sample 5 --style lesson --size 20")]
pub(super) struct Args {
    /// The language: calcf, calci, fun, aka, akat, obj, or a definition such as lam.sem [default: akat with --rules sound or exam, or else calcf]
    #[arg(long)]
    lang: Option<Lang>,
    #[command(flatten)]
    options: Options<Searching>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// Print N random programs, one to a line, in place of searching
    #[arg(long, value_name = "N", conflicts_with = "json")]
    sample: Option<u64>,
    /// The kind of random program
    #[arg(long, value_enum, default_value = "typed", requires = "sample")]
    style: Style,
    /// About how many nodes a random program has
    #[arg(long, value_name = "N", default_value_t = 20, requires = "sample")]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=search::MOST_NODES as u64))]
    size: u64,
    /// The seed of the first random program; each later one takes the next
    #[arg(long, value_name = "N", default_value_t = 0, requires = "sample")]
    seed: u64,
}

struct Searching;

impl Choice for Searching {
    fn specs() -> Vec<Spec> {
        let wanted = |spec: &&Spec| matches!(spec.name, "with" | "rules" | "given");
        Request::OPTIONS.iter().filter(wanted).chain(view::search::OPTIONS).copied().collect()
    }
}

pub(super) fn run(args: Args) -> Result<(), Exit> {
    let mut settings = args.options.0;
    let usual = match settings.get("rules").and_then(|name| name.parse().ok()) {
        Some(Rules::Sound | Rules::Exam) => Language::Akat,
        Some(Rules::Simple | Rules::Poly) | None => Language::Calcf,
    };
    let language = args.lang.map_or(Ok(usual), |lang| lang.load(args.json))?;
    let input = Input { language, source: Source::new(""), name: String::new() };
    let request = input.request(settings.clone())?;
    if let (Some(count), Some(definition)) = (args.sample, language.definition()) {
        require_semantics(definition).map_err(|fault| input.reject(fault, false))?;
        let (typing, seeds) = (
            definition.typing(request.setup.typing).ok(),
            (0..count).map(|index| args.seed.wrapping_add(index)),
        );
        let semantics = request.semantics().first().and_then(|&first| definition.system_of(first));
        let promise = match args.style {
            Style::Typed => typing.or(semantics),
            Style::Lesson => semantics,
            Style::Arbitrary => None,
        };
        let mut programs = seeds
            .map(|seed| defined::search::sample(definition, promise, args.size as usize, seed));
        return programs.try_for_each(|program| match program {
            Some(program) => print(&format!("{}\n", program.source.text())),
            None => Err(Exit::usage(message!(defined_no_sample))),
        });
    }
    let query = view::search::query(&request).map_err(|fault| input.reject(fault, false))?;
    if let Some(count) = args.sample {
        let recipe = Recipe::new(language, args.style, args.size as usize);
        let recipe = Recipe { given: query.given, rules: query.rules, ..recipe };
        return (0..count).try_for_each(|index| {
            let program = search::generate(&recipe, args.seed.wrapping_add(index));
            print(&(program.source.text().replace('\n', " ") + "\n"))
        });
    }
    if !args.json {
        settings.set("show", "search");
        let block = Block::new(language, input.source.clone(), settings);
        return print(&block.map_err(|faults| input.reject(faults, false))?.text());
    }
    let report = search::search(&query);
    let mut answer = json!({"found": report.witness.is_some(), "tried": report.tried, "exhausted": report.exhausted});
    if let Some(search::Witness { program, setup, size, loss }) = &report.witness {
        answer["program"] = json!(program.source.text());
        answer["given"] = json!(setup.given.to_string());
        answer["size"] = json!(size);
        if let Some(loss) = loss {
            answer["loss"] = json!(loss);
        }
        answer["type"] = json!(program.type_of(setup).ok());
        let results = query.semantics.iter().map(|&semantics| {
            json!({"semantics": semantics.to_string(), "result": program.execute(semantics, setup).result()})
        });
        answer["results"] = results.collect();
    }
    print_json(&answer)
}
