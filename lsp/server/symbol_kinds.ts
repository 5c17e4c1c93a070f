import type { OutlineKind, Target } from "@ochre/ide";
import type * as lsp from "../protocol/types.ts";

/** The protocol's number for each kind of thing that Rust declares. */
export const SYMBOL_KINDS: Record<OutlineKind | Target["kind"], lsp.SymbolKind> = {
  file: 1,
  module: 2,
  externBlock: 3,
  method: 6,
  field: 8,
  enum: 10,
  trait: 11,
  function: 12,
  macro: 12,
  local: 13,
  label: 13,
  const: 14,
  static: 14,
  constParam: 14,
  impl: 19,
  region: 19,
  variant: 22,
  struct: 23,
  union: 23,
  typeAlias: 26,
  typeParam: 26,
  lifetimeParam: 26,
};
