//! Defined languages: the same rules beside PLT Redex, reading, and searching.
//! `cargo bench --bench defined` needs `racket` with Redex.

use std::process::Command;
use std::time::{Duration, Instant};

const ROUNDS: usize = 9;

/// The program of calls.rkt.
const FIB: &str = "(lambda g . g g 17 1) lambda f . lambda m . lambda k . \
    if m < 2 then m else f f (m - 1) (k * 2) + f f (m - 2) (k * 2 + 1)";

fn main() {
    let calls = path("benches/defined/calls.sem");
    let run = |program: &str| timed(&["run", "--json", "--lang", &calls, "-e", program]);
    let ((output, whole), (_, start_up)) = (run(FIB), run("0"));
    assert!(output.contains("1597"), "fib(17) is not {output}");
    let redex = Command::new("racket")
        .arg(path("benches/defined/calls.rkt"))
        .output()
        .expect("this benchmark needs racket");
    let redex = String::from_utf8_lossy(&redex.stdout).into_owned();
    let theirs: f64 =
        redex.trim().strip_prefix("1597 ").expect("Redex gives fib(17)").parse().unwrap();
    let (ours, start_up) = (milliseconds(whole - start_up), milliseconds(start_up));
    println!("| fib(17) | Start-up | Redex | Ratio |\n|--:|--:|--:|--:|");
    println!("| {ours:.1} ms | {start_up:.1} ms | {theirs:.0} ms | {:.0} |\n", theirs / ours);

    println!("| Terms of a sum | Read and run |\n|--:|--:|");
    for terms in [1_000, 4_000, 16_000] {
        println!("| {terms} | {:.1} ms |", milliseconds(run(&vec!["1"; terms].join(" + ")).1));
    }

    println!("\n| Search | Time | Witness |\n|---|--:|---|");
    for (language, options) in [
        ("tally", "--with lexical,fluid"),
        ("tally", "--find unsound --rules hasty"),
        ("lists", "--find unsound --with unfinished"),
        ("boxes", "--with heap,leaky"),
        ("records", "--find unsound --rules nameless"),
        ("records", "--find unsound --rules covariant"),
        ("tally", "--with lexical,stepwise"),
        ("lists", "--find unsound --with stepwise"),
    ] {
        let definition = path(&format!("tests/languages/{language}.sem"));
        let arguments: Vec<_> = ["search", "--json", "--lang", &definition]
            .into_iter()
            .chain(options.split(' '))
            .collect();
        let (output, time) = timed(&arguments);
        let answer: serde_json::Value = serde_json::from_str(&output).unwrap();
        let witness =
            answer["program"].as_str().map_or("none".to_owned(), |program| format!("`{program}`"));
        println!("| {language} `{options}` | {:.0} ms | {witness} |", milliseconds(time));
    }
}

/// What a command prints, and its median time.
fn timed(arguments: &[&str]) -> (String, Duration) {
    let mut runs: Vec<_> = (0..ROUNDS)
        .map(|_| {
            let start = Instant::now();
            let output = Command::new(env!("CARGO_BIN_EXE_mdbook-semantics"))
                .args(arguments)
                .output()
                .unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            (String::from_utf8_lossy(&output.stdout).into_owned(), start.elapsed())
        })
        .collect();
    runs.sort_by_key(|(_, time)| *time);
    runs.swap_remove(ROUNDS / 2)
}

fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1000.0
}

fn path(relative: &str) -> String {
    format!("{}/{relative}", env!("CARGO_MANIFEST_DIR"))
}
