//! PDFs of all the papers and of all the keys, made by a pdflatex or a Chromium that is installed.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs, io, thread};

use super::print::{IMAGES, Side, anchor};
use super::record::Record;
use crate::files;
use crate::locale::{Message, message};
use crate::render::html::plain;

/// A program that makes PDFs.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Typesetter {
    /// pdflatex, or else Chromium
    Auto,
    Pdflatex,
    Chromium,
}

/// A run is stopped after this many seconds, and so many more for each paper.
const SECONDS: u64 = 120;
const SECONDS_A_PAPER: u64 = 2;

const BROWSERS: [&str; 7] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge",
];

/// The making of one side's PDF, in a folder of its own so that nothing is left beside the papers.
struct Job<'a> {
    record: &'a Record,
    /// `papers/` or `keys/`.
    source: PathBuf,
    scratch: &'a Path,
    two_sided: bool,
}

/// Writes `all.pdf` for a side, and says so. `warn` hears of a program that failed before another
/// was tried.
pub(crate) fn print(
    folder: &Path,
    record: &Record,
    side: Side,
    chosen: Typesetter,
    two_sided: bool,
    warn: &dyn Fn(Message),
) -> Result<Message, Message> {
    type Method = fn(&Job, &Path) -> Result<Vec<u8>, Message>;
    let mut found: Vec<(&str, PathBuf, Method)> = Vec::new();
    if chosen != Typesetter::Chromium
        && let Some(program) = find("pdflatex")
    {
        found.push(("pdflatex", program, |job, program| job.by_pdflatex(program)));
    }
    if chosen != Typesetter::Pdflatex
        && let Some(program) = BROWSERS.into_iter().find_map(find)
    {
        // pdflatex would print code points for such names, and descriptions for such pictures.
        let place = if suits_latex(record) { found.len() } else { 0 };
        found.insert(place, ("Chromium", program, |job, program| job.by_chromium(program)));
    }
    let (source, mut failure) = (folder.join(side.folder()), None);
    let path = &*source.join("all.pdf");
    for (program, executable, method) in found {
        if let Some(failure) = failure.take() {
            warn(failure);
        }
        let made = tempfile::tempdir().map_err(Message::verbatim).and_then(|scratch| {
            let job = Job { record, source: source.clone(), scratch: scratch.path(), two_sided };
            job.copy_images().map_err(Message::verbatim)?;
            method(&job, &executable)
        });
        match made {
            Ok(pdf) => return files::write(path, pdf).map(|_| message!(pdf_wrote, path, program)),
            Err(cause) => failure = Some(message!(pdf_failed, program, path, cause)),
        }
    }
    Err(failure.unwrap_or_else(|| {
        let message = match chosen {
            Typesetter::Auto => message!(pdf_no_program),
            Typesetter::Pdflatex => message!(pdf_program_missing, program = "pdflatex"),
            Typesetter::Chromium => message!(pdf_program_missing, program = "Chromium"),
        };
        message!(exam_with_hint, message, hint = message!(pdf_missing_hint))
    }))
}

/// A warning, if a side has an `all.pdf` and these files of it have just changed.
pub(crate) fn stale(folder: &Path, side: Side, changed: &[String]) -> Option<Message> {
    let path = &*folder.join(side.folder()).join("all.pdf");
    let is_stale = path.exists() && changed.contains(&format!("{}/all.html", side.folder()));
    is_stale.then(|| message!(pdf_stale, path))
}

fn suits_latex(record: &Record) -> bool {
    let is_latin = |text: &str| text.chars().all(|c| c <= 'ž');
    record.variants.iter().all(|paper| is_latin(&paper.student.name) && is_latin(&paper.student.id))
        && record.materials.images.values().all(|image| image.suits_latex())
}

/// A program on the PATH, or at an absolute path.
fn find(name: &str) -> Option<PathBuf> {
    let file = format!("{name}{}", env::consts::EXE_SUFFIX);
    let folders = env::var_os("PATH").unwrap_or_default();
    let found = env::split_paths(&folders).map(|folder| folder.join(&file)).find(|it| it.is_file());
    std::path::absolute(found?).ok()
}

impl Job<'_> {
    fn copy_images(&self) -> io::Result<()> {
        fs::create_dir(self.scratch.join(IMAGES))?;
        for image in self.record.materials.images.values() {
            fs::write(self.scratch.join(IMAGES).join(image.file_name()), image.bytes())?;
        }
        Ok(())
    }

    fn copy(&self, name: &str) -> Result<PathBuf, Message> {
        let copy = self.scratch.join(name);
        fs::copy(self.source.join(name), &copy).map_err(Message::verbatim)?;
        Ok(copy)
    }

    fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.scratch.join(name)).unwrap_or_default()).into_owned()
    }

    /// Tells whether the command succeeds. What it says goes to the file `said`.
    fn run(&self, command: &mut Command) -> Result<bool, Message> {
        let seconds = SECONDS + SECONDS_A_PAPER * self.record.variants.len() as u64;
        let deadline = Instant::now() + Duration::from_secs(seconds);
        let said = fs::File::create(self.scratch.join("said")).map_err(Message::verbatim)?;
        command.current_dir(self.scratch).stdin(Stdio::null()).stdout(Stdio::null()).stderr(said);
        let mut child = command.spawn().map_err(Message::verbatim)?;
        while Instant::now() < deadline {
            if let Some(status) = child.try_wait().map_err(Message::verbatim)? {
                return Ok(status.success());
            }
            thread::sleep(Duration::from_millis(20));
        }
        let _ = child.kill().and_then(|()| child.wait());
        Err(message!(pdf_too_slow, seconds))
    }

    fn pdf(&self) -> Result<Vec<u8>, Message> {
        fs::read(self.scratch.join("all.pdf")).map_err(|_| self.last_words())
    }

    fn last_words(&self) -> Message {
        self.read("said").lines().last().map_or(message!(pdf_silent_failure), Message::verbatim)
    }

    fn by_pdflatex(&self, program: &Path) -> Result<Vec<u8>, Message> {
        self.copy("all.tex")?;
        // A long table learns the widths of its columns on the first pass.
        for _ in 0..2 {
            let mut command = Command::new(program);
            command.args([
                "-interaction=batchmode",
                "-halt-on-error",
                "-no-shell-escape",
                "-jobname=all",
            ]);
            // With no date and no id, the same exam gives the same bytes.
            command.arg(r"\pdfinfoomitdate=1\pdftrailerid{}\input{all.tex}");
            let (succeeded, log) = (self.run(&mut command)?, self.read("all.log"));
            if !succeeded {
                let error = log.lines().find_map(|line| line.strip_prefix("! "));
                return Err(error.map_or_else(|| self.last_words(), Message::verbatim));
            }
            if !log.contains("Rerun") {
                break;
            }
        }
        self.pdf()
    }

    /// Chromium adds no blank page to reach a right-hand one. So the papers are printed once to
    /// count their pages, and again with a blank page after each that needs one.
    fn by_chromium(&self, program: &Path) -> Result<Vec<u8>, Message> {
        let page = self.copy("all.html")?;
        if !self.two_sided {
            return self.print_page(program, &page);
        }
        let anchors: Vec<_> =
            self.record.variants.iter().map(|it| anchor(&it.student.id)).collect();
        // A PDF tells where an element is only if a link leads there.
        let links: String =
            anchors.iter().map(|it| format!(r##"<a href="#{it}" hidden></a>"##)).collect();
        append(&page, &links)?;
        let pdf = self.print_page(program, &page)?;
        let starts = first_pages(&pdf, &anchors).ok_or(message!(pdf_no_page_numbers))?;
        let mut html = self.read("all.html");
        let blank =
            format!(r#"<p class="exam-blank-page">{}</p>"#, plain(message!(paper_blank_page)));
        let (mut padded, mut rest) = (String::new(), &*html);
        for pair in starts.windows(2) {
            let (paper, after) = rest.split_once("</article>").unwrap_or((rest, ""));
            let is_odd = (pair[1] - pair[0]) % 2 == 1;
            padded.extend([paper, if is_odd { &blank } else { "" }, "</article>"]);
            rest = after;
        }
        html = padded + rest;
        fs::write(&page, html).map_err(Message::verbatim)?;
        self.print_page(program, &page)
    }

    fn print_page(&self, program: &Path, page: &Path) -> Result<Vec<u8>, Message> {
        let flag =
            |name: &str, file: &str| format!("--{name}={}", self.scratch.join(file).display());
        let mut command = Command::new(program);
        command.args([
            "--headless",
            "--disable-gpu",
            "--no-pdf-header-footer",
            "--disable-background-networking",
        ]);
        command.args([flag("user-data-dir", "profile"), flag("print-to-pdf", "all.pdf")]);
        if is_root(self.scratch) {
            // It refuses to start otherwise. The page is ours, and has no scripts.
            command.arg("--no-sandbox");
        }
        if self.run(command.arg(page))? { self.pdf() } else { Err(self.last_words()) }
    }
}

fn append(path: &Path, text: &str) -> Result<(), Message> {
    let file = fs::OpenOptions::new().append(true).open(path);
    file.and_then(|mut file| io::Write::write_all(&mut file, text.as_bytes()))
        .map_err(Message::verbatim)
}

/// Whether the superuser owns a folder that we have just made.
#[cfg(unix)]
fn is_root(ours: &Path) -> bool {
    fs::metadata(ours).is_ok_and(|it| std::os::unix::fs::MetadataExt::uid(&it) == 0)
}

#[cfg(not(unix))]
fn is_root(_: &Path) -> bool {
    false
}

/// The page, from 0, on which each anchor is. Chromium numbers the objects of its pages in order,
/// and writes them and its destinations as plain text: `12 0 obj <</Type /Page`, `/p1a [12 0 R`.
fn first_pages(pdf: &[u8], anchors: &[String]) -> Option<Vec<usize>> {
    let text = String::from_utf8_lossy(pdf);
    let mut pages = Vec::new();
    for (at, _) in text.match_indices(" 0 obj\n<</Type /Page\n") {
        pages.push(text[..at].rsplit('\n').next()?.parse::<usize>().ok()?);
    }
    pages.sort_unstable();
    let mut objects = std::collections::HashMap::new();
    for line in text.lines().filter(|line| line.contains(" 0 R /XYZ ")) {
        let (name, rest) = line.trim_start_matches(['<', '/']).split_once(" [")?;
        objects.insert(name, rest.split(' ').next()?.parse::<usize>().ok()?);
    }
    let each = anchors.iter().map(|anchor| pages.binary_search(objects.get(&**anchor)?).ok());
    each.collect::<Option<Vec<_>>>().filter(|starts| starts.is_sorted())
}
