/** Gives the paths of a rule their meanings, as seen from one place. */
import {
  type Definition,
  findMacro,
  type Item,
  type Local,
  localNamed,
  members,
  modulesBelow,
  type Namespace,
  namespaceIn,
  NAMESPACES,
  type PathTarget,
  readSimplePath,
  resolveSegments,
  rootModule,
  type Semantics,
  type SimplePath,
  types,
  workspaceCrates,
} from "@ochre/hir/internal";
import { ast, Kind } from "@ochre/syntax";
import { type Form, placeholderName, type Rule, RuleError, type Side } from "./rule.ts";

/** What a path of a rule names. */
export interface Named {
  /** What the first `resolved` segments name. */
  readonly target: PathTarget | Local;
  readonly resolved: number;
  readonly namespace: Namespace;
  /** What the whole path names: for `Vec::new`, the function. */
  readonly definition: Definition;
}

export interface ResolvedForm extends Form {
  /** By the index of each path's node in the pattern, and in the template. */
  readonly sought: ReadonlyMap<number, Named>;
  readonly inserted: ReadonlyMap<number, Named>;
}

/** The place that a rule is read from. */
export interface Viewpoint {
  readonly site: Item | undefined;
  readonly locals: Local | undefined;
}

function resolveFrom(site: Item, path: SimplePath, namespace: Namespace): Named | undefined {
  const { segments } = path;
  const macro = namespace === "macro" ? findMacro(site, path, "bang") : undefined;
  if (namespace === "macro") return macro && { target: macro, resolved: segments.length, namespace, definition: macro };
  const trail = resolveSegments(site, path, namespace, false);
  const target = trail.at(-1);
  if (!target) return undefined;
  if (trail.length === segments.length) return { target, resolved: trail.length, namespace, definition: target };
  if (target.kind === "module") return undefined;
  const lowered = {
    anchor: undefined,
    segments: segments.map((name) => ({ name, args: undefined, constraints: [] })),
    target,
    resolved: trail.length,
  };
  const definition = types.resolveAssociatedPath(lowered, site.kind === "block" ? site.module : site, namespace, site)
    .at(-1);
  return definition && { target, resolved: trail.length, namespace: "type", definition };
}

/** A path that means nothing at the viewpoint is looked for at each crate's root, and then wherever its first name is declared. */
function resolveAnywhere(semantics: Semantics, view: Viewpoint, path: SimplePath, namespace: Namespace): Named[] {
  const local = localNamed(
    namespace === "value" && path.segments.length === 1 ? view.locals : undefined,
    path.segments[0],
  );
  if (local) return [{ target: local, resolved: 1, namespace, definition: local }];
  const roots = workspaceCrates(semantics.database).map(rootModule);
  const declaring = () =>
    roots.flatMap((root) => [...modulesBelow(root)]).flatMap((module) => {
      const own = members(module).findLast((item) =>
        item.name === path.segments[0] && item.kind !== "use" && item.kind !== "impl"
      );
      // A `macro_rules!` is in scope only below itself.
      return own ? [own.kind === "macro" ? members(module).at(-1)! : module] : [];
    });
  for (const sites of [() => view.site ? [view.site] : [], () => roots, declaring]) {
    const found = sites().flatMap((site) => resolveFrom(site, path, namespace) ?? []);
    if (found.length > 0) return [...new Map(found.map((named) => [named.definition, named])).values()];
  }
  return [];
}

function resolveSide(semantics: Semantics, view: Viewpoint, { root, base }: Side): Map<number, Named> {
  const bound = new Set([...root.descendants(ast.Name)].map((name) => name.identifier()));
  const found = new Map<number, Named>();
  for (const node of root.descendants(ast.Path)) {
    const path = readSimplePath({ tree: root.tree }, node);
    const outer = ast.Path.cast(node.parent);
    const isOpen = (each: ast.Path) =>
      each.segments().some((segment) => segment.typeAnchor() ?? placeholderName(segment.nameRef() ?? segment));
    if (
      !path || isOpen(node) || (outer && !isOpen(outer)) || node.ancestor(ast.Attr) ||
      node.parent?.kind === Kind.VISIBILITY
    ) continue;
    const [first] = path.segments;
    if (bound.has(first) || first === "Self" || (first === "self" && path.segments.length === 1)) continue;
    const namespaces = node.equals(root) ? NAMESPACES.slice(0, 2) : [namespaceIn(node.parent)];
    const [named, other] = namespaces.map((namespace) =>
      resolveAnywhere(semantics, view, path, namespace)
    ).find((all) => all.length > 0) ?? [];
    const range = { start: base + node.start, end: base + node.end };
    if (!named) throw new RuleError(`cannot find \`${path.segments.join("::")}\``, range);
    if (other) {
      throw new RuleError(`\`${path.segments.join("::")}\` may mean several things: write more of its path`, range);
    }
    found.set(node.index, named);
  }
  return found;
}

/** @throws {RuleError} When, however the rule is read, one of its paths means nothing. */
export function resolveRule(semantics: Semantics, rule: Rule, view: Viewpoint): ResolvedForm[] {
  const errors: RuleError[] = [];
  const forms = rule.forms.flatMap((form) => {
    try {
      const sought = resolveSide(semantics, view, form.pattern);
      const inserted = form.template ? resolveSide(semantics, view, form.template) : new Map<number, Named>();
      // `f($a)` also parses as a pattern, but a function cannot stand in one.
      const callsInPattern = [...inserted].some(([index, { definition }]) =>
        definition.kind === "function" && form.template?.root.tree.nodeAt(index).parent?.kind === Kind.TUPLE_STRUCT_PAT
      );
      return callsInPattern && ast.Pat.is(form.pattern.root) ? [] : [{ ...form, sought, inserted }];
    } catch (error) {
      if (!(error instanceof RuleError)) throw error;
      errors.push(error);
      return [];
    }
  });
  // A name that is not found is still a well-formed pattern that binds it, which is never what was meant.
  const meaningful = forms.filter((form) => form.pattern.root.kind !== Kind.IDENT_PAT);
  if (meaningful.length === 0) throw errors[0] ?? new RuleError("the pattern only binds a name", { start: 0, end: 0 });
  return meaningful;
}
