//! The value of a string literal, by JavaScript's escapes.

use xtc_ir::Span;

use super::ast::Utf16;
use crate::diagnostic::Problem;

/// The value of `literal`, which has its quotes and stands at `span`.
pub(super) fn value(literal: &str, span: Span) -> Result<Utf16, Problem> {
    let mut units = Vec::new();
    let mut rest = &literal[1..literal.len() - 1];
    while let Some((plain, escaped)) = rest.split_once('\\') {
        units.extend(plain.encode_utf16());
        let Some((code, length)) = escape(escaped) else {
            let start = span.end as usize - escaped.len() - 2;
            let problem = Problem::error(
                Span::new(span.file, start..start + 2),
                "this escape lacks its hex digits",
            );
            return Err(problem
                .hint(r"the forms are `\x41`, `\u0041` and `\u{41}`; a backslash itself is `\\`"));
        };
        match code.map(|code| char::from_u32(code).ok_or(code as u16)) {
            Some(Ok(character)) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
            Some(Err(surrogate)) => units.push(surrogate),
            None => {}
        }
        rest = &escaped[length..];
    }
    units.extend(rest.encode_utf16());
    Ok(Utf16(units))
}

/// The code that the text after a backslash stands for, if any, and how many bytes spell it.
fn escape(text: &str) -> Option<(Option<u32>, usize)> {
    let hex = |digits: &str| {
        let code = u32::from_str_radix(digits, 16).ok()?;
        (!digits.starts_with('+') && code <= u32::from(char::MAX)).then_some(code)
    };
    let first = text.chars().next()?;
    let code = match first {
        '\r' if text.starts_with("\r\n") => return Some((None, 2)),
        '\n' | '\r' | '\u{2028}' | '\u{2029}' => return Some((None, first.len_utf8())),
        'x' => return Some((Some(hex(text.get(1..3)?)?), 3)),
        'u' if text.starts_with("u{") => {
            let end = text.find('}')?;
            return Some((Some(hex(&text[2..end])?), end + 1));
        }
        'u' => return Some((Some(hex(text.get(1..5)?)?), 5)),
        '0'..='7' => {
            let longest = if first < '4' { 3 } else { 2 };
            let length =
                text.bytes().take(longest).take_while(|digit| matches!(digit, b'0'..=b'7')).count();
            return Some((u32::from_str_radix(&text[..length], 8).ok(), length));
        }
        'b' => '\x08',
        'f' => '\x0C',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0B',
        other => other,
    };
    Some((Some(code.into()), first.len_utf8()))
}
