/** The traits behind operators, calls, `?` and `await`. */
import type { Modules } from "./notation.ts";

const BINARY = Object.entries({
  Add: "+",
  Sub: "-",
  Mul: "*",
  Div: "/",
  Rem: "%",
  BitAnd: "&",
  BitOr: "|",
  BitXor: "^",
  Shl: "<<",
  Shr: ">>",
}).map(([name, symbol]) => `
pub trait ${name}<Rhs = Self> { ~ The operator ${symbol}.
  type Output;
  fn ${name.toLowerCase()}(self, rhs: Rhs) -> Self::Output; ~ Computes self ${symbol} rhs.
}
pub trait ${name}Assign<Rhs = Self> { ~ The operator ${symbol}=.
  fn ${name.toLowerCase()}_assign(&mut self, rhs: Rhs); ~ Performs self ${symbol}= rhs.
}`);

export const coreOperators: Modules = {
  ops: `
//! The traits behind operators.
use crate::marker::{Tuple, Unsize};${BINARY.join("")}
pub trait Neg { ~ The prefix operator -.
  type Output;
  fn neg(self) -> Self::Output; ~ Computes -self.
}
pub trait Not { ~ The prefix operator !.
  type Output;
  fn not(self) -> Self::Output; ~ Computes !self.
}
macro_rules! binary {
  ($t:ty, $rhs:ty: $($Op:ident $Assign:ident)*) => {$(
    impl $Op<$rhs> for $t { type Output = $t; }
    impl $Op<&$rhs> for $t { type Output = $t; }
    impl $Op<$rhs> for &$t { type Output = $t; }
    impl $Op<&$rhs> for &$t { type Output = $t; }
    impl $Assign<$rhs> for $t {}
    impl $Assign<&$rhs> for $t {}
  )*};
}
macro_rules! unary { ($Op:ident: $($t:ty)*) => { $(impl $Op for $t { type Output = $t; } impl $Op for &$t { type Output = $t; })* }; }
macro_rules! arithmetic {
  ($($t:ty)*) => { $(binary! { $t, $t: Add AddAssign Sub SubAssign Mul MulAssign Div DivAssign Rem RemAssign })* };
}
macro_rules! bitwise {
  ($($t:ty)*) => { unary! { Not: $($t)* } $(binary! { $t, $t: BitAnd BitAndAssign BitOr BitOrAssign BitXor BitXorAssign })* };
}
// Any integer shifts by any other. One impl for each left side says so in a twelfth of the items.
#[doc(hidden)] pub trait ShiftAmount {}
macro_rules! shifts {
  ($($t:ty)*) => {$(
    impl ShiftAmount for $t {}
    impl ShiftAmount for &$t {}
    impl<Rhs: ShiftAmount> Shl<Rhs> for $t { type Output = $t; }
    impl<Rhs: ShiftAmount> Shr<Rhs> for $t { type Output = $t; }
    impl<Rhs: ShiftAmount> Shl<Rhs> for &$t { type Output = $t; }
    impl<Rhs: ShiftAmount> Shr<Rhs> for &$t { type Output = $t; }
    impl<Rhs: ShiftAmount> ShlAssign<Rhs> for $t {}
    impl<Rhs: ShiftAmount> ShrAssign<Rhs> for $t {}
  )*};
}
for_numbers! { arithmetic }
for_integers! { bitwise }
for_integers! { shifts }
bitwise! { bool }
unary! { Neg: i8 i16 i32 i64 i128 isize f32 f64 }
pub trait Deref { ~ The prefix operator *, for reading.
  type Target: ?Sized;
  fn deref(&self) -> &Self::Target; ~ Borrows what is pointed to.
}
pub trait DerefMut: Deref { ~ The prefix operator *, for writing.
  fn deref_mut(&mut self) -> &mut Self::Target; ~ Borrows mutably what is pointed to.
}
impl<T: ?Sized> Deref for &T { type Target = T; }
impl<T: ?Sized> Deref for &mut T { type Target = T; }
impl<T: ?Sized> DerefMut for &mut T {}
pub trait Index<Idx: ?Sized> { ~ Indexing, for reading.
  type Output: ?Sized;
  fn index(&self, index: Idx) -> &Self::Output; ~ Borrows what is at the index.
}
pub trait IndexMut<Idx: ?Sized>: Index<Idx> { ~ Indexing, for writing.
  fn index_mut(&mut self, index: Idx) -> &mut Self::Output; ~ Borrows mutably what is at the index.
}
pub trait Drop { ~ Code that runs when a value goes away.
  fn drop(&mut self); ~ Cleans up.
}
pub trait CoerceUnsized<T: ?Sized> {} ~ Pointers whose target can be unsized.
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a U> for &'a T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a U> for &'a mut T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a mut U> for &'a mut T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for &T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*mut U> for &mut T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for *const T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for *mut T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*mut U> for *mut T {}
#[rustc_paren_sugar] pub trait FnOnce<Args: Tuple> { ~ What can be called once.
  type Output;
  #[unstable(feature = "fn_traits")] fn call_once(self, args: Args) -> Self::Output;
}
#[rustc_paren_sugar] pub trait FnMut<Args: Tuple>: FnOnce<Args> { ~ What can be called repeatedly, changing its state.
  #[unstable(feature = "fn_traits")] fn call_mut(&mut self, args: Args) -> Self::Output;
}
#[rustc_paren_sugar] pub trait Fn<Args: Tuple>: FnMut<Args> { ~ What can be called through a shared reference.
  #[unstable(feature = "fn_traits")] fn call(&self, args: Args) -> Self::Output;
}
impl<A: Tuple, F: ?Sized + Fn<A>> FnOnce<A> for &F { type Output = F::Output; }
impl<A: Tuple, F: ?Sized + Fn<A>> FnMut<A> for &F {}
impl<A: Tuple, F: ?Sized + Fn<A>> Fn<A> for &F {}
impl<A: Tuple, F: ?Sized + FnMut<A>> FnOnce<A> for &mut F { type Output = F::Output; }
impl<A: Tuple, F: ?Sized + FnMut<A>> FnMut<A> for &mut F {}
#[rustc_paren_sugar] pub trait AsyncFnOnce<Args: Tuple> { ~ FnOnce, for async functions and closures.
  type CallOnceFuture: Future<Output = Self::Output>;
  type Output;
}
#[rustc_paren_sugar] pub trait AsyncFnMut<Args: Tuple>: AsyncFnOnce<Args> { ~ FnMut, for async functions and closures.
  type CallRefFuture<'a>: Future<Output = Self::Output> where Self: 'a;
}
#[rustc_paren_sugar] pub trait AsyncFn<Args: Tuple>: AsyncFnMut<Args> {} ~ Fn, for async functions and closures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)] ~ Whether to go on or to stop early.
pub enum ControlFlow<B, C = ()> { Continue(C), Break(B) }
pub trait Try: FromResidual { ~ The operator ?.
  type Output;
  type Residual;
  fn from_output(output: Self::Output) -> Self; ~ Wraps a success.
  fn branch(self) -> ControlFlow<Self::Residual, Self::Output>; ~ Tells success from an early return.
}
pub trait FromResidual<R = <Self as Try>::Residual> { ~ Return types that ? can return early to.
  fn from_residual(residual: R) -> Self; ~ Wraps a failure.
}
impl<B, C> Try for ControlFlow<B, C> { type Output = C; type Residual = ControlFlow<B, crate::convert::Infallible>; }
impl<B, C> FromResidual<ControlFlow<B, crate::convert::Infallible>> for ControlFlow<B, C> {}
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)] pub struct Range<Idx> { pub start: Idx, pub end: Idx } ~ start..end
#[derive(Clone, Debug, PartialEq, Eq)] pub struct RangeInclusive<Idx> { start: Idx, end: Idx } ~ start..=end
#[derive(Clone, Debug)] pub struct RangeFrom<Idx> { pub start: Idx } ~ start..
#[derive(Clone, Copy, Debug)] pub struct RangeTo<Idx> { pub end: Idx } ~ ..end
#[derive(Clone, Copy, Debug)] pub struct RangeToInclusive<Idx> { pub end: Idx } ~ ..=end
#[derive(Clone, Copy, Debug)] pub struct RangeFull; ~ The range without bounds.
#[derive(Clone, Copy, Debug)] pub enum Bound<T> { Included(T), Excluded(T), Unbounded } ~ One end of a range.
impl<Idx> Range<Idx> {
  pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool ~ Whether the item lies within.
  pub fn is_empty(&self) -> bool ~ Whether nothing lies within.
}
impl<Idx> RangeInclusive<Idx> {
  pub const fn new(start: Idx, end: Idx) -> Self ~ Makes start..=end.
  pub const fn start(&self) -> &Idx ~ The lower end.
  pub const fn end(&self) -> &Idx ~ The upper end.
  pub fn contains<U: ?Sized + PartialOrd<Idx>>(&self, item: &U) -> bool ~ Whether the item lies within.
}
pub trait RangeBounds<T: ?Sized> { ~ Any kind of range.
  fn start_bound(&self) -> Bound<&T>; ~ The lower end.
  fn end_bound(&self) -> Bound<&T>; ~ The upper end.
}
macro_rules! bounds { ($($R:ty)*) => { $(impl<T> RangeBounds<T> for $R {})* }; }
bounds! { Range<T> RangeInclusive<T> RangeFrom<T> RangeTo<T> RangeToInclusive<T> RangeFull }
`,
  future: `
//! Values that are ready later.
use crate::{pin::Pin, task::{Context, Poll}};
pub trait Future { ~ A computation that can be awaited.
  type Output;
  fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output>; ~ Advances as far as it can now.
}
pub trait IntoFuture { ~ What .await accepts.
  type Output;
  type IntoFuture: Future<Output = Self::Output>;
  fn into_future(self) -> Self::IntoFuture; ~ Converts into a future.
}
impl<F: Future> IntoFuture for F { type Output = F::Output; type IntoFuture = F; }
impl<F: ?Sized + Future + Unpin> Future for &mut F { type Output = F::Output; }
impl<P: crate::ops::DerefMut> Future for Pin<P> where P::Target: Future { type Output = <P::Target as Future>::Output; }
pub struct Ready<T>(Option<T>); ~ A future that is ready at once.
impl<T> Future for Ready<T> { type Output = T; }
pub fn ready<T>(t: T) -> Ready<T> ~ A future of a value at hand.
`,
  task: `
//! What futures are polled with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)] pub enum Poll<T> { Ready(T), Pending } ~ A value, or word that it comes later.
#[derive(Clone)] pub struct Waker(()); ~ Asks for a task to be polled again.
impl Waker {
  pub fn wake(self) ~ Schedules the task.
  pub fn wake_by_ref(&self) ~ Schedules the task, and keeps the waker.
}
pub struct Context<'a>(&'a Waker); ~ The task that is being polled.
impl<'a> Context<'a> {
  pub const fn waker(&self) -> &'a Waker ~ The task's waker.
}
`,
};
