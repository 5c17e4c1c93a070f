/**
 * Writes an `impl` block for a struct, enum or union, with the type's own generics and conditions.
 *
 * @module
 */
import { ast, Kind } from "@ochre/syntax";
import type { AssistContext } from "../../context.ts";
import { type Code, code, type CodePart, joined } from "../../edit/code.ts";

/** The type that holds the cursor, other than among named fields, if an `impl` can name it in every configuration. */
export function adtAtHeader(cx: AssistContext): ast.Adt | undefined {
  const adt = cx.nodeAtCursor(ast.Adt);
  const fields = cx.tree.covering(cx.range).closest(ast.RecordFieldList);
  if (!adt?.name() || (fields && adt.contains(fields) && cx.offset > fields.start) || cx.hasErrors(adt)) return;
  return adt.genericParamList()?.genericParams().some((param) => param.attrs().length > 0) ? undefined : adt;
}

/** What an impl has beyond what its type declares. */
export interface ImplExtras {
  /** Declarations of more generic parameters. */
  readonly params?: readonly string[];
  readonly predicates?: readonly string[];
  /** A bound that each of the type's own type parameters gets. */
  readonly bound?: string;
  /** Whole attributes. */
  readonly attributes?: readonly string[];
}

/** The type with its own parameters as arguments. */
export function selfTypeText(adt: ast.Adt): string {
  const params = adt.genericParamList()?.genericParams() ?? [];
  const args = params.map((param) => param.kind === Kind.LIFETIME_PARAM ? param.lifetime() : param.name());
  return `${adt.name()}${args.length === 0 ? "" : `<${args.join(", ")}>`}`;
}

/** `impl<...> Trait for Type<...> where ... { body }`, under the same `#[cfg]` as the type. */
export function implFor(adt: ast.Adt, body: CodePart, trait?: CodePart, extras: ImplExtras = {}): Code {
  const own = adt.genericParamList()?.genericParams().map((param) => withBound(param, extras.bound)) ?? [];
  const params = [...own, ...extras.params ?? []].sort((a, b) => Number(b[0] === "'") - Number(a[0] === "'"));
  const conditions = adt.attrs().filter((attr) => attr.simpleName() === "cfg").map((attr) => attr.text);
  const attributes = [...new Set([...conditions, ...extras.attributes ?? []])].map((text) => code`${text}\n`);
  const generics = params.length === 0 ? "" : `<${params.join(", ")}>`;
  const header = code`impl${generics} ${trait && code`${trait} for `}${selfTypeText(adt)}`;
  const predicates = [...adt.whereClause()?.predicates() ?? [], ...extras.predicates ?? []]
    .map((predicate) => code`\n    ${predicate},`);
  const whereClause = predicates.length === 0 ? " " : code`\nwhere${joined(predicates, "")}\n`;
  const braces = body === undefined ? (predicates.length === 0 ? "{}" : "{\n}") : code`{\n    ${body}\n}`;
  return code`${joined(attributes, "")}${header}${whereClause}${braces}`;
}

function withBound(param: ast.GenericParam, bound: string | undefined): string {
  const text = withoutDefault(param);
  if (bound === undefined || param.kind !== Kind.TYPE_PARAM) return text;
  return param.typeBoundList()?.bounds().length
    ? `${text.replace(/\s*\+$/, "")} + ${bound}`
    : `${param.name()}: ${bound}`;
}

function withoutDefault(param: ast.GenericParam): string {
  const end = param.childToken(Kind.EQ)?.previousSignificantToken()?.end ?? param.end;
  return param.text.slice(0, end - param.start);
}
