//! The tree of places in the data that a template reaches, and what it does with each.

use std::collections::HashMap;

/// A place deeper than this is taken to hold anything.
const DEEPEST: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct PlaceId(usize);

/// A stretch of the template that runs whole or not at all: the template itself, or a branch.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Region(usize);

/// What a template does with a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Use {
    /// Asks whether it is there, so it need not be.
    Tested,
    /// Hands it to something that could do anything with it.
    Escaped,
    /// Something that says nothing of its shape, and may do without it.
    Passed,
    /// Compares it with a constant.
    Compared,
    Printed,
    /// Prints it, or if it is a list, each of its items.
    PrintedByItem,
    Calculated,
    AsList,
    /// Reaches its items, as a list and a map both allow.
    Iterated,
}

#[derive(Default)]
pub(super) struct Place {
    pub name: Option<String>,
    parent: Option<PlaceId>,
    depth: usize,
    pub members: Vec<PlaceId>,
    /// What is reached by a loop, or by a key that is not a constant.
    pub item: Option<PlaceId>,
    pub uses: Vec<Use>,
    /// The innermost region around all that reads a member of it.
    pub entered_in: Option<Region>,
    /// The depth of the outermost region that would print wrongly without it.
    pub needed_at: Option<usize>,
    /// The ancestor whose shape it has, where the template recurses.
    same_as: Option<PlaceId>,
    pub is_recursive: bool,
}

pub(super) struct Places {
    places: Vec<Place>,
    children: HashMap<(PlaceId, Option<String>), PlaceId>,
    /// The parent and depth of each region.
    regions: Vec<(Region, usize)>,
}

impl Places {
    pub const DATA: PlaceId = PlaceId(0);
    pub const TEMPLATE: Region = Region(0);

    pub fn new() -> Self {
        Self {
            places: vec![Place::default()],
            children: HashMap::new(),
            regions: vec![(Self::TEMPLATE, 0)],
        }
    }

    /// Forgets the regions, which each reading of the program makes anew.
    pub fn restart(&mut self) {
        self.regions.truncate(1);
        for place in &mut self.places {
            (place.entered_in, place.needed_at) = (None, None);
        }
        self.places[Self::DATA.0].entered_in = Some(Self::TEMPLATE);
    }

    pub fn branch_of(&mut self, parent: Region) -> Region {
        self.regions.push((parent, self.depth(parent) + 1));
        Region(self.regions.len() - 1)
    }

    pub fn depth(&self, region: Region) -> usize {
        self.regions[region.0].1
    }

    fn around_both(&self, mut first: Region, mut second: Region) -> Region {
        while first != second {
            let deeper =
                if self.depth(first) > self.depth(second) { &mut first } else { &mut second };
            *deeper = self.regions[deeper.0].0;
        }
        first
    }

    /// `place`, then each place around it.
    pub fn lineage(&self, place: PlaceId) -> impl Iterator<Item = PlaceId> {
        std::iter::successors(Some(place), |place| self.places[place.0].parent)
    }

    pub fn shaped_like(&self, mut place: PlaceId) -> PlaceId {
        while let Some(ancestor) = self.places[place.0].same_as {
            place = ancestor;
        }
        place
    }

    /// The member of `owner` called `name`, or without one, any item.
    pub fn child(&mut self, owner: PlaceId, name: Option<&str>, region: Region) -> Option<PlaceId> {
        let owner = self.shaped_like(owner);
        let (depth, entered_in) = (self.places[owner.0].depth + 1, self.places[owner.0].entered_in);
        if depth > DEEPEST {
            self.note(owner, Use::Escaped, None);
            return None;
        }
        self.places[owner.0].entered_in =
            Some(self.around_both(entered_in.unwrap_or(region), region));
        let next = PlaceId(self.places.len());
        let name = name.map(str::to_owned);
        let child = *self.children.entry((owner, name.clone())).or_insert(next);
        if child == next {
            match name {
                Some(_) => self.places[owner.0].members.push(child),
                None => self.places[owner.0].item = Some(child),
            }
            self.places.push(Place { name, parent: Some(owner), depth, ..Place::default() });
        }
        Some(child)
    }

    /// Records a use of `place`, and the region that cannot do without it, if any.
    pub fn note(&mut self, place: PlaceId, usage: Use, needed_in: Option<Region>) {
        let used = if matches!(usage, Use::Tested | Use::Passed) {
            place
        } else {
            self.shaped_like(place)
        };
        if !self.places[used.0].uses.contains(&usage) {
            self.places[used.0].uses.push(usage);
        }
        let Some(depth) = needed_in.map(|region| self.depth(region)) else { return };
        for place in self.lineage(place).collect::<Vec<_>>() {
            let needed_at = &mut self.places[place.0].needed_at;
            *needed_at = Some(needed_at.map_or(depth, |known| known.min(depth)));
        }
    }

    /// If `place` lies inside one of `known`, gives it that one's shape and says so.
    pub fn fold(&mut self, place: PlaceId, known: &[PlaceId]) -> bool {
        let is_known = |id: &PlaceId| known.iter().any(|known| self.shaped_like(*known) == *id);
        let Some(ancestor) = self.lineage(place).skip(1).find(is_known) else { return false };
        self.places[place.0].same_as = Some(ancestor);
        self.places[ancestor.0].is_recursive = true;
        // The recursion has to end somewhere.
        for step in self.lineage(place).take_while(|step| *step != ancestor).collect::<Vec<_>>() {
            if self.places[step.0].name.is_some() {
                self.note(step, Use::Tested, None);
            }
        }
        true
    }
}

impl std::ops::Index<PlaceId> for Places {
    type Output = Place;

    fn index(&self, place: PlaceId) -> &Place {
        &self.places[place.0]
    }
}
