/**
 * The signature that a function must have for a call of it to compile.
 *
 * @module
 */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { type Expr, type GenericParam, type Item, knownItem, signature, type Ty, types } from "@ochre/hir/internal";
import { type Flow, isConstContext, paramsIn, snakeCase } from "../../analysis/mod.ts";
import { writtenBounds } from "../../imports/bounds.ts";
import { declaredParams, unusedName } from "../../imports/members.ts";
import { type Destination, escapeName, knownPath, respell, typeSource } from "../../imports/mod.ts";
import { isConstantName } from "../../imports/destination.ts";
import { givesValueOf, wantedType } from "./wanted_type.ts";

/** A call of what does not exist. */
export interface Call {
  readonly flow: Flow;
  readonly expr: Expr;
  readonly name: string;
  readonly args: readonly Expr[];
  readonly hasSelf: boolean;
  /** The generic arguments that the call gives. */
  readonly given: readonly SyntaxNode[];
}

/** Where the function goes, and what it finds there. */
export interface Home {
  readonly to: Destination;
  /** The caller's parameters that the impl around the new function declares. */
  readonly inherited: ReadonlySet<GenericParam>;
  /** The type that `Self` is. */
  readonly self?: Ty;
}

export interface Signature {
  readonly text: string;
  /** How many types are left as `_`. */
  readonly holes: number;
  /** Whether every type could be named at the destination. */
  readonly isExact: boolean;
}

/** The caller's generic parameters that these types mention. */
export function paramsOf(owner: Item, list: readonly Ty[]): GenericParam[] {
  const indexes = new Set(list.flatMap((type) => [...paramsIn(type, true)]));
  return types.genericParams(owner).filter((param, index) => indexes.has(index) && param.origin === "declared");
}

/** Declares some of the caller's parameters, with those of their bounds that mention no others. */
export function declarationsOf(
  flow: Flow,
  params: readonly GenericParam[],
  to: Destination,
  known: readonly GenericParam[] = [],
) {
  const { semantics, owner } = flow;
  const keep = (param: GenericParam) => params.includes(param) || known.includes(param);
  const owners = [...new Set([...params.map((param) => param.owner), owner])];
  const bounds = owners.flatMap((item) => {
    const node = ast.HasGenericParams.cast(semantics.nodeOfItem(item));
    return node ? writtenBounds(node) : [];
  }).filter(({ bound, binder }) => !/'(?!static)/.test(bound.text) || binder || bound.text.includes("for<"));
  const text = (node: SyntaxNode) => respell(semantics, node, to, { keep });
  const declarations = params.map((param) => {
    const node = declaredParams(semantics, param.owner).find(([each]) => each === param)?.[1];
    if (node?.kind === Kind.CONST_PARAM) return `const ${param.name}: ${node.type()}`;
    const own = bounds.filter(({ subject, binder }) =>
      !binder && (subject.child(ast.Name) ?? subject).text === param.name
    )
      .flatMap(({ bound }) => text(bound) ?? []);
    return own.length === 0 ? param.name : `${param.name}: ${[...new Set(own)].join(" + ")}`;
  });
  return declarations;
}

export function signatureFor(call: Call, home: Home): Signature {
  const { flow, args } = call;
  const { owner, semantics, edition } = flow;
  const { result: wanted, isAsync } = resultOf(call, home);
  const argumentTypes = args.map((arg) => flow.typeOf(arg));
  const needed = paramsOf(owner, [...argumentTypes, wanted ?? types.UNIT]).filter((param) =>
    !home.inherited.has(param)
  );
  const declared = [...needed, ...home.inherited];
  const to = { ...home.to, taken: new Set(declared.map(({ name }) => name)) };
  let holes = 0;
  let isExact = true;
  const spell = (type: Ty, allowImpl: boolean) => {
    if (
      type === home.self || (home.self && type.kind === "ref" && type.inner === home.self && !holdsLifetime(home.self))
    ) {
      if (!holdsLifetime(home.self!) || !allowImpl) {
        return type === home.self ? "Self" : `&${type.kind === "ref" && type.mutable ? "mut " : ""}Self`;
      }
    }
    const own = types.genericParams(owner);
    const isDeclared = [...paramsIn(type)].every((index) => declared.includes(own[index]));
    return isDeclared ? typeSource(type, to, { owner, allowImpl }) : undefined;
  };

  const used = new Set<string>();
  const params = args.map((arg, index) => {
    const type = argumentTypes[index];
    const name = unusedName(nameOf(flow, arg), (each) => used.has(each) || isConstantName(each, to.site));
    used.add(name);
    let text = type === types.NEVER
      ? "()"
      : writtenImplType(flow, arg, to, declared) ?? spell(type, isAnonymous(types.stripReferences(type)));
    const element = text === undefined && !types.hasUnknown(type) && isIterator(type, owner)
      ? spell(types.iteratedType(type, owner), false)
      : undefined;
    if (element && !element.includes("&") && !element.includes("'_")) {
      text = `impl ${knownPath("core::iter::Iterator", to)}<Item = ${element}>`;
    }
    if (text === undefined && types.hasUnknown(type)) holes++;
    else if (text === undefined) [text, isExact] = ["impl Sized", false];
    return { name: escapeName(name, edition), text: text ?? "_", arg };
  });

  let result = wanted === types.UNIT ? "" : wanted && spell(wanted, false);
  if (result === undefined) [result, holes, isExact] = ["_", holes + 1, !wanted && isExact];
  const generics = declarationsOf(flow, needed, to, [...home.inherited]);
  for (const arg of call.given.slice(needed.length > 0 ? Infinity : 0)) {
    const name = unusedName(arg.kind === Kind.CONST_ARG ? "N" : "T", (each) => used.has(each) || to.taken.has(each));
    used.add(name);
    generics.push(arg.kind === Kind.CONST_ARG ? `const ${name}: usize` : name);
  }
  if (withLifetime(result, "'a") !== result) {
    // A lifetime that no parameter has fits every call. One is given it only where the caller shows that it may.
    const tied = params.filter(({ arg }) => sharesResultLifetime(flow, arg, call.expr));
    const borrows = call.hasSelf || params.some(({ text }) => withLifetime(text, "'a") !== text);
    const around = [
      ...to.site.kind === "impl" ? semantics.nodeOfItem(to.site)?.child(ast.GenericParamList)?.tokens() ?? [] : [],
    ];
    const isFree = borrows || paramsIn(wanted!).size > 0 || result.includes("Self");
    const lifetime = isFree ? unusedName("'a", (each) => around.some(({ text }) => text === each)) : "'static";
    if (isFree) generics.unshift(lifetime);
    result = withLifetime(result, lifetime);
    for (const param of tied) param.text = param.text.replace("&", `&${lifetime} `);
  }
  const list = [...call.hasSelf ? ["&self"] : [], ...params.map(({ name, text }) => `${name}: ${text}`)];
  const qualifier = isAsync ? "async " : isConstContext(flow, call.expr) ? "const " : "";
  const angles = generics.length === 0 ? "" : `<${generics.join(", ")}>`;
  const text = `${qualifier}fn ${escapeName(call.name, edition)}${angles}(${list.join(", ")})${
    result && ` -> ${result}`
  }`;
  return { text, holes, isExact };
}

/** Deeper in a type, a closure has only the trait that was asked of it when it was made. */
function isAnonymous({ kind }: Ty): boolean {
  return kind === "closure" || kind === "opaque" || kind === "future";
}

function isIterator(type: Ty, owner: Item): boolean {
  const trait = knownItem(owner.crate, "core::iter::Iterator");
  return trait !== undefined && types.implementsTrait(type, trait, [], owner) === "yes";
}

function holdsLifetime(type: Ty): boolean {
  return types.containsType(
    type,
    (part) => part.kind === "ref" || (part.kind === "adt" && types.lifetimeCount(part.item) > 0),
  );
}

/** The text with a lifetime in each place that has none, apart from those of `fn(..)` and `Fn(..)`. */
function withLifetime(text: string, lifetime: string): string {
  let depth = 0;
  return text.replace(/\b(?:fn|Fn|FnMut|FnOnce)\(|[()]|&(?!')|'_/g, (part) => {
    if (part.endsWith("(")) depth += depth > 0 || part !== "(" ? 1 : 0;
    else if (part === ")") depth = Math.max(0, depth - 1);
    else if (depth === 0) return part === "&" ? `&${lifetime} ` : lifetime;
    return part;
  });
}

/** The position of the caller's parameter that an argument is. */
function parameterIndex(flow: Flow, arg: Expr): number {
  return arg.kind === "local" ? flow.body.params.indexOf(arg.local.bindings[0]) : -1;
}

/** An `impl Trait` parameter has no name but its bounds. */
function writtenImplType(flow: Flow, arg: Expr, to: Destination, known: readonly GenericParam[]): string | undefined {
  const pat = flow.body.params[parameterIndex(flow, arg)];
  const type = pat && ast.Param.cast(flow.node(pat).parent)?.type();
  if (!type?.text.includes("impl ") || /'(?!static|_)/.test(type.text)) return undefined;
  return respell(flow.semantics, type, to, { keep: (param) => known.includes(param) });
}

/** Whether an argument is a parameter that lives as long as the caller's result, which the call is. */
function sharesResultLifetime(flow: Flow, arg: Expr, call: Expr): boolean {
  const { inputs, type: result, hasSelf } = signature(flow.owner);
  const type = inputs[parameterIndex(flow, arg)]?.type;
  if (type?.kind !== "ref" || type.mutable || result?.kind !== "ref" || !isReturned(flow, call)) return false;
  if (result.lifetime !== undefined && result.lifetime !== "'_") return type.lifetime === result.lifetime;
  return !hasSelf || parameterIndex(flow, arg) === 0;
}

function isReturned(flow: Flow, expr: Expr): boolean {
  const parent = flow.parent(expr);
  if (!parent) return true;
  if (parent.kind === "return") return !flow.ancestors(parent).some(({ kind }) => kind === "closure");
  return givesValueOf(parent, expr) && isReturned(flow, parent);
}

function resultOf({ flow, expr, name, hasSelf }: Call, home: Home): { result: Ty | undefined; isAsync: boolean } {
  const parent = flow.parent(expr);
  const isAsync = parent?.kind === "await";
  const result = wantedType(flow, isAsync ? parent : expr);
  const isConstructor = !hasSelf && /^(new|default)$|^(new|from|with)_/.test(name);
  const mayBeSelf = !result || (result === types.UNIT && name === "new") ||
    (result.head === home.self?.head && types.hasUnknown(result));
  if (home.self && mayBeSelf && (isConstructor || result)) return { result: home.self, isAsync };
  return { result: result && !types.hasUnknown(result) ? result : undefined, isAsync };
}

function nameOf(flow: Flow, arg: Expr): string {
  const name = (() => {
    switch (arg.kind) {
      case "local":
        return arg.local.name === "self" ? "this" : arg.local.name;
      case "field":
        return arg.name;
      case "methodCall":
        return /^(clone|to_\w+|as_\w+|into|unwrap)$/.test(arg.name) ? nameOf(flow, arg.receiver) : arg.name;
      case "ref":
      case "cast":
      case "unary":
      case "try":
      case "await":
        return nameOf(flow, arg.operand);
      case "path":
        return snakeCase(arg.path.segments.at(-1)?.name ?? "");
      default:
        return "";
    }
  })();
  return /^(|\d+|self|super|crate)$/.test(name) ? "arg" : name;
}
