//! The functions and constants that a program supplies to its templates.

use std::collections::BTreeMap;
use std::fmt;

use serde_json::Value as Json;

use crate::{Fault, Value};

type Function<'h> = Box<dyn Fn(&[Json]) -> Result<Json, String> + Send + Sync + 'h>;

/// What Jedi's `:external` and `:use` names, and Meepo's registered engines and functions, stand for.
///
/// A name is the template's path joined by dots: `Category.exist` for a static method,
/// `App.Fmt.money` under `:use App/Fmt`, and `User.new` for a constructor.
///
/// ```
/// let host = xtc_runtime::Host::new().constant("CURRENCY", "EUR").function("twice", |arguments| {
///     let number = arguments.first().and_then(|first| first.as_i64()).ok_or("expected a number")?;
///     Ok((number * 2).into())
/// });
/// assert_eq!(host.call("twice", &[21.into()]).unwrap().to_json(), 42);
/// ```
#[derive(Default)]
#[must_use]
pub struct Host<'h> {
    functions: BTreeMap<String, Function<'h>>,
    constants: BTreeMap<String, Json>,
    base: Option<&'h Host<'h>>,
}

impl<'h> Host<'h> {
    /// A host that supplies nothing.
    pub const fn new() -> Self {
        Self { functions: BTreeMap::new(), constants: BTreeMap::new(), base: None }
    }

    /// A host that supplies what `base` does, unless it is given a name of its own.
    pub fn extending(base: &'h Self) -> Self {
        Self { base: Some(base), ..Self::default() }
    }

    /// This host, then those that it extends.
    fn layers(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |host| host.base)
    }

    /// Supplies a function. Its error ends the rendering, located at the call.
    pub fn function(
        mut self,
        name: &str,
        function: impl Fn(&[Json]) -> Result<Json, String> + Send + Sync + 'h,
    ) -> Self {
        self.functions.insert(name.to_owned(), Box::new(function));
        self
    }

    /// Supplies a constant.
    pub fn constant(mut self, name: &str, value: impl Into<Json>) -> Self {
        self.constants.insert(name.to_owned(), value.into());
        self
    }

    /// Calls the function `name`, as a template does.
    pub fn call<'a>(&self, name: &str, arguments: &[Value<'_>]) -> Result<Value<'a>, Fault> {
        let function = self.layers().find_map(|host| host.functions.get(name));
        let function = function.ok_or_else(|| not_supplied("function", name))?;
        let arguments: Vec<_> = arguments.iter().map(Value::to_json).collect();
        let result =
            function(&arguments).map_err(|why| Fault::new(format!("`{name}` failed: {why}")))?;
        Ok(Value::from_owned_json(result))
    }

    /// Reads the constant `name`, as a template does.
    pub fn read(&self, name: &str) -> Result<Value<'_>, Fault> {
        let constant = self.layers().find_map(|host| host.constants.get(name));
        constant.map(Value::from).ok_or_else(|| not_supplied("constant", name))
    }
}

fn not_supplied(kind: &str, name: &str) -> Fault {
    Fault::new(format!("the host supplies no {kind} `{name}`"))
}

impl fmt::Debug for Host<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Host")
            .field("functions", &self.functions.keys())
            .field("constants", &self.constants)
            .field("base", &self.base)
            .finish()
    }
}
