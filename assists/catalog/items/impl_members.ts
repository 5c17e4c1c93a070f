/**
 * What the assists that complete an impl share.
 *
 * @module
 */
import { ast, Kind, type TextEdit } from "@ochre/syntax";
import { type Item, type Ty, types } from "@ochre/hir/internal";
import { cfgAttributesOf } from "../../analysis/mod.ts";
import type { AssistContext } from "../../context.ts";
import { MemberWriter, namesIn, traitArguments, unusedName } from "../../imports/members.ts";
import { type MissingMembers, missingMembers } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { elidedLifetimes } from "../../imports/type_text.ts";

/** An impl of a trait that lacks some members. */
export interface IncompleteImpl {
  readonly node: ast.Impl;
  readonly list: ast.AssocItemList;
  readonly item: Item;
  readonly missing: MissingMembers;
  /** The trait's generic arguments, `Self` first. */
  readonly args: readonly Ty[];
  /** What the members need changed in the header. */
  readonly headerEdits: readonly TextEdit[];
  writerFor(member: Item): MemberWriter | undefined;
  /** The `cfg` attributes that a member of the same crate's trait has, each with a line end. */
  conditionsOf(member: Item): string;
}

/**
 * The impl around the cursor, unless the cursor is within a body. With `namesLifetimes`, the lifetimes that its trait's
 * arguments leave out get names.
 */
export function incompleteImpl(cx: AssistContext, namesLifetimes = false): IncompleteImpl | undefined {
  const { semantics } = cx;
  const node = ast.Impl.cast(cx.nodeAtCursor(ast.union(ast.Impl, ast.BlockExpr)));
  const list = node?.assocItemList();
  if (!node?.forToken() || list?.lastToken()?.kind !== Kind.R_CURLY) return undefined;
  const item = semantics.itemOf(node);
  const missing = missingMembers(semantics, node);
  const args = item && types.implTrait(item)?.args;
  if (!item || !missing || !args) refuse("the trait or the members of the impl are not fully known");
  const taken = namesIn(node);
  const headerEdits = namesLifetimes ? lifetimeEdits(cx, node, taken) : [];
  const substitution = traitArguments(semantics, node, headerEdits) ??
    refuse("the impl leaves out an argument of its trait");
  return {
    node,
    list,
    item,
    missing,
    args,
    headerEdits,
    writerFor: (member) => MemberWriter.of(semantics, member, { site: item }, substitution, taken),
    conditionsOf(member) {
      const declaration = member.crate === item.crate ? semantics.nodeOfItem(member) : undefined;
      return (declaration ? cfgAttributesOf(declaration) : []).map((attr) => `${attr}\n`).join("");
    },
  };
}

/** What stands between a function's header and its body. */
export function gapAfter(header: string): string {
  return header.includes("\nwhere") ? "\n" : " ";
}

/** The new names are added to `taken`. */
function lifetimeEdits(cx: AssistContext, impl: ast.Impl, taken: Set<string>): TextEdit[] {
  const inUse = new Set(impl.text.match(/'\w+/g));
  const names: string[] = [];
  const edits = elidedLifetimes(cx.semantics, impl.traitType()!).map(({ start, end, before, after }) => {
    const name = unusedName("'a", (each) => taken.has(each) || inUse.has(each));
    taken.add(name);
    names.push(name);
    return { start, end, text: before + name + after };
  });
  const list = impl.genericParamList();
  const at = list ? list.start + 1 : impl.implToken()!.end;
  const text = list ? `${names.join(", ")}, ` : `<${names.join(", ")}>`;
  return names.length === 0 ? [] : [{ start: at, end: at, text }, ...edits];
}
