/** Links in docs that name items by their Rust paths, and the web addresses of rustdoc's pages for items. */
import {
  type Definition,
  Flag,
  implHead,
  Item,
  member,
  type Namespace,
  NAMESPACES,
  procMacroName,
  resolveSegments,
  styleOf,
  type Ty,
  types,
} from "@ochre/hir/internal";

/** A code span, a definition of a label, or a link with an optional target or label. */
const LINK =
  /(`+)[^]*?\1|^( {0,3}\[[^\]\n]+\]:[ \t]*)(\S+)|(?<!\\)\[([^[\]]+)\](?:\(([^()\s]*(?:\(\))?)\)|\[([^[\]]*)\])?/gm;
const ITEM_PATH = /^(?:(\w+)@)?((?:::)?[\p{ID_Continue}#]+(?:::[\p{ID_Continue}#]+)*)(\(\)|!(?:\(\))?)?$/u;
const VALUE_PREFIXES = new Set(["fn", "function", "method", "const", "constant", "static", "value", "field"]);

/** A link in prose, and the text that says where it leads. */
export interface DocLink {
  readonly start: number;
  readonly end: number;
  readonly target: string;
  /** The same link, leading to `address`. */
  leadingTo(address: string): string;
}

/** The labels that `[label]: target` lines define, in lower case. */
export function linkLabels(markdown: string): Set<string> {
  return new Set([...markdown.matchAll(/^ {0,3}\[([^\]\n]+)\]:/gm)].map((match) => match[1].toLowerCase()));
}

export function linksIn(prose: string, labels: ReadonlySet<string>): DocLink[] {
  return [...prose.matchAll(LINK)].flatMap((match): DocLink[] => {
    const [whole, span, definition, defined, text, inline, label] = match;
    const range = { start: match.index, end: match.index + whole.length };
    if (span) return [];
    if (definition) return [{ ...range, target: defined, leadingTo: (address) => definition + address }];
    const target = inline ?? (label || text);
    if (inline === undefined && labels.has(target.toLowerCase())) return [];
    const shown = target === text ? text.replace(/^(`?)\w+@/, "$1") : text;
    return [{ ...range, target, leadingTo: (address) => `[${shown}](${address})` }];
  });
}

/** What a link's target names, in the docs of `site`. */
export function linkTarget(site: Item, target: string): Definition | undefined {
  const [, prefix, written, suffix] = ITEM_PATH.exec(target.replace(/`|<.*>/g, "")) ?? [];
  if (!written) return undefined;
  const isMacro = suffix?.startsWith("!") || prefix === "macro" || prefix === "derive";
  const only: Namespace = isMacro ? "macro" : suffix || VALUE_PREFIXES.has(prefix) ? "value" : "type";
  const segments = written.replace(/^::|r#/g, "").split("::");
  const path = { segments, isGlobal: written.startsWith("::"), context: undefined };
  // A module's docs may be written inside it or above it.
  for (const scope of site.kind === "module" && site.parent ? [site, site.parent] : [site]) {
    let owner: Definition | undefined;
    for (const namespace of prefix || suffix ? [only] : NAMESPACES) {
      const trail = resolveSegments(scope, path, namespace, false);
      if (trail.length === segments.length) return trail.at(-1);
      if (trail.length === segments.length - 1) owner = trail.at(-1);
    }
    const found = owner && memberOf(owner, segments[segments.length - 1], site.module);
    if (found) return found;
  }
}

function memberOf(owner: Definition, name: string, module: Item): Item | undefined {
  if (owner.kind === "typeParam" && owner.origin === "self") return member(owner.owner, name)[0];
  if (owner.kind === "trait" || owner.kind === "variant") return member(owner, name)[0];
  let type: Ty | undefined;
  if (owner.kind === "builtinType") type = types.primitiveType(owner.name);
  else if (owner.kind === "selfType") type = types.typeOfItem(owner.owner);
  else if (owner instanceof Item && owner.kind !== "module") type = types.substitute(types.typeOfItem(owner), []);
  if (!type) return undefined;
  return types.associatedItemsOf(type, module, module).find((item) => item.name === name) ??
    (type.kind === "adt" ? member(type.item, name)[0] : undefined);
}

const PAGE_PREFIXES: Partial<Record<Item["kind"], string>> = {
  function: "fn",
  struct: "struct",
  enum: "enum",
  union: "union",
  trait: "trait",
  typeAlias: "type",
  const: "constant",
  static: "static",
};
const MACRO_PREFIXES = { bang: "macro", attribute: "attr", derive: "derive" };
const PRIMITIVE_PAGES: Record<string, string> = {
  "[]": "slice",
  "[;]": "array",
  "*const": "pointer",
  "*mut": "pointer",
};
const STD_DOCS = "https://doc.rust-lang.org/stable";

/** The address of a definition on docs.rs or in the standard library's manual. */
export function docsAddress(definition: Definition): string | undefined {
  if (definition.kind === "builtinType") return `${STD_DOCS}/std/primitive.${definition.name}.html`;
  if (definition.kind === "selfType") return docsAddress(definition.owner);
  if (!(definition instanceof Item)) return undefined;
  const { kind, name, parent } = definition;
  if (kind === "impl") {
    const head = implHead(definition);
    if (typeof head !== "string") return head && docsAddress(head);
    const page = PRIMITIVE_PAGES[head] ?? (/^[a-z]\w+$/.test(head) ? head : undefined);
    return page && `${STD_DOCS}/std/primitive.${page}.html`;
  }
  if (kind === "module" || !parent) return pageIn(definition, "index");
  if (kind === "macro" || procMacroName(definition)) {
    const page = `${MACRO_PREFIXES[styleOf(definition)]}.${procMacroName(definition) ?? name}`;
    let module = parent.module;
    while (definition.has(Flag.MacroRules) && module.parent) module = module.parent.module;
    return pageIn(module, page);
  }
  if (parent.kind === "module") return PAGE_PREFIXES[kind] && pageIn(parent, `${PAGE_PREFIXES[kind]}.${name}`);
  const page = parent.kind === "block" ? undefined : docsAddress(parent);
  return page && (parent.kind === "variant" ? `${page}.field.${name}` : `${page}#${anchorOf(definition)}.${name}`);
}

function anchorOf(item: Item): string {
  if (item.kind === "function") return item.parent?.kind === "trait" && !item.has(Flag.HasBody) ? "tymethod" : "method";
  if (item.kind === "variant") return "variant";
  return item.kind === "field" ? "structfield" : item.kind === "const" ? "associatedconstant" : "associatedtype";
}

function pageIn(module: Item, page: string): string | undefined {
  const { origin, package: owner } = module.crate.data;
  const root = origin === "sysroot" ? STD_DOCS : owner && `https://docs.rs/${owner.name}/${owner.version}`;
  const folders: string[] = [];
  for (let outer: Item | undefined = module; outer; outer = outer.parent?.module) folders.unshift(outer.name);
  return root && encodeURI(`${root}/${folders.join("/")}/${page}.html`);
}
