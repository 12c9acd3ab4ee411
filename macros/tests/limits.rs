//! Where a derive does not act as the same data does in JSON, or as `render` does.
#![cfg(test)]

use std::fmt::Write;

use serde::Serialize;
use xtc_macros::{Data, Template};
use xtc_runtime::Template;

#[test]
fn serde_renames_only_the_members_of_a_copy() {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Copied {
        first_name: &'static str,
    }

    #[derive(Data, Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Borrowed {
        first_name: &'static str,
    }

    #[derive(Template)]
    #[template(path = "tests/templates/renamed.crox")]
    struct OfCopied {
        user: Copied,
    }

    #[derive(Template)]
    #[template(path = "tests/templates/renamed.crox")]
    struct OfBorrowed {
        user: Borrowed,
    }

    let first_name = "Ann";
    assert_eq!(OfCopied { user: Copied { first_name } }.render().unwrap(), "Ann firstName\n");
    assert_eq!(OfBorrowed { user: Borrowed { first_name } }.render().unwrap(), "Ann first_name\n");
}

#[test]
fn display_fails_before_it_writes_anything() {
    #[derive(Template)]
    #[template(path = "tests/templates/share.jedi", compact)]
    struct Share {
        people: u8,
    }

    let mut text = String::new();
    assert!(write!(text, "{}", Share { people: 0 }).is_err());
    assert_eq!(text, "");
    assert_eq!(Share { people: 4 }.to_string(), "<p>3</p>");
}
