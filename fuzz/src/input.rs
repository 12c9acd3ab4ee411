//! What a fuzzer's bytes stand for. `seed.py` writes the same layout.
//!
//! Two bytes of switches come first. The rest is cut at each 0xFF, which no UTF-8 has, into the
//! template, its data, and then the name and the text of each file that it may include.

use serde_json::{Value as Json, json};
use xtc::{Dialect, MemoryLoader, Options, SingleQuotes};

const SEPARATOR: u8 = 0xFF;

pub struct Input {
    pub entry: String,
    pub files: MemoryLoader,
    pub options: Options,
    pub data: Json,
}

impl Input {
    pub fn decode(dialect: Dialect, bytes: &[u8]) -> Option<Self> {
        let (switches, rest) = bytes.split_first_chunk()?;
        let entry = match dialect {
            Dialect::Tiscript => "page.tis".to_owned(),
            _ => format!("page.{dialect}"),
        };
        let mut parts = rest.split(|byte| *byte == SEPARATOR);
        let mut files = MemoryLoader::new().with(&entry, parts.next()?);
        let data = parts.next().and_then(|text| serde_json::from_slice(text).ok());
        while let Some((name, text)) = parts.next().zip(parts.next()) {
            files = files.with(&String::from_utf8_lossy(name), text);
        }
        let options = options(dialect, u16::from_le_bytes(*switches));
        Some(Self { entry, files, options, data: data.unwrap_or_else(sample_data) })
    }
}

/// The limits are low, so that an endless loop ends at once. Commands and the environment are never
/// allowed: a fuzzer would use them.
fn options(dialect: Dialect, switches: u16) -> Options {
    let is_on = |bit: u16| switches & (1 << bit) != 0;
    let mut options = Options::new()
        .dialect(if dialect == Dialect::Meepo && is_on(0) { Dialect::Placeholder } else { dialect })
        .strict(is_on(1))
        .compact(is_on(2))
        .crox_literals(is_on(3))
        .literal_text(is_on(4))
        .max_steps(100_000)
        .max_memory(16);
    if is_on(5) {
        options = options.global("Math").engine("engine").function("function");
    }
    if is_on(6) {
        options = options.open("${").close("}");
    }
    if is_on(7) {
        options = options.escape("\\");
    }
    if is_on(8) {
        let meaning = if is_on(9) { SingleQuotes::Char } else { SingleQuotes::String };
        options = options.single_quotes(meaning);
    }
    if is_on(10) && is_on(11) {
        options = options.encoding("gbk".parse().unwrap_or_default());
    }
    options
}

fn sample_data() -> Json {
    json!({
        "a": 1, "b": -2.5, "n": null, "s": "<é 中 😀>", "t": true, "x": "12", "big": i64::MAX,
        "xs": [1, "two", [3], {"a": 4}], "o": {"a": {"b": []}, "0": ""},
    })
}
