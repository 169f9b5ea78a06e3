//! Every rule of the test languages, changed in each of several ways, against the search.

use super::searching::search;
use super::*;
use crate::defined::search::Goal;

/// Words that a slip may put for one another.
const SWAPS: [[&str; 2]; 5] =
    [["Num", "Truth"], ["true", "false"], ["Int", "Top"], ["left", "right"], ["+", "-"]];

/// The rule with one premise left out, one metavariable put for its sibling, or one word swapped.
fn mutants(rule: &str) -> Vec<String> {
    let lines: Vec<&str> = rule.lines().filter(|line| !line.starts_with("//")).collect();
    let bar = lines.iter().position(|line| line.starts_with("---")).unwrap();
    let with = |at: usize, line: Option<String>| {
        let mut lines: Vec<String> = lines.iter().map(|line| line.to_string()).collect();
        lines[bar] += " for mutant";
        lines.splice(at..=at, line);
        lines.join("\n")
    };
    let words = |line: &'_ str| -> Vec<String> {
        let characters: Vec<char> = line.chars().collect();
        characters
            .chunk_by(|a, b| a.is_alphanumeric() && b.is_alphanumeric())
            .map(String::from_iter)
            .collect()
    };
    let stem = |word: &str| word.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let mut all: Vec<String> = lines
        .iter()
        .enumerate()
        .filter(|(at, _)| *at != bar)
        .flat_map(|(_, line)| words(line))
        .collect();
    all.sort();
    all.dedup();
    let mut mutants: Vec<String> = (0..bar).map(|premise| with(premise, None)).collect();
    for (at, line) in lines.iter().enumerate().filter(|(at, _)| *at != bar) {
        for (place, word) in words(line).iter().enumerate() {
            let siblings = all.iter().filter(|other| {
                *other != word && stem(other) == stem(word) && !stem(word).is_empty()
            });
            let swapped = SWAPS
                .iter()
                .filter_map(|pair| Some(pair[1 - pair.iter().position(|one| one == word)?]));
            for other in siblings.map(String::as_str).chain(swapped) {
                let mut changed = words(line);
                changed[place] = other.to_owned();
                mutants.push(with(at, Some(changed.concat())));
            }
        }
    }
    mutants
}

/// The mutants that are caught, and those that are not. A semantics must differ from its mutant,
/// and a type system must be unsound, or reject what the right one accepts.
fn hunt(
    name: &str,
    system: &str,
    semantics: &str,
    budget: usize,
    every: usize,
) -> (usize, Vec<String>) {
    let right = language(name);
    let original = right.system(system).unwrap();
    let is_typing = system != semantics;
    let head = format!(
        "extends {name}\n{} mutant: like {system}\n\n",
        if is_typing { "typing" } else { "semantics" }
    );
    let texts = right.rules_of(original).flat_map(|rule| {
        let text = &right.files()[rule.place.file].text[rule.place.span.range()];
        mutants(text).into_iter().chain([format!("drop {} for mutant", rule.name)])
    });
    let (mut caught, mut missed) = (0, Vec::new());
    for text in texts.step_by(every) {
        // One that does not read is caught before any search, and is not counted.
        let Ok(both) = try_define(&(head.clone() + &text)) else { continue };
        let goal = if is_typing { Goal::Unsound } else { Goal::Differ };
        let is_caught = (is_typing && rejects_more(&both, system, budget))
            || search(&both, goal, &[semantics, "mutant"], budget).witness.is_some();
        if is_caught { caught += 1 } else { missed.push(text) }
    }
    (caught, missed)
}

fn rejects_more(both: &Definition, right: &str, budget: usize) -> bool {
    let [right, mutant] = [right, "mutant"].map(|name| both.system(name).unwrap());
    let mut generator = crate::defined::search::Generator::new(both, right, 0);
    let mut programs =
        (0..budget / 30).filter_map(|round| generator.generate(Some(right), 3 + round % 12));
    programs.any(|program| {
        program.type_of(right, 1_000).is_ok() && program.type_of(mutant, 1_000).is_err()
    })
}

const SYSTEMS: [(&str, &str, &str); 9] = [
    ("tally", "lexical", "lexical"),
    ("lists", "stepwise", "stepwise"),
    ("lists", "plain", "stepwise"),
    ("church", "leftmost", "leftmost"),
    ("krivine", "machine", "machine"),
    ("loops", "natural", "natural"),
    ("boxes", "heap", "heap"),
    ("records", "steps", "steps"),
    ("records", "algorithmic", "steps"),
];

fn report(budget: usize, every: usize) -> (usize, usize) {
    let (mut caught, mut all) = (0, 0);
    for (name, system, semantics) in SYSTEMS {
        let (found, missed) = hunt(name, system, semantics, budget, every);
        println!("{name} {system}: {found} of {} caught", found + missed.len());
        missed.iter().for_each(|text| println!("    missed: {}", text.replace('\n', "  /  ")));
        (caught, all) = (caught + found, all + found + missed.len());
    }
    println!("{caught} of {all} mutants caught");
    (caught, all)
}

#[test]
fn a_sample_of_mutants_is_caught_on_a_small_budget() {
    let (caught, all) = report(800, 41);
    assert!(all >= 12 && caught * 100 >= all * 75, "{caught} of {all}");
}

#[test]
#[ignore = "needs a minute or two"]
fn most_mutants_of_every_rule_are_caught_on_a_small_budget() {
    let (caught, all) = report(800, 1);
    assert!(caught * 100 >= all * 75, "{caught} of {all}");
}
