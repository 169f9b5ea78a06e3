//! Reading and writing users' files. Errors are sentences that name the file.

use std::fs;
use std::io::{self, BufWriter, Cursor, Read, Seek, Write};
use std::path::Path;

use crate::source::decode;

/// No text that we read whole is larger.
pub const TEXT_BYTES: usize = 64 << 20;

/// The limit for TOML, tables, exported answers and input, which take far more room once parsed.
pub const DATA_BYTES: usize = 8 << 20;

/// A text file of at most `most` bytes, in any encoding that [`decode`] knows.
pub fn read(path: &Path, most: usize) -> Result<String, String> {
    let name = path.display().to_string();
    let file = fs::File::open(path).map_err(|error| format!("cannot read {name}: {error}"))?;
    read_from(file, &name, most)
}

pub fn read_from(stream: impl Read, name: &str, most: usize) -> Result<String, String> {
    let mut bytes = Vec::new();
    let text = match stream.take(most as u64 + 1).read_to_end(&mut bytes) {
        Ok(length) if length > most => Err(format!("it is larger than {} MiB", most >> 20)),
        Ok(_) => decode(&bytes),
        Err(error) => Err(error.to_string()),
    };
    text.map_err(|cause| format!("cannot read {name}: {cause}"))
}

/// What a file is to hold. It can be read twice, and need not fit in memory.
pub trait Contents: Read + Seek {}

impl<T: Read + Seek> Contents for T {}

/// A long text in the making, kept in a temporary file.
pub struct Spool(BufWriter<fs::File>);

impl Spool {
    pub fn starting_with<'a>(pieces: impl IntoIterator<Item = &'a str>) -> Result<Self, String> {
        let mut spool = Spool(BufWriter::new(tempfile::tempfile().map_err(Self::trouble)?));
        pieces.into_iter().try_for_each(|piece| spool.add(piece))?;
        Ok(spool)
    }

    pub fn add(&mut self, text: &str) -> Result<(), String> {
        self.0.write_all(text.as_bytes()).map_err(Self::trouble)
    }

    pub fn contents(&mut self) -> Result<&mut dyn Contents, String> {
        self.0.flush().map_err(Self::trouble)?;
        Ok(self.0.get_mut())
    }

    fn trouble(error: io::Error) -> String {
        format!("cannot write a temporary file in {}: {error}", std::env::temp_dir().display())
    }
}

/// Replaces a file in one step, making its folders if need be, and tells whether it changed.
/// A file that is already right is not touched, or `mdbook serve` would rebuild for ever.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<bool, String> {
    write_from(path, &mut Cursor::new(contents))
}

pub fn write_from(path: &Path, contents: &mut dyn Contents) -> Result<bool, String> {
    if holds(path, contents) {
        return Ok(false);
    }
    replace(path, contents).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    Ok(true)
}

/// Whether a file can be read, and has just these contents.
pub fn holds(path: &Path, contents: &mut dyn Contents) -> bool {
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
