//! Statically typed templates as Rust's own structs, enums and functions.

mod builtin;
mod control;
mod convert;
mod item;
mod operand;
mod pattern;
mod recursion;
mod term;
mod traversal;
mod types;

use std::collections::HashSet;

use operand::{Hold, Operand};
use xtc_ir::typed::{LocalId, Module, Shape, TermKind};
use xtc_ir::{Program, Span};

use super::{ENTRY_POINTS, Settings, lexical};
use crate::names::{NameRules, Names};

const OPENING: &str = include_str!("opening.rs.in");

/// The names that generated code has a use for.
const TAKEN_NAMES: &[&str] = &["data", "host", "list", "native", "number", "string", "write"];

/// The module of `module`'s items, and of the entry points that read its data from JSON.
pub(super) fn generate(module: &Module, settings: Settings<'_>) -> String {
    let no_variables = Program::default();
    let is_reserved = |name: &str| lexical::is_keyword(name) || TAKEN_NAMES.contains(&name);
    let mut names = Names::new(&no_variables, NameRules { is_reserved, is_allowed: |_| true });
    let any = |test: fn(&TermKind) -> bool| {
        module.functions.iter().any(|function| function.body.any(test))
    };
    let mut generator = Generator {
        module,
        locate: settings.locate,
        types: types::TypeNames::of(module),
        function_names: module
            .functions
            .iter()
            .map(|function| names.fresh(&lexical::snake_case(&function.name)))
            .collect(),
        constant_names: module
            .constants
            .iter()
            .map(|(name, _)| names.fresh(&lexical::snake_case(name).to_uppercase()))
            .collect(),
        names,
        is_recursive: recursion::recursive_functions(module),
        function_parameters: module
            .functions
            .iter()
            .flat_map(|function| &function.parameters)
            .copied()
            .collect(),
        locals: vec![Operand::owned(String::new()); module.locals.len()],
        lines: String::new(),
        takes_host: any(|kind| matches!(kind, TermKind::HostCall(..))),
        has_host_code: any(|kind| {
            matches!(kind, TermKind::HostCode(_) | TermKind::HostPath(_) | TermKind::HostLine(_))
        }),
    };
    let heading = lexical::comment(&crate::heading(settings.source_name));
    let entry_points = ENTRY_POINTS.replace("$data", settings.data_name);
    format!(
        "{heading}\n\n{entry_points}\n{OPENING}\n{}\n}}\n",
        indented(&generator.items().join("\n\n"))
    )
}

struct Generator<'m> {
    module: &'m Module,
    locate: &'m dyn Fn(Span) -> String,
    types: types::TypeNames,
    names: Names<'m>,
    function_names: Vec<String>,
    constant_names: Vec<String>,
    /// For each function, whether it can reach itself, and so has to count its calls.
    is_recursive: Vec<bool>,
    function_parameters: HashSet<LocalId>,
    /// What reads each local.
    locals: Vec<Operand>,
    /// The vector of the nearest `Lines`.
    lines: String,
    /// Whether every function takes the host first.
    takes_host: bool,
    has_host_code: bool,
}

fn indented(code: &str) -> String {
    let lines = code
        .split('\n')
        .map(|line| if line.is_empty() { String::new() } else { format!("    {line}") });
    lines.collect::<Vec<_>>().join("\n")
}

/// `lines` in braces.
fn braced(lines: &[String]) -> String {
    if lines.is_empty() {
        "{}".to_owned()
    } else {
        format!("{{\n{}\n}}", indented(&lines.join("\n")))
    }
}

/// `items` between two brackets: on one line if they are short, and else one to a line.
fn listed(open: &str, items: impl IntoIterator<Item = String>, close: &str) -> String {
    const SHORT: usize = 72;
    let items: Vec<_> = items.into_iter().collect();
    let first_lines: usize =
        items.iter().map(|item| item.lines().next().unwrap_or_default().len() + 2).sum();
    if items.len() < 2
        || (first_lines <= SHORT
            && !items[..items.len() - 1].iter().any(|item| item.contains('\n')))
    {
        return format!("{open}{}{close}", items.join(", "));
    }
    format!("{}\n{},\n{}", open.trim_end(), indented(&items.join(",\n")), close.trim_start())
}

fn call(function: &str, arguments: impl IntoIterator<Item = String>) -> String {
    listed(&format!("{function}("), arguments, ")")
}

fn tuple(parts: Vec<String>) -> String {
    let close = if parts.len() == 1 { ",)" } else { ")" };
    listed("(", parts, close)
}

impl Generator<'_> {
    /// The template's `file:line` at `span`, as a literal.
    fn place(&self, span: Span) -> String {
        lexical::string(&(self.locate)(span))
    }

    /// The value of `result`, or else a return with its fault.
    fn or_fail(&self, result: String, span: Span) -> String {
        format!("{result}.at({})?", self.place(span))
    }

    fn failure(&self, message: String, span: Span) -> String {
        format!("return Err({})", call("native::fail", [self.place(span), message]))
    }

    /// Names `local`, which holds its value as `hold` says, and gives the pattern that declares it.
    fn declare(&mut self, local: LocalId, hold: Hold) -> String {
        let own = self.module.local(local);
        // Embedded code knows a parameter by the template's name for it.
        let keeps_name = self.has_host_code
            && own.shape != Shape::Never
            && self.function_parameters.contains(&local)
            && lexical::field(&own.name).is_some_and(|name| name == own.name);
        let name = if keeps_name { own.name.clone() } else { self.fresh(&own.name) };
        self.locals[local.0] = match hold {
            Hold::Reference if self.is_copy(&own.shape) => Operand::loose(format!("*{name}")),
            _ => Operand::new(name.clone(), hold),
        };
        if own.mutable { format!("mut {name}") } else { name }
    }

    /// A name of our own, which embedded code does not use.
    fn fresh(&mut self, wanted: &str) -> String {
        self.names.fresh(&format!(
            "{}{}",
            if self.has_host_code { "xtc_" } else { "" },
            lexical::snake_case(wanted)
        ))
    }

    fn scoped<T>(&mut self, generate: impl FnOnce(&mut Self) -> T) -> T {
        let scope = self.names.open();
        let generated = generate(self);
        self.names.close(scope);
        generated
    }

    /// `host`, where functions take it.
    fn host(&self, spelled: &str) -> Option<String> {
        self.takes_host.then(|| spelled.to_owned())
    }
}
