/** The offer for each sort of definition: its label, its description, and what is written for it. */
import {
  type Definition,
  Flag,
  genericParams,
  isVisibleFrom,
  Item,
  itemSyntax,
  members,
  query,
  signature,
  styleOf,
  type Ty,
  types,
} from "@ochre/hir/internal";
import { ast } from "@ochre/syntax";
import { functionSummary } from "../render/function_summary.ts";
import type { Context, Offer } from "./context.ts";
import type { CompletionKind } from "./item.ts";
import { fit, resultType, Score } from "./ranking.ts";
import { escapeSnippet } from "./snippet.ts";

const KINDS: Partial<Record<Definition["kind"], CompletionKind>> = {
  module: "module",
  function: "function",
  struct: "struct",
  union: "struct",
  enum: "enum",
  variant: "variant",
  field: "field",
  const: "const",
  static: "static",
  trait: "trait",
  typeAlias: "typeAlias",
  macro: "macro",
  builtinType: "builtinType",
  selfType: "typeAlias",
  constParam: "const",
};

/** Just the name, as in an import. */
export function nameOffer(context: Context, name: string, definition: Definition): Offer {
  const isMethod = definition.kind === "function" && definition.has(Flag.HasSelf);
  const kind = isMethod ? "method" : KINDS[definition.kind] ?? "typeParameter";
  return { label: name === "Self" ? name : context.escape(name), filterText: name, kind, definition };
}

/** The name as a type, with brackets for the generic arguments that it cannot do without. */
export function typeOffer(context: Context, name: string, definition: Definition): Offer {
  const offer = nameOffer(context, name, definition);
  const takesArguments = context.options.snippets && (context.options.calls ?? "arguments") !== "none" &&
    definition instanceof Item && definition.kind !== "module" && !/^[<:]/.test(context.following) &&
    genericParams(definition).some(({ kind, origin, index }) =>
      kind !== "lifetimeParam" && origin === "declared" && !signature(definition).defaults[index]
    );
  if (!takesArguments || (definition.kind === "trait" && /^(?:Async)?Fn(?:Mut|Once)?$/.test(name))) return offer;
  return { ...offer, suffix: "<…>", snippet: `${offer.label}<$0>`, plain: offer.label };
}

/** The name as an expression. `receivers` is the type that it is reached through, and those that this derefs to. */
export function valueOffer(context: Context, name: string, definition: Definition, receivers?: readonly Ty[]): Offer {
  const offer = nameOffer(context, name, definition);
  switch (definition.kind) {
    case "function":
      return callOffer(context, name, definition, false, receivers);
    case "variant":
      return constructorOffer(context, offer.label, definition);
    case "const":
    case "static": {
      const description = types.displayType(types.typeOfItem(definition));
      return { ...offer, description, score: fit(context, name, () => resultType(definition, receivers)) };
    }
    case "struct":
    case "enum": {
      const { type } = context.expected;
      return { ...offer, score: type?.kind === "adt" && type.item === definition ? Score.FittingType - 4 : 0 };
    }
    default:
      return offer;
  }
}

/** With `hasReceiver`, it follows a `.`, and so `self` is not among its arguments. */
export function callOffer(
  context: Context,
  name: string,
  item: Item,
  hasReceiver: boolean,
  receivers?: readonly Ty[],
): Offer {
  const { options } = context;
  const { label, kind } = nameOffer(context, name, item);
  const summary = functionSummary(item);
  const trait = item.parent?.kind === "trait" ? item.parent : undefined;
  const args = summary.params.map((param) => param.name?.replace(/^_+(?=.)/, "") ?? "_");
  if (summary.self && !hasReceiver) args.unshift(summary.self.replace(/:.*/, ""));
  const isCalled = options.calls !== "none" && !/^(?:\(|::)/.test(context.following) &&
    context.expected.type?.kind !== "fnPointer";
  const list = args.length > 0 && options.calls === "parentheses"
    ? "$1"
    : args.map((argument, position) => `\${${position + 1}:${escapeSnippet(argument)}}`).join(", ");
  const ending = summary.returnsUnit && options.semicolons !== false && context.endsStatement ? ";" : "";
  return {
    label,
    kind,
    filterText: name,
    suffix: `${isCalled ? args.length > 0 ? "(…)" : "()" : ""}${trait ? ` (as ${trait.name})` : ""}`,
    description: summary.type,
    snippet: isCalled ? `${label}(${list})${ending}$0` : undefined,
    plain: label,
    opensCall: args.length > 0,
    score: fit(context, name, () => resultType(item, receivers)) + (trait ? Score.TraitMember : 0),
    definition: item,
  };
}

/** A struct or variant under the path `label`, with a stop for each field. */
export function constructorOffer(context: Context, label: string, item: Item): Offer {
  const offer = shapeOffer(context, label, item, (name, stop) => `${name && `${name}: `}\${${stop}:()}`);
  return { ...offer, score: fit(context, label, () => resultType(item)), opensCall: item.has(Flag.Tuple) };
}

/** A struct or variant with its brackets. `fill` is given a record field's name, or nothing, and its stop's number. */
export function shapeOffer(
  context: Context,
  label: string,
  item: Item,
  fill: (name: string, stop: number) => string,
): Offer {
  const kind = item.kind === "variant" ? "variant" : "struct";
  const base = { label, kind, definition: item, plain: label } as const;
  if (!item.has(Flag.Tuple | Flag.Record) || /^(?:[({]|::)/.test(context.following)) return base;
  const isTuple = item.has(Flag.Tuple);
  const all = members(item);
  const fields = all.filter((field) => isVisibleFrom(field, context.site));
  const parts = fields.map((field, position) => fill(isTuple ? "" : context.escape(field.name), position + 1));
  if (fields.length < all.length || isOpenEnded(context, item)) parts.push("..");
  const shown = fields.map((field) =>
    `${isTuple ? "" : `${field.name}: `}${types.displayType(types.typeOfItem(field))}`
  );
  const wrap = (list: string[]) => isTuple ? `(${list.join(", ")})` : ` { ${list.join(", ")} }`;
  return {
    ...base,
    suffix: isTuple ? "(…)" : " {…}",
    description: label + wrap(shown),
    snippet: `${label}${wrap(parts)}$0`,
  };
}

export function isOpenEnded({ site }: Context, item: Item): boolean {
  return item.crate !== site.crate && item.attribute("non_exhaustive") !== undefined;
}

/** The brackets that a macro's own docs call it with most. */
const usualBrackets = query("usualBrackets", (macro: Item): string => {
  const node = itemSyntax(macro)?.node;
  const docs = node?.tree.text.slice(node.start, node.child(ast.Name)?.start) ?? "";
  const counts = ["()", "[]", "{}"].map((pair) => docs.split(new RegExp(`\\b${macro.name}! ?\\${pair[0]}`)).length);
  return macro.name === "vec" ? "[]" : ["()", "[]", "{}"][counts.indexOf(Math.max(...counts))];
}, { cycle: () => "()" });

/** A call of a macro, unless it is an attribute or a derive. */
export function macroOffer(context: Context, name: string, macro: Definition): Offer | undefined {
  if (!(macro instanceof Item) || styleOf(macro) !== "bang") return undefined;
  const label = `${context.escape(name)}!`;
  const base = { label, kind: "macro", definition: macro, score: -2 } as const;
  if (context.following.startsWith("!")) return { ...base, plain: context.escape(name) };
  const [open, close] = usualBrackets(macro);
  const gap = open === "{" ? " " : "";
  return { ...base, suffix: `${gap}${open}…${close}`, snippet: `${label}${gap}${open}$0${close}`, plain: label };
}
