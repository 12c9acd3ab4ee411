//! Terms that are values.

use xtc_ir::typed::{LocalId, Shape, Term, TermKind};

use super::operand::{Hold, Operand};
use super::types::field_name;
use super::{Generator, braced, call, lexical, listed, tuple};

impl Generator<'_> {
    pub(super) fn owned(&mut self, term: &Term) -> String {
        let operand = self.term(term);
        self.own(operand, &term.shape).code
    }

    pub(super) fn own(&self, operand: Operand, shape: &Shape) -> Operand {
        if self.is_copy(shape) { operand } else { operand.into_owned(shape) }
    }

    /// `operand` as a parameter of its type takes it.
    pub(super) fn passed(&self, operand: Operand, shape: &Shape) -> String {
        if self.is_copy(shape) { operand.code } else { operand.into_reference() }
    }

    /// A `&T` as an operand, which for a `Copy` type is the value.
    pub(super) fn referent(&self, reference: Operand, shape: &Shape) -> Operand {
        if self.is_copy(shape) {
            Operand::loose(format!("*{}", reference.tight()))
        } else {
            reference.held(Hold::Reference)
        }
    }

    /// The operands of one operation. None may stay borrowed while another assigns a variable.
    pub(super) fn operands(&mut self, terms: &[Term]) -> Vec<Operand> {
        let assigns =
            terms.iter().skip(1).any(|term| term.any(|kind| matches!(kind, TermKind::Assign(..))));
        let operands = terms.iter().map(|term| match self.term(term) {
            operand if assigns => self.own(operand, &term.shape),
            operand => operand,
        });
        operands.collect()
    }

    pub(super) fn term(&mut self, term: &Term) -> Operand {
        let (shape, span) = (&term.shape, term.span);
        match &term.kind {
            TermKind::Bool(truth) => Operand::owned(truth.to_string()),
            TermKind::Integer(whole) => signed(format!("{whole}{}", self.suffix(shape))),
            TermKind::Real(real) if *shape == Shape::Real32 => {
                signed(format!("{:?}_f32", *real as f32))
            }
            TermKind::Real(real) => signed(format!("{real:?}_f64")),
            TermKind::String(text) => Operand::new(lexical::string(text), Hold::Reference),
            TermKind::Local(local) => self.locals[local.0].clone(),
            TermKind::Constant(index) => {
                match (&self.module.constants[*index].1.kind, self.constant_names[*index].clone()) {
                    (_, name) if self.is_copy(shape) => Operand::owned(name),
                    (TermKind::String(_), name) => Operand::new(name, Hold::Reference),
                    (_, name) => Operand::loose(format!("*{name}")).held(Hold::Place),
                }
            }
            TermKind::Function(index) => Operand::loose(format!(
                "Rc::new({}) as {}",
                self.function_path(*index),
                self.type_of(shape)
            )),
            TermKind::Lambda(parameters, body) => {
                self.scoped(|generator| generator.lambda(parameters, body, term))
            }
            TermKind::Call(terms) => {
                let mut operands = self.operands(terms).into_iter().zip(terms);
                let callee = match operands.next() {
                    Some((_, Term { kind: TermKind::Function(index), .. })) => {
                        self.function_path(*index)
                    }
                    callee => callee
                        .map(|(function, _)| format!("({})", function.code))
                        .unwrap_or_default(),
                };
                let arguments = operands.map(|(operand, term)| self.passed(operand, &term.shape));
                Operand::owned(call(&callee, self.host("host").into_iter().chain(arguments)) + "?")
            }
            TermKind::Collection(items) => {
                let items: Vec<_> = items.iter().map(|item| self.owned(item)).collect();
                Operand::owned(match shape {
                    Shape::Tuple(_) => tuple(items),
                    Shape::List(item) if items.is_empty() => {
                        format!("Vec::<{}>::new()", self.type_of(item))
                    }
                    Shape::List(_) => listed("vec![", items, "]"),
                    _ => listed(
                        &format!("{}::from_iter([", self.type_of(shape).replacen('<', "::<", 1)),
                        items,
                        "])",
                    ),
                })
            }
            TermKind::Record(fields) => {
                let fields = fields.iter().map(|(index, value)| {
                    format!("{}: {}", self.field(shape, *index), self.stored(value, shape, *index))
                });
                let fields: Vec<_> = fields.collect();
                Operand::loose(listed(&format!("{} {{ ", self.type_of(shape)), fields, " }"))
            }
            TermKind::Alternative(0, _) if matches!(shape, Shape::Optional(_)) => {
                Operand::owned(format!("None::<{}>", self.type_of(&shape.arguments()[0])))
            }
            TermKind::Alternative(index, payload) => {
                let payload = payload
                    .as_ref()
                    .map_or("()".to_owned(), |payload| self.stored(payload, shape, *index));
                Operand::owned(self.variant(shape, *index, payload))
            }
            TermKind::Part(whole, index) => {
                let place =
                    format!("{}.{}", self.term(whole).tight(), self.field(&whole.shape, *index));
                if self.is_boxed(&whole.shape, *index) {
                    Operand::loose(format!("*{place}"))
                } else {
                    Operand::owned(place)
                }
                .held(Hold::Place)
            }
            TermKind::Builtin(builtin, operands) => self.builtin(*builtin, operands, term),
            TermKind::HostCall(name, arguments) => {
                let arguments = listed(
                    "&[",
                    self.operands(arguments).into_iter().map(Operand::into_reference),
                    "]",
                );
                Operand::owned(self.or_fail(
                    call(
                        "native::call_host",
                        ["host".to_owned(), lexical::string(name), arguments],
                    ),
                    span,
                ))
            }
            TermKind::HostCode(code) => Operand::loose(code.clone()).held(Hold::Place),
            TermKind::HostPath(names) => {
                let fields = names[1..].iter().map(|name| format!(".{}", field_name(name)));
                Operand::new([names[0].clone()].into_iter().chain(fields).collect(), Hold::Place)
            }
            _ => Operand::loose(self.control(term)),
        }
    }

    fn suffix(&self, shape: &Shape) -> String {
        if *shape == Shape::INT { String::new() } else { format!("_{}", self.type_of(shape)) }
    }

    /// Embedded code may have a variable of the function's name.
    pub(super) fn function_path(&self, index: usize) -> String {
        format!("{}{}", if self.has_host_code { "self::" } else { "" }, self.function_names[index])
    }

    /// The name of a record's field, or the number of a tuple's.
    pub(super) fn field(&self, whole: &Shape, index: usize) -> String {
        if let Shape::Named(id) = whole {
            self.types.member(*id, index).to_owned()
        } else {
            index.to_string()
        }
    }

    /// `value` as the member of `owner` holds it.
    fn stored(&mut self, value: &Term, owner: &Shape, index: usize) -> String {
        let value = self.owned(value);
        if self.is_boxed(owner, index) { format!("Box::new({value})") } else { value }
    }

    /// A lambda as a value, which owns a copy of all that it captures.
    fn lambda(&mut self, parameters: &[LocalId], body: &Term, term: &Term) -> Operand {
        let (mut lines, mut outer) = (Vec::new(), Vec::new());
        for local in term.free_locals() {
            let (current, shape) = (self.locals[local.0].clone(), &self.module.local(local).shape);
            let copy = self.own(current.clone(), shape).code;
            let name = self.fresh(&self.module.local(local).name);
            lines.push(format!("let {name} = {copy};"));
            self.locals[local.0] = Operand::new(name, Hold::Place);
            outer.push((local, current));
        }
        let parameters = self.parameters(parameters).join(", ");
        let closure = format!(
            "Rc::new(move |{parameters}| {}) as {}",
            self.closure_body(body),
            self.type_of(&term.shape)
        );
        for (local, current) in outer {
            self.locals[local.0] = current;
        }
        Operand::loose(if lines.is_empty() {
            closure
        } else {
            braced(&[lines, vec![closure]].concat())
        })
    }

    /// What follows a closure's parameters.
    pub(super) fn closure_body(&mut self, body: &Term) -> String {
        let needs_type = body.any(|kind| matches!(kind, TermKind::Fail(_) | TermKind::Return(_)));
        match &self.returning(body)[..] {
            [only] if !only.contains('\n') && !needs_type => only.clone(),
            lines => format!("-> {} {}", self.result_type(&body.shape), braced(lines)),
        }
    }
}

fn signed(literal: String) -> Operand {
    if literal.starts_with('-') { Operand::loose(literal) } else { Operand::owned(literal) }
}
