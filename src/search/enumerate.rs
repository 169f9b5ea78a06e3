//! All the programs of a small vocabulary, size by size.

use std::collections::HashMap;
use std::rc::Rc;

use crate::run::Given;
use crate::source::Language;

/// A way to make a term, and the nodes that it adds. `#` is a hole; `X` and `Y` are holes in the
/// scope of the first and the second name, which are written `$x` and `$y`.
type Template = (usize, &'static str);

const BASIC: &[Template] = &[
    (1, "0"),
    (1, "1"),
    (1, "true"),
    (1, "# + #"),
    (1, "# / #"),
    (1, "# || #"),
    (1, "if # then # else # end"),
];
const FUNCTIONS: &[Template] = &[
    (1, "decl $x = # in X"),
    (1, "decl $y = # in Y"),
    (1, "#()"),
    (1, "#(#)"),
    (1, "fun -> #"),
    (1, "fun $x -> X"),
    (1, "fun $y -> Y"),
];
const CELLS: &[Template] = &[(1, "new #"), (1, "!#"), (1, "# := #"), (1, "#; #"), (1, "println #")];
const TRY: &[Template] = &[(1, "try # catch #")];
const INVOCATIONS: &[Template] = &[(1, "f()"), (1, "f(#)")];
const DEFINITIONS: &[Template] = &[(1, "fun f() # end\n#"), (1, "fun f($y) Y end\n#")];
const SIGNS: &[Template] = &[
    (1, "0"),
    (1, "1"),
    (1, "2"),
    (1, "-1"),
    (1, "# / #"),
    (1, "# * #"),
    (1, "# + #"),
    (1, "# - #"),
    (1, "decl $y = # in Y"),
    (1, "#(#)"),
    (1, "fun $y : POS -> Y"),
    (1, "fun $y : ANY -> Y"),
];
const OBJECTS: &[Template] = &[
    (1, "decl $y = # in Y"),
    (2, "$y := #"),
    (1, "#; #"),
    (1, "#.m()"),
    (1, "#.m(#)"),
    (2, "[m() : Num = #]"),
    (2, "[m($y : Num) : Num = Y]"),
];

/// Which of the two names are in scope.
type InScope = [bool; 2];

/// The programs found so far, from which larger ones are built.
pub(crate) struct Enumeration {
    language: Language,
    templates: Vec<Template>,
    /// The second name is the first given one, if there is any.
    names: [String; 2],
    outermost: InScope,
    /// No list grows beyond this.
    most: usize,
    terms: HashMap<(usize, InScope), Rc<[String]>>,
}

impl Enumeration {
    pub(crate) fn new(language: Language, given: &Given, most: usize) -> Self {
        let templates = match language {
            Language::Fun => [BASIC, INVOCATIONS].concat(),
            Language::Aka => [BASIC, FUNCTIONS, TRY].concat(),
            Language::Akat => [SIGNS, TRY].concat(),
            Language::Obj => [BASIC, OBJECTS].concat(),
            Language::Calci => [BASIC, FUNCTIONS, CELLS].concat(),
            Language::Calcf => [BASIC, FUNCTIONS].concat(),
            Language::Blaise | Language::Cil | Language::Defined(_) => Vec::new(),
        };
        let second = given.0.first().map_or("y", |(name, _)| name);
        let names = [if second == "x" { "y" } else { "x" }, second].map(String::from);
        let outermost = [false, !given.is_empty()];
        Self { language, templates, names, outermost, most, terms: HashMap::new() }
    }

    /// The programs of `size` nodes, but no more than `most` or so.
    pub(crate) fn programs(&mut self, size: usize) -> Vec<String> {
        let mut all = self.terms(size, self.outermost).to_vec();
        if self.language == Language::Fun {
            for &form in DEFINITIONS {
                self.apply(form, size, self.outermost, &mut all);
            }
        }
        all
    }

    fn terms(&mut self, size: usize, scope: InScope) -> Rc<[String]> {
        if let Some(known) = self.terms.get(&(size, scope)) {
            return known.clone();
        }
        let mut all = Vec::new();
        for (nodes, text) in self.templates.clone() {
            if scope[1] || !text.starts_with("$y") {
                let operand = if size == 1 { text.into() } else { format!("({text})") };
                self.apply((nodes, &operand), size, scope, &mut all);
            }
        }
        all.extend((0..2).filter(|&i| size == 1 && scope[i]).map(|i| self.names[i].clone()));
        self.terms.entry((size, scope)).or_insert(all.into()).clone()
    }

    fn apply(&mut self, form: (usize, &str), size: usize, scope: InScope, out: &mut Vec<String>) {
        let Some(rest) = size.checked_sub(form.0) else { return };
        let named = |text: &str| text.replace("$x", &self.names[0]).replace("$y", &self.names[1]);
        // The `Y` of `ANY` is no hole.
        let holes = form.1.match_indices(['#', 'X', 'Y']);
        let (mut pieces, mut from) = (Vec::new(), 0);
        for (at, hole) in holes.filter(|&(at, _)| !form.1[..at].ends_with('N')) {
            let inner = [scope[0] || hole == "X", scope[1] || hole == "Y"];
            pieces.push((named(&form.1[from..at]), inner));
            from = at + 1;
        }
        let end = named(&form.1[from..]);
        self.fill(&mut String::new(), &pieces, &end, rest, out);
    }

    /// Fills the holes with `size` nodes in all, in every way. Each comes with the text before it.
    fn fill(
        &mut self,
        done: &mut String,
        holes: &[(String, InScope)],
        end: &str,
        size: usize,
        out: &mut Vec<String>,
    ) {
        let Some(((before, scope), rest)) = holes.split_first() else {
            if size == 0 {
                out.push([done, end].concat());
            }
            return;
        };
        done.push_str(before);
        let (kept, least) = (done.len(), if rest.is_empty() { size.max(1) } else { 1 });
        for taken in least..=size {
            for term in self.terms(taken, *scope).iter() {
                if out.len() >= self.most {
                    return;
                }
                done.replace_range(kept.., term);
                self.fill(done, rest, end, size - taken, out);
            }
        }
    }
}
