//! Renders a struct. The structs inside it need no derive.

use xtc_runtime::Template;

#[derive(xtc_macros::Template)]
#[template(path = "templates/league.crox")]
struct League<'a> {
    title: &'a str,
    teams: &'a [Team],
}

struct Team {
    name: String,
    coach: Option<Coach>,
}

struct Coach {
    name: &'static str,
}

fn main() -> Result<(), xtc_runtime::Error> {
    let teams = [
        Team { name: "Jiangsu".into(), coach: Some(Coach { name: "Ann" }) },
        Team { name: "Beijing".into(), coach: None },
    ];
    print!("{}", League { title: "Cup & League", teams: &teams }.render()?);
    Ok(())
}
