//! PHP's `json_encode`.

use std::fmt::Write;

use super::arguments::Arguments;
use crate::php::float;
use crate::{Fault, Text, Value};

const HEX_TAG: i64 = 1;
const HEX_AMP: i64 = 2;
const HEX_APOS: i64 = 4;
const HEX_QUOT: i64 = 8;
const FORCE_OBJECT: i64 = 16;
const UNESCAPED_SLASHES: i64 = 64;
const PRETTY_PRINT: i64 = 128;
const UNESCAPED_UNICODE: i64 = 256;
const PRESERVE_ZERO_FRACTION: i64 = 1024;
const UNESCAPED_LINE_TERMINATORS: i64 = 2048;
const THROW_ON_ERROR: i64 = 1 << 22;
const SUPPORTED: i64 = HEX_TAG
    | HEX_AMP
    | HEX_APOS
    | HEX_QUOT
    | FORCE_OBJECT
    | UNESCAPED_SLASHES
    | PRETTY_PRINT
    | UNESCAPED_UNICODE
    | PRESERVE_ZERO_FRACTION
    | UNESCAPED_LINE_TERMINATORS
    | THROW_ON_ERROR;

/// A value as JSON, or false if it holds NaN or an infinity: `(value, flags)`.
pub fn json_encode<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("json_encode", arguments);
    let mut encoder = Encoder { json: String::new(), flags: arguments.flags(1, SUPPORTED)? };
    match encoder.value(arguments.value(0), 0) {
        Ok(()) => Ok(encoder.json.into()),
        Err(NotFinite) if encoder.has(THROW_ON_ERROR) => {
            Err(arguments.fault("cannot encode NAN or INF"))
        }
        Err(NotFinite) => Ok(false.into()),
    }
}

struct NotFinite;

struct Encoder {
    json: String,
    flags: i64,
}

impl Encoder {
    fn has(&self, flag: i64) -> bool {
        self.flags & flag != 0
    }

    fn value(&mut self, value: &Value<'_>, depth: usize) -> Result<(), NotFinite> {
        match value {
            Value::Missing | Value::Null => self.json.push_str("null"),
            Value::Bool(truth) => self.json.push_str(if *truth { "true" } else { "false" }),
            Value::Int(whole) => self.json.push_str(itoa::Buffer::new().format(*whole)),
            Value::Float(number) if !number.is_finite() => return Err(NotFinite),
            Value::Float(number) => {
                let spelling = float::shortest(*number).to_ascii_lowercase();
                self.json.push_str(&spelling);
                if self.has(PRESERVE_ZERO_FRACTION) && !spelling.contains('.') {
                    self.json.push_str(".0");
                }
            }
            Value::Text(text) => self.string(text),
            Value::List(list) if self.has(FORCE_OBJECT) => {
                let names = (0usize..).map(|index| Some(index.to_string().into()));
                self.entries(['{', '}'], names.zip(list.iter()), depth)?;
            }
            Value::List(list) => {
                self.entries(['[', ']'], list.iter().map(|item| (None, item)), depth)?
            }
            Value::Record(record) => {
                let members = record.iter().map(|(name, member)| (Some(name), member));
                self.entries(['{', '}'], members, depth)?;
            }
        }
        Ok(())
    }

    fn entries<'a>(
        &mut self,
        [open, close]: [char; 2],
        entries: impl Iterator<Item = (Option<Text<'a>>, Value<'a>)>,
        depth: usize,
    ) -> Result<(), NotFinite> {
        self.json.push(open);
        let mut is_empty = true;
        for (name, value) in entries {
            self.json.push_str(if is_empty { "" } else { "," });
            is_empty = false;
            self.line_break(depth + 1);
            if let Some(name) = name {
                self.string(&name);
                self.json.push_str(if self.has(PRETTY_PRINT) { ": " } else { ":" });
            }
            self.value(&value, depth + 1)?;
        }
        if !is_empty {
            self.line_break(depth);
        }
        self.json.push(close);
        Ok(())
    }

    fn line_break(&mut self, depth: usize) {
        if self.has(PRETTY_PRINT) {
            self.json.push('\n');
            self.json.extend(std::iter::repeat_n("    ", depth));
        }
    }

    fn string(&mut self, text: &str) {
        self.json.push('"');
        for character in text.chars() {
            if let Some(escape) = self.fixed_escape(character) {
                self.json.push_str(escape);
            } else if self.is_verbatim(character) {
                self.json.push(character);
            } else {
                for unit in character.encode_utf16(&mut [0; 2]) {
                    let _ = write!(self.json, "\\u{unit:04x}");
                }
            }
        }
        self.json.push('"');
    }

    fn fixed_escape(&self, character: char) -> Option<&'static str> {
        Some(match character {
            '<' if self.has(HEX_TAG) => r"\u003C",
            '>' if self.has(HEX_TAG) => r"\u003E",
            '&' if self.has(HEX_AMP) => r"\u0026",
            '\'' if self.has(HEX_APOS) => r"\u0027",
            '"' if self.has(HEX_QUOT) => r"\u0022",
            '/' if !self.has(UNESCAPED_SLASHES) => r"\/",
            '"' => "\\\"",
            '\\' => r"\\",
            '\x08' => r"\b",
            '\x0C' => r"\f",
            '\n' => r"\n",
            '\r' => r"\r",
            '\t' => r"\t",
            _ => return None,
        })
    }

    fn is_verbatim(&self, character: char) -> bool {
        match character {
            ..='\x7F' => character >= ' ',
            '\u{2028}' | '\u{2029}' if !self.has(UNESCAPED_LINE_TERMINATORS) => false,
            _ => self.has(UNESCAPED_UNICODE),
        }
    }
}
