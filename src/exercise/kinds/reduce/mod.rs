//! `reduce`: a small-step sequence, marked up to its first wrong or unreadable step.

mod written;

use super::Loaded;
use crate::exercise::answer::{Ending, Reader};
use crate::exercise::context::Context;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::exercise::rivals::rivals;
use crate::expr::reduce::Reducer;
use crate::expr::{self, Expr, alpha};
use crate::locale::{Message, Prose, message};
use crate::run::{Outcome, Scope, Semantics};
use crate::source::{Diagnostic, Language, Source, lex};
use written::{Said, Written};

/// Nobody writes a longer reduction, or a longer term, by hand.
const MOST_STEPS: usize = 60;
const MOST_CHARS: usize = 2_000;

/// The terms of an answer, which may state each more than once.
const MOST_TERMS: usize = 4 * MOST_STEPS;
const MOST_BYTES: usize = 2 * MOST_STEPS * MOST_CHARS;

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
    let is_static = semantics.under(Scope::Static) == semantics;
    let semantics = if is_static { semantics.under(Scope::Subst) } else { semantics };
    if !semantics.scope.substitutes() || semantics.applies_to(context.language).is_err() {
        let fault = Diagnostic::option("with", message!(reduce_needs_substitution));
        return Err(fault.hint(message!(reduce_needs_substitution_hint)));
    }
    if context.language == Language::Obj {
        return Err(Diagnostic::option("language", message!(reduce_has_store)));
    }
    let unfit = |why: Message| {
        Diagnostic::option("program", why).hint(message!(reduce_unfit_hint, most = MOST_STEPS))
    };
    let mut reducer = Reducer::new(&program, semantics, &context.setup.given, context.setup.steps);
    let mut terms = Vec::new();
    let outcome = loop {
        match reducer.step() {
            Ok(_) if terms.len() == MOST_STEPS => return Err(unfit(message!(reduce_too_long))),
            Ok(_) => {
                let term = current_term(&reducer, context.language);
                terms.push(term.ok_or_else(|| unfit(message!(reduce_term_too_long)))?);
            }
            Err(run) => break run.outcome,
        }
    };
    if matches!(outcome, Outcome::Limit(_)) || (terms.is_empty() && outcome.failure().is_none()) {
        return Err(unfit(message!(reduce_no_steps)));
    }
    Ok(Box::new(Reduce { context: context.clone(), program, semantics, terms, outcome }))
}

/// As it would be read from an answer, where `raise` is a name.
fn current_term(reducer: &Reducer, language: Language) -> Option<expr::Program> {
    let (term, _) = reducer.term(usize::MAX);
    expr::parse(&Source::new(&term.print(language, MOST_CHARS)), language).ok()
}

/// Reads `l1` as the cell `ℓ1`, unless the program has such a name.
fn with_cell_names(answer: &str, program: &expr::Program) -> String {
    let is_own = |word: &str| lex::scan(program.source.text()).any(|token| token.text == word);
    let (mut text, mut done) = (String::new(), 0);
    for token in lex::scan(answer).filter(|_| program.language.has_cells()) {
        if let Some(number) = token.text.strip_prefix(['l', 'L'])
            && number.parse::<u8>().is_ok()
            && !is_own(token.text)
        {
            text.extend([&answer[done..token.span.range().start], "ℓ", number]);
            done = token.span.range().end;
        }
    }
    text + &answer[done..]
}

/// How far an answer has been found right.
#[derive(Default)]
struct Progress {
    /// The pieces of it that have been read.
    pieces: usize,
    steps: usize,
    /// Whether it has said rightly how the reduction fails.
    has_ended: bool,
    /// Whether it has named the error.
    is_named: bool,
}

impl Reduce {
    /// The term after so many steps.
    fn after(&self, steps: usize) -> &expr::Program {
        steps.checked_sub(1).map_or(&self.program, |index| &self.terms[index])
    }

    /// Reads the next step, or the last one again. Anything else ends the marking.
    fn advance(&self, written: &Written, progress: &mut Progress) -> Result<(), Box<Marking>> {
        let start = progress.pieces;
        let (next, last) = (self.terms.get(progress.steps), self.after(progress.steps));
        // A term has at most a piece for each of its tokens.
        let reach = [next, Some(last)].into_iter().flatten().map(|it| it.source.text().len()).max();
        let reach = (start + reach.unwrap_or(0) / 2 + 8).min(written.pieces.len());
        let is = |said: &Said, wanted: &expr::Program| {
            said.terms.iter().any(|term| alpha::equivalent(term, &wanted.main))
        };
        // The longest first: `false = true` is not `false`, and then `true`.
        let readings = (start + 1..=reach).rev().map(|end| (end, written.read(start..end)));
        let mut on_this_line = Vec::new();
        for (end, reading) in readings {
            if let Ok(said) = &reading
                && !progress.has_ended
                && (next.is_some_and(|next| is(said, next)) || is(said, last))
            {
                progress.steps += usize::from(next.is_some_and(|next| is(said, next)));
                progress.pieces = end;
                return said.ending.as_ref().map_or(Ok(()), |ending| self.end(ending, progress));
            }
            if written.pieces[end - 1].line == written.pieces[start].line {
                on_this_line.push((end, reading));
            }
        }
        let readable =
            || on_this_line.iter().filter_map(|(end, it)| Some((*end, it.as_ref().ok()?)));
        match readable().next() {
            Some((end, Said { terms, ending: Some(ending) })) if terms.is_empty() => {
                progress.pieces = end;
                self.end(ending, progress)
            }
            Some(_) if progress.has_ended => {
                Err(Marking::wrong(message!(reduce_after_the_end, step = progress.steps + 1))
                    .into())
            }
            Some(_) => {
                let terms: Vec<_> = readable().flat_map(|(_, said)| &said.terms).collect();
                Err(self.misstep(progress.steps, &terms).into())
            }
            None => {
                let cause = on_this_line.into_iter().find_map(|(_, reading)| reading.err());
                let cause = cause.unwrap_or_else(|| message!(reduce_too_many_terms));
                Err(Marking::unreadable_line(written.pieces[start].line, cause).into())
            }
        }
    }

    fn end(&self, ending: &Ending, progress: &mut Progress) -> Result<(), Box<Marking>> {
        // A division by zero that nothing catches may go straight to its error.
        let is_raised =
            |term: &expr::Program| term.main.free().iter().any(|name| &**name == "raise");
        let is_over = match &self.terms[progress.steps..] {
            [] => true,
            [last] => is_raised(last),
            _ => false,
        };
        if !is_over || !ending.fits(&self.outcome, &self.program.source) {
            return Err(
                Marking::wrong(message!(reduce_wrong_ending, step = progress.steps + 1)).into()
            );
        }
        progress.has_ended = true;
        progress.is_named |= *ending != Ending::Fails;
        Ok(())
    }

    /// Why the step after `done` right ones is wrong. `readings` are the terms that it may be.
    fn misstep(&self, done: usize, readings: &[&Expr]) -> Marking {
        let Context { language, setup, .. } = &self.context;
        let is_written =
            |term: &expr::Program| readings.iter().any(|it| alpha::equivalent(&term.main, it));
        let functions = self.program.functions.clone();
        let from = expr::Program { functions, ..self.after(done).clone() };
        let takes = |&rival: &Semantics| {
            let mut reducer = Reducer::new(&from, rival, &setup.given, setup.steps);
            reducer.step().is_ok()
                && current_term(&reducer, *language).is_some_and(|it| is_written(&it))
        };
        let rivals = rivals(self.semantics, *language).into_iter();
        let matches: Vec<_> =
            rivals.filter(|rival| rival.scope.substitutes()).filter(takes).collect();
        let step = done + 1;
        let feedback = match matches.first() {
            Some(rival) => {
                message!(reduce_rival_step, step, semantics = rival.phrase_beside(self.semantics))
            }
            None if self.terms[done..].iter().any(is_written) => message!(reduce_skips, step),
            None if done == self.terms.len() => message!(reduce_no_rule, step),
            None => message!(reduce_wrong_step, step),
        };
        Marking::wrong(feedback).matching(matches)
    }
}

impl Question for Reduce {
    fn task(&self) -> Prose {
        message!(reduce_task, semantics = self.semantics.phrase()).into()
    }

    fn form(&self) -> Prose {
        let form = Prose::from(message!(reduce_form));
        let language = self.context.language;
        if language.has_cells() {
            return form.sentence(message!(reduce_form_cells));
        }
        if language.has_exceptions() { form.sentence(message!(reduce_form_raise)) } else { form }
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(Label::Semantics, self.semantics)]
    }

    fn mark(&self, answer: &str) -> Marking {
        if answer.len() > MOST_BYTES {
            return Marking::unreadable(message!(reduce_too_many_terms));
        }
        let language = self.context.language;
        let reader = Reader::new(language, self.program.source.text());
        let answer = &with_cell_names(answer, &self.program);
        let written = Written::new(answer, &reader, language, &self.outcome);
        if written.pieces.is_empty() {
            return Marking::unreadable(message!(reduce_no_terms));
        }
        let fails = self.outcome.failure().is_some();
        let total = self.terms.len() + usize::from(fails);
        let (mut progress, mut terms) = (Progress::default(), 0);
        while let Some(piece) = written.pieces.get(progress.pieces) {
            terms += 1;
            if terms > MOST_TERMS {
                let marking = Marking::unreadable_line(piece.line, message!(reduce_too_many_terms));
                return marking.partly(progress.steps, total);
            }
            if let Some(line) = written.hedged_line.filter(|&line| line <= piece.line) {
                let marking = Marking::unreadable_line(line, message!(marking_hedged));
                return marking.partly(progress.steps, total);
            }
            if let Err(marking) = self.advance(&written, &mut progress) {
                return marking.partly(progress.steps, total);
            }
        }
        if let Some(line) = written.hedged_line {
            let marking = Marking::unreadable_line(line, message!(marking_hedged));
            return marking.partly(progress.steps.saturating_sub(1), total);
        }
        let marking =
            if progress.has_ended && !progress.is_named && self.context.demands_error_kind() {
                Marking::wrong(message!(marking_name_the_error))
            } else if progress.has_ended || progress.steps == total {
                return Marking::correct(message!(reduce_correct));
            } else {
                Marking::wrong(message!(reduce_unfinished, count = progress.steps))
            };
        marking.partly(progress.steps, total)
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
