/** The derives that the compiler implements itself: the `impl` and its bounds. `derive_bodies.ts` has the methods. */
import { Kind } from "@ochre/syntax";
import type { Mark } from "../hygiene.ts";
import { tokensToString } from "../layout.ts";
import type { MacroOutput } from "../output.ts";
import { anglesEnd, isWord, type Tokens, type TokenSpan } from "../tokens.ts";
import { type Adt, hasAttribute, type Parameter, readAdt } from "./adt.ts";
import { writeMethods } from "./derive_bodies.ts";
import { Quote } from "./quote.ts";

/** `header` leaves the `impl` empty, which is all that analysis needs; `full` is for showing to the user. */
export type DeriveMode = "header" | "full";

const traits: Record<string, string> = {
  Clone: "$crate::clone::Clone",
  CoercePointee: "$crate::ops::CoerceUnsized",
  ConstParamTy: "$crate::marker::ConstParamTy_",
  Copy: "$crate::marker::Copy",
  Debug: "$crate::fmt::Debug",
  Default: "$crate::default::Default",
  Eq: "$crate::cmp::Eq",
  From: "$crate::convert::From",
  Hash: "$crate::hash::Hash",
  Ord: "$crate::cmp::Ord",
  PartialEq: "$crate::cmp::PartialEq",
  PartialOrd: "$crate::cmp::PartialOrd",
};

export function isBuiltinDerive(name: string): boolean {
  return Object.hasOwn(traits, name);
}

/** Expands a built-in derive for the item that `readTokens(source, item, { cfg })` gives. */
export function expandDerive(name: string, item: Tokens, mark: Mark, mode: DeriveMode): MacroOutput {
  const quote = new Quote(item, mark);
  const adt = readAdt(item);
  if (!isBuiltinDerive(name)) {
    return quote.finish({ kind: "unavailable", message: `the built-in derive \`${name}\` is not known` });
  }
  if (!adt) return quote.finish({ kind: "mismatch", message: "only a struct, an enum or a union can have a derive" });
  if (name === "CoercePointee") return coercePointee(quote, adt);
  const [onlyField, secondField] = name === "From" && adt.kind === "struct" ? adt.variants()[0].fields : [];
  if (name === "From" && (!onlyField || secondField)) {
    return quote.finish({ kind: "mismatch", message: "`From` can be derived only for a struct with one field" });
  }

  const bound = boundFor(name, adt);
  quote.code("impl");
  writeParameters(quote, adt.parameters, (parameter) => {
    quote.copy(parameter.declaration);
    if (bound && parameter.kind === "type") quote.code(`${boundJoiner(item, parameter)} ${bound}`);
  });
  quote.code(traits[name]);
  if (onlyField) quote.code("<").copy(onlyField.type).code(">");
  quote.code("for").copy(adt.name);
  writeParameters(quote, adt.parameters, (parameter) => quote.copy(parameter.name));

  const projections = bound ? fieldProjections(item, adt) : [];
  const hasPredicates = adt.predicates.end > adt.predicates.start;
  if (hasPredicates || projections.length > 0) quote.code("where");
  if (hasPredicates) quote.copy(adt.predicates).code(",");
  for (const projection of projections) quote.copy(projection).code(`: ${bound},`);
  quote.code("{");
  if (mode === "full") writeMethods(quote, name, adt);
  return quote.code("}").finish();
}

/** What each type parameter must implement. */
function boundFor(name: string, adt: Adt): string | undefined {
  // An enum's default is a unit variant, which needs nothing of the parameters.
  if (name === "From" || (name === "Default" && adt.kind === "enum")) return undefined;
  if (name === "ConstParamTy") return `${traits[name]} + ${traits.Eq}`;
  // Fields of a packed struct cannot be borrowed, and a union cannot be taken apart: both are copied.
  const copies = name !== "Copy" && name !== "Default" && (adt.isPacked || (adt.kind === "union" && name === "Clone"));
  return copies ? `${traits[name]} + ${traits.Copy}` : traits[name];
}

function boundJoiner(tokens: Tokens, { name, declaration }: Parameter): string {
  if (declaration.end === name.end) return ":";
  const last = tokens.kind(declaration.end - 1);
  return last === Kind.COLON || last === Kind.PLUS ? "" : "+";
}

function writeParameters(quote: Quote, parameters: readonly Parameter[], write: (parameter: Parameter) => void): void {
  parameters.forEach((parameter, index) => {
    quote.code(index === 0 ? "<" : ",");
    write(parameter);
  });
  if (parameters.length > 0) quote.code(">");
}

/** The distinct types such as `T::Item` that occur anywhere in the types of fields. */
function fieldProjections(tokens: Tokens, adt: Adt): TokenSpan[] {
  const names = adt.parameters.filter(({ kind }) => kind === "type").map(({ name }) => tokens.text(name.start));
  if (names.length === 0) return [];
  const found = new Map<string, TokenSpan>();
  for (const { type } of adt.variants().flatMap((variant) => variant.fields)) {
    for (let start = type.start; start < type.end; start++) {
      const continuesPath = tokens.kind(start - 1) === Kind.COLON && tokens.isGlued(start - 2);
      if (continuesPath || !names.includes(tokens.text(start))) continue;
      let end = start + 1;
      while (tokens.operator(end) === "::" && isWord(tokens.kind(end + 2))) {
        end += 3;
        if (tokens.kind(end) === Kind.L_ANGLE) end = anglesEnd(tokens, end, type.end);
      }
      const text = tokensToString(tokens, { start, end });
      if (end > start + 1 && !found.has(text)) found.set(text, { start, end });
    }
  }
  return [...found.values()];
}

/** `Pointer<T>` coerces to `Pointer<U>` where the `#[pointee]` parameter `T` unsizes to `U`. */
function coercePointee(quote: Quote, adt: Adt): MacroOutput {
  const types = adt.parameters.filter(({ kind }) => kind === "type");
  const pointee = types.find(({ attributes }) => hasAttribute(quote.input, attributes, "pointee")) ?? types[0];
  if (!pointee) return quote.finish({ kind: "mismatch", message: "`CoercePointee` needs a type parameter" });
  quote.code("impl");
  writeParameters(quote, adt.parameters, (parameter) => {
    quote.copy(parameter.declaration);
    if (parameter !== pointee) return;
    quote.code(`${boundJoiner(quote.input, parameter)} $crate::marker::Unsize<__S>, __S: ?$crate::marker::Sized`);
  });
  quote.code(`${traits.CoercePointee}<`).copy(adt.name);
  writeParameters(quote, adt.parameters, (each) => each === pointee ? quote.code("__S") : quote.copy(each.name));
  quote.code("> for").copy(adt.name);
  writeParameters(quote, adt.parameters, (parameter) => quote.copy(parameter.name));
  if (adt.predicates.end > adt.predicates.start) quote.code("where").copy(adt.predicates);
  return quote.code("{}").finish();
}
