//! Prints JavaScript's statements.

use super::lexical;
use super::syntax::{Declaration, Expression, Function, Statement};
use crate::writer::Writer;

/// The source text of a module.
pub fn print(module: &[Statement]) -> String {
    let mut printer = Printer { out: Writer::new("  ") };
    module.iter().for_each(|statement| printer.statement(statement));
    printer.out.finish()
}

pub(super) struct Printer {
    pub out: Writer,
}

impl Printer {
    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Expression(expression) => {
                self.statement_expression(expression);
                self.out.write(";");
            }
            Statement::Declare(declaration) => {
                self.declaration(declaration);
                self.out.write(";");
            }
            Statement::If(branches, otherwise) => {
                for (index, (condition, body)) in branches.iter().enumerate() {
                    self.headed(if index == 0 { "if (" } else { " else if (" }, condition, body);
                }
                if !otherwise.is_empty() {
                    self.out.write(" else ");
                    self.block(otherwise);
                }
            }
            Statement::For(start, condition, step, body) => {
                self.out.write("for (");
                self.declaration(start);
                self.out.write("; ");
                self.expression(condition);
                self.headed("; ", step, body);
            }
            Statement::ForOf(name, iterable, body) => {
                self.headed(&format!("for (const {name} of "), iterable, body);
            }
            Statement::While(condition, body) => self.headed("while (", condition, body),
            Statement::Block(body) => self.block(body),
            Statement::Labeled(label, statement) => {
                self.out.write(&format!("{label}: "));
                return self.statement(statement);
            }
            Statement::Break(label) => self.jump("break", label.as_deref()),
            Statement::Continue(label) => self.jump("continue", label.as_deref()),
            Statement::Return(value) => {
                self.out.write("return ");
                self.expression(value);
                self.out.write(";");
            }
            Statement::Function(function) => self.function(function),
            Statement::ExportDefault(function) => {
                self.out.write("export default ");
                self.function(function);
            }
            Statement::Comment(text) => {
                for line in lexical::comment_lines(text) {
                    self.out.line(format!("// {line}").trim_end());
                }
                return;
            }
            Statement::DocComment(lines) => {
                self.out.line("/**");
                for line in lines.iter().flat_map(|line| lexical::comment_lines(line)) {
                    self.out.line(format!(" * {line}").trim_end());
                }
                self.out.write(" */");
            }
            Statement::Verbatim(code) => self.out.write(code),
            Statement::Gap => {}
        }
        self.out.end_line();
    }

    /// Prints `head expression) { body }`.
    fn headed(&mut self, head: &str, expression: &Expression, body: &[Statement]) {
        self.out.write(head);
        self.expression(expression);
        self.out.write(") ");
        self.block(body);
    }

    fn jump(&mut self, keyword: &str, label: Option<&str>) {
        self.out.write(&label.map_or(format!("{keyword};"), |label| format!("{keyword} {label};")));
    }

    pub fn block(&mut self, body: &[Statement]) {
        self.out.line("{");
        self.out.indent();
        body.iter().for_each(|statement| self.statement(statement));
        self.out.dedent();
        self.out.write("}");
    }

    fn declaration(&mut self, Declaration { mutable, name, value }: &Declaration) {
        self.out.write(if *mutable { "let " } else { "const " });
        self.binding(name, value.as_ref());
    }

    fn binding(&mut self, name: &str, value: Option<&Expression>) {
        self.out.write(name);
        if let Some(value) = value {
            self.out.write(" = ");
            self.expression(value);
        }
    }

    fn function(&mut self, function: &Function) {
        self.out.write(&format!("function {}(", function.name));
        self.separated(&function.parameters, |printer, (name, default)| {
            printer.binding(name, default.as_ref());
        });
        self.out.write(") ");
        self.block(&function.body);
    }

    pub fn separated<T>(&mut self, items: &[T], mut print: impl FnMut(&mut Self, &T)) {
        for (index, item) in items.iter().enumerate() {
            if index > 0 {
                self.out.write(", ");
            }
            print(self, item);
        }
    }
}
