import { ast, Kind, reindent, type TextEdit } from "@ochre/syntax";
import { childFolder, folderOf, foreignAttributes, type Item } from "@ochre/hir/internal";
import type { Assist } from "../../assist.ts";
import { editedText } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";

export const moveModuleToFile: Assist = {
  id: "move_module_to_file",
  summary: "Moves the items of an inline module to a file of their own.",
  kind: "refactor.extract",
  example: {
    before: "//- /main.rs\nmod $0units {\n    pub struct Metre;\n}\n",
    after: "//- /main.rs\nmod units;\n//- /units.rs\npub struct Metre;\n",
  },
  offer(cx) {
    const node = cx.nodeAtCursor(ast.Module);
    const list = node?.itemList();
    const name = node?.name();
    if (!node || !list || !name || cx.range.end > list.start || cx.hasErrors(node)) return;
    const module = cx.semantics.itemOf(node);
    if (!module || module.file?.kind !== "file" || module.file.site.kind !== "module") return;
    for (const outer of node.ancestors()) {
      if (outer.kind === Kind.STMT_LIST) refuse("a module in a block cannot have a file");
    }
    if (node.attrs().some((attr) => /\bpath\s*=/.test(attr.text))) {
      refuse("`#[path]` means something else on a module with a file");
    }
    if (foreignAttributes(module).length > 0) refuse("an attribute macro cannot read a module's file");

    if (/\P{ASCII}/u.test(module.name)) refuse("the name of a module's file must be ASCII");

    const folder = childFolder(module);
    for (const path of [`${folder}.rs`, `${folder}/mod.rs`]) {
      if (cx.semantics.database.file(path).text() !== undefined) refuse(`${path} exists already`);
    }
    // A `#[path]` at the top of a file counts from the folder of that file.
    const hasPaths = list.descendants(ast.Attr).some((attr) => /\bpath\s*=/.test(attr.text));
    const path = hasPaths || prefersFolder(module, cx.path) ? `${folder}/mod.rs` : `${folder}.rs`;
    const edits = includeEdits(list, relativePath(folderOf(path), folderOf(cx.path)));
    cx.add("Extract module to file", (edit) => {
      const kept = cx.tree.text.slice(name.end, list.start).trimEnd();
      edit.replace({ start: name.end + (/\/\//.test(kept) ? list.start - name.end : kept.length), end: list.end }, ";");
      edit.createFile(path, contentOf(editedText(list, edits)));
    }, { target: { start: node.start, end: list.start } });
  },
};

/** Cargo takes each file directly in `tests`, `examples`, `benches` or `src/bin` for a target, as it does `main.rs`. */
function prefersFolder(module: Item, declaringFile: string): boolean {
  const isTop = module.parent?.parent === undefined;
  return isTop &&
    (/^(main|lib|build)$/.test(module.name) || /\/(tests|examples|benches|bin)\/[^/]+$/.test(declaringFile));
}

/** The way from one folder to another, with a final `/` unless it is empty. */
function relativePath(from: string, to: string): string {
  const [source, target] = [from.split("/"), to.split("/")];
  while (source.length > 0 && source[0] === target[0]) source.shift(), target.shift();
  return [...source.map(() => ".."), ...target, ""].join("/");
}

/** `include!` and its like count from the file that has them. */
function includeEdits(list: ast.ItemList, prefix: string): TextEdit[] {
  if (prefix === "") return [];
  return [...list.tokens()].flatMap((token) => {
    const bang = /^include(_str|_bytes)?$/.test(token.text) ? token.nextSignificantToken() : undefined;
    let argument = bang?.kind === Kind.BANG ? bang.nextSignificantToken()?.nextSignificantToken() : undefined;
    if (!argument) return [];
    if (argument.text === "concat") {
      argument = argument.nextSignificantToken()?.nextSignificantToken()?.nextSignificantToken();
    }
    if (argument?.text === "env") return [];
    if (argument?.kind !== Kind.STRING) refuse("the path of an included file is not written out");
    const start = argument.start + argument.text.indexOf('"') + 1;
    return /^[r#]*"(\/|\w:)/.test(argument.text) ? [] : [{ start, end: start, text: prefix }];
  });
}

/** What is between the braces, moved to the margin. */
function contentOf(text: string): string {
  const inside = text.slice(1, -1).replace(/^(\s*\n)?/, (blank) => blank === "" ? "" : "\n");
  const indentation = /\n([ \t]*)\S/.exec(inside)?.[1] ?? "";
  const content = reindent(inside, indentation, "").trim();
  return content === "" ? "" : `${content}\n`;
}
