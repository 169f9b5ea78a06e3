//! From saving a chapter of the course to having its new page: `cargo bench --bench serve`.

#[path = "../tests/common/mod.rs"]
mod common;
#[path = "../tests/common/served.rs"]
mod served;

use std::time::{Duration, Instant};

use common::Scratch;
use served::Served;

fn main() {
    let course = Scratch::new();
    course.cli(&["init", "--course", "."]).ok();
    let summary = course.read("book/SUMMARY.md");
    let chapters: Vec<_> =
        summary.split("](").skip(1).filter_map(|rest| Some(rest.split_once(".md)")?.0)).collect();
    let served = Served::start(course.path());

    println!("| Saves of {} chapters | Median | Slowest |\n|---|--:|--:|", chapters.len());
    for (round, is_rested) in [("With the server at rest", true), ("One after another", false)] {
        let mut times: Vec<(Duration, &str)> = Vec::new();
        for chapter in &chapters {
            let (file, page) = (format!("book/{chapter}.md"), format!("/{chapter}.html"));
            let mark = format!("{round}, number {}.", times.len());
            let (text, mut shown) = (course.read(&file), served.get(&page));
            let start = Instant::now();
            course.write(&file, format!("{text}\n{mark}\n"));
            while !shown.body.contains(&mark) {
                assert!(!shown.body.contains("sem-build-fault"), "{}", served.terminal());
                shown = served.reload(&page, &shown);
            }
            times.push((start.elapsed(), chapter));
            if is_rested {
                served.showing("/print.html", &mark);
            }
        }
        times.sort();
        let (median, (slowest, chapter)) = (times[times.len() / 2].0, times[times.len() - 1]);
        println!(
            "| {round} | {} ms | {} ms ({chapter}) |",
            median.as_millis(),
            slowest.as_millis()
        );
    }
}
