//! Follows the JavaScript that a template prints, to know how to escape a value put into it.

use xtc_ir::{Expression, ExpressionKind, Operation, Output};

use super::tokens::Tokens;

const URL_ATTRIBUTES: [&str; 6] = ["action", "data", "formaction", "href", "src", "xlink:href"];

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
    tokens: Tokens,
    /// Whether it is the rest of a `javascript:` URL, which is percent-decoded before it runs.
    is_url: bool,
    /// The character before, unless it was escaped or has been used up.
    previous: Option<char>,
    /// The last few characters in lower case, one string for each way that leads here.
    tails: Vec<String>,
}

impl ScriptState {
    /// The state for an attribute that is a script, given the text that its value starts with.
    pub fn of_attribute(name: &str, start: &str) -> Option<Self> {
        let letters =
            start.trim_start_matches(|c| c <= ' ').chars().filter(|c| !"\t\n\r".contains(*c));
        let scheme: String = letters.take("javascript:".len()).collect();
        let is_handler = name.starts_with("on");
        let is_url = !is_handler
            && URL_ATTRIBUTES.contains(&name)
            && scheme.eq_ignore_ascii_case("javascript:");
        (is_handler || is_url).then(|| Self { is_url, ..Self::default() })
    }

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
                self.settle_slash();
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
                self.tokens.open_substitution();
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

    fn settle_slash(&mut self) {
        self.mode = if self.tokens.is_after_value() { Mode::Code } else { Mode::Regex };
        self.tokens.read('/');
    }

    fn end_value(&mut self) -> Mode {
        self.tokens.end_value();
        Mode::Code
    }

    fn code(&mut self, character: char) -> Mode {
        match character {
            '\'' | '"' | '`' => Mode::String(character),
            '/' => Mode::Slash,
            '}' if self.tokens.close_substitution() => Mode::String('`'),
            _ => {
                self.tokens.read(character);
                Mode::Code
            }
        }
    }

    /// How to print `value` here so that it stays one value, or part of one string.
    pub fn escape(&mut self, value: Expression) -> Output {
        if self.mode == Mode::Slash {
            self.settle_slash();
        }
        let format = match self.mode {
            Mode::Code | Mode::Slash | Mode::LineComment => {
                let follows_bracket = self.tails.iter().any(|tail| tail.ends_with('<'));
                self.read("0");
                return match (self.is_url, follows_bracket) {
                    (true, _) => Output { format: Operation::PhpText, value: json_in_url(value) },
                    (_, true) => {
                        Output { format: Operation::PhpText, value: json_as_no_tag(value) }
                    }
                    _ => Output { format: Operation::PhpScriptValue, value },
                };
            }
            Mode::String(_) if !self.is_url && !self.could_combine() => Operation::EscapeScript,
            _ => Operation::EscapeInert,
        };
        let output = Output { format, value: value.through(Operation::PhpText) };
        // A lone backslash would take the value's first character, or the closing quote.
        if self.mode != Mode::BlockComment && self.previous.take_if(|last| *last == '\\').is_some()
        {
            return Output {
                format: Operation::PhpText,
                value: between("\\", output.to_expression(), ""),
            };
        }
        // The value may be empty, so what stands before it still counts for the next one.
        output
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
        self.mode == other.mode && self.tokens.substitutions() == other.tokens.substitutions()
    }
}

fn between(before: &str, text: Expression, after: &str) -> Expression {
    let span = text.span;
    ExpressionKind::Concat(vec![
        Expression::string(before, span),
        text,
        Expression::string(after, span),
    ])
    .at(span)
}

/// `value` as code with no `%`: digits as they are, and anything else through `JSON.parse`.
fn json_in_url(value: Expression) -> Expression {
    let (span, json) = (value.span, value.through(Operation::PhpScriptValue));
    let inert = json.clone().through(Operation::EscapeInert);
    let is_digits = Expression::apply(Operation::PhpIdentical, [json.clone(), inert.clone()], span);
    ExpressionKind::Conditional(Box::new([is_digits, json, between("JSON.parse('", inert, "')")]))
        .at(span)
}

/// `value` as code that starts with no letter: in SVG, `<null` would open an element.
fn json_as_no_tag(value: Expression) -> Expression {
    let (span, json) = (value.span, value.through(Operation::PhpScriptValue));
    ["null", "true", "false"].into_iter().fold(json.clone(), |otherwise, word| {
        let is_word = Expression::apply(
            Operation::PhpIdentical,
            [json.clone(), Expression::string(word, span)],
            span,
        );
        ExpressionKind::Conditional(Box::new([
            is_word,
            Expression::string(format!(" {word}"), span),
            otherwise,
        ]))
        .at(span)
    })
}
