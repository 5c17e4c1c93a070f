/** Where an editor is sent for a definition. */
import {
  type Definition,
  derivesOf,
  expand,
  type FileRange,
  Flag,
  isNameToken,
  Item,
  member,
  moduleFile,
  procMacroName,
  rootModule,
  type Semantics,
} from "@ochre/hir/internal";
import { Kind, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";

/** What a target is. A `method` takes `self`. */
export type SymbolKind =
  | "module"
  | "function"
  | "method"
  | "struct"
  | "enum"
  | "union"
  | "variant"
  | "field"
  | "const"
  | "static"
  | "trait"
  | "typeAlias"
  | "impl"
  | "macro"
  | "typeParam"
  | "constParam"
  | "lifetimeParam"
  | "local"
  | "label"
  | "file";

/** A declaration to go to. */
export interface Target {
  /** The file that it is in. */
  readonly path: string;
  /** All of it. */
  readonly range: TextRange;
  /** Where the cursor goes, within `range`: its name, if that is written there. */
  readonly focus: TextRange;
  /** Its name. */
  readonly name: string;
  /** What it is. */
  readonly kind: SymbolKind;
  /** The name of the module, type or trait that holds it. */
  readonly container?: string;
}

/** The answer to a question about the name at a cursor. */
export interface Navigation {
  /** The name that was asked about. */
  readonly origin: TextRange;
  /** Where it leads. */
  readonly targets: readonly Target[];
}

/** The token that a cursor is taken to be on: of two that it touches, the name, or else the one that is no space. */
export function tokenAtCursor(semantics: Semantics, path: string, offset: number): SyntaxToken | undefined {
  const rank = (token: SyntaxToken) => isNameToken(token) ? 3 : token.kind === Kind.STRING ? 2 : token.isTrivia ? 0 : 1;
  const [left, right = left] = semantics.tree(path).tokensAt(offset);
  return left && (rank(left) > rank(right) ? left : right);
}

export function symbolKind(definition: Definition): SymbolKind {
  switch (definition.kind) {
    case "function":
      return procMacroName(definition) ? "macro" : definition.has(Flag.HasSelf) ? "method" : "function";
    case "selfType":
      return symbolKind(definition.owner);
    case "builtinType":
      return "struct";
    case "builtinAttribute":
    case "deriveHelper":
    case "macroCall":
      return "macro";
    case "use":
    case "externCrate":
    case "externBlock":
    case "block":
      return "module";
    default:
      return definition.kind;
  }
}

function holds(outer: FileRange | undefined, inner: FileRange): outer is FileRange {
  return outer?.path === inner.path && outer.start <= inner.start && inner.end <= outer.end;
}

function plain({ start, end }: TextRange): TextRange {
  return { start, end };
}

/**
 * The places of a declaration. One whose name is in a macro's body has two: that name, and the call that brings it
 * about.
 */
export function targetsAt(
  semantics: Semantics,
  definition: Definition,
  node: SyntaxNode,
  name: SyntaxNode | undefined,
): Target[] {
  const container = definition instanceof Item ? definition.parent?.name : undefined;
  const make = (whole: FileRange | undefined, focus: FileRange): Target => ({
    path: focus.path,
    range: plain(holds(whole, focus) ? whole : focus),
    focus: plain(focus),
    name: definition.name,
    kind: symbolKind(definition),
    ...container && { container },
  });
  const whole = semantics.shownRange(node);
  const written = name && semantics.writtenRange(name);
  if (written) return [make(whole, written)];
  if (!whole) return [];
  const inBody = name && semantics.writtenRange(name, name, true);
  const call = make(whole, node.kind === Kind.SOURCE_FILE ? { ...whole, end: 0 } : whole);
  return inBody ? [make(semantics.writtenRange(node, node, true), inBody), call] : [call];
}

/** Where something is defined. For a module that is its file, if it has one. */
export function targetsOf(semantics: Semantics, definition: Definition): Target[] {
  if (definition.kind === "local") {
    return definition.bindings.flatMap((binding) => {
      const node = semantics.nodeOf(definition.owner, binding);
      return targetsAt(semantics, definition, node, node.children().find((child) => child.kind === Kind.NAME));
    });
  }
  if (definition.kind === "builtinType") {
    const module = primitiveModule(semantics, definition.name);
    return module ? targetsOf(semantics, module) : [];
  }
  const derive = definition.kind === "impl" ? deriveTarget(semantics, definition) : undefined;
  if (derive) return derive;
  const file = definition.kind === "module" ? moduleFile(definition) : undefined;
  if (file) {
    return [{ ...fileTarget(file.source.path, file.source.text()?.length), name: definition.name, kind: "module" }];
  }
  const source = semantics.sourceOf(definition);
  return source ? targetsAt(semantics, definition, source.node, source.name) : [];
}

/** The empty module that holds the documentation of a primitive type. */
export function primitiveModule(semantics: Semantics, name: string): Item | undefined {
  const core = semantics.database.sysrootCrate("core");
  return core && member(rootModule(core), `prim_${name}`)[0];
}

/** For an impl that a derive makes, that derive's name in its attribute. */
export function deriveTarget(semantics: Semantics, impl: Item): Target[] | undefined {
  const call = impl.file;
  const derive = call?.kind === "macro" && call.style === "derive"
    ? derivesOf(call.site).find((each) => each.call === call)
    : undefined;
  const node = derive && semantics.nodeOfItem(derive.call!.site, true);
  const source = node && semantics.placeOf(node)?.source;
  if (!derive || !node || !source) return undefined;
  const attribute = expand.attributeNodes(node)[derive.attribute.index];
  const range = expand.tokenRanges(source, attribute).spanRange(derive.meta);
  const focus = semantics.writtenRange(attribute, range, true) ?? semantics.shownRange(attribute);
  return focus &&
    [{ path: focus.path, range: plain(focus), focus: plain(focus), name: derive.meta.path, kind: "impl" }];
}

export function fileTarget(path: string, length = 0): Target {
  const name = path.slice(path.lastIndexOf("/") + 1);
  return { path, range: { start: 0, end: length }, focus: { start: 0, end: 0 }, name, kind: "file" };
}

export function distinctTargets(targets: readonly Target[]): Target[] {
  return [...new Map(targets.map((target) => [`${target.path} ${target.focus.start}`, target])).values()];
}
