//! A PHP expression as text, with what is needed to parenthesize it.

use std::fmt;

/// PHP 8's, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Assignment,
    Ternary,
    Coalesce,
    Or,
    And,
    Comparison,
    Concat,
    Shift,
    Additive,
    Multiplicative,
    Prefix,
    /// A number, a constant or `new`: whole, but not something that `->` can follow.
    Scalar,
    Primary,
}

pub(super) struct Code {
    text: String,
    precedence: Precedence,
}

impl Code {
    pub fn new(text: impl Into<String>, precedence: Precedence) -> Self {
        Self { text: text.into(), precedence }
    }

    pub fn primary(text: impl Into<String>) -> Self {
        Self::new(text, Precedence::Primary)
    }

    pub fn scalar(text: impl Into<String>) -> Self {
        let text = text.into();
        let precedence =
            if text.starts_with('-') { Precedence::Prefix } else { Precedence::Scalar };
        Self { text, precedence }
    }

    pub fn variable(name: &str) -> Self {
        Self::primary(format!("${name}"))
    }

    pub fn call(function: &str, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::primary(format!("{function}({})", Self::commas(arguments)))
    }

    pub fn commas(items: impl IntoIterator<Item = Self>) -> String {
        items.into_iter().map(|item| item.text).collect::<Vec<_>>().join(", ")
    }

    /// The text, in parentheses unless it binds at least as tightly as `needed`.
    pub fn binding(self, needed: Precedence) -> String {
        if self.precedence < needed { format!("({})", self.text) } else { self.text }
    }

    fn tighter_than(self, outer: Precedence) -> String {
        if self.precedence <= outer { format!("({})", self.text) } else { self.text }
    }

    pub fn binary(self, operator: &str, right: Self) -> Self {
        let precedence = match operator {
            "=" => Precedence::Assignment,
            "?:" => Precedence::Ternary,
            "??" => Precedence::Coalesce,
            "||" => Precedence::Or,
            "&&" => Precedence::And,
            "." => Precedence::Concat,
            "<<" | ">>" => Precedence::Shift,
            "+" | "-" => Precedence::Additive,
            "*" | "/" | "%" => Precedence::Multiplicative,
            _ => Precedence::Comparison,
        };
        // Comparisons and ternaries do not chain.
        let mut text = match precedence {
            Precedence::Comparison | Precedence::Ternary => self.tighter_than(precedence),
            _ => self.binding(precedence),
        };
        text.extend([" ", operator, " ", &right.tighter_than(precedence)]);
        Self { text, precedence }
    }

    /// `self ?? fallback`. A chain of these needs no parentheses, nor a `?? null` in its middle.
    pub fn or_else(self, fallback: Self) -> Self {
        let [first, second] = [self, fallback].map(|part| part.binding(Precedence::Coalesce));
        let first = first.strip_suffix(" ?? null").unwrap_or(&first);
        Self::new(format!("{first} ?? {second}"), Precedence::Coalesce)
    }

    /// A prefix operator or a cast.
    pub fn prefixed(self, operator: &str) -> Self {
        // PHP ranks `!` below the others, and reads `--` as one token.
        let is_ambiguous = operator != "!" && self.text.starts_with(['-', '!']);
        let operand =
            self.binding(if is_ambiguous { Precedence::Primary } else { Precedence::Prefix });
        Self::new(format!("{operator}{operand}"), Precedence::Prefix)
    }

    pub fn choose(self, yes: Self, no: Self) -> Self {
        let [condition, yes, no] =
            [self, yes, no].map(|part| part.tighter_than(Precedence::Ternary));
        Self::new(format!("{condition} ? {yes} : {no}"), Precedence::Ternary)
    }

    /// This followed by `->name`, `[key]` or `(arguments)`.
    pub fn followed_by(self, suffix: &str) -> Self {
        Self::primary(self.binding(Precedence::Primary) + suffix)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}
