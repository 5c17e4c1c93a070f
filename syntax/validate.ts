/**
 * The checks that need a finished tree, or that most parses have no use for: the insides of literals and doc
 * comments, and where `crate`, `self` and `super` stand in a path.
 *
 * @module
 */
import { isLiteral, Kind, literalErrors } from "@ochre/lexer";
import type * as ast from "./ast/generated.ts";
import type { SyntaxNode } from "./elements.ts";
import { fromLexError, type SourceError } from "./errors.ts";
import type { Tree } from "./tree.ts";

export function validate(tree: Tree): SourceError[] {
  const { green, text } = tree;
  const errors: SourceError[] = [];
  const checksComments = text.includes("\r");
  // What is inside a token that the lexer already faulted says nothing new.
  const faulted = new Set(
    tree.parseErrors.filter((error) => error.kind !== "parse").map((error) => tree.tokenAt(error.range.start)?.index),
  );
  for (let index = 0; index < green.count; index++) {
    const kind = green.kind(index);
    if (isLiteral(kind) || (kind === Kind.COMMENT && checksComments)) {
      const found = literalErrors(kind, text, green.start(index), green.start(index + 1));
      if (found && !faulted.has(index)) { for (const error of found) errors.push(fromLexError(error)); }
    } else if (kind === Kind.SELF_KW || kind === Kind.CRATE_KW || kind === Kind.SUPER_KW) {
      // The commonest case by far, a plain `self` as an expression, starts with the path around it.
      if (green.kind(index - 1) !== Kind.NAME_REF || green.kind(index - 2) !== Kind.PATH_SEGMENT) {
        if (green.kind(green.parent(index)) !== Kind.NAME_REF) continue;
      } else if (green.kind(index - 3) === Kind.PATH && green.kind(index - 4) === Kind.PATH_EXPR) continue;
      const nameRef = tree.nodeAt(green.parent(index));
      const message = misplacedKeyword(kind, nameRef);
      if (message) errors.push({ kind: "path", message, range: nameRef.range, related: [] });
    }
  }
  return errors;
}

function misplacedKeyword(keyword: Kind, nameRef: SyntaxNode): string | undefined {
  if (nameRef.parent?.kind !== Kind.PATH_SEGMENT) return;
  const segment = nameRef.parent as ast.PathSegment;
  const path = segment.parent as ast.Path;
  const before = pathBefore(path);
  const isRooted = segment.colon2Token() !== undefined;
  if (!before && !isRooted) return;
  if (keyword === Kind.SUPER_KW) {
    const previous = before === "root" ? undefined : before?.segment()?.nameRef();
    const isAllowed = !isRooted && (previous?.superToken() || previous?.selfToken());
    return isAllowed ? undefined : "`super` is only allowed at the start of a path, or after `self` or `super`";
  }
  // `use a::{self}` names `a` itself.
  const isWholeUseTree = path.parent?.kind === Kind.USE_TREE && !path.qualifier() &&
    !(path.parent as ast.UseTree).colon2Token();
  if (keyword === Kind.SELF_KW && isWholeUseTree && !isRooted) return;
  return `\`${keyword === Kind.SELF_KW ? "self" : "crate"}\` is only allowed at the start of a path`;
}

/** What comes before a path's last segment, in the path itself or in the `use` trees around it. */
function pathBefore(path: ast.Path): ast.Path | "root" | undefined {
  const qualifier = path.qualifier();
  if (qualifier) return qualifier;
  let owner = path.topPath().parent;
  while (owner?.kind === Kind.USE_TREE) {
    const outer: ast.UseTree | undefined = (owner as ast.UseTree).parentUseTree();
    if (outer?.colon2Token()) return outer.path() ?? "root";
    owner = outer;
  }
}
