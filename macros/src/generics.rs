//! The bounds that derived impls put on type parameters.

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Field, Generics, Ident, WherePredicate, parse_quote};

/// `generics`, with `T: Data` for each `T` that is in the type of one of `fields`, unless the
/// struct bounds `T` by one of the traits named in `exempt`.
pub fn with_data_bounds(generics: &Generics, fields: &[&Field], exempt: &[&str]) -> Generics {
    let mut bounded = generics.clone();
    for parameter in generics.type_params() {
        let name = &parameter.ident;
        let is_used =
            fields.iter().any(|field| mentions(field.ty.to_token_stream(), &|word| word == name));
        let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
        let mut bounds = parameter.bounds.to_token_stream();
        for predicate in predicates {
            if let WherePredicate::Type(predicate) = predicate
                && *name == predicate.bounded_ty.to_token_stream().to_string()
            {
                predicate.bounds.to_tokens(&mut bounds);
            }
        }
        if is_used && !mentions(bounds, &|word| exempt.iter().any(|name| word == name)) {
            bounded.make_where_clause().predicates.push(parse_quote!(#name: ::xtc_runtime::Data));
        }
    }
    bounded
}

fn mentions(tokens: TokenStream, is_wanted: &dyn Fn(&Ident) -> bool) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(word) => is_wanted(&word),
        TokenTree::Group(group) => mentions(group.stream(), is_wanted),
        _ => false,
    })
}
