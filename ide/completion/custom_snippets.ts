/** The snippets that a user can replace with their own. */
import { EXPANDED, lexical, resolvePath } from "@ochre/hir/internal";
import type { Context, Offer } from "./context.ts";
import type { CustomSnippet } from "./item.ts";

const DEFAULTS: readonly CustomSnippet[] = [
  ["ok", "Ok"],
  ["err", "Err"],
  ["some", "Some"],
  ["pinbox", "Box::pin", "std::boxed::Box"],
  ["arc", "Arc::new", "std::sync::Arc"],
  ["rc", "Rc::new", "std::rc::Rc"],
].map(([trigger, callee, requires]) => ({
  trigger,
  place: "postfix",
  body: `${callee}(\${receiver})`,
  description: `${callee}(expr)`,
  requires,
}));

export function customOffers({ options, site }: Context, place: CustomSnippet["place"]): Offer[] {
  return (options.customSnippets ?? DEFAULTS).filter((snippet) => snippet.place === place).flatMap((snippet) => {
    const { trigger, body, description, requires } = snippet;
    const offer: Offer = { label: trigger, kind: "snippet", snippet: body, description };
    if (!requires) return [offer];
    const segments = requires.split("::");
    const needed = resolvePath(site, { segments, isGlobal: false, context: undefined }, "type")?.target;
    const present = lexical(site, segments[segments.length - 1], "type", EXPANDED)?.target;
    if (!needed || present) return needed && needed === present ? [offer] : [];
    return options.imports === false ? [] : [{ ...offer, suffix: ` (use ${requires})`, import: requires }];
  });
}
