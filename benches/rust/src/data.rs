//! The records in the pages' data, as every typed contender reads them.

use serde::Deserialize;

#[derive(Deserialize)]
pub struct Team {
    pub name: String,
    pub score: u32,
}

#[derive(Deserialize)]
pub struct Named {
    pub name: String,
    pub slug: String,
}

#[derive(Deserialize)]
#[expect(non_snake_case, reason = "the page says `signedIn`")]
pub struct User {
    pub signedIn: bool,
    pub name: String,
    pub unread: u32,
}

#[derive(Deserialize)]
pub struct Filter {
    pub name: String,
    pub slug: String,
    pub count: u32,
}

#[derive(Deserialize)]
pub struct Ad {
    pub id: u64,
    pub title: String,
    pub summary: String,
    pub featured: bool,
    pub price: Price,
    pub photo: Photo,
    pub place: Place,
    pub seller: Seller,
    pub tags: Vec<String>,
    pub posted: String,
    pub views: u32,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Price {
    pub amount: u32,
    pub negotiable: bool,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Photo {
    pub count: u32,
    pub file: String,
    pub alt: String,
}

#[derive(Deserialize)]
pub struct Place {
    pub district: String,
    pub slug: String,
    pub area: String,
}

#[derive(Deserialize)]
pub struct Seller {
    pub id: u64,
    pub name: String,
    pub verified: bool,
    pub rating: f64,
}

#[derive(Deserialize)]
pub struct Pager {
    pub current: u32,
    pub pages: Vec<u32>,
}
