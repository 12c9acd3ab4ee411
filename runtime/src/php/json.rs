//! A value as JSON that is safe inside a script.

use crate::{Text, Value, script};

/// JSON with strings escaped as by [`script::string`], and `null` for NaN and the infinities.
pub fn script_value<'a>(value: &Value<'a>) -> Text<'a> {
    let mut buffer = String::new();
    write_value(&mut buffer, value);
    buffer.into()
}

fn write_value(buffer: &mut String, value: &Value<'_>) {
    match value {
        Value::Bool(truth) => buffer.push_str(if *truth { "true" } else { "false" }),
        Value::Int(whole) => buffer.push_str(itoa::Buffer::new().format(*whole)),
        Value::Float(float) if float.is_finite() => {
            buffer.push_str(ryu_js::Buffer::new().format(*float));
        }
        Value::Missing | Value::Null | Value::Float(_) => buffer.push_str("null"),
        Value::Text(text) => write_string(buffer, text),
        Value::List(list) => {
            buffer.push('[');
            for (index, item) in list.iter().enumerate() {
                buffer.push_str(if index == 0 { "" } else { "," });
                write_value(buffer, &item);
            }
            buffer.push(']');
        }
        Value::Record(record) => {
            buffer.push('{');
            for (index, (name, member)) in record.iter().enumerate() {
                buffer.push_str(if index == 0 { "" } else { "," });
                write_string(buffer, &name);
                buffer.push(':');
                write_value(buffer, &member);
            }
            buffer.push('}');
        }
    }
}

fn write_string(buffer: &mut String, text: &str) {
    buffer.extend(["\"", &script::string(text), "\""]);
}
