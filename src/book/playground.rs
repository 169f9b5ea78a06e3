//! `{{#playground}}`: an editor for any language, which the page's script fills in.

use crate::locale::message;
use crate::render::html::{escape, note};
use crate::source::Language;

pub(super) fn text() -> String {
    message!(playground_needs_script).to_string()
}

pub(super) fn html(id: &str) -> String {
    let samples = Language::ALL
        .into_iter()
        .map(|language| (language.name().to_owned(), sample(language).into()));
    let samples = escape(&serde_json::Value::Object(samples.collect()).to_string());
    let note = note(&message!(playground_needs_script).into());
    format!(
        r#"<div class="sem sem-playground" id="{id}" data-samples="{samples}"><div class="sem-view">{note}</div></div>"#
    )
}

/// What the editor starts with.
fn sample(language: Language) -> &'static str {
    match language {
        Language::Calcf => {
            "decl step = 1 in\ndecl next = fun n -> n + step in\ndecl step = 10 in\nnext(step)"
        }
        Language::Calci => {
            "def total = new 0\n    alias = total\nin\n  alias := 5;\n  println !total;\n  !total * 2\nend"
        }
        Language::Fun => {
            "fun power(base, n)\n  if n == 0 then 1 else base * power(base, n - 1) end\nend\npower(2, 10)"
        }
        Language::Aka => {
            "decl mean = fun total, count -> total / count in\ntry mean(12, 0) catch 0"
        }
        Language::Akat => "decl invert = fun n : POS -> 100 / n in\ninvert(2 * 5)",
        Language::Obj => "decl tally = [n = 0, add(k) = n := n + k] in\ntally.add(2); tally.add(3)",
        Language::Blaise => {
            "program squares;\nvar n: Integer;\nbegin\n  while n < 5 do\n  begin\n    n := n + 1;\n    writeln(n * n)\n  end\nend."
        }
        Language::Cil => "ldc.i4 6\nldc.i4 7\nmul",
        Language::Defined(_) => "",
    }
}
