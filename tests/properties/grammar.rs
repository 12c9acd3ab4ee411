//! Random text from the grammars in `grammars/`.
//!
//! A rule has three lists of productions: `ends`, which may be chosen at any depth; `more`, which
//! nest; and `wild`, which nest and are left out of the portable subset. In a production:
//!
//! | | |
//! | --- | --- |
//! | `‹rule›` | Another rule, whose further lines get the indentation of this one |
//! | `‹+rule›` | A new variable of that kind, named by the rule `name-…`, in which `#` is a number |
//! | `‹.rule›` | From here on, the new variables are in scope |
//! | `‹!rule›` | From here on, they are not |
//! | `‹=rule›` | A variable that is in scope |
//! | `‹&›` | The first new variable again |
//! | `a⇒b` | `b` is the same in the language that the dialect's values come from |

use std::collections::HashMap;

use fastrand::Rng;
use serde::Deserialize;

/// How deep rules of `more` and `wild` nest.
const DEPTH: usize = 5;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Rule {
    ends: Vec<String>,
    #[serde(default)]
    more: Vec<String>,
    #[serde(default)]
    wild: Vec<String>,
}

pub struct Grammar(HashMap<String, Rule>);

/// Generated text, and the same in the dialect's native language.
#[derive(Clone, Default)]
pub struct Text {
    pub own: String,
    pub native: String,
}

impl Grammar {
    pub fn new(rules: &str) -> Self {
        let mut all: HashMap<_, _> = toml::from_str(include_str!("grammars/common.toml")).unwrap();
        all.extend(toml::from_str::<HashMap<String, Rule>>(rules).unwrap());
        Self(all)
    }

    pub fn has(&self, rule: &str) -> bool {
        self.0.contains_key(rule)
    }

    pub fn generate(&self, rule: &str, is_wild: bool, random: &mut Rng) -> Text {
        Generator { grammar: self, is_wild, random, scope: Vec::new(), named: 0 }.rule(rule, 0)
    }
}

struct Generator<'g> {
    grammar: &'g Grammar,
    is_wild: bool,
    random: &'g mut Rng,
    /// The kind and name of each variable.
    scope: Vec<(&'g str, String)>,
    named: usize,
}

/// The holes of a production.
fn holes(production: &str) -> impl Iterator<Item = &str> {
    production.split(['‹', '›']).skip(1).step_by(2)
}

/// `production` with `fillings` in its holes.
fn filled<'f>(production: &str, mut fillings: impl Iterator<Item = &'f String>) -> String {
    let mut text = String::new();
    for (index, piece) in production.split(['‹', '›']).enumerate() {
        if index % 2 == 0 {
            text += piece;
            continue;
        }
        let line = text.rsplit('\n').next().unwrap();
        let margin = if line.trim().is_empty() { format!("\n{line}") } else { "\n".to_owned() };
        text += &fillings.next().unwrap().replace('\n', &margin);
    }
    text
}

impl<'g> Generator<'g> {
    fn rule(&mut self, name: &str, depth: usize) -> Text {
        let rule = self.grammar.0.get(name).unwrap_or_else(|| panic!("there is no rule `{name}`"));
        let wild = if self.is_wild { &rule.wild[..] } else { &[] };
        let mut choices: Vec<_> = rule.ends.iter().collect();
        if self.random.usize(..DEPTH) >= depth {
            choices.extend(rule.more.iter().chain(wild));
        }
        choices.retain(|production| {
            let mut wanted = holes(production).filter_map(|hole| hole.strip_prefix('='));
            wanted.all(|kind| self.scope.iter().any(|(known, _)| *known == kind))
        });
        let production = self.random.choice(choices).unwrap();
        let nests = !rule.ends.contains(production);
        self.production(production, depth + usize::from(nests))
    }

    fn production(&mut self, production: &'g str, depth: usize) -> Text {
        let (own, native) = production.split_once('⇒').unwrap_or((production, production));
        let (outer, mut declared) = (self.scope.len(), Vec::new());
        let fillings: Vec<_> =
            holes(own).map(|hole| self.hole(hole, outer, &mut declared, depth)).collect();
        self.scope.truncate(outer);
        // The native side may leave out holes at the start, such as declarations.
        let unused = fillings.len() - holes(native).count();
        Text {
            own: filled(own, fillings.iter().map(|text| &text.own)),
            native: filled(native, fillings[unused..].iter().map(|text| &text.native)),
        }
    }

    fn hole(
        &mut self,
        hole: &'g str,
        outer: usize,
        declared: &mut Vec<(&'g str, String)>,
        depth: usize,
    ) -> Text {
        let name = match hole.split_at(1) {
            (".", rest) => {
                self.scope.extend(declared.iter().cloned());
                return self.hole(rest, outer, declared, depth);
            }
            ("!", rest) => {
                self.scope.truncate(outer);
                return self.hole(rest, outer, declared, depth);
            }
            ("+", kind) => {
                self.named += 1;
                let name =
                    self.rule(&format!("name-{kind}"), 0).own.replace('#', &self.named.to_string());
                declared.push((kind, name.clone()));
                name
            }
            ("=", kind) => {
                let names: Vec<_> = self.scope.iter().filter(|(known, _)| *known == kind).collect();
                self.random.choice(names).unwrap().1.clone()
            }
            ("&", _) => declared[0].1.clone(),
            _ => return self.rule(hole, depth),
        };
        Text { own: name.clone(), native: name }
    }
}
