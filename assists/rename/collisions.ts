/** The clashes that a new name can cause without changing what any name resolves to. It runs on the edited program. */
import {
  bindingOf,
  body,
  declarationOf,
  EXPANDED,
  Flag,
  type GenericParam,
  genericParams,
  implHead,
  inherentImpls,
  isAmbiguous,
  Item,
  type Local,
  member,
  members,
  type Mention,
  NAMESPACES,
  probePath,
  scopesAround,
  scopeTable,
  segmentMeanings,
  type Semantics,
  traitsWithMember,
  types,
} from "@ochre/hir/internal";
import { ast, type SyntaxNode } from "@ochre/syntax";

/** What is wrong with a mention of `name`, if anything is. `isRenamed` tells those that the rename made. */
export function collisionAt(
  semantics: Semantics,
  mention: Mention,
  name: string,
  isRenamed: boolean,
): string | undefined {
  const { definition, role, token } = mention;
  const site = semantics.siteOf(token);
  if (!site) return undefined;
  if (role === "declaration") {
    if (definition.kind === "local") return localCollision(semantics, definition, isRenamed);
    if (definition instanceof Item) return isRenamed ? itemCollision(definition) : undefined;
    return "origin" in definition ? paramCollision(definition) : undefined;
  }
  if (role !== "use" && role !== "capture" && isRenamed && hasDuplicate(site.scope, name)) {
    return "would be defined twice";
  }
  if (!(definition instanceof Item)) return undefined;
  const declared = declarationOf(definition);
  if (declared instanceof Item && declared.parent?.kind === "trait") {
    return traitCollision(semantics, mention, declared, site);
  }
  const qualifier = token.closest(ast.Path)?.qualifier()?.segment();
  const scopes = qualifier
    ? segmentMeanings(semantics, qualifier).filter((each) => each.kind === "module")
    : scopesAround(site);
  const isUnclear = (scope: Item) =>
    NAMESPACES.some((namespace) => namespace !== "macro" && isAmbiguous(scope, name, namespace));
  return definition.kind !== "field" && (scopes as Item[]).some(isUnclear)
    ? "would be ambiguous between two glob imports"
    : undefined;
}

function hasDuplicate(scope: Item, name: string): boolean {
  const declarations = scopeTable(scope, EXPANDED).names.get(name) ?? [];
  return declarations.length > 1 &&
    NAMESPACES.some((namespace) =>
      declarations.filter((each) => bindingOf(each, name, namespace, EXPANDED)).length > 1
    );
}

function itemCollision(item: Item): string | undefined {
  const { name, crate } = item;
  // Only a crate's root lacks a parent, and that is never renamed.
  const parent = item.parent!;
  if (parent.kind === "module" || parent.kind === "block") {
    return hasDuplicate(parent, name) ? "would be defined twice" : undefined;
  }
  if (member(parent, name).length > 1) return "would be defined twice";
  if (parent.kind === "trait") {
    const other = types.supertraits(parent).find((trait) => trait !== parent && member(trait, name).length > 0);
    return other && `is also an item of the supertrait \`${other.name}\``;
  }
  const head = parent.kind === "impl" && !parent.entry.path ? implHead(parent) : undefined;
  const overlaps = (impl: Item) => impl !== parent && member(impl, name).length > 0;
  return head && inherentImpls(crate, head).some(overlaps) ? "would be defined twice for one type" : undefined;
}

function paramCollision(param: GenericParam): string | undefined {
  const { owner, name } = param;
  const isMember = owner.parent?.kind === "impl" || owner.parent?.kind === "trait";
  const inner = owner.kind === "impl" || owner.kind === "trait" ? members(owner) : [];
  const around = [owner, ...isMember ? [owner.parent!] : [], ...inner].flatMap(genericParams);
  return around.some((other) => other !== param && other.name === name)
    ? "would be a generic parameter twice"
    : undefined;
}

/** The whole pattern, or list of parameters, in which a name may be bound only once. */
function bindingGroup(node: SyntaxNode): SyntaxNode {
  const parts = ast.union(ast.Pat, ast.RecordPatField, ast.RecordPatFieldList, ast.Param, ast.ParamList);
  while (parts.is(node.parent)) node = node.parent;
  return node;
}

function localCollision(semantics: Semantics, local: Local, isRenamed: boolean): string | undefined {
  const { name, context, owner } = local;
  const item = probePath(local.scope, { segments: [name], isGlobal: false, context }, "value")?.target;
  if (item?.kind === "static" || ((item?.kind === "struct" || item?.kind === "variant") && item.has(Flag.Tuple))) {
    return `would be a binding that hides a ${item.kind}, which Rust forbids`;
  }
  if (!isRenamed) return undefined;
  const groupOf = (each: Local) => bindingGroup(semantics.nodeOf(owner, each.bindings[0]));
  const others = body(owner).locals.filter((each) => each !== local && each.name === name && each.context === context);
  return others.some((other) => groupOf(other).equals(groupOf(local)))
    ? "would be bound twice in one pattern"
    : undefined;
}

function traitCollision(semantics: Semantics, { token }: Mention, declared: Item, site: Item): string | undefined {
  const user = token.closest(ast.Expr);
  const expr = user && semantics.exprOf(user);
  const self = expr && semantics.inferenceAt(user)?.resolution(expr)?.args[0];
  const owner = semantics.ownerOf(token);
  if (!self || !owner) return undefined;
  const qualifier = ast.PathExpr.cast(user)?.path()?.qualifier()?.segment();
  if (
    qualifier && (qualifier.typeAnchor()?.traitType() || segmentMeanings(semantics, qualifier)[0]?.kind === "trait")
  ) return undefined;
  const isNew = (trait: Item) => !trait.crate.isLibrary || !declared.crate.isLibrary;
  const rival = traitsWithMember(site, declared.name).find((trait) =>
    trait !== declared.parent && isNew(trait) && types.implementsTrait(self, trait, [], owner) !== "no"
  );
  return rival && `would be ambiguous between the traits \`${declared.parent?.name}\` and \`${rival.name}\``;
}
