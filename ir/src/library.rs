//! The table of PHP's own functions that work on every target.

use std::ops::RangeInclusive;

use xtc_runtime::{Fault, Value, library};

use crate::{Literal, Type};

/// A pure PHP function, with the meaning it has in PHP 8 on values that JSON can hold.
#[derive(Debug)]
pub struct LibraryFunction {
    /// Its name in PHP, and in `xtc_runtime::library`.
    pub name: &'static str,
    /// The parameters that every target supports.
    pub parameters: &'static [Parameter],
    /// How many of them must be given.
    pub required: usize,
    /// Whether the last one may be repeated.
    pub variadic: bool,
    /// The type of its result.
    pub result: Type,
    /// Its implementation.
    pub call: for<'a> fn(&[Value<'a>]) -> Result<Value<'a>, Fault>,
}

/// What PHP turns a null argument into, with a deprecation notice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parameter {
    /// `''`.
    String,
    /// `0`.
    Number,
    /// `false`.
    Bool,
    /// Nothing: the parameter takes null as it is, or refuses it.
    Other,
}

/// A row gives the parameters (`; ..` if the last may be repeated), how many of them are
/// required, and the result.
macro_rules! functions {
    ($(
        $name:ident($($parameter:ident),* $(; $repeated:tt)?) needs $required:literal
            -> $($result:ident)|+;
    )*) => {
        &[$(LibraryFunction {
            name: stringify!($name),
            parameters: &[$(Parameter::$parameter),*],
            required: $required,
            variadic: !stringify!($($repeated)?).is_empty(),
            result: Type::NEVER$(.or(Type::$result))+,
            call: library::$name,
        }),*]
    };
}

impl LibraryFunction {
    /// Every function, by name.
    pub const ALL: &'static [Self] = functions! {
        abs(Number) needs 1 -> NUMBER;
        array_key_exists(Other, Other) needs 2 -> BOOL;
        array_keys(Other) needs 1 -> LIST;
        array_merge(Other; ..) needs 0 -> LIST;
        array_reverse(Other) needs 1 -> LIST;
        array_search(Other, Other, Bool) needs 2 -> INT | BOOL;
        array_slice(Other, Number, Other) needs 2 -> LIST;
        array_sum(Other) needs 1 -> NUMBER;
        array_values(Other) needs 1 -> LIST;
        base64_encode(String) needs 1 -> PLAIN_STRING;
        boolval(Other) needs 1 -> BOOL;
        ceil(Number) needs 1 -> FLOAT;
        count(Other) needs 1 -> INT;
        explode(String, String, Number) needs 2 -> LIST;
        floatval(Other) needs 1 -> FLOAT;
        floor(Number) needs 1 -> FLOAT;
        gettype(Other) needs 1 -> PLAIN_STRING;
        htmlspecialchars(String, Number, Other) needs 1 -> WELL_FORMED_STRING;
        implode(String, Other) needs 1 -> WELL_FORMED_STRING;
        in_array(Other, Other, Bool) needs 2 -> BOOL;
        intdiv(Number, Number) needs 2 -> INT;
        intval(Other) needs 1 -> INT;
        is_array(Other) needs 1 -> BOOL;
        is_bool(Other) needs 1 -> BOOL;
        is_float(Other) needs 1 -> BOOL;
        is_int(Other) needs 1 -> BOOL;
        is_null(Other) needs 1 -> BOOL;
        is_numeric(Other) needs 1 -> BOOL;
        is_object(Other) needs 1 -> BOOL;
        is_string(Other) needs 1 -> BOOL;
        join(String, Other) needs 1 -> WELL_FORMED_STRING;
        json_encode(Other, Number) needs 1 -> WELL_FORMED_STRING | BOOL;
        lcfirst(String) needs 1 -> WELL_FORMED_STRING;
        ltrim(String, String) needs 1 -> WELL_FORMED_STRING;
        max(Other; ..) needs 1 -> ANY;
        mb_strlen(String, Other) needs 1 -> INT;
        mb_strpos(String, String, Number, Other) needs 2 -> INT | BOOL;
        mb_strtolower(String, Other) needs 1 -> WELL_FORMED_STRING;
        mb_strtoupper(String, Other) needs 1 -> WELL_FORMED_STRING;
        mb_substr(String, Number, Other, Other) needs 2 -> WELL_FORMED_STRING;
        min(Other; ..) needs 1 -> ANY;
        nl2br(String, Bool) needs 1 -> WELL_FORMED_STRING;
        number_format(Number, Number, Other, Other) needs 1 -> WELL_FORMED_STRING;
        range(Other, Other, Number) needs 2 -> LIST;
        rawurlencode(String) needs 1 -> PLAIN_STRING;
        round(Number, Number) needs 1 -> FLOAT;
        rtrim(String, String) needs 1 -> WELL_FORMED_STRING;
        sizeof(Other) needs 1 -> INT;
        sprintf(String, Other; ..) needs 1 -> WELL_FORMED_STRING;
        str_contains(String, String) needs 2 -> BOOL;
        str_ends_with(String, String) needs 2 -> BOOL;
        str_pad(String, Number, String, Number) needs 2 -> WELL_FORMED_STRING;
        str_repeat(String, Number) needs 2 -> WELL_FORMED_STRING;
        str_replace(String, String, String) needs 3 -> WELL_FORMED_STRING | LIST;
        str_split(String, Number) needs 1 -> LIST;
        str_starts_with(String, String) needs 2 -> BOOL;
        strlen(String) needs 1 -> INT;
        strpos(String, String, Number) needs 2 -> INT | BOOL;
        strrev(String) needs 1 -> WELL_FORMED_STRING;
        strtolower(String) needs 1 -> WELL_FORMED_STRING;
        strtoupper(String) needs 1 -> WELL_FORMED_STRING;
        strval(Other) needs 1 -> WELL_FORMED_STRING;
        substr(String, Number, Other) needs 2 -> WELL_FORMED_STRING;
        trim(String, String) needs 1 -> WELL_FORMED_STRING;
        ucfirst(String) needs 1 -> WELL_FORMED_STRING;
        ucwords(String, String) needs 1 -> WELL_FORMED_STRING;
        urldecode(String) needs 1 -> WELL_FORMED_STRING;
        urlencode(String) needs 1 -> PLAIN_STRING;
    };

    /// The function that PHP calls `name`.
    pub fn find(name: &str) -> Option<&'static Self> {
        Self::ALL.iter().find(|function| function.name.eq_ignore_ascii_case(name))
    }

    /// The value of one of PHP's constants that these functions take, such as `STR_PAD_LEFT`.
    pub fn constant(name: &str) -> Option<Literal> {
        Some(Literal::Int(match name {
            "ENT_NOQUOTES" => 0,
            "ENT_HTML401" => 0,
            "ENT_COMPAT" => 2,
            "ENT_QUOTES" => 3,
            "ENT_SUBSTITUTE" => 8,
            "ENT_XML1" => 16,
            "ENT_XHTML" => 32,
            "ENT_HTML5" => 48,
            "JSON_HEX_TAG" => 1,
            "JSON_HEX_AMP" => 2,
            "JSON_HEX_APOS" => 4,
            "JSON_HEX_QUOT" => 8,
            "JSON_FORCE_OBJECT" => 16,
            "JSON_UNESCAPED_SLASHES" => 64,
            "JSON_PRETTY_PRINT" => 128,
            "JSON_UNESCAPED_UNICODE" => 256,
            "JSON_PRESERVE_ZERO_FRACTION" => 1024,
            "JSON_UNESCAPED_LINE_TERMINATORS" => 2048,
            "JSON_THROW_ON_ERROR" => 4_194_304,
            "STR_PAD_LEFT" => 0,
            "STR_PAD_RIGHT" => 1,
            "STR_PAD_BOTH" => 2,
            "PHP_INT_MAX" => i64::MAX,
            "PHP_INT_MIN" => i64::MIN,
            _ => return None,
        }))
    }

    /// How many arguments it takes.
    pub fn arity(&self) -> RangeInclusive<usize> {
        self.required..=if self.variadic { usize::MAX } else { self.parameters.len() }
    }
}

impl PartialEq for LibraryFunction {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for LibraryFunction {}
