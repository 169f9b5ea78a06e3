//! The encodings of tables, the ones that no file declares included.

use std::str::FromStr;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::locale::{Message, message};
use crate::source;

/// The upper halves of the code pages of Excel's "CSV (MS-DOS)", which the web's encodings omit.
const CP437: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";
const CP850: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";
const CP860: &str = "ÇüéâãàÁçêÊèÍÔìÃÂÉÀÈôõòÚùÌÕÜ¢£Ù₧ÓáíóúñÑªº¿Ò¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
    └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{a0}";

/// How a table's text is saved.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Encoding {
    Web(&'static encoding_rs::Encoding),
    /// With the characters of the bytes above 127.
    Dos(&'static str),
}

/// A table's text, and how it was found.
pub(super) struct Decoded {
    pub text: String,
    pub encoding: Encoding,
    /// Whether it is in a legacy encoding that nobody named.
    pub is_guessed: bool,
}

impl FromStr for Encoding {
    type Err = Message;

    fn from_str(name: &str) -> Result<Self, Message> {
        let label = name.trim().to_lowercase().replace('_', "-");
        let web = match &*label.replace('-', "") {
            "437" | "cp437" | "ibm437" => return Ok(Encoding::Dos(CP437)),
            "850" | "cp850" | "ibm850" => return Ok(Encoding::Dos(CP850)),
            "860" | "cp860" | "ibm860" => return Ok(Encoding::Dos(CP860)),
            "macroman" => "macintosh",
            "latin1" => "latin1",
            "latin2" => "latin2",
            "latin9" => "iso-8859-15",
            "cp932" => "shift_jis",
            "cp936" => "gbk",
            "utf8sig" => "utf-8",
            _ => &label,
        };
        let encoding = encoding_rs::Encoding::for_label_no_replacement(web.as_bytes());
        encoding.map(Encoding::Web).ok_or_else(|| message!(sheet_unknown_encoding, name))
    }
}

impl Encoding {
    /// The bytes of a text. A character that the encoding lacks becomes its number.
    pub(super) fn encode(self, text: &str) -> Vec<u8> {
        match self {
            Encoding::Web(web) if web == UTF_16LE => {
                text.encode_utf16().flat_map(u16::to_le_bytes).collect()
            }
            Encoding::Web(web) if web == UTF_16BE => {
                text.encode_utf16().flat_map(u16::to_be_bytes).collect()
            }
            Encoding::Web(web) => {
                encode_each(text, |c| match web.encode(c.encode_utf8(&mut [0; 4])) {
                    (bytes, _, false) => Some(bytes.into_owned()),
                    (_, _, true) => None,
                })
            }
            Encoding::Dos(upper) => encode_each(text, |c| {
                upper.chars().position(|it| it == c).map(|index| vec![128 + index as u8])
            }),
        }
    }
}

fn encode_each(text: &str, encode: impl Fn(char) -> Option<Vec<u8>>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for c in text.chars() {
        if c.is_ascii() {
            bytes.push(c as u8);
        } else {
            bytes.extend(encode(c).unwrap_or_else(|| format!("<U+{:04X}>", c as u32).into()));
        }
    }
    bytes
}

/// A byte-order mark is believed over the encoding that was named.
pub(super) fn decode(bytes: &[u8], named: Option<Encoding>) -> Result<Decoded, Message> {
    let found = source::encoding_of(bytes);
    let Some(encoding) = named.filter(|_| encoding_rs::Encoding::for_bom(bytes).is_none()) else {
        let (text, encoding) = (source::decode(bytes)?, Encoding::Web(found));
        return Ok(Decoded { text, encoding, is_guessed: found == WINDOWS_1252 });
    };
    // One `--encoding` serves several files, and legacy text is hardly ever valid UTF-8 by chance.
    let encoding =
        if found == UTF_8 && !bytes.is_ascii() { Encoding::Web(UTF_8) } else { encoding };
    let text = match encoding {
        Encoding::Web(web) => source::decode_as(bytes, web)?,
        Encoding::Dos(upper) => {
            let characters: Vec<char> = ('\0'..='\x7f').chain(upper.chars()).collect();
            bytes.iter().map(|&byte| characters[usize::from(byte)]).collect()
        }
    };
    Ok(Decoded { text, encoding, is_guessed: false })
}

/// Whether a name that was read as Windows-1252 seems to be in another encoding: `Jo‹o`, `JoÆo`.
pub(super) fn looks_garbled(name: &str) -> bool {
    let characters: Vec<char> = name.chars().collect();
    let is_odd = |c: &char| match c {
        '’' | '´' | '–' | '\u{a0}' => false,
        'ƒ' | 'ˆ' | 'µ' => true,
        _ => !c.is_ascii() && !c.is_alphabetic(),
    };
    let has_inner_capital = characters
        .windows(2)
        .any(|pair| pair[0].is_lowercase() && pair[1].is_uppercase() && !pair[1].is_ascii());
    let starts_small = name.split(' ').any(|word| {
        word.starts_with(|c: char| c.is_lowercase() && !c.is_ascii()) && word.chars().count() > 2
    });
    let has_run = characters.windows(4).any(|run| run.iter().all(|c| !c.is_ascii()));
    characters.iter().any(is_odd) || has_inner_capital || starts_small || has_run
}

/// Whether it is UTF-8 that was read as Windows-1252, such as `JoÃ£o`.
pub(super) fn is_misread_utf8(text: &str) -> bool {
    let (bytes, _, is_lossy) = WINDOWS_1252.encode(text);
    text.contains(['Ã', 'Â']) && !is_lossy && str::from_utf8(&bytes).is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_in_another_code_page_looks_garbled_until_that_is_named() {
        for (label, name) in [
            ("cp850", "João"),
            ("cp860", "Conceição"),
            ("cp437", "José"),
            ("mac-roman", "João"),
            ("macintosh", "José"),
            ("windows-1250", "Michał"),
            ("cp1251", "Иванов"),
        ] {
            let encoding: Encoding = label.parse().unwrap();
            let bytes = encoding.encode(name);
            let guessed = decode(&bytes, None).unwrap();
            assert!(guessed.is_guessed && looks_garbled(&guessed.text), "{}", guessed.text);
            assert_eq!(decode(&bytes, Some(encoding)).unwrap().text, name);
        }
    }

    #[test]
    fn western_names_do_not_look_garbled() {
        for name in ["JOÃO CONCEIÇÃO", "Zoë O’Neil", "Álvaro Müller-Ñuñez"] {
            assert!(!looks_garbled(name), "{name}");
        }
    }
}
