//! The regular expressions of Meepo and Nivea.

use crate::{assert_refused, run};

fn master(lines: &str) -> Result<String, xtc::Error> {
    run("a.meepo", &format!("// HI-MEEPO\n{lines}"))
}

fn scanned_by(pattern: &str, line: &str) -> Result<String, xtc::Error> {
    let options = format!("#Option\n    InlineExpressionRegex \"{pattern}\"\n");
    run("a.nivea", &format!("{options}#Template Main\n    {line}\n"))
}

#[test]
fn one_search_is_limited() {
    let line = "a".repeat(60) + "cb";
    assert_refused(scanned_by(r"(?<Expr>a+)+\k<Expr>b", &line), "takes too long on this line");
}

#[test]
fn many_searches_are_limited_together() {
    let rule = "// DNA:SET /(?:(a+)+\\1b|c)/x/*\n";
    let stretch = "a".repeat(15) + "c";
    assert!(master(&format!("{rule}{stretch}")).is_ok());
    assert_refused(master(&format!("{rule}{}", stretch.repeat(200))), "backtracks too much");
}

#[test]
fn a_long_search_that_ends_is_not_refused() {
    let text = "ab".repeat(20_000);
    assert_eq!(master(&format!("// DNA:SET /(?<=b)(c)(?!\\1)/d/\n{text}c")).unwrap(), text + "d");
}

#[test]
fn a_replacement_is_measured_before_it_is_made() {
    let lines = format!("// DNA:SET /(a+)/{}/\n{}", "\\1".repeat(20_000), "a".repeat(50_000));
    assert_refused(master(&lines), "grows past 64 MiB");
}
