//! Lowers keys, functions and engines to the IR's expressions.

use xtc_ir::{
    Callee, Expression, ExpressionKind, HostName, Literal, Logical, Operation, Span, Truth,
    VariableId,
};

use super::ast::Argument;
use super::document::{Source, Step, Value};
use super::function::{DEFAULT_TIME_PATTERN, Function, time_pattern};
use super::lower::Lowering;
use crate::system;

/// `first ?? second`
fn or_else(first: Expression, second: Expression) -> Expression {
    let span = first.span;
    ExpressionKind::Logical(Logical::Or, Truth::Presence, Box::new([first, second])).at(span)
}

/// A map's member. Anything else has none, as in PHP.
fn member(map: Expression, name: &str) -> Expression {
    let span = map.span;
    Expression::apply(Operation::PhpOptionalMember, [map, Expression::string(name, span)], span)
}

fn host_call(name: &str, arguments: impl Into<Vec<Expression>>, span: Span) -> Expression {
    let callee = Callee::Function(HostName { path: vec![name.to_owned()], member: None });
    ExpressionKind::HostCall(Box::new(callee), arguments.into()).at(span)
}

/// An argument, with a bare word taken as text.
fn constant(argument: &Argument, span: Span) -> Expression {
    match argument {
        Argument::String(text) | Argument::Word(text) => Expression::string(text, span),
        Argument::Boolean(truth) => Literal::Bool(*truth).at(span),
        Argument::Integer(whole) => Literal::Int(*whole).at(span),
        Argument::Fraction(fraction) => Literal::Float(*fraction).at(span),
        Argument::Decimal(digits) => {
            Expression::string(digits, span).through(Operation::JavaDecimal)
        }
    }
}

/// The operation that gives joined words the case that `argument` names.
fn letter_case(argument: Option<&Argument>) -> Option<Operation> {
    match argument {
        Some(Argument::String(name) | Argument::Word(name))
            if name.eq_ignore_ascii_case("keep") =>
        {
            None
        }
        Some(Argument::String(name) | Argument::Word(name))
            if name.eq_ignore_ascii_case("upper") =>
        {
            Some(Operation::JavaUpperCase)
        }
        _ => Some(Operation::JavaLowerCase),
    }
}

impl Lowering<'_> {
    /// The record that holds what no variable of the program does.
    fn space(&self, span: Span) -> Expression {
        Expression::variable(self.scripts.map_or(VariableId::DATA, |scripts| scripts.context), span)
    }

    pub fn variable(&self, name: &str, span: Span) -> Expression {
        match self.variables.get(name) {
            Some(&variable) => Expression::variable(variable, span),
            None => member(self.space(span), name),
        }
    }

    /// `name` itself for as long as there is no such variable, and then null.
    pub fn spelling(&self, name: &str, span: Span) -> Expression {
        match self.spellings.get(name) {
            Some(&spelling) => Expression::variable(spelling, span),
            None if self.variables.contains_key(name) => Literal::Null.at(span),
            None => Expression::apply(
                Operation::JavaAbsentKey,
                [self.space(span), Expression::string(name, span)],
                span,
            ),
        }
    }

    /// A new record of the data's members and the variables that hide them.
    pub fn all_variables(&self, span: Span) -> Expression {
        let variables = self.variables.iter().map(|(name, variable)| {
            (
                Expression::string(name, span),
                Expression::variable(*variable, span).through(Operation::JavaForHost),
            )
        });
        let variables = ExpressionKind::Record(variables.collect()).at(span);
        Expression::apply(Operation::PhpMerge, [self.space(span), variables], span)
    }

    /// The whole key, or else its path, the environment's variable or the built-in.
    fn key(&self, key: &str, span: Span) -> Expression {
        let path = key
            .split_once('.')
            .map(|(first, rest)| rest.split('.').fold(self.variable(first, span), member));
        let environment = self
            .sees_environment
            .then(|| host_call(system::ENVIRONMENT, [Expression::string(key, span)], span));
        let time = time_pattern(key)
            .map(|pattern| Expression::string(pattern, span).through(Operation::JavaNow));
        [path, environment, time].into_iter().flatten().fold(self.variable(key, span), or_else)
    }

    /// `value` where it is printed, and so where a lone key with no variable stands for itself.
    pub fn printed(&self, value: &Value) -> Expression {
        let computed = self.value(value);
        match &value.source {
            Source::Map(Some(key), steps) if steps.is_empty() && !key.contains('.') => {
                match self.spelling(key, value.span) {
                    spelling if spelling.as_literal().is_some() => computed,
                    spelling => or_else(computed, spelling),
                }
            }
            _ => computed,
        }
    }

    pub fn value(&self, &Value { ref source, is_muted, span, .. }: &Value) -> Expression {
        let string = |text: &String| Expression::string(text, span);
        let run = |engine, body| host_call(engine, [body, self.all_variables(span)], span);
        let computed = match source {
            Source::Text(text) => string(text),
            Source::Map(key, steps) => {
                let input = key.as_ref().map_or(Literal::Null.at(span), |key| self.key(key, span));
                steps.iter().fold(input, |input, step| self.step(input, step))
            }
            Source::Script(body) => {
                let runner = self.scripts.map_or(VariableId::DATA, |scripts| scripts.runner);
                let callee = Callee::Value(Expression::variable(runner, span));
                ExpressionKind::HostCall(Box::new(callee), vec![string(body)]).at(span)
            }
            Source::Shell(body) => run(system::SHELL, string(body)),
            Source::Program(words) => run(
                system::PROGRAM,
                ExpressionKind::List(words.iter().map(string).collect()).at(span),
            ),
            Source::Host { engine, body } => run(engine, string(body)),
        };
        if is_muted { ExpressionKind::OrNull(Box::new(computed)).at(span) } else { computed }
    }

    fn step(&self, input: Expression, Step { function, arguments }: &Step) -> Expression {
        let span = input.span;
        let pattern =
            arguments.first().map(|first| constant(first, span).through(Operation::JavaPrint));
        let joined = |input, separator| {
            Expression::apply(
                Operation::JavaJoinWords,
                [input, Expression::string(separator, span)],
                span,
            )
        };
        match function {
            Function::See => {
                let candidates = arguments.iter().map(|argument| match argument {
                    Argument::Word(key) => self.key(key, span),
                    _ => constant(argument, span),
                });
                candidates.fold(input.through(Operation::JavaFilled), |before, next| {
                    or_else(before, next.through(Operation::JavaFilled))
                })
            }
            Function::Mod => {
                let choices = arguments.iter().map(|argument| match argument {
                    Argument::Word(key) => or_else(self.key(key, span), constant(argument, span)),
                    _ => constant(argument, span),
                });
                let choices = ExpressionKind::List(choices.collect()).at(span);
                Expression::apply(Operation::JavaChoose, [input, choices], span)
            }
            Function::Format => {
                let pattern = pattern.unwrap_or(Literal::Null.at(span));
                Expression::apply(Operation::JavaFormat, [input, pattern], span)
            }
            Function::Now => {
                let pattern = pattern.unwrap_or(Expression::string(DEFAULT_TIME_PATTERN, span));
                after(input, pattern.through(Operation::JavaNow))
            }
            Function::Plain(operation) => input.through(*operation),
            Function::Joined(separator) => letter_case(arguments.first())
                .into_iter()
                .fold(joined(input, *separator), Expression::through),
            Function::JoinedUpper(separator) => {
                joined(input, separator).through(Operation::JavaUpperCase)
            }
            Function::Host(name) => {
                let constants = arguments.iter().map(|argument| constant(argument, span));
                let passed = [input]
                    .into_iter()
                    .chain(constants)
                    .map(|value| value.through(Operation::JavaForHost));
                host_call(name, passed.collect::<Vec<_>>(), span)
            }
        }
    }
}

/// `value`, once `ignored` has had its chance to fail or to call the host.
fn after(ignored: Expression, value: Expression) -> Expression {
    if ignored.is_pure() {
        return value;
    }
    let span = value.span;
    ExpressionKind::Conditional(Box::new([
        ignored.through(Operation::IsPresent),
        value.clone(),
        value,
    ]))
    .at(span)
}
