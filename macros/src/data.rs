//! `#[derive(Data)]`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Error, Field, Fields, Result};

use crate::generics::with_data_bounds;
use crate::template::field_name;

const SUPPORTED: &str = "`Data` is derived for a struct with named fields, a struct with one unnamed \
    field, or an enum without fields; for other types, implement it or derive `serde::Serialize`";

pub fn derive(input: &DeriveInput) -> Result<TokenStream> {
    let fields: Vec<_> = match &input.data {
        Data::Struct(data) => data.fields.iter().collect(),
        _ => Vec::new(),
    };
    let generics = with_data_bounds(&input.generics, &fields, &["BuildHasher"]);
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let name = &input.ident;
    let implement = |path: TokenStream, items: TokenStream| {
        quote! {
            #[automatically_derived]
            impl #parameters ::xtc_runtime::#path for #name #arguments #bounds { #items }
        }
    };

    let mut impls = TokenStream::new();
    let value = match &input.data {
        Data::Struct(data) if matches!(data.fields, Fields::Named(_)) => {
            impls.extend(implement(quote!(typed::Derived), TokenStream::new()));
            impls.extend(implement(quote!(typed::Members), members(&fields)));
            quote!(::xtc_runtime::Value::Record(::xtc_runtime::Record::typed(self)))
        }
        Data::Struct(_) if fields.len() == 1 => quote!(::xtc_runtime::Data::to_value(&self.0)),
        Data::Enum(data)
            if data.variants.iter().all(|variant| matches!(variant.fields, Fields::Unit)) =>
        {
            let variants = data.variants.iter().map(|variant| &variant.ident);
            let names = variants.clone().map(|variant| variant.unraw().to_string());
            quote!(match *self { #(Self::#variants => ::xtc_runtime::Data::to_value(#names),)* })
        }
        _ => return Err(Error::new_spanned(name, SUPPORTED)),
    };
    let to_value = quote! {
        #[inline]
        fn to_value(&self) -> ::xtc_runtime::Value<'_> { #value }
    };
    impls.extend(implement(quote!(Data), to_value));
    Ok(impls)
}

/// The items of an impl of `Members`.
fn members(fields: &[&Field]) -> TokenStream {
    let count = fields.len();
    let names: Vec<_> = fields.iter().copied().map(field_name).collect();
    let value = |field: &&Field| {
        let name = &field.ident;
        let field_of_self = quote!(&self.#name);
        // A field that is not `Data` is then the one that rustc points at.
        let ty = &field.ty;
        quote_spanned!(ty.span()=> <#ty as ::xtc_runtime::Data>::to_value(#field_of_self))
    };
    let values: Vec<_> = fields.iter().map(value).collect();
    quote! {
        fn count(&self) -> ::core::primitive::usize {
            #count
        }

        fn member(&self, name: &::core::primitive::str) -> ::core::option::Option<::xtc_runtime::Value<'_>> {
            match name {
                #(#names => ::core::option::Option::Some(#values),)*
                _ => ::core::option::Option::None,
            }
        }

        fn members(&self) -> ::std::vec::Vec<(::xtc_runtime::Text<'_>, ::xtc_runtime::Value<'_>)> {
            ::std::vec![#((::core::convert::From::from(#names), #values)),*]
        }
    }
}
