//! The forms in which generated code holds a value, and the ways between them.

use xtc_ir::{Expression, VariableId};

use super::syntax::{Code, code};
use super::{Generator, lexical};

/// The Rust type of a piece of code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Bool,
    Int,
    Str,
    /// A new `Value`.
    Value,
    /// A variable that owns a `Value`.
    Held,
    /// A `&Value`.
    Reference,
    /// A `Place`, in a derive.
    Place,
    /// A `Node`, in a module.
    Node,
}

impl Generator<'_> {
    /// Names `variable` until the end of the scope.
    pub fn declare(&mut self, variable: VariableId, form: Form) -> Code {
        let mut name = match variable {
            VariableId::DATA => self.settings.data_name.to_owned(),
            _ => self.names.fresh(&lexical::snake_case(&self.program.variable(variable).name)),
        };
        if !self.usage.is_read(variable) {
            name.insert(0, '_');
        }
        let code = Code::local(&name);
        self.variables.insert(variable, (name, form));
        code
    }

    pub fn variable(&mut self, variable: VariableId) -> (Code, Form) {
        self.data_reads += usize::from(variable == VariableId::DATA);
        let (name, form) = &self.variables[&variable];
        (Code::local(name), *form)
    }

    /// `expression` as a `Value`.
    pub fn value(&mut self, expression: &Expression) -> Code {
        let (code, form) = self.expression(expression);
        self.boxed(code, form)
    }

    /// `expression` as a `&Value`.
    pub fn reference(&mut self, expression: &Expression) -> Code {
        let (code, form) = self.expression(expression);
        self.borrowed(code, form)
    }

    pub fn boxed(&mut self, code: Code, form: Form) -> Code {
        let constructor = match form {
            Form::Bool => "Bool",
            Form::Int => "Int",
            Form::Str => "from",
            Form::Held | Form::Reference => return code.method("clone", []),
            Form::Node => return code.method("value", []),
            Form::Value | Form::Place => return code,
        };
        Code::call(self.runtime("Value", constructor), [code])
    }

    pub fn borrowed(&mut self, code: Code, form: Form) -> Code {
        match form {
            Form::Reference => code,
            Form::Held => code!["&", code],
            _ => code!["&", self.boxed(code, form)],
        }
    }
}
