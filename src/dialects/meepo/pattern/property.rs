//! What Java's `\p{…}` names, as the inside of a class.

use super::class::range;
use super::reader::Flags;

pub(super) const NOTHING: &str = r"[^\s\S]";

const CASED_LETTERS: &str = r"\p{Lu}\p{Ll}\p{Lt}";
const CASED: &str = r"\p{Lowercase}\p{Uppercase}\p{Lt}";

/// The POSIX classes: each name, its ASCII members, and its members under `(?U)`.
const POSIX: [(&str, &str, &str); 13] = [
    ("ASCII", r"\x00-\x7F", r"\x00-\x7F"),
    ("Alnum", "0-9A-Za-z", r"\p{Alphabetic}\p{Nd}"),
    ("Alpha", "A-Za-z", r"\p{Alphabetic}"),
    ("Blank", r"\x20\t", r"\p{Zs}\t"),
    ("Cntrl", r"\x00-\x1F\x7F", r"\p{Cc}"),
    ("Digit", "0-9", r"\p{Nd}"),
    ("Graph", r"\x21-\x7E", r"[^\p{Z}\p{Cc}\p{Cn}]"),
    ("Lower", "a-z", r"\p{Lowercase}"),
    ("Print", r"\x20-\x7E", r"[^\p{Zl}\p{Zp}\p{Cc}\p{Cn}]"),
    ("Punct", "[:punct:]", r"\p{P}"),
    ("Space", r"\x20\t-\r", r"\p{White_Space}"),
    ("Upper", "A-Z", r"\p{Uppercase}"),
    ("XDigit", "0-9A-Fa-f", r"\p{Nd}\p{Hex_Digit}"),
];

const CATEGORIES: &str = "L Lu Ll Lt Lm Lo LC M Mn Me Mc N Nd Nl No Z Zs Zl Zp C Cc Cf Co Cn \
    P Pd Ps Pe Pc Po Pi Pf S Sm Sc Sk So";

/// Java's own names, most of them after the tests of `java.lang.Character`.
const JAVA: [(&str, &str); 19] = [
    ("Cs", NOTHING),
    ("L1", r"\x00-\xFF"),
    ("LD", r"\p{L}\p{Nd}"),
    ("all", r"\s\S"),
    ("javaAlphabetic", r"\p{Alphabetic}"),
    ("javaDefined", r"\P{Cn}"),
    ("javaDigit", r"\p{Nd}"),
    ("javaISOControl", r"\p{Cc}"),
    ("javaIdeographic", r"\p{Ideographic}"),
    (
        "javaJavaIdentifierPart",
        r"\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}\x00-\x08\x0E-\x1B\x7F-\x9F",
    ),
    ("javaJavaIdentifierStart", r"\p{L}\p{Nl}\p{Sc}\p{Pc}"),
    ("javaLetter", r"\p{L}"),
    ("javaLetterOrDigit", r"\p{L}\p{Nd}"),
    ("javaLowerCase", r"\p{Lowercase}"),
    ("javaMirrored", r"\p{Bidi_Mirrored}"),
    ("javaSpaceChar", r"\p{Z}"),
    ("javaTitleCase", r"\p{Lt}"),
    ("javaUpperCase", r"\p{Uppercase}"),
    ("javaWhitespace", r"\t-\r\x1C-\x1F[\p{Z}&&[^\xA0\x{2007}\x{202F}]]"),
];

/// The properties that follow `Is`, in any letter case.
const BINARY: [(&str, &str); 14] = [
    ("Alphabetic", r"\p{Alphabetic}"),
    ("Assigned", r"\P{Cn}"),
    ("Control", r"\p{Cc}"),
    ("HexDigit", r"\p{Nd}\p{Hex_Digit}"),
    ("Ideographic", r"\p{Ideographic}"),
    ("JoinControl", r"\p{Join_Control}"),
    ("Letter", r"\p{L}"),
    ("Lowercase", r"\p{Lowercase}"),
    ("NoncharacterCodePoint", r"\p{Noncharacter_Code_Point}"),
    ("Punctuation", r"\p{P}"),
    ("Titlecase", r"\p{Lt}"),
    ("Uppercase", r"\p{Uppercase}"),
    ("WhiteSpace", r"\p{White_Space}"),
    ("Word", r"\w"),
];

pub(super) fn class(name: &str, flags: Flags) -> Result<String, String> {
    let class = match name.split_once('=') {
        Some((kind, value)) => match kind.to_ascii_lowercase().as_str() {
            "sc" | "script" => script(value),
            "blk" | "block" => block(value),
            "gc" | "general_category" => named(value, false),
            _ => None,
        },
        None => match name.split_at_checked(2) {
            Some(("In", name)) => block(name),
            Some(("Is", name)) => {
                binary(name).or_else(|| named(name, true)).or_else(|| script(name))
            }
            _ => named(name, flags.unicode_classes),
        },
    };
    let class = class.ok_or_else(|| match script(name) {
        Some(_) => format!("a script is written `\\p{{Is{name}}}`"),
        None => format!("there is no property `{name}`"),
    })?;
    Ok(match class.as_str() {
        "a-z" | "A-Z" if flags.ignores_case => "A-Za-z".to_owned(),
        r"\p{Lu}" | r"\p{Ll}" | r"\p{Lt}" if flags.ignores_case => CASED_LETTERS.to_owned(),
        r"\p{Lowercase}" | r"\p{Uppercase}" if flags.ignores_case => CASED.to_owned(),
        _ => class,
    })
}

fn named(name: &str, is_unicode: bool) -> Option<String> {
    if CATEGORIES.split(' ').any(|category| category == name) {
        return Some(format!("\\p{{{name}}}"));
    }
    let posix =
        POSIX.map(|(name, ascii, unicode)| (name, if is_unicode { unicode } else { ascii }));
    let (_, class) = posix.into_iter().chain(JAVA).find(|(known, _)| *known == name)?;
    Some(class.to_owned())
}

/// `name` without the case and the separators that its spellings differ in.
fn loose(name: &str) -> String {
    name.replace([' ', '_', '-'], "").to_ascii_lowercase()
}

fn binary(name: &str) -> Option<String> {
    let (_, class) = BINARY.into_iter().find(|(known, _)| loose(known) == loose(name))?;
    Some(class.to_owned())
}

fn script(name: &str) -> Option<String> {
    let class = format!("\\p{{Script={name}}}");
    let is_word = name.chars().all(|c| c.is_ascii_alphabetic() || c == '_');
    (is_word && fancy_regex::Regex::new(&class).is_ok()).then_some(class)
}

fn block(name: &str) -> Option<String> {
    let wanted = match loose(name) {
        renamed if renamed == "greek" => "greekandcoptic".to_owned(),
        name => name,
    };
    let next = |from: u32| {
        (from..=char::MAX.into())
            .step_by(16)
            .filter_map(char::from_u32)
            .find_map(unicode_blocks::find_unicode_block)
    };
    let mut blocks = std::iter::successors(next(0), |block| next(block.end() + 1));
    blocks
        .find(|block| loose(block.name()) == wanted)
        .map(|block| range(block.start(), block.end()))
}
