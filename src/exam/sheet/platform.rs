//! Which variant of a question a student was shown. Moodle and Canvas draw one at random, so it
//! need not be the one on that student's paper.

use std::collections::{HashMap, HashSet};

use sha2::{Digest, Sha256};

use crate::exam::record::{Label, Record};
use crate::source::words;

const TAG_BYTES: usize = 6;

/// A question of one paper, by their indices in the record.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Shown {
    pub paper: usize,
    pub question: usize,
}

/// Stands in the text of an exported question, and comes back in an export of the responses. It
/// does not give away the id.
pub(in crate::exam) fn variant_tag(paper_id: &str, question: Label) -> String {
    format!("#{}", words::hex(&Sha256::digest(format!("{question} {paper_id}"))[..TAG_BYTES]))
}

pub(super) struct Variants<'a> {
    record: &'a Record,
    by_tag: HashMap<String, Shown>,
    /// By question: each different program without its spaces, and the first paper that has it.
    programs: Vec<Vec<(String, usize)>>,
}

/// What a question's text tells of it.
pub(super) enum Recognised {
    Variant(Shown),
    /// It has the tag of a paper that is not in the record.
    Foreign,
    Nothing,
}

impl<'a> Variants<'a> {
    pub(crate) fn new(record: &'a Record) -> Self {
        let mut by_tag = HashMap::new();
        let mut programs = vec![Vec::new(); record.questions().len()];
        let mut seen = HashSet::new();
        for (paper, variant) in record.variants.iter().enumerate() {
            for (question, asked) in variant.questions.iter().enumerate() {
                let tag = variant_tag(&variant.student.id, asked.label);
                by_tag.insert(tag, Shown { paper, question });
                let program = squeezed(asked.spec.program.as_deref().unwrap_or(""));
                if !program.is_empty() && seen.insert((question, program.clone())) {
                    programs[question].push((program, paper));
                }
            }
        }
        Variants { record, by_tag, programs }
    }

    pub(crate) fn by_tag(&self, text: &str) -> Recognised {
        let mut tags = text.match_indices('#').filter_map(|(at, _)| {
            let tag = text.get(at..=at + 2 * TAG_BYTES)?;
            tag[1..].bytes().all(|byte| byte.is_ascii_hexdigit()).then(|| tag.to_lowercase())
        });
        match tags.next().map(|tag| self.by_tag.get(&tag)) {
            Some(Some(&shown)) => Recognised::Variant(shown),
            Some(None) => Recognised::Foreign,
            None => Recognised::Nothing,
        }
    }

    /// For a text with no tag: the paper with the longest program that it quotes for this
    /// question. The student's own is preferred to another with the same program.
    pub(crate) fn by_program(&self, text: &str, question: usize, own: usize) -> Option<usize> {
        let text = squeezed(text);
        let quoted = self.programs[question].iter().filter(|(program, _)| text.contains(program));
        let (program, paper) = quoted.max_by_key(|(program, _)| program.len())?;
        let own_program = self.record.variants[own].questions[question].spec.program.as_deref();
        Some(if squeezed(own_program.unwrap_or("")) == *program { own } else { *paper })
    }
}

fn squeezed(text: &str) -> String {
    text.split_whitespace().collect()
}
