/** Sorts the definitions that carry `#[rustc_builtin_macro]`. */
import { isBuiltinDerive } from "./derive.ts";
import { isBuiltinFunction } from "./functions.ts";

/**
 * How a built-in macro is used, by the argument of its `#[rustc_builtin_macro]` or else its own name. Whatever is
 * not known as function-like or as a derive is an attribute, such as `test` or `derive`, that leaves its item as it is.
 */
export function builtinMacroKind(name: string): "function" | "derive" | "attribute" {
  return isBuiltinFunction(name) ? "function" : isBuiltinDerive(name) ? "derive" : "attribute";
}
