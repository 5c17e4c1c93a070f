/** The discriminants of enums, and how integers are shown. */
import { body, type Item, members, types } from "@ochre/hir/internal";

/** The discriminant of each variant of an enum, where it is known. */
export function discriminants(owner: Item): Map<Item, bigint | undefined> {
  const values = new Map<Item, bigint | undefined>();
  let value: bigint | undefined = -1n;
  for (const variant of members(owner)) {
    const { root } = body(variant);
    value = root ? types.evaluateExpr(root, variant) : value === undefined ? undefined : value + 1n;
    values.set(variant, value);
  }
  return values;
}

/** `7`, or from ten up `16 (0x10)`. */
export function integerText(value: bigint): string {
  return value < 10n ? String(value) : `${value} (0x${value.toString(16).toUpperCase()})`;
}
