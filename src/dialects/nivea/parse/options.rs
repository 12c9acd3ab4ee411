//! `#Option`: how the text of the templates that follow is scanned.

use fancy_regex::RegexBuilder;

use crate::context::Context;
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::Data;
use crate::dialects::regex::LimitedRegex;
use crate::dialects::syntax::Name;

/// The default way of finding `${…}`, which only .NET's balancing groups can spell.
const DEFAULT_EXPRESSION: &str = r"\$(?<open>{)+(?<Expr>.*?)(?<-open>})+(?(open)(?!))";
const DEFAULT_FILTER: &str = "GetEscapedIdentifier";
pub(super) const EXPRESSION_GROUP: &str = "Expr";

pub(super) struct TextOptions {
    pub is_embedded: bool,
    /// What finds expressions, and then each filter. Of two matches in one place the first wins.
    pub scanners: Vec<Scanner>,
}

pub(super) struct Scanner {
    pub pattern: Pattern,
    /// The filter's name, or none for expressions.
    pub callee: Option<String>,
}

pub(super) enum Pattern {
    /// `${…}`, with any number of braces.
    Braces,
    /// `[[…]]`
    Brackets,
    /// A regular expression, and the groups to take from it.
    Regex(Box<LimitedRegex>, Vec<String>),
}

impl Default for TextOptions {
    fn default() -> Self {
        let expressions = Scanner { pattern: Pattern::Braces, callee: None };
        let filter =
            Scanner { pattern: Pattern::Brackets, callee: Some(DEFAULT_FILTER.to_owned()) };
        Self { is_embedded: false, scanners: vec![expressions, filter] }
    }
}

fn filled(nodes: &[Data]) -> impl Iterator<Item = &Data> {
    nodes.iter().filter(|node| !node.is_empty)
}

fn value(option: &Data) -> Result<&Name, Problem> {
    match &option.children[..] {
        [value] if value.children.is_empty() => Ok(&value.label),
        _ => Err(Problem::error(
            option.label.span,
            format!("`{}` takes one value", option.label.text),
        )),
    }
}

fn unknown(name: &Name, noun: &str, known: [&str; 3]) -> Problem {
    Problem::error(name.span, format!("there is no {noun} `{}`", name.text))
        .suggest(&name.text, known)
        .hint(format!("expected one of `{}`", known.join("`, `")))
}

fn regex(source: &Name, groups: Vec<Name>, searched: usize) -> Result<Pattern, Problem> {
    let names = source.text.split("(?<").skip(1).filter_map(|rest| Some(rest.split_once('>')?.0));
    if names.filter(|name| !name.starts_with(['=', '!'])).any(|name| name.contains('-')) {
        return Err(Problem::error(source.span, "balancing groups are not supported"));
    }
    let pattern = source.text.clone();
    let regex = LimitedRegex::new(searched, move || RegexBuilder::new(&pattern));
    let regex = regex.map_err(|error| {
        Problem::error(source.span, "this regular expression is not valid").label(error.to_string())
    })?;
    if let Some(absent) =
        groups.iter().find(|group| !regex.group_names().any(|name| name == group.text))
    {
        let problem = Problem::error(
            absent.span,
            format!("the regular expression has no group `{}`", absent.text),
        );
        return Err(problem.suggest(&absent.text, regex.group_names()));
    }
    Ok(Pattern::Regex(Box::new(regex), groups.into_iter().map(|group| group.text).collect()))
}

fn filter(filter: &Data, searched: usize) -> Result<Scanner, Problem> {
    let (mut name, mut source, mut groups) = (None, None, Vec::new());
    for part in filled(&filter.children) {
        match part.label.text.as_str() {
            "Name" => name = Some(value(part)?),
            "Regex" => source = Some(value(part)?),
            "Parameters" => groups.extend(filled(&part.children).map(|group| group.label.clone())),
            _ => {
                return Err(unknown(
                    &part.label,
                    "part of a filter called",
                    ["Name", "Regex", "Parameters"],
                ));
            }
        }
    }
    let (name, source) = name.zip(source).ok_or_else(|| {
        Problem::error(filter.label.span, "a filter needs a `Name` and a `Regex`")
    })?;
    Ok(Scanner { pattern: regex(source, groups, searched)?, callee: Some(name.text.clone()) })
}

impl TextOptions {
    pub fn apply(&mut self, options: &[Data], context: &mut Context<'_>) {
        for option in filled(options) {
            if let Err(problem) = self.set(option, context.text(option.label.span.file).len()) {
                context.report(problem);
            }
        }
    }

    /// `searched` is the size of the file.
    fn set(&mut self, option: &Data, searched: usize) -> Result<(), Problem> {
        match option.label.text.as_str() {
            "EnableEmbeddedExpr" => {
                let Name { text, span } = value(option)?;
                self.is_embedded = match text.as_str() {
                    "True" => true,
                    "False" => false,
                    _ => {
                        return Err(Problem::error(
                            *span,
                            format!("expected `True` or `False`, found `{text}`"),
                        ));
                    }
                };
            }
            "InlineExpressionRegex" => {
                self.scanners[0].pattern = match value(option)? {
                    source if source.text == DEFAULT_EXPRESSION => Pattern::Braces,
                    source => regex(
                        source,
                        vec![Name { text: EXPRESSION_GROUP.to_owned(), span: source.span }],
                        searched,
                    )?,
                };
            }
            "Filters" => {
                let filters: Vec<_> = filled(&option.children)
                    .map(|one| filter(one, searched))
                    .collect::<Result<_, _>>()?;
                self.scanners.splice(1.., filters);
            }
            _ => {
                return Err(unknown(
                    &option.label,
                    "option",
                    ["EnableEmbeddedExpr", "InlineExpressionRegex", "Filters"],
                ));
            }
        }
        Ok(())
    }
}
