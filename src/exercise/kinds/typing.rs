//! `type`: the program's type, or that there is none.

use super::Loaded;
use crate::exercise::answer::{Meaning, Reader, Spellings};
use crate::exercise::context::Context;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::{Marking, with_hint};
use crate::exercise::question::{Question, Solution};
use crate::expr::types::answer::{
    Likeness, Scheme, compare_type, is_value, read_scheme, read_type,
};
use crate::expr::types::{Rules, type_of};
use crate::expr::{self, Type, alpha};
use crate::locale::{Prose, message};
use crate::run::ErrorKind;
use crate::source::{Diagnostic, Fault, Language, Span, lex};

struct Typing {
    context: Context,
    program: expr::Program,
    right: Option<String>,
}

pub(super) fn load(context: &Context) -> Loaded {
    let program = context.expression()?;
    let right = match type_of(&program, context.setup.rules, &context.setup.given) {
        Err(fault) if fault.fault == Fault::Limit => return Err(fault),
        verdict => verdict.ok(),
    };
    Ok(Box::new(Typing { context: context.clone(), program, right }))
}

/// The rules, where there is a choice.
pub(super) fn facts(context: &Context) -> Vec<Fact> {
    if context.setup.rules.are_a_choice_in(context.language) {
        vec![Fact::new(Label::Rules, context.setup.rules.name())]
    } else {
        Vec::new()
    }
}

/// Whether a program can be given a type, be it its most general one or not.
pub(super) fn has_type(program: &expr::Program, wanted: &Type, context: &Context) -> bool {
    compare_type(program, context.setup.rules, &context.setup.given, wanted)
        .is_ok_and(|likeness| likeness != Likeness::Different)
}

impl Typing {
    fn reader(&self) -> Reader {
        Reader::new(self.context.language, self.program.source.text())
    }

    /// The type that an answer states, or nothing if it says that there is none.
    fn read(&self, answer: &str) -> Result<Option<Scheme>, Diagnostic> {
        let reader = self.reader();
        let whole = reader.bare(reader.uncommented(answer));
        let introduced = reader.after(Meaning::TypeIs, whole).map(|rest| reader.bare(rest));
        // `type error` starts like `type int`.
        let is_none = |text: &str| reader.says(Meaning::NoType, text);
        if reader.says_untyped(whole) || introduced.is_some_and(is_none) {
            return Ok(None);
        }
        let text = introduced.or_else(|| self.after_subject(whole, &reader)).unwrap_or(whole);
        let text = with_type_names(text.trim_start_matches(':'), &reader);
        if let Some(name) = name_of_a_set(&text, &reader) {
            return Err(Diagnostic::syntax(Span::default(), message!(typing_set_name, name)));
        }
        let language = self.context.language;
        if self.context.setup.rules == Rules::Poly {
            return read_scheme(&text, language).map(Some);
        }
        Ok(Some(Scheme { bound: Vec::new(), ty: read_type(&text, language)? }))
    }

    /// What is amiss with the quantifier of an answer whose type is right.
    fn misquantified(&self, written: &Scheme) -> Option<Marking> {
        let has_variables = self.right.as_ref().is_some_and(|ty| ty.contains('\''));
        if written.bound.is_empty() || !has_variables {
            None
        } else if is_value(&self.program.main) {
            written.is_open().then(|| Marking::wrong(message!(typing_scheme_open)))
        } else if self.context.language.has_cells() {
            Some(Marking::wrong(message!(typing_scheme_restricted)))
        } else {
            // Without cells the scheme does no harm, and many books would give it.
            Some(Marking::unreadable(message!(typing_scheme_unexpected)))
        }
    }

    /// The type in `|- program : type`.
    fn after_subject<'t>(&self, text: &'t str, reader: &Reader) -> Option<&'t str> {
        const MOST_COLONS: usize = 20;
        let text = ["|-", "⊢"].iter().find_map(|sign| text.strip_prefix(sign)).unwrap_or(text);
        let program = self.program.as_term();
        let is_subject = |text: &str| {
            reader.term(text).is_ok_and(|subject| alpha::equivalent(&subject.as_term(), &program))
        };
        let mut colons = text.rmatch_indices(':').take(MOST_COLONS);
        colons.find(|&(at, _)| is_subject(&text[..at])).map(|(at, _)| &text[at + 1..])
    }
}

/// A letter such as `N`, which more likely means the numbers than a variable with no prime. It is
/// a variable if the letter before it is there too, as in `A -> B`.
fn name_of_a_set<'t>(text: &'t str, reader: &Reader) -> Option<&'t str> {
    const AFTER: [(&str, &str); 6] =
        [("B", "A"), ("I", "H"), ("N", "M"), ("Q", "P"), ("R", "Q"), ("Z", "Y")];
    let has = |letter: &str| lex::scan(text).any(|token| token.text == letter);
    let is_set = |word: &str| {
        word.starts_with(|c| matches!(c, 'ℂ'..='ℤ' | '𝔸'..='𝕐'))
            || AFTER.iter().any(|&(letter, before)| word == letter && !has(before))
    };
    let is_primed = |start: usize| text[..start].ends_with('\'');
    let unprimed = lex::scan(text).filter(|token| !is_primed(token.span.range().start));
    unprimed.map(|token| token.text).find(|word| is_set(word) && !reader.mentions(word))
}

/// The text with `int` and `bool` in place of the words for them, but for a method so called.
fn with_type_names(text: &str, reader: &Reader) -> String {
    let (mut plain, mut done) = (String::new(), 0);
    for word in
        lex::scan(text).filter(|word| word.kind == lex::Kind::Word && !reader.mentions(word.text))
    {
        let names = [(Meaning::IntegerType, "int"), (Meaning::BooleanType, "bool")];
        if let Some((_, name)) =
            names.into_iter().find(|&(meaning, _)| reader.says(meaning, word.text))
        {
            plain += &text[done..word.span.range().start];
            plain += name;
            done = word.span.range().end;
        }
    }
    plain + &text[done..]
}

impl Question for Typing {
    fn task(&self) -> Prose {
        message!(typing_task).into()
    }

    fn form(&self) -> Prose {
        let example = match self.context.language {
            Language::Akat => "(ZERO -> ANY) -> ZERO",
            Language::Obj => "Obj(m: (Bool, Num) -> Bool)",
            _ => "(bool, 'a) -> 'a",
        };
        message!(typing_form, example).into()
    }

    fn facts(&self) -> Vec<Fact> {
        facts(&self.context)
    }

    fn mark(&self, answer: &str) -> Marking {
        let (setup, language) = (&self.context.setup, self.context.language);
        let written = match self.read(answer) {
            Ok(written) => written,
            Err(fault) => return Marking::unreadable(with_hint(&fault)),
        };
        let likeness = |rules| match &written {
            Some(written) => compare_type(&self.program, rules, &setup.given, &written.ty).ok(),
            None => type_of(&self.program, rules, &setup.given).is_err().then_some(Likeness::Same),
        };
        match (likeness(setup.rules), &written) {
            (Some(Likeness::Same), _) => {
                let amiss = written.as_ref().and_then(|written| self.misquantified(written));
                amiss.unwrap_or_else(|| Marking::correct(message!(typing_correct)))
            }
            _ if let Some(other) = setup.rules.rival(language)
                && likeness(other) == Some(Likeness::Same) =>
            {
                let (other, asked) = (other.name(), setup.rules.name());
                Marking::wrong(message!(typing_other_rules, other, asked))
            }
            (Some(Likeness::Instance), _) => Marking::wrong(message!(typing_instance)),
            (_, Some(_)) => Marking::wrong(message!(typing_wrong)),
            (_, None) => Marking::wrong(message!(typing_has_type)),
        }
    }

    fn is_alike(&self, answer: &str, expected: &str) -> bool {
        let printed = |text| {
            Some(self.read(text).ok()?.map(|it| (it.bound, it.ty.print(self.context.language))))
        };
        printed(answer).is_some_and(|said| Some(said) == printed(expected))
    }

    fn spellings(&self) -> Option<Spellings> {
        let reader = self.reader();
        let Some(right) = &self.right else {
            let meanings = [Meaning::NoType, Meaning::Error, Meaning::ErrorOf(ErrorKind::Type)];
            let mut texts: Vec<_> =
                meanings.iter().flat_map(|&it| reader.spell(it, None)).collect();
            texts.push("error: type".into());
            return Some(Spellings::new(texts, false));
        };
        // Variables may be renamed, and methods may come in any order.
        if right.contains(['\'', ':']) {
            return None;
        }
        let mut texts =
            vec![right.replace(' ', ""), right.replace(", ", ","), format!("({right})")];
        texts.extend([right.replace(" -> ", "->"), right.replace("->", "=>")]);
        let words = [("int", Meaning::IntegerType), ("Num", Meaning::IntegerType)];
        for (name, meaning) in words
            .into_iter()
            .chain([("bool", Meaning::BooleanType), ("Bool", Meaning::BooleanType)])
        {
            let others =
                reader.spell(meaning, None).into_iter().chain(["int".into(), "Num".into()]);
            texts.extend(others.map(|word| right.replace(name, &word)));
        }
        Some(Spellings::new(texts, false))
    }

    fn solution(&self) -> Solution {
        self.context.solved(
            self.right.as_deref().unwrap_or("none"),
            &self.program.source,
            &[("show", "type")],
        )
    }
}
