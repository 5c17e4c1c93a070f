/**
 * Paths and imports: how a place names an item, what it could import, and how code is fitted to another scope.
 *
 * @module
 */
export { type Destination, destinationAt, escapeName } from "./destination.ts";
export { importScope } from "./import_item.ts";
export { importEdits } from "./insert.ts";
export { type MemberSource, memberSource, type MissingMembers, missingMembers } from "./members.ts";
export { knownPath, ownerAt, type PathOptions, pathTo, type TypeOptions, typeSource } from "./paths.ts";
export { editedText, missingTraits, respell, respellEdits, type Substitution } from "./respell.ts";
export { type Importable, importables, type NameMatch, traitMembers } from "./search.ts";
