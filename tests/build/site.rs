//! A folder of templates to run the binary in.

use std::fs::{self, File};
use std::process::Command;

use tempfile::TempDir;

pub const BUILD: &str = "compile views --target js --out-dir dist";

pub struct Site(pub TempDir);

impl Site {
    pub fn new() -> Self {
        let site = Self(TempDir::new().unwrap());
        site.write(
            "views/list.crox",
            "{{#each root.xs 'x'}}{{include 'my parts/row.crox'}}{{/each}}",
        );
        site.write("views/my parts/row.crox", "{{x}}");
        site.write("views/shop/cart.jedi", "p = name");
        site.write("views/notes.txt", "no template");
        site
    }

    pub fn write(&self, file: &str, text: &str) {
        let path = self.0.path().join(file);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn read(&self, file: &str) -> Option<String> {
        fs::read_to_string(self.0.path().join(file)).ok()
    }

    pub fn open(&self, file: &str) -> File {
        File::options().append(true).open(self.0.path().join(file)).unwrap()
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_xtc"));
        command.args(arguments.split(' ')).current_dir(&self.0);
        command
    }

    /// What `xtc` says on standard error, given that it exits with `code`.
    pub fn xtc(&self, arguments: &str, code: i32) -> String {
        let output = self.command(arguments).output().unwrap();
        let said = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(code), 0), "{said}");
        said
    }
}
