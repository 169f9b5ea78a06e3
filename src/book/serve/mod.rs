//! Serving a book while it is being written.
//!
//! The book is held in memory, so nothing but it can be served, and its build folder is not touched.
//! After a change, the chapters that differ are published alone and at once. The whole book follows
//! on another thread, for its search index, its table of contents and its printed form.

mod http;
mod inputs;
mod press;
mod site;
mod watch;

use std::net::TcpListener;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{io, thread};

use mdbook_renderer::RenderContext;

use super::config::{self, BookToml};
use crate::files::Report;
use crate::locale::{Catalogue, Message, message};
use crate::source::limits::STACK_BYTES;
use inputs::Inputs;
use press::Press;
use site::{Fault, Site, Stage};
use watch::Snapshot;

/// What happens to a book that is being served.
pub(crate) enum Event<'a> {
    /// The first build has ended, well or not.
    Ready,
    Fault(&'a Report),
    Said(Message),
}

/// A book to serve.
pub(crate) struct Server<'a> {
    /// Its folder, which is absolute.
    pub(crate) root: &'a Path,
    /// Reads its book.toml.
    pub(crate) read_config: &'a (dyn Fn() -> Result<BookToml, Report> + Sync),
    /// Whether to serve the teacher's edition.
    pub(crate) solutions: bool,
    pub(crate) tell: &'a (dyn Fn(Event) + Sync),
}

/// A whole book that is waiting to be turned into pages.
struct Job {
    revision: u64,
    context: RenderContext,
    catalogue: Catalogue,
}

impl Server<'_> {
    /// Serves until the process is stopped. It returns only if it cannot start its threads.
    pub(crate) fn run(&self, listener: TcpListener) -> io::Result<()> {
        let site = Site::new();
        let (sender, jobs) = mpsc::channel();
        let served = site.clone();
        thread::Builder::new().spawn(move || http::listen(&listener, &served))?;
        thread::scope(|scope| {
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            builder.spawn_scoped(scope, || self.publish_whole_books(jobs, &site))?;
            self.watch(&site, sender);
            Ok(())
        })
    }

    fn watch(&self, site: &Site, jobs: mpsc::Sender<Job>) {
        let mut press = Press::new(self.root, self.solutions);
        let mut catalogue = Catalogue::current();
        let mut inputs = Inputs::of(self.root, &BookToml::default());
        let mut built = None;
        loop {
            if let Ok(toml) = (self.read_config)() {
                inputs = Inputs::of(self.root, &toml);
            }
            // Taken before the build reads anything, so that a save during the build is not missed.
            let snapshot = Snapshot::take(&inputs, built.as_ref());
            let changed = built.as_ref().map(|built| snapshot.changes_since(built));
            press.forget(changed.as_deref().unwrap_or_default(), &inputs.exercises);
            let revised = (self.read_config)().and_then(|toml| {
                catalogue = config::catalogue(self.root, &toml)?;
                catalogue.enter(|| self.revise(&mut press, toml, changed.as_deref(), site))
            });
            match revised {
                Ok(job) => {
                    if jobs.send(job).is_err() {
                        return;
                    }
                }
                Err(report) => catalogue.enter(|| {
                    self.report(site, Stage::Source, &report);
                    self.begin(site);
                }),
            }
            built = Some(wait_for_change(&inputs, snapshot));
        }
    }

    /// Publishes the chapters that have changed, and gives the whole book.
    fn revise(
        &self,
        press: &mut Press,
        toml: BookToml,
        changed: Option<&[PathBuf]>,
        site: &Site,
    ) -> Result<Job, Report> {
        let revised = press.revise(toml, changed)?;
        let had_fault = site.has_fault(Stage::Source);
        let revision = site.revise(revised.draft);
        for message in revised.notes {
            (self.tell)(Event::Said(message!(cli_note, message)));
        }
        if had_fault {
            (self.tell)(Event::Said(message!(serve_mended)));
        } else if changed.is_some() {
            match &revised.chapters[..] {
                [] => {}
                [path] => (self.tell)(Event::Said(message!(serve_updated, path = &**path))),
                all => (self.tell)(Event::Said(message!(serve_updated_many, count = all.len()))),
            }
        }
        Ok(Job { revision, context: revised.context, catalogue: Catalogue::current() })
    }

    fn publish_whole_books(&self, jobs: Receiver<Job>, site: &Site) {
        while let Ok(oldest) = jobs.recv() {
            let Job { revision, context, catalogue } = jobs.try_iter().last().unwrap_or(oldest);
            catalogue.enter(|| {
                match press::whole(context) {
                    Ok(edition) => {
                        let had_fault = site.has_fault(Stage::Pages);
                        if site.replace(revision, edition) && had_fault {
                            (self.tell)(Event::Said(message!(serve_mended)));
                        }
                    }
                    Err(report) => self.report(site, Stage::Pages, &report),
                }
                self.begin(site);
            });
        }
    }

    /// Shows a fault in the browser, and in the terminal unless it is there already.
    fn report(&self, site: &Site, stage: Stage, report: &Report) {
        if site.set_fault(stage, Fault::new(report)) {
            (self.tell)(Event::Fault(report));
        }
    }

    fn begin(&self, site: &Site) {
        if site.open() {
            (self.tell)(Event::Ready);
        }
    }
}

/// Looking at the files this often needs no help from the system, and works on any file system.
const POLL: Duration = Duration::from_millis(40);
const SLOWEST_POLL: Duration = Duration::from_millis(250);

/// An editor may save in several steps. They are taken to be over after this long with no change.
const SETTLING: Duration = Duration::from_millis(15);
const MOST_SETTLINGS: usize = 10;

/// Waits until the files differ from `built`, which it gives back.
fn wait_for_change(inputs: &Inputs, mut built: Snapshot) -> Snapshot {
    let mut pause = POLL;
    loop {
        thread::sleep(pause);
        let start = Instant::now();
        let mut latest = Snapshot::take(inputs, Some(&built));
        // A large book, or a slow disk, is looked at less often.
        pause = (start.elapsed() * 10).clamp(POLL, SLOWEST_POLL);
        if latest.changes_since(&built).is_empty() {
            built = latest;
            continue;
        }
        for _ in 0..MOST_SETTLINGS {
            thread::sleep(SETTLING);
            let next = Snapshot::take(inputs, Some(&latest));
            if next.changes_since(&latest).is_empty() {
                break;
            }
            latest = next;
        }
        return built;
    }
}
