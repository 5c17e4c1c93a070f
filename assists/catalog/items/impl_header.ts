/**
 * Writes an `impl` block for a struct, enum or union, with the type's own generics and conditions.
 *
 * @module
 */
import { ast, Kind } from "@ochre/syntax";
import type { AssistContext } from "../../context.ts";
import { type Code, code, type CodePart, joined } from "../../edit/code.ts";

/** The type whose header holds the cursor, if an `impl` can name it in every configuration. */
export function adtAtHeader(cx: AssistContext): ast.Adt | undefined {
  const adt = cx.nodeAtCursor(ast.Adt);
  const members = adt?.child(ast.RecordFieldList) ?? adt?.child(ast.VariantList);
  if (!adt?.name() || (members && cx.offset > members.start) || cx.hasErrors(adt)) return;
  return adt.genericParamList()?.genericParams().some((param) => param.attrs().length > 0) ? undefined : adt;
}

/** `impl<...> Trait for Type<...> where ... { body }`, under the same `#[cfg]` as the type. */
export function implFor(adt: ast.Adt, body: CodePart, trait?: CodePart): Code {
  const params = adt.genericParamList()?.genericParams() ?? [];
  const inAngles = (parts: CodePart[]) => parts.length === 0 ? "" : code`<${joined(parts, ", ")}>`;
  const generics = inAngles(params.map(withoutDefault));
  const args = inAngles(params.map((param) => param.kind === Kind.LIFETIME_PARAM ? param.lifetime() : param.name()));
  const conditions = adt.attrs().filter((attr) => attr.simpleName() === "cfg").map((attr) => code`${attr}\n`);
  const header = code`impl${generics} ${trait && code`${trait} for `}${adt.name()}${args}`;
  const predicates = adt.whereClause()?.predicates().map((predicate) => code`\n    ${predicate},`) ?? [];
  const whereClause = predicates.length === 0 ? " " : code`\nwhere${joined(predicates, "")}\n`;
  return code`${joined(conditions, "")}${header}${whereClause}${body === undefined ? "{}" : code`{\n    ${body}\n}`}`;
}

function withoutDefault(param: ast.GenericParam): string {
  const end = param.childToken(Kind.EQ)?.previousSignificantToken()?.end ?? param.end;
  return param.text.slice(0, end - param.start);
}
