//! Rust's names, literals and comments.

use heck::ToSnakeCase;

/// Of every edition, with those that are only reserved.
const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "crate",
    "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl",
    "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref",
    "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

pub fn is_keyword(name: &str) -> bool {
    KEYWORDS.contains(&name)
}

/// `name` in snake case and ASCII, which is what no lint objects to. It may be a keyword.
pub fn snake_case(name: &str) -> String {
    let ascii = name.replace(|character: char| !character.is_ascii(), "_").to_snake_case();
    match ascii.chars().next() {
        None => "unnamed".to_owned(),
        Some('0'..='9') => format!("n{ascii}"),
        Some(_) => ascii,
    }
}

/// How to write the field called `name`, if a struct can have one.
pub fn field(name: &str) -> Option<String> {
    let mut characters = name.chars();
    let is_name = characters.next().is_some_and(|c| c == '_' || unicode_ident::is_xid_start(c))
        && characters.all(unicode_ident::is_xid_continue);
    match name {
        "_" | "crate" | "self" | "Self" | "super" => None,
        _ if is_keyword(name) => Some(format!("r#{name}")),
        _ => is_name.then(|| name.to_owned()),
    }
}

pub fn string(text: &str) -> String {
    let mut literal = String::with_capacity(text.len() + 2);
    literal.push('"');
    for character in text.chars() {
        match character {
            // Before a digit, `\0` reads like an octal escape.
            '\0' => literal.push_str(r"\x00"),
            '\'' => literal.push(character),
            _ => literal.extend(character.escape_debug()),
        }
    }
    literal.push('"');
    literal
}

pub fn float(number: f64) -> String {
    match number {
        f64::INFINITY => "f64::INFINITY".to_owned(),
        f64::NEG_INFINITY => "f64::NEG_INFINITY".to_owned(),
        _ if number.is_nan() => "f64::NAN".to_owned(),
        _ => format!("{number:?}"),
    }
}

/// One line of comment. The space keeps it from being a doc comment, and what cannot be seen,
/// such as a change of direction, is spelt out.
pub fn comment(text: &str) -> String {
    let mut comment = String::from("// ");
    for character in text.strip_prefix(' ').unwrap_or(text).trim_end().chars() {
        match character {
            '\t' | '"' | '\'' | '\\' => comment.push(character),
            _ => comment.extend(character.escape_debug()),
        }
    }
    comment.truncate(comment.trim_end().len());
    comment
}
