//! `reduce`: a small-step sequence, marked up to its first wrong step.

use super::Loaded;
use crate::exercise::answer::{self, Claim};
use crate::exercise::{Context, Marking, Question, Solution, rivals};
use crate::expr::reduce::Reducer;
use crate::expr::{self, Expr, alpha};
use crate::locale::Prose;
use crate::run::{Outcome, Scope, Semantics};
use crate::source::{Diagnostic, Language, Source, lex, words};

/// Nobody writes a longer reduction, or a longer term, by hand.
const MOST_STEPS: u64 = 60;
const MOST_CHARS: usize = 2_000;

struct Reduce {
    context: Context,
    program: expr::Program,
    semantics: Semantics,
    /// The term after each step.
    terms: Vec<expr::Program>,
    outcome: Outcome,
}

pub(super) fn load(context: &Context) -> Loaded {
    let (program, semantics) =
        (context.expression()?, context.semantics(Semantics::new(Scope::Subst))?);
    let semantics =
        if semantics.scope == Scope::Static { semantics.under(Scope::Subst) } else { semantics };
    if !semantics.scope.substitutes() || semantics.applies_to(context.language).is_err() {
        return Err(Diagnostic::option("with", "small steps rewrite the term")
            .hint("use `subst` or `naive`, with any of their modifiers"));
    }
    if context.language == Language::Obj {
        return Err(Diagnostic::option(
            "language",
            "a step of obj changes a store, which an answer cannot write down",
        ));
    }
    let unfit = |why: &str| {
        Diagnostic::option("program", why)
            .hint(format!("use a program that takes from 1 to {MOST_STEPS} short steps"))
    };
    let mut reducer = Reducer::new(&program, semantics, &context.setup.given, context.setup.steps);
    let mut terms = Vec::new();
    let outcome = loop {
        match reducer.step() {
            Ok(_) if terms.len() as u64 == MOST_STEPS => {
                return Err(unfit("this reduction is too long to write down"));
            }
            Ok(_) => terms.push(
                written(&reducer, context.language)
                    .ok_or_else(|| unfit("a term of this reduction is too long"))?,
            ),
            Err(run) => break run.outcome,
        }
    };
    if matches!(outcome, Outcome::Limit(_)) || (terms.is_empty() && outcome.failure().is_none()) {
        return Err(unfit("this program has no reduction to write down"));
    }
    Ok(Box::new(Reduce { context: context.clone(), program, semantics, terms, outcome }))
}

/// The current term as it would be read from an answer, where `raise` is a name.
fn written(reducer: &Reducer, language: Language) -> Option<expr::Program> {
    expr::parse(&Source::new(&reducer.term(usize::MAX).0.print(language, MOST_CHARS)), language)
        .ok()
}

enum Line {
    Term(Expr),
    Ending(Claim),
}

impl Reduce {
    fn read(&self, answer: &str) -> Result<Vec<Line>, Box<Marking>> {
        let mut lines = Vec::new();
        for (number, line) in answer.lines().enumerate() {
            let read = |text: &str| self.read_line(text);
            let numbered = line.trim_start().trim_start_matches(|c: char| c.is_ascii_digit());
            let unnumbered = [". ", ") ", ": "].iter().find_map(|mark| numbered.strip_prefix(mark));
            let line = unnumbered.filter(|rest| !rest.trim().is_empty()).unwrap_or(line);
            let unarrowed = ["-->", "->", "=>", "→", "⟶", "⇒", "="]
                .iter()
                .find_map(|arrow| line.trim_start().strip_prefix(arrow));
            let line = unarrowed.unwrap_or(line);
            if lex::scan(line).all(|token| token.kind == lex::Kind::Comment) {
                continue;
            }
            // Several steps may share a line, with arrows between them.
            let shared = || {
                line.replace("-->", "→")
                    .replace(['⟶', '⇒'], "→")
                    .split('→')
                    .map(read)
                    .collect::<Result<Vec<_>, _>>()
            };
            let plain = || line.split("->").map(read).collect::<Result<Vec<_>, _>>();
            match read(line)
                .map(|one| vec![one])
                .or_else(|fault| shared().or_else(|_| plain()).map_err(|_| fault))
            {
                Ok(more) => lines.extend(more),
                Err(fault) => {
                    return Err(Marking::unreadable(format!(
                        "on line {}, {}",
                        number + 1,
                        fault.message
                    ))
                    .into());
                }
            }
        }
        if matches!(lines.first(), Some(Line::Term(first)) if alpha::equivalent(first, &self.program.main))
        {
            lines.remove(0);
        }
        Ok(lines)
    }

    fn read_line(&self, text: &str) -> Result<Line, Diagnostic> {
        // A rule's name may follow in brackets.
        let text = text
            .trim_end()
            .strip_suffix(']')
            .and_then(|rest| rest.rsplit_once('['))
            .map_or(text, |(term, _)| term);
        let parsed = expr::parse(&Source::new(answer::bare(text)), self.context.language)
            .map(|program| program.main);
        let is_variable =
            |name: &str| lex::scan(self.program.source.text()).any(|token| token.text == name);
        match (&parsed.as_ref().map(|term| &term.form), Claim::ending(text)) {
            (Ok(expr::Form::Name(name)), _)
                if name.eq_ignore_ascii_case("true") || name.eq_ignore_ascii_case("false") =>
            {
                self.read_line(&name.to_lowercase())
            }
            (Ok(expr::Form::Name(name)), Some(claim)) if !is_variable(name) => {
                Ok(Line::Ending(claim))
            }
            (Ok(_), Some(claim)) if answer::plain_words(text) == "division by zero" => {
                Ok(Line::Ending(claim))
            }
            (Err(_), Some(claim)) => Ok(Line::Ending(claim)),
            _ => parsed.map(Line::Term),
        }
    }

    /// Why `term` is not the term after step `index + 1`.
    fn misstep(&self, index: usize, term: &Expr) -> Marking {
        let step = format!("Step {} is wrong", index + 1);
        let before = index.checked_sub(1).map_or(&self.program, |previous| &self.terms[previous]);
        let from = expr::Program { functions: self.program.functions.clone(), ..before.clone() };
        let takes = |&rival: &Semantics| {
            let mut reducer =
                Reducer::new(&from, rival, &self.context.setup.given, self.context.setup.steps);
            reducer.step().is_ok()
                && written(&reducer, self.context.language)
                    .is_some_and(|next| alpha::equivalent(&next.main, term))
        };
        let rewriting = rivals(self.semantics, self.context.language)
            .into_iter()
            .filter(|rival| rival.scope.substitutes());
        let matches: Vec<_> = rewriting.filter(takes).collect();
        let feedback = match matches.first() {
            Some(rival) => format!(
                "{step}: it is the step that {} takes.",
                rival.phrase_beside(self.semantics)
            ),
            None if self
                .terms
                .iter()
                .skip(index)
                .any(|later| alpha::equivalent(&later.main, term)) =>
            {
                format!("{step}: it does more than one step. Reduce one redex at a time.")
            }
            None if index >= self.terms.len() => {
                format!("{step}: no rule turns the term before it into another term.")
            }
            None => {
                format!("{step}. Find the next redex of the term before it, and rewrite only that.")
            }
        };
        Marking::wrong(feedback).matching(matches)
    }
}

impl Question for Reduce {
    fn task(&self) -> Prose {
        format!("Reduce this term one step at a time, under {}.", self.semantics.phrase()).into()
    }

    fn form(&self) -> Prose {
        let raise = if matches!(self.context.language, Language::Aka | Language::Akat) {
            " An exception on its way is `raise`."
        } else {
            ""
        };
        format!("Write the term after each step on a line of its own. If the reduction fails, end with `stuck` or the error, as in `error: overflow`.{raise}").into()
    }

    fn facts(&self) -> Vec<(&'static str, String)> {
        vec![("semantics", self.semantics.to_string())]
    }

    fn mark(&self, answer: &str) -> Marking {
        let lines = match self.read(answer) {
            Ok(lines) => lines,
            Err(unreadable) => return *unreadable,
        };
        let fails = self.outcome.failure().is_some();
        let total = self.terms.len() + usize::from(fails);
        // A division by zero that nothing catches may go straight to its error.
        let uncaught = |index: usize| {
            index + 1 == self.terms.len()
                && self.terms[index].main.free().iter().any(|name| &**name == "raise")
        };
        for (index, line) in lines.iter().enumerate() {
            let marking = match line {
                Line::Term(term)
                    if self
                        .terms
                        .get(index)
                        .is_some_and(|right| alpha::equivalent(&right.main, term)) =>
                {
                    continue;
                }
                Line::Term(term) => self.misstep(index, term),
                Line::Ending(claim)
                    if (index == self.terms.len() || uncaught(index))
                        && claim.fits(&self.outcome, None) =>
                {
                    if index + 1 == lines.len() {
                        return Marking::correct("Every step is right.");
                    }
                    Marking::wrong(format!(
                        "Nothing follows step {}, which ends the reduction.",
                        index + 1
                    ))
                }
                Line::Ending(_) => Marking::wrong(format!(
                    "Step {} is wrong: the reduction does not end like that there.",
                    index + 1
                )),
            };
            return marking.partly(index, total);
        }
        if lines.len() == total {
            return Marking::correct("Every step is right.");
        }
        let feedback = format!(
            "The reduction is not finished after {}, though nothing is wrong so far.",
            words::count(lines.len(), "step")
        );
        Marking::wrong(feedback).partly(lines.len(), total)
    }

    fn solution(&self) -> Solution {
        let ending = self.outcome.failure().map(|_| self.outcome.to_string());
        let lines: Vec<_> =
            self.terms.iter().map(|term| term.source.text().to_owned()).chain(ending).collect();
        self.context.solved(
            lines.join("\n"),
            &self.program.source,
            &[("show", "steps"), ("with", &self.semantics.to_string())],
        )
    }
}
