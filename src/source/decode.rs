//! Bytes to text, however an editor or a spreadsheet saved them.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::locale::{Message, message};

/// Reads UTF-8, UTF-16 or Windows-1252, and drops the byte-order mark. Line endings stay.
/// The error names the cause.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Message> {
    if bytes.starts_with(b"\xff\xfe\0\0") || bytes.starts_with(b"\0\0\xfe\xff") {
        return Err(message!(decode_utf_32));
    }
    let mark = Encoding::for_bom(bytes).map_or(0, |(_, length)| length);
    decode_as(&bytes[mark..], encoding_of(bytes))
}

/// Reads bytes that have no byte-order mark.
pub(crate) fn decode_as(bytes: &[u8], encoding: &'static Encoding) -> Result<String, Message> {
    match encoding.decode_without_bom_handling_and_without_replacement(bytes) {
        Some(text) if !text.contains('\0') => Ok(text.into_owned()),
        Some(_) => Err(message!(decode_binary)),
        None => Err(message!(decode_invalid, encoding = encoding.name())),
    }
}

/// The encoding in which [`decode`] reads these bytes.
pub(crate) fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    if let Some((marked, _)) = Encoding::for_bom(bytes) {
        return marked;
    }
    // Unmarked UTF-16 shows itself by the zero bytes of its ASCII characters.
    let zeros = |first: usize| bytes.iter().skip(first).step_by(2).filter(|&&b| b == 0).count();
    if zeros(1) > bytes.len() / 4 {
        UTF_16LE
    } else if zeros(0) > bytes.len() / 4 {
        UTF_16BE
    } else if str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

#[cfg(test)]
mod tests {
    use super::decode;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let saved: [&[u8]; 6] = [
            "olá".as_bytes(),
            b"\xef\xbb\xbfol\xc3\xa1",
            b"ol\xe1",
            b"\xff\xfeo\0l\0\xe1\0",
            b"o\0l\0\xe1\0",
            b"\0o\0l\0\xe1",
        ];
        for bytes in saved {
            assert_eq!(decode(bytes).as_deref(), Ok("olá"));
        }
    }

    #[test]
    fn binary_data_is_named() {
        assert!(decode(b"PK\x03\x04\0\0 a zip file").unwrap_err().to_string().contains("binary"));
    }
}
