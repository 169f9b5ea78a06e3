//! O-Blaise beside Lua 5.4, and its memory over long runs: `cargo bench --bench blaise`.
//! It needs `lua5.4`, and Linux's `/proc` for processor time and peak memory.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

const ROUNDS: usize = 5;

fn main() {
    println!("| Program | O-Blaise | Lua 5.4 | Ratio |\n|---|--:|--:|--:|");
    let ratios = ["calls", "arrays", "objects"].map(race);
    let mean = ratios.iter().product::<f64>().powf(1.0 / ratios.len() as f64);
    println!("| Geometric mean | | | {mean:.2} |\n");

    println!("| Program | 100,000 turns | 10,000,000 turns |\n|---|--:|--:|");
    for name in ["flat_calls", "flat_objects"] {
        let [short, long] = [100_000, 10_000_000].map(|turns| peak_kib(name, turns));
        println!("| `{name}` | {short} KiB | {long} KiB |");
        assert!(long < short + 1024, "the memory of {name} grows");
    }
}

/// Runs a program and its twin by turns, and returns the ratio of their median times.
fn race(name: &str) -> f64 {
    let mut lua = Command::new("lua5.4");
    lua.arg(path(name, "lua"));
    let mut commands = [blaise(name), lua];
    let mut times = [Vec::new(), Vec::new()];
    for _ in 0..ROUNDS {
        let [ours, theirs] = commands.each_mut().map(timed);
        assert_eq!(ours.0, theirs.0, "the twins of {name} print different things");
        times[0].push(ours.1);
        times[1].push(theirs.1);
    }
    let [ours, theirs] = times.map(|mut times| *times.select_nth_unstable(ROUNDS / 2).1);
    let ratio = ours as f64 / theirs as f64;
    println!("| `{name}` | {ours} ms | {theirs} ms | {ratio:.2} |");
    ratio
}

/// A command's output, and its processor time in milliseconds.
fn timed(command: &mut Command) -> (Vec<u8>, u64) {
    let before = children_ms();
    let output = command.output().unwrap_or_else(|why| panic!("cannot run {command:?}: {why}"));
    assert!(output.status.success(), "{command:?} failed");
    (output.stdout, children_ms() - before)
}

/// The user and system time of the children that have ended: fields 16 and 17, in hundredths.
fn children_ms() -> u64 {
    let stat = fs::read_to_string("/proc/self/stat").expect("this benchmark needs Linux");
    let fields = stat.rsplit(") ").next().unwrap().split(' ').skip(13).take(2);
    fields.map(|ticks| 10 * ticks.parse::<u64>().unwrap()).sum()
}

fn peak_kib(name: &str, turns: u32) -> u64 {
    let mut child = blaise(name).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    writeln!(child.stdin.as_mut().unwrap(), "{turns}").unwrap();
    BufReader::new(child.stdout.as_mut().unwrap()).read_line(&mut String::new()).unwrap();
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    assert!(child.wait().unwrap().success());
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    peak.trim_end_matches("kB").trim().parse().unwrap()
}

fn blaise(name: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_mdbook-semantics"));
    command.args(["run", &path(name, "blaise")]);
    command
}

fn path(name: &str, extension: &str) -> String {
    format!("{}/benches/blaise/{name}.{extension}", env!("CARGO_MANIFEST_DIR"))
}
