//! One variant of a question, as any platform would need it.

/// Its texts are HTML that needs none of our styles, unless they are answers to be typed.
#[derive(Default, PartialEq, Eq, Hash)]
pub(in crate::exam) struct Item {
    pub statement: String,
    /// How to write an answer.
    pub directions: String,
    /// In their printed order.
    pub options: Vec<Reply>,
    /// The right answer, if it is an integer.
    pub number: Option<i32>,
    /// Nothing, if the right answers cannot be listed.
    pub spellings: Option<Spellings>,
    /// Wrong answers, to be typed, that have feedback of their own.
    pub distractors: Vec<Reply>,
    /// For whoever marks it: the right answer, and any rubric.
    pub answer: String,
    /// What leads to the answer.
    pub working: String,
}

#[derive(PartialEq, Eq, Hash)]
pub(in crate::exam) struct Reply {
    pub answer: String,
    pub is_right: bool,
    pub feedback: String,
}

/// The ways to type the right answer.
#[derive(PartialEq, Eq, Hash)]
pub(in crate::exam) struct Spellings {
    pub accepted: Vec<String>,
    pub case_matters: bool,
}

impl Item {
    /// The right answers that are to be typed as text.
    pub(super) fn accepted(&self) -> &[String] {
        self.spellings.as_ref().map_or(&[], |spellings| &spellings.accepted)
    }

    /// The distractors that fit in a box for a number.
    pub(super) fn wrong_numbers(&self) -> impl Iterator<Item = &Reply> {
        self.distractors.iter().filter(|it| it.answer.parse::<i32>().is_ok())
    }
}
