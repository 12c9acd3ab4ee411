//! The real runtimes, each of which takes a batch of samples in one process.

use std::fs;
use std::process::Command;

use serde_json::{Map, Value as Json, json};
use xtc::{Dialect, Format, Target, TargetOptions};

use crate::sample::{Outcome, Sample};
use crate::support::scratch::Project;
use crate::support::{engines, runtimes};

const DRIVERS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/properties/drivers");

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Runtime {
    Node,
    PhpPage,
    PhpFunction,
    Rust,
    FreeMarker,
    Velocity,
    /// Node.js, on a Crox sample's expression with no xtc in between.
    NodeItself,
    /// PHP, likewise for Jedi.
    PhpItself,
}

use Runtime::*;

impl Runtime {
    pub const ALL: [Self; 8] =
        [Node, PhpPage, PhpFunction, Rust, FreeMarker, Velocity, NodeItself, PhpItself];

    pub fn is_installed(self) -> bool {
        match self {
            Node | NodeItself => runtimes::missing_node().is_none(),
            PhpPage | PhpFunction | PhpItself => runtimes::missing_php().is_none(),
            FreeMarker | Velocity => engines::are_installed(),
            Rust => true,
        }
    }

    /// What it runs for `sample`, if that is for it.
    pub fn code(self, sample: &Sample) -> Option<Result<String, xtc::Error>> {
        let native = |dialect| sample.native.clone().filter(|_| sample.dialect == dialect).map(Ok);
        let target: TargetOptions = match self {
            NodeItself => return native(Dialect::Crox),
            PhpItself => return native(Dialect::Jedi),
            FreeMarker | Velocity if !sample.is_portable => return None,
            FreeMarker => Target::FreeMarker.into(),
            // Velocity takes a null variable for an absent one.
            Velocity => TargetOptions::new(Target::Velocity).data_name("root"),
            Node => Format::Esm.into(),
            PhpPage => Format::Page.into(),
            PhpFunction => Format::Function.into(),
            Rust => Target::Rust.into(),
        };
        Some(sample.template.compile(target))
    }

    /// For each sample and its code, the outcome with each of its data.
    pub fn run(self, jobs: &[(&Sample, String)]) -> Vec<Vec<Outcome>> {
        let script = |program, driver, form| {
            let mut command = Command::new(program);
            command.arg(format!("{DRIVERS}/{driver}")).arg(form);
            command
        };
        let command = match self {
            Node => script("node", "node.mjs", "module"),
            NodeItself => script("node", "node.mjs", "expression"),
            PhpPage => script("php", "php.php", "page"),
            PhpFunction => script("php", "php.php", "function"),
            PhpItself => script("php", "php.php", "expression"),
            Rust => rust_program(jobs),
            FreeMarker | Velocity => return self.on_jvm(jobs),
        };
        let job = |(sample, code): &(&Sample, String)| json!({"code": code, "data": sample.data.iter().map(Json::to_string).collect::<Json>()});
        let input = jobs.iter().map(job).collect::<Json>().to_string();
        let output = assert_cmd::Command::from_std(command).write_stdin(input).output().unwrap();
        serde_json::from_slice(&output.stdout).unwrap_or_else(|_| {
            let [out, err] =
                [&output.stdout, &output.stderr].map(|text| String::from_utf8_lossy(text));
            panic!("{self:?} gave no outcomes:\n{out:.3000}\n{err:.9000}")
        })
    }

    fn on_jvm(self, jobs: &[(&Sample, String)]) -> Vec<Vec<Outcome>> {
        let scratch = tempfile::tempdir().unwrap();
        let mut folders = Vec::new();
        for (sample, code) in jobs {
            for data in &sample.data {
                let variables = match self == Velocity || sample.dialect == Dialect::Crox {
                    true => Map::from_iter([("root".to_owned(), data.clone())]),
                    false => data.as_object().unwrap().clone(),
                };
                let folder = scratch.path().join(folders.len().to_string());
                fs::create_dir(&folder).unwrap();
                fs::write(folder.join("compiled.txt"), code).unwrap();
                fs::write(folder.join("variables.bin"), engines::encoded(&variables)).unwrap();
                folders.push(folder);
            }
        }
        let engine = format!("{self:?}").to_lowercase();
        let output =
            Command::new("java").args(engines::arguments(&engine)).args(&folders).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        let mut outcomes = folders.iter().map(|folder| {
            let read = |name| fs::read_to_string(folder.join(name));
            read("output.txt").map_err(|_| read("failure.txt").unwrap())
        });
        jobs.iter().map(|(sample, _)| outcomes.by_ref().take(sample.data.len()).collect()).collect()
    }
}

/// Writes a program of all the modules, and gives the command that builds and runs it.
fn rust_program(jobs: &[(&Sample, String)]) -> Command {
    let name = format!("random-{}", jobs[0].0.dialect);
    let project = Project::new(&name, &[&name]).unwrap();
    project.package(&name, "2024", "").unwrap();
    let (mut modules, mut renders) = (String::new(), String::new());
    for (Sample { seed, .. }, code) in jobs {
        project.write(&format!("{name}/src/seed_{seed}.rs"), code).unwrap();
        modules += &format!("mod seed_{seed};\n");
        renders += &format!("seed_{seed}::render, ");
    }
    let driver = include_str!("drivers/rust.rs.in");
    let main = format!("{driver}\n{modules}const RENDERS: &[Render] = &[{renders}];\n");
    project.write(&format!("{name}/src/main.rs"), &main).unwrap();
    project.command(&["run"])
}
