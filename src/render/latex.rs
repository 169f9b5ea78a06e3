//! The pieces of LaTeX that all views share. It compiles with pdflatex.

use super::drawing::Tone;
use super::drawing::palette::ink;
use crate::locale::{Inline, Message, Prose, Role};

/// All that a fragment may rely on.
pub(crate) const PREAMBLE: &str = r"\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern,amsmath,amssymb,array,booktabs,longtable,graphicx,xcolor,ebproof}
\usepackage[margin=20mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\setlength{\emergencystretch}{3em}
";

/// A whole document around some fragments.
pub(crate) fn document(body: &str) -> String {
    format!("{PREAMBLE}\\begin{{document}}\n{}\n\\end{{document}}\n", body.trim_end())
}

/// Text that stays text. A character that pdflatex has no glyph for shows as its code point.
pub(crate) fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' => out.push_str(r"\textbackslash{}"),
            '^' => out.push_str(r"\textasciicircum{}"),
            '~' => out.push_str(r"\textasciitilde{}"),
            '\'' => out.push_str(r"\textquotesingle{}"),
            '`' => out.push_str(r"\textasciigrave{}"),
            // Braces stop ligatures, and keep `\\` from taking what follows as its argument.
            '-' | '<' | '>' | ',' | '[' | ']' | '*' => out.extend(['{', c, '}']),
            '\n' | '\t' | '\u{a0}' => out.push(' '),
            ' '..='~' => out.push(c),
            'Ħ' | 'ħ' | 'ĸ' | 'Ŀ' | 'ŀ' | 'ŉ' | 'Ŧ' | 'ŧ' => out += &code_point(c),
            '¡'..='ž' | '‘' | '’' | '“' | '”' | '–' | '—' | '…' | '•' | '€' | 'Ș'..='ț' => {
                out.push(c)
            }
            _ => out += &symbol(c).unwrap_or_else(|| code_point(c)),
        }
    }
    out
}

fn code_point(c: char) -> String {
    format!("{{[}}U+{:04X}{{]}}", c as u32)
}

fn symbol(c: char) -> Option<String> {
    const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi \
        mathit{o} pi rho varsigma sigma tau upsilon phi chi psi omega";
    let math = match c {
        'α'..='ω' => format!("\\{}", GREEK.split(' ').nth(c as usize - 'α' as usize)?),
        '₀'..='₉' => format!("_{}", c as u32 - '₀' as u32),
        '─' | '━' | '═' | '−' => return Some("{-}".into()),
        '│' | '┃' | '║' => return Some("|".into()),
        '\u{2500}'..='\u{257f}' => return Some("+".into()),
        _ => {
            const SYMBOLS: &str = "ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega ⊢vdash \
                →to ←leftarrow ↑uparrow ↓downarrow ⇒Rightarrow ⇓Downarrow ↦mapsto ↔leftrightarrow \
                ⟶longrightarrow ≤le ≥ge ≠ne ≡equiv ∗ast ∅emptyset ∈in ∉notin ⟨langle ⟩rangle ℓell \
                ⋯cdots ⋮vdots ✓checkmark ✗times ●bullet ▲blacktriangle ■blacksquare ◆blacklozenge \
                ▶blacktriangleright ∀forall ⊥bot ⊤top †dagger ∃exists ⊆subseteq ⊂subset ∪cup ∩cap \
                ∧wedge ∨vee ∘circ ∙bullet ⋆star ⊕oplus ⊗otimes ⊸multimap ⊑sqsubseteq ⊔sqcup ⊓sqcap ≺prec \
                ⊨models ⊣dashv ⇑Uparrow ⇐Leftarrow ⟹Longrightarrow ⟼longmapsto ↪hookrightarrow □square \
                ↠twoheadrightarrow ⇝rightsquigarrow ▷triangleright ◁triangleleft ≈approx ∼sim ≅cong ′prime \
                ∞infty ϵepsilon ϕphi ΞXi ℕmathbb{N} ℤmathbb{Z} 𝔹mathbb{B} ⟦lbrack\\!\\lbrack ⟧rbrack\\!\\rbrack";
            format!("\\{}", SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(c))?)
        }
    };
    Some(format!("\\ensuremath{{{math}}}"))
}

/// Inline code, which may break at its spaces.
pub(crate) fn code(text: &str) -> String {
    format!("\\texttt{{{}}}", escape(text))
}

/// Lines of code with their spacing kept. A long line wraps.
pub(crate) fn verbatim(text: &str) -> String {
    let widest = text.lines().map(|line| line.chars().count()).max().unwrap_or(0);
    let size = if widest > 100 { r"\scriptsize" } else { r"\small" };
    let mut out =
        format!("\\par{{{size}\\ttfamily\\raggedright\\setlength{{\\parskip}}{{0pt}}\\medskip\n");
    for line in text.trim_end().lines() {
        let line: Vec<char> = line.replace('\t', "    ").chars().collect();
        out.push_str(r"\mbox{}");
        // TeX reads a line of its input at a time, into a buffer of fixed size.
        for chunk in line.chunks(125) {
            out += &escape(&String::from_iter(chunk)).replace(' ', r"\ ");
            out.push_str("\\allowbreak%\n");
        }
        out.push_str("\\par\n");
    }
    out + "}\n"
}

/// Sentences, with their code and strong words.
pub(crate) fn prose(prose: &Prose) -> String {
    let inlines = prose.inlines();
    let each = inlines.iter().map(|inline| match inline {
        Inline::Text(text) => escape(text),
        Inline::Keyed(role, text) => coloured(*role, &escape(text)),
        Inline::Code(text) if text.contains('\n') => verbatim(text),
        Inline::Code(text) => code(text),
        Inline::Strong(text) => format!("\\textbf{{{}}}", escape(text)),
    });
    each.collect()
}

/// A paragraph of its own.
pub(crate) fn paragraph(text: &Prose) -> String {
    format!("\\par {}\\par\n", prose(text))
}

/// LaTeX in the colour of a role.
pub(super) fn coloured(role: Role, latex: &str) -> String {
    let tone = match role {
        Role::Focus => Tone::Amber,
        Role::Fault => Tone::Red,
        Role::Side(side) => [Tone::Blue, Tone::Orange, Tone::Green, Tone::Purple][side % 4],
    };
    format!("\\textcolor[HTML]{{{}}}{{{latex}}}", ink(tone))
}

/// A box that is scaled down if it is wider than the text.
pub(super) fn within_line(latex: &str) -> String {
    format!("\\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{{latex}}}")
}

/// A table that may run over pages. Each column has a share of the line, and each cell is LaTeX.
pub(crate) fn table(
    shares: &[f32],
    header: &[String],
    rows: impl IntoIterator<Item = Vec<String>>,
) -> String {
    let mut out = String::from("\\par{\\small\\frenchspacing\n\\begin{longtable}[l]{");
    for share in shares {
        out += &format!(
            ">{{\\raggedright\\arraybackslash}}p{{\\dimexpr{share:.3}\\linewidth-2\\tabcolsep}}"
        );
    }
    let header: Vec<_> = header.iter().map(|title| format!("\\textbf{{{title}}}")).collect();
    out += &format!("}}\n\\toprule\n{} \\\\\n\\midrule\n\\endhead\n", header.join(" & "));
    for row in rows {
        out += &format!("{} \\\\\n", row.join(" & "));
    }
    out + "\\bottomrule\n\\end{longtable}}\n"
}

/// A listing under a small heading.
pub(crate) fn titled(title: Message, listing: &str) -> String {
    format!("\\par{{\\small\\emph{{{}}}}}\\nopagebreak\n{listing}", prose(&title.into()))
}
