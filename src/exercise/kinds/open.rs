//! `open`: a question on paper that a person marks.

use super::Loaded;
use crate::exercise::context::Context;
use crate::exercise::marking::Marking;
use crate::exercise::question::{Question, Solution};
use crate::locale::{Prose, message};
use crate::source::{Diagnostic, Language};

struct Open(Language);

/// Its program is not parsed: it may have the very construct that students are to define.
pub(super) fn load(context: &Context) -> Loaded {
    if !context.is_on_paper {
        let fault = Diagnostic::option("kind", message!(open_needs_exam));
        return Err(fault.hint(message!(open_needs_exam_hint)));
    }
    context.need("prompt", &context.spec.prompt)?;
    Ok(Box::new(Open(context.language)))
}

/// Its prompt says what to do, and how.
impl Question for Open {
    fn task(&self) -> Prose {
        Prose::default()
    }

    fn form(&self) -> Prose {
        Prose::default()
    }

    fn mark(&self, _: &str) -> Marking {
        Marking::for_a_person(message!(open_marked_by_hand))
    }

    fn solution(&self) -> Solution {
        Solution { answer: String::new(), working: None, language: self.0 }
    }
}
