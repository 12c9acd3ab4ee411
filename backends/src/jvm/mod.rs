//! What the FreeMarker and Velocity back ends share.
//!
//! The IR is first planned as a template: what the engines can do natively,
//! which helpers do the rest, and what everything is called. Each back end then only spells that.

mod expression;
pub(crate) mod layout;
pub(crate) mod plan;
mod statement;

use xtc_ir::{
    EnginePart, ExpressionKind, Program, StatementKind, VariableId, visit_expressions,
    visit_statements,
};

use crate::Unsupported;
use crate::helpers::{Helpers, words};
use crate::names::{NameRules, Names};
use plan::{Macro, Template};

/// Starts every name that generated code sets, so that it hides none of the host's variables.
pub(crate) const PREFIX: &str = "xtc_";

/// How to write the template.
#[derive(Clone, Copy, Debug)]
pub struct Settings<'s> {
    /// The variable that holds the data. Without one, each top-level key is a variable.
    pub data_name: Option<&'s str>,
    /// The template's name, for the opening comment.
    pub source_name: &'s str,
}

/// What sets one engine apart from the other, as far as planning goes.
pub(crate) struct Engine {
    pub helpers: &'static Helpers,
    /// Whether a word cannot name a variable.
    pub is_reserved: fn(&str) -> bool,
    /// Whether a template can read the host's variables as one map.
    pub has_data_map: bool,
}

impl Engine {
    /// Whether a variable of the host can be read by this name alone.
    pub fn can_name(&self, name: &str) -> bool {
        name.starts_with(|first: char| !first.is_ascii_digit())
            && name.chars().all(is_name_character)
            && !name.starts_with(PREFIX)
            && !(self.is_reserved)(name)
    }

    pub fn plan(
        &self,
        program: &Program,
        settings: Settings<'_>,
    ) -> Result<Template, Vec<Unsupported>> {
        if let Some(entry) = program.typed.iter().find_map(|typed| typed.functions.get(typed.entry))
        {
            let (construct, hint) =
                ("a typed template".to_owned(), "it works on the other targets");
            return Err(vec![Unsupported { construct, hint, span: entry.span }]);
        }
        let mut planner = Planner::new(self, program, settings.data_name);
        let body = planner.block(&program.body);
        let macros = (0..program.functions.len()).map(|index| planner.function(index)).collect();
        if planner.unsupported.is_empty() {
            Ok(Template { body, macros })
        } else {
            Err(planner.unsupported)
        }
    }
}

fn is_name_character(character: char) -> bool {
    character == '_' || character.is_ascii_alphanumeric()
}

struct Planner<'p> {
    engine: &'p Engine,
    program: &'p Program,
    data_name: Option<&'p str>,
    names: Names<'p>,
    macro_names: Vec<String>,
    /// What the variables of the body or macro being planned start with.
    prefix: String,
    /// The variables that it has set so far.
    locals: Vec<String>,
    /// Whether any operation tells null from a missing value.
    tells_missing: bool,
    unsupported: Vec<Unsupported>,
}

impl<'p> Planner<'p> {
    fn new(engine: &'p Engine, program: &'p Program, data_name: Option<&'p str>) -> Self {
        let mut names = Names::new(
            program,
            NameRules { is_reserved: engine.is_reserved, is_allowed: is_name_character },
        );
        engine
            .helpers
            .words()
            .filter(|word| word.starts_with(PREFIX))
            .chain(data_name)
            .for_each(|name| names.reserve(name));
        // A loop's variable keeps its own name, unless that would hide one of the host's.
        let mut tells_missing = false;
        for block in program.blocks() {
            visit_expressions(block, &mut |expression| {
                if let ExpressionKind::Apply(operation, operands) = &expression.kind {
                    tells_missing |= expression::tells_missing(*operation, operands);
                    if let [record, key, ..] = &operands[..]
                        && let (true, Some(key)) = (is_data(record), key.as_str())
                    {
                        names.reserve(key);
                    }
                }
            });
            visit_statements(block, &mut |statement| match &statement.kind {
                StatementKind::Engine(EnginePart::Text(text)) => {
                    let lines = text.lines().filter(|line| line.contains(['$', '#', '@']));
                    lines.flat_map(words).for_each(|word| names.reserve(word));
                }
                StatementKind::Engine(EnginePart::Variable(name, _)) => names.reserve(name),
                _ => {}
            });
        }
        let macro_names = program
            .functions
            .iter()
            .map(|function| names.fresh(&format!("{PREFIX}{}", function.name)))
            .collect();
        Self {
            engine,
            program,
            data_name,
            names,
            macro_names,
            prefix: PREFIX.to_owned(),
            locals: Vec::new(),
            tells_missing,
            unsupported: Vec::new(),
        }
    }

    /// Names a variable that statements set.
    fn declare(&mut self, variable: VariableId) -> String {
        let name = self.fresh(&self.program.variable(variable).name);
        self.names.bind(variable, &name);
        name
    }

    fn fresh(&mut self, wanted: &str) -> String {
        // Names that go on with a digit are left to the back ends.
        let gap = if wanted.starts_with(|first: char| first.is_ascii_digit()) { "_" } else { "" };
        let name = self.names.fresh(&format!("{}{gap}{wanted}", self.prefix));
        self.locals.push(name.clone());
        name
    }

    fn function(&mut self, index: usize) -> Macro {
        let (function, name) = (&self.program.functions[index], self.macro_names[index].clone());
        self.prefix = format!("{name}_");
        self.locals.clear();
        let parameters = captures(self.program, index).chain(function.parameters.iter().copied());
        let parameters = parameters.map(|parameter| self.declare(parameter)).collect();
        let body = self.block(&function.body);
        self.locals.sort();
        self.locals.dedup();
        Macro { name, parameters, locals: std::mem::take(&mut self.locals), body }
    }
}

/// The outer variables that a function is passed. The data can be read from anywhere.
fn captures(program: &Program, function: usize) -> impl Iterator<Item = VariableId> {
    program.functions[function]
        .captures
        .iter()
        .copied()
        .filter(|variable| *variable != VariableId::DATA)
}

fn is_data(expression: &xtc_ir::Expression) -> bool {
    matches!(expression.kind, ExpressionKind::Variable(VariableId::DATA))
}
