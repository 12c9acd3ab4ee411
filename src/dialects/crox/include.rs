//! Puts each included file's statements in place of its `{{include}}`.

use std::collections::HashMap;

use xtc_ir::FileId;

use super::ast::{Statement, StatementKind};
use super::parse;
use crate::context::Context;
use crate::dialects::syntax::Name;

/// The statements of `file`, with no `Include` left in them.
pub(super) fn expanded(file: FileId, context: &mut Context<'_>) -> Vec<Statement> {
    let mut statements = parse(file, context);
    Expander { context, parsed: HashMap::new(), chain: vec![file] }.block(&mut statements, 0);
    statements
}

struct Expander<'e, 'c> {
    context: &'e mut Context<'c>,
    parsed: HashMap<FileId, Vec<Statement>>,
    /// The files being expanded, outermost first.
    chain: Vec<FileId>,
}

impl Expander<'_, '_> {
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
        let file = self.context.include(&path.text, path.span)?;
        if let Some(problem) = self.context.cycle(&self.chain, file, path.span) {
            return self.context.fail(problem);
        }
        self.context.expand(path.span, self.context.text(file).len(), depth)?;
        let mut statements =
            self.parsed.entry(file).or_insert_with(|| parse(file, self.context)).clone();
        self.chain.push(file);
        self.block(&mut statements, depth);
        self.chain.pop();
        Some(statements)
    }
}
