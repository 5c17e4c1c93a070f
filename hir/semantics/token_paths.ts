/** Reads paths out of token trees, in the few places where their meaning is sure though nothing parses them. */
import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import { contextAt, findMacro, type Item, NAMESPACES, resolveSegments, type SimplePath } from "../def/mod.ts";
import type { Definition } from "./definition.ts";
import { outermostGroup } from "./descend.ts";
import { attributeMeaning } from "./paths.ts";
import type { Semantics } from "./semantics.ts";

interface TokenPath extends SimplePath {
  /** Which segment the token in question is. */
  readonly position: number;
  readonly before: SyntaxToken | undefined;
  readonly after: SyntaxToken | undefined;
}

function isSegment(token: SyntaxToken | undefined): token is SyntaxToken {
  const kind = token?.kind;
  return kind === Kind.IDENT || kind === Kind.CRATE_KW || kind === Kind.SELF_KW || kind === Kind.SUPER_KW;
}

/** The token beyond a `::` that lies next to `token`. */
function across(
  token: SyntaxToken,
  direction: "nextSignificantToken" | "previousSignificantToken",
): SyntaxToken | undefined {
  let separator = token[direction]();
  if (separator?.kind === Kind.COLON) {
    separator = separator[direction]();
    if (separator?.kind !== Kind.COLON) return undefined;
  } else if (separator?.kind !== Kind.COLON2) return undefined;
  return separator[direction]();
}

function pathAround(semantics: Semantics, token: SyntaxToken): TokenPath {
  const tokens = [token];
  let outer = across(token, "previousSignificantToken");
  for (; isSegment(outer); outer = across(outer, "previousSignificantToken")) tokens.unshift(outer);
  const position = tokens.length - 1;
  for (let next = across(token, "nextSignificantToken"); isSegment(next); next = across(next, "nextSignificantToken")) {
    tokens.push(next);
  }
  const segments = tokens.map(({ text }) => text.replace("r#", ""));
  let before = outer ?? tokens[0].previousSignificantToken();
  if (!outer && before?.kind === Kind.DOLLAR) {
    segments[0] = `$${segments[0]}`;
    before = before.previousSignificantToken();
  }
  const source = semantics.placeOf(token)?.source;
  const context = source && contextAt(source, tokens[0].start);
  return {
    segments,
    isGlobal: outer !== undefined,
    context,
    position,
    before,
    after: tokens[tokens.length - 1].nextSignificantToken(),
  };
}

/** The word before a group, such as `derive`. */
function headOf(group: SyntaxNode): string | undefined {
  return group.previousSignificantToken()?.text;
}

export function tokenMeanings(semantics: Semantics, token: SyntaxToken): (Definition | undefined)[] {
  const site = isSegment(token) ? semantics.siteOf(token) : undefined;
  const user = outermostGroup(token)?.parent;
  if (!site || !user) return [];
  const path = pathAround(semantics, token);
  const isLast = path.position === path.segments.length - 1;
  const qualifier = () => resolveSegments(site, path, "macro", false)[path.position];
  if (ast.Meta.is(user)) {
    const head = headOf(token.parent);
    if (head === "derive") return [isLast ? findMacro(site, path, "derive") : qualifier()];
    return head === "cfg_attr" && path.before?.kind === Kind.COMMA ? [attributeMeaning(site, path, path.position)] : [];
  }
  // A macro that is not exported can be called only where `crate` is its own.
  const isPrivate = () => ast.MacroRules.is(user) && semantics.itemOf(user)?.attribute("macro_export") === undefined;
  if (path.segments[0] === "$crate" || (path.segments[0] === "crate" && isPrivate())) return inOwnCrate(site, path);
  // Built-in macros expand the calls among their arguments themselves.
  const isCall = path.after?.kind === Kind.BANG &&
    path.after.nextSignificantToken()?.parent.start === path.after.nextSignificantToken()?.start;
  return isCall && user.kind === Kind.MACRO_CALL ? [isLast ? findMacro(site, path, "bang") : qualifier()] : [];
}

function inOwnCrate(site: Item, path: TokenPath): Definition[] {
  const namespaces = path.after?.kind === Kind.BANG
    ? ["macro" as const]
    : NAMESPACES.filter((each) => each !== "macro");
  return [
    ...new Set(namespaces.flatMap((namespace) => resolveSegments(site, path, namespace, false)[path.position] ?? [])),
  ];
}
