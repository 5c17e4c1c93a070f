/** What a definition is, as Rust text: its declaration without bodies, and the path of what holds it. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import {
  type Definition,
  Flag,
  type GenericParam,
  implHead,
  Item,
  itemSyntax,
  type Local,
  members,
  procMacroName,
  type Semantics,
  types,
} from "@ochre/hir/internal";
import { discriminants, integerText } from "./constant.ts";
import { boundsBySubject, paramListText, whereText } from "./generics.ts";
import { boundsText, collapsed, oneLine } from "./one_line.ts";

/** How much to show besides the header. */
export interface Extent {
  readonly fields: number;
  readonly variants: number;
  readonly traitItems: number;
  /** Whether to add values, and for a member the header and bounds of its impl or trait. */
  readonly surroundings: boolean;
}

const HEADER: Extent = { fields: 0, variants: 0, traitItems: 0, surroundings: false };
const ELIDED = "/* … */";
const MAX_VALUE_LENGTH = 200;

export function declarationOf(semantics: Semantics, definition: Definition, extent: Extent = HEADER): string {
  if (definition instanceof Item) return itemDeclaration(definition, extent);
  switch (definition.kind) {
    case "local":
      return localDeclaration(semantics, definition);
    case "selfType": {
      const type = types.typeOfItem(definition.owner);
      return type.kind === "adt" ? itemDeclaration(type.item, extent) : types.displayType(type);
    }
    case "builtinAttribute":
      return `#[${definition.name}]`;
    case "deriveHelper":
      return `derive_helper ${definition.name}`;
    case "builtinType":
    case "label":
      return definition.name;
    default:
      return paramDeclaration(semantics, definition);
  }
}

/** The path of the module, type, trait or function that a definition belongs to. */
export function containerPath(definition: Definition): string | undefined {
  if (definition instanceof Item) return definition.parent && pathOf(definition.parent);
  if (definition.kind === "local" || definition.kind === "label" || !("owner" in definition)) return undefined;
  if (definition.kind !== "selfType") return pathOf(definition.owner);
  const type = types.typeOfItem(definition.owner);
  return type.kind === "adt" ? containerPath(type.item) : undefined;
}

function pathOf(item: Item): string {
  if (!item.parent) return item.name;
  if (item.kind === "block") return pathOf(item.module);
  if (item.kind !== "impl") return `${pathOf(item.parent)}::${item.name}`;
  const head = implHead(item);
  return pathOf(head instanceof Item ? head : item.parent);
}

/** Whether a local is bound by a parameter of its function or of a closure. */
export function isParameter(semantics: Semantics, local: Local): boolean {
  let node: SyntaxNode | undefined = semantics.nodeOf(local.owner, local.bindings[0]);
  while (node && (ast.Pat.has(node.kind) || RECORD_PARTS.has(node.kind))) node = node.parent;
  return node?.kind === Kind.PARAM || node?.kind === Kind.SELF_PARAM;
}

const RECORD_PARTS = ast.union(ast.RecordPatField, ast.RecordPatFieldList);

function localDeclaration(semantics: Semantics, local: Local): string {
  const [{ mutable, byRef }] = local.bindings;
  const type = types.displayType(types.infer(local.owner).typeOfLocal(local));
  return `${isParameter(semantics, local) ? "" : "let "}${mutable && !byRef ? "mut " : ""}${local.name}: ${type}`;
}

function paramDeclaration(semantics: Semantics, param: GenericParam): string {
  if (param.kind === "constParam") return oneLine(semantics.sourceOf(param)?.node);
  const owner = param.origin === "binder" ? undefined : itemSyntax(param.owner)?.node;
  const bounds = [param.origin === "self" && param.owner.name, owner && boundsBySubject(owner).get(param.name)]
    .filter(Boolean);
  return bounds.length === 0 ? param.name : `${param.name}: ${bounds.join(" + ")}`;
}

function itemDeclaration(item: Item, extent: Extent): string {
  if (!item.parent) return `extern crate ${item.name}`;
  const node = itemSyntax(item)?.node;
  if (!node) return item.name;
  const macro = procMacroName(item);
  if (macro) return `proc_macro ${macro}`;
  const isMember = item.parent.kind === "impl" || item.parent.kind === "trait";
  const outer = extent.surroundings && isMember && node.kind === Kind.FN ? itemSyntax(item.parent)?.node : undefined;
  // The container's path says all there is to say of a plain impl of a named type.
  const showsOuter = outer &&
    (outer.child(ast.GenericParamList) || item.parent.entry.path || ast.Trait.is(outer) ||
      !(implHead(item.parent) instanceof Item));
  const head = `${showsOuter ? `${headerOf(outer)}\n` : ""}${headerOf(node)}`;
  switch (item.kind) {
    case "struct":
    case "union":
      if (item.has(Flag.Tuple)) return `${head}${tupleFields(item)}${whereText(node)}`;
      return withMembers(head + whereText(node), item.has(Flag.Record) ? item : undefined, extent.fields, ",");
    case "enum":
      return withMembers(head + whereText(node), item, extent.variants, ",");
    case "trait":
      return withMembers(head + whereText(node), item, extent.traitItems, ";");
    case "variant":
      return head + variantFields(item, extent) + (extent.surroundings ? discriminantText(item) : "");
    case "field":
      return item.has(Flag.Tuple) ? `${visibilityText(node)}${item.name}: ${oneLine(node.child(ast.Type))}` : head;
    case "const":
    case "static":
      return head + (extent.surroundings ? valueText(item, node) : "");
    default:
      return head + whereText(node, outer);
  }
}

function visibilityText(node: SyntaxNode): string {
  const visibility = node.child(ast.Visibility);
  return visibility ? `${oneLine(visibility)} ` : "";
}

/** An item's words up to its name, such as `pub const fn`. */
export function keywordsOf(node: SyntaxNode, withVisibility = true): string {
  const words: string[] = [];
  for (let child = node.firstChildOrToken(); child; child = child.nextSiblingOrToken()) {
    if (child.kind === Kind.ATTR || (child.isToken && child.isTrivia)) continue;
    if (child.kind === Kind.VISIBILITY && !withVisibility) continue;
    // `const trait` is unstable, and means `trait` to everyone else.
    if (child.kind === Kind.CONST_KW && node.kind === Kind.TRAIT) continue;
    if (!child.isToken && child.kind !== Kind.VISIBILITY && child.kind !== Kind.ABI) break;
    if (child.kind === Kind.UNDERSCORE || child.kind === Kind.BANG) break;
    words.push(child.isToken ? child.text : oneLine(child));
  }
  return words.join(" ");
}

/** One line that declares an item, short of its where-clause, members and value. */
function headerOf(node: SyntaxNode): string {
  const name = node.child(ast.Name)?.text ?? "_";
  if (node.kind === Kind.MACRO_RULES) return `macro_rules! ${name}`;
  if (ast.Impl.is(node)) {
    const trait = node.traitType();
    const subject = `${trait ? `${node.bangToken() ? "!" : ""}${oneLine(trait)} for ` : ""}${oneLine(node.selfType())}`;
    return `${node.unsafeToken() ? "unsafe " : ""}impl${paramListText(node)} ${subject}`;
  }
  const start = `${keywordsOf(node)} ${name}${paramListText(node)}`.trimStart();
  if (ast.Fn.is(node)) return `${start}${oneLine(node.paramList())}${resultText(node)}`;
  const type = oneLine(node.child(ast.Type));
  if (!ast.TypeAlias.is(node)) return type ? `${start}: ${type}` : start;
  const bounds = boundsText(node.typeBoundList());
  return `${start}${bounds && `: ${bounds}`}${type && ` = ${type}`}`;
}

/** ` -> Type`, or nothing. */
export function resultText(node: ast.Fn): string {
  const type = oneLine(node.retType()?.type());
  return type && type !== "()" ? ` -> ${type}` : "";
}

function tupleFields(item: Item): string {
  return `(${members(item).map((field) => oneLine(itemSyntax(field)?.node)).join(", ")})`;
}

function variantFields(variant: Item, { fields }: Extent): string {
  if (variant.has(Flag.Tuple)) return tupleFields(variant);
  if (!variant.has(Flag.Record) || fields === 0) return "";
  return ` { ${listed(variant, fields, "").join(", ")} }`;
}

function listed(item: Item, limit: number, ending: string): string[] {
  const all = members(item);
  const lines = all.slice(0, limit).map((each) => {
    const node = itemSyntax(each)?.node;
    const fields = each.has(Flag.Record) ? ` { ${ELIDED} }` : each.has(Flag.Tuple) ? tupleFields(each) : "";
    return `${node ? headerOf(node) : each.name}${fields}${ending}`;
  });
  return all.length > limit ? [...lines, ELIDED] : lines;
}

function withMembers(head: string, item: Item | undefined, limit: number, ending: string): string {
  if (!item || limit === 0) return head;
  const lines = listed(item, limit, ending).map((line) => `    ${line}\n`);
  return `${head}${head.includes("\n") ? "\n" : " "}{${lines.length > 0 ? "\n" : ""}${lines.join("")}}`;
}

function discriminantText(variant: Item): string {
  const owner = variant.parent!;
  const isFieldless = members(owner).every((each) => !each.has(Flag.Tuple | Flag.Record));
  const value = isFieldless || variant.has(Flag.HasBody) ? discriminants(owner).get(variant) : undefined;
  return value === undefined ? "" : ` = ${integerText(value)}`;
}

function valueText(item: Item, node: SyntaxNode): string {
  const written = node.child(ast.Expr);
  if (!written) return "";
  const value = types.isInteger(types.typeOfItem(item)) ? types.constantValue(item) : undefined;
  if (value !== undefined) return ` = ${integerText(value)}`;
  const text = written.end - written.start > MAX_VALUE_LENGTH * 10 ? undefined : collapsed(written);
  return ` = ${text !== undefined && text.length <= MAX_VALUE_LENGTH ? text : ELIDED}`;
}
