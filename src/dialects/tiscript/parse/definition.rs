//! Builds functions, classes and the other definitions, and the patterns that bind names.

use super::{Pair, Parser, Parts, Rule};
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Name, Spanned};
use crate::dialects::tiscript::ast::{
    Access, Class, Decorator, Definition, Entry, Event, Expression, ExpressionKind, Form, Function,
    StatementKind, Storage, Variables,
};

fn access(word: &Pair<'_>) -> Access {
    if word.as_str() == "get" { Access::Get } else { Access::Set }
}

impl Parser<'_, '_> {
    pub(super) fn definition(&mut self, pair: Pair<'_>) -> Option<StatementKind> {
        let mut parts = Parts::of(pair.clone());
        Some(match pair.as_rule() {
            Rule::function_definition | Rule::method => {
                StatementKind::Function(self.named_function(pair)?)
            }
            Rule::property => StatementKind::Property(self.named_function(pair)?),
            Rule::accessor => {
                StatementKind::Accessor(access(&parts.next()?), self.body(parts.next()?)?)
            }
            Rule::namespace => self.namespace(parts)?,
            Rule::class => StatementKind::Class(Class {
                name: self.name(&parts.next()?),
                base: self.optional(parts.accept(Rule::path), Self::expression)?,
                members: self.block(parts.next()?),
            }),
            Rule::fields => StatementKind::Variables(Variables {
                storage: Storage::Instance,
                ..self.variables(parts.next()?)?
            }),
            Rule::static_member => {
                let is_static = parts.accept(Rule::static_word).is_some();
                match self.statement(parts.next()?)?.node {
                    StatementKind::Function(method) => {
                        StatementKind::Function(Definition { is_static, ..method })
                    }
                    variables => variables,
                }
            }
            Rule::decorated => {
                self.deeper(parts.remaining(), self.span(&pair), |parser| parser.decorated(parts))?
            }
            _ => StatementKind::Event(self.event(pair)?),
        })
    }

    /// `namespace A.B {…}` is `B` inside `A`.
    fn namespace(&mut self, mut parts: Parts<'_>) -> Option<StatementKind> {
        let names: Vec<_> = Parts::of(parts.next()?).map(|word| self.name(&word)).collect();
        let body = parts.next()?;
        let members =
            self.deeper(names.len(), names.first()?.span, |parser| Some(parser.block(body)))?;
        let enclose = |members, name: Name| {
            vec![Spanned { span: name.span, node: StatementKind::Namespace(name, members) }]
        };
        names.into_iter().rfold(members, enclose).pop().map(|outermost| outermost.node)
    }

    pub(super) fn named_function(&mut self, pair: Pair<'_>) -> Option<Definition> {
        let parts = || Parts::of(pair.clone());
        let access = parts().accept(Rule::get_or_set).map(|word| access(&word));
        let named =
            parts().find(|part| matches!(part.as_rule(), Rule::defined_name | Rule::word))?;
        let mut words: Vec<_> = Parts::of(named.clone()).collect();
        let name = self.name(&words.pop().unwrap_or(named));
        let owner = if words.is_empty() { None } else { Some(self.path(&words)?) };
        let function = self.function(pair)?;
        if access
            .is_some_and(|access| function.parameters.len() != usize::from(access == Access::Set))
        {
            return self.context.fail(Problem::error(
                name.span,
                "a getter takes no parameter, and a setter takes one",
            ));
        }
        Some(Definition { owner, name, is_static: false, access, function })
    }

    /// The function in any rule that has parameters and a body.
    pub(super) fn function(&mut self, pair: Pair<'_>) -> Option<Function> {
        let form = match pair.as_rule() {
            Rule::colon_lambda => Form::Colon,
            Rule::arrow => Form::Arrow,
            Rule::property_value => Form::Property,
            _ => Form::Function,
        };
        let mut function = Function {
            form,
            name: None,
            is_async: false,
            is_generator: false,
            parameters: Vec::new(),
            body: Vec::new(),
        };
        for part in Parts::of(pair) {
            match part.as_rule() {
                Rule::r#async => function.is_async = true,
                Rule::star => function.is_generator = true,
                Rule::name if form == Form::Function => function.name = Some(self.name(&part)),
                Rule::name | Rule::rest | Rule::defaulted => {
                    function.parameters.push(self.pattern(part)?)
                }
                Rule::parameters => {
                    function.parameters = self.each(Parts::of(part), Self::pattern)?
                }
                Rule::block => function.body = self.block(part),
                Rule::expression => {
                    let result = self.expression(part)?;
                    function.body.push(Spanned {
                        span: result.span,
                        node: StatementKind::Return(Some(result)),
                    });
                }
                _ => {}
            }
        }
        self.check_rest_is_last(function.parameters.iter())?;
        Some(function)
    }

    fn check_rest_is_last<'e>(
        &mut self,
        patterns: impl Iterator<Item = &'e Expression>,
    ) -> Option<()> {
        let mut from_rest =
            patterns.skip_while(|pattern| !matches!(pattern.node, ExpressionKind::Spread(_)));
        let (Some(rest), Some(late)) = (from_rest.next(), from_rest.next()) else {
            return Some(());
        };
        self.context.fail(
            Problem::error(late.span, "nothing can follow the name that takes the rest")
                .also(rest.span, "this takes the rest"),
        )
    }

    pub(super) fn event(&mut self, pair: Pair<'_>) -> Option<Event> {
        let mut parts = Parts::of(pair.clone());
        let written = parts.next()?.as_str();
        let name = written
            .strip_prefix('~')
            .map_or(written.to_owned(), |name| format!("^{}", name.trim_start()));
        let selector =
            self.optional(parts.accept(Rule::stringizer), Self::stringizer)?.unwrap_or_default();
        Some(Event { name, selector, handler: self.function(pair)? })
    }

    fn decorated(&mut self, mut parts: Parts<'_>) -> Option<StatementKind> {
        let mut decorators = Vec::new();
        while let Some(decorator) = parts.accept(Rule::decorator) {
            let mut parts = Parts::of(decorator);
            let function = self.expression(parts.next()?)?;
            decorators.push(Decorator { function, arguments: self.each(parts, Self::expression)? });
        }
        let target = parts.find(|target| target.as_rule() != Rule::empty);
        Some(StatementKind::Decorated(
            decorators,
            self.optional(target, Self::statement)?.map(Box::new),
        ))
    }

    pub(super) fn pattern(&mut self, pair: Pair<'_>) -> Option<Expression> {
        let span = self.span(&pair);
        let mut parts = Parts::of(pair.clone());
        let node = match pair.as_rule() {
            Rule::name_list if parts.remaining() > 1 => {
                ExpressionKind::List(self.each(parts, Self::pattern)?)
            }
            Rule::rest => ExpressionKind::Spread(Box::new(self.pattern(parts.next()?)?)),
            Rule::defaulted if parts.remaining() > 1 => ExpressionKind::Assign(
                Box::new(self.pattern(parts.next()?)?),
                "=",
                Box::new(self.expression(parts.next()?)?),
            ),
            Rule::name_list | Rule::defaulted => return self.pattern(parts.next()?),
            Rule::hole => ExpressionKind::Hole,
            Rule::array_pattern => {
                let items = self.each(parts, Self::pattern)?;
                self.check_rest_is_last(items.iter())?;
                ExpressionKind::Array(items.into_iter().map(Entry::Item).collect())
            }
            Rule::object_pattern => {
                let entries = self.each(parts, Self::pattern_entry)?;
                self.check_rest_is_last(entries.iter().filter_map(Entry::value))?;
                ExpressionKind::Object { class: None, entries }
            }
            _ => ExpressionKind::Name(pair.as_str().to_owned()),
        };
        Some(Spanned { node, span })
    }

    fn pattern_entry(&mut self, entry: Pair<'_>) -> Option<Entry> {
        let mut parts = Parts::of(entry);
        let first = parts.next()?;
        if first.as_rule() == Rule::rest {
            return self.pattern(first).map(Entry::Item);
        }
        let (key, target) = match parts.next() {
            Some(target) => (first, target),
            None => (Parts::of(first.clone()).next()?, first),
        };
        if matches!(key.as_rule(), Rule::array_pattern | Rule::object_pattern) {
            return self
                .context
                .fail(Problem::error(self.span(&key), "this pattern needs a key before it"));
        }
        Some(Entry::Pair(self.key(key)?, self.pattern(target)?))
    }
}
