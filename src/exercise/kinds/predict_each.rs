//! `predict` under several semantics: a line for each, marked as a question of its own.

use super::predict::Predict;
use super::{Loaded, defined};
use crate::exercise::answer::Labels;
use crate::exercise::context::Context;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::marking::{Marking, Verdict};
use crate::exercise::question::{Question, Solution};
use crate::exercise::spec::Spec;
use crate::locale::{Message, Prose, message};
use crate::run::Semantics;
use crate::source::{Diagnostic, Source};

struct PredictEach {
    context: Context,
    each: Vec<(Semantics, Box<dyn Question>)>,
}

pub(super) fn load(context: &Context, list: &[Semantics]) -> Loaded {
    let mut each = Vec::new();
    for (index, &semantics) in list.iter().enumerate() {
        if list[..index].contains(&semantics) {
            let semantics = semantics.to_string();
            return Err(Diagnostic::option("with", message!(predict_each_repeated, semantics)));
        }
        let mut alone = context.clone();
        alone.with = Some(vec![semantics]);
        let question: Box<dyn Question> = match defined::Setting::of(&alone) {
            Some(setting) => defined::predict::load(setting)?,
            None => Box::new(Predict::new(&alone)?),
        };
        each.push((semantics, question));
    }
    Ok(Box::new(PredictEach { context: context.clone(), each }))
}

/// The index of the semantics that a text starts by naming, and the rest of it.
fn labelled<'t>(labels: &[Labels], text: &'t str) -> Option<(usize, &'t str)> {
    let found = labels.iter().enumerate().filter_map(|(index, it)| Some((index, it.strip(text)?)));
    // `static:name: 3` is not about `static`.
    found.min_by_key(|(_, rest)| rest.len())
}

impl PredictEach {
    fn names(&self) -> Vec<String> {
        self.each.iter().map(|(semantics, _)| semantics.to_string()).collect()
    }

    /// An answer for each semantics, which may be blank. Nothing, if they cannot be told apart.
    fn split(&self, answer: &str) -> Option<Vec<String>> {
        let labels: Vec<_> =
            self.each.iter().map(|(semantics, _)| Labels::of(*semantics)).collect();
        let mut answers: Vec<Option<String>> = vec![None; self.each.len()];
        if labelled(&labels, answer).is_none() {
            // With no names at all, they are in the order of the question.
            let separator = ['\n', ';', ','].into_iter().find(|&it| answer.trim().contains(it))?;
            let pieces: Vec<_> = answer.trim().split(separator).map(String::from).collect();
            let is_named = pieces.iter().any(|piece| labelled(&labels, piece).is_some());
            return (pieces.len() == answers.len() && !is_named).then_some(pieces);
        }
        let mut current = 0;
        for piece in answer.split_inclusive(['\n', ';', ',']) {
            match labelled(&labels, piece) {
                Some((index, _)) if answers[index].is_some() => return None,
                Some((index, rest)) => (current, answers[index]) = (index, Some(rest.to_owned())),
                None => answers[current].get_or_insert_default().push_str(piece),
            }
        }
        let trimmed = |text: String| text.trim().trim_end_matches([';', ',']).to_owned();
        Some(answers.into_iter().map(|text| text.map_or(String::new(), trimmed)).collect())
    }
}

impl Question for PredictEach {
    fn task(&self) -> Prose {
        let names = Prose::all_of(self.names().iter().map(Prose::code_of));
        message!(predict_each_task, names).into()
    }

    fn form(&self) -> Prose {
        let form = message!(predict_each_form, first = self.each[0].0.to_string());
        Prose::from(form).sentence(self.each[0].1.form())
    }

    fn facts(&self) -> Vec<Fact> {
        vec![Fact::new(Label::Semantics, self.names().join(", "))]
    }

    fn mark(&self, answer: &str) -> Marking {
        let Some(answers) = self.split(answer) else {
            return Marking::unreadable(message!(predict_each_unreadable));
        };
        let (mut right, mut is_read, mut matches) = (0, true, Vec::new());
        let mut feedback = Prose::default();
        for ((semantics, question), answer) in self.each.iter().zip(&answers) {
            let answer = answer.trim();
            let marking =
                if answer.is_empty() { Marking::unanswered() } else { question.mark(answer) };
            is_read &= marking.verdict != Verdict::Unreadable;
            let semantics = semantics.to_string();
            if marking.verdict == Verdict::Correct {
                right += 1;
            } else if self.each.iter().any(|(asked, _)| marking.matches.first() == Some(asked)) {
                // To say whose answer it is would give that line away.
                feedback = feedback.sentence(message!(predict_each_wrong, semantics));
            } else {
                let said = message!(predict_each_feedback, semantics, feedback = marking.feedback);
                feedback = feedback.sentence(said);
            }
            for rival in marking.matches {
                if !matches.contains(&rival) {
                    matches.push(rival);
                }
            }
        }
        if right == self.each.len() {
            return Marking::correct(message!(predict_each_correct));
        }
        let marking =
            if is_read { Marking::wrong(feedback) } else { Marking::for_a_person(feedback) };
        marking.partly(right, self.each.len()).matching(matches)
    }

    fn is_alike(&self, answer: &str, expected: &str) -> bool {
        let (Some(answers), Some(expected)) = (self.split(answer), self.split(expected)) else {
            return false;
        };
        let mut lines = self.each.iter().zip(answers.iter().zip(&expected));
        lines.all(|((_, line), (said, wanted))| line.is_alike(said.trim(), wanted.trim()))
    }

    fn warnings(&self) -> Vec<Message> {
        self.each.iter().flat_map(|(_, question)| question.warnings()).collect()
    }

    fn publish(&self, spec: &mut Spec) {
        self.each[0].1.publish(spec);
    }

    fn solution(&self) -> Solution {
        let mut lines = Vec::new();
        for (semantics, question) in &self.each {
            let answer = question.solution().answer;
            lines.push(format!("{semantics}: {}", answer.trim_end()));
        }
        let program = Source::new(self.context.spec.program.as_deref().unwrap_or(""));
        self.context.solved(lines.join("\n"), &program, &[("show", "compare")])
    }
}
