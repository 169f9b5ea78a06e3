//! `check --watch`: one exercise at a time, marked again whenever its answer is saved.

use std::io::IsTerminal;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use super::find::Located;
use super::report::{self, Checked};
use crate::book::exercises;
use crate::cli::output::{Exit, print};
use crate::exercise::Verdict;
use crate::locale::message;

/// Reading one small file this often costs nothing, and works on any file system.
const POLL: Duration = Duration::from_millis(200);

pub(super) fn run(located: Vec<Located>) -> Result<(), Exit> {
    let commands = commands();
    let (total, mut skipped) = (located.len(), 0);
    for (index, at) in located.into_iter().enumerate() {
        let exercise = super::load(&at.path)?;
        let mut checked = Checked { marking: exercise.mark(""), at, exercise };
        let (mut seen, mut hints) = (None, 0);
        loop {
            let state = Some((std::fs::read(exercises::answer_path(&checked.at.path)).ok(), hints));
            if state != seen {
                checked.marking = exercises::mark_saved(&checked.exercise, &checked.at.path);
                if checked.marking.verdict == Verdict::Correct {
                    print(&format!(
                        "{}\n",
                        message!(check_watch_correct, name = &checked.at.name)
                    ))?;
                    break;
                }
                let keys = message!(check_watch_keys);
                let clear = if std::io::stdout().is_terminal() && seen.is_some() {
                    "\x1b[H\x1b[2J"
                } else {
                    "\n"
                };
                print(&format!(
                    "{clear}{} {}\n{keys}\n",
                    message!(check_watch_position, number = index + 1, total),
                    report::one(&checked, Some(hints))
                ))?;
                seen = state;
            }
            match commands.recv_timeout(POLL).as_deref() {
                Ok("h") => hints += 1,
                Ok("s") => break skipped += 1,
                Ok("q") => return Ok(()),
                Err(mpsc::RecvTimeoutError::Disconnected) => std::thread::sleep(POLL),
                _ => {}
            }
        }
    }
    print(&format!("\n{}\n", message!(check_solved, solved = total - skipped, total)))
}

fn commands() -> Receiver<String> {
    let (sender, receiver) = mpsc::channel();
    std::thread::spawn(move || {
        std::io::stdin()
            .lines()
            .map_while(Result::ok)
            .try_for_each(|line| sender.send(line.trim().to_lowercase()))
    });
    receiver
}
