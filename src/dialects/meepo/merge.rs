//! Carries out the directives in source order, which turns a master into a document.

use std::collections::HashMap;
use std::rc::Rc;

use xtc_ir::{FileId, Requirement, Span};

use super::ast::{Evaluation, Piece, PieceKind, Scope};
use super::blocks::Blocks;
use super::document::{Alternatives, Case, Document, Each, Node};
use super::pattern::Pattern;
use super::rules::{Action, Rules, Selection};
use super::{BLANKS, WHITE_SPACE, include, parse};
use crate::context::Context;
use crate::diagnostic::Problem;
use crate::dialects::expansion::{self, Includes};
use crate::dialects::syntax::Name;
use crate::limits;

/// Replacements are charged to the expansion limit in lots of this many bytes, since it counts an
/// overhead for each charge.
const GROWTH_LOT: usize = 64 * limits::EXPANSION_OVERHEAD;

pub(super) fn merge(file: FileId, pieces: &[Piece], context: &mut Context<'_>) -> Document {
    let sees_environment = context.options.allow_env;
    let selections_left =
        limits::SELECTIONS + context.text(file).len() / limits::BYTES_PER_SELECTION;
    let mut merger = Merger {
        context,
        requirements: Vec::new(),
        parsed: HashMap::new(),
        chain: Vec::new(),
        growth: 0,
        selections_left,
    };
    expansion::foresee(sons(pieces), &mut merger);
    let nodes = merger.file(file, pieces, 0);
    Document { nodes, requirements: merger.requirements, sees_environment }
}

pub(super) struct Merger<'m, 'c> {
    pub context: &'m mut Context<'c>,
    pub requirements: Vec<Requirement>,
    parsed: HashMap<FileId, Rc<[Piece]>>,
    /// The files being merged, outermost first.
    chain: Vec<FileId>,
    /// The bytes of replacements that have not been charged yet.
    growth: usize,
    selections_left: usize,
}

/// What each file has to itself.
struct Master {
    rules: Rules,
    blocks: Blocks,
    /// The blocks and files around it.
    depth: usize,
}

impl<'c> Includes<'c> for Merger<'_, 'c> {
    fn context(&mut self) -> &mut Context<'c> {
        self.context
    }

    fn paths_in(&mut self, file: FileId) -> Vec<Name> {
        sons(&self.parsed(file))
    }

    fn find(&mut self, path: &Name) -> Option<FileId> {
        include::find(path, self.context)
    }
}

impl Merger<'_, '_> {
    fn parsed(&mut self, file: FileId) -> Rc<[Piece]> {
        Rc::clone(self.parsed.entry(file).or_insert_with(|| parse(file, self.context).into()))
    }

    fn file(&mut self, file: FileId, pieces: &[Piece], depth: usize) -> Vec<Node> {
        let mut master = Master { rules: Rules::default(), blocks: Blocks::default(), depth };
        self.chain.push(file);
        for piece in pieces {
            if let Err(problem) = self.piece(piece, &mut master) {
                self.context.report(problem);
            }
        }
        self.chain.pop();
        let (nodes, unclosed) = master.blocks.finish();
        unclosed.for_each(|problem| self.context.report(problem));
        nodes
    }

    fn piece(&mut self, piece: &Piece, master: &mut Master) -> Result<(), Problem> {
        let (span, blocks) = (piece.span, &mut master.blocks);
        match &piece.node {
            PieceKind::Declaration { .. } => {}
            PieceKind::Stretch { text } => drop(self.stretch(text, span, master)),
            PieceKind::Shielded { text } => blocks.push(self.master_text(text, span)),
            PieceKind::Literal { text } => blocks.push(Node::Literal(text.clone(), span)),
            PieceKind::Raw { text } => blocks.push(Node::Live(text.clone(), span)),
            PieceKind::Placeholder { value } => {
                blocks.push(Node::Print(self.value(value).into(), String::new()))
            }
            PieceKind::Son { path } => {
                let nodes = self.son(path, master.depth + blocks.depth() + 1);
                nodes.into_iter().flatten().for_each(|node| blocks.push(node));
            }
            PieceKind::Set { pattern, .. } if pattern.text.is_empty() => {}
            PieceKind::Set { pattern, replacement, scope } => {
                return self.rule(
                    pattern,
                    Action::Replace(replacement.as_str().into()),
                    scope,
                    master,
                );
            }
            PieceKind::Use { pattern, value, scope } => {
                let action = Action::Use(self.value(value).into());
                return self.rule(pattern, action, scope, master);
            }
            PieceKind::Run { pattern, value, .. } if pattern.text.is_empty() => {
                blocks.push(Node::Evaluate(self.value(value).into()))
            }
            PieceKind::Run { pattern, value, scope } => {
                let action = Action::Run(self.value(value).into());
                return self.rule(pattern, action, scope, master);
            }
            PieceKind::End { names } => master.rules.end(names),
            PieceKind::Put { name, value } if name.text.is_empty() || is_empty(value) => {}
            PieceKind::Put { name, value } => {
                blocks.push(Node::Put(name.clone(), self.value(value)))
            }
            PieceKind::When { holds_if, value, group } => {
                let case =
                    Case { condition: self.value(value), holds_if: *holds_if, body: Vec::new() };
                return blocks.when(group, case);
            }
            PieceKind::Each { step, value, group } => {
                return blocks.each(Each {
                    group: group.clone(),
                    collection: self.value(value),
                    step: *step,
                    body: Vec::new(),
                    instead: Alternatives::default(),
                });
            }
            PieceKind::Else { group } => return blocks.otherwise(group),
            PieceKind::Done { groups } => blocks.done(groups),
        }
        Ok(())
    }

    fn rule(
        &self,
        pattern: &Name,
        action: Action,
        scope: &Scope,
        master: &mut Master,
    ) -> Result<(), Problem> {
        let searched = self.context.text(pattern.span.file).len();
        let compiled = Pattern::new(&pattern.text, searched).map_err(|why| {
            Problem::error(pattern.span, format!("this pattern is not valid: {why}"))
                .hint(r"patterns are Java's; `\Q…\E` matches text as it is")
        })?;
        master.rules.add(compiled, action, scope, pattern.span);
        Ok(())
    }

    fn master_text(&self, text: &str, span: Span) -> Node {
        let node = if self.context.options.literal_text { Node::Literal } else { Node::Live };
        node(text.to_owned(), span)
    }

    /// Applies the live rules to a stretch. Gives up if that makes the template too large.
    fn stretch(&mut self, text: &str, span: Span, master: &mut Master) -> Option<()> {
        let offset = span.start as usize;
        let span_of = |start, end| Span::new(span.file, offset + start..offset + end);
        let mut taken = 0;
        let selections = master.rules.select(text, span, &mut self.selections_left, self.context);
        for Selection { range, action, found, .. } in selections {
            master
                .blocks
                .push(self.master_text(&text[taken..range.start], span_of(taken, range.start)));
            let replaced = span_of(range.start, range.end);
            let node = match action {
                Action::Replace(replacement) => {
                    let length = found.expand(&replacement).map(str::len).sum::<usize>();
                    self.charge(length.max(replacement.len()), replaced)?;
                    Node::Live(found.expand(&replacement).collect(), replaced)
                }
                Action::Run(value) if range.is_empty() => {
                    self.charge(value.size, replaced)?;
                    Node::Evaluate(value)
                }
                Action::Use(value) | Action::Run(value) => {
                    let indentation = indentation(&text[..range.start]);
                    self.charge(value.size + indentation.len(), replaced)?;
                    Node::Print(value, indentation.to_owned())
                }
            };
            master.blocks.push(node);
            taken = range.end;
        }
        master.blocks.push(self.master_text(&text[taken..], span_of(taken, text.len())));
        Some(())
    }

    fn charge(&mut self, bytes: usize, span: Span) -> Option<()> {
        self.growth += bytes;
        if self.growth >= GROWTH_LOT {
            self.context.expand(span, self.growth, 0)?;
            self.growth = 0;
        }
        Some(())
    }

    fn son(&mut self, path: &Name, depth: usize) -> Option<Vec<Node>> {
        let file = self.find(path)?;
        if let Some(problem) = self.context.cycle(&self.chain, file, path.span) {
            return self.context.fail(problem);
        }
        self.context.expand(path.span, self.context.text(file).len(), depth)?;
        let pieces = self.parsed(file);
        Some(self.file(file, &pieces, depth))
    }
}

fn sons(pieces: &[Piece]) -> Vec<Name> {
    let paths = pieces.iter().filter_map(|piece| match &piece.node {
        PieceKind::Son { path } => Some(path.clone()),
        _ => None,
    });
    paths.collect()
}

/// Whether there is no body. Blanks are one to any engine but the map engine.
fn is_empty(Evaluation { engine, body, .. }: &Evaluation) -> bool {
    let is_map = engine.as_ref().is_none_or(|engine| engine.text == "map");
    body.text.is_empty() || (is_map && body.text.trim_matches(WHITE_SPACE).is_empty())
}

/// The blanks that end `before`, if nothing else is on their line.
fn indentation(before: &str) -> &str {
    let rest = before.trim_end_matches(BLANKS);
    if rest.is_empty() || rest.ends_with('\n') { &before[rest.len()..] } else { "" }
}
