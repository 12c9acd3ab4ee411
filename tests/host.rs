//! Host functions, supplied to the interpreter.

use serde_json::json;
use xtc::{Host, MemoryLoader, Options, Template};

#[test]
fn declared_names_reach_the_host() -> Result<(), xtc::Error> {
    let files = MemoryLoader::new()
        .with("money.jedi", ":use App/Money\n\"{Money.new(2).cents} {Money.EURO}")
        .with("fail.jedi", ":external fail\n= fail()");
    let host = Host::new()
        .constant("App.Money.EURO", "<€>")
        .function("App.Money.new", |arguments| {
            Ok(json!({"cents": arguments[0].as_i64().map(|whole| whole * 100)}))
        })
        .function("fail", |_| Err("no luck".to_owned()));
    let render =
        |file| Template::load(file, &files, &Options::new())?.render_with(&json!({}), &host);
    assert_eq!(render("money.jedi")?, "200 &lt;€&gt;");
    let error = render("fail.jedi").unwrap_err();
    assert_eq!(error.diagnostics()[0].message(), "`fail` failed: no luck");
    assert_eq!(error.diagnostics()[0].location().map(|place| place.line), Some(2));
    Ok(())
}
