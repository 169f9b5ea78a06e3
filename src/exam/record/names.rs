//! The names of the files of each paper.

use std::collections::HashSet;

use sha2::{Digest, Sha256};

use crate::source::words;

/// The name of the files that hold every paper.
pub(in crate::exam) const ALL: &str = "all";
/// The most characters of an id that go into a file name.
const STEM_CHARS: usize = 40;

pub(super) fn stems<'a>(ids: impl Iterator<Item = &'a str>) -> Vec<String> {
    // Windows keeps these names for its devices.
    let mut taken = HashSet::from([ALL, "con", "prn", "aux", "nul"].map(String::from));
    for number in 0..10 {
        taken.extend([format!("com{number}"), format!("lpt{number}")]);
    }
    let mut stems = Vec::new();
    for id in ids {
        let pieces = id.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        let clean = pieces.filter(|piece| !piece.is_empty()).collect::<Vec<_>>().join("-");
        let mut stem: String = clean.chars().take(STEM_CHARS).collect();
        let hash = words::hex(&Sha256::digest(id)[..4]);
        let mut is_faithful = stem == id && !id.is_empty();
        while !(is_faithful && taken.insert(stem.to_lowercase())) {
            stem = if stem.is_empty() { hash.clone() } else { format!("{stem}-{hash}") };
            is_faithful = true;
        }
        stems.push(stem);
    }
    stems
}
