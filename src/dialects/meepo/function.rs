//! The functions of the map engine, by name.

use xtc_ir::Operation;

#[derive(Clone)]
pub(super) enum Function {
    /// The first of the input and the arguments that is neither null nor empty.
    See,
    /// The argument that the input counts to.
    Mod,
    Format,
    Now,
    /// An operation on the input alone.
    Plain(Operation),
    /// Words joined by this, in the case that the argument names.
    Joined(&'static str),
    /// Words joined by this, in upper case.
    JoinedUpper(&'static str),
    /// One that the host supplies.
    Host(String),
}

pub(super) const BUILT_IN: [(&[&str], Function); 14] = [
    (&["see"], Function::See),
    (&["mod"], Function::Mod),
    (&["fmt"], Function::Format),
    (&["now"], Function::Now),
    (&["abs"], Function::Plain(Operation::JavaAbs)),
    (&["upperCase"], Function::Plain(Operation::JavaUpperCase)),
    (&["lowerCase"], Function::Plain(Operation::JavaLowerCase)),
    (&["camelCase"], Function::Plain(Operation::JavaCamelCase)),
    (&["pascalCase", "PascalCase"], Function::Plain(Operation::JavaPascalCase)),
    (&["snakeCase", "snake_case"], Function::Joined("_")),
    (&["kebabCase", "kebab-case"], Function::Joined("-")),
    (&["dotCase"], Function::Joined(".")),
    (&["BIG_SNAKE", "bigSnake", "bigCase"], Function::JoinedUpper("_")),
    (&["BIG-KEBAB", "bigKebab"], Function::JoinedUpper("-")),
];

pub(super) const DEFAULT_TIME_PATTERN: &str = "yyyy-MM-dd HH:mm:ss";

/// The pattern of the time that a built-in key stands for.
pub(super) fn time_pattern(key: &str) -> Option<&'static str> {
    match key {
        "now" => Some(DEFAULT_TIME_PATTERN),
        "now.date" => Some("yyyy-MM-dd"),
        "now.time" => Some("HH:mm:ss"),
        _ => None,
    }
}

impl Function {
    /// Whether a bare word among its arguments is a key.
    pub fn looks_up_words(&self) -> bool {
        matches!(self, Self::See | Self::Mod)
    }
}
