//! Renders a module that is checked in, so that the build needs only `xtc-runtime`.
//!
//! After a change to the template: `xtc compile templates/receipt.jedi --target rust -o src/receipt.rs`

mod receipt;

use serde_json::{Value, json};
use xtc_runtime::{Error, Host};

/// What the template's `:external money` stands for.
fn money(arguments: &[Value]) -> Result<Value, String> {
    let cents = arguments.first().and_then(Value::as_u64).ok_or("expected cents")?;
    Ok(format!("€{}.{:02}", cents / 100, cents % 100).into())
}

fn main() -> Result<(), Error> {
    let host = Host::new().function("money", money);
    let data = json!({
        "customer": "Ann & Bo",
        "lines": [{"name": "Tea", "cents": 325, "count": 2}],
    });
    print!("{}", receipt::render_with(&data, &host)?);
    Ok(())
}
