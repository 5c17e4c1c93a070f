/** Slices, arrays, `str` and `char`. */
import { errorType, iterator, type Modules, sizedIterator } from "./notation.ts";

export const coreSequences: Modules = {
  slice: `
//! Views of items that lie side by side.
use crate::{cmp::Ordering, ops::{Index, IndexMut, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive}};
impl<T> [T] {
  pub const fn len(&self) -> usize ~ How many items there are.
  pub const fn is_empty(&self) -> bool ~ Whether there are no items.
  pub const fn first(&self) -> Option<&T> ~ The first item.
  pub const fn last(&self) -> Option<&T> ~ The last item.
  pub const fn first_mut(&mut self) -> Option<&mut T> ~ The first item, mutably.
  pub const fn last_mut(&mut self) -> Option<&mut T> ~ The last item, mutably.
  pub const fn split_first(&self) -> Option<(&T, &[T])> ~ The first item and the rest.
  pub const fn split_last(&self) -> Option<(&T, &[T])> ~ The last item and the rest.
  pub const fn split_at(&self, mid: usize) -> (&[T], &[T]) ~ The parts before and from an index.
  pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]) ~ The parts before and from an index, mutably.
  pub fn get<I: SliceIndex<Self>>(&self, index: I) -> Option<&I::Output> ~ An item or a part, if it is in bounds.
  pub fn get_mut<I: SliceIndex<Self>>(&mut self, index: I) -> Option<&mut I::Output> ~ An item or a part, mutably, if it is in bounds.
  pub unsafe fn get_unchecked<I: SliceIndex<Self>>(&self, index: I) -> &I::Output ~ An item or a part that must be in bounds.
  pub const fn as_ptr(&self) -> *const T ~ A pointer to the first item.
  pub const fn as_mut_ptr(&mut self) -> *mut T ~ A mutable pointer to the first item.
  pub const fn swap(&mut self, a: usize, b: usize) ~ Exchanges two items.
  pub fn reverse(&mut self) ~ Puts the items in the opposite order.
  pub fn iter(&self) -> Iter<'_, T> ~ Borrows each item in turn.
  pub fn iter_mut(&mut self) -> IterMut<'_, T> ~ Borrows each item mutably in turn.
  pub fn windows(&self, size: usize) -> Windows<'_, T> ~ Every run of the given length.
  pub fn chunks(&self, chunk_size: usize) -> Chunks<'_, T> ~ Parts of the given length; the last may be shorter.
  pub fn contains(&self, x: &T) -> bool where T: PartialEq ~ Whether an item equals x.
  pub fn starts_with(&self, needle: &[T]) -> bool where T: PartialEq ~ Whether these items come first.
  pub fn ends_with(&self, needle: &[T]) -> bool where T: PartialEq ~ Whether these items come last.
  pub fn binary_search(&self, x: &T) -> Result<usize, usize> where T: Ord ~ Where x is, or would go, among sorted items.
  pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, f: F) -> Result<usize, usize> ~ Searches sorted items with a comparison.
  pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(&'a self, b: &B, f: F) -> Result<usize, usize> ~ Searches sorted items by a key.
  pub fn partition_point<P: FnMut(&T) -> bool>(&self, pred: P) -> usize ~ Where the items that pass the test end.
  pub fn sort_unstable(&mut self) where T: Ord ~ Sorts; equal items may swap.
  pub fn sort_unstable_by<F: FnMut(&T, &T) -> Ordering>(&mut self, compare: F) ~ Sorts in the given order; equal items may swap.
  pub fn fill(&mut self, value: T) where T: Clone ~ Sets every item.
  pub const fn copy_from_slice(&mut self, src: &[T]) where T: Copy ~ Overwrites the items from a slice as long.
}
pub unsafe trait SliceIndex<T: ?Sized> { ~ What a slice or a string is indexed by.
  type Output: ?Sized;
}
unsafe impl<T> SliceIndex<[T]> for usize { type Output = T; }
macro_rules! ranges {
  ($($R:ty)*) => { $(unsafe impl<T> SliceIndex<[T]> for $R { type Output = [T]; } unsafe impl SliceIndex<str> for $R { type Output = str; })* };
}
ranges! { Range<usize> RangeInclusive<usize> RangeFrom<usize> RangeTo<usize> RangeToInclusive<usize> RangeFull }
impl<T, I: SliceIndex<[T]>> Index<I> for [T] { type Output = I::Output; }
impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] {}
${sizedIterator("Iter<'a, T>", "&'a T", "Borrows a slice's items.")}
impl<T> Clone for Iter<'_, T> {}
${sizedIterator("IterMut<'a, T>", "&'a mut T", "Borrows a slice's items mutably.")}
${sizedIterator("Windows<'a, T>", "&'a [T]", "Overlapping parts of a slice.")}
${sizedIterator("Chunks<'a, T>", "&'a [T]", "Successive parts of a slice.")}
impl<'a, T> IntoIterator for &'a [T] { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<'a, T> IntoIterator for &'a mut [T] { type Item = &'a mut T; type IntoIter = IterMut<'a, T>; }
pub const fn from_ref<T>(s: &T) -> &[T] ~ Views one value as a slice.
pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T] ~ Views memory as a slice.
`,
  array: `
//! Sequences of a fixed length.
use crate::{ops::{Index, IndexMut}, slice::{Iter, IterMut}};
impl<T, const N: usize> [T; N] {
  pub fn map<F: FnMut(T) -> U, U>(self, f: F) -> [U; N] ~ Transforms each item.
  pub const fn as_slice(&self) -> &[T] ~ Views it as a slice.
}
pub struct IntoIter<T, const N: usize>([T; N]); ~ Yields an array's items.
impl<T, const N: usize> Iterator for IntoIter<T, N> { type Item = T; }
impl<T, const N: usize> DoubleEndedIterator for IntoIter<T, N> {}
impl<T, const N: usize> ExactSizeIterator for IntoIter<T, N> {}
impl<T, const N: usize> IntoIterator for [T; N] { type Item = T; type IntoIter = IntoIter<T, N>; }
impl<'a, T, const N: usize> IntoIterator for &'a [T; N] { type Item = &'a T; type IntoIter = Iter<'a, T>; }
impl<'a, T, const N: usize> IntoIterator for &'a mut [T; N] { type Item = &'a mut T; type IntoIter = IterMut<'a, T>; }
impl<T, I, const N: usize> Index<I> for [T; N] where [T]: Index<I> { type Output = <[T] as Index<I>>::Output; }
impl<T, I, const N: usize> IndexMut<I> for [T; N] where [T]: IndexMut<I> {}
${errorType("TryFromSliceError", "A slice had the wrong length.")}
impl<T: Copy, const N: usize> TryFrom<&[T]> for [T; N] { type Error = TryFromSliceError; }
impl<'a, T, const N: usize> TryFrom<&'a [T]> for &'a [T; N] { type Error = TryFromSliceError; }
pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(f: F) -> [T; N] ~ Computes each item from its index.
`,
  str: `
//! Views of UTF-8 text.
use crate::{ops::Index, slice::SliceIndex};
use self::pattern::Pattern;
impl str {
  pub const fn len(&self) -> usize ~ The length in bytes.
  pub const fn is_empty(&self) -> bool ~ Whether there is no text.
  pub const fn is_ascii(&self) -> bool ~ Whether all of it is ASCII.
  pub const fn is_char_boundary(&self, index: usize) -> bool ~ Whether a character starts or ends at the offset.
  pub const fn as_bytes(&self) -> &[u8] ~ The UTF-8 bytes.
  pub const fn as_ptr(&self) -> *const u8 ~ A pointer to the first byte.
  pub fn get<I: SliceIndex<str>>(&self, i: I) -> Option<&I::Output> ~ A part, if the range is valid.
  pub const fn split_at(&self, mid: usize) -> (&str, &str) ~ The parts before and from an offset.
  pub fn chars(&self) -> Chars<'_> ~ The characters.
  pub fn char_indices(&self) -> CharIndices<'_> ~ The characters, with their offsets.
  pub fn bytes(&self) -> Bytes<'_> ~ The bytes, one at a time.
  pub fn lines(&self) -> Lines<'_> ~ The lines, without their ends.
  pub fn split_whitespace(&self) -> SplitWhitespace<'_> ~ The words.
  pub fn contains<P: Pattern>(&self, pat: P) -> bool ~ Whether the pattern occurs.
  pub fn starts_with<P: Pattern>(&self, pat: P) -> bool ~ Whether the pattern comes first.
  pub fn ends_with<P: Pattern>(&self, pat: P) -> bool ~ Whether the pattern comes last.
  pub fn find<P: Pattern>(&self, pat: P) -> Option<usize> ~ The offset of the first match.
  pub fn rfind<P: Pattern>(&self, pat: P) -> Option<usize> ~ The offset of the last match.
  pub fn split<P: Pattern>(&self, pat: P) -> Split<'_, P> ~ The parts between matches.
  pub fn splitn<P: Pattern>(&self, n: usize, pat: P) -> SplitN<'_, P> ~ At most n parts between matches.
  pub fn split_once<P: Pattern>(&self, delimiter: P) -> Option<(&str, &str)> ~ The parts around the first match.
  pub fn rsplit_once<P: Pattern>(&self, delimiter: P) -> Option<(&str, &str)> ~ The parts around the last match.
  pub fn trim(&self) -> &str ~ Without whitespace at either end.
  pub fn trim_start(&self) -> &str ~ Without whitespace at the start.
  pub fn trim_end(&self) -> &str ~ Without whitespace at the end.
  pub fn trim_matches<P: Pattern>(&self, pat: P) -> &str ~ Without matches at either end.
  pub fn trim_start_matches<P: Pattern>(&self, pat: P) -> &str ~ Without matches at the start.
  pub fn trim_end_matches<P: Pattern>(&self, pat: P) -> &str ~ Without matches at the end.
  pub fn strip_prefix<P: Pattern>(&self, prefix: P) -> Option<&str> ~ What follows the prefix, if it is there.
  pub fn strip_suffix<P: Pattern>(&self, suffix: P) -> Option<&str> ~ What precedes the suffix, if it is there.
  pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> ~ Reads a value from the text.
  pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool ~ Whether they are equal but for ASCII case.
}
impl<I: SliceIndex<str>> Index<I> for str { type Output = I::Output; }
pub trait FromStr: Sized { ~ Types that can be read from text.
  type Err;
  fn from_str(s: &str) -> Result<Self, Self::Err>; ~ Reads a value.
}
pub mod pattern { ~ What text is searched for.
  pub trait Pattern: Sized {} ~ A character, a string, a set of characters or a test.
  impl Pattern for char {}
  impl Pattern for &str {}
  impl Pattern for &&str {}
  impl Pattern for &[char] {}
  impl<const N: usize> Pattern for [char; N] {}
  impl<F: FnMut(char) -> bool> Pattern for F {}
}
${iterator("Chars<'a>", "char", "A string's characters.", "&'a str")}
impl Clone for Chars<'_> {}
impl<'a> Chars<'a> {
  pub fn as_str(&self) -> &'a str ~ The text that remains.
}
${iterator("CharIndices<'a>", "(usize, char)", "A string's characters, with their offsets.", "&'a str")}
${sizedIterator("Bytes<'a>", "u8", "A string's bytes.", "&'a str")}
${iterator("Lines<'a>", "&'a str", "A string's lines.")}
${iterator("SplitWhitespace<'a>", "&'a str", "A string's words.")}
${iterator("Split<'a, P>", "&'a str", "The parts between matches.", "(&'a str, P)")}
${iterator("SplitN<'a, P>", "&'a str", "A limited number of parts between matches.", "(&'a str, P)")}
${errorType("Utf8Error", "Bytes were not UTF-8.")}
${errorType("ParseBoolError", "A text was neither true nor false.")}
impl FromStr for bool { type Err = ParseBoolError; }
pub const fn from_utf8(v: &[u8]) -> Result<&str, Utf8Error> ~ Views bytes as text, if they are UTF-8.
`,
  char: `
//! Unicode scalar values.
impl char {
  pub const MAX: char = '\\u{10FFFF}'; ~ The highest character.
  pub const fn from_u32(i: u32) -> Option<char> ~ The character with this code, if any.
  pub const fn from_digit(num: u32, radix: u32) -> Option<char> ~ The digit for a number.
  pub const fn to_digit(self, radix: u32) -> Option<u32> ~ The number for a digit.
  pub const fn is_digit(self, radix: u32) -> bool ~ Whether it is a digit in this base.
  pub const fn len_utf8(self) -> usize ~ How many bytes it takes.
  pub fn is_alphabetic(self) -> bool ~ Whether it is a letter.
  pub fn is_alphanumeric(self) -> bool ~ Whether it is a letter or a number.
  pub fn is_numeric(self) -> bool ~ Whether it is a number.
  pub const fn is_whitespace(self) -> bool ~ Whether it is whitespace.
  pub const fn is_lowercase(self) -> bool ~ Whether it is in lower case.
  pub const fn is_uppercase(self) -> bool ~ Whether it is in upper case.
  pub fn to_lowercase(self) -> ToLowercase ~ The characters of its lower case.
  pub fn to_uppercase(self) -> ToUppercase ~ The characters of its upper case.
}
macro_rules! ascii {
  ($($t:ty)*) => {$(impl $t {
    pub const fn is_ascii(&self) -> bool ~ Whether it is ASCII.
    pub const fn is_ascii_digit(&self) -> bool ~ Whether it is 0 to 9.
    pub const fn is_ascii_alphabetic(&self) -> bool ~ Whether it is an ASCII letter.
    pub const fn is_ascii_alphanumeric(&self) -> bool ~ Whether it is an ASCII letter or digit.
    pub const fn is_ascii_whitespace(&self) -> bool ~ Whether it is ASCII whitespace.
    pub const fn to_ascii_lowercase(&self) -> $t ~ In lower case, if it is an ASCII letter.
    pub const fn to_ascii_uppercase(&self) -> $t ~ In upper case, if it is an ASCII letter.
  })*};
}
ascii! { char u8 }
${iterator("ToLowercase", "char", "A character's lower case.")}
${iterator("ToUppercase", "char", "A character's upper case.")}
`,
};
