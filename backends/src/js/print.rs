//! Prints JavaScript's statements.

use xtc_ir::Span;

use super::lexical;
use super::syntax::{Declaration, Expression, Function, Import, Statement};
use crate::writer::Writer;

/// Source text, and where its parts came from.
#[derive(Clone, Debug)]
pub struct Printed {
    /// The text.
    pub text: String,
    /// Each holds until the next.
    pub marks: Vec<Mark>,
}

/// The start of a stretch of printed text.
#[derive(Clone, Copy, Debug)]
pub struct Mark {
    /// Its first byte.
    pub offset: usize,
    /// Where it came from. Helpers come from nowhere.
    pub origin: Option<Span>,
    /// Whether its lines were copied from there.
    pub is_copy: bool,
}

/// The source text of a module.
pub fn print(module: &[Statement]) -> Printed {
    let mut printer = Printer { out: Writer::new("  "), marks: Vec::new() };
    printer.statements(module);
    Printed { text: printer.out.finish(), marks: printer.marks }
}

pub(super) struct Printer {
    pub out: Writer,
    marks: Vec<Mark>,
}

impl Printer {
    /// Marks what `print` writes as coming from `span`.
    pub fn located(&mut self, span: Span, is_copy: bool, print: impl FnOnce(&mut Self)) {
        let outer = self.marks.last().and_then(|mark| mark.origin);
        self.marks.push(Mark { offset: self.out.offset(), origin: Some(span), is_copy });
        print(self);
        self.marks.push(Mark { offset: self.out.offset(), origin: outer, is_copy: false });
    }

    fn statements(&mut self, statements: &[Statement]) {
        self.lines(statements, |statement| Some(statement), Self::statement);
    }

    /// Gives each of `items` a line, but for a trailing comment, which shares that of the code
    /// before it.
    pub fn lines<T>(
        &mut self,
        items: &[T],
        as_statement: impl Fn(&T) -> Option<&Statement>,
        print: impl Fn(&mut Self, &T),
    ) {
        use Statement::{Comment, Gap, TrailingComment};
        for (index, item) in items.iter().enumerate() {
            print(self, item);
            match (as_statement(item), items.get(index + 1).and_then(&as_statement)) {
                (Some(Comment(_) | TrailingComment(_) | Gap), _) => self.out.end_line(),
                (_, Some(TrailingComment(_))) => self.out.write(" "),
                _ => self.out.end_line(),
            }
        }
    }

    /// Prints `statement`, and leaves its last line open.
    pub fn statement(&mut self, statement: &Statement) {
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
                self.statement(statement);
            }
            Statement::Break(label) => self.jump("break", label.as_deref()),
            Statement::Continue(label) => self.jump("continue", label.as_deref()),
            Statement::Return(value) => self.worded("return ", value),
            Statement::ReturnNothing => self.out.write("return;"),
            Statement::Throw(value) => self.worded("throw ", value),
            Statement::Function(function) => self.function(function),
            Statement::ExportDefault(function) => {
                self.out.write("export default ");
                self.function(function);
            }
            Statement::Comment(text) | Statement::TrailingComment(text) => self.comment(text),
            Statement::DocComment(lines) => {
                self.out.line("/**");
                for line in lines.iter().flat_map(|line| lexical::comment_lines(line)) {
                    self.out.line(format!(" * {line}").trim_end());
                }
                self.out.write(" */");
            }
            Statement::Verbatim(code) => self.out.write(code),
            Statement::Gap => {}
            Statement::Variables(keyword, variables) => {
                self.out.write(&format!("{keyword} "));
                self.separated(variables, |printer, (pattern, value)| {
                    printer.expression(pattern);
                    printer.initializer(value.as_ref());
                });
                self.out.write(";");
            }
            Statement::Loop { start, condition, step, body } => {
                self.loop_head(start.as_deref(), condition.as_ref(), step.as_ref());
                self.block(body);
            }
            Statement::ForEach(keyword, pattern, iterable, body) => {
                self.out.write(&keyword.map_or("for (".to_owned(), |word| format!("for ({word} ")));
                self.expression(pattern);
                self.headed(" of ", iterable, body);
            }
            Statement::DoWhile(body, condition) => {
                self.out.write("do ");
                self.block(body);
                self.out.write(" while (");
                self.expression(condition);
                self.out.write(");");
            }
            Statement::Switch(subject, clauses) => self.switch(subject, clauses),
            Statement::Try { body, catch, finally } => {
                self.out.write("try ");
                self.block(body);
                if let Some((name, handler)) = catch {
                    self.out.write(" catch ");
                    self.out
                        .write(&name.as_ref().map_or(String::new(), |name| format!("({name}) ")));
                    self.block(handler);
                }
                if let Some(finally) = finally {
                    self.out.write(" finally ");
                    self.block(finally);
                }
            }
            Statement::Callable(callable) => self.callable(callable),
            Statement::Class(class) => self.class(class),
            Statement::Import(import) => self.import(import),
            Statement::Export(declaration) => {
                self.out.write("export ");
                self.statement(declaration);
            }
            Statement::ExportNames(names) => self.out.write(&format!("export {};", aliases(names))),
            Statement::ExportValue(value) => self.worded("export default ", value),
            Statement::Located(span, statement) => {
                let is_copy = matches!(**statement, Statement::Verbatim(_));
                self.located(*span, is_copy, |printer| printer.statement(statement));
            }
        }
    }

    fn comment(&mut self, text: &str) {
        for (index, line) in lexical::comment_lines(text).enumerate() {
            if index > 0 {
                self.out.end_line();
            }
            self.out.write(format!("// {line}").trim_end());
        }
    }

    /// Prints `words value;`.
    fn worded(&mut self, words: &str, value: &Expression) {
        self.out.write(words);
        self.expression(value);
        self.out.write(";");
    }

    fn loop_head(
        &mut self,
        start: Option<&Statement>,
        condition: Option<&Expression>,
        step: Option<&Expression>,
    ) {
        self.out.write("for (");
        match start {
            Some(start) => self.statement(start),
            None => self.out.write(";"),
        }
        if let Some(condition) = condition {
            self.out.write(" ");
            self.expression(condition);
        }
        self.out.write(";");
        if let Some(step) = step {
            self.out.write(" ");
            self.statement_expression(step);
        }
        self.out.write(") ");
    }

    fn switch(&mut self, subject: &Expression, clauses: &[(Option<Expression>, Vec<Statement>)]) {
        self.out.write("switch (");
        self.expression(subject);
        self.out.line(") {");
        self.out.indent();
        for (value, body) in clauses {
            self.out.write(if value.is_some() { "case " } else { "default" });
            value.iter().for_each(|value| self.expression(value));
            self.out.line(":");
            self.out.indent();
            self.statements(body);
            self.out.dedent();
        }
        self.out.dedent();
        self.out.write("}");
    }

    fn import(&mut self, Import { default, all, names, path }: &Import) {
        let all = all.as_ref().map(|name| format!("* as {name}"));
        let names = (!names.is_empty()).then(|| aliases(names));
        let taken: Vec<_> = [default.clone(), all, names].into_iter().flatten().collect();
        let from = if taken.is_empty() { "" } else { " from " };
        self.out.write(&format!("import {}{from}{};", taken.join(", "), lexical::string(path)));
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
        self.statements(body);
        self.out.dedent();
        self.out.write("}");
    }

    fn declaration(&mut self, Declaration { mutable, name, value }: &Declaration) {
        self.out.write(if *mutable { "let " } else { "const " });
        self.binding(name, value.as_ref());
    }

    fn binding(&mut self, name: &str, value: Option<&Expression>) {
        self.out.write(name);
        self.initializer(value);
    }

    pub fn initializer(&mut self, value: Option<&Expression>) {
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

/// `{ first, second as other }`
fn aliases(names: &[(String, String)]) -> String {
    let alias = |(from, to): &(String, String)| {
        if from == to { from.clone() } else { format!("{from} as {to}") }
    };
    format!("{{ {} }}", names.iter().map(alias).collect::<Vec<_>>().join(", "))
}
