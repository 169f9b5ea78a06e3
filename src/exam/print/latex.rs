//! Papers and keys for pdflatex.

use std::fmt::Write;

use super::{Key, NO_SAMPLE, Pages, Side, VOID, directions, facts, number, points, worded};
use crate::exam::record::{Heading, Question, Variant};
use crate::exercise::{Exercise, paragraphs};
use crate::render::latex::{self, PREAMBLE, code, escape, prose, verbatim};
use crate::source::{Source, words};

const MACROS: &str = r"\usepackage{fancyhdr}
\pagestyle{fancy}
\fancyhf{}
\renewcommand{\headrulewidth}{0pt}
\newcommand{\footer}{}
\fancyfoot[L]{\footnotesize\footer}
\fancyfoot[R]{\footnotesize\thepage}
\raggedbottom
\frenchspacing
% Starts a paper: its footer, title, subtitle, name, id and points.
\newcommand{\paper}[6]{\clearpage\setcounter{page}{1}\renewcommand{\footer}{#1}%
  {\LARGE\bfseries\raggedright #2\par}{\raggedright #3\par}%
  {\renewcommand{\arraystretch}{1.25}%
  \begin{tabular}{|p{\dimexpr.66\linewidth-6\tabcolsep-2pt}|p{.22\linewidth}|p{.12\linewidth}|}\hline
  \footnotesize Name & \footnotesize Paper & \footnotesize Mark\\
  \large #4 & \large #5 & \large\hfill/ #6\\\hline\end{tabular}\par}}
\newcommand{\question}[3]{\par\bigskip{\large\textbf{Question #1}\quad #2}\hfill{\small #3}\par
  \nobreak\vspace{3pt}\hrule\nobreak\vspace{3pt}}
\newcommand{\writingline}{\par\vspace{-\parskip}\rule{0pt}{8mm}\textcolor{gray}{\dotfill}\par}
% Keeps its contents on one page if they fit on one.
\newsavebox{\held}
\newenvironment{together}{\par\setbox\held\vbox\bgroup}{\par\egroup
  \ifdim\ht\held>.9\textheight\unvbox\held\else\box\held\fi}
";

/// Options that are no longer than this share a line.
const SHORT_OPTION: usize = 40;

pub(super) fn ends(signature: &str) -> [String; 2] {
    [format!("% {signature}\n{PREAMBLE}{MACROS}\\begin{{document}}\n"), "\\end{document}\n".into()]
}

pub(super) fn paper(heading: &Heading, variant: &Variant, side: Side, parts: &[Pages]) -> String {
    let title = escape(&heading.title) + if side == Side::Key { ": key" } else { "" };
    // An id has no spaces to break at.
    let id: Vec<_> = variant.student.id.chars().map(|c| escape(&c.to_string())).collect();
    let id = id.chunks(10).map(|chunk| chunk.concat()).collect::<Vec<_>>().join(r"\allowbreak{}");
    let mut out = format!(
        "\\paper{{{title}, paper {id}}}{{{title}}}{{{}}}{{{}}}{{{id}}}{{{}}}\n",
        escape(&heading.subtitle),
        escape(&variant.student.name),
        number(variant.points())
    );
    if side == Side::Paper {
        out.extend(paragraphs(&heading.instructions).iter().map(|it| prose(it) + "\\par\n"));
    }
    for (number, (question, part)) in (1..).zip(variant.questions.iter().zip(parts)) {
        // Each part ends the environment itself, since a key's working may run over pages.
        let _ = write!(
            out,
            "\\begin{{together}}\\question{{{number}}}{{{}}}{{{}, {}}}\n{}\n",
            escape(question.spec.title.as_deref().unwrap_or("")),
            escape(question.spec.language.name()),
            points(question.points()),
            part.latex[side as usize]
        );
    }
    out
}

pub(super) fn asked(question: &Question, exercise: &Exercise) -> String {
    let directions = prose(&directions(question, exercise));
    let mut out = format!("{}{{\\small {directions}\\par}}\n", statement(exercise));
    let is_short = |option: &str| option.len() <= SHORT_OPTION && !option.trim_end().contains('\n');
    let share_a_line = question.options.iter().all(|option| is_short(option));
    for (letter, option) in question.lettered() {
        let option = worded(question, option);
        let _ = match share_a_line {
            true => writeln!(
                out,
                r"\mbox{{\textbf{{{letter}}}\quad {}}}\hspace{{3em plus 9em}}",
                code(option)
            ),
            false => writeln!(
                out,
                r"\textbf{{{letter}}}\quad\parbox[t]{{.9\linewidth}}{{{}\strut}}\par",
                lines(option)
            ),
        };
    }
    out + &"\\writingline\n".repeat(question.lines) + "\\end{together}\n"
}

pub(super) fn answered(question: &Question, exercise: &Exercise, key: &Key) -> String {
    let label = if question.spec.solution.is_some() { "One answer" } else { "Answer" };
    let letter = question.letter.map_or(String::new(), |it| format!(r"\textbf{{{it}}}\quad "));
    let answer = match worded(question, &question.answer) {
        "" => NO_SAMPLE.into(),
        answer if answer.contains('\n') || answer.len() > 80 => verbatim(answer),
        answer => code(answer),
    };
    let void =
        if question.is_void() { format!("\\textbf{{{VOID}}}\\par\n") } else { String::new() };
    let mut out = statement(exercise);
    let _ = write!(out, "\\fbox{{\\textbf{{{label}}}}}\\quad {letter}{answer}\\par\n{void}");
    for remark in key.remarks.iter().filter(|remark| !remark.is_right) {
        let _ = writeln!(
            out,
            r"{{\small\leftskip2em\hspace*{{-2em}}\makebox[2em][l]{{\textbf{{{}}}}}\textit{{{}}}: {}\par}}",
            remark.letter.map_or("--".into(), String::from),
            escape(&remark.semantics),
            prose(&remark.reveals)
        );
    }
    let working = key.working.as_ref().map_or(String::new(), |block| block.latex());
    // The statement has shown the program and its facts already.
    let program = question.spec.program.iter().map(|text| Source::new(text).text().to_owned());
    let facts = exercise.facts().into_iter().map(|(name, value)| format!("{name}: {value}"));
    let working = program.chain(facts).fold(&*working, |rest, shown| {
        rest.strip_prefix(&verbatim(&shown)).map_or(rest, str::trim_start)
    });
    out + "\\end{together}\n" + working
}

fn statement(exercise: &Exercise) -> String {
    let mut out: String = exercise.prompt().iter().map(|it| prose(it) + "\\par\n").collect();
    if let Some(program) = &exercise.spec.program {
        // A key points at lines by their numbers.
        let source = Source::new(program);
        let lines: Vec<_> = source.text().trim_end().lines().collect();
        let numbered = (1..).zip(&lines).map(|(number, line)| match lines.len() {
            1 => format!("    {line}\n"),
            _ => format!("{number:>2}  {line}\n"),
        });
        out += &latex::verbatim(&numbered.collect::<String>());
    }
    let facts = facts(exercise).into_iter().map(|(name, value)| match value.contains('\n') {
        true => format!(r"\textit{{{name}:}}{}", verbatim(&value)),
        false => format!("\\textit{{{name}:}}~{}\\qquad\n", code(&words::shorten(&value, 2_000))),
    });
    out + &facts.collect::<String>() + "\\par\n"
}

fn lines(text: &str) -> String {
    text.lines().map(|line| format!(r"\mbox{{}}{}", code(line))).collect::<Vec<_>>().join("\\\\\n")
}
