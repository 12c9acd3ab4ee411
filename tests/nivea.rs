//! What Nivea promises beyond the text that it renders.

#![cfg(test)]

mod support;

use support::rust_batch::{Rendering, run_batch};
use xtc::{FileLoader, MemoryLoader, Options, Target, Template};

fn example() -> Template {
    Template::load("examples/nivea/codec.nivea", &FileLoader::new("."), &Options::new()).unwrap()
}

fn load(source: &str) -> Result<Template, xtc::Error> {
    let files = MemoryLoader::new().with("page.nivea", source);
    Template::load("page.nivea", &files, &Options::new())
}

/// What `body` gives as that of a function beside `items`.
fn run(name: &str, items: &str, body: &str) -> String {
    let code = format!(
        "{items}\npub fn render(_: &serde_json::Value) -> Result<String, xtc_runtime::Error> {{\n{body}\n}}"
    );
    let rendering = Rendering { code: &code, data: "{}", host: "" };
    run_batch(name, &[rendering]).unwrap().remove(0).unwrap()
}

#[test]
fn what_the_example_generates_compiles_and_works() {
    let schema = serde_json::from_str(include_str!("../examples/nivea/codec.json")).unwrap();
    let body = r#"
        let mut bytes = Vec::new();
        let rows = vec![vec!["hi".to_owned()]];
        Message { id: 258, r#type: Priority::High, rows }.encode(&mut bytes);
        Priority::Low.encode(&mut bytes);
        Ok(format!("{bytes:?}"))"#;
    let bytes = run("codec", &example().render(&schema).unwrap(), body);
    assert_eq!(bytes, "[0, 0, 1, 2, 1, 0, 1, 0, 1, 104, 105, 0, 0]");
}

#[test]
fn rust_callers_get_types_and_typed_functions() {
    let module = format!(
        "#[allow(dead_code)]\nmod codec {{\n{}}}",
        example().compile(Target::Rust).unwrap()
    );
    let body = r#"
        let kind = codec::Kind::List(Box::new(codec::Kind::Integer(8)));
        let field = codec::Field { name: "loop".into(), kind, doc: None };
        Ok(codec::struct_code("Track", &[field])?[..3].join("|"))"#;
    assert_eq!(run("typed", &module, body), "pub struct Track {|    pub r#loop: Vec<u8>,|}");
}

#[test]
fn the_template_engines_refuse_it_at_its_entry() {
    for target in [Target::FreeMarker, Target::Velocity] {
        let error = load("\n#Template Main\n    text\n").unwrap().compile(target).unwrap_err();
        assert_eq!(error.diagnostics()[0].location().unwrap().line, 2);
    }
}

#[test]
fn oversized_templates_are_errors() {
    let in_code = |code: String| format!("#Template Main\n    $$\n        {code}\n");
    let doubling = (0..40).map(|n| format!("#Alias T{n}\n    Tuple<T{0}, T{0}>\n", n + 1));
    let sources = [
        in_code(format!("Yield {}1{}", "(".repeat(5000), ")".repeat(5000))),
        in_code(format!("Yield 1{}", " + 1".repeat(50_000))),
        in_code(format!("Yield 1{}", ".ToString()".repeat(50_000))),
        in_code(format!("Yield {}1", "Some ".repeat(50_000))),
        in_code(format!("Let x:{}Int{} = Default", "List<".repeat(5000), ">".repeat(5000))),
        doubling.collect::<String>() + "#Alias T40\n    Int\n#Template Main t:T0\n",
    ];
    for source in sources {
        assert!(load(&source).unwrap_err().diagnostics()[0].location().is_some());
    }
}
