/** Attributes, and what goes between the parentheses of `derive`, `cfg`, `repr` and the lint levels. */
import {
  derivesOf,
  helperAttributes,
  Item,
  type MacroStyle,
  resolveSegments,
  STABLE_ATTRIBUTES,
  styleOf,
} from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import type { Context, Offer } from "./context.ts";
import { nameOffer } from "./definitions.ts";
import { CLIPPY_LINTS, LINTS } from "./lints.ts";
import { isQualified, type Name, namesAfter, namesHere, namesOf, offerAll } from "./names.ts";
import { offerUnimportedNames } from "./unimported.ts";

const words = (text: string) => text.split(/\s+/);

const WITH_LIST = new Set(words(`allow cfg cfg_attr collapse_debuginfo debugger_visualizer deny derive expect feature
  forbid instruction_set link link_ordinal proc_macro_derive repr target_feature warn`));
const WITH_VALUE = new Set(words(`crate_name crate_type doc export_name link_name link_section path recursion_limit
  type_length_limit windows_subsystem`));
/** The attributes that go on only some nodes. */
const TARGETS = new Map(([
  [
    `crate_name crate_type feature no_builtins no_main no_std recursion_limit type_length_limit windows_subsystem`,
    ast.SourceFile,
  ],
  [
    `cold ignore inline instruction_set naked panic_handler proc_macro proc_macro_attribute proc_macro_derive should_panic
    target_feature track_caller`,
    ast.Fn,
  ],
  ["export_name link_name link_ordinal link_section no_mangle", ast.union(ast.Fn, ast.Static)],
  ["derive repr", ast.Adt],
  ["non_exhaustive", ast.union(ast.Adt, ast.Variant)],
  ["macro_export collapse_debuginfo", ast.MacroRules],
  ["macro_use no_link", ast.union(ast.Module, ast.ExternCrate)],
  ["path no_implicit_prelude debugger_visualizer", ast.union(ast.Module, ast.SourceFile)],
  ["link", ast.ExternBlock],
  ["used", ast.Static],
  ["automatically_derived", ast.Impl],
] as const).flatMap(([names, type]) => words(names).map((name) => [name, type] as const)));

const ARGUMENTS: Record<string, string> = {
  repr: "C transparent packed align u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize",
  inline: "always never",
  doc: "hidden inline no_inline alias",
  deprecated: "since note",
  should_panic: "expected",
};
/** Keys that hold on other targets, or in other builds. */
const CFG_KEYS = words("test debug_assertions doc unix windows feature target_os target_arch");

function presenter(
  context: Context,
  style: MacroStyle,
  listed?: ReadonlySet<string>,
): (name: Name) => Offer | undefined {
  return ({ name, namespace, target }) => {
    if (target.kind === "module") return { ...nameOffer(context, name, target), score: -3 };
    const fits = namespace === "macro" && target instanceof Item && styleOf(target) === style;
    return fits && name !== "derive" && !listed?.has(name)
      ? { ...nameOffer(context, name, target), kind: "macro" }
      : undefined;
  };
}

/** The word's token. Among a macro's arguments, an attribute is parsed only in the expansion. */
export function inAttribute({ written, token }: Context): SyntaxToken {
  return written.ancestor(ast.Attr) ? written : token;
}

export function completeAttribute(context: Context, path: ast.Path | undefined): void {
  const present = presenter(context, "attribute");
  if (isQualified(path)) return offerAll(context, namesAfter(context, path), present);
  const attribute = inAttribute(context).ancestor(ast.Attr);
  // An attribute with nothing right below it yet could be for anything.
  const isApart = !attribute?.isInner() && /\n\s*\n/.test(attribute?.nextToken()?.text ?? "");
  const subject = isApart ? undefined : attribute?.parent;
  const isFollowed = /^[(=]/.test(context.following);
  for (const label of [...STABLE_ATTRIBUTES, "derive"]) {
    if (subject && subject.kind !== Kind.ERROR && TARGETS.get(label)?.has(subject.kind) === false) continue;
    const rest = isFollowed ? "" : WITH_LIST.has(label) ? "($0)" : WITH_VALUE.has(label) ? ' = "$0"' : "";
    const snippet = rest ? label + rest : undefined;
    context.add({ label, kind: "attribute", suffix: rest.replace("$0", "…"), snippet, plain: label });
  }
  const adt = inAttribute(context).ancestor(ast.Adt);
  const item = adt && context.semantics.itemOf(adt);
  for (const { call } of item ? derivesOf(item) : []) {
    for (const label of call ? helperAttributes(call.macro) : []) context.add({ label, kind: "attribute", score: 2 });
  }
  offerAll(context, namesHere(context), present);
  offerUnimportedNames(context, present);
}

/** The word before a group, such as `derive`. */
function headOf(group: SyntaxNode): string {
  return group.previousSignificantToken()?.text ?? "";
}

function isInCfg({ written }: Context): boolean {
  const group = written.parent;
  if (headOf(group) !== "cfg_attr") return /^(?:cfg|all|any|not)$/.test(headOf(group));
  return !group.childrenWithTokens().some(({ kind, start }) => kind === Kind.COMMA && start < written.start);
}

export function completeAttributeArgument(context: Context): void {
  const { written, word, site } = context;
  const group = written.parent;
  const head = headOf(group);
  const listed = new Set(group.childrenWithTokens().filter((each) => !each.equals(written)).map(({ text }) => text));
  const segments = /(?:\w+::)*$/.exec(word.text.slice(group.start, word.range.start))![0].split("::").slice(0, -1);
  const offerWords = (labels: readonly string[]) => {
    for (const label of labels) if (!listed.has(label)) context.add({ label, kind: "attribute" });
  };
  if (isInCfg(context)) {
    const keys = [...site.crate.cfg].map((option) => option.replace(/=.*/, ""));
    return offerWords([...keys, ...CFG_KEYS, "all", "any", "not"]);
  }
  if (head === "cfg_attr") return completeAttribute(context, undefined);
  if (/^(?:allow|warn|deny|forbid|expect)$/.test(head)) {
    if (segments.length > 0) return offerWords(segments[0] === "clippy" ? CLIPPY_LINTS : []);
    return offerWords([...LINTS, ...CLIPPY_LINTS.map((lint) => `clippy::${lint}`)]);
  }
  if (head !== "derive") return offerWords(Object.hasOwn(ARGUMENTS, head) ? words(ARGUMENTS[head]) : []);
  const present = presenter(context, "derive", listed);
  if (segments.length > 0) {
    const named = resolveSegments(site, { segments, isGlobal: false, context: undefined }, "type", false);
    return offerAll(context, namesOf(context, named[segments.length - 1], undefined), present);
  }
  offerAll(context, namesHere(context), present);
  offerUnimportedNames(context, present);
}

/** The values that the key before a string has in this crate. */
export function offerCfgValues(context: Context): void {
  const key = context.written.previousSignificantToken()?.previousSignificantToken()?.text;
  for (const option of isInCfg(context) ? context.site.crate.cfg : []) {
    if (option.startsWith(`${key}="`)) context.add({ label: option.slice(`${key}="`.length, -1), kind: "attribute" });
  }
}
