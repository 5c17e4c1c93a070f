/** The macros that each crate exports, and what their expansions call. */
import type { Modules } from "./notation.ts";

/** A macro that the compiler implements, so its rule is never used. */
function builtin(name: string, doc: string, implementation?: string): string {
  const attribute = implementation ? `rustc_builtin_macro(${implementation})` : "rustc_builtin_macro";
  return `#[macro_export] ~ ${doc}\n#[${attribute}]\nmacro_rules! ${name} { ($($arguments:tt)*) => {}; }`;
}

function comparison(name: string, operator: string, doc: string): string {
  const test = (failure: string) => `
    match (&$left, &$right) {
      (left, right) => if !(*left ${operator} *right) { ${failure} }
    }`;
  return `#[macro_export] ~ ${doc}
macro_rules! ${name} {
  ($left:expr, $right:expr $(,)?) => {${test(`$crate::panicking::panic("assertion failed")`)}
  };
  ($left:expr, $right:expr, $($message:tt)+) => {${
    test("$crate::panicking::panic_fmt($crate::format_args!($($message)+))")
  }
  };
}`;
}

function debugOnly(name: string): string {
  return `#[macro_export] ~ As ${name}!, but checked in debug builds only.
macro_rules! debug_${name} {
  ($($arguments:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::${name}!($($arguments)*); } };
}`;
}

function unfinished(name: string, doc: string): string {
  return `#[macro_export] ~ ${doc}
macro_rules! ${name} {
  () => { $crate::panicking::panic("${name}") };
  ($($message:tt)+) => { $crate::panicking::panic_fmt($crate::format_args!($($message)+)) };
}`;
}

function printing(name: string, sink: string, doc: string): string {
  return `#[macro_export] ~ ${doc}
macro_rules! ${name} {
  () => { $crate::io::${sink}($crate::format_args!("")) };
  ($($arguments:tt)*) => {{ $crate::io::${sink}($crate::format_args!($($arguments)*)); }};
}`;
}

export const coreMacros = `
${builtin("panic", "Stops the thread with a message.", "core_panic")}
${builtin("unreachable", "Panics, to mark code that never runs.", "unreachable")}
${builtin("assert", "Panics unless the condition holds.")}
${builtin("format_args", "Pairs a format string with its arguments, without allocating.")}
${builtin("compile_error", "Fails the build with a message.")}
${builtin("concat", "Joins literals into one string literal.")}
${builtin("stringify", "The tokens, as a string literal.")}
${builtin("cfg", "Whether a configuration predicate holds.")}
${builtin("cfg_select", "The code of the first arm whose configuration predicate holds.")}
${builtin("env", "An environment variable of the build.")}
${builtin("option_env", "An environment variable of the build, if it is set.")}
${builtin("include", "Reads a file as code.")}
${builtin("include_str", "Reads a file as a string literal.")}
${builtin("include_bytes", "Reads a file as an array of bytes.")}
${builtin("file", "The path of the current file.")}
${builtin("line", "The current line, from 1.")}
${builtin("column", "The current column, from 1.")}
${builtin("module_path", "The path of the current module.")}
${comparison("assert_eq", "==", "Panics unless two values are equal.")}
${comparison("assert_ne", "!=", "Panics if two values are equal.")}
${debugOnly("assert")}
${debugOnly("assert_eq")}
${debugOnly("assert_ne")}
${unfinished("todo", "Panics, to mark code that is still to be written.")}
${unfinished("unimplemented", "Panics, to mark what is not supported.")}
#[macro_export] ~ Whether a value fits a pattern.
macro_rules! matches {
  ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => { match $value { $pattern $(if $guard)? => true, _ => false } };
}
#[macro_export] ~ Unwraps a Result, or returns its error. The ? operator replaces it.
macro_rules! r#try {
  ($result:expr $(,)?) => {
    match $result {
      $crate::result::Result::Ok(value) => value,
      $crate::result::Result::Err(error) => return $crate::result::Result::Err($crate::convert::From::from(error)),
    }
  };
}
#[macro_export] ~ Writes formatted text to a writer.
macro_rules! write {
  ($writer:expr, $($arguments:tt)*) => { $writer.write_fmt($crate::format_args!($($arguments)*)) };
}
#[macro_export] ~ Writes a line of formatted text to a writer.
macro_rules! writeln {
  ($writer:expr $(,)?) => { $writer.write_fmt($crate::format_args!("")) };
  ($writer:expr, $($arguments:tt)*) => { $writer.write_fmt($crate::format_args!($($arguments)*)) };
}
pub(crate) mod builtin {
  #[rustc_builtin_macro] pub macro derive($item:item) {} ~ Generates impls for a type.
  #[rustc_builtin_macro] pub macro test($item:item) {} ~ Marks a function as a test.
  #[rustc_builtin_macro] pub macro bench($item:item) {} ~ Marks a function as a benchmark.
  #[rustc_builtin_macro] pub macro cfg_eval($item:item) {} ~ Applies the cfg attributes inside an item.
  #[rustc_builtin_macro] pub macro global_allocator($item:item) {} ~ Makes a static the program's allocator.
}
macro_rules! for_integers {
  ($each:ident) => { $each! { u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize } };
}
macro_rules! for_numbers {
  ($each:ident) => { for_integers! { $each } $each! { f32 f64 } };
}
macro_rules! for_tuples {
  ($each:ident) => { $each! {} $each! { A } $each! { A B } $each! { A B C } $each! { A B C D } $each! { A B C D E } $each! { A B C D E F } };
}
`;

const byEdition = (name: string) => `
#[doc(hidden)]
pub macro ${name}_2015 {
  () => { $crate::panicking::panic("${name}") },
  ($message:expr $(,)?) => { $crate::panicking::panic_with($message) },
  ($($message:tt)+) => { $crate::panicking::panic_fmt($crate::format_args!($($message)+)) },
}
#[doc(hidden)]
pub macro ${name}_2021 {
  () => { $crate::panicking::panic("${name}") },
  ($($message:tt)+) => { $crate::panicking::panic_fmt($crate::format_args!($($message)+)) },
}`;

export const panicModules: Modules = {
  panic: `
//! Panics.
pub auto trait UnwindSafe {} ~ Types that a caught panic cannot leave broken.
pub auto trait RefUnwindSafe {} ~ Types whose shared references are UnwindSafe.${byEdition("panic")}${
    byEdition("unreachable")
  }
`,
  panicking: `
//! What the panicking macros call.
#![doc(hidden)]
pub const fn panic(message: &'static str) -> !
pub const fn panic_with<T>(payload: T) -> !
pub const fn panic_fmt(message: crate::fmt::Arguments<'_>) -> !
`,
};

export const allocMacros = `
#[macro_export] ~ Makes a Vec of the listed items, or of one item repeated.
macro_rules! vec {
  () => { $crate::vec::Vec::new() };
  ($item:expr; $count:expr) => { $crate::vec::from_elem($item, $count) };
  ($($item:expr),+ $(,)?) => { $crate::vec::from_array([$($item),+]) };
}
#[macro_export] ~ Makes a String from a format string and its arguments.
macro_rules! format {
  ($($arguments:tt)*) => { $crate::fmt::format($crate::fmt::__format_args!($($arguments)*)) };
}
`;

export const stdMacros = `
${printing("print", "_print", "Prints to standard output.")}
${printing("println", "_print", "Prints a line to standard output.")}
${printing("eprint", "_eprint", "Prints to standard error.")}
${printing("eprintln", "_eprint", "Prints a line to standard error.")}
#[macro_export] ~ Prints an expression and its value to standard error, and gives the value back.
macro_rules! dbg {
  () => { $crate::eprintln!() };
  ($value:expr $(,)?) => { match $value { value => { $crate::eprintln!("{:?}", &value); value } } };
  ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value)),+,) };
}
#[macro_export] ~ Whether the processor that runs the program has a feature.
macro_rules! is_x86_feature_detected { ($feature:tt $(,)?) => { false }; }
#[macro_export] ~ Declares statics of which each thread has its own.
macro_rules! thread_local {
  ($($(#[$attribute:meta])* $visibility:vis static $name:ident: $type:ty = $value:expr);* $(;)?) => {
    $($(#[$attribute])* $visibility const $name: $crate::thread::LocalKey<$type> = $crate::thread::LocalKey::new(|| $value);)*
  };
}
`;
