//! A temporary folder to run the binary in.

use std::io;

use assert_cmd::Command;
use tempfile::TempDir;

pub struct Folder(pub TempDir);

pub struct Outcome {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub fn xtc() -> Command {
    Command::new(env!("CARGO_BIN_EXE_xtc"))
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> io::Result<Self> {
        let folder = Self(TempDir::new()?);
        for (name, content) in files {
            folder.write(name, content.as_bytes())?;
        }
        Ok(folder)
    }

    pub fn write(&self, name: &str, content: &[u8]) -> io::Result<()> {
        let path = self.0.path().join(name);
        path.parent().map(std::fs::create_dir_all).transpose()?;
        std::fs::write(path, content)
    }

    pub fn read(&self, name: &str) -> io::Result<String> {
        std::fs::read_to_string(self.0.path().join(name))
    }

    pub fn xtc(&self, arguments: &str, stdin: &str) -> io::Result<Outcome> {
        self.run(xtc().args(arguments.split(' ')).write_stdin(stdin))
    }

    pub fn run(&self, command: &mut Command) -> io::Result<Outcome> {
        self.run_in("", command)
    }

    pub fn run_in(&self, inner: &str, command: &mut Command) -> io::Result<Outcome> {
        let output = command.current_dir(self.0.path().join(inner)).output()?;
        let text = |bytes| String::from_utf8(bytes).map_err(io::Error::other);
        Ok(Outcome {
            code: output.status.code(),
            stdout: text(output.stdout)?,
            stderr: text(output.stderr)?,
        })
    }
}

impl Outcome {
    #[track_caller]
    pub fn printed(self) -> String {
        assert_eq!((self.code, self.stderr.as_str()), (Some(0), ""));
        self.stdout
    }

    #[track_caller]
    pub fn assert_failed(&self, code: i32, words: &str) {
        assert_eq!((self.code, self.stdout.as_str()), (Some(code), ""), "{}", self.stderr);
        assert!(self.stderr.contains(words), "{}", self.stderr);
    }
}
