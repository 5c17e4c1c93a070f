/** Judges the places where the old name is written but its meaning is not known. Any that may matter stops the rename. */
import {
  builtinName,
  callOf,
  canonicalPath,
  declarationOf,
  type Definition,
  derivesOf,
  expansion,
  Flag,
  isBuiltinAttribute,
  isEnabled,
  isTurnedOff,
  Item,
  localNamed,
  macroAround,
  macroOf,
  mentionsIfEvaluated,
  type Occurrence,
  outermostGroup,
  type Region,
  type Semantics,
} from "@ochre/hir/internal";
import { ast, docCommentText, Kind, type SyntaxToken } from "@ochre/syntax";
import { placeName } from "../place_name.ts";
import { Refusal } from "../refusal.ts";
import type { Subject } from "./subject.ts";

function isMethod(definition: Definition): boolean {
  return definition.kind === "function" && definition.has(Flag.HasSelf);
}

function isAssociated(definition: Definition): boolean {
  return definition instanceof Item && (definition.parent?.kind === "impl" || definition.parent?.kind === "trait");
}

/** Whether a name that was parsed, but not resolved, stands where the definition could be meant. */
function fitsSyntax(token: SyntaxToken, definition: Definition): boolean {
  const user = token.parent.parent;
  switch (user?.kind) {
    case Kind.METHOD_CALL_EXPR:
      return isMethod(definition);
    case Kind.FIELD_EXPR:
    case Kind.RECORD_EXPR_FIELD:
    case Kind.RECORD_PAT_FIELD:
    case Kind.OFFSET_OF_EXPR:
      return definition.kind === "field";
    case Kind.IDENT_PAT:
      return definition.kind === "local" || definition.kind === "const" || definition.kind === "variant";
    case Kind.ASSOC_TYPE_ARG:
      return definition.kind === "typeAlias";
    case Kind.PATH_SEGMENT: {
      const isQualified = ast.Path.cast(user.parent)?.qualifier() !== undefined;
      return definition instanceof Item && definition.kind !== "field" && (isQualified || !isAssociated(definition));
    }
    default:
      return ast.Lifetime.is(token.parent) && definition.kind === "label";
  }
}

/** The same for a name among tokens that nothing parses, by its neighbours. */
function fitsNeighbours(token: SyntaxToken, definition: Definition): boolean {
  if (token.kind === Kind.STRING) {
    return definition.kind === "local" || definition.kind === "const" || definition.kind === "static";
  }
  const before = token.previousSignificantToken();
  const isCalled = /^[(:]/.test(token.nextSignificantToken()?.text ?? "");
  if (before?.kind === Kind.DOLLAR || before?.kind === Kind.POUND) return false;
  const followsDot = before?.kind === Kind.DOT && before.previousToken()?.kind !== Kind.DOT;
  if (followsDot) return isCalled ? isMethod(definition) : definition.kind === "field";
  const isQualified = before?.text === "::" ||
    (before?.kind === Kind.COLON && before.previousToken()?.kind === Kind.COLON);
  return definition.kind === "local" || definition.kind === "field"
    ? !isQualified
    : isQualified || !isAssociated(definition);
}

/** Whether the field in a shorthand such as `S { x }` is unknown, though its value is not. */
export function hasUnknownField({ mentions }: Occurrence): boolean {
  return mentions.some(({ isShorthand }) => isShorthand) &&
    !mentions.some(({ definition }) => definition.kind === "field");
}

/**
 * What to do about a place whose meaning is not known: leave it, rename it too, or else refuse.
 *
 * @throws {Refusal} When it may be a use.
 */
export function judgeUnknown(
  semantics: Semantics,
  occurrence: Occurrence,
  { definition, name }: Subject,
): "leave" | "rename" {
  const refuse = (why: string) =>
    new Refusal(`\`${name}\` at ${placeName(semantics, occurrence)} may be a use, but ${why}`);
  let isEvaluable = false;
  semantics.treeOf(occurrence.file);
  for (const token of semantics.descend(occurrence.token)) {
    const user = outermostGroup(token)?.parent;
    if (!user) {
      if (token.kind === Kind.STRING || !fitsSyntax(token, definition)) continue;
      throw refuse(isTurnedOff(semantics, token) ? "it is in code that `cfg` turns off" : "its meaning is not known");
    }
    if (macroAround(token) || !fitsNeighbours(token, definition)) continue;
    if (ast.Meta.is(user)) {
      const head = user.path()?.text ?? "";
      const isInert = head === "cfg_attr" ? isInertInCfgAttr(token) : isBuiltinAttribute(head) || head === "derive";
      if (!isInert && token.kind !== Kind.STRING) throw refuse("it is in an attribute that a macro reads");
      continue;
    }
    const local = localNamed(isPathStart(token) ? undefined : semantics.localsAt(token), name);
    const isMember = definition.kind === "field" || isAssociated(definition);
    if (!isMember && (local ? local !== definition : definition.kind === "local")) continue;
    const site = semantics.itemOf(user);
    const call = site && callOf(site);
    if (call && builtinName(call.macro) !== undefined && !expansion(call).error) continue;
    // A logging macro drops its arguments, or is not there at all, under one `cfg`, and uses them under another.
    const isDropped = call ? !expansion(call).error : isTurnedOff(semantics, token);
    if (!isDropped) throw refuse("the macro around it cannot be expanded");
    if (call?.macro.kind === "function") throw refuse("a procedural macro reads it");
    const rules = (call && semantics.nodeOfItem(call.macro)?.text) ?? "";
    if (new RegExp(`(?<![\\w$])${name}\\b`, "u").test(rules)) {
      throw refuse("the macro around it may match it as a word");
    }
    if (definition.kind === "local") return "rename";
    isEvaluable = true;
  }
  if (!isEvaluable) return "leave";
  const mentions = mentionsIfEvaluated(semantics, occurrence.token, occurrence.start);
  if (!mentions) throw refuse("the macro around it drops it");
  return mentions.some((mention) => declarationOf(mention.definition) === definition) ? "rename" : "leave";
}

/** Whether a `::` or a macro's `!` follows, so that the name is no local. */
function isPathStart(token: SyntaxToken): boolean {
  return /^\s*(?:::|![^=])/.test(token.tree.text.slice(token.end, token.end + 8));
}

function isInertInCfgAttr(token: SyntaxToken): boolean {
  const head = token.parent.previousSignificantToken()?.text ?? "";
  return isBuiltinAttribute(head) || /^(?:all|any|not|derive)$/.test(head);
}

/**
 * Whether another declaration is the subject as a different `cfg` has it.
 *
 * @throws {Refusal} When it may be, by way of an import.
 */
export function isTwin(
  semantics: Semantics,
  other: Definition,
  at: Occurrence,
  { definition, name }: Subject,
): boolean {
  if (!(other instanceof Item) || !(definition instanceof Item) || other.crate !== definition.crate) return false;
  if (isEnabled(other) && isEnabled(definition)) return false;
  const isMember = (item: Item) => item.parent?.kind !== "module" && item.parent?.kind !== "block";
  if (isMember(other) !== isMember(definition) || (other.kind === "field") !== (definition.kind === "field")) {
    return false;
  }
  const isOfTrait = (item: Item) => item.parent?.kind === "impl" && item.parent.entry.path !== undefined;
  if (isOfTrait(other)) {
    if (other.parent!.entry.path!.segments.at(-1) !== definition.parent?.name) return false;
  } else if (
    canonicalPath(other) === canonicalPath(definition) &&
    (other.kind === definition.kind || isAnyType(other, definition))
  ) return true;
  else if (
    other.kind !== definition.kind ||
    (isMember(other) ? other.parent?.name !== definition.parent?.name : !other.entry.visibility)
  ) return false;
  throw new Refusal(
    `another \`${name}\`, at ${placeName(semantics, at)}, may take this one's place under a different \`cfg\``,
  );
}

function isAnyType(...items: Item[]): boolean {
  return items.every(({ kind }) => kind === "struct" || kind === "enum" || kind === "union" || kind === "typeAlias");
}

/** Derives read code out of strings: `#[serde(default = "name")]`, `#[error("{name}")]`. */
export function checkAttributeStrings(
  semantics: Semantics,
  regions: readonly Region[],
  { definition, name }: Subject,
): void {
  if (!(definition instanceof Item)) return;
  const pattern = new RegExp(`(?<![\\p{XID_Continue}])${name}(?![\\p{XID_Continue}])`, "gu");
  for (const { file } of regions) {
    const text = file.source.text() ?? "";
    for (const { index } of text.includes("derive") ? text.matchAll(pattern) : []) {
      const token = semantics.treeOf(file).tokenAt(index)!;
      const meta = token.kind === Kind.STRING ? ast.Meta.cast(outermostGroup(token)?.parent) : undefined;
      const isDocPlaceholder = text[index - 1] === "{" && docCommentText(token) !== undefined;
      const node = (isDocPlaceholder ? token : meta)?.ancestor(ast.Adt);
      const adt = node && semantics.itemOf(node);
      if (!adt || !derivesOf(adt).some(({ call }) => call?.macro.kind !== "macro")) continue;
      const key = token.previousSignificantToken()?.previousSignificantToken()?.text ?? "";
      if (/^(?:rename|alias|tag|content|feature|doc|help|about|expecting|note|since|reason)/.test(key)) continue;
      const isMember = definition.parent === adt || definition.parent?.parent === adt;
      const isCode = definition.kind === "field" || definition.kind === "variant"
        ? isMember
        : /^"[\w:<>,+&' ]+"$/.test(token.text) && !/\w \w+ \w/.test(token.text);
      const isPlaceholder = text[index - 1] === "{" &&
        (isMember || definition.kind === "const" || definition.kind === "static");
      if (isPlaceholder || (isCode && (!isMember || token.text === `"${name}"`))) {
        const place = placeName(semantics, { path: file.source.path, start: index });
        throw new Refusal(`a derive macro may read \`${name}\` out of the string at ${place}`);
      }
    }
  }
}

/** A macro that turns a name into a string may use it as a key, or print it. */
export function checkNotStringified(semantics: Semantics, occurrence: Occurrence): void {
  for (const token of occurrence.token.parent.kind === Kind.TOKEN_TREE ? semantics.descend(occurrence.token) : []) {
    const node = ast.MacroCall.cast(token.parent.parent);
    const site = node && node.tokenTree()?.text.slice(1, -1).trim() === token.text ? semantics.itemOf(node) : undefined;
    const macro = site && callOf(site)?.macro;
    const user = macroOf(site?.entry.path?.context);
    if (macro && builtinName(macro) === "stringify" && user && user.crate.data.origin !== "sysroot") {
      throw new Refusal(
        `\`${user.name}!\` at ${placeName(semantics, occurrence)} turns this name into a string, which would change`,
      );
    }
  }
}
