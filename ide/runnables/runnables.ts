/** What in a file Cargo can run: `main`, tests, benchmarks, modules of tests, and examples in docs. */
import type { PackageData } from "@ochre/hir";
import {
  docsOf,
  EXPANDED,
  Flag,
  flatten,
  isCompiled,
  type Item,
  itemSyntax,
  members,
  type Semantics,
} from "@ochre/hir/internal";
import { ast, type TextRange } from "@ochre/syntax";
import { blocksOf } from "../render/markdown.ts";
import { oneLine } from "../render/one_line.ts";

/** Something that can be run by itself. */
export interface Runnable {
  /** What sort of thing it is. */
  readonly kind: "main" | "test" | "bench" | "testModule" | "docTest";
  /** The name by which the test harness knows it. It is empty for `main` and for a crate's root. */
  readonly testPath: string;
  /** All of the item. */
  readonly range: TextRange;
  /** Its name, or for a whole file an empty range at the start. */
  readonly nameRange: TextRange;
}

/** What can be run in a file, and where the file stands in Cargo's terms. */
export interface Runnables {
  /** The package and target that the file is compiled in. */
  readonly package: PackageData;
  /** In the order written, a module before what is in it. */
  readonly items: readonly Runnable[];
}

/** There are none for a file of a library, or of no Cargo package. */
export function runnables(semantics: Semantics, path: string): Runnables | undefined {
  const view = semantics.view(path);
  const owner = view?.site.crate.data.package;
  if (!view || !owner || view.site.crate.isLibrary) return undefined;
  const items: Runnable[] = [];
  const add = (kind: Runnable["kind"], item: Item) => {
    const place = item === view.site
      ? { range: semantics.tree(path).root.range, nameRange: { start: 0, end: 0 } }
      : placeOf(semantics, item, path);
    if (place) items.push({ kind, testPath: kind === "main" ? "" : testPath(item), ...place });
  };
  const visit = (item: Item) => {
    if (item.kind === "module" && hasTests(item)) add("testModule", item);
    if (item.kind === "function") {
      const kind = functionKind(item, owner);
      if (kind) add(kind, item);
    }
    // Cargo runs the examples of libraries only.
    if (owner.targetKind === "lib" && hasExample(item, item === view.site)) add("docTest", item);
    const isOpen = item.kind === "module"
      ? item === view.site || item.has(Flag.HasBody)
      : item.kind === "impl" || item.kind === "trait";
    if (isOpen) members(item).forEach(visit);
  };
  if (!isCompiled(view)) return { package: owner, items };
  if (view.site.kind === "module") visit(view.site);
  else flatten(view, EXPANDED).items.forEach(visit);
  return { package: owner, items };
}

function placeOf(semantics: Semantics, item: Item, path: string): Pick<Runnable, "range" | "nameRange"> | undefined {
  const source = semantics.sourceOf(item);
  const name = source && semantics.shownRange(source.name ?? source.node);
  // An attribute macro keeps the place of the item that it took.
  const { file } = item;
  const whole = file?.kind === "macro" && file.style === "attribute" ? semantics.nodeOfItem(file.site) : source?.node;
  const range = whole && semantics.shownRange(whole);
  if (name?.path !== path || range?.path !== path) return undefined;
  return { range: { start: range.start, end: range.end }, nameRange: { start: name.start, end: name.end } };
}

/** Without running them, attributes such as `tokio::test` are known by their last word. */
function hasAttribute(item: Item, name: string): boolean {
  return item.entry.attributes.some(({ path }) => path === name || path.endsWith(`::${name}`));
}

function functionKind(item: Item, { targetKind }: PackageData): Runnable["kind"] | undefined {
  if (item.parent?.kind !== "module") return undefined;
  if (hasAttribute(item, "test")) return "test";
  if (hasAttribute(item, "bench")) return "bench";
  const isProgram = targetKind !== "lib" && targetKind !== "build-script";
  return item.name === "main" && !item.parent.parent && isProgram ? "main" : undefined;
}

function hasTests(module: Item): boolean {
  return members(module).some((item) =>
    item.kind === "function" ? hasAttribute(item, "test") : item.kind === "module" && hasTests(item)
  );
}

function hasExample(item: Item, isFile: boolean): boolean {
  if (item.kind === "use" || (item.kind === "module" && !isFile && !item.has(Flag.HasBody))) return false;
  const docs = docsOf(item);
  return docs !== undefined &&
    blocksOf(docs).some((block) => block.kind === "code" && block.isRust && !block.tags.includes("ignore"));
}

/** The harness spells names as they are written, `r#` included, and an impl as its type without spaces. */
function testPath(item: Item): string {
  const names: string[] = [];
  for (let outer = item; outer.parent; outer = outer.parent) {
    const node = itemSyntax(outer)?.node;
    names.unshift(
      ast.Impl.is(node) ? oneLine(node.selfType()).replaceAll(" ", "") : node?.child(ast.Name)?.text ?? outer.name,
    );
  }
  return names.join("::");
}
