//! Reads `#[template(…)]`.

use std::fmt::Display;
use std::path::PathBuf;
use std::str::FromStr;

use syn::meta::ParseNestedMeta;
use syn::{DeriveInput, Error, LitStr, Result};
use xtc::Options;

const KEYS: &str =
    "`path`, `search`, `dialect`, `encoding`, `strict`, `compact` or `crox_literals`";

pub struct Attribute {
    pub path: LitStr,
    pub search_folders: Vec<PathBuf>,
    pub options: Options,
}

impl Attribute {
    pub fn of(input: &DeriveInput) -> Result<Self> {
        let (mut path, mut search_folders, mut options) = (None, Vec::new(), Options::new());
        for attribute in
            input.attrs.iter().filter(|attribute| attribute.path().is_ident("template"))
        {
            attribute.parse_nested_meta(|entry| {
                let key = entry.path.get_ident().map(ToString::to_string).unwrap_or_default();
                match key.as_str() {
                    "path" if path.is_some() => {
                        return Err(entry.error("a struct has one template"));
                    }
                    "path" => path = Some(entry.value()?.parse()?),
                    "search" => search_folders.push(parsed(&entry)?),
                    "dialect" => options = options.clone().dialect(parsed(&entry)?),
                    "encoding" => options = options.clone().encoding(parsed(&entry)?),
                    "strict" => options = options.clone().strict(flag(&entry)?),
                    "compact" => options = options.clone().compact(flag(&entry)?),
                    "crox_literals" => options = options.clone().crox_literals(flag(&entry)?),
                    _ => return Err(entry.error(format!("expected {KEYS}"))),
                }
                Ok(())
            })?;
        }
        let missing = || {
            Error::new_spanned(&input.ident, "add `#[template(path = \"…\")]` to name the template")
        };
        Ok(Self { path: path.ok_or_else(missing)?, search_folders, options })
    }
}

/// The value of `key = "…"`.
fn parsed<T: FromStr<Err: Display>>(entry: &ParseNestedMeta<'_>) -> Result<T> {
    let text: LitStr = entry.value()?.parse()?;
    text.value().parse().map_err(|why| Error::new(text.span(), why))
}

/// The value of `key` or `key = false`.
fn flag(entry: &ParseNestedMeta<'_>) -> Result<bool> {
    if entry.input.peek(syn::Token![=]) {
        Ok(entry.value()?.parse::<syn::LitBool>()?.value)
    } else {
        Ok(true)
    }
}
