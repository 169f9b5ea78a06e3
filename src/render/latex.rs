//! The pieces of LaTeX that all views share. It compiles with pdflatex.

use crate::locale::{Inline, Prose};

/// All that a fragment may rely on.
pub const PREAMBLE: &str = r"\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern,amsmath,amssymb,array,booktabs,longtable,graphicx,xcolor,ebproof}
\usepackage[margin=20mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\setlength{\emergencystretch}{3em}
";

/// A whole document around some fragments.
pub fn document(body: &str) -> String {
    format!("{PREAMBLE}\\begin{{document}}\n{}\n\\end{{document}}\n", body.trim_end())
}

/// Text that stays text. A character that pdflatex has no glyph for shows as its code point.
pub fn escape(text: &str) -> String {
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
                ▶blacktriangleright ⊥bot ⊤top †dagger";
            format!("\\{}", SYMBOLS.split(' ').find_map(|entry| entry.strip_prefix(c))?)
        }
    };
    Some(format!("\\ensuremath{{{math}}}"))
}

/// Inline code, which may break at its spaces.
pub fn code(text: &str) -> String {
    format!("\\texttt{{{}}}", escape(text))
}

/// Lines of code with their spacing kept. A long line wraps.
pub fn verbatim(text: &str) -> String {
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
pub fn prose(prose: &Prose) -> String {
    let inlines = prose.inlines();
    let each = inlines.iter().map(|inline| match inline {
        Inline::Text(text) | Inline::Keyed(_, text) => escape(text),
        Inline::Code(text) if text.contains('\n') => verbatim(text),
        Inline::Code(text) => code(text),
        Inline::Strong(text) => format!("\\textbf{{{}}}", escape(text)),
    });
    each.collect()
}
