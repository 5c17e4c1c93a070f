import { ast, Kind, make } from "@ochre/syntax";
import { declaredItems, Flag, type Item, lifetimesAround, segmentMeanings, types } from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code } from "../../edit/code.ts";
import { argumentsFor, declaredParams, unusedName } from "../../imports/members.ts";
import { type Destination, respell } from "../../imports/mod.ts";
import { elidedLifetimes, inPlaceOf, isOpenObject } from "../../imports/type_text.ts";
import { refuse } from "../../refusal.ts";
import { requireImportStillUsed } from "./lints.ts";

export const inlineTypeAlias: Assist = {
  id: "inline_type_alias",
  summary: "Replaces one use of a type alias, or of `Self` in an impl, by what it stands for.",
  kind: "refactor.inline",
  example: {
    before: "type Pair<A, B = u8> = (A, B);\n\nfn swap(pair: $0Pair<char>) {}",
    after: "type Pair<A, B = u8> = (A, B);\n\nfn swap(pair: (char, u8)) {}",
  },
  offer(cx) {
    const type = cx.nodeAtCursor(ast.PathType);
    const path = type?.path();
    const segment = path?.segment();
    const site = type && cx.semantics.siteOf(type);
    if (!type || !path || !segment || !site || cx.hasErrors(type) || type.closest(ast.SelfParam)) return;
    const [target] = segmentMeanings(cx.semantics, segment);
    const isAlias = target?.kind === "typeAlias" && target.parent?.kind !== "trait" && target.parent?.kind !== "impl";
    const isSelf = target?.kind === "selfType" && target.owner.kind === "impl";
    const text = isAlias
      ? aliasValue(cx, target, segment, { site })
      : isSelf
      ? selfValue(cx, target.owner, { site })
      : undefined;
    if (text === undefined) return;
    if (!text.split(/\W+/).includes(path.firstToken()?.text ?? "")) {
      requireImportStillUsed(cx, path, ({ start }) => start === path.start);
    }
    // What an alias or an impl leaves unsaid is `'static`, but here a reference around it could decide.
    const holder = type.ancestors().find(({ kind }) => kind !== Kind.PAREN_TYPE);
    const isDecided = holder?.kind === Kind.REF_TYPE ||
      (holder?.kind === Kind.TYPE_ARG && !/^(Box|Rc|Arc)\b/.test(holder.parent!.parent!.text));
    const value = isDecided && isOpenObject(make.type`${text}`) ? `${text} + 'static` : text;
    cx.add("Inline type alias", (edit) => edit.replaceSpaced(type, code`${inPlaceOf(path, value)}`), { target: type });
  },
};

function selfValue(cx: AssistContext, impl: Item, to: Destination): string | undefined {
  const node = ast.Impl.cast(cx.semantics.nodeOfItem(impl))?.selfType();
  if (!node || node.start <= cx.offset && cx.offset <= node.end) return undefined;
  if (elidedLifetimes(cx.semantics, node).length > 0) refuse("`Self` has a lifetime that has no name");
  // Lifetimes in `Self` do not count for elision, and written ones do.
  const signature = cx.nodeAtCursor(ast.Param)?.closest(ast.Fn);
  if (node.text.includes("'") && signature && reliesOnElision(cx, signature)) {
    refuse("the result would need a lifetime");
  }
  return respell(cx.semantics, node, to) ?? refuse("the type cannot be named here");
}

function reliesOnElision(cx: AssistContext, item: ast.Fn): boolean {
  const result = item.retType()?.type();
  return !item.paramList()?.selfParam()?.ampToken() && result !== undefined &&
    elidedLifetimes(cx.semantics, result).length > 0;
}

function aliasValue(cx: AssistContext, alias: Item, segment: ast.PathSegment, to: Destination): string | undefined {
  const { semantics } = cx;
  const node = ast.TypeAlias.cast(semantics.nodeOfItem(alias));
  const value = node?.type();
  if (!node || !value) return undefined;
  if (hasTwin(alias)) refuse(`what \`${alias.name}\` stands for depends on \`cfg\``);
  if (value.descendants(ast.ImplTraitType).next().value) refuse("the alias is of an `impl Trait`");
  const args = segment.genericArgList()?.genericArgs() ?? [];
  const base = argumentsFor(semantics, alias, args.map((arg) => cx.excerpt(arg)), to) ??
    refuse("the use leaves out an argument");
  const lifetimes = new Map(base.lifetimes);
  const typeArgs = args.filter((arg) => arg.kind !== Kind.LIFETIME_ARG);
  const isInSignature = segment.closest(ast.union(ast.StmtList, ast.Item))?.kind !== Kind.STMT_LIST;
  for (const [param] of declaredParams(semantics, alias)) {
    const uses = [...value.tokens().filter(({ text }) => text === param.name)];
    const arg = param.kind === "lifetimeParam"
      ? undefined
      : ast.TypeArg.cast(typeArgs[types.genericParams(alias).indexOf(param)])?.type();
    const isElided = arg ? elidedLifetimes(semantics, arg).length > 0 : lifetimes.get(param.name) === "'_";
    // Each `'_` is a lifetime of its own, and within `fn(..)` it would be one that the function is generic over.
    const isRebound = uses.some((use) => use.closest(ast.union(ast.FnPtrType, ast.ParenthesizedArgList, ast.RetType)));
    const isInput = isInSignature && !segment.closest(ast.RetType);
    if (isElided && (isRebound || (isInput && uses.length !== 1))) {
      refuse("an unnamed lifetime would change its meaning");
    }
    if (uses.length !== 1 && /\bimpl\b/.test(arg?.text ?? "")) refuse("an `impl Trait` would be repeated or lost");
    if (uses.length > 1 && arg?.descendants(ast.InferType).next().value) refuse("a `_` would be repeated");
  }
  const inScope = new Set([...lifetimesAround(to.site).map(({ name }) => name), ...segment.text.match(/'\w+/g) ?? []]);
  for (const outer of segment.ancestors()) {
    for (const name of outer.child(ast.ForBinder)?.text.match(/'\w+/g) ?? []) inScope.add(name);
  }
  for (const param of value.descendants(ast.LifetimeParam)) {
    const name = param.lifetime()?.text ?? "";
    if (inScope.has(name)) {
      lifetimes.set(
        name,
        unusedName(name, (each) => inScope.has(each) || value.text.includes(each)),
      );
    }
  }
  const text = respell(semantics, value, to, { ...base, lifetimes }) ??
    refuse("the alias mentions something that cannot be named here");
  const signature = isInSignature && segment.closest(ast.Param)?.closest(ast.Fn);
  const named = (source: string) => new Set(source.match(/'(?!_)\w+/g)).size;
  if (signature && named(text) !== named(segment.text) && reliesOnElision(cx, signature)) {
    refuse("the result would need a lifetime");
  }
  return text.replaceAll("&'_ ", "&");
}

function hasTwin(alias: Item): boolean {
  return declaredItems(alias.holder!).some((other) =>
    other !== alias && other.name === alias.name && other.has(Flag.Inactive)
  );
}
