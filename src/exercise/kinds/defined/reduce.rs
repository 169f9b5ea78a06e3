//! `reduce`: the steps of a semantics with a star, marked up to the first that is wrong or unreadable.

use super::{Setting, described};
use crate::defined::{Program, State, System};
use crate::exercise::answer::Ending;
use crate::exercise::fact::{Fact, Label};
use crate::exercise::kinds::Loaded;
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::locale::{Message, Prose, message};
use crate::source::Diagnostic;

/// Nobody writes a longer reduction, or a longer term, by hand.
const MOST_STEPS: usize = 60;
const MOST_CHARS: usize = 2_000;

/// What may stand before a term. The first two may also part the terms of one line.
const ARROWS: [&str; 7] = ["-->", "⟶", "->", "→", "=>", "⇒", "="];

struct Reduce {
    setting: Setting,
    system: &'static System,
    program: Program<'static>,
    /// The program, and the term after each step.
    stages: Vec<Stage>,
    is_stuck: bool,
}

struct Stage {
    text: String,
    state: State,
    /// The rule that takes the next step.
    rule: Option<&'static str>,
}

pub(in crate::exercise::kinds) fn load(setting: Setting) -> Loaded {
    let system = match setting.context.with {
        Some(_) => Some(setting.semantics()?.1).filter(|system| system.steps()),
        None => setting.definition.semantics().find(|system| system.steps()),
    };
    let Some(system) = system else {
        let fault = Diagnostic::option("with", message!(ruled_reduce_needs_steps));
        return Err(fault.hint(message!(ruled_reduce_needs_steps_hint)));
    };
    let unfit = |why: Message| {
        Diagnostic::option("program", why).hint(message!(reduce_unfit_hint, most = MOST_STEPS))
    };
    let program = setting.program()?;
    let (_, count, end) = program.reduce(system, setting.steps(), |_| false);
    let (stages, is_stuck) =
        (stages(&setting, &program, system), end.run.outcome.failure().is_some());
    if count > MOST_STEPS + 1 {
        return Err(unfit(message!(reduce_too_long)));
    } else if stages.len() < count {
        return Err(unfit(message!(reduce_term_too_long)));
    } else if !is_stuck && (count < 2 || end.value.is_none()) {
        return Err(unfit(message!(reduce_no_steps)));
    }
    Ok(Box::new(Reduce { setting, system, program, stages, is_stuck }))
}

/// The first stages of a reduction, as far as they can be written down.
fn stages(setting: &Setting, program: &Program<'static>, system: &'static System) -> Vec<Stage> {
    let (moments, ..) = program.reduce(system, setting.steps(), |count| count <= MOST_STEPS);
    let short = moments.into_iter().take_while(|moment| moment.text.len() <= MOST_CHARS);
    let read = short.map_while(|moment| {
        let state = setting.definition.read_state(system, &moment.text).ok()?;
        Some(Stage { text: moment.text, state, rule: moment.rule })
    });
    read.collect()
}

impl Reduce {
    fn is(&self, said: &State, stage: Option<&Stage>) -> bool {
        stage.is_some_and(|stage| self.setting.definition.same_state(said, &stage.state))
    }

    fn read(&self, text: &str) -> Result<State, Message> {
        if text.len() > 2 * MOST_CHARS {
            return Err(message!(reduce_term_too_long));
        }
        if text.split_once("//").is_some_and(|(_, remark)| self.setting.reader().doubts(remark)) {
            return Err(message!(marking_hedged));
        }
        let read = |text: &str| self.setting.definition.read_state(self.system, text);
        let bare = ARROWS.iter().find_map(|arrow| text.strip_prefix(arrow));
        read(text).or_else(|fault| bare.map_or(Err(fault), read)).map_err(|fault| fault.message)
    }

    /// The terms of an answer, each with its line.
    fn pieces<'t>(&self, answer: &'t str) -> Vec<(usize, &'t str)> {
        let mut pieces = Vec::new();
        for (number, line) in (1..).zip(answer.lines()) {
            let line = line.trim().trim_matches('`');
            if self.read(line).is_ok() {
                pieces.push((number, line));
                continue;
            }
            let parts = line.split(ARROWS[0]).flat_map(|part| part.split(ARROWS[1])).map(str::trim);
            pieces.extend(parts.filter(|part| !part.is_empty()).map(|part| (number, part)));
        }
        pieces
    }

    /// Counts the right steps in `done`, and says whether the answer goes on to say `stuck`.
    fn follow(&self, answer: &str, done: &mut usize) -> Result<bool, Box<Marking>> {
        if answer.lines().count() > 8 * MOST_STEPS {
            return Err(Marking::unreadable(message!(reduce_too_many_terms)).into());
        }
        let mut has_ended = false;
        for (line, piece) in self.pieces(answer) {
            let step = *done + 1;
            if has_ended {
                return Err(Marking::wrong(message!(reduce_after_the_end, step)).into());
            }
            let (text, rule) =
                self.setting.definition.without_rule(piece, |text| self.read(text).is_ok());
            let said = self.read(text);
            if said.as_ref().is_ok_and(|said| self.is(said, self.stages.get(step))) {
                if let Some(rule) = rule.filter(|it| self.stages[*done].rule != Some(&*it.name)) {
                    let rule = &rule.name;
                    return Err(Marking::wrong(message!(ruled_reduce_rule, step, rule)).into());
                }
                *done = step;
            } else if said.as_ref().is_ok_and(|said| self.is(said, self.stages.get(*done))) {
                continue;
            } else if let Some(ending) = self.setting.ending(piece) {
                has_ended = ending == Ending::Stuck && self.is_stuck && step == self.stages.len();
                if !has_ended {
                    return Err(Marking::wrong(message!(reduce_wrong_ending, step)).into());
                }
            } else {
                return Err(Box::new(match said {
                    Ok(said) => self.misstep(step, &said),
                    Err(cause) => Marking::unreadable_line(line, cause),
                }));
            }
        }
        Ok(has_ended)
    }

    fn misstep(&self, step: usize, said: &State) -> Marking {
        for (semantics, rival) in self.setting.all_semantics() {
            if !rival.steps() || !rival.shares_judgment(self.system) {
                continue;
            }
            let theirs = stages(&self.setting, &self.program, rival);
            if self.is(&self.stages[step - 1].state, theirs.get(step - 1))
                && self.is(said, theirs.get(step))
            {
                let lead = message!(reduce_rival_step, step, semantics = semantics.phrase());
                return Marking::wrong(described(lead, rival)).matching(vec![semantics]);
            }
        }
        Marking::wrong(if step == self.stages.len() {
            message!(reduce_no_rule, step)
        } else if self.stages[step..].iter().any(|later| self.is(said, Some(later))) {
            message!(reduce_skips, step)
        } else {
            message!(reduce_wrong_step, step)
        })
    }
}

impl Question for Reduce {
    fn task(&self) -> Prose {
        message!(reduce_task, semantics = &self.system.name).into()
    }

    fn form(&self) -> Prose {
        message!(ruled_reduce_form).into()
    }

    fn facts(&self) -> Vec<Fact> {
        let mut facts = vec![Fact::new(Label::Semantics, &self.system.name)];
        if self.stages[0].text != self.program.print() {
            facts.push(Fact::new(Label::Start, &self.stages[0].text));
        }
        facts
    }

    fn mark(&self, answer: &str) -> Marking {
        let (mut done, all) = (0, self.stages.len() - 1);
        let marking = match self.follow(answer, &mut done) {
            Ok(has_ended) if done == all && has_ended == self.is_stuck => {
                return Marking::correct(message!(reduce_correct));
            }
            Ok(_) => Marking::wrong(message!(reduce_unfinished, count = done)),
            Err(marking) => *marking,
        };
        marking.partly(done, all + usize::from(self.is_stuck))
    }

    fn solution(&self) -> Solution {
        let mut lines: Vec<&str> = self.stages[1..].iter().map(|stage| &*stage.text).collect();
        if self.is_stuck {
            lines.push("stuck");
        }
        let options = [("show", "steps"), ("with", &self.system.name)];
        self.setting.context.solved(lines.join("\n"), &self.program.source, &options)
    }
}
