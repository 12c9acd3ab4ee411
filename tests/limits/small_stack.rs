//! The deepest templates, on a thread with half of the 2 MB that a caller's has.

use serde_json::json;
use xtc::{MemoryLoader, Target};

use crate::{load, nested, staircase};

/// Does all that a caller can with the template, and gives its output.
fn use_in_every_way(files: MemoryLoader, entry: &'static str) -> String {
    let work = move || {
        let template = load(&files, entry).unwrap();
        assert!(format!("{template:#?}").contains(entry));
        template.compile(Target::Js).unwrap();
        assert!(template.declarations(Target::Js).unwrap().contains("render"));
        assert!(template.schema().unwrap().is_object());
        template.render(&json!({"a": 1})).unwrap()
    };
    std::thread::Builder::new().stack_size(1 << 20).spawn(work).unwrap().join().unwrap()
}

#[test]
fn crox() {
    let in_blocks = |middle: &str| nested("{{#if root.a}}", middle, "{{/if}}", 199);
    let deepest = format!("{{{{{}root.a}}}}{{{{root{}}}}}", "-".repeat(998), ".a".repeat(998));
    let files = MemoryLoader::new()
        .with("a.crox", in_blocks("{{include 'b.crox'}}"))
        .with("b.crox", in_blocks(&deepest));
    assert_eq!(use_in_every_way(files, "a.crox"), "1");
}

#[test]
fn jedi() {
    let in_blocks = |last: &str| staircase("b if a", 190) + &"\t".repeat(190) + last;
    let deepest = format!("= {}a", "!".repeat(998));
    let files = MemoryLoader::new()
        .with("a.jedi", in_blocks(":import b"))
        .with("b.jedi", in_blocks(&deepest));
    assert_eq!(use_in_every_way(files, "a.jedi"), nested("<b>", "1", "</b>", 380));
}

#[test]
fn meepo() {
    let master = format!("// HI-MEEPO\n// RNA:USE /x/a{}/\nx", "|abs".repeat(999));
    assert_eq!(use_in_every_way(MemoryLoader::new().with("a.meepo", master), "a.meepo"), "1");
}

#[test]
fn nivea() {
    let source = format!("#Template Main a:Int\n    ${{a{}}}\n", " + 1".repeat(450));
    assert_eq!(use_in_every_way(MemoryLoader::new().with("a.nivea", source), "a.nivea"), "451\n");
}

#[test]
fn arms_whose_guards_need_statements_do_not_nest() {
    let arm = |n| format!("            _ Where (Range({n}, 1).Any(x => (x == a))) \"{n}\"\n");
    let arms: String = (-298..100).map(arm).collect();
    let source = format!("#Template Main a:Int\n    $$\n        Match a\n{arms}");
    let files = MemoryLoader::new().with("a.nivea", source);
    let module = load(&files, "a.nivea").unwrap().compile(Target::Js).unwrap();
    assert!(!module.contains(&" ".repeat(100)));
    assert_eq!(use_in_every_way(files, "a.nivea"), "1\n");
}
