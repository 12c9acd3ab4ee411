//! Lowers what joins files: `import`, `export` and `include`.

use xtc_ir::Span;

use super::statement::located;
use super::{Js, Lowerer, js};
use crate::dialects::syntax::Name;
use crate::dialects::tiscript::analysis::BindingId;
use crate::dialects::tiscript::ast::{Import, Statement, StatementKind};
use crate::dialects::tiscript::has_url_scheme;

/// `m.tis` as `./m.js`.
fn translated_path(path: &str) -> String {
    let Some(stem) = path.strip_suffix(".tis") else { return path.to_owned() };
    let is_bare =
        !has_url_scheme(path) && !["/", "./", "../"].iter().any(|start| path.starts_with(start));
    format!("{}{stem}.js", if is_bare { "./" } else { "" })
}

impl Lowerer<'_, '_> {
    pub(super) fn top_level(&mut self, body: &[Statement]) -> Vec<js::Statement> {
        let mut lower = |statement: &Statement| match &statement.node {
            StatementKind::Import(import) => vec![self.import(import)],
            StatementKind::Export(declaration) => self.export(declaration),
            StatementKind::ExportDefault(value) => self.export_default(value),
            StatementKind::ExportNames(names) => {
                let names = names.iter().filter_map(|(variable, exported)| {
                    let id = self.analysis.target(variable);
                    if id.is_none() {
                        self.refuse(
                            variable.span,
                            "only a name that this script declares can be exported",
                        );
                    }
                    Some((self.names.of(id?), self.exported_name(exported, variable.span)))
                });
                vec![js::Statement::ExportNames(names.collect())]
            }
            _ => self.statement(statement),
        };
        let statements = body.iter().flat_map(|statement| located(lower(statement), statement));
        let statements = statements.collect();
        self.frame.with_saved_this(statements)
    }

    fn import(&mut self, Import { default, all, names, path }: &Import) -> js::Statement {
        let local = |name: &Name| self.analysis.binding_at(name.span).map(|id| self.names.of(id));
        let (default, all) = (default.as_ref().and_then(local), all.as_ref().and_then(local));
        let locals: Vec<_> =
            names.iter().filter_map(|(exported, name)| Some((exported, local(name)?))).collect();
        let names = locals
            .into_iter()
            .map(|(exported, local)| (exported.replace('@', "at_"), local))
            .collect();
        js::Statement::Import(js::Import { default, all, names, path: translated_path(path) })
    }

    fn exported_name(&mut self, name: &str, span: Span) -> String {
        let name = name.replace('@', "at_");
        if !self.exported.insert(name.clone()) {
            self.refuse(span, format!("`{name}` is exported twice"));
        }
        name
    }

    /// The bindings that `statement` declares.
    fn declared_by(&self, statement: &Statement) -> Vec<BindingId> {
        let spans = match &statement.unwrapped().node {
            StatementKind::Variables(variables) => variables
                .declarators
                .iter()
                .flat_map(|(pattern, _)| pattern.places())
                .map(|place| place.span)
                .collect(),
            _ => Vec::from_iter(statement.unwrapped().defined_name().map(|name| name.span)),
        };
        spans.into_iter().filter_map(|span| self.analysis.binding_at(span)).collect()
    }

    fn export(&mut self, declaration: &Statement) -> Vec<js::Statement> {
        let declared = self.declared_by(declaration);
        if declared.is_empty() {
            self.refuse(declaration.span, "this declares no name to export");
        }
        let analysis = self.analysis;
        let names: Vec<_> = declared
            .into_iter()
            .map(|id| (self.names.of(id), self.exported_name(analysis[id].name, analysis[id].span)))
            .collect();
        let mut statements = self.statement(declaration);
        let is_plain = names.iter().all(|(local, exported)| local == exported)
            && (names.len() == 1 || statements.len() == 1);
        match statements.first_mut() {
            Some(
                first @ (js::Statement::Variables(..)
                | js::Statement::Callable(_)
                | js::Statement::Class(_)),
            ) if is_plain => {
                *first =
                    js::Statement::Export(Box::new(std::mem::replace(first, js::Statement::Gap)));
            }
            _ => statements.push(js::Statement::ExportNames(names)),
        }
        statements
    }

    fn export_default(&mut self, value: &Statement) -> Vec<js::Statement> {
        self.exported_name("default", value.span);
        if let StatementKind::Expression(value) = &value.node {
            return vec![js::Statement::ExportValue(self.expression(value))];
        }
        let mut statements = self.statement(value);
        statements.push(js::Statement::ExportValue(match self.declared_by(value).first() {
            Some(id) => self.binding(*id),
            None => self.refuse(value.span, "this declares no name to export"),
        }));
        statements
    }

    /// The comment that marks an `include`. The code of a file, if it was read, follows it.
    pub(super) fn include(&mut self, Name { text, span }: &Name) -> js::Statement {
        if !has_url_scheme(text) {
            return js::Statement::Comment(format!("Included from {text}:"));
        }
        self.warn(
            *span,
            format!("`{text}` is the host's to load, so it is left out"),
            "import its JavaScript counterpart by hand",
        );
        js::Statement::Comment(format!("include \"{text}\";"))
    }

    pub(super) fn include_library(&mut self, Name { text, span }: &Name) -> js::Statement {
        self.warn(
            *span,
            format!("the library `{text}` is the host's to load"),
            "replace the call of `include.library` with the host's own",
        );
        js::Statement::Expression(
            Js::name("include").member("library").call(vec![Js::string(text)]),
        )
    }
}
