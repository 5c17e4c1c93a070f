/** Opens a workspace as a database, and walks its bodies. */
import { body, contents, Database, EXPANDED, type Item, ownsBody } from "@ochre/hir/internal";
import { buildProject, createHost, findProjects, loadProjects, mergeCrates } from "@ochre/project";
import { workspace } from "../../support/workspaces.ts";

/** `name` is that of a reference workspace, or a folder. */
export async function openDatabase(name: string, buildScripts = true): Promise<{ database: Database } & Disposable> {
  const settings = { buildScripts };
  const loaded = await loadProjects(findProjects(name.includes("/") ? name : workspace(name)), settings);
  const projects = await Promise.all(loaded.map((each) => each.needsBuild ? buildProject(each, settings) : each));
  const host = createHost(projects, settings);
  return { database: new Database(mergeCrates(projects), host), [Symbol.dispose]: () => host.close() };
}

/** Everything below `item` that has code, in blocks too. */
export function* bodyOwners(item: Item): Generator<Item> {
  if (ownsBody(item)) {
    const { root, exprs } = body(item);
    const blocks = new Set(exprs.map(({ scope }) => scope));
    if (root && !(item.attribute("test") && item.crate.isLibrary)) yield item;
    for (const block of blocks) if (block.kind === "block") yield* bodyOwners(block);
  } else if (["module", "block", "impl", "trait", "enum"].includes(item.kind)) {
    for (const inner of contents(item, EXPANDED).items) yield* bodyOwners(inner);
  }
}
