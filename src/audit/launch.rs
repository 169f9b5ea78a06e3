//! The command that starts an interpreter, made to work from a scratch folder.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

/// In an argument, the file that holds the program.
const FILE: &str = "{}";
/// In an argument, the file or folder that a student handed in.
const SUBMISSION: &str = "{submission}";

/// The names that a submission's own starter may have.
const STARTERS: [&str; 4] = ["run", "run.sh", "run.exe", "run.bat"];

pub(crate) struct Launch {
    program: OsString,
    arguments: Vec<OsString>,
    /// Where the command would have been typed.
    home: PathBuf,
    extension: String,
}

impl Launch {
    /// The words of a command, as they would be typed in the folder `home`. None, if there are none.
    pub(crate) fn new(words: &[String], home: &Path, extension: &str) -> Option<Self> {
        let (program, rest) = words.split_first()?;
        let home = std::path::absolute(home).unwrap_or_else(|_| home.to_owned());
        let is_path = Path::new(program).components().count() > 1;
        let program = if is_path { home.join(program).into() } else { program.into() };
        let mut arguments = Vec::new();
        for (before, word) in words.iter().zip(rest) {
            // Python's `-m` takes a module, which may also be a folder's name.
            arguments.push(if before == "-m" { word.into() } else { anchored(word, &home) });
        }
        Some(Self { program, arguments, home, extension: extension.into() })
    }

    /// For a student's file or folder: the class's command, or else the submission's own starter.
    pub(crate) fn of_submission(path: &Path, words: &[String], extension: &str) -> Option<Self> {
        let path = std::path::absolute(path).ok()?;
        let home = if path.is_dir() { &path } else { path.parent()? };
        let name = |path: &Path| path.to_string_lossy().into_owned();
        let words: Vec<String> = if !words.is_empty() {
            words.iter().map(|word| word.replace(SUBMISSION, &name(&path))).collect()
        } else if path.is_dir() {
            let mut starters = STARTERS.iter().map(|starter| path.join(starter));
            vec![name(&starters.find(|starter| starter.is_file())?)]
        } else {
            vec![name(&path)]
        };
        Self::new(&words, home, extension)
    }

    /// The program that is started, for a message.
    pub(crate) fn program(&self) -> String {
        self.program.to_string_lossy().into_owned()
    }

    pub(super) fn takes_file(&self) -> bool {
        self.arguments.iter().any(|argument| argument.to_string_lossy().contains(FILE))
    }

    pub(super) fn file_name(&self) -> String {
        format!("program.{}", self.extension)
    }

    pub(super) fn command(&self, file: &Path) -> Command {
        let mut command = Command::new(&self.program);
        for argument in &self.arguments {
            match argument.to_str() {
                Some(word) => command.arg(word.replace(FILE, &file.to_string_lossy())),
                None => command.arg(argument),
            };
        }
        // Java and Python look in the working folder, which is not the one that the user was in.
        for variable in ["CLASSPATH", "PYTHONPATH"] {
            if env::var_os(variable).is_none() {
                command.env(variable, &self.home);
            }
        }
        command.env("PYTHONUNBUFFERED", "1");
        command
    }
}

/// An argument that names something in `home`, or a search path of such, by its whole path.
fn anchored(word: &str, home: &Path) -> OsString {
    let exists = |part: &Path| {
        let part = if part.ends_with("*") { part.parent().unwrap_or(part) } else { part };
        !part.as_os_str().is_empty() && home.join(part).exists()
    };
    if exists(Path::new(word)) {
        return home.join(word).into();
    }
    let parts: Vec<PathBuf> = env::split_paths(word).collect();
    if parts.iter().all(|part| exists(part))
        && let Ok(joined) = env::join_paths(parts.iter().map(|part| home.join(part)))
    {
        return joined;
    }
    word.into()
}

/// What a class's folder holds, by name, without what is hidden.
pub(crate) fn submissions(folder: &Path) -> io::Result<Vec<(String, PathBuf)>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if !name.starts_with('.') && name != "__MACOSX" {
            found.push((name, entry.path()));
        }
    }
    found.sort();
    Ok(found)
}
