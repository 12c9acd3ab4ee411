//! Goes through a value and all that is in it, without recursing.

use xtc_runtime::{Text, Value};

/// One value inside another, or the whole.
pub(super) struct Part<'a> {
    pub name: Option<Text<'a>>,
    pub value: Value<'a>,
    /// The lists and records around it.
    pub depth: usize,
}

enum Rest<'a> {
    Items(xtc_runtime::List<'a>, usize),
    Members(std::vec::IntoIter<(Text<'a>, Value<'a>)>),
}

/// The parts of a value, outermost first. One that is there twice comes twice, so a small value
/// can have more parts than could ever be visited.
pub(super) struct Walk<'a> {
    whole: Option<Value<'a>>,
    /// The collection that was given last, which is opened only if the walk goes on.
    unopened: Option<Value<'a>>,
    open: Vec<Rest<'a>>,
    enters_records: bool,
}

impl<'a> Walk<'a> {
    pub fn new(whole: &Value<'a>, enters_records: bool) -> Self {
        Self { whole: Some(whole.clone()), unopened: None, open: Vec::new(), enters_records }
    }

    fn next_inner(&mut self) -> Option<(Option<Text<'a>>, Value<'a>)> {
        match self.unopened.take() {
            Some(Value::List(list)) => self.open.push(Rest::Items(list, 0)),
            Some(Value::Record(record)) if self.enters_records => {
                self.open.push(Rest::Members(record.iter().collect::<Vec<_>>().into_iter()));
            }
            _ => {}
        }
        loop {
            let found = match self.open.last_mut()? {
                Rest::Items(list, index) => {
                    *index += 1;
                    list.get(*index - 1).map(|item| (None, item))
                }
                Rest::Members(members) => members.next().map(|(name, member)| (Some(name), member)),
            };
            if found.is_some() {
                return found;
            }
            self.open.pop();
        }
    }
}

impl<'a> Iterator for Walk<'a> {
    type Item = Part<'a>;

    fn next(&mut self) -> Option<Part<'a>> {
        let (name, value) = match self.whole.take() {
            Some(whole) => (None, whole),
            None => self.next_inner()?,
        };
        if matches!(value, Value::List(_) | Value::Record(_)) {
            self.unopened = Some(value.clone());
        }
        Some(Part { name, value, depth: self.open.len() })
    }
}
