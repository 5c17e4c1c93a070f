/**
 * Which code sees the names of a module or block: its own, and that of the modules which glob-import it.
 *
 * @module
 */
import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import {
  checkCancelled,
  crateFiles,
  enclosingFile,
  EXPANDED,
  Flag,
  globSource,
  type Item,
  moduleFile,
  reaches,
  scopeTable,
  type Semantics,
  visibilityOf,
} from "@ochre/hir/internal";

/** Whether a module or block has the names of `source`: by being it, or through glob imports. */
export function hasNamesOf(scope: Item, source: Item): boolean {
  const importers = new Map([[scope, scope]]);
  for (const [each, importer] of importers) {
    if (each === source) return true;
    for (const glob of each.kind === "enum" ? [] : scopeTable(each, EXPANDED).names.get("*") ?? []) {
      const next = reaches(visibilityOf(glob.item), importer) ? globSource(glob, EXPANDED) : undefined;
      if (next && !importers.has(next)) importers.set(next, each);
    }
  }
  return false;
}

/** The syntax of a module or block. */
export function syntaxOfScope(semantics: Semantics, scope: Item): SyntaxNode | undefined {
  const file = scope.kind === "module" && !scope.has(Flag.HasBody) ? moduleFile(scope) : undefined;
  return file ? semantics.treeOf(file).root : semantics.nodeOfItem(scope, true);
}

/** The syntax of a scope, and then the files of the modules within it whose text passes `isWanted`. */
export function* codeWithin(
  semantics: Semantics,
  scope: Item,
  isWanted: (text: string) => boolean,
): Generator<SyntaxNode, undefined> {
  const own = syntaxOfScope(semantics, scope);
  if (own) yield own;
  if (scope.kind !== "module") return;
  if (own && !/\bmod\s+[\w#]+\s*;|\binclude!/.test(own.text)) return;
  const ownFile = moduleFile(scope) ?? enclosingFile(scope);
  for (const file of crateFiles(scope.crate)) {
    checkCancelled();
    if (file !== ownFile && reaches(scope, file.site) && isWanted(file.source.text() ?? "")) {
      yield semantics.treeOf(file).root;
    }
  }
}

/** The tokens of a node in which `word` is written as a whole word: names, strings and comments. */
export function* tokensSpelling(node: SyntaxNode, word: string): Generator<SyntaxToken, undefined> {
  // A half-typed item may have no name yet.
  if (word === "") return;
  const { text } = node.tree;
  const isLetter = (character = " ") => /\p{XID_Continue}/u.test(character);
  for (let at = text.indexOf(word, node.start); at >= 0 && at < node.end; at = text.indexOf(word, at + word.length)) {
    const token = isLetter(text[at - 1]) || isLetter(text[at + word.length]) ? undefined : node.tree.tokenAt(at);
    if (token) yield token;
  }
}

/** What joins a name to the code before it. In a macro's arguments, `::` and `..` may be two tokens each. */
export function separatorBefore(name: SyntaxToken): "." | "::" | undefined {
  const previous = name.previousSignificantToken();
  if (!previous) return undefined;
  const { text } = name.tree;
  if (text.startsWith("::", previous.end - 2)) return "::";
  return previous.kind === Kind.DOT && text[previous.start - 1] !== "." ? "." : undefined;
}

/** The name before the `::` that precedes `name`, also from within the braces of a `use`. */
export function qualifierOf(name: SyntaxToken): SyntaxToken | undefined {
  if (separatorBefore(name) === "::") {
    const previous = name.previousSignificantToken()!;
    return (previous.kind === Kind.COLON ? previous.previousToken() : previous)?.previousSignificantToken();
  }
  let tree = name.closest(ast.UseTree)?.parentUseTree();
  while (tree && !tree.path()) tree = tree.parentUseTree();
  return tree?.path()?.lastToken();
}

/** Whether a name is looked up in the scopes around it, as far as its syntax tells. */
export function isLookedUp(name: SyntaxToken): boolean {
  const { parent } = name;
  if (parent.kind === Kind.TOKEN_TREE) return !separatorBefore(name) && name.previousToken()?.kind !== Kind.DOLLAR;
  if (parent.kind === Kind.NAME) return parent.parent?.kind === Kind.IDENT_PAT;
  return parent.parent?.kind === Kind.PATH_SEGMENT && !separatorBefore(name) && !qualifierOf(name);
}
