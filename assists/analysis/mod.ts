/**
 * What every refactoring has to know before it moves code: names, places, effects, borrows, temporaries and types.
 * All of it works on lowered bodies, and so sees through macros. What is not known counts as the unsafe answer.
 *
 * @module
 */
export * from "./effects.ts";
export * from "./exits.ts";
export * from "./flow.ts";
export * from "./loans.ts";
export * from "./names.ts";
export * from "./places.ts";
export * from "./regions.ts";
export * from "./suggest_name.ts";
export * from "./surroundings.ts";
export * from "./temporaries.ts";
export * from "./typing.ts";
export * from "./written_uses.ts";
export * from "./pinning.ts";
export * from "./references.ts";
export * from "./replacing.ts";
export * from "./selection.ts";
export { isInert } from "./library_calls.ts";
export * from "./calls.ts";
export * from "./inference_order.ts";
