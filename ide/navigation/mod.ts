/**
 * Going from a name to a declaration. It is part of `@ochre/ide` too, but loads much less: an editor's first question
 * need not wait for completion and the assists.
 *
 * @module
 */
export { declaration, definition, typeDefinition } from "./definition.ts";
export { implementations } from "./implementations.ts";
export { parentModule } from "./modules.ts";
export type { Navigation, SymbolKind, Target } from "./target.ts";
