//! Encoding strings for HTML, URLs and Base64.

use std::fmt::Write;

use super::arguments::Arguments;
use crate::php::bytes::decode;
use crate::{Fault, Value};

const SINGLE_QUOTES: i64 = 1;
const DOUBLE_QUOTES: i64 = 2;
const SUBSTITUTE: i64 = 8;
/// The bit that `ENT_XML1` and `ENT_HTML5` share.
const NAMED_APOSTROPHE: i64 = 16;
const XHTML: i64 = 32;

/// A string, HTML-escaped: `(string, flags, encoding)`.
pub fn htmlspecialchars<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("htmlspecialchars", arguments);
    arguments.utf8(2)?;
    let quotes = SINGLE_QUOTES | DOUBLE_QUOTES;
    let supported = quotes | SUBSTITUTE | NAMED_APOSTROPHE | XHTML;
    let flags = if arguments.has(1) { arguments.flags(1, supported)? } else { quotes };
    let apostrophe = if flags & (NAMED_APOSTROPHE | XHTML) == 0 { "&#039;" } else { "&apos;" };
    let mut escaped = String::new();
    for character in arguments.text(0)?.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' if flags & DOUBLE_QUOTES != 0 => escaped.push_str("&quot;"),
            '\'' if flags & SINGLE_QUOTES != 0 => escaped.push_str(apostrophe),
            _ => escaped.push(character),
        }
    }
    Ok(escaped.into())
}

/// A string with `<br />` before each line break: `(string, xhtml)`.
pub fn nl2br<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("nl2br", arguments);
    let text = arguments.text(0)?;
    let tag = if !arguments.has(1) || arguments.truth(1)? { "<br />" } else { "<br>" };
    let mut marked = String::with_capacity(text.len());
    let mut rest = text.as_str();
    while let Some(index) = rest.find(['\r', '\n']) {
        let is_pair = matches!(rest.get(index..index + 2), Some("\r\n" | "\n\r"));
        let end = index + 1 + usize::from(is_pair);
        marked.extend([&rest[..index], tag, &rest[index..end]]);
        rest = &rest[end..];
    }
    Ok((marked + rest).into())
}

fn percent_encode(text: &str, kept: &[u8]) -> String {
    let mut encoded = String::with_capacity(text.len());
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || kept.contains(&byte) {
            encoded.push(byte.into());
        } else {
            let _ = write!(encoded, "%{byte:02X}");
        }
    }
    encoded
}

/// A string for a query, with `+` for a space.
pub fn urlencode<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("urlencode", arguments);
    Ok(percent_encode(&arguments.text(0)?, b"-_. ").replace(' ', "+").into())
}

/// A string for any part of a URL.
pub fn rawurlencode<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("rawurlencode", arguments);
    Ok(percent_encode(&arguments.text(0)?, b"-_.~").into())
}

/// The reverse of [`urlencode`]. A stray `%` stays.
pub fn urldecode<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("urldecode", arguments);
    let text = arguments.text(0)?;
    let digit = |index| char::from(*text.as_bytes().get(index)?).to_digit(16);
    let mut decoded = Vec::with_capacity(text.len());
    let mut index = 0;
    while let Some(&byte) = text.as_bytes().get(index) {
        let (byte, length) = match (byte, digit(index + 1), digit(index + 2)) {
            (b'%', Some(high), Some(low)) => ((high * 16 + low) as u8, 3),
            (b'+', ..) => (b' ', 1),
            _ => (byte, 1),
        };
        decoded.push(byte);
        index += length;
    }
    Ok(decode(&decoded).into())
}

/// A string's bytes in Base64.
pub fn base64_encode<'a>(arguments: &[Value<'a>]) -> Result<Value<'a>, Fault> {
    let arguments = Arguments::new("base64_encode", arguments);
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let mut encoded = String::new();
    for group in arguments.text(0)?.as_bytes().chunks(3) {
        let byte = |index| usize::from(group.get(index).copied().unwrap_or(0));
        let bits = byte(0) << 16 | byte(1) << 8 | byte(2);
        for place in 0..4 {
            let digit = DIGITS[bits >> (18 - 6 * place) & 63];
            encoded.push(if place <= group.len() { digit.into() } else { '=' });
        }
    }
    Ok(encoded.into())
}
