//! Terms to text that parses back to the same tree.

use std::borrow::Cow;
use std::fmt;

use super::subst::member_code;
use super::syntax::Precedence::{self, Atom, Open, Prefix};
use super::{Binder, Construct, Expr, Form, Program, Reference, Type};
use crate::source::{Language, Span, words};

impl Program {
    /// The whole program, a definition to a line.
    pub(crate) fn print(&self) -> String {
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
    pub(crate) fn print(&self, language: Language, width: usize) -> String {
        self.write(language, width, false, |_| false).0
    }

    /// For a reader of a run: a recursive function that was substituted in is just `[f]`. Also tells
    /// where the wanted subterms stand in the text, innermost first.
    pub(crate) fn print_marking(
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
        let mut pending = vec![Piece::Term(self, Open)];
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::EndMark(start) => marks.push(Span::from(start..text.len())),
                Piece::Text(_) | Piece::Term(..) if length > width => {}
                Piece::Text(piece) => {
                    length += piece.chars().count();
                    text.push_str(&piece);
                }
                // What waits to its right already fills the line.
                Piece::Term(..) if pending.len() > width => pending.push("…".into()),
                Piece::Term(term, _) if folds && is_recursive_name(term) => {
                    if wanted(term) {
                        pending.push(Piece::EndMark(text.len()));
                    }
                    pending.extend([
                        "]".into(),
                        Piece::Term(term.unmarked().body(), Open),
                        "[".into(),
                    ]);
                }
                Piece::Term(term, least) if precedence(term, language) < least => {
                    pending.extend([")".into(), Piece::Term(term, Open), "(".into()]);
                }
                Piece::Term(term, _) => {
                    if wanted(term) {
                        pending.push(Piece::EndMark(text.len()));
                    }
                    if takes_end(&term.form, language) {
                        pending.push(" end".into());
                    }
                    pending.extend(pieces(term, language).into_iter().rev());
                }
            }
        }
        if length > width {
            text = words::shorten(&text, width);
            let end = text.trim_end_matches('…').len() as u32;
            marks.retain(|mark| mark.start < end);
            for mark in &mut marks {
                mark.end = mark.end.min(end);
            }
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
    Term(&'a Expr, Precedence),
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

fn precedence(term: &Expr, language: Language) -> Precedence {
    let form = &term.unmarked().form;
    if takes_end(form, language) { Atom } else { form.precedence() }
}

/// Whether it is printed with `end`: in calci, as its programs are written, and in fun, which
/// demands it of an `if`.
fn takes_end(form: &Form, language: Language) -> bool {
    form.precedence() == Open
        && (language.has_cells() || language == Language::Fun && matches!(form, Form::If))
}

/// The operator that only negates.
pub(super) fn negation(language: Language) -> &'static str {
    if language.has_cells() { "~" } else { "!" }
}

/// How a declaration starts. calci says `def` wherever that means the same: for one name, which a
/// `fun` that it is bound to sees.
pub(super) fn declaration_keyword(term: &Expr, language: Language) -> &'static str {
    let is_recursive = matches!(term.form, Form::DeclRec(_));
    if let ([binder], Some(value)) = (term.form.binders(), term.subterms().next())
        && language.has_cells()
        && value.unmarked().is_fun_of(&binder.name) == is_recursive
    {
        return "def";
    }
    if is_recursive { "declrec" } else { "decl" }
}

fn pieces(term: &Expr, language: Language) -> Vec<Piece<'_>> {
    use Piece::Term;
    let own = term.form.precedence();
    match term.construct() {
        Construct::Int(number) => vec![number.to_string().into()],
        Construct::Bool(truth) => vec![truth.to_string().into()],
        Construct::Name(name) => vec![(&**name).into()],
        Construct::Location(cell) | Construct::Cell(Reference { number: cell, .. }) => {
            vec![format!("ℓ{}", cell + 1).into()]
        }
        Construct::Instance(object) => vec![format!("ο{}", object + 1).into()],
        Construct::Raise => vec!["raise".into()],
        Construct::Replaced { by, .. } => vec![Term(by, Open)],
        Construct::Binary { operator, left, right } => {
            let symbol = format!(" {} ", operator.symbol());
            vec![Term(left, own), symbol.into(), Term(right, own.tighter())]
        }
        Construct::Sequence { first, second } => {
            vec![Term(first, own), "; ".into(), Term(second, own.tighter())]
        }
        Construct::Assign { variable, value } => {
            vec![Term(variable, Atom), " := ".into(), Term(value, own)]
        }
        Construct::Not { operand } => vec![negation(language).into(), Term(operand, Prefix)],
        Construct::Bang { operand } => vec!["!".into(), Term(operand, Prefix)],
        Construct::Read { cell } => vec!["*".into(), Term(cell, Prefix)],
        Construct::New { contents } => vec!["new ".into(), Term(contents, own)],
        Construct::Print { operand } => vec!["println ".into(), Term(operand, own)],
        Construct::Write { cell, value } => {
            vec![Term(cell, own.tighter()), " := ".into(), Term(value, own)]
        }
        Construct::While { test, body } => {
            vec!["while ".into(), Term(test, Open), " do ".into(), Term(body, Open)]
        }
        Construct::When { test, body } => {
            vec!["if ".into(), Term(test, Open), " then ".into(), Term(body, Open)]
        }
        Construct::If { test, yes, no } => vec![
            "if ".into(),
            Term(test, Open),
            " then ".into(),
            Term(yes, Open),
            " else ".into(),
            Term(no, Open),
        ],
        Construct::Try { body, handler } => {
            vec!["try ".into(), Term(body, Open), " catch ".into(), Term(handler, Open)]
        }
        Construct::Fun { parameters: [], body } => vec!["fun -> ".into(), Term(body, Open)],
        Construct::Fun { parameters, body } => {
            vec![format!("fun {} -> ", binder_list(parameters, language)).into(), Term(body, Open)]
        }
        Construct::Decl { binders, values, body }
        | Construct::DeclRec { binders, functions: values, body } => {
            declaration(declaration_keyword(term, language), binders, values, body, language)
        }
        Construct::Call { callee, arguments } => call(vec![Term(callee, Atom)], arguments),
        Construct::Invoke { function, arguments } => {
            call(vec![(&*function.name).into()], arguments)
        }
        Construct::Send { receiver, method, arguments } => {
            call(vec![Term(receiver, Atom), ".".into(), (&*method.name).into()], arguments)
        }
        Construct::Object { fields, values, methods, codes } => {
            let fields = fields.iter().zip(values).map(|(f, v)| binding(f, v, language));
            let methods = methods.iter().zip(codes).map(|(method, code)| {
                let parameters = binder_list(code.form.binders(), language);
                let head =
                    format!("{}({parameters}){} = ", method.name, annotation(method, language));
                [head.into(), Term(code.body(), Open)]
            });
            let mut pieces = vec!["[".into()];
            separated(&mut pieces, fields.chain(methods));
            pieces.push("]".into());
            pieces
        }
    }
}

fn call<'a>(mut pieces: Vec<Piece<'a>>, arguments: &'a [Expr]) -> Vec<Piece<'a>> {
    pieces.push("(".into());
    separated(&mut pieces, arguments.iter().map(|argument| [Piece::Term(argument, Open)]));
    pieces.push(")".into());
    pieces
}

fn declaration<'a>(
    keyword: &'a str,
    binders: &[Binder],
    values: &'a [Expr],
    body: &'a Expr,
    language: Language,
) -> Vec<Piece<'a>> {
    let mut pieces = vec![keyword.into(), " ".into()];
    let bindings = binders.iter().zip(values);
    separated(&mut pieces, bindings.map(|(binder, value)| binding(binder, value, language)));
    pieces.extend([" in ".into(), Piece::Term(body, Open)]);
    pieces
}

fn separated<'a, const N: usize>(
    pieces: &mut Vec<Piece<'a>>,
    items: impl Iterator<Item = [Piece<'a>; N]>,
) {
    for (index, item) in items.enumerate() {
        if index > 0 {
            pieces.push(", ".into());
        }
        pieces.extend(item);
    }
}

fn binding<'a>(binder: &Binder, value: &'a Expr, language: Language) -> [Piece<'a>; 2] {
    // `in … in` would parse, but is hard to read.
    let declares = matches!(value.unmarked().form, Form::Decl(_) | Form::DeclRec(_));
    let head = format!("{}{} = ", binder.name, annotation(binder, language));
    [head.into(), Piece::Term(value, if declares { Open.tighter() } else { Open })]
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
