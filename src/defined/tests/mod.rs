mod mistakes;
mod mutants;
mod reading;
mod running;
mod searching;

use super::{Definition, Mistake, Program};
use crate::source::Source;
use crate::source::limits::DEFAULT_STEPS;

const LANGUAGES: [(&str, &str); 7] = [
    ("tally", include_str!("../../../tests/languages/tally.sem")),
    ("lists", include_str!("../../../tests/languages/lists.sem")),
    ("church", include_str!("../../../tests/languages/church.sem")),
    ("krivine", include_str!("../../../tests/languages/krivine.sem")),
    ("loops", include_str!("../../../tests/languages/loops.sem")),
    ("boxes", include_str!("../../../tests/languages/boxes.sem")),
    ("records", include_str!("../../../tests/languages/records.sem")),
];

fn text_of(name: &str) -> Option<String> {
    LANGUAGES.iter().find(|(known, _)| *known == name).map(|(_, text)| text.to_string())
}

fn try_define(text: &str) -> Result<Definition, Vec<Mistake>> {
    Definition::read("test", text, &text_of)
}

fn define(text: &str) -> Definition {
    try_define(text).unwrap_or_else(|mistakes| {
        let shown = mistakes
            .iter()
            .map(|one| one.diagnostic.render(&one.source(), Some(&one.file.name), false));
        panic!("{}", shown.collect::<Vec<_>>().join("\n"))
    })
}

fn language(name: &str) -> Definition {
    define(&text_of(name).unwrap())
}

fn program<'d>(definition: &'d Definition, text: &str) -> Program<'d> {
    let source = Source::new(text);
    definition
        .parse(&source)
        .unwrap_or_else(|fault| panic!("{}", fault.render(&source, None, false)))
}

/// The value or the type, or else `stuck` or `limit`.
fn outcome(definition: &Definition, system: &str, text: &str) -> String {
    program(definition, text)
        .run(definition.system(system).unwrap(), DEFAULT_STEPS)
        .run
        .outcome
        .to_string()
}
