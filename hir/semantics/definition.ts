/** The things that a name can mean, and where each is declared. */
import { ast, type SyntaxNode } from "@ochre/syntax";
import {
  type GenericParam,
  Item,
  itemSyntax,
  type Label,
  type Local,
  moduleFile,
  type PathTarget,
} from "../def/mod.ts";
import type { Semantics } from "./semantics.ts";

/** An attribute that the compiler or one of its tools knows, or the tool itself. */
export interface BuiltinAttribute {
  /** Tells it from other definitions. */
  readonly kind: "builtinAttribute";
  /** Such as `inline` or `clippy`. */
  readonly name: string;
}

/** An attribute that a derive macro declares for its own use. */
export interface DeriveHelper {
  /** Tells it from other definitions. */
  readonly kind: "deriveHelper";
  /** Such as `serde`. */
  readonly name: string;
  /** The derive macro. */
  readonly derive: Item;
}

/** Anything that a name can mean. Each has a `kind` and a `name`. */
export type Definition = PathTarget | Local | Label | BuiltinAttribute | DeriveHelper;

/** The syntax that declares something. */
export interface Source {
  /** All of the declaration. For a crate's root or a module's file, that is the file. */
  readonly node: SyntaxNode;
  /** Its name, or for an impl its self type. */
  readonly name: SyntaxNode | undefined;
}

/** The nodes of the lifetimes in `for<..>` binders, which belong to no item's parameter list. */
export const binderNodes: WeakMap<GenericParam, SyntaxNode> = new WeakMap();

/** Whether two definitions are one. Some are made anew each time that they are asked for. */
export function sameDefinition(one: Definition, other: Definition): boolean {
  if (one === other) return true;
  if (one.kind === "lifetimeParam" && other.kind === "lifetimeParam") {
    return binderNodes.get(one)?.equals(binderNodes.get(other)) ?? false;
  }
  return (one.kind === "builtinAttribute" || one.kind === "deriveHelper") && one.kind === other.kind &&
    one.name === other.name;
}

function itemSource(semantics: Semantics, item: Item): Source | undefined {
  const file = item.parent ? undefined : moduleFile(item);
  if (file) return { node: semantics.treeOf(file).root, name: undefined };
  const node = semantics.nodeOfItem(item);
  if (!node) return undefined;
  if (ast.Impl.is(node)) return { node, name: node.selfType() };
  return { node, name: ast.ExternCrate.is(node) ? node.rename()?.name() ?? node.nameRef() : node.child(ast.Name) };
}

export function sourceOf(semantics: Semantics, definition: Definition): Source | undefined {
  if (definition instanceof Item) return itemSource(semantics, definition);
  switch (definition.kind) {
    case "selfType":
      return itemSource(semantics, definition.owner);
    case "deriveHelper":
      return itemSource(semantics, definition.derive);
    case "local": {
      const node = semantics.nodeOf(definition.owner, definition.bindings[0]);
      return { node, name: node.child(ast.Name) };
    }
    case "label": {
      const node = semantics.nodeOf(definition.owner, definition);
      return { node, name: node.child(ast.Lifetime) };
    }
    case "builtinType":
    case "builtinAttribute":
      return undefined;
    default:
      return paramSource(semantics, definition);
  }
}

const ParamNode = ast.union(ast.ImplTraitType, ast.GenericParam);

function paramSource(semantics: Semantics, param: GenericParam): Source | undefined {
  if (param.origin === "self") return itemSource(semantics, param.owner);
  const owner = itemSyntax(param.owner) && semantics.nodeOfItem(param.owner);
  const first = owner?.tree.tokenAt(owner.start + param.offset);
  const node = binderNodes.get(param) ?? first?.closest(ParamNode);
  return node && { node, name: node.child(ast.Name) ?? node.child(ast.Lifetime) };
}
