/** Where the uses of a local are written, in macro arguments and format strings too. */
import { type ExprOf, type Local, macroAround, outermostGroup, writtenPart } from "@ochre/hir/internal";
import { ast, Kind, type SyntaxToken, type TextRange, type Tree } from "@ochre/syntax";
import { refuse } from "../refusal.ts";
import { append, type Flow } from "./flow.ts";
import { capturesOfString, isBareName, regionAfter, tokensIn } from "./names.ts";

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
  return [(capture && writtenPart(flow.semantics, flow.node(expr).firstToken()!, capture)) ?? written];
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
    const holder = copy.kind === Kind.STRING ? copy.ancestor(ast.Literal) : copy.ancestor(ast.PathExpr);
    return holder !== undefined && holder.end === copy.end && !semantics.exprOf(holder);
  });
}

/** What the standard library's macros quote goes only into messages about a failure. */
export function isQuoted(flow: Flow, token: SyntaxToken): boolean {
  return flow.semantics.descend(token).some((copy) => {
    const call = ast.MacroCall.cast(outermostGroup(copy)?.parent);
    const name = call?.path()?.segment();
    const path = name?.text === "stringify" ? flow.semantics.writtenRange(name, name, true)?.path : undefined;
    return path !== undefined && flow.semantics.database.cratesNear(path)[0]?.data.origin !== "sysroot";
  });
}
