//! The function that writes the template, those that it calls, and the calls.

use std::collections::BTreeSet;
use std::mem::take;

use xtc_ir as ir;
use xtc_ir::{FunctionId, Span, VariableId};

use super::Generator;
use super::operand::Form;
use super::syntax::{Brackets, Code, Statement, code};

/// Clippy's default limit.
const MAX_PARAMETERS: usize = 7;

/// What the body of one function turned out to need.
#[derive(Default)]
pub struct Needs {
    pub out: bool,
    pub host: bool,
    /// The lints that object to the template's own logic. Each is allowed only where it applies.
    pub allowed_lints: BTreeSet<&'static str>,
    /// In a derive: the types named after lines, and the names of fields.
    pub lines: BTreeSet<String>,
    pub field_names: BTreeSet<String>,
}

impl Generator<'_> {
    /// The buffer.
    pub fn out(&mut self) -> Code {
        self.needs.out = true;
        "out".into()
    }

    pub fn host(&mut self) -> Code {
        self.needs.host = true;
        "host".into()
    }

    pub fn functions(&mut self) -> Vec<Statement> {
        let program = self.program;
        let data = self.passed(&[VariableId::DATA]);
        let mut items = self.function(None, &data, &program.body);
        for (index, function) in program.functions.iter().enumerate() {
            if self.usage.is_called[index] {
                let parameters = [self.passed(&function.captures), function.parameters.clone()];
                items.extend(self.function(
                    Some(FunctionId(index)),
                    &parameters.concat(),
                    &function.body,
                ));
            }
        }
        items
    }

    /// Those of `captures` that a function takes as arguments. A method has `self` for the data.
    fn passed(&self, captures: &[VariableId]) -> Vec<VariableId> {
        let is_passed = |variable: &VariableId| !self.is_derive || *variable != VariableId::DATA;
        captures.iter().copied().filter(is_passed).collect()
    }

    /// `None` is the function for the template's body.
    fn function_name(&self, function: Option<FunctionId>) -> String {
        let name = function.map_or("write", |function| &self.function_names[function.0]);
        if self.is_derive { format!("xtc_{name}") } else { name.to_owned() }
    }

    /// The path of a type of the runtime. A method's signature stands among the user's own names.
    fn signature_type(&mut self, name: &'static str) -> String {
        if self.is_derive {
            return format!("::xtc_runtime::{name}");
        }
        self.imports.insert(name);
        name.to_owned()
    }

    /// Declares `variable` as a parameter. Only the data is a node at every call.
    fn parameter(&mut self, variable: VariableId) -> Code {
        if variable == VariableId::DATA {
            return code![
                self.declare(variable, Form::Node),
                ": ",
                self.runtime("support", "Node<'_>")
            ];
        }
        let ty = format!(": &{}<'_>", self.signature_type("Value"));
        code![self.declare(variable, Form::Reference), ty]
    }

    fn function(
        &mut self,
        id: Option<FunctionId>,
        variables: &[VariableId],
        block: &[ir::Statement],
    ) -> Vec<Statement> {
        let scope = self.names.open();
        let variables: Vec<_> =
            variables.iter().map(|variable| self.parameter(*variable)).collect();
        let mut body = self.block(block);
        body.push(Statement::Line("Ok(())".into()));
        self.names.close(scope);
        let mut needs = take(&mut self.needs);

        let mut parameters = Vec::new();
        if self.is_derive {
            parameters.push("&self".into());
            body.splice(..0, self.method_opening(&needs));
        }
        let mark = |is_used| if is_used { "" } else { "_" };
        parameters.push(
            format!("{}out: &mut {}<'_>", mark(needs.out), self.signature_type("Output")).into(),
        );
        if id.is_none() || self.usage.host {
            parameters.push(
                format!("{}host: &{}<'_>", mark(needs.host), self.signature_type("Host")).into(),
            );
        }
        parameters.extend(variables);
        if parameters.len() > MAX_PARAMETERS {
            needs.allowed_lints.insert("clippy::too_many_arguments");
        }

        let visibility = if id.is_none() && !self.is_derive { "pub(super) " } else { "" };
        let result = if self.is_derive { "::core::result::Result" } else { "Result" };
        let signature = code![
            format!("{visibility}fn {}", self.function_name(id)),
            Brackets::Round.around(parameters),
            format!(" -> {result}<(), {}>", self.signature_type("Error")),
        ];
        let mut item = vec![Statement::Gap];
        if !needs.allowed_lints.is_empty() {
            let lints = needs.allowed_lints.into_iter().map(Code::from);
            item.push(Statement::Line(code!["#[", Code::call("allow", lints), "]"]));
        }
        item.push(Statement::Block(signature, body, ""));
        item
    }

    pub fn call(&mut self, id: FunctionId, arguments: &[ir::Expression], span: Span) -> Statement {
        let mut passed = vec![self.out()];
        if self.usage.host {
            passed.push(self.host());
        }
        for variable in self.passed(&self.program.functions[id.0].captures) {
            passed.push(match variable {
                VariableId::DATA => self.variable(variable).0,
                _ => self.reference(&ir::Expression::variable(variable, span)),
            });
        }
        passed.extend(arguments.iter().map(|argument| self.reference(argument)));
        let receiver = if self.is_derive { "self." } else { "" };
        let call = Code::call(format!("|out| {receiver}{}", self.function_name(Some(id))), passed);
        Statement::Line(code![self.out().method("call", [self.place_literal(span), call]), "?;"])
    }
}
