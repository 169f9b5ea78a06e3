//! The `bindings` view: the source, with a line from each name to its binder.

mod connect;
mod typeset;

use super::{Figure, View, boxed, html, listing, text};
use crate::locale::Prose;
use crate::render::drawing::{NARROW, WIDE, svg};
use crate::source::{Language, Source, Span, words};
use crate::view::bindings::{Bindings, build};
use crate::view::{Elided, elide};

pub const VIEW: View = View {
    name: "bindings",
    summary: "Each occurrence of a name joined to its binder, and the free names",
    options: &[],
    applies_to: |language| language != Language::Cil,
    build: |request| Ok(boxed(build(request)?)),
};

/// The table has this many rows, and a row this many places.
const MOST_ROWS: usize = 150;
const MOST_PLACES: usize = 9;

impl Figure for Bindings {
    fn html(&self, _: &str) -> String {
        let end = typeset::drawn_length(self);
        let label = "The program, with a line from each name to its binder";
        let [wide, narrow] = [WIDE + 40, NARROW].map(|room| connect::draw(self, end, room));
        let mut out = html::scroller(label, &svg::responsive(&wide, &narrow, 0, label));
        let rest = self.source.text()[end..].trim();
        if !rest.is_empty() {
            let (lines, characters) = (rest.lines().count(), rest.chars().count());
            let gap = if lines > 1 {
                words::gap(lines, "line")
            } else {
                words::gap(characters, "character")
            };
            out += &html::gap(&gap);
        }
        let rows = rows(self).into_iter().map(|row| match &row[..] {
            [name, binder, uses] if !binder.is_empty() => {
                format!("{name}: binder {binder}, uses {uses}.")
            }
            _ => row.concat(),
        });
        let described =
            [&self.source.text()[..end], &rows.collect::<Vec<_>>().join(" ")].join("\n");
        out += &format!(r#"<p class="sem-hidden">{}</p>"#, html::escape(&described));
        out + &free_names(self)
    }

    fn text(&self) -> String {
        let mut out = listing::text(&self.source, &[]);
        if !self.bound.is_empty() || !self.free.is_empty() {
            let header = ["name", "binder", "uses"].map(String::from).into();
            out += &format!("\n{}", text::table([header].into_iter().chain(rows(self))));
        }
        format!("{out}\n{}\n", text::wrap(&self.summary().to_string(), 100))
    }

    fn replaces_listing(&self) -> bool {
        true
    }
}

/// The free names, each list led by a word in the kind of box that its names have in the picture.
fn free_names(bindings: &Bindings) -> String {
    if bindings.free.is_empty() {
        return html::note(&bindings.summary());
    }
    let lists = [(false, "sem-unbound", "free"), (true, "sem-given", "free, and given")];
    let lists = lists.into_iter().filter_map(|(given, class, lead)| {
        let names: Prose = bindings.free_names(given)?;
        Some(format!(
            r#"<p class="sem-note"><span class="{class}">{lead}</span> {}</p>"#,
            html::prose(&names)
        ))
    });
    lists.collect()
}

/// Each name, where it is bound, and where it is used.
fn rows(bindings: &Bindings) -> Vec<Vec<String>> {
    let source = &bindings.source;
    let bound = bindings.bound.iter().map(|bound| (&bound.name, Ok(bound.binder), &bound.uses));
    let free = bindings.free.iter().map(|free| (&free.name, Err(free.given), &free.uses));
    let rows = elide(bound.chain(free), MOST_ROWS).into_iter().map(|row| match row {
        Elided::Item((name, binder, uses)) => {
            let binder = match binder {
                Ok(binder) => source.position(binder).to_string(),
                Err(true) => "free, given".into(),
                Err(false) => "free".into(),
            };
            vec![name.clone(), binder, places(source, uses)]
        }
        Elided::Gap(count) => vec![words::gap(count, "name"), String::new(), String::new()],
    });
    rows.collect()
}

fn places(source: &Source, uses: &[Span]) -> String {
    let places = elide(uses, MOST_PLACES).into_iter().map(|place| match place {
        Elided::Item(&span) => source.position(span).to_string(),
        Elided::Gap(count) => format!("⋯ {} more ⋯", words::thousands(count as u64)),
    });
    if uses.is_empty() { "none".into() } else { places.collect::<Vec<_>>().join(", ") }
}
