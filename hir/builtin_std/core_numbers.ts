/** The methods of integers, floats and `bool`. */
import { errorType, type Modules } from "./notation.ts";

const float = (type: string) => `
//! Constants of ${type}.
pub mod consts { ~ Mathematical constants.
  pub const PI: ${type} = ${Math.PI}; ~ Half a turn, in radians.
  pub const TAU: ${type} = ${2 * Math.PI}; ~ A whole turn, in radians.
  pub const E: ${type} = ${Math.E}; ~ The base of natural logarithms.
  pub const SQRT_2: ${type} = ${Math.SQRT2}; ~ The square root of two.
}
`;

const overflowing = Object.entries({ add: "Adds", sub: "Subtracts", mul: "Multiplies" }).map(([name, verb]) => `
      pub const fn checked_${name}(self, rhs: Self) -> Option<Self> ~ ${verb}; None on overflow.
      pub const fn saturating_${name}(self, rhs: Self) -> Self ~ ${verb}, stopping at the type's bounds.
      pub const fn wrapping_${name}(self, rhs: Self) -> Self ~ ${verb}, wrapping around.`);

export const coreNumbers: Modules = {
  f32: float("f32"),
  f64: float("f64"),
  primitive: `
//! The primitive types, by names that cannot be shadowed.
pub use {bool, char, f32, f64, i8, i16, i32, i64, i128, isize, str, u8, u16, u32, u64, u128, usize};
`,
  num: `
//! Numbers.
use crate::{cmp::Ordering, str::FromStr};
${errorType("ParseIntError", "A text was not an integer of the type.")}
${errorType("ParseFloatError", "A text was not a number.")}
${errorType("TryFromIntError", "An integer did not fit the type.")}
macro_rules! integers {
  ($($t:ty, $unsigned:ty, $bytes:literal, $min:expr, $max:expr;)*) => {$(
    impl $t {
      pub const MIN: Self = $min; ~ The least value.
      pub const MAX: Self = $max; ~ The greatest value.
      pub const BITS: u32 = $bytes * 8; ~ The size in bits.
      pub const fn from_str_radix(src: &str, radix: u32) -> Result<Self, ParseIntError> ~ Reads a number in the given base.
      pub const fn pow(self, exp: u32) -> Self ~ Raises to a power.
      pub const fn abs_diff(self, other: Self) -> $unsigned ~ The distance between the two.
      pub const fn rem_euclid(self, rhs: Self) -> Self ~ The remainder that is never negative.
      pub const fn count_ones(self) -> u32 ~ How many bits are set.
      pub const fn leading_zeros(self) -> u32 ~ How many high bits are clear.
      pub const fn trailing_zeros(self) -> u32 ~ How many low bits are clear.${overflowing.join("")}
      pub const fn checked_div(self, rhs: Self) -> Option<Self> ~ Divides; None for zero or on overflow.
      pub const fn to_le_bytes(self) -> [u8; $bytes] ~ The bytes, lowest first.
      pub const fn to_be_bytes(self) -> [u8; $bytes] ~ The bytes, highest first.
      pub const fn from_le_bytes(bytes: [u8; $bytes]) -> Self ~ From bytes, lowest first.
      pub const fn from_be_bytes(bytes: [u8; $bytes]) -> Self ~ From bytes, highest first.
      pub const fn to_ne_bytes(self) -> [u8; $bytes] ~ The bytes, in this machine's order.
      pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> Self ~ From bytes in this machine's order.
    }
    impl FromStr for $t { type Err = ParseIntError; }
  )*};
}
integers! {
  u8, u8, 1, 0, !0; u16, u16, 2, 0, !0; u32, u32, 4, 0, !0; u64, u64, 8, 0, !0; u128, u128, 16, 0, !0; usize, usize, 8, 0, !0;
  i8, u8, 1, 1 << 7, !(1 << 7); i16, u16, 2, 1 << 15, !(1 << 15); i32, u32, 4, 1 << 31, !(1 << 31);
  i64, u64, 8, 1 << 63, !(1 << 63); i128, u128, 16, 1 << 127, !(1 << 127); isize, usize, 8, 1 << 63, !(1 << 63);
}
macro_rules! signed {
  ($($t:ty)*) => {$(impl $t {
    pub const fn abs(self) -> Self ~ Without its sign.
    pub const fn signum(self) -> Self ~ Its sign, as a number.
  })*};
}
signed! { i8 i16 i32 i64 i128 isize f32 f64 }
macro_rules! floats {
  ($($t:ty, $max:expr, $epsilon:expr;)*) => {$(
    impl $t {
      pub const MIN: Self = -$max; ~ The least finite value.
      pub const MAX: Self = $max; ~ The greatest finite value.
      pub const EPSILON: Self = $epsilon; ~ The step from one to the next value.
      pub const INFINITY: Self = 1.0 / 0.0; ~ More than any finite value.
      pub const NEG_INFINITY: Self = -1.0 / 0.0; ~ Less than any finite value.
      pub const NAN: Self = 0.0 / 0.0; ~ Not a number.
      pub const fn is_nan(self) -> bool ~ Whether it is not a number.
      pub const fn is_finite(self) -> bool ~ Whether it is a number and not infinite.
      pub const fn floor(self) -> Self ~ Rounds down.
      pub const fn ceil(self) -> Self ~ Rounds up.
      pub const fn round(self) -> Self ~ Rounds to the nearest whole number.
      pub const fn min(self, other: Self) -> Self ~ The lesser of the two.
      pub const fn max(self, other: Self) -> Self ~ The greater of the two.
      pub const fn clamp(self, min: Self, max: Self) -> Self ~ The nearest value within the bounds.
      pub fn sqrt(self) -> Self ~ The square root.
      pub fn powi(self, n: i32) -> Self ~ Raises to a whole power.
      pub fn powf(self, n: Self) -> Self ~ Raises to a power.
      pub fn exp(self) -> Self ~ Raises e to this power.
      pub fn ln(self) -> Self ~ The natural logarithm.
      pub fn sin(self) -> Self ~ The sine, of radians.
      pub fn cos(self) -> Self ~ The cosine, of radians.
      pub fn tan(self) -> Self ~ The tangent, of radians.
      pub fn atan2(self, other: Self) -> Self ~ The angle of the point (other, self).
      pub fn hypot(self, other: Self) -> Self ~ The length of the vector (self, other).
      pub fn total_cmp(&self, other: &Self) -> Ordering ~ An order that includes NaN.
    }
    impl FromStr for $t { type Err = ParseFloatError; }
  )*};
}
floats! { f32, 3.4028235e38, 1.1920929e-7; f64, ${Number.MAX_VALUE}, ${Number.EPSILON}; }
impl bool {
  pub fn then<T, F: FnOnce() -> T>(self, f: F) -> Option<T> ~ A computed value, if true.
  pub fn then_some<T>(self, t: T) -> Option<T> ~ The given value, if true.
}
`,
};
