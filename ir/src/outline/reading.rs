//! Follows the data through a program, to learn what is done with each place in it.

use super::places::{PlaceId, Places, Region, Use};
use crate::{
    Callee, Expression, ExpressionKind, Literal, Logical, Operation, Parameter, Program, Statement,
    StatementKind, Type, VariableId,
};

/// A loop or a recursion passes values back, so the program is read until they settle.
const PASSES: usize = 8;

/// A value that could come from more places than this is no longer followed.
const MOST_ORIGINS: usize = 16;

/// The places that a value may have come from. One that the template made itself has none.
type Origins = Vec<PlaceId>;

pub(super) fn places(program: &Program) -> Places {
    let count = program.variables.len();
    let mut reader = Reader {
        program,
        places: Places::new(),
        region: Places::TEMPLATE,
        loops: 0,
        held: Vec::new(),
        carried: vec![Origins::new(); count],
        has_grown: true,
    };
    for _ in 0..PASSES {
        if !std::mem::take(&mut reader.has_grown) {
            break;
        }
        reader.places.restart();
        reader.held = vec![(Origins::new(), Places::TEMPLATE); count];
        reader.bind(VariableId::DATA, vec![Places::DATA]);
        reader.block(&program.body);
        for function in &program.functions {
            reader.loops += 1;
            reader.branch(|reader| reader.block(&function.body));
            reader.loops -= 1;
        }
    }
    if reader.has_grown || program.has_host_code() {
        reader.places.note(Places::DATA, Use::Escaped, None);
    }
    reader.places
}

struct Reader<'p> {
    program: &'p Program,
    places: Places,
    region: Region,
    /// How many loops and functions are open.
    loops: usize,
    /// What each variable holds here, and the region that last set it.
    held: Vec<(Origins, Region)>,
    /// What each variable may hold from an earlier pass of a loop, or from a call.
    carried: Vec<Origins>,
    has_grown: bool,
}

impl Reader<'_> {
    fn branch<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.region;
        self.region = self.places.branch_of(outer);
        let result = read(self);
        self.region = outer;
        result
    }

    fn note(&mut self, origins: &Origins, usage: Use) {
        // Of several, any one may be absent.
        let is_needed =
            origins.len() == 1 && !matches!(usage, Use::Tested | Use::Compared | Use::Passed);
        for place in origins {
            self.places.note(*place, usage, is_needed.then_some(self.region));
        }
    }

    fn used(&mut self, value: &Expression, usage: Use) -> Origins {
        let origins = self.value(value);
        self.note(&origins, usage);
        origins
    }

    fn union(&mut self, mut origins: Origins, more: Origins) -> Origins {
        origins.extend(more);
        origins.sort();
        origins.dedup();
        if origins.len() > MOST_ORIGINS {
            self.note(&std::mem::take(&mut origins), Use::Escaped);
        }
        origins
    }

    fn children(&mut self, owners: &Origins, name: Option<&str>) -> Origins {
        owners.iter().filter_map(|owner| self.places.child(*owner, name, self.region)).collect()
    }

    fn bind(&mut self, variable: VariableId, origins: Origins) {
        self.held[variable.index()] = (origins, self.region);
    }

    fn variable(&mut self, variable: VariableId) -> Origins {
        self.union(self.held[variable.index()].0.clone(), self.carried[variable.index()].clone())
    }

    fn carry(&mut self, variable: VariableId, origins: &Origins) {
        let known = self.variable(variable);
        for &place in origins {
            let carried = &self.carried[variable.index()];
            if carried.len() >= MOST_ORIGINS {
                self.places.note(place, Use::Escaped, None);
            } else if !carried.contains(&place) && !self.places.fold(place, &known) {
                self.carried[variable.index()].push(place);
                self.has_grown = true;
            }
        }
    }

    fn assign(&mut self, variable: VariableId, value: &Expression) {
        let origins = self.value(value);
        if self.loops > 0 {
            return self.carry(variable, &origins);
        }
        let (earlier, region) = self.held[variable.index()].clone();
        if region == self.region {
            self.bind(variable, origins);
        } else {
            self.held[variable.index()].0 = self.union(earlier, origins);
        }
    }

    fn block(&mut self, block: &[Statement]) {
        block.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Print(outputs) => {
                for output in outputs {
                    self.operation(output.format, std::slice::from_ref(&output.value));
                }
            }
            StatementKind::Let(variable, value) | StatementKind::With { variable, value, .. } => {
                let origins = self.value(value);
                self.bind(*variable, origins);
                statement.each_block(|block| self.block(block));
            }
            StatementKind::Assign(variable, value) => self.assign(*variable, value),
            StatementKind::If { branches, otherwise } => {
                for branch in branches {
                    self.value(&branch.condition);
                    self.branch(|reader| reader.block(&branch.body));
                }
                self.branch(|reader| reader.block(otherwise));
            }
            // A loop is no branch: what its body reads is wanted whenever the list has items.
            StatementKind::ForEach(each) => {
                let collection = self.used(&each.collection, Use::Iterated);
                let items = self.children(&collection, None);
                self.bind(each.item, items);
                self.repeated(&each.body);
            }
            StatementKind::While(branch) => {
                self.value(&branch.condition);
                self.repeated(&branch.body);
            }
            StatementKind::Call(function, arguments) => {
                let parameters = &self.program.functions[function.0].parameters;
                for (parameter, argument) in parameters.iter().zip(arguments) {
                    let origins = self.value(argument);
                    self.carry(*parameter, &origins);
                }
            }
            StatementKind::Engine(_) => {}
            _ => {
                statement.each_expression(|value| drop(self.used(value, Use::Escaped)));
                statement.each_block(|block| self.branch(|reader| reader.block(block)));
            }
        }
    }

    fn repeated(&mut self, body: &[Statement]) {
        self.loops += 1;
        self.block(body);
        self.loops -= 1;
    }

    fn value(&mut self, value: &Expression) -> Origins {
        match &value.kind {
            ExpressionKind::Variable(variable) => self.variable(*variable),
            ExpressionKind::Apply(operation, operands) => self.operation(*operation, operands),
            ExpressionKind::Logical(logical, _, operands) => {
                let first = self.used(&operands[0], Use::Tested);
                let second = self.alternative(&operands[1]);
                // `a && a.b` gives `a` only if that is false, and so of no shape.
                if *logical == Logical::And { second } else { self.union(first, second) }
            }
            ExpressionKind::Conditional(operands) => {
                self.value(&operands[0]);
                let yes = self.alternative(&operands[1]);
                let no = self.alternative(&operands[2]);
                self.union(yes, no)
            }
            ExpressionKind::OrNull(operand) => self.alternative(operand),
            kind => {
                let usage = match kind {
                    ExpressionKind::Concat(_) => Use::Printed,
                    _ => Use::Escaped,
                };
                if let ExpressionKind::HostCall(callee, _) = kind
                    && let Callee::Method { receiver, null_safe: true, .. } = &**callee
                {
                    self.used(receiver, Use::Tested);
                }
                value.each_operand(|operand| drop(self.used(operand, usage)));
                Origins::new()
            }
        }
    }

    /// A value that is not always evaluated.
    fn alternative(&mut self, value: &Expression) -> Origins {
        self.branch(|reader| reader.used(value, Use::Passed))
    }

    fn member(&mut self, owner: &Expression, key: &Expression) -> Origins {
        let owners = self.value(owner);
        if key.as_str().is_none() {
            let is_index = matches!(key.as_literal(), Some(Literal::Int(_)));
            self.note(&owners, if is_index { Use::AsList } else { Use::Iterated });
            self.used(key, Use::Printed);
        }
        self.children(&owners, key.as_str())
    }

    fn operation(&mut self, operation: Operation, operands: &[Expression]) -> Origins {
        use Operation::*;
        let usage = match (operation, operands) {
            (
                JsMember | PhpMember | PhpOptionalMember | PhpIndex | PhpRequire,
                [owner, key, ..],
            ) => {
                return self.member(owner, key);
            }
            (JsRequire | JavaForHost, [value, ..]) => return self.value(value),
            (JsItems | JavaVisits, [list, ..]) => return self.used(list, Use::AsList),
            (PhpValues, [collection]) => return self.used(collection, Use::Iterated),
            (JavaFilled, [value]) => return self.used(value, Use::Tested),
            (JavaAbsentKey | IsList | ListLength, [value, ..]) => {
                self.value(value);
                return Origins::new();
            }
            (Library(function), _) => return self.library(function, operands),
            (JsTruthy | PhpTruthy | JavaTruthy | IsPresent | Not, _) => Use::Tested,
            (JsEqual | JsIdentical | PhpEqual | PhpIdentical, _) => {
                let is_nothing = |operand: &Expression| operand.ty.is(Type::NOTHING);
                if operands.iter().any(is_nothing) {
                    Use::Tested
                } else if operands.iter().any(|operand| operand.as_literal().is_some()) {
                    Use::Compared
                } else {
                    Use::Passed
                }
            }
            (JsKeys, _) => Use::Iterated,
            (JsSubtract | JsMultiply | JsDivide | JsRemainder | JsNegate, _)
            | (PhpAdd | PhpSubtract | PhpMultiply | PhpDivide | PhpModulo | PhpNegate, _)
            | (PhpShiftLeft | PhpShiftRight | PhpShiftLeft32 | PhpShiftRight32, _) => {
                Use::Calculated
            }
            (JsText | JsHtml | JsAdd | PhpText | PhpHtml | PhpRange | PhpRangeBelow, _)
            | (EscapeHtml | EscapeScript | EscapeInert | EscapeCss, _)
            | (JsLess | JsLessOrEqual | JsGreater | JsGreaterOrEqual, _)
            | (PhpLess | PhpLessOrEqual | PhpGreater | PhpGreaterOrEqual | PhpCompare, _)
            | (JavaUpperCase | JavaLowerCase | JavaJoinWords | JavaCamelCase | JavaPascalCase, _)
            | (JavaAbs | JavaFormat, _) => Use::Printed,
            (JavaPrint | JavaIndented, _) => Use::PrintedByItem,
            _ => Use::Escaped,
        };
        operands.iter().for_each(|operand| drop(self.used(operand, usage)));
        Origins::new()
    }

    fn library(&mut self, function: &crate::LibraryFunction, arguments: &[Expression]) -> Origins {
        let mut result = Origins::new();
        for (index, argument) in arguments.iter().enumerate() {
            let parameter = function.parameters.get(index).or(function.parameters.last());
            match (function.name, index, parameter) {
                ("array_reverse" | "array_slice" | "array_values", 0, _) => {
                    result = self.used(argument, Use::AsList);
                }
                ("count" | "sizeof", ..) => drop(self.used(argument, Use::AsList)),
                (name, ..) if name.starts_with("is_") => {
                    let origins = self.used(argument, Use::Tested);
                    self.note(&origins, Use::Escaped);
                }
                // `implode` takes its list in either place, and `str_replace` takes lists too.
                ("implode" | "join" | "str_replace", ..) => drop(self.used(argument, Use::Escaped)),
                (_, _, Some(Parameter::String | Parameter::Number)) => {
                    drop(self.used(argument, Use::Printed))
                }
                (_, _, Some(Parameter::Bool)) => drop(self.used(argument, Use::Tested)),
                _ => drop(self.used(argument, Use::Escaped)),
            }
        }
        result
    }
}
