//! Testing and casting a value's type.

use crate::php::number::{Number, cast_to_float, cast_to_integer};
use crate::{Fault, Value, php};

fn first<'v, 'a>(arguments: &'v [Value<'a>]) -> &'v Value<'a> {
    arguments.first().unwrap_or(&Value::Null)
}

/// Whether the value is a list.
pub fn is_array<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(matches!(first(arguments), Value::List(_)).into())
}

/// Whether the value is a boolean.
pub fn is_bool<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(matches!(first(arguments), Value::Bool(_)).into())
}

/// Whether the value is a float.
pub fn is_float<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(matches!(first(arguments), Value::Float(_)).into())
}

/// Whether the value is an integer.
pub fn is_int<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(matches!(first(arguments), Value::Int(_)).into())
}

/// Whether the value is null.
pub fn is_null<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(matches!(first(arguments), Value::Missing | Value::Null).into())
}

/// Whether the value is a record.
pub fn is_object<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(matches!(first(arguments), Value::Record(_)).into())
}

/// Whether the value is a string.
pub fn is_string<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(matches!(first(arguments), Value::Text(_)).into())
}

/// Whether the value is a number, or a string that holds one.
pub fn is_numeric<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(Value::Bool(match first(arguments) {
        Value::Int(_) | Value::Float(_) => true,
        Value::Text(text) => Number::parse(text).is_some(),
        _ => false,
    }))
}

/// PHP's name for the value's type.
pub fn gettype<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(Value::from(match first(arguments) {
        Value::Missing | Value::Null => "NULL",
        Value::Bool(_) => "boolean",
        Value::Int(_) => "integer",
        Value::Float(_) => "double",
        Value::Text(_) => "string",
        Value::List(_) => "array",
        Value::Record(_) => "object",
    }))
}

/// The value as a boolean.
pub fn boolval<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(php::truthy(first(arguments)).into())
}

/// The value as a float.
pub fn floatval<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(cast_to_float(first(arguments)).into())
}

/// The value as an integer.
pub fn intval<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    Ok(cast_to_integer(first(arguments)).into())
}

/// The value as a string.
pub fn strval<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    php::text(first(arguments)).map(Value::Text)
}
