/** Gives written types and bounds their meaning. Projections are left as written: solving normalizes them. */
import {
  type Bound,
  type ConstRef,
  Flag,
  type GenericArg,
  type Item,
  knownItem,
  type Path,
  type Segment,
  signature,
  type TypeRef,
} from "../../def/mod.ts";
import { FN_TRAITS, standardName } from "../known.ts";
import {
  adtType,
  arrayType,
  type Clause,
  constant,
  dynType,
  equality,
  ERASED,
  fnPointerType,
  NEVER,
  NO_ARGS,
  opaqueType,
  pointerType,
  primitiveType,
  projectionType,
  refType,
  sliceType,
  substitute,
  type TraitRef,
  traitRef,
  tupleType,
  type Ty,
  UNKNOWN,
} from "../ty.ts";
import { aliasBounds, associatedTypeIn, findAssociatedType } from "./clauses.ts";
import { evaluateConstRef } from "./constants.ts";
import { containerOf, genericOwner, generics, namesParam, typeOfParam } from "./generics.ts";
import { declaredType, defaultArguments, implTrait } from "./items.ts";

/** Traits that hold of so much that they tell nothing about a type. */
const VACUOUS = new Set(["MetaSized", "PointeeSized", "Destruct", "Tuple"]);

/** `T: A<T::X>` may need itself in order to find `X`. */
const MAX_BOUND_NESTING = 8;

export class Lowering {
  private nesting = 0;

  /** `owner` says which bounds can explain `T::Item`. `hole` gives the type for a `_`. */
  constructor(private readonly owner: Item, private readonly hole: () => Ty = () => UNKNOWN) {}

  type(type: TypeRef): Ty {
    switch (type.kind) {
      case "path":
        return this.pathType(type.path, type.path.segments.length, false);
      case "tuple":
        return tupleType(type.elements.map((element) => this.type(element)));
      case "ref":
        return refType(this.type(type.inner), type.mutable);
      case "pointer":
        return pointerType(this.type(type.inner), type.mutable);
      case "slice":
        return sliceType(this.type(type.element));
      case "array":
        return arrayType(this.type(type.element), this.constant(type.length));
      case "fn":
        return fnPointerType(type.params.map((param) => this.type(param)), this.type(type.result), type);
      case "dyn":
        return this.dyn(type.bounds);
      case "opaque":
        return opaqueType(type.owner, type.index, generics(type.owner).args);
      case "never":
        return NEVER;
      case "infer":
        return this.hole();
      case "error":
        return UNKNOWN;
    }
  }

  constant(value: ConstRef): Ty {
    if (value.kind === "infer") return this.hole();
    if (value.kind === "path" && value.path.target?.kind === "constParam") return typeOfParam(value.path.target);
    const known = evaluateConstRef(value, this.owner);
    return known === undefined ? UNKNOWN : constant(known);
  }

  argument(arg: GenericArg): Ty {
    return arg.kind === "type" ? this.type(arg.type) : arg.kind === "const" ? this.constant(arg.value) : UNKNOWN;
  }

  /** The type that the first `count` segments name. In an expression, arguments that are left out are inferred. */
  pathType(path: Path, count: number, inExpression: boolean): Ty {
    const { anchor, segments } = path;
    let next = path.resolved;
    let ty: Ty;
    if (!anchor) ty = count < next ? UNKNOWN : this.targetType(path, inExpression);
    else {
      ty = this.type(anchor.type);
      if (anchor.trait && count > 0) {
        const trait = this.traitRef(anchor.trait, ty, false);
        ty = this.withOwnArguments(trait && findAssociatedType(trait, segments[0].name), segments[0].args);
        next = 1;
      }
    }
    for (; next < count; next++) {
      const { name, args } = segments[next];
      const impl = next === 1 && path.target?.kind === "selfType" ? path.target.owner : undefined;
      const trait = impl?.kind === "impl" ? implTrait(impl) : undefined;
      ty = this.withOwnArguments((trait && findAssociatedType(trait, name)) ?? this.associatedType(ty, name), args);
    }
    return ty;
  }

  private targetType(path: Path, inExpression: boolean): Ty {
    const { target } = path;
    const args = path.segments[path.resolved - 1]?.args;
    switch (target?.kind) {
      case "builtinType":
        return primitiveType(target.name);
      case "typeParam":
      case "constParam":
        return typeOfParam(target);
      case "selfType":
        return declaredType(target.owner);
      case "struct":
      case "enum":
      case "union":
        return adtType(target, this.arguments(target, args, NO_ARGS, inExpression));
      case "typeAlias":
        return substitute(declaredType(target), this.arguments(target, args, NO_ARGS, inExpression));
      case "trait":
        // Before edition 2021, `dyn` may be left out.
        return this.dyn([{ kind: "trait", path, modifier: undefined }]);
      default:
        return UNKNOWN;
    }
  }

  /** `ty::name`, without the associated type's own arguments. Only the bounds written on `ty` can give it a meaning. */
  associatedType(ty: Ty, name: string): Ty | undefined {
    if (ty.kind === "projection") {
      for (const bound of aliasBounds(ty)) {
        const found = bound.kind === "trait" && bound.args[0] === ty && findAssociatedType(bound, name);
        if (found) return found;
      }
    }
    if (ty.kind !== "param" || this.nesting >= MAX_BOUND_NESTING) return undefined;
    if (ty.item.kind === "trait" && ty.index === 0) {
      const found = associatedTypeIn(ty.item, name);
      if (found) return found;
    }
    const index = generics(ty.item).positions.indexOf(ty.index);
    for (let item = genericOwner(this.owner); item; item = containerOf(item)) {
      for (const { subject, bounds } of signature(item).predicates) {
        if (!namesParam(subject, ty.item, index)) continue;
        for (const bound of bounds) {
          if (bound.kind !== "trait" || bound.path.target?.kind !== "trait") continue;
          if (!associatedTypeIn(bound.path.target, name)) continue;
          this.nesting++;
          const trait = this.traitRef(bound.path, ty, false);
          this.nesting--;
          return trait && findAssociatedType(trait, name);
        }
      }
    }
  }

  private withOwnArguments(projection: Ty | undefined, written: readonly GenericArg[] | undefined): Ty {
    if (projection?.kind !== "projection") return UNKNOWN;
    if (!written) return projection;
    return projectionType(projection.item, this.arguments(projection.item, written, projection.args, false));
  }

  /** All the generic arguments of `item`: those `known` already, those `written`, and then defaults or holes. */
  arguments(
    item: Item,
    written: readonly GenericArg[] | undefined,
    known: readonly Ty[],
    inExpression: boolean,
  ): readonly Ty[] {
    const { args: params, explicit } = generics(item);
    if (params.length === known.length) return known;
    const args = [...known];
    for (const arg of written ?? []) {
      if (arg.kind !== "lifetime" && args.length < explicit) args.push(this.argument(arg));
    }
    const infersAll = inExpression && args.length === known.length;
    while (args.length < params.length) {
      const fallback = infersAll || args.length >= explicit ? undefined : defaultArguments(item)[args.length];
      args.push(fallback ? substitute(fallback, args) : inExpression ? this.hole() : UNKNOWN);
    }
    return args;
  }

  /** `self: path`, without its constraints. */
  traitRef(path: Path, self: Ty, inExpression: boolean): TraitRef | undefined {
    const trait = path.target;
    if (trait?.kind !== "trait") return undefined;
    return traitRef(trait, this.arguments(trait, path.segments[path.resolved - 1]?.args, [self], inExpression));
  }

  /** Adds what `self: bounds` says to `clauses`. */
  bounds(bounds: readonly Bound[], self: Ty, clauses: Clause[] = []): Clause[] {
    for (const bound of bounds) {
      if (bound.kind !== "trait" || bound.modifier === "maybe" || bound.modifier === "negative") continue;
      let trait = this.traitRef(bound.path, self, false);
      if (!trait || VACUOUS.has(standardName(trait.item))) continue;
      if (bound.modifier === "async" && FN_TRAITS.has(standardName(trait.item))) {
        const asynchronous = knownItem(this.owner.crate, `core::ops::Async${trait.item.name}`);
        if (asynchronous) trait = traitRef(asynchronous, trait.args);
      }
      clauses.push(trait);
      this.constraints(bound.path.segments[bound.path.resolved - 1], trait, clauses);
    }
    return clauses;
  }

  private constraints(segment: Segment, trait: TraitRef, clauses: Clause[]): void {
    for (const { name, args, type, bounds } of segment.constraints) {
      const projection = this.withOwnArguments(findAssociatedType(trait, name), args);
      if (projection === UNKNOWN) continue;
      if (type) clauses.push(equality(projection, this.type(type)));
      this.bounds(bounds, projection, clauses);
    }
  }

  private dyn(bounds: readonly Bound[]): Ty {
    if (bounds.some((bound) => bound.kind === "trait" && bound.path.target?.kind !== "trait")) return UNKNOWN;
    const clauses = [...new Set(this.bounds(bounds, ERASED))];
    return clauses.length === 0 ? UNKNOWN : dynType(clauses.sort((a, b) => dynOrder(a) < dynOrder(b) ? -1 : 1));
  }
}

/** In the order in which they are usually written. */
const AUTO_TRAITS = ["Send", "Sync", "Unpin", "UnwindSafe", "RefUnwindSafe"];

/** Bounds are sorted so that two spellings of a `dyn` type are one type. */
function dynOrder(clause: Clause): string {
  if (clause.kind === "equals") return `1${clause.args[0].head.item?.name}`;
  return clause.item.has(Flag.Auto) ? `2${AUTO_TRAITS.indexOf(clause.item.name)}${clause.item.name}` : "0";
}
