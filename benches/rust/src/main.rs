//! Prints, as a Markdown table, how long xtc's Rust and its peers take to render each page.

mod data;
mod pages;
mod race;

use race::{Outcome, race};

fn main() -> Outcome<()> {
    let pages = [pages::table()?, pages::teams()?, pages::listing()?];
    for page in &pages {
        for contender in &page.contenders {
            contender.check(page.expected).map_err(|why| format!("{}: {why}", page.name))?;
        }
    }
    let columns = pages.each_ref().map(|page| race(&page.contenders));

    println!("| time over Sailfish's | {} |", pages.each_ref().map(|page| page.name).join(" | "));
    println!("| --- |{}", " ---: |".repeat(pages.len()));
    for (row, first) in columns[0].iter().enumerate() {
        let cells = columns.each_ref().map(|scores| {
            format!("{:.2} ({:.3} µs)", scores[row].ratio, scores[row].seconds * 1e6)
        });
        println!("| {} | {} |", first.name, cells.join(" | "));
    }
    Ok(())
}
