//! Frames, arrays, records and strings, under a copying collector.
//!
//! A block is a word that holds its length, and then its values. An array or record holds its parts
//! in line, so that a deep copy is one move of memory. Collecting costs only what is still in use,
//! and a cycle is garbage like any other.

use super::value::{Referent, Value};
use crate::run::Limit;
use crate::source::limits::RUN_BYTES;

/// The program's own frame is the first block, and stays so.
pub(crate) const GLOBALS: Value = Value::block(1);

const WORD: usize = size_of::<Value>();

/// What a string costs beyond its characters.
const TEXT_OVERHEAD: usize = 48;

/// The room that a collection leaves: as much as is in use, within these bounds. The least fits a
/// processor's cache. Unit tests leave next to none, so that every program tries the collector.
const LEAST_ROOM: usize = if cfg!(test) { 64 } else { 256 << 10 };
const MOST_ROOM: usize = RUN_BYTES / 4;

/// In place of a block's length, marks the address that it has moved to.
const MOVED: u64 = 1 << 63;

pub(crate) struct Heap {
    /// Zero from `next` on, so that a new block holds default values.
    pub words: Vec<Value>,
    pub next: usize,
    /// The program's literals, which stay, and then the strings that it has made.
    texts: Vec<Box<str>>,
    literals: usize,
    /// The bytes of strings that can be made before the next collection.
    text_room: usize,
}

/// Room that an instruction needs.
#[derive(Clone, Copy)]
pub(crate) enum Request {
    Block { words: u32 },
    Text { bytes: usize },
}

impl Heap {
    pub(crate) fn new(literals: Vec<Box<str>>, globals: u32) -> Self {
        let next = GLOBALS.address() + globals as usize;
        let mut words = vec![Value::ZERO; next + LEAST_ROOM / WORD];
        words[0] = Value(globals.into());
        Self { words, next, literals: literals.len(), texts: literals, text_room: LEAST_ROOM }
    }

    pub(crate) fn text(&self, text: Value) -> &str {
        &self.texts[text.address()]
    }

    pub(crate) fn has_text_room(&self, bytes: usize) -> bool {
        bytes + TEXT_OVERHEAD <= self.text_room
    }

    pub(crate) fn add_text(&mut self, text: String) -> Value {
        self.text_room = self.text_room.saturating_sub(text.len() + TEXT_OVERHEAD);
        self.texts.push(text.into());
        Value::text(self.texts.len() - 1)
    }

    /// Keeps what `roots` and the program's frame reach, and makes room for the request. It fails
    /// only if those and the request together are over the limit.
    pub(crate) fn collect(&mut self, roots: &mut [Value], request: Request) -> Result<(), Limit> {
        let (words, text_bytes) = match request {
            Request::Block { words } => (u64::from(words) + 1, 0),
            Request::Text { bytes } => (0, (bytes + TEXT_OVERHEAD) as u64),
        };
        let kept_text = self.evacuate(roots);
        let used = (self.next + roots.len()) * WORD + kept_text;
        if used as u64 + words * WORD as u64 + text_bytes > RUN_BYTES as u64 {
            return Err(Limit::Memory);
        }
        let room = used.clamp(LEAST_ROOM, MOST_ROOM);
        let length = self.next + words as usize + room / WORD;
        self.words.shrink_to(2 * length);
        self.words.reserve_exact(length - self.next);
        self.words.resize(length, Value::ZERO);
        self.text_room = text_bytes as usize + room;
        Ok(())
    }

    /// Cheney's algorithm. Returns the bytes of the strings that are kept.
    fn evacuate(&mut self, roots: &mut [Value]) -> usize {
        let old_texts = self.texts.split_off(self.literals);
        let new_words = Vec::with_capacity(self.words.len());
        let mut old = Old {
            words: std::mem::replace(&mut self.words, new_words),
            moved_texts: vec![Value::ZERO; old_texts.len()],
            texts: old_texts,
        };
        self.keep(&mut old, GLOBALS);
        for root in roots {
            *root = self.keep(&mut old, *root);
        }
        // A block's length looks like an integer, so the scan need not know where blocks start.
        self.next = 0;
        while let Some(&value) = self.words.get(self.next) {
            self.words[self.next] = self.keep(&mut old, value);
            self.next += 1;
        }
        self.texts[self.literals..].iter().map(|text| text.len() + TEXT_OVERHEAD).sum()
    }

    /// Moves what a value refers to, unless that is done, and returns the value's new form.
    #[inline(always)]
    fn keep(&mut self, old: &mut Old, value: Value) -> Value {
        match value.referent() {
            Referent::Nothing => value,
            Referent::Block(start) => {
                let Value(header) = old.words[start - 1];
                if header & MOVED != 0 {
                    return value.moved(start, (header & !MOVED) as usize);
                }
                let new_start = self.words.len() + 1;
                self.words.extend_from_slice(&old.words[start - 1..start + header as usize]);
                old.words[start - 1] = Value(MOVED | new_start as u64);
                value.moved(start, new_start)
            }
            Referent::Text(index) => {
                let Some(index) = index.checked_sub(self.literals) else { return value };
                if old.moved_texts[index] == Value::ZERO {
                    old.moved_texts[index] = Value::text(self.texts.len());
                    self.texts.push(std::mem::take(&mut old.texts[index]));
                }
                old.moved_texts[index]
            }
        }
    }
}

/// What a collection copies from.
struct Old {
    words: Vec<Value>,
    texts: Vec<Box<str>>,
    moved_texts: Vec<Value>,
}

/// A block of default values, if there is room for it.
#[inline(always)]
pub(crate) fn allocate(words: &mut [Value], next: &mut usize, length: u32) -> Option<Value> {
    if words.len() - *next <= length as usize {
        return None;
    }
    words[*next] = Value(length.into());
    let block = Value::block(*next + 1);
    *next += length as usize + 1;
    Some(block)
}
