//! Work on many papers at once, with a progress bar.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::Trouble;
use crate::exercise::{Kind, Spec};
use crate::source::Language;
use crate::source::limits::STACK_BYTES;

/// Each thread holds address space even while it waits, and the largest run needs most of 1 GiB.
const MOST_THREADS: usize = 2;

/// A program or an answer of this length may take much memory just to be read and typed.
const LONG_BYTES: usize = 10_000;

/// A bar that shows on a terminal only, and is erased when it is dropped.
pub fn bar(label: &'static str, items: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg:<10} [{bar:40}] {pos}/{len}  {eta} left");
    let style = style.expect("the template is well formed").progress_chars("=> ");
    let bar = ProgressBar::new(items as u64).with_style(style).with_message(label);
    bar.with_finish(ProgressFinish::AndClear)
}

/// The results in order, or the trouble of the first item that has one.
pub fn map<T: Sync, R: Send>(
    label: &'static str,
    items: &[T],
    work: impl Fn(usize, &T) -> Result<R, Trouble> + Sync,
) -> Result<Vec<R>, Trouble> {
    map_on(&bar(label, items.len()), items, work)
}

/// The same, as a part of a longer job.
pub fn map_on<T: Sync, R: Send>(
    bar: &ProgressBar,
    items: &[T],
    work: impl Fn(usize, &T) -> Result<R, Trouble> + Sync,
) -> Result<Vec<R>, Trouble> {
    let (next, failed) = (AtomicUsize::new(0), AtomicBool::new(false));
    // Items are taken in order and always finished, so none before a failure is skipped.
    let worker = || {
        let mut done = Vec::new();
        while !failed.load(Relaxed) {
            let index = next.fetch_add(1, Relaxed);
            let Some(item) = items.get(index) else { break };
            let result = work(index, item);
            failed.fetch_or(result.is_err(), Relaxed);
            done.push((index, result));
            bar.inc(1);
        }
        done
    };
    let threads = thread::available_parallelism().map_or(1, usize::from).min(MOST_THREADS);
    let mut done = thread::scope(|scope| {
        let start = |_| thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, worker);
        let others: Vec<_> =
            (1..threads.min(items.len())).map(start).filter_map(Result::ok).collect();
        let mut done = worker();
        for other in others {
            done.extend(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
        done
    });
    done.sort_by_key(|&(index, _)| index);
    done.into_iter().map(|(_, result)| result).collect()
}

/// Hold this while working on a question, with its answer if there is one. Those that may use all the
/// memory that a run is allowed take turns, since several such runs would not fit in 1 GiB.
pub fn turn(spec: &Spec, answer: &str) -> Option<MutexGuard<'static, ()>> {
    static TURN: Mutex<()> = Mutex::new(());
    let is_heavy = !spec.language.built_in().is_ok_and(Language::is_expression)
        || [Kind::Witness, Kind::Program, Kind::Compile].contains(&spec.kind)
        || spec.steps.is_some()
        || spec.program.as_deref().unwrap_or("").len() + answer.len() > LONG_BYTES;
    is_heavy.then(|| TURN.lock().unwrap_or_else(PoisonError::into_inner))
}
