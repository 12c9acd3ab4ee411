//! PHP's `var_dump`, made safe for a page.

use std::fmt::{self, Write};

use super::float;
use crate::html::escape;
use crate::{Text, Value};

/// What `var_dump` prints, with no object numbers, and strings and names HTML-escaped.
pub fn dump<'a>(value: &Value<'a>) -> Text<'a> {
    let mut buffer = String::new();
    let _ = write_value(&mut buffer, value, "");
    buffer.into()
}

fn write_value(buffer: &mut String, value: &Value<'_>, indent: &str) -> fmt::Result {
    buffer.push_str(indent);
    match value {
        Value::Missing | Value::Null => writeln!(buffer, "NULL"),
        Value::Bool(truth) => writeln!(buffer, "bool({truth})"),
        Value::Int(whole) => writeln!(buffer, "int({whole})"),
        Value::Float(number) => writeln!(buffer, "float({})", float::shortest(*number)),
        Value::Text(text) => writeln!(buffer, "string({}) \"{}\"", text.len(), escape(text)),
        Value::List(list) => {
            writeln!(buffer, "array({}) {{", list.len())?;
            write_entries(buffer, list.iter().enumerate(), indent)
        }
        Value::Record(record) => {
            writeln!(buffer, "object(stdClass) ({}) {{", record.len())?;
            let entries =
                record.iter().map(|(name, item)| (format!("\"{}\"", escape(&name)), item));
            write_entries(buffer, entries, indent)
        }
    }
}

fn write_entries<'a>(
    buffer: &mut String,
    entries: impl Iterator<Item = (impl fmt::Display, Value<'a>)>,
    indent: &str,
) -> fmt::Result {
    let inner = format!("{indent}  ");
    for (key, value) in entries {
        writeln!(buffer, "{inner}[{key}]=>")?;
        write_value(buffer, &value, &inner)?;
    }
    writeln!(buffer, "{indent}}}")
}
