/** Names the lifetimes of a new function's signature, so that it says which references flow where. */
import type { Local } from "@ochre/hir/internal";
import { applyEdits, ast, Kind, parseFragment, type SyntaxNode, type TextEdit } from "@ochre/syntax";
import { isIndirection, type Loan, Origin, type Place, Step } from "../../analysis/mod.ts";
import { refuse } from "../../refusal.ts";
import type { Input } from "./inputs.ts";

/** A parameter's type, with the reference at its top set apart. */
export interface ParameterType {
  readonly input: Input;
  readonly reference?: { readonly mutable: boolean; lifetime: string | undefined };
  /** What the reference refers to, or else the whole type. */
  inner: string;
  /** Whether `inner` is the type of a receiver, and so is not written. */
  readonly isReceiver: boolean;
  /** The lifetimes that the type has through the bounds of its generic parameters. */
  readonly bounded: readonly string[];
}

export interface Lifetimes {
  readonly result: string | undefined;
  readonly declared: readonly string[];
  readonly predicates: readonly string[];
}

export interface Flows {
  /** The loans of all that the function returns. */
  readonly returned: readonly Loan[];
  /** The loans that it puts into each input. */
  readonly stored: ReadonlyMap<Local, readonly Loan[]>;
  /** The inputs whose references have to live for ever. */
  readonly lasting: ReadonlySet<Local>;
}

/** `nested` lifetimes are those in what another lifetime's reference or type holds: the second of `&mut Vec<&str>`. */
type Depth = "top" | "nested" | "any";

/** The places in a type where a lifetime is left out. Those of `fn` and `Fn` types are their own affair. */
function openLifetimes(type: string, depth: Depth = "any"): TextEdit[] {
  const open: TextEdit[] = [];
  const hasLifetime = (node: SyntaxNode) => node.kind === Kind.REF_TYPE || node.child(ast.LifetimeArg) !== undefined;
  const isWanted = (holder: SyntaxNode | undefined) =>
    depth === "any" || (depth === "nested") === holder?.ancestors().some(hasLifetime);
  parseFragment(type, "type").root.walk((node) => {
    if (node.kind === Kind.FN_PTR_TYPE || node.kind === Kind.PARENTHESIZED_ARG_LIST || node.kind === Kind.RET_TYPE) {
      return false;
    }
    if (ast.RefType.is(node) && !node.lifetime() && isWanted(node)) {
      open.push({ start: node.start + 1, end: node.start + 1, text: " " });
    }
    if (
      node.kind === Kind.LIFETIME && node.text === "'_" &&
      isWanted(ast.RefType.cast(node.parent) ?? node.parent?.parent)
    ) {
      open.push({ start: node.start, end: node.end, text: "" });
    }
  });
  return open;
}

function withLifetime(type: string, name: string, depth?: Depth): string {
  return applyEdits(type, openLifetimes(type, depth).map((edit) => ({ ...edit, text: name + edit.text })));
}

export function namedLifetimes(type: string): string[] {
  return [...new Set(type.match(/'(?!static\b|_\b)\w+/g))];
}

/** One end of a flow: the top reference of a parameter, the references inside it, or the result. */
interface End {
  readonly parameter?: ParameterType;
  readonly isOuter?: boolean;
  /** The lifetimes that it has already. */
  readonly fixed: readonly string[];
  /** The ends that share a new lifetime with it, itself too. */
  group: End[];
}

/** Fills in the lifetimes of `parameters`, and gives the result type with its own. `fresh` makes up a name. */
export function nameLifetimes(
  parameters: readonly ParameterType[],
  result: string | undefined,
  flows: Flows,
  fresh: () => string,
): Lifetimes {
  const end = (fixed: readonly string[], parameter?: ParameterType, isOuter?: boolean): End => {
    const made: End = { parameter, isOuter, fixed, group: [] };
    made.group.push(made);
    return made;
  };
  for (const each of parameters.filter(({ input }) => flows.lasting.has(input.local))) {
    if (!each.isReceiver) each.inner = withLifetime(each.inner, "'static");
    if (each.reference && each.input.passing === "value" && !each.reference.mutable) {
      each.reference.lifetime ??= "'static";
    }
  }
  const ends = parameters.map((each) => {
    const isOpen = openLifetimes(each.inner).length > 0;
    const named = [...namedLifetimes(each.inner), ...each.bounded];
    const lifetime = each.reference?.lifetime;
    return {
      outer: each.reference && end(lifetime ? [lifetime] : [], each, true),
      inner: isOpen && !each.isReceiver ? end([], each) : named.length > 0 && !isOpen ? end(named, each) : undefined,
      isAnonymous: isOpen && each.isReceiver,
    };
  });
  const sourcesOf = (loans: readonly Loan[]) =>
    parameters.flatMap(({ input }, index) => {
      const { outer, inner, isAnonymous } = ends[index];
      const own = loans.filter(({ place }) => place.root === input.local);
      const isOwnReference = input.passing === "value" || input.passing === "shared";
      const isOuter = own.some(({ place }) =>
        place.path[0] === Origin.Outer
          ? isOwnReference || input.field !== undefined
          : place.path[0] !== Origin.Inner && concerns(input, place)
      ) || (isOwnReference && input.field !== undefined && own.length > 0);
      return (isOuter && outer) || (own.length > 0 && (isAnonymous ? outer : inner)) || [];
    });

  // Both would get the shorter of the two, where the caller may need one of them to be the longer.
  if (result?.includes("'_, '_")) refuse("the two lifetimes of the result cannot be told apart");
  const output = end([]);
  const edges: [End, End][] = [];
  const hasOutput = result !== undefined && openLifetimes(result).length > 0;

  for (const [index, { input, reference }] of parameters.entries()) {
    const sources = reference
      ? sourcesOf(flows.stored.get(input.local) ?? []).filter((source) => source.parameter?.input !== input)
      : [];
    const { inner, isAnonymous } = ends[index];
    if (sources.length > 0 && (isAnonymous || (inner?.fixed.length ?? 0) > 1)) {
      refuse(`the lifetime of what is put into \`${input.local.name}\` has no name`);
    }
    if (inner) edges.push(...sources.map((source): [End, End] => [source, inner]));
  }
  // What is behind a `&mut` cannot be given a shorter lifetime, so there the result needs two: the loan's and the contents'.
  const sources = hasOutput ? sourcesOf(flows.returned) : [];
  const contents = ends.flatMap(({ outer, inner }) =>
    outer && inner && sources.includes(outer) && outer.parameter?.reference?.mutable ? inner : []
  );
  const nested = result !== undefined && contents.length > 0 && openLifetimes(result, "nested").length > 0
    ? end([])
    : undefined;
  const isContent = (source: End) => edges.some(([from, to]) => from === source && contents.includes(to));
  edges.push(...sources.filter((source) => !isContent(source)).map((source): [End, End] => [source, output]));
  if (nested) edges.push(...contents.map((source): [End, End] => [source, nested]));
  for (const [from, to] of edges) {
    if (from.fixed.length > 0 || to.fixed.length > 0 || from.group === to.group) continue;
    const group = [...from.group, ...to.group];
    for (const member of group) member.group = group;
  }

  const lifetimes = { result, declared: [] as string[], predicates: [] as string[] };
  const groups = new Set(
    [...edges.flat(), ...hasOutput ? [output] : []].filter(({ fixed }) => fixed.length === 0).map(({ group }) => group),
  );
  for (const group of groups) {
    const isKnotted = group.some(({ parameter, isOuter }) =>
      isOuter && parameter?.reference?.mutable && group.some((other) => other.parameter === parameter && !other.isOuter)
    );
    if (isKnotted) refuse("a parameter would stay borrowed for as long as its contents live");
    const longer = new Set(edges.flatMap(([from, to]) => group.includes(to) ? from.fixed : []));
    const shorter = new Set(edges.flatMap(([from, to]) => group.includes(from) ? to.fixed : []));
    longer.delete("'static");
    const isOutputAlone = group.length === 1 && !group[0].parameter;
    if (longer.size === 0 && shorter.size === 0 && isElided(group, output, parameters)) continue;
    const given = shorter.size === 1
      ? [...shorter][0]
      : isOutputAlone && longer.size <= 1
      ? [...longer][0] ?? "'static"
      : undefined;
    const name = given ?? fresh();
    if (!given) {
      lifetimes.declared.push(name);
      lifetimes.predicates.push(
        ...[...longer].map((other) => `${other}: ${name}`),
        ...[...shorter].map((other) => `${name}: ${other}`),
      );
    }
    for (const member of group) {
      const { parameter, isOuter } = member;
      const depth = !nested ? "any" : member === nested ? "nested" : "top";
      if (!parameter) lifetimes.result &&= withLifetime(lifetimes.result, name, depth);
      else if (isOuter && parameter.reference) parameter.reference.lifetime = name;
      else parameter.inner = withLifetime(parameter.inner, name);
    }
  }
  return lifetimes;
}

function concerns({ field }: Input, { path }: Place): boolean {
  return field === undefined || (path.find((step) => !isIndirection(step) && step !== Step.Box) ?? field) === field;
}

/** Whether the rules of elision tie the result to the one other member of its group. */
function isElided(group: readonly End[], output: End, parameters: readonly ParameterType[]): boolean {
  const source = group.find((member) => member !== output);
  if (group.length !== 2 || !group.includes(output) || !source?.parameter) return false;
  if (parameters.some(({ isReceiver, reference }) => isReceiver && reference)) return source.parameter.isReceiver;
  const count = ({ reference, inner, isReceiver }: ParameterType) =>
    (reference ? 1 : 0) + (isReceiver ? 0 : openLifetimes(inner).length + (inner.match(/'(?!_\b)\w+/g)?.length ?? 0));
  return parameters.reduce((sum, each) => sum + count(each), 0) === 1;
}
