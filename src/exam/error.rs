//! Why a command on an exam cannot go on.

use crate::files::Report;
use crate::locale::Message;

#[derive(Debug)]
pub(crate) enum ExamError {
    /// A fault in a question.
    Fault(Report),
    /// A file that cannot be read, understood or written.
    File(Message),
}

impl From<Message> for ExamError {
    fn from(message: Message) -> Self {
        ExamError::File(message)
    }
}
