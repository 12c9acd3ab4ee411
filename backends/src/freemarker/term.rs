//! Expressions in FreeMarker. None is ever null to the engine: `xtc_null` stands for that.

use super::text::string;
use super::{Generator, engine};
use crate::jvm::plan::{Fallback, Term};

/// The directives that FreeMarker itself supplies under a name that the host has not set.
const SHARED_VARIABLES: [&str; 5] =
    ["capture_output", "compress", "html_escape", "normalize_newlines", "xml_escape"];

/// One of the host's variables, which may be null to the engine.
fn given(name: &str) -> String {
    if engine().can_name(name) { name.to_owned() } else { format!(".data_model[{}]", string(name)) }
}

impl Generator {
    pub fn term(&mut self, term: &Term) -> String {
        match term {
            Term::Null => self.helper("xtc_null"),
            Term::Missing => self.helper("xtc_missing"),
            Term::Bool(truth) => truth.to_string(),
            Term::Integer(whole) => whole.to_string(),
            Term::Fraction(number) => number.to_string(),
            Term::String(text) => string(text),
            Term::Local(name) => name.clone(),
            Term::Given(name) => format!("{}!{}", given(name), self.helper("xtc_null")),
            Term::AllGiven => ".data_model".to_owned(),
            Term::List(items) => format!("[{}]", self.terms(items)),
            Term::Map(members) => {
                let members: Vec<_> = members
                    .iter()
                    .map(|(name, value)| format!("{}: {}", self.term(name), self.term(value)))
                    .collect();
                format!("{{{}}}", members.join(", "))
            }
            Term::Path(base, names) => {
                let names: Vec<_> = names.iter().map(|name| string(name)).collect();
                format!("{}({}, {})", self.helper("xtc_path"), self.term(base), names.join(", "))
            }
            Term::Item(list, index) => format!("{list}[{index}]"),
            Term::Not(truth) => format!("!{}", self.operand(truth)),
            Term::Infix(left, operator, right) => {
                let is_chain = matches!(**left, Term::Infix(_, inner, _) if inner == *operator);
                let left = if is_chain { self.term(left) } else { self.operand(left) };
                // `>` would close the tag.
                let operator = operator.replace(">=", "gte").replace('>', "gt");
                format!("{left} {operator} {}", self.operand(right))
            }
            Term::Choice(operands) => {
                format!("{}?then({})", self.operand(&operands[0]), self.terms(&operands[1..]))
            }
            Term::Fallback(fallback) => self.fallback(fallback),
            Term::Helper(name, arguments) => {
                format!("{}({})", self.helper(name), self.terms(arguments))
            }
        }
    }

    /// A term, in parentheses unless it is whole without.
    pub fn operand(&mut self, term: &Term) -> String {
        let code = self.term(term);
        let is_compound =
            matches!(term, Term::Given(_) | Term::Not(_) | Term::Infix(..) | Term::Fallback(_));
        if is_compound || code.starts_with('-') { format!("({code})") } else { code }
    }

    fn terms(&mut self, terms: &[Term]) -> String {
        terms.iter().map(|term| self.term(term)).collect::<Vec<_>>().join(", ")
    }

    fn helper(&mut self, name: &str) -> String {
        self.helpers.insert(name.to_owned());
        name.to_owned()
    }

    /// `first!second`, where the first is null to the engine unless it is to be kept.
    fn fallback(&mut self, fallback: &Fallback) -> String {
        let Fallback { first, test, keeps_if, second } = fallback;
        let kept = match first {
            Term::Given(name)
                if fallback.is_for_null() && !SHARED_VARIABLES.contains(&name.as_str()) =>
            {
                given(name)
            }
            _ => {
                let filter = self.helper(if *keeps_if { "xtc_when" } else { "xtc_unless" });
                format!("{filter}({}, {})", self.helper(test), self.term(first))
            }
        };
        format!("{kept}!{}", self.operand(second))
    }
}
