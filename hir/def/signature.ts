/** What an item declares in its header. An edit to its body, or to any other item, leaves this as it is. */
import { ast, Kind, type SyntaxNode } from "@ochre/syntax";
import { query } from "../db/mod.ts";
import { detach } from "../expand/mod.ts";
import { isActive } from "./attributes.ts";
import { genericParams, paramNodes, selfTypeOf } from "./generics.ts";
import type { Item } from "./item.ts";
import { type ItemSyntax, readItem } from "./listing.ts";
import { pathTo, TypeLowering } from "./lower_types.ts";
import { placeInItem } from "./place.ts";
import type { GenericArg, GenericParam, OpaqueTypeRef, Parameter, Predicate, Signature, TypeRef } from "./type_ref.ts";

const NONE: readonly never[] = [];

const EMPTY: Signature = {
  params: NONE,
  defaults: NONE,
  constTypes: NONE,
  predicates: NONE,
  inputs: NONE,
  hasSelf: false,
  isVariadic: false,
  type: undefined,
  trait: undefined,
  bounds: NONE,
  opaques: NONE,
};

/** The generics, bounds and types that an item declares. */
export const signature: (item: Item) => Signature = query("signature", (item: Item) => {
  const syntax = item.kind === "module" || item.kind === "block" ? undefined : readItem(item, "header");
  return syntax ? new SignatureLowering(item, syntax).lower() : EMPTY;
}, { cycle: () => EMPTY });

function typeOfParam(param: GenericParam): TypeRef {
  return { kind: "path", path: pathTo(param.name, param) };
}

/** Signatures are kept for long, so lists are cut to size. */
function compact<T>(list: readonly T[]): readonly T[] {
  return list.length === 0 ? NONE : list.slice();
}

class SignatureLowering {
  private readonly types: TypeLowering;
  private readonly params: GenericParam[];
  private readonly defaults: (GenericArg | undefined)[] = [];
  private readonly constTypes: (TypeRef | undefined)[] = [];
  private readonly predicates: Predicate[] = [];
  private readonly opaques: OpaqueTypeRef[] = [];

  constructor(private readonly item: Item, private readonly syntax: ItemSyntax) {
    this.types = new TypeLowering(placeInItem(item, syntax));
    this.params = [...genericParams(item)];
  }

  lower(): Signature {
    this.generics();
    const own = this.ownParts(this.syntax.node);
    return {
      ...EMPTY,
      ...own,
      params: compact(this.params),
      defaults: compact(this.defaults),
      constTypes: compact(this.constTypes),
      predicates: compact(this.predicates),
      opaques: compact(this.opaques),
    };
  }

  private ownParts(node: SyntaxNode): Partial<Signature> {
    const { types } = this;
    if (ast.Fn.is(node)) return this.function(node);
    if (ast.Impl.is(node)) {
      const trait = node.traitType();
      return { type: types.type(node.selfType()), trait: trait && types.trait(trait) };
    }
    if (ast.TypeAlias.is(node)) {
      const bounds = types.bounds(node.typeBoundList());
      this.allowOpaques();
      return { bounds, type: types.optionalType(node.type()) };
    }
    if (ast.Trait.is(node)) this.require(typeOfParam(this.params[0]), node.typeBoundList());
    const { kind } = this.item;
    return kind === "field" || kind === "const" || kind === "static" ? { type: types.type(node.child(ast.Type)) } : {};
  }

  private generics(): void {
    const { item, syntax, types } = this;
    const first = item.kind === "trait" ? 1 : 0;
    paramNodes(item, syntax).forEach((node, position) => {
      const param = this.params[first + position];
      if (!param) return;
      if (node.kind === Kind.TYPE_PARAM) {
        this.require(typeOfParam(param), node.typeBoundList());
        const type = types.optionalType(node.defaultType());
        if (type) this.defaults[param.index] = { kind: "type", type };
      } else if (node.kind === Kind.CONST_PARAM) {
        this.constTypes[param.index] = types.type(node.type());
        const value = node.defaultValue();
        if (value) this.defaults[param.index] = { kind: "const", value: types.constant(value.expr()) };
      }
    });
    for (const clause of syntax.node.children(ast.WhereClause)) {
      for (const predicate of clause.predicates()) {
        const subject = predicate.type();
        if (subject) this.require(types.type(subject), predicate.typeBoundList());
      }
    }
  }

  private require(subject: TypeRef, list: ast.TypeBoundList | undefined): void {
    const bounds = this.types.bounds(list);
    if (bounds.length > 0) this.predicates.push({ subject, bounds });
  }

  private function(node: ast.Fn): Partial<Signature> {
    const { item, types, syntax } = this;
    types.implTrait = (written, bounds) => {
      const name = detach(written.text.replace(/\s+/g, " "));
      const offset = written.tree === node.tree ? written.start - node.start : 0;
      const param = {
        kind: "typeParam",
        name,
        owner: item,
        index: this.params.length,
        origin: "impl",
        offset,
      } as const;
      this.params.push(param);
      const subject = typeOfParam(param);
      this.predicates.push({ subject, bounds });
      return subject;
    };
    const list = node.paramList();
    const self = list?.selfParam();
    const inputs: Parameter[] = self ? [{ name: "self", type: this.receiver(self) }] : [];
    let isVariadic = false;
    for (const param of list?.params() ?? []) {
      if (!isActive(syntax.source, param, item.crate)) continue;
      const name = ast.IdentPat.cast(param.pat())?.name();
      if (param.dot3Token()) isVariadic = true;
      else inputs.push({ name: name && detach(name.identifier()), type: types.type(param.type()) });
    }
    this.allowOpaques();
    return { inputs: compact(inputs), hasSelf: !!self, isVariadic, type: types.result(node.retType()) };
  }

  private receiver(self: ast.SelfParam): TypeRef {
    const written = self.type();
    if (written) return this.types.type(written);
    const inner: TypeRef = { kind: "path", path: pathTo("Self", selfTypeOf(this.item)) };
    if (!self.ampToken()) return inner;
    const lifetime = self.lifetime();
    return { kind: "ref", inner, mutable: !!self.mutToken(), lifetime: lifetime && detach(lifetime.identifier()) };
  }

  private allowOpaques(): void {
    this.types.implTrait = (_, bounds) => {
      const opaque = { kind: "opaque", owner: this.item, index: this.opaques.length, bounds } as const;
      this.opaques.push(opaque);
      return opaque;
    };
  }
}
