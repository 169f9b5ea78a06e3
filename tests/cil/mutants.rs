//! Listings with an instruction or two changed at random. Whatever we accept, `peverify` accepts, and
//! Mono prints the same; and we refuse little that it accepts.
//!
//! The mutants of a listing share one assembly, each with its number after the names of its classes.

use std::collections::BTreeSet;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::common::Scratch;
use crate::listings::{self, Expected, HEADER};
use crate::mono::{mono_in_utf8, tool};

const MUTANTS_PER_LISTING: usize = 20;

/// What a mutation may put in, beside the other instructions of the same method.
const INSTRUCTIONS: &[&str] = &[
    "dup",
    "pop",
    "ldnull",
    "ldc.i4.0",
    "ldc.i4.1",
    "ldc.i4.m1",
    "ldc.i4 300",
    "ldc.i4 2147483647",
    "ldstr \"m\"",
    "add",
    "sub",
    "mul",
    "div",
    "rem.un",
    "add.ovf",
    "mul.ovf.un",
    "shl",
    "shr.un",
    "neg",
    "not",
    "ceq",
    "clt",
    "cgt.un",
    "conv.u1",
    "conv.i2",
    "conv.ovf.u2",
    "box int32",
    "box bool",
    "unbox.any int32",
    "castclass string",
    "isinst object[]",
    "newarr object",
    "newarr char",
    "ldlen",
    "ldelem.ref",
    "ldelem.i4",
    "ldelem.u2",
    "stelem.ref",
    "stelem.i4",
    "ldind.i4",
    "stind.i4",
    "throw",
    "rethrow",
    "endfinally",
    "ret",
];

fn is_instruction(line: &str) -> bool {
    let line = line.trim();
    !line.is_empty() && !line.starts_with(['.', '}', '/']) && !line.ends_with(':')
}

/// Removes, replaces, adds or swaps an instruction. Labels and variables stay in their method.
fn mutate(lines: &mut [String], random: &mut ChaCha8Rng) {
    let instructions: Vec<_> = (0..lines.len()).filter(|&at| is_instruction(&lines[at])).collect();
    let at = *instructions.choose(random).unwrap();
    let method = |at: usize| lines[..at].iter().rposition(|line| line.contains(".method"));
    let neighbours: Vec<_> =
        instructions.iter().copied().filter(|&other| method(other) == method(at)).collect();
    let other = *neighbours.choose(random).unwrap();
    let new = if random.random_bool(0.5) {
        lines[other].clone()
    } else {
        INSTRUCTIONS.choose(random).unwrap().to_string()
    };
    match random.random_range(0..6) {
        0 => lines[at] = "nop".into(),
        1 => lines.swap(at, other),
        2 | 3 => lines[at] = new,
        _ => lines[at] = format!("{new}\n{}", lines[at]),
    }
}

fn mutant(classes: &str, number: usize, random: &mut ChaCha8Rng) -> String {
    let mut lines: Vec<_> =
        classes.lines().filter(|line| !line.starts_with("//")).map(String::from).collect();
    for _ in 0..if random.random_bool(0.8) { 1 } else { 2 } {
        mutate(&mut lines, random);
    }
    let mut text = lines.join("\n") + "\n";
    for header in classes.lines().filter_map(|line| line.strip_prefix(".class ")) {
        let name = header.split(' ').find(|word| word.starts_with(char::is_uppercase)).unwrap();
        text = text.replace(&format!(" {name}"), &format!(" {name}_{number}_"));
    }
    text
}

/// One assembly, which runs the mutant whose number it is given.
fn assemble(folder: &Scratch, mutants: &[String]) {
    let mut text =
        format!("{HEADER}.method static int32 Main(string[] arguments) {{ .entrypoint\n");
    for (number, mutant) in mutants.iter().enumerate() {
        let (returns, status) =
            if mutant.contains("int32 Main") { ("int32", "") } else { ("void", "ldc.i4.0") };
        text += &format!(
            "ldarg.0 ldc.i4.0 ldelem.ref call int32 int32::Parse(string) ldc.i4 {number} bne.un Not{number}
            call int32 Run{number}() ret Not{number}:\n"
        );
        // Apart, so that Mono compiles no mutant but the one that runs.
        let run = format!(
            ".method static int32 Run{number}() noinlining {{ call {returns} Program_{number}_::Main() {status} ret }}\n"
        );
        text.insert_str(HEADER.len(), &(mutant.replace(".entrypoint", "") + &run));
    }
    folder.write("all.il", text + "ldc.i4.m1 ret }\n");
    let ran = tool(folder.path(), "ilasm", &["-quiet", "all.il"], "");
    assert_eq!(ran.code, 0, "{}{}", ran.out, ran.err);
}

/// The numbers of the mutants in whose methods `peverify` finds a fault.
fn unverifiable(folder: &Scratch) -> BTreeSet<usize> {
    let report = tool(folder.path(), "peverify", &["all.exe"], "").out;
    let methods = report.lines().filter_map(|line| line.strip_prefix("In method: "));
    methods
        .map(|method| {
            method
                .split('_')
                .nth(1)
                .and_then(|number| number.parse().ok())
                .unwrap_or_else(|| panic!("{report}"))
        })
        .collect()
}

#[test]
#[ignore = "needs Mono"]
fn our_verdict_and_output_are_those_of_peverify_and_mono() {
    let seed = std::env::var("MUTATION_SEED").map_or(1, |seed| seed.parse().unwrap());
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let (mut compared, mut refused_by_both, mut refused_by_us) = (0, 0, 0);
    let mut disagreements = Vec::new();
    for listing in listings::all() {
        if let Expected::Refused { .. } = listing.expected() {
            continue;
        }
        let mutants: Vec<_> = (0..MUTANTS_PER_LISTING)
            .map(|number| mutant(listing.classes, number, &mut random))
            .collect();
        let folder = Scratch::new();
        assemble(&folder, &mutants);
        let unverifiable = unverifiable(&folder);
        for (number, mutant) in mutants.iter().enumerate() {
            folder.write("p.il", format!("{HEADER}{mutant}"));
            let answer = folder.cli(&["run", "p.il", "--steps", "20000", "--json"]).json();
            let ours = &answer["results"][0];
            match (answer["error"].is_null(), !unverifiable.contains(&number)) {
                (false, false) => refused_by_both += 1,
                (false, true) => {
                    println!(
                        "only we refuse one of \"{}\": {}",
                        listing.name, answer["error"]["message"]
                    );
                    refused_by_us += 1;
                }
                (true, false) => disagreements.push(format!("only we accept\n{mutant}")),
                (true, true) if ours["outcome"] == "limit" => {}
                (true, true) => {
                    let mono = mono_in_utf8(&folder, &["all.exe", &number.to_string()], "");
                    let status = ours["status"]
                        .as_i64()
                        .map_or((ours["outcome"] == "error").into(), |status| status as u8);
                    // Only Mono lists the calls in the text of an exception.
                    let printed: String = mono
                        .out
                        .split_inclusive('\n')
                        .filter(|line| !line.starts_with("  at "))
                        .collect();
                    if ours["output"] != printed || mono.code != i32::from(status) {
                        disagreements
                            .push(format!("{mutant}we: {ours}\nMono: {} {printed:?}", mono.code));
                    }
                    compared += 1;
                }
            }
        }
    }
    println!(
        "{compared} run by both, {refused_by_both} refused by both, {refused_by_us} only by us"
    );
    assert!(disagreements.is_empty(), "{}", disagreements.join("\n\n"));
    assert!(compared >= 100 && refused_by_both >= 100 && refused_by_us * 20 <= compared);
}
