/** The function that a call runs, and whether its body means the same where the call is. */
import {
  type Expr,
  type ExprOf,
  Flag,
  type GenericParam,
  isVisibleFrom,
  type Item,
  members,
  selfTypeOf,
  signature,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { ast, Kind, type TextEdit } from "@ochre/syntax";
import {
  calleeOf,
  callsAround,
  cfgAttributesOf,
  type Flow,
  flowOf,
  hasConditionalCode,
  isTypeDemanded,
} from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import { type Destination, missingTraits, respellEdits, typeSource } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";

export interface Call {
  readonly flow: Flow;
  readonly expr: Expr;
  /** The receiver comes first. */
  readonly args: readonly Expr[];
  readonly callee: Flow;
  readonly fn: ast.Fn;
  readonly block: ast.BlockExpr;
  readonly root: ExprOf<"block">;
  /** Puts the call's generic arguments into a type of the callee's. */
  readonly instantiate: (type: Ty) => Ty;
  readonly to: Destination;
}

export function callOf(cx: AssistContext, flow: Flow, expr: Expr): Call | undefined {
  const called = calleeOf(flow, expr);
  const resolution = flow.inference.resolution(expr.kind === "call" ? expr.callee : expr);
  const item = called?.item;
  if (!called || !resolution || !item?.has(Flag.HasBody) || item.crate.data.origin === "sysroot") return undefined;
  const name = `\`${item.name}\``;
  if (item === flow.owner) refuse(`${name} would be inlined into itself`);
  if (item.parent?.kind === "trait" && (!resolution.impl || resolution.args[0].kind === "dyn")) {
    refuse(`another impl may have its own ${name}`);
  }
  if (item.has(Flag.Default) || item.has(Flag.Async)) {
    refuse(`${name} is \`${item.has(Flag.Async) ? "async" : "default"}\``);
  }
  if (item.file?.kind !== "file") refuse(`${name} is made by a macro`);
  const fn = ast.Fn.cast(cx.semantics.nodeOfItem(item, true));
  const block = fn?.body();
  const callee = flowOf(cx.semantics, item);
  const root = callee?.body.root;
  if (!fn || !block || !callee || root?.kind !== "block" || callee.body.params.length !== called.args.length) {
    return undefined;
  }
  if (callee.edition !== flow.edition) refuse(`${name} is written in another edition`);
  if (callee.body.isPartial) refuse(`the body of ${name} is not fully understood`);
  callee.requireKnown(root);
  flow.requireKnown(expr);
  requireOneMeaning(flow, item, fn, block);

  const args = genericArgumentsOf(flow, item, resolution);
  const instantiate = (type: Ty) => types.normalize(types.substitute(type, args), flow.owner);
  return {
    flow,
    expr,
    args: called.args,
    callee,
    fn,
    block,
    root,
    instantiate,
    to: { site: expr.scope, locals: expr.locals },
  };
}

function requireOneMeaning(flow: Flow, item: Item, fn: ast.Fn, block: ast.BlockExpr): void {
  const name = `\`${item.name}\``;
  const outer = [fn, ...fn.ancestors()].flatMap(cfgAttributesOf);
  const own = flow.semantics.nodeOfItem(flow.owner);
  const shared = new Set(
    [own, ...own?.ancestors() ?? []].flatMap((node) => node ? cfgAttributesOf(node) : []).map(({ text }) => text),
  );
  if (
    hasConditionalCode(block) || hasConditionalCode(fn.paramList() ?? block) ||
    outer.some(({ text }) => !shared.has(text))
  ) {
    refuse(`${name} depends on \`cfg\``);
  }
  if (fn.attrs().some((attribute) => /^(?:track_caller|target_feature)$/.test(attribute.simpleName() ?? ""))) {
    refuse(`an attribute of ${name} bears on its body`);
  }
  const isForeign = item.crate !== flow.owner.crate;
  if (
    /\b(?:line|column|file|module_path|include\w*)!/.test(block.text) ||
    (isForeign && /\b(?:cfg|env|option_env)!/.test(block.text))
  ) {
    refuse(`the body of ${name} depends on where it is written`);
  }
  const hasOwnState = block.descendants(ast.Item).some(({ kind }) =>
    ![Kind.USE, Kind.CONST, Kind.FN, Kind.MACRO_CALL].includes(kind as never)
  );
  if (hasOwnState || /\b(?:thread_local|lazy_static)!/.test(block.text)) {
    refuse(`${name} declares items, and a copy would have its own`);
  }
  if (block.stmtList()?.attrs().length) refuse(`an attribute of ${name} bears on its body`);
}

/** An impl has generic parameters of its own, which follow from those of the trait. */
function genericArgumentsOf(flow: Flow, item: Item, { declaration, args }: types.Resolution): readonly Ty[] {
  if (item === declaration || !item.parent || !declaration.parent) return args;
  const count = types.genericParams(declaration.parent).length;
  const found: Ty[] = types.genericParams(item.parent).map(() => types.UNKNOWN);
  const match = (pattern: Ty, actual: Ty | undefined): void => {
    if (pattern.kind === "param" && actual) found[pattern.index] = actual;
    else if (pattern.head === actual?.head) pattern.args.forEach((part, index) => match(part, actual.args[index]));
  };
  types.implTrait(item.parent)?.args.forEach((pattern, index) => match(pattern, args[index]));
  if (found.includes(types.UNKNOWN)) refuse(`the generic arguments of the impl of \`${item.name}\` are not known`);
  return [...found, ...args.slice(count)].map((type) => types.normalize(type, flow.owner));
}

/** The edits that make the paths and generic parameters of the body mean the same at the call. */
export function pathEdits({ flow, callee, block, instantiate, to }: Call, taken: ReadonlySet<string>): TextEdit[] {
  const { owner } = callee;
  // The type of a function has no name: the pointer that would be written is another type.
  const spell = (type: Ty) =>
    instantiate(type).kind === "fnItem" ? undefined : typeSource(instantiate(type), to, { owner: flow.owner });
  const params = new Map<GenericParam, string>();
  for (const param of types.genericParams(owner)) {
    const text = spell(types.typeOfParam(param));
    const isSpelled = new RegExp(`\\b${param.name.replace(/\W/g, "")}\\b`).test(block.text);
    if (text !== undefined) params.set(param, text);
    else if (isSpelled && param.origin !== "impl") {
      refuse(`the type that \`${param.name}\` stands for cannot be written here`);
    }
  }
  const impl = owner.parent?.kind === "impl" ? owner.parent : undefined;
  const isSameSelf = impl !== undefined && selfTypeOf(to.site)?.owner.kind === "impl" &&
    types.implSelfType(selfTypeOf(to.site)!.owner) === instantiate(types.implSelfType(impl)) &&
    impl === flow.owner.parent;
  const selfType = impl && !isSameSelf ? spell(types.implSelfType(impl)) : undefined;
  if (impl && !isSameSelf && !selfType && /\bSelf\b/.test(block.text)) refuse("`Self` cannot be written here");
  const declared = [owner, owner.parent].flatMap((item) =>
    item?.kind === "module" || item?.kind === "block" || !item ? [] : signature(item).params
  );
  const lifetimes = new Map(declared.filter(({ kind }) => kind === "lifetimeParam").map(({ name }) => [name, "'_"]));
  return respellEdits(flow.semantics, block, { ...to, taken }, { params, selfType, lifetimes }) ??
    refuse(`something that \`${owner.name}\` uses cannot be named here`);
}

/** Refuses if a field, method or constructor of the body is private here, or another would be found. Gives the traits to import. */
export function traitsToImport({ flow, callee, root, instantiate, to, block }: Call): Item[] {
  const { inference } = callee;
  const missing = missingTraits(flow.semantics, block, to);
  const requireVisible = (item: Item | undefined) => {
    if (item && !isVisibleFrom(item, to.site)) refuse(`\`${item.name}\` is private here`);
  };
  const requireOpen = (variant: Item | undefined, isMatched: boolean, names?: readonly string[]) => {
    if (variant?.kind !== "struct" && variant?.kind !== "union" && variant?.kind !== "variant") return;
    members(variant).filter(({ name }) => names?.includes(name) ?? true).forEach(requireVisible);
    const isClosed = (item: Item | undefined) =>
      item && flow.semantics.nodeOfItem(item)?.attrs().some((it) => it.simpleName() === "non_exhaustive");
    if (variant.crate !== flow.owner.crate && (isClosed(variant) || (isMatched && isClosed(variant.parent)))) {
      refuse(`\`${variant.name}\` is not exhaustive here`);
    }
  };
  for (const pat of callee.body.pats) {
    if (pat.kind === "record" || pat.kind === "tupleStruct" || pat.kind === "path") {
      requireOpen(
        inference.resolution(pat)?.item,
        true,
        pat.kind === "record" ? pat.fields.map(({ name }) => name) : undefined,
      );
    }
  }
  for (const expr of callee.within(root)) {
    const resolution = inference.resolution(expr);
    if (
      callsAround(expr.file).some(({ macro }) => macro.crate.data.origin === "sysroot") && !callee.written(expr) &&
      expr.kind !== "methodCall"
    ) continue;
    requireVisible(inference.field(expr));
    if (!resolution || (expr.kind !== "path" && expr.kind !== "record" && expr.kind !== "methodCall")) continue;
    const { declaration } = resolution;
    requireOpen(declaration, false);
    if (declaration.parent?.kind === "impl") requireVisible(declaration);
    if (expr.kind !== "methodCall") continue;
    const trait = declaration.parent?.kind === "trait" ? declaration.parent : undefined;
    const receiver = callee.typeOf(expr.receiver);
    const found = types.lookupMethod(instantiate(receiver), expr.name, flow.owner, to.site);
    const isImported = trait !== undefined && (missing.includes(trait) || (!found && expr.scope.kind === "block"));
    if (trait && !found && !isImported) missing.push(trait);
    if (!found && trait) continue;
    const self = found?.adjustments.at(-1)?.type ?? instantiate(receiver);
    const isSame = found?.resolution.declaration === declaration &&
      types.couldUnify(self, instantiate(inference.adjustedTypeOf(expr.receiver)));
    if (!isSame) refuse(`\`${expr.name}\` would be another method here`);
    // A bound chose among the impls of a generic trait, as `T: Into<String>` does.
    const isChosenByBound = trait && instantiate(receiver) !== receiver && !resolution.impl &&
      types.genericParams(trait).length > 1;
    if (isChosenByBound && !isTypeDemanded(callee, expr) && expr.args.length === 0) {
      refuse(`only a bound tells which \`${expr.name}\` is meant`);
    }
  }
  return missing;
}
