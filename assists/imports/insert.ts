/**
 * Adds imports to a module, merged and ordered as its other imports are.
 *
 * @module
 */
import {
  ast,
  docCommentText,
  indentationAt,
  indentationUnit,
  Kind,
  lineEnding,
  lineStartAt,
  type SyntaxElement,
  type SyntaxNode,
  type TextEdit,
} from "@ochre/syntax";
import { compareTrees } from "./order.ts";
import {
  hasComments,
  type IsTypeOnly,
  leavesOf,
  mergeLeaves,
  parseLeaf,
  readTree,
  type UseTree,
  writeTree,
} from "./use_tree.ts";
import { isLookedUp, tokensSpelling } from "./reach.ts";

/** A `use` item, as it is or as it will be. */
interface Line {
  tree: UseTree;
  readonly node?: ast.Use;
  isChanged: boolean;
}

/** The file or the braces of the module that an element is in. */
export function moduleListAround(element: SyntaxElement): SyntaxNode {
  return element.closest(ast.ItemList) ?? element.tree.root;
}

/** The `#[cfg]` attributes that an element lies under within `outer`, outermost first. */
export function conditionsAround(element: SyntaxElement, outer?: SyntaxNode): string[] {
  const conditions: string[] = [];
  for (let node = element.isToken ? element.parent : element; !node.equals(outer) && node.parent; node = node.parent) {
    const own = node.attrs().filter((attr) => attr.simpleName() === "cfg" && !attr.isInner());
    conditions.unshift(...own.map((attr) => attr.text));
  }
  return [...new Set(conditions)];
}

/**
 * The edits that make `use path;` hold at `anchor`, for each of `paths`. A path may end in `as name`.
 *
 * @param list The module's or block's list to write to.
 */
export function importEdits(
  anchor: SyntaxElement,
  paths: readonly string[],
  isTypeOnly: IsTypeOnly = () => false,
  list: SyntaxNode = moduleListAround(anchor),
): TextEdit[] {
  // The import serves every use of the name, so it can have only the conditions that they all have.
  const uses = anchor.isToken && anchor.kind === Kind.IDENT ? [...tokensSpelling(list, anchor.text)] : [];
  const conditions = conditionsAround(anchor, list).filter((condition) =>
    uses.every((use) =>
      use.kind !== Kind.IDENT || !isLookedUp(use) || !moduleListAround(use).equals(moduleListAround(anchor)) ||
      conditionsAround(use, list).includes(condition)
    )
  );
  const insertion = new Insertion(list, conditions, isTypeOnly);
  for (const path of paths) insertion.add(parseLeaf(path));
  return insertion.edits();
}

/** The standard library, other crates, and this crate: the usual order of groups. */
function originOf({ path }: UseTree, modules: ReadonlySet<string | undefined>): number {
  const first = path[0]?.replace("::", "");
  if (["std", "core", "alloc"].includes(first)) return 0;
  return ["crate", "self", "super"].includes(first) || modules.has(first) ? 2 : 1;
}

function sharedLength(one: readonly string[], other: readonly string[]): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) length++;
  return length;
}

function moduleOf({ path, children }: UseTree): string {
  return (children ? path : path.slice(0, -1)).join("::");
}

/** The runs of `use` items that rustfmt sorts, each by itself. */
function groupsIn(list: SyntaxNode): Line[][] {
  const groups: Line[][] = [];
  for (const node of list.children(ast.Use)) {
    const tree = node.useTree();
    if (!tree || !node.semicolonToken()) continue;
    const previous = groups.at(-1)?.at(-1)?.node;
    const isAdjacent = previous && node.previousSibling()?.equals(previous) &&
      !/\n\s*\n/.test(list.tree.text.slice(previous.end, node.start));
    if (!isAdjacent) groups.push([]);
    groups[groups.length - 1].push({ tree: readTree(tree), node, isChanged: false });
  }
  return groups;
}

class Insertion {
  private readonly groups: Line[][];
  private readonly text: string;
  private readonly modules: ReadonlySet<string | undefined>;
  /** How much one `use` holds in this module: what comes from one crate, from one module, or one name. */
  private readonly granularity: "crate" | "module" | "item";

  constructor(
    private readonly list: SyntaxNode,
    private readonly conditions: readonly string[],
    private readonly isTypeOnly: IsTypeOnly,
  ) {
    this.text = list.tree.text;
    this.groups = groupsIn(list);
    this.modules = new Set(list.children(ast.union(ast.Module, ast.Enum)).map((module) => module.name()?.text));
    const trees = this.groups.flat().filter(({ node }) => !node?.visibility() && node?.attrs().length === 0)
      .map(({ tree }) => tree);
    const repeats = (key: (tree: UseTree) => string) => new Set(trees.map(key)).size < trees.length;
    const isNested = trees.some(({ children }) => children?.some((child) => child.children ?? child.path.length > 1));
    this.granularity = isNested && !repeats(({ path }) => path[0])
      ? "crate"
      : trees.every(({ children }) => !children) && repeats(moduleOf)
      ? "item"
      : "module";
  }

  add(leaf: UseTree): void {
    const peers = this.groups.flat().filter(({ node }) =>
      !node || (!node.visibility() && node.attrs().map((attr) => attr.text).join() === this.conditions.join())
    );
    const same = (other: UseTree) => other.alias === leaf.alias && other.path.join() === leaf.path.join();
    if (peers.some(({ tree }) => leavesOf(tree).some(same))) return;
    const host = peers.filter((line) => this.canHold(line, leaf))
      .sort((a, b) => sharedLength(b.tree.path, leaf.path) - sharedLength(a.tree.path, leaf.path))[0];
    if (host) {
      host.tree = mergeLeaves([...leavesOf(host.tree), leaf], this.list.tree.edition, this.isTypeOnly);
      host.isChanged = true;
    } else this.groupFor(leaf).push({ tree: leaf, isChanged: true });
  }

  private canHold({ tree, node }: Line, leaf: UseTree): boolean {
    const written = node?.useTree();
    if (this.granularity === "item" || (written && hasComments(written)) || tree.path.at(-1) === "*") return false;
    if (leaf.path.length < 2 || tree.path.length === 0 || leavesOf(tree).length === 0) return false;
    if (this.granularity === "crate" && tree.path[0] === leaf.path[0] && (tree.children ?? tree.path.length > 1)) {
      return true;
    }
    if (moduleOf(tree) === moduleOf(leaf)) return true;
    return !tree.children && tree.path.join("::") === moduleOf(leaf) && this.isTypeOnly(tree.path);
  }

  private groupFor(leaf: UseTree): Line[] {
    const origin = (tree: UseTree) => originOf(tree, this.modules);
    // Imports further down, and re-exports, are there for a reason.
    const firstCode = this.list.children().find((item) => !Preamble.is(item))?.start ?? Infinity;
    const open = this.groups.filter((group) =>
      group.some(({ node }) => !node || (!node.visibility() && node.start < firstCode))
    );
    const likeness = (group: Line[]) =>
      Math.max(...group.map(({ tree }) => sharedLength(tree.path, leaf.path) + Number(origin(tree) === origin(leaf))));
    const [best] = open.toSorted((a, b) => likeness(b) - likeness(a));
    if (best && (likeness(best) > 0 || open.length === 1)) return best;
    const next = open.find((group) => origin(group[0].tree) > origin(leaf));
    const group: Line[] = [];
    this.groups.splice(next ? this.groups.indexOf(next) : this.groups.indexOf(open[open.length - 1]) + 1, 0, group);
    this.neighbours.set(group, next ? { before: next } : { after: open.at(-1) });
    return group;
  }

  /** Where each new group goes. */
  private readonly neighbours = new Map<Line[], { before?: Line[]; after?: Line[] }>();

  edits(): TextEdit[] {
    const edits = this.groups.flatMap((group) =>
      this.neighbours.has(group) ? this.newGroup(group) : this.within(group)
    );
    return edits.map((edit) => ({ ...edit, text: edit.text.replace(/\r?\n/g, lineEnding(this.text)) }));
  }

  private compare = (a: Line, b: Line) => compareTrees(a.tree, b.tree, this.list.tree.edition);

  private within(group: Line[]): TextEdit[] {
    const edits: TextEdit[] = [];
    const written = group.filter((line) => line.node);
    const moves = (line: Line, index: number) =>
      line.isChanged && this.isAlone(line.node!) &&
      ((written[index + 1] && !written[index + 1].isChanged && this.compare(line, written[index + 1]) > 0) ||
        (written[index - 1] && !written[index - 1].isChanged && this.compare(line, written[index - 1]) < 0));
    const staying = written.filter((line, index) => !moves(line, index));
    for (const line of written) {
      const node = line.node!;
      if (!staying.includes(line)) {
        edits.push({ start: lineStartAt(this.text, node.start), end: this.text.indexOf("\n", node.end) + 1, text: "" });
      } else if (line.isChanged) {
        edits.push({ ...node.useTree()!.range, text: this.write(line.tree, indentationAt(this.text, node.start)) });
      }
    }
    for (const line of group.filter((each) => !staying.includes(each)).sort(this.compare)) {
      const previous = staying.findLast((other) => this.compare(other, line) <= 0)?.node;
      const neighbour = previous ?? staying[0].node!;
      const indentation = indentationAt(this.text, neighbour.start);
      const gap = this.gapAt(neighbour);
      const item = this.item(line, indentation, gap);
      const at = previous ? endWithComment(previous) : startOfItem(neighbour);
      edits.push({ start: at, end: at, text: previous ? gap + item : item + gap });
    }
    return edits;
  }

  /** Whether a `use` has whole lines to itself, and no comment. */
  private isAlone(node: ast.Use): boolean {
    const after = node.nextToken();
    return this.gapAt(node) !== " " && !hasComments(node) && after?.kind === Kind.WHITESPACE &&
      after.text.includes("\n");
  }

  /** What separates items beside this one. */
  private gapAt(node: SyntaxElement): string {
    const before = this.text.slice(lineStartAt(this.text, node.start), node.start);
    return before.trim() === "" ? `\n${before}` : " ";
  }

  private newGroup(group: Line[]): TextEdit[] {
    const { before, after } = this.neighbours.get(group)!;
    const items = this.list.children().filter((child) => child.kind !== Kind.ATTR);
    const crates = items.slice(0, items.findIndex((item) => item.kind !== Kind.EXTERN_CRATE));
    const previous = before ? undefined : after?.findLast((line) => line.node)?.node ?? crates.at(-1);
    const neighbour = previous ?? before?.find((line) => line.node)?.node ?? items[0];
    if (!neighbour) return [];
    const gap = this.gapAt(neighbour);
    const lines = group.sort(this.compare).map((line) =>
      this.item(line, indentationAt(this.text, neighbour.start), gap)
    );
    const blank = gap === " " ? gap : `\n${gap}`;
    const at = previous ? endWithComment(previous) : startOfItem(neighbour);
    return [{ start: at, end: at, text: previous ? blank + lines.join(gap) : lines.join(gap) + blank }];
  }

  private item({ tree }: Line, indentation: string, gap: string): string {
    return [...this.conditions, `use ${this.write(tree, indentation)};`].join(gap);
  }

  private write(tree: UseTree, indentation: string): string {
    return writeTree(tree, indentation, indentationUnit(this.text), "use ".length).replaceAll("\n", `\n${indentation}`);
  }
}

const Preamble = ast.union(ast.Attr, ast.Use, ast.ExternCrate, ast.Module, ast.MacroRules, ast.MacroCall);

/** A plain comment at the very top of a file is about the file, and so stays above everything. */
function startOfItem(item: SyntaxNode): number {
  if (item.tree.text.slice(0, item.start).replace("\uFEFF", "") !== "") return item.start;
  return item.tokens().find((token) => !token.isTrivia || docCommentText(token) !== undefined)?.start ?? 0;
}

function endWithComment(item: SyntaxNode): number {
  const rest = /[ \t]*\/\/[^\r\n]*/y;
  rest.lastIndex = item.end;
  return rest.test(item.tree.text) ? rest.lastIndex : item.end;
}
