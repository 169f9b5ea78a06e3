//! Question banks for Moodle and Canvas. Every variant of every question is in them, and all the
//! variants of one question are marked alike: by the platform, or as essays.

mod item;
mod moodle;
mod qti;
mod xml;

use std::collections::HashSet;
use std::sync::Arc;

use super::record::{Label, Record};
use super::sheet::variant_tag;
use crate::locale::{Message, Prose, message};
use crate::render::html::escape;

pub(super) use item::{Item, Reply, Spellings};

pub(super) struct Bank {
    title: String,
    /// HTML.
    instructions: String,
    groups: Vec<Group>,
}

/// The different variants of one question.
struct Group {
    label: Label,
    points: f64,
    seen: HashSet<Arc<Item>>,
    members: Vec<Member>,
}

/// A variant, and the first paper that has it.
struct Member {
    paper: String,
    item: Arc<Item>,
}

/// How a platform takes an answer. It cannot compare terms or run programs.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Response {
    Choice,
    Number,
    Text,
    /// Text in which upper and lower case differ, which Canvas cannot mark.
    CasedText,
    Essay,
}

impl Bank {
    pub(super) fn new(record: &Record, instructions: String) -> Self {
        let groups = record.questions().iter().map(|question| Group {
            label: question.label,
            points: question.points(),
            seen: HashSet::new(),
            members: Vec::new(),
        });
        let title = match record.heading.title.trim() {
            "" => message!(marks_untitled).to_string(),
            title => title.to_owned(),
        };
        Bank { title, instructions, groups: groups.collect() }
    }

    /// Adds the questions of a paper.
    pub(super) fn add(&mut self, paper: &str, items: &[Arc<Item>]) {
        for (group, item) in self.groups.iter_mut().zip(items) {
            if group.seen.insert(item.clone()) {
                group.members.push(Member { paper: paper.into(), item: item.clone() });
            }
        }
    }

    /// Moodle XML.
    pub(super) fn moodle(&self) -> Vec<u8> {
        moodle::write(self)
    }

    /// A zip of QTI 1.2.
    pub(super) fn qti(&self) -> Result<Vec<u8>, Message> {
        qti::write(self).map_err(Message::verbatim)
    }

    /// Which questions the platforms leave to a person.
    pub(super) fn notes(&self) -> Vec<Message> {
        let with = |response| {
            let groups = self.groups.iter().filter(|group| group.response() == response);
            let labels: Vec<_> = groups.map(|group| Prose::plain(group.label)).collect();
            (!labels.is_empty()).then(|| (labels.len(), Prose::all_of(labels)))
        };
        let mut notes = Vec::new();
        if let Some((count, questions)) = with(Response::Essay) {
            notes.push(message!(bank_essays, count, questions));
        }
        if let Some((count, questions)) = with(Response::CasedText) {
            notes.push(message!(bank_canvas_essays, count, questions));
        }
        notes
    }
}

impl Group {
    /// The same for every variant, so that the kind of box gives no answer away.
    fn response(&self) -> Response {
        let items = || self.members.iter().map(|member| &*member.item);
        if items().any(|item| !item.options.is_empty()) {
            let has_answers = items().all(|item| item.options.iter().any(|it| it.is_right));
            return if has_answers { Response::Choice } else { Response::Essay };
        }
        if items().all(|item| item.number.is_some()) {
            return Response::Number;
        }
        match items().map(|item| item.spellings.as_ref()).collect::<Option<Vec<_>>>() {
            Some(all) if all.iter().any(|it| it.case_matters) => Response::CasedText,
            Some(_) => Response::Text,
            None => Response::Essay,
        }
    }

    fn name(&self) -> String {
        message!(marks_question, question = self.label).to_string()
    }

    fn name_of(&self, member: &Member) -> String {
        message!(bank_variant_name, question = self.label, paper = &member.paper).to_string()
    }

    /// What the student is shown, as HTML. Its first line tells `grade` which variant it was.
    fn text_of(&self, member: &Member, response: Response) -> String {
        let (item, tag) = (&member.item, variant_tag(&member.paper, self.label));
        let mut text = format!("<p><small>{} · {tag}</small></p>", escape(&self.name()));
        text += &item.statement;
        if response != Response::Choice {
            for (letter, option) in ('A'..='Z').zip(&item.options) {
                text += &format!("<p><strong>{letter}</strong></p>{}", option.answer);
            }
            text += &item.directions;
        }
        text
    }
}

/// To the seven decimals that Moodle keeps, so that thirds add up.
fn points(value: f64) -> String {
    ((value * 1e7).round() / 1e7).to_string()
}
