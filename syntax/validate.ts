/**
 * The checks that need a finished tree, or that most parses have no use for: the insides of literals and doc
 * comments, the names of lifetimes and tuple fields, and where `crate`, `self` and `super` stand in a path.
 *
 * @module
 */
import { isLiteral, keywordKind, Kind, literalErrors } from "@ochre/lexer";
import type * as ast from "./ast/generated.ts";
import type { SyntaxNode } from "./elements.ts";
import { fromLexError, type SourceError } from "./errors.ts";
import * as layout from "./green.ts";
import type { Tree } from "./tree.ts";

const { KIND_MASK, STRIDE } = layout;

/** Marks the kinds of token that there is something to check about. */
const CHECKED = new Uint8Array(KIND_MASK + 1).fill(1, Kind.INT_NUMBER, Kind.C_STRING + 1);
CHECKED[Kind.LIFETIME_IDENT] =
  CHECKED[Kind.SELF_KW] =
  CHECKED[Kind.CRATE_KW] =
  CHECKED[Kind.SUPER_KW] =
    1;

export function validate(tree: Tree): SourceError[] {
  const { green, text } = tree;
  const errors: SourceError[] = [];
  // What is inside a token that the lexer already faulted says nothing new.
  const faulted = new Set(
    tree.parseErrors.filter((error) => error.kind !== "parse").map((error) => tree.tokenAt(error.range.start)?.index),
  );
  const checkSpelling = (index: number) => {
    const found = literalErrors(green.kind(index), text, green.start(index), green.start(index + 1));
    if (found && !faulted.has(index)) { for (const error of found) errors.push(fromLexError(error)); }
  };

  const report = (kind: SourceError["kind"], index: number, message: string | undefined) => {
    if (message && !faulted.has(index)) errors.push({ kind, message, range: tree.elementAt(index).range, related: [] });
  };

  for (let index = nextChecked(green.data, 0); index >= 0; index = nextChecked(green.data, index + 1)) {
    const kind = green.kind(index);
    if (isLiteral(kind)) {
      checkSpelling(index);
      report("number", index, suffixProblem(tree, index));
    } else if (kind === Kind.LIFETIME_IDENT) {
      report("identifier", index, lifetimeProblem(tree, index));
    } else if (mayBeMisplaced(green, index)) {
      report("path", index, misplacedKeyword(kind, tree.nodeAt(green.parent(index))));
    }
  }
  // All that can be wrong in a comment is a bare CR.
  const bare = text.includes("\r") ? [...text.matchAll(/\r(?!\n)/g)].map((match) => green.tokenAt(match.index)) : [];
  for (const index of new Set(bare)) if (green.kind(index) === Kind.COMMENT) checkSpelling(index);
  return errors;
}

function nextChecked(data: Int32Array, from: number): number {
  for (let index = from; index * STRIDE < data.length; index++) {
    if (CHECKED[data[index * STRIDE] & KIND_MASK] === 1) return index;
  }
  return -1;
}

function suffixProblem({ green, text }: Tree, literal: number): string | undefined {
  const end = green.start(literal + 1);
  if (green.kind(literal) !== Kind.INT_NUMBER) {
    return text[end - 1] === "_" && `"'#`.includes(text[end - 2]) ? "`_` cannot be a literal's suffix" : undefined;
  }
  if (green.kind(green.parent(literal)) !== Kind.NAME_REF) return;
  return /^[\d_]+$/.test(text.slice(green.start(literal), end)) ? undefined : "a tuple index must be plain digits";
}

const LABEL_OWNERS: readonly Kind[] = [Kind.LABEL, Kind.BREAK_EXPR, Kind.CONTINUE_EXPR];

function lifetimeProblem({ green, text, edition }: Tree, token: number): string | undefined {
  const lifetime = green.parent(token);
  if (green.kind(lifetime) !== Kind.LIFETIME) return;
  const name = text.slice(green.start(token) + 1, green.start(token + 1));
  const isLabel = LABEL_OWNERS.includes(green.kind(green.parent(lifetime)));
  const isWrong = name === "_" || name === "static" ? isLabel : keywordKind(name, edition) !== undefined;
  return isWrong ? `a ${isLabel ? "label" : "lifetime"} cannot be named \`'${name}\`` : undefined;
}

/** Rules out, without making any node, a keyword that is in no path or that plainly starts one. */
function mayBeMisplaced(green: layout.Green, keyword: number): boolean {
  if (green.kind(green.parent(keyword)) !== Kind.NAME_REF) return false;
  // When the keyword comes first, the nodes above it are the elements just before it.
  if (green.kind(keyword - 2) !== Kind.PATH_SEGMENT || green.kind(keyword - 3) !== Kind.PATH) return true;
  let owner = keyword - 3;
  while (green.kind(owner) === Kind.PATH) owner = green.parent(owner);
  return green.kind(owner) === Kind.USE_TREE && green.kind(green.parent(owner)) !== Kind.USE;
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
