//! `xtc build` and `xtc.toml`.

use crate::site::Site;

/// The first version of the format. Every release must go on reading it.
pub const TWO_JOBS: &str = r#"version = 1
input = "views"
strict = true

[[job]]
target = "js"
out-dir = "js"
source-map = true

[[job]]
format = "function"
out-dir = "php"
strict = false
include-dir = ["views"]
"#;

#[test]
fn each_job_does_what_its_flags_would() {
    let site = Site::new();
    site.write("xtc.toml", &format!("\u{feff}{}", TWO_JOBS.replace('\n', "\r\n")));
    site.xtc("build --check", 1);
    assert_eq!(site.xtc("build", 0), "compiled 4 templates, wrote 6 files\n");
    site.xtc("build --check", 0);
    site.xtc("compile views --strict --source-map --out-dir js --check", 0);
    site.xtc("compile views --format function --out-dir php --check", 0);
    site.xtc("compile views --format function --strict --out-dir php --check", 1);
}

#[test]
fn paths_start_at_the_file_wherever_xtc_runs() {
    let site = Site::new();
    site.write("xtc.toml", TWO_JOBS);
    let below = site.0.path().join("views/shop");
    assert!(site.command("build").current_dir(below).output().unwrap().status.success());
    assert!(site.read("php/shop/cart.php").is_some());
    site.write("other/jobs.toml", "[[job]]\ninput = '../views/shop/cart.jedi'\noutput = 'a.php'");
    site.xtc("build --config other/jobs.toml", 0);
    assert!(site.read("other/a.php").is_some());
}

#[test]
fn a_failing_job_keeps_the_others_from_writing() {
    let site = Site::new();
    site.write("xtc.toml", TWO_JOBS);
    site.write("views/calls.crox", "{{root.a.trim()}}");
    assert!(site.xtc("build", 1).contains("the php target cannot run a call"));
    assert!(!site.0.path().join("js").exists());
}

#[test]
fn two_jobs_cannot_share_an_output() {
    let site = Site::new();
    site.write("xtc.toml", "input = 'views'\nout-dir = 'js'\n[[job]]\n[[job]]\nstrict = true");
    assert!(site.xtc("build", 2).contains("would both be written to"));
}

#[test]
fn faults_in_the_file_are_located() {
    let site = Site::new();
    let mut said = site.xtc("build", 2);
    for text in [
        "[[job]]\ninput = 'views'\nout_dir = 'js'\nwatch = true",
        "[[jobs]]\ninput = 'views'",
        "[job]\ninput = 'views'",
        "version = 2\nnovelty = true",
        "[[job]]\ninput = views",
        "[[job]]\nout-dir = 'js'",
        "[[job]]\ninput = 'views'",
        "[[job]]\ninput = ['views', 1]\nout-dir = true\nstrict = 'yes'",
        "[[job]]\ninput = 'views'\nout-dir = 'js'\ntarget = 'javascript'",
        "[[job]]\ninput = 'views'\nout-dir = 'js'\nroot = 'nowhere'",
        "[[job]]\ninput = 'views'\nout-dir = 'js'\noutput = 'a.js'",
        "dts = true\n[[job]]\ninput = 'views'\nout-dir = 'js'\ntarget = 'php'",
    ] {
        site.write("xtc.toml", text);
        said += &site.xtc("build", 2);
    }
    insta::assert_snapshot!(said);
}
