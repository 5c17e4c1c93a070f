/** Meaning for the statements and expressions that `cfg` turns off, found by trying the body with them turned on. */
import { ast, Kind, type SyntaxElement, type SyntaxNode, type SyntaxToken, type TextRange } from "@ochre/syntax";
import { attributeNodes, inactiveCfg } from "../expand/mod.ts";
import { isActive, isEnabled, Item } from "../def/mod.ts";
import type { Mention } from "./mentions.ts";
import type { Semantics } from "./semantics.ts";

/** The `cfg` attributes that keep a written token out of its body. */
function switches(semantics: Semantics, token: SyntaxToken): SyntaxNode[] {
  const place = semantics.placeOf(token);
  const found: SyntaxNode[] = [];
  for (const node of place ? token.ancestors() : []) {
    if (ast.Item.is(node) && !ast.MacroCall.is(node)) break;
    if (inactiveCfg(place!.source, node, place!.site.crate.cfg) === undefined) continue;
    found.push(...attributeNodes(node).filter((attribute) => ast.Attr.cast(attribute)?.simpleName() === "cfg"));
  }
  return found;
}

/** Whether `cfg` turns off an item, statement or expression around an element. */
export function isTurnedOff(semantics: Semantics, element: SyntaxElement): boolean {
  const place = semantics.placeOf(element);
  if (!place) return false;
  return !isEnabled(place.site) ||
    [...element.ancestors()].some((node) => !isActive(place.source, node, place.site.crate));
}

function isLasting(item: Item | undefined): boolean {
  return !item || (item.kind !== "block" && isLasting(item.parent));
}

/**
 * The items that a written token in such code would mean. It costs inferring the body twice, so it is for one token at
 * a time. `undefined` if the token is in no such code, or means nothing there either.
 */
export function mentionsIfEnabled(semantics: Semantics, token: SyntaxToken, offset: number): Mention[] | undefined {
  return mentionsWithout(semantics, token, offset, switches(semantics, token));
}

/** The same for a token in the arguments of a call that drops them, if those were a tuple of expressions. */
export function mentionsIfEvaluated(semantics: Semantics, token: SyntaxToken, offset: number): Mention[] | undefined {
  const call = token.closest(ast.MacroCall);
  const group = call?.tokenTree();
  const start = call?.path()?.start;
  if (!group || start === undefined || group.text.startsWith("{") || call?.parent?.kind !== Kind.MACRO_EXPR) {
    return undefined;
  }
  return mentionsWithout(semantics, token, offset, [...switches(semantics, token), { start, end: group.start }]);
}

function mentionsWithout(
  semantics: Semantics,
  token: SyntaxToken,
  offset: number,
  blanked: readonly TextRange[],
): Mention[] | undefined {
  const path = blanked.length > 0 ? semantics.writtenRange(token)?.path : undefined;
  if (path === undefined || semantics.database.file(path).isLibrary) return undefined;
  let { text } = token.tree;
  for (const { start, end } of blanked) text = text.slice(0, start) + " ".repeat(end - start) + text.slice(end);
  // An edit within a body leaves the items outside it as they are, so those can be carried out.
  const items = semantics.speculate(new Map([[path, text]]), (enabled) => {
    const mentions = enabled.mentionsAt(enabled.tree(path).tokenAt(token.start)!, offset);
    const isPlain = ({ definition, isShorthand }: Mention) =>
      !isShorthand && definition instanceof Item && isLasting(definition);
    return mentions.every(isPlain) ? mentions.map(({ definition }) => definition) : [];
  });
  return items.length === 0 ? undefined : items.map((definition) => ({ definition, token, role: "use" }));
}
