/** What can stand where an expression does: locals, items, keywords, and the constructors of the expected type. */
import { destinationAt, pathTo } from "@ochre/assists/internal";
import { contextAt, Flag, isHidden, isVisibleFrom, type Item, type Local, members, types } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { isOffered } from "./availability.ts";
import type { Context, Offer } from "./context.ts";
import { customOffers } from "./custom_snippets.ts";
import { constructorOffer, isOpenEnded, macroOffer, valueOffer } from "./definitions.ts";
import { offerItemKeywords } from "./items.ts";
import { memberOffers, offerThrough } from "./members.ts";
import {
  isQualified,
  memberName,
  type Name,
  namesAfter,
  namesHere,
  offerAll,
  offerPathKeywords,
  qualifierType,
} from "./names.ts";
import { expectationAt, fit, Score } from "./ranking.ts";
import { lacksSemicolon, startsStatement } from "./statements.ts";
import { offerUnimportedMembers, offerUnimportedNames } from "./unimported.ts";

const BLOCK = "{\n\t$0\n}";
/** An enum with more variants than this is better completed after its own name. */
const MAX_LISTED_VARIANTS = 200;

export function presentValue(context: Context, { name, namespace, target, self }: Name): Offer | undefined {
  return namespace === "macro" ? macroOffer(context, name, target) : valueOffer(context, name, target, self && [self]);
}

export function completeExpression(context: Context, path: ast.Path): void {
  const { owner, site } = context;
  const node = path.topPath().parent ?? path;
  if (ast.ForExpr.is(node.parent) && !node.parent.inToken()) return context.keyword("in", "in $0");
  const present = (name: Name) => presentValue(context, name);
  context.expected = expectationAt(context, node);
  context.endsStatement = lacksSemicolon(context, node);
  if (isQualified(path)) {
    offerAll(context, namesAfter(context, path), present);
    const self = qualifierType(context, path);
    const find = (traits: Item[]) => types.associatedItemsOf(self!, owner, site, traits);
    if (self) offerUnimportedMembers(context, self, find, (member) => present(memberName(member, self)));
    return;
  }
  offerScope(context, node);
  offerExpectedConstructors(context, node);
  offerKeywords(context, node);
  offerUnimportedNames(context, present);
}

/** The locals that a name at `node` could mean, innermost first. */
export function visibleLocals({ semantics, site, token }: Context, node: SyntaxNode): Local[] {
  const source = semantics.placeOf(token)?.source;
  const hygiene = source && contextAt(source, token.start);
  const found = new Map<string, Local>();
  for (let local = semantics.localsAt(node); local; local = local.previous) {
    if (local.context === hygiene && !found.has(local.name) && !isHidden(local, site)) found.set(local.name, local);
  }
  return [...found.values()];
}

/** Locals, the members of `self`, and the items in scope. */
export function offerScope(context: Context, node: SyntaxNode): void {
  const locals = visibleLocals(context, node);
  for (const local of locals) {
    const { name } = local;
    const type = types.infer(local.owner).typeOfLocal(local);
    const label = name === "self" ? name : context.escape(name);
    const offer = { label, filterText: name, kind: "local", description: types.displayType(type) } as const;
    const score = Score.Local + fit(context, name, () => type);
    context.add({ ...offer, score });
    const wanted = context.expected.type;
    if (wanted?.kind === "ref" && type.kind !== "ref" && types.autoderef(type, context.owner).includes(wanted.inner)) {
      context.add({ ...offer, label: `&${wanted.mutable ? "mut " : ""}${label}`, score: score + Score.SameType - 1 });
    }
    if (name === "self" && context.options.selfMembers !== false) {
      offerThrough(context, name, memberOffers(context, type, false));
    }
  }
  const hidden = new Set(locals.map(({ name }) => name));
  const names = namesHere(context).filter(({ name, namespace }) => namespace !== "value" || !hidden.has(name));
  offerAll(context, names, (name) => presentValue(context, name));
  offerPathKeywords(context);
}

/** The variants or the struct that a type is made by, each with the path that names it here. */
export function constructorsOf(context: Context, adt: Item, node: SyntaxNode): { label: string; item: Item }[] {
  const destination = destinationAt(context.semantics, node);
  const items = adt.kind === "enum" ? members(adt) : adt.kind === "struct" ? [adt] : [];
  if (!destination || items.length > MAX_LISTED_VARIANTS) return [];
  return items.filter((item) => isOffered(item, context.site)).flatMap((item) => {
    const label = pathTo(item, destination);
    return label ? [{ label, item }] : [];
  });
}

function offerExpectedConstructors(context: Context, node: SyntaxNode): void {
  const { type } = context.expected;
  if (type?.kind !== "adt") return;
  for (const { label, item } of constructorsOf(context, type.item, node)) {
    const isBuildable = !isOpenEnded(context, item) && members(item).every((each) => isVisibleFrom(each, context.site));
    if (isBuildable) context.add({ ...constructorOffer(context, label, item), score: Score.FittingType + 2 });
  }
}

function offerKeywords(context: Context, node: SyntaxNode): void {
  const { token, owner } = context;
  const isStatement = startsStatement(node);
  const previous = token.previousSignificantToken();
  context.keyword("if", `if $1 ${BLOCK}`);
  context.keyword("if let", `if let $1 = $2 ${BLOCK}`);
  context.keyword("match", `match $1 ${BLOCK}`);
  context.keyword("while", `while $1 ${BLOCK}`);
  context.keyword("while let", `while let $1 = $2 ${BLOCK}`);
  context.keyword("for", `for $1 in $2 ${BLOCK}`);
  context.keyword("loop", `loop ${BLOCK}`);
  context.keyword("unsafe", `unsafe ${BLOCK}`);
  context.keyword("async", "async $0");
  if (!isStatement) context.keyword("move", "move $0");
  for (const label of ["true", "false"]) {
    context.add({ label, kind: "keyword", score: fit(context, label, () => types.BOOL) - 1 });
  }
  if (previous?.kind === Kind.AMP) context.keyword("mut", "mut $0");
  if (previous?.kind === Kind.IF_KW || previous?.kind === Kind.WHILE_KW) context.keyword("let", "let $1 = $0");
  const before = node.previousSibling() ?? node.parent?.previousSibling();
  const followsIf = previous?.kind === Kind.R_CURLY && previous.parent.parent?.parent?.kind === Kind.IF_EXPR;
  if (followsIf || (isStatement && ast.LetStmt.is(before) && !before.semicolonToken())) {
    context.keyword("else", `else ${BLOCK}`);
    if (followsIf) context.keyword("else if", `else if $1 ${BLOCK}`);
  }
  const ending = context.endsStatement ? ";" : "";
  if (owner.kind === "function") {
    const isUnit = !owner.has(Flag.Async) && types.signatureOf(owner).result === types.UNIT;
    context.keyword("return", isUnit ? `return${ending}` : `return $0${ending}`);
  }
  if (ast.AnyLoop.is(node.ancestor(JumpBoundary))) {
    for (const word of ["break", "continue"]) context.keyword(word, word + ending);
  }
  context.add({
    label: "pd",
    kind: "snippet",
    description: "print with {:?}",
    snippet: debugPrint("{:?}", isStatement),
  });
  context.add({
    label: "ppd",
    kind: "snippet",
    description: "print with {:#?}",
    snippet: debugPrint("{:#?}", isStatement),
  });
  for (const offer of customOffers(context, "expr")) context.add(offer);
  if (!isStatement) return;
  context.keyword("let", "let $1 = $0;");
  context.add({ label: "letm", kind: "keyword", snippet: "let mut $1 = $0;", plain: "let mut", score: -1 });
  offerItemKeywords(context, "block", new Set());
}

const JumpBoundary = ast.union(ast.AnyLoop, ast.ClosureExpr, ast.Fn);

function debugPrint(placeholder: string, isStatement: boolean): string {
  return `eprintln!("$0 = ${placeholder}", $0)${isStatement ? ";" : ""}`;
}
