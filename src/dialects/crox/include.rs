//! Puts each included file's statements in place of its `{{include}}`.

use std::collections::HashMap;

use xtc_ir::FileId;

use super::ast::{Statement, StatementKind};
use super::parse;
use crate::context::Context;
use crate::dialects::expansion::{self, Includes};
use crate::dialects::syntax::Name;

/// The statements of `file`, with no `Include` left in them.
pub(super) fn expanded(file: FileId, context: &mut Context<'_>) -> Vec<Statement> {
    let mut statements = parse(file, context);
    let mut expander = Expander { context, parsed: HashMap::new(), chain: vec![file] };
    expansion::foresee(paths_in(&statements), &mut expander);
    expander.block(&mut statements, 0);
    statements
}

fn paths_in(block: &[Statement]) -> Vec<Name> {
    let paths = block.iter().flat_map(|statement| match &statement.node {
        StatementKind::Include { path } => vec![path.clone()],
        StatementKind::If { body, otherwise, .. } => [paths_in(body), paths_in(otherwise)].concat(),
        StatementKind::Each(each) | StatementKind::Forin(each) => paths_in(&each.body),
        _ => Vec::new(),
    });
    paths.collect()
}

struct Expander<'e, 'c> {
    context: &'e mut Context<'c>,
    parsed: HashMap<FileId, Vec<Statement>>,
    /// The files being expanded, outermost first.
    chain: Vec<FileId>,
}

impl<'c> Includes<'c> for Expander<'_, 'c> {
    fn context(&mut self) -> &mut Context<'c> {
        self.context
    }

    fn paths_in(&mut self, file: FileId) -> Vec<Name> {
        paths_in(self.parsed(file))
    }

    fn find(&mut self, path: &Name) -> Option<FileId> {
        self.context.include(&path.text, path.span)
    }
}

impl Expander<'_, '_> {
    fn parsed(&mut self, file: FileId) -> &[Statement] {
        self.parsed.entry(file).or_insert_with(|| parse(file, self.context))
    }

    fn block(&mut self, block: &mut Vec<Statement>, depth: usize) {
        for mut statement in std::mem::replace(block, Vec::with_capacity(block.len())) {
            match &mut statement.node {
                StatementKind::Include { path } => {
                    block.extend(self.included(path, depth + 1).into_iter().flatten());
                    continue;
                }
                StatementKind::If { body, otherwise, .. } => {
                    self.block(body, depth + 1);
                    self.block(otherwise, depth + 1);
                }
                StatementKind::Each(each) | StatementKind::Forin(each) => {
                    self.block(&mut each.body, depth + 1)
                }
                _ => {}
            }
            block.push(statement);
        }
    }

    fn included(&mut self, path: &Name, depth: usize) -> Option<Vec<Statement>> {
        let file = self.find(path)?;
        if let Some(problem) = self.context.cycle(&self.chain, file, path.span) {
            return self.context.fail(problem);
        }
        self.context.expand(path.span, self.context.text(file).len(), depth)?;
        let mut statements = self.parsed(file).to_vec();
        self.chain.push(file);
        self.block(&mut statements, depth);
        self.chain.pop();
        Some(statements)
    }
}
