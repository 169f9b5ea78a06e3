//! Terms to text that parses back to the same tree.

use std::borrow::Cow;
use std::fmt;

use super::subst::member_code;
use super::syntax::{ATOM, PREFIX};
use super::{Binder, Expr, Form, Program, Type};
use crate::source::{Language, Span, words};

impl Program {
    /// The whole program, a definition to a line.
    pub fn print(&self) -> String {
        let print = |term: &Expr| term.print(self.language, usize::MAX);
        let definitions = self.functions.iter().map(|function| {
            let parameters = binder_list(function.code.form.binders(), self.language);
            format!(
                "fun {}({parameters}) {} end\n",
                function.label.name,
                print(function.code.body())
            )
        });
        definitions.chain([print(&self.main)]).collect()
    }
}

impl Expr {
    /// The term on one line, cut to `width` characters.
    pub fn print(&self, language: Language, width: usize) -> String {
        self.write(language, width, false, |_| false).0
    }

    /// For a reader of a run: a recursive function that was substituted in is just `[f]`. Also tells
    /// where the wanted subterms stand in the text, innermost first.
    pub fn print_marking(
        &self,
        language: Language,
        width: usize,
        wanted: impl Fn(&Expr) -> bool,
    ) -> (String, Vec<Span>) {
        self.write(language, width, true, wanted)
    }

    fn write(
        &self,
        language: Language,
        width: usize,
        folds: bool,
        wanted: impl Fn(&Expr) -> bool,
    ) -> (String, Vec<Span>) {
        let (mut text, mut marks, mut length) = (String::new(), Vec::new(), 0);
        let mut pending = vec![Piece::Term(self, 0)];
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::EndMark(start) => marks.push(Span::from(start..text.len())),
                _ if length > width => {}
                Piece::Text(piece) => {
                    length += piece.chars().count();
                    text.push_str(&piece);
                }
                // What waits to its right already fills the line.
                Piece::Term(..) if pending.len() > width => pending.push("…".into()),
                Piece::Term(term, _) if folds && is_recursive_name(term) => {
                    pending.extend(wanted(term).then_some(Piece::EndMark(text.len())));
                    pending.extend([
                        "]".into(),
                        Piece::Term(term.unmarked().body(), 0),
                        "[".into(),
                    ]);
                }
                Piece::Term(term, least) if precedence(term, language) < least => {
                    pending.extend([")".into(), Piece::Term(term, 0), "(".into()]);
                }
                Piece::Term(term, _) => {
                    pending.extend(wanted(term).then_some(Piece::EndMark(text.len())));
                    pending.extend(pieces(term, language).into_iter().rev());
                }
            }
        }
        if length > width {
            text = words::shorten(&text, width);
            let end = text.trim_end_matches('…').len() as u32;
            marks.retain(|mark| mark.start < end);
            marks.iter_mut().for_each(|mark| mark.end = mark.end.min(end));
        }
        (text, marks)
    }
}

impl fmt::Debug for Expr {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.print(Language::Calcf, 1_000))
    }
}

enum Piece<'a> {
    Text(Cow<'a, str>),
    /// A term, in parentheses if its precedence is less than this.
    Term(&'a Expr, u8),
    EndMark(usize),
}

impl<'a, T: Into<Cow<'a, str>>> From<T> for Piece<'a> {
    fn from(text: T) -> Self {
        Piece::Text(text.into())
    }
}

/// A mark with no binder stands for a term that the author wrote.
fn is_recursive_name(term: &Expr) -> bool {
    matches!(term.form, Form::Replaced { binder, .. } if !binder.is_empty())
        && member_code(term.unmarked()).is_some()
}

fn precedence(term: &Expr, language: Language) -> u8 {
    match &term.unmarked().form {
        Form::If if language == Language::Fun => ATOM,
        form => form.precedence(),
    }
}

fn pieces(term: &Expr, language: Language) -> Vec<Piece<'_>> {
    let child = |index: usize, least: u8| Piece::Term(&term.children[index], least);
    let own = term.form.precedence();
    let call = |mut head: Vec<_>, first: usize| {
        head.push("(".into());
        separated(&mut head, (first..term.children.len()).map(|index| [child(index, 0)]));
        head.push(")".into());
        head
    };
    match &term.form {
        Form::Int(number) => vec![number.to_string().into()],
        Form::Bool(truth) => vec![truth.to_string().into()],
        Form::Name(name) => vec![(&**name).into()],
        Form::Location(cell) => vec![format!("ℓ{}", cell + 1).into()],
        Form::Instance(object) => vec![format!("ο{}", object + 1).into()],
        Form::Raise => vec!["raise".into()],
        Form::Replaced { .. } => vec![child(0, 0)],
        Form::Binary(operator) => {
            vec![child(0, own), format!(" {} ", operator.symbol()).into(), child(1, own + 1)]
        }
        Form::Sequence => vec![child(0, own), "; ".into(), child(1, own + 1)],
        Form::Assign => vec![child(0, ATOM), " := ".into(), child(1, own)],
        Form::Not => vec!["!".into(), child(0, PREFIX)],
        Form::If => {
            let end = if language == Language::Fun { " end" } else { "" };
            let (then, otherwise) = (" then ".into(), " else ".into());
            vec!["if ".into(), child(0, 0), then, child(1, 0), otherwise, child(2, 0), end.into()]
        }
        Form::Try => vec!["try ".into(), child(0, 0), " catch ".into(), child(1, 0)],
        Form::Fun(parameters) if parameters.is_empty() => vec!["fun -> ".into(), child(0, 0)],
        Form::Fun(parameters) => {
            vec![format!("fun {} -> ", binder_list(parameters, language)).into(), child(0, 0)]
        }
        Form::Decl(binders) | Form::DeclRec(binders) => {
            let keyword = if matches!(term.form, Form::Decl(_)) { "decl " } else { "declrec " };
            let mut pieces = vec![keyword.into()];
            let bindings = binders.iter().zip(&term.children);
            separated(&mut pieces, bindings.map(|(name, value)| binding(name, value, language)));
            pieces.extend([" in ".into(), child(binders.len(), 0)]);
            pieces
        }
        Form::Call => call(vec![child(0, ATOM)], 1),
        Form::Invoke(label) => call(vec![(&*label.name).into()], 0),
        Form::Send(label) => call(vec![child(0, ATOM), ".".into(), (&*label.name).into()], 1),
        Form::Object(members) => {
            let (values, codes) = term.children.split_at(members.fields().len());
            let fields = members.fields().iter().zip(values).map(|(f, v)| binding(f, v, language));
            let methods = members.methods.iter().zip(codes).map(|(method, code)| {
                let parameters = binder_list(code.form.binders(), language);
                let head =
                    format!("{}({parameters}){} = ", method.name, annotation(method, language));
                [head.into(), Piece::Term(code.body(), 0)]
            });
            let mut pieces = vec!["[".into()];
            separated(&mut pieces, fields.chain(methods));
            pieces.push("]".into());
            pieces
        }
    }
}

fn separated<'a, const N: usize>(
    pieces: &mut Vec<Piece<'a>>,
    items: impl Iterator<Item = [Piece<'a>; N]>,
) {
    for (index, item) in items.enumerate() {
        pieces.extend((index > 0).then(|| ", ".into()));
        pieces.extend(item);
    }
}

fn binding<'a>(binder: &Binder, value: &'a Expr, language: Language) -> [Piece<'a>; 2] {
    // `in … in` would parse, but is hard to read.
    let declares = matches!(value.unmarked().form, Form::Decl(_) | Form::DeclRec(_));
    let head = format!("{}{} = ", binder.name, annotation(binder, language));
    [head.into(), Piece::Term(value, declares.into())]
}

fn binder_list(binders: &[Binder], language: Language) -> String {
    let each = binders.iter().map(|b| format!("{}{}", b.name, annotation(b, language)));
    each.collect::<Vec<_>>().join(", ")
}

fn annotation(binder: &Binder, language: Language) -> String {
    match &binder.annotation {
        None => String::new(),
        Some(arrow @ Type::Function(..)) => format!(" : ({})", arrow.print(language)),
        Some(other) => format!(" : {}", other.print(language)),
    }
}
