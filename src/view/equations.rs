//! The `equations` view: what an inference asks of the types, and how unification solves it.

use super::Request;
use crate::expr::types::equations::{self, Action, Constraint, Demand, Inference, Reason};
use crate::expr::types::{System, check};
use crate::locale::{Message, Prose, message};
use crate::source::{Diagnostic, Fault, Language, Source, Span, words};

/// The characters of a term that are quoted as the cause of an equation.
const TERM_CHARS: usize = 40;

/// Whether a language's types are inferred by unification.
pub(crate) fn applies_to(language: Language) -> bool {
    match language {
        Language::Calcf | Language::Calci | Language::Fun | Language::Aka => true,
        Language::Akat
        | Language::Obj
        | Language::Blaise
        | Language::Cil
        | Language::Defined(_) => false,
    }
}

pub(crate) struct EquationsView {
    /// What the names are assumed to be, or that there is nothing to solve.
    pub(crate) opening: Vec<Prose>,
    /// The equations, and then the steps that solve them.
    pub(crate) tables: Vec<Table>,
    pub(crate) verdict: Vec<Prose>,
    /// Where the program is ill typed.
    pub(crate) fault: Option<Span>,
}

pub(crate) struct Table {
    pub(crate) title: Message,
    /// Over the formulas, and over the remarks.
    pub(crate) headings: [Message; 2],
    pub(crate) lines: Vec<Line>,
}

pub(crate) enum Line {
    Row(Row),
    Gap(Message),
}

pub(crate) struct Row {
    /// The number of an equation. A part of one has none.
    pub(crate) number: Option<usize>,
    pub(crate) is_part: bool,
    /// Two sides, and the sign between them.
    pub(crate) formula: [String; 3],
    pub(crate) remark: Prose,
    pub(crate) span: Option<Span>,
    pub(crate) fails: bool,
}

impl EquationsView {
    /// An ill-typed program is no fault here: the equation that fails is the point.
    pub(crate) fn new(request: &Request) -> Result<Self, Diagnostic> {
        let (program, setup) = (request.expression()?, &request.setup);
        let system = System::of(program.language, setup.rules);
        let fault = match check(program, system, &setup.given).verdict() {
            Err(fault) if fault.fault == Fault::Limit => return Err(fault),
            verdict => verdict.err(),
        };
        let inference = equations::infer(program, system, &setup.given)?;
        let mut opening = Vec::new();
        if !inference.unknowns.is_empty() {
            let each = inference.unknowns.iter().map(|it| typed(&it.name, &it.assumed));
            opening.push(message!(equations_assume, names = Prose::all_of(each)).into());
        }
        let mut tables = vec![posed(&inference, &program.source), solved(&inference)];
        tables.retain(|table| !table.lines.is_empty());
        if tables.is_empty() {
            opening.push(message!(equations_none).into());
        }
        Ok(Self {
            opening,
            tables,
            verdict: verdict(&inference, fault.as_ref(), &program.source),
            fault: fault.map(|fault| fault.span),
        })
    }
}

fn typed(name: &str, ty: &str) -> Prose {
    Prose::code_of(format!("{name} : {ty}"))
}

fn posed(inference: &Inference, source: &Source) -> Table {
    let failed = inference.steps.last().filter(|step| step.action.fails()).map(|step| step.number);
    let row = |&Constraint { span, reason, ref demand }: &Constraint| {
        let term = words::shorten(&words::squeeze(source.slice(span)), TERM_CHARS);
        let (number, formula, remark) = match demand {
            Demand::Equation { number, sides: [left, right] } => {
                let remark = match reason {
                    Reason::Rule(rule) => message!(equations_by_rule, term, rule),
                    Reason::Bang => message!(equations_by_operand, term),
                    Reason::Default => message!(equations_by_default, term),
                };
                (Some(*number), [left.as_str(), "=", right.as_str()], remark)
            }
            Demand::Generalised { name, scheme } => {
                (None, [&**name, ":", scheme.as_str()], message!(equations_generalised))
            }
            Demand::Instantiated { name, ty } => {
                let place = source.position(span);
                (None, [&**name, ":", ty.as_str()], message!(equations_instantiated, place))
            }
        };
        Line::Row(Row {
            number,
            is_part: false,
            formula: formula.map(String::from),
            remark: remark.into(),
            span: Some(span),
            fails: number.is_some() && number == failed,
        })
    };
    let mut lines: Vec<_> = inference.constraints.iter().map(row).collect();
    if inference.omitted_constraints > 0 {
        let gap = message!(gap_lines, count = inference.omitted_constraints);
        lines.insert(lines.len() - 1, Line::Gap(gap));
    }
    Table {
        title: message!(equations_posed_title),
        headings: [message!(equations_needed), message!(equations_cause)],
        lines,
    }
}

fn solved(inference: &Inference) -> Table {
    let mut lines = Vec::new();
    for step in &inference.steps {
        let remark = match &step.action {
            Action::Drop => message!(equations_drop),
            Action::Split => message!(equations_split),
            Action::Bind { variable, value } => message!(equations_bind, variable, value),
            Action::Clash => message!(equations_clash),
            Action::Occurs { variable, value } => message!(equations_occurs, variable, value),
        };
        let span = inference.constraints.iter().find_map(|constraint| match constraint.demand {
            Demand::Equation { number, .. } => (number == step.number).then_some(constraint.span),
            Demand::Generalised { .. } | Demand::Instantiated { .. } => None,
        });
        let [left, right] = step.sides.clone();
        lines.push(Line::Row(Row {
            number: (!step.is_part).then_some(step.number),
            is_part: step.is_part,
            formula: [left, "=".into(), right],
            remark: remark.into(),
            span,
            fails: step.action.fails(),
        }));
    }
    if inference.omitted_steps > 0 {
        let fails = inference.steps.last().is_some_and(|step| step.action.fails());
        let gap = message!(gap_steps, count = inference.omitted_steps);
        lines.insert(lines.len() - usize::from(fails), Line::Gap(gap));
    }
    Table {
        title: message!(equations_solved_title),
        headings: [message!(equations_so_far), message!(equations_step)],
        lines,
    }
}

fn verdict(inference: &Inference, fault: Option<&Diagnostic>, source: &Source) -> Vec<Prose> {
    if let Some(fault) = fault {
        let place = source.position(fault.span);
        // The checker's own words would call the variables by other names than the tables do.
        let sentence = match inference.steps.last().filter(|step| step.action.fails()) {
            Some(step) => message!(equations_unsolvable, place, number = step.number),
            None => message!(proof_ill_typed, place, cause = &fault.message),
        };
        return vec![sentence.into()];
    }
    let mut lines = Vec::new();
    if let Some([before, ty]) = &inference.ty {
        lines.push(Prose::from(if before == ty {
            message!(proof_has_type, ty)
        } else {
            message!(equations_has_type, before, ty)
        }));
    }
    if inference.unknowns.iter().any(|it| it.assumed != it.solved) {
        let each = inference.unknowns.iter().map(|it| typed(&it.name, &it.solved));
        lines.push(message!(equations_solution, names = Prose::all_of(each)).into());
    }
    lines
}
