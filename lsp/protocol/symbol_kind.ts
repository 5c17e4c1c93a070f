/** The protocol's numbers for the kinds of symbol that Rust has. */
export const SymbolKind = {
  Module: 2,
  Namespace: 3,
  Method: 6,
  Field: 8,
  Enum: 10,
  Interface: 11,
  Function: 12,
  Variable: 13,
  Constant: 14,
  Object: 19,
  EnumMember: 22,
  Struct: 23,
  TypeParameter: 26,
} as const;
