//! Values for the types that only serde knows: enums, dates, identifiers.

use std::fmt;

use serde_core::ser::{self, Impossible, Serialize, Serializer};

use crate::{Fault, Value};

/// A copy of `data`. It goes through text, which is what other targets are given.
pub(super) fn value<'a>(data: &(impl Serialize + ?Sized)) -> Result<Value<'a>, Fault> {
    let json = serde_json::to_string(data).and_then(|text| serde_json::from_str(&text));
    json.map(Value::from_owned_json)
        .map_err(|why| Fault::new(format!("the data cannot be JSON: {why}")))
}

/// Whether `data` is a struct or a map, without going through its members.
#[inline]
pub(super) fn is_record(data: &(impl Serialize + ?Sized)) -> bool {
    matches!(data.serialize(FirstStep), Err(Found::Record))
}

/// A serializer that stops at once, and reports what it was given as its error.
struct FirstStep;

#[derive(Debug)]
enum Found {
    Record,
    Other,
}

impl fmt::Display for Found {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self:?}")
    }
}

impl std::error::Error for Found {}

impl ser::Error for Found {
    fn custom<T: fmt::Display>(_message: T) -> Self {
        Self::Other
    }
}

type Never = Impossible<(), Found>;
type Name = &'static str;

macro_rules! stop {
    ($($method:ident $(<$data:ident>)? ($($parameter:ty),*) -> $ok:ty = $found:ident;)*) => {$(
        #[inline]
        fn $method $(<$data: Serialize + ?Sized>)? (self $(, _: $parameter)*) -> Result<$ok, Found> {
            Err(Found::$found)
        }
    )*};
}

impl Serializer for FirstStep {
    type Ok = ();
    type Error = Found;
    type SerializeSeq = Never;
    type SerializeTuple = Never;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;
    type SerializeMap = Never;
    type SerializeStruct = Never;
    type SerializeStructVariant = Never;

    stop! {
        serialize_map(Option<usize>) -> Never = Record;
        serialize_struct(Name, usize) -> Never = Record;
        serialize_struct_variant(Name, u32, Name, usize) -> Never = Record;
        serialize_tuple_variant(Name, u32, Name, usize) -> Never = Record;
        serialize_newtype_variant<T>(Name, u32, Name, &T) -> () = Record;
        serialize_newtype_struct<T>(Name, &T) -> () = Other;
        serialize_some<T>(&T) -> () = Other;
        serialize_seq(Option<usize>) -> Never = Other;
        serialize_tuple(usize) -> Never = Other;
        serialize_tuple_struct(Name, usize) -> Never = Other;
        serialize_unit_variant(Name, u32, Name) -> () = Other;
        serialize_unit_struct(Name) -> () = Other;
        serialize_unit() -> () = Other;
        serialize_none() -> () = Other;
        serialize_bool(bool) -> () = Other;
        serialize_char(char) -> () = Other;
        serialize_str(&str) -> () = Other;
        serialize_bytes(&[u8]) -> () = Other;
        serialize_f32(f32) -> () = Other;
        serialize_f64(f64) -> () = Other;
        serialize_i8(i8) -> () = Other;
        serialize_i16(i16) -> () = Other;
        serialize_i32(i32) -> () = Other;
        serialize_i64(i64) -> () = Other;
        serialize_u8(u8) -> () = Other;
        serialize_u16(u16) -> () = Other;
        serialize_u32(u32) -> () = Other;
        serialize_u64(u64) -> () = Other;
    }
}
