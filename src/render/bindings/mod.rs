//! The `bindings` view: the source, with a line from each name to its binder.

mod connect;
mod typeset;

use super::{Figure, View, boxed, html, latex, listing, text};
use crate::locale::{Message, message};
use crate::render::drawing::picture::picture;
use crate::render::drawing::{NARROW, WIDE, svg};
use crate::source::{Language, Source, Span};
use crate::view::bindings::{Bindings, build};
use crate::view::{Elided, elide};

pub(crate) const VIEW: View = View {
    name: "bindings",
    summary: || message!(view_about_bindings),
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
        let label = &message!(bindings_label).to_string();
        let [wide, narrow] = [WIDE + 40, NARROW].map(|room| connect::draw(self, end, room));
        let mut out = html::scroller(label, &svg::responsive(&wide, &narrow, 0, label));
        out.extend(undrawn(self, end).map(html::gap));
        let rows = rows(self).into_iter().map(|row| match row {
            Elided::Item(Row { name, binder, uses }) => {
                message!(bindings_row, name, binder, uses).to_string()
            }
            Elided::Gap(count) => message!(gap_names, count).to_string(),
        });
        let described =
            [&self.source.text()[..end], &rows.collect::<Vec<_>>().join(" ")].join("\n");
        out += &format!(r#"<p class="sem-hidden">{}</p>"#, html::escape(&described));
        out + &free_names(self)
    }

    fn text(&self) -> String {
        let mut out = listing::text(&self.source, &[]);
        if !self.bound.is_empty() || !self.free.is_empty() {
            let cells = rows(self).into_iter().map(cells);
            out += &format!("\n{}", text::table([header()].into_iter().chain(cells)));
        }
        format!("{out}\n{}\n", text::wrap(&self.summary().to_string(), 100))
    }

    /// A program too long for a picture on one page gets the table.
    fn latex(&self) -> String {
        let end = typeset::drawn_length(self);
        let drawn =
            picture(&connect::draw(self, end, WIDE)).filter(|_| undrawn(self, end).is_none());
        let figure = drawn.unwrap_or_else(|| {
            let header: Vec<_> = header().iter().map(|title| latex::escape(title)).collect();
            let rows = rows(self)
                .into_iter()
                .map(|row| cells(row).iter().map(|cell| latex::code(cell)).collect());
            latex::verbatim(self.source.text()) + &latex::table(&[0.3, 0.25, 0.45], &header, rows)
        });
        figure + &latex::paragraph(&self.summary())
    }

    fn replaces_listing(&self) -> bool {
        true
    }
}

/// The count of what follows the first `end` bytes of the program, if anything does.
fn undrawn(bindings: &Bindings, end: usize) -> Option<Message> {
    let rest = bindings.source.text()[end..].trim();
    match rest.lines().count() {
        0 => None,
        1 => Some(message!(gap_characters, count = rest.chars().count())),
        count => Some(message!(gap_lines, count)),
    }
}

/// The free names, each list led by a word in the kind of box that its names have in the picture.
fn free_names(bindings: &Bindings) -> String {
    if bindings.free.is_empty() {
        return html::note(&bindings.summary());
    }
    let lists = [
        (false, "sem-unbound", message!(bindings_key_free)),
        (true, "sem-given", message!(bindings_key_given)),
    ];
    let lists = lists.into_iter().filter_map(|(given, class, lead)| {
        let (lead, names) = (html::plain(lead), bindings.free_names(given)?);
        Some(format!(
            r#"<p class="sem-note"><span class="{class}">{lead}</span> {}</p>"#,
            html::prose(&names)
        ))
    });
    lists.collect()
}

/// A name, where it is bound, and where it is used.
struct Row {
    name: String,
    binder: Message,
    uses: String,
}

fn header() -> Vec<String> {
    let titles = [
        message!(bindings_column_name),
        message!(bindings_column_binder),
        message!(bindings_column_uses),
    ];
    titles.iter().map(Message::to_string).collect()
}

fn cells(row: Elided<Row>) -> Vec<String> {
    match row {
        Elided::Item(Row { name, binder, uses }) => vec![name, binder.to_string(), uses],
        Elided::Gap(count) => {
            vec![message!(gap_names, count).to_string(), String::new(), String::new()]
        }
    }
}

fn rows(bindings: &Bindings) -> Vec<Elided<Row>> {
    let source = &bindings.source;
    let count = bindings.bound.len() + bindings.free.len();
    let row = |index: usize| match bindings.bound.get(index) {
        Some(bound) => Row {
            name: bound.name.clone(),
            binder: Message::verbatim(source.position(bound.binder)),
            uses: places(source, &bound.uses),
        },
        None => {
            let free = &bindings.free[index - bindings.bound.len()];
            let binder = if free.given {
                message!(bindings_binder_given)
            } else {
                message!(bindings_binder_free)
            };
            Row { name: free.name.clone(), binder, uses: places(source, &free.uses) }
        }
    };
    let shown = elide(0..count, MOST_ROWS).into_iter().map(|index| match index {
        Elided::Item(index) => Elided::Item(row(index)),
        Elided::Gap(count) => Elided::Gap(count),
    });
    shown.collect()
}

fn places(source: &Source, uses: &[Span]) -> String {
    if uses.is_empty() {
        return message!(bindings_no_uses).to_string();
    }
    let places = elide(uses, MOST_PLACES).into_iter().map(|place| match place {
        Elided::Item(&span) => source.position(span).to_string(),
        Elided::Gap(count) => message!(bindings_more_uses, count).to_string(),
    });
    places.collect::<Vec<_>>().join(", ")
}
