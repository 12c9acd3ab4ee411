//! Letter case, and the styles in which programs join words.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};

use super::values::text_or_empty;
use crate::{Text, Value};

fn is_separator(character: char) -> bool {
    character != '$'
        && character.general_category_group() != GeneralCategoryGroup::Letter
        && character.general_category() != GeneralCategory::DecimalNumber
}

fn is_upper(character: char) -> bool {
    character.general_category() == GeneralCategory::UppercaseLetter
}

fn is_lower(character: char) -> bool {
    character.general_category() == GeneralCategory::LowercaseLetter
}

/// The runs of letters, digits and `$`. A leading `_` counts as an empty word before them.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let start = text.find(|c| !is_separator(c)).unwrap_or(0);
    let leading = text[..start].contains('_').then_some("");
    leading.into_iter().chain(text.split(is_separator).filter(|word| !word.is_empty()))
}

/// Each character of `word`, after the one before it.
fn with_previous(word: &str) -> impl Iterator<Item = (Option<char>, char)> {
    [None].into_iter().chain(word.chars().map(Some)).zip(word.chars())
}

/// The value's text in upper case, by Unicode's full mapping.
pub fn upper_case<'a>(value: &Value<'_>) -> Text<'a> {
    text_or_empty(value).to_uppercase().into()
}

/// The value's text in lower case, by Unicode's full mapping.
pub fn lower_case<'a>(value: &Value<'_>) -> Text<'a> {
    text_or_empty(value).to_lowercase().into()
}

/// The words of the value's text, with `separator` between them and before each upper-case
/// letter that follows a lower-case one.
pub fn join_words<'a>(value: &Value<'_>, separator: &Value<'_>) -> Text<'a> {
    let separator = text_or_empty(separator);
    let split_at_humps = |word| {
        let mut split = String::new();
        for (previous, character) in with_previous(word) {
            if previous.is_some_and(is_lower) && is_upper(character) {
                split.push_str(&separator);
            }
            split.push(character);
        }
        split
    };
    words(&text_or_empty(value)).map(split_at_humps).collect::<Vec<_>>().join(&separator).into()
}

/// The words of the value's text as `camelCase`.
pub fn camel_case<'a>(value: &Value<'_>) -> Text<'a> {
    humped(&text_or_empty(value), false).into()
}

/// The words of the value's text as `PascalCase`.
pub fn pascal_case<'a>(value: &Value<'_>) -> Text<'a> {
    humped(&text_or_empty(value), true).into()
}

fn humped(text: &str, starts_upper: bool) -> String {
    let mut joined = String::new();
    for (index, word) in words(text).enumerate() {
        for (previous, character) in with_previous(word) {
            match previous {
                None if index > 0 || starts_upper => joined.extend(character.to_uppercase()),
                Some(previous) if !is_upper(previous) => joined.push(character),
                _ => joined.extend(character.to_lowercase()),
            }
        }
    }
    joined
}
