/**
 * The run-time side of the typed AST: sets of kinds, and the accessors that the one node class gains from them.
 *
 * @module
 */
import type { Kind } from "@ochre/lexer";
import { type SyntaxElement, SyntaxNode } from "../elements.ts";

/** Recognizes the nodes of one AST type, such as `ast.Fn` or `ast.Expr`. */
export class AstType<T extends SyntaxNode> {
  readonly #only: number;
  readonly #members: Uint8Array | undefined;

  /** @param kinds The kinds that make up the type. */
  constructor(readonly kinds: readonly Kind[]) {
    this.#only = kinds[0];
    if (kinds.length === 1) return;
    this.#members = new Uint8Array(512);
    for (const kind of kinds) this.#members[kind] = 1;
  }

  /** Whether nodes of a kind are of this type. */
  has(kind: Kind): boolean {
    return this.#members === undefined ? kind === this.#only : this.#members[kind] === 1;
  }

  /** Whether an element is of this type. */
  is(element: SyntaxElement | undefined): element is T {
    return element !== undefined && this.has(element.kind);
  }

  /** The element if it is of this type. */
  cast(element: SyntaxElement | undefined): T | undefined {
    return this.is(element) ? element : undefined;
  }
}

export function node<T extends SyntaxNode>(kind: T["kind"]): AstType<T> {
  return new AstType([kind]);
}

type NodeOf<Type> = Type extends AstType<infer T> ? T : never;

/** The type of the nodes that are of any of `types`. */
export function union<Types extends AstType<SyntaxNode>[]>(...types: Types): AstType<NodeOf<Types[number]>> {
  return new AstType(types.flatMap((type) => type.kinds));
}

/** Adds methods to every node. The AST interfaces say on which nodes each one is meaningful. */
export function defineMethods(methods: Record<string, (this: never) => unknown>): void {
  Object.assign(SyntaxNode.prototype, methods);
}

function defineAccessors<Target>(
  table: Record<string, Target>,
  accessor: (target: Target) => (this: SyntaxNode) => unknown,
): void {
  defineMethods(Object.fromEntries(Object.entries(table).map(([name, target]) => [name, accessor(target)])));
}

export function childAccessors(table: Record<string, AstType<SyntaxNode>>): void {
  defineAccessors(table, (type) =>
    function () {
      return this.child(type);
    });
}

export function listAccessors(table: Record<string, AstType<SyntaxNode>>): void {
  defineAccessors(table, (type) =>
    function () {
      return this.children(type);
    });
}

export function tokenAccessors(table: Record<string, Kind>): void {
  defineAccessors(table, (kind) =>
    function () {
      return this.childToken(kind);
    });
}
