//! A grammar as data.
//!
//! Text is read and printed by *forms*. Terms are made of *constructors*, which alternatives of
//! one shape share whatever their sorts, so that `(1, 2)` can be both an expression and a value.
//! The sorts of a term follow from those of its parts, by *transitions*.

use rustc_hash::{FxHashMap, FxHashSet};

use super::sorts::{Place, Sort, SortId, SortKind, Sorts};
use super::tree::Tree;

pub(crate) type TerminalId = usize;
pub(crate) type FormId = usize;

#[derive(Debug, Default)]
pub(crate) struct Grammar {
    pub sorts: Vec<Sort>,
    pub terminals: Vec<Terminal>,
    pub forms: Vec<Form>,
    pub constructors: Vec<Constructor>,
    pub judgments: Vec<Judgment>,
    pub contexts: Vec<Context>,
    /// What each root of a metavariable stands for.
    pub roots: FxHashMap<String, Meaning>,
    /// The literals that a `<:` line lists, each with the sort that it is then in.
    pub literals: Vec<(Literal, SortId)>,
    /// Each terminal by its plain spelling.
    pub spellings: FxHashMap<String, TerminalId>,
    /// For each sort, the forms that may be written where it is due.
    pub openings: Vec<Vec<FormId>>,
    /// For each sort, the terminals that a term of it may start with.
    pub firsts: Vec<FxHashSet<TerminalId>>,
    /// The characters of the longest terminal.
    pub longest_terminal: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Meaning {
    Sort(SortId),
    Context(usize),
}

#[derive(Debug)]
pub(crate) struct Terminal {
    pub text: String,
    /// The sorts whose forms have it.
    pub sorts: Sorts,
    /// Whether the author put it in quotes somewhere, and so may in a rule.
    pub quoted: bool,
}

/// A way to write something.
#[derive(Clone, Debug)]
pub(crate) struct Form {
    pub sort: SortId,
    pub parts: Vec<Part>,
    pub level: Option<Level>,
    pub action: Action,
    pub place: Place,
    /// A reading that uses it gives way to one that does not.
    pub penalty: u32,
    /// The terminals with which a longer alternative of its sort goes on, as with `else`.
    pub continuations: Vec<TerminalId>,
}

#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub symbol: Symbol,
    /// As the author wrote it.
    pub text: String,
    /// Whether a space stands before it.
    pub spaced: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Symbol {
    Terminal(TerminalId),
    Hole(SortId),
    /// A metavariable of this context.
    Context(usize),
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Level {
    pub height: i32,
    pub grouping: Grouping,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Grouping {
    Left,
    Right,
    None,
}

/// What a form means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Action {
    Construct(u32),
    Judge(usize),
    /// Parentheses, the braces round a map's entries, or a whole text. It leaves no node.
    Group,
    EmptyMap,
    /// `x : T`.
    SingleEntry,
    /// `G, x : T`.
    Extend,
    /// `e[x := v]`.
    Substitute,
    /// `C[e]`.
    Plug,
    Unify,
    Differ,
    /// `G(x) = T`.
    Lookup,
    /// `x in G`.
    Present,
    /// `x not in G`.
    Absent,
}

#[derive(Debug, Default)]
pub(crate) struct Constructor {
    pub forms: Vec<FormId>,
    pub transitions: Vec<Transition>,
    /// For each part, the parts whose names are bound in it.
    pub bound_by: Vec<Vec<usize>>,
    /// For each part, whether a name there is a label, which nothing binds or replaces.
    pub labels: Vec<bool>,
    /// For each part, the sorts that may stand there.
    pub holds: Vec<Sorts>,
}

/// A term of one constructor is in `sort` if its parts are in `parts`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Transition {
    pub sort: SortId,
    pub parts: Vec<SortId>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Literal {
    Integer(i32),
    Text(String),
}

#[derive(Debug)]
pub(crate) struct Judgment {
    pub form: FormId,
    /// The holes that it takes, and those that it gives.
    pub inputs: Vec<usize>,
    pub outputs: Vec<usize>,
    /// Which of its inputs it is about: the one that its rules take apart.
    pub subject: Option<usize>,
}

#[derive(Debug)]
pub(crate) struct Context {
    pub roots: Vec<String>,
    pub sort: SortId,
    /// Each as the author wrote it, and as it reads.
    pub frames: Vec<(String, Tree)>,
}

impl Grammar {
    /// The grammar that every definition starts from.
    pub(crate) fn new() -> Self {
        let mut grammar = Self::default();
        for sort in 0..=Sort::CONDITION {
            let kind = if sort < Sort::ANY { SortKind::Builtin } else { SortKind::Notation };
            grammar.sorts.push(Sort::new(kind, Place::default()));
        }
        grammar
    }

    /// The terminal with this text, which forms of `sort` use.
    pub(crate) fn add_terminal(&mut self, text: &str, sort: SortId) -> TerminalId {
        let next = self.terminals.len();
        let id = *self.spellings.entry(plain(text)).or_insert(next);
        if id == next {
            let sorts = Sorts::default();
            self.terminals.push(Terminal { text: text.to_owned(), sorts, quoted: false });
            self.longest_terminal = self.longest_terminal.max(plain(text).chars().count());
        }
        self.terminals[id].sorts |= Sorts::of(sort);
        id
    }

    pub(crate) fn terminal(&self, text: &str) -> Option<TerminalId> {
        match text.is_ascii() {
            true => self.spellings.get(text).copied(),
            false => self.spellings.get(&plain(text)).copied(),
        }
    }

    /// What a word stands for if it is a metavariable, and the length of its root.
    pub(crate) fn metavariable(&self, word: &str) -> Option<(Meaning, usize)> {
        let mut root = word;
        loop {
            if let Some(&meaning) = self.roots.get(root) {
                return Some((meaning, root.len()));
            }
            root = match root.strip_suffix(is_decoration) {
                Some(shorter) => shorter,
                None if word[root.len()..].starts_with(char::is_numeric) => {
                    root.strip_suffix('_')?
                }
                None => return None,
            };
        }
    }

    /// Whether a metavariable of one sort may stand where another sort is due.
    pub(crate) fn fits(&self, variable: SortId, due: SortId) -> bool {
        self.sorts[variable].above.meets(self.sorts[due].syntax)
    }

    /// The constructor that is this keyword alone.
    pub(crate) fn constant(&self, keyword: &str) -> Option<u32> {
        let symbol = Symbol::Terminal(self.terminal(keyword)?);
        let alone = |form: &&Form| form.parts.len() == 1 && form.parts[0].symbol == symbol;
        self.forms.iter().filter(alone).find_map(Form::constructor)
    }

    /// The words that cannot be names.
    pub(crate) fn keywords(&self) -> impl Iterator<Item = &str> {
        let words = self.terminals.iter().filter(|terminal| terminal.is_keyword());
        words.map(|terminal| terminal.text.as_str())
    }

    /// The form of a sort that has this action.
    pub(crate) fn form_of(&self, sort: SortId, action: Action) -> Option<FormId> {
        let is_it = |&&id: &&FormId| self.forms[id].sort == sort && self.forms[id].action == action;
        self.openings[sort].iter().find(is_it).copied()
    }

    /// The sort of each hole of a judgment.
    pub(crate) fn holes_of(&self, judgment: usize) -> Vec<SortId> {
        self.forms[self.judgments[judgment].form].holes().collect()
    }
}

fn is_decoration(c: char) -> bool {
    matches!(c, '0'..='9' | '₀'..='₉' | '\'' | '′' | '’')
}

/// The terminals that have a typeset spelling, longest first.
pub(super) const TYPESET: [(&str, &str); 4] = [("-->", "⟶"), ("|-", "⊢"), ("->", "→"), ("=>", "⇒")];

fn plain(text: &str) -> String {
    TYPESET.iter().fold(text.to_owned(), |text, (plain, typeset)| text.replace(typeset, plain))
}

impl Terminal {
    /// Whether it is a word that some term has. The words of a judgment are free to be names.
    pub(crate) fn is_keyword(&self) -> bool {
        let notation = Sorts::of(Sort::JUDGMENT) | Sorts::of(Sort::CONDITION);
        self.text.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && self.sorts.without(notation) != Sorts::default()
    }
}

impl Form {
    pub(crate) fn new(sort: SortId, parts: Vec<Part>, action: Action, place: Place) -> Self {
        Self { sort, parts, level: None, action, place, penalty: 0, continuations: Vec::new() }
    }

    pub(crate) fn holes(&self) -> impl Iterator<Item = SortId> {
        self.parts.iter().filter_map(Part::hole)
    }

    /// The sort that it starts with, if it starts with one.
    pub(crate) fn left(&self) -> Option<SortId> {
        self.parts.first()?.hole()
    }

    /// The sort that it ends with, if it ends with one.
    pub(crate) fn right(&self) -> Option<SortId> {
        self.parts.last()?.hole()
    }

    pub(crate) fn constructor(&self) -> Option<u32> {
        if let Action::Construct(constructor) = self.action { Some(constructor) } else { None }
    }

    /// As the author wrote it.
    pub(crate) fn written(&self) -> String {
        let mut text = String::new();
        for part in &self.parts {
            if part.spaced && !text.is_empty() {
                text.push(' ');
            }
            text += &part.text;
        }
        text
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.parts.iter().map(|part| part.symbol)
    }
}

impl Part {
    pub(crate) fn hole(&self) -> Option<SortId> {
        match self.symbol {
            Symbol::Hole(sort) => Some(sort),
            Symbol::Terminal(_) | Symbol::Context(_) | Symbol::End => None,
        }
    }

    pub(crate) fn terminal(&self) -> Option<TerminalId> {
        match self.symbol {
            Symbol::Terminal(terminal) => Some(terminal),
            Symbol::Hole(_) | Symbol::Context(_) | Symbol::End => None,
        }
    }
}

impl Constructor {
    /// Whether the names in this part are binders.
    pub(crate) fn is_binder(&self, part: usize) -> bool {
        self.bound_by.iter().any(|binders| binders.contains(&part))
    }

    pub(crate) fn binds(&self) -> bool {
        self.bound_by.iter().any(|binders| !binders.is_empty())
    }
}
