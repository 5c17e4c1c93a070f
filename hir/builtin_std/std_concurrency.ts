/** Threads, locks, channels and clocks. */
import { errorType, type Modules } from "./notation.ts";

export const stdConcurrency: Modules = {
  sync: `
//! Sharing between threads.
pub use alloc_crate::sync::{Arc, Weak};
pub use core::sync::atomic;
use crate::ops::{Deref, DerefMut};
pub type LockResult<T> = Result<T, PoisonError<T>>; ~ A guard, or word that its last holder panicked.
pub struct PoisonError<T>(T); ~ A thread panicked while it held the lock.
impl<T> crate::fmt::Debug for PoisonError<T> {}
impl<T> crate::fmt::Display for PoisonError<T> {}
impl<T> crate::error::Error for PoisonError<T> {}
#[derive(Debug, Default)] pub struct Mutex<T: ?Sized>(T); ~ A value that one thread at a time may use.
unsafe impl<T: ?Sized + Send> Sync for Mutex<T> {}
impl<T: ?Sized> Mutex<T> {
  pub const fn new(t: T) -> Mutex<T> where T: Sized ~ Wraps a value.
  pub fn lock(&self) -> LockResult<MutexGuard<'_, T>> ~ Waits for the lock.
  pub fn into_inner(self) -> LockResult<T> where T: Sized ~ Unwraps the value.
}
#[derive(Debug, Default)] pub struct RwLock<T: ?Sized>(T); ~ A value for many readers or one writer.
impl<T: ?Sized> RwLock<T> {
  pub const fn new(t: T) -> RwLock<T> where T: Sized ~ Wraps a value.
  pub fn read(&self) -> LockResult<RwLockReadGuard<'_, T>> ~ Waits until nobody writes.
  pub fn write(&self) -> LockResult<RwLockWriteGuard<'_, T>> ~ Waits until nobody reads or writes.
}
macro_rules! guards {
  ($($Name:ident)*) => {$(
    pub struct $Name<'a, T: ?Sized>(&'a T); ~ Holds a lock until it is dropped.
    impl<T: ?Sized> Deref for $Name<'_, T> { type Target = T; }
    impl<T: ?Sized> Drop for $Name<'_, T> {}
  )*};
}
guards! { MutexGuard RwLockReadGuard RwLockWriteGuard }
impl<T: ?Sized> DerefMut for MutexGuard<'_, T> {}
impl<T: ?Sized> DerefMut for RwLockWriteGuard<'_, T> {}
pub struct OnceLock<T>(Option<T>); ~ A value that is set once, by any thread.
impl<T> OnceLock<T> {
  pub const fn new() -> OnceLock<T> ~ An empty cell.
  pub fn get(&self) -> Option<&T> ~ The value, if it is set.
  pub fn get_or_init<F: FnOnce() -> T>(&self, f: F) -> &T ~ The value, computed if need be.
}
pub struct LazyLock<T, F = fn() -> T>(Option<T>, F); ~ A value that is computed on first use.
impl<T, F: FnOnce() -> T> LazyLock<T, F> {
  pub const fn new(f: F) -> LazyLock<T, F> ~ Keeps the function for later.
}
impl<T, F: FnOnce() -> T> Deref for LazyLock<T, F> { type Target = T; }
pub mod mpsc { ~ Channels with many senders and one receiver.
  pub fn channel<T>() -> (Sender<T>, Receiver<T>) ~ The two ends of a new channel.
  pub struct Sender<T>(Vec<T>); ~ The sending end.
  impl<T> Clone for Sender<T> {}
  impl<T> Sender<T> {
    pub fn send(&self, t: T) -> Result<(), SendError<T>> ~ Sends a value.
  }
  pub struct Receiver<T>(Vec<T>); ~ The receiving end.
  impl<T> Receiver<T> {
    pub fn recv(&self) -> Result<T, RecvError> ~ Waits for a value.
  }
  pub struct IntoIter<T>(Receiver<T>); ~ Waits for each value in turn.
  impl<T> Iterator for IntoIter<T> { type Item = T; }
  impl<T> IntoIterator for Receiver<T> { type Item = T; type IntoIter = IntoIter<T>; }
  pub struct SendError<T>(pub T); ~ The receiver is gone.
  impl<T> crate::fmt::Debug for SendError<T> {}
${errorType("RecvError", "All senders are gone.")}
}
`,
  thread: `
//! Threads.
pub type Result<T> = crate::result::Result<T, Box<dyn crate::any::Any + Send + 'static>>; ~ A thread's value, or its panic.
pub fn spawn<F: FnOnce() -> T + Send + 'static, T: Send + 'static>(f: F) -> JoinHandle<T> ~ Runs a function in a new thread.
pub fn sleep(dur: crate::time::Duration) ~ Pauses this thread.
pub fn scope<'env, F: for<'scope> FnOnce(&'scope Scope<'scope, 'env>) -> T, T>(f: F) -> T ~ Runs threads that may borrow, and waits for them.
pub struct Scope<'scope, 'env>(&'scope &'env ()); ~ Where threads that borrow are started.
impl<'scope> Scope<'scope, '_> {
  pub fn spawn<F: FnOnce() -> T + Send + 'scope, T: Send + 'scope>(&'scope self, f: F) -> ScopedJoinHandle<'scope, T> ~ Runs a function in a new thread.
}
pub struct ScopedJoinHandle<'scope, T>(&'scope T); ~ A thread of a scope that can be waited for.
impl<T> ScopedJoinHandle<'_, T> {
  pub fn join(self) -> Result<T> ~ Waits for the thread to end.
}
pub struct JoinHandle<T>(Option<T>); ~ A thread that can be waited for.
impl<T> JoinHandle<T> {
  pub fn join(self) -> Result<T> ~ Waits for the thread to end.
}
pub struct LocalKey<T: 'static>(fn() -> T); ~ A value of which each thread has its own.
impl<T: 'static> LocalKey<T> {
  #[doc(hidden)] pub const fn new(initial: fn() -> T) -> Self { loop {} }
  pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R ~ Lends this thread's value to a function.
}
`,
  time: `
//! Clocks.
pub use core::time::Duration;
use crate::ops::{Add, Sub};
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)] pub struct Instant(Duration); ~ A moment on a clock that never goes back.
impl Instant {
  pub fn now() -> Instant ~ This moment.
  pub fn elapsed(&self) -> Duration ~ The time since then.
  pub fn duration_since(&self, earlier: Instant) -> Duration ~ The time between two moments.
}
impl Add<Duration> for Instant { type Output = Instant; }
impl Sub<Duration> for Instant { type Output = Instant; }
impl Sub<Instant> for Instant { type Output = Duration; }
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)] pub struct SystemTime(Duration); ~ A moment on the wall clock.
pub const UNIX_EPOCH: SystemTime = SystemTime(Duration::ZERO); ~ The start of 1970.
impl SystemTime {
  pub fn now() -> SystemTime ~ This moment.
  pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError> ~ The time between two moments.
}
${errorType("SystemTimeError", "The moments were in the wrong order.")}
`,
};
