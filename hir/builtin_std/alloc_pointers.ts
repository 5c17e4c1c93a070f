/** `Box`, `Rc`, `Arc` and `Cow`. */
import type { Modules } from "./notation.ts";

/** What every owning pointer passes through to its target. */
const pointer = (name: string) => `
use core::{fmt::{Debug, Display}, hash::Hash, marker::Unsize, ops::{CoerceUnsized, Deref}, pin::Pin};
use crate::{string::String, vec::Vec};
impl<T> ${name}<T> {
  pub fn new(value: T) -> ${name}<T> ~ Moves a value to the heap.
  pub fn pin(value: T) -> Pin<${name}<T>> ~ Moves a value to the heap and pins it.
}
impl<T: ?Sized> Deref for ${name}<T> { type Target = T; }
impl<T: ?Sized> Drop for ${name}<T> {}
impl<T: ?Sized> Unpin for ${name}<T> {}
impl<T: ?Sized> AsRef<T> for ${name}<T> {}
impl<T: ?Sized> core::borrow::Borrow<T> for ${name}<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<${name}<U>> for ${name}<T> {}
impl<T: Default> Default for ${name}<T> {}
impl<T> From<T> for ${name}<T> {}
impl From<&str> for ${name}<str> {}
impl From<String> for ${name}<str> {}
impl<T> From<Vec<T>> for ${name}<[T]> {}
impl<T: Clone> From<&[T]> for ${name}<[T]> {}
impl<T, const N: usize> From<[T; N]> for ${name}<[T]> {}
impl From<crate::borrow::Cow<'_, str>> for ${name}<str> {}
impl<T> FromIterator<T> for ${name}<[T]> {}
macro_rules! as_target { ($($Trait:ident)*) => { $(impl<T: ?Sized + $Trait> $Trait for ${name}<T> {})* }; }
as_target! { Debug Display PartialEq Eq PartialOrd Ord Hash }`;

const counted = (name: string) =>
  `${pointer(name)}
impl<T: ?Sized> Clone for ${name}<T> {}
impl<T: ?Sized> From<crate::boxed::Box<T>> for ${name}<T> {}
impl<T: ?Sized> ${name}<T> {
  pub fn strong_count(this: &Self) -> usize ~ How many owners there are.
  pub fn ptr_eq(this: &Self, other: &Self) -> bool ~ Whether both share one value.
  pub fn downgrade(this: &Self) -> Weak<T> ~ A pointer that does not keep the value alive.
  pub fn get_mut(this: &mut Self) -> Option<&mut T> ~ The value, mutably, if it is not shared.
  pub fn make_mut(this: &mut Self) -> &mut T where T: Clone ~ The value, mutably, cloned first if it is shared.
  pub fn try_unwrap(this: Self) -> Result<T, Self> where T: Sized ~ The value, if this is its only owner.
}
pub struct Weak<T: ?Sized>(${name}<T>); ~ A pointer that does not keep its value alive.
impl<T: ?Sized> Clone for Weak<T> {}
impl<T: ?Sized> Weak<T> {
  pub const fn new() -> Weak<T> where T: Sized ~ Points to nothing.
  pub fn upgrade(&self) -> Option<${name}<T>> ~ An owner, if the value is still alive.
}
`;

export const allocPointers: Modules = {
  boxed: `
//! Values on the heap.
#[fundamental] pub struct Box<T: ?Sized>(core::marker::PhantomData<T>); ~ The one owner of a value on the heap.${
    pointer("Box")
  }
use core::{error::Error, marker::Tuple};
impl<T: ?Sized> Box<T> {
  pub fn leak<'a>(b: Self) -> &'a mut T ~ Gives up freeing the value.
  pub fn into_raw(b: Self) -> *mut T ~ Gives up ownership for a pointer.
  pub unsafe fn from_raw(raw: *mut T) -> Self ~ Takes ownership back.
}
impl<T: ?Sized> core::ops::DerefMut for Box<T> {}
impl<T: ?Sized> AsMut<T> for Box<T> {}
impl<T: Clone> Clone for Box<T> {}
impl<T: Clone> Clone for Box<[T]> {}
impl Clone for Box<str> {}
impl Default for Box<str> {}
impl<T> Default for Box<[T]> {}
impl<T> IntoIterator for Box<[T]> { type Item = T; type IntoIter = crate::vec::IntoIter<T>; }
impl<'a, T> IntoIterator for &'a Box<[T]> { type Item = &'a T; type IntoIter = core::slice::Iter<'a, T>; }
impl<I: Iterator + ?Sized> Iterator for Box<I> { type Item = I::Item; }
impl<F: ?Sized + Future + Unpin> Future for Box<F> { type Output = F::Output; }
impl<A: Tuple, F: FnOnce<A> + ?Sized> FnOnce<A> for Box<F> { type Output = <F as FnOnce<A>>::Output; }
impl<A: Tuple, F: FnMut<A> + ?Sized> FnMut<A> for Box<F> {}
impl<A: Tuple, F: Fn<A> + ?Sized> Fn<A> for Box<F> {}
impl<'a, E: Error + 'a> From<E> for Box<dyn Error + 'a> {}
impl<'a, E: Error + Send + Sync + 'a> From<E> for Box<dyn Error + Send + Sync + 'a> {}
impl From<&str> for Box<dyn Error> {}
impl From<String> for Box<dyn Error> {}
impl From<&str> for Box<dyn Error + Send + Sync> {}
impl From<String> for Box<dyn Error + Send + Sync> {}
`,
  rc: `
//! Shared ownership within one thread.
pub struct Rc<T: ?Sized>(*const T); ~ One of several owners of a value.${counted("Rc")}`,
  sync: `
//! Shared ownership across threads.
pub struct Arc<T: ?Sized>(*const T); ~ One of several owners of a value, in any thread.${counted("Arc")}
unsafe impl<T: ?Sized + Send + Sync> Send for Arc<T> {}
unsafe impl<T: ?Sized + Send + Sync> Sync for Arc<T> {}
`,
  borrow: `
//! Borrowed and owned forms of the same data.
pub use core::borrow::{Borrow, BorrowMut};
use core::fmt::{Debug, Display};
use crate::{string::String, vec::Vec};
pub trait ToOwned { ~ Borrowed data that has an owned form.
  type Owned: Borrow<Self>;
  fn to_owned(&self) -> Self::Owned; ~ Copies into the owned form.
}
impl<T: Clone> ToOwned for T { type Owned = T; }
impl ToOwned for str { type Owned = String; }
impl<T: Clone> ToOwned for [T] { type Owned = Vec<T>; }
pub enum Cow<'a, B: ?Sized + ToOwned + 'a> { Borrowed(&'a B), Owned(<B as ToOwned>::Owned) } ~ Data that is borrowed until it must change.
impl<B: ?Sized + ToOwned> Cow<'_, B> {
  pub fn to_mut(&mut self) -> &mut <B as ToOwned>::Owned ~ The owned form, copied first if need be.
  pub fn into_owned(self) -> <B as ToOwned>::Owned ~ Converts into the owned form.
}
impl<B: ?Sized + ToOwned> core::ops::Deref for Cow<'_, B> { type Target = B; }
impl<B: ?Sized + ToOwned> Clone for Cow<'_, B> {}
impl<B: ?Sized + ToOwned> AsRef<B> for Cow<'_, B> {}
impl<B: ?Sized + ToOwned + Debug> Debug for Cow<'_, B> {}
impl<B: ?Sized + ToOwned + Display> Display for Cow<'_, B> {}
impl<'a> From<&'a str> for Cow<'a, str> {}
impl From<String> for Cow<'_, str> {}
impl<'a> From<&'a String> for Cow<'a, str> {}
impl<'a, T: Clone> From<&'a [T]> for Cow<'a, [T]> {}
impl<T: Clone> From<Vec<T>> for Cow<'_, [T]> {}
impl<'b, B: ?Sized + ToOwned + PartialEq<C>, C: ?Sized + ToOwned> PartialEq<Cow<'b, C>> for Cow<'_, B> {}
impl PartialEq<str> for Cow<'_, str> {}
impl PartialEq<&str> for Cow<'_, str> {}
impl PartialEq<String> for Cow<'_, str> {}
`,
};
