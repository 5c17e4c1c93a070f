/** The head of each `lib.rs`, and the preludes. */
import type { Modules } from "./notation.ts";

export const coreRoot = `
//! Ochre's stand-in for the part of the standard library that needs no allocator.
#![no_core]
#![rustc_coherence_is_core]

#[prelude_import]
use prelude::rust_2024::*;
`;

export const allocRoot = `
//! Ochre's stand-in for the part of the standard library that needs an allocator.
#![no_std]
`;

export const stdRoot = `
//! Ochre's stand-in for the standard library. For the real one, run: rustup component add rust-src
#![no_std]

#[prelude_import]
use prelude::rust_2024::*;

#[macro_use]
extern crate alloc as alloc_crate;

pub use alloc_crate::{borrow, boxed, fmt, format, rc, slice, str, string, vec};
pub use core::{any, array, cell, char, clone, cmp, convert, default, error, f32, f64, future, hint, intrinsics};
pub use core::{iter, marker, mem, num, ops, option, panic, panicking, pin, primitive, ptr, result, task};
pub use core::{assert, assert_eq, assert_ne, debug_assert, debug_assert_eq, debug_assert_ne, matches};
pub use core::{cfg, column, compile_error, concat, env, file, format_args, include, include_bytes, include_str};
pub use core::{cfg_select, r#try};
pub use core::{line, module_path, option_env, stringify, todo, unimplemented, unreachable, write, writeln};
`;

const editions = `
pub mod rust_2015 { pub use super::v1::*; } ~ The prelude of edition 2015.
pub mod rust_2018 { pub use super::v1::*; } ~ The prelude of edition 2018.
pub mod rust_2021 { ~ The prelude of edition 2021.
  pub use super::v1::*;
  pub use crate::convert::{TryFrom, TryInto};
  pub use crate::iter::FromIterator;
}
pub mod rust_2024 { ~ The prelude of edition 2024.
  pub use super::rust_2021::*;
  pub use crate::future::{Future, IntoFuture};
}
`;

export const corePrelude: Modules = {
  prelude: `
//! The names that every module has in scope.
pub mod v1 { ~ The names that all editions share.
  pub use crate::clone::Clone;
  pub use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
  pub use crate::convert::{AsMut, AsRef, From, Into};
  pub use crate::default::Default;
  pub use crate::fmt::macros::Debug;
  pub use crate::hash::macros::Hash;
  pub use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Extend, IntoIterator, Iterator};
  pub use crate::macros::builtin::{bench, cfg_eval, derive, global_allocator, test};
  pub use crate::marker::{Copy, Send, Sized, Sync, Unpin};
  pub use crate::mem::{align_of, align_of_val, drop, size_of, size_of_val};
  pub use crate::ops::{AsyncFn, AsyncFnMut, AsyncFnOnce, Drop, Fn, FnMut, FnOnce};
  pub use crate::option::Option::{self, None, Some};
  pub use crate::result::Result::{self, Err, Ok};
}${editions}`,
};

export const stdPrelude: Modules = {
  prelude: `
//! The names that every module has in scope.
pub mod v1 { ~ The names that all editions share.
  pub use core::prelude::v1::*;
  pub use crate::borrow::ToOwned;
  pub use crate::boxed::Box;
  pub use crate::string::{String, ToString};
  pub use crate::vec::Vec;
}${editions}`,
};
