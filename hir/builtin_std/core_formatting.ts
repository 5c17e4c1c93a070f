/** The formatting traits. */
import type { Modules } from "./notation.ts";

const TRAITS = Object.entries({
  Display: "{}",
  Debug: "{:?}",
  Binary: "{:b}",
  Octal: "{:o}",
  LowerHex: "{:x}",
  UpperHex: "{:X}",
  LowerExp: "{:e}",
  UpperExp: "{:E}",
  Pointer: "{:p}",
}).map(([name, placeholder]) => `
pub trait ${name} { ~ Formatting for ${placeholder}.
  fn fmt(&self, f: &mut Formatter<'_>) -> Result; ~ Writes the value.
}`);

export const coreFormatting: Modules = {
  fmt: `
//! Turning values into text.
pub type Result = crate::result::Result<(), Error>; ~ The outcome of formatting.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)] pub struct Error; ~ The destination refused the text.
#[derive(Clone, Copy)] pub struct Arguments<'a>(&'a str); ~ A format string with its arguments.${TRAITS.join("")}
pub(crate) mod macros {
  #[rustc_builtin_macro] pub macro Debug($item:item) {} ~ Derives Debug.
}
pub use macros::Debug;
pub trait Write { ~ A destination for text.
  fn write_str(&mut self, s: &str) -> Result; ~ Writes a string.
  fn write_char(&mut self, c: char) -> Result ~ Writes a character.
  fn write_fmt(&mut self, args: Arguments<'_>) -> Result ~ Writes formatted text.
}
pub struct Formatter<'a>(&'a mut dyn Write); ~ A destination, with the options of one placeholder.
impl<'a> Formatter<'a> {
  pub fn write_str(&mut self, data: &str) -> Result ~ Writes a string as it is.
  pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result ~ Writes formatted text.
  pub fn pad(&mut self, s: &str) -> Result ~ Writes a string with the width and alignment asked for.
  pub fn alternate(&self) -> bool ~ Whether the placeholder has a #.
  pub fn width(&self) -> Option<usize> ~ The width asked for.
  pub fn precision(&self) -> Option<usize> ~ The precision asked for.
  pub fn debug_struct<'b>(&'b mut self, name: &str) -> DebugStruct<'b, 'a> ~ Starts writing a struct.
  pub fn debug_tuple<'b>(&'b mut self, name: &str) -> DebugTuple<'b, 'a> ~ Starts writing a tuple struct.
  pub fn debug_list<'b>(&'b mut self) -> DebugList<'b, 'a> ~ Starts writing a list.
}
impl Write for Formatter<'_> {}
pub struct DebugStruct<'a, 'b>(&'a mut Formatter<'b>); ~ Writes a struct.
impl DebugStruct<'_, '_> {
  pub fn field(&mut self, name: &str, value: &dyn Debug) -> &mut Self ~ Adds a field.
  pub fn finish(&mut self) -> Result ~ Ends the struct.
}
pub struct DebugTuple<'a, 'b>(&'a mut Formatter<'b>); ~ Writes a tuple struct.
impl DebugTuple<'_, '_> {
  pub fn field(&mut self, value: &dyn Debug) -> &mut Self ~ Adds a field.
  pub fn finish(&mut self) -> Result ~ Ends the tuple.
}
pub struct DebugList<'a, 'b>(&'a mut Formatter<'b>); ~ Writes a list.
impl DebugList<'_, '_> {
  pub fn entries<D: Debug, I: IntoIterator<Item = D>>(&mut self, entries: I) -> &mut Self ~ Adds items.
  pub fn finish(&mut self) -> Result ~ Ends the list.
}
macro_rules! shown { ($($t:ty)*) => { $(impl Display for $t {} impl Debug for $t {})* }; }
for_numbers! { shown }
shown! { bool char str Arguments<'_> }
macro_rules! tuple { ($($T:ident)*) => { impl<$($T: Debug),*> Debug for ($($T,)*) {} }; }
for_tuples! { tuple }
impl Display for Error {}
impl<T: ?Sized + Display> Display for &T {}
impl<T: ?Sized + Display> Display for &mut T {}
impl<T: ?Sized + Debug> Debug for &T {}
impl<T: ?Sized + Debug> Debug for &mut T {}
impl<T: Debug> Debug for [T] {}
impl<T: Debug, const N: usize> Debug for [T; N] {}
impl<T: ?Sized> Debug for crate::marker::PhantomData<T> {}
`,
};
