//! Work on many papers at once, with a progress bar.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::thread;

use indicatif::{ProgressBar, ProgressStyle};

use super::Trouble;
use crate::source::limits::STACK_BYTES;

const MOST_THREADS: usize = 4;

/// The results in order, or the trouble of the first item that has one. The bar shows on a
/// terminal only.
pub fn map<T: Sync, R: Send>(
    label: &'static str,
    items: &[T],
    work: impl Fn(usize, &T) -> Result<R, Trouble> + Sync,
) -> Result<Vec<R>, Trouble> {
    let style = ProgressStyle::with_template("{msg:<10} [{bar:40}] {pos}/{len}  {eta} left");
    let style = style.expect("the template is well formed").progress_chars("=> ");
    let bar = ProgressBar::new(items.len() as u64).with_style(style).with_message(label);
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
    bar.finish_and_clear();
    done.sort_by_key(|&(index, _)| index);
    done.into_iter().map(|(_, result)| result).collect()
}
