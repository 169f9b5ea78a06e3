//! The programs on which compiled code is compared with the interpreters.

use std::fs;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag};
use serde_json::Value;

use crate::blaise_programs;
use crate::common::{Scratch, cli, cli_in, files_under, repository};

#[derive(Clone, Debug, Default)]
pub struct Program {
    pub language: String,
    pub text: String,
    pub given: String,
    pub input: String,
}

impl Program {
    pub fn new(language: &str, text: impl Into<String>) -> Self {
        Program { language: language.into(), text: text.into(), ..Program::default() }
    }

    /// Saves it in a folder of its own, and gives the file's name.
    pub fn save(&self) -> (Scratch, String) {
        let (folder, name) = (Scratch::new(), format!("p.{}", self.language));
        folder.write(&name, &self.text);
        (folder, name)
    }

    /// The results of `run --json`, without the names of the semantics. `Null` if it is rejected.
    pub fn results(&self, with: &str, steps: u64) -> Value {
        let ((folder, name), steps) = (self.save(), steps.to_string());
        let call =
            ["run", &name, "--with", with, "--given", &self.given, "--steps", &steps, "--json"];
        let mut results = cli_in(folder.path(), &call, &self.input).json()["results"].take();
        for result in results.as_array_mut().into_iter().flatten() {
            result["semantics"].take();
            if result["value"].as_str().is_some_and(|value| value.starts_with("fun")) {
                result["value"] = "<fun>".into();
            }
        }
        results
    }
}

/// Well-typed expressions, from a fixed seed.
pub fn generated(language: &str, count: usize) -> Vec<Program> {
    let (count, given) =
        (count.to_string(), if language == "akat" { "y=7" } else { "y=7, ok=true" });
    let call = [
        "search", "--lang", language, "--sample", &count, "--size", "45", "--seed", "6", "--given",
        given,
    ];
    let programs = cli(&call).ok();
    programs
        .lines()
        .map(|text| Program { given: given.into(), ..Program::new(language, text) })
        .collect()
}

pub fn generated_blaise(count: u64) -> Vec<Program> {
    (0..count).map(|seed| Program::new("blaise", blaise_programs::program(1_000 + seed))).collect()
}

pub fn accepted_blaise() -> Vec<Program> {
    let paths = files_under(&repository().join("tests/blaise/accepted"), "blaise");
    assert!(paths.len() >= 50);
    let each = paths.iter().map(|path| Program {
        input: fs::read_to_string(path.with_extension("in")).unwrap_or_default(),
        ..Program::new("blaise", fs::read_to_string(path).unwrap())
    });
    each.collect()
}

/// Where a compiler to CIL is most likely to go wrong.
pub fn awkward() -> Vec<Program> {
    let aka = [
        "try -2147483648 / -1 catch 0",
        "try -2147483648 % -1 catch 0",
        "decl m = -2147483648, d = -1 in try m % d catch 0",
        "try 1 % 0 catch -7 % 2",
        "decl unused = 1 / 0 in 5",
        "0 * (1 / 0)",
        "-(-2147483648)",
        "65536 * 65536 == 0",
        "!(1 <= 2) || 2 >= 3 && 1 / 0 != 0",
        "1 + (2 * try 3 + try 1 / 0 catch 4 / 0 end catch 5 + try 6 / 0 catch 7 end end)",
        "(fun a, g, b -> a + g(b))(1, try fun n -> n end catch fun n -> 0 end end, try 1 / 0 catch 2)",
        "1 + if y > 0 then try try 1 / 0 catch 2 / 0 end catch 3 end else 4",
        "decl a = try 1 / 0 catch 2 end in decl f = fun -> a in 3 + try f() / 0 catch f()",
        "(if y > 0 then fun n -> n + y else fun n -> n end end)(1)",
        "decl add = 1, value = 2, x' = 3, número = 4, 𝑥 = 5, link = 6 in \
         (fun class, object -> add + value + x' + número + 𝑥 + link + class + object)(7, 8)",
        "decl Program = fun -> 1 end, Runtime = fun -> 2 end, Closure0 = fun -> 3 end, \
         Frame1 = fun -> 4 end, Console = fun -> 5 end, int32 = fun -> 6 end in \
         (fun -> Program() + Runtime() + Closure0() + Frame1() + Console() + int32())()",
        "decl a = 1 in decl f = fun -> a in decl a = 2, g = fun -> a in f() + 10 * g() + 100 * a",
        "fun f, a -> f(f(a))",
        "declrec sum = fun n -> if n == 0 then 0 else 1 + sum(n - 1) in sum(100000)",
        "declrec down = fun n -> 1 / n + down(n - 1) in try down(2000) catch 9",
    ];
    let fun = ["fun Main(ret) ret + 1 end fun add(a, b) Main(a) > b end add(1, 1)"];
    let akat = ["decl f = fun x : POS -> 6 / x in try f(0) catch -1"];
    let blaise = [
        r#"program p; begin write("\u0000\u0001\u007f\u0085\u00a0 \"q\" 'a' \\ \\n \b\f\r\t // /* é😀\n") end."#,
        r#"program p; begin write("a\u2028b\u2029\ufeff\ufffd\uffff", "" = "", "\u0000" <> "") end."#,
        "program p; var a: Array(2, Integer); function f(): Integer begin write(1) end; begin a[2] := f() end.",
        "program p; var a, b: Array(2, Array(1, Integer));
         function f(): Integer begin b[1][0] := 4; a := b; result := 5 end;
         begin a[0][0] := f(); write(a[0][0], a[1][0], b[0][0]); a := [a[1], a[0]]; write(a[0][0], a[1][0]) end.",
        "program p; var f: Proc(Integer); function g(): Integer begin write(1) end; begin f(g()) end.",
        "program p; var a: Array(1000, Integer); i: Integer;
         function first(b: Array(1000, Integer)): Integer var c: Array(777, String); begin result := b[0] end;
         begin a[0] := 1; while i < 300 do i := i + first(a); write(i) end.",
        "program p; function f(n: Integer): Integer begin if n > 0 then result := 1 + f(n - 1) end;
         begin write(f(100000)) end.",
    ];
    let reader = "program p; var n: Integer; b: Bool; s: String;
        begin while true do begin read(n, b); readln(s); readln(); writeln(n, b, s) end end.";
    let inputs =
        ["+5\u{a0}true\n\n é😀 x\nskipped\n-0 false y", "2147483648", "1 True", "0x1", "1,000"];
    let calci = [
        // Loops with operands on the stack, and a frame for each turn.
        "def i = new 0 in 1 + (while !i < 3 do i := !i + 1 end; !i) * 2",
        "def i = new 0 f = new fun -> 0 end in while !i < 3 do def n = !i g = !f in f := fun -> n + 10 * g() end end; i := !i + 1 end; (!f)()",
        "def r = new new true in !r := !!!r; println !!r; println r; println (fun x -> x); if *!r then 1 end",
        "println 1; println 2147483647 + 1; 1 / 0",
        "def Cell = fun c : ref int -> c := !c + 1 end in Cell(var(1))",
    ];
    let groups =
        [("aka", &aka[..]), ("calci", &calci), ("fun", &fun), ("akat", &akat), ("blaise", &blaise)];
    let texts =
        groups.into_iter().flat_map(|(language, texts)| texts.iter().map(move |t| (language, *t)));
    let given = |(language, text)| Program {
        given: if language == "blaise" { "" } else { "y=7" }.into(),
        ..Program::new(language, text)
    };
    let reading =
        inputs.map(|input| Program { input: input.into(), ..Program::new("blaise", reader) });
    texts.map(given).chain(reading).collect()
}

/// Every block of the book, whether or not it compiles.
pub fn in_the_book() -> Vec<Program> {
    let mut programs = Vec::new();
    for path in files_under(&repository().join("book"), "md") {
        let chapter = fs::read_to_string(&path).unwrap();
        let mut events = Parser::new(&chapter);
        while let Some(event) = events.next() {
            let Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))) = event else { continue };
            let pieces = events.by_ref().map_while(|event| match event {
                Event::Text(text) => Some(text.into_string()),
                _ => None,
            });
            let mut text: String = pieces.collect();
            if let Some(included) = text.trim().strip_prefix("{{#include ") {
                text = fs::read_to_string(path.with_file_name(included.trim_end_matches('}')))
                    .unwrap_or(text);
            }
            let language = info.split([' ', ',']).next().unwrap().to_lowercase();
            if ["calcf", "calci", "fun", "aka", "akat", "blaise", "cil"].contains(&&*language) {
                let (given, input) = (option(&info, "given"), option(&info, "input"));
                programs.push(Program { language, text, given, input });
            }
        }
    }
    programs
}

fn option(info: &str, name: &str) -> String {
    let value = info.split_once(&format!(" {name}=")).map_or("", |(_, rest)| rest);
    let end = if value.starts_with('"') { '"' } else { ' ' };
    value.trim_start_matches('"').split(end).next().unwrap().replace("\\n", "\n")
}
