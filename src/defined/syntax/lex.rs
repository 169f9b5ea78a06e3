//! Tokens, by the terminals of a grammar.

use unicode_normalization::UnicodeNormalization;

use super::grammar::{Grammar, Meaning, TYPESET, TerminalId};
use super::sorts::{Sort, SortId, Sorts};
use super::tree::Kind;
use crate::locale::{Message, closest, message};
use crate::source::lex::is_space;
use crate::source::{Diagnostic, Span};

/// What kind of text is being read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mode {
    Program,
    /// What a run may give: it may hold locations and unknowns.
    Term,
    /// A line of a definition: its words are keywords and metavariables.
    Pattern,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Token {
    pub class: Class,
    /// A numeral may be a terminal as well, as in `0 | succ e`.
    pub terminal: Option<TerminalId>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Class {
    Terminal,
    /// A token that is a term by itself, or the name of a context.
    Leaf(Kind),
    Comment,
    Faulty(Flaw),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    Stray,
    UnknownWord,
    OutOfRange,
    OpenText,
    OpenComment,
    Location,
}

/// How a listing shows a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Highlight {
    Keyword,
    Name,
    Number,
    Text,
    Comment,
    Symbol,
}

/// What slides and other languages write for a terminal. It counts where the grammar has no use for it.
const PASTED: [(char, &str); 12] = [
    ('−', "-"),
    ('–', "-"),
    ('×', "*"),
    ('∗', "*"),
    ('≤', "<="),
    ('≥', ">="),
    ('≠', "!="),
    ('↦', ":="),
    ('⟹', "=>"),
    ('\\', "λ"),
    ('*', "×"),
    ('∈', "in"),
];

pub(crate) fn is_word_start(c: char) -> bool {
    c.is_alphabetic() || c == '_'
}

pub(crate) fn is_word_part(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\'' | '′' | '’' | '\u{300}'..='\u{36f}')
}

/// A terminal as figures show it.
pub(crate) fn typeset(terminal: &str) -> &str {
    TYPESET.iter().find(|(plain, _)| *plain == terminal).map_or(terminal, |(_, typeset)| typeset)
}

/// The same for each run of symbols in a text, outside its strings.
pub(crate) fn typeset_all(text: &str) -> String {
    if text.contains('"') {
        return text.to_owned();
    }
    let is_symbol = |c: &char| c.is_ascii_punctuation() && !"()[]{},'".contains(*c);
    let characters: Vec<char> = text.chars().collect();
    let runs = characters.chunk_by(|a, b| is_symbol(a) && is_symbol(b)).map(String::from_iter);
    runs.map(|run| typeset(&run).to_owned()).collect()
}

/// The one spelling of a metavariable: `e_2`, `e₂` and `e2` are the same.
pub(crate) fn variable_name(word: &str, root: usize) -> String {
    let usual = word[root..].chars().filter(|&c| c != '_').map(|c| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        '′' | '’' => '\'',
        _ => c,
    });
    word[..root].chars().chain(usual).collect()
}

/// The tokens of a stretch of `text` that is to be read as `sort`, with an [`Class::End`] last.
pub(crate) fn tokens(
    grammar: &Grammar,
    text: &str,
    within: Span,
    sort: SortId,
    mode: Mode,
) -> Vec<Token> {
    let mut tokens = Lexer::new(grammar, text, within, sort, mode).all();
    tokens.retain(|token| token.class != Class::Comment);
    let end = tokens.last().map_or(within.start, |last| last.span.end);
    tokens.push(Token { class: Class::End, terminal: None, span: Span { start: end, end } });
    tokens
}

/// Every token of any text, for a listing.
pub(crate) fn highlights(grammar: &Grammar, text: &str) -> Vec<(Span, Highlight)> {
    let tokens = Lexer::new(grammar, text, (0..text.len()).into(), Sort::ANY, Mode::Term).all();
    let highlight = |token: &Token| match &token.class {
        Class::Comment | Class::Faulty(Flaw::OpenComment) => Highlight::Comment,
        Class::Leaf(Kind::Integer(_) | Kind::Location(_)) => Highlight::Number,
        Class::Leaf(Kind::Text(_)) | Class::Faulty(Flaw::OpenText) => Highlight::Text,
        Class::Leaf(_) => Highlight::Name,
        Class::Terminal if text[token.span.range()].starts_with(is_word_start) => {
            Highlight::Keyword
        }
        Class::Terminal | Class::Faulty(_) | Class::End => Highlight::Symbol,
    };
    tokens.iter().map(|token| (token.span, highlight(token))).collect()
}

struct Lexer<'a> {
    grammar: &'a Grammar,
    text: &'a str,
    at: usize,
    mode: Mode,
    /// The sorts whose symbols count. Others would only swallow parts of these.
    sorts: Sorts,
    /// Whether the last token was a name, a numeral or a closing bracket.
    after_operand: bool,
}

type Scanned = (usize, Class, Option<TerminalId>);

impl<'a> Lexer<'a> {
    fn new(grammar: &'a Grammar, text: &'a str, within: Span, sort: SortId, mode: Mode) -> Self {
        let sorts = match mode {
            Mode::Pattern => (0..grammar.sorts.len()).collect(),
            Mode::Program | Mode::Term => grammar.sorts[sort].reaches,
        };
        let (text, at) = (&text[..within.end as usize], within.start as usize);
        Self { grammar, text, at, mode, sorts, after_operand: false }
    }

    fn all(mut self) -> Vec<Token> {
        let mut tokens = Vec::new();
        loop {
            let rest = self.text[self.at..].trim_start_matches(is_space);
            let Some(first) = rest.chars().next() else { return tokens };
            let start = self.text.len() - rest.len();
            let (length, class, terminal) = self.scan(rest, first);
            self.at = start + length;
            if class != Class::Comment {
                self.after_operand =
                    matches!(class, Class::Leaf(_)) || matches!(first, ')' | ']' | '}' | '⟩');
            }
            tokens.push(Token { class, terminal, span: (start..self.at).into() });
        }
    }

    fn scan(&self, rest: &str, first: char) -> Scanned {
        let terminal = self.longest_terminal(rest);
        let other = self.other(rest, first);
        match (terminal, other) {
            (Some((length, id)), Some((same, class))) if length == same => match class {
                Class::Leaf(Kind::Integer(_)) => (length, class, Some(id)),
                Class::Leaf(Kind::Variable(..) | Kind::Context(..)) => (length, class, None),
                _ => (length, Class::Terminal, Some(id)),
            },
            (Some((length, id)), Some((shorter, _))) if length > shorter => {
                (length, Class::Terminal, Some(id))
            }
            (Some((length, id)), None) => (length, Class::Terminal, Some(id)),
            (_, Some((length, class))) => match self.quoted_terminal(&class) {
                Some(id) => (length, Class::Terminal, Some(id)),
                None => (length, class, None),
            },
            (None, None) => {
                let meant = PASTED.iter().find(|(pasted, _)| *pasted == first);
                match meant.and_then(|(_, plain)| self.usable(plain)) {
                    Some(id) => (first.len_utf8(), Class::Terminal, Some(id)),
                    None => (first.len_utf8(), Class::Faulty(Flaw::Stray), None),
                }
            }
        }
    }

    fn usable(&self, text: &str) -> Option<TerminalId> {
        let id = self.grammar.terminal(text)?;
        let terminal = &self.grammar.terminals[id];
        (terminal.sorts.meets(self.sorts) || terminal.is_keyword()).then_some(id)
    }

    fn longest_terminal(&self, rest: &str) -> Option<(usize, TerminalId)> {
        let mut found = None;
        for (at, c) in rest.char_indices().take(self.grammar.longest_terminal) {
            let end = at + c.len_utf8();
            let splits_word = c.is_alphanumeric()
                && !self.is_letter_terminal(c)
                && rest[end..].starts_with(|c| is_word_part(c) && !self.is_letter_terminal(c));
            if !splits_word && let Some(id) = self.usable(&rest[..end]) {
                found = Some((end, id));
            }
        }
        found
    }

    /// A terminal such as `λ`, which needs no space on either side.
    fn is_letter_terminal(&self, c: char) -> bool {
        matches!(c, 'Α'..='ω') && self.grammar.terminal(c.encode_utf8(&mut [0; 4])).is_some()
    }

    fn quoted_terminal(&self, class: &Class) -> Option<TerminalId> {
        let Class::Leaf(Kind::Text(text)) = class else { return None };
        let id = self.grammar.terminal(text).filter(|_| self.mode == Mode::Pattern)?;
        let has_strings = !self.grammar.sorts[Sort::STRING].roots.is_empty();
        (self.grammar.terminals[id].quoted || !has_strings).then_some(id)
    }

    /// The token at the start of `rest`, if it is of a kind that every language has.
    fn other(&self, rest: &str, first: char) -> Option<(usize, Class)> {
        let after = &rest[first.len_utf8()..];
        let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
        let numeral = first.len_utf8() + digits(after);
        match first {
            '0'..='9' => Some((numeral, integer(&rest[..numeral]))),
            '-' | '−' if digits(after) > 0 && !self.after_operand && self.has(Sort::INTEGER) => {
                Some((numeral, integer(&format!("-{}", &after[..digits(after)]))))
            }
            '#' if digits(after) > 0 && self.has(Sort::LOCATION) => {
                let class = match after[..digits(after)].parse() {
                    Ok(_) if self.mode == Mode::Program => Class::Faulty(Flaw::Location),
                    Ok(number) => Class::Leaf(Kind::Location(number)),
                    Err(_) => Class::Faulty(Flaw::OutOfRange),
                };
                Some((numeral, class))
            }
            '\'' | '’' if self.mode == Mode::Term && after.starts_with(is_word_start) => {
                let name = self.word(after);
                Some((first.len_utf8() + name.len(), Class::Leaf(Kind::Unknown(name.into()))))
            }
            '"' | '“' => Some(string(rest, first)),
            '/' if self.mode != Mode::Pattern => self.comment(rest),
            '□' if self.mode == Mode::Pattern => {
                Some((first.len_utf8(), Class::Leaf(Kind::Hole)))
            }
            _ if is_word_start(first) && !self.is_letter_terminal(first) => {
                let word = self.word(rest);
                Some((word.len(), self.classify(word)))
            }
            _ => None,
        }
    }

    fn has(&self, builtin: SortId) -> bool {
        !self.grammar.sorts[builtin].roots.is_empty()
    }

    fn word<'t>(&self, rest: &'t str) -> &'t str {
        let ends =
            |&(at, c): &(usize, char)| at > 0 && (!is_word_part(c) || self.is_letter_terminal(c));
        &rest[..rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at)]
    }

    fn classify(&self, word: &str) -> Class {
        if self.mode != Mode::Pattern {
            let name = if word.is_ascii() { word.into() } else { word.nfc().collect::<String>() };
            return Class::Leaf(Kind::Name(name.replace(['′', '’'], "'")));
        }
        match self.grammar.metavariable(word) {
            Some((Meaning::Sort(sort), root)) => {
                Class::Leaf(Kind::Variable(variable_name(word, root), sort))
            }
            Some((Meaning::Context(context), root)) => {
                Class::Leaf(Kind::Context(variable_name(word, root), context))
            }
            None => Class::Faulty(Flaw::UnknownWord),
        }
    }

    fn comment(&self, rest: &str) -> Option<(usize, Class)> {
        if self.usable(rest.get(..2)?).is_some() {
            None
        } else if rest.starts_with("//") {
            Some((rest.find('\n').unwrap_or(rest.len()), Class::Comment))
        } else {
            Some(match rest.strip_prefix("/*")?.find("*/") {
                Some(end) => (end + "/**/".len(), Class::Comment),
                None => (rest.len(), Class::Faulty(Flaw::OpenComment)),
            })
        }
    }
}

fn integer(digits: &str) -> Class {
    digits.parse().map_or(Class::Faulty(Flaw::OutOfRange), |n| Class::Leaf(Kind::Integer(n)))
}

fn string(rest: &str, opener: char) -> (usize, Class) {
    let (mut value, mut characters) = (String::new(), rest.char_indices().skip(1));
    while let Some((at, c)) = characters.next() {
        match c {
            '\n' => return (at, Class::Faulty(Flaw::OpenText)),
            '\\' => match characters.next() {
                Some((_, 'n')) => value.push('\n'),
                Some((_, 't')) => value.push('\t'),
                Some((_, c @ ('"' | '\\'))) => value.push(c),
                Some((_, other)) => value.extend(['\\', other]),
                None => {}
            },
            _ if c == '"' || (opener == '“' && c == '”') => {
                return (at + c.len_utf8(), Class::Leaf(Kind::Text(value)));
            }
            _ => value.push(c),
        }
    }
    (rest.len(), Class::Faulty(Flaw::OpenText))
}

impl Flaw {
    pub(super) fn diagnostic(self, grammar: &Grammar, text: &str, span: Span) -> Diagnostic {
        let found = &text[span.range()];
        let (message, hint) = match self {
            Flaw::Stray => {
                let found = found.replace(char::is_control, "\u{fffd}");
                (message!(defined_stray, found), stray_hint(grammar, text, span.start as usize))
            }
            Flaw::UnknownWord => {
                (message!(defined_unknown_word, word = found), unknown_word_hint(grammar, found))
            }
            Flaw::OutOfRange => {
                (message!(defined_out_of_range), message!(defined_out_of_range_hint))
            }
            Flaw::OpenText => (message!(defined_open_text), message!(defined_open_text_hint)),
            Flaw::OpenComment => {
                (message!(defined_open_comment), message!(defined_open_comment_hint))
            }
            Flaw::Location => (message!(defined_location), message!(defined_location_hint)),
        };
        Diagnostic::syntax(span, message).hint(hint)
    }
}

fn stray_hint(grammar: &Grammar, text: &str, at: usize) -> Message {
    let first = text[at..].chars().next().unwrap_or(' ');
    let in_brackets =
        text[..at].trim_end_matches(|c| is_word_part(c) || c == ' ').ends_with(['[', '{']);
    if in_brackets && matches!(first, '/' | '\\') {
        return message!(defined_substitution_hint);
    }
    let mut terminals = grammar.terminals.iter();
    match terminals.find(|terminal| terminal.text.len() > 1 && terminal.text.starts_with(first)) {
        Some(terminal) => message!(did_you_mean, choice = &terminal.text),
        None => message!(defined_stray_hint),
    }
}

fn unknown_word_hint(grammar: &Grammar, word: &str) -> Message {
    let stem = word.trim_end_matches(|c: char| !c.is_alphabetic());
    let mut roots: Vec<&str> = grammar.roots.keys().map(String::as_str).collect();
    roots.sort_unstable();
    if stem != word && grammar.terminal(stem).is_some() {
        return message!(defined_undeclared_sort_hint, sort = stem);
    }
    let words = grammar.terminals.iter().map(|terminal| terminal.text.as_str());
    if let Some(choice) = closest(word, words.filter(|text| text.starts_with(is_word_start))) {
        return message!(did_you_mean, choice);
    }
    if let Some(root) = closest(stem, roots.iter().copied()).filter(|root| *root != stem) {
        return message!(did_you_mean, choice = format!("{root}{}", &word[stem.len()..]));
    }
    message!(defined_unknown_word_hint, roots = roots.join(", "))
}
