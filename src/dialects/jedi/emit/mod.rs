//! Turns a resolved document into the IR's statements. This file lays it out on lines.

mod attribute;
mod element;
mod script;
mod text;
mod tokens;

use script::ScriptState;
pub(super) use text::concatenation;
use xtc_ir::{
    Block, Branch, Expression, Loop, Operation, Program, Span, Statement, StatementKind, VariableId,
};

use super::document::{Node, Part};
use crate::context::Context;
use crate::diagnostic::Problem;

pub(super) fn document(
    nodes: Vec<Node>,
    program: &mut Program,
    context: &mut Context<'_>,
) -> Block {
    let layout = if context.options.compact { Layout::None } else { Layout::Lines };
    let place = Place { layout, base: None, depth: 0, is_top: true, is_followed: false };
    Emitter { context, program, language: Language::Html }.block(nodes, place)
}

struct Emitter<'e, 'c> {
    context: &'e mut Context<'c>,
    program: &'e mut Program,
    /// What the text being printed is read as.
    language: Language,
}

#[derive(Clone)]
enum Language {
    Html,
    Script(ScriptState),
    Style,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    /// Each element and each run of text takes a line.
    Lines,
    /// These nodes share a line, though blocks inside them do not.
    Shared,
    /// No white space is added, here or further in.
    None,
}

/// Where a list of nodes stands.
#[derive(Clone, Copy)]
struct Place {
    layout: Layout,
    /// In a function, the variable that holds the indentation of its call.
    base: Option<VariableId>,
    /// The tabs to add to that.
    depth: usize,
    /// Whether no element encloses it.
    is_top: bool,
    /// Whether more comes after it: lines under `Layout::Lines`, and otherwise anything.
    is_followed: bool,
}

impl Place {
    fn indent(self, span: Span, into: &mut Block) {
        into.extend(
            self.base
                .map(|base| Statement::print(Operation::PhpText, Expression::variable(base, span))),
        );
        if self.depth > 0 {
            push_text(into, "\t".repeat(self.depth), span);
        }
    }

    /// Runs `emit`, on a line of its own if the layout has lines.
    fn on_line(self, span: Span, into: &mut Block, emit: impl FnOnce(&mut Block)) {
        if self.layout != Layout::Lines {
            return emit(into);
        }
        self.indent(span, into);
        emit(into);
        push_text(into, "\n", span);
    }
}

fn push_text(block: &mut Block, text: impl Into<String>, span: Span) {
    block.push(StatementKind::Text(text.into()).at(span));
}

/// Joins each text that has a line end to its neighbours, or every tag and indentation would be a
/// statement. Texts on one line stay apart, as in the specification's PHP.
fn join_texts(block: &mut Block) {
    block.dedup_by(|later, earlier| match (&later.kind, &mut earlier.kind) {
        (StatementKind::Text(more), StatementKind::Text(text))
            if more.contains('\n') || text.contains('\n') =>
        {
            text.push_str(more);
            true
        }
        _ => false,
    });
}

/// Puts one space between open `'` lines that follow each other.
fn join_open_text(nodes: &mut [Node]) {
    let mut is_before_open_text = false;
    for node in nodes.iter_mut().rev() {
        match node {
            Node::Text { parts, joins: true, .. } => {
                if is_before_open_text && let Some(Part::Literal(text)) = parts.last_mut() {
                    text.truncate(text.trim_end_matches([' ', '\t']).len());
                    text.push(' ');
                }
                is_before_open_text = true;
            }
            Node::Silent(_) => {}
            _ => is_before_open_text = false,
        }
    }
}

impl Emitter<'_, '_> {
    fn block(&mut self, mut nodes: Vec<Node>, place: Place) -> Block {
        join_open_text(&mut nodes);
        let has_lines = place.layout == Layout::Lines;
        let last = nodes.iter().rposition(if has_lines { Node::has_lines } else { Node::prints });
        let mut block = Block::new();
        let mut run = Vec::new();
        for (index, node) in nodes.into_iter().enumerate() {
            let is_followed = place.is_followed || last.is_some_and(|last| index < last);
            if has_lines
                && !node.has_lines()
                && (!run.is_empty() || !matches!(node, Node::Silent(_)))
            {
                run.push(node);
                continue;
            }
            self.run(std::mem::take(&mut run), Place { is_followed: true, ..place }, &mut block);
            self.node(node, Place { is_followed, ..place }, &mut block);
        }
        self.run(run, place, &mut block);
        join_texts(&mut block);
        block
    }

    /// Text, values and control flow with no element in them, which share a line.
    fn run(&mut self, nodes: Vec<Node>, place: Place, into: &mut Block) {
        let takes_line = nodes.iter().any(Node::prints) && (place.is_followed || !place.is_top);
        let span = nodes.first().map(Node::span).unwrap_or_default();
        let shared = Place { layout: Layout::Shared, ..place };
        if takes_line { place } else { shared }.on_line(span, into, |into| {
            nodes.into_iter().for_each(|node| self.node(node, shared, into));
        });
        if takes_line {
            self.end_script_line();
        }
    }

    fn node(&mut self, node: Node, place: Place, into: &mut Block) {
        let span = node.span();
        let kind = match node {
            Node::Element(element) => {
                return place.on_line(span, into, |into| self.element(*element, place, into));
            }
            Node::Recursion { function, arguments, .. } => {
                let call = self.call(function, arguments, place, span);
                return place.on_line(span, into, |into| into.push(call));
            }
            Node::Remark(lines, _) => return self.remark(&lines, place, span, into),
            Node::Text { parts, .. } => return into.extend(self.text(parts, span)),
            Node::Silent(statement) => statement.kind,
            Node::Doctype(text, _) => StatementKind::Text(text.to_owned()),
            Node::Unescaped(output) => StatementKind::Print(vec![output]),
            Node::Injection(lines, _) => {
                for (code, body) in lines {
                    let body = body.map(|body| self.repeatable(body, place, span));
                    into.push(StatementKind::HostCode { code, body }.at(span));
                }
                return;
            }
            Node::If { branches, otherwise, .. } => {
                self.conditional(branches, otherwise, place, span)
            }
            Node::For { collection, key, item, index, body } => {
                let body = self.repeatable(body, Place { is_followed: true, ..place }, span);
                StatementKind::ForEach(Box::new(Loop { collection, key, item, index, body }))
            }
            Node::With { variable, value, body } => {
                StatementKind::With { variable, value, body: self.block(body, place) }
            }
        };
        into.push(kind.at(span));
    }

    fn conditional(
        &mut self,
        branches: Vec<(Expression, Vec<Node>)>,
        otherwise: Vec<Node>,
        place: Place,
        span: Span,
    ) -> StatementKind {
        let start = self.language.clone();
        let mut ends = Vec::new();
        let mut branch = |body| {
            self.language = start.clone();
            let body = self.block(body, place);
            ends.push(self.language.clone());
            body
        };
        let branches = branches
            .into_iter()
            .map(|(condition, body)| Branch { condition, body: branch(body) })
            .collect();
        let otherwise = branch(otherwise);
        ends.iter().for_each(|end| self.agree_with(end, span));
        StatementKind::If { branches, otherwise }
    }

    /// A block that may run any number of times.
    fn repeatable(&mut self, body: Vec<Node>, place: Place, span: Span) -> Block {
        let start = self.language.clone();
        let body = self.block(body, place);
        self.agree_with(&start, span);
        body
    }

    /// Where two ways through a script meet, they must agree on how to escape what follows.
    fn agree_with(&mut self, other: &Language, span: Span) {
        if let (Language::Script(state), Language::Script(other)) = (&mut self.language, other)
            && !state.merge(other)
        {
            let problem =
                Problem::error(span, "this block opens or closes a JavaScript string or comment");
            self.context.report(problem.hint(
                "values after it could not be escaped safely; open and close it in the same block",
            ));
        }
    }
}
