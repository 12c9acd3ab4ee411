//! Lowers multiple values.
//!
//! `return (a, b)` returns `b` and leaves both aside, where `var (x, y) = f()` picks them up. So a
//! caller that wants one value, the host included, needs to know nothing.

use super::function::{arrow, suspends};
use super::{Js, Lowerer, Usage};
use crate::dialects::tiscript::ast::{Expression, ExpressionKind};

impl Lowerer<'_, '_> {
    pub(super) fn list(&mut self, values: &[Expression], usage: Usage) -> Js {
        if usage == Usage::Multiple {
            let values = self.expressions(values);
            return self.helper("tisMultiple", values);
        }
        Js::Sequence(values.iter().map(|value| self.used(value, usage)).collect())
    }

    /// `value`, in the shape that `pattern` takes apart.
    pub(super) fn value_for(&mut self, pattern: &Expression, value: &Expression) -> Js {
        let ExpressionKind::List(targets) = &pattern.node else {
            return self.named_value(pattern.last_name(), value);
        };
        if let ExpressionKind::List(values) = &value.node {
            return Js::Array(self.expressions(values));
        }
        let (count, result) = (Js::Number(targets.len() as f64), self.used(value, Usage::Multiple));
        if suspends(value) {
            self.helper("tisTakeValues", [count, result])
        } else {
            self.helper("tisValues", [count, arrow(Vec::new(), result)])
        }
    }

    pub(super) fn assign(&mut self, target: &Expression, value: &Expression, usage: Usage) -> Js {
        if let Some(property) = value.as_property()
            && let Js::Member { object, key, .. } = self.access(target)
        {
            let halves =
                self.descriptor(target.member_name().unwrap_or_default(), property, value.span);
            return self.helper("tisAddMember", [*object, *key, halves]);
        }
        if let Some(store) = self.store_past_handler(target, value) {
            return store;
        }
        let assignment = self.place(target).binary("=", self.value_for(target, value));
        match &target.node {
            ExpressionKind::List(_) if usage != Usage::Discarded => {
                assignment.member("pop").call(Vec::new())
            }
            _ => assignment,
        }
    }

    /// `call`, after which nothing is left aside unless all its values are wanted. Otherwise a
    /// function that goes on to return the last of them would seem to return them all.
    pub(super) fn settled(&mut self, call: Js, callee: &Expression, usage: Usage) -> Js {
        let may_leave_values = match usage {
            Usage::Multiple => false,
            Usage::Single => {
                self.analysis.may_leave_values(callee) || self.analysis.may_hold_giver(callee)
            }
            Usage::Discarded => self.analysis.may_leave_values(callee),
        };
        if may_leave_values && !self.outer_frames.is_empty() {
            self.helper("tisSingle", [call])
        } else {
            call
        }
    }
}
