//! Infers types. JavaScript has one kind of number and no symbols, so only this tells them apart.

use super::binding::Source;
use super::{Analysis, BindingId, Kind};
use crate::dialects::tiscript::ast::{Expression, ExpressionKind};

/// Rounds of inference, after which a script whose types still change is taken to have none.
const ROUNDS: usize = 32;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Type {
    /// No value has been seen yet. Only inference itself meets this.
    #[default]
    Pending,
    Integer,
    Float,
    Boolean,
    String,
    Symbol,
    Length,
    Duration,
    Angle,
    Array,
    Tuple,
    Object,
    Function,
    Namespace,
    /// `stdout` or `stderr`.
    Stream,
    Unknown,
}

impl Type {
    /// The type of what may be either.
    fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::Pending, only) | (only, Self::Pending) => only,
            _ if self == other => self,
            _ => Self::Unknown,
        }
    }

    pub fn is_number(self) -> bool {
        matches!(self, Self::Integer | Self::Float | Self::Duration | Self::Angle)
    }

    pub fn is_text(self) -> bool {
        matches!(self, Self::String | Self::Symbol)
    }

    /// The type of `self operator right`.
    pub fn after(self, operator: &str, right: Self) -> Self {
        use Type::*;
        match (self, operator, right) {
            (_, "&&" | "||" | "??", _) => self.or(right),
            (_, "~/" | "~%" | "/~" | "%~", _)
            | (String | Symbol, "+", _)
            | (_, "+", String | Symbol) => String,
            (_, "&" | "|" | "^" | "<<<" | ">>>", _) => Integer,
            (Pending, _, _) | (_, _, Pending) => Pending,
            (Stream, "<<", _) => Stream,
            (_, "<<" | ">>", _) if self.is_number() || right.is_number() => Integer,
            (_, "<<" | ">>", _) => Unknown,
            (_, "+" | "-" | "*" | "/" | "%", _) => match (self, right) {
                (Duration, Duration) | (Angle, Angle) if operator == "/" => Float,
                (unit @ (Duration | Angle), _) | (_, unit @ (Duration | Angle)) => unit,
                (Float, _) | (_, Float) => Float,
                (Integer, Integer) => Integer,
                _ => Unknown,
            },
            _ => Boolean,
        }
    }
}

impl Analysis<'_> {
    /// Gives each variable the type that all its assignments have, if they have one.
    pub(super) fn infer_types(&mut self) {
        for _ in 0..ROUNDS {
            if self.widen_types() {
                continue;
            }
            let pending =
                self.bindings.iter_mut().filter(|binding| binding.inferred == Type::Pending);
            if pending.map(|binding| binding.inferred = Type::Unknown).count() == 0 {
                return;
            }
        }
        self.bindings.iter_mut().for_each(|binding| binding.inferred = Type::Unknown);
    }

    /// Runs one round, and tells whether it changed anything.
    fn widen_types(&mut self) -> bool {
        let mut has_changed = false;
        for id in (0..self.bindings.len()).map(BindingId) {
            let binding = &self[id];
            let declared = match binding.kind {
                Kind::Variable | Kind::Constant if !binding.sources.is_empty() => Type::Pending,
                Kind::Function | Kind::Method => Type::Function,
                Kind::Namespace => Type::Namespace,
                _ => Type::Unknown,
            };
            // A member may be assigned through any expression that gives its owner.
            let indirect =
                binding.owner.and(self.member_sources.get(binding.name)).into_iter().flatten();
            let sources =
                binding.sources.iter().chain(indirect).map(|source| self.source_type(*source));
            let widened = sources.fold(binding.inferred.or(declared), Type::or);
            has_changed |= widened != binding.inferred;
            self[id].inferred = widened;
        }
        has_changed
    }

    fn source_type(&self, source: Source<'_>) -> Type {
        match source {
            Source::Value(value) => self.type_of(value),
            Source::Element(collection) | Source::Position(collection) => {
                match (source, self.type_of(collection)) {
                    (_, Type::Pending) => Type::Pending,
                    (_, Type::String | Type::Integer)
                    | (Source::Position(_), Type::Array | Type::Tuple) => Type::Integer,
                    _ => Type::Unknown,
                }
            }
            Source::Unknown => Type::Unknown,
        }
    }

    pub fn type_of(&self, expression: &Expression) -> Type {
        use ExpressionKind::*;
        match &expression.node {
            Boolean(_) | Prefix("!" | "delete", _) => Type::Boolean,
            Integer(_) | Character(_) | Prefix("~", _) => Type::Integer,
            Float(_) => Type::Float,
            String(_) => Type::String,
            Symbol(_) | Prefix("typeof", _) => Type::Symbol,
            Length(_) => Type::Length,
            Milliseconds(_) => Type::Duration,
            Radians(_) => Type::Angle,
            Array(_) | Trace { .. } => Type::Array,
            Tuple(..) | Element(_) => Type::Tuple,
            Object { .. } => Type::Object,
            Function(_) | Event(_) | ThisFunction => Type::Function,
            Name(_) | Member { is_optional: false, .. } => self.path_type(expression),
            Index { object, index, .. } => match self.type_of(object) {
                Type::String if index.literal_text().is_none() => Type::Integer,
                Type::Pending => Type::Pending,
                _ => Type::Unknown,
            },
            Slice { object, .. } => self.same_if(object, &[Type::String, Type::Array]),
            Call(callee, arguments) if !callee.is_optional_chain() => {
                self.result_type(callee, arguments)
            }
            New(class, _) => match self.global(class) {
                Some("Array") => Type::Array,
                Some("String") => Type::String,
                Some("Tuple") => Type::Tuple,
                Some("Object") => Type::Object,
                _ => self.class(class).map_or(Type::Unknown, |_| Type::Object),
            },
            Prefix("-" | "+" | "++" | "--", operand) | Postfix(operand, _) => {
                self.same_if(operand, &[Type::Integer, Type::Float, Type::Duration, Type::Angle])
            }
            Binary(left, operator, right) => {
                self.type_of(left).after(operator, self.type_of(right))
            }
            Assign(_, "=", value) => self.type_of(value),
            Assign(place, operator, value) => {
                self.type_of(place).after(operator.trim_end_matches('='), self.type_of(value))
            }
            Conditional(operands) => self.type_of(&operands[1]).or(self.type_of(&operands[2])),
            List(values) => values.last().map_or(Type::Unknown, |last| self.type_of(last)),
            _ => Type::Unknown,
        }
    }

    /// The type of `operand`, if it is one of `kept`.
    fn same_if(&self, operand: &Expression, kept: &[Type]) -> Type {
        let found = self.type_of(operand);
        if found == Type::Pending || kept.contains(&found) { found } else { Type::Unknown }
    }

    fn path_type(&self, path: &Expression) -> Type {
        match (self.target(path), &path.node) {
            (Some(id), _) => self[id].inferred,
            (_, ExpressionKind::Name(name)) if matches!(&**name, "stdout" | "stderr") => {
                Type::Stream
            }
            (_, ExpressionKind::Member { object, name, .. }) => {
                match (self.global(object), &**name) {
                    (Some("Integer"), "MIN" | "MAX") => Type::Integer,
                    (Some("Math" | "Float"), _) if name.starts_with(char::is_uppercase) => {
                        Type::Float
                    }
                    (_, "length") if !self.defines_member(name) => Type::Integer,
                    (_, "length") => match self.type_of(object) {
                        Type::String | Type::Array | Type::Tuple => Type::Integer,
                        Type::Pending => Type::Pending,
                        _ => Type::Unknown,
                    },
                    _ => Type::Unknown,
                }
            }
            _ => Type::Unknown,
        }
    }

    /// Whether some object of the script's own may have a member called `name`.
    fn defines_member(&self, name: &str) -> bool {
        self.defined_members.contains(name) || self.member_sources.contains_key(name)
    }

    /// The type of what the library gives for a call of `callee`.
    fn result_type(&self, callee: &Expression, arguments: &[Expression]) -> Type {
        let ExpressionKind::Member { object, name, .. } = &callee.node else {
            return if self.global(callee) == Some("symbol") {
                Type::Symbol
            } else {
                Type::Unknown
            };
        };
        let or_default = |usual: Type| {
            arguments.first().map_or(usual, |default| usual.or(self.type_of(default)))
        };
        match (self.global(object), &**name) {
            (Some("String"), "$" | "printf" | "fromCharCode") | (Some("JSON"), "stringify") => {
                Type::String
            }
            (Some("Object"), "keys") => Type::Array,
            (Some("Integer"), "min" | "max") => Type::Integer,
            (Some("Float"), "min" | "max") => Type::Float,
            (Some("Math"), "abs") => arguments
                .first()
                .map_or(Type::Unknown, |value| self.same_if(value, &[Type::Integer, Type::Float])),
            (Some("Math"), "floor" | "ceil" | "round" | "min" | "max") => Type::Unknown,
            (Some("Math"), _) => Type::Float,
            (_, name) if self.extensions.contains(name) => Type::Unknown,
            (_, "toInteger") => or_default(Type::Integer),
            (_, "toFloat") => or_default(Type::Float),
            (_, "toString" | "toHtmlString" | "htmlEscape" | "toUpperCase" | "toLowerCase") => {
                Type::String
            }
            (_, name) => match (self.type_of(object), name) {
                (Type::Pending, _) => Type::Pending,
                (
                    Type::String,
                    "trim" | "substring" | "slice" | "splice" | "replace" | "concat" | "charAt",
                )
                | (Type::Array, "join") => Type::String,
                (Type::String, "indexOf" | "lastIndexOf" | "charCodeAt") => Type::Integer,
                (Type::String, "split")
                | (Type::Array, "slice" | "concat" | "map" | "filter" | "sort" | "reverse") => {
                    Type::Array
                }
                (same @ (Type::Array | Type::Object), "clone" | "extend") => same,
                (number @ (Type::Integer | Type::Float), "limit") => number,
                _ => Type::Unknown,
            },
        }
    }

    /// Whether `expression` is a variable that may not have been given a value of its type yet.
    pub fn may_be_unset(&self, expression: &Expression) -> bool {
        self.target(expression).is_some_and(|id| self[id].starts_unset)
    }

    /// Whether `expression` is `x[i]`, or a variable that is assigned such an element.
    pub fn may_be_element(&self, expression: &Expression) -> bool {
        let is_element = |value: &Expression| matches!(value.node, ExpressionKind::Index { .. });
        let holds_element =
            |source: &Source<'_>| matches!(source, Source::Value(value) if is_element(value));
        is_element(expression)
            || self.target(expression).is_some_and(|id| self[id].sources.iter().any(holds_element))
    }
}
