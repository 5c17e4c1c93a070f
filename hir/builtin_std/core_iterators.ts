/** The iterator traits and their adapters. */
import type { Modules } from "./notation.ts";

export const coreIterators: Modules = {
  iter: `
//! Sequences that are consumed one item at a time.
use crate::{cmp::Ordering, ops::{Range, RangeFrom, RangeInclusive, Try}};
pub trait Iterator { ~ A source of items.
  type Item; ~ What it yields.
  fn next(&mut self) -> Option<Self::Item>; ~ The next item, or None at the end.
  fn size_hint(&self) -> (usize, Option<usize>) ~ Bounds on how many items remain.
  fn count(self) -> usize where Self: Sized ~ Counts the items.
  fn last(self) -> Option<Self::Item> where Self: Sized ~ The final item.
  fn nth(&mut self, n: usize) -> Option<Self::Item> ~ Skips n items and gives the next.
  fn step_by(self, step: usize) -> StepBy<Self> where Self: Sized ~ Yields every so many items.
  fn chain<U: IntoIterator<Item = Self::Item>>(self, other: U) -> Chain<Self, U::IntoIter> where Self: Sized ~ Goes on with another sequence.
  fn zip<U: IntoIterator>(self, other: U) -> Zip<Self, U::IntoIter> where Self: Sized ~ Pairs up two sequences.
  fn map<B, F: FnMut(Self::Item) -> B>(self, f: F) -> Map<Self, F> where Self: Sized ~ Transforms each item.
  fn for_each<F: FnMut(Self::Item)>(self, f: F) where Self: Sized ~ Calls a function on each item.
  fn filter<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> Filter<Self, P> where Self: Sized ~ Keeps the items that pass the test.
  fn filter_map<B, F: FnMut(Self::Item) -> Option<B>>(self, f: F) -> FilterMap<Self, F> where Self: Sized ~ Transforms items, and drops those that give None.
  fn enumerate(self) -> Enumerate<Self> where Self: Sized ~ Pairs each item with its index.
  fn peekable(self) -> Peekable<Self> where Self: Sized ~ Allows a look at the next item.
  fn skip_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> SkipWhile<Self, P> where Self: Sized ~ Drops items until one fails the test.
  fn take_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> TakeWhile<Self, P> where Self: Sized ~ Yields items until one fails the test.
  fn map_while<B, P: FnMut(Self::Item) -> Option<B>>(self, predicate: P) -> MapWhile<Self, P> where Self: Sized ~ Transforms items until one gives None.
  fn skip(self, n: usize) -> Skip<Self> where Self: Sized ~ Drops the first n items.
  fn take(self, n: usize) -> Take<Self> where Self: Sized ~ Yields at most n items.
  fn scan<St, B, F: FnMut(&mut St, Self::Item) -> Option<B>>(self, initial_state: St, f: F) -> Scan<Self, St, F> where Self: Sized ~ Transforms items with a running state.
  fn flat_map<U: IntoIterator, F: FnMut(Self::Item) -> U>(self, f: F) -> FlatMap<Self, U, F> where Self: Sized ~ Turns each item into a sequence, and joins them.
  fn flatten(self) -> Flatten<Self> where Self: Sized, Self::Item: IntoIterator ~ Joins nested sequences.
  fn fuse(self) -> Fuse<Self> where Self: Sized ~ Stays ended after the first None.
  fn inspect<F: FnMut(&Self::Item)>(self, f: F) -> Inspect<Self, F> where Self: Sized ~ Shows each item to a function.
  fn by_ref(&mut self) -> &mut Self where Self: Sized ~ Lends the iterator to an adapter.
  fn collect<B: FromIterator<Self::Item>>(self) -> B where Self: Sized ~ Gathers the items into a collection.
  fn partition<B: Default + Extend<Self::Item>, F: FnMut(&Self::Item) -> bool>(self, f: F) -> (B, B) where Self: Sized ~ Gathers the items that pass, and the rest.
  fn try_fold<B, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>>(&mut self, init: B, f: F) -> R where Self: Sized ~ Folds until a step fails.
  fn try_for_each<F: FnMut(Self::Item) -> R, R: Try<Output = ()>>(&mut self, f: F) -> R where Self: Sized ~ Calls a function on each item until it fails.
  fn fold<B, F: FnMut(B, Self::Item) -> B>(self, init: B, f: F) -> B where Self: Sized ~ Combines the items into a running value.
  fn reduce<F: FnMut(Self::Item, Self::Item) -> Self::Item>(self, f: F) -> Option<Self::Item> where Self: Sized ~ Folds, starting from the first item.
  fn all<F: FnMut(Self::Item) -> bool>(&mut self, f: F) -> bool where Self: Sized ~ Whether every item passes the test.
  fn any<F: FnMut(Self::Item) -> bool>(&mut self, f: F) -> bool where Self: Sized ~ Whether some item passes the test.
  fn find<P: FnMut(&Self::Item) -> bool>(&mut self, predicate: P) -> Option<Self::Item> where Self: Sized ~ The first item that passes the test.
  fn find_map<B, F: FnMut(Self::Item) -> Option<B>>(&mut self, f: F) -> Option<B> where Self: Sized ~ The first value that the function gives.
  fn position<P: FnMut(Self::Item) -> bool>(&mut self, predicate: P) -> Option<usize> where Self: Sized ~ The index of the first item that passes.
  fn rposition<P: FnMut(Self::Item) -> bool>(&mut self, predicate: P) -> Option<usize> where Self: Sized + ExactSizeIterator + DoubleEndedIterator ~ The index of the last item that passes.
  fn max(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord ~ The greatest item.
  fn min(self) -> Option<Self::Item> where Self: Sized, Self::Item: Ord ~ The least item.
  fn max_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(self, f: F) -> Option<Self::Item> where Self: Sized ~ The item with the greatest key.
  fn min_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(self, f: F) -> Option<Self::Item> where Self: Sized ~ The item with the least key.
  fn max_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, compare: F) -> Option<Self::Item> where Self: Sized ~ The greatest item in the given order.
  fn min_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, compare: F) -> Option<Self::Item> where Self: Sized ~ The least item in the given order.
  fn rev(self) -> Rev<Self> where Self: Sized + DoubleEndedIterator ~ Goes from the back.
  fn unzip<A, B, FromA: Default + Extend<A>, FromB: Default + Extend<B>>(self) -> (FromA, FromB) where Self: Sized + Iterator<Item = (A, B)> ~ Gathers pairs into two collections.
  fn copied<'a, T: Copy + 'a>(self) -> Copied<Self> where Self: Sized + Iterator<Item = &'a T> ~ Copies each borrowed item.
  fn cloned<'a, T: Clone + 'a>(self) -> Cloned<Self> where Self: Sized + Iterator<Item = &'a T> ~ Clones each borrowed item.
  fn cycle(self) -> Cycle<Self> where Self: Sized + Clone ~ Repeats the sequence for ever.
  fn sum<S: Sum<Self::Item>>(self) -> S where Self: Sized ~ Adds up the items.
  fn product<P: Product<Self::Item>>(self) -> P where Self: Sized ~ Multiplies the items.
  fn eq<I: IntoIterator>(self, other: I) -> bool where Self: Sized, Self::Item: PartialEq<I::Item> ~ Whether two sequences are equal.
}
pub trait DoubleEndedIterator: Iterator { ~ An iterator that can also go from the back.
  fn next_back(&mut self) -> Option<Self::Item>; ~ The last item that remains.
  fn rfind<P: FnMut(&Self::Item) -> bool>(&mut self, predicate: P) -> Option<Self::Item> where Self: Sized ~ The last item that passes the test.
}
pub trait ExactSizeIterator: Iterator { ~ An iterator that knows its length.
  fn len(&self) -> usize ~ How many items remain.
}
pub trait FusedIterator: Iterator {} ~ An iterator that stays ended.
pub trait IntoIterator { ~ What a for loop accepts.
  type Item;
  type IntoIter: Iterator<Item = Self::Item>;
  fn into_iter(self) -> Self::IntoIter; ~ Converts into an iterator.
}
pub trait FromIterator<A>: Sized { ~ What collect can build.
  fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self; ~ Builds from the items.
}
pub trait Extend<A> { ~ Collections that can take many items at once.
  fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T); ~ Adds the items.
}
pub trait Sum<A = Self>: Sized { ~ What sum can give.
  fn sum<I: Iterator<Item = A>>(iter: I) -> Self; ~ Adds up the items.
}
pub trait Product<A = Self>: Sized { ~ What product can give.
  fn product<I: Iterator<Item = A>>(iter: I) -> Self; ~ Multiplies the items.
}
pub trait Step: Clone + PartialOrd {} ~ Types whose ranges can be iterated.
macro_rules! totals { ($($t:ty)*) => { $(impl Sum for $t {} impl<'a> Sum<&'a $t> for $t {} impl Product for $t {} impl<'a> Product<&'a $t> for $t {})* }; }
macro_rules! step { ($($t:ty)*) => { $(impl Step for $t {})* }; }
for_numbers! { totals }
for_integers! { step }
step! { char }
impl<T: Sum<U>, U> Sum<Option<U>> for Option<T> {}
impl<T: Sum<U>, U, E> Sum<Result<U, E>> for Result<T, E> {}
impl FromIterator<()> for () {}
impl<I: Iterator> IntoIterator for I { type Item = I::Item; type IntoIter = I; }
impl<I: Iterator + ?Sized> Iterator for &mut I { type Item = I::Item; }
impl<A: Step> Iterator for Range<A> { type Item = A; }
impl<A: Step> Iterator for RangeInclusive<A> { type Item = A; }
impl<A: Step> Iterator for RangeFrom<A> { type Item = A; }
impl<A: Step> DoubleEndedIterator for Range<A> {}
impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {}
impl<A: Step> ExactSizeIterator for Range<A> {}
macro_rules! same_items {
  ($($Name:ident<I $(, $F:ident)?>)*) => {$(
    #[derive(Clone)] pub struct $Name<I $(, $F)?>(I $(, $F)?); ~ An adapter that yields some of another iterator's items.
    impl<I: Iterator $(, $F)?> Iterator for $Name<I $(, $F)?> { type Item = I::Item; }
  )*};
}
same_items! { StepBy<I> Peekable<I> Skip<I> Take<I> Fuse<I> Rev<I> Cycle<I> Filter<I, P> SkipWhile<I, P> TakeWhile<I, P> Inspect<I, F> }
impl<I: Iterator> Peekable<I> {
  pub fn peek(&mut self) -> Option<&I::Item> ~ Borrows the next item without consuming it.
  pub fn next_if(&mut self, func: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> ~ The next item, if it passes the test.
}
#[derive(Clone)] pub struct Chain<A, B>(A, B); ~ One sequence, then another.
#[derive(Clone)] pub struct Zip<A, B>(A, B); ~ Pairs from two sequences.
#[derive(Clone)] pub struct Map<I, F>(I, F); ~ Transformed items.
#[derive(Clone)] pub struct FilterMap<I, F>(I, F); ~ Transformed items, less those that gave None.
#[derive(Clone)] pub struct MapWhile<I, P>(I, P); ~ Transformed items, up to the first None.
#[derive(Clone)] pub struct Scan<I, St, F>(I, St, F); ~ Items transformed with a state.
#[derive(Clone)] pub struct FlatMap<I, U, F>(I, U, F); ~ The sequences made from each item, joined.
#[derive(Clone)] pub struct Flatten<I>(I); ~ Nested sequences, joined.
#[derive(Clone)] pub struct Enumerate<I>(I); ~ Items with their indexes.
#[derive(Clone)] pub struct Copied<I>(I); ~ Copies of borrowed items.
#[derive(Clone)] pub struct Cloned<I>(I); ~ Clones of borrowed items.
#[derive(Clone)] pub struct Once<T>(T); ~ One item.
#[derive(Clone)] pub struct Repeat<A>(A); ~ One item, for ever.
#[derive(Clone)] pub struct Empty<T>(Option<T>); ~ No items.
#[derive(Clone)] pub struct FromFn<F>(F); ~ The items that a function gives.
#[derive(Clone)] pub struct Successors<T, F>(T, F); ~ Items that each follow from the last.
impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> { type Item = A::Item; }
impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> { type Item = (A::Item, B::Item); }
impl<B, I: Iterator, F: FnMut(I::Item) -> B> Iterator for Map<I, F> { type Item = B; }
impl<B, I: Iterator, F: FnMut(I::Item) -> Option<B>> Iterator for FilterMap<I, F> { type Item = B; }
impl<B, I: Iterator, P: FnMut(I::Item) -> Option<B>> Iterator for MapWhile<I, P> { type Item = B; }
impl<B, I: Iterator, St, F: FnMut(&mut St, I::Item) -> Option<B>> Iterator for Scan<I, St, F> { type Item = B; }
impl<I: Iterator, U: IntoIterator, F: FnMut(I::Item) -> U> Iterator for FlatMap<I, U, F> { type Item = U::Item; }
impl<I: Iterator> Iterator for Flatten<I> where I::Item: IntoIterator { type Item = <I::Item as IntoIterator>::Item; }
impl<I: Iterator> Iterator for Enumerate<I> { type Item = (usize, I::Item); }
impl<'a, T: Copy + 'a, I: Iterator<Item = &'a T>> Iterator for Copied<I> { type Item = T; }
impl<'a, T: Clone + 'a, I: Iterator<Item = &'a T>> Iterator for Cloned<I> { type Item = T; }
impl<T> Iterator for Once<T> { type Item = T; }
impl<A: Clone> Iterator for Repeat<A> { type Item = A; }
impl<T> Iterator for Empty<T> { type Item = T; }
impl<T, F: FnMut() -> Option<T>> Iterator for FromFn<F> { type Item = T; }
impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> { type Item = T; }
macro_rules! inherit {
  ($Trait:ident: $($Name:ident<I $(, $T:ident)*>)*) => { $(impl<I: $Trait $(, $T)*> $Trait for $Name<I $(, $T)*> {})* };
}
inherit! { DoubleEndedIterator: StepBy<I> Peekable<I> Skip<I> Take<I> Fuse<I> Rev<I> Filter<I, P> Inspect<I, F> Chain<I, B> Zip<I, B> }
inherit! { DoubleEndedIterator: Map<I, F> FilterMap<I, F> FlatMap<I, U, F> Flatten<I> Enumerate<I> Copied<I> Cloned<I> }
inherit! { ExactSizeIterator: StepBy<I> Peekable<I> Skip<I> Take<I> Rev<I> Zip<I, B> Map<I, F> Enumerate<I> Copied<I> Cloned<I> }
pub fn once<T>(value: T) -> Once<T> ~ Yields one item.
pub fn repeat<T: Clone>(elt: T) -> Repeat<T> ~ Yields one item for ever.
pub const fn empty<T>() -> Empty<T> ~ Yields nothing.
pub fn from_fn<T, F: FnMut() -> Option<T>>(f: F) -> FromFn<F> ~ Yields what the function gives.
pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, succ: F) -> Successors<T, F> ~ Computes each item from the last.
pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> ~ Pairs up two sequences.
`,
};
