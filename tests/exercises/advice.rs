//! An answer gets the hints that a block does, but for those about options.

use crate::common::Scratch;

fn feedback(exercise: &str, answer: &str) -> String {
    let folder = Scratch::new();
    folder.write("one.toml", exercise);
    let marked = folder.cli(&["check", "one.toml", "--json", "--answer", answer]).json();
    marked["feedback"].as_str().unwrap_or_else(|| panic!("{marked}")).to_owned()
}

const HALVE: &str = "kind = 'program'\nlanguage = 'calcf'\nprompt = 'Halve it.'
solution = 'fun n -> n / 2'\ncases = [{ input = '8', output = '4' }, { input = '5', output = '2' }]";

#[test]
fn habits_of_other_languages_are_rewritten_in_feedback() {
    let witness = "kind = 'witness'\nlanguage = 'calcf'\nwith = 'static,dynamic'";
    for (exercise, answer, said) in [
        (HALVE, "lambda n: n / 2", "write `fun n -> n / 2`"),
        (HALVE, "fun n -> n // 2", "`// 2` at 1:12 is a comment"),
        (witness, "let x = 5; x", "write `decl x = 5 in …`"),
    ] {
        let feedback = feedback(exercise, answer);
        assert!(feedback.contains(said), "{feedback}");
    }
}

#[test]
fn a_run_that_is_too_long_is_not_told_to_raise_its_limit() {
    let slow = "declrec f = fun n -> if n < 1 then 0 else f(n - 1) + f(n - 1) in fun n -> f(40)";
    let feedback = feedback(HALVE, slow);
    assert!(feedback.contains("no result after") && !feedback.contains("option"), "{feedback}");
}

#[test]
fn a_block_notes_a_comment_that_looks_like_a_divisor() {
    let printed = crate::common::cli(&["run", "--lang", "calci", "-e", "7 // 2"]).ok();
    assert!(printed.contains("Note: `// 2` at 1:3 is a comment"), "{printed}");
}
