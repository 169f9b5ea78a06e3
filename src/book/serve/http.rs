//! As much of HTTP as reading a book takes: `GET` and `HEAD`, one to a connection.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{IpAddr, TcpListener, TcpStream};
use std::time::Duration;
use std::{fs, thread};

use super::site::{Contents, Found, Site};

/// The longest request, with its headers. Browsers send every cookie of `localhost`.
const REQUEST_BYTES: u64 = 64 << 10;

/// How long a connection may stay silent, and a page's question unanswered.
const PATIENCE: Duration = Duration::from_secs(25);

/// The query by which a page asks for its next version.
const VERSION_QUERY: &str = "semantics-version=";

const HTML: &str = "text/html; charset=utf-8";
const TEXT: &str = "text/plain; charset=utf-8";

pub(super) fn listen(listener: &TcpListener, site: &Site) {
    let is_local = listener.local_addr().is_ok_and(|address| address.ip().is_loopback());
    for stream in listener.incoming() {
        let Ok(stream) = stream else {
            // The system may be out of connections until some of ours end.
            thread::sleep(Duration::from_millis(50));
            continue;
        };
        let site = site.clone();
        // A browser that has gone away, or cannot be given a thread, will ask again.
        let _ = thread::Builder::new().spawn(move || converse(&stream, &site, is_local));
    }
}

struct Request {
    method: String,
    target: String,
    host: Option<String>,
}

struct Response {
    status: &'static str,
    media_type: &'static str,
    location: Option<String>,
    contents: Contents,
}

impl Response {
    fn text(status: &'static str, text: &str) -> Self {
        let contents = Contents::Held(text.as_bytes().into());
        Response { status, media_type: TEXT, location: None, contents }
    }

    fn refusal(status: &'static str) -> Self {
        Response::text(status, status)
    }
}

fn converse(stream: &TcpStream, site: &Site, is_local: bool) -> io::Result<()> {
    stream.set_read_timeout(Some(PATIENCE))?;
    stream.set_write_timeout(Some(PATIENCE))?;
    stream.set_nodelay(true)?;
    let Some(request) = read(stream)? else {
        return write(stream, Response::refusal("400 Bad Request"), true);
    };
    let response = if !["GET", "HEAD"].contains(&&*request.method) {
        Response::refusal("405 Method Not Allowed")
    } else if is_local && !request.host.as_deref().is_none_or(is_this_machine) {
        Response::refusal("403 Forbidden")
    } else {
        answer(&request.target, site)
    };
    write(stream, response, request.method != "HEAD")
}

/// Nothing, if what comes is no request.
fn read(stream: &TcpStream) -> io::Result<Option<Request>> {
    let mut lines = BufReader::new(stream.take(REQUEST_BYTES)).split(b'\n');
    let first = lines.next().transpose()?.unwrap_or_default();
    let first = String::from_utf8_lossy(&first);
    let [method, target, _version] = first.split_ascii_whitespace().collect::<Vec<_>>()[..] else {
        return Ok(None);
    };
    let mut request = Request { method: method.into(), target: target.into(), host: None };
    for line in lines {
        let line = line?;
        let line = String::from_utf8_lossy(&line);
        let Some((name, value)) = line.split_once(':') else {
            return Ok(line.trim().is_empty().then_some(request));
        };
        if name.eq_ignore_ascii_case("host") {
            request.host = Some(value.trim().to_ascii_lowercase());
        }
    }
    Ok(None)
}

/// Any site can point a name of its own at this machine, and would then be let to read the book.
fn is_this_machine(host: &str) -> bool {
    let name = match host.strip_prefix('[') {
        Some(bracketed) => bracketed.split(']').next(),
        None => host.split(':').next(),
    };
    let name = name.unwrap_or(host);
    name == "localhost" || name.ends_with(".localhost") || name.parse::<IpAddr>().is_ok()
}

fn answer(target: &str, site: &Site) -> Response {
    let (path, query) = target.split_once('?').unwrap_or((target, ""));
    let Some(mut name) = path.strip_prefix('/').and_then(decode) else {
        return Response::refusal("400 Bad Request");
    };
    if name.is_empty() || name.ends_with('/') {
        name.push_str("index.html");
    }
    if let Some(Ok(shown)) = query.strip_prefix(VERSION_QUERY).map(str::parse) {
        return Response::text("200 OK", &site.next_version(&name, shown, PATIENCE).to_string());
    }
    let found = site.find(&name);
    if !found.exists && site.find(&format!("{name}/index.html")).exists {
        return Response { location: Some(format!("{path}/")), ..Response::refusal("302 Found") };
    }
    let media_type = if found.exists { media_type(&name) } else { HTML };
    let status = match (found.exists, &found.fault) {
        (true, _) => "200 OK",
        (false, None) => "404 Not Found",
        (false, Some(_)) => "500 Internal Server Error",
    };
    let contents = match &found.file {
        // toc.html is a frame inside the other pages.
        Some(file) if media_type != HTML || name == "toc.html" => file.contents.clone(),
        Some(_) | None => live_page(&found),
    };
    Response { status, media_type, location: None, contents }
}

/// A page with the script that reloads it, and with any fault.
fn live_page(found: &Found) -> Contents {
    const EMPTY: &str = "<!DOCTYPE html><meta charset=\"utf-8\"><title>mdbook-semantics</title>\
        <meta name=\"viewport\" content=\"width=device-width\"><body></body>";
    const END: &[u8] = b"</body>";
    let page = match found.file.as_ref().map(|file| &file.contents) {
        Some(Contents::Held(bytes)) => bytes,
        Some(large @ Contents::OnDisk(_)) => return large.clone(),
        None => EMPTY.as_bytes(),
    };
    let (fault, version) = (found.fault.as_deref().unwrap_or(""), found.version);
    let script = include_str!("reload.js");
    let added = format!(r#"{fault}<script data-version="{version}">{script}</script>"#);
    let end = page.windows(END.len()).rposition(|bytes| bytes == END).unwrap_or(page.len());
    Contents::Held([&page[..end], added.as_bytes(), &page[end..]].concat().into())
}

/// `a%20b` as `a b`.
fn decode(path: &str) -> Option<String> {
    let mut pieces = path.split('%');
    let mut bytes = Vec::from(pieces.next()?);
    for piece in pieces {
        let escaped = piece
            .split_at_checked(2)
            .and_then(|(digits, rest)| Some((u8::from_str_radix(digits, 16).ok()?, rest)));
        // mdBook links to a chapter called `100%.md` as it stands.
        let (byte, rest) = escaped.unwrap_or((b'%', piece));
        bytes.push(byte);
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).ok()
}

fn media_type(name: &str) -> &'static str {
    match &*name.rsplit('.').next().unwrap_or("").to_ascii_lowercase() {
        "html" | "htm" => HTML,
        "css" => "text/css; charset=utf-8",
        "js" | "mjs" => "text/javascript; charset=utf-8",
        "json" => "application/json",
        "wasm" => "application/wasm",
        "pdf" => "application/pdf",
        "svg" => "image/svg+xml",
        "png" => "image/png",
        "jpg" | "jpeg" => "image/jpeg",
        "gif" => "image/gif",
        "webp" => "image/webp",
        "avif" => "image/avif",
        "ico" => "image/x-icon",
        "woff" => "font/woff",
        "woff2" => "font/woff2",
        "mp3" => "audio/mpeg",
        "mp4" => "video/mp4",
        "webm" => "video/webm",
        "txt" | "toml" | "csv" | "sem" => TEXT,
        _ => "application/octet-stream",
    }
}

fn write(mut stream: &TcpStream, response: Response, with_body: bool) -> io::Result<()> {
    let Response { status, media_type, location, contents } = response;
    let (length, mut body): (u64, Box<dyn Read>) = match contents {
        Contents::Held(bytes) => (bytes.len() as u64, Box::new(io::Cursor::new(bytes))),
        Contents::OnDisk(path) => {
            let file = fs::File::open(path)?;
            (file.metadata()?.len(), Box::new(file))
        }
    };
    let location = location.map_or(String::new(), |to| format!("Location: {to}\r\n"));
    let head = format!(
        "HTTP/1.1 {status}\r\nContent-Type: {media_type}\r\nContent-Length: {length}\r\n\
         {location}Allow: GET, HEAD\r\nCache-Control: no-store\r\nConnection: close\r\n\r\n"
    );
    stream.write_all(head.as_bytes())?;
    if with_body {
        io::copy(&mut body, &mut stream)?;
    }
    Ok(())
}
