//! `#[derive(Template)]`.

use std::path::PathBuf;

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Error, Field, Fields, Generics, Result};
use xtc::derive::{Compiled, Request};

use crate::attribute::Attribute;
use crate::generics::with_data_bounds;

pub fn derive(input: &DeriveInput) -> Result<TokenStream> {
    let fields = match &input.data {
        Data::Struct(data) if !matches!(data.fields, Fields::Unnamed(_)) => &data.fields,
        _ => {
            return Err(Error::new_spanned(
                &input.ident,
                "a template's data is a struct with named fields",
            ));
        }
    };
    let attribute = Attribute::of(input)?;
    let compiled = match compile(input, fields, &attribute) {
        Ok(compiled) => compiled,
        Err(report) => {
            // The traits are still implemented, so that no further error hides this one.
            let error = Error::new(attribute.path.span(), report).into_compile_error();
            let impls = implement(input, &input.generics, quote!(::core::result::Result::Ok(())));
            return Ok(quote!(#error #impls));
        }
    };
    let methods: TokenStream = compiled.methods.parse()?;
    let files = compiled.files.iter().map(|file| file.to_string_lossy());
    let is_used = |field: &&Field| compiled.used_fields.contains(&field_name(field));
    let used: Vec<_> = fields.iter().filter(is_used).collect();
    let generics = with_data_bounds(&input.generics, &used, &["Serialize", "BuildHasher"]);
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let render = quote! {
        use ::xtc_runtime::support::Renderer;
        static RENDERER: Renderer = Renderer::new();
        RENDERER.append(buffer, |out| self.xtc_write(out, host))
    };
    let impls = implement(input, &generics, render);
    let name = &input.ident;
    Ok(quote! {
        // This is what makes Cargo watch the files.
        #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#files);)*

        impl #parameters #name #arguments #bounds {
            #methods
        }

        #impls
    })
}

/// `Template` and `Display`, where `render` is the body of `render_into_with`.
fn implement(input: &DeriveInput, generics: &Generics, render: TokenStream) -> TokenStream {
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let name = &input.ident;
    quote! {
        #[automatically_derived]
        impl #parameters ::xtc_runtime::Template for #name #arguments #bounds {
            #[inline]
            fn render_into_with(
                &self,
                host: &::xtc_runtime::Host<'_>,
                buffer: &mut ::std::string::String,
            ) -> ::core::result::Result<(), ::xtc_runtime::Error> {
                #render
            }
        }

        #[automatically_derived]
        impl #parameters ::core::fmt::Display for #name #arguments #bounds {
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                let text = ::xtc_runtime::Template::render(self).map_err(|_| ::core::fmt::Error)?;
                formatter.pad(&text)
            }
        }
    }
}

/// The name that a template knows `field` by: `type` for `r#type`.
pub fn field_name(field: &Field) -> String {
    field.ident.as_ref().map(|name| name.unraw().to_string()).unwrap_or_default()
}

fn compile(
    input: &DeriveInput,
    fields: &Fields,
    attribute: &Attribute,
) -> std::result::Result<Compiled, String> {
    let crate_folder =
        std::env::var_os("CARGO_MANIFEST_DIR").ok_or("`CARGO_MANIFEST_DIR` is not set")?;
    let request = Request {
        name: &input.ident.to_string(),
        fields: &fields.iter().map(field_name).collect::<Vec<_>>(),
        crate_folder: &PathBuf::from(crate_folder),
        path: &attribute.path.value(),
        search_folders: &attribute.search_folders,
        options: &attribute.options,
    };
    xtc::derive::compile(&request).map_err(|error| {
        let report = error.to_string();
        // rustc opens the message with the same word.
        report.strip_prefix("error: ").unwrap_or(&report).to_owned()
    })
}
