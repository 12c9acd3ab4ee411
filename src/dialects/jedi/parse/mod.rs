//! Builds Jedi's syntax tree from the grammar's pairs. This file has blocks and lines.

mod element;
mod expression;
mod instruction;
mod syntax_error;
mod text;

use pest::Parser as _;
use xtc_ir::{FileId, Span};

use super::ast::{Branch, Node, NodeKind};
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Name, Spanned, Stop, fitted, name_of, span_of, too_deep};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/jedi.pest"]
struct Grammar;

type Pair<'i> = pest::iterators::Pair<'i, Rule>;

/// The nodes of `file`. Those with errors are reported and left out.
pub(crate) fn parse(file: FileId, context: &mut Context<'_>) -> Vec<Node> {
    let text = context.text(file);
    let mut nodes = match Grammar::parse(Rule::document, &text) {
        Ok(pairs) => {
            let mut parser = Parser { file, text: &text, context, first_indent: None };
            parser.block(pairs.into_iter().next())
        }
        Err(error) => {
            context.fail(too_deep(Stop::new(error, file, &text, 0).span)).unwrap_or_default()
        }
    };
    if let Some(first) = nodes.iter_mut().find(|node| node.is_content())
        && let NodeKind::HtmlComment { lines } = &first.node
        && let [line] = &lines[..]
        && let word @ ("html" | "html5" | "xml") = line.trim().to_ascii_lowercase().as_str()
    {
        first.node = NodeKind::Doctype { xml: word == "xml" };
    }
    nodes
}

struct Parser<'p, 'c> {
    file: FileId,
    text: &'p str,
    context: &'p mut Context<'c>,
    /// The file's first step of indentation, which the others must agree with.
    first_indent: Option<Name>,
}

/// What one line gives.
enum Line {
    Node(Node),
    /// An `else`, with its condition if it has one, to join to the `if` before it.
    Else(Span, Result<Branch, Vec<Node>>),
    /// An error has been reported.
    Invalid,
    /// An `:end`.
    Nothing,
}

fn is_remark(node: &Node) -> bool {
    matches!(node.node, NodeKind::Comment { .. } | NodeKind::Suppressed { .. })
}

/// The children of `pair`, without its punctuation.
fn parts(pair: Pair<'_>) -> std::iter::Peekable<impl Iterator<Item = Pair<'_>>> {
    use Rule::*;
    let is_mark = |part: &Pair<'_>| {
        matches!(
            part.as_rule(),
            then_word
                | in_word
                | as_word
                | close_paren
                | close_bracket
                | close_brace
                | close_quote
                | comma
                | equals
                | EOI
        )
    };
    pair.into_inner().filter(move |part| !is_mark(part)).peekable()
}

impl Parser<'_, '_> {
    fn span(&self, pair: &Pair<'_>) -> Span {
        span_of(self.file, pair)
    }

    fn name(&self, pair: &Pair<'_>) -> Name {
        name_of(self.file, pair)
    }

    fn block(&mut self, block: Option<Pair<'_>>) -> Vec<Node> {
        let mut nodes = Vec::new();
        let mut follows_error = false;
        // The number of nodes up to the last that is no remark, which an `else` would belong to.
        let mut before_remarks = 0;
        for pair in block.into_iter().flat_map(parts) {
            if pair.as_rule() == Rule::indent {
                self.check_indent(self.name(&pair));
                continue;
            }
            let line = self.line(pair).unwrap_or(Line::Invalid);
            let is_invalid = matches!(line, Line::Invalid);
            match line {
                Line::Else(..) if follows_error => continue,
                Line::Else(span, alternative) => {
                    self.add_else(span, alternative, &mut nodes[..before_remarks])
                }
                line => self.add(line, &mut nodes),
            }
            if nodes.last().is_some_and(|node| !is_remark(node)) {
                before_remarks = nodes.len();
            }
            follows_error = is_invalid;
        }
        fitted(nodes)
    }

    fn add(&mut self, line: Line, nodes: &mut Vec<Node>) {
        match line {
            Line::Node(node) => nodes.push(node),
            Line::Else(span, alternative) => self.add_else(span, alternative, nodes),
            Line::Invalid | Line::Nothing => {}
        }
    }

    fn add_else(&mut self, span: Span, alternative: Result<Branch, Vec<Node>>, nodes: &mut [Node]) {
        let before = nodes.iter_mut().rfind(|node| !is_remark(node));
        match (before.map(|node| &mut node.node), alternative) {
            (Some(NodeKind::If { branches, otherwise: None }), Ok(branch)) => branches.push(branch),
            (Some(NodeKind::If { otherwise: otherwise @ None, .. }), Err(body)) => {
                *otherwise = Some(body)
            }
            _ => {
                self.context.report(Problem::error(span, "this `else` has no `if` before it").hint(
                    "it must come straight after an `if` or `unless`, at the same indentation",
                ))
            }
        }
    }

    fn check_indent(&mut self, indent: Name) {
        let first = self.first_indent.get_or_insert_with(|| indent.clone());
        let uses_tabs = first.text.starts_with('\t');
        let message = if indent.text.contains(if uses_tabs { ' ' } else { '\t' }) {
            "this indentation mixes tabs and spaces".to_owned()
        } else if !uses_tabs && !indent.text.len().is_multiple_of(first.text.len()) {
            format!(
                "this step of {} spaces is uneven with the first, of {}",
                indent.text.len(),
                first.text.len()
            )
        } else {
            return;
        };
        let mut problem = Problem::error(indent.span, message)
            .hint("indent the whole file with tabs, or evenly with spaces");
        if first.span != indent.span {
            problem = problem.also(first.span, "the first indentation");
        }
        self.context.report(problem);
    }

    fn line(&mut self, pair: Pair<'_>) -> Option<Line> {
        let span = self.span(&pair);
        let node = match pair.as_rule() {
            Rule::element => return self.element(pair),
            Rule::instruction => return self.instruction(pair),
            Rule::hook => self.hook(pair)?,
            Rule::closure => self.closure(pair)?,
            Rule::attribute_line => self.attribute_line(pair),
            Rule::text | Rule::inline_text => self.text(pair)?,
            Rule::html_comment => NodeKind::HtmlComment { lines: text::verbatim_lines(pair) },
            Rule::suppressed => {
                NodeKind::Suppressed { lines: text::suppressed_lines(pair, self.text) }
            }
            Rule::comment => NodeKind::Comment { text: text::verbatim_lines(pair).join(" ") },
            Rule::injection => {
                let mut parts = parts(pair);
                let code = text::continued(parts.next()?.as_str(), "\n").trim().to_owned();
                NodeKind::Injection { code, body: self.block(parts.next()) }
            }
            Rule::value => {
                let mut parts = parts(pair);
                NodeKind::Value {
                    value: self.expression(parts.next()?, 0),
                    body: self.block(parts.next()),
                }
            }
            Rule::misindented => {
                return self.context.fail(syntax_error::misindented(self.text, span));
            }
            _ => {
                let mut parts = parts(pair);
                let span = self.span(&parts.next()?);
                self.syntax_error(Rule::node, span);
                self.block(parts.next().filter(|below| below.as_rule() == Rule::block));
                return None;
            }
        };
        Some(Line::Node(Spanned { node, span }))
    }

    /// Reports why the text at `span` is not a `rule`.
    fn syntax_error(&mut self, rule: Rule, span: Span) {
        if !self.context.is_full() {
            self.context.report(syntax_error::explain(rule, self.text, span));
        }
    }

    /// Reports a block under a line that can have none.
    fn refuse_block(&mut self, block: Option<Pair<'_>>, owner: &str) {
        if let Some(first) = block.and_then(|block| block.into_inner().nth(1)) {
            let problem =
                Problem::error(self.span(&first), format!("{owner} takes no indented block"));
            self.context.report(problem.hint("indent this line no further than the one above it"));
        }
    }
}
