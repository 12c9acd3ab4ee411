//! Rust's own types as the values of a template.

mod maps;
mod sequences;

pub use maps::Map;
pub use sequences::Sequence;
use serde_json::Value as Json;

use crate::Value;

/// A type that a template can use as a value: print it, compare it, pass it to a function.
///
/// The value is the one that the same data has as JSON, and borrows from it. Derive this with
/// `xtc_macros::Data`, or write it for a type that stands for a string or a number:
///
/// ```
/// use xtc_runtime::{Data, Value};
///
/// struct Cents(u32);
///
/// impl Data for Cents {
///     fn to_value(&self) -> Value<'_> {
///         format!("{}.{:02}", self.0 / 100, self.0 % 100).into()
///     }
/// }
/// assert_eq!(vec![Cents(1250)].to_value().to_json(), serde_json::json!(["12.50"]));
/// ```
#[diagnostic::on_unimplemented(note = "add `#[derive(xtc_macros::Data)]` to your own types")]
pub trait Data {
    /// The value that a template sees.
    fn to_value(&self) -> Value<'_>;
}

/// Calls the macro `$each` with every pointer to `$target`, and what else that pointer needs.
macro_rules! for_each_pointer {
    ($each:ident, $target:ty) => {
        $each!(&$target);
        $each!(&mut $target);
        $each!(Box<$target>);
        $each!(std::rc::Rc<$target>);
        $each!(std::sync::Arc<$target>);
        $each!(std::borrow::Cow<'_, $target>, $target: ToOwned);
    };
}
pub(crate) use for_each_pointer;

macro_rules! pointer {
    ($pointer:ty $(, $($bound:tt)+)?) => {
        impl<T: Data + ?Sized> Data for $pointer $(where $($bound)+)? {
            #[inline]
            fn to_value(&self) -> Value<'_> {
                T::to_value(self)
            }
        }
    };
}
for_each_pointer!(pointer, T);

macro_rules! scalars {
    ($($($source:ty),+ => |$data:pat_param| $value:expr;)*) => {$($(
        impl Data for $source {
            #[inline]
            fn to_value(&self) -> Value<'_> {
                let $data = self;
                $value
            }
        }
    )+)*};
}

scalars! {
    () => |()| Value::Null;
    bool => |truth| Value::Bool(*truth);
    char => |character| character.to_string().into();
    str => |text| text.into();
    String => |text| text.as_str().into();
    i64 => |whole| Value::Int(*whole);
    i8, i16, i32, u8, u16, u32 => |whole| Value::Int(i64::from(*whole));
    isize, i128, usize, u64, u128 => |whole| {
        i64::try_from(*whole).map_or(Value::Float(*whole as f64), Value::Int)
    };
    f32 => |number| finite(widened(*number));
    f64 => |number| finite(*number);
    Json => |json| json.into();
    serde_json::Number => |number| Value::from_number(number);
    serde_json::Map<String, Json> => |members| Value::Record(members.into());
}

/// JSON has `null` for NaN and the infinities.
#[inline]
fn finite<'a>(number: f64) -> Value<'a> {
    if number.is_finite() { Value::Float(number) } else { Value::Null }
}

/// The double with the same shortest spelling: `0.1_f32` is 0.1, not 0.10000000149011612.
fn widened(number: f32) -> f64 {
    let spelt = ryu_js::Buffer::new().format(number).parse().unwrap_or(f64::NAN);
    spelt.copysign(number.into())
}

impl<T: Data> Data for Option<T> {
    #[inline]
    fn to_value(&self) -> Value<'_> {
        self.as_ref().map_or(Value::Null, T::to_value)
    }
}
