//! Renders the modules that `build.rs` made of the folder `templates`.

mod templates {
    include!(concat!(env!("OUT_DIR"), "/templates.rs"));
}

fn main() -> Result<(), xtc_runtime::Error> {
    let data = serde_json::json!({"title": "Users", "users": [{"name": "Ann"}, {"name": "<Bo>"}]});
    let mut page = templates::heading::render(&data)?;
    templates::users::list::render_into(&data, &mut page)?;
    print!("{page}");
    Ok(())
}
