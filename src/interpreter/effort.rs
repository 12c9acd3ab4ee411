//! How the work of each operation grows with its operands.

use xtc_ir::Operation;

/// What an operation does with operands that are large. Each kind of work has a forecast in
/// [`Forecast`](super::forecast::Forecast).
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Effort {
    /// No more than its result shows.
    Slight,
    /// Finds a member, an item or a character.
    Access,
    /// Reads its strings, and copies or visits the items of its collections.
    Shallow,
    /// Joins its operands' text, as JavaScript spells it.
    Concatenating,
    /// Reads its operands' text, as JavaScript spells it.
    Coercing,
    /// Escapes that text for HTML.
    EscapingHtml,
    /// Writes out every part of its operands, escaped or indented.
    Writing,
    /// Compares two operands part by part.
    Comparing,
    /// Compares the operand at this place with the items of the other.
    Searching { wanted: usize },
    /// Visits every part of its operands.
    Visiting,
    /// Makes a value of each piece of an operand.
    Splitting,
    /// Puts the operand at this place between the items or the digits of another.
    Separating { separator: usize },
    /// Puts one operand for another in a third.
    Replacing { subject: usize, old: usize, new: usize },
    /// Fills in a pattern of Java's.
    Formatting,
}

impl Effort {
    #[inline]
    pub fn of(operation: Operation) -> Self {
        use Operation as O;
        match operation {
            O::Not
            | O::IsPresent
            | O::IsList
            | O::ListLength
            | O::Successor
            | O::JsTruthy
            | O::JsRequire
            | O::PhpTruthy
            | O::JavaTruthy
            | O::JavaFilled
            | O::JavaVisits
            | O::PhpValues
            | O::AsList
            | O::Count
            | O::At
            | O::Last
            | O::Take
            | O::Skip
            | O::Part
            | O::Holds => Self::Slight,
            O::JsMember
            | O::PhpMember
            | O::PhpOptionalMember
            | O::PhpIndex
            | O::PhpRequire
            | O::JavaAbsentKey => Self::Access,
            O::JsText | O::JsAdd => Self::Concatenating,
            O::JsCharacter
            | O::JsSubtract
            | O::JsMultiply
            | O::JsDivide
            | O::JsRemainder
            | O::JsNegate
            | O::JsLess
            | O::JsLessOrEqual
            | O::JsGreater
            | O::JsGreaterOrEqual
            | O::JsEqual => Self::Coercing,
            O::JsHtml | O::PhpHtml | O::EscapeHtml => Self::EscapingHtml,
            O::EscapeScript
            | O::EscapeInert
            | O::EscapeCss
            | O::PhpScriptValue
            | O::PhpDump
            | O::JavaPrint
            | O::JavaDecimal
            | O::JavaAbs
            | O::JavaChoose
            | O::JavaUpperCase
            | O::JavaLowerCase
            | O::JavaJoinWords
            | O::JavaCamelCase
            | O::JavaPascalCase
            | O::Lines => Self::Writing,
            O::JsIdentical
            | O::PhpLess
            | O::PhpLessOrEqual
            | O::PhpGreater
            | O::PhpGreaterOrEqual
            | O::PhpCompare
            | O::PhpEqual
            | O::PhpIdentical
            | O::StartsWith
            | O::EndsWith
            | O::OrderText
            | O::Same
            | O::Equal => Self::Comparing,
            O::IndexOf | O::IndexOfKey | O::Lookup => Self::Searching { wanted: 1 },
            O::AddItems | O::AddPairs | O::Sort | O::Read => Self::Visiting,
            O::JsItems | O::JsKeys | O::PhpMerge | O::PhpWithout | O::Split | O::Characters => {
                Self::Splitting
            }
            O::Join => Self::Separating { separator: 0 },
            O::JavaIndented => Self::Separating { separator: 1 },
            O::Replace => Self::Replacing { subject: 0, old: 1, new: 2 },
            O::JavaFormat => Self::Formatting,
            O::Library(function) => Self::of_library(function.name),
            _ => Self::Shallow,
        }
    }

    fn of_library(name: &str) -> Self {
        match name {
            "array_key_exists" | "array_slice" | "array_values" | "boolval" | "count"
            | "gettype" | "is_array" | "is_bool" | "is_float" | "is_int" | "is_null"
            | "is_object" | "is_string" | "sizeof" | "strlen" | "strval" | "substr" => Self::Slight,
            "htmlspecialchars" => Self::EscapingHtml,
            "json_encode" | "nl2br" | "rawurlencode" | "urlencode" => Self::Writing,
            "str_ends_with" | "str_starts_with" => Self::Comparing,
            "array_search" | "in_array" => Self::Searching { wanted: 0 },
            "max" | "min" => Self::Visiting,
            "explode" | "str_split" => Self::Splitting,
            "implode" | "join" => Self::Separating { separator: 0 },
            "number_format" => Self::Separating { separator: 3 },
            "str_replace" => Self::Replacing { subject: 2, old: 0, new: 1 },
            _ => Self::Shallow,
        }
    }
}
