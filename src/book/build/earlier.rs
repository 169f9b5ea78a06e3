//! Telling mdBook's files from the author's, in a folder that was built without a manifest: by
//! `mdbook` itself, or by release 0.1. A file in doubt is the author's.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use sha2::{Digest, Sha256};

use super::manifest::Edition;
use super::paths::{files_under, stays_inside};
use crate::book::assets;
use crate::source::words;

/// The pages that mdBook adds to the chapters, besides the one for an unknown address.
const EXTRA_PAGES: [&str; 3] = ["index.html", "print.html", "toc.html"];

/// mdBook has copied the source folder within this time of writing its last page.
const COPYING: Duration = Duration::from_secs(10);

pub(super) struct EarlierBuild {
    folder: PathBuf,
    /// The pages that its table of contents lists, and the extra ones.
    pages: Vec<PathBuf>,
    /// The text of those pages.
    text: String,
    /// Styles, scripts and fonts.
    assets: Vec<PathBuf>,
    /// When its last page was written, unless the folder has been copied since.
    finished: Option<SystemTime>,
}

impl EarlierBuild {
    /// `not_found` is the page for an unknown address.
    pub(super) fn find(folder: &Path, not_found: &Path) -> Option<Self> {
        let contents = fs::read_to_string(folder.join("toc.html")).ok()?;
        if !contents.contains("sidebar-iframe-inner") {
            return None;
        }
        let mut listed: BTreeSet<_> = EXTRA_PAGES.iter().map(PathBuf::from).collect();
        listed.insert(not_found.to_owned());
        listed.extend(attributes(&contents, "<a href=\""));
        let (mut pages, mut text, mut linked) = (Vec::new(), String::new(), BTreeSet::new());
        for page in listed {
            let Ok(html) = fs::read_to_string(folder.join(&page)) else { continue };
            if html.contains("generated using mdBook") || html.contains("path_to_root") {
                if page == Path::new("index.html") || page == Path::new("print.html") {
                    linked.extend(linked_by_theme(&html));
                }
                text.push_str(&html);
                pages.push(page);
            }
        }
        let fonts = files_under(&folder.join("fonts")).unwrap_or_default();
        let fonts = fonts.into_iter().map(|font| Path::new("fonts").join(font));
        linked.extend(fonts.filter(|font| is_named_by_its_hash(&folder.join(font))));
        linked.retain(|asset| folder.join(asset).is_file());
        let assets = Vec::from_iter(linked);
        let finished = finishing_time(folder, &assets);
        Some(EarlierBuild { folder: folder.to_owned(), pages, text, assets, finished })
    }

    /// The files that it surely wrote, and that nothing shows to have been edited.
    pub(super) fn files(&self) -> Vec<PathBuf> {
        let made = self.pages.iter().chain(&self.assets);
        let mut files: Vec<_> =
            made.filter(|file| !self.changed_after(file, Duration::ZERO)).cloned().collect();
        if assets::is_generated(&self.folder.join(assets::ENGINE_FILE)) {
            files.push(assets::ENGINE_FILE.into());
        }
        files
    }

    /// Whether `file` is its copy of what `source` held then.
    pub(super) fn copied(&self, file: &Path, source: &Path) -> bool {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        let is_linked = [format!("\"{name}\""), format!("/{name}\"")]
            .iter()
            .any(|link| self.text.contains(link));
        let built = modified(&self.folder.join("toc.html"));
        let born = fs::metadata(source).and_then(|source| source.created()).ok();
        let was_there = born.zip(built).is_some_and(|(born, built)| born < built);
        source.is_file() && (is_linked || was_there) && !self.changed_after(file, COPYING)
    }

    /// Its chapters in the Markdown renderer's folder, which was written just after this one.
    pub(super) fn chapters_in(&self, folder: &Path) -> Vec<PathBuf> {
        let chapters = self.pages.iter().map(|page| page.with_extension("md"));
        chapters.filter(|file| !self.changed_after(&folder.join(file), COPYING)).collect()
    }

    /// Nothing, if it has no exercise to tell by.
    pub(super) fn edition(&self) -> Option<Edition> {
        if self.text.contains(r#"class="sem-view sem-solution""#) {
            return Some(Edition::Teacher);
        }
        self.text.contains(r#"class="sem sem-exercise""#).then_some(Edition::Student)
    }

    fn changed_after(&self, file: &Path, allowance: Duration) -> bool {
        let times = self.finished.zip(modified(&self.folder.join(file)));
        times.is_some_and(|(finished, modified)| modified > finished + allowance)
    }
}

/// The styles and scripts that a page loads, but for those that a chapter's own text names.
fn linked_by_theme(page: &str) -> Vec<PathBuf> {
    let head = page.split_once("<main").map_or(page, |(head, _)| head);
    let foot = page.rsplit_once("</main>").map_or("", |(_, foot)| foot);
    let mut linked = Vec::new();
    for tag in head.split('<').chain(foot.split('<')) {
        if tag.starts_with("link ") || tag.starts_with("script") {
            for opening in ["href=\"", "src=\"", "path_to_searchindex_js = \""] {
                linked.extend(attributes(tag, opening));
            }
        }
    }
    // A theme may also link to what the author keeps in the folder, but not by a hashed name.
    let is_hashing = linked.iter().any(|file| hash_in_name(file).is_some());
    linked.retain(|file| !is_hashing || hash_in_name(file).is_some());
    linked
}

/// The paths inside the folder that stand between `opening` and a quote.
fn attributes<'a>(html: &'a str, opening: &'a str) -> impl Iterator<Item = PathBuf> {
    let values = html.split(opening).skip(1).filter_map(|rest| rest.split('"').next());
    let paths = values.map(|value| {
        PathBuf::from(value.replace("&#x27;", "'").replace("&#39;", "'").replace("&amp;", "&"))
    });
    paths.filter(|path| stays_inside(path))
}

/// The eight digits of `mark-09e88c2c.min.js`.
fn hash_in_name(file: &Path) -> Option<&str> {
    let (_, hash) = file.file_name()?.to_str()?.split('.').next()?.rsplit_once('-')?;
    (hash.len() == 8 && hash.bytes().all(|digit| digit.is_ascii_hexdigit())).then_some(hash)
}

fn is_named_by_its_hash(path: &Path) -> bool {
    hash_in_name(path).is_some_and(|hash| {
        fs::read(path).is_ok_and(|bytes| words::hex(&Sha256::digest(bytes)[..4]) == hash)
    })
}

/// mdBook writes its assets, toc.html, .nojekyll, the chapters and print.html, in that order. Times
/// in any other order are those of a copy, and say nothing of what was edited.
fn finishing_time(folder: &Path, assets: &[PathBuf]) -> Option<SystemTime> {
    let time = |name: &Path| modified(&folder.join(name));
    let [contents, marker, print] =
        ["toc.html", ".nojekyll", "print.html"].map(|name| time(Path::new(name)));
    let is_in_order = assets.iter().all(|asset| time(asset) <= contents)
        && contents <= marker
        && marker <= print
        && contents < print;
    print.filter(|_| is_in_order)
}

fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|file| file.modified()).ok()
}
