//! The IR's expressions in Rust.

use xtc_ir::{Expression, ExpressionKind, Literal, Logical, Operation, Span, Truth, Type};

use super::operand::Form;
use super::place::{Detail, is_null_on_a_struct};
use super::syntax::{Brackets, Code, code};
use super::{Generator, lexical};

/// What the runtime's function for `operation` returns, unless that takes converting.
fn result_form(operation: Operation, ty: Type) -> Option<Form> {
    use Operation::*;
    match operation {
        Library(_) | JsMember | JsRequire | JsAdd | JsSubtract | JsMultiply | JsDivide
        | JsRemainder | JsNegate | PhpMember | PhpOptionalMember | PhpIndex | PhpRequire
        | PhpAdd | PhpSubtract | PhpMultiply | PhpDivide | PhpNegate | JavaAbsentKey
        | JavaFilled | JavaForHost | JavaDecimal | JavaAbs | JavaChoose => Some(Form::Value),
        _ => (ty == Type::BOOL).then_some(Form::Bool),
    }
}

/// Whether Clippy could take `number` for a rough copy of a constant such as π.
fn resembles_a_constant(number: f64) -> bool {
    (0.3..6.3).contains(&number.abs()) && number.abs().to_string().len() >= "3.14".len()
}

impl Generator<'_> {
    /// The code for `expression`, in any form but a place.
    pub fn expression(&mut self, expression: &Expression) -> (Code, Form) {
        if self.is_place(expression) {
            return (self.converted(expression, Detail::Value), Form::Value);
        }
        if self.is_derive && is_null_on_a_struct(expression) {
            return self.literal(&Literal::Null);
        }
        if self.is_node(expression) {
            return (self.node(expression), Form::Node);
        }
        let span = expression.span;
        let value = match &expression.kind {
            ExpressionKind::Literal(literal) => return self.literal(literal),
            ExpressionKind::Variable(variable) => return self.variable(*variable),
            ExpressionKind::Apply(Operation::Not, _) => {
                return (self.condition(expression), Form::Bool);
            }
            ExpressionKind::Apply(operation, operands) => {
                return self.operation(*operation, operands, expression.ty, span);
            }
            ExpressionKind::Logical(..) if expression.ty.is(Type::BOOL) => {
                return (self.condition(expression), Form::Bool);
            }
            ExpressionKind::Logical(logical, truth, operands) => {
                self.logical(*logical, *truth, operands)
            }
            ExpressionKind::Conditional(operands) => return self.conditional(operands),
            ExpressionKind::List(items) => {
                Code::call(self.runtime("support", "list"), [self.array(items)])
            }
            ExpressionKind::Record(members) => {
                let member = |(name, value): &_| {
                    Brackets::Round.around([self.value(name), self.value(value)])
                };
                let members = Brackets::Square.around(members.iter().map(member));
                Code::call(self.runtime("support", "record"), [members])
            }
            ExpressionKind::Concat(parts) => {
                Code::call(self.runtime("support", "join"), [self.slice(parts)])
            }
            ExpressionKind::OrNull(operand) => {
                self.needs.allowed_lints.insert("clippy::needless_question_mark");
                let attempt = code!["|| ", Code::call("Ok", [self.value(operand)])];
                Code::call(self.runtime("support", "or_null"), [attempt])
            }
            ExpressionKind::HostValue(name) => {
                let read = self.host().method("read", [lexical::string(&name.dotted()).into()]);
                self.or_fail(read, span)
            }
            ExpressionKind::HostCall(callee, arguments) => match callee.registered_name() {
                Some(name) => {
                    let call = self
                        .host()
                        .method("call", [lexical::string(&name).into(), self.slice(arguments)]);
                    self.or_fail(call, span)
                }
                None => self.unsupported(span),
            },
            ExpressionKind::HostCode(_)
            | ExpressionKind::HostVariable(_)
            | ExpressionKind::Function(_)
            | ExpressionKind::Invoke(_) => self.unsupported(span),
        };
        (value, Form::Value)
    }

    /// For what `Program::requirements` should have kept from this back end.
    pub fn unsupported(&self, span: Span) -> Code {
        let message = format!("{}: Rust cannot run this", (self.settings.locate)(span));
        Code::call("compile_error!", [lexical::string(&message).into()])
    }

    fn literal(&mut self, literal: &Literal) -> (Code, Form) {
        match literal {
            Literal::Missing => (self.runtime("Value", "Missing"), Form::Value),
            Literal::Null => (self.runtime("Value", "Null"), Form::Value),
            Literal::Bool(truth) => (truth.to_string().into(), Form::Bool),
            Literal::Int(number) => (number.to_string().into(), Form::Int),
            Literal::Float(number) => {
                if resembles_a_constant(*number) {
                    self.needs.allowed_lints.insert("clippy::approx_constant");
                }
                (
                    Code::call(self.runtime("Value", "Float"), [lexical::float(*number).into()]),
                    Form::Value,
                )
            }
            Literal::String(text) => (lexical::string(text).into(), Form::Str),
        }
    }

    fn array(&mut self, items: &[Expression]) -> Code {
        Brackets::Square.around(items.iter().map(|item| self.value(item)))
    }

    /// `items` as a `&[Value]`.
    fn slice(&mut self, items: &[Expression]) -> Code {
        let items: Vec<_> = items.iter().map(|item| self.expression(item)).collect();
        self.slice_of(items)
    }

    fn slice_of(&mut self, items: Vec<(Code, Form)>) -> Code {
        match <[_; 1]>::try_from(items) {
            Ok([(variable, form @ (Form::Held | Form::Reference))]) => {
                Code::call("::core::slice::from_ref", [self.borrowed(variable, form)])
            }
            Ok([(item, form)]) => code!["&", Brackets::Square.around([self.boxed(item, form)])],
            Err(items) => {
                code![
                    "&",
                    Brackets::Square
                        .around(items.into_iter().map(|(item, form)| self.boxed(item, form)))
                ]
            }
        }
    }

    /// A call of the runtime's function for `operation`, of whatever type that returns.
    pub fn applied(&mut self, operation: Operation, operands: &[Expression], span: Span) -> Code {
        let (module, function) = operation.path();
        if let Operation::JsMember | Operation::PhpMember | Operation::PhpOptionalMember = operation
            && let [value, key] = operands
            && let Some(name) = key.as_str()
        {
            return Code::call(
                self.runtime(module, "field"),
                [self.reference(value), lexical::string(name).into()],
            );
        }
        let detail = Detail::needed_by(operation, operands);
        let operands: Vec<_> =
            operands.iter().map(|operand| self.operand(operand, detail)).collect();
        let arguments = match operation {
            Operation::Library(_) => vec![self.slice_of(operands)],
            _ => operands.into_iter().map(|(operand, form)| self.borrowed(operand, form)).collect(),
        };
        let call = Code::call(self.runtime(module, function), arguments);
        if operation.can_fail() { self.or_fail(call, span) } else { call }
    }

    pub fn operation(
        &mut self,
        operation: Operation,
        operands: &[Expression],
        ty: Type,
        span: Span,
    ) -> (Code, Form) {
        let call = self.applied(operation, operands, span);
        if let Some(same) = self.same_place(operation, operands) {
            return (code!["(", Code::chain("||", vec![same, call]), ")"], Form::Bool);
        }
        match result_form(operation, ty) {
            Some(form) => (call, form),
            None => (Code::call(self.runtime("support", "value"), [call]), Form::Value),
        }
    }

    /// A boolean expression as a `bool`.
    pub fn condition(&mut self, expression: &Expression) -> Code {
        self.test(expression, true)
    }

    /// Whether a boolean expression is `wanted`. Negation goes inwards, so none is ever doubled.
    pub fn test(&mut self, expression: &Expression, wanted: bool) -> Code {
        if let Some([operand]) = expression.operands_of(Operation::Not) {
            return self.test(operand, !wanted);
        }
        if let ExpressionKind::Logical(logical, _, operands) = &expression.kind {
            let operator = if (*logical == Logical::And) == wanted { "&&" } else { "||" };
            let operands = operands
                .iter()
                .flat_map(|operand| self.test(operand, wanted).operands_of(operator));
            return Code::chain(operator, operands.collect());
        }
        let truth = match self.expression(expression) {
            // Clippy objects to `a && true`, so a constant is tested as any value is.
            (code, Form::Bool) if expression.as_literal().is_none() => code,
            (code, form) => {
                Code::call(self.runtime("support", "holds"), [self.borrowed(code, form)])
            }
        };
        if wanted { truth } else { code!["!", truth] }
    }

    fn logical(
        &mut self,
        logical: Logical,
        truth: Truth,
        [first, second]: &[Expression; 2],
    ) -> Code {
        // `user && user.name` gives `user` only if it is false, and then it has no members.
        let detail = if logical == Logical::And { Detail::Outline } else { Detail::Value };
        let (first, form) = self.operand(first, detail);
        let (first, second) = (self.boxed(first, form), self.value(second));
        let (module, function) = truth.operation().path();
        let negation = if logical == Logical::And { "!" } else { "" };
        let settled =
            code!["first if ", negation, self.runtime(module, function), "(&first) => first"];
        code!["match ", first, " ", Brackets::Arms.around([settled, code!["_ => ", second]])]
    }

    fn conditional(&mut self, operands: &[Expression; 3]) -> (Code, Form) {
        let mut branches = Vec::new();
        let mut operands = operands;
        let otherwise = loop {
            let [condition, yes, no] = operands;
            branches.push((self.condition(condition), self.expression(yes)));
            match &no.kind {
                ExpressionKind::Conditional(inner) => operands = inner,
                _ => break self.expression(no),
            }
        };
        let (conditions, mut results): (Vec<_>, Vec<_>) = branches.into_iter().unzip();
        results.push(otherwise);
        let is_text = results.iter().all(|(_, form)| *form == Form::Str);
        let results: Vec<_> = results
            .into_iter()
            .map(|(code, form)| if is_text { code } else { self.boxed(code, form) })
            .collect();
        self.allow_same_branches(&results);

        let mut parts = Vec::new();
        let mut blocks = results.into_iter().map(|result| Brackets::Block.around([result]));
        for (condition, block) in conditions.into_iter().zip(blocks.by_ref()) {
            parts.extend(["if ".into(), condition, " ".into(), block, " else ".into()]);
        }
        parts.extend(blocks);
        (Code::sequence(parts), if is_text { Form::Str } else { Form::Value })
    }

    /// A template may well say the same in two branches.
    pub fn allow_same_branches<T: PartialEq>(&mut self, branches: &[T]) {
        if branches.windows(2).any(|pair| pair[0] == pair[1]) {
            self.needs.allowed_lints.insert("clippy::if_same_then_else");
        }
    }
}
