//! Seeded programs that run for a while and make tangled diagrams.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const NUMBERS: [&str; 4] = ["x", "y", "total", "幅"];
const FUNCTIONS: [&str; 3] = ["f", "g", "a_rather_long_name"];

pub fn calcf(seed: u64) -> String {
    let body = number(&mut ChaCha8Rng::seed_from_u64(seed), 3 + seed as u32 % 2);
    format!(
        "decl y = 1, total = 2, 幅 = 3 in\ndeclrec f = fun x -> x, g = fun y -> f(y), a_rather_long_name = fun x -> 1 in\n{body}"
    )
}

fn number(random: &mut ChaCha8Rng, depth: u32) -> String {
    let (name, callee) = (NUMBERS.choose(random).unwrap(), FUNCTIONS.choose(random).unwrap());
    let Some(depth) = depth.checked_sub(1) else { return name.to_string() };
    let space = ["\n", "\n    ", " ", " "].choose(random).unwrap();
    let last = number(random, depth);
    match random.random_range(0..4) {
        0 => format!("{} +{space}{last}", number(random, depth)),
        1 => format!("(decl {name} = {} in{space}{last})", number(random, depth)),
        2 => format!("(decl {callee} = {} in{space}{callee}({last}))", function(random, depth)),
        _ => format!("{}({last})", function(random, depth)),
    }
}

fn function(random: &mut ChaCha8Rng, depth: u32) -> String {
    let name = NUMBERS.choose(random).unwrap();
    match random.random_range(0..4) {
        0 => FUNCTIONS.choose(random).unwrap().to_string(),
        1 => format!("(decl {name} = 7 in {})", function(random, depth)),
        _ => format!("(fun {name} -> {})", number(random, depth)),
    }
}

pub fn obj(seed: u64) -> String {
    let random = &mut ChaCha8Rng::seed_from_u64(seed);
    let mut program = "decl x = 1, y = 2 in\n".to_owned();
    for name in ["a", "b", "c"] {
        let [field, target] = [0; 2].map(|_| ["x", "y", "n"].choose(random).unwrap());
        program += &format!(
            "decl {name} = [ {field} = 0, friend = 0, meet(o) = friend := o,\n  bump(n) = {target} := n + {field}; self.get(n), get(n) = n ] in\n"
        );
    }
    for _ in 0..random.random_range(1..6) {
        let [one, other] = [0; 2].map(|_| ["a", "b", "c"].choose(random).unwrap());
        program += &match random.random_range(0..3) {
            0 => format!("{one}.meet({other}); "),
            1 => format!("{one} := {other}; "),
            _ => format!("{one}.bump({}); ", ["x", "y", "3"].choose(random).unwrap()),
        };
    }
    program + "a"
}
