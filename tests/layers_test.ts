import { assertEquals } from "@std/assert";
import { dirname, join, relative, resolve } from "@std/path";

const ROOT = resolve(import.meta.dirname!, "..");
const MODULES = ["lexer", "parser", "syntax", "hir", "assists", "ide", "project", "lsp"];
const HIR_LAYERS = ["db", "expand", "def", "ty", "semantics"];

function* sources(folder: string): Generator<string> {
  for (const entry of Deno.readDirSync(folder)) {
    const path = join(folder, entry.name);
    if (entry.isDirectory && entry.name !== "test_data") yield* sources(path);
    else if (entry.name.endsWith(".ts")) yield path;
  }
}

function code(path: string): string {
  return Deno.readTextFileSync(path).replace(/^\s*(\/\*\*|\*|\/\/).*$/gm, "");
}

function imports(path: string): string[] {
  return [...code(path).matchAll(/(?:^(?:import|export|\})[^"\n]*from |^import |\bimport\()"([^"]+)"/gm)]
    .map((match) => match[1]);
}

/** Tests and generators are not published, so they may use the platform. */
function isShipped(path: string): boolean {
  return !/_test\.ts$|[\\/]test_support[\\/]|[\\/]generate\w*\.ts$/.test(path);
}

function folders(path: string): string[] {
  return relative(ROOT, path).split(/[\\/]/);
}

function violations(modules: string[], faults: (path: string, module: string) => string[]): string[] {
  return modules.flatMap((module) =>
    [...sources(join(ROOT, module))].flatMap((path) =>
      faults(path, module).map((fault) => `${relative(ROOT, path)}: ${fault}`)
    )
  );
}

Deno.test("modules import one another by package name", () => {
  const found = violations(
    MODULES,
    (path, module) =>
      imports(path).filter((name) => name.startsWith(".") && folders(resolve(dirname(path), name))[0] !== module),
  );
  assertEquals(found, []);
});

Deno.test("modules import only from the rows above their own", () => {
  const found = violations(
    MODULES,
    (path, module) =>
      imports(path).filter((name) =>
        name.startsWith("@ochre/") && MODULES.indexOf(name.split("/")[1]) >= MODULES.indexOf(module)
      ),
  );
  assertEquals(found, []);
});

Deno.test("hir's folders import only from the folders before them", () => {
  const found = violations(["hir"], (path) => {
    const own = HIR_LAYERS.indexOf(folders(path)[1]);
    if (own < 0 || !isShipped(path)) return [];
    return imports(path).filter((name) =>
      name.startsWith(".") && HIR_LAYERS.indexOf(folders(resolve(dirname(path), name))[1]) > own
    );
  });
  assertEquals(found, []);
});

Deno.test("lexer to ide use no platform API", () => {
  const found = violations(MODULES.slice(0, MODULES.indexOf("ide") + 1), (path) => {
    if (!isShipped(path)) return [];
    return [...imports(path).filter((name) => name.startsWith("node:")), ...code(path).match(/\bDeno\.\w+/g) ?? []];
  });
  assertEquals(found, []);
});
