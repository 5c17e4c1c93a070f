/**
 * A captured fragment is one piece, whatever is written around it. The parser knows no invisible groups, so each is
 * judged by its contents and its neighbours, and given real delimiters where it would otherwise fall apart.
 */
import { Kind } from "@ochre/syntax";
import { anglesEnd, INVISIBLE_CLOSE, INVISIBLE_OPEN, isLiteral, isOpener, isPathWord } from "./tokens.ts";
import type { Tokens } from "./tokens.ts";

/** How to write a group: in these delimiters, with `::` before its generic arguments, with `;` after it, or as it is. */
export type Grouping = "()" | "{}" | "<>" | "::" | ";" | undefined;

/** `before` and `after` are the operators or words on either side; empty at the edges of the output. */
interface Group {
  readonly tokens: Tokens;
  readonly start: number;
  readonly end: number;
  readonly before: string;
  readonly after: string;
}

const words = (list: string) => new Set(list.split(" "));
const BEFORE_WHOLE_EXPRESSION = words(" ( [ { } ] , ; = => : return");
const AFTER_WHOLE_EXPRESSION = words(" ) ] } , ;");
const BEFORE_STATEMENT = words(" { } ; ] =>");
const BLOCK_STARTS = words("{ if match loop while for unsafe const");
const POSTFIX = words(". ? ( [");
const BEFORE_TYPE = words("impl dyn for as -> : where");
const BINDS_TIGHTER_THAN_PLUS = words("& && mut const -> as");

/** How to write the invisible group that opens at `open`. `inGenerics` says that a `<` before it seems unclosed. */
export function chooseGrouping(tokens: Tokens, open: number, inGenerics: boolean): Grouping {
  const role = tokens.role(open);
  const start = open + 1;
  const end = tokens.partner(open);
  // Even one word falls apart in `x as $t < y`, where it would start generic arguments.
  const isCastBeforeAngle = role === "ty" && tokens.kind(end + 1) === Kind.L_ANGLE;
  if (role !== "stmt" && end <= start + 1 && !isCastBeforeAngle) return undefined;
  const group = { tokens, start, end, before: textBefore(tokens, open), after: textAfter(tokens, end) };
  switch (role) {
    case "expr":
    case "literal":
      return expressionGrouping(group, inGenerics);
    case "ty":
      return typeGrouping(group);
    case "path":
      return BEFORE_TYPE.has(group.before) && group.before !== ":" ? undefined : "::";
    case "pat":
      return patternGrouping(group);
    case "stmt":
      return statementGrouping(group);
    default:
      return undefined;
  }
}

function textBefore(tokens: Tokens, open: number): string {
  let index = open - 1;
  while (tokens.kind(index) === INVISIBLE_OPEN || tokens.kind(index) === INVISIBLE_CLOSE) index--;
  while (tokens.isGlued(index - 1)) index--;
  return tokens.operator(index);
}

function textAfter(tokens: Tokens, close: number): string {
  let index = close + 1;
  while (tokens.kind(index) === INVISIBLE_OPEN || tokens.kind(index) === INVISIBLE_CLOSE) index++;
  return tokens.operator(index);
}

function expressionGrouping(group: Group, inGenerics: boolean): Grouping {
  const { tokens, start, end, before, after } = group;
  const isGenericArgument = inGenerics && (before === "<" || before === "," || before === "=") &&
    (after === "," || after.startsWith(">"));
  if (isGenericArgument) {
    const isNegativeNumber = end === start + 2 && tokens.kind(start) === Kind.MINUS && isLiteral(tokens.kind(end - 1));
    const isOneTree = tokens.treeEnd(start) === end && tokens.kind(start) !== Kind.L_PAREN;
    return isNegativeNumber || isOneTree ? undefined : "{}";
  }
  const shape = shapeOf(group);
  if (BEFORE_WHOLE_EXPRESSION.has(before) && AFTER_WHOLE_EXPRESSION.has(after) && before !== "]") {
    const startsWithBlock = BLOCK_STARTS.has(tokens.text(start)) && tokens.kind(end - 1) !== Kind.R_CURLY;
    return startsWithBlock && BEFORE_STATEMENT.has(before) && shape === "compound" ? "()" : undefined;
  }
  if (shape === "braced") {
    const isBlockLike = BLOCK_STARTS.has(tokens.text(start)) || tokens.kind(start) === Kind.LIFETIME_IDENT;
    if (isBlockLike && BEFORE_STATEMENT.has(before)) return undefined;
  }
  if (shape === "braced" || shape === "compound") return "()";
  if (shape === "prefixed") return POSTFIX.has(after) ? "()" : undefined;
  // `(a.b)()` calls a field, and `a.b()` a method.
  return after === "(" && tokens.kind(end - 2) === Kind.DOT ? "()" : undefined;
}

/**
 * - `postfix`: a value with calls, fields and indexes after it.
 * - `prefixed`: the same behind unary operators.
 * - `braced`: anything else that ends with a brace.
 */
function shapeOf({ tokens, start, end }: Group): "postfix" | "prefixed" | "braced" | "compound" {
  let index = start;
  while (isPrefix(tokens, index)) index++;
  const operand = index;
  while (index < end) {
    const kind = tokens.kind(index);
    if (kind === Kind.L_ANGLE && (index === operand || tokens.kind(index - 1) === Kind.COLON)) {
      index = anglesEnd(tokens, index, end);
      continue;
    }
    const continues = isPathWord(kind) || isLiteral(kind) || (isOpener(kind) && kind !== Kind.L_CURLY) ||
      kind === Kind.COLON || kind === Kind.QUESTION || kind === Kind.AWAIT_KW || kind === Kind.TRUE_KW ||
      kind === Kind.FALSE_KW || ((kind === Kind.DOT || kind === Kind.BANG) && !tokens.isGlued(index));
    if (!continues) return tokens.kind(lastVisible(tokens, end)) === Kind.R_CURLY ? "braced" : "compound";
    index = tokens.treeEnd(index);
  }
  return operand > start ? "prefixed" : "postfix";
}

function isPrefix(tokens: Tokens, index: number): boolean {
  const kind = tokens.kind(index);
  return kind === Kind.MINUS || kind === Kind.BANG || kind === Kind.STAR || kind === Kind.AMP || kind === Kind.MUT_KW;
}

function lastVisible(tokens: Tokens, end: number): number {
  while (tokens.kind(end - 1) === INVISIBLE_CLOSE) end--;
  return end - 1;
}

function typeGrouping(group: Group): Grouping {
  const { tokens, start, before, after } = group;
  const isPath = isPathWord(tokens.kind(start)) || tokens.kind(start) === Kind.COLON;
  if (after === "::") return isPath && !holds(group, Kind.L_ANGLE) ? undefined : "<>";
  if (before === "as" && after.startsWith("<")) return "()";
  if (BINDS_TIGHTER_THAN_PLUS.has(before) || before.startsWith("'")) {
    // `-> impl A + B` is whole as it stands.
    if (holds(group, Kind.PLUS) && tokens.kind(start) !== Kind.IMPL_KW) return "()";
    if (holds(group, Kind.PLUS) && before !== "->") return "()";
  }
  return isPath && (after === "{" || after === "(") && !BEFORE_TYPE.has(before) && before !== "&" ? "::" : undefined;
}

function patternGrouping(group: Group): Grouping {
  const { tokens, start, before, after } = group;
  const isBehindReference = before === "&" || before === "&&" || before === "mut" || before === "box";
  if (isBehindReference && (holds(group, Kind.DOT) || tokens.kind(start) === Kind.MUT_KW)) return "()";
  if (!holds(group, Kind.PIPE)) return undefined;
  const isWhole = !isBehindReference && before !== "@" && before !== "|" && before !== "let" && after !== ":" &&
    after !== "|";
  return isWhole ? undefined : "()";
}

function statementGrouping({ tokens, start, end, after }: Group): Grouping {
  const last = tokens.kind(lastVisible(tokens, end));
  if (start === end || after === ";" || last === Kind.SEMICOLON) return undefined;
  let first = start;
  while (tokens.kind(first) === Kind.POUND) first = tokens.treeEnd(first + 1);
  if (tokens.kind(first) === Kind.LET_KW) return ";";
  if (AFTER_WHOLE_EXPRESSION.has(after)) return undefined;
  const endsItself = last === Kind.R_CURLY && (BLOCK_STARTS.has(tokens.text(first)) || !isPathWord(tokens.kind(first)));
  return endsItself ? undefined : ";";
}

/** Whether a token of this kind is in the group, outside any delimiters and generic arguments. */
function holds({ tokens, start, end }: Group, kind: Kind): boolean {
  for (let index = start; index < end;) {
    if (tokens.kind(index) === kind) return true;
    index = tokens.kind(index) === Kind.L_ANGLE ? anglesEnd(tokens, index, end) : tokens.treeEnd(index);
  }
  return false;
}
