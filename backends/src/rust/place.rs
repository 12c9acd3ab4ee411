//! In a derive: the expressions that keep the Rust type of the data they lead to.
//!
//! `xtc_runtime::typed` explains how one piece of code serves every type.

use std::borrow::Cow;

use xtc_ir::{Expression, ExpressionKind, Operation, Span, Type, VariableId};

use super::function::Needs;
use super::operand::Form;
use super::syntax::{Brackets, Code, Statement, code};
use super::{Generator, lexical};

/// The library's functions that look at no item or member of their argument.
const OUTLINE_FUNCTIONS: &[&str] =
    &["array_keys", "count", "gettype", "is_array", "is_null", "is_object", "sizeof"];

/// How much of a value an operation looks at. The less it is, the more types can give it.
#[derive(Clone, Copy)]
pub enum Detail {
    /// Its kind, its truth and a list's length.
    Outline,
    /// What printing shows.
    Printed,
    /// Its members' names.
    Keys,
    Value,
}

impl Detail {
    pub fn needed_by(operation: Operation, operands: &[Expression]) -> Self {
        use Operation::*;
        let beside = |ty| operands.iter().any(|operand| operand.ty.is(ty));
        match operation {
            JsTruthy | PhpTruthy => Self::Outline,
            JsEqual | JsIdentical | PhpEqual | PhpIdentical if beside(Type::NOTHING) => {
                Self::Outline
            }
            JsIdentical | PhpIdentical if beside(Type::BOOL) => Self::Outline,
            JsText | JsHtml | PhpText | PhpHtml | EscapeHtml => Self::Printed,
            JsKeys => Self::Keys,
            Library(function) if OUTLINE_FUNCTIONS.contains(&function.name) => Self::Outline,
            _ => Self::Value,
        }
    }

    fn method(self) -> &'static str {
        match self {
            Self::Outline => "outline",
            Self::Printed => "printed",
            Self::Keys => "keys",
            Self::Value => "value",
        }
    }
}

/// One move from a place to another.
enum Step<'e> {
    /// The variant of the runtime's `Access`, and the key.
    Member(Cow<'static, str>, &'e Expression),
    Items,
    /// The message for a missing value.
    Require(&'e Expression),
}

/// The operand that `expression` starts from and the step it takes, if it can keep a type.
fn step(expression: &Expression) -> Option<(&Expression, Step<'_>)> {
    let ExpressionKind::Apply(operation, operands) = &expression.kind else { return None };
    let (from, rest) = operands.split_first()?;
    let step = match (operation, rest) {
        (Operation::JsMember, [key]) => Step::Member("JsMember".into(), key),
        (Operation::PhpMember | Operation::PhpOptionalMember, [key]) => {
            Step::Member("PhpMember".into(), key)
        }
        (Operation::PhpIndex, [key]) => Step::Member("PhpIndex".into(), key),
        (Operation::JsItems, []) => Step::Items,
        (Operation::JsRequire, [message]) => Step::Require(message),
        (Operation::PhpRequire, [key, message]) => {
            Step::Member(format!("PhpRequire({})", lexical::string(message.as_str()?)).into(), key)
        }
        _ => return None,
    };
    Some((from, step))
}

/// Whether `expression` is the data itself, checked or not.
fn is_data(expression: &Expression) -> bool {
    match step(expression) {
        Some((from, Step::Require(_))) => is_data(from),
        _ => matches!(expression.kind, ExpressionKind::Variable(VariableId::DATA)),
    }
}

/// Whether `expression` is null on any struct, which has each field that is read and none with a
/// dot in its name.
pub fn is_null_on_a_struct(expression: &Expression) -> bool {
    let ExpressionKind::Apply(operation, operands) = &expression.kind else { return false };
    match (operation, &operands[..]) {
        (Operation::JavaAbsentKey, [record, _]) => is_data(record),
        (Operation::PhpOptionalMember, [record, key]) => {
            key.as_str().is_some_and(|name| name.contains('.')) && is_data(record)
        }
        _ => false,
    }
}

/// The name that `key` spells and how to write it, if a field can have it.
fn field_name(key: &Expression) -> Option<(&str, String)> {
    let name = key.as_str()?;
    Some((name, lexical::field(name)?))
}

impl Generator<'_> {
    pub fn is_place(&self, mut expression: &Expression) -> bool {
        if !self.is_derive || is_null_on_a_struct(expression) {
            return false;
        }
        while let Some((from, _)) = step(expression) {
            expression = from;
        }
        matches!(&expression.kind, ExpressionKind::Variable(variable) if self.variables[variable].1 == Form::Place)
    }

    /// The code for `expression`, of which no more than `detail` will be looked at.
    pub fn operand(&mut self, expression: &Expression, detail: Detail) -> (Code, Form) {
        if self.is_place(expression) {
            (self.converted(expression, detail), Form::Value)
        } else {
            self.expression(expression)
        }
    }

    pub fn converted(&mut self, place: &Expression, detail: Detail) -> Code {
        let code = self.place(place);
        self.ask(code, detail.method(), Vec::new(), place.span)
    }

    /// The slots that a loop runs over, if `collection` is a place.
    pub fn typed_entries(&mut self, collection: &Expression, with_keys: bool) -> Option<Code> {
        let collection = match collection.operands_of(Operation::PhpValues) {
            Some([whole]) if !with_keys => whole,
            _ => collection,
        };
        let place = self.is_place(collection).then(|| self.place(collection))?;
        Some(self.ask(
            place,
            if with_keys { "entries" } else { "members" },
            Vec::new(),
            collection.span,
        ))
    }

    /// The test for one place on both sides of JavaScript's `==` or `===`.
    pub fn same_place(&mut self, operation: Operation, operands: &[Expression]) -> Option<Code> {
        let (Operation::JsEqual | Operation::JsIdentical, [left, right]) = (operation, operands)
        else {
            return None;
        };
        (self.is_place(left) && self.is_place(right))
            .then(|| self.place(left).method("is", [code!["&", self.place(right)]]))
    }

    /// The code for an expression that [`is_place`](Self::is_place).
    pub fn place(&mut self, expression: &Expression) -> Code {
        let span = expression.span;
        let Some((from, step)) = step(expression) else {
            return match expression.kind {
                ExpressionKind::Variable(variable) => self.variable(variable).0,
                _ => self.unsupported(span),
            };
        };
        let place = self.place(from);
        let slot = match step {
            Step::Member(access, key) => {
                let access = self.runtime("typed", &format!("Access::{access}"));
                match field_name(key) {
                    Some((name, field)) => {
                        self.fields.extend(is_data(from).then(|| (name.to_owned(), key.span)));
                        self.field(place, access, name, field, span)
                    }
                    None => {
                        let arguments = vec![access, self.reference(key)];
                        self.ask(place, "index", arguments, span)
                    }
                }
            }
            Step::Items => self.ask(place, "js_items", Vec::new(), span),
            Step::Require(message) => {
                let checked = place.method("js_require", [self.reference(message)]);
                return self.or_fail(checked, span);
            }
        };
        // As a macro's argument, a long path would run into rustc's recursion limit.
        code![
            "(",
            Brackets::Block.around([code!["let slot = ", slot, "; typed::inspect!(slot)"]]),
            ")"
        ]
    }

    fn field(&mut self, place: Code, access: Code, name: &str, field: String, span: Span) -> Code {
        let arguments = [
            access,
            lexical::string(name).into(),
            format!("::core::marker::PhantomData::<({}, Names)>", self.line(span)).into(),
            format!("|it| &it.{field}").into(),
        ];
        self.needs.field_names.insert(field);
        self.or_fail(place.method("field", arguments), span)
    }

    /// Calls a method of a place, which takes the line as its type parameter.
    fn ask(&mut self, place: Code, method: &str, arguments: Vec<Code>, span: Span) -> Code {
        let method = format!("{method}::<{}>", self.line(span));
        self.or_fail(place.method(&method, arguments), span)
    }

    /// A type named like `page_crox_line_3`. rustc knows nothing of the template, but it does
    /// show types in its messages.
    fn line(&mut self, span: Span) -> String {
        let name = lexical::snake_case(&(self.settings.locate)(span).replace(':', " line "));
        self.needs.lines.insert(name.clone());
        name
    }

    /// What a method declares before its body.
    pub fn method_opening(&mut self, needs: &Needs) -> Vec<Statement> {
        let slot = Code::call(self.runtime("typed", "Slot::new"), ["self".into()]);
        let mut opening = self.import_statements();
        let fields = needs.field_names.iter().map(|field| format!("{field}: ()").into());
        let mut lines = vec![
            "use ::core::result::Result::Ok;".into(),
            code!["struct Names ", Brackets::Arms.around(fields)],
        ];
        lines.extend(needs.lines.iter().map(|line| format!("enum {line} {{}}").into()));
        lines.push(code![
            format!("let {} = typed::inspect!(", self.settings.data_name),
            slot,
            ");"
        ]);
        opening.extend(lines.into_iter().map(Statement::Line));
        opening
    }
}
