//! What a word stands for.

use xtc_ir::Span;
use xtc_ir::typed::{Builtin, Shape, Term, TermKind};

use super::declaration::Global;
use super::shape::{built_in_names, written};
use super::{Checked, Checker, Failure};
use crate::diagnostic::Problem;
use crate::dialects::nivea::ast::{Node, NodeKind, Segment};
use crate::dialects::nivea::parse::{number, symbol};

pub(super) const RESERVED: [&str; 20] = [
    "Yield",
    "YieldMany",
    "Throw",
    "Let",
    "Var",
    "If",
    "Match",
    "For",
    "While",
    "Continue",
    "Break",
    "Return",
    "Null",
    "Default",
    "This",
    "_",
    "Tuple",
    "Cast",
    "True",
    "False",
];

const GLOBAL_FUNCTIONS: [(&[&str], Builtin); 6] = [
    (&["String", "Join"], Builtin::Join),
    (&["Range"], Builtin::Range),
    (&["Enumerable", "Range"], Builtin::Range),
    (&["Math", "Min"], Builtin::Minimum),
    (&["Math", "Max"], Builtin::Maximum),
    (&["Math", "Abs"], Builtin::Absolute),
];

/// What a node is before any children are applied to it.
pub(super) enum Head {
    Value(Term),
    Type(Shape),
    /// `Tuple` with no type arguments.
    Tuple,
    Cast,
    /// The alternative of this number, and the type of its value.
    Alternative(Shape, usize, Shape),
    Method(Term, Segment),
    Global(Builtin),
}

impl Checker {
    pub(super) fn head(&mut self, node: &Node, hint: Option<&Shape>) -> Checked<Head> {
        match &node.node {
            NodeKind::Word { text, is_literal } => self.word(text, *is_literal, hint, node.span),
            NodeKind::Member { target, path } => {
                let symbol = symbol(&path.text, path.span)?;
                if symbol.annotation.is_some() {
                    return Err(misplaced_annotation(path.span));
                }
                let target = self
                    .deeper(symbol.path.len(), node.span, |checker| checker.node(target, None))?;
                self.members(target, &symbol.path)
            }
            _ => self.node(node, hint).map(Head::Value),
        }
    }

    /// A word or a member, as a value.
    pub(super) fn named_value(&mut self, node: &Node, hint: Option<&Shape>) -> Checked {
        let span = node.span;
        if let (NodeKind::Word { text, is_literal: true }, Some(Shape::String)) = (&node.node, hint)
        {
            return Ok(Term::string(text, span));
        }
        let head = self.head(node, hint)?;
        match (head, node.word()) {
            (Head::Type(_), Some(word)) if hint == Some(&Shape::TypeName) => {
                Ok(TermKind::String(written(&symbol(word, span)?.path))
                    .typed(Shape::TypeName, span))
            }
            (head, _) => self.value_of(head, span),
        }
    }

    fn value_of(&self, head: Head, span: Span) -> Checked {
        let problem = match head {
            Head::Value(term) => return Ok(term),
            Head::Alternative(shape, index, Shape::Unit) => {
                return Ok(TermKind::Alternative(index, None).typed(shape, span));
            }
            Head::Alternative(_, _, payload) => Problem::error(
                span,
                format!("this alternative needs a value of {}", self.quoted(&payload)),
            ),
            Head::Type(_) | Head::Tuple => Problem::error(span, "expected a value, found a type")
                .hint("a type is a value only where `Type` is expected"),
            Head::Cast | Head::Method(..) | Head::Global(_) => {
                Problem::error(span, "this has to be called")
                    .hint("give it its arguments, or `()` if it has none")
            }
        };
        Err(problem.into())
    }

    fn word(
        &mut self,
        word: &str,
        is_literal: bool,
        hint: Option<&Shape>,
        span: Span,
    ) -> Checked<Head> {
        if let Some(number) = number(word) {
            return self.number(word, &number, hint, span).map(Head::Value);
        }
        let symbol = symbol(word, span)?;
        if symbol.annotation.is_some() {
            return Err(misplaced_annotation(span));
        }
        let path = &symbol.path[..];
        let (first, rest) = path.split_first().ok_or(Failure(None))?;
        let name = first.name.as_str();
        let is_plain = first.arguments.is_empty();
        let alternative = hint
            .filter(|hint| is_plain && !self.is_record(hint))
            .and_then(|hint| Some((hint, self.member_of(hint, name)?)));

        let head = if !first.is_escaped && is_plain && RESERVED.contains(&name) {
            self.reserved(name, hint.filter(|_| rest.is_empty()), first.span)?
        } else if let Some(variable) = self.variable(name).filter(|_| is_plain && !is_literal) {
            Head::Value(self.read(variable.local.ok_or(Failure(None))?, first.span))
        } else if let Some((shape, (index, payload))) = alternative.filter(|_| rest.is_empty()) {
            Head::Alternative(shape.clone(), index, payload)
        } else if let Some((Global::Constant(index, shape), _)) =
            self.globals.get(name).filter(|_| is_plain)
        {
            Head::Value(
                TermKind::Constant(*index).typed(shape.clone().ok_or(Failure(None))?, first.span),
            )
        } else if let Some((Global::Template(index, shape), _)) =
            self.globals.get(name).filter(|_| is_plain)
        {
            Head::Value(
                TermKind::Function(*index).typed(shape.clone().ok_or(Failure(None))?, first.span),
            )
        } else if let Some((_, builtin)) = GLOBAL_FUNCTIONS
            .iter()
            .find(|(known, _)| path.iter().map(|segment| &segment.name).eq(*known))
        {
            return Ok(Head::Global(*builtin));
        } else if self.is_type(name) {
            return self.type_or_alternative(path);
        } else {
            return Err(self.unknown(path, hint).into());
        };
        if rest.is_empty() {
            Ok(head)
        } else {
            self.members(self.value_of(head, first.span)?, rest)
        }
    }

    fn type_or_alternative(&mut self, path: &[Segment]) -> Checked<Head> {
        let shape = self.shape(&path[..1])?;
        let Some(Segment { name, span, .. }) = path.get(1) else {
            return Ok(Head::Type(shape));
        };
        let found = self.member_of(&shape, name).filter(|_| !self.is_record(&shape));
        let (index, payload) =
            found.ok_or_else(|| self.no_member(&shape, "alternative", name, *span))?;
        let head = Head::Alternative(shape, index, payload);
        if path.len() == 2 {
            Ok(head)
        } else {
            self.members(self.value_of(head, path[0].span.to(*span))?, &path[2..])
        }
    }

    fn reserved(&mut self, word: &str, hint: Option<&Shape>, span: Span) -> Checked<Head> {
        let problem = match (word, hint) {
            ("True" | "False", _) => {
                return Ok(Head::Value(TermKind::Bool(word == "True").typed(Shape::Bool, span)));
            }
            ("Tuple", _) => return Ok(Head::Tuple),
            ("Cast", _) => return Ok(Head::Cast),
            ("Default", Some(shape)) | ("Null", Some(shape @ Shape::Optional(_))) => {
                return self.default_of(shape, span).map(Head::Value);
            }
            ("Null", Some(shape)) => {
                Problem::error(span, format!("expected {}, found `Null`", self.quoted(shape)))
                    .hint("only an `Optional` can be `Null`")
            }
            ("Null" | "Default", None) => {
                Problem::error(span, format!("nothing says what type this `{word}` has"))
                    .hint("annotate it, as in `Let x:Optional<Int> = Null`")
            }
            ("This", _) => Problem::error(span, "`This` is reserved, and stands for nothing"),
            ("_", _) => Problem::error(span, "`_` has no value"),
            _ => Problem::error(span, format!("`{word}` must start its row"))
                .hint(format!("put its statement in parentheses; a name is written `{{{word}}}`")),
        };
        Err(problem.into())
    }

    fn unknown(&self, path: &[Segment], hint: Option<&Shape>) -> Problem {
        let (name, span) = (&path[0].name, path[0].span);
        let members = hint.map(|hint| self.module.members(hint)).unwrap_or_default();
        let known = self
            .scopes
            .iter()
            .flat_map(|scope| scope.keys())
            .chain(self.globals.keys())
            .chain(members.iter().map(|(name, _)| name));
        if ["$String", "$List", "$Table", "#", "##"].contains(&name.as_str()) {
            return Problem::error(span, format!("`{name}` must start its line"))
                .hint("move it to the next line, one level deeper");
        }
        let known = known.map(String::as_str).chain(RESERVED).chain(built_in_names());
        let problem = Problem::error(
            span,
            format!(
                "nothing declares `{}`",
                written(if name == "Math" { path } else { &path[..1] })
            ),
        )
        .suggest(name, known);
        let owner = self.module.definitions.iter().find(|definition| {
            definition.form != xtc_ir::typed::Form::Record
                && definition.members.iter().any(|(member, _)| member == name)
        });
        match owner {
            Some(owner) => {
                problem.hint(format!("where no type is expected, write `{}.{name}`", owner.name))
            }
            None if path.len() > 1 && name.bytes().all(|byte| byte.is_ascii_digit()) => {
                problem.hint(format!("put a literal in parentheses: `({name}).{}`", path[1].name))
            }
            None if name.starts_with(|first: char| first.is_ascii_digit()) => {
                problem.hint("an exponent needs its sign, as in `1e+3`")
            }
            None if name.contains('[') => {
                problem.hint("an item is read with parentheses, as in `xs(0)`")
            }
            None if name.contains(['+', '-', '*', '/', '=']) => {
                problem.hint("put spaces around an operator")
            }
            None if name == "Else" => {
                problem.hint("there is no `Else`; write `True` as the last condition")
            }
            None if name == "Some" || name == "None" => problem
                .hint("this needs an `Optional` to be expected, as in `Let x:Optional<Int> = …`"),
            None => problem,
        }
    }

    /// `target` followed by the members of `path`.
    pub(super) fn members(&mut self, target: Term, path: &[Segment]) -> Checked<Head> {
        path.iter().try_fold(Head::Value(target), |head, member| {
            let target = self.value_of(head, member.span)?;
            self.member(target, member)
        })
    }
}

fn misplaced_annotation(span: Span) -> Failure {
    Problem::error(span, "a type after `:` belongs where a name is declared").into()
}
