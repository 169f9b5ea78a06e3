//! What is being served, shared between the threads that build it and those that answer browsers.

use std::collections::BTreeMap;
use std::fs::Metadata;
use std::path::PathBuf;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::book::memory::digest;
use crate::files::Report;
use crate::locale::message;
use crate::render::html::escape;

/// Each by its path from the top of the book, with `/` between the parts.
pub(super) type Files = BTreeMap<String, File>;

#[derive(Clone)]
pub(super) struct File {
    pub(super) contents: Contents,
    digest: u64,
}

#[derive(Clone)]
pub(super) enum Contents {
    Held(Arc<[u8]>),
    OnDisk(PathBuf),
}

impl File {
    pub(super) fn held(bytes: Vec<u8>) -> Self {
        File { digest: digest(&bytes), contents: Contents::Held(bytes.into()) }
    }

    pub(super) fn on_disk(path: PathBuf, metadata: &Metadata) -> Self {
        let digest = digest((metadata.len(), metadata.modified().ok()));
        File { digest, contents: Contents::OnDisk(path) }
    }
}

/// A whole book.
#[derive(Default)]
pub(super) struct Edition {
    files: Files,
    /// The page for an unknown address.
    not_found: String,
    /// The digest of the styles, scripts and pictures, which any page may load.
    shared: u64,
}

impl Edition {
    pub(super) fn new(files: Files, not_found: String) -> Self {
        // The search index changes with every chapter, and a page loads it only when it is used.
        let is_shared = |name: &str| !name.ends_with(".html") && name != "searchindex.js";
        let shared = files.iter().filter(|(name, _)| is_shared(name));
        let shared = digest(Vec::from_iter(shared.map(|(name, file)| (name, file.digest))));
        Edition { files, not_found, shared }
    }
}

/// Where a build stopped.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    /// In reading the book and running its blocks.
    Source,
    /// In making pages of it.
    Pages,
}

/// The HTML of a panel that lies over every page.
#[derive(PartialEq)]
pub(super) struct Fault(String);

impl Fault {
    pub(super) fn new(report: &Report) -> Self {
        let text = escape(&anstream::adapter::strip_str(&report.to_string()).to_string());
        let heading = escape(&message!(serve_fault_heading).to_string());
        let style = include_str!("fault.css");
        Fault(format!(
            r#"<style>{style}</style><details class="sem-build-fault" open><summary>{heading}</summary><pre role="alert" tabindex="0">{text}</pre></details>"#
        ))
    }
}

/// What an address leads to at one moment.
pub(super) struct Found {
    /// The file, or else the page for an unknown address, if there is one.
    pub(super) file: Option<File>,
    pub(super) exists: bool,
    /// The HTML of the fault that is keeping the book from being built.
    pub(super) fault: Option<String>,
    /// It changes whenever a browser that shows this should load it again.
    pub(super) version: u64,
}

#[derive(Default)]
struct State {
    edition: Edition,
    revision: u64,
    faults: BTreeMap<Stage, Fault>,
    /// Whether the first build has ended.
    is_open: bool,
}

impl State {
    fn find(&self, name: &str) -> Found {
        let Edition { files, not_found, shared } = &self.edition;
        let file = files.get(name).or(files.get(not_found)).cloned();
        let fault = self.faults.values().next().map(|fault| fault.0.clone());
        let version = digest((file.as_ref().map(|file| file.digest), shared, &fault));
        Found { file, exists: files.contains_key(name), fault, version }
    }
}

/// Cheap to clone.
#[derive(Clone)]
pub(super) struct Site(Arc<Shared>);

#[derive(Default)]
struct Shared {
    state: Mutex<State>,
    changed: Condvar,
}

impl Site {
    pub(super) fn new() -> Self {
        Site(Arc::default())
    }

    /// Lets requests be answered, and tells whether they were not being.
    pub(super) fn open(&self) -> bool {
        self.change(|state| !std::mem::replace(&mut state.is_open, true))
    }

    /// Begins a revision with the pages of its draft, and gives its number.
    pub(super) fn revise(&self, draft: Files) -> u64 {
        self.change(|state| {
            state.edition.files.extend(draft);
            state.faults.remove(&Stage::Source);
            state.revision += 1;
            state.revision
        })
    }

    /// Serves the whole of a revision, and tells whether it does: it would undo a later one's draft.
    pub(super) fn replace(&self, revision: u64, edition: Edition) -> bool {
        self.change(|state| {
            let is_wanted = revision == state.revision || !state.is_open;
            if is_wanted {
                state.edition = edition;
                state.faults.remove(&Stage::Pages);
            }
            is_wanted
        })
    }

    /// Tells whether the fault is new.
    pub(super) fn set_fault(&self, stage: Stage, fault: Fault) -> bool {
        self.change(|state| {
            let is_new = state.faults.get(&stage) != Some(&fault);
            state.faults.insert(stage, fault);
            is_new
        })
    }

    pub(super) fn has_fault(&self, stage: Stage) -> bool {
        self.lock().faults.contains_key(&stage)
    }

    /// Waits for the first build to end.
    pub(super) fn find(&self, name: &str) -> Found {
        let opened = self.0.changed.wait_while(self.lock(), |state| !state.is_open);
        opened.unwrap_or_else(PoisonError::into_inner).find(name)
    }

    /// The version of a page, once it is not `shown` or `patience` has run out.
    pub(super) fn next_version(&self, name: &str, shown: u64, patience: Duration) -> u64 {
        let is_same = |state: &mut State| !state.is_open || state.find(name).version == shown;
        let waited = self.0.changed.wait_timeout_while(self.lock(), patience, is_same);
        let (state, _) = waited.unwrap_or_else(PoisonError::into_inner);
        if state.is_open { state.find(name).version } else { shown }
    }

    fn change<T>(&self, change: impl FnOnce(&mut State) -> T) -> T {
        let result = change(&mut self.lock());
        self.0.changed.notify_all();
        result
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
