//! What an answer depends on besides the program, shown beside it so that no prompt can leave it out.

use crate::locale::{Message, message};

pub(crate) struct Fact {
    pub label: Label,
    /// Shown as code.
    pub value: Message,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Label {
    Semantics,
    Rules,
    Type,
    Replace,
    By,
    Avoid,
    Locals,
    Example,
    FormExample,
    Given,
    Input,
    Using,
    Without,
    Start,
    Missing,
}

impl Fact {
    pub(super) fn new(label: Label, code: impl ToString) -> Self {
        Fact { label, value: Message::verbatim(code) }
    }

    /// Its label and its value, as they are printed.
    pub(crate) fn words(&self) -> (String, String) {
        (self.label.message().to_string(), self.value.to_string())
    }
}

impl Label {
    pub(crate) fn message(self) -> Message {
        match self {
            Label::Semantics => message!(fact_semantics),
            Label::Rules => message!(fact_rules),
            Label::Type => message!(fact_type),
            Label::Replace => message!(fact_replace),
            Label::By => message!(fact_by),
            Label::Avoid => message!(fact_avoid),
            Label::Locals => message!(fact_locals),
            Label::Example => message!(fact_example),
            Label::FormExample => message!(fact_form_example),
            Label::Given => message!(fact_given),
            Label::Input => message!(fact_input),
            Label::Using => message!(fact_using),
            Label::Without => message!(fact_without),
            Label::Start => message!(fact_start),
            Label::Missing => message!(fact_missing),
        }
    }
}
