//! Random programs, and simpler ones, from whichever generator the language has.

use std::rc::Rc;

use super::Dialect;
use crate::audit::trial::Trial;
use crate::defined::search::Generator;
use crate::program::Program;
use crate::search::{self, Recipe, Style};

impl Dialect {
    /// Draws so many programs, and keeps those that are fair.
    pub(in crate::audit) fn random(&self, seed: u64, count: u64) -> Vec<Rc<Trial>> {
        let size = |number: u64| 5 + (number % 23) as usize;
        let Some(definition) = self.language.definition() else {
            let draw = |number| {
                let recipe = Recipe::new(self.language, self.style(number), size(number));
                let recipe = Recipe { without: self.vocabulary.missing(), ..recipe };
                self.trial(search::generate(&recipe, seed.rotate_left(32) ^ number).into())
            };
            return (0..count).filter_map(draw).collect();
        };
        let Some(system) = definition.system_of(self.semantics) else { return Vec::new() };
        let mut generator = Generator::new(definition, system, seed);
        let guides: Vec<_> =
            definition.typings().take(1).chain((!system.steps()).then_some(system)).collect();
        let guide = |number: u64| guides.get(number as usize % guides.len().max(1)).copied();
        let draw =
            |number| self.written(generator.generate(guide(number), size(number))?.source.text());
        (0..count).filter_map(draw).collect()
    }

    fn style(&self, number: u64) -> Style {
        match number % 8 {
            1 | 5 if self.vocabulary.has("fun") && self.vocabulary.has("decl") => Style::Lesson,
            3 if self.typed != Some(true) => Style::Arbitrary,
            _ => Style::Typed,
        }
    }

    /// The programs that the language's shrinker would try next.
    pub(super) fn one_step_simpler(&self, program: &Program) -> Vec<Program> {
        if let Some(program) = program.expression() {
            return search::simplifications(program).into_iter().map(Program::from).collect();
        }
        let mut offered = Vec::new();
        if let Some(program) = program.defined()
            && let Some(system) = program.definition.system_of(self.semantics)
        {
            Generator::new(program.definition, system, 0).shrink(program, |simpler| {
                offered.extend(self.parse(simpler.source.text()));
                false
            });
        }
        offered
    }
}
