//! FreeMarker and Velocity, each with one JVM for all its cases.

use std::path::Path;

use serde_json::{Map, Value as Json};

use super::{Runner, batch_folders, batch_outputs};
use crate::Failure;
use crate::case::{self, Case};
use crate::job::Job;
use crate::process::{self, Finished};

const DRIVER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/runners/Engines.java");

/// Where Debian puts the engines and what they need. `XTC_JARS` names others, as a class path.
const JARS: [&str; 4] = [
    "/usr/share/java/freemarker.jar",
    "/usr/share/java/velocity.jar",
    "/usr/share/java/commons-lang.jar",
    "/usr/share/java/commons-collections3.jar",
];

/// The cases that show a difference which `docs/jvm.md` lists, as `file::case::engine`, or as
/// `file::case` for both engines.
const DIFFERENCES: &str = include_str!("jvm-differences.txt");

pub struct Engine(pub &'static str);

fn class_path() -> String {
    std::env::var("XTC_JARS").unwrap_or_else(|_| JARS.join(":"))
}

impl Runner for Engine {
    fn target(&self) -> &'static str {
        self.0
    }

    fn missing_runtime(&self) -> Option<&'static str> {
        let has_jars = std::env::split_paths(&class_path()).all(|jar| jar.exists());
        (!has_jars || !process::succeeds("javac", &["-version"]))
            .then_some("a JDK, FreeMarker and Velocity")
    }

    fn attempts(&self, case: &Case) -> bool {
        let on_this_engine = format!("{}::{}", case.name, self.0);
        let differs = DIFFERENCES.lines().any(|line| line == case.name || line == on_this_engine);
        case.output.is_some() && case.holds_on("render") && !case.has_argument("--data") && !differs
    }

    fn can_batch(&self, _case: &Case) -> bool {
        true
    }

    fn execute(&self, jobs: &[&Job]) -> Vec<Result<String, Failure>> {
        batch_outputs(jobs, &self.run_driver(jobs))
    }
}

impl Engine {
    fn run_driver(&self, jobs: &[&Job]) -> Result<Finished, Failure> {
        for job in jobs {
            job.save("compiled.txt", &job.printed)?;
            let mut encoded = Vec::new();
            write_members(&variables(job.case)?, &mut encoded);
            case::write(&job.folder().join("variables.bin"), &encoded)?;
        }
        let class_path = class_path();
        let command = vec!["-cp", &class_path, DRIVER, self.0];
        Finished::run("java", &[command, batch_folders(jobs)?].concat(), Path::new("."))
    }
}

/// The data's top-level keys, unless the template reads it all from one variable.
fn variables(case: &Case) -> Result<Map<String, Json>, Failure> {
    let data: Json = serde_json::from_str(case.data()).map_err(|error| error.to_string())?;
    let named = case.args.iter().skip_while(|argument| *argument != "--data-name").nth(1);
    Ok(match named.map(String::as_str).or(case.name.starts_with("crox").then_some("root")) {
        Some(name) => Map::from_iter([(name.to_owned(), data)]),
        None => data.as_object().cloned().unwrap_or_default(),
    })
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
