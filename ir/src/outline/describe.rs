//! Turns what a template does with each place into the shape that it wants there.

use std::collections::HashMap;

use super::places::{Place, PlaceId, Places, Use};
use super::{Member, Outline, Shape};

pub(super) fn outline(tree: &Places) -> Outline {
    let mut describer = Describer { tree, named: HashMap::new(), definitions: Vec::new() };
    let data = describer.shape(Places::DATA, false);
    Outline { data, definitions: describer.definitions }
}

struct Describer<'d> {
    tree: &'d Places,
    named: HashMap<PlaceId, usize>,
    definitions: Vec<(String, Shape)>,
}

impl Describer<'_> {
    /// `is_exposed` says that something around the place has escaped.
    fn shape(&mut self, id: PlaceId, is_exposed: bool) -> Shape {
        let model = self.tree.shaped_like(id);
        let shape = match self.named.get(&model) {
            Some(index) => Shape::Named(*index),
            None if self.tree[model].is_recursive => {
                let index = self.definitions.len();
                let name = self.tree.lineage(model).find_map(|id| self.tree[id].name.clone());
                self.named.insert(model, index);
                self.definitions.push((name.unwrap_or("node".to_owned()), Shape::Any));
                self.definitions[index].1 = self.contents(model, is_exposed);
                Shape::Named(index)
            }
            None => self.contents(model, is_exposed),
        };
        let is_tested = self.tree[id].uses.contains(&Use::Tested);
        if is_tested { shape.or_null() } else { shape }
    }

    fn contents(&mut self, id: PlaceId, is_exposed: bool) -> Shape {
        let place = &self.tree[id];
        let has = |usage| place.uses.contains(&usage);
        let is_exposed = is_exposed || has(Use::Escaped);
        let is_scalar = has(Use::Printed) || has(Use::PrintedByItem) || has(Use::Calculated);
        let is_collection = has(Use::AsList) || has(Use::Iterated);
        // Lists and strings have a `length` too.
        let is_measured = matches!(place.members[..], [only]
            if self.tree[only].name.as_deref() == Some("length"));
        if has(Use::Escaped) && !is_collection && (place.members.is_empty() || is_measured) {
            return Shape::Any;
        }

        let mut shapes = Vec::new();
        if has(Use::Calculated) {
            shapes.push(Shape::Number);
        } else if is_scalar || (has(Use::Compared) && !is_collection && place.members.is_empty()) {
            shapes.push(Shape::Scalar);
        } else if is_measured && !is_collection {
            shapes.extend([Shape::String, Shape::List(Box::new(Shape::Any))]);
        }
        let item = place.item.map_or(Shape::Any, |item| self.shape(item, is_exposed));
        if has(Use::AsList) || (has(Use::PrintedByItem) && !is_collection) {
            shapes.push(Shape::List(Box::new(item)));
        } else if is_collection && (place.members.is_empty() || is_measured) {
            // A name keeps the two copies from doubling at each level.
            let item = self.shared(item, id);
            shapes.extend([Shape::List(Box::new(item.clone())), Shape::map(item)]);
        }
        if !place.members.is_empty() && !(is_measured && (is_collection || is_scalar)) {
            let members =
                place.members.iter().map(|member| self.member(*member, place, is_exposed));
            let others = (is_exposed || is_collection).then(|| Box::new(Shape::Any));
            shapes.push(Shape::Record { members: members.collect(), others });
        }
        if shapes.is_empty() { Shape::Any } else { Shape::either(shapes) }
    }

    fn shared(&mut self, item: Shape, owner: PlaceId) -> Shape {
        let is_nested = |shape: &Shape| matches!(shape, Shape::Record { .. } | Shape::List(_));
        if !is_nested(&item)
            && !matches!(&item, Shape::Either(shapes) if shapes.iter().any(is_nested))
        {
            return item;
        }
        let name = self.tree[owner].name.as_deref().unwrap_or_default();
        self.definitions.push((format!("{name}Item"), item));
        Shape::Named(self.definitions.len() - 1)
    }

    /// A member is required if it is needed wherever its owner is read, and never tested.
    fn member(&mut self, id: PlaceId, owner: &Place, is_exposed: bool) -> Member {
        let place = &self.tree[id];
        let is_needed = place
            .needed_at
            .zip(owner.entered_in)
            .is_some_and(|(depth, region)| depth <= self.tree.depth(region));
        Member {
            name: place.name.clone().unwrap_or_default(),
            shape: self.shape(id, is_exposed),
            is_required: is_needed
                && !place.uses.iter().any(|it| matches!(it, Use::Tested | Use::Passed)),
        }
    }
}
