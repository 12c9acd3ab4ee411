//! Pairs WHEN, EACH, ELSE and DONE by their groups, and nests the nodes between them.

use xtc_ir::Span;

use super::document::{Alternatives, Case, Each, Node};
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Name, too_deep};
use crate::limits;

/// The nodes of one file, as far as it has been read.
#[derive(Default)]
pub(super) struct Blocks {
    top: Vec<Node>,
    /// Outermost first.
    open: Vec<Block>,
}

struct Block {
    group: Name,
    /// The loop, if an EACH opened it.
    each: Option<Box<Each>>,
    alternatives: Alternatives,
    /// Its ELSE, once that has been passed.
    otherwise: Option<Span>,
}

impl Block {
    /// The part that is being read.
    fn nodes(&mut self) -> &mut Vec<Node> {
        let Alternatives { cases, otherwise } = &mut self.alternatives;
        match (self.otherwise, cases.last_mut(), &mut self.each) {
            (None, Some(case), _) => &mut case.body,
            (None, None, Some(each)) => &mut each.body,
            _ => otherwise,
        }
    }

    fn refuse_after_else(&self, keyword: &str, span: Span) -> Result<(), Problem> {
        let Some(otherwise) = self.otherwise else {
            return Ok(());
        };
        let problem = Problem::error(span, format!("this {keyword} can never be reached"));
        Err(problem.also(otherwise, "the group's ELSE is here"))
    }
}

impl Blocks {
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    pub fn push(&mut self, node: Node) {
        self.open.last_mut().map_or(&mut self.top, Block::nodes).push(node);
    }

    pub fn when(&mut self, group: &Name, case: Case) -> Result<(), Problem> {
        match self.open.last_mut().filter(|block| block.group.text == group.text) {
            Some(block) => {
                block.refuse_after_else("WHEN", group.span)?;
                block.alternatives.cases.push(case);
                Ok(())
            }
            None => self.begin(group.clone(), None, vec![case]),
        }
    }

    pub fn each(&mut self, each: Each) -> Result<(), Problem> {
        self.begin(each.group.clone(), Some(Box::new(each)), Vec::new())
    }

    fn begin(
        &mut self,
        group: Name,
        each: Option<Box<Each>>,
        cases: Vec<Case>,
    ) -> Result<(), Problem> {
        if self.depth() == limits::NESTING {
            return Err(too_deep(group.span));
        }
        let alternatives = Alternatives { cases, otherwise: Vec::new() };
        self.open.push(Block { group, each, alternatives, otherwise: None });
        Ok(())
    }

    pub fn otherwise(&mut self, Name { text, span }: &Name) -> Result<(), Problem> {
        match self.open.last_mut() {
            Some(block) if block.group.text == *text => {
                block.refuse_after_else("ELSE", *span)?;
                block.otherwise = Some(*span);
                Ok(())
            }
            Some(Block { group, .. }) => {
                let message = format!("ELSE must name the innermost block, `{}`", group.text);
                Err(Problem::error(*span, message).also(group.span, "this block is still open"))
            }
            None => Err(Problem::error(*span, "this ELSE has no WHEN or EACH to belong to")),
        }
    }

    /// Closes innermost blocks for as long as `groups` lists them.
    pub fn done(&mut self, groups: &[String]) {
        while let Some(block) = self.open.pop_if(|block| groups.contains(&block.group.text)) {
            self.close(block);
        }
    }

    fn close(&mut self, Block { each, alternatives, .. }: Block) {
        self.push(match each {
            Some(each) => Node::Each(Box::new(Each { instead: alternatives, ..*each })),
            None => Node::When(alternatives),
        });
    }

    /// The file's nodes, and a problem for each block that is still open.
    pub fn finish(self) -> (Vec<Node>, impl Iterator<Item = Problem>) {
        let problems = self.open.into_iter().map(|Block { group, each, .. }| {
            let keyword = if each.is_some() { "EACH" } else { "WHEN" };
            Problem::error(group.span, format!("this {keyword} is never closed"))
                .label("opened here")
                .hint(format!("end it with `RNA:DONE {}`, after the blocks inside it", group.text))
        });
        (self.top, problems)
    }
}
