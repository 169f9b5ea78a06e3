//! Moodle XML: a category for each question, holding its variants.

use super::xml::Xml;
use super::{Bank, Group, Item, Member, Response, points};
use crate::locale::message;
use crate::render::html::escape;

pub(super) fn write(bank: &Bank) -> Vec<u8> {
    // A single slash would start a subcategory.
    let title = bank.title.replace('/', "//");
    let praise = format!("<p>{}</p>", escape(&message!(bank_right_answer).to_string()));
    Xml::document("quiz", &[], |xml| {
        for group in &bank.groups {
            let path = format!("$course$/top/{title}/{}", group.name().replace('/', "//"));
            xml.element("question", &[("type", "category")], |xml| {
                xml.element("category", &[], |xml| xml.leaf("text", &[], &path));
            });
            let response = group.response();
            for member in &group.members {
                question(xml, group, member, response, &praise);
            }
        }
    })
}

fn question(xml: &mut Xml, group: &Group, member: &Member, response: Response, praise: &str) {
    let kind = match response {
        Response::Choice => "multichoice",
        Response::Number => "numerical",
        Response::Text | Response::CasedText => "shortanswer",
        Response::Essay => "essay",
    };
    let item = &*member.item;
    xml.element("question", &[("type", kind)], |xml| {
        xml.element("name", &[], |xml| xml.leaf("text", &[], &group.name_of(member)));
        html(xml, "questiontext", &group.text_of(member, response));
        html(xml, "generalfeedback", &item.working);
        xml.leaf("defaultgrade", &[], &points(group.points));
        match response {
            Response::Choice => choice(xml, item),
            Response::Number => number(xml, item, praise),
            Response::Text => text(xml, item, "0", praise),
            Response::CasedText => text(xml, item, "1", praise),
            Response::Essay => {
                // The editor would turn `->` and `<` in a program into markup.
                xml.leaf("responseformat", &[], "monospaced");
                xml.leaf("responserequired", &[], "1");
                xml.leaf("responsefieldlines", &[], "15");
                xml.leaf("attachments", &[], "0");
                html(xml, "graderinfo", &item.answer);
            }
        }
    });
}

fn choice(xml: &mut Xml, item: &Item) {
    xml.leaf("single", &[], "true");
    xml.leaf("shuffleanswers", &[], "false");
    xml.leaf("answernumbering", &[], "ABCD");
    for option in &item.options {
        answer(xml, option.is_right, "html", |xml| {
            xml.leaf("text", &[], &option.answer);
            html(xml, "feedback", &option.feedback);
        });
    }
}

fn number(xml: &mut Xml, item: &Item, praise: &str) {
    let right = item.number.map(|number| (true, number.to_string(), praise));
    let wrong = item.wrong_numbers().map(|it| (false, it.answer.clone(), &*it.feedback));
    for (is_right, number, feedback) in right.into_iter().chain(wrong) {
        answer(xml, is_right, "plain_text", |xml| {
            xml.leaf("text", &[], &number);
            xml.leaf("tolerance", &[], "0");
            html(xml, "feedback", feedback);
        });
    }
}

fn text(xml: &mut Xml, item: &Item, uses_case: &str, praise: &str) {
    xml.leaf("usecase", &[], uses_case);
    // An error has hundreds of spellings, so only the key's own carries feedback.
    let feedback = [praise].into_iter().chain(std::iter::repeat(""));
    let right = item.accepted().iter().zip(feedback).map(|(it, feedback)| (true, it, feedback));
    let wrong = item.distractors.iter().map(|it| (false, &it.answer, &*it.feedback));
    for (is_right, text, feedback) in right.chain(wrong) {
        answer(xml, is_right, "plain_text", |xml| {
            // A bare star would match anything.
            xml.leaf("text", &[], &text.replace('*', r"\*"));
            if !feedback.is_empty() {
                html(xml, "feedback", feedback);
            }
        });
    }
}

fn answer(xml: &mut Xml, is_right: bool, format: &str, contents: impl FnOnce(&mut Xml)) {
    let fraction = if is_right { "100" } else { "0" };
    xml.element("answer", &[("fraction", fraction), ("format", format)], contents);
}

fn html(xml: &mut Xml, element: &str, html: &str) {
    xml.element(element, &[("format", "html")], |xml| xml.leaf("text", &[], html));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exam::bank::Spellings;

    #[test]
    fn a_star_in_an_answer_is_no_wildcard() {
        let spellings = Spellings { accepted: vec!["int * int".into()], case_matters: false };
        let item = Item { spellings: Some(spellings), ..Item::default() };
        let xml = Xml::document("question", &[], |xml| text(xml, &item, "0", "Right."));
        assert!(String::from_utf8(xml).unwrap().contains(r"<text>int \* int</text>"));
    }
}
