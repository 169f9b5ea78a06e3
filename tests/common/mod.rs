//! What the integration tests share.
#![allow(dead_code, reason = "each test program uses a part of this")]

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_mdbook-semantics");

pub struct Ran {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl From<Output> for Ran {
    fn from(output: Output) -> Self {
        let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
        Ran {
            code: output.status.code().expect("no crash"),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }
}

impl Ran {
    #[track_caller]
    pub fn ok(self) -> String {
        assert_eq!((self.code, &*self.err), (0, ""), "{}", self.out);
        self.out
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out)
            .unwrap_or_else(|_| panic!("no JSON: {}{}", self.out, self.err))
    }
}

/// Runs the command in the repository.
pub fn cli(args: &[&str]) -> Ran {
    cli_in(repository(), args, "")
}

pub fn cli_in(folder: &Path, args: &[&str], input: &str) -> Ran {
    let mut command = assert_cmd::Command::new(BINARY);
    command.current_dir(folder).args(args).write_stdin(input).output().unwrap().into()
}

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// An outside program, which finds our binary on its path.
pub fn outside(program: &str) -> Command {
    let others = std::env::var_os("PATH").unwrap();
    let folders =
        [Path::new(BINARY).with_file_name("")].into_iter().chain(std::env::split_paths(&others));
    let mut command = Command::new(program);
    command.env("PATH", std::env::join_paths(folders).unwrap());
    command
}

/// The files with an extension, anywhere under a folder, in order.
pub fn files_under(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut entries: Vec<_> =
        folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    let each = entries.into_iter().flat_map(|path| match path.is_dir() {
        true => files_under(&path, extension),
        false => Vec::from_iter((path.extension() == Some(extension.as_ref())).then_some(path)),
    });
    each.collect()
}

/// A folder that is removed at the end of the test.
pub struct Scratch(TempDir);

impl Scratch {
    pub fn new() -> Self {
        Scratch(TempDir::new().unwrap())
    }

    /// A book that is set up, with one chapter in `src/page.md`.
    pub fn book(chapter: &str) -> Self {
        let book = Self::new();
        book.write("book.toml", "[book]\ntitle = \"Test\"\n");
        book.write("src/SUMMARY.md", "- [Page](page.md)\n");
        book.write("src/page.md", chapter);
        book.cli(&["install"]).ok();
        book
    }

    /// A copy of the course, without any answers that a student has left in the checkout.
    pub fn course() -> Self {
        let copy = Self::new();
        let kept = [
            ("book", "md"),
            ("book", "css"),
            ("book", "sem"),
            ("book", "toml"),
            ("exercises", "sem"),
            ("book", "blaise"),
            ("exercises", "toml"),
            ("exercises", "csv"),
            ("exercises", "png"),
            ("src", "rs"),
        ];
        let files = kept
            .into_iter()
            .flat_map(|(folder, extension)| files_under(&repository().join(folder), extension));
        for path in files.chain([repository().join("book.toml")]) {
            copy.write(
                path.strip_prefix(repository()).unwrap().to_str().unwrap(),
                fs::read(&path).unwrap(),
            );
        }
        copy
    }

    pub fn path(&self) -> &Path {
        self.0.path()
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    pub fn cli(&self, args: &[&str]) -> Ran {
        cli_in(self.path(), args, "")
    }

    /// Runs the command with this many MiB of address space.
    #[cfg(target_os = "linux")]
    pub fn cli_capped(&self, mib: usize, args: &[&str]) -> Ran {
        let script = format!("ulimit -v {}; exec \"$@\"", mib << 10);
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, "sh", BINARY]).args(args).current_dir(self.path());
        shell.output().unwrap().into()
    }

    /// Compiles a LaTeX document, which must give no error.
    pub fn pdflatex(&self, name: &str) {
        let arguments = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name];
        let done = Command::new("pdflatex")
            .args(arguments)
            .current_dir(self.path())
            .output()
            .expect("pdflatex");
        assert!(done.status.success(), "{}", String::from_utf8_lossy(&done.stdout));
    }
}
