//! Folds constants, and drops the coercions and escaping that types make needless.

use crate::{Expression, ExpressionKind, Literal, Logical, Operation, Output, Span, Truth, Type};

/// The simplest expression that means `kind`, whose operands are already simple.
pub(super) fn simplified(kind: ExpressionKind, span: Span) -> Expression {
    match kind {
        ExpressionKind::Apply(operation, operands) => applied(operation, operands, span),
        ExpressionKind::Concat(parts) => concatenated(parts, span),
        ExpressionKind::Logical(Logical::Or, Truth::Presence, operands)
            if !operands[0].ty.may_be(Type::NOTHING) =>
        {
            let [first, _] = *operands;
            first
        }
        ExpressionKind::Logical(logical, truth, operands) => {
            match operands[0].as_literal().and_then(|first| truth.operation().fold(&[first])) {
                Some(Literal::Bool(first_is_true)) => {
                    let [first, second] = *operands;
                    if first_is_true == (logical == Logical::Or) { first } else { second }
                }
                _ => ExpressionKind::Logical(logical, truth, operands).at(span),
            }
        }
        ExpressionKind::Conditional(operands) => match operands[0].as_literal() {
            Some(&Literal::Bool(truth)) => {
                let [_, yes, no] = *operands;
                if truth { yes } else { no }
            }
            _ => ExpressionKind::Conditional(operands).at(span),
        },
        ExpressionKind::OrNull(operand) if operand.is_pure() => *operand,
        kind => kind.at(span),
    }
}

/// The same output, escaping only what may need it.
pub(super) fn simplified_output(Output { format, mut value }: Output) -> Output {
    let Some(unescaped) = without_escaping(format) else {
        return Output { format, value };
    };
    // `= if a then '<' else '>'` can be escaped now, a branch at a time.
    if let ExpressionKind::Conditional(operands) = &mut value.kind
        && let (Some(yes), Some(no)) = (operands[1].as_literal(), operands[2].as_literal())
        && let (Some(yes), Some(no)) = (format.fold(&[yes]), format.fold(&[no]))
    {
        operands[1] = yes.at(value.span);
        operands[2] = no.at(value.span);
        return Output { format: unescaped, value: value.kind.at(value.span) };
    }
    Output { format: if value.ty.is(Type::PLAIN) { unescaped } else { format }, value }
}

fn without_escaping(format: Operation) -> Option<Operation> {
    match format {
        Operation::JsHtml => Some(Operation::JsText),
        Operation::PhpHtml => Some(Operation::PhpText),
        _ => None,
    }
}

/// The type on which a conversion of one operand changes nothing.
fn unchanged_by(operation: Operation) -> Option<Type> {
    match operation {
        Operation::JsTruthy | Operation::PhpTruthy | Operation::JavaTruthy => Some(Type::BOOL),
        Operation::JsText | Operation::PhpText | Operation::JavaPrint => Some(Type::STRING),
        Operation::JsHtml | Operation::PhpHtml | Operation::EscapeHtml => Some(Type::PLAIN_STRING),
        Operation::JsItems | Operation::PhpValues => Some(Type::LIST),
        _ => None,
    }
}

fn applied(operation: Operation, operands: Vec<Expression>, span: Span) -> Expression {
    if operands.iter().all(|operand| operand.as_literal().is_some())
        && let literals = operands.iter().filter_map(Expression::as_literal).collect::<Vec<_>>()
        && let Some(result) = operation.fold(&literals)
    {
        return result.at(span);
    }
    if let (Operation::JsIdentical | Operation::PhpIdentical, [left, right]) =
        (operation, &operands[..])
        && !may_be_identical(left.ty, right.ty)
        && operands.iter().all(Expression::is_pure)
    {
        return Literal::Bool(false).at(span);
    }
    match <[Expression; 1]>::try_from(operands) {
        Ok([operand]) => converted(operation, operand, span),
        Err(operands) => Expression::apply(operation, operands, span),
    }
}

fn converted(operation: Operation, operand: Expression, span: Span) -> Expression {
    if unchanged_by(operation).is_some_and(|ty| operand.ty.is(ty)) {
        return operand;
    }
    match (operation, operand.kind) {
        (Operation::Not, ExpressionKind::Apply(Operation::Not, mut inner)) if inner.len() == 1 => {
            inner.remove(0)
        }
        // Only the truth of `a || b` is wanted, so neither operand's value need be kept.
        (_, ExpressionKind::Logical(logical, truth, operands))
            if operation == truth.operation() =>
        {
            let operands = operands.map(|operand| applied(operation, vec![operand], span));
            // Every boolean is present, so those need rules by which `false` is false.
            let truth = if truth == Truth::Presence { Truth::JavaScript } else { truth };
            simplified(ExpressionKind::Logical(logical, truth, Box::new(operands)), span)
        }
        (_, kind) => Expression::apply(operation, [Expression { kind, ..operand }], span),
    }
}

fn may_be_identical(left: Type, right: Type) -> bool {
    // JavaScript has one kind of number, and PHP one kind of nothing.
    [Type::NOTHING, Type::BOOL, Type::NUMBER, Type::STRING, Type::COLLECTION]
        .into_iter()
        .any(|family| left.may_be(family) && right.may_be(family))
}

fn concatenated(parts: Vec<Expression>, span: Span) -> Expression {
    let mut joined: Vec<Expression> = Vec::new();
    let flattened = parts.into_iter().flat_map(|part| match part.kind {
        ExpressionKind::Concat(inner) => inner,
        _ => vec![part],
    });
    for part in flattened {
        if let (Some(text), Some(last)) = (part.as_str(), joined.last_mut())
            && let ExpressionKind::Literal(Literal::String(before)) = &mut last.kind
        {
            before.push_str(text);
            last.ty = last.ty | part.ty;
        } else if part.as_str() != Some("") {
            joined.push(part);
        }
    }
    match joined.len() {
        0 => Expression::string("", span),
        1 => joined.remove(0),
        _ => ExpressionKind::Concat(joined).at(span),
    }
}
