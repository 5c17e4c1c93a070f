/** The two variants of the types that `?` and `unwrap` take apart, as one place spells them. */
import { type Expr, type Ty, types } from "@ochre/hir/internal";
import { knownPath } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";

export interface Variants {
  readonly success: string;
  readonly failure: string;
  /** What the failure holds, unless it is `None`. */
  readonly error: Ty | undefined;
}

const FAMILIES = [
  { type: "core::option::Option", success: "Some", failure: "None", error: -1 },
  { type: "core::result::Result", success: "Ok", failure: "Err", error: 1 },
  { type: "core::ops::ControlFlow", success: "Continue", failure: "Break", error: 0 },
];

/** How a function or variant of the standard library is named at an expression, whatever hides its usual name. */
export function spelled(
  path: string,
  at: Pick<Expr, "scope" | "locals">,
  namespace: "value" | "type" | "macro" = "value",
): string {
  return knownPath(path, { site: at.scope, locals: at.locals }, namespace) ??
    refuse(`\`${path}\` cannot be named here`);
}

export function variantsOf(type: Ty, at: Expr): Variants | undefined {
  const family = FAMILIES.find((each) => types.isKnownType(type, each.type));
  return family && {
    success: spelled(`${family.type}::${family.success}`, at),
    failure: spelled(`${family.type}::${family.failure}`, at),
    error: type.args[family.error],
  };
}
