//! What a Fluent pattern refers to. The build script reads this file too.

use std::collections::BTreeSet;

use fluent_syntax::ast::{CallArguments, Expression, InlineExpression, Pattern, PatternElement};

/// The names in a pattern, in any of its variants.
#[derive(Default)]
pub(crate) struct References<'a> {
    pub(crate) arguments: BTreeSet<&'a str>,
    pub(crate) messages: BTreeSet<&'a str>,
    pub(crate) terms: BTreeSet<&'a str>,
    pub(crate) functions: BTreeSet<&'a str>,
}

impl<'a> References<'a> {
    pub(crate) fn of(pattern: &Pattern<&'a str>) -> Self {
        let mut references = Self::default();
        references.add_pattern(pattern);
        references
    }

    fn add_pattern(&mut self, pattern: &Pattern<&'a str>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.add_expression(expression);
            }
        }
    }

    fn add_expression(&mut self, expression: &Expression<&'a str>) {
        match expression {
            Expression::Inline(inline) => self.add_inline(inline),
            Expression::Select { selector, variants } => {
                self.add_inline(selector);
                for variant in variants {
                    self.add_pattern(&variant.value);
                }
            }
        }
    }

    fn add_inline(&mut self, inline: &InlineExpression<&'a str>) {
        match inline {
            InlineExpression::StringLiteral { .. } | InlineExpression::NumberLiteral { .. } => {}
            InlineExpression::VariableReference { id } => {
                self.arguments.insert(id.name);
            }
            InlineExpression::MessageReference { id, .. } => {
                self.messages.insert(id.name);
            }
            InlineExpression::TermReference { id, arguments, .. } => {
                self.terms.insert(id.name);
                if let Some(arguments) = arguments {
                    self.add_call(arguments);
                }
            }
            InlineExpression::FunctionReference { id, arguments } => {
                self.functions.insert(id.name);
                self.add_call(arguments);
            }
            InlineExpression::Placeable { expression } => self.add_expression(expression),
        }
    }

    fn add_call(&mut self, arguments: &CallArguments<&'a str>) {
        for argument in &arguments.positional {
            self.add_inline(argument);
        }
    }
}
