import { ast, Kind, type SyntaxNode, type SyntaxToken } from "@ochre/syntax";
import {
  type Declaration,
  EXPANDED,
  Flag,
  isAdt,
  isVisibleFrom,
  Item,
  lookup,
  member,
  members,
  mentionsOf,
  type Namespace,
  namespaceIn,
  NAMESPACES,
  reaches,
  readImport,
  recordTarget,
  resolveImportPath,
  rootModule,
  segmentMeanings,
  type SimplePath,
  type Ty,
  types,
  usePath,
  type Visibility,
  visibilityOf,
} from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import type { EditBuilder } from "../../edit/builder.ts";
import { code } from "../../edit/code.ts";
import { readTree, under } from "../../imports/use_tree.ts";
import { refuse } from "../../refusal.ts";
import { prefixOf, replaceTrees, textFor } from "../imports/trees.ts";
import { requireHarmless, type Widened } from "./visibility_risks.ts";

export const fixVisibility: Assist = {
  id: "fix_visibility",
  summary: "Makes a private item, field or method visible where it is used, with all else that the use needs: the " +
    "modules on the way, the fields of a constructor, the types of a signature.",
  kind: "quickfix",
  example: {
    before: "mod vault {\n    fn open() {}\n}\n\nfn main() {\n    vault::$0open();\n}",
    after: "mod vault {\n    pub(crate) fn open() {}\n}\n\nfn main() {\n    vault::open();\n}",
  },
  offer(cx) {
    const token = cx.tokenAtCursor(Kind.IDENT, Kind.INT_NUMBER) ?? cx.tokenAtCursor(Kind.COLON2)?.nextToken();
    for (const copy of token ? cx.semantics.descend(token) : []) {
      const site = cx.semantics.siteOf(copy);
      const widening = site && new Widening(cx, site);
      widening?.examine(copy);
      if (widening && widening.changes.length > 0) return offerWidening(cx, widening, token!);
    }
  },
};

function offerWidening(cx: AssistContext, { changes }: Widening, token: SyntaxToken): void {
  const { semantics } = cx;
  const main = changes.find(({ name }) => name === token.text.replace("r#", "")) ?? changes[0];
  const { item } = main;
  const name = item.kind === "field" ? `${item.parent!.name}.${item.name}` : main.name;
  const nodes = changes.map((change) => {
    const node = semantics.nodeOfItem(change.item);
    const first = node?.childrenWithTokens().find((child) => child.isToken ? !child.isTrivia : !ast.Attr.is(child));
    // In the arguments of a macro, there may be no room for a visibility.
    const range = first && change.item.file?.kind === "file" ? semantics.writtenRange(first) : undefined;
    if (!node || !first || !range) refuse(`\`${change.name}\` is made by a macro`);
    if (change.item.crate.isLibrary) refuse(`\`${change.name}\` belongs to a library`);
    requireHarmless(cx, change);
    return { change, node, first, path: range.path };
  });
  cx.add(`Change visibility of ${name} to ${main.visibility}`, (all) => {
    for (const { change, node, first, path } of nodes) {
      const edit = all.inFile(path);
      if (ast.Use.is(node) && change.item.entry.imports.length > 1) splitOff(cx, edit, node, change);
      else if (ast.Visibility.is(first)) edit.replace(first, change.visibility);
      else edit.insert(first.start, `${change.visibility} `);
    }
  }, { target: token });
}

/** The other imports of the same `use` stay as private as they were. */
function splitOff(cx: AssistContext, edit: EditBuilder, item: ast.Use, { name, visibility }: Widened): void {
  const source = cx.semantics.placeOf(item)!.source;
  const tree = item.descendants(ast.UseTree).find((each) =>
    !each.useTreeList() && readImport(source, each)?.name === name
  )!;
  replaceTrees(edit, item, (each) => each.equals(tree) ? [] : undefined);
  const attributes = item.attrs().map((attr) => `${attr}\n`).join("");
  edit.insert(
    item.end,
    code`\n${attributes}${visibility} use ${textFor(under(prefixOf(tree), [readTree(tree)]), tree)};`,
  );
}

/** Gathers all that one use needs to become visible. */
class Widening {
  readonly changes: Widened[] = [];
  /** How far things must be visible. A re-export needs more than its own place. */
  private reach: Visibility;

  constructor(private readonly cx: AssistContext, private readonly site: Item) {
    this.reach = site.module;
  }

  examine(token: SyntaxToken): void {
    const { semantics } = this.cx;
    const holder = token.parent.parent;
    const field = token.closest(ast.union(ast.RecordExprField, ast.RecordPatField));
    if (field?.fieldName()?.start === token.start && field.parent?.parent) this.record(field.parent.parent);
    if (ast.FieldExpr.is(holder) || ast.MethodCallExpr.is(holder)) {
      const definition = mentionsOf(semantics, token)[0]?.definition;
      if (definition instanceof Item) this.member(definition);
    }
    const top = ast.PathSegment.is(holder) ? ast.Path.cast(holder.parent)?.topPath() : undefined;
    const user = top?.parent;
    const source = top && semantics.placeOf(top)?.source;
    if (!top || !user || !source || user.kind === Kind.VISIBILITY) return;
    if (ast.UseTree.is(user)) {
      const path = usePath(source, user);
      const isLeaf = !user.useTreeList() && !user.starToken();
      return path && this.import(this.site, path, isLeaf ? visibilityOf(this.site) : this.reach);
    }
    const segments = top.segments();
    const meanings = segments.map((segment) => segmentMeanings(semantics, segment)[0]);
    for (const [index, segment] of segments.entries()) {
      const [before, target] = [meanings[index - 1], meanings[index]];
      const namespace = index === segments.length - 1 ? namespaceIn(user) : "type";
      if (before?.kind === "module") this.name(before, segment.nameRef()?.identifier() ?? "", namespace);
      else if (before && target instanceof Item && target.parent?.kind === "impl") this.member(target);
    }
    const last = meanings.at(-1);
    if (last instanceof Item && last.kind === "struct" && namespaceIn(user) === "value") {
      members(last).forEach((it) => this.member(it));
    }
    this.record(user);
  }

  private record(node: SyntaxNode): void {
    if (!ast.RecordExpr.is(node) && !ast.RecordPat.is(node)) return;
    const target = recordTarget(this.cx.semantics, node);
    if (!target) return;
    const named =
      node.fieldList()?.fields().flatMap((field) => member(target, field.fieldName()?.identifier() ?? "")) ?? [];
    const hasBase = ast.RecordExpr.is(node) && node.fieldList()?.spread();
    for (const field of hasBase ? members(target) : named) this.member(field);
  }

  private isEnough(visibility: Visibility): boolean {
    return this.reach ? reaches(visibility, this.reach) : visibility === undefined;
  }

  private add(declaration: Declaration, name: string): boolean {
    const { item } = declaration;
    if (this.changes.some((change) => change.item === item && change.import === declaration.import)) return false;
    if (item.has(Flag.MacroRules)) refuse("a `macro_rules!` has no visibility");
    if (this.changes.some((change) => change.item === item)) refuse("one `use` would have to be split twice");
    this.changes.push({ ...declaration, name, visibility: this.reach?.crate === item.crate ? "pub(crate)" : "pub" });
    return true;
  }

  private member(item: Item): void {
    if (this.isEnough(visibilityOf(item)) || !this.add({ item, import: undefined }, item.name)) return;
    // A value of a private type cannot be had, however it is come by.
    const { params, result } = item.kind === "function" ? types.signatureOf(item) : {
      params: [],
      result: isAdt(item) || item.kind === "module" || item.kind === "trait" ? types.UNIT : types.typeOfItem(item),
    };
    for (const type of [...params, result]) {
      types.containsType(type, (part: Ty) => {
        if (part.kind === "adt" && !isVisibleFrom(part.item, this.site)) this.member(part.item);
        return false;
      });
    }
  }

  private name(module: Item, name: string, namespace: Namespace): void {
    const binding = lookup(module, name, namespace, EXPANDED);
    if (!binding || this.isEnough(binding.visibility) || !(binding.target instanceof Item)) return;
    const { via, target } = binding;
    if (!via) return this.member(target);
    if (via.import?.name === "*") refuse(`\`${name}\` comes by a private glob import`);
    const isPrivate = !this.isEnough(visibilityOf(via.item));
    if (isPrivate && !this.add(via, name)) return;
    const wanted = isPrivate && this.reach?.crate === module.crate ? rootModule(module.crate) : undefined;
    if (via.import) this.import(via.item, via.import.path, isPrivate ? wanted : visibilityOf(via.item));
  }

  /** The modules on the way must be visible at the `use`, and the item itself as far as it is passed on. */
  private import(use: Item, path: SimplePath, extent: Visibility): void {
    const outer = this.reach;
    for (let count = 1; count < path.segments.length; count++) {
      const module = resolveImportPath(use, { ...path, segments: path.segments.slice(0, count) }, "type", EXPANDED)
        ?.target;
      if (module?.kind !== "module") break;
      const name = path.segments[count];
      const isLast = count === path.segments.length - 1;
      this.reach = isLast ? extent : use.module;
      const present = (isLast ? NAMESPACES : ["type" as const]).filter((each) => lookup(module, name, each, EXPANDED));
      // An import needs only one of its namespaces.
      if (present.some((each) => this.isEnough(lookup(module, name, each, EXPANDED)?.visibility))) continue;
      for (const namespace of present) this.name(module, name, namespace);
    }
    this.reach = outer;
  }
}
