/**
 * The trees of `use` items as plain data, to be taken apart, merged and written as rustfmt would write them.
 *
 * @module
 */
import { type ast, type Edition, Kind, type SyntaxNode } from "@ochre/syntax";
import { compareTrees } from "./order.ts";

/** Names are as written. A leading `::` is part of the first, and a glob ends in the segment `*`. */
export interface UseTree {
  readonly path: readonly string[];
  readonly alias?: string;
  readonly children?: readonly UseTree[];
}

const MAX_WIDTH = 100;

export function readTree(tree: ast.UseTree): UseTree {
  const path = tree.path()?.segments().map((segment) => segment.text.replace(/\s+/g, "")) ?? [];
  const children = tree.useTreeList()?.useTrees().map(readTree);
  if (tree.starToken()) path.push("*");
  // `::{a, b}` and `::*`
  if (!tree.path() && tree.colon2Token()) path.unshift("");
  const rename = tree.rename();
  return { path, children, alias: rename && (rename.name()?.text ?? "_") };
}

/** From text such as `a::b as c`. */
export function parseLeaf(text: string): UseTree {
  const [path, alias] = text.split(" as ");
  return { path: path.split(/(?<!^)::/), alias };
}

/** Each import of a tree with its whole path, which may end in `self`. */
export function leavesOf({ path, alias, children }: UseTree): UseTree[] {
  return children?.flatMap(leavesOf).map((leaf) => ({ ...leaf, path: [...path, ...leaf.path] })) ?? [{ path, alias }];
}

export function hasComments(node: SyntaxNode): boolean {
  return node.tokens().some((token) => token.kind === Kind.COMMENT);
}

/** Says that a path names nothing but a module or type, so that `a::b` and `a::b::{self}` import the same. */
export type IsTypeOnly = (path: readonly string[]) => boolean;

/** One tree that imports all the leaves, each once. */
export function mergeLeaves(leaves: readonly UseTree[], edition: Edition, isTypeOnly: IsTypeOnly): UseTree {
  const keyOf = ({ path, alias }: UseTree) => `${path.join("::")} ${alias}`;
  const plain = new Set(leaves.map(keyOf));
  const distinct = new Map(
    leaves.filter(({ path, alias }) => path.at(-1) !== "self" || !plain.has(keyOf({ path: path.slice(0, -1), alias })))
      .map((leaf) => [keyOf(leaf), leaf]),
  );
  const branches = (members: readonly UseTree[], depth: number): UseTree[] =>
    [...Map.groupBy(members, (leaf) => leaf.path[depth])].flatMap(([name, group]): UseTree[] => {
      const deeper = group.filter((leaf) => leaf.path.length > depth + 1);
      let ending = group.filter((leaf) => leaf.path.length === depth + 1);
      if (deeper.length > 0 && ending.length > 0 && isTypeOnly(ending[0].path)) {
        deeper.unshift(...ending.map((leaf) => ({ ...leaf, path: [...leaf.path, "self"] })));
        ending = [];
      }
      const own = ending.map(({ alias }) => ({ path: [name], alias }));
      return deeper.length === 0 ? own : [...own, under([name], branches(deeper, depth + 1))];
    }).sort((a, b) => compareTrees(a, b, edition));
  return under([], branches([...distinct.values()], 0));
}

/** Braces around a single tree are left out, unless it is `self`. */
export function under(path: readonly string[], children: readonly UseTree[]): UseTree {
  const [only] = children;
  const isSelf = only?.path.length === 1 && only.path[0] === "self" && !only.children;
  return children.length === 1 && !isSelf ? { ...only, path: [...path, ...only.path] } : { path, children };
}

/**
 * The text of a tree, at the margin. `indentation` is that of its line, and `before` is the width of what precedes it
 * there.
 */
export function writeTree(tree: UseTree, indentation: string, unit: string, before: number): string {
  const { path, alias, children } = tree;
  if (!children) return path.join("::") + (alias === undefined ? "" : ` as ${alias}`);
  const opening = [...path, "{"].join("::");
  const parts = children.map((child) => writeTree(child, indentation + unit, unit, 0));
  const flat = `${opening}${parts.join(", ")}}`;
  const columns = (spaces: string) => spaces.replaceAll("\t", "    ").length;
  const isNested = children.some((child) => child.children);
  // rustfmt breaks a line of imports two columns before it must.
  if (!isNested && columns(indentation) + before + flat.length + 3 <= MAX_WIDTH) return flat;
  const room = MAX_WIDTH - columns(indentation + unit) - 1;
  const lines: string[] = [];
  parts.forEach((part, index) => {
    const standsAlone = (child: UseTree) => isNested && (child.children !== undefined || child.path.length > 1);
    const isJoined = index > 0 && !standsAlone(children[index]) && !standsAlone(children[index - 1]) &&
      lines[lines.length - 1].length + part.length + (index === parts.length - 1 ? 1 : 2) <= room;
    if (isJoined) lines[lines.length - 1] += ` ${part},`;
    else lines.push(`${part},`);
  });
  return `${opening}\n${lines.join("\n").replace(/^/gm, unit)}\n}`;
}
