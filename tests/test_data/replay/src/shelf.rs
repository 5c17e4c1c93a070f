use crate::Item;

pub trait Weigh {
    type Unit: Copy;

    fn weight(&self) -> Self::Unit;
}

pub struct Shelf<'a, T = Item> {
    pub(crate) label: &'a str,
    pub items: Vec<T>,
}

impl<'a, T: Weigh> Shelf<'a, T> {
    const ROOM: usize = 8 * 2;

    pub fn new(label: &'a str) -> Self {
        Shelf { label, items: Vec::with_capacity(Self::ROOM) }
    }

    pub fn put(&mut self, item: T) {
        self.items.push(item);
    }

    pub fn find(&self, wanted: impl Fn(&T) -> bool) -> Option<&T> {
        'search: for item in &self.items {
            if !wanted(item) {
                continue 'search;
            }
            return Some(item);
        }
        None
    }

    pub async fn weights(&self) -> Vec<T::Unit> {
        self.items.iter().map(|item| item.weight()).collect()
    }
}
