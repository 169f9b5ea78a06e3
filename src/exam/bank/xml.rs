//! An XML document in the making.

use std::borrow::Cow;

use quick_xml::Writer;
use quick_xml::escape::partial_escape;
use quick_xml::events::{BytesDecl, BytesEnd, BytesStart, BytesText, Event};

type Attributes<'a> = &'a [(&'a str, &'a str)];

pub(super) struct Xml(Writer<Vec<u8>>);

impl Xml {
    pub(crate) fn document(
        root: &str,
        attributes: Attributes,
        contents: impl FnOnce(&mut Self),
    ) -> Vec<u8> {
        let mut xml = Xml(Writer::new_with_indent(Vec::new(), b' ', 1));
        xml.write(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)));
        xml.element(root, attributes, contents);
        let mut bytes = xml.0.into_inner();
        bytes.push(b'\n');
        bytes
    }

    pub(crate) fn element(
        &mut self,
        name: &str,
        attributes: Attributes,
        contents: impl FnOnce(&mut Self),
    ) {
        self.write(Event::Start(start(name, attributes)));
        contents(self);
        self.write(Event::End(BytesEnd::new(name)));
    }

    pub(crate) fn empty(&mut self, name: &str, attributes: Attributes) {
        self.write(Event::Empty(start(name, attributes)));
    }

    /// An element that holds only text.
    pub(crate) fn leaf(&mut self, name: &str, attributes: Attributes, text: &str) {
        let text = BytesText::from_escaped(partial_escape(lawful(text)));
        self.element(name, attributes, |xml| xml.write(Event::Text(text)));
    }

    fn write(&mut self, event: Event) {
        self.0.write_event(event).expect("a vector takes any bytes");
    }
}

fn start<'a>(name: &'a str, attributes: Attributes) -> BytesStart<'a> {
    let mut start = BytesStart::new(name);
    for &(name, value) in attributes {
        start.push_attribute((name, &*lawful(value)));
    }
    start
}

/// XML has no way to write most control characters.
fn lawful(text: &str) -> Cow<'_, str> {
    let is_banned =
        |c: char| (c < ' ' && c != '\n' && c != '\t') || c == '\u{fffe}' || c == '\u{ffff}';
    if text.contains(is_banned) { text.replace(is_banned, "\u{fffd}").into() } else { text.into() }
}
