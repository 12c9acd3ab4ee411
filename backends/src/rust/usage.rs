//! What a program uses, so that nothing is generated that rustc would find unused.

use xtc_ir::{
    ExpressionKind, Program, StatementKind, VariableId, visit_expressions, visit_statements,
};

pub struct Usage {
    /// By function: whether rendering can come to a call of it.
    pub is_called: Vec<bool>,
    /// Whether anything reaches the host.
    pub host: bool,
    is_read: Vec<bool>,
}

impl Usage {
    pub fn of(program: &Program) -> Self {
        let mut usage = Self {
            is_called: vec![false; program.functions.len()],
            host: false,
            is_read: vec![false; program.variables.len()],
        };
        let mut waiting = vec![&program.body];
        while let Some(block) = waiting.pop() {
            visit_statements(block, &mut |statement| {
                if let StatementKind::Call(function, _) = statement.kind
                    && !std::mem::replace(&mut usage.is_called[function.0], true)
                {
                    waiting.push(&program.functions[function.0].body);
                }
            });
            visit_expressions(block, &mut |expression| match expression.kind {
                ExpressionKind::Variable(variable) => usage.is_read[variable.index()] = true,
                ExpressionKind::HostValue(_) | ExpressionKind::HostCall(..) => usage.host = true,
                _ => {}
            });
        }
        usage
    }

    pub fn is_read(&self, variable: VariableId) -> bool {
        self.is_read[variable.index()]
    }
}
