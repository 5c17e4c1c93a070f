/** The SCIP symbol and kind of each definition. Symbols are spelled as rust-analyzer spells them, so indexes link up. */
import {
  type Crate,
  type Definition,
  Flag,
  Item,
  itemSyntax,
  procMacroName,
  type Semantics,
  styleOf,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { ast, type SyntaxNode } from "@ochre/syntax";
import { isParameter } from "../render/declaration.ts";

/** The name of a value of SCIP's `SymbolInformation.Kind`. */
// deno-fmt-ignore
export type ScipKind =
  | "AssociatedType" | "Attribute" | "Constant" | "Enum" | "EnumMember" | "Field" | "Function" | "Macro" | "Method"
  | "Module" | "Parameter" | "SelfParameter" | "StaticMethod" | "StaticVariable" | "Struct" | "Trait" | "TraitMethod"
  | "Type" | "TypeAlias" | "TypeParameter" | "Union" | "Variable";

const KINDS: Partial<Record<Definition["kind"], ScipKind>> = {
  module: "Module",
  struct: "Struct",
  enum: "Enum",
  union: "Union",
  variant: "EnumMember",
  field: "Field",
  const: "Constant",
  static: "StaticVariable",
  trait: "Trait",
  selfType: "TypeAlias",
  label: "Variable",
};

export function kindOf(semantics: Semantics, definition: Definition): ScipKind {
  if (definition.kind === "local") {
    return definition.name === "self" ? "SelfParameter" : isParameter(semantics, definition) ? "Parameter" : "Variable";
  }
  if (!(definition instanceof Item)) return KINDS[definition.kind] ?? "TypeParameter";
  if (isMacro(definition)) return styleOf(definition) === "bang" ? "Macro" : "Attribute";
  const outer = definition.parent?.kind;
  const isMember = outer === "impl" || outer === "trait";
  if (definition.kind === "typeAlias") return isMember ? "AssociatedType" : "TypeAlias";
  if (definition.kind !== "function") return KINDS[definition.kind] ?? "Type";
  if (!definition.has(Flag.HasSelf)) return isMember ? "StaticMethod" : "Function";
  return definition.has(Flag.HasBody) ? "Method" : "TraitMethod";
}

function isMacro(item: Item): boolean {
  return item.kind === "macro" || procMacroName(item) !== undefined;
}

const SUFFIXES: Partial<Record<Item["kind"], string>> = {
  module: "/",
  function: "().",
  field: ".",
  const: ".",
  static: ".",
};

function escape(name: string): string {
  return /^[\w+$-]+$/.test(name) ? name : `\`${name.replaceAll("`", "``")}\``;
}

function packageOf({ data }: Crate): string {
  const name = data.package?.name ?? data.name;
  const version = data.origin === "sysroot"
    ? `https://github.com/rust-lang/rust/library/${data.name}`
    : data.package?.version;
  return `rust-analyzer cargo ${name.replaceAll(" ", "  ")} ${version?.replaceAll(" ", "  ") || "."} `;
}

/** The symbols of items, each worked out once. */
export class Symbols {
  private readonly paths = new WeakMap<Item, string>();

  of(item: Item): string {
    return packageOf(item.crate) + (item.parent ? this.descriptors(item) : "crate/");
  }

  private descriptors(item: Item): string {
    if (!item.parent) return "";
    // What is declared in a block counts as declared in the module.
    if (item.kind === "block") return this.descriptors(item.module);
    let path = this.paths.get(item);
    if (path === undefined) this.paths.set(item, path = this.descriptors(item.parent) + ownDescriptor(item));
    return path;
  }
}

function ownDescriptor(item: Item): string {
  if (isMacro(item)) return escape(procMacroName(item) ?? item.name) + (styleOf(item) === "bang" ? "!" : ":");
  if (item.kind !== "impl") return escape(item.name) + (SUFFIXES[item.kind] ?? "#");
  const trait = types.implTrait(item);
  const self = types.implSelfType(item);
  const shown = (type: Ty) => type === self ? "Self" : types.displayType(type);
  const args = trait?.args.slice(1).map(shown) ?? [];
  const traitText = trait && `${trait.item.name}${args.length > 0 ? `<${args.join(", ")}>` : ""}`;
  const node = ast.Impl.cast(itemSyntax(item)?.node);
  const parts = [withLifetimes(types.displayType(self), node?.selfType())];
  if (traitText) parts.push(withLifetimes(traitText, node?.traitType()));
  return `impl#${parts.map((part) => `[${escape(part)}]`).join("")}`;
}

const LifetimePlace = ast.union(ast.RefType, ast.LifetimeArg);

/** Types have no lifetimes, but symbols do. They are put back where the written type has the same places for them. */
function withLifetimes(shown: string, written: SyntaxNode | undefined): string {
  const names = [...written?.descendants(LifetimePlace) ?? []].map((place) => place.lifetime()?.text ?? "'_");
  if (shown.match(/&|'_/g)?.length !== names.length) return shown;
  return shown.replace(/&|'_/g, (place) => {
    const name = names.shift()!;
    return place === "'_" ? name : name === "'_" ? place : `&${name} `;
  });
}
