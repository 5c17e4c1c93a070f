/** The names that could end a path: those in scope, or those behind its qualifier. */
import {
  bindingsIn,
  type Definition,
  EXPANDED,
  externPrelude,
  implicitCrates,
  type Item,
  levelAt,
  members,
  namesInScope,
  type Namespace,
  segmentMeanings,
  type Ty,
  TypeLowering,
  types,
} from "@ochre/hir/internal";
import type { ast } from "@ochre/syntax";
import { isOffered } from "./availability.ts";
import type { Context, Offer } from "./context.ts";

export interface Name {
  readonly name: string;
  readonly namespace: Namespace;
  readonly target: Definition;
  /** For an associated item, the type before it. */
  readonly self?: Ty;
}

/** Makes the offer for a name, or declines it. */
export type Presenter = (name: Name) => Offer | undefined;

export function offerAll(context: Context, names: Iterable<Name>, present: Presenter): void {
  for (const name of names) {
    const offer = present(name);
    if (offer) context.add(offer);
  }
}

export function isQualified(path: ast.Path | undefined): path is ast.Path {
  return path !== undefined && (path.qualifier() ?? path.segment()?.colon2Token()) !== undefined;
}

export function namesHere({ site }: Context): Name[] {
  return namesInScope(site).filter(({ target }) => isOffered(target, site));
}

export function offerPathKeywords(context: Context): void {
  const words = context.site.module.parent ? ["self::", "crate::", "super::"] : ["self::", "crate::"];
  for (const word of words) context.keyword(word);
}

export function namesInModule({ site }: Context, module: Item): Name[] {
  return bindingsIn(module, site, module.crate === site.crate ? levelAt(site) : EXPANDED).filter(({ target, via }) =>
    isOffered(target, site, via)
  );
}

export function crateNames({ site: { crate } }: Context): Name[] {
  return [...implicitCrates(crate).keys()].flatMap((name) => {
    const target = externPrelude(crate, name, EXPANDED);
    return target ? [{ name, namespace: "type" as const, target }] : [];
  });
}

/** What can follow the qualifier of a path, or its leading `::`. */
export function namesAfter(context: Context, path: ast.Path): Name[] {
  const qualifier = path.qualifier();
  if (!qualifier) return crateNames(context);
  if (/(?:^|::)(?:super|^self)$/.test(qualifier.text)) context.keyword("super::");
  const segment = qualifier.segment();
  const [named] = segment?.nameRef() ? segmentMeanings(context.semantics, segment) : [];
  const trait = segment?.typeAnchor()?.traitType()?.path()?.segment();
  if (trait) return namesOf(context, segmentMeanings(context.semantics, trait)[0], undefined);
  return namesOf(context, named, named?.kind === "module" ? undefined : qualifierType(context, path));
}

/** The type that a path's qualifier names. */
export function qualifierType({ semantics, owner }: Context, path: ast.Path): Ty | undefined {
  const place = semantics.placeOf(path);
  const lowered = place && new TypeLowering(place).path(path, "value");
  if (!lowered || lowered.target?.kind === "trait" && lowered.segments.length === lowered.resolved + 1) {
    return undefined;
  }
  const type = types.typeOfPathPrefix(lowered, lowered.segments.length - 1, owner);
  return type.kind === "unknown" ? undefined : type;
}

/** What is in a module or trait, or is associated with a type. */
export function namesOf(context: Context, named: Definition | undefined, self: Ty | undefined): Name[] {
  if (named?.kind === "module") return namesInModule(context, named);
  const items = named?.kind === "trait" ? types.supertraits(named).flatMap((trait) => members(trait)) : self
    ? [
      ...self.kind === "adt" && self.item.kind === "enum" ? members(self.item) : [],
      ...types.associatedItemsOf(self, context.owner, context.site),
    ]
    : [];
  return items.filter((item) => isOffered(item, context.site)).map((item) => memberName(item, self));
}

export function memberName(item: Item, self: Ty | undefined): Name {
  return { name: item.name, namespace: item.kind === "typeAlias" ? "type" : "value", target: item, self };
}
