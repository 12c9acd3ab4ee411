//! Templates, includes and data as editors save them give the clean file's result, or name the cause.

use std::io;

use crate::folder::{Folder, Outcome, xtc};

/// A template that includes `零件 库/part.EXTENSION`, where its dialect can, and that file.
struct Sample {
    extension: &'static str,
    flags: &'static [&'static str],
    page: &'static str,
    part: &'static str,
}

const SAMPLES: [Sample; 6] = [
    Sample {
        extension: "crox",
        flags: &[],
        page: "价格 {{root.a // note\n}}\n{{include '零件 库/part.crox'}}",
        part: "零件\n",
    },
    Sample {
        extension: "jedi",
        flags: &[],
        page: "p\n\t\"价格 {a}\n\n\t:import 零件 库/part\n",
        part: "b\n\t'零件\n",
    },
    Sample {
        extension: "meepo",
        flags: &[],
        page: "// HI-MEEPO\n// RNA:USE /x/a/\n价格 x\n// DNA:SON 零件 库/part.meepo\n",
        part: "# HI-MEEPO\n# DNA:SET /y/零件/\ny\n",
    },
    Sample {
        extension: "txt",
        flags: &["--dialect=placeholder"],
        page: "价格 {{a}}\n零件\n",
        part: "",
    },
    Sample {
        extension: "nivea",
        flags: &[],
        page: "// note\n#Template Main a:String\n    价格 ${a}\n\n    零件\n",
        part: "",
    },
    Sample {
        extension: "tis",
        flags: &[],
        page: "// note\nvar a = \"价格\n人民币\";\ninclude \"零件 库/part.tis\";\n",
        part: "var b = \"零件\";\n",
    },
];

const DATA: &str = "{\n  \"a\": \"人民币\"\n}\n";

type Save = fn(&str) -> Vec<u8>;

const CLEAN: Save = |text| text.into();
const UTF_16_LE: Save = |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect();
const UTF_16_BE: Save = |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect();
const GBK: Save = |text| encoding_rs::GBK.encode(text).0.into();

impl Sample {
    /// Saves the files with `save`, and renders or compiles the template under the name `page`.
    fn run_as(&self, page: &str, save: Save, flags: &[&str]) -> io::Result<Outcome> {
        let folder = Folder::with(&[])?;
        folder.write(page, &save(self.page))?;
        folder.write(&format!("我的 模板/零件 库/part.{}", self.extension), &save(self.part))?;
        folder.write("数据 1.JSON", &save(DATA))?;
        let command: &[_] =
            if self.extension == "tis" { &["compile"] } else { &["render", "-d", "数据 1.JSON"] };
        folder.run(xtc().args(command).arg(page).args(self.flags).args(flags))
    }

    fn run(&self, save: Save, flags: &[&str]) -> io::Result<Outcome> {
        self.run_as(&format!("我的 模板/首 页.{}", self.extension), save, flags)
    }

    fn clean_result(&self) -> io::Result<String> {
        let text = self.run(CLEAN, &[])?.printed();
        assert!(["价格", "人民币", "零件"].iter().all(|word| text.contains(word)), "{text}");
        Ok(text)
    }
}

#[test]
fn a_byte_order_mark_selects_the_encoding() -> io::Result<()> {
    let marked: [Save; 3] = [
        |text| CLEAN(&format!("\u{FEFF}{text}")),
        |text| UTF_16_LE(&format!("\u{FEFF}{text}")),
        |text| UTF_16_BE(&format!("\u{FEFF}{text}")),
    ];
    for sample in SAMPLES {
        let clean = sample.clean_result()?;
        for save in marked {
            assert_eq!(sample.run(save, &[])?.printed(), clean);
        }
    }
    Ok(())
}

#[test]
fn an_unmarked_encoding_is_asked_for_and_then_works() -> io::Result<()> {
    for sample in SAMPLES {
        let clean = sample.clean_result()?;
        for (save, label) in [(UTF_16_LE, "utf-16le"), (UTF_16_BE, "utf-16be"), (GBK, "gbk")] {
            sample.run(save, &[])?.assert_failed(1, "--encoding");
            assert_eq!(sample.run(save, &["--encoding", label])?.printed(), clean);
        }
    }
    Ok(())
}

#[test]
fn line_ends_change_nothing_but_line_ends() -> io::Result<()> {
    let saves: [Save; 2] =
        [|text| text.replace('\n', "\r\n").into(), |text| text.replace('\n', "\r").into()];
    for sample in SAMPLES {
        let clean = sample.clean_result()?;
        for save in saves {
            let text = sample.run(save, &[])?.printed();
            assert_eq!(text.replace("\r\n", "\n").replace('\r', "\n"), clean);
        }
    }
    Ok(())
}

#[test]
fn an_extension_can_be_in_upper_case() -> io::Result<()> {
    for sample in SAMPLES {
        let upper = sample.extension.to_uppercase();
        let text = sample.run_as(&format!("我的 模板/首 页.{upper}"), CLEAN, &[])?.printed();
        assert_eq!(text.replace(&upper, sample.extension), sample.clean_result()?);
    }
    Ok(())
}

#[test]
fn an_include_in_another_encoding_is_named() -> io::Result<()> {
    let folder = Folder::with(&[("a.crox", "{{include 'b.crox'}}")])?;
    for save in [GBK, UTF_16_LE] {
        folder.write("b.crox", &save("the price is 价格"))?;
        let outcome = folder.xtc("render a.crox", "")?;
        outcome.assert_failed(1, "b.crox:1:");
        outcome.assert_failed(1, "--encoding");
    }
    Ok(())
}

#[test]
fn a_master_is_known_by_its_declaration_however_it_is_saved() -> io::Result<()> {
    let master = "// HI-MEEPO\n// DNA:SET /old/价格/\nold\n";
    let folder = Folder::with(&[("A.java", &master.replace('\n', "\r"))])?;
    assert_eq!(folder.xtc("render A.java", "")?.printed(), "价格\n");
    for save in [UTF_16_LE, UTF_16_BE, GBK] {
        folder.write("A.java", &save(master))?;
        folder.xtc("render A.java", "")?.assert_failed(1, "--encoding");
    }
    Ok(())
}

#[test]
fn a_pattern_that_crlf_keeps_from_matching_is_warned_of() -> io::Result<()> {
    let master = |pattern| format!("// HI-MEEPO\r\n// DNA:SET /{pattern}/new/\r\nold\r\n");
    let folder =
        Folder::with(&[("a.meepo", &master("^old$")), ("b.meepo", &master(r"^(old)\r?$"))])?;
    let missed = folder.xtc("render a.meepo", "")?;
    assert_eq!(missed.stdout, "old\r\n");
    assert!(missed.stderr.contains("lines end in CRLF"), "{}", missed.stderr);
    assert_eq!(folder.xtc("render b.meepo", "")?.printed(), "new\r\n");
    Ok(())
}
