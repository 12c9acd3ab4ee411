//! Reads a file of constants as JSON.

use std::collections::HashMap;

use serde_json::{Map, Value as Json, json};
use xtc_ir::Span;

use super::ast::{Entry, Expression, ExpressionKind, Statement, StatementKind};
use crate::diagnostic::Problem;
use crate::limits;

/// The literal that `body` is, or an object of the variables that it declares.
pub(super) fn evaluate(body: &[Statement]) -> Result<Json, Problem> {
    let mut evaluator = Evaluator { declared: HashMap::new(), copied: 0 };
    let mut variables = Map::new();
    for statement in body {
        match &statement.node {
            StatementKind::Note(_) => {}
            StatementKind::Literal(value) => return Ok(evaluator.value(value)?.json),
            StatementKind::Variables(declaration) => {
                for (pattern, value) in &declaration.declarators {
                    let ExpressionKind::Name(name) = &pattern.node else {
                        return Err(not_constant(pattern.span, "a pattern"));
                    };
                    let value = value
                        .as_ref()
                        .map_or(Ok(Json::Null.into()), |value| evaluator.value(value))?;
                    variables.insert(name.clone(), value.json.clone());
                    evaluator.declared.insert(name, value);
                }
            }
            _ => {
                return Err(not_constant(
                    Span { end: statement.span.start, ..statement.span },
                    "this statement",
                ));
            }
        }
    }
    Ok(Json::Object(variables))
}

fn not_constant(span: Span, what: &str) -> Problem {
    Problem::error(span, format!("{what} cannot be part of data"))
        .hint("a data file is one literal, or only `var` and `const` declarations of literals")
}

#[derive(Clone)]
struct Constant {
    json: Json,
    /// A tuple is an object in JSON, but spreads as a list.
    is_tuple: bool,
}

impl From<Json> for Constant {
    fn from(json: Json) -> Self {
        Self { json, is_tuple: false }
    }
}

struct Evaluator<'a> {
    declared: HashMap<&'a str, Constant>,
    /// Roughly the bytes that uses of earlier names have added.
    copied: usize,
}

impl Evaluator<'_> {
    fn value(&mut self, expression: &Expression) -> Result<Constant, Problem> {
        use ExpressionKind::*;
        let span = expression.span;
        Ok(Constant::from(match &expression.node {
            Name(name) => return self.earlier(name, span),
            Undefined | Null => Json::Null,
            Boolean(value) => json!(value),
            Integer(value) | Milliseconds(value) => whole_if_possible(*value),
            Float(value) | Radians(value) => json!(value),
            Character(character) => json!(u32::from(*character)),
            String(text) | Symbol(text) | Length(text) => json!(text),
            Regex { pattern, flags } => json!({"regex": pattern, "flags": flags}),
            Array(entries) => Json::Array(self.elements(entries)?),
            Tuple(tag, entries) => {
                let json = json!({"tag": tag, "values": self.elements(entries)?});
                return Ok(Constant { json, is_tuple: true });
            }
            Object { class, entries } => Json::Object(self.members(class.as_deref(), entries)?),
            Prefix(sign @ ("-" | "+"), operand) => {
                let operand = self.value(operand)?.json;
                let number = operand.as_f64().ok_or_else(|| not_constant(span, "an operator"))?;
                let signed = if *sign == "-" { -number } else { number };
                if operand.is_f64() { json!(signed) } else { whole_if_possible(signed) }
            }
            Call(..) | New(..) => return Err(not_constant(span, "a call")),
            Function(_) | Event(_) => return Err(not_constant(span, "a function")),
            _ => return Err(not_constant(span, "this expression")),
        }))
    }

    /// The value of an earlier name. Names can double a value's size or depth with each line.
    fn earlier(&mut self, name: &str, span: Span) -> Result<Constant, Problem> {
        let Some(constant) = self.declared.get(name) else {
            let problem = Problem::error(span, format!("`{name}` has not been declared yet"));
            return Err(problem.suggest(name, self.declared.keys().copied()));
        };
        let (size, depth) = measure(&constant.json);
        self.copied += size;
        if self.copied > limits::EXPANDED_SIZE {
            return Err(Problem::error(
                span,
                format!("the data grows past {} MiB here", limits::EXPANDED_SIZE >> 20),
            ));
        }
        if depth > limits::NESTING {
            return Err(Problem::error(
                span,
                format!("the data is nested more than {} deep", limits::NESTING),
            ));
        }
        Ok(constant.clone())
    }

    fn elements(&mut self, entries: &[Entry]) -> Result<Vec<Json>, Problem> {
        let mut elements = Vec::new();
        for item in entries.iter().filter_map(Entry::value) {
            let ExpressionKind::Spread(spread) = &item.node else {
                elements.push(self.value(item)?.json);
                continue;
            };
            let Constant { mut json, is_tuple } = self.value(spread)?;
            match if is_tuple { json["values"].take() } else { json } {
                Json::Array(values) => elements.extend(values),
                _ => {
                    return Err(Problem::error(
                        spread.span,
                        "only an array or a tuple can be spread here",
                    ));
                }
            }
        }
        Ok(elements)
    }

    fn members(
        &mut self,
        class: Option<&Expression>,
        entries: &[Entry],
    ) -> Result<Map<String, Json>, Problem> {
        let mut members =
            Map::from_iter(class.map(|class| ("$class".to_owned(), json!(dotted(class)))));
        for entry in entries {
            match entry {
                Entry::Note(_) => {}
                Entry::Pair(key, value) => {
                    let key = match self.value(key)?.json {
                        Json::String(text) => text,
                        Json::Array(_) | Json::Object(_) => {
                            return Err(not_constant(key.span, "such a key"));
                        }
                        Json::Number(number) => {
                            number.as_f64().map_or(Json::Null, whole_if_possible).to_string()
                        }
                        other => other.to_string(),
                    };
                    members.insert(key, self.value(value)?.json);
                }
                Entry::Item(item) | Entry::Accessor(_, _, item) => {
                    let spread =
                        if let ExpressionKind::Spread(inner) = &item.node { inner } else { item };
                    match self.value(spread)? {
                        Constant { json: Json::Object(others), is_tuple: false } => {
                            members.extend(others)
                        }
                        _ => {
                            return Err(Problem::error(
                                spread.span,
                                "only an object can be spread here",
                            ));
                        }
                    }
                }
            }
        }
        Ok(members)
    }
}

fn whole_if_possible(value: f64) -> Json {
    const EXACT_BELOW: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;
    if value.fract() == 0.0 && value.abs() <= EXACT_BELOW {
        json!(value as i64)
    } else {
        json!(value)
    }
}

fn dotted(path: &Expression) -> String {
    match &path.node {
        ExpressionKind::Member { object, name, .. } => format!("{}.{name}", dotted(object)),
        _ => path.last_name().unwrap_or_default().to_owned(),
    }
}

/// Roughly the bytes that `json` takes, and how deeply it nests.
fn measure(json: &Json) -> (usize, usize) {
    let include = |(size, depth): (usize, usize), (key, value): (&str, &Json)| {
        let (inner_size, inner_depth) = measure(value);
        (size + key.len() + inner_size, depth.max(inner_depth + 1))
    };
    let own = size_of::<Json>();
    match json {
        Json::String(text) => (own + text.len(), 0),
        Json::Array(items) => items.iter().map(|item| ("", item)).fold((own, 1), include),
        Json::Object(members) => {
            members.iter().map(|(key, value)| (&**key, value)).fold((own, 1), include)
        }
        _ => (own, 0),
    }
}
