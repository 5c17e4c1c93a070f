/** What can stand where a type or a bound does. */
import { destinationAt, typeSource } from "@ochre/assists/internal";
import { members, segmentMeanings, types } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import type { Context, Offer } from "./context.ts";
import { customOffers } from "./custom_snippets.ts";
import { macroOffer, nameOffer, typeOffer } from "./definitions.ts";
import { isQualified, type Name, namesAfter, namesHere, offerAll, offerPathKeywords } from "./names.ts";
import { Score } from "./ranking.ts";
import { offerUnimportedNames } from "./unimported.ts";

export function completeType(context: Context, path: ast.Path): void {
  const type = path.topPath().parent!;
  const user = type.parent;
  const previous = type.previousSignificantToken();
  if (
    ast.Impl.is(user) && !user.forToken() && user.children(ast.Type).length > 1 &&
    user.child(ast.Type)!.end < type.start
  ) {
    context.keyword("for", "for $0");
    return context.keyword("where", "where $0");
  }
  const wantsTrait = user?.kind === Kind.TYPE_BOUND ||
    (ast.Impl.is(user) && !!user.forToken() && type.equals(user.traitType())) ||
    (user?.kind === Kind.TYPE_ANCHOR && previous?.kind === Kind.AS_KW);
  const takesConstants = user?.kind === Kind.TYPE_ARG;
  const present = ({ name, namespace, target }: Name): Offer | undefined => {
    const { kind } = target;
    if (namespace === "macro") return wantsTrait ? undefined : withScore(macroOffer(context, name, target), -4);
    if (kind === "module") return nameOffer(context, name, target);
    if (wantsTrait) return kind === "trait" ? withScore(typeOffer(context, name, target), 1) : undefined;
    if (kind === "const" || kind === "constParam") return takesConstants ? nameOffer(context, name, target) : undefined;
    if (namespace !== "type" || kind === "variant") return undefined;
    return withScore(typeOffer(context, name, target), kind === "trait" ? 0 : kind === "typeParam" ? 2 : 1);
  };
  if (isQualified(path)) return offerAll(context, namesAfter(context, path), present);
  if (takesConstants) offerConstraints(context, user);
  offerAll(context, namesHere(context), present);
  offerPathKeywords(context);
  offerUnimportedNames(context, present);
  if (user?.kind === Kind.TUPLE_FIELD && !user.child(ast.Visibility)) context.keyword("pub", "pub $0");
  if (wantsTrait) return;
  offerInferred(context, type);
  if (previous?.kind === Kind.AMP || previous?.kind === Kind.LIFETIME_IDENT) context.keyword("mut", "mut $0");
  context.keyword("dyn", "dyn $0");
  context.keyword("impl", "impl $0");
  context.keyword("fn", "fn($1)");
  for (const offer of customOffers(context, "type")) context.add(offer);
}

function withScore(offer: Offer | undefined, score: number): Offer | undefined {
  return offer && { ...offer, score };
}

/** The `Item = ` of `Iterator<Item = T>`. */
function offerConstraints(context: Context, argument: SyntaxNode): void {
  const list = ast.GenericArgList.cast(argument.parent);
  const segment = ast.PathSegment.cast(list?.parent);
  const [trait] = segment ? segmentMeanings(context.semantics, segment) : [];
  if (trait?.kind !== "trait") return;
  const written = new Set(list?.children(ast.AssocTypeArg).map((each) => each.nameRef()?.identifier()));
  for (const alias of types.supertraits(trait).flatMap((each) => members(each))) {
    if (alias.kind !== "typeAlias" || written.has(alias.name)) continue;
    const offer = nameOffer(context, alias.name, alias);
    context.add({ ...offer, suffix: " =", plain: `${offer.label} = `, score: Score.SameType });
  }
}

/** The type of the value, as the type of its `let`. */
function offerInferred(context: Context, type: SyntaxNode): void {
  const value = ast.LetStmt.cast(type.parent)?.initializer();
  const inferred = value && context.semantics.typeOf(value);
  const destination = inferred && destinationAt(context.semantics, type);
  const label = destination && typeSource(inferred, destination, { placeholders: true });
  if (label && label !== "_") context.add({ label, kind: "snippet", score: Score.SameType });
}
