//! Expressions in Velocity, and the statements that they take.
//!
//! Null is the engine's own, or `$xtc_null` where 1.7 would refuse to assign that.

use super::text::string;
use super::{Generator, HELPERS};
use crate::jvm::plan::{Fallback, Term};

const RESULT: &str = "$xtc_result";

/// The bean properties of Java's own values. `$map.name` would find these before a member.
const PROPERTIES: [&str; 10] = [
    "blank",
    "bytes",
    "class",
    "empty",
    "first",
    "infinite",
    "last",
    "lowestsetbit",
    "nan",
    "ordefault",
];

/// Whether `term` takes no statement.
pub(super) fn is_simple(term: &Term) -> bool {
    match term {
        Term::Not(truth) => is_simple(truth),
        Term::Infix(left, _, right) => is_simple(left) && is_simple(right),
        Term::Path(base, _) => is_variable(base),
        Term::List(_) | Term::Map(_) | Term::Choice(_) | Term::Fallback(_) | Term::Helper(..) => {
            false
        }
        _ => true,
    }
}

fn is_variable(term: &Term) -> bool {
    matches!(term, Term::Local(_) | Term::Given(_))
}

fn prints(helper: &str) -> bool {
    HELPERS.get(helper).is_some_and(|helper| helper.comment.starts_with("#* Prints"))
}

fn member(name: &str) -> String {
    let is_word = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.chars().all(|c| c == '_' || c.is_ascii_alphanumeric());
    match is_word && !PROPERTIES.contains(&name.to_ascii_lowercase().as_str()) {
        true => format!(".{name}"),
        // Only a map has this method, whereas 2.x would try a list's `get` too.
        false => format!(".getOrDefault({}, $xtc_none)", string(name)),
    }
}

impl Generator {
    pub fn set(&mut self, name: &str, value: &str) {
        self.out.statement(&format!("#set(${name} = {value})"));
    }

    /// 1.7 leaves a variable as it was if the value is null, so it is made `$xtc_null` first.
    pub fn set_nullable(&mut self, name: &str, value: &str) {
        let null = self.value(&Term::Null);
        self.out.statement(&format!("#set(${name} = {null})#set(${name} = {value})"));
    }

    pub fn assign(&mut self, name: &str, term: &Term) {
        let value = self.last_value(term);
        if !matches!(term, Term::Local(_) | Term::Given(_) | Term::Path(..) | Term::Item(..)) {
            return self.set(name, &value);
        }
        if value.split('.').next() != Some(&format!("${name}")) {
            return self.set_nullable(name, &value);
        }
        let held = self.temporary();
        self.set_nullable(&held, &value);
        self.set(name, &format!("${held}"));
    }

    pub fn print(&mut self, text: &Term) {
        let code = match text {
            Term::Helper(name, arguments) if prints(name) => self.call(name, arguments),
            Term::Infix(first, "+", second) => {
                return [first, second].into_iter().for_each(|part| self.print(part));
            }
            _ => format!("${{{}}}", self.variable(text)),
        };
        self.out.inline(&code);
    }

    fn temporary(&mut self) -> String {
        self.temporaries += 1;
        format!("xtc_{}", self.temporaries)
    }

    /// The name of a variable that holds `term`.
    fn variable(&mut self, term: &Term) -> String {
        if let Term::Local(name) | Term::Given(name) = term {
            return name.clone();
        }
        let name = self.temporary();
        self.assign(&name, term);
        name
    }

    /// What 1.7 accepts as an argument or an item, and reads the same each time that it is used.
    fn atom(&mut self, term: &Term) -> String {
        match term {
            Term::Not(_) | Term::Infix(..) | Term::List(_) | Term::Map(_) => {
                format!("${}", self.variable(term))
            }
            _ => self.value(term),
        }
    }

    pub fn atoms<'t>(&mut self, terms: impl IntoIterator<Item = &'t Term>) -> String {
        terms.into_iter().map(|term| self.atom(term)).collect::<Vec<_>>().join(", ")
    }

    fn call<'t>(&mut self, helper: &str, arguments: impl IntoIterator<Item = &'t Term>) -> String {
        self.helpers.insert(helper.to_owned());
        format!("#{helper}({})", self.atoms(arguments))
    }

    fn constant(&mut self, name: &str) -> String {
        self.helpers.insert(name.to_owned());
        format!("${name}")
    }

    /// A term that is used before any other helper runs, and so can be left in `$xtc_result`.
    pub fn last_value(&mut self, term: &Term) -> String {
        match term {
            Term::Not(truth) => format!("!{}", self.last_operand(truth)),
            Term::Helper(name, arguments) if prints(name) => {
                // Inside a string, a literal's quotes and escapes would be read twice.
                let hoisted = arguments.iter().map(|argument| match argument {
                    Term::Path(_, names)
                        if is_simple(argument)
                            && !names.iter().any(|name| member(name).contains('\'')) =>
                    {
                        self.value(argument)
                    }
                    _ => format!("${}", self.variable(argument)),
                });
                let arguments = hoisted.collect::<Vec<_>>().join(", ");
                self.helpers.insert(name.clone());
                format!("\"#{name}({arguments})\"")
            }
            Term::Helper(name, arguments) => {
                let call = self.call(name, arguments);
                self.out.statement(&call);
                RESULT.to_owned()
            }
            _ => self.value(term),
        }
    }

    pub fn last_operand(&mut self, term: &Term) -> String {
        if matches!(term, Term::Helper(..)) { self.last_value(term) } else { self.operand(term) }
    }

    fn operand(&mut self, term: &Term) -> String {
        let value = self.value(term);
        if matches!(term, Term::Infix(..) | Term::Not(_)) { format!("({value})") } else { value }
    }

    fn value(&mut self, term: &Term) -> String {
        match term {
            Term::Null | Term::AllGiven => self.constant("xtc_null"),
            Term::Missing => self.constant("xtc_missing"),
            Term::Bool(truth) => truth.to_string(),
            Term::Integer(whole) => whole.to_string(),
            Term::Fraction(number) => format!("{number:?}"),
            Term::String(text) => string(text),
            Term::Local(name) | Term::Given(name) => format!("${name}"),
            Term::List(items) => format!("[{}]", self.atoms(items)),
            Term::Map(members) => {
                let members: Vec<_> = members
                    .iter()
                    .map(|(name, value)| format!("{} : {}", self.atom(name), self.atom(value)))
                    .collect();
                format!("{{ {} }}", members.join(", "))
            }
            Term::Path(base, names) => format!(
                "${}{}",
                self.variable(base),
                names.iter().map(|name| member(name)).collect::<String>()
            ),
            Term::Item(list, index) => format!("${list}[${index}]"),
            Term::Not(truth) => format!("!{}", self.operand(truth)),
            Term::Infix(first, operator @ ("&&" | "||"), second) if !is_simple(second) => {
                let name = self.temporary();
                self.assign(&name, first);
                self.assign_if(
                    &format!("{}${name}", if *operator == "||" { "!" } else { "" }),
                    &name,
                    second,
                )
            }
            Term::Infix(left, operator, right) => {
                let is_chain = matches!(**left, Term::Infix(_, inner, _) if inner == *operator);
                let left = if is_chain { self.value(left) } else { self.operand(left) };
                format!("{left} {operator} {}", self.operand(right))
            }
            Term::Choice(operands) => self.choice(operands),
            Term::Fallback(fallback) => self.fallback(fallback),
            Term::Helper(..) => format!("${}", self.variable(term)),
        }
    }

    /// Sets the variable `name` to `term` if `condition` holds, and gives a reference to it.
    fn assign_if(&mut self, condition: &str, name: &str, term: &Term) -> String {
        self.out.open(&format!("#if({condition})"));
        self.assign(name, term);
        self.out.close("#{end}");
        format!("${name}")
    }

    fn choice(&mut self, [condition, yes, no]: &[Term; 3]) -> String {
        let (name, condition) = (self.temporary(), self.last_value(condition));
        self.out.open(&format!("#if({condition})"));
        self.assign(&name, yes);
        self.out.between("#{else}");
        self.assign(&name, no);
        self.out.close("#{end}");
        format!("${name}")
    }

    fn fallback(&mut self, fallback: &Fallback) -> String {
        let Fallback { first, test, keeps_if, second } = fallback;
        if fallback.is_for_null() && is_simple(second) {
            let (name, call) = (self.temporary(), self.call("xtc_or_else", [first, second]));
            self.out.statement(&format!("{call}#set(${name} = {RESULT})"));
            return format!("${name}");
        }
        let name = self.temporary();
        self.assign(&name, first);
        let is_true = self.last_value(&Term::Helper(test.clone(), vec![Term::Local(name.clone())]));
        self.assign_if(&format!("{}{is_true}", if *keeps_if { "!" } else { "" }), &name, second)
    }
}
