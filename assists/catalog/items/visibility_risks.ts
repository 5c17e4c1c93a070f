/**
 * What can go wrong elsewhere when an item becomes more or less visible.
 *
 * @module
 */
import { ast, Kind, type SyntaxToken } from "@ochre/syntax";
import {
  crateFiles,
  type Declaration,
  EXPANDED,
  Flag,
  implHead,
  isAdt,
  Item,
  lookup,
  members,
  NAMESPACES,
  narrower,
  rootModule,
  searchRegions,
  traitImpls,
  type Ty,
  types,
  usagesOf,
  type Visibility,
  visibilityOf,
} from "@ochre/hir/internal";
import type { AssistContext } from "../../context.ts";
import { nameConflict, traitConflict } from "../../imports/conflicts.ts";
import { tokensSpelling } from "../../imports/reach.ts";
import { refuse } from "../../refusal.ts";
import { implsOf, Takeovers } from "../generation/takeover.ts";

/** An item, or one import of a `use`, that is to become more visible. */
export interface Widened extends Declaration {
  readonly name: string;
  readonly visibility: "pub" | "pub(crate)";
}

/** What was private may now be found by a glob, or before a field or method that code has been using. */
export function requireHarmless(cx: AssistContext, { item, name, import: leaf, visibility }: Widened): void {
  const { semantics } = cx;
  const parent = item.parent!;
  requireNoLeak(item, visibility === "pub" ? undefined : rootModule(item.crate));
  if (parent.kind === "module") {
    const meanings = NAMESPACES.flatMap((namespace) => {
      const binding = lookup(parent, name, namespace, EXPANDED);
      return binding && (leaf || binding.target === item) ? [{ namespace, target: binding.target }] : [];
    });
    const conflict = nameConflict(semantics, parent, name, meanings, { visibility: rootModule(item.crate) });
    if (conflict) refuse(conflict);
    const trait = meanings[0]?.target;
    const rivalry = trait?.kind === "trait" &&
      traitConflict(semantics, parent, trait, { visibility: rootModule(item.crate) });
    if (rivalry) refuse(rivalry);
  }
  const adt = parent.kind === "impl" ? implHead(parent) : undefined;
  if (adt instanceof Item && isAdt(adt)) new Takeovers(semantics, adt).check({ name, hasSelf: item.has(Flag.HasSelf) });
  if (item.kind !== "field" || types.autoderef(types.typeOfItem(parent), parent).length === 1) return;
  for (const { file } of searchRegions(semantics, parent)) {
    for (const token of tokensSpelling(semantics.treeOf(file).root, name).flatMap((each) => semantics.descend(each))) {
      const node = ast.FieldExpr.cast(token.parent.parent);
      const expr = node && semantics.exprOf(node);
      const inference = node && semantics.inferenceAt(node);
      if (expr?.kind !== "field" || !inference || inference.field(expr) === item) continue;
      if (
        types.autoderef(inference.typeOf(expr.operand), inference.body.owner).some(({ head }) => head.item === parent)
      ) {
        refuse(`\`${name}\` would hide a field that is now reached through \`Deref\``);
      }
    }
  }
}

/** An impl is as visible as its trait and its type, and its associated types may not be less so. */
function requireNoLeak(item: Item, visibility: Visibility): void {
  if (!isAdt(item) && item.kind !== "trait") return;
  const reachOf = (list: readonly Ty[], start: Visibility) => {
    let reach = start;
    for (const type of list) {
      types.containsType(type, (part) => {
        if (part.kind === "adt") reach = narrower(reach, part.item === item ? visibility : visibilityOf(part.item));
        return false;
      });
    }
    return reach;
  };
  for (const impl of item.kind === "trait" ? traitImpls(item.crate, item, undefined) : implsOf(item)) {
    const trait = types.implTrait(impl);
    if (!trait) continue;
    const reach = reachOf(trait.args, trait.item === item ? visibility : visibilityOf(trait.item));
    for (const alias of members(impl).filter(({ kind }) => kind === "typeAlias")) {
      if (reachOf([types.typeOfItem(alias)], reach) !== reach) {
        refuse(`the associated type \`${alias.name}\` would expose a private type`);
      }
    }
  }
}

/** Refuses unless a `pub` item can be `pub(crate)`. */
export function requireUnexported({ semantics }: AssistContext, item: Item): void {
  const isType = isAdt(item) || item.kind === "trait";
  const others = searchRegions(semantics, item).filter(({ file }) => file.site.crate !== item.crate);
  const needsPub = (token: SyntaxToken) => {
    const holder = token.closest(ast.union(ast.Item, ast.StmtList));
    if (token.kind !== Kind.IDENT || !holder || token.parent.kind === Kind.NAME) return false;
    if (holder.kind === Kind.USE) {
      return item.parent?.kind === "module" && holder.visibility()?.text === "pub" && !isQualifier(token);
    }
    if (holder.kind === Kind.MACRO_RULES) {
      return holder.text.includes("macro_export") || /\b(pub use|type)\b/.test(holder.text);
    }
    if (holder.kind === Kind.MACRO_CALL) {
      return holder.parent?.kind !== Kind.MACRO_EXPR && /\b(pub use|type)\b/.test(holder.text);
    }
    if (holder.kind === Kind.TYPE_ALIAS && holder.parent?.kind === Kind.ASSOC_ITEM_LIST) {
      return isType || item.kind === "typeAlias";
    }
    // Another crate may hold a value of the type without naming it.
    return isType && others.length > 0 && holder.kind !== Kind.STMT_LIST && holder.kind !== Kind.IMPL;
  };
  for (const file of crateFiles(item.crate)) {
    if (
      file.source.text()?.includes(item.name) && tokensSpelling(semantics.treeOf(file).root, item.name).some(needsPub)
    ) {
      refuse(`\`${item.name}\` is part of something public`);
    }
  }
  const isFieldUsed = item.kind === "field" &&
    others.some(({ file }) => file.source.text()?.includes(item.parent!.name));
  if (isFieldUsed || usagesOf(semantics, item, others).length > 0) refuse(`another crate uses \`${item.name}\``);
}

function isQualifier(token: SyntaxToken): boolean {
  return token.nextSignificantToken()?.kind === Kind.COLON2 && !/^\p{Lu}/u.test(token.text) &&
    !/^::\s*\{\s*self\b/.test(token.tree.text.slice(token.end, token.end + 40));
}
