/** The types in the signature of a new function. */
import { type Item, type Local, members, signature, type Ty, types } from "@ochre/hir/internal";
import { applyEdits, ast, Kind, make, parseFragment, type SyntaxNode } from "@ochre/syntax";
import {
  demandsStatic,
  type Flow,
  holdsReference,
  type Loan,
  loansOfLocal,
  Origin,
  paramsIn,
  regionsOf,
  traceLoans,
  writtenTree,
} from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import { respell, typeSource } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import type { Fragment } from "./fragment.ts";
import { type Home, lifetimesInBounds } from "./home.ts";
import type { Input } from "./inputs.ts";
import type { ParameterType } from "./lifetimes.ts";

/** Spells types for the new function. An `impl Trait` can stand for a closure only among the parameters. */
export function typeWriter({ flow }: Fragment, home: Home): (type: Ty, isParameter?: boolean) => string {
  return (type, isParameter = false) => {
    const written = !isParameter && type === flow.inference.returnType ? resultWithObjectLifetime(home) : undefined;
    const kept = written && respell(flow.semantics, written, home.to, home.substitution);
    if (kept) return kept;
    const text = typeSource(type, home.to, { owner: flow.owner, allowImpl: isParameter && canBeAbstracted(type) });
    if (text === undefined || (type.kind === "fnItem" && !isParameter)) {
      refuse(`the type \`${types.displayType(type, { maxLength: 40 })}\` cannot be written in a signature`);
    }
    // Only the bound knows the lifetime in `<A as Trait<'_>>::Item`, and the short form leaves it to the bound.
    const short = text.replace(/<(\w+) as [\w:]+<'_(?:, '_)*>>::/g, "$1::");
    if (/ as [\w:]+<'_/.test(short)) refuse("the lifetime of a trait in the signature is not known");
    return flow.owner.parent?.kind === "trait" ? short.replace(/\bSelf\b/g, home.selfType ?? "Self") : short;
  };
}

/** In a parameter, `impl Trait` cannot leave out a lifetime, and says nothing of which input a result borrows. */
function canBeAbstracted(type: Ty): boolean {
  if (type.kind === "closure") {
    // Only a parameter that is written as a reference takes any lifetime, as the `&` in a bound would demand.
    const isGeneral = type.expr.params.every((param, index) => param.type || !holdsReference(type.args[index]));
    return isGeneral && !holdsReference(type.args[type.args.length - 1]) && !type.args.some(hasAnonymousPart);
  }
  if (type.kind === "opaque") return !/[&']/.test(types.displayType(type).replace(/\(.*?\)/g, ""));
  return type.kind !== "future" && type.args.every(canBeAbstracted);
}

function hasAnonymousPart(type: Ty): boolean {
  return type.kind === "closure" || type.kind === "opaque" || type.args.some(hasAnonymousPart);
}

/** The result type as it is declared, if it says how long a `dyn` lives, which an inferred type does not. */
export function resultWithObjectLifetime({ item }: Home): ast.Type | undefined {
  const written = item.child(ast.RetType)?.type();
  return written?.descendants(ast.DynTraitType).some(({ text }) => /\+\s*'/.test(text)) ? written : undefined;
}

/** A `dyn` that is not behind a `&` lives for ever unless it says otherwise. Errors are taken to do so. */
function hasBoxedObject(type: Ty): boolean {
  const isObject = (arg: Ty) =>
    arg.kind === "dyn" &&
    !arg.bounds.some((bound) => bound.kind === "trait" && /^(?:Error|Any)$/.test(bound.item.name));
  return types.containsType(type, (part) => part.kind === "adt" && part.args.some(isObject));
}

function withObjectLifetimes(type: string): string {
  const objects = [...parseFragment(type, "type").root.descendants(ast.DynTraitType)].filter(({ parent }) =>
    parent?.kind === Kind.TYPE_ARG
  );
  return applyEdits(type, objects.map(({ end }) => ({ start: end, end, text: " + '_" })));
}

/** Refuses if a `dyn` in the result may hold something that does not live for ever. */
export function requireLastingObjects(flow: Flow, result: Ty, loans: readonly Loan[]): void {
  const isBrief = ({ place: { root, path } }: Loan) => {
    const type = "bindings" in root ? flow.inference.typeOfLocal(root) : types.UNKNOWN;
    return path[0] !== Origin.Inner || holdsReference(type) || paramsIn(type).size > 0;
  };
  if (hasBoxedObject(result) && loans.some(isBrief)) refuse("it is not known how long the `dyn` in the result lives");
}

export function parameterType(cx: AssistContext, fragment: Fragment, home: Home, input: Input): ParameterType {
  const { flow } = fragment;
  const { local, type, passing, field } = input;
  const isAdded = passing === "&" || passing === "&mut ";
  const referent = !isAdded && type.kind === "ref" ? type.inner : type;
  const declaration = field === undefined ? flow.node(local.bindings[0]) : undefined;
  const self = ast.SelfParam.cast(declaration);
  const isPlainSelf = self !== undefined && !self.type() && !(isAdded && self.ampToken());
  const written = self?.type() ?? (declaration && writtenType(flow, local, declaration));
  const own = !isAdded && type.kind === "ref" ? ast.RefType.cast(written) : undefined;
  const kept = referent === type ? written : own?.type();
  const text = kept &&
    (/\bSelf\b/.test(kept.text) || home.kind !== "member"
      ? respell(cx.semantics, kept, home.to, home.substitution)
      : cx.excerpt(kept));
  const isFaithful = text !== undefined && (!holdsReference(referent) || /'(?!_\b)|\b(?:impl|dyn)\b/.test(text));
  const printed = () => {
    const bare = typeWriter(fragment, home)(referent, true);
    const hasObject = types.containsType(type, (part) => part.kind === "ref" && part.inner.kind === "dyn");
    const asksType = flow.within(fragment.code).some((expr) =>
      expr.kind === "methodCall" && /^(?:downcast\w*|is)$/.test(expr.name)
    );
    if (hasObject && asksType && !/\bAny\b/.test(bare)) {
      refuse(`it is not known how long the \`dyn\` in \`${local.name}\` lives`);
    }
    return hasBoxedObject(referent) && loansOfLocal(flow, local).length > 0 ? withObjectLifetimes(bare) : bare;
  };
  const inner = (isPlainSelf ? home.selfType : isFaithful ? text : undefined) ?? printed();
  const mutable = passing === "&mut " || (passing === "value" && type.kind === "ref" && type.mutable);
  const lifetime = (own ?? (isPlainSelf ? self : undefined))?.lifetime()?.text;
  return {
    input,
    // A shorter `&mut` will do, and leaves the caller's own free afterwards.
    reference: isAdded || type.kind === "ref"
      ? { mutable, lifetime: lifetime === "'_" || (type.kind === "ref" && type.mutable) ? undefined : lifetime }
      : undefined,
    inner,
    isReceiver: isPlainSelf && home.kind === "member",
    bounded: paramsIn(type).size > 0 && !isPlainSelf ? lifetimesInBounds(home) : [],
  };
}

/** The type that a parameter or `let` declares for a local, if it says all of it. */
function writtenType(flow: Flow, local: Local, binding: SyntaxNode): ast.Type | undefined {
  const holder = ast.Param.cast(binding.parent) ?? ast.LetStmt.cast(binding.parent);
  const type = local.bindings[0].byRef || !flow.written(local.bindings[0]) ? undefined : holder?.type();
  return type?.descendants(ast.InferType).next().done && type.tree === writtenTree(flow) ? type : undefined;
}

export function parameterText({ input, reference, inner, isReceiver }: ParameterType, name: string): string {
  const borrow = reference
    ? `&${reference.lifetime ? `${reference.lifetime} ` : ""}${reference.mutable ? "mut " : ""}`
    : "";
  const mutability = input.isMut ? "mut " : "";
  if (isReceiver) return `${borrow || mutability}self`;
  const isSum = reference && /^(?:dyn|impl) /.test(inner) &&
    (make.type`${inner}`?.child(ast.TypeBoundList)?.bounds().length ?? 0) > 1;
  return `${mutability}${name}: ${borrow}${isSum ? `(${inner})` : inner}`;
}

/** The inputs that have to live for ever, because the code may ask that and they do. */
export function lastingInputs({ flow, code }: Fragment, locals: readonly Local[]): Set<Local> {
  const mentionsStatic = (item: Item | undefined): boolean => {
    if (item?.kind === "function") return demandsStatic(item);
    const fields = item?.kind === "struct" || item?.kind === "variant"
      ? members(item)
      : item?.kind === "field"
      ? [item]
      : [];
    return fields.some((field) => regionsOf(signature(field).type).named.has("'static"));
  };
  const isAsked = flow.within(code).some((expr) => {
    const isBoxed = flow.inference.adjustments(expr).some(({ kind, type }) => kind === "unsize" && type.kind === "adt");
    return isBoxed || mentionsStatic(flow.inference.resolution(expr)?.declaration ?? flow.inference.field(expr)) ||
      (expr.kind === "block" &&
        expr.statements.some((it) => it.kind === "let" && regionsOf(it.type).named.has("'static")));
  });
  if (!isAsked || !flow.body.root) return new Set();
  const given = flow.body.locals.filter((local) => ["param", "closure"].includes(flow.siteOf(local.bindings[0]).kind));
  const traced = traceLoans(
    flow,
    flow.body.root,
    [],
    given.filter((local) => holdsReference(flow.inference.typeOfLocal(local))),
  );
  return new Set(locals.filter((local) => traced.ofLocal(local).length === 0));
}
