//! Reads the bodies of the map engine, and the words of a command.

use pest::Parser as _;
use pest::iterators::Pair;

use super::ast::{Argument, Call, Pipeline};
use super::{Grammar, Rule, WHITE_SPACE};

const FUNCTION_PREFIX: &str = "fun:";

/// What a backslash can escape in a command's words, and in a step of a pipeline.
const ESCAPED_IN_WORDS: &str = "\\\"'";
const ESCAPED_IN_STEPS: &str = "\\\"'|";

/// The pairs of a rule that accepts any text.
fn pairs(rule: Rule, text: &str) -> impl Iterator<Item = Pair<'_, Rule>> {
    Grammar::parse(rule, text).into_iter().flatten().filter(|pair| pair.as_rule() != Rule::EOI)
}

pub(super) fn pipeline(body: &str) -> Pipeline {
    let steps = pairs(Rule::pipeline, body).map(|step| step.as_str().trim_matches(WHITE_SPACE));
    let mut steps = steps.peekable();
    let is_key =
        |step: &&str| !step.starts_with(FUNCTION_PREFIX) && pairs(Rule::words, step).count() == 1;
    let key = steps.next_if(is_key).map(|key| key.replace("\\|", "|"));
    Pipeline { key, calls: steps.filter_map(call).collect() }
}

/// The call that `step` makes, unless it is empty.
fn call(step: &str) -> Option<Call> {
    let mut words = pairs(Rule::words, step);
    let name = words.next()?.as_str();
    let function = name.strip_prefix(FUNCTION_PREFIX).unwrap_or(name).to_owned();
    Some(Call { function, arguments: words.map(argument).collect() })
}

/// The words of `body`, without their quotes and escapes.
pub(super) fn command_words(body: &str) -> Vec<String> {
    pairs(Rule::words, body).map(|word| unquoted(word, ESCAPED_IN_WORDS)).collect()
}

fn argument(word: Pair<'_, Rule>) -> Argument {
    match word.as_rule() {
        Rule::boolean => Argument::Boolean(word.as_str() == "TRUE"),
        Rule::number => number(word),
        Rule::quoted => Argument::String(unquoted(word, ESCAPED_IN_STEPS)),
        _ => Argument::Word(unquoted(word, ESCAPED_IN_STEPS)),
    }
}

fn unquoted(word: Pair<'_, Rule>, escapable: &str) -> String {
    let written =
        if word.as_rule() == Rule::quoted { word.into_inner().as_str() } else { word.as_str() };
    let mut characters = written.chars().peekable();
    let unescaped = std::iter::from_fn(|| match characters.next()? {
        '\\' => characters.next_if(|next| escapable.contains(*next)).or(Some('\\')),
        other => Some(other),
    });
    unescaped.collect()
}

fn number(number: Pair<'_, Rule>) -> Argument {
    let mut parts = number.into_inner();
    let digits = parts.next().map_or("", |digits| digits.as_str()).replace([',', '_'], "");
    let fraction = match (parts.next().map(|suffix| suffix.as_rule()), digits.parse()) {
        (Some(Rule::exact), _) => None,
        // The double that prints as the float does.
        (Some(_), _) => {
            digits.parse::<f32>().ok().and_then(|single| single.to_string().parse().ok())
        }
        (None, Ok(whole)) => return Argument::Integer(whole),
        (None, Err(_)) => digits.parse::<f64>().ok().filter(|_| digits.contains('.')),
    };
    const INEXACT: f64 = (1u64 << 53) as f64;
    match fraction.filter(|fraction| fraction.is_finite()) {
        Some(whole) if whole.fract() == 0.0 && whole.abs() < INEXACT => {
            Argument::Integer(whole as i64)
        }
        Some(fraction) => Argument::Fraction(fraction),
        None => Argument::Decimal(digits),
    }
}
