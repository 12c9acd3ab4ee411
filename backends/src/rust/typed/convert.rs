//! Conversions between types.

use xtc_ir::typed::{Shape, Term};

use super::Generator;
use super::operand::{Hold, Operand};

impl Generator<'_> {
    pub(super) fn converted(&self, value: Operand, from: &Shape, term: &Term) -> Operand {
        let (to, target) = (&term.shape, self.type_of(&term.shape));
        let checked = |function: &str, argument: String| {
            self.or_fail(format!("{function}({argument})"), term.span)
        };
        let as_real = |real: String| {
            if *to == Shape::Real32 {
                Operand::loose(format!("{real} as f32"))
            } else {
                Operand::owned(real)
            }
        };
        Operand::owned(match (from, to) {
            (Shape::TypeName, _) => return value,
            (Shape::Bool, _) => {
                return Operand::loose(format!(
                    r#"if {} {{ "True" }} else {{ "False" }}"#,
                    value.code
                ))
                .held(Hold::Reference);
            }
            (Shape::Integer(_), Shape::String) => format!("{}.to_string()", value.tight()),
            (Shape::Real32, Shape::String) => format!("number::text_32({})", value.code),
            (Shape::Real64, Shape::String) => format!("number::text({})", value.code),
            (Shape::Named(_), Shape::String) => {
                return Operand::new(format!("data::Enum::name({})", value.code), Hold::Reference);
            }
            (Shape::Named(_), _) => checked(
                &format!("number::fit::<{target}>"),
                format!("data::Enum::number({})", value.code),
            ),
            (Shape::Integer(_), Shape::Named(_)) => {
                checked(&format!("{target}::from_number"), value.code)
            }
            (Shape::Integer(_), Shape::Integer(_)) => {
                format!("number::wrap::<{target}>({})", value.code)
            }
            (Shape::Integer(_), _) => return as_real(format!("number::real({})", value.code)),
            (Shape::Real32 | Shape::Real64, Shape::Integer(_)) => {
                checked(&format!("number::truncate::<{target}>"), value.code)
            }
            (Shape::Real32 | Shape::Real64, _) => {
                return as_real(format!("f64::from({})", value.code));
            }
            (Shape::String, Shape::Integer(_)) => {
                checked(&format!("number::parse::<{target}>"), value.into_reference())
            }
            (Shape::String, Shape::List(_)) => {
                format!("string::characters({})", value.into_reference())
            }
            (Shape::String, _) => {
                return as_real(checked("number::parse_real", value.into_reference()));
            }
            (Shape::List(_), Shape::Set(_)) => {
                format!("{}.iter().cloned().collect::<{target}>()", value.tight())
            }
            (Shape::Set(_) | Shape::Map(_), _) => {
                return Operand::loose(format!("&{}[..]", value.tight())).held(Hold::Reference);
            }
            _ => format!("data::Lines::lines_of({})", value.into_reference()),
        })
    }
}
