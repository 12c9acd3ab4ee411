//! Builds `import` and `export`, and reads the files that `include` names.

use xtc_ir::Span;

use super::{Pair, Parser, Parts, Rule, read};
use crate::dialects::syntax::{Name, Spanned};
use crate::dialects::tiscript::ast::{Block, ExpressionKind, Import, StatementKind};
use crate::dialects::tiscript::has_url_scheme;

impl Parser<'_, '_> {
    pub(super) fn module_statement(
        &mut self,
        rule: Rule,
        mut parts: Parts<'_>,
    ) -> Option<StatementKind> {
        match rule {
            Rule::include => {
                let is_library = parts.accept(Rule::library).is_some();
                let path = self.strings(parts.next()?)?;
                Some(if is_library {
                    StatementKind::IncludeLibrary(path)
                } else {
                    StatementKind::Include(path)
                })
            }
            Rule::import => self.import(parts).map(StatementKind::Import),
            _ => self.export(parts.next()?),
        }
    }

    /// What takes the place of `include "path"`. A URL is the host's to load, so that stays.
    pub(super) fn include(&mut self, path: Name, span: Span) -> Option<Block> {
        let Some(included) = self.included.as_deref_mut().filter(|_| !has_url_scheme(&path.text))
        else {
            return Some(vec![Spanned { node: StatementKind::Include(path), span }]);
        };
        let file = self.context.include(&path.text, path.span)?;
        if !included.insert(file) {
            return Some(Vec::new());
        }
        self.context.expand(path.span, self.context.text(file).len(), self.nesting)?;
        let marker = Spanned { node: StatementKind::Include(path), span };
        let statements = read(file, self.context, Some(included), self.nesting)?;
        Some([marker].into_iter().chain(statements).collect())
    }

    fn import(&mut self, parts: Parts<'_>) -> Option<Import> {
        let mut import = Import::default();
        for part in parts {
            match part.as_rule() {
                Rule::name => import.default = Some(self.name(&part)),
                Rule::import_all => import.all = Some(self.name(&Parts::of(part).next()?)),
                Rule::aliases => {
                    import.names =
                        self.aliases(part)?.into_iter().map(|(from, to)| (from.text, to)).collect()
                }
                _ => import.path = self.strings(part)?.text,
            }
        }
        Some(import)
    }

    fn export(&mut self, exported: Pair<'_>) -> Option<StatementKind> {
        Some(match exported.as_rule() {
            Rule::export_default => {
                StatementKind::ExportDefault(Box::new(self.statement(Parts::of(exported).next()?)?))
            }
            Rule::aliases => {
                let names = self.aliases(exported)?.into_iter();
                let variable =
                    |Name { text, span }| Spanned { node: ExpressionKind::Name(text), span };
                StatementKind::ExportNames(
                    names.map(|(from, to)| (variable(from), to.text)).collect(),
                )
            }
            _ => StatementKind::Export(Box::new(self.statement(exported)?)),
        })
    }

    /// The names before and after each `as`, which are the same where there is none.
    fn aliases(&mut self, aliases: Pair<'_>) -> Option<Vec<(Name, Name)>> {
        self.each(Parts::of(aliases), |parser, alias| {
            let mut words = Parts::of(alias).map(|word| parser.name(&word));
            let from = words.next()?;
            Some((from.clone(), words.next().unwrap_or(from)))
        })
    }
}
