//! Statements: what prints, binds and branches.

use crate::{Expression, FunctionId, Operation, Span, VariableId};

/// Statements that run in order. A variable declared in a block lasts to its end.
pub type Block = Vec<Statement>;

/// A statement and its place in the template.
#[derive(Clone, Debug)]
pub struct Statement {
    /// What it does.
    pub kind: StatementKind,
    /// Where it stands.
    pub span: Span,
}

/// What a statement does.
#[derive(Clone, Debug)]
pub enum StatementKind {
    /// Prints this text as it is.
    Text(String),
    /// Prints values, left to right.
    Print(Vec<Output>),
    /// Declares a variable.
    Let(VariableId, Expression),
    /// Changes a mutable variable.
    Assign(VariableId, Expression),
    /// Runs a block with one more variable.
    With {
        /// The variable, which lasts to the end of `body`.
        variable: VariableId,
        /// Its value.
        value: Expression,
        /// The block.
        body: Block,
    },
    /// Runs the first branch whose condition holds, or else `otherwise`.
    If {
        /// One or more.
        branches: Vec<Branch>,
        /// May be empty.
        otherwise: Block,
    },
    /// Runs a block for each item of a collection.
    ForEach(Box<Loop>),
    /// Runs a block for as long as its condition holds.
    While(Branch),
    /// A block that `Break` can leave. If it is one loop, `Continue` can go on with that.
    Labeled(Label, Block),
    /// Leaves a labeled block.
    Break(Label),
    /// Goes on with the next pass of a labeled loop.
    Continue(Label),
    /// Leaves a function with its result.
    Return(Expression),
    /// Adds to a list that the variable was declared with, and that nothing has read yet.
    Push(VariableId, Expression),
    /// Runs a function, which prints to the same output.
    Call(FunctionId, Vec<Expression>),
    /// Assigns a member of one of the host's objects: the object, the key and the value.
    SetMember(Box<[Expression; 3]>),
    /// A comment for readers of the generated code.
    Comment(Comment),
    /// Statements in the target's own language, copied through.
    HostCode {
        /// The code.
        code: String,
        /// A block to put in braces after it.
        body: Option<Block>,
    },
    /// Something for a template engine. The passes leave none for any other target.
    Engine(EnginePart),
}

/// What means more to a template engine, such as FreeMarker, than to a programming language.
#[derive(Clone, Debug)]
pub enum EnginePart {
    /// Text in the engine's own syntax, copied through. Elsewhere it is printed as it is.
    Text(String),
    /// Sets the engine's variable of this name, for such text to read. Elsewhere it is left out.
    Variable(String, Expression),
}

/// Names a block or a loop, for the jumps inside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub u32);

/// A value to print.
#[derive(Clone, Debug)]
pub struct Output {
    /// The operation that turns the value into text. It is kept apart from the value so that a
    /// back end can write straight into its buffer.
    pub format: Operation,
    /// The value.
    pub value: Expression,
}

/// A block and the condition under which it runs.
#[derive(Clone, Debug)]
pub struct Branch {
    /// Always a boolean: lowering spells out whose truthiness applies.
    pub condition: Expression,
    /// The block.
    pub body: Block,
}

/// A loop over a list's items or a record's members, in order. Any other value has none.
#[derive(Clone, Debug)]
pub struct Loop {
    /// Evaluated once.
    pub collection: Expression,
    /// The item's index in a list, or the member's name.
    pub key: Option<VariableId>,
    /// The item, or the member's value.
    pub item: VariableId,
    /// The number of passes before this one.
    pub index: Option<VariableId>,
    /// What runs on each pass.
    pub body: Block,
}

/// The text of a comment. A back end must keep it from closing the comment that holds it.
#[derive(Clone, Debug)]
pub enum Comment {
    /// One line.
    Line(String),
    /// Any number of lines.
    Block(Vec<String>),
}

impl StatementKind {
    /// The statement that does this at `span`.
    pub fn at(self, span: Span) -> Statement {
        let mut statement = Statement { kind: self, span };
        // Most blocks are short, and their spare room would be most of a big program's memory.
        statement.each_block_mut(Vec::shrink_to_fit);
        statement
    }
}

impl Statement {
    /// Whether it is a `ForEach` or a `While`.
    pub fn is_loop(&self) -> bool {
        matches!(self.kind, StatementKind::ForEach(_) | StatementKind::While(_))
    }

    /// Prints one value.
    pub fn print(format: Operation, value: Expression) -> Self {
        let span = value.span;
        StatementKind::Print(vec![Output { format, value }]).at(span)
    }
}

impl Output {
    /// The text this prints, if that is known before the template runs.
    pub fn constant_text(&self) -> Option<String> {
        match self.format.fold(&[self.value.as_literal()?])? {
            crate::Literal::String(text) => Some(text),
            _ => None,
        }
    }

    /// The expression whose value is the text this prints.
    pub fn to_expression(&self) -> Expression {
        self.value.clone().through(self.format)
    }
}
