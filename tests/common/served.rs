//! A book that the command is serving, on a free port of 127.0.0.1.
#![allow(dead_code, reason = "the tests and the benchmark each use a part of this")]

use std::fs::{self, File};
use std::io::{Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Command};
use std::time::{Duration, Instant};

use tempfile::NamedTempFile;

use crate::common::BINARY;

pub struct Served {
    child: Child,
    log: NamedTempFile,
    pub port: u16,
}

pub struct Reply {
    pub status: u16,
    pub head: String,
    pub body: String,
}

/// Waits for something that must come. The limit only keeps a failing test from hanging.
#[track_caller]
pub fn eventually<T>(what: &str, mut look: impl FnMut() -> Option<T>) -> T {
    let start = Instant::now();
    loop {
        if let Some(found) = look() {
            return found;
        }
        assert!(start.elapsed() < Duration::from_secs(120), "never saw {what}");
        std::thread::sleep(Duration::from_millis(30));
    }
}

impl Served {
    pub fn start(folder: &Path) -> Self {
        Self::start_with(folder, |_| {})
    }

    pub fn start_with(folder: &Path, adjust: impl FnOnce(&mut Command)) -> Self {
        let log = NamedTempFile::new().unwrap();
        let output = || File::options().append(true).open(log.path()).unwrap();
        let mut command = Command::new(BINARY);
        command.args(["serve", "-p", "0"]).current_dir(folder).stdout(output()).stderr(output());
        adjust(&mut command);
        let mut served = Served { child: command.spawn().unwrap(), log, port: 0 };
        served.port = eventually("the address", || {
            assert!(served.child.try_wait().unwrap().is_none(), "{}", served.terminal());
            served.terminal().split_once("http://127.0.0.1:")?.1.split_once('/')?.0.parse().ok()
        });
        served
    }

    /// All that it has printed.
    pub fn terminal(&self) -> String {
        String::from_utf8_lossy(&fs::read(self.log.path()).unwrap()).into_owned()
    }

    pub fn send(&self, request: &str) -> Reply {
        let mut stream = TcpStream::connect(("127.0.0.1", self.port)).unwrap();
        stream.write_all(request.as_bytes()).unwrap();
        let mut bytes = Vec::new();
        stream.read_to_end(&mut bytes).unwrap();
        let text = String::from_utf8_lossy(&bytes);
        let (head, body) = text.split_once("\r\n\r\n").unwrap();
        Reply { status: head[9..12].parse().unwrap(), head: head.into(), body: body.into() }
    }

    pub fn get(&self, target: &str) -> Reply {
        self.send(&format!("GET {target} HTTP/1.1\r\nHost: 127.0.0.1:{}\r\n\r\n", self.port))
    }

    /// The page, once it holds `text`.
    #[track_caller]
    pub fn showing(&self, target: &str, text: &str) -> Reply {
        eventually(text, || Some(self.get(target)).filter(|reply| reply.body.contains(text)))
    }

    /// Waits as the page's script does, until it is told to load the page again.
    pub fn reload(&self, target: &str, shown: &Reply) -> Reply {
        let version = shown.version();
        while self.get(&format!("{target}?semantics-version={version}")).body == version {}
        self.get(target)
    }
}

impl Reply {
    pub fn version(&self) -> &str {
        let (_, rest) = self.body.rsplit_once("<script data-version=\"").expect("a live page");
        rest.split('"').next().unwrap()
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
