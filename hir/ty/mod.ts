/** Types: what they are, which traits they implement, and which one each expression has. */
export { bodyDiagnostics, missingTraitItems } from "./check/diagnostics.ts";
export { hasSignificantDrop, implementsDrop, needsDrop } from "./check/drop.ts";
export { type UnsafeOperation, unsafeOperations } from "./check/unsafety.ts";
export { missingPatterns } from "./check/usefulness.ts";
export { displayWitness } from "./check/witness.ts";
export * from "./display.ts";
export { memberAt, receiverType } from "./infer/glance.ts";
export { infer } from "./infer/infer.ts";
export * from "./inference.ts";
export { isKnownType } from "./known.ts";
export * from "./lookup/members.ts";
export { ownClauses, resolveConstraint, statedBounds, supertraits } from "./lower/clauses.ts";
export { constantValue, evaluateExpr } from "./lower/constants.ts";
export { genericParams, lifetimeCount, ownArguments, typeOfParam } from "./lower/generics.ts";
export { defaultArguments, type FnSignature, implSelfType, implTrait, signatureOf, typeOfItem } from "./lower/items.ts";
export * from "./questions.ts";
export {
  adtType,
  arrayType,
  BOOL,
  type Clause,
  containsType,
  hasUnknown,
  isFloat,
  isInteger,
  isVague,
  NEVER,
  primitiveType,
  refType,
  sliceType,
  stripReferences,
  substitute,
  type TraitRef,
  tupleType,
  type Ty,
  type TyOf,
  UNIT,
  UNKNOWN,
  type Verdict,
} from "./ty.ts";
