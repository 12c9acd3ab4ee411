//! Gives variables the template's own names, where the target allows and nothing is hidden.

use std::collections::{HashMap, HashSet};

use xtc_ir::{
    ExpressionKind, FunctionKind, Program, StatementKind, Variable, VariableId, visit_expressions,
    visit_statements,
};

use crate::helpers::words;

/// What a target allows in a name.
pub(crate) struct NameRules {
    pub is_reserved: fn(&str) -> bool,
    pub is_allowed: fn(char) -> bool,
}

/// The names in scope at one point of the generated code.
pub(crate) struct Names<'p> {
    program: &'p Program,
    rules: NameRules,
    by_variable: HashMap<VariableId, String>,
    /// The variables that were named before their declarations.
    pinned: HashSet<VariableId>,
    taken: HashSet<String>,
    host_words: HashSet<&'p str>,
    /// Each name in scope, oldest first, after the name that was asked for.
    stack: Vec<(String, String)>,
    /// How many names in scope were asked for by each name.
    namesakes: HashMap<String, usize>,
}

/// Where a scope began.
#[derive(Clone, Copy)]
pub(crate) struct Scope(usize);

impl<'p> Names<'p> {
    pub fn new(program: &'p Program, rules: NameRules) -> Self {
        let mut host_words = HashSet::new();
        for block in program.blocks() {
            visit_statements(block, &mut |statement| {
                if let StatementKind::HostCode { code, .. } = &statement.kind {
                    host_words.extend(words(code));
                }
            });
            visit_expressions(block, &mut |expression| {
                if let ExpressionKind::HostCode(code) | ExpressionKind::HostVariable(code) =
                    &expression.kind
                {
                    host_words.extend(words(code));
                }
            });
        }
        Self {
            program,
            rules,
            host_words,
            by_variable: HashMap::new(),
            pinned: HashSet::new(),
            taken: HashSet::new(),
            stack: Vec::new(),
            namesakes: HashMap::new(),
        }
    }

    /// Keeps `name` from ever being given out.
    pub fn reserve(&mut self, name: &str) {
        self.taken.insert(name.to_owned());
    }

    /// An unused name like `wanted`, until the end of the scope.
    pub fn fresh(&mut self, wanted: &str) -> String {
        let is_allowed = self.rules.is_allowed;
        let mut base: String =
            wanted.chars().map(|c| if is_allowed(c) { c } else { '_' }).collect();
        if base.chars().next().is_none_or(|first| first.is_ascii_digit()) {
            base.insert(0, '_');
        }
        let namesakes = self.namesakes.entry(base.clone()).or_default();
        *namesakes += 1;
        let mut number = *namesakes;
        let mut name = if number == 1 { base.clone() } else { format!("{base}{number}") };
        while self.taken.contains(&name) || (self.rules.is_reserved)(&name) {
            number += 1;
            name = format!("{base}{number}");
        }
        self.taken.insert(name.clone());
        self.stack.push((base, name.clone()));
        name
    }

    /// As [`fresh`](Self::fresh), and clear of any name that embedded host code could mean.
    pub fn fresh_apart_from_host_code(&mut self, wanted: &str) -> String {
        if self.host_words.contains(wanted) {
            return self.fresh_apart_from_host_code(&format!("{wanted}_"));
        }
        self.fresh(wanted)
    }

    /// Names, for good, each function that has a name and each variable that those capture from the
    /// program's body. Gives the functions' names.
    pub fn name_functions(&mut self) -> Vec<String> {
        let program = self.program;
        let named =
            program.functions.iter().filter(|function| function.kind == FunctionKind::Named);
        for &variable in named.clone().flat_map(|function| &function.captures) {
            self.declare(variable);
            self.pinned.insert(variable);
        }
        // Embedded code knows a parameter by its own name, so no function may have that.
        let parameters: HashSet<_> = named
            .flat_map(|function| &function.parameters)
            .map(|parameter| &program.variable(*parameter).name)
            .collect();
        let names = program.functions.iter().map(|function| match function.kind {
            FunctionKind::Lambda => String::new(),
            _ if parameters.contains(&function.name) => {
                self.fresh(&format!("{}_template", function.name))
            }
            FunctionKind::Printing => self.fresh_apart_from_host_code(&function.name),
            FunctionKind::Named => self.fresh(&function.name),
        });
        names.collect()
    }

    /// Names `variable` until the end of the scope.
    pub fn declare(&mut self, variable: VariableId) -> String {
        if self.pinned.contains(&variable) {
            return self.of(variable).to_owned();
        }
        let Variable { name, is_own, .. } = self.program.variable(variable);
        let name = if *is_own { self.fresh_apart_from_host_code(name) } else { self.fresh(name) };
        self.by_variable.insert(variable, name.clone());
        name
    }

    /// Names the parameter of a closure. It may hide an outer name, unless `captured` holds it.
    pub fn declare_parameter(&mut self, variable: VariableId, captured: &[String]) -> String {
        let wanted = &self.program.variable(variable).name;
        let can_hide = self.taken.contains(wanted) && wanted != self.of(VariableId::DATA);
        if !can_hide || captured.contains(wanted) {
            return self.declare(variable);
        }
        self.by_variable.insert(variable, wanted.clone());
        wanted.clone()
    }

    /// Gives `variable` exactly this name.
    pub fn assign(&mut self, variable: VariableId, name: &str) {
        self.reserve(name);
        self.bind(variable, name);
    }

    /// Gives `variable` a name that [`fresh`](Self::fresh) has made.
    pub fn bind(&mut self, variable: VariableId, name: &str) {
        self.by_variable.insert(variable, name.to_owned());
    }

    /// The name that `variable` was last declared with.
    pub fn of(&self, variable: VariableId) -> &str {
        self.by_variable.get(&variable).unwrap_or(&self.program.variable(variable).name)
    }

    pub fn open(&self) -> Scope {
        Scope(self.stack.len())
    }

    /// Frees the names given out since `scope` began.
    pub fn close(&mut self, scope: Scope) {
        for (base, name) in self.stack.drain(scope.0..) {
            self.taken.remove(&name);
            self.namesakes.entry(base).and_modify(|count| *count -= 1);
        }
    }
}
