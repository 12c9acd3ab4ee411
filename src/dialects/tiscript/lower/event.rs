//! Lowers event handlers.

use super::function::Frame;
use super::{Js, Lowerer, js};
use crate::dialects::tiscript::ast::{Decorator, Event};

impl Lowerer<'_, '_> {
    /// `source.on(name, selector, handler)`
    pub(super) fn subscription(
        &mut self,
        source: Js,
        event: &Event,
        decorators: &[Decorator],
    ) -> Js {
        let selector =
            (!event.selector.is_empty()).then(|| self.joined(String::new(), &event.selector));
        let handler = self.function_value(&event.handler, &event.name);
        let handler = self.decorated(handler, decorators);
        source.member("on").call(
            [Some(Js::string(&event.name)), selector, Some(handler)]
                .into_iter()
                .flatten()
                .collect(),
        )
    }

    /// `"on name at selector"`, the name of the method that handles `event` for a class.
    pub(super) fn event_key(&mut self, event: &Event) -> Js {
        let at = if event.selector.is_empty() { "" } else { " at " };
        self.joined(format!("on {}{at}", event.name), &event.selector)
    }

    pub(super) fn event_method(&mut self, event: &Event) -> js::Part {
        let key = self.event_key(event);
        let itself = Js::name("this").index(key.clone());
        let frame = Frame { is_method: true, ..Frame::named(&event.name, Some(itself)) };
        js::Part::Method("", key, self.callable(&event.handler, frame))
    }
}
