//! Each page, as each contender renders it.

use serde::Deserialize;
use serde_json::{Value as Json, from_str};

use crate::data::{Ad, Filter, Named, Pager, Team, User};
use crate::race::{Contender, Outcome};

pub struct Page {
    pub name: &'static str,
    pub expected: &'static str,
    /// Sailfish is the first.
    pub contenders: Vec<Contender>,
}

fn interpreter(name: &'static str, file: &str, source: &str, data: Json) -> Outcome<Contender> {
    let loader = xtc::MemoryLoader::new().with(file, source);
    let template = xtc::Template::load(file, &loader, &xtc::Options::new().compact(true))?;
    Ok(Contender::new(name, data, move |data| template.render(data)))
}

/// The data is converted to MiniJinja's own values beforehand, which is its fastest use.
fn minijinja(source: &'static str, data: &Json) -> Outcome<Contender> {
    let environment = Box::leak(Box::new(minijinja::Environment::new()));
    let template = environment.template_from_named_str("page.html", source)?;
    let data = minijinja::Value::from(minijinja::value::Serde(data));
    Ok(Contender::new("MiniJinja", data, move |data| template.render(data.clone())))
}

/// The text of a file in a page's folder.
macro_rules! page_file {
    ($page:ident, $file:literal) => {
        include_str!(concat!("../../pages/", stringify!($page), "/", $file))
    };
}

/// A function that gives the page. The derives take their paths only as literals.
macro_rules! page {
    ($page:ident, $crox:tt, $jedi:tt, $sailfish:tt, $askama:tt, $fields:tt) => {
        pub fn $page() -> Outcome<Page> {
            #[derive(Deserialize, xtc_macros::Template)]
            #[template(path = $crox)]
            struct Crox $fields

            #[derive(Deserialize, xtc_macros::Template)]
            #[template(path = $jedi, compact)]
            struct Jedi $fields

            #[derive(Deserialize, sailfish::Template)]
            #[template(path = $sailfish)]
            struct Sailfish $fields

            #[derive(Deserialize, askama::Template)]
            #[template(path = $askama)]
            struct Askama $fields

            mod crox {
                include!(concat!(env!("OUT_DIR"), "/", stringify!($page), ".crox.rs"));
            }
            mod jedi {
                include!(concat!(env!("OUT_DIR"), "/", stringify!($page), ".jedi.rs"));
            }

            let data = page_file!($page, "data.json");
            let json = || from_str::<Json>(data);
            let (crox, jedi) = (page_file!($page, "page.crox"), page_file!($page, "page.jedi"));
            let jinja = include_str!(concat!("../templates/", stringify!($page), ".jinja"));
            let contenders = vec![
                Contender::new("Sailfish", from_str(data)?, <Sailfish as sailfish::Template>::render),
                Contender::new("xtc derive, Crox", from_str(data)?, <Crox as xtc_runtime::Template>::render),
                Contender::new("xtc derive, Jedi", from_str(data)?, <Jedi as xtc_runtime::Template>::render),
                Contender::new("Askama", from_str(data)?, <Askama as askama::Template>::render),
                Contender::new("xtc module, Crox", json()?, crox::render),
                Contender::new("xtc module, Jedi", json()?, jedi::render),
                minijinja(jinja, &json()?)?,
                interpreter("xtc interpreter, Crox", "page.crox", crox, json()?)?,
                interpreter("xtc interpreter, Jedi", "page.jedi", jedi, json()?)?,
            ];
            let expected = page_file!($page, "expected.html");
            Ok(Page { name: stringify!($page), expected, contenders })
        }
    };
}

page! {
    table, "../pages/table/page.crox", "../pages/table/page.jedi", "table.stpl", "table.html",
    { rows: Vec<Vec<u32>> }
}

page! {
    teams, "../pages/teams/page.crox", "../pages/teams/page.jedi", "teams.stpl", "teams.html",
    { year: u32, teams: Vec<Team> }
}

page! {
    listing, "../pages/listing/page.crox", "../pages/listing/page.jedi",
    "listing.stpl", "listing.html",
    {
        site: String, city: Named, category: Named, user: User, total: u32,
        filters: Vec<Filter>, ads: Vec<Ad>, pager: Pager,
    }
}
