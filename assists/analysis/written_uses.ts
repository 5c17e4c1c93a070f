/** Where the uses of a local are written, in macro arguments and format strings too, and how to put other code there. */
import {
  expand,
  type Expr,
  type ExprOf,
  itemSyntax,
  type Local,
  macroAround,
  type MacroCall,
  outermostGroup,
  syntaxOf,
} from "@ochre/hir/internal";
import {
  ast,
  Kind,
  make,
  needsParens,
  rangeContains,
  type SyntaxNode,
  type SyntaxToken,
  type TextEdit,
  type TextRange,
  type Tree,
} from "@ochre/syntax";
import { refuse } from "../refusal.ts";
import { append, type Flow } from "./flow.ts";
import { capturesOfString, isBareName, numbered, regionAfter, tokensIn } from "./names.ts";

export interface WrittenUse {
  /** The name, in the file of the body. */
  readonly range: TextRange;
  /** What it is lowered to: several expressions where a macro repeats it. */
  readonly exprs: readonly ExprOf<"local">[];
  /** A `shorthand` is the `x` of `Point { x }`, and a `capture` that of `"{x}"`. */
  readonly form: "plain" | "shorthand" | "capture";
  readonly isInMacro: boolean;
  /** Whether a macro of the program's also turns it into a string. */
  readonly isQuoted: boolean;
}

export interface Replacement {
  readonly use: WrittenUse;
  /** An expression, at the indentation of its place. */
  readonly text: string;
  /** An expression around the use, to be replaced in its stead. */
  readonly outer?: Expr;
  /** Whether the parentheses around what is replaced go too, where the new text does not need them. */
  readonly dropsParens?: boolean;
}

/** The tree of the file that a body is written in. */
export function writtenTree(flow: Flow): Tree {
  const node = flow.semantics.nodeOfItem(flow.owner, true);
  const path = node && flow.semantics.shownRange(node)?.path;
  return path === undefined ? refuse("the code is made by a macro") : flow.semantics.tree(path);
}

/** All uses of a local, in the order of the text. Refuses if there may be one that analysis does not see. */
export function writtenUses(flow: Flow, local: Local): WrittenUse[] {
  const tree = writtenTree(flow);
  const copies = new Map<number, ExprOf<"local">[]>();
  const ends = new Map<number, number>();
  for (const expr of flow.usesOf(local)) {
    for (const { start, end } of rangesOfUse(flow, expr)) {
      append(copies, start, expr);
      ends.set(start, end);
    }
  }
  requireNoHiddenUse(flow, local, tree, copies);
  return [...copies].sort(([one], [other]) => one - other).map(([start, exprs]) => {
    // The offset is that of a name in this tree.
    const token = tree.tokenAt(start)!;
    const isInMacro = token.parent.kind === Kind.TOKEN_TREE;
    const field = ast.RecordExprField.cast(flow.node(exprs[0]).parent);
    const form = token.kind === Kind.STRING ? "capture" : field && !field.colonToken() ? "shorthand" : "plain";
    return {
      range: { start, end: ends.get(start)! },
      exprs,
      form,
      isInMacro,
      isQuoted: isInMacro && isQuoted(flow, token),
    };
  });
}

function rangesOfUse(flow: Flow, expr: ExprOf<"local">): TextRange[] {
  const written = flow.written(expr) ?? refuse(`\`${expr.local.name}\` is used in the rules of a macro`);
  const parent = flow.parent(expr);
  const capture = parent?.kind === "formatArgs" ? parent.captures.find(({ value }) => value === expr) : undefined;
  return [capture ? { start: written.start + capture.start, end: written.start + capture.end } : written];
}

function requireNoHiddenUse(flow: Flow, local: Local, tree: Tree, known: ReadonlyMap<number, unknown>): void {
  const bound = flow.semantics.shownRange(flow.node(local.bindings[0]));
  const name = bound && tree.tokenAt(bound.end - 1);
  if (!name) return;
  for (const token of tokensIn(tree.root, regionAfter(name))) {
    const starts = token.kind === Kind.STRING
      ? capturesOfString(token).filter((capture) => capture.name === local.name).map(({ start }) => start)
      : token.text.replace(/^r#/, "") === local.name && isBareName(token)
      ? [token.start]
      : [];
    if (starts.every((start) => known.has(start)) || !isUnseen(flow, token)) continue;
    if (!isVisibleAt(flow, local, token)) continue;
    refuse(`\`${local.name}\` may be used in code that \`cfg\` turns off, or in a macro call that is not understood`);
  }
}

function isVisibleAt(flow: Flow, local: Local, token: SyntaxToken): boolean {
  const innermost = flow.semantics.localsAt(token);
  for (let other = innermost; other; other = other.previous) {
    if (other.name === local.name && other.context === local.context) return other === local;
  }
  // Code that is turned off has no scope of its own, and takes that from before the construct that holds it.
  return flow.semantics.ownerOf(token) === flow.owner;
}

/** Whether a token could be a use that did not get into the body. */
function isUnseen(flow: Flow, token: SyntaxToken): boolean {
  const { semantics } = flow;
  if (macroAround(token)) return token.previousToken()?.kind !== Kind.DOLLAR && token.kind !== Kind.STRING;
  const call = ast.MacroCall.cast(outermostGroup(token)?.parent);
  if (token.parent.kind === Kind.TOKEN_TREE && !call) return false;
  return semantics.descend(token).every((copy) => {
    if (copy.parent.kind === Kind.TOKEN_TREE) return true;
    const holder = copy.ancestor(copy.kind === Kind.STRING ? ast.Literal : ast.PathExpr);
    return holder !== undefined && holder.end === copy.end && !semantics.exprOf(holder);
  });
}

/** What the standard library's macros quote goes only into messages about a failure. */
function isQuoted(flow: Flow, token: SyntaxToken): boolean {
  return flow.semantics.descend(token).some((copy) => {
    const call = ast.MacroCall.cast(outermostGroup(copy)?.parent);
    const file = call?.path()?.segment()?.text === "stringify" ? flow.semantics.fileOf(call) : undefined;
    return file !== undefined && (file.kind === "file" || file.macro.crate.data.origin !== "sysroot");
  });
}

/** The edits that put other expressions in the places of uses. Refuses where a macro might not take one. */
export function replaceUses(flow: Flow, replacements: readonly Replacement[]): TextEdit[] {
  const tree = writtenTree(flow);
  const edits: TextEdit[] = [];
  const captures = new Map<number, Replacement[]>();
  for (const replacement of replacements) {
    const { use, text } = replacement;
    if (use.isQuoted) refuse(`a macro turns \`${use.exprs[0].local.name}\` into a string`);
    if (use.form !== "capture") edits.push(replaceInCode(flow, tree, replacement));
    else if (isName(text) && !hasNamedArgument(flow, use, text)) edits.push({ ...use.range, text });
    else append(captures, tree.tokenAt(use.range.start)!.start, replacement);
  }
  for (const [start, inString] of captures) edits.push(...passAsArguments(flow, tree.tokenAt(start)!, inString));
  return edits;
}

function isName(text: string): boolean {
  return /^[\p{XID_Start}_]\p{XID_Continue}*$/u.test(text) && text !== "true" && text !== "false";
}

function hasNamedArgument(flow: Flow, use: WrittenUse, name: string): boolean {
  const format = flow.parent(use.exprs[0]);
  return format?.kind === "formatArgs" && format.args.some((arg) => arg.name === name);
}

/** `"{x}"` becomes `"{x}", x = value`, which leaves the positions of the other arguments alone. */
function passAsArguments(flow: Flow, string: SyntaxToken, replacements: readonly Replacement[]): TextEdit[] {
  const close = ast.TokenTree.cast(string.parent)?.closeToken();
  const last = close?.previousSignificantToken();
  const call = outermostGroup(string);
  if (!last || !replacements.every(({ use }) => forwardsArguments(use.exprs[0])) || !call) {
    refuse("a macro uses the name in a format string, and may not take further arguments");
  }
  const edits: TextEdit[] = [];
  const names = new Map<string, string>();
  for (const { use, text } of replacements) {
    const old = string.tree.text.slice(use.range.start, use.range.end);
    const isFree = (name: string) => ![...names.values()].includes(name) && !hasNamedArgument(flow, use, name);
    const name = names.get(text) ?? numbered(old === "self" ? "this" : old, isFree);
    names.set(text, name);
    if (name !== old) edits.push({ ...use.range, text: name });
  }
  const end = last.kind === Kind.COMMA ? last.start : last.end;
  return [...edits, { start: end, end, text: [...names].map(([text, name]) => `, ${name} = ${text}`).join("") }];
}

/** The calls that a part of the body comes out of, innermost first. */
function callsAround({ file }: Expr): MacroCall[] {
  const calls: MacroCall[] = [];
  for (let call: typeof file | undefined = file; call?.kind === "macro"; call = call.site.file) calls.push(call);
  return calls.filter(({ style }) => style === "bang");
}

function forwardsArguments(expr: Expr): boolean {
  // The format string is among the arguments of the innermost call that is written, so all below that are judged.
  return callsAround(expr).every(({ macro }) =>
    macro.crate.data.origin === "sysroot" || /:\s*tt\s*\)\s*[*+]/.test(rulesOf(macro))
  );
}

function rulesOf(macro: MacroCall["macro"]): string {
  return macro.kind === "macro" ? itemSyntax(macro, true)?.node.text ?? "" : "";
}

function replaceInCode(flow: Flow, tree: Tree, { use, text, outer, dropsParens }: Replacement): TextEdit {
  const { semantics } = flow;
  const steps = outer ? flow.ancestors(use.exprs[0]).indexOf(outer) : -1;
  const exprs = use.exprs.map((expr): Expr | undefined => steps < 0 ? expr : flow.ancestors(expr)[steps]);
  const fresh = make.expr`${text}` ?? refuse("the new code could not be parsed");
  const places = exprs.map((expr) => {
    let node = flow.node(expr ?? refuse(UNFIT));
    while (dropsParens && node.parent?.kind === Kind.PAREN_EXPR && isWrittenGroup(flow, node.parent)) {
      node = node.parent;
    }
    return node;
  });
  const ranges = places.map((node) => semantics.writtenRange(node) ?? refuse(UNFIT));
  const { start, end } = ranges[0];
  if (ranges.some((range) => range.start !== start || range.end !== end)) refuse(UNFIT);
  if (use.form === "shorthand" && !outer) {
    const name = tree.text.slice(start, end);
    if (use.isInMacro && !semantics.writtenRange(places[0].parent?.parent ?? places[0])) refuse(UNFIT);
    return { start, end, text: text === name ? name : `${name}: ${text}` };
  }
  const isGrouped = places.some((place, index) => needsGroup(flow, fresh, place, exprs[index]!));
  const field = ast.RecordExprField.cast(places[0].parent);
  if (
    !use.isInMacro && field?.nameRef()?.text === text && field.attrs().length === 0 && !field.childToken(Kind.COMMENT)
  ) {
    return { start: field.start, end, text };
  }
  return spaced(tree, { start, end, text: isGrouped ? `(${text})` : text });
}

const UNFIT = "a macro takes the name apart from the code around it, or may not take an expression for it";

function isWrittenGroup(flow: Flow, group: SyntaxNode): boolean {
  const range = flow.semantics.writtenRange(group);
  const text = range && flow.semantics.tree(range.path).text;
  return !!range && !!text && text[range.start] === "(" && text[range.end - 1] === ")" &&
    !group.childToken(Kind.COMMENT);
}

/** Whether new code needs parentheses in a place that may be in an expansion. Refuses if even they would not do. */
function needsGroup(flow: Flow, fresh: ast.Expr, place: SyntaxNode, expr: Expr): boolean {
  const calls = callsAround(expr);
  const parent = place.parent && flow.semantics.writtenRange(place.parent);
  const own = flow.semantics.writtenRange(place);
  const isPart = parent && own && !rangeContains(own, parent);
  if (calls.length === 0 || isPart) return needsParens(fresh, place);
  const foreign = calls.filter(({ macro }) => macro.crate.data.origin !== "sysroot");
  if (foreign.length === 0 || (isName(fresh.text) && place.kind === Kind.PATH_EXPR)) return false;
  const rules = foreign.map(({ macro }) => rulesOf(macro));
  // Another rule may come first for a name or a literal than for other expressions.
  const choosy = rules.filter((text) => text === "" || /\$\w+\s*:\s*(?:ident|path|literal|ty|pat)\b/.test(text));
  const isFragment = isExprFragment(expr, place);
  if (choosy.some((text) => !isFragment || (text.match(/[)\]}]\s*=>\s*[({[]/g)?.length ?? 2) > 1)) refuse(UNFIT);
  const takesOneToken = rules.some((text) => /:\s*tt\b(?!\s*\)\s*[*+])/.test(text));
  return !isFragment && (takesOneToken ? fresh.firstToken()?.end !== fresh.end : needsParens(fresh, place));
}

/** Whether a node of an expansion was matched as an `$x:expr`. */
function isExprFragment({ file }: Expr, node: SyntaxNode): boolean {
  const { expansion } = syntaxOf(file);
  const index = expansion?.tokenIndexAt(node.start);
  if (!expansion || !index) return false;
  return expansion.tokens.kind(index - 1) === expand.INVISIBLE_OPEN && expansion.tokens.role(index - 1) === "expr";
}

/** Keeps new text from running into a word before it, as in `return(x)`. */
function spaced(tree: Tree, edit: TextEdit): TextEdit {
  const joins = (left = "", right = "") => /^(?:\w[\w"']|<-|&&|\|\|)$/.test(left + right);
  const before = joins(tree.text[edit.start - 1], edit.text[0]) ? " " : "";
  return { ...edit, text: before + edit.text + (joins(edit.text.at(-1), tree.text[edit.end]) ? " " : "") };
}
