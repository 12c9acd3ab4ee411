//! Cargo projects that tests write and build. They share one target folder, which is kept.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{fs, io};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const SCRATCH: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/rust");

pub struct Project(PathBuf);

impl Project {
    /// A workspace with these members, in place of any earlier one of this name.
    pub fn new(name: &str, members: &[&str]) -> io::Result<Self> {
        let project = Self(Path::new(SCRATCH).join(name));
        if project.0.exists() {
            fs::remove_dir_all(&project.0)?;
        }
        let profile = "[profile.dev]\ndebug = false\nincremental = false";
        project.write(
            "Cargo.toml",
            &format!("[workspace]\nresolver = '3'\nmembers = {members:?}\n{profile}"),
        )?;
        // The versions that are already downloaded.
        fs::copy(Path::new(ROOT).join("Cargo.lock"), project.path("Cargo.lock"))?;
        Ok(project)
    }

    /// Writes a member's manifest. `more` follows its dependencies; `$ROOT` there is this project.
    pub fn package(&self, name: &str, edition: &str, more: &str) -> io::Result<()> {
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '{edition}'\n\
             [dependencies]\nserde_json = '1'\nxtc-runtime.path = '$ROOT/runtime'\n{more}"
        );
        self.write(&format!("{name}/Cargo.toml"), &manifest.replace("$ROOT", ROOT))
    }

    pub fn path(&self, file: &str) -> PathBuf {
        self.0.join(file)
    }

    pub fn write(&self, file: &str, text: &str) -> io::Result<()> {
        let path = self.path(file);
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        fs::write(path, text)
    }

    pub fn cargo(&self, arguments: &[&str]) -> io::Result<Output> {
        self.command(arguments).output()
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .env("CARGO_TERM_QUIET", "true")
            .args(arguments)
            .env("CARGO_TARGET_DIR", Path::new(SCRATCH).join("target"))
            .env("CARGO_NET_OFFLINE", "true")
            .env("CARGO_TERM_COLOR", "never")
            .current_dir(&self.0);
        cargo
    }
}
