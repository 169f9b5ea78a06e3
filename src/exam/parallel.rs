//! Work on many papers at once, on every core, with a progress bar.

use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

use super::ExamError;
use crate::locale::{Catalogue, Message};
use crate::source::limits::STACK_BYTES;

/// Nothing, if the system will not start the threads.
static WORKERS: LazyLock<Option<ThreadPool>> =
    LazyLock::new(|| ThreadPoolBuilder::new().stack_size(STACK_BYTES).build().ok());

/// A bar that shows on a terminal only, and is erased when it is dropped.
pub(super) fn bar(label: Message, items: usize) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg:<10} [{bar:40}] {pos}/{len}  {eta}");
    let style = style.expect("the template is well formed").progress_chars("=> ");
    let bar = ProgressBar::new(items as u64).with_style(style);
    bar.with_message(label.to_string()).with_finish(ProgressFinish::AndClear)
}

/// The results in order, or the error of the first item that has one. Each job is done in the
/// caller's catalogue.
pub(super) fn map<T: Sync, R: Send>(
    label: Message,
    items: &[T],
    work: impl Fn(usize, &T) -> Result<R, ExamError> + Sync,
) -> Result<Vec<R>, ExamError> {
    map_on(&bar(label, items.len()), items, work)
}

/// The same, as a part of a longer job.
pub(super) fn map_on<T: Sync, R: Send>(
    bar: &ProgressBar,
    items: &[T],
    work: impl Fn(usize, &T) -> Result<R, ExamError> + Sync,
) -> Result<Vec<R>, ExamError> {
    let (catalogue, first_failure) = (Catalogue::current(), AtomicUsize::new(usize::MAX));
    // Only items after a failure are skipped, so the error is the same on every run.
    let job = |(index, item): (usize, &T)| {
        if index > first_failure.load(Relaxed) {
            return None;
        }
        let result = catalogue.enter(|| work(index, item));
        if result.is_err() {
            first_failure.fetch_min(index, Relaxed);
        }
        bar.inc(1);
        Some(result)
    };
    let done: Vec<_> = match &*WORKERS {
        Some(workers) => {
            workers.install(|| items.par_iter().enumerate().with_max_len(1).map(job).collect())
        }
        None => items.iter().enumerate().map(job).collect(),
    };
    done.into_iter().flatten().collect()
}
