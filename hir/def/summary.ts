/** Reads one list of items into entries: all that name resolution needs, and nothing from inside bodies. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { Crate } from "../db/mod.ts";
import { type Attribute, detach, evaluateCfg, readAttributes, type TokenSource } from "../expand/mod.ts";
import { keptAttributes } from "./attributes.ts";
import { type Entry, Flag, type Import, type ItemKind, type SimplePath } from "./item.ts";
import { readImport, readSimplePath } from "./simple_path.ts";

const NONE: readonly never[] = [];

const ITEM_KINDS: Partial<Record<Kind, ItemKind>> = {
  [Kind.MODULE]: "module",
  [Kind.FN]: "function",
  [Kind.STRUCT]: "struct",
  [Kind.ENUM]: "enum",
  [Kind.UNION]: "union",
  [Kind.VARIANT]: "variant",
  [Kind.RECORD_FIELD]: "field",
  [Kind.TUPLE_FIELD]: "field",
  [Kind.CONST]: "const",
  [Kind.STATIC]: "static",
  [Kind.TRAIT]: "trait",
  [Kind.TYPE_ALIAS]: "typeAlias",
  [Kind.IMPL]: "impl",
  [Kind.MACRO_RULES]: "macro",
  [Kind.MACRO_DEF]: "macro",
  [Kind.USE]: "use",
  [Kind.EXTERN_CRATE]: "externCrate",
  [Kind.EXTERN_BLOCK]: "externBlock",
  [Kind.MACRO_CALL]: "macroCall",
  [Kind.STMT_LIST]: "block",
};

/** The flags that a direct child of an item's node stands for. */
const CHILD_FLAGS: Partial<Record<Kind, number>> = {
  [Kind.UNSAFE_KW]: Flag.Unsafe,
  [Kind.SAFE_KW]: Flag.Safe,
  [Kind.ASYNC_KW]: Flag.Async,
  [Kind.CONST_KW]: Flag.Const,
  [Kind.MUT_KW]: Flag.Mutable,
  [Kind.AUTO_KW]: Flag.Auto,
  [Kind.BANG]: Flag.Negative,
  [Kind.DEFAULT_KW]: Flag.Default,
  [Kind.EQ]: Flag.HasBody,
  [Kind.BLOCK_EXPR]: Flag.HasBody,
  [Kind.ITEM_LIST]: Flag.HasBody,
  [Kind.TUPLE_FIELD_LIST]: Flag.Tuple,
  [Kind.RECORD_FIELD_LIST]: Flag.Record,
  [Kind.MACRO_RULES_KW]: Flag.MacroRules,
};

/** The kind of item that nodes of a kind declare. */
export function itemKindOf(kind: Kind): ItemKind | undefined {
  return ITEM_KINDS[kind];
}

/** The call that a statement, or the last expression of a block, consists of. It may expand to items. */
export function statementCall(statement: SyntaxNode): ast.MacroCall | undefined {
  const expr = ast.ExprStmt.is(statement) ? statement.expr() : statement;
  return ast.MacroExpr.cast(expr)?.macroCall() ?? ast.MacroCall.cast(expr);
}

/** The entries of the items directly in `list`, with positions counted from `base`. */
export function summarize(source: TokenSource, list: SyntaxNode, base: number, crate: Crate, flags: number): Entry[] {
  const entries: Entry[] = [];
  let tupleIndex = 0;
  for (const child of list.children()) {
    const node = statementCall(child) ?? child;
    const kind = ITEM_KINDS[node.kind];
    if (!kind) continue;
    let attributes = activeAttributes(source, node, crate);
    if (node !== child) attributes = [...attributes, ...wrapperAttributes(source, child, crate)];
    const isInactive = attributes.some(({ cfg = true }) => !evaluateCfg(cfg, crate.cfg));
    const entry = blankEntry(kind, node.start - base, node.end - base);
    entry.flags = flags | flagsOf(node) | (isInactive ? Flag.Inactive : 0);
    entry.attributes = attributes.some(isCfg) ? attributes.filter((attribute) => !isCfg(attribute)) : attributes;
    entry.headerLength = headerLength(node);
    entry.visibility = readVisibility(source, node.child(ast.Visibility));
    if (node.kind === Kind.TUPLE_FIELD) entry.name = String(isInactive ? tupleIndex : tupleIndex++);
    else describe(entry, source, node);
    entries.push(entry);
  }
  return entries;
}

type Draft = { -readonly [Field in keyof Entry]: Entry[Field] };

/** An entry that says nothing yet but its kind and place. */
export function blankEntry(kind: ItemKind, start: number, end: number): Draft {
  return {
    kind,
    name: "",
    flags: 0,
    visibility: undefined,
    attributes: NONE,
    path: undefined,
    selfHead: undefined,
    imports: NONE,
    start,
    end,
    headerLength: 0,
  };
}

/** A node's attributes that are kept in entries, without those of a `cfg_attr` that does not hold. */
export function activeAttributes(source: TokenSource, node: SyntaxNode, crate: Crate): readonly Attribute[] {
  const attributes = readAttributes(source, node, keptAttributes(crate));
  if (attributes.length === 0) return NONE;
  return attributes.filter(({ condition = true }) => evaluateCfg(condition, crate.cfg));
}

function wrapperAttributes(source: TokenSource, statement: SyntaxNode, crate: Crate): Attribute[] {
  const inner = ast.ExprStmt.cast(statement)?.expr();
  return [statement, ...inner ? [inner] : []].flatMap((node) => activeAttributes(source, node, crate).filter(isCfg));
}

function isCfg(attribute: Attribute): boolean {
  return attribute.path === "cfg";
}

function headerLength(node: SyntaxNode): number {
  if (node.kind !== Kind.FN && node.kind !== Kind.IMPL && node.kind !== Kind.TRAIT) return 0;
  const last = node.lastChild();
  return last?.kind === Kind.BLOCK_EXPR || last?.kind === Kind.ASSOC_ITEM_LIST ? last.start - node.start : 0;
}

function flagsOf(node: SyntaxNode): number {
  let flags = node.kind === Kind.TUPLE_FIELD ? Flag.Tuple : 0;
  for (const child of node.childrenWithTokens()) flags |= CHILD_FLAGS[child.kind] ?? 0;
  if (node.kind === Kind.TRAIT && flags & Flag.HasBody) flags |= Flag.Alias;
  if (node.kind === Kind.MACRO_RULES) flags |= Flag.MacroRules;
  if (ast.Fn.is(node) && node.paramList()?.selfParam()) flags |= Flag.HasSelf;
  return node.kind === Kind.IMPL ? flags : flags & ~Flag.Negative;
}

/** Fills in the name, and the parts that only some kinds have. */
export function describe(entry: Draft, source: TokenSource, node: SyntaxNode): void {
  if (ast.Use.is(node)) {
    entry.imports = readImports(source, node);
    entry.name = entry.imports[0]?.name ?? "";
  } else if (ast.MacroCall.is(node)) {
    entry.path = readSimplePath(source, node.path());
    entry.name = entry.path?.segments.at(-1) ?? "";
  } else if (ast.Impl.is(node)) {
    const trait = node.traitType();
    // An unreadable trait still makes this the impl of some trait.
    entry.path = trait && (readSimplePath(source, ast.PathType.cast(bare(trait))?.path()) ?? simple([]));
    const head = entry.selfHead = readHead(source, node);
    entry.name = (typeof head === "string" ? head : head.segments.at(-1)) ?? "";
  } else if (ast.ExternCrate.is(node)) {
    const name = detach(node.nameRef()?.identifier() ?? "");
    const rename = node.rename();
    entry.path = simple([name]);
    entry.name = rename ? detach(rename.name()?.identifier() ?? "_") : name;
  } else {
    entry.name = detach(node.child(ast.Name)?.identifier() ?? (node.childToken(Kind.UNDERSCORE) ? "_" : ""));
  }
}

function simple(segments: string[]): SimplePath {
  return { segments, isGlobal: false, context: undefined };
}

function readVisibility(source: TokenSource, visibility: ast.Visibility | undefined): Entry["visibility"] {
  return visibility && (readSimplePath(source, visibility.path()) ?? "pub");
}

function readImports(source: TokenSource, use: ast.Use): Import[] {
  const imports: Import[] = [];
  for (const tree of use.descendants(ast.UseTree)) {
    const leaf = tree.useTreeList() ? undefined : readImport(source, tree);
    if (leaf) imports.push(leaf);
  }
  return imports;
}

function bare(type: ast.Type | undefined): ast.Type | undefined {
  while (type?.kind === Kind.PAREN_TYPE || type?.kind === Kind.FOR_TYPE) type = type.type();
  return type;
}

function readHead(source: TokenSource, impl: ast.Impl): SimplePath | string {
  const type = bare(impl.selfType());
  switch (type?.kind) {
    case Kind.PATH_TYPE: {
      const path = readSimplePath(source, type.path());
      const params = impl.genericParamList()?.children(ast.TypeParam) ?? [];
      return !path || params.some((param) => param.name()?.identifier() === path.segments[0]) ? "_" : path;
    }
    case Kind.REF_TYPE:
      return type.mutToken() ? "&mut" : "&";
    case Kind.PTR_TYPE:
      return type.mutToken() ? "*mut" : "*const";
    case Kind.SLICE_TYPE:
      return "[]";
    case Kind.ARRAY_TYPE:
      return "[;]";
    case Kind.TUPLE_TYPE:
      return `(${type.types().length})`;
    case Kind.FN_PTR_TYPE:
      return "fn";
    case Kind.NEVER_TYPE:
      return "!";
    case Kind.DYN_TRAIT_TYPE: {
      const traits = type.typeBoundList()?.bounds().flatMap((bound) => ast.PathType.cast(bare(bound.type())) ?? []);
      const principal = traits?.find((trait) => !/\b(Send|Sync|Unpin|UnwindSafe|RefUnwindSafe)$/.test(trait.text));
      return readSimplePath(source, principal?.path()) ?? "_";
    }
    default:
      return "_";
  }
}

/** Whether two entries say the same, wherever they stand. */
export function sameEntry(old: Entry, fresh: Entry): boolean {
  return old.flags === fresh.flags && samePath(old.visibility, fresh.visibility) && samePath(old.path, fresh.path) &&
    samePath(old.selfHead, fresh.selfHead) && old.imports.length === fresh.imports.length &&
    old.imports.every(({ name, typesOnly, path }, index) => {
      const other = fresh.imports[index];
      return name === other.name && typesOnly === other.typesOnly && samePath(path, other.path);
    }) && (old.attributes === fresh.attributes || JSON.stringify(old.attributes) === JSON.stringify(fresh.attributes));
}

function samePath(old: SimplePath | string | undefined, fresh: SimplePath | string | undefined): boolean {
  if (typeof old !== "object" || typeof fresh !== "object") return old === fresh;
  return old.isGlobal === fresh.isGlobal && old.context === fresh.context &&
    old.segments.join(":") === fresh.segments.join(":");
}
