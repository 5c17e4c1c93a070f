import { ast, documentation, Kind, type SyntaxElement } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import {
  type Binding,
  EXPANDED,
  implHead,
  isAdt,
  Item,
  NAMESPACES,
  resolveImportPath,
  visibilityOf,
} from "@ochre/hir/internal";
import { refuse } from "../../refusal.ts";
import { denies } from "./lints.ts";
import { requireHarmless, requireUnexported } from "./visibility_risks.ts";

const Declaration = ast.union(
  ast.Adt,
  ast.Const,
  ast.Fn,
  ast.Module,
  ast.RecordField,
  ast.Static,
  ast.Trait,
  ast.TupleField,
  ast.TypeAlias,
  ast.Use,
);
type Declaration = ReturnType<typeof Declaration.cast> & object;

export const changeVisibility: Assist = {
  id: "change_visibility",
  summary: "Makes a private item or field `pub(crate)`, or switches it between `pub(crate)` and `pub`.",
  example: { before: "$0fn reset() {}", after: "pub(crate) fn reset() {}" },
  offer(cx) {
    const declaration = cx.nodeAtCursor(Declaration);
    const first = declaration?.childrenWithTokens().find((child) =>
      child.isToken ? !child.isTrivia : !ast.Attr.is(child)
    );
    if (!declaration || !first || !isOnHeader(cx, declaration, first) || !takesVisibility(declaration)) return;
    const visibility = declaration.visibility();
    if (visibility && visibility.text !== "pub" && visibility.text !== "pub(crate)") return;
    const text = visibility?.text === "pub(crate)" ? "pub" : "pub(crate)";
    const item = cx.semantics.itemOf(declaration);
    if (item?.kind === "use") {
      if (visibility?.text === "pub") return;
      requirePassable(cx, item, text);
    } else if (item && visibility?.text === "pub") {
      if (cx.offset > visibility.end) return;
      if (item.entry.attributes.some(({ path }) => path.startsWith("proc_macro"))) {
        refuse("a procedural macro must be `pub`");
      }
      requireUnexported(cx, item);
    } else if (item) {
      if (text === "pub") requireFitForPublic(cx, declaration, item);
      requireHarmless(cx, { item, import: undefined, name: item.name, visibility: text });
    }
    // rust-analyzer capitalizes this one title.
    const title = `Change ${visibility?.text === "pub" ? "Visibility" : "visibility"} to ${text}`;
    cx.add(title, (edit) => visibility ? edit.replace(visibility, text) : edit.insert(first.start, `${text} `), {
      target: first,
    });
  },
};

function isOnHeader(cx: AssistContext, declaration: Declaration, first: SyntaxElement): boolean {
  return cx.offset >= first.start &&
    cx.range.end <= (declaration.child(ast.Name) ?? declaration.childToken(Kind.USE_KW) ?? declaration).end;
}

/** The members of traits, of their impls and of enums are as visible as their owners. */
function takesVisibility(declaration: Declaration): boolean {
  if (declaration.kind === Kind.USE && declaration.parent?.kind === Kind.STMT_LIST) return false;
  const owner = ast.AnyNode.cast(declaration.parent?.parent);
  if (owner?.kind === Kind.IMPL) return !owner.forToken();
  return owner?.kind !== Kind.TRAIT && owner?.kind !== Kind.VARIANT;
}

/** Some crates make it an error to be public without documentation, or without being exported. */
function requireFitForPublic(cx: AssistContext, declaration: Declaration, item: Item): void {
  if (item.crate.data.procMacro && !item.parent?.parent) refuse("a crate of procedural macros can export nothing else");
  if (denies(cx, item, "unreachable_pub")) refuse("the crate denies `unreachable_pub`");
  let isExported = true;
  for (let outer = item.parent; outer; outer = outer.parent) {
    const holder = outer.kind === "impl" ? implHead(outer) : outer;
    if (
      holder instanceof Item && visibilityOf(holder) &&
      (holder.kind !== "module" || item.parent !== outer || !isGlobbed(cx, holder))
    ) isExported = false;
    if (holder !== outer || isAdt(outer)) break;
  }
  if (!isExported) return;
  if (denies(cx, item, "missing_docs") && documentation(declaration) === undefined) {
    refuse("the crate denies `missing_docs`");
  }
  if (isAdt(item) && denies(cx, item, "missing_docs", "missing_debug_implementations")) {
    const parts = declaration.descendants(ast.Variant);
    if (
      !/\bDebug\b/.test(declaration.attrs().join()) || parts.some((variant) => documentation(variant) === undefined)
    ) {
      refuse("the crate demands more of a public type");
    }
  }
}

function isGlobbed({ semantics }: AssistContext, module: Item): boolean {
  return semantics.nodeOfItem(module)?.tree.text.includes(`${module.name}::*`) ?? false;
}

/** An import can be no more visible than what it imports. */
function requirePassable(cx: AssistContext, use: Item, visibility: "pub" | "pub(crate)"): void {
  if (visibility === "pub" && (use.crate.data.procMacro || denies(cx, use, "unreachable_pub", "missing_docs"))) {
    refuse("the crate has rules for what is public");
  }
  for (const leaf of use.entry.imports) {
    if (leaf.name === "*" || leaf.name === "_") {
      refuse("a glob or an unnamed import could bring traits and names anywhere");
    }
    const sources = NAMESPACES.flatMap((namespace) => resolveImportPath(use, leaf.path, namespace, EXPANDED) ?? []);
    const isPassable = ({ visibility: limit, via }: Binding) =>
      (!limit || (visibility === "pub(crate)" && !limit.parent)) && (via?.item.kind !== "externCrate" || !limit);
    if (sources.length === 0 || !sources.every(isPassable)) refuse(`\`${leaf.name}\` is not visible enough`);
    requireHarmless(cx, { item: use, import: leaf, name: leaf.name, visibility });
  }
}
