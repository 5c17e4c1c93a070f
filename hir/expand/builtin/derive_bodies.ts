/** The methods of built-in derives: plain Rust that behaves as the compiler's does. */
import { type Adt, type Field, hasAttribute, type Variant } from "./adt.ts";
import type { Quote } from "./quote.ts";

const EQUAL = "$crate::cmp::Ordering::Equal";
const DISCRIMINANT = "$crate::intrinsics::discriminant_value";

/** Writes the inside of the `impl` for the derive `name`. */
export function writeMethods(quote: Quote, name: string, adt: Adt): void {
  switch (name) {
    case "Clone":
      return clone(quote, adt);
    case "Debug":
      return debug(quote, adt);
    case "Default":
      return defaultValue(quote, adt);
    case "From":
      return from(quote, adt.variants()[0]);
    case "Hash":
      return hash(quote, adt);
    case "PartialEq":
      return equality(quote, adt);
    case "Ord":
      quote.code("fn cmp(&self, other: &Self) -> $crate::cmp::Ordering {");
      return ordering(quote, adt, "$crate::cmp::Ord::cmp", EQUAL);
    case "PartialOrd":
      quote.code("fn partial_cmp(&self, other: &Self) -> $crate::option::Option<$crate::cmp::Ordering> {");
      return ordering(quote, adt, "$crate::cmp::PartialOrd::partial_cmp", `$crate::option::Option::Some(${EQUAL})`);
  }
}

/** Writes a pattern or an expression for a variant, with `write` giving what stands for each field. */
function construct(quote: Quote, variant: Variant, write: (index: number, field: Field) => void): void {
  quote.code("Self");
  if (variant.name) quote.code("::").copy(variant.name);
  if (variant.shape === "unit") return;
  quote.code(variant.shape === "tuple" ? "(" : "{");
  variant.fields.forEach((field, index) => {
    if (index > 0) quote.code(",");
    if (field.name) quote.copy(field.name).code(":");
    write(index, field);
  });
  quote.code(variant.shape === "tuple" ? ")" : "}");
}

/**
 * Writes the pattern that binds a variant's fields, and returns an expression for a reference to each.
 * The fields of a packed struct are bound by value.
 */
function bind(quote: Quote, adt: Adt, variant: Variant, prefix: string): string[] {
  if (adt.isPacked) quote.code("&");
  construct(quote, variant, (index) => quote.code(`${prefix}_${index}`));
  return variant.fields.map((_, index) => `${adt.isPacked ? "&" : ""}${prefix}_${index}`);
}

function matchSelf(quote: Quote, adt: Adt, arm: (variant: Variant, fields: string[]) => void): void {
  quote.code(adt.variants().length === 0 ? "match *self {" : "match self {");
  for (const variant of adt.variants()) {
    const fields = bind(quote, adt, variant, "this");
    quote.code("=>");
    arm(variant, fields);
    quote.code(",");
  }
  quote.code("}");
}

/** Writes `match (self, other)`, with `otherwise` for two different variants. */
function matchBoth(quote: Quote, adt: Adt, arm: (pairs: string[]) => string, otherwise: string): void {
  if (adt.variants().length === 0) return void quote.code("match *self {}");
  quote.code("match (self, other) {");
  for (const variant of adt.variants()) {
    const left = bind(quote.code("("), adt, variant, "this");
    const right = bind(quote.code(","), adt, variant, "other");
    quote.code(`) => ${arm(left.map((field, index) => `${field}, ${right[index]}`))},`);
  }
  quote.code(adt.variants().length > 1 ? `_ => ${otherwise}, }` : "}");
}

function clone(quote: Quote, adt: Adt): void {
  quote.code("fn clone(&self) -> Self {");
  if (adt.kind === "union") quote.code("*self");
  else {
    matchSelf(quote, adt, (variant, fields) => {
      construct(quote, variant, (index) => quote.code(`$crate::clone::Clone::clone(${fields[index]})`));
    });
  }
  quote.code("}");
}

function debug(quote: Quote, adt: Adt): void {
  const spell = ({ start }: { start: number }) => quote.input.text(start).replace("r#", "");
  quote.code("fn fmt(&self, f: &mut $crate::fmt::Formatter<'_>) -> $crate::fmt::Result {");
  matchSelf(quote, adt, (variant, fields) => {
    const method = fields.length === 0 ? "write_str" : variant.shape === "tuple" ? "debug_tuple" : "debug_struct";
    quote.code(`f.${method}(`).string(spell(variant.name ?? adt.name)).code(")");
    variant.fields.forEach(({ name }, index) => {
      quote.code(".field(");
      if (name) quote.string(spell(name)).code(",");
      quote.code(adt.isPacked ? `${fields[index]})` : `&${fields[index]})`);
    });
    if (fields.length > 0) quote.code(".finish()");
  });
  quote.code("}");
}

function defaultValue(quote: Quote, adt: Adt): void {
  const variant = adt.variants().find(({ name, attributes }) =>
    !name || hasAttribute(quote.input, attributes, "default")
  );
  if (!variant) return;
  quote.code("fn default() -> Self {");
  construct(quote, variant, (_, { defaultValue }) => {
    if (defaultValue) quote.copy(defaultValue);
    else quote.code("$crate::default::Default::default()");
  });
  quote.code("}");
}

function from(quote: Quote, variant: Variant): void {
  quote.code("fn from(value:").copy(variant.fields[0].type).code(") -> Self {");
  construct(quote, variant, () => quote.code("value"));
  quote.code("}");
}

function hash(quote: Quote, adt: Adt): void {
  const feed = (value: string) => `$crate::hash::Hash::hash(${value}, state);`;
  quote.code("fn hash<__H: $crate::hash::Hasher>(&self, state: &mut __H) {");
  if (adt.variants().length > 1) quote.code(feed(`&${DISCRIMINANT}(self)`));
  matchSelf(quote, adt, (_, fields) => quote.code(`{ ${fields.map(feed).join(" ")} }`));
  quote.code("}");
}

function equality(quote: Quote, adt: Adt): void {
  quote.code("fn eq(&self, other: &Self) -> bool {");
  matchBoth(quote, adt, (pairs) => pairs.map((pair) => pair.replace(",", " ==")).join(" && ") || "true", "false");
  quote.code("}");
}

function ordering(quote: Quote, adt: Adt, compare: string, equal: string): void {
  const arm = (pairs: string[]) => {
    const last = pairs.length === 0 ? equal : `${compare}(${pairs.at(-1)})`;
    const earlier = pairs.slice(0, -1).map((pair) =>
      `match ${compare}(${pair}) { ${equal} => {} order => return order, }`
    );
    return earlier.length === 0 ? last : `{ ${earlier.join(" ")} ${last} }`;
  };
  matchBoth(quote, adt, arm, `${compare}(&${DISCRIMINANT}(self), &${DISCRIMINANT}(other))`);
  quote.code("}");
}
