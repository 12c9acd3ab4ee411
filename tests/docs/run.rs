//! Runs a page's blocks in order, in a folder of its own that starts with a copy of `examples/`.

use std::path::Path;
use std::{env, fs};

use assert_cmd::Command;
use xtc::Dialect;

use crate::page::{Block, Page};
use crate::support::process::Finished;
use crate::support::runtimes;
use crate::tied;

const XTC: &str = env!("CARGO_BIN_EXE_xtc");

const MARKS: [&str; 6] = ["data", "output", "file", "from", "in", "target"];

/// What has to be installed before the page can run.
pub fn missing_runtime(page: &Page) -> Option<&'static str> {
    let needs = |language: &str, program: &str| {
        page.blocks.iter().any(|block| match block.language.as_str() {
            "sh" => block
                .text
                .lines()
                .flat_map(|line| line.split(['|', '&', ';']))
                .any(|command| command.split_whitespace().next() == Some(program)),
            own => own == language,
        })
    };
    let node = needs("js", "node").then(runtimes::missing_node).flatten();
    node.or_else(|| needs("php", "php").then(runtimes::missing_php).flatten())
}

/// Stops at the first fault, since later blocks may use what that one was to make.
pub fn page(page: &Page) -> Result<(), String> {
    let scratch = tempfile::tempdir().unwrap();
    copy(Path::new("examples"), &scratch.path().join("examples"));
    let mut blocks = page.blocks.iter().peekable();
    while let Some(block) = blocks.next() {
        let data = blocks.next_if(|next| next.is_marked("data"));
        let output = blocks.next_if(|next| next.is_marked("output"));
        let printed = run(block, data, scratch.path())
            .map_err(|fault| format!("{}: {fault}", block.place))?;
        if let Some(output) = output.filter(|output| output.text.trim_end() != printed.trim_end()) {
            return Err(format!("{}: what is printed is\n{printed}", output.place));
        }
    }
    Ok(())
}

/// What the block prints.
fn run(block: &Block, data: Option<&Block>, scratch: &Path) -> Result<String, String> {
    let is_known =
        |mark: &&String| MARKS.iter().any(|&known| mark.split('=').next() == Some(known));
    if let Some(mark) = block.marks.iter().find(|mark| !is_known(mark)) {
        return Err(format!("unknown mark `{mark}`"));
    }
    if let Some(file) = block.setting("from") {
        return tied::excerpt(block, file).map(|()| String::new());
    }
    let folder = &scratch.join(block.setting("in").unwrap_or_default());
    let save = |name: &str, text: &str| fs::write(folder.join(name), text).unwrap();
    let (language, text) = (block.language.as_str(), block.text.as_str());
    match language {
        "text" if block.marks.is_empty() => Ok(String::new()),
        "sh" if tied::works_on_the_checkout(block) => tied::commands(block).map(|()| String::new()),
        "sh" => quietly(folder, "bash", &["-euo", "pipefail", "-c", text]),
        "js" => quietly(folder, "node", &["--input-type=module", "--eval", text]),
        "php" => {
            quietly(folder, "php", &["-derror_reporting=-1", "-ddisplay_errors=stderr", "-r", text])
        }
        "toml" => {
            save("xtc.toml", text);
            quietly(folder, XTC, &["build"])
        }
        _ => {
            let dialect: Dialect =
                language.parse().map_err(|_| format!("nothing tests a `{language}` block"))?;
            let file = block.setting("file").unwrap_or("example");
            save(file, text);
            save("data.json", data.map_or("{}", |data| &data.text));
            let mut arguments = vec!["compile", file, "--dialect", language];
            arguments
                .extend(block.setting("target").iter().flat_map(|target| ["--target", target]));
            let compiled = quietly(folder, XTC, &arguments)?;
            if dialect == Dialect::Tiscript {
                return Ok(compiled);
            }
            quietly(folder, XTC, &["render", file, "--dialect", language, "--data", "data.json"])
        }
    }
}

/// Runs `program` with `xtc` on the path. It may sum up a build, but a warning is a fault.
fn quietly(folder: &Path, program: &str, arguments: &[&str]) -> Result<String, String> {
    let inherited = env::var_os("PATH").unwrap_or_default();
    let own = Path::new(XTC).parent().map(Path::to_owned);
    let path = env::join_paths(own.into_iter().chain(env::split_paths(&inherited))).unwrap();
    let finished =
        Finished::of(Command::new(program).args(arguments).current_dir(folder).env("PATH", path))?;
    let is_quiet = finished.stderr.lines().all(|line| line.starts_with("compiled "));
    if is_quiet { finished.success() } else { Err(finished.to_string()) }
}

fn copy(from: &Path, to: &Path) {
    fs::create_dir(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let (path, name) = (entry.path(), entry.file_name());
        if path.is_file() {
            fs::copy(path, to.join(name)).unwrap();
        } else if name != "node_modules" {
            copy(&path, &to.join(name));
        }
    }
}
