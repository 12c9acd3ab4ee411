//! Works out the text of a member once, where it is printed twice or in a loop over something else.
//!
//! That happens where it is first printed and no earlier, so what would not have been read still
//! is not, and a failure comes at the same point.

use std::collections::HashMap;

use xtc_ir::{
    ExpressionKind, Operation, Output, Program, Statement, StatementKind, VariableId,
    visit_statements,
};

use super::Generator;

/// A variable, or a chain of named members of one, and how it is printed.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Path {
    root: VariableId,
    names: Vec<String>,
    format: (&'static str, &'static str),
}

impl Path {
    pub fn of(output: &Output) -> Option<Self> {
        use Operation::{JsMember, Part, PhpMember, PhpOptionalMember};
        let mut names = Vec::new();
        let mut value = &output.value;
        loop {
            match &value.kind {
                ExpressionKind::Variable(root) => {
                    names.reverse();
                    return Some(Self { root: *root, names, format: output.format.path() });
                }
                ExpressionKind::Apply(
                    JsMember | PhpMember | PhpOptionalMember | Part,
                    operands,
                ) => {
                    names.push(operands.get(1)?.as_str()?.to_owned());
                    value = &operands[0];
                }
                _ => return None,
            }
        }
    }

    /// `citySlug` for `data.city.slug`, and `cellText` for `cell`.
    pub fn variable_name(&self, program: &Program) -> String {
        let root = program.variable(self.root).name.as_str();
        let (first, second) = match &self.names[..] {
            [] => (root, "text"),
            [only] if self.root == VariableId::DATA => return only.clone(),
            [only] => (root, only.as_str()),
            [.., owner, last] => (owner.as_str(), last.as_str()),
        };
        let mut letters = second.chars();
        let initial = letters.next().map(|letter| letter.to_ascii_uppercase());
        first.chars().chain(initial).chain(letters).collect()
    }
}

/// The variable that holds the text of a path.
struct Slot {
    name: String,
    /// Whether its first print always runs before the others, so that it needs no test.
    is_eager: bool,
    /// Whether it is sure to hold the text at this point.
    is_ready: bool,
}

pub(super) struct Shared {
    /// Whether the data stays as it is while the template runs.
    is_sound: bool,
    slots: HashMap<Path, Slot>,
    /// The paths with a slot, oldest first.
    declared: Vec<Path>,
    /// The paths that are ready, oldest first.
    ready: Vec<Path>,
}

impl Shared {
    pub fn new(program: &Program) -> Self {
        let mut reaches_host = program.has_host_code()
            || program.any_expression(|part| matches!(part.kind, ExpressionKind::HostCall(..)));
        for block in program.blocks() {
            visit_statements(block, &mut |statement| {
                reaches_host |= matches!(statement.kind, StatementKind::SetMember(_));
            });
        }
        Self {
            is_sound: !reaches_host,
            slots: HashMap::new(),
            declared: Vec::new(),
            ready: Vec::new(),
        }
    }

    pub fn has(&self, output: &Output) -> bool {
        Path::of(output).is_some_and(|path| self.slots.contains_key(&path))
    }

    /// The variable for the text of `output`, and the operator that must now assign it, if any.
    pub fn claim(&mut self, output: &Output) -> Option<(String, Option<&'static str>)> {
        let path = Path::of(output)?;
        let slot = self.slots.get_mut(&path)?;
        if std::mem::replace(&mut slot.is_ready, true) {
            return Some((slot.name.clone(), None));
        }
        self.ready.push(path);
        Some((slot.name.clone(), Some(if slot.is_eager { "=" } else { "??=" })))
    }
}

/// How one block prints the members of one variable.
#[derive(Default)]
struct Prints {
    /// Each path in the order of its first print, and whether that is in the block itself.
    first: Vec<(Path, bool)>,
    is_repeated: HashMap<Path, bool>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Depth {
    Top,
    InBranch,
    InLoop,
}

impl Prints {
    fn count(&mut self, root: VariableId, block: &[Statement], depth: Depth) {
        for statement in block {
            if let StatementKind::Print(outputs) = &statement.kind {
                for path in outputs.iter().filter_map(Path::of).filter(|path| path.root == root) {
                    let is_known = self.is_repeated.contains_key(&path);
                    self.is_repeated.insert(path.clone(), is_known || depth == Depth::InLoop);
                    self.first.extend((!is_known).then_some((path, depth == Depth::Top)));
                }
            }
            let inner =
                if statement.is_loop() { Depth::InLoop } else { depth.max(Depth::InBranch) };
            statement.each_block(|body| self.count(root, body, inner));
        }
    }
}

impl Generator<'_> {
    /// Declares a variable for each member of `root` that `block`, its whole scope, may print twice.
    pub fn share_prints_of(&mut self, root: VariableId, block: &[Statement]) {
        if !self.shared.is_sound || self.program.variable(root).mutable {
            return;
        }
        let mut prints = Prints::default();
        prints.count(root, block, Depth::Top);
        for (path, is_eager) in prints.first {
            if prints.is_repeated.get(&path) == Some(&true) {
                let name = self.names.fresh(&path.variable_name(self.program));
                if !is_eager {
                    self.code(format!("${name} = null;"));
                }
                self.shared.slots.insert(path.clone(), Slot { name, is_eager, is_ready: false });
                self.shared.declared.push(path);
            }
        }
    }

    /// Writes code that may not run, so that what it works out cannot be counted on after it.
    pub fn sometimes(&mut self, write: impl FnOnce(&mut Self)) {
        let (declared, ready) = (self.shared.declared.len(), self.shared.ready.len());
        write(self);
        for path in self.shared.ready.drain(ready..) {
            self.shared.slots.entry(path).and_modify(|slot| slot.is_ready = false);
        }
        for path in self.shared.declared.drain(declared..) {
            self.shared.slots.remove(&path);
        }
    }
}
