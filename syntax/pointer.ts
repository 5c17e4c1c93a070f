/**
 * Pointers to nodes that outlive their tree, for side tables.
 *
 * @module
 */
import type { Kind } from "@ochre/lexer";
import type { SyntaxNode } from "./elements.ts";
import type { TextRange } from "./text_edit.ts";
import type { Tree } from "./tree.ts";

/** A node's kind and range: plain data that finds the node again in any tree of the same text. */
export interface NodePointer<T extends SyntaxNode = SyntaxNode> extends TextRange {
  /** The node's kind. */
  readonly kind: T["kind"] & Kind;
}

/** A pointer to a node, which does not keep the tree alive. */
export function pointerTo<T extends SyntaxNode>(node: T): NodePointer<T> {
  return { kind: node.kind, start: node.start, end: node.end };
}

/** The node that a pointer stands for, or `undefined` when this tree has none. */
export function resolvePointer<T extends SyntaxNode>(tree: Tree, pointer: NodePointer<T>): T | undefined {
  const { green } = tree;
  const { kind, start, end } = pointer;
  // All that starts at one offset is a run of indexes, which ends with the token there.
  for (let index = green.tokenAt(start); index >= 0 && green.start(index) === start; index--) {
    if (green.kind(index) === kind && !green.isToken(index) && green.end(index) === end) return tree.nodeAt(index) as T;
  }
}
