//! Matches: as Rust's own where its patterns reach, and else as nested `if let`.

use xtc_ir::typed::{Arm, NO_ARM_FITS, Pattern, Shape, Term, TermKind};

use super::operand::{Hold, Operand};
use super::{Generator, braced, lexical, listed, tuple};

/// What must hold of an arm beyond its Rust pattern.
enum Condition {
    Test(String),
    /// `let pattern = value`, for what lies in a `Box` or a `Vec`.
    Unpack(String),
}

/// Whether some arm fits any value of a type with this many alternatives.
fn is_exhaustive(arms: &[Arm], alternatives: usize) -> bool {
    let certain = || arms.iter().filter(|arm| arm.guard.is_none()).map(|arm| &arm.pattern);
    let covers = |wanted| {
        certain().any(|pattern| matches!(pattern, Pattern::Alternative(index, inner) if *index == wanted && inner.always_fits()))
    };
    certain().any(Pattern::always_fits) || (alternatives > 0 && (0..alternatives).all(covers))
}

impl Generator<'_> {
    pub(super) fn matching(&mut self, value: &Term, arms: &[Arm], term: &Term) -> String {
        let subject = self.steady(value).into_reference();
        let arms_code = arms.iter().map(|arm| {
            self.scoped(|generator| {
                let mut conditions = Vec::new();
                let pattern = generator.pattern(&arm.pattern, &value.shape, &mut conditions);
                conditions.extend(
                    arm.guard.as_ref().map(|guard| Condition::Test(generator.term(guard).tight())),
                );
                (pattern, conditions, generator.block(&arm.body))
            })
        });
        let arms_code: Vec<_> = arms_code.collect();
        let failure = self.failure(lexical::string(NO_ARM_FITS), term.span);
        let is_native = arms_code
            .iter()
            .flat_map(|(_, conditions, _)| conditions)
            .all(|condition| matches!(condition, Condition::Test(_)));

        if is_native {
            let lines = arms_code.into_iter().map(|(pattern, conditions, body)| {
                let tests: Vec<_> = conditions
                    .into_iter()
                    .map(|(Condition::Test(test) | Condition::Unpack(test))| test)
                    .collect();
                let guard = if tests.is_empty() {
                    String::new()
                } else {
                    format!(" if {}", tests.join(" && "))
                };
                match &body.lines().collect::<Vec<_>>()[..] {
                    [_, only, _] if !only.trim().starts_with("let ") => {
                        format!("{pattern}{guard} => {},", only.trim().trim_end_matches(';'))
                    }
                    _ => format!("{pattern}{guard} => {body}"),
                }
            });
            let rest = (!is_exhaustive(arms, self.module.members(&value.shape).len()))
                .then(|| format!("_ => {failure},"));
            return format!("match {subject} {}", braced(&lines.chain(rest).collect::<Vec<_>>()));
        }
        let (name, label) = (self.fresh("matched"), format!("'match{}", term.span.start));
        let attempts = arms_code.into_iter().map(|(pattern, conditions, body)| {
            let conditions = [Condition::Unpack(format!("let {pattern} = {name}"))]
                .into_iter()
                .chain(conditions);
            conditions.rfold(
                format!("break {label} ({body});"),
                |inner, (Condition::Test(test) | Condition::Unpack(test))| {
                    format!("if {test} {}", braced(&[inner]))
                },
            )
        });
        let lines: Vec<_> = [format!("let {name} = {subject};")]
            .into_iter()
            .chain(attempts)
            .chain([failure + ";"])
            .collect();
        format!("{label}: {}", braced(&lines))
    }

    /// The Rust pattern for a reference to a `shape`.
    fn pattern(
        &mut self,
        pattern: &Pattern,
        shape: &Shape,
        conditions: &mut Vec<Condition>,
    ) -> String {
        let members = self.module.members(shape);
        match pattern {
            Pattern::Any => "_".to_owned(),
            Pattern::Bind(local) if *shape == Shape::Unit => {
                self.locals[local.0] = Operand::owned("()".to_owned());
                "_".to_owned()
            }
            Pattern::Bind(local) => self.declare(*local, Hold::Reference),
            Pattern::Equal(term)
                if matches!(term.kind, TermKind::Integer(_) | TermKind::Bool(_)) =>
            {
                self.term(term).code
            }
            Pattern::Equal(term) => {
                let name = self.fresh("found");
                conditions.push(Condition::Test(format!(
                    "{name} == {}",
                    self.term(term).into_reference()
                )));
                name
            }
            Pattern::Alternative(index, inner) => {
                let payload =
                    self.member_pattern(inner, shape, *index, &members[*index].1, conditions);
                self.variant(shape, *index, payload)
            }
            Pattern::Parts(parts) if matches!(shape, Shape::Tuple(_)) => tuple(
                parts
                    .iter()
                    .map(|(index, part)| self.pattern(part, &shape.arguments()[*index], conditions))
                    .collect(),
            ),
            Pattern::Parts(fields) => {
                let fields = fields.iter().map(|(index, part)| {
                    let field = self.field(shape, *index);
                    match self.member_pattern(part, shape, *index, &members[*index].1, conditions) {
                        pattern if pattern == field => format!("{field}, "),
                        pattern => format!("{field}: {pattern}, "),
                    }
                });
                let fields: String = fields.collect();
                format!("{} {{ {fields}.. }}", self.type_of(shape))
            }
            Pattern::Items(items) => {
                self.unpacked("items", "[..]", conditions, |generator, inner| {
                    listed(
                        "[",
                        items
                            .iter()
                            .map(|item| generator.pattern(item, &shape.arguments()[0], inner)),
                        "]",
                    )
                })
            }
        }
    }

    fn member_pattern(
        &mut self,
        pattern: &Pattern,
        owner: &Shape,
        index: usize,
        shape: &Shape,
        conditions: &mut Vec<Condition>,
    ) -> String {
        if !self.is_boxed(owner, index) || matches!(pattern, Pattern::Any) {
            return self.pattern(pattern, shape, conditions);
        }
        if let Pattern::Bind(local) = pattern {
            let name = self.declare(*local, Hold::Reference);
            self.locals[local.0] = Operand::loose(format!("**{name}")).held(Hold::Place);
            return name;
        }
        self.unpacked("boxed", ".as_ref()", conditions, |generator, inner| {
            generator.pattern(pattern, shape, inner)
        })
    }

    /// A name for a container, whose contents, reached by `access`, must then fit `pattern`.
    fn unpacked(
        &mut self,
        wanted: &str,
        access: &str,
        conditions: &mut Vec<Condition>,
        pattern: impl FnOnce(&mut Self, &mut Vec<Condition>) -> String,
    ) -> String {
        let (name, mut inner) = (self.fresh(wanted), Vec::new());
        let borrow = if access.starts_with('[') { "&" } else { "" };
        conditions.push(Condition::Unpack(format!(
            "let {} = {borrow}{name}{access}",
            pattern(self, &mut inner)
        )));
        conditions.append(&mut inner);
        name
    }
}
