//! How translated TIScript reads, what it is warned of, and its limits. `tests/cases` shows that it
//! runs as it should.

use std::fs;

use xtc::{Error, FileLoader, MemoryLoader, Options, Target, Template};

fn load(source: &str) -> Result<Template, Error> {
    Template::load("app.tis", &MemoryLoader::new().with("app.tis", source), &Options::new())
}

/// The module with each helper cut down to its name, so that editing one changes no snapshot.
fn without_helper_bodies(module: &str) -> String {
    let show = |paragraph: &str| match paragraph.split_once("*/\nfunction") {
        Some((_, code)) if code.trim_start_matches(['*', ' ']).starts_with("tis") => {
            format!(
                "(helper {})\n",
                code.trim_start_matches(['*', ' ']).split('(').next().unwrap_or(code)
            )
        }
        _ => format!("{paragraph}\n\n"),
    };
    module.split("\n\n").map(show).collect()
}

fn translation(source: &str, template: &Template) -> Result<String, Error> {
    let warnings: String =
        template.warnings().iter().map(|warning| format!("{warning}\n")).collect();
    let module = without_helper_bodies(&template.compile(Target::Js)?);
    Ok(format!("{source}\n──── js ────\n{module}{warnings}"))
}

#[test]
fn the_example_reads_well() {
    let path = "examples/tiscript/app.tis";
    let template = Template::load(path, &FileLoader::new("examples"), &Options::new()).unwrap();
    insta::assert_snapshot!(translation(&fs::read_to_string(path).unwrap(), &template).unwrap());
}

#[test]
fn the_example_settings_are_data() {
    let path = "examples/tiscript/settings.tis";
    let data = xtc::parse_data(path, &fs::read(path).unwrap(), &Options::new()).unwrap();
    let files = FileLoader::new("examples");
    let page = xtc::render("examples/tiscript/list.crox", &data, &files, &Options::new()).unwrap();
    assert!(page.starts_with("<h1>Reading list</h1>\n<p class=\"read\">Tide Tables</p>"), "{page}");
}

#[test]
fn a_component_keeps_its_comments_and_names_its_guesses() {
    let source = r#"include "sciter:reactor.tis";

/* A list that
   can be zoomed. */
class Gallery : Reactor.Component {
  const MARGIN = 4dip;
  this var items = [];

  function render() {
    return <ul.gallery>{this.items.map(:item: <li key={item.id}>{item.name}</li>)}</ul>;
  }

  event keydown $(li:current) (evt) {
    switch (evt.keyCode) {
      case Event.VK_HOME: this.$(li:first-child).@#current = true; break;
      // Anything else is the browser's.
      default: return false;
    }
    if (evt.keyCode == 'Z') this.zoom(this.width / this.items.length); // fit them all
  }

  function zoom(width) {
    this.style.set { width: MARGIN * 2, opacity: 0.5 };
    this.timer(250ms, :: (this super).update());
  }
}
"#;
    insta::assert_snapshot!(translation(source, &load(source).unwrap()).unwrap());
}

#[test]
fn errors_say_what_was_expected() {
    let sources = [
        "var c = a + * b;",
        "var like = 2;",
        "f(1, 2;",
        "var s = `open;",
        "var p = 2 ** 3;",
        "{ a: 1, b 2 }",
        "var node = <b>text</i>;",
        "function f(rest.., last) {}",
        "function f() { const a = 1; var a; a = 2; }",
        "for:outer (;;) break outre;",
        "var a = 1, b = [a, f(a)];",
    ];
    let error = |source| {
        load(source).and_then(|script| script.compile(Target::Json)).unwrap_err().to_string()
    };
    insta::assert_snapshot!(sources.map(error).join("\n"));
}

/// Each pair opens and closes one level. A grammar that backtracked would never finish these.
const LEVELS: [(&str, &str); 16] = [
    ("(", ")"),
    ("[", "]"),
    ("[t: ", "]"),
    ("f(", ")"),
    ("a[", "]"),
    ("f { k: ", "}"),
    ("(a = ", ")"),
    ("x => 1 + ", ""),
    (":x: ", ""),
    ("a ? b : ", ""),
    ("$f({", "})"),
    ("<i>{", "}</i>"),
    ("function() { return ", "}"),
    ("function(a = ", ") {}"),
    (":{ assert 1 : ", "; }"),
    (":{ @d (", "); }"),
];

fn nested((open, close): (&str, &str), depth: usize, innermost: &str) -> String {
    format!("x = {}{innermost}{};", open.repeat(depth), close.repeat(depth))
}

#[test]
fn nesting_is_parsed_once_with_or_without_an_error() {
    for level in LEVELS {
        assert!(load(&nested(level, 60, "1")).is_ok(), "{level:?}");
        assert!(load(&nested(level, 60, "1 + * 2")).is_err(), "{level:?}");
    }
}

#[test]
fn nesting_and_chains_are_bounded() {
    let refusal = |source: &str| load(source).unwrap_err().to_string();
    for level in LEVELS {
        assert!(refusal(&nested(level, 300, "1")).contains("nested more than"), "{level:?}");
    }
    assert!(refusal(&"if (a) ".repeat(300)).contains("nested more than"));
    for level in [("", " + 1"), ("", ".a"), ("", " ?? 1"), ("!", "")] {
        assert!(refusal(&nested(level, 2000, "a")).contains("chains more than"), "{level:?}");
    }
    assert!(
        refusal(&nested(("property(v) { a.b = ", "}"), 9, "1").replace("x =", "a.b ="))
            .contains("properties are nested")
    );
}

#[test]
fn data_cannot_grow_without_end() {
    let refusal = |first: &str, step: &str| {
        let steps: String = (0..300)
            .map(|n| format!("var v{} = {};", n + 1, step.replace('v', &format!("v{n}"))))
            .collect();
        let source = format!("var v0 = {first};{steps}");
        xtc::parse_data("a.tis", source.as_bytes(), &Options::new()).unwrap_err().to_string()
    };
    assert!(refusal(&format!("`{}`", "x".repeat(9999)), "[v, v]").contains("grows past"));
    assert!(refusal("1", "[v]").contains("nested more than"));
}

#[test]
fn every_guess_is_named_up_to_a_limit() {
    let warnings = |divisions| load(&"a = b / c;\n".repeat(divisions)).unwrap().warnings().len();
    assert_eq!((warnings(80), warnings(1100)), (80, 1000));
}
