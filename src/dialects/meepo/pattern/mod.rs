//! The patterns of `java.util.regex`, run by translating them for `fancy-regex`.

mod class;
mod property;
mod reader;
mod translate;

use std::ops::Range;

use fancy_regex::{Captures, CompileError, Error, RegexBuilder, RegexInput};

use crate::dialects::regex::LimitedRegex;

pub(super) struct Pattern {
    regex: LimitedRegex,
    mentions_line_end: bool,
}

/// One match, and its groups.
pub(super) struct Match<'t>(Captures<'t, str>);

impl Pattern {
    /// Compiles `source` with Java's `UNIX_LINES` and `MULTILINE`, for a file of `searched` bytes.
    pub fn new(source: &str, searched: usize) -> Result<Self, String> {
        let translation = translate::translate(source)?;
        let has_anchor = source.contains(r"\G");
        let builder = move || {
            let mut builder = RegexBuilder::new(&translation.pattern);
            builder.allow_input_assertion_overrides(has_anchor);
            if !translation.folds_unicode_references {
                builder.backref_fold(Some(|character| character.to_ascii_lowercase()));
            }
            builder
        };
        let regex = LimitedRegex::new(searched, builder).map_err(|error| refusal(&error))?;
        Ok(Self { regex, mentions_line_end: source.contains('$') || source.contains(r"\n") })
    }

    /// Whether `text`, in which it finds nothing, would match if its lines ended in LF alone.
    pub fn is_foiled_by_crlf(&self, text: &str) -> bool {
        self.mentions_line_end
            && text.contains("\r\n")
            && self.matches(&text.replace("\r\n", "\n")).next().is_some_and(|found| found.is_ok())
    }

    /// The matches in `text` as Java's `find` gives them: an empty one may touch the one before.
    pub fn matches<'t>(
        &self,
        text: &'t str,
    ) -> impl Iterator<Item = Result<Match<'t>, &'static str>> {
        let mut next = Some(RegexInput::new(text));
        std::iter::from_fn(move || {
            let input = next.take()?;
            let Ok(found) = self.regex.search(|| input.clone()) else {
                return Some(Err("this pattern backtracks too much"));
            };
            let found = found?;
            let whole = found.get(0)?.range();
            let from = |start| RegexInput::new(text).from_pos(start);
            next = match whole.is_empty() {
                true => text[whole.end..].chars().next().map(|skipped| {
                    from(whole.end + skipped.len_utf8()).continue_from_previous_match_end(false)
                }),
                false => Some(from(whole.end)),
            };
            Some(Ok(Match(found)))
        })
    }
}

/// Why the translation was refused, in terms of what was written.
fn refusal(error: &Error) -> &'static str {
    match error {
        Error::CompileError(error) => match **error {
            CompileError::InvalidBackref(_) => "it refers to a group that it does not have",
            CompileError::LookBehindNotConst => {
                "a look-behind has no length that can be worked out"
            }
            _ => "it is too large or too intricate",
        },
        _ => "it is nested too deeply, or repeats what cannot be repeated",
    }
}

impl Match<'_> {
    /// The span that a rule replaces: group 1 if there is one, and none if that took no part.
    pub fn replaced(&self) -> Option<Range<usize>> {
        Some(self.0.get(usize::from(self.0.len() > 1))?.range())
    }

    /// The pieces of `replacement`, with `\1` to `\9` as the text of those groups, where the
    /// pattern has them.
    pub fn expand<'r>(&'r self, replacement: &'r str) -> impl Iterator<Item = &'r str> {
        let mut parts = replacement.split('\\');
        parts.next().into_iter().chain(parts.flat_map(|part| {
            let digit = part.chars().next().and_then(|first| first.to_digit(10));
            match digit.map(|digit| digit as usize) {
                Some(group) if (1..self.0.len()).contains(&group) => {
                    [self.0.get(group).map_or("", |text| text.as_str()), &part[1..]]
                }
                _ => ["\\", part],
            }
        }))
    }
}
