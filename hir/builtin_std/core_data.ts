/** `Option`, `Result` and `Duration`. */
import type { Modules } from "./notation.ts";

export const coreData: Modules = {
  option: `
//! Values that may be absent.
use crate::{convert::Infallible, ops::{Deref, DerefMut, FromResidual, Try}};
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)] ~ A value or none.
pub enum Option<T> {
  None, ~ No value.
  Some(T), ~ A value.
}
impl<T> Option<T> {
  pub const fn is_some(&self) -> bool ~ Whether there is a value.
  pub const fn is_none(&self) -> bool ~ Whether there is no value.
  pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool ~ Whether there is a value that passes the test.
  pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool ~ Whether the value is absent or passes the test.
  pub const fn as_ref(&self) -> Option<&T> ~ Borrows the value.
  pub const fn as_mut(&mut self) -> Option<&mut T> ~ Borrows the value mutably.
  pub fn as_deref(&self) -> Option<&T::Target> where T: Deref ~ Borrows what the value points to.
  pub fn as_deref_mut(&mut self) -> Option<&mut T::Target> where T: DerefMut ~ Borrows mutably what the value points to.
  pub const fn expect(self, msg: &str) -> T ~ The value; panics with the message if there is none.
  pub const fn unwrap(self) -> T ~ The value; panics if there is none.
  pub fn unwrap_or(self, default: T) -> T ~ The value, or the given one.
  pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> T ~ The value, or a computed one.
  pub fn unwrap_or_default(self) -> T where T: Default ~ The value, or the type's default.
  pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Option<U> ~ Transforms the value.
  pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U ~ The transformed value, or the given one.
  pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U ~ The transformed value, or a computed one.
  pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self ~ Shows the value to a function.
  pub fn ok_or<E>(self, err: E) -> Result<T, E> ~ Turns absence into the given error.
  pub fn ok_or_else<E, F: FnOnce() -> E>(self, err: F) -> Result<T, E> ~ Turns absence into a computed error.
  pub fn and<U>(self, optb: Option<U>) -> Option<U> ~ The other option, if this has a value.
  pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> Option<U> ~ Chains a step that may give nothing.
  pub fn filter<P: FnOnce(&T) -> bool>(self, predicate: P) -> Self ~ Keeps the value if it passes the test.
  pub fn or(self, optb: Option<T>) -> Option<T> ~ This if it has a value, else the other.
  pub fn or_else<F: FnOnce() -> Option<T>>(self, f: F) -> Option<T> ~ This if it has a value, else a computed option.
  pub fn xor(self, optb: Option<T>) -> Option<T> ~ The value, if just one of the two has one.
  pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> ~ Both values, if both are there.
  pub fn insert(&mut self, value: T) -> &mut T ~ Stores a value and borrows it.
  pub fn get_or_insert(&mut self, value: T) -> &mut T ~ Borrows the value, first storing this one if there is none.
  pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T ~ Borrows the value, computing it if need be.
  pub const fn take(&mut self) -> Option<T> ~ Moves the value out and leaves None.
  pub const fn replace(&mut self, value: T) -> Option<T> ~ Stores a value and gives the old one.
  pub fn iter(&self) -> Iter<'_, T> ~ Iterates over the value, if any.
}
impl<T> Option<&T> {
  pub const fn copied(self) -> Option<T> where T: Copy ~ Copies the borrowed value.
  pub fn cloned(self) -> Option<T> where T: Clone ~ Clones the borrowed value.
}
impl<T> Option<Option<T>> {
  pub const fn flatten(self) -> Option<T> ~ Removes one level of nesting.
}
impl<T, E> Option<Result<T, E>> {
  pub const fn transpose(self) -> Result<Option<T>, E> ~ Puts the result outside.
}
pub struct Iter<'a, A>(Option<&'a A>); ~ Borrows an option's value.
pub struct IntoIter<A>(Option<A>); ~ Yields an option's value.
impl<'a, A> Iterator for Iter<'a, A> { type Item = &'a A; }
impl<A> Iterator for IntoIter<A> { type Item = A; }
impl<T> IntoIterator for Option<T> { type Item = T; type IntoIter = IntoIter<T>; }
impl<'a, T> IntoIterator for &'a Option<T> { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<A, V: FromIterator<A>> FromIterator<Option<A>> for Option<V> {}
impl<T> Default for Option<T> {}
impl<T> From<T> for Option<T> {}
impl<T> Try for Option<T> { type Output = T; type Residual = Option<Infallible>; }
impl<T> FromResidual<Option<Infallible>> for Option<T> {}
`,
  result: `
//! Outcomes that may be failures.
use crate::{convert::Infallible, fmt::Debug, ops::{Deref, FromResidual, Try}};
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)] ~ A success or a failure.
#[must_use]
pub enum Result<T, E> {
  Ok(T), ~ A success, with its value.
  Err(E), ~ A failure, with its error.
}
impl<T, E> Result<T, E> {
  pub const fn is_ok(&self) -> bool ~ Whether it is a success.
  pub const fn is_err(&self) -> bool ~ Whether it is a failure.
  pub fn is_ok_and<F: FnOnce(T) -> bool>(self, f: F) -> bool ~ Whether it is a success that passes the test.
  pub fn ok(self) -> Option<T> ~ The value, if any.
  pub fn err(self) -> Option<E> ~ The error, if any.
  pub const fn as_ref(&self) -> Result<&T, &E> ~ Borrows the value or the error.
  pub const fn as_mut(&mut self) -> Result<&mut T, &mut E> ~ Borrows mutably the value or the error.
  pub fn as_deref(&self) -> Result<&T::Target, &E> where T: Deref ~ Borrows what the value points to.
  pub fn map<U, F: FnOnce(T) -> U>(self, op: F) -> Result<U, E> ~ Transforms the value.
  pub fn map_err<F, O: FnOnce(E) -> F>(self, op: O) -> Result<T, F> ~ Transforms the error.
  pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U ~ The transformed value, or the given one.
  pub fn map_or_else<U, D: FnOnce(E) -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U ~ Transforms whichever is there.
  pub fn inspect_err<F: FnOnce(&E)>(self, f: F) -> Self ~ Shows the error to a function.
  pub fn expect(self, msg: &str) -> T where E: Debug ~ The value; panics with the message on failure.
  pub fn unwrap(self) -> T where E: Debug ~ The value; panics on failure.
  pub fn expect_err(self, msg: &str) -> E where T: Debug ~ The error; panics with the message on success.
  pub fn unwrap_err(self) -> E where T: Debug ~ The error; panics on success.
  pub fn unwrap_or(self, default: T) -> T ~ The value, or the given one.
  pub fn unwrap_or_else<F: FnOnce(E) -> T>(self, op: F) -> T ~ The value, or one computed from the error.
  pub fn unwrap_or_default(self) -> T where T: Default ~ The value, or the type's default.
  pub fn and<U>(self, res: Result<U, E>) -> Result<U, E> ~ The other result, after a success.
  pub fn and_then<U, F: FnOnce(T) -> Result<U, E>>(self, op: F) -> Result<U, E> ~ Chains a step that may fail.
  pub fn or<F>(self, res: Result<T, F>) -> Result<T, F> ~ The other result, after a failure.
  pub fn or_else<F, O: FnOnce(E) -> Result<T, F>>(self, op: O) -> Result<T, F> ~ Tries to recover from the error.
}
impl<T, E> Result<Option<T>, E> {
  pub const fn transpose(self) -> Option<Result<T, E>> ~ Puts the option outside.
}
pub struct IntoIter<T>(Option<T>); ~ Yields a result's value.
impl<T> Iterator for IntoIter<T> { type Item = T; }
impl<T, E> IntoIterator for Result<T, E> { type Item = T; type IntoIter = IntoIter<T>; }
impl<A, E, V: FromIterator<A>> FromIterator<Result<A, E>> for Result<V, E> {}
impl<T, E> Try for Result<T, E> { type Output = T; type Residual = Result<Infallible, E>; }
impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Result<T, F> {}
`,
  time: `
//! Spans of time.
use crate::ops::{Add, AddAssign, Div, Mul, Sub};
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)] ~ A span of time.
pub struct Duration { secs: u64, nanos: u32 }
impl Duration {
  pub const ZERO: Duration = Duration::new(0, 0); ~ No time.
  pub const fn new(secs: u64, nanos: u32) -> Duration ~ Seconds and nanoseconds.
  pub const fn from_secs(secs: u64) -> Duration ~ So many seconds.
  pub const fn from_millis(millis: u64) -> Duration ~ So many milliseconds.
  pub const fn from_micros(micros: u64) -> Duration ~ So many microseconds.
  pub const fn as_secs(&self) -> u64 ~ The whole seconds.
  pub const fn as_millis(&self) -> u128 ~ The whole milliseconds.
  pub const fn as_secs_f64(&self) -> f64 ~ The seconds, with their fraction.
}
impl Add for Duration { type Output = Duration; }
impl Sub for Duration { type Output = Duration; }
impl Mul<u32> for Duration { type Output = Duration; }
impl Div<u32> for Duration { type Output = Duration; }
impl AddAssign for Duration {}
`,
};
