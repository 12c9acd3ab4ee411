//! Finds the engine and the functions of each body, and refuses those that may not run.

use xtc_ir::{Language, Requirement, Span};

use super::ast::{Call, Evaluation};
use super::document::{Source, Step, Value};
use super::function::{BUILT_IN, Function, time_pattern};
use super::merge::Merger;
use super::{WHITE_SPACE, ast, include, parse_body};
use crate::diagnostic::Problem;
use crate::dialects::syntax::{Name, too_long};
use crate::limits;

const ENGINES: [&str; 7] = ["map", "raw", "uri", "js", "sh", "os", "exe"];

impl Merger<'_, '_> {
    /// What `evaluation` computes. After an error that is the empty string.
    pub fn value(&mut self, Evaluation { engine, is_muted, body }: &Evaluation) -> Value {
        let source = match engine {
            Some(engine) => self.source(engine, body),
            None => self.pipeline(body),
        };
        let source = source.unwrap_or(Source::Text(String::new()));
        let size = if let Source::Text(text) = &source { text.len() } else { body.text.len() };
        Value { source, is_muted: *is_muted, size, span: body.span }
    }

    fn source(&mut self, engine: &Name, body: &Name) -> Option<Source> {
        let options = self.context.options;
        let text = body.text.clone();
        match engine.text.as_str() {
            name if options.engines.iter().any(|registered| registered == name) => {
                Some(Source::Host { engine: self.host_name(name, engine.span)?, body: text })
            }
            "map" => self.pipeline(body),
            "raw" => Some(Source::Text(text)),
            "uri" => {
                let path = Name { text: text.trim_matches(WHITE_SPACE).to_owned(), ..*body };
                let file = include::find(&path, self.context)?;
                let text = self.context.text(file);
                self.context.expand(body.span, text.len(), 0)?;
                Some(Source::Text(text.to_string()))
            }
            "js" => {
                self.needs("the `js` engine", &[Language::JavaScript], engine.span);
                Some(Source::Script(text))
            }
            "sh" | "os" => self.command(engine, Source::Shell(text)),
            "exe" => self.command(engine, Source::Program(parse_body::command_words(&text))),
            name => {
                let known = ENGINES.into_iter().chain(options.engines.iter().map(String::as_str));
                let problem = Problem::error(engine.span, format!("there is no engine `{name}`"));
                self.context.fail(
                    problem
                        .suggest(name, known)
                        .hint(format!("if the host supplies it, pass `--engine {name}`")),
                )
            }
        }
    }

    fn needs(&mut self, construct: &'static str, languages: &'static [Language], span: Span) {
        self.requirements.push(Requirement { construct, languages, span });
    }

    fn command(&mut self, engine: &Name, source: Source) -> Option<Source> {
        if !self.context.options.allow_exec {
            let problem =
                Problem::error(engine.span, format!("the `{}` engine runs a command", engine.text));
            return self.context.fail(problem.hint("only `xtc render --allow-exec` does that"));
        }
        self.needs("a command", &[Language::Shell], engine.span);
        Some(source)
    }

    fn pipeline(&mut self, body: &Name) -> Option<Source> {
        let ast::Pipeline { key, calls } = parse_body::pipeline(&body.text);
        let arguments: usize = calls.iter().map(|call| 1 + call.arguments.len()).sum();
        if arguments + body.text.matches('.').count() > limits::EXPRESSION_DEPTH {
            return self.context.fail(too_long(body.span));
        }
        if self.context.options.allow_env {
            self.needs("a look-up in the environment", &[Language::Shell], body.span);
        }
        let steps = calls.into_iter().filter_map(|call| self.step(call, body.span));
        Some(Source::Map(key, steps.collect()))
    }

    fn step(&mut self, Call { function: name, mut arguments }: Call, span: Span) -> Option<Step> {
        let registered = &self.context.options.functions;
        let function = if registered.contains(&name) {
            Function::Host(self.host_name(&name, span)?)
        } else if let Some((_, function)) =
            BUILT_IN.iter().find(|(names, _)| names.contains(&&*name))
        {
            function.clone()
        } else if let Some(pattern) = time_pattern(&name) {
            arguments = vec![ast::Argument::String(pattern.to_owned())];
            Function::Now
        } else {
            let built_in = BUILT_IN.iter().flat_map(|(names, _)| names.iter().copied());
            let problem = Problem::error(span, format!("there is no function `{name}`"))
                .suggest(&name, built_in.chain(registered.iter().map(String::as_str)));
            return self.context.fail(match name.contains(['\'', '"']) {
                true => problem
                    .hint(r"a bar ends a step even inside quotes; write `\|` for the character"),
                false => problem.hint(format!("if the host supplies it, pass `--function {name}`")),
            });
        };
        Some(Step { function, arguments })
    }

    /// `name`, if generated code in any language can call a function by it.
    fn host_name(&mut self, name: &str, span: Span) -> Option<String> {
        if super::is_identifier(name) {
            return Some(name.to_owned());
        }
        let problem = Problem::error(span, format!("the host cannot supply `{name}`"));
        self.context
            .fail(problem.hint("a name is ASCII letters, digits and `_`, and starts with no digit"))
    }
}
