//! The module's items: types, constants and functions.

use xtc_ir::typed::{Definition, DefinitionId, Form, Function, Shape, Term, TermKind};

use super::operand::Hold;
use super::{Generator, braced, call, lexical, listed};

/// `item` after `description` as its doc comment.
fn documented(description: &str, item: String) -> String {
    if description.is_empty() {
        item
    } else {
        format!("/{}\n{item}", lexical::comment(description))
    }
}

impl Generator<'_> {
    pub(super) fn items(&mut self) -> Vec<String> {
        let module = self.module;
        let mut items: Vec<_> = (0..module.definitions.len())
            .flat_map(|index| self.definition(DefinitionId(index)))
            .collect();
        for (index, (_, value)) in module.constants.iter().enumerate() {
            items.push(self.constant(index, value));
        }
        for (index, function) in module.functions.iter().enumerate() {
            items.push(self.scoped(|generator| generator.function(index, function)));
        }
        items.push(self.entry());
        items
    }

    fn definition(&self, id: DefinitionId) -> Vec<String> {
        let (Definition { form, members, descriptions, .. }, name) =
            (self.module.definition(id), self.types.name(id));
        let shape = Shape::Named(id);
        let lines = members.iter().enumerate().map(|(index, (_, member))| {
            let (name, own) = (self.types.member(id, index), self.type_of(member));
            let own = if self.is_boxed(&shape, index) { format!("Box<{own}>") } else { own };
            documented(
                &descriptions[index + 1],
                match (form, member) {
                    (Form::Record, _) => format!("pub {name}: {own},"),
                    (_, Shape::Unit) => format!("{name},"),
                    _ => format!("{name}({own}),"),
                },
            )
        });
        let is_data = !self.module.holds(&shape, |part| matches!(part, Shape::Function(_)));
        let derives = match form {
            Form::Enum(_) => "Clone, Copy, Debug, PartialEq, Eq",
            _ if is_data => "Clone, Debug, PartialEq",
            _ => "Clone",
        };
        let keyword = if *form == Form::Record { "struct" } else { "enum" };
        let declaration = format!(
            "#[derive({derives})]\npub {keyword} {name} {}",
            braced(&lines.collect::<Vec<_>>())
        );
        let mut items = vec![documented(&descriptions[0], declaration)];
        if let Form::Enum(numbers) = form {
            let literals =
                members.iter().zip(numbers).enumerate().map(|(index, ((written, _), number))| {
                    format!(
                        "(Self::{}, {}, {number})",
                        self.types.member(id, index),
                        lexical::string(written)
                    )
                });
            let table =
                listed("const LITERALS: &'static [(Self, &'static str, i64)] = &[", literals, "];");
            items.push(format!("impl data::Enum for {name} {}", braced(&[table])));
            if self.has_host_code {
                let method = format!(
                    "fn lines_of(&self) -> Vec<String> {}",
                    braced(&["vec![self.name().to_owned()]".to_owned()])
                );
                items.push(format!("impl data::Lines for {name} {}", braced(&[method])));
            }
        }
        items.extend(is_data.then(|| self.reader(id)));
        items
    }

    /// How a named type is read from the data.
    fn reader(&self, id: DefinitionId) -> String {
        let Definition { form, members, .. } = self.module.definition(id);
        let names = || members.iter().map(|(name, _)| lexical::string(name));
        let mut fields = names().map(|name| format!("data::field(value, {name})")).enumerate();
        let body = match form {
            Form::Enum(_) => "Self::from_name(value)".to_owned(),
            Form::Record => listed(
                "Ok(Self { ",
                fields.map(|(index, field)| format!("{}: {field}?", self.types.member(id, index))),
                " })",
            ),
            Form::Union => {
                let arms: Vec<_> = fields
                    .by_ref()
                    .map(|(index, field)| {
                        let (test, name) = (
                            if index + 1 == members.len() {
                                "_".to_owned()
                            } else {
                                index.to_string()
                            },
                            self.types.member(id, index),
                        );
                        let variant = if members[index].1 == Shape::Unit {
                            format!("|()| Self::{name}")
                        } else {
                            format!("Self::{name}")
                        };
                        format!("{test} => {field}.map({variant}),")
                    })
                    .collect();
                format!(
                    "let names = {};\ndata::alternative(value, &names, |index, value| match index {})",
                    listed("[", names(), "]"),
                    braced(&arms)
                )
            }
        };
        let method = format!(
            "fn from_data(value: &xtc_runtime::Value<'_>) -> data::Read<Self> {}",
            braced(&[body])
        );
        format!("impl FromData for {} {}", self.types.name(id), braced(&[method]))
    }

    fn constant(&mut self, index: usize, value: &Term) -> String {
        let name = self.constant_names[index].clone();
        if self.is_copy(&value.shape) || matches!(value.kind, TermKind::String(_)) {
            return format!(
                "pub const {name}: {} = {};",
                self.parameter_type(&value.shape),
                self.term(value).code
            );
        }
        format!(
            "pub static {name}: LazyLock<{}> = LazyLock::new(|| {});",
            self.type_of(&value.shape),
            self.owned(value)
        )
    }

    /// The parameter list of a function or a closure.
    pub(super) fn parameters(&mut self, parameters: &[xtc_ir::typed::LocalId]) -> Vec<String> {
        let host = self.host("host: &Host<'_>");
        let declared = parameters.iter().map(|&parameter| {
            let shape = &self.module.local(parameter).shape;
            let name = self.declare(
                parameter,
                if self.is_copy(shape) { Hold::Owned } else { Hold::Reference },
            );
            format!("{name}: {}", self.parameter_type(shape))
        });
        host.into_iter().chain(declared).collect()
    }

    fn function(&mut self, index: usize, function: &Function) -> String {
        let parameters = self.parameters(&function.parameters);
        let mut body = Vec::new();
        if self.is_recursive[index] {
            body.push(format!(
                "let _call = {};",
                self.or_fail("native::Call::enter()".to_owned(), function.span)
            ));
        }
        body.extend(self.returning(&function.body));
        let signature = call(&format!("pub fn {}", self.function_names[index]), parameters);
        format!("{signature} -> {} {}", self.result_type(&function.body.shape), braced(&body))
    }

    /// What the entry points call: it reads the arguments from the data, and prints the lines.
    fn entry(&mut self) -> String {
        let entry = &self.module.functions[self.module.entry];
        let arguments = entry.parameters.iter().map(|parameter| {
            let local = self.module.local(*parameter);
            let field = format!(
                "data::field::<{}>(value, {})",
                self.type_of(&local.shape),
                lexical::string(&local.name)
            );
            let read = self.or_fail(field + ".map_err(Into::into)", entry.span);
            if self.is_copy(&local.shape) { read } else { format!("&{read}") }
        });
        let lines = call(
            &format!("self::{}", self.function_names[self.module.entry]),
            self.host("host").into_iter().chain(arguments),
        );
        let print = ["out.write_str(&line);".to_owned(), r#"out.write_str("\n");"#.to_owned()];
        let parameters = [
            "out: &mut xtc_runtime::Output<'_>",
            "host: &Host<'_>",
            "value: xtc_runtime::support::Node<'_>",
        ];
        let body = [
            "let value = &value.value();".to_owned(),
            format!("for line in {lines}? {}", braced(&print)),
            "Ok(())".to_owned(),
        ];
        format!(
            "{} -> Result<(), Error> {}",
            call("pub(super) fn write", parameters.map(str::to_owned)),
            braced(&body)
        )
    }
}
