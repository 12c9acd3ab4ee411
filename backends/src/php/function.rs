//! Functions in PHP. Each is a closure, so that a file can be included any number of times.

use xtc_ir::{
    ExpressionKind, Function, FunctionKind, Statement, StatementKind, VariableId,
    visit_expressions, visit_statements,
};

use super::Generator;
use super::code::Code;
use super::layout::Line;
use super::output::Sink;

/// ` use ($copied, &$shared)`, or nothing.
pub(super) fn uses_clause(copied: &[String], shared: &[String]) -> String {
    let by_value =
        copied.iter().filter(|name| !shared.contains(name)).map(|name| format!("${name}"));
    let mut seen = std::collections::HashSet::new();
    let uses = by_value.chain(shared.iter().map(|name| format!("&${name}")));
    let uses: Vec<_> = uses.filter(|item| seen.insert(item.clone())).collect();
    if uses.is_empty() { String::new() } else { format!(" use ({})", uses.join(", ")) }
}

impl Generator<'_> {
    /// The names of the functions that `body` calls or passes on, in its lambdas too.
    pub fn functions_in(&self, body: &[Statement]) -> Vec<String> {
        let mut used = Vec::new();
        visit_statements(body, &mut |statement| {
            if let StatementKind::Call(id, _) = statement.kind {
                used.push(self.function_names[id.0].clone());
            }
        });
        visit_expressions(body, &mut |expression| {
            if let ExpressionKind::Function(id) = expression.kind {
                match &self.program.functions[id.0] {
                    Function { kind: FunctionKind::Lambda, body, .. } => {
                        used.extend(self.functions_in(body))
                    }
                    _ => used.push(self.function_names[id.0].clone()),
                }
            }
        });
        used
    }

    /// Declares every function but the lambdas, which are written where they are made.
    pub fn define_functions(&mut self, sink: Sink) {
        for (function, name) in self.program.functions.iter().zip(self.function_names.clone()) {
            if function.kind != FunctionKind::Lambda {
                self.closure(&name, function, sink);
            }
        }
    }

    /// `$name = function …;`
    pub fn closure(&mut self, name: &str, function: &Function, sink: Sink) {
        let scope = self.names.open();
        let captured: Vec<_> =
            function.captures.iter().map(|variable| self.names.of(*variable).to_owned()).collect();
        let functions = self.functions_in(&function.body);
        let (passed, uses, result) = match function.kind {
            FunctionKind::Printing => (
                &function.captures[..],
                uses_clause(&[], &functions),
                if sink == Sink::Buffer { "string" } else { "void" },
            ),
            // What it captures is declared after it.
            FunctionKind::Named => {
                (&[][..], uses_clause(&[], &[captured, functions].concat()), "mixed")
            }
            FunctionKind::Lambda => {
                (&[][..], uses_clause(&[captured, functions].concat(), &[]), "mixed")
            }
        };
        let parameters = passed.iter().chain(&function.parameters).map(|&variable| {
            if variable != VariableId::DATA {
                self.names.declare(variable);
            }
            Code::primary(format!("mixed ${}", self.names.of(variable)))
        });
        let parameters = Code::commas(parameters);
        self.lines
            .push(Line::Open(format!("${name} = function ({parameters}){uses}: {result} {{")));
        match self.sink_for_closure(&function.body, sink) {
            Sink::Buffer if function.kind == FunctionKind::Printing => {
                self.returning_output(&function.body, None, None)
            }
            sink => self.block(&function.body, sink),
        }
        self.lines.push(Line::Close("};".to_owned()));
        self.names.close(scope);
    }
}
