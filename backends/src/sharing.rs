//! Works out the text of a member once, where it is printed twice or in a loop over something else.
//!
//! That happens where it is first printed and no earlier, so what would not have been read still
//! is not, and a failure comes at the same point.

use std::collections::HashMap;

use xtc_ir::{
    ExpressionKind, Operation, Output, Program, Statement, StatementKind, Type, VariableId,
    visit_statements,
};

use crate::names::Names;

/// A variable, or a chain of named members of one, and how it is printed.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Path {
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

/// What a variable holds where its path is printed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Holds {
    Text,
    Nothing,
    Either,
}

pub(crate) struct Stretch {
    declared: usize,
    ready: usize,
}

pub(crate) struct Shared {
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

    /// Names a variable for each member of `root` that `block`, its whole scope, may print twice.
    /// Gives those that must start out empty.
    pub fn plan(
        &mut self,
        program: &Program,
        names: &mut Names<'_>,
        root: VariableId,
        block: &[Statement],
    ) -> Vec<String> {
        let (mut prints, mut lazy) = (Prints::default(), Vec::new());
        if self.is_sound && !program.variable(root).mutable {
            prints.count(root, block, Depth::Top);
        }
        for (path, is_eager) in prints.first {
            if prints.is_repeated.get(&path) == Some(&true) {
                let name = names.fresh(&path.variable_name(program));
                lazy.extend((!is_eager).then(|| name.clone()));
                self.slots.insert(path.clone(), Slot { name, is_eager, is_ready: false });
                self.declared.push(path);
            }
        }
        lazy
    }

    /// Starts code that may not run.
    pub fn open(&self) -> Stretch {
        Stretch { declared: self.declared.len(), ready: self.ready.len() }
    }

    /// Ends it: what it worked out cannot be counted on after it.
    pub fn close(&mut self, Stretch { declared, ready }: Stretch) {
        for path in self.ready.drain(ready..) {
            self.slots.entry(path).and_modify(|slot| slot.is_ready = false);
        }
        for path in self.declared.drain(declared..) {
            self.slots.remove(&path);
        }
    }

    /// The variable for the text of `output`, and whether it holds that yet.
    pub fn claim(&mut self, output: &Output) -> Option<(String, Holds)> {
        let path = Path::of(output)?;
        let slot = self.slots.get_mut(&path)?;
        if std::mem::replace(&mut slot.is_ready, true) {
            return Some((slot.name.clone(), Holds::Text));
        }
        self.ready.push(path);
        Some((slot.name.clone(), if slot.is_eager { Holds::Nothing } else { Holds::Either }))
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
                // What needs no escaping costs nothing to print again.
                let costly = outputs.iter().filter(|output| !output.value.ty.is(Type::PLAIN));
                for path in costly.filter_map(Path::of).filter(|path| path.root == root) {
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
