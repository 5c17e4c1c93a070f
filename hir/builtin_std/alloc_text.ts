/** `String`, and the methods of `str` that allocate. */
import type { Modules } from "./notation.ts";

export const allocText: Modules = {
  fmt: `
//! Turning values into text.
pub use core::fmt::*;
#[doc(hidden)] pub use core::format_args as __format_args;
pub fn format(args: Arguments<'_>) -> crate::string::String ~ Formats into a new string.
`,
  str: `
//! Views of UTF-8 text.
pub use core::str::*;
use crate::string::String;
impl str {
  #[rustc_allow_incoherent_impl] pub fn to_lowercase(&self) -> String { loop {} } ~ A copy in lower case.
  #[rustc_allow_incoherent_impl] pub fn to_uppercase(&self) -> String { loop {} } ~ A copy in upper case.
  #[rustc_allow_incoherent_impl] pub fn to_ascii_lowercase(&self) -> String { loop {} } ~ A copy with ASCII letters in lower case.
  #[rustc_allow_incoherent_impl] pub fn to_ascii_uppercase(&self) -> String { loop {} } ~ A copy with ASCII letters in upper case.
  #[rustc_allow_incoherent_impl] pub fn repeat(&self, n: usize) -> String { loop {} } ~ The text, n times over.
  #[rustc_allow_incoherent_impl] pub fn replace<P: pattern::Pattern>(&self, from: P, to: &str) -> String { loop {} } ~ A copy with every match replaced.
}
`,
  string: `
//! Owned UTF-8 text.
use core::{fmt, ops::{Add, AddAssign, Deref, DerefMut, Index}, slice::SliceIndex, str::FromStr};
use crate::{borrow::Cow, boxed::Box, vec::Vec};
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)] ~ UTF-8 text that can grow.
pub struct String { vec: Vec<u8> }
impl String {
  pub const fn new() -> String ~ An empty string.
  pub fn with_capacity(capacity: usize) -> String ~ An empty string with room for so many bytes.
  pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error> ~ Takes bytes as text, if they are UTF-8.
  pub fn from_utf8_lossy(v: &[u8]) -> Cow<'_, str> ~ Reads bytes as text, replacing what is not UTF-8.
  pub const fn as_str(&self) -> &str ~ Borrows the text.
  pub const fn as_bytes(&self) -> &[u8] ~ Borrows the bytes.
  pub const fn into_bytes(self) -> Vec<u8> ~ Converts into its bytes.
  pub fn into_boxed_str(self) -> Box<str> ~ Converts into text that cannot grow.
  pub const fn len(&self) -> usize ~ The length in bytes.
  pub const fn is_empty(&self) -> bool ~ Whether there is no text.
  pub fn push(&mut self, ch: char) ~ Appends a character.
  pub fn push_str(&mut self, string: &str) ~ Appends text.
  pub fn pop(&mut self) -> Option<char> ~ Removes the last character.
  pub fn insert(&mut self, idx: usize, ch: char) ~ Inserts a character at an offset.
  pub fn insert_str(&mut self, idx: usize, string: &str) ~ Inserts text at an offset.
  pub fn remove(&mut self, idx: usize) -> char ~ Removes the character at an offset.
  pub fn retain<F: FnMut(char) -> bool>(&mut self, f: F) ~ Keeps the characters that pass the test.
  pub fn truncate(&mut self, new_len: usize) ~ Cuts it to so many bytes.
  pub fn clear(&mut self) ~ Removes all text.
}
#[derive(Clone, Debug)] pub struct FromUtf8Error(Vec<u8>); ~ Bytes were not UTF-8.
impl fmt::Display for FromUtf8Error {}
impl core::error::Error for FromUtf8Error {}
pub trait ToString { ~ Whatever can be displayed.
  fn to_string(&self) -> String; ~ The value as text.
}
impl<T: fmt::Display + ?Sized> ToString for T {}
impl Deref for String { type Target = str; }
impl DerefMut for String {}
impl fmt::Display for String {}
impl fmt::Write for String {}
impl AsRef<str> for String {}
impl AsRef<[u8]> for String {}
impl core::borrow::Borrow<str> for String {}
impl core::str::pattern::Pattern for &String {}
impl<I: SliceIndex<str>> Index<I> for String { type Output = I::Output; }
impl Add<&str> for String { type Output = String; }
impl AddAssign<&str> for String {}
impl FromStr for String { type Err = core::convert::Infallible; }
impl From<&str> for String {}
impl From<&String> for String {}
impl From<char> for String {}
impl From<Box<str>> for String {}
impl From<Cow<'_, str>> for String {}
impl PartialEq<str> for String {}
impl PartialEq<&str> for String {}
impl PartialEq<String> for str {}
impl PartialEq<String> for &str {}
macro_rules! built_from { ($($t:ty),*) => { $(impl FromIterator<$t> for String {} impl Extend<$t> for String {})* }; }
built_from! { char, &char, &str, String }
`,
};
