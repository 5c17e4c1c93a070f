/**
 * A field that a struct hands calls on to, and the impls of the field's type in the struct's own terms.
 *
 * @module
 */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import {
  blockImpls,
  type Crate,
  Flag,
  type GenericParam,
  type Head,
  implHead,
  implsForHead,
  isEnabled,
  type Item,
  segmentMeanings,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { cfgAttributesOf } from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import { isConcrete, subjectType, traitOfBound, verdictOf, writtenBounds } from "../../imports/bounds.ts";
import { declaredParams, type MemberWriter, unusedName } from "../../imports/members.ts";
import { type Destination, respell, type Substitution, typeSource } from "../../imports/mod.ts";
import { typeOfSyntax, zipTypes } from "../../imports/type_text.ts";
import { refuse } from "../../refusal.ts";
import { type Field, indexOf, TargetType } from "./target_type.ts";

/** An impl, applied to the type of a field. */
export interface Instance {
  readonly node: ast.Impl;
  /** The impl's generic arguments. Those that the field leaves open are unknown. */
  readonly args: readonly Ty[];
  readonly substitution: Substitution;
  readonly to: Destination;
  /** Declarations of the parameters that the field leaves open. */
  readonly params: readonly string[];
  /** The impl's bounds that do not hold already. */
  readonly predicates: readonly string[];
  /** The names that a member's own parameters must avoid. */
  readonly taken: ReadonlySet<string>;
}

export class Delegation {
  /** As it follows `self.`. */
  readonly name: string;
  readonly type: Ty;

  static atCursor(cx: AssistContext): Delegation | undefined {
    const field = cx.nodeAtCursor(ast.union(ast.RecordField, ast.TupleField));
    const target = TargetType.of(cx, ast.Struct.cast(field?.parent?.parent));
    if (!field || !target) return undefined;
    if (target.isPacked) refuse("a field of a packed struct cannot be borrowed");
    const before = field.kind === Kind.TUPLE_FIELD ? field.parent!.children().slice(0, indexOf(field)) : [];
    if (before.some((other) => cfgAttributesOf(other).length > 0)) refuse("the number of the field depends on `cfg`");
    const item = cx.semantics.itemOf(field);
    return item && isEnabled(item) ? new Delegation(target, field) : undefined;
  }

  private constructor(readonly target: TargetType, readonly field: Field) {
    this.name = field.kind === Kind.RECORD_FIELD ? field.name()!.text : String(indexOf(field));
    this.type = target.typeOf(field);
  }

  /** The impls for a type, from its own crate and the struct's. */
  implsFor(type: Ty): Item[] {
    const head = headOf(type);
    const { crate } = this.target.item;
    const home = typeof head === "object" ? head.crate : undefined;
    const standard = ["core", "alloc", "std"].map((name) => crate.database.sysrootCrate(name));
    const workspace = [...crate.dependencies.values()].filter((each) => !each.isLibrary);
    const crates = new Set<Crate | undefined>([
      crate,
      ...workspace,
      ...!home || home.data.origin === "sysroot" ? standard : [home],
    ]);
    if (head === undefined) return [];
    const local = blockImpls(this.target.item).filter((impl) => implHead(impl) === head);
    return [...new Set([...crates].flatMap((each) => each ? implsForHead(each, head) : []).concat(local))]
      .filter((impl) => !impl.has(Flag.Negative | Flag.Default));
  }

  private written: Map<Ty, ast.Type[]> | undefined = undefined;

  /** A type's syntax within that of the field, which alone knows its lifetimes. */
  private nodeOf(type: Ty): ast.Type | undefined {
    const whole = this.field.type()!;
    if (type === this.type) return whole;
    this.written ??= Map.groupBy(whole.descendants(ast.Type), (node) => typeOfSyntax(this.target.cx.semantics, node));
    const nodes = this.written.get(type);
    return nodes?.every((node) => node.text === nodes[0].text) ? nodes[0] : undefined;
  }

  textOf(type: Ty): string | undefined {
    const written = this.nodeOf(type)?.text;
    if (written !== undefined) return written;
    const element = type.kind === "slice" ? this.textOf(type.inner) : undefined;
    const made = element === undefined ? typeSource(type, this.target.to) : undefined;
    return element !== undefined ? `[${element}]` : made && /&|'_/.test(made) ? undefined : made;
  }

  /** `undefined` if the impl is not for `type`, which is the field's or one that it dereferences to. */
  instantiate(impl: Item, type: Ty): Instance | undefined {
    const { semantics } = this.target.cx;
    const args = types.ownArguments(impl).map(() => types.UNKNOWN);
    if (!bind(types.implSelfType(impl), type, args)) return undefined;
    const node = ast.Impl.cast(semantics.nodeOfItem(impl));
    const selfNode = node?.selfType();
    if (!node || !selfNode) return undefined;
    if (types.ownClauses(impl).some((clause) => this.isFalse(clause, args))) return undefined;

    const taken = new Set(this.target.node.tokens().filter(isName).map((token) => token.text));
    const { params, lifetimes, isApplicable } = this.readArguments(impl, selfNode, type, args);
    if (!isApplicable) return undefined;
    const defaulted = new Set<GenericParam>();
    const open: [string, ast.GenericParam][] = [];
    const spelled = new Set(node.tokens().filter(isName).map((token) => token.text));
    for (const [param, declaration] of declaredParams(semantics, impl)) {
      const isLifetime = param.kind === "lifetimeParam";
      if (isLifetime ? lifetimes.has(param.name) : params.has(param)) continue;
      const arg = isLifetime ? undefined : args[types.genericParams(impl).indexOf(param)];
      if (isLifetime && selfNode.tokens().some((token) => token.text === param.name)) return undefined;
      if (arg && arg !== types.UNKNOWN) {
        const text = this.textOf(arg);
        if (text !== undefined) params.set(param, text);
        else if (arg.kind === "adt" && arg.item.attribute("unstable")) defaulted.add(param);
        continue;
      }
      const name = taken.has(param.name)
        ? unusedName(param.name, (it) => taken.has(it) || spelled.has(it))
        : param.name;
      taken.add(name);
      open.push([name, declaration]);
      if (isLifetime) lifetimes.set(param.name, name);
      else params.set(param, name);
    }
    const to = { ...this.target.to, taken: new Set(open.map(([name]) => name)) };
    const substitution = { params, lifetimes, defaulted, selfType: this.textOf(type), areArguments: true };
    const predicates = this.predicatesOf(impl, node, args, to, substitution);
    const declarations = open.map(([name, declaration]) => {
      if (declaration.kind === Kind.CONST_PARAM) return `const ${name}: ${declaration.type()}`;
      return isRelaxed(node, declaration.child(ast.Name)?.text) ? `${name}: ?Sized` : name;
    });
    return predicates && { node, args, substitution, to, params: declarations, predicates, taken };
  }

  private isFalse(clause: types.Clause, args: readonly Ty[]): boolean {
    const subject = types.substitute(clause.args[0], args);
    return isConcrete(subject) && verdictOf(clause, args, this.target.item) === "no";
  }

  /** Reads the impl's self type and the field's side by side. */
  private readArguments(impl: Item, selfNode: ast.Type, type: Ty, args: readonly Ty[]) {
    const { semantics } = this.target.cx;
    const params = new Map<GenericParam, string>();
    const lifetimes = new Map<string, string>();
    let isApplicable = true;
    const meaning = (node: SyntaxNode) => {
      const segment = ast.PathType.cast(node)?.path()?.segment();
      return segment && segmentMeanings(semantics, segment)[0];
    };
    const written = this.nodeOf(type);
    if (written) {
      zipTypes(selfNode, written, (general, special) => {
        if (ast.Lifetime.is(general) && ast.Lifetime.is(special) && general.text !== "'_") {
          const earlier = general.text === "'static" ? general.text : lifetimes.get(general.text);
          if (earlier !== undefined && earlier !== special.text) isApplicable = false;
          lifetimes.set(general.text, special.text);
        }
        const param = meaning(general);
        if (param?.kind !== "typeParam" && param?.kind !== "constParam") return param === meaning(special);
        if (args[types.genericParams(impl).indexOf(param)] !== types.UNKNOWN) params.set(param, special.text);
        return false;
      });
    }
    return { params, lifetimes, isApplicable };
  }

  private predicatesOf(impl: Item, node: ast.Impl, args: readonly Ty[], to: Destination, substitution: Substitution) {
    const { cx: { semantics }, item: owner } = this.target;
    const bounds = new Map<string, string[]>();
    const add = (subject: string, bound: string) => bounds.set(subject, [...bounds.get(subject) ?? [], bound]);
    for (const written of writtenBounds(node)) {
      const { subject, bound, binder } = written;
      if (bound.text.startsWith("?")) continue;
      const type = subjectType(semantics, impl, written);
      const trait = traitOfBound(semantics, bound);
      const clauses = types.ownClauses(impl).filter((clause) =>
        clause.kind === "trait"
          ? clause.item === trait && types.normalize(clause.args[0], impl) === type
          : clause.args[0].args[0] === type
      );
      const holds = trait && clauses.length > 0 && clauses.every((clause) => verdictOf(clause, args, owner) === "yes");
      // The solver does not see lifetimes, so a bound that names one is kept.
      if (holds && !/'\w/.test(bound.text.replace(/for\s*<.*/, ""))) continue;
      const left = subject.kind === Kind.TYPE_PARAM
        ? [...substitution.params ?? []].find(([param]) => param.name === subject.name()?.identifier())?.[1]
        : respell(semantics, subject, to, substitution);
      const right = respell(semantics, bound, to, substitution)?.replace(/^(~const|\[const\])\s*/, "");
      const isPlain = type && isConcrete(types.substitute(type, args)) && !/['&]/.test(left ?? "");
      if (bound.lifetime() && (isPlain || left === "'static")) continue;
      if (left === undefined || right === undefined) return undefined;
      add(binder ? `${binder} ${left}` : left, right);
    }
    for (const [param, text] of substitution.params ?? []) {
      const arg = args[types.genericParams(impl).indexOf(param)];
      if (param.kind !== "typeParam" || isRelaxed(node, param.name) || types.isSized(arg, owner) !== "no") continue;
      if (arg.kind !== "param") return undefined;
      add(text, "Sized");
    }
    return [...bounds].map(([subject, list]) => `${subject}: ${list.join(" + ")}`);
  }
}

/** `callee(args)` for a function that hands its own generic arguments on. */
export function forwardingCall(writer: MemberWriter, callee: string, args: readonly string[]): string {
  const node = ast.Fn.cast(writer.node);
  const generics = writer.generics.filter(({ param }) => param.kind !== "lifetimeParam").map(({ name }) => name);
  const turbofish = generics.length === 0 ? "" : `::<${generics.join(", ")}>`;
  const call = `${callee}${turbofish}(${args.join(", ")})${node?.asyncToken() ? ".await" : ""}`;
  return node?.unsafeToken() ? `unsafe { ${call} }` : call;
}

function isName({ kind }: { kind: Kind }): boolean {
  return kind === Kind.IDENT || kind === Kind.LIFETIME_IDENT;
}

function isRelaxed(impl: ast.Impl, name: string | undefined): boolean {
  return writtenBounds(impl).some(({ subject, bound }) =>
    (subject.child(ast.Name) ?? subject).text === name && /^\?|(Meta|Pointee)Sized$/.test(bound.text)
  );
}

function headOf(type: Ty): Head | undefined {
  switch (type.kind) {
    case "adt":
      return type.item;
    case "primitive":
      return type.name;
    case "slice":
      return "[]";
    case "array":
      return "[;]";
    case "tuple":
      return `(${type.args.length})`;
    case "ref":
      return type.mutable ? "&mut" : "&";
    case "dyn":
      return type.bounds[0]?.head.item;
    default:
      return undefined;
  }
}

/** Fills in the arguments for which `pattern` is `type`. */
function bind(pattern: Ty, type: Ty, args: Ty[]): boolean {
  if (pattern.kind === "param") {
    if (args[pattern.index] === types.UNKNOWN) args[pattern.index] = type;
    return args[pattern.index] === type && !types.hasUnknown(type);
  }
  return pattern.head === type.head && pattern.args.every((arg, index) => bind(arg, type.args[index], args));
}
