//! Chooses between JavaScript's own library and a helper, for the members that differ.
//!
//! Each helper calls the receiver's own member if the receiver is not of the type it is for. So no
//! prototype is touched, and the script's and the host's objects keep their methods.

use super::{Js, Lowerer, Usage};
use crate::dialects::tiscript::analysis::Type;
use crate::dialects::tiscript::ast::{Expression, ExpressionKind};

const TEXT: &[Type] = &[Type::String, Type::Symbol];
const ARRAY: &[Type] = &[Type::Array];
const SEQUENCE: &[Type] = &[Type::String, Type::Symbol, Type::Array];
const SCALAR: &[Type] = &[
    Type::String,
    Type::Symbol,
    Type::Length,
    Type::Integer,
    Type::Float,
    Type::Duration,
    Type::Angle,
];
const CONTAINER: &[Type] = &[Type::Array, Type::Tuple, Type::Object, Type::Namespace];

/// Each method, its helper, and the known types of receiver that need the helper.
const METHODS: &[(&str, &str, &[Type])] = &[
    ("apply", "tisApply", &[Type::Function]),
    ("charCodeAt", "tisCharCodeAt", TEXT),
    ("clone", "tisClone", CONTAINER),
    ("exec", "tisExec", &[]),
    ("extend", "tisExtend", CONTAINER),
    ("find", "tisFind", ARRAY),
    ("htmlEscape", "tisHtmlEscape", SCALAR),
    ("htmlUnescape", "tisHtmlUnescape", TEXT),
    ("indexOf", "tisIndexOf", ARRAY),
    ("join", "tisJoin", ARRAY),
    ("lastIndexOf", "tisLastIndexOf", ARRAY),
    ("limit", "tisLimit", SCALAR),
    ("map", "tisMap", ARRAY),
    ("push", "tisPush", ARRAY),
    ("remove", "tisRemove", ARRAY),
    ("removeByValue", "tisRemoveByValue", ARRAY),
    ("replace", "tisReplace", TEXT),
    ("slice", "tisSlice", SEQUENCE),
    ("sort", "tisSort", ARRAY),
    ("splice", "tisSplice", TEXT),
    ("substr", "tisSubstr", TEXT),
    ("substring", "tisSubstring", TEXT),
    ("test", "tisTest", &[]),
    ("toFloat", "tisToFloat", SCALAR),
    ("toHtmlString", "tisToHtmlString", SCALAR),
    ("toInteger", "tisToInteger", SCALAR),
    ("toNumber", "tisToNumber", SCALAR),
    ("toString", "tisToString", &[Type::Array, Type::Float]),
    ("trim", "tisTrim", TEXT),
    ("unshift", "tisUnshift", ARRAY),
    ("urlEscape", "tisUrlEscape", TEXT),
    ("urlUnescape", "tisUrlUnescape", TEXT),
];

/// The methods that JavaScript's own classes have too. The script may replace those.
const NATIVE: &str = "apply charCodeAt exec find indexOf join lastIndexOf map push replace slice sort splice substr \
    substring test toString trim unshift";

/// Whether JavaScript's method of the same name does the same in this call.
fn is_same_natively(
    receiver: &Expression,
    name: &str,
    arguments: &[Expression],
    usage: Usage,
) -> bool {
    use ExpressionKind::{Integer, Regex, Spread};
    let arguments: Vec<_> = arguments.iter().map(|argument| &argument.node).collect();
    match (name, &arguments[..]) {
        ("push" | "unshift" | "splice", _) => usage == Usage::Discarded,
        ("find", _) => usage != Usage::Multiple,
        _ if arguments.iter().any(|argument| matches!(argument, Spread(_))) => false,
        ("test" | "exec", _) => {
            matches!(&receiver.node, Regex { flags, .. } if !flags.contains('g'))
        }
        ("slice" | "substring", [Integer(start), Integer(end)]) => start <= end,
        ("apply", [] | [_] | [_, _])
        | ("indexOf" | "lastIndexOf" | "slice" | "sort" | "toString", [_])
        | ("remove" | "slice" | "trim", [])
        | ("replace", [Regex { .. }, _])
        | ("slice", [_, Integer(_)])
        | ("substring", [Integer(_)]) => true,
        _ => false,
    }
}

impl Lowerer<'_, '_> {
    /// The call of a helper that stands for `callee(arguments)`, if one is needed.
    pub(super) fn library_call(
        &mut self,
        callee: &Expression,
        arguments: &[Expression],
        usage: Usage,
    ) -> Option<Js> {
        let ExpressionKind::Member { object, name, is_optional } = &callee.node else {
            return (self.analysis.global(callee) == Some("symbol"))
                .then(|| Js::name("String").call(self.expressions(arguments)));
        };
        let function = match (self.analysis.global(object), &**name) {
            (Some("Math"), "round") => Some("tisRound"),
            (Some("JSON"), "stringify") if arguments.len() > 2 => Some("tisStringify"),
            _ => None,
        };
        if let Some(helper) = function {
            let arguments = self.expressions(arguments);
            return Some(self.helper(helper, arguments));
        }
        let (_, helper, receivers) = METHODS.iter().find(|(method, ..)| method == name)?;
        let is_replaced = self.analysis.extensions.contains(&**name)
            && NATIVE.split(' ').any(|native| native == name);
        if is_replaced
            || !self.may_be_one_of(object, receivers)
            || is_same_natively(object, name, arguments, usage)
        {
            return None;
        }
        let is_float_text = matches!(*helper, "tisToString" | "tisToHtmlString" | "tisHtmlEscape")
            && self.analysis.type_of(object) == Type::Float;
        Some(self.helper_on(
            object,
            *is_optional,
            if is_float_text { "tisFloatText" } else { helper },
            arguments,
            |lowerer| lowerer.expressions(arguments),
        ))
    }

    /// The helper that reads `object.name`, if one is needed.
    pub(super) fn property_helper(&self, object: &Expression, name: &str) -> Option<&'static str> {
        match name {
            _ if self.analysis.extensions.contains(name) => None,
            "first" if self.may_be_one_of(object, ARRAY) => Some("tisFirst"),
            "last" if self.may_be_one_of(object, ARRAY) => Some("tisLast"),
            "className" if !matches!(object.node, ExpressionKind::Super) => Some("tisClassName"),
            "length" if self.analysis.type_of(object) == Type::Object => Some("tisLength"),
            _ => None,
        }
    }

    /// Whether `receiver` is of one of `types`, or could be of any.
    pub(super) fn may_be_one_of(&self, receiver: &Expression, types: &[Type]) -> bool {
        let is_never_built_in = match receiver.node {
            ExpressionKind::Super => true,
            // In the body of a class with no base, `this` is an instance of the script's own.
            ExpressionKind::This(0) => {
                self.frame.is_method
                    && types != CONTAINER
                    && self.open_classes.last().is_some_and(|class| !self.has_base(*class))
            }
            _ => self.analysis.class(receiver).is_some(),
        };
        let known = self.analysis.type_of(receiver);
        !is_never_built_in && (known == Type::Unknown || types.contains(&known))
    }
}
