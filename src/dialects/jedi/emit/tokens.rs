//! Follows JavaScript's code far enough to tell a `/` that divides from one that starts a pattern.

/// After one of these words, `/` starts a regular expression.
const WORDS_BEFORE_A_VALUE: [&str; 14] = [
    "await",
    "case",
    "delete",
    "do",
    "else",
    "in",
    "instanceof",
    "new",
    "of",
    "return",
    "throw",
    "typeof",
    "void",
    "yield",
];

/// The `(…)` after one of these is followed by a statement, and is no value.
const HEADS: [&str; 4] = ["for", "if", "while", "with"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bracket {
    /// One that makes a value, as of a call or an object.
    Value,
    /// A block, or the head of a statement.
    Statement,
    /// The `${` of a template literal.
    Substitution,
}

#[derive(Clone, Default)]
pub(super) struct Tokens {
    open: Vec<Bracket>,
    after_value: bool,
    /// The last word or mark. The name of a member keeps its dot, so that it is no keyword.
    last: String,
    /// Whether the next character could still be part of it.
    is_growing: bool,
    /// Whether a value came before it.
    follows_value: bool,
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$')
}

impl Tokens {
    pub fn is_after_value(&self) -> bool {
        self.after_value
    }

    /// Notes the end of a string or a pattern.
    pub fn end_value(&mut self) {
        (self.after_value, self.is_growing) = (true, false);
        self.last.clear();
    }

    pub fn substitutions(&self) -> usize {
        self.open.iter().filter(|bracket| **bracket == Bracket::Substitution).count()
    }

    pub fn open_substitution(&mut self) {
        self.read('(');
        self.open.pop();
        self.open.push(Bracket::Substitution);
    }

    /// Whether a `}` here closes one.
    pub fn close_substitution(&mut self) -> bool {
        self.open.pop_if(|bracket| *bracket == Bracket::Substitution).is_some()
    }

    pub fn read(&mut self, character: char) {
        if character.is_whitespace() {
            self.is_growing = false;
            return;
        }
        let continues = match (self.last.as_str(), character) {
            (".", _) if is_in_word(character) => true,
            _ if !self.is_growing => false,
            ("+", '+') | ("-", '-') | ("=", '>') | ("." | "..", '.') => true,
            (last, '.') => last.starts_with(|first: char| first.is_ascii_digit()),
            (last, _) => is_in_word(character) && last.ends_with(is_in_word),
        };
        let closed = match character {
            '(' | '[' | '{' => {
                self.open.push(self.bracket(character));
                None
            }
            ')' | ']' | '}' => self.open.pop_if(|bracket| *bracket != Bracket::Substitution),
            _ => None,
        };
        if !continues {
            self.last.clear();
            self.follows_value = self.after_value;
        }
        self.last.push(character);
        self.is_growing = true;
        self.after_value = match self.last.as_str() {
            "++" | "--" => self.follows_value,
            ")" | "]" | "}" => closed == Some(Bracket::Value),
            last => last.contains(is_in_word) && !WORDS_BEFORE_A_VALUE.contains(&last),
        };
    }

    fn bracket(&self, opening: char) -> Bracket {
        let last = self.last.as_str();
        let is_statement = match opening {
            '(' => HEADS.contains(&last),
            '{' if last == ":" => self.open.last().is_none_or(|outer| *outer == Bracket::Statement),
            '{' => self.after_value || ["", ";", "{", "}", ")", "=>", "do", "else"].contains(&last),
            _ => false,
        };
        if is_statement { Bracket::Statement } else { Bracket::Value }
    }
}
