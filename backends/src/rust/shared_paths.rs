//! In a module: gives a variable to each path that would be followed more than once.
//!
//! Finding a member of a JSON object is a search, so `{{user.name}} {{user.age}}` finds `user`
//! only once. A path can neither fail nor change, and so may be followed early.

use std::collections::BTreeMap;

use xtc_ir as ir;
use xtc_ir::{Expression, ExpressionKind, VariableId};

use super::node::step;
use super::operand::Form;
use super::syntax::{Code, Statement, code};
use super::{Generator, lexical};

/// The way from a variable to a member. It sorts just before the paths that go on from it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Path {
    root: VariableId,
    /// Each name, and the method of `Node` that follows it.
    steps: Vec<(String, &'static str)>,
}

impl Path {
    pub fn of(mut expression: &Expression) -> Option<Self> {
        let mut steps = Vec::new();
        while let Some(step) = step(expression).filter(|step| !step.can_fail) {
            steps.push((step.arguments.concat(), step.method));
            expression = step.from;
        }
        steps.reverse();
        let ExpressionKind::Variable(root) = expression.kind else { return None };
        Some(Self { root, steps })
    }

    fn parent(&self) -> Option<Self> {
        let (_, steps) = self.steps.split_last()?;
        Some(Self { root: self.root, steps: steps.to_vec() })
    }

    fn leads_to(&self, other: &Self) -> bool {
        self.root == other.root && other.steps.starts_with(&self.steps)
    }
}

/// How some statements use one path, whether they stop there or go on.
struct Uses {
    first_statement: usize,
    /// A use in a loop counts twice.
    count: usize,
    /// Whether all are in the blocks of one branching statement, which can then see to them.
    are_nested: bool,
}

/// Where a use stands.
#[derive(Clone, Copy)]
struct Site {
    statement: usize,
    is_repeated: bool,
    is_nested: bool,
}

#[derive(Default)]
struct Census(BTreeMap<Path, Uses>);

impl Census {
    fn statement(&mut self, statement: &ir::Statement, site: Site) {
        statement.each_expression(|expression| self.expression(expression, site));
        let is_repeated = site.is_repeated || statement.is_loop();
        let inner = Site { is_repeated, is_nested: site.is_nested || !is_repeated, ..site };
        statement.each_block(|block| block.iter().for_each(|each| self.statement(each, inner)));
    }

    fn expression(&mut self, expression: &Expression, site: Site) {
        let Some(path) = Path::of(expression) else {
            return expression.each_operand(|operand| self.expression(operand, site));
        };
        let paths = std::iter::successors(Some(path), Path::parent);
        for path in paths.filter(|path| !path.steps.is_empty()) {
            let unused = Uses { first_statement: site.statement, count: 0, are_nested: true };
            let uses = self.0.entry(path).or_insert(unused);
            uses.count += 1 + usize::from(site.is_repeated);
            uses.are_nested &= site.is_nested && uses.first_statement == site.statement;
        }
    }
}

/// For each statement, the paths to follow just before it.
pub fn repeated_paths(statements: &[ir::Statement]) -> Vec<Vec<Path>> {
    let mut census = Census::default();
    for (index, statement) in statements.iter().enumerate() {
        census
            .statement(statement, Site { statement: index, is_repeated: false, is_nested: false });
    }
    let mut repeated = vec![Vec::new(); statements.len()];
    let mut paths = census.0.into_iter().peekable();
    while let Some((path, uses)) = paths.next() {
        let always_goes_on =
            paths.peek().is_some_and(|(next, its)| path.leads_to(next) && its.count == uses.count);
        if uses.count > 1 && !uses.are_nested && !always_goes_on {
            repeated[uses.first_statement].push(path);
        }
    }
    repeated
}

impl Generator<'_> {
    /// Whether `path` starts at a node that is in scope, and has no variable yet.
    pub fn can_share(&self, path: &Path) -> bool {
        matches!(self.variables.get(&path.root), Some((_, Form::Node)))
            && !self.shared_paths.contains_key(path)
    }

    /// Declares a variable for `path`, which stays in `shared_paths` until it is removed.
    pub fn share(&mut self, path: &Path) -> Statement {
        let root = (path.root != VariableId::DATA).then(|| &self.program.variable(path.root).name);
        let names = root.into_iter().chain(path.steps.iter().map(|(name, _)| name));
        let names: Vec<_> = names.map(String::as_str).collect();
        let wanted = lexical::snake_case(&names[names.len().saturating_sub(2)..].join(" "));
        let (name, node) = (self.names.fresh(&wanted), self.follow(path));
        let declaration = code!["let ", Code::local(&name), " = ", node, ";"];
        self.shared_paths.insert(path.clone(), name);
        Statement::Line(declaration)
    }

    /// The node at `path`, from the nearest variable.
    pub fn follow(&mut self, path: &Path) -> Code {
        let mut start = path.clone();
        let node = loop {
            if let Some(name) = self.shared_paths.get(&start) {
                break Code::local(name);
            }
            if start.steps.pop().is_none() {
                break self.variable(path.root).0;
            }
        };
        let rest = path.steps[start.steps.len()..].iter();
        rest.fold(node, |node, (name, method)| node.method(method, [lexical::string(name).into()]))
    }
}
