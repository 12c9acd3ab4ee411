//! Finds the stretches of a block that do nothing but print, so that each can be one string.

use xtc_ir::{Branch, Expression, Output, Statement, StatementKind};

use crate::pieces::{Join, MAX_PIECES};

/// A stretch of a block.
pub(crate) enum Step<'p> {
    Run(Vec<Item<'p>>),
    Other(&'p Statement),
}

/// Something that only prints.
pub(crate) enum Item<'p> {
    Text(&'p str),
    Value(&'p Output),
    Choice(Choice<'p>),
    Join(Join<'p>),
}

/// An `if` whose branches hold only text and values.
pub(crate) struct Choice<'p> {
    pub branches: Vec<(&'p Expression, Vec<Item<'p>>)>,
    pub otherwise: Vec<Item<'p>>,
}

/// Splits `block`. The helpers for a [`Join`] do not mend a character that has been cut, so
/// `cuts_characters` rules those out.
pub(crate) fn steps(block: &[Statement], cuts_characters: bool) -> Vec<Step<'_>> {
    let mut steps = Vec::new();
    for (index, statement) in block.iter().enumerate() {
        let has_text_beside = || {
            let mut neighbours = block[index.saturating_sub(1)..].iter().take(3);
            neighbours.any(|neighbour| matches!(neighbour.kind, StatementKind::Text(_)))
        };
        let items = match &statement.kind {
            StatementKind::If { branches, otherwise } if has_text_beside() => {
                choice(branches, otherwise).map(|choice| vec![Item::Choice(choice)])
            }
            StatementKind::ForEach(each) if !cuts_characters => {
                Join::of(each).map(|join| vec![Item::Join(join)])
            }
            _ => flat(std::slice::from_ref(statement)),
        };
        match (items, steps.last_mut()) {
            (Some(more), Some(Step::Run(run))) if run.len() < MAX_PIECES => run.extend(more),
            (Some(run), _) => steps.push(Step::Run(run)),
            (None, _) => steps.push(Step::Other(statement)),
        }
    }
    steps
}

/// The items of a short block of text and values.
fn flat(block: &[Statement]) -> Option<Vec<Item<'_>>> {
    let mut items = Vec::new();
    for statement in block {
        match &statement.kind {
            _ if items.len() >= MAX_PIECES => return None,
            StatementKind::Text(text) => items.push(Item::Text(text)),
            StatementKind::Print(outputs) => items.extend(outputs.iter().map(Item::Value)),
            _ => return None,
        }
    }
    Some(items)
}

fn choice<'p>(branches: &'p [Branch], otherwise: &'p [Statement]) -> Option<Choice<'p>> {
    let branches = branches.iter().map(|branch| Some((&branch.condition, flat(&branch.body)?)));
    Some(Choice { branches: branches.collect::<Option<_>>()?, otherwise: flat(otherwise)? })
}
