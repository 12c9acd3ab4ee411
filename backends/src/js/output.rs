//! Blocks, as statements that gather their output in a string. Each `+` costs about as much as a
//! short text's escaping, so there are as few as can be.

use xtc_ir as ir;
use xtc_ir::{Operation, Type, VariableId};

use super::Generator;
use super::operation::helper_name;
use super::statement::{assignment, uninitialized, variable};
use super::syntax::{Expression, Statement};
use crate::pieces::Join;
use crate::runs::{Choice, Item, Step, steps};
use crate::sharing::Holds;

/// Text beside an `if` is copied into its branches only up to this many bytes.
const LONGEST_COPIED: usize = 48;

impl Generator<'_> {
    /// The body of a function that returns what `block` prints.
    pub fn returning_output(
        &mut self,
        root: Option<VariableId>,
        block: &[ir::Statement],
    ) -> Vec<Statement> {
        let mut body = self.scope_of(root, block);
        // Whatever comes before the first output or branch needs no `out` yet.
        let is_silent = |statement: &&Statement| {
            matches!(statement.bare(), Statement::Declare(_) | Statement::Comment(_))
        };
        let opening = body.iter().take_while(is_silent).count();
        let first = match body.get_mut(opening) {
            Some(Statement::Expression(Expression::Binary(_, "+=", text))) => {
                let text = std::mem::replace(&mut **text, Expression::Hole);
                body.remove(opening);
                text
            }
            _ => Expression::string(""),
        };
        if body.len() == opening {
            body.push(Statement::Return(first));
        } else {
            body.insert(opening, Statement::Declare(variable(self.out.clone(), first)));
            body.push(Statement::Return(Expression::name(&self.out)));
        }
        body
    }

    pub fn block(&mut self, block: &[ir::Statement]) -> Vec<Statement> {
        self.scope_of(None, block)
    }

    /// `block`, which is all that can read `root`. Prints of what that holds are shared.
    pub fn scope_of(
        &mut self,
        root: Option<VariableId>,
        block: &[ir::Statement],
    ) -> Vec<Statement> {
        let (scope, stretch) = (self.names.open(), self.shared.open());
        let lazy = root.map(|root| self.shared.plan(self.program, &mut self.names, root, block));
        let mut body: Vec<_> = lazy.into_iter().flatten().map(uninitialized).collect();
        for step in steps(block, false) {
            match step {
                Step::Run(items) => self.run(["", ""], &items, &mut body),
                Step::Other(statement) => self.statement(statement, &mut body),
            }
        }
        self.shared.close(stretch);
        self.names.close(scope);
        body.shrink_to_fit();
        body
    }

    pub fn append(&self, text: Expression) -> Statement {
        assignment(Expression::name(&self.out), "+=", text)
    }

    /// Prints `items` between two texts.
    fn run(&mut self, [before, after]: [&str; 2], items: &[Item<'_>], into: &mut Vec<Statement>) {
        let (mut sum, mut text) = (Sum(None), before.to_owned());
        let mut items = items.iter().peekable();
        while let Some(item) = items.next() {
            match item {
                Item::Text(more) => text.push_str(more),
                Item::Value(output) => {
                    sum.add_text(&mut text);
                    sum.add(self.value(output, sum.0.is_some(), into));
                }
                Item::Join(join) => {
                    sum.add_text(&mut text);
                    sum.add(self.join(join));
                }
                Item::Choice(choice) => {
                    let fits = |text: &str, end: for<'i, 'p> fn(&'i [Item<'p>]) -> Option<&'i Item<'p>>| {
                        let mut runs = choice.branches.iter().map(|(_, run)| run).chain([&choice.otherwise]);
                        text.len() <= LONGEST_COPIED
                            && runs.all(|run| matches!(end(run), None | Some(Item::Text(_))))
                    };
                    let opening = if fits(&text, |run| run.first()) {
                        std::mem::take(&mut text)
                    } else {
                        String::new()
                    };
                    let closing = items.next_if(
                        |next| matches!(next, Item::Text(text) if fits(text, |run| run.last())),
                    );
                    let closing = if let Some(Item::Text(text)) = closing { text } else { "" };
                    sum.add_text(&mut text);
                    into.extend(sum.0.take().map(|sum| self.append(sum)));
                    into.push(self.choice([&opening, closing], choice));
                }
            }
        }
        text.push_str(after);
        sum.add_text(&mut text);
        into.extend(sum.0.map(|sum| self.append(sum)));
    }

    /// What prints `output`, after any statement that it needs.
    fn value(
        &mut self,
        output: &ir::Output,
        follows_string: bool,
        into: &mut Vec<Statement>,
    ) -> Expression {
        let origin = self.origin(output.value.span);
        // After a string, `+` itself turns such a value into its text.
        if follows_string && prints_natively(output) {
            return self.expression(&output.value).at(origin);
        }
        let text = self.operation(output.format, &[&output.value]).at(origin);
        let Some((name, holds)) = self.shared.claim(output) else { return text };
        let held = Expression::name(&name);
        match holds {
            Holds::Text => {}
            Holds::Nothing => into.push(Statement::constant(name, text)),
            Holds::Either => {
                into.push(assignment(held.clone(), "=", held.clone().binary("??", text)))
            }
        }
        held
    }

    fn choice(&mut self, around: [&str; 2], choice: &Choice<'_>) -> Statement {
        let branch = |generator: &mut Self, items| {
            let (stretch, mut body) = (generator.shared.open(), Vec::with_capacity(1));
            generator.run(around, items, &mut body);
            generator.shared.close(stretch);
            body
        };
        if let [(condition, items)] = &choice.branches[..]
            && items.is_empty()
            && around == ["", ""]
        {
            let opposite = self.located_condition(&(*condition).clone().through(Operation::Not));
            return Statement::If(vec![(opposite, branch(self, &choice.otherwise))], Vec::new());
        }
        let branches = choice.branches.iter();
        let branches = branches
            .map(|(condition, items)| (self.located_condition(condition), branch(self, items)));
        Statement::If(branches.collect(), branch(self, &choice.otherwise))
    }

    fn join(&mut self, join: &Join<'_>) -> Expression {
        let mut items = self.located(join.collection);
        if !join.collection.ty.is(Type::LIST) {
            items = self.helper("phpValues", vec![items]);
        }
        let html = helper_name(join.format);
        self.helpers.insert(html.clone());
        let [before, after] = join.around.map(Expression::string);
        let call = self.helper("eachHtml", vec![items, Expression::name(html), before, after]);
        call.at(self.origin(join.collection.span))
    }
}

/// Strings joined by `+`.
struct Sum(Option<Expression>);

impl Sum {
    fn add(&mut self, next: Expression) {
        self.0 = Some(match self.0.take() {
            Some(before) => before.binary("+", next),
            None => next,
        });
    }

    /// Adds `text` unless it is empty, and leaves it so.
    fn add_text(&mut self, text: &mut String) {
        if !text.is_empty() {
            self.add(Expression::String(std::mem::take(text)));
        }
    }
}

fn prints_natively(output: &ir::Output) -> bool {
    match output.format {
        Operation::JsText => output.value.ty.is(Type::STRING | Type::NUMBER | Type::BOOL),
        Operation::JavaPrint => output.value.ty.is(Type::STRING | Type::INT | Type::BOOL),
        Operation::PhpText => output.value.ty.is(Type::STRING | Type::INT),
        _ => false,
    }
}
