//! The functions and operators that typed templates have built in.

/// The operations on typed values. Strings are counted in code points, and indexes are `i32`s.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    /// Two numbers. Integers wrap, here and below.
    Add,
    /// Two numbers.
    Subtract,
    /// Two numbers.
    Multiply,
    /// Two numbers. Integers truncate, and fail on zero.
    Divide,
    /// Two integers; fails on zero.
    Remainder,
    /// A number.
    Negate,
    /// A number.
    Absolute,
    /// Two numbers: the second if it is less than the first, else the first.
    Minimum,
    /// Two numbers: the second if it is greater than the first, else the first.
    Maximum,
    /// A boolean.
    Not,
    /// Two booleans; the second is evaluated only if it matters.
    And,
    /// Likewise.
    Or,
    /// Two values, by structure. The order in a set or a map does not count.
    Equal,
    /// Two numbers or two strings.
    Less,
    /// Likewise.
    LessOrEqual,
    /// Likewise.
    Greater,
    /// Likewise.
    GreaterOrEqual,
    /// A value, to the term's type: among numbers, enums and strings; a list to a set; a set, a
    /// map or a string to a list; JSON to lines. Fails on a value with no counterpart.
    Convert,
    /// An integer and a format such as `X4`.
    Hex,
    /// Any number of strings, or two lists.
    Concat,
    /// The size of a string, a list, a set or a map.
    Count,
    /// A string's character, a list's item or a map's value; fails if there is none.
    At,
    /// Where a string first holds another, or a list an item; else -1.
    IndexOf,
    /// Whether a string holds another, a list an item, or a map a key.
    Contains,
    /// A string, a start and perhaps a length.
    Substring,
    /// Two strings.
    StartsWith,
    /// Two strings.
    EndsWith,
    /// A string, what to replace everywhere, and what with.
    Replace,
    /// A string and a separator.
    Split,
    /// A string, whose ASCII letters change.
    Upper,
    /// Likewise.
    Lower,
    /// A string, less its first spaces, tabs and line ends.
    TrimStart,
    /// A string, less its last.
    TrimEnd,
    /// A string, a width and a character.
    PadStart,
    /// Likewise.
    PadEnd,
    /// A separator and a list of strings.
    Join,
    /// A margin, and a line that gets it unless it is empty.
    Indent,
    /// A first integer and a count.
    Range,
    /// A list; fails if it is empty.
    Last,
    /// A list of numbers.
    Sum,
    /// A list.
    Reverse,
    /// A list, less its repeats.
    Distinct,
    /// A list and a count, which is clamped.
    Skip,
    /// Likewise.
    Take,
    /// A list and a function of an item, and perhaps its index.
    Select,
    /// A list and a function from an item to a list.
    SelectMany,
    /// A list and a test.
    Where,
    /// Likewise.
    Any,
    /// Likewise.
    All,
    /// A list and a function giving number or string keys. Stable; NaN comes first.
    OrderBy,
    /// A map.
    Keys,
    /// A map.
    Values,
    /// A set and an item, or a map, a key and a value, giving a new one.
    Insert,
    /// An optional, or a map and a key, and then a fallback.
    ValueOr,
    /// Whether a union or an optional is the alternative of this number.
    Is(usize),
    /// That alternative's value; fails on another.
    ValueOf(usize),
    /// JSON and a member's name.
    Member,
}
