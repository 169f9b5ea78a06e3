//! Reading and writing users' files. Errors are sentences that name the file.

mod definitions;
mod report;
mod translations;

use std::fs;
use std::io::{self, BufWriter, Cursor, Read, Seek, Write};
use std::path::Path;

use crate::locale::{Argument, Message, message};
use crate::source::decode;

pub(crate) use definitions::{Undefined, is_definition, language, languages, warnings};
pub(crate) use report::Report;
pub(crate) use translations::{TRANSLATIONS, catalogue, translations};

/// No text that we read whole is larger.
pub(crate) const TEXT_BYTES: usize = 64 << 20;

/// The limit for TOML, tables, exported answers and input, which take far more room once parsed.
pub(crate) const DATA_BYTES: usize = 8 << 20;

/// A text file of at most `most` bytes, in any encoding that [`decode`] knows.
pub(crate) fn read(path: &Path, most: usize) -> Result<String, Message> {
    read_or_cause(path, most).map_err(|cause| message!(file_cannot_read, path, cause))
}

/// As [`read`], but the error is the cause alone, and does not name the file.
pub(crate) fn read_or_cause(path: &Path, most: usize) -> Result<String, Message> {
    read_stream(fs::File::open(path).map_err(Message::verbatim)?, most)
}

pub(crate) fn read_standard_input(most: usize) -> Result<String, Message> {
    read_stream(io::stdin(), most).map_err(|cause| message!(file_cannot_read_standard_input, cause))
}

/// The error is the cause alone.
pub(crate) fn read_stream(stream: impl Read, most: usize) -> Result<String, Message> {
    decode(&bytes_of(stream, most)?)
}

/// A file that is not text. The error is the cause alone.
pub(crate) fn read_bytes(path: &Path, most: usize) -> Result<Vec<u8>, Message> {
    bytes_of(fs::File::open(path).map_err(Message::verbatim)?, most)
}

fn bytes_of(stream: impl Read, most: usize) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    let length = stream.take(most as u64 + 1).read_to_end(&mut bytes).map_err(Message::verbatim)?;
    if length > most {
        return Err(message!(file_too_large, mebibytes = most >> 20));
    }
    Ok(bytes)
}

impl From<&Path> for Argument {
    fn from(path: &Path) -> Self {
        path.display().to_string().into()
    }
}

impl From<io::Error> for Argument {
    fn from(error: io::Error) -> Self {
        error.to_string().into()
    }
}

/// What a file is to hold. It can be read twice, and need not fit in memory.
pub(crate) trait Contents: Read + Seek {}

impl<T: Read + Seek> Contents for T {}

/// A long text in the making, kept in a temporary file.
pub(crate) struct Spool(BufWriter<fs::File>);

impl Spool {
    pub(crate) fn starting_with<'a>(
        pieces: impl IntoIterator<Item = &'a str>,
    ) -> Result<Self, Message> {
        let mut spool = Spool(BufWriter::new(tempfile::tempfile().map_err(Self::unwritable)?));
        pieces.into_iter().try_for_each(|piece| spool.add(piece))?;
        Ok(spool)
    }

    pub(crate) fn add(&mut self, text: &str) -> Result<(), Message> {
        self.0.write_all(text.as_bytes()).map_err(Self::unwritable)
    }

    pub(crate) fn contents(&mut self) -> Result<&mut dyn Contents, Message> {
        self.0.flush().map_err(Self::unwritable)?;
        Ok(self.0.get_mut())
    }

    fn unwritable(cause: io::Error) -> Message {
        message!(file_cannot_write_temporary, path = &*std::env::temp_dir(), cause)
    }
}

/// Replaces a file in one step, making its folders if need be, and tells whether it changed.
/// A file that is already right is not touched, or `mdbook serve` would rebuild for ever.
pub(crate) fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<bool, Message> {
    write_from(path, &mut Cursor::new(contents))
}

pub(crate) fn write_from(path: &Path, contents: &mut dyn Contents) -> Result<bool, Message> {
    if holds(path, contents) {
        return Ok(false);
    }
    replace(path, contents).map_err(|cause| message!(file_cannot_write, path, cause))?;
    Ok(true)
}

/// Whether a file can be read, and has just these contents.
pub(crate) fn holds(path: &Path, contents: &mut dyn Contents) -> bool {
    let mut compare = || -> io::Result<bool> {
        let mut file = fs::File::open(path)?;
        let (mut old, mut new) = ([0; 16 << 10], [0; 16 << 10]);
        contents.rewind()?;
        loop {
            let length = contents.read(&mut new)?;
            if length == 0 {
                return Ok(file.read(&mut old)? == 0);
            }
            file.read_exact(&mut old[..length])?;
            if old[..length] != new[..length] {
                return Ok(false);
            }
        }
    };
    compare().unwrap_or(false)
}

fn replace(path: &Path, contents: &mut dyn Contents) -> io::Result<()> {
    // Write through a symbolic link, not over it.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Made like any other file, so that it gets the usual permissions.
    let mut draft =
        tempfile::Builder::new().make_in(folder, |draft| fs::File::create_new(draft))?;
    contents.rewind()?;
    io::copy(&mut io::BufReader::with_capacity(64 << 10, contents), draft.as_file_mut())?;
    if let Ok(old) = fs::metadata(&path) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.persist(&path).map(drop).map_err(|failed| failed.error)
}
