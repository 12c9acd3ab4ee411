//! The benchmark pages, from structs that derive nothing of xtc's but at the top.
#![allow(non_snake_case)] // The pages say `signedIn`.

use serde::Deserialize;
use xtc_runtime::Template;

/// Tests the page in `$folder` in both dialects, on a struct with these fields.
macro_rules! page {
    ($name:ident, $folder:literal, $crox:literal, $jedi:literal, $fields:tt) => {
        #[test]
        fn $name() {
            #[derive(Deserialize, xtc_macros::Template)]
            #[template(path = $crox)]
            struct Crox $fields

            #[derive(Deserialize, xtc_macros::Template)]
            #[template(path = $jedi, compact)]
            struct Jedi $fields

            let data = include_str!(concat!($folder, "/data.json"));
            let expected = include_str!(concat!($folder, "/expected.html"));
            assert_eq!(serde_json::from_str::<Crox>(data).unwrap().render().unwrap(), expected);
            assert_eq!(serde_json::from_str::<Jedi>(data).unwrap().to_string(), expected);
        }
    };
}

macro_rules! structs {
    ($($name:ident $fields:tt)*) => { $(#[derive(Deserialize)] struct $name $fields)* };
}

structs! {
    Team { name: String, score: u8 }
    Named { name: String, slug: String }
    User { signedIn: bool, name: String, unread: usize }
    Filter { name: String, slug: String, count: u32 }
    Price { amount: Option<u32>, negotiable: bool }
    Photo { count: u8, file: Option<String>, alt: Option<String> }
    Place { district: String, slug: String, area: String }
    Seller { id: u64, name: String, verified: bool, rating: f32 }
    Pager { current: u16, pages: Vec<u16> }
    Ad {
        id: u64, title: String, summary: String, featured: bool, price: Price, photo: Photo,
        place: Place, seller: Seller, tags: Vec<String>, posted: String, views: u32,
    }
}

page! {
    table, "../../benches/pages/table",
    "../benches/pages/table/page.crox", "../benches/pages/table/page.jedi",
    { rows: Vec<Vec<u32>> }
}

page! {
    teams, "../../benches/pages/teams",
    "../benches/pages/teams/page.crox", "../benches/pages/teams/page.jedi",
    { year: u16, teams: Vec<Team> }
}

page! {
    listing, "../../benches/pages/listing",
    "../benches/pages/listing/page.crox", "../benches/pages/listing/page.jedi",
    {
        site: String, city: Named, category: Named, user: User, total: u32,
        filters: Vec<Filter>, ads: Vec<Ad>, pager: Pager,
    }
}
