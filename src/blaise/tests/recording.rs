//! What a run records.

use super::accepted;
use crate::run::{Captured, Detail, Event, Found, Limit, Outcome, Recording, Scope, Shown};

const SCOPES: &str = "program p; var x: Array(2, Integer);
    procedure set() begin x[1] := 7 end;
    procedure hide() var x: Array(2, Integer); begin set() end;
    begin hide(); write(x[1]) end.";

fn events(scope: Scope, detail: Detail) -> String {
    let mut recording = Recording::new(detail);
    accepted(SCOPES).run(scope, None, &mut Captured::new(""), Some(&mut recording));
    let found = |found: &Found| match found {
        Found::Slot { frame, slot } => match &slot.value {
            Shown::Data(text) => format!("{}@{frame}={text}", slot.name),
            _ => format!("{}@{frame}", slot.name),
        },
        _ => "nothing".into(),
    };
    let short = |event: &Event| match event {
        Event::Eval { text, .. } => format!("{text} {{"),
        Event::Return { .. } => "}".into(),
        Event::Frame { id, parent: Some(parent), label, .. } => format!("{label} {id}->{parent}"),
        Event::Frame { id, label, .. } => format!("{label} {id}"),
        Event::Bind { slot, .. } => format!("+{}", slot.name),
        Event::Leave { frame, .. } => format!("-{frame}"),
        Event::Lookup { found: slot, .. } => format!("?{}", found(slot)),
        Event::Assign { found: slot, .. } => format!("!{}", found(slot)),
        Event::Output { text, .. } => format!("{text:?}"),
        other => panic!("{other:?}"),
    };
    recording.events.iter().map(short).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_full_recording_nests_statements_and_frames() {
    assert_eq!(
        events(Scope::Static, Detail::Everything),
        "p 0 +x +set +hide hide() { ?hide@0 hide 1->0 +x set() { ?set@0 set 2->0 \
         x[1] := 7 { !x@0=[0, 7] } -2 } -1 } write(x[1]) { ?x@0=[0, 7] \"7\" }"
    );
}

#[test]
fn the_two_scopes_part_at_a_name() {
    assert_eq!(
        events(Scope::Static, Detail::Names),
        "?hide@0 ?set@0 !x@0=[0, 7] ?x@0=[0, 7] \"7\""
    );
    assert_eq!(
        events(Scope::Dynamic, Detail::Names),
        "?hide@0 ?set@0 !x@1=[0, 7] ?x@0=[0, 0] \"0\""
    );
}

#[test]
fn a_full_recording_stops_the_run() {
    let program = accepted("program p; var b: Bool; begin while true do b := b end.");
    let mut recording = Recording::new(Detail::Everything);
    let run = program.run(Scope::Static, None, &mut Captured::new(""), Some(&mut recording));
    assert_eq!(run.outcome, Outcome::Limit(Limit::Recording));
}
