/**
 * The outline of a file: its items, fields and variants, nested as they are written.
 *
 * @module
 */
import { ast, Kind, type SyntaxNode, type TextRange, type Tree } from "@ochre/syntax";
import { regions } from "./regions.ts";

/** What an entry of the outline is. A `method` takes `self`; a `region` is marked by `// region: name`. */
export type OutlineKind = (typeof KINDS)[keyof typeof KINDS] | "method" | "region";

/** One entry of a file's outline. */
export interface OutlineItem {
  /** Never empty. */
  readonly name: string;
  /** What it is. */
  readonly kind: OutlineKind;
  /** Its signature or type, on one line. */
  readonly detail?: string;
  /** All of it, with its comments and attributes. */
  readonly range: TextRange;
  /** Its name, within `range`. */
  readonly nameRange: TextRange;
  /** Whether it has `#[deprecated]`. */
  readonly deprecated: boolean;
  /** The entries inside it, in order. */
  readonly children: OutlineItem[];
}

const KINDS = {
  [Kind.CONST]: "const",
  [Kind.ENUM]: "enum",
  [Kind.EXTERN_BLOCK]: "externBlock",
  [Kind.FN]: "function",
  [Kind.IMPL]: "impl",
  [Kind.MACRO_DEF]: "macro",
  [Kind.MACRO_RULES]: "macro",
  [Kind.MODULE]: "module",
  [Kind.RECORD_FIELD]: "field",
  [Kind.STATIC]: "static",
  [Kind.STRUCT]: "struct",
  [Kind.TRAIT]: "trait",
  [Kind.TYPE_ALIAS]: "typeAlias",
  [Kind.UNION]: "union",
  [Kind.VARIANT]: "variant",
} as const;

/** The outline of a file. */
export function outline(tree: Tree): OutlineItem[] {
  const entries = regions(tree).filter(({ name }) => name !== "").map(({ name, opener }): OutlineItem => (
    { name, kind: "region", range: opener, nameRange: opener, deprecated: false, children: [] }
  ));
  for (const node of tree.root.descendants(ast.AnyNode)) {
    const entry = node.kind in KINDS ? entryFor(node, KINDS[node.kind as keyof typeof KINDS]) : undefined;
    if (entry) entries.push(entry);
  }
  const top: OutlineItem[] = [];
  const open: OutlineItem[] = [];
  // A region's comment may be part of the item below it, but it is not one of that item's members.
  const place = (entry: OutlineItem) => entry.kind === "region" ? entry.range.start : entry.nameRange.start;
  for (const entry of entries.sort((a, b) => place(a) - place(b))) {
    while (open.length > 0 && open[open.length - 1].range.end <= place(entry)) open.pop();
    (open.at(-1)?.children ?? top).push(entry);
    open.push(entry);
  }
  return top;
}

function entryFor(node: ast.AnyNode, kind: OutlineKind): OutlineItem | undefined {
  const label = labelOf(node);
  if (!label) return;
  const detail = detailOf(node);
  return {
    name: label.name,
    kind: node.kind === Kind.FN && node.paramList()?.selfParam() ? "method" : kind,
    ...detail && { detail },
    range: node.range,
    nameRange: label.range,
    deprecated: node.attrs().some((attr) => attr.simpleName() === "deprecated"),
    children: [],
  };
}

function labelOf(node: ast.AnyNode): { name: string; range: TextRange } | undefined {
  if (node.kind === Kind.IMPL) {
    const [trait, type] = [node.traitType(), node.selfType()];
    const head = trait ? `${node.bangToken() ?? ""}${oneLine(trait)} for ` : "";
    return type && { name: `impl ${head}${oneLine(type)}`, range: type.range };
  }
  const name = node.kind === Kind.EXTERN_BLOCK ? node.abi() : node.child(ast.Name);
  return name?.text ? { name: oneLine(name), range: name.range } : undefined;
}

function detailOf(node: ast.AnyNode): string {
  if (node.kind !== Kind.FN) return node.kind === Kind.IMPL ? "" : oneLine(node.child(ast.Type));
  return `fn${oneLine(node.genericParamList())}${oneLine(node.paramList())} ${oneLine(node.retType())}`.trimEnd();
}

function oneLine(node: SyntaxNode | undefined): string {
  const text = [...node?.tokens() ?? []].map((token) => token.isTrivia ? " " : token.text).join("");
  return text.replace(/ +/g, " ").replace(/([(<]) /g, "$1").replace(/,? ([)>])/g, "$1");
}
