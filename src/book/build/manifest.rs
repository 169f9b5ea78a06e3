//! The list of what a build wrote, which it leaves in its folder for the next one.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::paths::stays_inside;
use crate::files;
use crate::locale::Message;
use crate::source::words;

pub(super) const MANIFEST: &str = ".semantics-build.json";
const FORMAT: u32 = 1;

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Edition {
    Student,
    Teacher,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Manifest {
    format: u32,
    /// Nothing, if the folder holds no book, or one that both editions would give.
    pub(super) edition: Option<Edition>,
    /// Each file has two fingerprints while a build is replacing it, since that may be cut short.
    files: BTreeMap<String, BTreeSet<String>>,
}

impl Manifest {
    pub(super) fn new(edition: Option<Edition>) -> Self {
        Manifest { format: FORMAT, edition, files: BTreeMap::new() }
    }

    pub(super) fn read(folder: &Path) -> Option<Self> {
        let text = files::read(&folder.join(MANIFEST), files::TEXT_BYTES).ok()?;
        serde_json::from_str(&text).ok().filter(|manifest: &Self| manifest.format == FORMAT)
    }

    pub(super) fn write(&self, folder: &Path) -> Result<(), Message> {
        let text = serde_json::to_string_pretty(self).map_err(Message::verbatim)?;
        files::write(&folder.join(MANIFEST), text + "\n").map(drop)
    }

    /// Lists a file of `folder` as it stands.
    pub(super) fn add(&mut self, folder: &Path, file: &Path) {
        if let Ok(fingerprint) = fingerprint(&folder.join(file)) {
            let parts: Vec<_> = file.iter().map(|part| part.to_string_lossy()).collect();
            self.files.entry(parts.join("/")).or_default().insert(fingerprint);
        }
    }

    pub(super) fn merged(mut self, other: &Manifest) -> Self {
        for (file, fingerprints) in &other.files {
            self.files.entry(file.clone()).or_default().extend(fingerprints.iter().cloned());
        }
        self
    }

    pub(super) fn files(&self) -> impl Iterator<Item = PathBuf> {
        self.files.keys().map(PathBuf::from).filter(|file| stays_inside(file))
    }

    /// Whether a file holds something that a build wrote. Its name is no guide where case is ignored.
    pub(super) fn vouches_for(&self, path: &Path) -> bool {
        fingerprint(path).is_ok_and(|found| self.files.values().any(|known| known.contains(&found)))
    }
}

/// Line endings do not count, since git may change them in a folder that it keeps.
fn fingerprint(path: &Path) -> io::Result<String> {
    let mut file = BufReader::with_capacity(64 << 10, fs::File::open(path)?);
    let mut hash = Sha256::new();
    loop {
        let bytes = file.fill_buf()?;
        let length = bytes.len();
        if length == 0 {
            return Ok(words::hex(&hash.finalize()[..16]));
        }
        if bytes.contains(&b'\r') {
            hash.update(Vec::from_iter(bytes.iter().copied().filter(|&byte| byte != b'\r')));
        } else {
            hash.update(bytes);
        }
        file.consume(length);
    }
}
