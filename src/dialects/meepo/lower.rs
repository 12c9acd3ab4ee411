//! Lowers a document's nodes and variables to the IR.

use std::collections::{BTreeMap, HashMap};

use xtc_ir::{
    Block, Branch, Callee, EnginePart, Expression, ExpressionKind, FileId, Literal, Loop,
    Operation, Program, Span, Statement, StatementKind, VariableId,
};

use super::document::{Alternatives, Document, Each, Node};
use super::scope::{self, LOOP_STATES, Names};

/// What the `js` engine needs in the generated module, and the function that it declares.
const SCRIPT_SUPPORT: (&str, &str) = (include_str!("script.js"), "meepoScripts");

pub(super) fn lower(document: Document, file: FileId) -> Program {
    let names = scope::analyse(&document.nodes);
    let mut lowering = Lowering {
        program: Program { requirements: document.requirements, ..Program::default() },
        names: &names,
        sees_environment: document.sees_environment,
        variables: BTreeMap::new(),
        spellings: HashMap::new(),
        scripts: None,
    };
    let mut body = Block::new();
    if names.has_scripts {
        lowering.declare_scripts(Span::new(file, 0..0), &mut body);
    } else {
        lowering.declare_shared(&mut body);
    }
    lowering.nodes(&document.nodes, &mut body);
    Program { body, ..lowering.program }
}

pub(super) struct Lowering<'d> {
    program: Program,
    pub names: &'d Names,
    pub sees_environment: bool,
    /// The latest variable of each name. The scope analysis has made sure that it is in scope
    /// wherever the name is read.
    pub variables: BTreeMap<String, VariableId>,
    /// For each shared name, what is printed in place of null: the name, until it exists.
    pub spellings: HashMap<&'d str, VariableId>,
    pub scripts: Option<Scripts>,
}

/// What a template with the `js` engine has instead of variables.
#[derive(Clone, Copy)]
pub(super) struct Scripts {
    /// The record that holds them all.
    pub context: VariableId,
    /// The function that runs a body.
    pub runner: VariableId,
}

fn only_if(condition: Expression, body: Block) -> Statement {
    let span = condition.span;
    StatementKind::If { branches: vec![Branch { condition, body }], otherwise: Block::new() }
        .at(span)
}

fn equal(left: Expression, right: Expression) -> Expression {
    let span = left.span;
    Expression::apply(Operation::JsIdentical, [left, right], span)
}

impl Lowering<'_> {
    /// Each shared variable starts as the data's member of its name.
    fn declare_shared(&mut self, into: &mut Block) {
        for (name, &span) in &self.names.shared {
            let (first, spelling) = (self.variable(name, span), self.spelling(name, span));
            let variable = self.program.declare_mutable(&name.replace("._", "_"));
            let spelled = self.program.declare_mutable(&format!("{name}_if_absent"));
            into.push(StatementKind::Let(variable, first).at(span));
            into.push(StatementKind::Let(spelled, spelling).at(span));
            self.variables.insert(name.clone(), variable);
            self.spellings.insert(name, spelled);
        }
    }

    fn declare_scripts(&mut self, span: Span, into: &mut Block) {
        let (support, function) = SCRIPT_SUPPORT;
        let scripts = Scripts {
            context: self.program.declare("ctx"),
            runner: self.program.declare("script"),
        };
        let function = Callee::Value(ExpressionKind::HostCode(function.to_owned()).at(span));
        let runner = ExpressionKind::HostCall(
            Box::new(function),
            vec![Expression::variable(scripts.context, span)],
        );
        into.extend([
            StatementKind::HostCode {
                code: support.trim_end().replacen("export ", "", 1).replace('\n', "\n  "),
                body: None,
            }
            .at(span),
            StatementKind::Let(scripts.context, self.all_variables(span)).at(span),
            StatementKind::Let(scripts.runner, runner.at(span)).at(span),
        ]);
        self.scripts = Some(scripts);
    }

    fn block(&mut self, nodes: &[Node]) -> Block {
        let mut block = Block::new();
        self.nodes(nodes, &mut block);
        block
    }

    fn nodes(&mut self, nodes: &[Node], into: &mut Block) {
        for node in nodes {
            match node {
                Node::Literal(text, _) | Node::Live(text, _) if text.is_empty() => {}
                Node::Literal(text, span) => into.push(StatementKind::Text(text.clone()).at(*span)),
                Node::Live(text, span) => {
                    into.push(StatementKind::Engine(EnginePart::Text(text.clone())).at(*span))
                }
                Node::Print(value, indentation) => {
                    let mut printed = self.printed(value);
                    if !indentation.is_empty() {
                        let operands = [printed, Expression::string(indentation, value.span)];
                        printed = Expression::apply(Operation::JavaIndented, operands, value.span);
                    }
                    into.push(Statement::print(Operation::JavaPrint, printed));
                }
                Node::Evaluate(value) => drop(self.held("ignored", self.value(value), into)),
                Node::Put(name, value) => self.store(&name.text, self.value(value), into),
                Node::When(alternatives) => self.alternatives(alternatives, into),
                Node::Each(each) => self.each(each, into),
            }
        }
    }

    /// Evaluates `value` once, and gives an expression that reads it.
    fn held(&mut self, name: &str, value: Expression, into: &mut Block) -> Expression {
        let (variable, span) = (self.program.declare(name), value.span);
        into.push(StatementKind::Let(variable, value).at(span));
        Expression::variable(variable, span)
    }

    fn is_shared(&self, name: &str) -> bool {
        self.scripts.is_some() || self.names.shared.contains_key(name)
    }

    fn store(&mut self, name: &str, value: Expression, into: &mut Block) {
        let span = value.span;
        if let Some(scripts) = self.scripts {
            let operands = [
                Expression::variable(scripts.context, span),
                Expression::string(name, span),
                value,
            ];
            return into.push(StatementKind::SetMember(Box::new(operands)).at(span));
        }
        if let (Some(&variable), Some(&spelling)) =
            (self.variables.get(name), self.spellings.get(name))
        {
            into.push(StatementKind::Assign(variable, value).at(span));
            into.push(StatementKind::Assign(spelling, Literal::Null.at(span)).at(span));
        } else {
            let variable = self.program.declare(&name.replace("._", "_"));
            self.variables.insert(name.to_owned(), variable);
            into.push(StatementKind::Let(variable, value).at(span));
        }
        if self.names.mentioned.contains(name) {
            let exported = EnginePart::Variable(name.to_owned(), self.variable(name, span));
            into.push(StatementKind::Engine(exported).at(span));
        }
    }

    fn alternatives(&mut self, Alternatives { cases, otherwise }: &Alternatives, into: &mut Block) {
        let Some(first) = cases.first() else {
            return self.nodes(otherwise, into);
        };
        let branches = cases.iter().map(|case| {
            let truth = self.value(&case.condition).through(Operation::JavaTruthy);
            let condition = if case.holds_if { truth } else { truth.through(Operation::Not) };
            Branch { condition, body: self.block(&case.body) }
        });
        let branches = branches.collect();
        into.push(
            StatementKind::If { branches, otherwise: self.block(otherwise) }
                .at(first.condition.span),
        );
    }

    fn each(&mut self, each: &Each, into: &mut Block) {
        let (group, span) = (each.group.text.as_str(), each.collection.span);
        let collection = self.held(&format!("{group}_list"), self.value(&each.collection), into);
        let operands = [collection.clone(), Literal::Int(each.step.into()).at(span)];
        let visits = Expression::apply(Operation::JavaVisits, operands, span);
        let visits = self.held(&format!("{group}_visits"), visits, into);
        let visit_count = visits.clone().through(Operation::ListLength);
        let zero = Literal::Int(0).at(span);

        let item = self.program.declare(if self.is_shared(group) { "item" } else { group });
        let index = self.program.declare(&format!("{group}_index"));
        let passes = Expression::variable(index, span);
        let count = passes.clone().through(Operation::Successor);
        let states = [
            count.clone(),
            collection.clone().through(Operation::ListLength),
            equal(passes, zero.clone()),
            equal(count, visit_count.clone()),
        ];
        let mut body = Block::new();
        self.store(group, Expression::variable(item, span), &mut body);
        for (state, value) in LOOP_STATES.into_iter().zip(states) {
            self.store(&each.state_variable(state), value, &mut body);
        }
        self.nodes(&each.body, &mut body);
        let visiting = Loop { collection: visits, key: None, item, index: Some(index), body };
        into.push(StatementKind::ForEach(Box::new(visiting)).at(span));

        let mut instead = Block::new();
        if self.is_shared(group) || self.names.mentioned.contains(group) {
            let mut stored = Block::new();
            self.store(group, collection.clone(), &mut stored);
            instead.push(only_if(
                collection.through(Operation::IsList).through(Operation::Not),
                stored,
            ));
        }
        for counter in ["count", "total"].map(|state| each.state_variable(state)) {
            if self.is_shared(&counter) {
                self.store(&counter, zero.clone(), &mut instead);
            }
        }
        self.alternatives(&each.instead, &mut instead);
        if !instead.is_empty() {
            into.push(only_if(equal(visit_count, zero), instead));
        }
    }
}
