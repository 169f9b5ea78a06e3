//! The time to write the midterm's papers and keys: `cargo bench --bench exam`.

use std::process::Command;
use std::time::Instant;

const ROUNDS: usize = 3;

fn main() {
    println!("| Papers | `exam` | A paper | `key --check` |\n|--:|--:|--:|--:|");
    for papers in [300, 1_000, 3_000] {
        let rounds: Vec<_> = (0..ROUNDS).map(|_| round(papers)).collect();
        let [exam, check] = [0, 1].map(|command| {
            let mut times: Vec<_> = rounds.iter().map(|round| round[command]).collect();
            *times.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1
        });
        let each = 1_000.0 * exam / f64::from(papers);
        println!("| {papers} | {exam:.2} s | {each:.2} ms | {check:.2} s |");
    }
}

/// The seconds that it takes to write an exam into an empty folder, and to check its keys.
fn round(papers: u32) -> [f64; 2] {
    let folder = tempfile::tempdir().expect("a temporary folder");
    let (out, papers) = (folder.path().to_string_lossy(), papers.to_string());
    let midterm = concat!(env!("CARGO_MANIFEST_DIR"), "/exercises/exams/midterm.toml");
    [
        seconds(&["exam", midterm, "--seed", "7", "--variants", &papers, "--out", &out]),
        seconds(&["key", &out, "--check"]),
    ]
}

fn seconds(args: &[&str]) -> f64 {
    let start = Instant::now();
    let output = Command::new(env!("CARGO_BIN_EXE_mdbook-semantics")).args(args).output();
    let output = output.expect("the command starts");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    start.elapsed().as_secs_f64()
}
