//! What each fuzz target does with its input. Nothing may panic or hang. What parses is also run and
//! drawn, under a low step limit; a checksum of the input picks how.

use mdbook_semantics::{Format, render, respond};
use serde_json::{Value, json};

fn draw(language: &str, choices: &[&str], text: &str) {
    let choice = text.bytes().map(usize::from).sum::<usize>();
    let format = [Format::Html, Format::Text, Format::Latex][choice / choices.len() % 3];
    let _ =
        render(&format!("{language} steps=300 {}", choices[choice % choices.len()]), text, format);
}

pub fn expressions(text: &str) {
    let choices = [
        "with=static,subst,naive,dynamic,stack,flat,isolated,snapshot,cil given=y=1",
        "with=static,static:name,dynamic:need,static:ref,subst:rtl,static:propagate,naive:lenient count",
        "show=steps,trace with=subst,subst:name:propagate",
        "show=diff,bindings,ast",
        "show=env with=static,dynamic",
        "show=type",
        "show=cil,peephole",
        "show=subst,alpha replace=x by=y other=x",
    ];
    for language in ["calcf", "calci", "fun", "aka", "akat", "obj"] {
        draw(language, &choices, text);
    }
}

pub fn blaise(text: &str) {
    let choices = [
        "with=static,dynamic,cil input='1 two true'",
        "show=desugar,ast,bindings",
        "show=type",
        "show=env,trace",
        "show=cil,peephole",
    ];
    draw("blaise", &choices, text);
}

pub fn cil(text: &str) {
    draw("cil", &["given=y=1", "show=compare input=1", "show=peephole"], text);
}

pub fn options(text: &str) {
    // An option that is set twice is refused, so the input cannot raise these limits.
    let program = "decl k = 3 in decl f = fun a -> a + k in decl k = 5 in f(1)";
    let _ = render(&format!("calcf steps=300 budget=20 {text}"), program, Format::Html);
}

pub fn answers(text: &str) {
    let program = "(fun x -> fun y -> x + y)(1 + 2)(3)";
    let spec = |kind: &str, more: Value| {
        let mut spec = json!({"kind": kind, "language": "calcf", "steps": 300, "program": program});
        more.as_object().into_iter().flatten().for_each(|(key, value)| spec[key] = value.clone());
        spec
    };
    let specs = [
        spec("predict", json!({})),
        spec(
            "predict",
            json!({"language": "blaise", "program": "program p; begin write(1, 1 / 0) end."}),
        ),
        spec("free", json!({"program": "x + y"})),
        spec("substitute", json!({"program": "fun y -> x + y", "replace": "x", "by": "y"})),
        spec("rename", json!({"avoid": "x"})),
        spec("reduce", json!({})),
        spec("type", json!({})),
        spec("derive", json!({})),
        spec("derive", json!({"language": "akat", "program": "(fun x : ANY -> x * 2)(1)"})),
        spec("derive", json!({"language": "obj", "program": "[n = 1, get(): Num = n].get()"})),
        spec("witness", json!({"with": "static,dynamic"})),
        spec("program", json!({"cases": [{"input": "1", "output": "2"}]})),
        spec("compile", json!({"program": "x + 1", "cases": [{"given": "x=1"}, {"given": "x=2"}]})),
    ];
    let spec = &specs[text.bytes().map(usize::from).sum::<usize>() % specs.len()];
    let response = respond(&json!({"action": "mark", "spec": spec, "text": text}).to_string());
    assert!(response.starts_with(r#"{"verdict""#), "{response}");
}

/// The text is a definition, and its last line is a program in it. A last line that starts with
/// `//` is a comment to the one, and loses the slashes for the other.
pub fn definitions(text: &str) {
    let program = text.lines().next_back().unwrap_or("").trim_start_matches("//");
    let choices = [
        "show=compare,diff",
        "show=trace,steps",
        "show=type",
        "show=grammar,rules,ast,bindings",
        "show=subst,alpha replace=x by=y other=x",
        "show=search budget=30",
    ];
    let choice = choices[text.bytes().map(usize::from).sum::<usize>() % choices.len()];
    let request = json!({
        "action": "run",
        "language": "fuzzed",
        "definition": [{"name": "fuzzed", "text": text}],
        "options": format!("steps=300 {choice}"),
        "text": program,
    });
    let response = respond(&request.to_string());
    assert!(response.starts_with(r#"{"html""#) || response.starts_with(r#"{"error":"fuzzed.sem:"#), "{response}");
}
