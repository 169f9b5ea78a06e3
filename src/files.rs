//! Reading and writing users' files. Errors are sentences that name the file.

use std::fs;
use std::io::{Read, Write};
use std::path::Path;

use crate::source::decode;

/// No text that we read whole is larger.
pub const TEXT_BYTES: usize = 64 << 20;

/// A text file, in any encoding that [`decode`] knows.
pub fn read(path: &Path) -> Result<String, String> {
    let name = path.display().to_string();
    read_from(fs::File::open(path).map_err(|error| format!("cannot read {name}: {error}"))?, &name)
}

pub fn read_from(stream: impl Read, name: &str) -> Result<String, String> {
    let mut bytes = Vec::new();
    let text = match stream.take(TEXT_BYTES as u64 + 1).read_to_end(&mut bytes) {
        Ok(length) if length > TEXT_BYTES => {
            Err(format!("it is larger than {} MiB", TEXT_BYTES >> 20))
        }
        Ok(_) => decode(&bytes),
        Err(error) => Err(error.to_string()),
    };
    text.map_err(|cause| format!("cannot read {name}: {cause}"))
}

/// Replaces a file in one step, making its folders if need be, and tells whether it changed.
/// A file that is already right is not touched, or `mdbook serve` would rebuild for ever.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<bool, String> {
    let contents = contents.as_ref();
    if fs::read(path).is_ok_and(|old| old == contents) {
        return Ok(false);
    }
    replace(path, contents).map_err(|error| format!("cannot write {}: {error}", path.display()))?;
    Ok(true)
}

fn replace(path: &Path, contents: &[u8]) -> std::io::Result<()> {
    // Write through a symbolic link, not over it.
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    // Made like any other file, so that it gets the usual permissions.
    let mut draft =
        tempfile::Builder::new().make_in(folder, |draft| fs::File::create_new(draft))?;
    draft.write_all(contents)?;
    if let Ok(old) = fs::metadata(&path) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.persist(&path).map(drop).map_err(|failed| failed.error)
}
