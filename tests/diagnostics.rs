//! Snapshots of error and warning text: one for each template in `tests/diagnostics`.

use xtc::{FileLoader, MemoryLoader, Options, Template};

#[test]
fn reports() {
    let mut files: Vec<_> = std::fs::read_dir("tests/diagnostics")
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    files.retain(|file| file.is_file());
    assert!(!files.is_empty());
    for file in files {
        let name = file.file_name().unwrap().to_str().unwrap();
        let path = format!("tests/diagnostics/{name}");
        let diagnostics =
            match Template::load(&path, &FileLoader::new("tests/diagnostics"), &Options::new()) {
                Err(error) => error.diagnostics().to_vec(),
                Ok(template) => {
                    let failure = template.render(&serde_json::json!({})).err();
                    let errors = failure.iter().flat_map(|error| error.diagnostics());
                    template.warnings().iter().chain(errors).cloned().collect()
                }
            };
        assert!(!diagnostics.is_empty(), "{name} has nothing to report");
        let reports: Vec<_> = diagnostics.iter().map(ToString::to_string).collect();
        insta::assert_snapshot!(name, reports.join("\n\n"));
    }
}

fn load(file: &str, content: impl Into<Vec<u8>>) -> Result<Template, xtc::Error> {
    Template::load(file, &MemoryLoader::new().with(file, content), &Options::new())
}

#[test]
fn a_long_line_shows_only_the_part_at_fault() {
    let error = load("long.crox", format!("{0}{{{{1 +}}}}{0}", "文".repeat(100_000))).unwrap_err();
    assert_eq!(error.diagnostics()[0].location().unwrap().column, 100_006);
    let report = error.to_string();
    assert!(
        report.len() < 1500
            && report.contains("文{{1 +}}文")
            && report.contains("long.crox:1:100006"),
        "{report}"
    );
}

#[test]
fn every_kind_of_line_end_counts() {
    let error = load("page.jedi", "p\r\np\rp\n:nope").unwrap_err();
    assert_eq!(error.diagnostics()[0].location().unwrap().line, 4);
}

#[test]
fn undecodable_bytes_are_located() {
    insta::assert_snapshot!(
        load("gbk.crox", *b"<p>\n  \xBC\xDB\xB8\xF1</p>").unwrap_err().to_string()
    );
}

#[test]
fn utf16_without_a_mark_is_not_taken_for_utf8() {
    let bytes: Vec<_> = "{{root.a}}".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(load("wide.crox", bytes).unwrap_err().to_string().contains("--encoding utf-16le"));
}

#[test]
fn bad_json_is_located() {
    let samples = ["{\n  \"名\": 'a'\n}", "[1, 2,]", "{\"a\": 1\n", ""];
    let reports = samples.map(|json| {
        xtc::parse_data("data.json", json.as_bytes(), &Options::new()).unwrap_err().to_string()
    });
    insta::assert_snapshot!(reports.join("\n\n"));
}
