//! The builtins that go through a list with a function.

use xtc_ir::typed::{Builtin, Term, TermKind};

use super::operand::{Hold, Operand};
use super::{Generator, braced, call};

impl Generator<'_> {
    /// The runtime's call for `builtin`, if it is one of these.
    pub(super) fn traversal(&mut self, builtin: Builtin, terms: &[Term]) -> Option<Operand> {
        let path = match builtin {
            Builtin::Select => "list::select",
            Builtin::SelectMany => "list::select_many",
            Builtin::Where => "list::filter",
            Builtin::Any => "list::any",
            Builtin::All => "list::all",
            Builtin::OrderBy => "list::order_by",
            _ => return None,
        };
        let list = self.term(&terms[0]).into_reference();
        let function =
            self.scoped(|generator| generator.visitor(&terms[1], builtin == Builtin::Select));
        Some(Operand::owned(call(path, [list, function]) + "?"))
    }

    /// The closure that a traversal calls with each item, and with `indexed`, its index too.
    fn visitor(&mut self, function: &Term, indexed: bool) -> String {
        let takes = function.shape.arguments();
        let takes = &takes[..takes.len() - 1];
        let spare = (indexed && takes.len() == 1).then(|| "_".to_owned());
        if let TermKind::Lambda(parameters, body) = &function.kind {
            let holds = parameters.iter().zip([Hold::Reference, Hold::Owned]);
            let names: Vec<_> = holds
                .map(|(parameter, hold)| self.declare(*parameter, hold))
                .chain(spare)
                .collect();
            return format!("|{}| {}", names.join(", "), self.closure_body(body));
        }
        let (setup, callee) = match function.kind {
            TermKind::Function(index) => (None, self.function_path(index)),
            _ => {
                let (value, name) = (self.owned(function), self.fresh("function"));
                (Some(format!("let {name} = {value};")), name)
            }
        };
        let names: Vec<_> =
            ["item", "index"].iter().take(takes.len()).map(|name| self.fresh(name)).collect();
        let item = format!("{}{}", if self.is_copy(&takes[0]) { "*" } else { "" }, names[0]);
        let arguments = self.host("host").into_iter().chain([item]).chain(names.get(1).cloned());
        let closure = format!(
            "|{}| {}",
            [names.clone(), Vec::from_iter(spare)].concat().join(", "),
            call(&callee, arguments)
        );
        match setup {
            Some(setup) => braced(&[setup, format!("move {closure}")]),
            None => closure,
        }
    }
}
