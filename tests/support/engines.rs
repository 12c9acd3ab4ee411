//! Starting `Engines.java`, which renders templates on FreeMarker and Velocity.

use std::process::Command;

use serde_json::{Map, Value as Json};

const DRIVER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/support/Engines.java");

/// Where Debian puts the engines and what they need. `XTC_JARS` names others, as a class path.
const JARS: [&str; 4] = [
    "/usr/share/java/freemarker.jar",
    "/usr/share/java/velocity.jar",
    "/usr/share/java/commons-lang.jar",
    "/usr/share/java/commons-collections3.jar",
];

fn class_path() -> String {
    std::env::var("XTC_JARS").unwrap_or_else(|_| JARS.join(":"))
}

pub fn are_installed() -> bool {
    std::env::split_paths(&class_path()).all(|jar| jar.exists())
        && Command::new("javac").arg("-version").output().is_ok()
}

/// The arguments of `java`, before the folders.
pub fn arguments(engine: &str) -> Vec<String> {
    // The runs are short, so the optimising compiler would only cost time.
    ["-XX:TieredStopAtLevel=1", "-cp", &class_path(), DRIVER, engine].map(str::to_owned).into()
}

/// The content of `variables.bin`.
pub fn encoded(variables: &Map<String, Json>) -> Vec<u8> {
    let mut bytes = Vec::new();
    write_members(variables, &mut bytes);
    bytes
}

/// A tag, then the value as Java's `DataInputStream` reads it.
fn write_value(value: &Json, into: &mut Vec<u8>) {
    match value {
        Json::Null => into.push(b'n'),
        Json::Bool(truth) => into.extend([b'b', u8::from(*truth)]),
        Json::Number(number) => {
            into.extend(match number.as_i64().map(|whole| (whole, i32::try_from(whole))) {
                Some((_, Ok(small))) => [&b"i"[..], &small.to_be_bytes()].concat(),
                Some((large, _)) => [&b"l"[..], &large.to_be_bytes()].concat(),
                None => [&b"d"[..], &number.as_f64().unwrap_or(f64::NAN).to_be_bytes()].concat(),
            })
        }
        Json::String(text) => {
            into.push(b's');
            write_string(text, into);
        }
        Json::Array(items) => {
            into.push(b'[');
            write_length(items.len(), into);
            items.iter().for_each(|item| write_value(item, into));
        }
        Json::Object(members) => {
            into.push(b'{');
            write_members(members, into);
        }
    }
}

fn write_members(members: &Map<String, Json>, into: &mut Vec<u8>) {
    write_length(members.len(), into);
    for (name, value) in members {
        write_string(name, into);
        write_value(value, into);
    }
}

fn write_string(text: &str, into: &mut Vec<u8>) {
    write_length(text.len(), into);
    into.extend(text.as_bytes());
}

fn write_length(length: usize, into: &mut Vec<u8>) {
    into.extend((length as u32).to_be_bytes());
}
