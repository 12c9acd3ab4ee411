//! Constants, whose data is read by their type.

use xtc_ir::Span;
use xtc_ir::typed::{Shape, Term, TermKind};

use super::declaration::Global;
use super::group::alternative;
use super::{Checked, Checker, Failure};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::Data;
use crate::dialects::syntax::Name;

fn filled(nodes: &[Data]) -> Vec<&Data> {
    nodes.iter().filter(|node| !node.is_empty).collect()
}

impl Checker {
    pub(super) fn constant(&mut self, declaration: &Name, data: &[Data]) -> Checked<()> {
        let (name, shape) = self.typed_name(declaration)?;
        let shape = self.recover(shape);
        self.declare_global(&name, Global::Constant(self.module.constants.len(), shape.clone()))?;
        let shape = shape.ok_or(Failure(None))?;
        self.comparable(&shape, name.span)?;
        let value = self.data(data, &shape, name.span)?;
        self.module.constants.push((name.name, value));
        Ok(())
    }

    /// The value that `nodes` spell, which are the children of what stands at `span`.
    fn data(&mut self, nodes: &[Data], shape: &Shape, span: Span) -> Checked {
        let nodes = filled(nodes);
        let wrong = |wanted: &str| {
            Problem::error(
                span,
                format!("expected {wanted} under this, for {}", self.quoted(shape)),
            )
        };
        let kind = match (shape, &nodes[..]) {
            (Shape::Unit, []) => return Ok(Term::unit(span)),
            (Shape::Unit, _) => return Err(wrong("`$Empty`").into()),
            (Shape::List(item) | Shape::Set(item), _) => TermKind::Collection(
                nodes.iter().map(|node| self.child(node, item)).collect::<Checked<_>>()?,
            ),
            (Shape::Tuple(parts), _) if parts.len() != nodes.len() => {
                return Err(wrong(&format!("{} nodes", parts.len())).into());
            }
            (Shape::Tuple(parts), _) => TermKind::Collection(
                nodes
                    .iter()
                    .zip(&parts[..])
                    .map(|(node, part)| self.child(node, part))
                    .collect::<Checked<_>>()?,
            ),
            (Shape::Map(pair), _) => TermKind::Collection(
                nodes.iter().map(|entry| self.map_entry(entry, pair)).collect::<Checked<_>>()?,
            ),
            _ if self.is_record(shape) => {
                let fields = nodes.iter().map(|node| {
                    let (index, field) = self.field(shape, &node.label.text, node.label.span)?;
                    Ok((index, self.child(node, &field)?, node.label.span))
                });
                let fields = fields.collect::<Checked<_>>()?;
                return self.record(fields, shape, span);
            }
            (_, [leaf]) if self.is_printable(shape) && filled(&leaf.children).is_empty() => {
                return self.literal(&leaf.label, shape);
            }
            _ if self.is_printable(shape) => {
                return Err(wrong("one value").hint("put text with spaces in quotes").into());
            }
            (_, [node]) => {
                let Name { text, span } = &node.label;
                let (index, payload) = self
                    .member_of(shape, text)
                    .ok_or_else(|| self.no_member(shape, "alternative", text, *span))?;
                return Ok(alternative(index, self.child(node, &payload)?, shape, *span));
            }
            _ => return Err(wrong("one alternative").into()),
        };
        Ok(kind.typed(shape.clone(), span))
    }

    fn child(&mut self, node: &Data, shape: &Shape) -> Checked {
        self.deeper(1, node.label.span, |checker| {
            checker.data(&node.children, shape, node.label.span)
        })
    }

    fn map_entry(&mut self, entry: &Data, pair: &[Shape; 2]) -> Checked {
        let (parts, span) = (filled(&entry.children), entry.label.span);
        let find =
            |label| parts.iter().find(|part| part.label.text == label).filter(|_| parts.len() == 2);
        let (key, value) = find("Key")
            .zip(find("Value"))
            .ok_or_else(|| Problem::error(span, "a map's entry holds `Key` and `Value`"))?;
        let terms = vec![self.child(key, &pair[0])?, self.child(value, &pair[1])?];
        Ok(TermKind::Collection(terms).typed(Shape::Tuple(pair[..].into()), span))
    }
}
