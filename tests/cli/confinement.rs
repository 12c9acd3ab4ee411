//! A template reads nothing outside the root, and reading one runs and opens nothing.

use std::io;
use std::net::TcpListener;

use crate::folder::{Folder, xtc};

/// An extension, and a template of that dialect that includes the file at `PATH`.
const INCLUDES: [(&str, &str); 7] = [
    ("crox", "{{include 'PATH'}}"),
    ("jedi", ":import PATH"),
    ("meepo", "// HI-MEEPO\n// DNA:SON PATH\n"),
    ("meepo", "// HI-MEEPO\n// DNA:SON file://PATH\n"),
    ("meepo", "// HI-MEEPO\n// DNA:SON classpath:PATH\n"),
    ("meepo", "// HI-MEEPO\n// RNA:RUN uri#x#PATH#\nx"),
    ("tis", "include \"PATH\";"),
];

/// A word that is valid in every dialect.
const CONTENT: &str = "outsider";

/// Has each kind of include name the path that `route` gives for `outside/other.EXTENSION`.
fn assert_confined(route: impl Fn(&Folder, &str) -> io::Result<String>) -> io::Result<()> {
    for (extension, include) in INCLUDES {
        let (page, other) = (format!("page.{extension}"), format!("other.{extension}"));
        let folder =
            Folder::with(&[(&format!("outside/{other}"), CONTENT), ("site/inner/keep", "")])?;
        let path = route(&folder, &other)?;
        folder.write(&format!("site/{page}"), include.replace("PATH", &path).as_bytes())?;
        let compile =
            |flags: &[&str]| folder.run_in("site", xtc().args(["compile", &page]).args(flags));
        // After `classpath:`, a leading slash stands for the template's folder.
        if include.contains("classpath:") && path.starts_with('/') {
            compile(&[])?.assert_failed(1, "cannot find");
            continue;
        }
        let refusal = compile(&[])?;
        refusal.assert_failed(1, "outside the root");
        assert!(!refusal.stderr.contains(CONTENT), "{}", refusal.stderr);
        assert!(compile(&["--root", ".."])?.stdout.contains(CONTENT), "{include}");
    }
    Ok(())
}

#[test]
fn dots_do_not_leave_the_root() -> io::Result<()> {
    assert_confined(|_, other| Ok(format!("../outside/{other}")))?;
    assert_confined(|_, other| Ok(format!("inner/../../outside/{other}")))
}

#[cfg(unix)]
#[test]
fn an_absolute_path_does_not_leave_the_root() -> io::Result<()> {
    assert_confined(|folder, other| Ok(format!("{}/outside/{other}", folder.0.path().display())))
}

#[cfg(unix)]
#[test]
fn a_symbolic_link_does_not_leave_the_root() -> io::Result<()> {
    use std::os::unix::fs::symlink;
    assert_confined(|folder, other| {
        symlink(format!("../outside/{other}"), folder.0.path().join("site").join(other))?;
        Ok(other.to_owned())
    })?;
    assert_confined(|folder, other| {
        symlink("../outside", folder.0.path().join("site/linked"))?;
        Ok(format!("linked/{other}"))
    })
}

#[test]
fn a_folder_whose_name_starts_as_the_roots_is_outside_it() -> io::Result<()> {
    let folder =
        Folder::with(&[("site/a.crox", "{{include '../site2/b.crox'}}"), ("site2/b.crox", "")])?;
    folder.xtc("check site/a.crox --root site", "")?.assert_failed(1, "outside the root");
    Ok(())
}

#[cfg(unix)]
#[test]
fn only_rendering_with_the_flag_runs_a_command() -> io::Result<()> {
    for engine in ["sh", "os", "exe"] {
        let master = format!("// HI-MEEPO\n// RNA:RUN {engine}//touch ran/\n");
        let folder = Folder::with(&[("a.meepo", &master)])?;
        folder.xtc("render a.meepo", "")?.assert_failed(1, "--allow-exec");
        for command in ["compile", "check", "schema", "ast"] {
            for flag in ["", " --allow-exec"] {
                folder.xtc(&format!("{command} a.meepo{flag}"), "")?;
                assert!(folder.read("ran").is_err(), "{command}{flag} ran {engine}");
            }
        }
        folder.xtc("render a.meepo --allow-exec", "")?.printed();
        assert_eq!(folder.read("ran")?, "");
    }
    Ok(())
}

#[test]
fn no_include_opens_a_connection() -> io::Result<()> {
    let server = TcpListener::bind("127.0.0.1:0")?;
    server.set_nonblocking(true)?;
    for (extension, include) in INCLUDES {
        let page = format!("page.{extension}");
        let url = format!("http://{}/other.{extension}", server.local_addr()?);
        let folder = Folder::with(&[(&page, &include.replace("PATH", &url))])?;
        for command in ["compile", "check", "schema", "ast", "render"] {
            folder.xtc(&format!("{command} {page}"), "")?;
            let caller = server.accept().map(drop).map_err(|error| error.kind());
            assert_eq!(caller, Err(io::ErrorKind::WouldBlock), "{command} on {include}");
        }
    }
    Ok(())
}
