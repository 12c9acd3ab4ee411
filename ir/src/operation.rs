//! The table of built-in operations.
//!
//! A row names an operation, its function in `xtc-runtime`, and the type it gives; `?` marks one
//! that can fail. A back end's helper is named after the runtime's function.

use xtc_runtime::erased::{data, list, number, string};
use xtc_runtime::{Fault, Value, java, js, php, plain};

use crate::{Expression, LibraryFunction, Literal, Type};

macro_rules! operations {
    ($(
        $(#[$doc:meta])*
        $name:ident = $module:ident::$function:ident($($operand:ident),*) -> $result:ident $(, $fails:tt)?;
    )*) => {
        /// An operation with one exact meaning.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Operation {
            $($(#[$doc])* $name,)*
            /// One of PHP's own functions.
            Library(&'static LibraryFunction),
        }

        impl Operation {
            /// Every operation.
            pub fn all() -> impl Iterator<Item = Self> {
                [$(Self::$name),*].into_iter().chain(LibraryFunction::ALL.iter().map(Self::Library))
            }

            /// The module and the function that implement it in `xtc-runtime`.
            pub fn path(self) -> (&'static str, &'static str) {
                match self {
                    $(Self::$name => (stringify!($module), stringify!($function)),)*
                    Self::Library(function) => ("library", function.name),
                }
            }

            /// Whether some operands make it fail.
            pub fn can_fail(self) -> bool {
                match self {
                    $(Self::$name => !stringify!($($fails)?).is_empty(),)*
                    Self::Library(_) => true,
                }
            }

            fn result(self) -> Type {
                match self {
                    $(Self::$name => Type::$result,)*
                    Self::Library(function) => function.result,
                }
            }

            /// Computes it.
            #[inline]
            pub fn evaluate<'a>(self, operands: &[Value<'a>]) -> Result<Value<'a>, Fault> {
                match (self, operands) {
                    $((Self::$name, [$($operand),*]) => Ok($module::$function($($operand),*)$($fails)?.into()),)*
                    (Self::Library(function), _) => (function.call)(operands),
                    _ => Err(Fault::new("an operation was given the wrong number of operands")),
                }
            }
        }
    };
}

operations! {
    /// The opposite of a boolean.
    Not = plain::not(truth) -> BOOL;
    /// Whether a value is neither null nor missing.
    IsPresent = plain::is_present(value) -> BOOL;
    /// Whether a value is a list.
    IsList = plain::is_list(value) -> BOOL;
    /// The number of items in a list. Other values have none.
    ListLength = plain::list_length(value) -> INT;
    /// One more than a loop's index.
    Successor = plain::successor(index) -> INT;
    /// The items of one list, then those of another.
    JoinLists = plain::join_lists(first, second) -> LIST;
    /// A string, HTML-escaped.
    EscapeHtml = plain::escape_html(text) -> WELL_FORMED_STRING;
    /// A string, escaped for a JavaScript string literal.
    EscapeScript = plain::escape_script(text) -> PLAIN_STRING;
    /// A string, escaped so that no text beside it in a script can give it a meaning.
    EscapeInert = plain::escape_inert(text) -> PLAIN_STRING;
    /// A string, escaped for a CSS value.
    EscapeCss = plain::escape_css(text) -> PLAIN_STRING;

    /// JavaScript's `Boolean(value)`.
    JsTruthy = js::truthy(value) -> BOOL;
    /// JavaScript's `String(value)`, but empty for null and missing.
    JsText = js::text(value) -> STRING;
    /// [`JsText`](Self::JsText), HTML-escaped.
    JsHtml = js::html(value) -> STRING;
    /// JavaScript's `value?.[key]`, without what built-in prototypes add.
    JsMember = js::member(value, key) -> ANY;
    /// The value; fails with `message` if it is missing.
    JsRequire = js::require(value, message) -> ANY, ?;
    /// A list itself, a string's UTF-16 units as strings, and otherwise no items.
    JsItems = js::items(value) -> LIST;
    /// JavaScript's `Object.keys(value ?? {})`: array indexes first, in numeric order.
    JsKeys = js::keys(value) -> LIST;
    /// JavaScript's `String.fromCharCode(unit)`, for a lone surrogate in a literal.
    JsCharacter = js::character(unit) -> STRING;
    /// JavaScript's `+`.
    JsAdd = js::add(left, right) -> ANY;
    /// JavaScript's `-`.
    JsSubtract = js::subtract(left, right) -> NUMBER;
    /// JavaScript's `*`.
    JsMultiply = js::multiply(left, right) -> NUMBER;
    /// JavaScript's `/`.
    JsDivide = js::divide(left, right) -> NUMBER;
    /// JavaScript's `%`.
    JsRemainder = js::remainder(left, right) -> NUMBER;
    /// JavaScript's prefix `-`.
    JsNegate = js::negate(value) -> NUMBER;
    /// JavaScript's `<`.
    JsLess = js::less(left, right) -> BOOL;
    /// JavaScript's `<=`.
    JsLessOrEqual = js::less_or_equal(left, right) -> BOOL;
    /// JavaScript's `>`.
    JsGreater = js::greater(left, right) -> BOOL;
    /// JavaScript's `>=`.
    JsGreaterOrEqual = js::greater_or_equal(left, right) -> BOOL;
    /// JavaScript's `==`.
    JsEqual = js::equal(left, right) -> BOOL;
    /// JavaScript's `===`.
    JsIdentical = js::identical(left, right) -> BOOL;

    /// PHP's `(bool) $value`.
    PhpTruthy = php::truthy(value) -> BOOL;
    /// PHP's `(string) $value`: `Array` for a list; fails on a record.
    PhpText = php::text(value) -> WELL_FORMED_STRING, ?;
    /// PHP's `htmlspecialchars($value)`: fails on a list or a record.
    PhpHtml = php::html(value) -> WELL_FORMED_STRING, ?;
    /// JSON with strings escaped as by [`EscapeScript`](Self::EscapeScript). NaN and the
    /// infinities are `null`; other numbers are as JavaScript prints them.
    PhpScriptValue = php::script_value(value) -> WELL_FORMED_STRING;
    /// What PHP's `var_dump` prints, with no object numbers, and strings and names HTML-escaped.
    PhpDump = php::dump(value) -> WELL_FORMED_STRING;
    /// PHP's `$value->$name`, where `name` is a string: null unless it is a record's member.
    PhpMember = php::member(value, name) -> ANY;
    /// The same where absence is expected, so that PHP raises no notice.
    PhpOptionalMember = php::member(value, name) -> ANY;
    /// PHP's `$value[$key] ?? null` on a list or string, and the same key on a record's members.
    /// A key that is a list or a record finds nothing.
    PhpIndex = php::index(value, key) -> ANY;
    /// As [`PhpIndex`](Self::PhpIndex), but fails with `message` if there is no such key.
    PhpRequire = php::require(collection, key, message) -> ANY, ?;
    /// A list itself, a record's values, and otherwise no items.
    PhpValues = php::values(value) -> LIST;
    /// A record with the members of both. A list's are its indexes; other values have none.
    PhpMerge = php::merge(first, second) -> RECORD;
    /// A record with the members of `value` but those named in a list of strings.
    PhpWithout = php::without(value, names) -> RECORD;
    /// From `first` to `last`, both included, by steps of 1 up or down: letters if both are one
    /// ASCII letter, else numbers, converted as by `+`. Fails above 10,000,000 items.
    PhpRange = php::range_through(first, last) -> LIST, ?;
    /// The numbers from `first` up by steps of 1 while below `end`. Converts and fails likewise.
    PhpRangeBelow = php::range_below(first, end) -> LIST, ?;
    /// PHP's `+`.
    PhpAdd = php::add(left, right) -> ANY, ?;
    /// PHP's `-`.
    PhpSubtract = php::subtract(left, right) -> NUMBER, ?;
    /// PHP's `*`.
    PhpMultiply = php::multiply(left, right) -> NUMBER, ?;
    /// PHP's `/`.
    PhpDivide = php::divide(left, right) -> NUMBER, ?;
    /// PHP's `%`.
    PhpModulo = php::modulo(left, right) -> INT, ?;
    /// PHP's prefix `-`.
    PhpNegate = php::negate(value) -> NUMBER, ?;
    /// PHP's `<<`.
    PhpShiftLeft = php::shift_left(value, count) -> INT, ?;
    /// PHP's `>>`.
    PhpShiftRight = php::shift_right(value, count) -> INT, ?;
    /// `(($value << 0) << (($count << 0) & 31)) & 0xFFFFFFFF` in PHP.
    PhpShiftLeft32 = php::shift_left_32(value, count) -> INT, ?;
    /// `(($value << 0) & 0xFFFFFFFF) >> (($count << 0) & 31)` in PHP.
    PhpShiftRight32 = php::shift_right_32(value, count) -> INT, ?;
    /// PHP's `<`.
    PhpLess = php::less(left, right) -> BOOL;
    /// PHP's `<=`.
    PhpLessOrEqual = php::less_or_equal(left, right) -> BOOL;
    /// PHP's `>`.
    PhpGreater = php::greater(left, right) -> BOOL;
    /// PHP's `>=`.
    PhpGreaterOrEqual = php::greater_or_equal(left, right) -> BOOL;
    /// PHP's `<=>`.
    PhpCompare = php::compare(left, right) -> INT;
    /// PHP's `==`.
    PhpEqual = php::equal(left, right) -> BOOL;
    /// PHP's `===`.
    PhpIdentical = php::identical(left, right) -> BOOL;

    /// False for null, `false`, what is empty, and a number that is zero to nine places.
    JavaTruthy = java::truthy(value) -> BOOL;
    /// Java's `String.valueOf`, but nothing for null, and a list's items one after another.
    JavaPrint = java::print(value) -> WELL_FORMED_STRING;
    /// [`JavaPrint`](Self::JavaPrint), with a string between the items of a list.
    JavaIndented = java::indented(value, indentation) -> WELL_FORMED_STRING;
    /// The string `key`, or null if the record has a member of that name, even a null one.
    JavaAbsentKey = java::absent_key(record, key) -> ANY;
    /// Every `step`th item of a list, from its end if `step` is negative. Other values have none.
    JavaVisits = java::visits(value, step) -> LIST;
    /// The value, but null for the empty string.
    JavaFilled = java::filled(value) -> ANY;
    /// The value, but a string for an exact decimal.
    JavaForHost = java::for_host(value) -> ANY;
    /// Java's `new BigDecimal(text)`: an exact decimal.
    JavaDecimal = java::decimal(text) -> ANY, ?;
    /// The absolute value: 0 for null, an integer for an integer, and otherwise an exact decimal.
    JavaAbs = java::abs(value) -> ANY, ?;
    /// The one of a list's items at `number` modulo their count. Fails if that is negative.
    JavaChoose = java::choose(number, choices) -> ANY, ?;
    /// Java's `String.format(Locale.ENGLISH, pattern, value)`.
    JavaFormat = java::format(value, pattern) -> WELL_FORMED_STRING, ?;
    /// The local time, by a pattern of Java's `DateTimeFormatter`.
    JavaNow = java::now(pattern) -> WELL_FORMED_STRING, ?;
    /// The value's text in upper case.
    JavaUpperCase = java::upper_case(value) -> WELL_FORMED_STRING;
    /// The value's text in lower case.
    JavaLowerCase = java::lower_case(value) -> WELL_FORMED_STRING;
    /// The words of the value's text, with a string between them.
    JavaJoinWords = java::join_words(value, separator) -> WELL_FORMED_STRING;
    /// The words of the value's text as `camelCase`.
    JavaCamelCase = java::camel_case(value) -> WELL_FORMED_STRING;
    /// The words of the value's text as `PascalCase`.
    JavaPascalCase = java::pascal_case(value) -> WELL_FORMED_STRING;

    /// A number of this kind. In the rows from here on, the types of the operands have been checked;
    /// `xtc_runtime::erased` says what each does.
    Number = number::constant(value, kind) -> NUMBER;
    /// The sum, wrapped or rounded to its kind.
    Add = number::add(left, right, kind) -> NUMBER;
    /// The difference.
    Subtract = number::subtract(left, right, kind) -> NUMBER;
    /// The product.
    Multiply = number::multiply(left, right, kind) -> NUMBER;
    /// The quotient.
    Divide = number::divide(left, right, kind) -> NUMBER, ?;
    /// The remainder.
    Remainder = number::remainder(left, right, kind) -> NUMBER, ?;
    /// `<` on numbers.
    Less = number::less(left, right) -> BOOL;
    /// `<=` on numbers.
    LessOrEqual = number::less_or_equal(left, right) -> BOOL;
    /// `>` on numbers.
    Greater = number::greater(left, right) -> BOOL;
    /// `>=` on numbers.
    GreaterOrEqual = number::greater_or_equal(left, right) -> BOOL;
    /// The order of two `u64`s.
    OrderUnsigned = number::order(left, right) -> INT;
    /// A number as another kind.
    Convert = number::convert(value, from, to) -> NUMBER, ?;
    /// The number that digits spell.
    Parse = number::parse(digits, kind) -> NUMBER, ?;
    /// A number's digits.
    NumberText = number::text(value, kind) -> PLAIN_STRING;
    /// An integer's hex digits.
    Hex = number::hex(value, format, kind) -> PLAIN_STRING, ?;
    /// The number of code points.
    Length = string::length(text) -> INT;
    /// The end of a string.
    Tail = string::tail(text, start) -> WELL_FORMED_STRING, ?;
    /// Part of a string.
    Substring = string::substring(text, start, count) -> WELL_FORMED_STRING, ?;
    /// Where a string holds another.
    IndexOfText = string::index_of(text, part) -> INT;
    /// Whether a string starts with another.
    StartsWith = string::starts_with(text, part) -> BOOL;
    /// Whether a string ends with another.
    EndsWith = string::ends_with(text, part) -> BOOL;
    /// A string with a part replaced everywhere.
    Replace = string::replace(text, old, new) -> WELL_FORMED_STRING, ?;
    /// The parts between separators.
    Split = string::split(text, separator) -> LIST, ?;
    /// The code points.
    Characters = string::characters(text) -> LIST;
    /// ASCII letters in upper case.
    Upper = string::upper(text) -> WELL_FORMED_STRING;
    /// ASCII letters in lower case.
    Lower = string::lower(text) -> WELL_FORMED_STRING;
    /// A string less its first blanks.
    TrimStart = string::trim_start(text) -> WELL_FORMED_STRING;
    /// A string less its last blanks.
    TrimEnd = string::trim_end(text) -> WELL_FORMED_STRING;
    /// A string, padded before.
    PadStart = string::pad_start(text, width, filler) -> WELL_FORMED_STRING, ?;
    /// A string, padded after.
    PadEnd = string::pad_end(text, width, filler) -> WELL_FORMED_STRING, ?;
    /// Strings with a separator between them.
    Join = string::join(separator, lines) -> WELL_FORMED_STRING;
    /// A line after a margin, unless it is empty.
    Indent = string::indent(margin, line) -> WELL_FORMED_STRING;
    /// The order of two strings.
    OrderText = string::order(left, right) -> INT;
    /// A value that is known to be a list.
    AsList = list::itself(list) -> LIST;
    /// The number of items.
    Count = list::count(list) -> INT;
    /// An item.
    At = list::at(list, index) -> ANY, ?;
    /// The last item.
    Last = list::last(list) -> ANY, ?;
    /// Where a list holds an item.
    IndexOf = list::index_of(list, item) -> INT;
    /// The later items.
    Skip = list::skip(list, count) -> LIST;
    /// The first items.
    Take = list::take(list, count) -> LIST;
    /// The items, last first.
    Reverse = list::reverse(list) -> LIST;
    /// Integers in a row.
    Range = list::range(start, count) -> LIST, ?;
    /// The items in the order of their keys.
    Sort = list::sort(list, keys, kind) -> LIST;
    /// A set's items with more.
    AddItems = list::add_items(set, more) -> LIST;
    /// A map's pairs with more.
    AddPairs = list::add_pairs(map, more) -> LIST;
    /// A map's keys or values.
    Column = list::column(pairs, place) -> LIST;
    /// Where a map has a key.
    IndexOfKey = list::index_of_key(pairs, key) -> INT;
    /// The value for a key.
    Lookup = list::lookup(pairs, key) -> ANY, ?;
    /// A member or an item that is known to be there.
    Part = data::part(whole, key) -> ANY;
    /// A value that is known to be a boolean.
    Holds = data::holds(truth) -> BOOL;
    /// Whether two scalars are equal.
    Same = data::same(left, right) -> BOOL;
    /// Whether two values are equal, by structure.
    Equal = data::equal(left, right) -> BOOL;
    /// Fails with a message.
    Fail = data::fail(message) -> ANY, ?;
    /// The lines that a value of no declared type prints as.
    Lines = data::lines(value) -> LIST;
    /// JSON as a value of the type described.
    Read = data::read(value, shape, named) -> ANY, ?;
}

impl Operation {
    /// The result on constants, unless that is a failure or no constant.
    pub fn fold(self, operands: &[&Literal]) -> Option<Literal> {
        if matches!(self.path().0, "number" | "string" | "list" | "data") {
            return None; // A constant does not say what kind of number it is.
        }
        if self == Self::JavaNow {
            return None; // The result is another on every run.
        }
        if matches!(self, Self::Library(_) | Self::JavaFormat) || self.result().is(Type::COLLECTION)
        {
            return None; // The result could be far larger than the template.
        }
        let operands: Vec<_> = operands.iter().map(|operand| operand.to_value()).collect();
        let length = |value: &Value<'_>| if let Value::Text(text) = value { text.len() } else { 0 };
        let result = self.evaluate(&operands).ok()?;
        // Escapes are this much longer than what they stand for, but `1e9999` has far more digits.
        let longest = 16 * operands.iter().map(length).sum::<usize>() + 512;
        Literal::from_value(&result).filter(|_| length(&result) <= longest)
    }

    /// The type of the result, given those of the operands.
    pub(crate) fn result_for(self, operands: &[Expression]) -> Type {
        const JS_NUMERIC: Type = Type::NOTHING.or(Type::BOOL).or(Type::NUMBER);
        let all = operands.iter().fold(Type::NEVER, |all, operand| all | operand.ty);
        let any_is = |ty| operands.iter().any(|operand| operand.ty.is(ty));
        let string = match all {
            _ if all.is(Type::PLAIN) => Type::PLAIN_STRING,
            _ if all.is(Type::PLAIN | Type::WELL_FORMED_STRING) => Type::WELL_FORMED_STRING,
            _ => Type::STRING,
        };
        match self {
            Self::JsAdd if all.is(JS_NUMERIC) => Type::NUMBER,
            Self::JsAdd if any_is(Type::STRING) => string,
            Self::JsAdd => Type::NUMBER | string,
            Self::JsText | Self::JsHtml => string,
            Self::PhpText | Self::PhpHtml if all.is(Type::PLAIN) => Type::PLAIN_STRING,
            Self::PhpAdd if operands.iter().all(|operand| operand.ty.may_be(Type::LIST)) => {
                Type::NUMBER | Type::LIST
            }
            Self::PhpAdd => Type::NUMBER,
            _ => self.result(),
        }
    }
}
