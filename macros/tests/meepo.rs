//! A Meepo master, rendered from a struct.

use serde::Serialize;
use xtc_runtime::Template;

#[derive(Serialize)]
struct Dish {
    name: &'static str,
    price: u32,
}

#[derive(xtc_macros::Template)]
#[template(path = "../examples/meepo/menu.html")]
struct Menu {
    cafe: &'static str,
    dishes: Vec<Dish>,
    /// The master reads this after its loop, so it starts as the field of its name.
    dish: (),
}

#[test]
fn the_menu_example() {
    let dishes = vec![Dish { name: "Curry", price: 1200 }, Dish { name: "Tea", price: 350 }];
    let page = Menu { cafe: "The Corner", dishes, dish: () }.render().unwrap();
    assert_eq!(page, include_str!("../../examples/meepo/menu.expected.txt"));
}
