/** Memory, raw pointers, cells and atomics. */
import type { Modules } from "./notation.ts";

export const coreMemory: Modules = {
  mem: `
//! Sizes, and moving values around.
use crate::ops::{Deref, DerefMut};
pub fn drop<T>(_x: T) ~ Disposes of a value now.
pub const fn forget<T>(t: T) ~ Disposes of a value without running its destructor.
pub const fn swap<T>(x: &mut T, y: &mut T) ~ Exchanges two values.
pub const fn replace<T>(dest: &mut T, src: T) -> T ~ Stores a value and gives the old one.
pub fn take<T: Default>(dest: &mut T) -> T ~ Moves a value out and leaves the default.
pub const fn size_of<T>() -> usize ~ The size of a type, in bytes.
pub const fn size_of_val<T: ?Sized>(val: &T) -> usize ~ The size of a value, in bytes.
pub const fn align_of_val<T: ?Sized>(val: &T) -> usize ~ The alignment of a value, in bytes.
pub const fn align_of<T>() -> usize ~ The alignment of a type, in bytes.
pub const unsafe fn zeroed<T>() -> T ~ A value whose bytes are all zero.
pub const unsafe fn transmute<Src, Dst>(src: Src) -> Dst ~ Reads a value's bytes as another type.
pub struct ManuallyDrop<T: ?Sized>(T); ~ A value whose destructor does not run by itself.
impl<T> ManuallyDrop<T> {
  pub const fn new(value: T) -> ManuallyDrop<T> ~ Wraps a value.
}
impl<T: ?Sized> Deref for ManuallyDrop<T> { type Target = T; }
impl<T: ?Sized> DerefMut for ManuallyDrop<T> {}
`,
  ptr: `
//! Raw pointers.
pub const fn null<T>() -> *const T ~ A null pointer.
pub const fn null_mut<T>() -> *mut T ~ A mutable null pointer.
pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool ~ Whether two pointers are the same.
pub const unsafe fn read<T>(src: *const T) -> T ~ Copies a value out.
pub const unsafe fn write<T>(dst: *mut T, src: T) ~ Overwrites without dropping the old value.
macro_rules! pointer {
  ($($mutability:tt)*) => {$(impl<T: ?Sized> *$mutability T {
    pub const fn is_null(self) -> bool ~ Whether it is null.
    pub const fn cast<U>(self) -> *$mutability U ~ The same address, as another type.
    pub const unsafe fn add(self, count: usize) -> Self where T: Sized ~ So many items further on.
    pub const unsafe fn read(self) -> T where T: Sized ~ Copies the value out.
  })*};
}
pointer! { const mut }
`,
  intrinsics: `
//! What the built-in derives call.
#![doc(hidden)]
pub const fn discriminant_value<T>(v: &T) -> isize
pub const unsafe fn unreachable() -> !
`,
  hint: `
//! Hints to the optimizer.
pub const fn black_box<T>(dummy: T) -> T ~ Hides a value from the optimizer.
pub const unsafe fn unreachable_unchecked() -> ! ~ Promises that this is never reached.
`,
  ffi: `
//! Types for calling C.
pub struct CStr([u8]); ~ A view of bytes that end in NUL.
impl CStr {
  pub const fn as_ptr(&self) -> *const c_char ~ A pointer to the first byte.
  pub const fn to_bytes(&self) -> &[u8] ~ The bytes before the NUL.
  pub const fn to_str(&self) -> Result<&str, crate::str::Utf8Error> ~ The text, if it is UTF-8.
}
pub type c_char = i8; ~ C's char.
pub type c_int = i32; ~ C's int.
pub struct c_void(u8); ~ What C's void pointers point to.
`,
  pin: `
//! Values that stay where they are.
use crate::ops::{CoerceUnsized, Deref, DerefMut};
#[fundamental] #[derive(Clone, Copy)] pub struct Pin<Ptr>(Ptr); ~ A pointer whose target will not move.
impl<Ptr: Deref> Pin<Ptr> {
  pub const fn new(pointer: Ptr) -> Pin<Ptr> where Ptr::Target: Unpin ~ Pins a target that does not mind moving.
  pub const unsafe fn new_unchecked(pointer: Ptr) -> Pin<Ptr> ~ Pins a target that must then never move.
  pub fn as_ref(&self) -> Pin<&Ptr::Target> ~ Borrows the target, pinned.
  pub fn as_mut(&mut self) -> Pin<&mut Ptr::Target> where Ptr: DerefMut ~ Borrows the target mutably, pinned.
}
impl<'a, T: ?Sized> Pin<&'a mut T> {
  pub const fn get_mut(self) -> &'a mut T where T: Unpin ~ The plain reference.
}
impl<Ptr: Deref> Deref for Pin<Ptr> { type Target = Ptr::Target; }
impl<Ptr: DerefMut> DerefMut for Pin<Ptr> where Ptr::Target: Unpin {}
impl<Ptr: CoerceUnsized<U>, U> CoerceUnsized<Pin<U>> for Pin<Ptr> {}
pub macro pin($value:expr $(,)?) { unsafe { $crate::pin::Pin::new_unchecked(&mut { $value }) } } ~ Pins a value on the stack.
`,
  cell: `
//! Mutation through shared references.
use crate::ops::{Deref, DerefMut};
#[derive(Default)] pub struct UnsafeCell<T: ?Sized>(T); ~ The base of all shared mutation.
impl<T: ?Sized> !Sync for UnsafeCell<T> {}
impl<T> UnsafeCell<T> {
  pub const fn new(value: T) -> UnsafeCell<T> ~ Wraps a value.
  pub const fn get(&self) -> *mut T ~ A pointer to the value.
}
#[derive(Clone, Debug, Default, PartialEq)] pub struct Cell<T: ?Sized>(UnsafeCell<T>); ~ A value that is replaced whole.
impl<T> Cell<T> {
  pub const fn new(value: T) -> Cell<T> ~ Wraps a value.
  pub const fn get(&self) -> T where T: Copy ~ A copy of the value.
  pub fn set(&self, val: T) ~ Stores a value.
  pub const fn replace(&self, val: T) -> T ~ Stores a value and gives the old one.
  pub fn take(&self) -> T where T: Default ~ Moves the value out and leaves the default.
  pub const fn into_inner(self) -> T ~ Unwraps the value.
}
#[derive(Clone, Debug, Default, PartialEq)] pub struct RefCell<T: ?Sized>(UnsafeCell<T>); ~ A value whose borrows are checked at run time.
impl<T> RefCell<T> {
  pub const fn new(value: T) -> RefCell<T> ~ Wraps a value.
  pub fn replace(&self, t: T) -> T ~ Stores a value and gives the old one.
  pub const fn into_inner(self) -> T ~ Unwraps the value.
}
impl<T: ?Sized> RefCell<T> {
  pub fn borrow(&self) -> Ref<'_, T> ~ Borrows; panics during a mutable borrow.
  pub fn borrow_mut(&self) -> RefMut<'_, T> ~ Borrows mutably; panics during any other borrow.
  pub fn get_mut(&mut self) -> &mut T ~ Borrows mutably, with no check needed.
}
pub struct Ref<'b, T: ?Sized>(&'b T); ~ A borrow from a RefCell.
pub struct RefMut<'b, T: ?Sized>(&'b mut T); ~ A mutable borrow from a RefCell.
impl<T: ?Sized> Deref for Ref<'_, T> { type Target = T; }
impl<T: ?Sized> Deref for RefMut<'_, T> { type Target = T; }
impl<T: ?Sized> DerefMut for RefMut<'_, T> {}
impl<T: ?Sized> Drop for Ref<'_, T> {}
impl<T: ?Sized> Drop for RefMut<'_, T> {}
pub struct OnceCell<T>(UnsafeCell<Option<T>>); ~ A value that is set once.
impl<T> OnceCell<T> {
  pub const fn new() -> OnceCell<T> ~ An empty cell.
  pub fn get(&self) -> Option<&T> ~ The value, if it is set.
  pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T ~ The value, computed if need be.
}
`,
  sync: `
//! Sharing between threads.
pub mod atomic { ~ Values that threads can change without a lock.
  #[derive(Clone, Copy, Debug, PartialEq, Eq)] ~ How an access is ordered against others.
  pub enum Ordering { Relaxed, Release, Acquire, AcqRel, SeqCst }
  macro_rules! atomic {
    ($($Name:ident $t:ty, $($counter:ident)*;)*) => {$(
      #[derive(Debug, Default)] pub struct $Name($t); ~ A value that is read and written atomically.
      impl $Name {
        pub const fn new(v: $t) -> $Name ~ Wraps a value.
        pub fn load(&self, order: Ordering) -> $t ~ Reads the value.
        pub fn store(&self, val: $t, order: Ordering) ~ Writes the value.
        pub fn swap(&self, val: $t, order: Ordering) -> $t ~ Writes the value and gives the old one.
        pub fn compare_exchange(&self, current: $t, new: $t, success: Ordering, failure: Ordering) -> Result<$t, $t> ~ Writes the value if the old one is as expected.
        $(pub fn $counter(&self, val: $t, order: Ordering) -> $t { loop {} })*
      }
    )*};
  }
  atomic! { AtomicBool bool, ; AtomicUsize usize, fetch_add fetch_sub; AtomicU32 u32, fetch_add fetch_sub; AtomicU64 u64, fetch_add fetch_sub; }
}
`,
};
