//! The PHP back end: a page to `include`, or a file that returns a render function.

mod buffer;
mod code;
mod expression;
mod function;
mod interpolation;
mod js_operation;
mod layout;
mod lexical;
mod output;
mod php_operation;
mod statement;
mod typed_operation;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use code::Code;
use js_operation::Splitting;
use layout::Line;
use output::Sink;
use xtc_ir::{Program, VariableId};

use crate::helpers::Helpers;
use crate::names::{NameRules, Names};
use crate::sharing::Shared;
use crate::writer::Writer;

static HELPERS: LazyLock<Helpers> = LazyLock::new(|| {
    Helpers::parse(&[
        include_str!("helpers/escape.php"),
        include_str!("helpers/java-case.php"),
        include_str!("helpers/java-clock.php"),
        include_str!("helpers/java-format.php"),
        include_str!("helpers/java-number.php"),
        include_str!("helpers/java-values.php"),
        include_str!("helpers/js-conversion.php"),
        include_str!("helpers/js-members.php"),
        include_str!("helpers/js-operators.php"),
        include_str!("helpers/js-utf16.php"),
        include_str!("helpers/php-access.php"),
        include_str!("helpers/php-arithmetic.php"),
        include_str!("helpers/php-text.php"),
        include_str!("helpers/plain.php"),
        include_str!("helpers/typed-data.php"),
        include_str!("helpers/typed-list.php"),
        include_str!("helpers/typed-number.php"),
        include_str!("helpers/typed-string.php"),
    ])
});

/// Joins the halves of surrogate pairs that were printed one at a time.
const WELL_FORMED: &str = "xtc_js_well_formed";

/// The shape of the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A page that prints. Members are read as hand-written PHP reads them, notices and all.
    Page,
    /// A file that returns a closure from data to string. Objects and arrays both serve as
    /// records, and missing data raises no notice.
    Function,
}

/// How to write the file.
#[derive(Clone, Copy, Debug)]
pub struct Settings<'s> {
    /// Its shape.
    pub form: Form,
    /// The name of the data variable, without `$`.
    pub data_name: &'s str,
    /// The template's name, for the opening comment.
    pub source_name: &'s str,
}

/// The PHP file that renders `program`.
pub fn generate(program: &Program, settings: Settings<'_>) -> String {
    let generator = Generator::new(program, settings);
    match settings.form {
        Form::Page => generator.page(),
        Form::Function => generator.function(settings.source_name),
    }
}

struct Generator<'p> {
    program: &'p Program,
    form: Form,
    names: Names<'p>,
    /// The variable that the function form gathers its output in.
    out: String,
    /// The variable for values that must be tested and then used.
    temporary: String,
    function_names: Vec<String>,
    /// The label, if any, of each enclosing construct that `break` counts.
    breakable: Vec<Option<xtc_ir::Label>>,
    cuts_characters: bool,
    /// In a page that only its loops can make ill formed, the variable that says if one has.
    is_mending: Option<String>,
    shared: Shared,
    helpers: BTreeSet<String>,
    lines: Vec<Line>,
}

impl<'p> Generator<'p> {
    fn new(program: &'p Program, settings: Settings<'_>) -> Self {
        let rules =
            NameRules { is_reserved: lexical::is_reserved, is_allowed: lexical::is_name_character };
        let mut names = Names::new(program, rules);
        names.assign(VariableId::DATA, settings.data_name);
        let mut own_name = |wanted: &str| names.fresh_apart_from_host_code(wanted);
        Self {
            program,
            form: settings.form,
            out: own_name("out"),
            temporary: own_name("held"),
            function_names: names.name_functions(),
            breakable: Vec::new(),
            names,
            cuts_characters: php_operation::cuts_characters(program),
            is_mending: None,
            shared: Shared::new(program),
            helpers: BTreeSet::new(),
            lines: Vec::new(),
        }
    }

    fn page(mut self) -> String {
        let splitting = js_operation::splitting(self.program);
        if splitting == Splitting::ByLoops && self.program.functions.is_empty() {
            // A buffer costs as much as a small page, and loops over strings are rare.
            let flag = self.names.fresh_apart_from_host_code("xtc_is_mending");
            self.code(format!("${flag} = false;"));
            self.is_mending = Some(flag);
        } else if splitting != Splitting::Never {
            self.helpers.insert(WELL_FORMED.to_owned());
            self.code(format!("ob_start('{WELL_FORMED}');"));
        }
        self.define_functions(Sink::Echo);
        self.block(&self.program.body, Sink::Inline);
        match self.is_mending.take() {
            Some(flag) => self.code(format!("${flag} && ob_end_flush();")),
            None if splitting != Splitting::Never => self.code("ob_end_flush();".to_owned()),
            None => {}
        }
        if let Some(prelude) = self.prelude() {
            self.lines.insert(0, Line::Code(prelude.trim_end().to_owned()));
        }
        layout::page(&self.lines)
    }

    fn function(mut self, source_name: &str) -> String {
        let data = self.names.of(VariableId::DATA);
        self.lines.push(Line::Open(format!("return static function (mixed ${data}): string {{")));
        let finish =
            (js_operation::splitting(self.program) != Splitting::Never).then_some(WELL_FORMED);
        if self.program.has_host_code() && self.program.typed.is_none() {
            self.catching_echo();
        } else {
            self.define_functions(Sink::Buffer);
            self.returning_output(&self.program.body, Some(VariableId::DATA), finish);
        }
        self.lines.push(Line::Close("};".to_owned()));

        let mut body = Writer::new(layout::INDENT);
        layout::write_code(&self.lines, &mut body);
        format!(
            "<?php\n\n// {}\n\n{}{}",
            lexical::defused(&crate::heading(source_name)),
            self.prelude().unwrap_or_default(),
            body.finish()
        )
    }

    /// Injected code prints with `echo`, so everything must, into a buffer.
    fn catching_echo(&mut self) {
        self.lines.extend([Line::Code("ob_start();".to_owned()), Line::Open("try {".to_owned())]);
        self.define_functions(Sink::Echo);
        self.block(&self.program.body, Sink::Echo);
        self.lines.extend([
            Line::Code("return (string) ob_get_contents();".to_owned()),
            Line::Between("} finally {".to_owned()),
            Line::Code("ob_end_clean();".to_owned()),
            Line::Close("}".to_owned()),
        ]);
    }

    /// The helpers in use, each guarded so that any number of files can declare it.
    fn prelude(&self) -> Option<String> {
        let mut prelude = Writer::new(layout::INDENT);
        let helpers = HELPERS.with_dependencies(self.helpers.iter().map(String::as_str));
        // A page would pay for every guard each time it prints, so a constant stands for them all.
        let has_outer_guard = self.form == Form::Page && helpers.len() > 3;
        if has_outer_guard {
            let names = self.helpers.iter().map(String::as_str).collect::<Vec<_>>().join(" ");
            prelude.line(&format!("if (!defined('{names}')) {{"));
            prelude.indent();
            prelude.line(&format!("define('{names}', true);"));
            prelude.end_line();
        }
        for (index, helper) in helpers.iter().enumerate() {
            if index > 0 {
                prelude.end_line();
            }
            prelude.line(&format!("if (!function_exists('{}')) {{", helper.name));
            prelude.indent();
            prelude.lines(helper.comment);
            prelude.lines(helper.code);
            prelude.dedent();
            prelude.line("}");
        }
        if has_outer_guard {
            prelude.dedent();
            prelude.line("}");
        }
        (!helpers.is_empty()).then(|| prelude.finish() + "\n")
    }

    /// A call of the helper called `name`, which the file will then hold.
    fn helper(&mut self, name: &str, arguments: impl IntoIterator<Item = Code>) -> Code {
        self.helpers.insert(name.to_owned());
        Code::call(name, arguments)
    }
}

/// Whether the data variable can be called `name`.
pub fn can_name_data(name: &str) -> bool {
    lexical::is_name(name) && !lexical::is_reserved(name)
}
