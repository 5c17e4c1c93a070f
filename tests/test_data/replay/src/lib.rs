//! A stock room, with a little of everything that Rust has.
mod shelf;

use shelf::{Shelf, Weigh};
use std::fmt;

macro_rules! stock {
    ($shelf:expr, $($name:ident = $count:expr),*) => {
        $($shelf.put(Item::Loose { name: stringify!($name).to_string(), count: $count });)*
    };
}

/// Something on a shelf.
#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Loose { name: String, count: u32 },
    Boxed(Box<Item>, u8),
    Gap,
}

impl Weigh for Item {
    type Unit = u32;

    fn weight(&self) -> u32 {
        match self {
            Item::Loose { count, .. } => *count,
            Item::Boxed(inner, extra) => inner.weight() + *extra as u32,
            Item::Gap => 0,
        }
    }
}

impl fmt::Display for Item {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let weight = self.weight();
        write!(out, "{weight:>4} {:?}", self)
    }
}

pub fn heaviest(limit: u32) -> Option<(usize, u32)> {
    let mut shelf = Shelf::new("größte");
    stock!(shelf, bolts = 40, nuts = 2 + 3);
    let first = shelf.find(|item| item.weight() < limit)?;
    let pair = (shelf.items.len(), first.weight());
    if pair.0 > 0 && !shelf.label.is_empty() { Some(pair) } else { None }
}

#[test]
fn finds_the_nuts() {
    assert_eq!(heaviest(10), Some((2, 5)));
}
