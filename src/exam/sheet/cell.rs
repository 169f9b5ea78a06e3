//! The text of a cell, without what spreadsheets and typists add to it.

use unicode_normalization::UnicodeNormalization;

use crate::source::words;

pub(super) fn is_blank(cell: &str) -> bool {
    cell.chars().all(is_gap)
}

fn is_gap(c: char) -> bool {
    c.is_whitespace() || c.is_control() || matches!(c, '\u{200b}' | '\u{feff}')
}

/// On one line, with single spaces.
pub(super) fn tidy(cell: &str) -> String {
    cell.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// As a message quotes it.
pub(super) fn quoted(cell: &str) -> String {
    words::shorten(&tidy(cell), 60)
}

/// Its letters and digits, in lower case and without accents.
pub(in crate::exam) fn plain(cell: &str) -> String {
    let letters = cell.replace('°', "o");
    letters.nfkd().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Without what keeps a spreadsheet from reading a cell as a number or a formula: `="007"`, `'-3`.
pub(super) fn unguarded(cell: &str) -> &str {
    let is_guarded = |c: char| c.is_ascii_digit() || "=+-@".contains(c);
    let quoted = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
    quoted.or(cell.strip_prefix('\'').filter(|rest| rest.starts_with(is_guarded))).unwrap_or(cell)
}

/// The id in a cell.
pub(super) fn id(cell: &str) -> String {
    tidy(unguarded(cell.trim()).trim_start_matches('\''))
}

/// Such as `2.02E+11`.
pub(super) fn is_rounded(id: &str) -> bool {
    id.to_uppercase().contains("E+") && id.replace(',', ".").parse::<f64>().is_ok()
}

/// Such as `#NAME?`, `#DIV/0!` or `Err:509`, which stand where a spreadsheet ran what was typed.
pub(in crate::exam) fn is_formula_error(cell: &str) -> bool {
    let is_code = |code: &str| {
        !code.is_empty() && code.chars().all(|c| !c.is_lowercase() && !c.is_whitespace())
    };
    ["#", "Err:", "Erro:"].iter().any(|start| cell.trim().strip_prefix(start).is_some_and(is_code))
}

/// Stands before a formula whose value a workbook does not hold.
pub(super) const UNCALCULATED: &str = "#FORMULA =";

pub(in crate::exam) fn is_uncalculated(cell: &str) -> bool {
    cell.starts_with(UNCALCULATED)
}

/// The integer that a spreadsheet shows as `12.0`, `12,00`, `1,500` or `1 500`. Leading zeros stay.
pub(in crate::exam) fn integer(cell: &str) -> Option<String> {
    let cell: String = cell.trim().replace('−', "-").chars().map(narrow).collect();
    let (sign, digits) = cell.split_at(usize::from(cell.starts_with('-')));
    // Three zeros are a group of thousands.
    let whole = match digits.rsplit_once(['.', ',']) {
        Some((whole, "0" | "00" | "0000")) => whole,
        _ => digits,
    };
    let groups: Vec<_> = whole.split([',', '.', ' ', '\u{a0}', '\u{202f}']).collect();
    let leads = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
    let is_grouped = groups.len() == 1 || (leads && groups[1..].iter().all(|it| it.len() == 3));
    let digits = groups.concat();
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    (is_grouped && is_number).then(|| format!("{sign}{digits}"))
}

/// A number of points, with a decimal point or a decimal comma.
pub(super) fn decimal(cell: &str) -> Option<f64> {
    let number: String = id(cell).replace(',', ".").chars().map(narrow).collect();
    let is_plain = number.starts_with(|c: char| c.is_ascii_digit() || c == '.');
    number.parse().ok().filter(|_| is_plain)
}

/// The ASCII character for a full-width one.
fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - '！' as u32) as u8 + b'!'),
        _ => c,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_integer_may_be_formatted_but_a_fraction_is_none() {
        for cell in ["-1500", "-1,500.00", "-1.500,0", "−1 500", "-１５００", "-1500.0000"] {
            assert_eq!(integer(cell).as_deref(), Some("-1500"), "{cell}");
        }
        for cell in ["", "-", ".0", "1.5", "0.500", "1, 2", "15 00", "x"] {
            assert_eq!(integer(cell), None, "{cell}");
        }
    }

    #[test]
    fn points_take_either_decimal_mark_and_nothing_else() {
        for cell in ["1.5", "1,50", "1,50E+00", " '1,5 ", "=\"1.5\""] {
            assert_eq!(decimal(cell), Some(1.5), "{cell}");
        }
        for cell in ["-1", "1/2", "50%", "inf", "NaN", "1.2.3", "01-May", "."] {
            assert_eq!(decimal(cell), None, "{cell}");
        }
    }

    #[test]
    fn a_header_is_compared_without_accents_or_marks() {
        assert_eq!(plain("N.º de Identificação"), "nodeidentificacao");
        assert_eq!(plain("Nu\u{301}mero"), "numero");
    }
}
