//! `serve`: a book in the browser, built again whenever one of its files is saved.

use std::net::{Ipv4Addr, SocketAddr, TcpListener};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::build;
use super::output::{Exit, say, warn, warning};
use crate::book::config::{self, BookToml};
use crate::book::serve::{Event, Server};
use crate::files::{self, Report};
use crate::locale::{Catalogue, Locale, Message, message};

/// Show a book in the browser, and reload it whenever a file is saved
#[derive(clap::Args)]
#[command(after_help = "Examples:
  mdbook-semantics serve --open
  mdbook-semantics serve notes -p 8080
  mdbook-semantics serve --hostname 0.0.0.0    # for the whole room

It leaves the build folder alone. To publish the book, use `build`.")]
pub(super) struct Args {
    /// The folder of book.toml
    #[arg(default_value = ".")]
    dir: PathBuf,
    /// The port to listen on; 0 takes any that is free
    #[arg(short, long, default_value_t = 3000)]
    port: u16,
    /// The address to listen on. By default only this machine can read the book
    #[arg(short = 'n', long, alias = "host", value_name = "ADDRESS", default_value = "127.0.0.1")]
    hostname: String,
    /// Open the book in the browser, or in the program that $BROWSER names
    #[arg(short, long)]
    open: bool,
    /// Serve the teacher's edition, with every exercise's worked solution
    #[arg(long)]
    solutions: bool,
    #[arg(from_global)]
    locale: Option<Locale>,
}

pub(super) fn run(args: Args) -> Result<(), Exit> {
    build::show_mdbook_warnings();
    let path = &*args.dir.join("book.toml");
    if !path.exists() {
        return Err(Exit::usage(message!(build_no_book, path)));
    }
    let root = &build::absolute(&args.dir)?;
    let read_config = &|| read_config(path, args.locale.as_ref());
    let catalogue = read_config().and_then(|toml| config::catalogue(root, &toml));
    let catalogue = catalogue.unwrap_or_else(|_| Catalogue::current());
    catalogue.enter(|| {
        let (host, port) = (&*args.hostname, args.port);
        let refuse = |cause| Exit::usage(message!(serve_cannot_listen, host, port, cause));
        let listener = TcpListener::bind((host, port)).map_err(refuse)?;
        let address = listener.local_addr().map_err(refuse)?;
        // A terminal that has gone away is no reason to stop serving.
        let tell = &|event: Event| match event {
            Event::Ready => announce(address, args.open),
            Event::Fault(report) => warn(&report.to_string()),
            Event::Said(message) => drop(say(&message)),
        };
        let server = Server { root, read_config, solutions: args.solutions, tell };
        server.run(listener).map_err(|cause| Exit::usage(message!(cli_cannot_start, cause)))
    })
}

fn read_config(path: &Path, locale: Option<&Locale>) -> Result<BookToml, Report> {
    let mut toml = build::parse_config(&files::read(path, files::DATA_BYTES)?, path)?;
    if let Some(locale) = locale {
        config::set(&mut toml, "locale", locale.to_string()).map_err(Message::verbatim)?;
    }
    Ok(toml)
}

fn announce(mut address: SocketAddr, is_to_open: bool) {
    if !address.ip().is_loopback() {
        warning(message!(serve_public, port = address.port()));
    }
    if address.ip().is_unspecified() {
        address.set_ip(Ipv4Addr::LOCALHOST.into());
    }
    let url = &format!("http://{address}/");
    drop(say(&message!(serve_ready, url)));
    if is_to_open {
        let mut browser = browser();
        browser.arg(url).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        match browser.spawn() {
            Ok(mut child) => drop(std::thread::spawn(move || child.wait())),
            Err(cause) => warning(message!(serve_cannot_open, url, cause)),
        }
    }
}

/// A command that opens the address which is added to it.
fn browser() -> Command {
    match std::env::var_os("BROWSER").filter(|program| !program.is_empty()) {
        Some(program) => Command::new(program),
        None if cfg!(windows) => Command::new("explorer"),
        None if cfg!(target_os = "macos") => Command::new("open"),
        None => Command::new("xdg-open"),
    }
}
