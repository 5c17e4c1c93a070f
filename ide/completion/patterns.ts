/** What can stand where a pattern does: constructors with their fields, constants, and paths that lead to them. */
import { Flag, isVisibleFrom, type Item, members, type Pat, type Ty, types } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { Context, Offer } from "./context.ts";
import { macroOffer, nameOffer, shapeOffer } from "./definitions.ts";
import { constructorsOf } from "./expressions.ts";
import { isQualified, type Name, namesAfter, namesHere, offerAll } from "./names.ts";
import { Score } from "./ranking.ts";
import { offerUnimportedNames } from "./unimported.ts";

const Refutable = ast.union(ast.MatchArm, ast.LetExpr);
const Holder = ast.union(Refutable, ast.LetStmt, ast.Param, ast.ForExpr);

/** `path` is absent where the word is so far read as a binding. */
export function completePattern(context: Context, node: SyntaxNode, path: ast.Path | undefined): void {
  const holder = node.ancestor(Holder);
  const binding = ast.IdentPat.cast(node);
  if (binding && !binding.mutToken()) context.keyword("mut", "mut $0");
  if (binding?.refToken() ?? binding?.mutToken()) return;
  if (binding) context.keyword("ref", "ref $0");
  const matched = matchedType(context, node);
  const adt = matched?.kind === "adt" ? matched.item : undefined;
  // A `let` may yet get its `else`.
  const isRefutable = Refutable.has(holder?.kind ?? Kind.ERROR) || holder?.kind === Kind.LET_STMT;
  const covered = ast.MatchArm.is(holder) ? coveredVariants(context, holder) : undefined;
  const shape = (label: string, item: Item): Offer => {
    const fits = (item.kind === "variant" ? item.parent : item) === adt;
    const score = !fits ? 0 : covered?.has(item) ? Score.FittingType : Score.SameType;
    return { ...shapeOffer(context, label, item, (name, stop) => `${name}$${stop}`), score };
  };
  const present = ({ name, namespace, target }: Name): Offer | undefined => {
    if (namespace === "macro") return path && macroOffer(context, name, target);
    const offer = nameOffer(context, name, target);
    switch (target.kind) {
      case "struct": {
        const isOpaque = target.has(Flag.Tuple | Flag.Record) &&
          !members(target).some((field) => isVisibleFrom(field, context.site));
        return isOpaque ? offer : shape(offer.label, target);
      }
      case "variant":
        return isRefutable ? shape(offer.label, target) : undefined;
      case "const":
        return isRefutable
          ? { ...offer, score: types.typeOfItem(target) === matched ? Score.FittingType : 0 }
          : undefined;
      case "enum":
        return isRefutable ? { ...offer, score: target === adt ? Score.FittingType - 4 : 0 } : undefined;
      case "module":
      case "typeAlias":
      case "selfType":
        return offer;
      default:
        return undefined;
    }
  };
  if (isQualified(path)) return offerAll(context, namesAfter(context, path), present);
  for (
    const { label, item } of adt && (isRefutable || adt.kind === "struct") ? constructorsOf(context, adt, node) : []
  ) {
    if (item.kind === "variant" || members(item).some((field) => isVisibleFrom(field, context.site))) {
      context.add(shape(label, item));
    }
  }
  if (matched === types.BOOL && isRefutable) {
    for (const label of ["true", "false"]) context.add({ label, kind: "keyword", score: Score.SameType });
  }
  // A word in lower case is the name of a new binding, which no list should get in the way of.
  const isNewName = binding && /^[\p{Ll}_]/u.test(context.word.prefix) && !Refutable.has(holder?.kind ?? Kind.ERROR);
  offerAll(context, namesHere(context), present);
  if (!isNewName) offerUnimportedNames(context, present);
}

function matchedType({ semantics }: Context, node: SyntaxNode): Ty | undefined {
  const pat = semantics.patOf(node);
  const type = pat && semantics.inferenceAt(node)?.typeOfPat(pat);
  return type && types.stripReferences(type);
}

/** The variants that the other arms of a `match` name. */
function coveredVariants({ semantics }: Context, arm: ast.MatchArm): Set<Item | undefined> {
  const inference = semantics.inferenceAt(arm);
  const pats: Pat[] = (arm.parent?.children(ast.MatchArm) ?? []).filter((other) => !other.guard())
    .flatMap((other) => other.pat() ?? []).flatMap((pat) => semantics.patOf(pat) ?? []);
  const alternatives = pats.flatMap((pat) => pat.kind === "or" ? pat.alternatives : [pat]);
  return new Set(alternatives.map((pat) => inference?.resolution(pat)?.item));
}
