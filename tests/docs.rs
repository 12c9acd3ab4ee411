//! The manual says what is true.

use xtc::{MemoryLoader, Options, Template};
use xtc_ir::LibraryFunction;

#[test]
fn every_template_in_the_manual_loads() {
    let mut count = 0;
    for page in std::fs::read_dir("docs").unwrap() {
        let text = std::fs::read_to_string(page.unwrap().path()).unwrap();
        for (language, source) in
            text.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'))
        {
            let Ok(dialect) = language.parse() else { continue };
            let files = MemoryLoader::new()
                .with("example", source)
                .with("layout.jedi", "#title\n#styles\n#content");
            let template =
                Template::load("example", &files, &Options::new().dialect(dialect)).unwrap();
            assert!(template.warnings().is_empty(), "{:?}", template.warnings());
            count += 1;
        }
    }
    assert!(count >= 4);
}

#[test]
fn the_jedi_page_lists_every_library_function() {
    let page = std::fs::read_to_string("docs/jedi.md").unwrap();
    let listed: Vec<_> = page.split_once("- Types:").unwrap().1.split(['`', ' ', '\n']).collect();
    for function in LibraryFunction::ALL {
        assert!(listed.contains(&function.name), "{}", function.name);
    }
}
