//! Start tags.

use std::collections::HashMap;

use xtc_ir::{
    Block, Branch, Expression, ExpressionKind, Literal, Logical, Operation, Output, Span,
    Statement, StatementKind, Truth,
};

use super::Emitter;
use super::script::ScriptState;
use super::text::{concatenation, escape_literal};
use crate::diagnostic::Problem;
use crate::dialects::jedi::document::{Attribute, AttributeValue, Part};

/// Adds text, to the last statement if that is text too, so that a plain tag is one statement.
fn extend_text(block: &mut Block, text: &str, span: Span) {
    match block.last_mut() {
        Some(Statement { kind: StatementKind::Text(before), .. }) => before.push_str(text),
        _ => super::push_text(block, text, span),
    }
}

fn is(value: &Expression, literal: Literal) -> Expression {
    Expression::apply(Operation::PhpIdentical, [value.clone(), literal.at(value.span)], value.span)
}

fn is_not(value: &Expression, literal: Literal) -> Expression {
    is(value, literal).through(Operation::Not)
}

/// Whether `value` is so simple that it reads better twice than in a variable.
fn is_path(value: &Expression) -> bool {
    match &value.kind {
        ExpressionKind::Literal(_) | ExpressionKind::Variable(_) => true,
        ExpressionKind::Apply(Operation::PhpMember, operands) => operands.iter().all(is_path),
        _ => false,
    }
}

impl Emitter<'_, '_> {
    pub(super) fn start_tag(
        &mut self,
        tag: &str,
        mut attributes: Vec<Attribute>,
        span: Span,
    ) -> Block {
        self.warn_of_repeats(&attributes);
        attributes.sort_by_key(|attribute| {
            ["id", "class"].iter().position(|first| *first == attribute.name).unwrap_or(2)
        });
        let mut block = Block::new();
        extend_text(&mut block, &format!("<{tag}"), span);
        let mut attributes = attributes.into_iter().peekable();
        while let Some(attribute) = attributes.next() {
            let is_class = |other: &Attribute| other.name == "class";
            if is_class(&attribute) && attributes.peek().is_some_and(is_class) {
                let others = std::iter::from_fn(|| attributes.next_if(is_class));
                self.classes([attribute].into_iter().chain(others), span, &mut block);
            } else {
                self.attribute(attribute, &mut block);
            }
        }
        extend_text(&mut block, ">", span);
        block
    }

    fn warn_of_repeats(&mut self, attributes: &[Attribute]) {
        let mut seen = HashMap::new();
        for Attribute { name, span, .. } in
            attributes.iter().filter(|attribute| attribute.name != "class")
        {
            if let Some(first) = seen.insert(name, *span) {
                let problem =
                    Problem::warning(*span, format!("this element has two `{name}` attributes"));
                self.context.report(problem.also(first, "browsers use only this one"));
            }
        }
    }

    fn attribute(&mut self, Attribute { name, value, span }: Attribute, into: &mut Block) {
        match value {
            AttributeValue::Bare => extend_text(into, &format!(" {name}"), span),
            AttributeValue::Value(value) => {
                let value = self.held(&name, value, into);
                let (mut bare, mut full) = (Block::new(), Block::new());
                extend_text(&mut bare, &format!(" {name}"), span);
                self.attribute(
                    Attribute {
                        name,
                        value: AttributeValue::Text(vec![Part::Value(value.clone())]),
                        span,
                    },
                    &mut full,
                );
                let is_present =
                    [is_not(&value, Literal::Bool(false)), is_not(&value, Literal::Null)];
                let branches = vec![
                    Branch { condition: is(&value, Literal::Bool(true)), body: bare },
                    Branch {
                        condition: ExpressionKind::Logical(
                            Logical::And,
                            Truth::Php,
                            Box::new(is_present),
                        )
                        .at(span),
                        body: full,
                    },
                ];
                into.push(StatementKind::If { branches, otherwise: Block::new() }.at(span));
            }
            value => {
                extend_text(into, &format!(" {name}=\""), span);
                self.value(&name, value, span, into);
                extend_text(into, "\"", span);
            }
        }
    }

    /// What goes between an attribute's quotes.
    fn value(&mut self, name: &str, value: AttributeValue, span: Span, into: &mut Block) {
        let parts = match value {
            AttributeValue::Bare => return,
            AttributeValue::Literal(text) => {
                return extend_text(into, &escape_literal(&text, &['&', '"']), span);
            }
            AttributeValue::Value(value) => vec![Part::Value(value)],
            AttributeValue::Text(parts) => parts,
        };
        let name = name.to_ascii_lowercase();
        let start = if let Some(Part::Literal(text)) = parts.first() { text } else { "" };
        let mut script = ScriptState::of_attribute(&name, start);
        // A value that is the whole of `style` is meant as declarations, and not as one value.
        let is_in_declaration = name == "style" && parts.len() > 1;
        for part in parts {
            let output = match (part, &mut script) {
                (Part::Literal(text), script) => {
                    script.iter_mut().for_each(|script| script.read(&text));
                    extend_text(into, &escape_literal(&text, &['&', '<', '>', '"']), span);
                    continue;
                }
                (Part::Value(value), Some(script)) => match script.escape(value) {
                    plain @ Output {
                        format: Operation::EscapeScript | Operation::EscapeInert,
                        ..
                    } => plain,
                    code => Output { format: Operation::EscapeHtml, value: code.to_expression() },
                },
                (Part::Value(value), None) if is_in_declaration => Output {
                    format: Operation::EscapeCss,
                    value: value.through(Operation::PhpText),
                },
                (Part::Value(value), None) => Output { format: Operation::PhpHtml, value },
            };
            into.push(Statement::print(output.format, output.value));
        }
    }

    /// One `class` attribute from several, leaving out those that come to nothing.
    fn classes(&mut self, classes: impl Iterator<Item = Attribute>, span: Span, into: &mut Block) {
        extend_text(into, " class=\"", span);
        for (index, Attribute { value, .. }) in classes.enumerate() {
            let separator = if index == 0 { "" } else { " " };
            let unknown = match value {
                AttributeValue::Bare => continue,
                AttributeValue::Value(value) => value,
                AttributeValue::Text(parts)
                    if parts.iter().all(|part| matches!(part, Part::Value(_))) =>
                {
                    concatenation(&parts, span)
                }
                known => {
                    extend_text(into, separator, span);
                    self.value("class", known, span, into);
                    continue;
                }
            };
            let class = self.held("class", unknown, into);
            let condition =
                is_not(&class.clone().through(Operation::PhpText), Literal::String(String::new()));
            let mut body = Block::new();
            extend_text(&mut body, separator, span);
            body.push(Statement::print(Operation::PhpHtml, class));
            into.push(
                StatementKind::If {
                    branches: vec![Branch { condition, body }],
                    otherwise: Block::new(),
                }
                .at(span),
            );
        }
        extend_text(into, "\"", span);
    }

    /// `value`, in a form that can be read more than once.
    fn held(&mut self, name: &str, value: Expression, into: &mut Block) -> Expression {
        if is_path(&value) {
            return value;
        }
        // The suffix keeps it apart from the variables of the PHP that includes the page.
        let (variable, span) = (self.program.declare(&format!("{name}_attribute")), value.span);
        into.push(StatementKind::Let(variable, value).at(span));
        Expression::variable(variable, span)
    }
}
