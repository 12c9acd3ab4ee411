//! Prints JavaScript's functions and classes, and the parts of classes and literals.

use super::lexical;
use super::print::Printer;
use super::syntax::{Callable, Class, Expression, Part, Statement};

impl Printer {
    pub fn callable(&mut self, callable: &Callable) {
        self.out.write(if callable.is_async { "async " } else { "" });
        if !callable.is_arrow {
            self.out.write(if callable.is_generator { "function* " } else { "function " });
            self.out.write(callable.name.as_deref().unwrap_or_default());
            return self.parameters_and_body(callable);
        }
        self.list("(", &callable.parameters, ") => ");
        self.arrow_body(&callable.body);
    }

    fn arrow_body(&mut self, body: &[Statement]) {
        match body {
            [Statement::Return(result)] => self.arrow_result(result),
            [Statement::Located(span, only)] if matches!(only.bare(), Statement::Return(_)) => {
                let body = std::slice::from_ref(&**only);
                self.located(*span, false, |printer| printer.arrow_body(body));
            }
            _ => self.compact_block(body),
        }
    }

    fn parameters_and_body(&mut self, callable: &Callable) {
        self.list("(", &callable.parameters, ") ");
        self.compact_block(&callable.body);
    }

    fn compact_block(&mut self, body: &[Statement]) {
        if body.is_empty() { self.out.write("{}") } else { self.block(body) }
    }

    pub fn class(&mut self, class: &Class) {
        self.out.write(&format!("class {} ", class.name));
        if let Some(base) = &class.base {
            self.list("extends ", std::slice::from_ref(base), " ");
        }
        self.tall("{", &class.members, "", "}");
    }

    /// Prints a line for each of `parts`, with `separator` after those that are code.
    pub fn tall(&mut self, open: &str, parts: &[Part], separator: &str, close: &str) {
        fn note(part: &Part) -> Option<&Statement> {
            if let Part::Note(note) = part { Some(note) } else { None }
        }
        self.out.write(open);
        if !parts.is_empty() {
            self.out.end_line();
            self.out.indent();
            self.lines(parts, note, |printer, part| {
                printer.part(part);
                printer.out.write(if note(part).is_some() { "" } else { separator });
            });
            self.out.dedent();
        }
        self.out.write(close);
    }

    pub fn part(&mut self, part: &Part) {
        match part {
            Part::Note(note) => self.statement(note),
            Part::Item(item) => self.expression(item),
            Part::Pair(key, value) => {
                if !is_shorthand(key, value) {
                    self.key(key);
                    self.out.write(": ");
                }
                self.expression(value);
            }
            Part::Field(modifier, key, value) => {
                self.out.write(modifier);
                self.key(key);
                self.initializer(value.as_ref());
                self.out.write(";");
            }
            Part::Method(modifier, key, method) => {
                self.out.write(modifier);
                self.out.write(if method.is_async { "async " } else { "" });
                self.out.write(if method.is_generator { "*" } else { "" });
                self.key(key);
                self.parameters_and_body(method);
            }
        }
    }

    pub fn key(&mut self, key: &Expression) {
        match key {
            // Only in brackets does `__proto__` make a key.
            Expression::String(name) if name != "__proto__" && lexical::is_name(name) => {
                self.out.write(name);
            }
            Expression::String(name) if name != "__proto__" => self.expression(key),
            _ => self.list("[", std::slice::from_ref(key), "]"),
        }
    }
}

fn is_shorthand(key: &Expression, value: &Expression) -> bool {
    matches!(
        (key, value),
        (Expression::String(key), Expression::Name(name)) if key == name && !lexical::is_reserved(name)
    )
}
