#![no_std]
extern crate self as a;
use ::a::{self as _, b::*, {c}};
mod m;
mod n { #![a] static mut S: u8 = 0; const _: () = (); }
unsafe extern "C" { safe fn f(); static S: u8; type T; }
