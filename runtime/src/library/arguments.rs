//! A call's arguments, coerced to the types of the function's parameters.

use std::ops::Range;

use crate::php::number::{Number, cast, fits_integer};
use crate::{Fault, List, Text, Value, php};

/// The longest string that repeating or padding may give, in bytes.
const MOST_BYTES: i64 = 100_000_000;

/// The arguments of one call. An absent one reads as null.
pub(super) struct Arguments<'v, 'a> {
    function: &'static str,
    values: &'v [Value<'a>],
}

impl<'v, 'a> Arguments<'v, 'a> {
    pub(super) fn new(function: &'static str, values: &'v [Value<'a>]) -> Self {
        Self { function, values }
    }

    pub(super) fn has(&self, index: usize) -> bool {
        index < self.values.len()
    }

    pub(super) fn is_null(&self, index: usize) -> bool {
        matches!(self.value(index), Value::Null)
    }

    pub(super) fn value(&self, index: usize) -> &'v Value<'a> {
        match self.values.get(index) {
            None | Some(Value::Missing) => &Value::Null,
            Some(value) => value,
        }
    }

    fn scalar(&self, index: usize, expected: &str) -> Result<&'v Value<'a>, Fault> {
        match self.value(index) {
            Value::List(_) | Value::Record(_) => Err(self.mismatch(index, expected)),
            value => Ok(value),
        }
    }

    pub(super) fn text(&self, index: usize) -> Result<Text<'a>, Fault> {
        php::text(self.scalar(index, "a string")?)
    }

    pub(super) fn text_or(&self, index: usize, default: &'a str) -> Result<Text<'a>, Fault> {
        if self.has(index) { self.text(index) } else { Ok(default.into()) }
    }

    pub(super) fn truth(&self, index: usize) -> Result<bool, Fault> {
        self.scalar(index, "a boolean").map(php::truthy)
    }

    pub(super) fn number(&self, index: usize) -> Result<Number, Fault> {
        match self.scalar(index, "a number")? {
            Value::Text(text) => {
                Number::parse(text).ok_or_else(|| self.mismatch(index, "a number"))
            }
            value => Ok(cast(value)),
        }
    }

    pub(super) fn integer(&self, index: usize) -> Result<i64, Fault> {
        match self.number(index)? {
            Number::Int(whole) => Ok(whole),
            Number::Float(float) if fits_integer(float) => Ok(float as i64),
            Number::Float(_) => Err(self.invalid(index, "fit an integer")),
        }
    }

    pub(super) fn integer_or(&self, index: usize, default: i64) -> Result<i64, Fault> {
        if self.has(index) { self.integer(index) } else { Ok(default) }
    }

    pub(super) fn list(&self, index: usize) -> Result<&'v List<'a>, Fault> {
        match self.value(index) {
            Value::List(list) => Ok(list),
            _ => Err(self.mismatch(index, "a list")),
        }
    }

    /// A set of flags, of which only the `supported` ones work on every target.
    pub(super) fn flags(&self, index: usize, supported: i64) -> Result<i64, Fault> {
        match self.integer(index)? {
            flags if flags & !supported == 0 => Ok(flags),
            _ => Err(self.invalid(index, "hold only flags that every target supports")),
        }
    }

    /// Checks an optional encoding.
    pub(super) fn utf8(&self, index: usize) -> Result<(), Fault> {
        if self.is_null(index) || self.text(index)?.eq_ignore_ascii_case("UTF-8") {
            Ok(())
        } else {
            Err(self.invalid(index, "be 'UTF-8'"))
        }
    }

    /// The part of `total` items that an offset at `index` and a length after it select.
    /// A negative one counts from the end.
    pub(super) fn slice(&self, index: usize, total: usize) -> Result<Range<usize>, Fault> {
        let total = total as i64;
        let offset = self.integer(index)?;
        let length = if self.is_null(index + 1) { total } else { self.integer(index + 1)? };
        let start = if offset < 0 { total + offset } else { offset }.clamp(0, total);
        let end = if length < 0 { total + length } else { start.saturating_add(length) };
        Ok(start as usize..end.clamp(start, total) as usize)
    }

    /// Refuses a result that would exhaust memory.
    pub(super) fn check_size(&self, bytes: i64) -> Result<(), Fault> {
        if bytes > MOST_BYTES { Err(self.fault("cannot give more than 100 MB")) } else { Ok(()) }
    }

    #[cold]
    pub(super) fn mismatch(&self, index: usize, expected: &str) -> Fault {
        self.invalid(index, &format!("be {expected}, not {}", php::kind(self.value(index))))
    }

    #[cold]
    pub(super) fn invalid(&self, index: usize, rule: &str) -> Fault {
        Fault::new(format!("argument {} of `{}` must {rule}", index + 1, self.function))
    }

    #[cold]
    pub(super) fn fault(&self, problem: &str) -> Fault {
        Fault::new(format!("`{}` {problem}", self.function))
    }
}
