//! Building the course, beside stock mdBook and beside itself at ten times the size:
//! `cargo bench --bench book`. It needs `mdbook`, and Linux's `/proc` for peak memory.

#[path = "../tests/common/mod.rs"]
mod common;

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use common::{BINARY, Scratch};
use mdbook_semantics::{Format, render};

const ROUNDS: usize = 9;

fn main() {
    let (course, plain, tenfold) = (Scratch::course(), Scratch::course(), tenfold());
    plain.write("book.toml", "[book]\nsrc = \"book\"\n[build]\nbuild-dir = \"target/book\"\n");
    let replayed = replayed();
    let builds = [
        ("stock mdBook, no preprocessor", "mdbook", &plain),
        ("`mdbook-semantics build`", BINARY, &course),
        ("stock mdBook with the preprocessor", "mdbook", &course),
        ("`mdbook-semantics build`, ten times the book", BINARY, &tenfold),
        ("stock mdBook with the preprocessor's output replayed", "mdbook", &replayed),
    ];
    let mut samples = builds.map(|_| Vec::new());
    for _ in 0..ROUNDS {
        for ((_, program, book), samples) in builds.iter().zip(&mut samples) {
            samples.push(measure(common::outside(program).arg("build").current_dir(book.path())));
        }
    }
    let medians = samples.map(median);
    println!("| Build | Time | Peak memory | Time against the first |\n|---|--:|--:|--:|");
    for ((name, ..), (time, kib)) in builds.iter().zip(medians) {
        let ratio = time.div_duration_f64(medians[0].0);
        println!("| {name} | {} ms | {} MiB | {ratio:.2} |", time.as_millis(), kib / 1024);
    }
    let ((time, kib), (large_time, large_kib)) = (medians[1], medians[3]);
    let (time, memory) = (large_time.div_duration_f64(time), large_kib as f64 / kib as f64);
    println!("\nTen times the book: {time:.1} times the time, {memory:.1} times the memory.");

    let sum = "declrec f = fun n -> if n < 1 then 0 else n + f(n - 1) in f(83)";
    let reduction = (0..ROUNDS).map(|_| {
        let start = Instant::now();
        let html = render("calcf show=steps", sum, Format::Html).unwrap();
        assert!(html.contains("444 steps left out"), "this is to be a reduction of 503 steps");
        start.elapsed()
    });
    println!("A reduction of 503 steps, as HTML: {:.1?}.", median(reduction.collect()));
}

/// The course with a preprocessor that does no work, which leaves mdBook's own cost of the figures.
fn replayed() -> Scratch {
    let book = Scratch::course();
    let table = "[preprocessor.semantics]";
    let config = book.read("book.toml").replace(table, &format!("{table}\ncommand = 'sh step.sh'"));
    book.write("book.toml", config);
    book.write("step.sh", "[ $# != 0 ] || mdbook-semantics | tee output.json");
    measure(common::outside("mdbook").arg("build").current_dir(book.path()));
    book.write("step.sh", "[ $# != 0 ] || { cat > /dev/null; cat output.json; }");
    book
}

/// The course with each chapter ten times, under ten names.
fn tenfold() -> Scratch {
    let book = Scratch::course();
    let summary = book.read("book/SUMMARY.md");
    let pages: Vec<_> =
        summary.split('(').skip(1).filter_map(|rest| Some(rest.split_once(')')?.0)).collect();
    let mut entries = String::new();
    // A progress page lists the whole book, so ten of them would be a hundred times as much.
    for (copy, page) in (0..10).flat_map(|copy| pages.iter().map(move |page| (copy, page))) {
        if copy == 0 || *page != "progress.md" {
            book.write(&format!("book/{copy}-{page}"), book.read(&format!("book/{page}")));
            entries += &format!("- [{page} {copy}]({copy}-{page})\n");
        }
    }
    book.write("book/SUMMARY.md", entries);
    book
}

/// A command's wall time, and its peak resident memory in KiB.
fn measure(command: &mut Command) -> (Duration, u64) {
    let (start, mut peak) = (Instant::now(), 0);
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().expect("mdbook");
    loop {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let high = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok());
        peak = peak.max(high.unwrap_or(0));
        if let Some(ended) = child.try_wait().unwrap() {
            assert!(ended.success(), "{command:?} failed");
            return (start.elapsed(), peak);
        }
        std::thread::sleep(Duration::from_millis(2));
    }
}

fn median<T: Ord>(mut samples: Vec<T>) -> T {
    samples.sort();
    samples.swap_remove(samples.len() / 2)
}
