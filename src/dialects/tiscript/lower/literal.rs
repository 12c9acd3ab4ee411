//! Lowers arrays, objects and tuples.

use xtc_ir::Span;

use super::statement::note;
use super::{Js, Lowerer, js};
use crate::dialects::tiscript::ast::{Entry, Expression, ExpressionKind};

impl Lowerer<'_, '_> {
    /// A hexadecimal or octal number keeps its base.
    pub(super) fn integer(&self, value: f64, span: Span) -> Js {
        let written = &self.context.sources.get(span.file).text[span.range()];
        match written.as_bytes() {
            [b'0', b'x' | b'X', ..] => Js::Numeral(written.to_owned()),
            [b'0', _, ..] => Js::Numeral(format!("0o{}", &written[1..])),
            _ => Js::Number(value),
        }
    }

    /// Whether the literal at `span` has its entries on lines of their own, as its author wrote it.
    fn is_tall(&self, entries: &[Entry], span: Span) -> bool {
        let is_note = |entry: &Entry| matches!(entry, Entry::Note(_));
        entries.iter().any(is_note)
            || (!entries.is_empty()
                && self.context.sources.get(span.file).text[span.range()].contains('\n'))
    }

    pub(super) fn array(&mut self, entries: &[Entry], span: Span) -> Js {
        if self.is_tall(entries, span) {
            return Js::TallArray(self.parts(entries));
        }
        Js::Array(
            entries.iter().filter_map(Entry::value).map(|item| self.expression(item)).collect(),
        )
    }

    pub(super) fn tuple(&mut self, tag: Js, values: Js) -> Js {
        Js::New(Box::new(self.helper_name("Tuple")), vec![tag, values])
    }

    pub(super) fn object(
        &mut self,
        class: Option<&Expression>,
        entries: &[Entry],
        span: Span,
    ) -> Js {
        let prototype = class.map(|class| self.expression(class).member("prototype"));
        let object = if self.is_tall(entries, span) { Js::TallRecord } else { Js::Record }(
            self.parts(entries),
        );
        match prototype {
            Some(prototype) => {
                Js::name("Object").member("setPrototypeOf").call(vec![object, prototype])
            }
            None => object,
        }
    }

    pub(super) fn parts(&mut self, entries: &[Entry]) -> Vec<js::Part> {
        entries.iter().flat_map(|entry| self.entry(entry)).collect()
    }

    fn entry(&mut self, entry: &Entry) -> Vec<js::Part> {
        vec![match entry {
            Entry::Note(remark) => js::Part::Note(note(remark)),
            Entry::Item(item) => js::Part::Item(self.expression(item)),
            Entry::Pair(key, value) => {
                let (name, key) = (key.literal_text(), self.expression(key));
                match value.as_property() {
                    Some(property) => return self.accessors(key, property, value.span),
                    None => js::Part::Pair(key, self.named_value(name, value)),
                }
            }
            Entry::Accessor(access, key, function) => {
                match (self.expression(key), self.expression(function)) {
                    (key, Js::Callable(callable)) => {
                        js::Part::Method(access.modifier(), key, *callable)
                    }
                    (key, value) => js::Part::Pair(key, value),
                }
            }
        }]
    }

    /// A value that is given `name`, by which `__TRACE__` knows a function.
    pub(super) fn named_value(&mut self, name: Option<&str>, value: &Expression) -> Js {
        match (&value.node, name) {
            (ExpressionKind::Function(function), Some(name)) if value.as_property().is_none() => {
                self.function_value(function, name)
            }
            _ => self.expression(value),
        }
    }
}
