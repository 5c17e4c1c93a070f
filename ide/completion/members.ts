/** What can follow a `.`: fields, methods, `await` and the postfix snippets. */
import { ownerAt } from "@ochre/assists/internal";
import { declaresNothing, isVisibleFrom, type Item, knownItem, queryBy, type Ty, types } from "@ochre/hir/internal";
import { ast, type SyntaxNode } from "@ochre/syntax";
import { isOffered } from "./availability.ts";
import type { Context, Offer } from "./context.ts";
import { callOffer } from "./definitions.ts";
import { completePostfix } from "./postfix.ts";
import { expectationAt, fit, Score } from "./ranking.ts";
import { isDiscarded, lacksSemicolon } from "./statements.ts";
import { offerUnimportedMembers } from "./unimported.ts";

/** `access` is the field access or method call that the `.` belongs to. */
export function completeMember(context: Context, access: SyntaxNode): void {
  const receiver = access.child(ast.Expr);
  if (!receiver) return;
  const { semantics } = context;
  const [expr, owner] = [semantics.exprOf(receiver), semantics.ownerOf(receiver)];
  // A statement expects no type, so then the rest of the body need not be inferred.
  if (!isDiscarded(access)) context.expected = expectationAt(context, access);
  const type = expr && owner ? types.receiverType(owner, expr) : types.UNKNOWN;
  const isCalled = context.following.startsWith("(");
  context.endsStatement = lacksSemicolon(context, access);
  if (type.kind !== "unknown") offerMembers(context, type, isCalled);
  if (!isCalled && context.options.postfix !== false) completePostfix(context, receiver, type);
}

export function offerMembers(context: Context, type: Ty, isCalled: boolean): void {
  const { owner, site } = context;
  for (const offer of memberOffers(context, type, isCalled)) context.add(offer);
  const future = isCalled ? undefined : knownItem(site.crate, "core::future::IntoFuture");
  if (future && types.implementsTrait(type, future, [], owner) === "yes") {
    const output = types.awaitedType(type, owner);
    const score = Score.Local + fit(context, "", () => output);
    context.add({ label: "await", kind: "keyword", description: types.displayType(output), score });
    if (context.options.awaitedMembers !== false) offerThrough(context, "await", memberOffers(context, output, false));
  }
  if (context.options.iteratorMethods !== false && context.word.prefix) offerIteratorMethods(context, type);
  const steps = types.autoderef(type, owner);
  offerUnimportedMembers(
    context,
    type,
    (traits) => types.methodsOf(type, owner, site, traits),
    (method) => callOffer(context, method.name, method, true, steps),
  );
}

/** Offers members of what `step` gives, after that step. They rank below those that need none. */
export function offerThrough(context: Context, step: string, members: readonly Offer[]): void {
  for (const member of members) {
    const label = `${step}.${member.label}`;
    const snippet = member.snippet && `${step}.${member.snippet}`;
    context.add({ ...member, label, snippet, plain: label, score: (member.score ?? 0) + Score.Indirect });
  }
}

/** `iter().map` for the `ma` after a collection, which has no such method itself. */
function offerIteratorMethods(context: Context, type: Ty): void {
  const { owner, site, offers, word } = context;
  const iter = types.lookupMethod(type, "iter", owner, site);
  const trait = knownItem(site.crate, "core::iter::Iterator");
  if (!iter?.isVisible || !trait) return;
  const { declaration, args } = iter.resolution;
  const { params, result } = types.signatureOf(declaration);
  if (params.length > 1) return;
  const own = new Set(offers.map(({ label }) => label));
  const methods = types.methodsOf(types.normalize(types.substitute(result, args), owner), owner, site, [trait])
    .filter((method) => method.name.startsWith(word.prefix) && !own.has(method.name) && isOffered(method, site));
  offerThrough(context, "iter()", methods.map((method) => callOffer(context, method.name, method, true)));
}

/** The fields and methods that are within reach as things stand. */
export function memberOffers(context: Context, type: Ty, isCalled: boolean): Offer[] {
  const { owner, site } = context;
  const steps = types.autoderef(type, owner);
  const isShown = (item: Item | undefined) => !item || (isVisibleFrom(item, site) && isOffered(item, site));
  const fields = steps.flatMap((step) =>
    step.kind === "adt" && step.item.kind === "enum" ? [] : types.fieldsOf(step, owner)
  )
    .filter((field) => isShown(field.item) && (!isCalled || types.callableSignature(field.type, owner)))
    .map(({ name, item, type }): Offer => ({
      label: context.escape(name),
      filterText: name,
      kind: "field",
      description: types.displayType(type),
      score: Score.Field + fit(context, name, () => type),
      definition: item,
    }));
  // Each edit gives a closure a new type, so those would only pile up.
  const isLasting = !types.containsType(type, ({ kind }) => kind === "closure" || kind === "future");
  const methods = isLasting ? offeredMethods(lookupSite(site), type) : findMethods(site, type);
  return [...fields, ...methods.map((method) => callOffer(context, method.name, method, true, steps))];
}

/** Most blocks change nothing about what can be named, and an edit may make them anew. */
function lookupSite(site: Item): Item {
  while (site.kind === "macroCall" || (site.kind === "block" && declaresNothing(site))) site = site.parent!;
  return site;
}

function findMethods(site: Item, type: Ty): Item[] {
  return types.methodsOf(type, ownerAt(site), site).filter((method) =>
    isOffered(method, site) && !isDestructor(method)
  );
}

/** While a function is being written, the same few types come before its dots again and again. */
const offeredMethods = queryBy("offeredMethods", findMethods, { cycle: () => [] });

/** `Drop::drop` may not be called by hand. */
function isDestructor({ name, parent, crate }: Item): boolean {
  return name === "drop" && parent === knownItem(crate, "core::ops::Drop");
}
