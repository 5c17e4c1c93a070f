/** The traits that most types implement. */
import type { Modules } from "./notation.ts";

const derive = (name: string) => `#[rustc_builtin_macro] pub macro ${name}($item:item) {} ~ Derives ${name}.`;

export const coreTraits: Modules = {
  marker: `
//! Traits that state a property and have no methods.
#[fundamental] pub trait Sized {} ~ Types whose size is known at compile time.
pub trait Copy: Clone {} ~ Types that are duplicated, not moved, by assignment.
${derive("Copy")}
pub unsafe auto trait Send {} ~ Types that may move to another thread.
pub unsafe auto trait Sync {} ~ Types that threads may share.
pub auto trait Unpin {} ~ Types that may move even when pinned.
pub trait Unsize<T: ?Sized> {} ~ Types that can be viewed as the unsized type T.
pub trait Tuple {} ~ All tuples.
#[derive(Debug, Hash, PartialEq, Eq, PartialOrd, Ord)] pub struct PhantomPinned; ~ Keeps its owner from being Unpin.
pub struct PhantomData<T: ?Sized>; ~ Takes no room, but counts as holding a T.
impl<T: ?Sized> Clone for PhantomData<T> {}
impl<T: ?Sized> Copy for PhantomData<T> {}
impl<T: ?Sized> Default for PhantomData<T> {}
impl<T: ?Sized> PartialEq for PhantomData<T> {}
impl<T: ?Sized> Eq for PhantomData<T> {}
impl<T: ?Sized> !Send for *const T {}
impl<T: ?Sized> !Send for *mut T {}
impl<T: ?Sized> !Sync for *const T {}
impl<T: ?Sized> !Sync for *mut T {}
unsafe impl<T: Sync + ?Sized> Send for &T {}
macro_rules! copy { ($($t:ty)*) => { $(impl Copy for $t {})* }; }
for_numbers! { copy }
copy! { ! bool char }
impl<T: ?Sized> Copy for &T {}
impl<T: ?Sized> Copy for *const T {}
impl<T: ?Sized> Copy for *mut T {}
impl<T: Copy, const N: usize> Copy for [T; N] {}
`,
  clone: `
//! Explicit duplication.
pub trait Clone: Sized { ~ Types whose values can be duplicated.
  fn clone(&self) -> Self; ~ Makes a duplicate.
  fn clone_from(&mut self, source: &Self) ~ Overwrites this value with a duplicate of another.
}
${derive("Clone")}
macro_rules! clone { ($($t:ty)*) => { $(impl Clone for $t {})* }; }
for_numbers! { clone }
clone! { ! bool char }
impl<T: ?Sized> Clone for &T {}
impl<T: ?Sized> Clone for *const T {}
impl<T: ?Sized> Clone for *mut T {}
impl<T: Clone, const N: usize> Clone for [T; N] {}
`,
  default: `
//! Default values.
pub trait Default: Sized { ~ Types that have a natural starting value.
  fn default() -> Self; ~ The starting value.
}
${derive("Default")}
macro_rules! default { ($($t:ty)*) => { $(impl Default for $t {})* }; }
for_numbers! { default }
default! { bool char }
macro_rules! tuple { ($($T:ident)*) => { impl<$($T: Default),*> Default for ($($T,)*) {} }; }
for_tuples! { tuple }
impl Default for &str {}
impl<T> Default for &[T] {}
impl<T: Default, const N: usize> Default for [T; N] {}
`,
  cmp: `
//! Equality and order.
pub trait PartialEq<Rhs: ?Sized = Self> { ~ The operators == and !=.
  fn eq(&self, other: &Rhs) -> bool; ~ Whether the two are equal.
  fn ne(&self, other: &Rhs) -> bool ~ Whether the two differ.
}
pub trait Eq: PartialEq<Self> {} ~ Equality under which every value equals itself.
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> { ~ The operators <, <=, > and >=.
  fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>; ~ The order of the two, if they have one.
  fn lt(&self, other: &Rhs) -> bool ~ The operator <.
  fn le(&self, other: &Rhs) -> bool ~ The operator <=.
  fn gt(&self, other: &Rhs) -> bool ~ The operator >.
  fn ge(&self, other: &Rhs) -> bool ~ The operator >=.
}
pub trait Ord: Eq + PartialOrd<Self> { ~ An order in which any two values compare.
  fn cmp(&self, other: &Self) -> Ordering; ~ The order of the two.
  fn max(self, other: Self) -> Self where Self: Sized ~ The greater of the two.
  fn min(self, other: Self) -> Self where Self: Sized ~ The lesser of the two.
  fn clamp(self, min: Self, max: Self) -> Self where Self: Sized ~ The nearest value within the bounds.
}
${["PartialEq", "Eq", "PartialOrd", "Ord"].map(derive).join("\n")}
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)] ~ How one value compares to another.
pub enum Ordering { Less = -1, Equal = 0, Greater = 1 }
impl Ordering {
  pub const fn reverse(self) -> Ordering ~ Swaps less and greater.
  pub const fn then(self, other: Ordering) -> Ordering ~ Breaks a tie with another order.
  pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering ~ Breaks a tie with a computed order.
  pub const fn is_eq(self) -> bool ~ Whether it is Equal.
  pub const fn is_lt(self) -> bool ~ Whether it is Less.
  pub const fn is_gt(self) -> bool ~ Whether it is Greater.
}
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)] pub struct Reverse<T>(pub T); ~ Sorts backwards.
pub fn min<T: Ord>(v1: T, v2: T) -> T ~ The lesser of two values.
pub fn max<T: Ord>(v1: T, v2: T) -> T ~ The greater of two values.
macro_rules! partial { ($($t:ty)*) => { $(impl PartialEq for $t {} impl PartialOrd for $t {})* }; }
macro_rules! total { ($($t:ty)*) => { partial! { $($t)* } $(impl Eq for $t {} impl Ord for $t {})* }; }
for_integers! { total }
total! { bool char str }
partial! { f32 f64 }
macro_rules! tuple {
  ($($T:ident)*) => {
    impl<$($T: PartialEq),*> PartialEq for ($($T,)*) {}
    impl<$($T: Eq),*> Eq for ($($T,)*) {}
    impl<$($T: PartialOrd),*> PartialOrd for ($($T,)*) {}
    impl<$($T: Ord),*> Ord for ($($T,)*) {}
  };
}
for_tuples! { tuple }
impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<&B> for &A {}
impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<&mut B> for &A {}
impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<&B> for &mut A {}
impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<&mut B> for &mut A {}
impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<&B> for &A {}
impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<&mut B> for &mut A {}
impl<A: ?Sized + Eq> Eq for &A {}
impl<A: ?Sized + Ord> Ord for &A {}
impl<T: ?Sized> PartialEq for *const T {}
impl<T: ?Sized> PartialEq for *mut T {}
impl<T: PartialEq<U>, U> PartialEq<[U]> for [T] {}
impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for [T] {}
impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for &[T] {}
impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for [T; N] {}
impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U]> for [T; N] {}
impl<T: PartialEq<U>, U, const N: usize> PartialEq<&[U]> for [T; N] {}
impl<T: Eq> Eq for [T] {}
impl<T: PartialOrd> PartialOrd for [T] {}
impl<T: Ord> Ord for [T] {}
impl<T: Eq, const N: usize> Eq for [T; N] {}
impl<T: PartialOrd, const N: usize> PartialOrd for [T; N] {}
impl<T: Ord, const N: usize> Ord for [T; N] {}
`,
  convert: `
//! Conversions between types.
pub trait From<T>: Sized { ~ A conversion that cannot fail.
  fn from(value: T) -> Self; ~ Converts from the value.
}
pub trait Into<T>: Sized { ~ From, seen from the source.
  fn into(self) -> T; ~ Converts into the type that is wanted.
}
pub trait TryFrom<T>: Sized { ~ A conversion that may fail.
  type Error;
  fn try_from(value: T) -> Result<Self, Self::Error>; ~ Tries to convert from the value.
}
pub trait TryInto<T>: Sized { ~ TryFrom, seen from the source.
  type Error;
  fn try_into(self) -> Result<T, Self::Error>; ~ Tries to convert into the type that is wanted.
}
pub trait AsRef<T: ?Sized> { ~ A cheap view as another type.
  fn as_ref(&self) -> &T; ~ Borrows as the other type.
}
pub trait AsMut<T: ?Sized> { ~ A cheap mutable view as another type.
  fn as_mut(&mut self) -> &mut T; ~ Borrows mutably as the other type.
}
#[derive(Clone, Copy, Debug, PartialEq, Eq)] pub enum Infallible {} ~ The error of what cannot fail.
pub const fn identity<T>(x: T) -> T ~ Gives back its argument.
impl<T> From<T> for T {}
impl<T, U: From<T>> Into<U> for T {}
impl<T, U: Into<T>> TryFrom<U> for T { type Error = Infallible; }
impl<T, U: TryFrom<T>> TryInto<U> for T { type Error = U::Error; }
impl<T: ?Sized + AsRef<U>, U: ?Sized> AsRef<U> for &T {}
impl<T: ?Sized + AsRef<U>, U: ?Sized> AsRef<U> for &mut T {}
impl<T: ?Sized + AsMut<U>, U: ?Sized> AsMut<U> for &mut T {}
impl<T> AsRef<[T]> for [T] {}
impl<T> AsMut<[T]> for [T] {}
impl<T, const N: usize> AsRef<[T]> for [T; N] {}
impl AsRef<str> for str {}
impl AsRef<[u8]> for str {}
macro_rules! convert {
  ($($from:ty => $($wider:ty)*, $($other:ty)*;)*) => {
    $($(impl From<$from> for $wider {})* $(impl TryFrom<$from> for $other { type Error = crate::num::TryFromIntError; })*)*
  };
}
convert! {
  bool => u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize, ;
  char => u32 u64, ;
  f32 => f64, ;
  u8 => u16 u32 u64 u128 usize i16 i32 i64 i128 isize f32 f64 char, i8;
  u16 => u32 u64 u128 usize i32 i64 i128 f32 f64, u8 i8 i16 isize;
  u32 => u64 u128 i64 i128 f64, u8 u16 usize i8 i16 i32 isize;
  u64 => u128 i128, u8 u16 u32 usize i8 i16 i32 i64 isize;
  usize => , u8 u16 u32 u64 u128 i8 i16 i32 i64 i128 isize;
  i8 => i16 i32 i64 i128 isize f32 f64, u8 u16 u32 u64 usize;
  i16 => i32 i64 i128 isize f32 f64, i8 u8 u16 u32 u64 usize;
  i32 => i64 i128 f64, i8 i16 isize u8 u16 u32 u64 usize;
  i64 => i128, i8 i16 i32 isize u8 u16 u32 u64 usize;
  isize => , i8 i16 i32 i64 u8 u16 u32 u64 usize;
}
`,
  borrow: `
//! Borrowing in a form that compares and hashes alike.
pub trait Borrow<Borrowed: ?Sized> { ~ Types that can stand in for Borrowed as a key.
  fn borrow(&self) -> &Borrowed; ~ Borrows in that form.
}
pub trait BorrowMut<Borrowed: ?Sized>: Borrow<Borrowed> { ~ Borrow, mutably.
  fn borrow_mut(&mut self) -> &mut Borrowed; ~ Borrows mutably in that form.
}
impl<T: ?Sized> Borrow<T> for T {}
impl<T: ?Sized> Borrow<T> for &T {}
impl<T: ?Sized> Borrow<T> for &mut T {}
impl<T: ?Sized> BorrowMut<T> for T {}
impl<T: ?Sized> BorrowMut<T> for &mut T {}
`,
  hash: `
//! Hashing.
pub trait Hash { ~ Types that can be hashed.
  fn hash<H: Hasher>(&self, state: &mut H); ~ Feeds the value to a hasher.
}
pub(crate) mod macros {
  ${derive("Hash")}
}
pub use macros::Hash;
pub trait Hasher { ~ Digests bytes into a number.
  fn finish(&self) -> u64; ~ The hash of what was written.
  fn write(&mut self, bytes: &[u8]); ~ Adds bytes.
}
pub trait BuildHasher { ~ Makes hashers that agree with one another.
  type Hasher: Hasher;
  fn build_hasher(&self) -> Self::Hasher; ~ A fresh hasher.
}
macro_rules! hash { ($($t:ty)*) => { $(impl Hash for $t {})* }; }
for_integers! { hash }
hash! { bool char str }
macro_rules! tuple { ($($T:ident)*) => { impl<$($T: Hash),*> Hash for ($($T,)*) {} }; }
for_tuples! { tuple }
impl<T: ?Sized + Hash> Hash for &T {}
impl<T: Hash> Hash for [T] {}
impl<T: Hash, const N: usize> Hash for [T; N] {}
`,
  error: `
//! What errors have in common.
use crate::fmt::{Debug, Display};
pub trait Error: Debug + Display { ~ A value that describes a failure.
  fn source(&self) -> Option<&(dyn Error + 'static)> ~ The failure behind this one.
}
impl Error for crate::fmt::Error {}
impl dyn Error {
  pub fn downcast_ref<T: Error + 'static>(&self) -> Option<&T> ~ The error as a T, if it is one.
}
`,
  any: `
//! Types at run time.
pub trait Any: 'static { ~ Types that can be told apart at run time.
  fn type_id(&self) -> TypeId; ~ The id of the value's type.
}
impl<T: 'static + ?Sized> Any for T {}
impl dyn Any {
  pub fn is<T: Any>(&self) -> bool ~ Whether the value is a T.
  pub fn downcast_ref<T: Any>(&self) -> Option<&T> ~ The value as a T, if it is one.
}
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)] pub struct TypeId(u128); ~ Identifies a type.
impl TypeId {
  pub const fn of<T: ?Sized + 'static>() -> TypeId ~ The id of T.
}
pub fn type_name<T: ?Sized>() -> &'static str ~ The name of T, for messages.
`,
};
