//! Builds what mixes raw text with expressions: stringizers and SSX.

use xtc_ir::Span;

use super::{Pair, Parser, Parts, Rule};
use crate::diagnostic::Problem;
use crate::dialects::syntax::Spanned;
use crate::dialects::tiscript::ast::{Element, Entry, Expression, ExpressionKind};

fn string(text: &str, span: Span) -> Expression {
    Spanned { node: ExpressionKind::String(text.replace("\r\n", "\n")), span }
}

/// `text` with its character references decoded. An `&` that starts none stays.
fn decoded(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut decoded = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest))) {
            Some((characters, rest)) => decoded.extend([&characters, rest]),
            None => decoded.extend(["&", piece]),
        }
    }
    decoded
}

fn entity(name: &str) -> Option<String> {
    let Some(number) = name.strip_prefix('#') else {
        let reference = format!("&{name};");
        let known = entities::ENTITIES.iter().find(|known| known.entity == reference);
        return known.map(|known| known.characters.to_owned());
    };
    let (digits, radix) =
        number.strip_prefix(['x', 'X']).map_or((number, 10), |digits| (digits, 16));
    char::from_u32(u32::from_str_radix(digits, radix).ok()?).map(String::from)
}

impl Parser<'_, '_> {
    /// The arguments that a stringizer passes: text and values by turns, with text at both ends.
    pub(super) fn stringizer(&mut self, pair: Pair<'_>) -> Option<Vec<Expression>> {
        let span = self.span(&pair);
        let (mut arguments, mut text) = (Vec::new(), String::new());
        self.raw_parts(pair, &mut arguments, &mut text)?;
        arguments.push(string(&text, span));
        Some(arguments)
    }

    fn raw_parts(
        &mut self,
        pair: Pair<'_>,
        arguments: &mut Vec<Expression>,
        text: &mut String,
    ) -> Option<()> {
        for part in Parts::of(pair) {
            match part.as_rule() {
                Rule::raw_text => text.push_str(part.as_str()),
                Rule::raw_escape => text.push_str(&part.as_str()[1..]),
                Rule::raw_group => {
                    text.push('(');
                    self.raw_parts(part, arguments, text)?;
                    text.push(')');
                }
                _ => {
                    arguments.push(string(&std::mem::take(text), self.span(&part)));
                    arguments.push(self.expression(part)?);
                }
            }
        }
        Some(())
    }

    pub(super) fn element(&mut self, pair: Pair<'_>) -> Option<Element> {
        let mut parts = Parts::of(pair);
        let opening = self.name(&parts.next()?);
        let is_component =
            opening.text.starts_with(char::is_uppercase) && !opening.text.contains('-');
        let tag = if is_component { ExpressionKind::Name } else { ExpressionKind::String }(
            opening.text.clone(),
        );
        let tag = Spanned { node: tag, span: opening.span };
        let mut element = Element {
            tag,
            attributes: Vec::new(),
            states: Vec::new(),
            reference: None,
            children: Vec::new(),
        };
        for attribute in Parts::of(parts.next()?) {
            self.attribute(attribute, &mut element)?;
        }
        for part in parts {
            let span = self.span(&part);
            match part.as_rule() {
                Rule::element_text if part.as_str().trim_ascii().is_empty() => {}
                Rule::element_text => element.children.push(string(&decoded(part.as_str()), span)),
                Rule::closing_tag if Parts::of(part.clone()).next()?.as_str() != opening.text => {
                    let message =
                        format!("expected `</{}>`, found `{}`", opening.text, part.as_str());
                    return self.context.fail(
                        Problem::error(span, message)
                            .also(opening.span, "this element is still open"),
                    );
                }
                Rule::closing_tag => {}
                _ => element.children.push(self.expression(part)?),
            }
        }
        Some(element)
    }

    fn attribute(&mut self, pair: Pair<'_>, element: &mut Element) -> Option<()> {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair.clone());
        let name = match (pair.as_rule(), pair.as_str().chars().next()?) {
            (Rule::reference, _) => {
                element.reference = Some(self.expression(parts.next()?)?);
                return Some(());
            }
            (Rule::embedded, _) => {
                let node = ExpressionKind::Spread(Box::new(self.expression(pair)?));
                element.attributes.push(Entry::Item(Spanned { node, span }));
                return Some(());
            }
            (Rule::shorthand, '#') => "id",
            (Rule::shorthand, '.') => "class",
            (Rule::shorthand, '|') => "type",
            (Rule::shorthand, _) => "name",
            _ => parts.next()?.as_str(),
        };
        let value = match parts.next() {
            None if pair.as_rule() == Rule::state => {
                Spanned { node: ExpressionKind::Boolean(true), span }
            }
            None => string("", span),
            Some(value) => match (value.as_rule(), value.as_str()) {
                (Rule::embedded, _) => self.expression(value)?,
                (Rule::quoted_value, text) => string(&decoded(&text[1..text.len() - 1]), span),
                (_, text) => string(&decoded(text), span),
            },
        };
        let entries = if pair.as_rule() == Rule::state {
            &mut element.states
        } else {
            &mut element.attributes
        };
        entries.push(Entry::Pair(string(name, span), value));
        Some(())
    }
}
