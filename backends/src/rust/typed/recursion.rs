//! Finds the functions that can reach themselves, in time that is linear in the module.

use xtc_ir::typed::{Function, Module, TermKind};

/// For each function, whether it is on a cycle of functions that name each other.
pub(super) fn recursive_functions(module: &Module) -> Vec<bool> {
    let callees = |function: &Function| {
        let mut callees = Vec::new();
        function.body.visit(&mut |term| {
            if let TermKind::Function(callee) = term.kind {
                callees.push(callee);
            }
        });
        callees
    };
    on_cycles(&module.functions.iter().map(callees).collect::<Vec<_>>())
}

/// Kosaraju's strongly connected components. A function is on a cycle if it has a callee in its own.
fn on_cycles(callees: &[Vec<usize>]) -> Vec<bool> {
    let mut callers = vec![Vec::new(); callees.len()];
    for (caller, called) in callees.iter().enumerate() {
        called.iter().for_each(|&callee| callers[callee].push(caller));
    }
    let mut components = vec![None; callees.len()];
    for root in finishing_order(callees).into_iter().rev() {
        let mut waiting = vec![root];
        while let Some(function) = waiting.pop() {
            if components[function].is_none() {
                components[function] = Some(root);
                waiting.extend(&callers[function]);
            }
        }
    }
    let functions = callees.iter().zip(&components);
    functions.map(|(called, own)| called.iter().any(|&callee| components[callee] == *own)).collect()
}

/// The functions as a depth-first search leaves them. Its path is a vector, since a chain of calls
/// can be longer than the stack is deep.
fn finishing_order(callees: &[Vec<usize>]) -> Vec<usize> {
    let mut is_seen = vec![false; callees.len()];
    let (mut order, mut path) = (Vec::new(), Vec::new());
    for start in 0..callees.len() {
        if !std::mem::replace(&mut is_seen[start], true) {
            path.push((start, callees[start].iter()));
        }
        while let Some((function, remaining)) = path.last_mut() {
            if let Some(&callee) = remaining.find(|&&callee| !is_seen[callee]) {
                is_seen[callee] = true;
                path.push((callee, callees[callee].iter()));
            } else {
                order.push(*function);
                path.pop();
            }
        }
    }
    order
}

#[cfg(test)]
mod tests {
    use super::on_cycles;

    #[test]
    fn every_graph_of_four_agrees_with_following_the_calls() {
        for edges in 0..=u16::MAX {
            let calls = |caller: usize, callee: usize| edges >> (caller * 4 + callee) & 1 == 1;
            let callees_of = |callers: &[usize]| -> Vec<usize> {
                (0..4).filter(|&to| callers.iter().any(|&from| calls(from, to))).collect()
            };
            let returns = |start: usize| {
                let mut reached = vec![start];
                (0..4).any(|_| {
                    reached = callees_of(&reached);
                    reached.contains(&start)
                })
            };
            let graph = [0, 1, 2, 3].map(|caller| callees_of(&[caller]));
            assert_eq!(on_cycles(&graph), [0, 1, 2, 3].map(returns), "{graph:?}");
        }
    }

    #[test]
    fn a_long_chain_is_recursive_only_where_it_loops() {
        const LENGTH: usize = 200_000;
        let mut chain: Vec<_> = (1..LENGTH).map(|next| vec![next]).collect();
        chain.push(vec![LENGTH - 2]);
        assert_eq!(on_cycles(&chain).iter().position(|&is_on| is_on), Some(LENGTH - 2));
    }
}
