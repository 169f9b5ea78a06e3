//! One process for one program: bounded in time and output, in a scratch folder, and ended whole.

use std::io::{self, Read, Write};
use std::process::{ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::time::{Duration, Instant};
use std::{fs, thread};

use process_wrap::std::{ChildWrapper, CommandWrap};

use super::launch::Launch;

/// What is kept of each of the two streams. A process that writes more is stopped.
const OUTPUT_BYTES: usize = 256 << 10;
const POLL: Duration = Duration::from_millis(4);
/// How long the pipes may stay open after the end, held by a process that left the group.
const DRAIN: Duration = Duration::from_millis(500);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Ends every run in progress. Their groups are not the terminal's, so Ctrl-C does not reach them.
pub(crate) fn interrupt() {
    INTERRUPTED.store(true, Ordering::Relaxed);
}

/// Why an audit cannot go on.
#[derive(Debug)]
pub(crate) enum Halt {
    CannotRun(io::Error),
    Interrupted,
}

impl From<io::Error> for Halt {
    fn from(error: io::Error) -> Self {
        Halt::CannotRun(error)
    }
}

/// All that a process said, and how it ended.
#[derive(Clone, Debug)]
pub(crate) struct Reply {
    pub(super) out: String,
    pub(super) err: String,
    pub(super) ending: Ending,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ending {
    Exited(i32),
    Signalled,
    /// It had answered, or written too much, and was stopped.
    Stopped,
    TimedOut,
}

impl From<ExitStatus> for Ending {
    fn from(status: ExitStatus) -> Self {
        status.code().map_or(Ending::Signalled, Ending::Exited)
    }
}

/// How long to wait.
#[derive(Clone, Copy)]
pub(super) struct Patience {
    pub(super) in_all: Duration,
    /// For a process to end by itself, once it has answered.
    pub(super) after_answer: Duration,
}

/// Sends `input`. `has_answered` is asked as output arrives.
pub(super) fn run(
    launch: &Launch,
    input: &str,
    patience: Patience,
    has_answered: impl Fn(&Reply) -> bool,
) -> Result<Reply, Halt> {
    let scratch = tempfile::tempdir()?;
    let file = scratch.path().join(launch.file_name());
    if launch.takes_file() {
        fs::write(&file, input)?;
    }
    let mut command = launch.command(&file);
    command.current_dir(scratch.path());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut group = Group::spawn(command.into())?;

    let typed = if launch.takes_file() { "" } else { input };
    let mut streams = Streams::open(&mut *group.0, typed.to_owned());
    let mut deadline = Instant::now() + patience.in_all;
    let mut ending = Ending::TimedOut;
    while Instant::now() < deadline {
        if INTERRUPTED.load(Ordering::Relaxed) {
            return Err(Halt::Interrupted);
        }
        if let Some(status) = group.0.try_wait()? {
            ending = status.into();
            break;
        }
        let has_news = streams.receive(POLL);
        if streams.is_full() {
            ending = Ending::Stopped;
            break;
        }
        if has_news && ending == Ending::TimedOut && has_answered(&streams.reply(Ending::Stopped)) {
            (ending, deadline) = (Ending::Stopped, Instant::now() + patience.after_answer);
        }
    }
    drop(group);
    let deadline = Instant::now() + DRAIN;
    while !streams.is_closed && !streams.is_full() && Instant::now() < deadline {
        streams.receive(POLL);
    }
    Ok(streams.reply(ending))
}

/// A process and all that it starts, which end when this is dropped.
struct Group(Box<dyn ChildWrapper>);

impl Group {
    fn spawn(mut command: CommandWrap) -> io::Result<Self> {
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        command.spawn().map(Group)
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        // These fail only if nothing is left to end.
        let _ = self.0.start_kill();
        let _ = self.0.wait();
    }
}

enum Chunk {
    Out(Vec<u8>),
    Err(Vec<u8>),
}

struct Streams {
    chunks: Receiver<Chunk>,
    out: Vec<u8>,
    err: Vec<u8>,
    is_closed: bool,
}

impl Streams {
    fn open(child: &mut dyn ChildWrapper, typed: String) -> Self {
        if let Some(mut input) = child.stdin().take() {
            // An interpreter need not read all that it is sent.
            thread::spawn(move || input.write_all(typed.as_bytes()));
        }
        let (sender, chunks) = mpsc::sync_channel(64);
        if let Some(out) = child.stdout().take() {
            forward(out, Chunk::Out, sender.clone());
        }
        if let Some(err) = child.stderr().take() {
            forward(err, Chunk::Err, sender);
        }
        Self { chunks, out: Vec::new(), err: Vec::new(), is_closed: false }
    }

    /// Waits this long at most, and tells whether anything came.
    fn receive(&mut self, wait: Duration) -> bool {
        match self.chunks.recv_timeout(wait) {
            Ok(Chunk::Out(bytes)) => self.out.extend(bytes),
            Ok(Chunk::Err(bytes)) => self.err.extend(bytes),
            Err(RecvTimeoutError::Timeout) => return false,
            Err(RecvTimeoutError::Disconnected) => {
                if self.is_closed {
                    thread::sleep(wait);
                }
                self.is_closed = true;
                return false;
            }
        }
        true
    }

    fn is_full(&self) -> bool {
        self.out.len().max(self.err.len()) > OUTPUT_BYTES
    }

    fn reply(&self, ending: Ending) -> Reply {
        let text =
            |bytes| anstream::adapter::strip_str(&String::from_utf8_lossy(bytes)).to_string();
        Reply { out: text(&self.out), err: text(&self.err), ending }
    }
}

fn forward(
    mut stream: impl Read + Send + 'static,
    chunk: fn(Vec<u8>) -> Chunk,
    sender: SyncSender<Chunk>,
) {
    thread::spawn(move || {
        let mut buffer = vec![0; 64 << 10];
        while let Ok(length @ 1..) = stream.read(&mut buffer) {
            if sender.send(chunk(buffer[..length].to_vec())).is_err() {
                break;
            }
        }
    });
}
