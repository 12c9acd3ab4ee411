//! Lints, builds and runs many generated modules as one program.

use std::{fs, io};

use super::scratch::Project;

const DRIVER: &str = include_str!("driver.rs.in");

/// A generated module, and what to render it with.
pub struct Rendering<'r> {
    pub code: &'r str,
    /// JSON text.
    pub data: &'r str,
    /// An expression for the `Host`, or nothing.
    pub host: &'r str,
}

/// What each one prints. A warning of rustc or Clippy fails it, be it as a file module in edition
/// 2021 or through `include!` in edition 2024.
pub fn run_batch(
    name: &str,
    renderings: &[Rendering<'_>],
) -> io::Result<Vec<Result<String, String>>> {
    let (as_files, included) = (format!("{name}-2021"), format!("{name}-2024"));
    let project = Project::new(name, &[&as_files, &included])?;
    project.package(&as_files, "2021", "")?;
    project.package(&included, "2024", "")?;
    for (index, rendering) in renderings.iter().enumerate() {
        project.write(&format!("modules/m{index}.rs"), rendering.code)?;
        project.write(&format!("modules/m{index}.json"), rendering.data)?;
    }
    let write_programs = |chosen: &[usize]| {
        let file = |name: &str| format!("#[path = \"../../modules/{name}.rs\"] mod {name};");
        let include =
            |name: &str| format!("mod {name} {{ include!(\"../../modules/{name}.rs\"); }}");
        project.write(&format!("{as_files}/src/main.rs"), &program(renderings, chosen, file))?;
        project.write(&format!("{included}/src/main.rs"), &program(renderings, chosen, include))
    };

    let mut chosen: Vec<_> = (0..renderings.len()).collect();
    write_programs(&chosen)?;
    let lint = project.cargo(&["clippy", "--keep-going", "--message-format=short"])?;
    let findings = String::from_utf8_lossy(&lint.stderr);
    let findings_in = |index: usize| {
        let file = format!("/m{index}.rs:");
        findings.lines().filter(|line| line.contains(&file)).collect::<Vec<_>>().join("\n")
    };
    chosen.retain(|index| findings_in(*index).is_empty());
    if chosen.len() < renderings.len() {
        write_programs(&chosen)?;
    } else if !lint.status.success() {
        return Err(io::Error::other(findings));
    }

    let run = project.cargo(&["run", "--package", &as_files])?;
    let outcome = |index: usize| {
        let read =
            |extension| fs::read_to_string(project.path(&format!("modules/m{index}.{extension}")));
        read("out").map_err(|_| match chosen.contains(&index) {
            true => read("err").unwrap_or_else(|_| {
                format!("no result: {:.2000}", String::from_utf8_lossy(&run.stderr))
            }),
            false => findings_in(index),
        })
    };
    Ok((0..renderings.len()).map(outcome).collect())
}

fn program(
    renderings: &[Rendering<'_>],
    chosen: &[usize],
    declare: impl Fn(&str) -> String,
) -> String {
    let (mut modules, mut calls) = (String::new(), String::new());
    for &index in chosen {
        let name = format!("m{index}");
        let render = match renderings[index].host {
            "" => format!("{name}::render"),
            host => format!("|data| {name}::render_with(data, &{host})"),
        };
        modules += &(declare(&name) + "\n");
        calls += &format!("run({name:?}, {render});\n");
    }
    format!("{DRIVER}\n{modules}\nfn main() {{\n{calls}}}\n")
}
