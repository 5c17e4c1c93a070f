/**
 * Joins lines, and tidies the seam: spacing, trailing commas, comment markers, and braces around a single expression.
 *
 * @module
 */
import {
  ast,
  Kind,
  lineStartAt,
  needsParens,
  type SyntaxToken,
  type TextEdit,
  type TextRange,
  type Tree,
} from "@ochre/syntax";

/** Which tidying to do. Each is on unless set to `false`. */
export interface JoinLinesOptions {
  /** Puts `else` between two `if`s. */
  readonly joinElseIf?: boolean;
  /** Drops a comma before a closing delimiter. */
  readonly removeTrailingComma?: boolean;
  /** Drops the braces around a single expression or import. */
  readonly unwrapTrivialBlock?: boolean;
  /** Makes `let x = 1;` of `let x;` and `x = 1;`. */
  readonly joinAssignments?: boolean;
}

/**
 * The edits that join the lines of each selection; an empty selection joins its line with the next. They are sorted
 * and do not overlap. Code is never pulled into a line comment.
 */
export function joinLines(tree: Tree, selections: readonly TextRange[], options: JoinLinesOptions = {}): TextEdit[] {
  const { text } = tree;
  const breaks = new Set<number>();
  for (const { start, end } of selections) {
    const inside = [...text.slice(start, end).matchAll(/\n/g)].map((match) => start + match.index);
    for (const at of inside.length > 0 ? inside : [text.indexOf("\n", start)]) if (at >= 0) breaks.add(at);
  }
  const edits: TextEdit[] = [];
  for (const at of [...breaks].sort((a, b) => a - b)) {
    const done = edits.at(-1)?.end ?? 0;
    const token = tree.tokenAt(at);
    if (at < done || !token) continue;
    const edit = token.kind === Kind.WHITESPACE ? joinAtGap(token, at, breaks, options) : joinInside(token, at);
    if (edit) edits.push({ ...edit, start: Math.max(edit.start, done) });
  }
  return edits;
}

/** A line break inside a string or a block comment. */
function joinInside(token: SyntaxToken, at: number): TextEdit {
  const before = token.tree.text.slice(token.start, at);
  const after = token.tree.text.slice(at + 1, token.end);
  const isComment = token.kind === Kind.COMMENT;
  const isContinued = !isComment && /^[bc]?"/.test(before) && /(?<!\\)(?:\\\\)*\\\r?$/.test(before);
  const start = isContinued ? before.lastIndexOf("\\") : before.replace(/[ \t\r]+$/, "").length;
  const skipped = (isComment ? /^[ \t]*(?:\* +)?/ : /^[ \t]*/).exec(after)?.[0].length ?? 0;
  return { start: token.start + start, end: at + 1 + skipped, text: isContinued ? "" : " " };
}

function joinAtGap(gap: SyntaxToken, at: number, breaks: Set<number>, options: JoinLinesOptions): TextEdit | undefined {
  const [left, right] = [gap.previousToken(), gap.nextToken()];
  const lineEnds = [...gap.text.matchAll(/\n/g)].map((match) => gap.start + match.index);
  const removeBlankLine = () => {
    const blank = Math.max(lineEnds.indexOf(at), 1);
    return blank < lineEnds.length ? { start: lineEnds[blank - 1] + 1, end: lineEnds[blank] + 1, text: "" } : undefined;
  };
  if (!left) return { start: lineStartAt(gap.tree.text, at), end: at + 1, text: "" };
  if (!right || !lineEnds.every((end) => breaks.has(end))) return removeBlankLine();
  if (left.kind === Kind.SHEBANG || left.kind === Kind.FRONTMATTER) return removeBlankLine();

  const marker = lineCommentMarker(left);
  if (marker !== undefined) {
    if (lineCommentMarker(right) !== marker) return removeBlankLine();
    const rest = right.text.slice(marker.length);
    const start = left.start + left.text.trimEnd().length;
    if (rest.trim() === "") return { start, end: right.start + marker.length, text: "" };
    return { start, end: right.end - rest.trimStart().length, text: " " };
  }
  return (options.unwrapTrivialBlock !== false ? unwrapBlock(left) ?? unwrapImport(left) : undefined) ??
    (options.removeTrailingComma !== false ? dropTrailingComma(left, right) : undefined) ??
    (options.joinAssignments !== false ? joinAssignment(left, right) : undefined) ??
    {
      ...gap.range,
      text: options.joinElseIf !== false && areTwoIfs(left, right) ? " else " : spaceBetween(left, right),
    };
}

function lineCommentMarker(token: SyntaxToken): string | undefined {
  return token.kind === Kind.COMMENT ? /^\/\/[/!]?/.exec(token.text)?.[0] : undefined;
}

function spaceBetween(left: SyntaxToken, right: SyntaxToken): string {
  const isAngle = (token: SyntaxToken) => ast.GenericArgList.is(token.parent) || ast.GenericParamList.is(token.parent);
  const hugs = (token: SyntaxToken, delimiters: string, angle: string, brace: string) =>
    delimiters.includes(token.text) || (token.text === angle && isAngle(token)) ||
    (token.text === brace && ast.UseTreeList.is(token.parent));
  const isTight = hugs(left, "([", "<", "{") || hugs(right, ")].,;?", ">", "}") ||
    (left.kind === Kind.L_CURLY && right.kind === Kind.R_CURLY);
  return isTight ? "" : " ";
}

function unwrapBlock(opener: SyntaxToken): TextEdit | undefined {
  const list = ast.StmtList.cast(opener.parent);
  const block = list?.parent;
  const expr = list?.tailExpr();
  if (opener.kind !== Kind.L_CURLY || !list || !block || !expr || block.start !== list.start) return;
  if (list.text.slice(1, -1).trim() !== expr.text || expr.text.includes("\n") || needsParens(expr, block)) return;
  const owner = ast.AnyNode.cast(block.parent);
  switch (owner?.kind) {
    case Kind.MATCH_ARM:
      return { ...block.range, text: owner.commaToken() ? expr.text : `${expr},` };
    case Kind.CLOSURE_EXPR:
      return owner.retType() ? undefined : { ...block.range, text: expr.text };
    case Kind.ARG_LIST:
    case Kind.BIN_EXPR:
    case Kind.CONST:
    case Kind.LET_STMT:
    case Kind.RECORD_EXPR_FIELD:
    case Kind.RETURN_EXPR:
    case Kind.STATIC:
    case Kind.STMT_LIST:
      return { ...block.range, text: expr.text };
  }
}

function unwrapImport(opener: SyntaxToken): TextEdit | undefined {
  const list = ast.UseTreeList.cast(opener.parent);
  const [only] = list?.useTrees() ?? [];
  if (opener.kind !== Kind.L_CURLY || !list || !only || only.path()?.text === "self" || only.text.includes("\n")) {
    return;
  }
  if (list.text.slice(1, -1).trim().replace(/,$/, "") === only.text) return { ...list.range, text: only.text };
}

function dropTrailingComma(comma: SyntaxToken, closer: SyntaxToken): TextEdit | undefined {
  if (comma.kind !== Kind.COMMA || !")]}>".includes(closer.text)) return;
  const list = closer.parent;
  const isOnlyComma = list.childToken(Kind.COMMA)?.equals(comma);
  const isTuple = list.kind === Kind.TUPLE_EXPR || list.kind === Kind.TUPLE_PAT || list.kind === Kind.TUPLE_TYPE;
  // In a macro, a comma may be part of a rule, and bare parentheses may be a tuple.
  const mayBeTuple = list.kind === Kind.TOKEN_TREE && closer.kind === Kind.R_PAREN && !ast.MacroCall.is(list.parent) &&
    !ast.Meta.is(list.parent);
  if ((isOnlyComma && (isTuple || mayBeTuple)) || list.ancestor(ast.MacroRules) || list.ancestor(ast.MacroDef)) return;
  return { start: comma.start, end: closer.start, text: spaceBetween(comma, closer) };
}

function joinAssignment(semicolon: SyntaxToken, next: SyntaxToken): TextEdit | undefined {
  const declaration = ast.LetStmt.cast(semicolon.parent);
  const name = ast.IdentPat.cast(declaration?.pat())?.name();
  const assignment = ast.BinExpr.cast(ast.ExprStmt.cast(declaration?.nextSibling())?.expr());
  if (!name || declaration?.initializer() || assignment?.operator() !== "=" || assignment.start !== next.start) return;
  if (assignment.lhs()?.text === name.text) return { start: semicolon.start, end: next.end, text: "" };
}

function areTwoIfs(closer: SyntaxToken, keyword: SyntaxToken): boolean {
  if (closer.kind !== Kind.R_CURLY || keyword.kind !== Kind.IF_KW) return false;
  const first = ast.IfExpr.cast(closer.parent.parent?.parent);
  return first !== undefined && !first.elseToken() && first.end === closer.end;
}
