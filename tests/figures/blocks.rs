//! What holds across all the views of a block.

use super::{COUNTER, SCOPE, html};

/// The colour of the nearest element that has one, before each `marker` in a view.
fn colours<'a>(block: &'a str, view: &str, marker: &str) -> Vec<&'a str> {
    let figure = block.split("sem-view sem-view-").find(|part| part.starts_with(view)).unwrap();
    let colour = |(at, _)| {
        let start = figure[..at].rfind("sem-side").unwrap();
        &figure[start..start + "sem-side0".len()]
    };
    figure.match_indices(marker).map(colour).collect()
}

#[test]
fn a_semantics_has_one_colour_in_every_view() {
    for with in
        ["dynamic,static", "static,dynamic", "dynamic,isolated,static", "isolated,stack,dynamic"]
    {
        let block = html(&format!("calcf show=compare,env,diff with={with}"), SCOPE);
        for (index, name) in with.split(',').enumerate() {
            let compared = colours(&block, "compare", &format!(">{name}</dt>"));
            assert_eq!(compared.len(), 1);
            assert_eq!(
                colours(&block, "env", &format!(">{name}</strong>")),
                compared,
                "{name} of {with}"
            );
            if index < 2 {
                assert_eq!(
                    colours(&block, "diff", &format!(">{name}</th>")),
                    compared,
                    "{name} of {with}"
                );
            }
        }
    }
}

#[test]
fn semantics_that_agree_keep_their_colours_apart_in_a_diagram_and_a_diff() {
    let block = html("calcf show=env,diff with=dynamic,static", "decl x = 1 in x");
    for (name, colour) in [("static", "sem-side0"), ("dynamic", "sem-side1")] {
        assert_eq!(colours(&block, "env", &format!(">{name}</strong>")), [colour]);
        assert_eq!(colours(&block, "diff", &format!(">{name}</th>")), [colour]);
    }
}

#[test]
fn no_figure_has_an_inline_style() {
    let views = "compare,diff,bindings,trace,env,ast,type,cil,peephole";
    for block in [
        html(&format!("calcf show={views},steps,rules,alpha,subst other=x replace=x by=y"), SCOPE),
        html(&format!("blaise show={views},desugar"), COUNTER),
    ] {
        assert!(
            block.contains("sem-judgment")
                && !block.contains("style=")
                && !block.contains("<style")
        );
    }
}
