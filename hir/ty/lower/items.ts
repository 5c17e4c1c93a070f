/**
 * The types that items declare, in terms of their own parameters.
 *
 * Results are interned or compared, so that a signature that is read again after an edit disturbs nothing above.
 */
import { query, sameElements } from "../../db/mod.ts";
import { Flag, isAdt, type Item, members, signature } from "../../def/mod.ts";
import { adtType, ASYNC_RESULT, fnItemType, opaqueType, type TraitRef, type Ty, UNIT, UNKNOWN } from "../ty.ts";
import { generics } from "./generics.ts";
import { Lowering } from "./lowering.ts";

/** What can be called takes and gives. */
export interface FnSignature {
  /** With `self` first, if there is one. */
  readonly params: readonly Ty[];
  /** For an `async fn`, its future. */
  readonly result: Ty;
  readonly isVariadic: boolean;
  readonly isUnsafe: boolean;
  /** The function, tuple struct or variant, if it is one. */
  readonly item: Item | undefined;
}

/** The type of a field, const or static, an alias's value, an impl's `Self`, or a function's result as written. */
export const declaredType: (item: Item) => Ty = query("declaredType", (item: Item) => {
  if (isAdt(item)) return adtType(item, generics(item).args);
  if (item.kind === "variant") return declaredType(item.parent!);
  const { type } = signature(item);
  return type ? new Lowering(item).type(type) : item.kind === "function" ? UNIT : UNKNOWN;
}, { cycle: () => UNKNOWN });

/** The type that an item is, or has. A variant gives its enum. */
export function typeOfItem(item: Item): Ty {
  switch (item.kind) {
    case "function":
      return fnItemType(item, generics(item).args);
    case "struct":
    case "enum":
    case "union":
    case "variant":
    case "field":
    case "const":
    case "static":
    case "typeAlias":
    case "impl":
      return declaredType(item);
    default:
      return UNKNOWN;
  }
}

export function implSelfType(impl: Item): Ty {
  return declaredType(impl);
}

/** The trait that an impl is of, with its self type as the first argument. */
export const implTrait: (impl: Item) => TraitRef | undefined = query("implTrait", (impl: Item) => {
  const { trait } = signature(impl);
  return trait && new Lowering(impl).traitRef(trait, declaredType(impl), false);
}, { cycle: () => undefined });

/** The signature of a function, or of the constructor of a tuple struct or variant. */
export const signatureOf: (item: Item) => FnSignature = query("signatureOf", (item: Item): FnSignature => {
  if (item.kind !== "function") {
    const params = members(item).map(declaredType);
    return { params, result: declaredType(item), isVariadic: false, isUnsafe: false, item };
  }
  const { inputs, isVariadic } = signature(item);
  const lowering = new Lowering(item);
  return {
    params: inputs.map((input) => lowering.type(input.type)),
    result: item.has(Flag.Async) ? opaqueType(item, ASYNC_RESULT, generics(item).args) : declaredType(item),
    isVariadic,
    isUnsafe: item.has(Flag.Unsafe) || (item.has(Flag.Foreign) && !item.has(Flag.Safe)),
    item,
  };
}, {
  cycle: (item) => ({ params: [], result: UNKNOWN, isVariadic: true, isUnsafe: false, item }),
  equals: (old, fresh) =>
    old.result === fresh.result && old.isVariadic === fresh.isVariadic && sameElements(old.params, fresh.params),
});

/** The default of each generic argument that has one. It may mention the arguments before it. */
export const defaultArguments: (item: Item) => readonly (Ty | undefined)[] = query("defaultArguments", (item: Item) => {
  const { positions } = generics(item);
  const lowering = new Lowering(item);
  const defaults: (Ty | undefined)[] = generics(item).args.map(() => undefined);
  signature(item).defaults.forEach((arg, index) => {
    if (arg && positions[index] >= 0) defaults[positions[index]] = lowering.argument(arg);
  });
  return defaults;
}, { cycle: () => [], equals: sameElements });

/** The type of the const parameter that is number `index` of the signature of `item`. */
export function constParamType(item: Item, index: number): Ty {
  const type = signature(item).constTypes[index];
  return type ? new Lowering(item).type(type) : UNKNOWN;
}
