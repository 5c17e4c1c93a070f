/** `Vec`, the methods of slices that allocate, and the collections that need no hashing. */
import { items, map, set } from "./collection_notation.ts";
import { type Modules, sizedIterator } from "./notation.ts";

export const allocCollections: Modules = {
  slice: `
//! Views of items that lie side by side.
pub use core::slice::*;
use core::{borrow::Borrow, cmp::Ordering};
use crate::{boxed::Box, string::String, vec::Vec};
impl<T> [T] {
  #[rustc_allow_incoherent_impl] pub fn sort(&mut self) where T: Ord { loop {} } ~ Sorts, keeping equal items in order.
  #[rustc_allow_incoherent_impl] pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) { loop {} } ~ Sorts in the given order.
  #[rustc_allow_incoherent_impl] pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) { loop {} } ~ Sorts by a key.
  #[rustc_allow_incoherent_impl] pub fn to_vec(&self) -> Vec<T> where T: Clone { loop {} } ~ Clones the items into a Vec.
  #[rustc_allow_incoherent_impl] pub fn into_vec(self: Box<Self>) -> Vec<T> { loop {} } ~ Converts into a Vec.
  #[rustc_allow_incoherent_impl] ~ Joins the items, with nothing between them.
  pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output where Self: Concat<Item>
  #[rustc_allow_incoherent_impl] ~ Joins the items, with a separator between them.
  pub fn join<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output where Self: Join<Separator>
}
pub trait Join<Separator> { type Output; } ~ Slices whose items can be joined.
impl<S: Borrow<str>> Join<&str> for [S] { type Output = String; }
impl<T: Clone> Join<&T> for [Vec<T>] { type Output = Vec<T>; }
pub trait Concat<Item: ?Sized> { type Output; } ~ Slices whose items can be put end to end.
impl<S: Borrow<str>> Concat<str> for [S] { type Output = String; }
impl<T: Clone, V: Borrow<[T]>> Concat<T> for [V] { type Output = Vec<T>; }
`,
  vec: `
//! Arrays that can grow.
use core::{ops::{Deref, DerefMut, Index, IndexMut, RangeBounds}, slice::{self, SliceIndex}};
use crate::{boxed::Box, string::String};
#[derive(Clone, Debug, Eq, PartialOrd, Ord, Hash)] ~ Items side by side on the heap, with room to grow.
pub struct Vec<T> { items: Box<[T]>, len: usize }
impl<T> Vec<T> {
  pub const fn new() -> Self ~ An empty vector.
  pub fn with_capacity(capacity: usize) -> Self ~ An empty vector with room for so many items.
  pub const fn len(&self) -> usize ~ How many items there are.
  pub const fn is_empty(&self) -> bool ~ Whether there are no items.
  pub const fn capacity(&self) -> usize ~ How many items fit without growing.
  pub fn reserve(&mut self, additional: usize) ~ Makes room for more items.
  pub fn push(&mut self, value: T) ~ Appends an item.
  pub fn pop(&mut self) -> Option<T> ~ Removes the last item.
  pub fn insert(&mut self, index: usize, element: T) ~ Inserts an item, shifting those after it.
  pub fn remove(&mut self, index: usize) -> T ~ Removes an item, shifting those after it.
  pub fn swap_remove(&mut self, index: usize) -> T ~ Removes an item, and puts the last in its place.
  pub fn clear(&mut self) ~ Removes all items.
  pub fn truncate(&mut self, len: usize) ~ Cuts it to so many items.
  pub fn resize(&mut self, new_len: usize, value: T) where T: Clone ~ Cuts or fills it to a length.
  pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F) ~ Keeps the items that pass the test.
  pub fn dedup(&mut self) where T: PartialEq ~ Removes items that equal the one before.
  pub fn append(&mut self, other: &mut Self) ~ Moves another vector's items to the end.
  pub fn extend_from_slice(&mut self, other: &[T]) where T: Clone ~ Appends clones of the items.
  pub fn split_off(&mut self, at: usize) -> Self ~ Moves the items from an index on into a new vector.
  pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> ~ Removes and yields a range of items.
  pub const fn as_slice(&self) -> &[T] ~ Borrows the items.
  pub const fn as_mut_slice(&mut self) -> &mut [T] ~ Borrows the items mutably.
  pub fn into_boxed_slice(self) -> Box<[T]> ~ Converts into a slice that cannot grow.
}
#[doc(hidden)] pub fn from_elem<T: Clone>(elem: T, n: usize) -> Vec<T> { loop {} }
#[doc(hidden)] pub fn from_array<T, const N: usize>(items: [T; N]) -> Vec<T> { loop {} }
${sizedIterator("IntoIter<T>", "T", "Yields a vector's items.")}
${sizedIterator("Drain<'a, T>", "T", "Yields the items removed from a vector.", "&'a T")}
impl<T: Clone> Clone for IntoIter<T> {}
impl<T> Deref for Vec<T> { type Target = [T]; }
impl<T> DerefMut for Vec<T> {}
impl<T> Drop for Vec<T> {}
impl<T> Default for Vec<T> {}
impl<T> AsRef<[T]> for Vec<T> {}
impl<T> AsRef<Vec<T>> for Vec<T> {}
impl<T> AsMut<[T]> for Vec<T> {}
impl<T> core::borrow::Borrow<[T]> for Vec<T> {}
impl<T, I: SliceIndex<[T]>> Index<I> for Vec<T> { type Output = I::Output; }
impl<T, I: SliceIndex<[T]>> IndexMut<I> for Vec<T> {}
impl<T> IntoIterator for Vec<T> { type Item = T; type IntoIter = IntoIter<T>; }
impl<'a, T> IntoIterator for &'a Vec<T> { type Item = &'a T; type IntoIter = slice::Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a mut Vec<T> { type Item = &'a mut T; type IntoIter = slice::IterMut<'a, T>; }
impl<T> FromIterator<T> for Vec<T> {}
impl<T> Extend<T> for Vec<T> {}
impl<'a, T: Copy + 'a> Extend<&'a T> for Vec<T> {}
impl<T: Clone> From<&[T]> for Vec<T> {}
impl<T, const N: usize> From<[T; N]> for Vec<T> {}
impl From<&str> for Vec<u8> {}
impl From<String> for Vec<u8> {}
impl<T> From<Box<[T]>> for Vec<T> {}
impl<T> From<crate::collections::VecDeque<T>> for Vec<T> {}
impl<T: PartialEq<U>, U> PartialEq<Vec<U>> for Vec<T> {}
impl<T: PartialEq<U>, U> PartialEq<[U]> for Vec<T> {}
impl<T: PartialEq<U>, U> PartialEq<&[U]> for Vec<T> {}
impl<T: PartialEq<U>, U> PartialEq<Vec<U>> for &[T] {}
impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for Vec<T> {}
impl<T: PartialEq<U>, U, const N: usize> PartialEq<&[U; N]> for Vec<T> {}
`,
  collections: `
//! Collections other than Vec.
pub use self::{binary_heap::BinaryHeap, btree_map::BTreeMap, btree_set::BTreeSet, vec_deque::VecDeque};
pub mod vec_deque { ~ A queue with two ends.
${items("VecDeque", "A queue that grows and shrinks at either end.")}
impl<T> VecDeque<T> {
  pub fn with_capacity(capacity: usize) -> Self ~ An empty queue with room for so many items.
  pub fn push_back(&mut self, value: T) ~ Appends an item.
  pub fn push_front(&mut self, value: T) ~ Prepends an item.
  pub fn pop_back(&mut self) -> Option<T> ~ Removes the last item.
  pub fn pop_front(&mut self) -> Option<T> ~ Removes the first item.
  pub fn front(&self) -> Option<&T> ~ The first item.
  pub fn back(&self) -> Option<&T> ~ The last item.
  pub fn get(&self, index: usize) -> Option<&T> ~ The item at an index.
}
impl<T> core::ops::Index<usize> for VecDeque<T> { type Output = T; }
impl<T> core::ops::IndexMut<usize> for VecDeque<T> {}
impl<T> From<crate::vec::Vec<T>> for VecDeque<T> {}
}
pub mod binary_heap { ~ A priority queue.
${items("BinaryHeap", "A queue that gives its greatest item first.")}
impl<T: Ord> BinaryHeap<T> {
  pub fn push(&mut self, item: T) ~ Adds an item.
  pub fn pop(&mut self) -> Option<T> ~ Removes the greatest item.
  pub fn peek(&self) -> Option<&T> ~ The greatest item.
}
}
pub mod btree_map { ~ A sorted map.
${map("BTreeMap", "Ord", "A map that keeps its keys in order.")}
impl<K: Ord, V> BTreeMap<K, V> {
  pub fn first_key_value(&self) -> Option<(&K, &V)> ~ The entry with the least key.
  pub fn last_key_value(&self) -> Option<(&K, &V)> ~ The entry with the greatest key.
}
}
pub mod btree_set { ~ A sorted set.
${set("BTreeSet", "Ord", "A set that keeps its items in order.")}
}
`,
};
