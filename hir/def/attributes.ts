/** Which attributes the compiler knows by itself. Any other may be a macro. */
import type { SyntaxNode } from "@ochre/syntax";
import type { Crate } from "../db/mod.ts";
import { inactiveCfg, type TokenSource } from "../expand/mod.ts";

/** The built-in attributes that analysis reads, and so keeps in an item's entry. */
const KEPT = new Set(
  `cfg derive derive_const path feature macro_use macro_export no_std no_core no_implicit_prelude recursion_limit
  proc_macro proc_macro_attribute proc_macro_derive fundamental non_exhaustive repr lang unstable deprecated doc
  must_use target_feature test bench no_mangle export_name link_name default rustc_builtin_macro
  rustc_macro_transparency rustc_allow_incoherent_impl rustc_has_incoherent_inherent_impls
  rustc_skip_during_method_dispatch rustc_deprecated_safe_2024 rustc_reservation_impl rustc_legacy_const_generics
  rustc_intrinsic rustc_coinductive rustc_doc_primitive`.split(/\s+/),
);

/** The stable built-in attributes, which completion offers. */
export const STABLE_ATTRIBUTES: readonly string[] =
  `allow automatically_derived cfg cfg_attr cold collapse_debuginfo crate_name crate_type debugger_visualizer deny
  deprecated doc expect export_name feature forbid ignore inline instruction_set link link_name link_ordinal
  link_section macro_export macro_use must_use naked no_builtins no_implicit_prelude no_link no_main no_mangle no_std
  non_exhaustive panic_handler path proc_macro proc_macro_attribute proc_macro_derive recursion_limit repr should_panic
  target_feature track_caller type_length_limit used warn windows_subsystem`.split(/\s+/);

const BUILTIN = new Set([
  ...STABLE_ATTRIBUTES,
  ...`alloc_error_handler allow_internal_unsafe allow_internal_unstable cfi_encoding const_continue const_trait
  coroutine coverage default_lib_allocator deprecated_safe ffi_const ffi_pure fundamental lang linkage loop_match marker
  may_dangle must_not_suspend needs_allocator needs_panic_runtime no_core no_sanitize optimize panic_runtime
  prelude_import profiler_runtime register_tool sanitize stable thread_local type_const unstable
  unstable_feature_bound`.split(/\s+/),
]);

const TOOL = /^(?:rustc_|(?:rustfmt|clippy|diagnostic|miri|rust_analyzer)::)/;

/** Macros of the standard prelude that leave their item as it is. */
const INERT_MACROS = new Set(["derive", "derive_const", "test", "bench", "global_allocator", "cfg_eval", "default"]);

/** Whether the compiler or one of its tools gives meaning to an attribute, so that its path names no item. */
export function isBuiltinAttribute(path: string): boolean {
  return BUILTIN.has(path) || TOOL.test(path);
}

/** Whether an attribute may be a macro that rewrites its item. */
export function mayRewriteItem(path: string): boolean {
  return !isBuiltinAttribute(path) && !INERT_MACROS.has(path);
}

/** Says which attributes go into the entries of a crate's items. */
export function keptAttributes(crate: Crate): (path: string) => boolean {
  return crate.data.origin === "sysroot" ? isKept : isKeptOrMacro;
}

function isKept(path: string): boolean {
  return KEPT.has(path);
}

function isKeptOrMacro(path: string): boolean {
  return KEPT.has(path) || mayRewriteItem(path);
}

/** Whether no `cfg` turns a node off. Most nodes start with neither an attribute nor a comment, which settles it. */
export function isActive(source: TokenSource, node: SyntaxNode, crate: Crate): boolean {
  const first = source.tree.text[node.start];
  return (first !== "#" && first !== "/") || inactiveCfg(source, node, crate.cfg) === undefined;
}
