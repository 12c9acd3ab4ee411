//! Output that is gathered in a string. PHP builds one interpolated string much faster than it
//! joins as many pieces by `.`, so values go into variables first.

use xtc_ir::{ExpressionKind, Operation, Output, Statement, Type, VariableId};

use super::code::Code;
use super::interpolation::{Part, interpolated};
use super::layout::Line;
use super::output::Sink;
use super::{Generator, lexical};
use crate::pieces::Join;
use crate::runs::{Choice, Item, Step, steps};
use crate::sharing::{Holds, Path};

/// Up to this many items, `.` is as fast as a variable and an interpolated string.
const SHORT_RUN: usize = 3;

impl Generator<'_> {
    /// Appends what `block` prints to the output variable.
    pub fn append_block(&mut self, block: &[Statement]) {
        steps(block, self.cuts_characters).into_iter().for_each(|step| self.append(step));
    }

    /// The body of a function that returns what `block` prints, through the helper `finish`.
    /// Prints of what `root` holds are shared.
    pub fn returning_output(
        &mut self,
        block: &[Statement],
        root: Option<VariableId>,
        finish: Option<&str>,
    ) {
        let scope = self.names.open();
        root.into_iter().for_each(|root| self.share_prints_of(root, block));
        let mut steps = steps(block, self.cuts_characters).into_iter().peekable();
        let starts_with_text = |step: &Step<'_>| matches!(step, Step::Run(run) if matches!(run[..], [Item::Text(_), ..]));
        let first = match steps.next_if(starts_with_text) {
            Some(Step::Run(run)) => run,
            _ => Vec::new(),
        };
        self.assign_run(&format!("${} =", self.out), &first);
        steps.for_each(|step| self.append(step));
        let out = Code::variable(&self.out);
        let result = match finish {
            Some(helper) => self.helper(helper, [out]),
            None => out,
        };
        self.code(format!("return {result};"));
        self.names.close(scope);
    }

    /// Declares a variable for each member of `root` that `block`, its whole scope, may print twice.
    pub fn share_prints_of(&mut self, root: VariableId, block: &[Statement]) {
        for name in self.shared.plan(self.program, &mut self.names, root, block) {
            self.code(format!("${name} = null;"));
        }
    }

    /// Writes code that may not run.
    pub fn sometimes(&mut self, write: impl FnOnce(&mut Self)) {
        let stretch = self.shared.open();
        write(self);
        self.shared.close(stretch);
    }

    fn append(&mut self, step: Step<'_>) {
        match step {
            Step::Run(run) => self.assign_run(&format!("${} .=", self.out), &run),
            Step::Other(statement) => self.statement(statement, Sink::Buffer),
        }
    }

    /// The statement `head` and the text of `run`, after those that work out its parts.
    fn assign_run(&mut self, head: &str, run: &[Item<'_>]) {
        let needs_statement = |item: &Item<'_>| match item {
            Item::Value(output) => self.shared.has(output),
            Item::Choice(_) => true,
            Item::Text(_) | Item::Join(_) => false,
        };
        if run.len() <= SHORT_RUN && !run.iter().any(needs_statement) {
            let operands = run.iter().filter_map(|item| self.operand(item)).collect();
            return self.assign_joined(head, operands);
        }
        let scope = self.names.open();
        let parts: Vec<_> = run.iter().map(|item| self.part(item)).collect();
        self.lines.extend(interpolated(head, &parts).into_iter().map(Line::Code));
        self.names.close(scope);
    }

    /// `item` as an operand of `.`, which a choice cannot be.
    fn operand(&mut self, item: &Item<'_>) -> Option<Code> {
        match item {
            Item::Text(text) => Some(Code::primary(lexical::string(text))),
            Item::Value(Output { format, value }) => Some(self.as_text(*format, value)),
            Item::Join(join) => Some(self.join(join)),
            Item::Choice(_) => None,
        }
    }

    fn part<'t>(&mut self, item: &Item<'t>) -> Part<'t> {
        Part::Variable(match item {
            Item::Text(text) => return Part::Text(text),
            Item::Value(output) => self.text_variable(output),
            Item::Choice(choice) => self.choice_variable(choice),
            Item::Join(join) => {
                let text = self.join(join);
                self.held_in(&format!("{}List", self.program.variable(join.item).name), &text)
            }
        })
    }

    fn held_in(&mut self, wanted: &str, value: &Code) -> String {
        let name = self.names.fresh_apart_from_host_code(wanted);
        self.code(format!("${name} = {value};"));
        name
    }

    /// The name of a variable that now holds the text of `output`, or a scalar with that text.
    fn text_variable(&mut self, output: &Output) -> String {
        if let Some((name, holds)) = self.shared.claim(output) {
            if holds != Holds::Text {
                let operator = if holds == Holds::Either { "??=" } else { "=" };
                let text = self.settled_text(output);
                self.code(format!("${name} {operator} {text};"));
            }
            return name;
        }
        let text = self.settled_text(output);
        if let ExpressionKind::Variable(variable) = output.value.kind
            && text.to_string().strip_prefix('$') == Some(self.names.of(variable))
        {
            return self.names.of(variable).to_owned();
        }
        let wanted = Path::of(output).map(|path| path.variable_name(self.program));
        self.held_in(wanted.as_deref().unwrap_or("text"), &text)
    }

    /// An object is turned into text at once, since what is worked out after it may change it.
    fn settled_text(&mut self, Output { format, value }: &Output) -> Code {
        if value.ty.may_be(Type::COLLECTION) {
            self.operation(*format, &[value])
        } else {
            self.as_text(*format, value)
        }
    }

    /// The name of a variable that now holds what the chosen branch prints.
    fn choice_variable(&mut self, Choice { branches, otherwise }: &Choice<'_>) -> String {
        let name = self.names.fresh_apart_from_host_code("part");
        if let [(condition, run)] = &branches[..]
            && let (Some(yes), Some(no)) = (only_text(run), only_text(otherwise))
        {
            let text = self.condition(condition).choose(yes, no);
            self.code(format!("${name} = {text};"));
            return name;
        }
        let head = format!("${name} =");
        for (index, (condition, run)) in branches.iter().enumerate() {
            self.open_branch(index, condition);
            self.sometimes(|generator| generator.assign_run(&head, run));
        }
        self.lines.push(Line::Between("} else {".to_owned()));
        self.sometimes(|generator| generator.assign_run(&head, otherwise));
        self.lines.push(Line::Close("}".to_owned()));
        name
    }

    fn join(&mut self, join: &Join<'_>) -> Code {
        let helper = match join.format {
            Operation::JsHtml => "xtc_js_each_html",
            _ => "xtc_php_each_html",
        };
        let items = self.iterable(join.collection);
        let [before, after] = join.around.map(|text| Code::primary(lexical::string(text)));
        self.helper(helper, [items, before, after])
    }
}

fn only_text(run: &[Item<'_>]) -> Option<Code> {
    match run {
        [] => Some(Code::primary("''")),
        [Item::Text(text)] => Some(Code::primary(lexical::string(text))),
        _ => None,
    }
}
