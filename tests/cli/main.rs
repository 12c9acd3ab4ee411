//! The command line, through the real binary.
#![cfg(feature = "cli")]

mod confinement;
mod folder;
mod limits;
mod saved_files;

use std::io;

use folder::Folder;

#[test]
fn each_dialect_has_a_default_target() -> io::Result<()> {
    let folder = Folder::with(&[("a.JEDI", "p = x"), ("a.tpl", "{{root}}")])?;
    assert_eq!(
        folder.xtc("compile a.JEDI", "")?.printed(),
        "<p><?= htmlspecialchars($data->x) ?></p>\n"
    );
    assert!(
        folder.xtc("compile a.tpl", "")?.printed().contains("export default function render(data)")
    );
    assert!(
        folder
            .xtc("compile a.tpl -t php --data-name crox_root", "")?
            .printed()
            .contains("xtc_js_html($crox_root)")
    );
    Ok(())
}

#[test]
fn standard_input_can_be_the_template_or_the_data() -> io::Result<()> {
    let folder = Folder::with(&[("a.crox", "{{root.a}}")])?;
    assert_eq!(folder.xtc("render a.crox --data -", r#"{"a": 1}"#)?.printed(), "1");
    assert_eq!(folder.xtc("render - --dialect crox", "<{{include 'a.crox'}}>")?.printed(), "<>");
    folder.xtc("render - --dialect crox", "\n{{")?.assert_failed(1, "<stdin>:2:1");
    Ok(())
}

#[test]
fn a_wrong_call_exits_with_2() -> io::Result<()> {
    let folder = Folder::with(&[("a.crox", ""), ("a.txt", "")])?;
    for (arguments, words) in [
        ("compile -", "--dialect"),
        ("compile a.txt", "--dialect"),
        ("compile a.crox --target pph", "php"),
        ("compile a.crox --target js --format function", "no format `function`"),
        ("compile a.crox --data-name class", "cannot name the data"),
        ("compile a.crox --encoding klingon", "unknown encoding"),
        ("compile a.crox -o ./a.crox", "would be overwritten"),
        ("render - --dialect crox --data -", "cannot both"),
    ] {
        folder.xtc(arguments, "")?.assert_failed(2, words);
    }
    Ok(())
}

#[test]
fn a_failure_changes_no_file() -> io::Result<()> {
    let folder = Folder::with(&[("good.jedi", "p"), ("bad.jedi", "p\n= 1 div 0")])?;
    assert_eq!(folder.xtc("render good.jedi -o out/page.html", "")?.printed(), "");
    folder.xtc("render bad.jedi -o out/page.html", "")?.assert_failed(1, "bad.jedi:2:3");
    folder.xtc("render absent.jedi -o out/page.html", "")?.assert_failed(1, "absent.jedi");
    assert_eq!(folder.read("out/page.html")?, "<p></p>\n");
    Ok(())
}

#[test]
fn check_reports_every_template_of_a_folder() -> io::Result<()> {
    let folder = Folder::with(&[
        ("views/list.crox", "{{#each root x}}{{include 'parts/item.crox'}}{{/each}}"),
        ("views/parts/item.crox", "{{x}}"),
        ("views/notes.txt", "{{"),
    ])?;
    assert_eq!(folder.xtc("check views", "")?.printed(), "");
    folder.xtc("check views/parts/item.crox", "")?.assert_failed(1, "nothing declares `x`");
    folder.write("views/a.jedi", b":nope")?;
    folder.write("views/b.jedi", b"-echo 1")?;
    let outcome = folder.xtc("check views --target js", "")?;
    for words in ["a.jedi:1:1", "b.jedi:1:1", "found 2 errors"] {
        outcome.assert_failed(1, words);
    }
    Ok(())
}

#[test]
fn ast_parses_and_resolves_nothing() -> io::Result<()> {
    let folder =
        Folder::with(&[("a.crox", "{{include 'absent'}}{{-x}}"), ("a.jedi", "a.b @c=1 = d")])?;
    for file in ["a.crox", "a.jedi"] {
        let tree: serde_json::Value =
            serde_json::from_str(&folder.xtc(&format!("ast {file}"), "")?.printed())?;
        insta::assert_snapshot!(file, format!("{tree:#}"));
    }
    Ok(())
}

#[test]
fn includes_stay_in_the_root_and_the_search_folders() -> io::Result<()> {
    let folder = Folder::with(&[
        ("site/up.crox", "{{include '../lib/a.crox'}}"),
        ("site/searched.crox", "{{include 'a.crox'}}"),
        ("lib/a.crox", "A"),
    ])?;
    assert_eq!(folder.xtc("render site/up.crox", "")?.printed(), "A");
    folder.xtc("render site/up.crox --root site", "")?.assert_failed(1, "outside the root");
    assert_eq!(folder.xtc("render site/searched.crox --root site -I lib", "")?.printed(), "A");
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink("../lib/a.crox", folder.0.path().join("site/a.crox"))?;
        folder
            .xtc("render site/searched.crox --root site", "")?
            .assert_failed(1, "outside the root");
    }
    Ok(())
}

#[test]
fn output_holds_no_path_of_the_machine() -> io::Result<()> {
    let folder = Folder::with(&[
        ("deep/a.crox", "{{include 'p/b.crox'}}"),
        ("deep/p/b.crox", "\n{{root.x}}"),
    ])?;
    let path = folder.0.path().join("deep/a.crox");
    let code = folder.xtc(&format!("compile {} --strict", path.display()), "")?.printed();
    assert!(code.contains("`root.x` is missing at p/b.crox:2") && !code.contains("deep"), "{code}");
    Ok(())
}

#[test]
fn data_is_decoded_as_templates_are() -> io::Result<()> {
    let folder = Folder::with(&[("a.crox", "{{root}}")])?;
    let utf16: Vec<_> = "\u{FEFF}\"价\"".encode_utf16().flat_map(u16::to_be_bytes).collect();
    for bytes in [&utf16[..], "\u{FEFF}\"价\"".as_bytes(), "\"价\"".as_bytes(), b"\"\xBC\xDB\""] {
        folder.write("data.json", bytes)?;
        assert_eq!(folder.xtc("render a.crox -d data.json --encoding gbk", "")?.printed(), "价");
    }
    folder.xtc("render a.crox -d data.json", "")?.assert_failed(1, "--encoding");
    Ok(())
}
