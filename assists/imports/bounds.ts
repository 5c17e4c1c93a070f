/**
 * The bounds that an item writes, one at a time, and whether they hold for given arguments.
 *
 * @module
 */
import { ast, Kind } from "@ochre/syntax";
import { type Item, segmentMeanings, type Semantics, type Ty, types } from "@ochre/hir/internal";
import { declaredParams } from "./members.ts";
import { typeOfSyntax } from "./type_text.ts";

/** `subject: bound`, from a list of parameters or a where-clause. */
export interface WrittenBound {
  readonly subject: ast.Type | ast.TypeParam | ast.Lifetime;
  readonly bound: ast.TypeBound;
  readonly binder: ast.ForBinder | undefined;
}

export function writtenBounds(node: ast.HasGenericParams): WrittenBound[] {
  return [...node.genericParamList()?.genericParams() ?? [], ...node.whereClause()?.predicates() ?? []]
    .flatMap((holder) => {
      const subject = holder.kind === Kind.TYPE_PARAM ? holder : holder.child(ast.Lifetime) ?? holder.child(ast.Type);
      const bounds = holder.child(ast.TypeBoundList)?.bounds() ?? [];
      return subject ? bounds.map((bound) => ({ subject, bound, binder: holder.child(ast.ForBinder) })) : [];
    });
}

/** The trait that a bound names. */
export function traitOfBound(semantics: Semantics, bound: ast.TypeBound): Item | undefined {
  const segment = bound.descendants(ast.PathType).next().value?.path()?.segment();
  const [target] = segment ? segmentMeanings(semantics, segment) : [];
  return target?.kind === "trait" ? target : undefined;
}

/** The type that a bound of `item` is about, in terms of that item's parameters. */
export function subjectType(semantics: Semantics, item: Item, { subject }: WrittenBound): Ty | undefined {
  if (subject.kind === Kind.LIFETIME) return undefined;
  if (subject.kind !== Kind.TYPE_PARAM) return typeOfSyntax(semantics, subject);
  const param = declaredParams(semantics, item).find(([, node]) => node.index === subject.index)?.[0];
  return param && types.typeOfParam(param);
}

export function isConcrete(type: Ty): boolean {
  return !types.containsType(type, ({ kind }) => kind === "param" || kind === "unknown");
}

/** Whether a clause holds inside `owner`, once `args` stand for the parameters that it is written in. */
export function verdictOf(clause: types.Clause, args: readonly Ty[], owner: Item): types.Verdict {
  const [first, ...rest] = clause.args.map((arg) => types.normalize(types.substitute(arg, args), owner));
  if (clause.kind === "trait") return types.implementsTrait(first, clause.item, rest, owner);
  if (first === rest[0] && !types.hasUnknown(first)) return "yes";
  return types.couldUnify(first, rest[0]) || !isConcrete(first) ? "unknown" : "no";
}

/** The clauses of an item that have no generic parameter left and do not hold. Rust rejects those outright. */
export function falseClauses(item: Item, args: readonly Ty[], owner: Item): types.Clause[] {
  return types.ownClauses(item).filter((clause) =>
    clause.args.every((arg) => isConcrete(types.normalize(types.substitute(arg, args), owner))) &&
    verdictOf(clause, args, owner) !== "yes"
  );
}
