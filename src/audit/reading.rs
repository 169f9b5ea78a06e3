//! Finds the result among an interpreter's prompts, banners and stack traces.

use std::collections::HashSet;
use std::sync::LazyLock;

use regex::Regex;

use super::process::{Ending, Reply};
use crate::source::words;

fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("our own patterns are valid")
}

static VALUE: LazyLock<Regex> = LazyLock::new(|| pattern(r"(?i)-?\b[0-9]+\b|\b(?:true|false)\b"));
static COMPLAINT: LazyLock<Regex> =
    LazyLock::new(|| pattern(r"(?i)erro|exce[pç]|fail|falh|fatal|panic"));
static SYNTAX: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"(?i)syntax|sintax|sint[aá]c?tic|pars(?:e|er|ing)[ _.]?(?:error|exception|fail)|(?:cannot|can't) parse|lexi(?:cal|ng)|TokenMgr|unexpected (?:token|char|symbol)|Encountered .* at line",
    )
});
static STACK_TRACE: LazyLock<Regex> = LazyLock::new(|| {
    pattern(r"(?m)^Exception in thread|^Traceback|^\s+at \S|^Fatal error|panicked at|Segmentation")
});

/// The characters that are quoted of a complaint.
const QUOTED: usize = 160;

/// What an interpreter made of a program.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Reading {
    Value(Value),
    /// With the line that says most, which may be empty.
    Failure(Failure, String),
    TimeOut,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Value {
    pub(super) text: String,
    /// The integers and booleans before it.
    pub(super) printed: Vec<String>,
    /// Whether those are surely the program's own output, and no part of the interpreter's talk.
    pub(super) printed_alone: bool,
    /// Whether it stands as results do, and so is not a number in some complaint.
    pub(super) in_usual_place: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Failure {
    Error,
    Syntax,
    Crash,
    NoResult,
}

/// How an interpreter talks: what the assignment says of that, and what its first replies showed.
#[derive(Clone)]
pub(super) struct Reader {
    result: Regex,
    error: Option<Regex>,
    /// The shapes of the lines that it writes whatever the program.
    noise: HashSet<String>,
    /// The shape of what stands before a result on its line.
    lead: String,
    prints_other_values: bool,
    has_values_after_result: bool,
    /// Whether it ends well after a result. Many die at the end of input.
    status_tells: bool,
}

/// A match of the result's pattern.
struct Found<'a> {
    text: &'a str,
    /// Where the whole match starts.
    start: usize,
    lead: &'a str,
    line: &'a str,
}

impl Reader {
    pub(super) fn new(result: Option<Regex>, error: Option<Regex>) -> Self {
        Self {
            result: result.unwrap_or_else(|| VALUE.clone()),
            error,
            noise: HashSet::new(),
            lead: String::new(),
            prints_other_values: false,
            has_values_after_result: false,
            status_tells: true,
        }
    }

    /// Whether a reply has this value anywhere that a result could be.
    pub(super) fn mentions(&self, reply: &Reply, value: &str) -> bool {
        self.matches(&reply.out).iter().any(|found| is_same(found.text, value))
    }

    /// Learns from the replies to programs whose values are known. The first must have its value.
    pub(super) fn learn(&mut self, replies: &[(&str, &Reply, &str)]) {
        let places = |&(sent, reply, value): &(&str, &Reply, &str)| -> Vec<(String, String)> {
            let out = without_echo(&reply.out, sent);
            let matches = self.matches(&out).into_iter().filter(|found| is_same(found.text, value));
            let mut places: Vec<_> =
                matches.map(|found| (shape(found.line), shape(found.lead))).collect();
            // A complaint that is repeated with rising line numbers has every value somewhere.
            let shapes: Vec<_> = out.lines().map(shape).collect();
            let is_unique =
                |line: &String| shapes.iter().filter(|other| *other == line).count() == 1;
            if places.iter().any(|(line, _)| is_unique(line)) {
                places.retain(|(line, _)| is_unique(line));
            }
            places
        };
        let each: Vec<_> = replies.iter().map(places).collect();
        let Some(first) = each.first() else { return };
        let shared = first.iter().rfind(|place| each.iter().all(|other| other.contains(place)));
        let Some((line, lead)) = shared.or(first.last()).cloned() else { return };

        self.lead = lead;
        for (&(sent, reply, value), _) in replies.iter().zip(&each).filter(|(_, at)| !at.is_empty())
        {
            let out = without_echo(&reply.out, sent);
            let others = out.lines().map(shape).filter(|other| *other != line);
            self.noise.extend(others.chain(reply.err.lines().map(shape)));
            self.status_tells &= matches!(reply.ending, Ending::Exited(0));
            self.prints_other_values |= VALUE.find_iter(&out).count() > 1;
            self.has_values_after_result |=
                self.matches(&out).last().is_some_and(|last| !is_same(last.text, value));
        }
        self.noise.remove(&line);
    }

    /// Whether there is no need to wait for more, of a program that prints so many values.
    pub(super) fn has_answered(&self, sent: &str, reply: &Reply, prints: usize) -> bool {
        match self.read(sent, reply) {
            Reading::Value(value) => value.printed.len() >= prints,
            Reading::Failure(Failure::NoResult, said) => !said.is_empty() && prints == 0,
            Reading::Failure(Failure::Error | Failure::Syntax | Failure::Crash, _) => true,
            Reading::TimeOut => false,
        }
    }

    pub(super) fn read(&self, sent: &str, reply: &Reply) -> Reading {
        let out = without_echo(&reply.out, sent);
        let said: Vec<&str> = self.news(&out, reply).chain(self.news(&reply.err, reply)).collect();
        let says = |pattern: &Regex| said.iter().copied().find(|line| pattern.is_match(line));
        let value = self.value(&out, &said);
        let is_unsure = value.as_ref().is_none_or(|value| !value.in_usual_place);
        let complaint = match &self.error {
            Some(error) => says(error),
            None => says(&COMPLAINT).filter(|_| is_unsure),
        };
        let ended_badly = match reply.ending {
            Ending::Exited(status) => status != 0 && self.status_tells,
            Ending::Signalled => self.status_tells || value.is_none(),
            Ending::Stopped | Ending::TimedOut => false,
        };
        let has_failed = complaint.is_some() || ended_badly;
        if let Some(value) = value.filter(|_| !has_failed) {
            return Reading::Value(value);
        }
        // Its complaint about a program may be the one that it always makes at the end of input.
        let mut all = out.lines().chain(reply.err.lines()).filter(|_| said.is_empty());
        if let Some(line) = says(&SYNTAX).or_else(|| all.find(|line| SYNTAX.is_match(line))) {
            return failure(Failure::Syntax, line);
        }
        if reply.ending == Ending::TimedOut && !has_failed {
            return Reading::TimeOut;
        }
        let named = said
            .iter()
            .copied()
            .rfind(|line| COMPLAINT.is_match(line) && !line.starts_with(char::is_whitespace));
        let line = complaint.filter(|line| !STACK_TRACE.is_match(line)).or(named);
        let line = line.or(said.last().copied()).unwrap_or("");
        if reply.ending == Ending::Signalled || says(&STACK_TRACE).is_some() {
            failure(Failure::Crash, named.unwrap_or(line))
        } else if has_failed {
            failure(Failure::Error, line)
        } else {
            failure(Failure::NoResult, line)
        }
    }

    /// The lines of a stream that are not the interpreter's usual talk.
    fn news<'a>(&self, stream: &'a str, reply: &Reply) -> impl Iterator<Item = &'a str> {
        let mut lines: Vec<&str> = stream.lines().collect();
        let is_cut = reply.ending == Ending::Stopped && !stream.ends_with('\n');
        if is_cut && self.noise.iter().any(|noise| is_start_of(lines.last(), noise, &self.lead)) {
            lines.pop();
        }
        lines.into_iter().filter(|line| {
            line.contains(char::is_alphanumeric) && !self.noise.contains(&shape(line))
        })
    }

    fn value(&self, out: &str, said: &[&str]) -> Option<Value> {
        let said: HashSet<&str> = said.iter().copied().collect();
        let mut matches = self.matches(out);
        matches.retain(|found| said.contains(found.line));
        let is_usual = |found: &&Found| shape(found.lead) == self.lead;
        let usual = matches.iter().rfind(is_usual).filter(|_| self.has_values_after_result);
        let found = usual.or(matches.last())?;

        let before = out[..found.start].lines().filter(|line| !self.noise.contains(&shape(line)));
        let printed = before.flat_map(|line| VALUE.find_iter(line));
        Some(Value {
            text: found.text.trim().to_owned(),
            printed: printed.map(|value| value.as_str().to_lowercase()).collect(),
            printed_alone: !self.prints_other_values,
            in_usual_place: self.lead.ends_with(&shape(found.lead)),
        })
    }

    fn matches<'a>(&self, out: &'a str) -> Vec<Found<'a>> {
        let mut all = Vec::new();
        let mut line = 0..0;
        for captures in self.result.captures_iter(out) {
            let whole = captures.get_match();
            let value = captures.iter().skip(1).flatten().next().unwrap_or(whole);
            if value.start() >= line.end {
                let start = out[..value.start()].rfind('\n').map_or(0, |at| at + 1);
                let rest = &out[start..];
                line = start..start + rest.lines().next().map_or(0, str::len);
            }
            let (lead, start) = (&out[line.start..value.start()], whole.start());
            all.push(Found { text: value.as_str(), start, lead, line: &out[line.clone()] });
        }
        all
    }
}

fn failure(kind: Failure, line: &str) -> Reading {
    Reading::Failure(kind, words::shorten(line.trim(), QUOTED))
}

/// Whether a line that was cut short is the start of some noise, and not a result.
fn is_start_of(line: Option<&&str>, noise: &str, lead: &str) -> bool {
    line.map(|line| shape(line))
        .is_some_and(|line| noise.starts_with(&line) && line != format!("{lead}#"))
}

/// Some interpreters repeat the program before its result.
fn without_echo(out: &str, sent: &str) -> String {
    let sent = sent.trim();
    let is_a_value = VALUE.find(sent).is_some_and(|value| value.len() == sent.len());
    if is_a_value { out.to_owned() } else { out.replacen(sent, "", 1) }
}

/// A line without its spaces, and with `#` for each value. Only its start is looked at, since a
/// prompt may be repeated without end.
fn shape(line: &str) -> String {
    let start = &line[..line.floor_char_boundary(QUOTED)];
    VALUE.replace_all(start, "#").split_whitespace().collect()
}

/// Whether two values are written alike, but for case and spaces.
pub(super) fn is_same(one: &str, other: &str) -> bool {
    let plain = |text: &str| text.split_whitespace().collect::<String>().to_lowercase();
    plain(one) == plain(other)
}

/// Whether it is an integer or a boolean, which is all that the usual pattern finds.
pub(super) fn is_simple(value: &str) -> bool {
    value.parse::<i32>().is_ok() || value.parse::<bool>().is_ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reply(out: &str, err: &str, ending: Ending) -> Reply {
        Reply { out: out.into(), err: err.into(), ending }
    }

    /// A reader that has seen an interpreter answer with this text, which has `@` for the value.
    fn reader(talk: &str, err: &str, ending: Ending) -> Reader {
        let [three, other] = ["3", "57"].map(|value| reply(&talk.replace('@', value), err, ending));
        let mut reader = Reader::new(None, None);
        reader.learn(&[("1 + 2", &three, "3"), ("40 + 17", &other, "57")]);
        reader
    }

    fn brief(reading: Reading) -> String {
        match reading {
            Reading::Value(value) => [value.printed, vec![value.text]].concat().join(" "),
            Reading::Failure(kind, line) => format!("{kind:?}: {line}"),
            Reading::TimeOut => "time-out".into(),
        }
    }

    #[test]
    fn a_result_is_found_among_prompts_and_banners() {
        let talks = [
            "@\n",
            "> @\n> ",
            "OK! @",
            "- : int = @\r\n",
            "@ : int\n",
            "Calc 3.1 (2026)\n> @\n> Bye after 1 program\n",
            "@\ntook 3 ms\n",
            "> @\n> Error at line 3\n> Error at line 57\n",
            "> @\n> Syntax error at line 2\n> Syntax error at line 3\n> Syntax err",
        ];
        for talk in talks {
            let reader = reader(talk, "", Ending::Stopped);
            for value in ["-12", "true", "3"] {
                let said = reply(&talk.replace('@', value), "", Ending::Stopped);
                assert_eq!(brief(reader.read("f(1)", &said)), value, "{talk}");
            }
        }
    }

    #[test]
    fn a_death_at_the_end_of_input_is_no_error() {
        let trace =
            "Exception in thread \"main\" NoSuchElementException\n\tat Main.main(Main.java:9)\n";
        let reader = reader("> @\n> ", trace, Ending::Exited(1));
        assert_eq!(brief(reader.read("x", &reply("> 8\n> ", trace, Ending::Exited(1)))), "8");
        let crash =
            "Exception in thread \"main\" ClassCastException\n\tat Call.eval(Call.java:4)\n";
        assert_eq!(
            brief(reader.read("x", &reply("> ", crash, Ending::Exited(1)))),
            "Crash: Exception in thread \"main\" ClassCastException"
        );
    }

    #[test]
    fn failures_are_told_apart() {
        let reader = reader("@\n", "", Ending::Exited(0));
        let read = |out, err, ending| brief(reader.read("1 / 0", &reply(out, err, ending)));
        assert_eq!(read("Error at line 1\n", "", Ending::Exited(0)), "Error: Error at line 1");
        assert_eq!(read("", "Parse error at 4\n", Ending::Exited(1)), "Syntax: Parse error at 4");
        assert_eq!(read("5\n", "no such name\n", Ending::Exited(1)), "Error: no such name");
        assert_eq!(read("", "", Ending::Signalled), "Crash: ");
        assert_eq!(read("1 / 0 = ?\n", "", Ending::Exited(0)), "NoResult: ");
        assert_eq!(read("", "", Ending::TimedOut), "time-out");
        assert_eq!(read("1\n2\n7\n", "", Ending::Exited(0)), "1 2 7");
    }
}
