/** The fields that a record expression or pattern does not have yet. */
import { isVisibleFrom, knownItem, recordTarget, types } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { isOffered } from "./availability.ts";
import type { Context } from "./context.ts";
import { visibleLocals } from "./expressions.ts";
import { Score } from "./ranking.ts";

export function completeRecordField(context: Context, field: SyntaxNode): void {
  const { semantics, site, owner } = context;
  const record = field.parent?.parent;
  if (!ast.RecordExpr.is(record) && !ast.RecordPat.is(record)) return;
  const variant = recordTarget(semantics, record);
  if (!variant) return;
  const inferred = types.stripReferences(semantics.typeOf(record) ?? types.UNKNOWN);
  const type = inferred.kind === "adt" ? inferred : types.typeOfItem(variant);
  const list = record.fieldList();
  const others = list?.fields().filter((other) => !other.equals(field)) ?? [];
  const written = new Set(others.map((other) => other.fieldName()?.identifier()));
  const isExpression = record.kind === Kind.RECORD_EXPR;
  const locals = new Set(isExpression ? visibleLocals(context, record).map(({ name }) => name) : []);
  const missing = types.fieldsOf(type, owner, variant).filter(({ name, item }) =>
    !written.has(name) && (!item || (isVisibleFrom(item, site) && isOffered(item, site)))
  );
  for (const { name, item, type } of missing) {
    const description = types.displayType(item && types.hasUnknown(type) ? types.typeOfItem(item) : type);
    const score = Score.Field + (locals.has(name) ? Score.Local : 0);
    context.add({ label: context.escape(name), filterText: name, kind: "field", description, score, definition: item });
  }
  if (!isExpression || missing.length === 0 || variant.kind !== "struct" || list?.childToken(Kind.DOT2)) return;
  const trait = knownItem(site.crate, "core::default::Default");
  if (trait && types.implementsTrait(type, trait, [], owner) !== "no") {
    context.add({ label: "..Default::default()", kind: "snippet" });
  }
}
