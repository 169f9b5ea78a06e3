//! Derivations, and attempts at them, as the machine records them.

use super::store::Term;
use crate::defined::rules::RuleId;

pub(crate) type ProofId = u32;

/// The last link of a list of proofs.
pub(super) type ProofList = Option<u32>;

#[derive(Default)]
pub(crate) struct Proofs {
    all: Vec<Proof>,
    links: Vec<(ProofId, ProofList)>,
    bytes: usize,
}

#[derive(Clone)]
pub(crate) struct Proof {
    pub judgment: usize,
    pub status: Status,
    pub rule: Option<RuleId>,
    /// Its inputs; its outputs, each [`Term::NONE`] in an attempt; and the rule's metavariables.
    pub terms: Box<[Term]>,
    pub premises: Box<[ProofId]>,
    /// Its judgments, written out as a tree.
    pub size: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Derived,
    /// A kept answer was used, and its derivation is to be found again if it is wanted.
    Deferred,
    /// The premise after those that `passed` has no derivation.
    Underived {
        passed: usize,
    },
    /// The last goal of an attempt.
    Failed {
        passed: usize,
    },
}

impl Proofs {
    pub(crate) fn get(&self, id: ProofId) -> &Proof {
        &self.all[id as usize]
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes + size_of_val(&self.links[..])
    }

    pub(super) fn add(&mut self, mut proof: Proof) -> ProofId {
        for &premise in &proof.premises {
            proof.size = proof.size.saturating_add(self.get(premise).size);
        }
        self.bytes +=
            size_of::<Proof>() + size_of_val(&*proof.terms) + size_of_val(&*proof.premises);
        self.all.push(proof);
        self.all.len() as ProofId - 1
    }

    pub(super) fn link(&mut self, list: ProofList, proof: ProofId) -> ProofList {
        self.links.push((proof, list));
        Some(self.links.len() as u32 - 1)
    }

    pub(super) fn unlink(&self, list: ProofList) -> Box<[ProofId]> {
        let links = std::iter::successors(list, |&link| self.links[link as usize].1);
        let mut proofs: Box<[_]> = links.map(|link| self.links[link as usize].0).collect();
        proofs.reverse();
        proofs
    }
}
