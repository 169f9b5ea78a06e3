//! The programs on which a student's rules are compared with the sample's: those that need the
//! missing rules, and near misses of them, which show a rule that accepts too much.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Behaviour;
use crate::defined::definition::Definition;
use crate::defined::program::Program;
use crate::defined::rules::System;
use crate::defined::search::Breeder;
use crate::defined::syntax::Kind;
use crate::source::Source;

/// The rules that the sample may try on one program.
const STEPS: u64 = 1_000;
/// The programs that are bred from, and the mutants that are made of them at random.
const STOCK: usize = 1_200;
const MUTANTS: usize = 2_500;
/// The smallest programs, each of another form, of which every near miss is tried.
const MODELS: usize = 8;
const MOST_NODES: usize = 20;
/// The trials that may have one form and one result.
const MOST_ALIKE: usize = 2;
/// Of either group, so many of the smallest are kept, and so many of the others.
const SMALLEST: usize = 200;
const LARGER: usize = 200;

struct Gathering<'d> {
    whole: &'d System,
    lacking: (&'d Definition, &'d System),
    tried: FxHashSet<String>,
    alike: FxHashMap<(Vec<Option<usize>>, Vec<String>), usize>,
    /// Those on which the missing rules make a difference, and near misses, on which they make none.
    hits: Vec<(Program<'d>, Behaviour)>,
    misses: Vec<(Program<'d>, Behaviour)>,
}

impl Definition {
    /// Smallest first. `lacking` is this definition without some rules, and its system of the same
    /// name. There are none if no program is found that needs those rules.
    pub(crate) fn trials<'d>(
        &'d self,
        system: &'d System,
        lacking: (&'d Definition, &'d System),
    ) -> Vec<Behaviour> {
        let mut breeder = Breeder::new(self, system, 0, STOCK);
        let (tried, alike, hits, misses) = Default::default();
        let mut found = Gathering { whole: system, lacking, tried, alike, hits, misses };
        for program in breeder.stock() {
            found.consider(program.clone(), false);
        }
        if found.hits.is_empty() {
            return Vec::new();
        }
        found.hits.sort_by_key(|(program, _)| program.size());
        let mut forms = FxHashSet::default();
        let models = found.hits.iter().map(|(program, _)| program);
        let models: Vec<_> =
            models.filter(|it| forms.insert(form(it))).take(MODELS).cloned().collect();
        for model in &models {
            for program in breeder.neighbours(model) {
                found.consider(program, true);
            }
        }
        for round in 0..MUTANTS {
            // In a small program a wrong rule is less often hidden by what goes on around it.
            let parent = match round % 3 {
                0 => &models[breeder.below(models.len())],
                _ => &found.hits[breeder.below(found.hits.len())].0,
            };
            if let Some(mutant) = breeder.mutant(parent) {
                found.consider(mutant, true);
            }
        }
        let mut trials = thinned(found.hits);
        trials.extend(thinned(found.misses));
        trials.retain(|(_, trial)| self.parse(&Source::new(&trial.program)).is_ok());
        trials.sort_by_key(|(size, trial)| (*size, trial.program.len()));
        trials.into_iter().map(|(_, trial)| trial).collect()
    }
}

impl<'d> Gathering<'d> {
    fn consider(&mut self, program: Program<'d>, is_near: bool) {
        if program.size() > MOST_NODES || !self.tried.insert(program.print()) {
            return;
        }
        let mut seen = program.behaviour(self.whole, STEPS);
        if seen.cut {
            // With subsumption there may be no end to a program's types. The first must be found.
            seen.gives.truncate(1);
            if seen.gives.is_empty() || self.whole.steps() {
                return;
            }
        }
        let (definition, system) = self.lacking;
        // The two definitions have one grammar, and so read a text as one tree.
        let without = Program { definition, ..program.clone() }.behaviour(system, STEPS);
        let is_hit =
            if seen.cut { !without.gives.contains(&seen.gives[0]) } else { without != seen };
        if !is_hit && !is_near {
            return;
        }
        let count = self.alike.entry((form(&program), seen.gives.clone())).or_default();
        *count += 1;
        // Small programs differ in their numbers and names, which conditions are about.
        if *count <= MOST_ALIKE || (program.size() <= 4 && *count <= 4 * MOST_ALIKE) {
            let group = if is_hit { &mut self.hits } else { &mut self.misses };
            group.push((program, seen));
        }
    }
}

/// Its tree, with its names and its numbers set aside.
fn form(program: &Program) -> Vec<Option<usize>> {
    let name = |kind: &Kind| matches!(kind, Kind::Name(_)).then_some(usize::MAX);
    program.tree.nodes.iter().map(|node| node.form().or(name(&node.kind))).collect()
}

fn thinned(group: Vec<(Program, Behaviour)>) -> Vec<(usize, Behaviour)> {
    let mut group: Vec<_> = group.into_iter().map(|(program, it)| (program.size(), it)).collect();
    group.sort_by_key(|(size, _)| *size);
    let larger = group.split_off(group.len().min(SMALLEST));
    let stride = larger.len().div_ceil(LARGER).max(1);
    group.extend(larger.into_iter().step_by(stride));
    group
}
