/**
 * Items, scopes and names: what is declared where, what each path means, and bodies with their names resolved.
 *
 * @module
 */
export { isActive, isBuiltinAttribute, STABLE_ATTRIBUTES } from "./attributes.ts";
export { body, childExprs, childPats, localNamed, nodeOf, ownsBody } from "./bodies.ts";
export * from "./body.ts";
export { isHidden } from "./body_builder.ts";
export { ExpansionBudget, nestedCallLimits } from "./budget.ts";
export * from "./calls.ts";
export * from "./completeness.ts";
export { canRun, eagerExpander, expansion, inputOf, outputOf } from "./expansion.ts";
export * from "./exports.ts";
export { genericParams, isAdt, paramNodes, selfTypeOf } from "./generics.ts";
export * from "./impls.ts";
export * from "./item.ts";
export { EMPTY_INDEX, type ItemIndex, itemIndex } from "./item_index.ts";
export { DERIVED, EXPANDED, WRITTEN } from "./level.ts";
export { containerOf, declaredItems, itemRange, type ItemSyntax, itemSyntax, listedItem, readItem } from "./listing.ts";
export { isMatchable } from "./lower_patterns.ts";
export { TypeLowering } from "./lower_types.ts";
export { procMacroName, textualMacro } from "./macro_scope.ts";
export { childModules, contents, flatten, member, members, modulesBelow } from "./members.ts";
export * from "./modules.ts";
export * from "./names_in_scope.ts";
export * from "./place.ts";
export { BUILTIN_TYPES, externPrelude, implicitCrates, knownItem, preludeModule, standardCrate } from "./prelude.ts";
export {
  lexical,
  probePath,
  type Resolution,
  resolveImportPath,
  resolvePath,
  resolveSegments,
  resolveUsePath,
  usesPrelude,
} from "./resolve.ts";
export { type Binding, bindingOf, type Declaration, externCrateOf, globSource, lookup, privateField } from "./scope.ts";
export { isAmbiguous, type Namespace, NAMESPACES, scopeTable } from "./scope.ts";
export { signature } from "./signature.ts";
export { contextAt, editionOf, macroOf, readImport, readSimplePath, usePath } from "./simple_path.ts";
export { blankEntry, itemKindOf } from "./summary.ts";
export { traitsInScope, traitsWithMember } from "./traits_in_scope.ts";
export { fileTree, outlineOf, syntaxOf } from "./trees.ts";
export type * from "./type_ref.ts";
export * from "./visibility.ts";
export { declaresNothing } from "./scope.ts";
