//! How FreeMarker spells text and strings.

use std::fmt::Write;

use crate::jvm::layout::Layout;
use crate::jvm::plan::Text;

/// What starts the engine's syntax, in square brackets too, since a host may choose those.
const OPENERS: [&str; 11] = ["${", "#{", "<#", "</#", "<@", "</@", "[#", "[/#", "[@", "[/@", "[="];

/// Writes text. Where an opener has literal characters, one of them is printed from a string.
pub(super) fn write(parts: &[Text], out: &mut Layout) {
    let text: String = parts.iter().map(|part| part.text.as_str()).collect();
    let is_literal: Vec<_> =
        parts.iter().flat_map(|part| std::iter::repeat_n(!part.is_live, part.text.len())).collect();
    let mut written = 0;
    for (start, _) in text.match_indices(['$', '#', '<', '[']) {
        let Some(opener) =
            OPENERS.iter().find(|opener| start >= written && text[start..].starts_with(*opener))
        else {
            continue;
        };
        // Not `<`, if that can be helped: with no header, the host may be escaping HTML.
        let literals = (start..start + opener.len()).filter(|offset| is_literal[*offset]);
        if let Some(offset) =
            literals.min_by_key(|offset| !text[*offset..].starts_with(['$', '#', '@']))
        {
            out.text(&text[written..offset]);
            written = offset + 1;
            out.inline(&format!("${{{}}}", string(&text[offset..written])));
        }
    }
    out.text(&text[written..]);
}

pub(super) fn string(text: &str) -> String {
    let mut literal = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => literal.extend(['\\', character]),
            '\n' => literal.push_str("\\n"),
            '\t' => literal.push_str("\\t"),
            '{' if literal.ends_with(['$', '#']) => literal.push_str("\\{"),
            _ if character.is_control() || (character == '=' && literal.ends_with('[')) => {
                let _ = write!(literal, "\\x{:04x}", u32::from(character));
            }
            _ => literal.push(character),
        }
    }
    literal + "\""
}
