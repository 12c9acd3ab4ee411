//! Takes one input through all that the library can do with it. An error is a fine outcome; a
//! panic, a hang or a want of memory is a finding.

mod input;

use std::hint::black_box;

use input::Input;
use xtc::{Bundle, Diagnostic, Dialect, Error, Format, Host, Target, TargetOptions, Template};

/// With this much room xtc starts no thread of its own, which would cost more than most inputs.
const STACK_BYTES: usize = 136 << 20;

/// Reads `bytes` as a template of `dialect`, with its options, includes and data.
pub fn exercise(dialect: Dialect, bytes: &[u8]) {
    if let Some(input) = Input::decode(dialect, bytes) {
        stacker::grow(STACK_BYTES, || every_stage(&input));
    }
}

fn every_stage(Input { entry, files, options, data }: &Input) {
    shown(xtc::syntax_tree(entry, files, options));
    let Some(template) = shown(Template::load(entry, files, options)) else { return };
    template.warnings().iter().for_each(show);

    let formats = Format::NAMES.iter().flat_map(|name| name.parse::<Format>());
    let formatless = [Target::Rust, Target::FreeMarker, Target::Velocity, Target::Json];
    for target in formats.map(TargetOptions::from).chain(formatless.map(TargetOptions::from)) {
        shown(template.compile(target));
    }
    if let Some(mapped) = shown(template.compile_mapped(Target::Js)) {
        black_box(mapped.source_map(str::to_owned));
    }
    shown(Bundle::new().with("one", &template).with("two", &template).compile(Target::Js));
    shown(template.schema());
    shown(template.declarations(Target::Js));

    let host = Host::new()
        .function("engine", |arguments| Ok(arguments.into()))
        .function("function", |_| Err("it always fails".to_owned()));
    shown(template.render_with(data, &host));
}

fn shown<T>(outcome: Result<T, Error>) -> Option<T> {
    let error = match outcome {
        Ok(value) => return Some(value),
        Err(error) => error,
    };
    assert!(!error.diagnostics().is_empty(), "an error gives no reason");
    error.diagnostics().iter().for_each(show);
    None
}

fn show(diagnostic: &Diagnostic) {
    black_box((diagnostic.to_string(), diagnostic.location(), diagnostic.end()));
}
