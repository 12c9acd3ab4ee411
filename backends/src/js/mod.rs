//! The JavaScript back end: a self-contained module that exports `render(data, host)`.

mod declarations;
mod expression;
pub mod lexical;
mod module;
mod operation;
mod output;
mod print;
mod print_definition;
mod print_expression;
pub mod script;
mod statement;
pub mod syntax;
mod typed_operation;

use std::collections::BTreeSet;
use std::sync::LazyLock;

pub use declarations::declarations;
pub use module::{Export, Exports, Form, Settings, generate};
pub use print::{Mark, Printed, print};
use syntax::{Expression, Function, Statement};
use xtc_ir::{
    ExpressionKind, FileId, FunctionKind, Program, StatementKind, VariableId, visit_expressions,
    visit_statements,
};

use crate::helpers::Helpers;
use crate::names::{NameRules, Names};
use crate::sharing::Shared;

static HELPERS: LazyLock<Helpers> = LazyLock::new(|| {
    Helpers::parse(&[
        include_str!("helpers/escape.js"),
        include_str!("helpers/java-case.js"),
        include_str!("helpers/java-clock.js"),
        include_str!("helpers/java-format.js"),
        include_str!("helpers/java-number.js"),
        include_str!("helpers/java-values.js"),
        include_str!("helpers/js.js"),
        include_str!("helpers/library-arguments.js"),
        include_str!("helpers/library-arrays.js"),
        include_str!("helpers/library-case.js"),
        include_str!("helpers/library-encoding.js"),
        include_str!("helpers/library-format.js"),
        include_str!("helpers/library-json.js"),
        include_str!("helpers/library-math.js"),
        include_str!("helpers/library-range.js"),
        include_str!("helpers/library-search.js"),
        include_str!("helpers/library-strings.js"),
        include_str!("helpers/library-types.js"),
        include_str!("helpers/php-access.js"),
        include_str!("helpers/php-arithmetic.js"),
        include_str!("helpers/php-bytes.js"),
        include_str!("helpers/php-comparison.js"),
        include_str!("helpers/php-conversion.js"),
        include_str!("helpers/php-float.js"),
        include_str!("helpers/php-number.js"),
        include_str!("helpers/php-range.js"),
        include_str!("helpers/php-serialization.js"),
        include_str!("helpers/php-types.js"),
        include_str!("helpers/plain.js"),
        include_str!("helpers/typed-data.js"),
        include_str!("helpers/typed-list.js"),
        include_str!("helpers/typed-number.js"),
        include_str!("helpers/typed-string.js"),
    ])
});

/// Turns the IR into JavaScript's syntax tree.
struct Generator<'p> {
    program: &'p Program,
    /// What the program's first file is numbered among those of the whole module.
    first_file: FileId,
    names: Names<'p>,
    /// The string that the output is gathered in.
    out: String,
    /// The parameter that holds the host's functions, and whether anything reads it.
    host: String,
    uses_host: bool,
    /// The variable for values that must be tested and then used, once one is needed.
    temporary: String,
    uses_temporary: bool,
    /// Whether any value could be or hold a boxed float.
    boxes_floats: bool,
    function_names: Vec<String>,
    /// Whether anything reads each variable.
    is_read: Vec<bool>,
    helpers: BTreeSet<String>,
    shared: Shared,
}

impl<'p> Generator<'p> {
    fn new(program: &'p Program, data_name: &str) -> Self {
        let rules =
            NameRules { is_reserved: is_unavailable, is_allowed: lexical::is_name_character };
        let mut names = Names::new(program, rules);
        names.assign(VariableId::DATA, data_name);
        let mut is_read = vec![program.has_host_code(); program.variables.len()];
        for block in program.blocks() {
            visit_statements(block, &mut |statement| {
                if let StatementKind::Push(list, _) = statement.kind {
                    is_read[list.index()] = true;
                }
            });
            visit_expressions(block, &mut |expression| match &expression.kind {
                ExpressionKind::Variable(variable) => is_read[variable.index()] = true,
                ExpressionKind::HostCode(code) => names.reserve(code),
                _ => {}
            });
        }
        let mut own_name = |wanted| names.fresh_apart_from_host_code(wanted);
        let (out, host, temporary) = (own_name("out"), own_name("host"), own_name("held"));
        let function_names = names.name_functions();
        Self {
            program,
            first_file: FileId::default(),
            names,
            out,
            host,
            uses_host: false,
            temporary,
            uses_temporary: false,
            boxes_floats: program.any_expression(expression::boxes_floats),
            function_names,
            is_read,
            helpers: BTreeSet::new(),
            shared: Shared::new(program),
        }
    }

    fn render_function(&mut self, name: String) -> Function {
        let program = self.program;
        let mut body = self.returning_output(Some(VariableId::DATA), &program.body);
        for (function, name) in program.functions.iter().zip(self.function_names.clone()) {
            let passed = match function.kind {
                FunctionKind::Printing => &function.captures[..],
                FunctionKind::Named => &[],
                FunctionKind::Lambda => continue,
            };
            let scope = self.names.open();
            let parameters = passed.iter().chain(&function.parameters);
            let parameters = parameters
                .filter(|variable| **variable != VariableId::DATA)
                .map(|variable| (self.names.declare(*variable), None))
                .collect();
            let inner = match function.kind {
                FunctionKind::Printing => self.returning_output(None, &function.body),
                _ => self.block(&function.body),
            };
            body.extend([
                Statement::Gap,
                Statement::Function(Function { name, parameters, body: inner }),
            ]);
            self.names.close(scope);
        }
        if self.uses_temporary {
            body.insert(0, statement::uninitialized(self.temporary.clone()));
        }
        let mut parameters = Vec::new();
        if self.uses_host || self.is_read[VariableId::DATA.index()] {
            parameters.push((self.names.of(VariableId::DATA).to_owned(), None));
        }
        if self.uses_host {
            parameters.push((self.host.clone(), Some(Expression::name("globalThis"))));
        }
        Function { name, parameters, body }
    }

    fn render_documentation(&self, render: &Function) -> Statement {
        let parameters = render.parameters.iter().map(|(name, default)| match default {
            None => format!("@param {{any}} {name}"),
            Some(_) => format!(
                "@param {{any}} [{name}] The functions and classes that the template declares."
            ),
        });
        Statement::DocComment(parameters.chain(["@returns {string}".to_owned()]).collect())
    }

    /// A call of the helper called `name`, which the module will then hold.
    fn helper(&mut self, name: &str, arguments: Vec<Expression>) -> Expression {
        self.helpers.insert(name.to_owned());
        Expression::name(name).call(arguments)
    }
}

/// Whether the data parameter can be called `name`.
pub fn can_name_data(name: &str) -> bool {
    lexical::is_name(name) && !is_unavailable(name)
}

fn is_unavailable(name: &str) -> bool {
    lexical::is_reserved(name) || HELPERS.contains(name)
}
