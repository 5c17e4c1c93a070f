/**
 * Lets assists work in the arguments of macro calls, which the file's tree has only as tokens.
 *
 * They are given a second tree of the file, with the same offsets, in which the calls around the cursor read as plain
 * calls or arrays. What a node of it means is looked up at its copy in the expansion.
 *
 * @module
 */
import {
  type Expr,
  type FileRange,
  type HirFile,
  type Local,
  outermostGroup,
  type Pat,
  type Place,
  Semantics,
} from "@ochre/hir/internal";
import {
  ast,
  Kind,
  rangeContains,
  reparse,
  type SyntaxElement,
  type SyntaxNode,
  type SyntaxToken,
  type TextRange,
  type Tree,
} from "@ochre/syntax";
import { isQuoted, tryFlowAt } from "./analysis/mod.ts";

/** An argument of a macro call, parsed. */
export interface MacroArgument {
  /** It takes the nodes of the argument's tree. */
  readonly semantics: Semantics;
  readonly node: ast.Expr;
}

/** The argument that holds a range, if the macros around it take any expression there and evaluate it in one place. */
export function macroArgumentAt(semantics: Semantics, path: string, range: TextRange): MacroArgument | undefined {
  const written = semantics.tree(path);
  let tree: Tree = written;
  let node: ast.Expr | undefined;
  for (let call = callAround(tree, range); call; call = callAround(tree, range)) {
    const [name, group] = [call.path()?.lastToken(), call.tokenTree()];
    const original = name && written.tokenAt(name.start);
    if (!original || !group || !takesExpressions(semantics, original)) return;
    const start = group.text[0] === "[" ? call.path()?.start ?? group.start : original.end;
    // A `!` is an operator before an array, and unlike a space it leaves the line's indentation as it is.
    const text = (group.text[0] === "[" ? "!" : " ").repeat(group.start - start);
    if (group.text[0] === "{" || tree.text.slice(start, group.start).includes("\n")) return;
    tree = reparse(tree, { start, end: group.start, text });
    node = tree.tokenAt(group.start)?.parent.children(ast.Expr).find((each) => rangeContains(each, range));
    // A named argument of a format string looks like an assignment.
    if (node?.kind === Kind.BIN_EXPR && node.operator() === "=") node = node.rhs();
    if (!node) return;
  }
  const first = node && written.tokenAt(node.start);
  const flow = first && tryFlowAt(semantics, first);
  if (!node || !first || !flow || isQuoted(flow, first)) return;
  const seeing = new ArgumentSemantics(semantics, path, tree);
  return seeing.exprOf(node) && { semantics: seeing, node };
}

function callAround(tree: Tree, range: TextRange): ast.MacroCall | undefined {
  const token = tree.tokenAt(range.start);
  const group = token && outermostGroup(token);
  const call = ast.MacroCall.cast(group?.parent);
  const isInside = group && group.start < range.start && range.end < group.end;
  return isInside && call?.parent?.kind === Kind.MACRO_EXPR ? call : undefined;
}

/** Whether a macro's rules take whole expressions or pass all their tokens on, and so never look into an argument. */
function takesExpressions(semantics: Semantics, name: SyntaxToken): boolean {
  const macro = semantics.mentionsAt(name).map(({ definition }) => definition).find((it) => it.kind === "macro");
  if (macro?.kind !== "macro") return false;
  if (macro.crate.data.origin === "sysroot") return true;
  const rules = semantics.nodeOfItem(macro, true)?.child(ast.TokenTree)?.text.replace(/\s+/g, "") ?? "";
  const fragments = [...rules.matchAll(/\$\w+:(\w+)(.{0,2})/g)];
  return fragments.length > 0 &&
    fragments.every(([, kind, next]) => kind === "tt" ? /^\)[*+]/.test(next) : /^(?:[,;)]|=>|\$\()/.test(next));
}

class ArgumentSemantics extends Semantics {
  constructor(outer: Semantics, private readonly path: string, private readonly parsed: Tree) {
    super(outer.database);
  }

  /** The one place where the token at an offset is parsed. */
  private copyAt(offset: number): SyntaxToken | undefined {
    const token = this.tree(this.path).tokenAt(offset);
    const copies = token ? this.descend(token).filter((copy) => copy.parent.kind !== Kind.TOKEN_TREE) : [];
    return copies.length === 1 ? copies[0] : undefined;
  }

  private copyOf(node: SyntaxNode): SyntaxNode | undefined {
    if (node.tree !== this.parsed) return node;
    return this.copyAt(node.start)?.ancestors().find((copy) => {
      const range = copy.kind === node.kind ? this.writtenRange(copy) : undefined;
      return range?.start === node.start && range.end === node.end;
    });
  }

  /** Something in the same scope. */
  private near(element: SyntaxElement): SyntaxElement {
    if (element.tree !== this.parsed) return element;
    return this.copyAt(element.start) ?? this.tree(this.path).covering(element);
  }

  override fileOf(element: SyntaxElement): HirFile | undefined {
    return super.fileOf(this.near(element));
  }

  override placeOf(element: SyntaxElement): Place | undefined {
    return super.placeOf(this.near(element));
  }

  override localsAt(element: SyntaxElement): Local | undefined {
    return super.localsAt(this.near(element));
  }

  override exprOf(node: SyntaxNode): Expr | undefined {
    const copy = this.copyOf(node);
    return copy && super.exprOf(copy);
  }

  override patOf(node: SyntaxNode): Pat | undefined {
    const copy = this.copyOf(node);
    return copy && super.patOf(copy);
  }

  override expand(call: ast.MacroCall): SyntaxNode | undefined {
    const copy = ast.MacroCall.cast(this.copyOf(call));
    return copy && super.expand(copy);
  }

  override writtenRange(element: SyntaxElement, part: TextRange = element, inBodies = false): FileRange | undefined {
    if (element.tree !== this.parsed) return super.writtenRange(element, part, inBodies);
    return { path: this.path, start: part.start, end: part.end };
  }
}
