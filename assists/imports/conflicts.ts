/**
 * Whether a name or a trait can enter a scope without changing the meaning of code that is already there.
 *
 * @module
 */
import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import {
  contentOf,
  declaredItems,
  EXPANDED,
  Flag,
  type Item,
  lexical,
  lookup,
  members,
  type Namespace,
  namespaceIn,
  type PathTarget,
  scopesAround,
  scopeTable,
  segmentMeanings,
  type Semantics,
  traitsInScope,
  types,
  walkExpansions,
} from "@ochre/hir/internal";
import { ownerAt } from "./paths.ts";
import {
  codeWithin,
  hasNamesOf,
  isLookedUp,
  qualifierOf,
  separatorBefore,
  syntaxOfScope,
  tokensSpelling,
} from "./reach.ts";

/** What a name is to mean in one namespace. An item that does not exist yet has no target. */
export interface Meaning {
  readonly namespace: Namespace;
  readonly target: PathTarget | undefined;
}

/** How far something that enters a scope is seen. */
interface Extent {
  /** The module within which it is visible. The default is the scope. */
  readonly visibility?: Item;
  /** A block of the scope, if it enters only that. */
  readonly block?: SyntaxNode;
}

const hasGlob = (text: string) => /[:{,]\s*\*\s*[;,}]/.test(text);

/** Why `name` cannot be given these meanings in `scope`, if it cannot. */
export function nameConflict(
  semantics: Semantics,
  scope: Item,
  name: string,
  meanings: readonly Meaning[],
  { visibility = scope, block }: Extent = {},
): string | undefined {
  const differs = ({ namespace, target }: Meaning, site: Item) => {
    const old = lexical(site, name, namespace, EXPANDED)?.target;
    return old !== undefined && old !== target;
  };
  for (const { namespace, target } of block ? [] : meanings) {
    const old = lookup(scope, name, namespace, EXPANDED);
    if (old && old.target !== target && old.visibility !== scope.module) {
      return `it would hide the exported \`${name}\``;
    }
  }
  const isAffected = (token: SyntaxToken): boolean => {
    const site = semantics.siteOf(token);
    if (!site) return false;
    const relevant = meanings.filter(({ namespace }) => mayBeIn(token, namespace));
    const qualifier = qualifierOf(token);
    if (qualifier) {
      const segment = qualifier.parent.parent;
      const holder = ast.PathSegment.is(segment) ? segmentMeanings(semantics, segment)[0] : undefined;
      if (holder?.kind !== "module") return false;
      return !block && hasNamesOf(holder, scope) && relevant.some(({ namespace, target }) => {
        const old = lookup(holder, name, namespace, EXPANDED);
        return old && old.target !== target && old.via?.import?.name === "*";
      });
    }
    if (token.kind === Kind.IDENT ? !isLookedUp(token) : !token.text.includes(`{${name}`)) return false;
    return relevant.some((meaning) =>
      (block || sees(site, scope, name, meaning.namespace)) &&
      (token.parent.kind === Kind.NAME ? isMatchable(meaning.target) : differs(meaning, site) && !isNearer(token))
    );
  };
  const isNearer = (token: SyntaxToken) => {
    const segment = ast.PathSegment.cast(token.parent.parent);
    const kind = segment && segmentMeanings(semantics, segment)[0]?.kind;
    return kind === "local" || kind === "typeParam" || kind === "constParam";
  };
  const spells = (node: SyntaxNode) =>
    tokensSpelling(node, name).some((token) =>
      token.kind !== Kind.COMMENT && semantics.descend(token).some(isAffected)
    );
  let isUsed = block
    ? spells(block)
    : codeWithin(semantics, visibility, (text) => hasGlob(text) && text.includes(name)).some(spells);
  const own = !isUsed && meanings.some((meaning) => differs(meaning, scope)) &&
    (block ?? syntaxOfScope(semantics, scope));
  if (own) walkExpansions(semantics, own, (root) => void (isUsed ||= spells(root)));
  return isUsed ? `\`${name}\` already means something else in this scope` : undefined;
}

/** Whether code that `cfg` turns off declares `name` in a scope, so that another build would have it twice. */
export function isDeclaredWhenConfigured(scope: Item, name: string): boolean {
  const holder = contentOf(scope);
  const declares = (item: Item) =>
    item.kind === "use"
      ? item.entry.imports.some((leaf) => leaf.name === name)
      : item.name === name && item.kind !== "impl" && item.kind !== "macroCall";
  return holder !== undefined && declaredItems(holder).some((item) => item.has(Flag.Inactive) && declares(item));
}

/** Whether a lookup of `name` from `site` gets as far as the names of `scope`. */
function sees(site: Item, scope: Item, name: string, namespace: Namespace): boolean {
  for (const around of scopesAround(site)) {
    const own = scopeTable(around, EXPANDED).names.has(name) ? lookup(around, name, namespace, EXPANDED) : undefined;
    if (own && own.via?.import?.name !== "*") return false;
    if (hasNamesOf(around, scope)) return true;
  }
  return false;
}

function mayBeIn(token: SyntaxToken, namespace: Namespace): boolean {
  if (token.kind !== Kind.IDENT || token.parent.kind === Kind.NAME) return namespace === "value";
  const path = ast.Path.cast(token.parent.parent?.parent);
  if (!path) return (token.nextSignificantToken()?.kind === Kind.BANG) === (namespace === "macro");
  const top = path.topPath();
  if (!top.equals(path)) return namespace === "type";
  return top.parent?.kind === Kind.USE_TREE || namespaceIn(top.parent) === namespace;
}

/** A binding of the same name would turn into a pattern for it, or be an error. */
function isMatchable(target: PathTarget | undefined): boolean {
  return ["const", "static", "struct", "variant"].includes(target?.kind ?? "");
}

/** Why `trait` cannot come into scope: a call that its members would make ambiguous, or take over. */
export function traitConflict(
  semantics: Semantics,
  scope: Item,
  trait: Item,
  { visibility = scope, block }: Extent = {},
): string | undefined {
  const names = members(trait).filter(({ kind }) => kind !== "typeAlias").map(({ name }) => name);
  const isAffected = (token: SyntaxToken) => {
    const user = token.parent.kind === Kind.NAME_REF ? token.closest(MemberUse) : undefined;
    const site = user && semantics.siteOf(user);
    if (!site || !(block ?? scopesAround(site).some((around) => hasNamesOf(around, scope)))) return false;
    return !traitsInScope(site).includes(trait) && wouldCompete(semantics, user, trait, site);
  };
  const search = (node: SyntaxNode) =>
    names.find((name) =>
      tokensSpelling(node, name).some((token) =>
        token.kind === Kind.IDENT && separatorBefore(token) && semantics.descend(token).some(isAffected)
      )
    );
  let name: string | undefined;
  for (const node of block ? [block] : codeWithin(semantics, visibility, hasGlob)) name ??= search(node);
  const own = block ?? syntaxOfScope(semantics, scope);
  if (own && !name) walkExpansions(semantics, own, (root) => void (name ??= search(root)));
  return name && `\`${trait.name}::${name}\` would compete with the \`${name}\` that is called in this scope`;
}

const MemberUse = ast.union(ast.MethodCallExpr, ast.PathExpr);

function wouldCompete(semantics: Semantics, user: ast.MethodCallExpr | ast.PathExpr, trait: Item, site: Item): boolean {
  const expr = semantics.exprOf(user);
  const inference = semantics.inferenceAt(user);
  const resolution = expr && inference?.resolution(expr);
  if (!expr || !inference || !resolution || resolution.declaration.parent === trait) return false;
  const { declaration } = resolution;
  const owner = ownerAt(site);
  const has = (ty: types.Ty) => types.implementsTrait(ty, trait, [], owner) !== "no";
  const rival = members(trait).find(({ name }) => name === declaration.name);
  const isInherent = declaration.parent?.kind !== "trait" || ["param", "dyn"].includes(resolution.args[0].kind);
  if (expr.kind !== "methodCall") {
    const namesTrait = expr.kind === "path" && (expr.path.anchor?.trait ?? expr.path).target?.kind === "trait";
    return !isInherent && !namesTrait && has(resolution.args[0]);
  }
  if (!rival?.has(Flag.HasSelf)) return false;
  // The compiler tries each step of dereferencing as it is, then borrowed, then borrowed mutably.
  const chosen = inference.adjustedTypeOf(expr.receiver);
  const self = types.signatureOf(rival).params[0];
  const takes = (receiver: types.Ty) =>
    self.kind === "ref"
      ? receiver.kind === "ref" && receiver.mutable === self.mutable && has(receiver.inner)
      : has(receiver);
  for (const step of types.autoderef(inference.typeOf(expr.receiver), owner)) {
    for (const receiver of [step, types.refType(step), types.refType(step, true)]) {
      if (receiver === chosen) return !isInherent && takes(receiver);
      if (takes(receiver)) return true;
    }
  }
  return false;
}
