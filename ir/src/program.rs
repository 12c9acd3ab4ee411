//! A whole template, with its includes resolved.

use crate::{Block, Span, Type};

/// A template: statements that read one value, the data, and print text.
#[derive(Clone, Debug)]
pub struct Program {
    /// Every variable, by [`VariableId`]. The first is [`VariableId::DATA`].
    pub variables: Vec<Variable>,
    /// Every function, by [`FunctionId`].
    pub functions: Vec<Function>,
    /// What rendering runs.
    pub body: Block,
    /// The constructs that only some targets can run.
    pub requirements: Vec<Requirement>,
    /// The same template with its static types, if it has any.
    pub typed: Option<std::sync::Arc<crate::typed::Module>>,
}

/// Names a [`Variable`]. Each is declared in exactly one place, so there is no shadowing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct VariableId(u32);

impl VariableId {
    /// The data that the template is rendered with.
    pub const DATA: Self = Self(0);

    /// The variable's place in [`Program::variables`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A local variable or a parameter.
#[derive(Clone, Debug)]
pub struct Variable {
    /// The name in the template, which a back end keeps where it can.
    pub name: String,
    /// Whether the compiler made it up, so that embedded code cannot mean it.
    pub is_own: bool,
    /// Whether anything assigns it after its declaration.
    pub mutable: bool,
    /// What it can hold.
    pub ty: Type,
}

/// A function's place in [`Program::functions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FunctionId(pub usize);

/// Statements that can be called by name, from themselves too.
#[derive(Clone, Debug)]
pub struct Function {
    /// A name from the template.
    pub name: String,
    /// How it is used.
    pub kind: FunctionKind,
    /// One variable for each argument.
    pub parameters: Vec<VariableId>,
    /// The outer variables that it reads, the data included, directly or through its calls.
    /// They are in scope and unchanged at every call. [`passes`](crate::passes) fills this in.
    pub captures: Vec<VariableId>,
    /// What a call runs.
    pub body: Block,
}

/// How a [`Function`] is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FunctionKind {
    /// It prints, and is run by [`Call`](crate::StatementKind::Call).
    Printing,
    /// It returns a value, and captures only variables that the program's body starts with.
    Named,
    /// It returns a value, and is written where it is made: as the value of one `Let`.
    Lambda,
}

impl Function {
    /// A function that has yet to get its parameters and body.
    pub fn new(name: &str, kind: FunctionKind) -> Self {
        Self {
            name: name.to_owned(),
            kind,
            parameters: Vec::new(),
            captures: Vec::new(),
            body: Block::new(),
        }
    }
}

/// A language whose code or objects a template can use directly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// JavaScript.
    JavaScript,
    /// PHP.
    Php,
    /// Rust.
    Rust,
    /// The shell of the machine that renders: its commands and its environment.
    Shell,
}

/// A construct that leans on the language that runs the template.
#[derive(Clone, Debug)]
pub struct Requirement {
    /// The construct, as a noun phrase: "a method call".
    pub construct: &'static str,
    /// The languages that can run it.
    pub languages: &'static [Language],
    /// Where it stands.
    pub span: Span,
}

impl Default for Program {
    fn default() -> Self {
        let mut program = Self {
            variables: Vec::new(),
            functions: Vec::new(),
            body: Block::new(),
            requirements: Vec::new(),
            typed: None,
        };
        program.declare("data");
        program
    }
}

impl Program {
    /// Adds an immutable variable, which some statement must then declare.
    pub fn declare(&mut self, name: &str) -> VariableId {
        let id = VariableId(self.variables.len() as u32);
        self.variables.push(Variable {
            name: name.to_owned(),
            is_own: false,
            mutable: false,
            ty: Type::ANY,
        });
        id
    }

    /// Adds a variable that statements may assign.
    pub fn declare_mutable(&mut self, name: &str) -> VariableId {
        let id = self.declare(name);
        self.variables[id.index()].mutable = true;
        id
    }

    /// The variable that `id` names.
    pub fn variable(&self, id: VariableId) -> &Variable {
        &self.variables[id.index()]
    }

    /// The body of the template, then that of each function.
    pub fn blocks(&self) -> impl Iterator<Item = &Block> {
        std::iter::once(&self.body).chain(self.functions.iter().map(|function| &function.body))
    }

    /// Whether any expression, at any depth, passes `test`.
    pub fn any_expression(&self, test: impl Fn(&crate::Expression) -> bool) -> bool {
        let mut found = false;
        for block in self.blocks() {
            crate::visit_expressions(block, &mut |expression| found = found || test(expression));
        }
        found
    }

    /// Whether host code is embedded. It may read and assign any variable by name.
    pub fn has_host_code(&self) -> bool {
        let mut found = false;
        for block in self.blocks() {
            crate::visit_statements(block, &mut |statement| {
                found |= matches!(statement.kind, crate::StatementKind::HostCode { .. });
            });
        }
        found
            || self.any_expression(|part| {
                matches!(part.kind, crate::ExpressionKind::HostCode(_)) && self.typed.is_some()
            })
    }
}
