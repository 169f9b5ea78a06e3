//! Telling which files have changed. One that is written again as it was has not.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::inputs::Inputs;
use crate::book::memory::digest;

/// A larger file is known by its size and time alone.
const READ_BYTES: u64 = 4 << 20;

/// Some file systems give one time to all that is written within this long.
const CLOCK_TICK: Duration = Duration::from_secs(2);

/// The inputs of a book at one moment.
pub(super) struct Snapshot(BTreeMap<PathBuf, Seen>);

#[derive(Clone, Copy)]
struct Seen {
    stamp: (u64, SystemTime),
    /// Whether it could be written again and keep its stamp.
    is_recent: bool,
    contents: u64,
}

impl Snapshot {
    /// Reads only the files that may differ from what they were in `earlier`.
    pub(super) fn take(inputs: &Inputs, earlier: Option<&Snapshot>) -> Self {
        let mut files = BTreeMap::new();
        for path in inputs.files() {
            if let Some(seen) = look(&path, earlier.and_then(|earlier| earlier.0.get(&path))) {
                files.insert(path, seen);
            }
        }
        Snapshot(files)
    }

    /// The files that were added, edited or removed.
    pub(super) fn changes_since(&self, earlier: &Snapshot) -> Vec<PathBuf> {
        let contents = |of: &Snapshot, path: &Path| of.0.get(path).map(|seen| seen.contents);
        let removed = earlier.0.keys().filter(|path| !self.0.contains_key(*path));
        let edited = self.0.keys().filter(|path| contents(self, path) != contents(earlier, path));
        edited.chain(removed).cloned().collect()
    }
}

fn look(path: &Path, earlier: Option<&Seen>) -> Option<Seen> {
    let metadata = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
    let (length, modified) = (metadata.len(), metadata.modified().ok()?);
    let stamp = (length, modified);
    if let Some(earlier) = earlier.filter(|earlier| earlier.stamp == stamp && !earlier.is_recent) {
        return Some(*earlier);
    }
    let is_recent = modified.elapsed().unwrap_or_else(|ahead| ahead.duration()) < CLOCK_TICK;
    let contents = if length > READ_BYTES { digest(stamp) } else { digest(fs::read(path).ok()) };
    Some(Seen { stamp, is_recent, contents })
}
