//! The members of built-in types, and the global functions.

use xtc_ir::Span;
use xtc_ir::typed::{Builtin, Shape, Term, TermKind};

use super::apply::{arguments_phrase, wrong_count};
use super::name::Head;
use super::shape::bounded;
use super::{Checked, Checker, Failure};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, Segment};

const STRING_METHODS: &str = "Substring IndexOf Contains StartsWith EndsWith Replace Split ToUpper ToLower Trim TrimStart TrimEnd PadLeft PadRight ToString";
const LIST_METHODS: &str = "Contains IndexOf First Last Any All Sum Append Select SelectMany Where OrderBy Distinct Reverse Concat Skip Take ToList";
const MAP_METHODS: &str = "ContainsKey GetValueOrDefault SetItem ToList";

fn integer(value: i128, span: Span) -> Term {
    TermKind::Integer(value).typed(Shape::INT, span)
}

impl Checker {
    fn methods(&self, shape: &Shape) -> &'static str {
        match shape {
            Shape::String => STRING_METHODS,
            Shape::List(_) | Shape::Set(_) => LIST_METHODS,
            Shape::Map(_) => MAP_METHODS,
            Shape::Optional(_) => "GetValueOrDefault",
            _ if self.is_printable(shape) => "ToString",
            _ => "",
        }
    }

    /// The properties of `shape`, other than fields: each one's name, operation and type.
    fn properties(&self, shape: &Shape) -> Vec<(String, Builtin, Shape)> {
        let mut properties = match shape {
            Shape::String => vec![("Length", Builtin::Count, Shape::INT)],
            Shape::List(_) | Shape::Set(_) => vec![("Count", Builtin::Count, Shape::INT)],
            Shape::Map(pair) => vec![
                ("Count", Builtin::Count, Shape::INT),
                ("Keys", Builtin::Keys, Shape::list(pair[0].clone())),
                ("Values", Builtin::Values, Shape::list(pair[1].clone())),
            ],
            Shape::Optional(inner) => vec![
                ("HasValue", Builtin::Is(1), Shape::Bool),
                ("Value", Builtin::ValueOf(1), (**inner).clone()),
            ],
            _ => Vec::new(),
        }
        .into_iter()
        .map(|(name, builtin, shape)| (name.to_owned(), builtin, shape))
        .collect::<Vec<_>>();
        if !self.is_record(shape) && !self.is_enum(shape) {
            for (index, (name, payload)) in self.module.members(shape).iter().enumerate() {
                properties.insert(0, (name.clone(), Builtin::ValueOf(index), payload.clone()));
                properties.push((format!("On{name}"), Builtin::Is(index), Shape::Bool));
            }
        }
        properties
    }

    pub(super) fn member(&mut self, target: Term, member: &Segment) -> Checked<Head> {
        let (name, span) = (member.name.as_str(), target.span.to(member.span));
        let parts: Vec<_> = match &target.shape {
            Shape::Tuple(parts) => parts
                .iter()
                .enumerate()
                .map(|(index, part)| (format!("Item{}", index + 1), part.clone()))
                .collect(),
            shape if self.is_record(shape) => self.module.members(shape).into_owned(),
            Shape::Json => {
                return Ok(Head::Value(Term::builtin(
                    Builtin::Member,
                    [target, Term::string(name, span)],
                    Shape::Json,
                    span,
                )));
            }
            _ => Vec::new(),
        };
        let (properties, methods) =
            (self.properties(&target.shape), self.methods(&target.shape).split_whitespace());
        if !member.arguments.is_empty() {
            Err(Problem::error(member.span, "a member takes no type arguments").into())
        } else if let Some(index) = parts.iter().position(|(part, _)| part == name) {
            Ok(Head::Value(
                TermKind::Part(Box::new(target), index).typed(parts[index].1.clone(), span),
            ))
        } else if let Some((_, builtin, shape)) =
            properties.iter().find(|(property, ..)| property == name)
        {
            Ok(Head::Value(Term::builtin(*builtin, [target], shape.clone(), span)))
        } else if methods.clone().any(|method| method == name) {
            Ok(Head::Method(target, member.clone()))
        } else {
            let known = parts
                .iter()
                .map(|(name, _)| name.as_str())
                .chain(properties.iter().map(|(name, ..)| name.as_str()));
            let problem = Problem::error(
                member.span,
                format!("{} has no member `{name}`", self.quoted(&target.shape)),
            );
            Err(problem.suggest(name, known.chain(methods)).into())
        }
    }

    pub(super) fn method(
        &mut self,
        receiver: Term,
        name: &Segment,
        children: &[&[Node]],
        span: Span,
    ) -> Checked {
        use Shape::{Bool, String as Text};
        const INT: Shape = Shape::INT;
        let shape = receiver.shape.clone();
        let (builtin, parameters, result) = match (&shape, name.name.as_str(), children.len()) {
            (Shape::List(_) | Shape::Set(_), ..) => {
                return self.list_method(receiver, name, children, span);
            }
            (Shape::Integer(_), "ToString", 1..) => (Builtin::Hex, vec![Text], Text),
            (_, "ToString", _) => {
                return self.arguments(children, &[], span).map(|_| receiver.converted(Text));
            }
            (Shape::Map(_), "ToList", _) => {
                let pairs = Shape::list(shape.item().ok_or(Failure(None))?);
                return self.arguments(children, &[], span).map(|_| receiver.converted(pairs));
            }
            (Shape::Map(pair), "ContainsKey", _) => (Builtin::Contains, pair[..1].to_vec(), Bool),
            (Shape::Map(pair), "SetItem", _) => (Builtin::Insert, pair.to_vec(), shape.clone()),
            (Shape::Map(pair), ..) => (Builtin::ValueOr, pair.to_vec(), pair[1].clone()),
            (Shape::Optional(inner), ..) => {
                (Builtin::ValueOr, vec![(**inner).clone()], (**inner).clone())
            }
            (_, "Substring", count) => (Builtin::Substring, vec![INT; count.clamp(1, 2)], Text),
            (_, "IndexOf", _) => (Builtin::IndexOf, vec![Text], INT),
            (_, "Contains", _) => (Builtin::Contains, vec![Text], Bool),
            (_, "StartsWith", _) => (Builtin::StartsWith, vec![Text], Bool),
            (_, "EndsWith", _) => (Builtin::EndsWith, vec![Text], Bool),
            (_, "Replace", _) => (Builtin::Replace, vec![Text, Text], Text),
            (_, "Split", _) => (Builtin::Split, vec![Text], Shape::lines()),
            (_, "ToUpper", _) => (Builtin::Upper, vec![], Text),
            (_, "ToLower", _) => (Builtin::Lower, vec![], Text),
            (_, "TrimStart", _) => (Builtin::TrimStart, vec![], Text),
            (_, "TrimEnd", _) => (Builtin::TrimEnd, vec![], Text),
            (_, "Trim", _) => {
                self.arguments(children, &[], span)?;
                return Ok(Term::builtin(
                    Builtin::TrimEnd,
                    [Term::builtin(Builtin::TrimStart, [receiver], Text, span)],
                    Text,
                    span,
                ));
            }
            (_, pad, count) => {
                let mut operands =
                    self.arguments(children, &[INT, Text][..count.clamp(1, 2)], span)?;
                operands.insert(0, receiver);
                operands.resize(3, Term::string(" ", span));
                return Ok(Term::builtin(
                    if pad == "PadLeft" { Builtin::PadStart } else { Builtin::PadEnd },
                    operands,
                    Text,
                    span,
                ));
            }
        };
        let operands: Vec<_> =
            [receiver].into_iter().chain(self.arguments(children, &parameters, span)?).collect();
        Ok(Term::builtin(builtin, operands, result, span))
    }

    /// A set's methods are those of the list of its items.
    fn list_method(
        &mut self,
        receiver: Term,
        name: &Segment,
        children: &[&[Node]],
        span: Span,
    ) -> Checked {
        let own = receiver.shape.clone();
        let item = own.item().ok_or(Failure(None))?;
        let shape = Shape::list(item.clone());
        let list = receiver.converted(shape.clone());
        let (builtin, parameters, result) = match (name.name.as_str(), children.len()) {
            ("Select" | "SelectMany" | "Where" | "OrderBy" | "All", _) | ("Any", 1..) => {
                return self.traversal(list, &name.name, children, span);
            }
            ("Contains", _) => {
                (Builtin::Contains, vec![self.comparable(&item, name.span)?], Shape::Bool)
            }
            ("IndexOf", _) => {
                (Builtin::IndexOf, vec![self.comparable(&item, name.span)?], Shape::INT)
            }
            ("Distinct", _) => (Builtin::Distinct, vec![], self.comparable(&shape, name.span)?),
            ("Sum", _) if !item.is_number() => {
                return Err(self.mismatch("a list of numbers", &list).into());
            }
            ("Sum", _) => (Builtin::Sum, vec![], item),
            ("Last", _) => (Builtin::Last, vec![], item),
            ("Reverse", _) => (Builtin::Reverse, vec![], shape),
            ("Skip", _) => (Builtin::Skip, vec![Shape::INT], shape),
            ("Take", _) => (Builtin::Take, vec![Shape::INT], shape),
            ("Concat", 1) => {
                let more = self.row(children[0], Some(&shape))?;
                let more = if matches!(&more.shape, Shape::Set(other) if **other == item) {
                    more.converted(shape.clone())
                } else {
                    more
                };
                return Ok(Term::builtin(
                    Builtin::Concat,
                    [list, self.require(more, &shape)?],
                    shape,
                    span,
                ));
            }
            ("Concat", _) => return Err(wrong_count(&arguments_phrase(1), children, span).into()),
            ("Append", _) if own != shape => {
                let operands: Vec<_> = [list.converted(own.clone())]
                    .into_iter()
                    .chain(self.arguments(children, &[item], span)?)
                    .collect();
                return Ok(Term::builtin(Builtin::Insert, operands, own, span));
            }
            ("Append", _) => {
                let more = TermKind::Collection(self.arguments(children, &[item], span)?)
                    .typed(shape.clone(), span);
                return Ok(Term::builtin(Builtin::Concat, [list, more], shape, span));
            }
            (bare, _) => {
                self.arguments(children, &[], span)?;
                return Ok(match bare {
                    "First" => Term::builtin(Builtin::At, [list, integer(0, span)], item, span),
                    "Any" => Term::builtin(
                        Builtin::Greater,
                        [Term::builtin(Builtin::Count, [list], Shape::INT, span), integer(0, span)],
                        Shape::Bool,
                        span,
                    ),
                    _ => list,
                });
            }
        };
        let operands: Vec<_> =
            [list].into_iter().chain(self.arguments(children, &parameters, span)?).collect();
        Ok(Term::builtin(builtin, operands, result, span))
    }

    /// A method that calls a function on each item.
    fn traversal(&mut self, list: Term, name: &str, children: &[&[Node]], span: Span) -> Checked {
        let [row] = children else {
            return Err(wrong_count(&arguments_phrase(1), children, span).into());
        };
        let offered = [list.shape.item().ok_or(Failure(None))?, Shape::INT];
        let is_test = matches!(name, "Where" | "Any" | "All");
        let offered = &offered[..if name == "Select" { 2 } else { 1 }];
        let (function, gives) =
            self.function_argument(row, offered, is_test.then_some(&Shape::Bool))?;
        let wrong_result = |wanted| {
            Problem::error(
                function.span,
                format!("expected this to give {wanted}, found {}", self.quoted(&gives)),
            )
        };
        let (builtin, result) = match (name, &gives) {
            ("Where", _) => (Builtin::Where, list.shape.clone()),
            ("Any", _) => (Builtin::Any, Shape::Bool),
            ("All", _) => (Builtin::All, Shape::Bool),
            ("Select", _) => (Builtin::Select, bounded(Shape::list(gives.clone()), span)?),
            ("SelectMany", Shape::List(item) | Shape::Set(item)) => {
                (Builtin::SelectMany, Shape::List(item.clone()))
            }
            ("SelectMany", _) => return Err(wrong_result("a `List`").into()),
            _ if gives.is_number() || gives == Shape::String => {
                (Builtin::OrderBy, list.shape.clone())
            }
            _ => return Err(wrong_result("a number or a `String`").into()),
        };
        Ok(Term::builtin(builtin, [list, function], result, span))
    }

    pub(super) fn global_function(
        &mut self,
        builtin: Builtin,
        children: &[&[Node]],
        hint: Option<&Shape>,
        span: Span,
    ) -> Checked {
        let count = if builtin == Builtin::Absolute { 1 } else { 2 };
        if children.len() != count {
            return Err(wrong_count(&arguments_phrase(count), children, span).into());
        }
        let (operands, result) = match builtin {
            Builtin::Range => (
                self.arguments(children, &[Shape::INT, Shape::INT], span)?,
                Shape::list(Shape::INT),
            ),
            Builtin::Join => {
                let separator = self.expect(children[0], &Shape::String)?;
                let items = self.sequence(children[1], None, |shape| shape.item().is_some())?;
                (vec![separator, self.strings(items)?], Shape::String)
            }
            _ => match self.alike(children, hint.filter(|hint| hint.is_number()))? {
                operands if !operands[0].shape.is_number() => {
                    return Err(self.mismatch("a number", &operands[0]).into());
                }
                operands => {
                    let shape = operands[0].shape.clone();
                    (operands, shape)
                }
            },
        };
        Ok(Term::builtin(builtin, operands, result, span))
    }
}
