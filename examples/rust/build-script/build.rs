//! Compiles every template, again whenever one changes.

fn main() -> Result<(), xtc::Error> {
    xtc::build::Folder::new("templates").compile()
}
