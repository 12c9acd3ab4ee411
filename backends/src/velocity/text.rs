//! How Velocity spells text and strings.
//!
//! Both versions drop white space beside a directive, each in its own way, and neither has a
//! dependable escape. So whatever is at risk goes between `#[[` and `]]#`.

use std::ops::Range;

use crate::jvm::plan::Text;

const SPECIAL: [char; 3] = ['$', '#', '\\'];
const BLANKS: [char; 2] = [' ', '\t'];

/// What lies beside a run of text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edge {
    /// The start or the end of the file.
    File,
    Generated,
}

pub(super) fn spelled(parts: &[Text], edge: Edge) -> String {
    let mut spelled = String::new();
    for (index, Text { text, is_live }) in parts.iter().enumerate() {
        let is_first = index == 0 && edge == Edge::Generated;
        let is_last = index + 1 == parts.len() && edge == Edge::Generated;
        let start = if is_first { risky_start(text) } else { 0 };
        let end = if is_last { risky_end(text).max(start) } else { text.len() };
        if *is_live {
            spelled.extend([&verbatim(&text[..start]), &text[start..end], &verbatim(&text[end..])]);
            continue;
        }
        // Live text such as `$name` or `#end` would take in the letters after it.
        let extends_live = index > 0
            && !spelled.ends_with(['}', ')', ' ', '\n'])
            && !text.starts_with(char::is_whitespace);
        let start =
            if extends_live { text.chars().next().map_or(0, char::len_utf8) } else { start };
        let special =
            text.find(SPECIAL).zip(text.rfind(SPECIAL)).map(|(first, last)| first..last + 1);
        let Range { start, end } = hull([0..start, special.unwrap_or_default(), end..text.len()]);
        spelled.extend([&text[..start], &verbatim(&text[start..end]), &text[end..]]);
    }
    spelled
}

/// The smallest range that holds those of `ranges` that are not empty.
fn hull(ranges: [Range<usize>; 3]) -> Range<usize> {
    let filled = ranges.into_iter().filter(|range| !range.is_empty());
    filled
        .reduce(|hull, range| hull.start.min(range.start)..hull.end.max(range.end))
        .unwrap_or_default()
}

/// The length of the start of `text` that a directive or a reference before it could take.
fn risky_start(text: &str) -> usize {
    let rest = text.trim_start_matches(BLANKS);
    let after =
        ["\r\n", "\n", "\r", "(", "["].into_iter().find_map(|taken| rest.strip_prefix(taken));
    text.len() - after.unwrap_or(if rest.is_empty() { rest } else { text }).len()
}

/// Where the end of `text` starts that a directive after it could take, or be changed by. In 1.7
/// a lone `$` or `#` reaches the directive even across white space.
fn risky_end(text: &str) -> usize {
    let blanks = text.trim_end_matches(BLANKS).len();
    let loose =
        text.trim_end_matches(|c: char| c.is_ascii_whitespace() || "$#\\!{".contains(c)).len();
    let Some(special) = text[loose..].find(SPECIAL).map(|offset| loose + offset) else {
        return blanks;
    };
    let (before, after) = text.split_at(special);
    let closes =
        |open, close| after.starts_with('#') && before.ends_with(close) && before.contains(open);
    let line = &text[before.rfind('\n').map_or(0, |end| end + 1)..];
    let is_comment = after.contains('\n') && line.contains("##");
    if closes("#*", "*") || closes("#[[", "]]") || is_comment { blanks } else { special }
}

fn verbatim(text: &str) -> String {
    if text.is_empty() {
        String::new()
    } else {
        format!("#[[{}]]#", text.replace("]]#", "]]]##[[]#"))
    }
}

pub(super) fn string(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}
