//! Blocks that take the network, minutes or a Cargo project. Each is tied to what does run it.

use std::fs;
use std::path::Path;

use crate::page::Block;

/// The block's lines must be those of `file`, in order, though it may leave some out.
pub fn excerpt(block: &Block, file: &str) -> Result<(), String> {
    let whole = read(file)?;
    let mut lines = whole.lines().map(str::trim);
    let mut shown = block.text.lines().map(str::trim).filter(|line| !line.is_empty());
    match shown.find(|shown| !lines.any(|line| line == *shown)) {
        Some(line) => Err(format!("{file} does not go on with `{line}`")),
        None => Ok(()),
    }
}

/// Whether a shell block starts Cargo, or a script by its path.
pub fn works_on_the_checkout(block: &Block) -> bool {
    block.commands().any(|words| words[0] == "cargo" || words[0].contains('/'))
}

/// What each command names must exist.
pub fn commands(block: &Block) -> Result<(), String> {
    block.commands().try_for_each(|words| match words[..] {
        ["cargo", "install", "--locked", "--path", "."] => mentions("tests/install", &words[..3]),
        ["cargo", "test", ..] => {
            let name = words.iter().skip_while(|word| **word != "--test").nth(1);
            let name = name.ok_or("`cargo test` names no `--test`")?;
            read(&format!("tests/{name}.rs")).or(read(&format!("tests/{name}/main.rs"))).map(drop)
        }
        [script, ref arguments @ ..] if Path::new(script).is_file() => mentions(script, arguments),
        _ => Err(format!("nothing tests `{}`", words.join(" "))),
    })
}

/// The script must know each of `words`, numbers apart.
fn mentions(script: &str, words: &[&str]) -> Result<(), String> {
    let text = read(script)?;
    match words.iter().find(|word| word.parse::<u64>().is_err() && !text.contains(**word)) {
        Some(word) => Err(format!("{script} knows no `{word}`")),
        None => Ok(()),
    }
}

fn read(file: &str) -> Result<String, String> {
    fs::read_to_string(file).map_err(|error| format!("cannot read {file}: {error}"))
}
