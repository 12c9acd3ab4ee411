//! The Rust back end: a module over JSON, or the methods of a derive, on `xtc-runtime`.
//!
//! Both come from one generator. In a derive the data is a *place*, which keeps its Rust type
//! through members, loops and variables, and becomes a value only where an operation needs one.
//! In a module it is a *node*, which does the same for a pointer into the JSON.

mod expression;
mod function;
mod layout;
mod lexical;
mod node;
mod operand;
mod output;
mod parts;
mod place;
mod shared_paths;
mod statement;
mod syntax;
mod typed;
mod usage;

use std::collections::{BTreeMap, BTreeSet, HashMap};

use operand::Form;
use syntax::{Brackets, Code, Statement, code};
use usage::Usage;
use xtc_ir::{Program, Span, VariableId};

use crate::names::{NameRules, Names};

const ENTRY_POINTS: &str = include_str!("entry_points.rs.in");

/// The names that generated code has a use for, and those that Clippy takes for placeholders.
const TAKEN_NAMES: &[&str] = &["baz", "buffer", "foo", "host", "out", "quux", "write"];

/// How to write the code.
#[derive(Clone, Copy)]
pub struct Settings<'s> {
    /// The name of the data parameter.
    pub data_name: &'s str,
    /// The template's name, for the opening comment.
    pub source_name: &'s str,
    /// Words a place as `file:line`, for errors.
    pub locate: &'s dyn Fn(Span) -> String,
}

/// The module that renders `program`.
pub fn generate(program: &Program, settings: Settings<'_>) -> String {
    if let Some(module) = &program.typed {
        return typed::generate(module, settings);
    }
    let mut generator = Generator::new(program, settings, Form::Node);
    let functions = generator.functions();
    let mut body = generator.import_statements();
    body.extend(functions);
    let heading = crate::heading(settings.source_name);
    // No layout is stable under every `rustfmt.toml`, and a checked-in module must stay as it is.
    let module = [
        Statement::Line("#[rustfmt::skip]".into()),
        Statement::Block("mod xtc_body".into(), body, ""),
    ];
    let entry_points = ENTRY_POINTS.replace("$data", settings.data_name);
    format!("{}\n\n{entry_points}\n{}", lexical::comment(&heading), layout::print(&module))
}

/// What renders a template from the fields of a struct.
#[derive(Debug)]
pub struct Methods {
    /// Methods for the struct. The first is `xtc_write(&self, out, host)`.
    pub code: String,
    /// Each field of the struct that they read by name, and where.
    pub fields: Vec<(String, Span)>,
    /// Whether they use the struct in any other way.
    pub uses_whole: bool,
}

/// The methods that render `program` with `self` as the data.
pub fn generate_methods(program: &Program, settings: Settings<'_>) -> Methods {
    let mut generator = Generator::new(program, settings, Form::Place);
    let code = layout::print(&generator.functions());
    Methods {
        code,
        uses_whole: generator.data_reads > generator.fields.len(),
        fields: generator.fields,
    }
}

/// Whether the data parameter can be called `name`.
pub fn can_name_data(name: &str) -> bool {
    lexical::snake_case(name) == name && !is_unavailable(name) && !name.starts_with("render")
}

/// A module's name for a file or folder called `name`.
pub fn module_name(name: &str) -> String {
    let name = lexical::snake_case(name);
    if lexical::is_keyword(&name) { name + "_" } else { name }
}

fn is_unavailable(name: &str) -> bool {
    lexical::is_keyword(name) || TAKEN_NAMES.contains(&name)
}

/// Turns the IR into Rust.
struct Generator<'p> {
    program: &'p Program,
    settings: Settings<'p>,
    usage: Usage,
    names: Names<'p>,
    /// The name of each variable, and how it is held.
    variables: HashMap<VariableId, (String, Form)>,
    /// The variable in scope for each path that has one.
    shared_paths: BTreeMap<shared_paths::Path, String>,
    function_names: Vec<String>,
    /// Whether the data is `self`, and not JSON.
    is_derive: bool,
    /// The items of `xtc_runtime` that are named.
    imports: BTreeSet<&'static str>,
    /// What the function being written needs.
    needs: function::Needs,
    /// The fields of `self` that are read, and how often it is read at all.
    fields: Vec<(String, Span)>,
    data_reads: usize,
}

impl<'p> Generator<'p> {
    fn new(program: &'p Program, settings: Settings<'p>, data: Form) -> Self {
        let mut names =
            Names::new(program, NameRules { is_reserved: is_unavailable, is_allowed: |_| true });
        names.reserve(settings.data_name);
        let functions = program.functions.iter();
        Self {
            program,
            settings,
            usage: Usage::of(program),
            function_names: functions
                .map(|function| names.fresh(&lexical::snake_case(&function.name)))
                .collect(),
            names,
            variables: HashMap::from([(VariableId::DATA, (settings.data_name.to_owned(), data))]),
            shared_paths: BTreeMap::new(),
            is_derive: data == Form::Place,
            imports: BTreeSet::new(),
            needs: function::Needs::default(),
            fields: Vec::new(),
            data_reads: 0,
        }
    }

    /// The path of `member` in an item of `xtc_runtime`, which is then imported.
    fn runtime(&mut self, item: &'static str, member: &str) -> Code {
        self.imports.insert(item);
        format!("{item}::{member}").into()
    }

    /// The template's `file:line` at `span`, as a literal.
    fn place_literal(&self, span: Span) -> Code {
        lexical::string(&(self.settings.locate)(span)).into()
    }

    /// The value of `result`, or else a return with its fault, located at `span`.
    fn or_fail(&mut self, result: Code, span: Span) -> Code {
        self.imports.insert("support::At");
        code![result.method("at", [self.place_literal(span)]), "?"]
    }

    fn import_statements(&self) -> Vec<Statement> {
        let items = Brackets::Imports.around(self.imports.iter().map(|item| (*item).into()));
        let root = if self.is_derive { "use ::xtc_runtime::" } else { "use xtc_runtime::" };
        vec![Statement::Line(code![root, items, ";"])]
    }
}
