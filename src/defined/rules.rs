//! Rules and systems as data: as they were written, and compiled to run.

use std::sync::OnceLock;

use super::syntax::{Place, SortId};
use crate::run::{Arithmetic, Comparison};

pub(crate) type RuleId = usize;

/// What a term is, apart from its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Head {
    Construct(u32),
    Integer(i32),
    Name(u32),
    Text(u32),
    Location(u32),
    EmptyMap,
    /// A map of one key and one value.
    Entry,
    /// Two maps whose keys first differ in this bit.
    Fork(u8),
    /// An unknown, by the cell that is to hold its solution.
    Unknown(u32),
    /// An unknown in an answer that is kept, by its order and by the number of its sorts.
    Generic(u32, u32),
}

/// A term with metavariables, in preorder.
pub(super) type Pattern = Vec<Op>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Op {
    /// A metavariable: its place in the rule's frame, and its sort.
    Slot(u32, SortId),
    /// A head and the number of its parts.
    Node(Head, u32),
    /// A term, a name, and what replaces it.
    Substitute,
    /// A map, a key and a value.
    Extend,
}

/// A rule that is ready to run. One written with a context gives one of these for each frame.
#[derive(Clone, Debug)]
pub(super) struct Rule {
    /// The index of its [`Written`] rule.
    pub written: usize,
    pub premises: Vec<Premise>,
    pub conclusion: Claim,
    /// The metavariable of each slot.
    pub slots: Vec<(String, SortId)>,
}

/// A judgment in a rule.
#[derive(Clone, Debug)]
pub(super) struct Claim {
    pub judgment: usize,
    pub inputs: Vec<Pattern>,
    pub outputs: Vec<Pattern>,
}

#[derive(Clone, Debug)]
pub(super) enum Premise {
    Judgment(Claim),
    Condition(Condition),
}

#[derive(Clone, Debug)]
pub(super) enum Condition {
    Unify(Pattern, Pattern),
    Differ(Pattern, Pattern),
    Lookup {
        map: Pattern,
        key: Pattern,
        value: Option<Pattern>,
    },
    Absent {
        key: Pattern,
        map: Pattern,
    },
    /// With no target, the formula is a comparison that must hold.
    Compute {
        target: Option<Pattern>,
        formula: Vec<Calculation>,
    },
}

/// A step of a formula, in postfix order.
#[derive(Clone, Debug)]
pub(super) enum Calculation {
    Operand(Pattern),
    Negate,
    Arithmetic(Arithmetic),
    Compare(Comparison),
}

/// A rule as its author wrote it.
#[derive(Clone, Debug)]
pub(crate) struct Written {
    pub name: String,
    /// The systems that it is marked `for`.
    pub systems: Vec<String>,
    pub description: Option<String>,
    /// Side conditions are without their `where`.
    pub premises: Vec<Vec<Piece>>,
    pub conclusion: Vec<Piece>,
    /// Its lines, from its first premise to its conclusion.
    pub(super) place: Place,
    /// What it is compiled to.
    pub(super) rules: std::ops::Range<RuleId>,
}

/// A part of a line of a definition.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Piece {
    /// A metavariable in its usual spelling, and the length of its root.
    Variable(String, usize),
    /// Terminals, literals and spaces, typeset.
    Text(String),
}

/// A semantics or a type system.
#[derive(Debug)]
pub(crate) struct System {
    pub name: String,
    pub description: Option<String>,
    pub purpose: Purpose,
    /// The system whose goal it takes.
    pub like: Option<String>,
    /// Its written rules in their order, but for those that its goal never leads to.
    pub(super) written: Vec<usize>,
    pub(super) goal: Goal,
    pub(super) index: OnceLock<Vec<Candidates>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Semantics,
    Typing,
}

/// `e gives v if …`.
#[derive(Clone, Debug)]
pub(super) struct Goal {
    /// The program is slot 0.
    pub slots: Vec<(String, SortId)>,
    pub claim: Claim,
    pub result: Pattern,
    pub result_sort: SortId,
    /// With a star: for each output of a step, the input of the next that it becomes.
    pub feeds: Option<Vec<Option<usize>>>,
}

/// The rules of one judgment in one system, by the shape of the subject that they match.
#[derive(Debug, Default)]
pub(super) struct Candidates {
    pub all: Vec<RuleId>,
    pub by_shape: Vec<Shape>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Shape {
    pub rules: Vec<RuleId>,
    /// Whether some of them has a judgment among its premises.
    pub recurs: bool,
}

impl Head {
    /// The shapes that are not constructors.
    pub(crate) const OTHER_SHAPES: usize = 5;

    /// Its place in [`Candidates::by_shape`], unless it is an unknown.
    #[inline]
    pub(crate) fn shape(self) -> Option<usize> {
        match self {
            Head::Construct(constructor) => Some(Self::OTHER_SHAPES + constructor as usize),
            Head::Integer(_) => Some(0),
            Head::Name(_) => Some(1),
            Head::Location(_) => Some(2),
            Head::Text(_) => Some(3),
            Head::EmptyMap | Head::Entry | Head::Fork(_) => Some(4),
            Head::Unknown(_) | Head::Generic(..) => None,
        }
    }

    pub(crate) fn constructor(self) -> Option<usize> {
        self.shape()?.checked_sub(Self::OTHER_SHAPES)
    }

    pub(crate) fn is_map(self) -> bool {
        self.shape() == Head::EmptyMap.shape()
    }
}

impl Piece {
    pub(super) fn text(&self) -> &str {
        match self {
            Piece::Variable(text, _) | Piece::Text(text) => text,
        }
    }
}

impl Op {
    /// Whether it computes a term, and so cannot be matched.
    pub(crate) fn computes(self) -> bool {
        match self {
            Op::Substitute | Op::Extend => true,
            Op::Slot(..) | Op::Node(..) => false,
        }
    }

    pub(crate) fn arity(self) -> usize {
        match self {
            Op::Slot(..) => 0,
            Op::Node(_, arity) => arity as usize,
            Op::Substitute | Op::Extend => 3,
        }
    }
}

/// The length of the pattern that `ops` starts with.
pub(super) fn pattern_length(ops: &[Op]) -> usize {
    let (mut length, mut due) = (0, 1);
    while due > 0 {
        due = due - 1 + ops[length].arity();
        length += 1;
    }
    length
}

impl Rule {
    pub(crate) fn claims(&self) -> impl Iterator<Item = &Claim> {
        self.premises.iter().filter_map(|premise| match premise {
            Premise::Judgment(claim) => Some(claim),
            Premise::Condition(_) => None,
        })
    }
}

impl System {
    /// Whether it runs a program one step at a time.
    pub(crate) fn steps(&self) -> bool {
        self.goal.feeds.is_some()
    }

    /// Whether the two run by one judgment, so that their rules can be compared.
    pub(crate) fn shares_judgment(&self, other: &System) -> bool {
        self.goal.claim.judgment == other.goal.claim.judgment
    }

    pub(super) fn program_sort(&self) -> SortId {
        self.goal.slots[0].1
    }
}
