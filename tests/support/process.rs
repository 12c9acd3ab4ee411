//! Running a program to its end.

use std::fmt;
use std::path::Path;
use std::time::Duration;

use assert_cmd::Command;

/// Far beyond what any trial needs: it turns a hang into a failure.
const TIME_LIMIT: Duration = Duration::from_secs(60);

/// What a program left behind.
pub struct Finished {
    /// `None` if a signal or the time limit ended it.
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Finished {
    pub fn run(program: &str, arguments: &[&str], folder: &Path) -> Result<Self, String> {
        Self::of(Command::new(program).args(arguments).current_dir(folder))
    }

    pub fn of(command: &mut Command) -> Result<Self, String> {
        let program = command.get_program().to_string_lossy().into_owned();
        let output = command
            .timeout(TIME_LIMIT)
            .output()
            .map_err(|error| format!("cannot run {program}: {error}"))?;
        Ok(Self {
            code: output.status.code(),
            // Read lossily, broken bytes would pass for an expected U+FFFD.
            stdout: String::from_utf8(output.stdout)
                .map_err(|error| format!("{program} printed {error}"))?,
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        })
    }

    /// What it printed, if it exited with 0.
    pub fn success(self) -> Result<String, String> {
        if self.code == Some(0) { Ok(self.stdout) } else { Err(self.to_string()) }
    }
}

impl fmt::Display for Finished {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.code {
            Some(code) => write!(formatter, "it exited with {code}")?,
            None => write!(formatter, "it crashed or ran out of time")?,
        }
        write!(formatter, "\nstdout: {:.600}\nstderr: {:.2000}", self.stdout, self.stderr)
    }
}

/// Whether `program` is installed and exits with 0.
pub fn succeeds(program: &str, arguments: &[&str]) -> bool {
    Finished::run(program, arguments, Path::new(".")).and_then(Finished::success).is_ok()
}
