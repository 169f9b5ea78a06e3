//! The proof that a static run never ends.
//!
//! What a call does from some instruction on depends only on its registers, on what those and the
//! program's variables reach, and on the input. If it, or a call inside it, comes to that instruction
//! again with all those the same, then it will do so for ever.

use std::collections::HashMap;

use super::heap::GLOBALS;
use super::instruction::Instruction;
use super::machine::Machine;
use super::value::{Referent, Value};

/// A state with more words than this is not compared.
const MOST_WORDS: usize = 20_000;

/// The words of a state that count as one step to compare.
const WORDS_PER_STEP: usize = 8;

struct Checkpoint {
    pc: usize,
    /// Where the call returns to, and how many calls are in progress.
    return_address: Option<u32>,
    depth: usize,
    state: Vec<Word>,
}

#[derive(PartialEq)]
enum Word {
    /// A reference has the number of its block, in the order met, for the block's address.
    Value(Value),
    Text(Box<str>),
}

impl Machine<'_> {
    /// Whether the run is seen to come back to a state within `steps`. As in Brent's algorithm, the
    /// state that others are compared with is replaced after twice as long each time.
    pub(crate) fn repeats(mut self, steps: u64) -> bool {
        let mut checkpoint: Option<Checkpoint> = None;
        let (mut spent, mut age, mut lifetime) = (0, 0_u64, 1);
        while spent < steps {
            // With no fuel, the inner loop stops at each step.
            self.fuel = 0;
            self.dispatch();
            let instruction = self.code.instructions[self.pc];
            if matches!(instruction, Instruction::Read(..) | Instruction::DropLine) {
                checkpoint = None;
            }
            if matches!(instruction, Instruction::Step(_)) {
                age += 1;
                checkpoint.take_if(|earlier| !self.is_inside(earlier));
                let earlier = checkpoint.as_ref().filter(|earlier| earlier.pc == self.pc);
                let needs_checkpoint = age > lifetime || checkpoint.is_none();
                if earlier.is_some() || needs_checkpoint {
                    let Some(state) = self.state() else { return false };
                    if earlier.is_some_and(|earlier| earlier.state == state) {
                        return true;
                    }
                    spent += (state.len() / WORDS_PER_STEP) as u64;
                    if needs_checkpoint {
                        lifetime *= if age > lifetime { 2 } else { 1 };
                        (checkpoint, age) = (Some(self.checkpoint(state)), 0);
                    }
                }
            }
            self.fuel = steps;
            if self.resolve().is_err() {
                return false;
            }
            spent += steps - self.fuel;
        }
        false
    }

    fn checkpoint(&self, state: Vec<Word>) -> Checkpoint {
        let return_address = self.callers.last().map(|caller| caller.pc);
        Checkpoint { pc: self.pc, return_address, depth: self.callers.len(), state }
    }

    /// Whether the checkpoint's call is still in progress. Its caller may have made another call
    /// since the last step, but not from the same place.
    fn is_inside(&self, checkpoint: &Checkpoint) -> bool {
        let callers = self.callers.get(..checkpoint.depth);
        callers.is_some_and(|callers| callers.last().map(|it| it.pc) == checkpoint.return_address)
    }

    /// The registers of the innermost call and all that they reach, unless that is too much.
    fn state(&self) -> Option<Vec<Word>> {
        let registers = &self.stack[self.base..][..self.code.origins[self.pc].live];
        let mut values = [&[GLOBALS], registers].concat();
        let (mut numbers, mut state) = (HashMap::new(), Vec::new());
        let mut text_words = 0;
        while let Some(&value) = values.get(state.len()) {
            state.push(match value.referent() {
                Referent::Nothing => Word::Value(value),
                Referent::Text(_) => {
                    text_words += self.heap.text(value).len() / size_of::<Value>();
                    Word::Text(self.heap.text(value).into())
                }
                Referent::Block(start) => {
                    let next = numbers.len();
                    let number = *numbers.entry(start).or_insert(next);
                    if number == next {
                        let length = self.heap.words[start - 1].0 as usize;
                        values.extend(
                            self.heap.words[start - 1..start + length].iter().take(MOST_WORDS + 1),
                        );
                    }
                    Word::Value(value.moved(start, number))
                }
            });
            if values.len() + text_words > MOST_WORDS {
                return None;
            }
        }
        Some(state)
    }
}
