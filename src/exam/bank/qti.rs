//! QTI 1.2 as Canvas imports it: a quiz with a group for each question, which draws one variant.

use std::io::{Cursor, Write};

use sha2::{Digest, Sha256};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, System, ZipWriter};

use super::xml::Xml;
use super::{Bank, Group, Item, Member, Reply, Response, points};
use crate::source::words;

const RESPONSE: &str = "response1";
const GENERAL_FEEDBACK: &str = "general_fb";

pub(super) fn write(bank: &Bank) -> ZipResult<Vec<u8>> {
    let id = identifier(bank);
    let (quiz_path, settings_path) =
        (format!("{id}/{id}.xml"), format!("{id}/assessment_meta.xml"));
    let files = [
        ("imsmanifest.xml", manifest(&id, &quiz_path, &settings_path)),
        (&settings_path, settings(bank, &id)),
        (&quiz_path, quiz(bank, &id)),
    ];
    // Nothing of the time or the machine goes in, so the same exam gives the same bytes.
    let options = SimpleFileOptions::default()
        .compression_method(CompressionMethod::Deflated)
        .compression_level(Some(1))
        .last_modified_time(DateTime::default())
        .system(System::Unix);
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(name, options)?;
        zip.write_all(&bytes)?;
    }
    Ok(zip.finish()?.into_inner())
}

/// Canvas replaces a quiz that has the same one, so it depends on the questions and not their keys.
fn identifier(bank: &Bank) -> String {
    let mut hash = Sha256::new_with_prefix(&bank.title);
    for member in bank.groups.iter().filter_map(|group| group.members.first()) {
        hash.update(&member.item.statement);
    }
    format!("exam_{}", words::hex(&hash.finalize()[..8]))
}

fn manifest(id: &str, quiz_path: &str, settings_path: &str) -> Vec<u8> {
    let (own_id, settings_id) = (format!("{id}_manifest"), format!("{id}_settings"));
    let namespace = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1";
    Xml::document("manifest", &[("identifier", &own_id), ("xmlns", namespace)], |xml| {
        xml.element("metadata", &[], |xml| {
            xml.leaf("schema", &[], "IMS Content");
            xml.leaf("schemaversion", &[], "1.1.3");
        });
        xml.empty("organizations", &[]);
        xml.element("resources", &[], |xml| {
            xml.element("resource", &[("identifier", id), ("type", "imsqti_xmlv1p2")], |xml| {
                xml.empty("file", &[("href", quiz_path)]);
                xml.empty("dependency", &[("identifierref", &settings_id)]);
            });
            let kind = "associatedcontent/imscc_xmlv1p1/learning-application-resource";
            let attributes =
                [("identifier", &*settings_id), ("type", kind), ("href", settings_path)];
            xml.element("resource", &attributes, |xml| {
                xml.empty("file", &[("href", settings_path)])
            });
        });
    })
}

/// The quiz arrives unpublished, and shows no answers until the teacher says so.
fn settings(bank: &Bank, id: &str) -> Vec<u8> {
    let total = points(bank.groups.iter().map(|group| group.points).sum());
    let namespace = "http://canvas.instructure.com/xsd/cccv1p0";
    Xml::document("quiz", &[("identifier", id), ("xmlns", namespace)], |xml| {
        for (name, value) in [
            ("title", &*bank.title),
            ("description", &bank.instructions),
            ("shuffle_answers", "false"),
            ("scoring_policy", "keep_highest"),
            ("hide_results", "always"),
            ("quiz_type", "assignment"),
            ("points_possible", &total),
            ("show_correct_answers", "false"),
            ("allowed_attempts", "1"),
            ("available", "false"),
        ] {
            xml.leaf(name, &[], value);
        }
        xml.element("assignment", &[("identifier", &format!("{id}_assignment"))], |xml| {
            for (name, value) in [
                ("title", &*bank.title),
                ("workflow_state", "unpublished"),
                ("quiz_identifierref", id),
                ("points_possible", &total),
                ("grading_type", "points"),
                ("submission_types", "online_quiz"),
            ] {
                xml.leaf(name, &[], value);
            }
        });
    })
}

fn quiz(bank: &Bank, id: &str) -> Vec<u8> {
    let namespace = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2";
    Xml::document("questestinterop", &[("xmlns", namespace)], |xml| {
        xml.element("assessment", &[("ident", id), ("title", &bank.title)], |xml| {
            metadata(xml, &[("cc_maxattempts", "1")]);
            xml.element("section", &[("ident", "root_section")], |xml| {
                for it in &bank.groups {
                    group(xml, it, &format!("{id}_{}", it.label.column()));
                }
            });
        });
    })
}

fn group(xml: &mut Xml, group: &Group, id: &str) {
    xml.element("section", &[("ident", id), ("title", &group.name())], |xml| {
        xml.element("selection_ordering", &[], |xml| {
            xml.element("selection", &[], |xml| {
                xml.leaf("selection_number", &[], "1");
                xml.element("selection_extension", &[], |xml| {
                    xml.leaf("points_per_item", &[], &points(group.points));
                });
            });
        });
        let response = group.response();
        for (member, number) in group.members.iter().zip(1..) {
            item(xml, group, member, response, &format!("{id}_{number}"));
        }
    });
}

fn item(xml: &mut Xml, group: &Group, member: &Member, response: Response, id: &str) {
    let item = &*member.item;
    let (kind, answers) = match response {
        Response::Choice => ("multiple_choice_question", item.options.len()),
        Response::Number => ("numerical_question", 1),
        Response::Text => ("short_answer_question", item.accepted().len()),
        Response::CasedText | Response::Essay => ("essay_question", 0),
    };
    let answer_ids: Vec<_> = (1..=answers).map(|number| format!("{id}_{number}")).collect();
    // Canvas would give full marks for any number or text that it lists, so only options have
    // feedback of their own.
    let (options, general): (Vec<_>, _) = match response {
        Response::Choice => (answer_ids.iter().zip(&item.options).collect(), item.working.clone()),
        Response::Number | Response::Text => (Vec::new(), item.working.clone()),
        Response::CasedText | Response::Essay => {
            (Vec::new(), format!("{}{}", item.answer, item.working))
        }
    };
    xml.element("item", &[("ident", id), ("title", &group.name_of(member))], |xml| {
        xml.element("itemmetadata", &[], |xml| {
            let fields = [
                ("question_type", kind),
                ("points_possible", &points(group.points)),
                ("original_answer_ids", &answer_ids.join(",")),
                ("assessment_question_identifierref", &format!("{id}_ref")),
            ];
            metadata(xml, &fields);
        });
        xml.element("presentation", &[], |xml| {
            material(xml, &group.text_of(member, response));
            answer_box(xml, response, &options);
        });
        xml.element("resprocessing", &[], |xml| {
            let score = [
                ("maxvalue", "100"),
                ("minvalue", "0"),
                ("varname", "SCORE"),
                ("vartype", "Decimal"),
            ];
            xml.element("outcomes", &[], |xml| xml.empty("decvar", &score));
            if !general.is_empty() {
                show_feedback(xml, GENERAL_FEEDBACK, |xml| xml.empty("other", &[]));
            }
            for (id, _) in &options {
                show_feedback(xml, &format!("{id}_fb"), |xml| compare(xml, "varequal", id));
            }
            scoring(xml, item, response, &options);
        });
        if !general.is_empty() {
            feedback(xml, GENERAL_FEEDBACK, &general);
        }
        for (id, option) in &options {
            feedback(xml, &format!("{id}_fb"), &option.feedback);
        }
    });
}

fn answer_box(xml: &mut Xml, response: Response, options: &[(&String, &Reply)]) {
    let single = [("ident", RESPONSE), ("rcardinality", "Single")];
    let blank = |xml: &mut Xml, attributes: &[(&str, &str)]| {
        xml.element("response_str", &single, |xml| {
            xml.element("render_fib", attributes, |xml| {
                xml.empty("response_label", &[("ident", "answer1"), ("rshuffle", "No")]);
            });
        });
    };
    match response {
        Response::Choice => xml.element("response_lid", &single, |xml| {
            xml.element("render_choice", &[], |xml| {
                for (id, option) in options {
                    xml.element("response_label", &[("ident", id)], |xml| {
                        material(xml, &option.answer);
                    });
                }
            });
        }),
        Response::Number => blank(xml, &[("fibtype", "Decimal")]),
        Response::Text | Response::CasedText | Response::Essay => blank(xml, &[]),
    }
}

fn scoring(xml: &mut Xml, item: &Item, response: Response, options: &[(&String, &Reply)]) {
    let full_marks = |xml: &mut Xml, condition: &dyn Fn(&mut Xml)| {
        xml.element("respcondition", &[("continue", "No")], |xml| {
            xml.element("conditionvar", &[], condition);
            xml.leaf("setvar", &[("action", "Set"), ("varname", "SCORE")], "100");
        });
    };
    match response {
        Response::Choice => {
            for (id, _) in options.iter().filter(|(_, option)| option.is_right) {
                full_marks(xml, &|xml| compare(xml, "varequal", id));
            }
        }
        Response::Number => full_marks(xml, &|xml| {
            let number = item.number.unwrap_or_default().to_string();
            xml.element("or", &[], |xml| {
                compare(xml, "varequal", &number);
                xml.element("and", &[], |xml| {
                    compare(xml, "vargte", &number);
                    compare(xml, "varlte", &number);
                });
            });
        }),
        // Canvas reads these as alternatives.
        Response::Text => full_marks(xml, &|xml| {
            for spelling in item.accepted() {
                compare(xml, "varequal", spelling);
            }
        }),
        Response::CasedText | Response::Essay => {
            xml.element("respcondition", &[("continue", "No")], |xml| {
                xml.element("conditionvar", &[], |xml| xml.empty("other", &[]));
            });
        }
    }
}

fn compare(xml: &mut Xml, comparison: &str, value: &str) {
    xml.leaf(comparison, &[("respident", RESPONSE)], value);
}

fn show_feedback(xml: &mut Xml, id: &str, condition: impl FnOnce(&mut Xml)) {
    xml.element("respcondition", &[("continue", "Yes")], |xml| {
        xml.element("conditionvar", &[], condition);
        xml.empty("displayfeedback", &[("feedbacktype", "Response"), ("linkrefid", id)]);
    });
}

fn feedback(xml: &mut Xml, id: &str, html: &str) {
    xml.element("itemfeedback", &[("ident", id)], |xml| {
        xml.element("flow_mat", &[], |xml| material(xml, html));
    });
}

fn material(xml: &mut Xml, html: &str) {
    xml.element("material", &[], |xml| xml.leaf("mattext", &[("texttype", "text/html")], html));
}

fn metadata(xml: &mut Xml, fields: &[(&str, &str)]) {
    xml.element("qtimetadata", &[], |xml| {
        for (label, entry) in fields {
            xml.element("qtimetadatafield", &[], |xml| {
                xml.leaf("fieldlabel", &[], label);
                xml.leaf("fieldentry", &[], entry);
            });
        }
    });
}
