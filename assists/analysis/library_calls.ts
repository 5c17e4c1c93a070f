/** What a function of the standard library may do, judged by what it is given. Its body is never read. */
import { implsForHead, type Item, members, traitOfImpl, type Ty, types } from "@ochre/hir/internal";
import type { Flow } from "./flow.ts";

/** The modules of `core`, `alloc` and `std` in which something may touch the world, or state that is shared. */
const IMPURE_MODULES = new Set([
  ...["io", "fs", "net", "env", "process", "thread", "sync", "cell", "os", "sys", "ptr", "alloc", "task", "future"],
  ...["panic", "panicking", "rt", "hint", "intrinsics", "arch", "backtrace", "random", "rc"],
]);

/** What reads the clock, the disk or a shared count, in a module that is otherwise pure. */
const IMPURE_NAMES =
  /^(?:now|elapsed|exists|try_exists|is_(?:file|dir|symlink)|(?:symlink_)?metadata|canonicalize|read_(?:dir|link)|drop|forget)$/;

/** What cannot panic, short of running out of memory. */
const TOTAL_NAMES = new RegExp(
  `^(?:(?:is|as|to|into|from|try|checked|wrapping|saturating|overflowing|trim|strip|contains|count|leading|trailing|map|ok|and|or|unwrap_or|min|max|iter|get|first|last|find|filter|eq|new|box|write_box|take|skip|keys|values)(?:_\\w+)?|${
    [
      "len|default|clone|cloned|copied|deref|deref_mut|borrow|cmp|partial_cmp|ne|lt|le|gt|ge|not|err|then|then_some",
      "starts_with|ends_with|chars|char_indices|bytes|lines|split|split_whitespace|split_once|rsplit|rfind|parse",
      "enumerate|rev|zip|chain|flat_map|flatten|collect|any|all|position|fold|next|nth|peekable|join|concat|repeat",
      "replace|format|must_use|capacity|with_capacity|push|push_str|pop|clear|extend|entry|sqrt|powi|powf|floor|ceil",
      "round|sin|cos|tan|ln|exp|signum|abs_diff|size_of|align_of|discriminant|display|reverse|sort|dedup|truncate",
    ].join("|")
  })$`,
);
const PARTIAL_NAMES = /^(?:(?:to|is|from)_digit|from_str_radix|(?:wrapping|overflowing|saturating)_(?:div|rem)\w*)$/;
const OVERFLOWING_NAMES = /^(?:abs|pow|sum|product|next_power_of_two|add|sub|mul|neg)$/;

/** What neither looks into nor drops the elements of its receiver, and so does not run their code. */
const SHALLOW_NAMES =
  /^(?:len|is_(?:empty|some|none|ok|err)|as_(?:ref|mut|slice|mut_slice|ptr)|iter|iter_mut|first|last|capacity|new|with_capacity|push|pop|unwrap|enumerate|box_\w+|write_box\w*|into_vec|from_array|new_uninit|must_use)$/;

function isInPureModule(item: Item): boolean {
  if (item.crate.data.origin !== "sysroot") return false;
  let module = item.module;
  while (module.parent?.parent) module = module.parent.module;
  return !module.parent || !IMPURE_MODULES.has(module.name);
}

/**
 * Whether a type is plain data: nothing in it is shared and mutable, and comparing, cloning, printing or iterating it
 * runs only code of the standard library or of its derives.
 */
export function isInert(type: Ty, open: Set<Ty> = new Set()): boolean {
  if (open.has(type)) return true;
  if (open.size > 32) return false;
  const all = (parts: readonly Ty[]) => parts.every((part) => isInert(part, new Set([...open, type])));
  switch (type.kind) {
    case "primitive":
    case "never":
    case "const":
      return true;
    case "ref":
    case "slice":
    case "array":
      return all([type.inner]);
    case "tuple":
      return all(type.args);
    case "adt":
      if (type.item.crate.data.origin !== "sysroot") return hasOnlyDerivedTraits(type.item) && all(fieldTypes(type));
      return type.item.name === "Global" || (isInPureModule(type.item) && all(type.args));
    default:
      return false;
  }
}

function fieldTypes(type: Ty & { item: Item }): Ty[] {
  const variants = type.item.kind === "enum" ? members(type.item) : [undefined];
  return variants.flatMap((variant) => types.fieldsOf(type, type.item, variant).map((field) => field.type));
}

function hasOnlyDerivedTraits(adt: Item): boolean {
  return !adt.crate.isLibrary && implsForHead(adt.crate, adt).every((impl) => {
    const isDerived = impl.file?.kind === "macro" && impl.file.style === "derive";
    return isDerived || traitOfImpl(impl)?.crate.data.origin !== "sysroot";
  });
}

/** `inputs` leaves out the closures that are written in the call, which the caller looks into. */
export function behaviourOfLibrary(
  flow: Flow,
  fn: Item,
  genericArgs: readonly Ty[],
  inputs: readonly Ty[],
): "pure" | "mayOverflow" | "mayPanic" | "opaque" {
  const { name } = fn;
  const isBuilding = /^(?:box_|write_box|must_use)/.test(name);
  if ((!isInPureModule(fn) && !isBuilding) || IMPURE_NAMES.test(name)) return "opaque";
  const isShallow = SHALLOW_NAMES.test(name) && (fn.parent?.kind !== "trait" || name === "enumerate");
  if (!isShallow) {
    const isWritten = (type: Ty) => type.kind === "closure" && type.item === flow.owner && !inputs.includes(type);
    if (![...inputs, ...genericArgs].every((type) => isWritten(type) || isInert(type))) return "opaque";
  }
  if (OVERFLOWING_NAMES.test(name)) return "mayOverflow";
  return TOTAL_NAMES.test(name) && !PARTIAL_NAMES.test(name) ? "pure" : "mayPanic";
}
