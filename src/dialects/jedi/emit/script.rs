//! Follows the JavaScript that a template prints, to know how to escape a value put into it.

use xtc_ir::{Expression, Operation, Output};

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

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Mode {
    #[default]
    Code,
    /// Just after a `/` in code, which the next character gives its meaning.
    Slash,
    String(char),
    Regex,
    RegexClass,
    LineComment,
    BlockComment,
}

#[derive(Clone, Default)]
pub(super) struct ScriptState {
    mode: Mode,
    /// For each open `${`, how many plain braces are open inside it.
    substitutions: Vec<usize>,
    /// Whether the last token ended a value, so that `/` divides.
    after_value: bool,
    /// The word being read.
    word: String,
    /// The character before, unless it was escaped or has been used up.
    previous: Option<char>,
    /// The last few characters in lower case, one string for each way that leads here.
    tails: Vec<String>,
}

impl ScriptState {
    pub fn read(&mut self, text: &str) {
        const TAIL: usize = "</script".len();
        text.chars().for_each(|character| self.step(character));
        if self.tails.is_empty() {
            self.tails.push(String::new());
        }
        for tail in &mut self.tails {
            let all: Vec<_> =
                tail.chars().chain(text.chars().map(|c| c.to_ascii_lowercase())).collect();
            *tail = all[all.len().saturating_sub(TAIL)..].iter().collect();
        }
        self.tails.dedup();
    }

    fn step(&mut self, character: char) {
        let previous = self.previous.replace(character);
        let is_line_end = matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}');
        self.mode = match (self.mode, character) {
            (Mode::Code, _) => self.code(character),
            (Mode::Slash, '/') => Mode::LineComment,
            (Mode::Slash, '*') => {
                self.previous = None;
                Mode::BlockComment
            }
            (Mode::Slash, _) => {
                self.mode =
                    if std::mem::take(&mut self.after_value) { Mode::Code } else { Mode::Regex };
                return self.step(character);
            }
            (Mode::LineComment, _) if is_line_end => Mode::Code,
            (Mode::BlockComment, '/') if previous == Some('*') => Mode::Code,
            (Mode::LineComment | Mode::BlockComment, _) => self.mode,
            (_, _) if previous == Some('\\') => {
                self.previous = None;
                self.mode
            }
            (Mode::String('`'), '{') if previous == Some('$') => {
                self.substitutions.push(0);
                self.after_value = false;
                Mode::Code
            }
            (Mode::Regex, '[') => Mode::RegexClass,
            (Mode::RegexClass, ']') => Mode::Regex,
            (Mode::String(quote), _) if character == quote => self.end_value(),
            (Mode::Regex, '/') => self.end_value(),
            (Mode::String('\'' | '"') | Mode::Regex | Mode::RegexClass, '\n') => self.end_value(),
            (mode, _) => mode,
        };
    }

    fn end_value(&mut self) -> Mode {
        self.after_value = true;
        Mode::Code
    }

    fn code(&mut self, character: char) -> Mode {
        if character.is_alphanumeric() || matches!(character, '_' | '$') {
            self.word.push(character);
            self.after_value = !WORDS_BEFORE_A_VALUE.contains(&self.word.as_str());
            return Mode::Code;
        }
        self.word.clear();
        match (character, self.substitutions.last_mut()) {
            ('\'' | '"' | '`', _) => return Mode::String(character),
            ('/', _) => return Mode::Slash,
            ('}', Some(0)) => {
                self.substitutions.pop();
                return Mode::String('`');
            }
            ('{', Some(open)) => *open += 1,
            ('}', Some(open)) => *open -= 1,
            _ => {}
        }
        if !character.is_whitespace() {
            self.after_value = matches!(character, ')' | ']');
        }
        Mode::Code
    }

    /// How to print `value` here so that it stays one value, or part of one string.
    pub fn escape(&mut self, value: Expression) -> Output {
        if self.mode == Mode::Slash {
            self.mode = if self.after_value { Mode::Code } else { Mode::Regex };
        }
        let format = match self.mode {
            Mode::Code | Mode::Slash | Mode::LineComment => {
                self.read("0");
                return Output { format: Operation::PhpScriptValue, value };
            }
            Mode::String(_) if !self.could_combine() => Operation::EscapeScript,
            _ => Operation::EscapeInert,
        };
        // The value may be empty, so what stands before it still counts for the next one.
        Output { format, value: value.through(Operation::PhpText) }
    }

    /// Whether the start of a value could finish a `${`, or markup that ends the script.
    fn could_combine(&self) -> bool {
        let ends_in_markup = |tail: &String| {
            let begun = tail.rfind('<').map(|start| &tail[start..]);
            begun.is_some_and(|begun| {
                ["</script", "<script", "<!--"].iter().any(|markup| markup.starts_with(begun))
            })
        };
        let is_template = self.mode == Mode::String('`');
        self.tails.iter().any(|tail| ends_in_markup(tail) || (is_template && tail.ends_with('$')))
    }

    /// Takes in another way of getting here, and says whether both are in the same construct.
    pub fn merge(&mut self, other: &Self) -> bool {
        self.tails.extend(other.tails.iter().cloned());
        self.tails.sort();
        self.tails.dedup();
        (self.mode, &self.substitutions) == (other.mode, &other.substitutions)
    }
}
