/** What the collections have in common, written once. */
import { sizedIterator } from "./notation.ts";

/** The struct, with the methods and traits of every collection. `parameters` has no brackets. */
export function collection(name: string, parameters: string, item: string, doc: string): string {
  const type = `${name}<${parameters}>`;
  return `#[derive(Clone, Debug, PartialEq, Eq)] pub struct ${type}(crate::vec::Vec<${item}>); ~ ${doc}
impl<${parameters}> ${type} {
  pub fn new() -> Self ~ An empty collection.
  pub fn len(&self) -> usize ~ How many items there are.
  pub fn is_empty(&self) -> bool ~ Whether there are no items.
  pub fn clear(&mut self) ~ Removes all items.
}
impl<${parameters}> Default for ${type} {}
impl<${parameters}> FromIterator<${item}> for ${type} {}
impl<${parameters}> Extend<${item}> for ${type} {}
impl<${parameters}, const N: usize> From<[${item}; N]> for ${type} {}
impl<${parameters}> IntoIterator for ${type} { type Item = ${item}; type IntoIter = IntoIter<${parameters}>; }
${sizedIterator(`IntoIter<${parameters}>`, item, "Yields a collection's items.")}`;
}

/** A collection of single items, which `iter` borrows. */
export function items(name: string, doc: string): string {
  return `${collection(name, "T", "T", doc)}
impl<T> ${name}<T> {
  pub fn iter(&self) -> Iter<'_, T> ~ Borrows each item in turn.
  pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F) ~ Keeps the items that pass the test.
}
impl<'a, T> IntoIterator for &'a ${name}<T> { type Item = &'a T; type IntoIter = Iter<'a, T>; }
${sizedIterator("Iter<'a, T>", "&'a T", "Borrows a collection's items.")}`;
}

/** A set whose items must satisfy `bound`. */
export function set(name: string, bound: string, doc: string): string {
  return `use core::borrow::Borrow;
${items(name, doc)}
impl<T: ${bound}> ${name}<T> {
  pub fn insert(&mut self, value: T) -> bool ~ Adds an item, and tells whether it was new.
  pub fn contains<Q: ?Sized + ${bound}>(&self, value: &Q) -> bool where T: Borrow<Q> ~ Whether the item is there.
  pub fn get<Q: ?Sized + ${bound}>(&self, value: &Q) -> Option<&T> where T: Borrow<Q> ~ The item that equals this one.
  pub fn remove<Q: ?Sized + ${bound}>(&mut self, value: &Q) -> bool where T: Borrow<Q> ~ Removes an item, and tells whether it was there.
  pub fn union<'a>(&'a self, other: &'a Self) -> Union<'a, T> ~ The items of either.
  pub fn intersection<'a>(&'a self, other: &'a Self) -> Intersection<'a, T> ~ The items of both.
  pub fn difference<'a>(&'a self, other: &'a Self) -> Difference<'a, T> ~ The items that the other lacks.
  pub fn is_subset(&self, other: &Self) -> bool ~ Whether the other has all these items.
}
${
    ["Union", "Intersection", "Difference"].map((name) =>
      `pub struct ${name}<'a, T>(&'a T); ~ Items picked from two sets.
impl<'a, T> Iterator for ${name}<'a, T> { type Item = &'a T; }`
    ).join("\n")
  }`;
}

/** A map whose keys must satisfy `bound`. */
export function map(name: string, bound: string, doc: string): string {
  const key = `<Q: ?Sized + ${bound}>`;
  return `use core::borrow::Borrow;
${collection(name, "K, V", "(K, V)", doc)}
impl<K, V> ${name}<K, V> {
  pub fn iter(&self) -> Iter<'_, K, V> ~ Borrows each key and value in turn.
  pub fn iter_mut(&mut self) -> IterMut<'_, K, V> ~ Borrows each key, and its value mutably.
  pub fn keys(&self) -> Keys<'_, K, V> ~ Borrows each key.
  pub fn values(&self) -> Values<'_, K, V> ~ Borrows each value.
  pub fn values_mut(&mut self) -> ValuesMut<'_, K, V> ~ Borrows each value mutably.
  pub fn into_keys(self) -> IntoKeys<K, V> ~ Yields the keys.
  pub fn into_values(self) -> IntoValues<K, V> ~ Yields the values.
  pub fn retain<F: FnMut(&K, &mut V) -> bool>(&mut self, f: F) ~ Keeps the entries that pass the test.
}
impl<K: ${bound}, V> ${name}<K, V> {
  pub fn insert(&mut self, k: K, v: V) -> Option<V> ~ Sets a key's value, and gives the old one.
  pub fn get${key}(&self, k: &Q) -> Option<&V> where K: Borrow<Q> ~ A key's value.
  pub fn get_mut${key}(&mut self, k: &Q) -> Option<&mut V> where K: Borrow<Q> ~ A key's value, mutably.
  pub fn contains_key${key}(&self, k: &Q) -> bool where K: Borrow<Q> ~ Whether the key has a value.
  pub fn remove${key}(&mut self, k: &Q) -> Option<V> where K: Borrow<Q> ~ Removes a key, and gives its value.
  pub fn entry(&mut self, key: K) -> Entry<'_, K, V> ~ A key's place, whether filled or not.
}
impl<K: Borrow<Q>, Q: ?Sized, V> core::ops::Index<&Q> for ${name}<K, V> { type Output = V; }
impl<'a, K, V> IntoIterator for &'a ${name}<K, V> { type Item = (&'a K, &'a V); type IntoIter = Iter<'a, K, V>; }
impl<'a, K, V> IntoIterator for &'a mut ${name}<K, V> { type Item = (&'a K, &'a mut V); type IntoIter = IterMut<'a, K, V>; }
${sizedIterator("Iter<'a, K, V>", "(&'a K, &'a V)", "Borrows a map's entries.")}
${sizedIterator("IterMut<'a, K, V>", "(&'a K, &'a mut V)", "Borrows a map's entries mutably.")}
${sizedIterator("Keys<'a, K, V>", "&'a K", "Borrows a map's keys.", "&'a (K, V)")}
${sizedIterator("Values<'a, K, V>", "&'a V", "Borrows a map's values.", "&'a (K, V)")}
${sizedIterator("ValuesMut<'a, K, V>", "&'a mut V", "Borrows a map's values mutably.", "&'a (K, V)")}
${sizedIterator("IntoKeys<K, V>", "K", "Yields a map's keys.", "(K, V)")}
${sizedIterator("IntoValues<K, V>", "V", "Yields a map's values.", "(K, V)")}
pub enum Entry<'a, K, V> { Occupied(OccupiedEntry<'a, K, V>), Vacant(VacantEntry<'a, K, V>) } ~ A key's place in a map.
impl<'a, K, V> Entry<'a, K, V> {
  pub fn or_insert(self, default: V) -> &'a mut V ~ The value, first set to this one if there is none.
  pub fn or_insert_with<F: FnOnce() -> V>(self, default: F) -> &'a mut V ~ The value, computed if there is none.
  pub fn or_default(self) -> &'a mut V where V: Default ~ The value, first set to the default if there is none.
  pub fn and_modify<F: FnOnce(&mut V)>(self, f: F) -> Self ~ Changes the value, if there is one.
}
pub struct OccupiedEntry<'a, K, V>(&'a mut (K, V)); ~ A place that has a value.
impl<'a, K, V> OccupiedEntry<'a, K, V> {
  pub fn get(&self) -> &V ~ The value.
  pub fn get_mut(&mut self) -> &mut V ~ The value, mutably.
  pub fn into_mut(self) -> &'a mut V ~ The value, for as long as the map is borrowed.
}
pub struct VacantEntry<'a, K, V>(&'a mut (K, V)); ~ A place that has no value.
impl<'a, K, V> VacantEntry<'a, K, V> {
  pub fn insert(self, value: V) -> &'a mut V ~ Fills the place.
}`;
}
