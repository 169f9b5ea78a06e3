//! Mutation: whatever one wrong instruction does to a right listing, marking either catches it or
//! the listing still equals the expression on every small setting.

use std::path::Path;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::exercise::{Exercise, Kind, Spec, Verdict};
use crate::program::{Program, Setup};
use crate::run::{Constant, Given, Scope, Semantics};
use crate::source::{Language, Source};

/// Instructions that may stand for one another.
const FAMILIES: [&[&str]; 4] = [
    &[
        "add", "sub", "mul", "div", "rem", "and", "or", "xor", "ceq", "clt", "cgt", "clt.un",
        "cgt.un",
    ],
    &["neg", "not", "nop", "dup", "pop"],
    &["br", "brtrue", "brfalse"],
    &["beq", "bne.un", "blt", "ble", "bgt", "bge", "blt.un", "bge.un"],
];

fn exercise(program: &str) -> Option<Exercise> {
    let spec = Spec { kind: Kind::Compile, program: Some(program.into()), ..Spec::default() };
    Exercise::new(spec).ok()
}

/// The listing with one instruction removed, or changed in its operation or its operand.
fn mutants(listing: &str) -> Vec<String> {
    let uncommented = listing.lines().map(|line| line.split("//").next().unwrap().trim());
    let lines: Vec<_> =
        uncommented.flat_map(|line| line.split_inclusive(':')).map(str::trim).collect();
    let labels: Vec<_> = lines.iter().filter_map(|line| line.strip_suffix(':')).collect();
    let mut mutants = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        if line.is_empty() || line.ends_with(':') {
            continue;
        }
        let (operation, operand) = line.split_once(' ').unwrap_or((line, ""));
        let mut others = vec![String::new()];
        for family in FAMILIES.iter().filter(|family| family.contains(&operation)) {
            others.extend(family.iter().map(|other| format!("{other} {operand}")));
        }
        if labels.contains(&operand.trim()) {
            others.extend(labels.iter().map(|label| format!("{operation} {label}")));
        } else if operation == "ldc.i4" {
            let number: i32 = operand.trim().parse().unwrap();
            others.extend([number - 1, number + 1, -number, 0].map(|it| format!("ldc.i4 {it}")));
            others.push("ldloc 0".into());
        } else if ["ldloc", "stloc"].contains(&operation) {
            others.extend((0..4).map(|slot| format!("{operation} {slot}")));
            others.push("ldc.i4 1".into());
        }
        for other in
            others.iter().filter(|other| !other.split_whitespace().eq(line.split_whitespace()))
        {
            mutants.push(
                [&lines[..index], &[other.as_str()], &lines[index + 1..]].concat().join("\n"),
            );
        }
    }
    mutants
}

/// Asks the interpreter, which marking does not use, about every setting in a range.
fn is_equal_on_small_values(expression: &Program, listing: &str) -> bool {
    let listing = Program::parse(Language::Cil, &Source::new(listing)).unwrap();
    let names = expression.expression().unwrap().main.free();
    let reach = [0, 600, 20, 6][names.len()];
    let mut settings = vec![Vec::new()];
    for name in names {
        let longer = |given: &Vec<_>| {
            let with = |value| [given.clone(), vec![(name.clone(), Constant::Int(value))]].concat();
            (-reach..=reach).map(with).collect::<Vec<_>>()
        };
        settings = settings.iter().flat_map(longer).collect();
    }
    settings.into_iter().all(|given| {
        let setup = Setup { given: Given(given), ..Setup::default() };
        let wanted = expression.execute(Semantics::new(Scope::Static), &setup).result();
        let found = listing.execute(Semantics::new(Scope::Cil), &setup).result();
        found == wanted.replace("true", "1").replace("false", "0")
    })
}

/// How many mutants there are, and how many of them are caught.
#[track_caller]
fn mutate(exercise: &Exercise, listing: &str) -> (usize, usize) {
    let text = exercise.spec.program.as_deref().unwrap();
    let expression = Program::parse(exercise.language, &Source::new(text)).unwrap();
    assert_eq!(exercise.mark(listing).verdict, Verdict::Correct, "{text}");
    let (mutants, mut caught) = (mutants(listing), 0);
    for mutant in &mutants {
        if exercise.mark(mutant).verdict == Verdict::Correct {
            assert!(is_equal_on_small_values(&expression, mutant), "{text} passes:\n{mutant}");
        } else {
            caught += 1;
        }
    }
    (mutants.len(), caught)
}

fn mutate_all(exercises: impl Iterator<Item = Exercise>) -> (usize, usize) {
    let each = exercises.map(|exercise| mutate(&exercise, &exercise.solution().answer));
    let (mutants, caught) = each.fold((0, 0), |sum, one| (sum.0 + one.0, sum.1 + one.1));
    println!("{caught} of {mutants} mutants are caught, and the others are equal");
    (mutants, caught)
}

#[test]
fn no_wrong_mutant_passes_an_exercise_of_the_course() {
    let chapters = Path::new(env!("CARGO_MANIFEST_DIR")).join("exercises").read_dir().unwrap();
    let files = chapters.flat_map(|chapter| chapter.unwrap().path().read_dir().unwrap());
    let texts = files.filter_map(|file| std::fs::read_to_string(file.unwrap().path()).ok());
    let specs = texts.filter_map(|text| Spec::from_toml(&Source::new(&text)).ok());
    let own =
        specs.filter(|spec| spec.kind == Kind::Compile).map(|spec| Exercise::new(spec).unwrap());
    let (mutants, caught) = mutate_all(own);
    assert!(mutants > 200 && caught * 10 > mutants * 9);
}

fn integer(random: &mut ChaCha8Rng, depth: u32) -> String {
    match random.random_range(if depth == 0 { 0..3 } else { 1..8 }) {
        0 => random.random_range(0..13).to_string(),
        1 | 2 => ["x", "y", "z"][random.random_range(0..3)].into(),
        3 => {
            let test = boolean(random, depth - 1);
            format!("(if {test} then {} else {})", integer(random, depth - 1), integer(random, 0))
        }
        _ => {
            let operator = ["+", "-", "*", "/", "%"][random.random_range(0..5)];
            format!("({} {operator} {})", integer(random, depth - 1), integer(random, depth - 1))
        }
    }
}

fn boolean(random: &mut ChaCha8Rng, depth: u32) -> String {
    if depth > 0 && random.random_bool(0.3) {
        let operator = ["&&", "||"][random.random_range(0..2)];
        return format!(
            "({} {operator} {})",
            boolean(random, depth - 1),
            boolean(random, depth - 1)
        );
    }
    let operator = ["==", "!=", "<", "<=", ">", ">="][random.random_range(0..6)];
    format!("{} {operator} {}", integer(random, depth), integer(random, 0))
}

fn mutate_random(expressions: usize) {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let programs = std::iter::repeat_with(|| {
        let test = boolean(&mut random, 2);
        format!("if {test} then {} else {}", integer(&mut random, 1), integer(&mut random, 0))
    });
    let (mutants, caught) = mutate_all(programs.filter_map(|it| exercise(&it)).take(expressions));
    assert!(caught * 10 > mutants * 7);
}

#[test]
fn no_wrong_mutant_passes_a_random_expression() {
    mutate_random(2);
}

#[test]
#[ignore = "needs a minute or two"]
fn no_wrong_mutant_passes_any_of_many_random_expressions() {
    mutate_random(30);
}

#[test]
fn a_listing_that_branches_on_comparisons_is_mutated_too() {
    let guarded = exercise("if d != 0 && n / d > 2 then n else d").unwrap();
    let listing =
        "ldloc 0\nbrfalse E\nldloc 1\nldloc 0\ndiv\nldc.i4 2\nble E\nldloc 1\nbr F\nE: ldloc 0\nF:";
    let (mutants, caught) = mutate(&guarded, listing);
    assert_eq!(caught, mutants);
}

#[test]
fn boundaries_are_found_far_from_zero_and_from_the_literals() {
    let slips = [
        ("if x * 37 + 11 > 900001 then x else y", "if x * 37 + 11 > 900038 then x else y"),
        ("if x / 1000 > y * 7 + 5000 then x else y", "if x / 1000 >= y * 7 + 5000 then x else y"),
        ("if x * y == 391 && x > 1 && y > 1 then x else y", "y + 0 * x"),
        ("if x - 3 * y == 70001 then y else x", "x + 0 * y"),
        ("x + y", "if x + 500 == 12345 && y * 2 == x + 9001 then 0 else x + y"),
        ("x + y", "x + y + 0 / (x * 3 - 30003)"),
        ("x / y", "if y == 0 then x else x / y"),
    ];
    for (right, wrong) in slips {
        // Slots are numbered alike only if the free names come in the same order.
        let [right, wrong] = [right, wrong].map(|it| exercise(&format!("0 * x + ({it})")).unwrap());
        let marking = right.mark(&wrong.solution().answer);
        assert_eq!(marking.verdict, Verdict::Wrong, "{:?}", wrong.spec.program);
    }
}
