/** The collections that hash. */
import { map, set } from "./collection_notation.ts";
import type { Modules } from "./notation.ts";

export const stdCollections: Modules = {
  hash: `
//! Hashing.
pub use core::hash::*;
#[derive(Clone, Debug, Default)] pub struct DefaultHasher(u64); ~ The hasher that maps use.
impl DefaultHasher {
  pub fn new() -> DefaultHasher ~ A fresh hasher.
}
impl Hasher for DefaultHasher {}
`,
  collections: `
//! Collections other than Vec.
pub use alloc_crate::collections::*;
pub use self::{hash_map::HashMap, hash_set::HashSet};
pub mod hash_map { ~ A map that hashes its keys.
pub use crate::hash::DefaultHasher;
use crate::hash::Hash;
${map("HashMap", "Eq + Hash", "A map that finds values by the hash of their keys.")}
impl<K, V> HashMap<K, V> {
  pub fn with_capacity(capacity: usize) -> Self ~ An empty map with room for so many entries.
}
}
pub mod hash_set { ~ A set that hashes its items.
use crate::hash::Hash;
${set("HashSet", "Eq + Hash", "A set that finds items by their hash.")}
impl<T> HashSet<T> {
  pub fn with_capacity(capacity: usize) -> Self ~ An empty set with room for so many items.
}
}
`,
};
