/** What a signature says about lifetimes, which inferred types no longer have. */
import {
  type Bound,
  Flag,
  type GenericArg,
  Item,
  type Path,
  signature,
  type TypeRef,
  types,
} from "@ochre/hir/internal";

/** What a written type mentions. */
export interface Regions {
  /** Lifetimes by name, `'static` too. */
  readonly named: Set<string>;
  /** Type parameters by name, and `Self`. */
  readonly generic: Set<string>;
  /** How many lifetimes are left out or written `'_`. */
  elided: number;
  hasOpaque: boolean;
}

export function regionsOf(type: TypeRef | undefined): Regions {
  const regions: Regions = { named: new Set(), generic: new Set(), elided: 0, hasOpaque: false };
  const lifetime = (name: string | undefined) => {
    if (name === undefined || name === "'_") regions.elided++;
    else regions.named.add(name);
  };
  const argument = (arg: GenericArg) => {
    if (arg.kind === "lifetime") lifetime(arg.name);
    else if (arg.kind === "type") visit(arg.type);
  };
  const path = ({ anchor, segments, target }: Path) => {
    visit(anchor?.type);
    if (target?.kind === "typeParam" || target?.kind === "selfType") regions.generic.add(target.name);
    const args = segments.flatMap((segment) => segment.args ?? []);
    if (target instanceof Item && !args.some(({ kind }) => kind === "lifetime")) {
      if (target.kind !== "module") regions.elided += types.lifetimeCount(target);
    }
    // The parameters and result of `Fn(&str) -> &str` have lifetimes of their own.
    const { elided } = regions;
    args.forEach(argument);
    for (const segment of segments) for (const constraint of segment.constraints) visit(constraint.type);
    if (/^(?:Async)?Fn(?:Mut|Once)?$/.test(target?.name ?? "")) regions.elided = elided;
  };
  const bound = (each: Bound) => each.kind === "lifetime" ? lifetime(each.name) : path(each.path);
  const visit = (part: TypeRef | undefined): void => {
    switch (part?.kind) {
      case "path":
        return path(part.path);
      case "ref":
        lifetime(part.lifetime);
        return visit(part.inner);
      case "pointer":
        return visit(part.inner);
      case "tuple":
        return part.elements.forEach(visit);
      case "slice":
      case "array":
        return visit(part.element);
      case "opaque":
        regions.hasOpaque = true;
        return part.bounds.forEach(bound);
      case "dyn":
        return part.bounds.forEach(bound);
    }
  };
  visit(type);
  return regions;
}

/**
 * For each input of a function, what of it the result may borrow: all, nothing, or only what a reference's target
 * itself borrows, as the result of `clone` does.
 */
export function inputsFeedingResult(fn: Item): ("all" | "inner" | "none")[] {
  const { inputs, type, hasSelf } = signature(fn);
  const result = regionsOf(type);
  if (result.hasOpaque || fn.has(Flag.Async)) return inputs.map(() => "all");
  result.named.delete("'static");
  const isOpen = result.generic.size > 0 || result.named.size > 0;
  const lendsSelf = hasSelf && regionsOf(inputs[0].type).elided > 0;
  return inputs.map(({ type: input }, index) => {
    if (result.elided > 0 && (!lendsSelf || index === 0)) return "all";
    if (!isOpen) return "none";
    if (input.kind !== "ref") return "all";
    return input.lifetime === undefined || input.lifetime === "'_" ? "inner" : "all";
  });
}

/** Whether a function may ask for an argument to live for ever: any, or the one at `index`. */
export function demandsStatic(fn: Item, index?: number): boolean {
  const { inputs, predicates } = signature(fn);
  const asked = (index === undefined ? inputs : inputs.slice(index, index + 1)).map(({ type }) => regionsOf(type));
  const isLasting = (bound: Bound) =>
    bound.kind === "lifetime" ? bound.name === "'static" : bound.path.target?.name === "Any";
  return asked.some(({ named }) => named.has("'static")) ||
    (asked.some(({ generic }) => generic.size > 0) && predicates.some(({ bounds }) => bounds.some(isLasting)));
}
