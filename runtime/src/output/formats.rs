//! The common output formats, written straight into the buffer.
//!
//! Each is a shortcut for strings and numbers, and leaves other values to the operation that it
//! is named after.

use std::mem;

use super::printable::{Printable, Scalar};
use super::{Output, decimal};
use crate::js::MAX_SAFE_INTEGER;
use crate::{Fault, Text, Value, html, java, js, php};

type PhpFormat = for<'a> fn(&Value<'a>) -> Result<Text<'a>, Fault>;

fn escaped_php_text<'a>(value: &Value<'a>) -> Result<Text<'a>, Fault> {
    php::html(&php::text(value)?.into())
}

impl Output<'_> {
    /// Appends an integer.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn write_int(&mut self, number: i64) {
        decimal::write_integer(self.buffer, number);
    }

    /// Appends `text`, HTML-escaped.
    #[inline]
    pub fn write_escaped(&mut self, text: &str) {
        html::escape_into(self.buffer, text);
    }

    /// Appends the string that some other format gave.
    #[inline]
    pub fn write_value(&mut self, value: &Value<'_>) {
        if let Value::Text(text) = value {
            self.write(text);
        }
    }

    /// Appends what [`js::text`] gives.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn js_text<'a>(&mut self, value: impl Printable<'a>) {
        if let Some(other) = self.shortcut(value, Self::write_str) {
            other.with_value(|value| self.js_other(value, js::text));
        }
    }

    /// Appends what [`js::html`] gives.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn js_html<'a>(&mut self, value: impl Printable<'a>) {
        if let Some(other) = self.shortcut(value, Self::write_escaped) {
            other.with_value(|value| self.js_other(value, js::html));
        }
    }

    /// Appends what [`php::text`] gives.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn php_text<'a>(&mut self, value: impl Printable<'a>) -> Result<(), Fault> {
        match self.shortcut(value, Self::write_str) {
            Some(other) => other.with_value(|value| self.php_other(value, php::text)),
            None => Ok(()),
        }
    }

    /// Appends what [`php::html`] gives.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn php_html<'a>(&mut self, value: impl Printable<'a>) -> Result<(), Fault> {
        match self.shortcut(value, Self::write_escaped) {
            Some(other) => other.with_value(|value| self.php_other(value, php::html)),
            None => Ok(()),
        }
    }

    /// Appends what [`php::text`] gives, HTML-escaped. Unlike [`php::html`], it takes a list.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn php_escaped_text<'a>(&mut self, value: impl Printable<'a>) -> Result<(), Fault> {
        match self.shortcut(value, Self::write_escaped) {
            Some(other) => other.with_value(|value| self.php_other(value, escaped_php_text)),
            None => Ok(()),
        }
    }

    /// Appends what [`java::print`] gives.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn java_print<'a>(&mut self, value: impl Printable<'a>) {
        let other = match value.scalar() {
            // Java spells a float in its own way.
            Some(Scalar::Float(_)) => Some(value),
            _ => self.shortcut(value, Self::write_str),
        };
        if let Some(other) = other {
            other.with_value(|value| self.write(&java::print(value)));
        }
    }

    /// Appends a borrowed string or a number that JavaScript and PHP spell alike, and hands any
    /// other value back. Those own nothing, and forgetting them saves a call to drop. Forgotten
    /// before the write, they need not be kept in memory in case it unwinds.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn shortcut<'a, V: Printable<'a>>(
        &mut self,
        value: V,
        write_string: impl FnOnce(&mut Self, &str),
    ) -> Option<V> {
        match value.scalar() {
            Some(Scalar::Text(text)) => {
                mem::forget(value);
                write_string(self, text);
            }
            Some(Scalar::Int(whole)) if decimal::is_small(whole) => {
                mem::forget(value);
                self.write_int(whole);
            }
            Some(Scalar::Int(whole)) if whole.unsigned_abs() <= MAX_SAFE_INTEGER => {
                mem::forget(value);
                decimal::write_any_integer(self.buffer, whole);
            }
            Some(Scalar::Float(number)) if decimal::write_short_float(self.buffer, number) => {
                mem::forget(value);
            }
            _ => return Some(value),
        }
        None
    }

    fn js_other(&mut self, value: &Value<'_>, format: for<'a> fn(&Value<'a>) -> Text<'a>) {
        match value {
            Value::Int(_) | Value::Float(_) => {
                self.write_str(ryu_js::Buffer::new().format(js::number(value)));
            }
            _ => self.write(&format(value)),
        }
    }

    fn php_other(&mut self, value: &Value<'_>, format: PhpFormat) -> Result<(), Fault> {
        // Where PHP needs no exponent and rounds no digit away, it spells a float as JavaScript does.
        const PRINTED_DIGITS: usize = 14;
        if let Value::Float(number) = value
            && (1e-4..1e14).contains(&number.abs())
        {
            let mut buffer = ryu_js::Buffer::new();
            let shortest = buffer.format_finite(*number);
            if shortest.len() <= PRINTED_DIGITS {
                self.write_str(shortest);
                return Ok(());
            }
        }
        format(value).map(|text| self.write(&text))
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn written(write: impl FnOnce(&mut Output<'_>) -> Result<(), Fault>) -> Result<String, Fault> {
        let mut buffer = String::new();
        write(&mut Output::new(&mut buffer)).map(|()| buffer)
    }

    #[test]
    fn each_shortcut_agrees_with_its_operation() {
        let json = json!([null, true, "", "<é>", ["<", 1], {}, 0, -7, i64::MAX, -0.0, 1e21]);
        let mantissas = [1.0, -3.9, 0.1 + 0.2, 9.9999999999999, 9.99999999999995, 1.2345678901234];
        let floats = (-8..18).flat_map(|power| mantissas.map(|float| float * 10_f64.powi(power)));
        let special = [f64::NAN.into(), Text::from_utf16(&[0x3C, 0xD800]).into()];
        for value in
            js::items(&Value::from(&json)).iter().chain(floats.map(Value::Float)).chain(special)
        {
            let js_written = |write: fn(&mut Output<'_>, &Value<'_>)| {
                let mut buffer = String::new();
                write(&mut Output::new(&mut buffer), &value);
                buffer
            };
            assert_eq!(js_written(|out, value| out.js_text(value)), *js::text(&value));
            assert_eq!(js_written(|out, value| out.js_html(value)), *js::html(&value));
            let text = php::text(&value).map(|text| text.to_string());
            assert_eq!(written(|out| out.php_text(&value)), text);
            let escaped = text.map(|text| html::escape(&text).into_owned());
            assert_eq!(written(|out| out.php_escaped_text(&value)), escaped);
            assert_eq!(
                written(|out| out.php_html(&value)),
                php::html(&value).map(|text| text.to_string())
            );
        }
    }
}
