//! Compiles each page to a module, in both dialects.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use xtc::{MemoryLoader, Options, Target, Template};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../pages");
    let modules = PathBuf::from(env::var("OUT_DIR")?);
    for page in ["table", "teams", "listing"] {
        for dialect in ["crox", "jedi"] {
            let file = format!("page.{dialect}");
            let source = fs::read_to_string(format!("../pages/{page}/{file}"))?;
            let loader = MemoryLoader::new().with(&file, source);
            let template = Template::load(&file, &loader, &Options::new().compact(true))?;
            let code = template.compile(Target::Rust)?;
            fs::write(modules.join(format!("{page}.{dialect}.rs")), code)?;
        }
    }
    Ok(())
}
