//! The machine's commands and environment, as functions of a host.
//!
//! Lowering calls them only where [`Options`](crate::Options) allow it, and only rendering runs
//! them. Their names are no identifiers, so no template can declare one for itself.

use std::process::{Command, Stdio};

use serde_json::Value as Json;
use xtc_runtime::{Host, Value, java};

/// Takes a script and the variables, and gives what bash prints.
pub(crate) const SHELL: &str = "bash -c";
/// Takes a command's words and the variables, and gives what it prints.
pub(crate) const PROGRAM: &str = "the command";
/// Takes a key, and gives the environment's variable or null.
pub(crate) const ENVIRONMENT: &str = "the environment";

/// Linux starts no program that has a longer variable.
const MAX_VARIABLE_BYTES: usize = 128 << 10;

/// `host`, and the functions above.
pub(crate) fn around<'h>(host: &'h Host<'h>) -> Host<'h> {
    Host::extending(host)
        .function(SHELL, |arguments| match arguments {
            [Json::String(script), variables] => run(&["bash", "-c", script], variables),
            _ => Err("expected a script".to_owned()),
        })
        .function(PROGRAM, |arguments| match arguments {
            [Json::Array(words), variables] => {
                run(&words.iter().filter_map(Json::as_str).collect::<Vec<_>>(), variables)
            }
            _ => Err("expected a list of words".to_owned()),
        })
        .function(ENVIRONMENT, |arguments| {
            Ok(arguments.first().and_then(Json::as_str).and_then(environment).into())
        })
}

/// The command's standard output less one final LF, whatever its exit status.
fn run(words: &[&str], variables: &Json) -> Result<Json, String> {
    let (program, arguments) = words.split_first().ok_or("it is empty")?;
    let variables = variables.as_object().into_iter().flatten();
    let output = Command::new(program)
        .args(arguments)
        .envs(variables.filter_map(|(name, value)| Some((name, exported(name, value)?))))
        .stderr(Stdio::inherit())
        .output()
        .map_err(|error| format!("cannot start `{program}`: {}", error.kind()))?;
    let printed = String::from_utf8_lossy(&output.stdout);
    Ok(printed.strip_suffix('\n').unwrap_or(&printed).into())
}

/// The text of a variable, unless it is null or no environment can hold it.
fn exported(name: &str, value: &Json) -> Option<String> {
    let text = java::format(&Value::from(value), &"%s".into()).ok()?.to_string();
    let fits = is_variable_name(name)
        && !text.contains('\0')
        && name.len() + text.len() + 2 <= MAX_VARIABLE_BYTES;
    (fits && !value.is_null()).then_some(text)
}

fn is_variable_name(name: &str) -> bool {
    !name.is_empty() && !name.contains(['=', '\0'])
}

/// The environment's variable, or one of the JVM's three properties of the user.
fn environment(key: &str) -> Option<String> {
    let variable = |name: &str| std::env::var_os(name).filter(|_| is_variable_name(name));
    let value = variable(key).or_else(|| match key {
        "user.name" => ["USER", "LOGNAME", "USERNAME"]
            .into_iter()
            .find_map(variable)
            .or_else(|| whoami::username().ok().map(Into::into)),
        "user.home" => std::env::home_dir().map(Into::into),
        "user.dir" => std::env::current_dir().ok().map(Into::into),
        _ => None,
    })?;
    Some(value.to_string_lossy().into_owned())
}
