//! `predict`: a value, an error or an output.

use sha2::{Digest, Sha256};

use super::Loaded;
use crate::exercise::answer::{Claim, Ending, Meaning, Printed, Reader, Spellings, Told};
use crate::exercise::context::Context;
use crate::exercise::ending;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::exercise::rivals::{explain_rival, rivals};
use crate::exercise::spec::Spec;
use crate::expr::{Expr, Form, alpha};
use crate::locale::{Message, Prose, message};
use crate::program::{Execution, Program, Setup};
use crate::run::{Outcome, Scope, Semantics};
use crate::source::{Diagnostic, Language, lex, limits, words};

/// A longer output has no short answer.
const MOST_SPELT_WORDS: usize = 20;

/// If the right run meets a limit, so will most under other semantics, and each gets only this many.
const HASTY_STEPS: u64 = 50_000;

pub(super) struct Predict {
    context: Context,
    program: Program,
    /// The run that is asked about, and [what an answer must tell](asked_of) of it.
    run: Execution,
    right: Execution,
    /// For the runs under other semantics.
    rival_steps: u64,
}

pub(super) fn load(context: &Context) -> Loaded {
    let predict = Predict::new(context)?;
    // On paper the word may be about a distractor.
    if context.spec.loops == Some(true) && !predict.right.loops() && !context.is_on_paper {
        let fault = Diagnostic::option("loops", message!(predict_ends));
        return Err(fault.hint(message!(predict_ends_hint)));
    }
    Ok(Box::new(predict))
}

/// A calci program that has a `print` is answered by its output with the value on a last line, as its
/// compiled form prints it. One that has none is answered by its value alone.
fn asked_of(program: &Program, mut run: Execution) -> Execution {
    let Some(expression) = program.expression() else { return run };
    if !expression.main.preorder().any(|(term, _)| matches!(term.form, Form::Print)) {
        return Execution { output: None, ..run };
    }
    if let Outcome::Value(value) = &run.run.outcome {
        let last = if run.is_function() { "<fun>" } else { value };
        run.output = Some(format!("{}{last}\n", run.output.as_deref().unwrap_or("")));
        (run.run.outcome, run.function) = (Outcome::Finished, None);
    }
    run
}

/// No answer can name a cell that a run made.
fn holds_a_cell(function: &Expr) -> bool {
    function
        .preorder()
        .take(limits::PRINTED_CHARS)
        .any(|(part, _)| matches!(part.form, Form::Cell(_)))
}

/// Every page has one, so that its presence tells nothing.
pub(super) fn seal(spec: &Spec, loops: bool) -> String {
    let hash = Sha256::new().chain_update(spec.program.as_deref().unwrap_or(""));
    words::hex(&hash.chain_update([u8::from(loops)]).finalize()[..8])
}

pub(super) fn is_declared_endless(spec: &Spec) -> bool {
    spec.loops == Some(true) || spec.seal == Some(seal(spec, true))
}

/// An answer, read as what an expression gives and as what a program prints.
struct Reading<'t> {
    reader: Reader,
    text: &'t str,
    claim: Option<Claim>,
    /// Only in a language that prints.
    told: Option<Told<'t>>,
}

impl Reading<'_> {
    fn ending(&self) -> Option<&Ending> {
        match &self.claim {
            Some(Claim::Ending(ending)) => Some(ending),
            Some(Claim::Value(_) | Claim::Function(_)) | None => {
                self.told.as_ref()?.ending.as_ref()
            }
        }
    }
}

impl Predict {
    pub(super) fn new(context: &Context) -> Result<Self, Diagnostic> {
        let program = context.program()?;
        if let Some(fault) = program.faults().first() {
            return Err(fault.clone());
        }
        let usual = if context.language == Language::Cil { Scope::Cil } else { Scope::Static };
        let semantics = context.semantics(Semantics::new(usual))?;
        let mut right = program.execute(semantics, &context.setup);
        let mut rival_steps = context.setup.steps;
        if right.undecided().is_some() {
            let is_declared = is_declared_endless(&context.spec);
            right = ending::settled(&program, semantics, &context.setup, is_declared);
            rival_steps = rival_steps.min(HASTY_STEPS);
        }
        if let Outcome::Inapplicable(reason) = &right.run.outcome {
            return Err(Diagnostic::option("with", reason));
        }
        if right.is_function() && right.function.is_none() {
            let fault = Diagnostic::option("with", message!(predict_compiled_function));
            return Err(fault.hint(message!(predict_compiled_function_hint)));
        }
        let (run, right) = (right.clone(), asked_of(&program, right));
        if right.function.as_ref().is_some_and(holds_a_cell) {
            let fault = Diagnostic::option("program", message!(predict_function_with_cell));
            return Err(fault.hint(message!(predict_function_with_cell_hint)));
        }
        Ok(Predict { context: context.clone(), program, run, right, rival_steps })
    }

    /// The runs under other semantics that an answer describes. One that is only slow is no loop.
    fn matching_rivals(&self, reading: &Reading) -> Vec<Execution> {
        let setup = &Setup { steps: self.rival_steps, ..self.context.setup.clone() };
        let mut matching = Vec::new();
        for rival in rivals(self.right.semantics, self.context.language) {
            let run = if reading.ending() == Some(&Ending::Loops) {
                self.program.execute_proving(rival, setup)
            } else {
                self.program.execute(rival, setup)
            };
            if run.undecided().is_none()
                && self.describes(reading, &asked_of(&self.program, run.clone()))
            {
                matching.push(run);
            }
        }
        matching
    }

    /// Whether an answer tells just the error of a program that prints before it fails. A listing's
    /// question asks for the one or the other.
    fn omits_output(&self, reading: &Reading) -> bool {
        self.context.language != Language::Cil
            && self.right.run.outcome.failure().is_some()
            && self.right.output.as_ref().is_some_and(|output| !output.trim().is_empty())
            && reading.told.as_ref().is_some_and(Told::is_ending_alone)
    }

    fn reader(&self) -> Reader {
        Reader::new(self.context.language, self.program.source.text())
    }

    fn read<'t>(&self, text: &'t str) -> Reading<'t> {
        let (reader, outcome) = (self.reader(), &self.right.run.outcome);
        let told = self.right.output.as_ref().map(|_| reader.told(text, outcome));
        Reading { claim: reader.claim(text, outcome), told, text, reader }
    }

    fn describes(&self, reading: &Reading, run: &Execution) -> bool {
        let source = &self.program.source;
        let claims = || reading.claim.as_ref().is_some_and(|claim| claim.holds_of(run, source));
        match (&run.run.outcome, &reading.told) {
            // A listing may leave a string or an object, which is written as it prints.
            (Outcome::Value(value), _) => claims() || reading.text.trim() == value,
            (_, Some(told)) => reading.reader.tells(told, run, source),
            (_, None) => claims(),
        }
    }

    /// Why an answer that describes no run cannot be called wrong, if it cannot.
    fn doubt(&self, reading: &Reading) -> Option<Message> {
        let printable = [self.program.source.text(), &self.context.setup.input];
        match (&reading.claim, &reading.told) {
            (Some(_), _) => None,
            (None, None) => Some(message!(predict_not_one_result)),
            (None, Some(told)) => (!reading.reader.is_an_output(told, &self.right, printable))
                .then(|| message!(predict_not_an_output)),
        }
    }

    /// For a wrong answer that no misconception explains.
    fn advice(&self, reading: &Reading) -> Message {
        let printed = reading.told.as_ref().map(|told| reading.reader.printed(told, &self.right));
        let has_output = self.right.output.as_ref().is_some_and(|output| !output.trim().is_empty());
        let failure = self.right.run.outcome.failure().filter(|_| self.fails_with_an_error());
        match (reading.ending(), failure, printed) {
            (Some(Ending::Error { kind, .. }), Some(failure), _) if *kind != failure.kind => {
                message!(predict_other_error)
            }
            (Some(Ending::Error { name: Some(_), .. }), Some(_), None) => {
                message!(predict_other_name)
            }
            _ if self.context.language == Language::Cil => message!(predict_wrong_listing),
            (None, _, Some(Printed::Same)) if has_output => message!(predict_ends_badly),
            (Some(_), _, Some(Printed::Same)) if has_output => message!(predict_ends_otherwise),
            (_, _, Some(Printed::Parts(count @ 1..))) if self.covers_output_before_value(count) => {
                message!(predict_value_after_output)
            }
            (_, _, Some(Printed::Parts(count @ 1..))) => message!(predict_output_parts, count),
            _ => message!(predict_wrong),
        }
    }

    /// Whether so many words hold all that a program prints before it gives its value.
    fn covers_output_before_value(&self, words: usize) -> bool {
        let printed = self.run.output.as_deref().unwrap_or("").split_whitespace().count();
        matches!(self.run.run.outcome, Outcome::Value(_)) && words >= printed
    }

    fn fails_with_an_error(&self) -> bool {
        matches!(self.right.run.outcome, Outcome::Error(_))
    }
}

impl Question for Predict {
    fn task(&self) -> Prose {
        let (prints, semantics) = (self.right.output.is_some(), self.right.semantics.phrase());
        if prints && self.context.language.is_expression() {
            return message!(predict_task_output_and_value, semantics).into();
        }
        message!(predict_task, prints, semantics).into()
    }

    fn form(&self) -> Prose {
        match self.context.language {
            Language::Blaise => message!(predict_form_output),
            Language::Cil => message!(predict_form_listing),
            _ if self.right.output.is_some() => message!(predict_form_output_and_value),
            language if language.has_cells() => message!(predict_form_with_cells),
            language if language.has_function_values() => message!(predict_form_with_functions),
            _ => message!(predict_form_value),
        }
        .into()
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(Label::Semantics, self.right.semantics)]
    }

    fn mark(&self, answer: &str) -> Marking {
        let (reading, language) = (self.read(answer), self.context.language);
        let is_right = self.describes(&reading, &self.right);
        let is_vague =
            self.context.demands_error_kind() && reading.ending() == Some(&Ending::Fails);
        // The same words whether the run fails or not, so as to give nothing away.
        if is_vague && !(is_right && self.right.succeeded()) {
            return Marking::wrong(message!(marking_name_the_error));
        }
        if is_right && self.omits_output(&reading) {
            return Marking::wrong(message!(predict_omits_output)).partly(1, 2);
        }
        if is_right && language == Language::Cil {
            return Marking::correct(message!(predict_correct_listing));
        }
        if is_right {
            return Marking::correct(message!(
                predict_correct,
                semantics = self.right.semantics.phrase()
            ));
        }
        let doubt = self.doubt(&reading);
        if let (Some(cause), None) = (&doubt, &reading.told) {
            return Marking::unreadable(cause.clone());
        }
        if self.right.undecided().is_some() {
            return Marking::undecided(message!(predict_undecided));
        }
        let matching = self.matching_rivals(&reading);
        let feedback = match (matching.first(), doubt) {
            (Some(rival), _) => explain_rival(&self.program, &self.context.setup, &self.run, rival),
            (None, Some(cause)) => return Marking::unreadable(cause),
            (None, None) => self.advice(&reading).into(),
        };
        Marking::wrong(feedback).matching(matching.iter().map(|run| run.semantics).collect())
    }

    fn solution(&self) -> Solution {
        let (semantics, language) = (self.right.semantics, self.context.language);
        let show = if semantics.scope.is_compiled() {
            "cil"
        } else if semantics.scope.substitutes() {
            "steps"
        } else if language == Language::Blaise {
            "env"
        } else {
            "trace"
        };
        let (result, output) = (self.right.result(), self.right.output.as_deref().unwrap_or(""));
        let answer = if matches!(self.right.run.outcome, Outcome::Limit(_)) {
            ending::LOOPS.into()
        } else if result.trim().is_empty() {
            "nothing".into()
        } else if self.right.run.outcome.failure().is_some() && !output.trim_end().is_empty() {
            format!("{}\n{result}", output.trim_end())
        } else {
            result
        };
        let options = [("show", show), ("with", &semantics.to_string())];
        self.context.solved(answer, &self.program.source, &options)
    }

    fn is_alike(&self, answer: &str, expected: &str) -> bool {
        let (answer, expected) = (self.read(answer), self.read(expected));
        let ends_alike = match (answer.ending(), expected.ending()) {
            (Some(Ending::Error { kind, .. }), Some(Ending::Error { kind: wanted, .. })) => {
                kind == wanted
            }
            (Some(Ending::Error { .. }), Some(Ending::Fails)) => true,
            (said, wanted) => said == wanted,
        };
        match (&answer.claim, &expected.claim, answer.told.as_ref().zip(expected.told.as_ref())) {
            (Some(Claim::Value(said)), Some(Claim::Value(wanted)), _) => said == wanted,
            (Some(Claim::Function(said)), Some(Claim::Function(wanted)), _) => {
                alpha::equivalent(said, wanted)
            }
            (_, _, Some((said, wanted))) => ends_alike && answer.reader.print_alike(said, wanted),
            (_, _, None) => ends_alike && answer.ending().is_some(),
        }
    }

    fn warnings(&self) -> Vec<Message> {
        Vec::from_iter(ending::unproved(&self.right))
    }

    fn publish(&self, spec: &mut Spec) {
        let own = &self.context.spec;
        (spec.loops, spec.seal) = (None, Some(seal(own, is_declared_endless(own))));
    }

    fn spellings(&self) -> Option<Spellings> {
        let reader = self.reader();
        let output: Vec<_> =
            self.right.output.as_deref().unwrap_or("").split_whitespace().collect();
        if self.right.is_function() || output.len() > MOST_SPELT_WORDS {
            return None;
        }
        let ending = match &self.right.run.outcome {
            Outcome::Value(value) => return Some(Spellings::new(reader.spell_value(value), false)),
            Outcome::Finished => {
                let texts = match output[..] {
                    [] => reader.spell(Meaning::NoOutput, None),
                    [only] => reader.spell_value(only),
                    _ => reader.spell_list(&output),
                };
                let has_case = |word: &&str| {
                    word.contains(char::is_alphabetic) && reader.value(word).is_none()
                };
                return Some(Spellings::new(texts, output.iter().any(has_case)));
            }
            Outcome::Error(failure) => {
                let at_fault = self.program.source.slice(failure.span);
                let is_name = lex::scan(at_fault).map(|token| token.kind).eq([lex::Kind::Word]);
                Ending::Error { kind: failure.kind, name: is_name.then(|| at_fault.to_owned()) }
            }
            Outcome::Stuck(_) => Ending::Stuck,
            Outcome::Limit(_) => Ending::Loops,
            Outcome::Inapplicable(_) => return None,
        };
        let mut texts = reader.spell_ending(&ending);
        if !output.is_empty() {
            let after_output: Vec<_> =
                texts.iter().map(|it| format!("{} {it}", output.join(" "))).collect();
            texts.extend(after_output);
        }
        Some(Spellings::new(texts, false))
    }
}

#[cfg(test)]
mod tests {
    use crate::exercise::Exercise;
    use crate::exercise::spec::Spec;
    use crate::source::Source;

    fn feedback(program: &str, answer: &str) -> String {
        let file = format!("kind = 'predict'\nlanguage = 'calci'\nprogram = '{program}'");
        let exercise = Exercise::new(Spec::from_toml(&Source::new(&file)).unwrap()).unwrap();
        exercise.mark(answer).feedback.to_string()
    }

    #[test]
    fn the_final_value_is_not_counted_as_output() {
        let counting = "println 0; println 1; println 2; 3";
        for (program, answer) in
            [("println 5", "5"), (counting, "0 1 2 3 9"), (counting, "0 1 2 7")]
        {
            let told = feedback(program, answer);
            assert!(told.contains("must come its final value"), "{answer}: {told}");
        }
        assert!(feedback(counting, "0 1 7 3").contains("right for 2 words"));
    }
}
