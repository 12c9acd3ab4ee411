//! Derives that compile an xtc template into a Rust struct's own code.
//!
//! The code that they write needs the crate `xtc-runtime`.

mod attribute;
mod data;
mod generics;
mod template;

use proc_macro::TokenStream;
use syn::{DeriveInput, parse_macro_input};

/// Implements `xtc_runtime::Template` and `Display`, with the struct as the template's data.
///
/// ```
/// use xtc_runtime::Template;
///
/// #[derive(xtc_macros::Template)]
/// #[template(path = "tests/templates/hello.crox")] // Hello, {{root.name}}!
/// struct Hello<'a> {
///     name: &'a str,
/// }
///
/// assert_eq!(Hello { name: "<Ann>" }.render()?, "Hello, &lt;Ann&gt;!");
/// # Ok::<(), xtc_runtime::Error>(())
/// ```
///
/// | in `#[template(…)]` | meaning |
/// | --- | --- |
/// | `path = "…"` | the template, relative to the crate's manifest; required |
/// | `search = "…"` | a folder to look for includes in; may be repeated |
/// | `dialect = "…"` | the dialect, whatever the extension |
/// | `encoding = "…"` | the encoding of files that have no byte-order mark |
/// | `strict` | reading a missing value is an error |
/// | `compact` | Jedi: no indentation or line ends |
/// | `crox_literals` | Crox: allows `null`, `[…]` and `{…}` |
///
/// `Display` has no way to report why rendering failed, and `to_string` panics if it does. Call
/// `render` for a template that can fail.
///
/// The template reads a field by its Rust name, whatever `#[serde(rename)]` calls it.
#[proc_macro_derive(Template, attributes(template))]
pub fn derive_template(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    template::derive(&input).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Implements `xtc_runtime::Data`, for a type that a template uses as a whole.
///
/// Reading a field by name needs no derive. A struct with named fields is a record, one with a
/// single unnamed field is that field, and an enum without fields is the name of its variant.
/// Names are Rust's: no `#[serde(…)]` attribute is read, not even `skip`.
///
/// ```
/// use xtc_runtime::Data;
///
/// #[derive(xtc_macros::Data)]
/// enum Size {
///     Small,
/// }
///
/// #[derive(xtc_macros::Data)]
/// struct Shirt {
///     size: Size,
/// }
///
/// let shirt = Shirt { size: Size::Small };
/// assert_eq!(shirt.to_value().to_json(), serde_json::json!({"size": "Small"}));
/// ```
#[proc_macro_derive(Data)]
pub fn derive_data(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    data::derive(&input).unwrap_or_else(syn::Error::into_compile_error).into()
}
