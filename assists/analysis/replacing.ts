/** Puts other code in the place of an expression, also in macro arguments and format strings. */
import {
  expand,
  type Expr,
  itemSyntax,
  type Located,
  type MacroCall,
  outermostGroup,
  syntaxOf,
} from "@ochre/hir/internal";
import {
  ast,
  indentationAt,
  isBlockLike,
  Kind,
  needsParens,
  parseFragment,
  rangeContains,
  reindent,
  type SyntaxNode,
  type SyntaxToken,
  type TextEdit,
  type TextRange,
  type Tree,
} from "@ochre/syntax";
import { refuse } from "../refusal.ts";
import { append, type Flow } from "./flow.ts";
import { numbered } from "./names.ts";
import { writtenTree, type WrittenUse } from "./written_uses.ts";

export interface Replacement {
  readonly use: WrittenUse;
  /** An expression, at the margin. */
  readonly text: string;
  /** An expression around the use, to be replaced in its stead. */
  readonly outer?: Expr;
  /** Whether the parentheses around what is replaced go too, where the new text does not need them. */
  readonly dropsParens?: boolean;
}

/** The edits that put other expressions in the places of uses. Refuses where a macro might not take one. */
export function replaceUses(flow: Flow, replacements: readonly Replacement[]): TextEdit[] {
  const tree = writtenTree(flow);
  const edits: TextEdit[] = [];
  const captures = new Map<number, Replacement[]>();
  for (const replacement of replacements) {
    const { use, text } = replacement;
    if (use.isQuoted) refuse(`a macro turns \`${use.exprs[0].local.name}\` into a string`);
    if (use.form !== "capture") edits.push(replaceInCode(flow, replacement));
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
export function callsAround(file: Located["file"] | undefined): MacroCall[] {
  const calls: MacroCall[] = [];
  for (let call = file; call?.kind === "macro"; call = call.site.file) calls.push(call);
  return calls.filter(({ style }) => style === "bang");
}

function forwardsArguments(expr: Expr): boolean {
  // The format string is among the arguments of the innermost call that is written, so all below that are judged.
  return callsAround(expr.file).every(({ macro }) =>
    macro.crate.data.origin === "sysroot" || /:\s*tt\s*\)\s*[*+]/.test(rulesOf(macro))
  );
}

export function rulesOf(macro: MacroCall["macro"]): string {
  return macro.kind === "macro" ? itemSyntax(macro, true)?.node.text ?? "" : "";
}

function replaceInCode(flow: Flow, { use, text, outer, dropsParens }: Replacement): TextEdit {
  const steps = outer ? flow.ancestors(use.exprs[0]).indexOf(outer) : -1;
  const copies = use.exprs.map((expr) => steps < 0 ? expr : flow.ancestors(expr)[steps] ?? refuse(UNFIT));
  return replaceExpr(flow, copies, text, dropsParens);
}

/** The edit that replaces an expression, which macros may have made several `copies` of. `text` is at the margin. */
export function replaceExpr(flow: Flow, copies: readonly Expr[], text: string, dropsParens = false): TextEdit {
  const tree = writtenTree(flow);
  const fresh = ast.Expr.cast(parseFragment(text, "expr", { edition: tree.edition }).root) ??
    refuse("the new code could not be parsed");
  const places = copies.map((expr) => {
    let node = flow.node(expr);
    while (dropsParens && node.parent?.kind === Kind.PAREN_EXPR && isWrittenGroup(flow, node.parent)) {
      node = node.parent;
    }
    return outermostCall(flow, node);
  });
  const ranges = places.map((node) => rangeOfPlace(flow, node) ?? refuse(UNFIT));
  const { start, end } = ranges[0];
  if (ranges.some((range) => range.start !== start || range.end !== end)) refuse(UNFIT);
  const indented = reindent(text, "", indentationAt(tree.text, start));
  const field = ast.RecordExprField.cast(places[0].parent);
  if (field && !field.colonToken()) {
    const name = tree.text.slice(start, end);
    if (!flow.semantics.writtenRange(field.parent ?? field)) refuse(UNFIT);
    return { start, end, text: text === name ? name : `${name}: ${indented}` };
  }
  if (field?.tree === tree && field.text === `${text}: ${places[0].text}`) return { start: field.start, end, text };
  const isGrouped = places.some((place) => needsGroup(flow, fresh, place));
  const statement = ast.ExprStmt.cast(places[0].parent);
  const semicolon = statement && !statement.semicolonToken() && !isBlockLike(fresh) ? ";" : "";
  return spaced(tree, { start, end, text: (isGrouped ? `(${indented})` : indented) + semicolon });
}

/** The written macro call that a node is the whole expansion of, or else the node. */
export function outermostCall(flow: Flow, node: SyntaxNode): SyntaxNode {
  const { semantics } = flow;
  while (!semantics.writtenRange(node)) {
    const file = semantics.fileOf(node);
    const call = file?.kind === "macro" && file.style === "bang" ? semantics.nodeOfItem(file.site, true) : undefined;
    const written = ast.MacroExpr.cast(call?.parent);
    if (!written || semantics.exprOf(written) !== semantics.exprOf(node)) break;
    node = written;
  }
  return node;
}

/** In the arguments of a macro, the `0.1` of `pair.0.1` is one token, of which `pair.0` has only a part. */
function rangeOfPlace(flow: Flow, node: SyntaxNode): TextRange | undefined {
  const written = flow.semantics.writtenRange(node);
  const index = ast.FieldExpr.cast(node)?.nameRef()?.text ?? "";
  if (!written || !/^\d+$/.test(index) || !ast.FieldExpr.is(node.parent) || node.tree.text[node.end] !== ".") {
    return written;
  }
  const rest = `.${node.parent.nameRef()?.text}`;
  const text = writtenTree(flow).text.slice(written.start, written.end);
  const isLonger = text.replace(/\s/g, "").length > node.text.replace(/\s/g, "").length && text.endsWith(index + rest);
  return isLonger ? { start: written.start, end: written.end - rest.length } : written;
}

const UNFIT = "a macro takes the name apart from the code around it, or may not take an expression for it";

function isWrittenGroup(flow: Flow, group: SyntaxNode): boolean {
  const range = flow.semantics.writtenRange(group);
  const text = range && flow.semantics.tree(range.path).text;
  return !!range && !!text && text[range.start] === "(" && text[range.end - 1] === ")" &&
    !group.childToken(Kind.COMMENT);
}

/** Whether new code needs parentheses in a place that may be in an expansion. Refuses if even they would not do. */
function needsGroup(flow: Flow, fresh: ast.Expr, place: SyntaxNode): boolean {
  const file = flow.semantics.fileOf(place);
  const calls = callsAround(file);
  const parent = place.parent && flow.semantics.writtenRange(place.parent);
  const own = flow.semantics.writtenRange(place);
  const isPart = parent && own && !rangeContains(own, parent);
  if (calls.length === 0 || isPart) return needsParens(fresh, place);
  const foreign = calls.filter(({ macro }) => macro.crate.data.origin !== "sysroot");
  if (foreign.length === 0 || (isName(fresh.text) && place.kind === Kind.PATH_EXPR)) return false;
  const rules = foreign.map(({ macro }) => rulesOf(macro));
  // Another rule may come first for a name or a literal than for other expressions.
  const choosy = rules.filter((text) => text === "" || /\$\w+\s*:\s*(?:ident|path|literal|ty|pat)\b/.test(text));
  const isFragment = file !== undefined && isExprFragment(file, place);
  if (choosy.some((text) => !isFragment || !hasOneRule(text))) refuse(UNFIT);
  const takesOneToken = rules.some((text) => /:\s*tt\b(?!\s*\)\s*[*+])/.test(text));
  return !isFragment && (takesOneToken ? fresh.firstToken()?.end !== fresh.end : needsParens(fresh, place));
}

export function hasOneRule(rules: string): boolean {
  return rules.match(/[)\]}]\s*=>\s*[({[]/g)?.length === 1;
}

/** Whether a node of an expansion was matched as an `$x:expr`. */
function isExprFragment(file: Located["file"], node: SyntaxNode): boolean {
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
