import { assertEquals, assertThrows } from "@std/assert";
import { join } from "@std/path";
import { CommandError } from "./command.ts";
import { writeFiles } from "./write_files.ts";

function inFolder(test: (at: (name: string) => string, names: () => string[]) => void): void {
  const folder = Deno.makeTempDirSync();
  try {
    for (const name of ["a.rs", "b.rs"]) Deno.writeTextFileSync(join(folder, name), `\uFEFF${name}\r\n`);
    test((name) => join(folder, name), () => [...Deno.readDirSync(folder)].map(({ name }) => name).sort());
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

const BEFORE = "\uFEFFa.rs\r\n";

Deno.test("files are rewritten, created and moved, and keep their modes and links", () =>
  inFolder((at, names) => {
    Deno.chmodSync(at("a.rs"), 0o750);
    Deno.symlinkSync(at("a.rs"), at("link.rs"));
    const rewrites = [{ path: at("link.rs"), before: BEFORE, after: "new" }, { path: at("m/c.rs"), after: "c" }];
    writeFiles(rewrites, [{ from: at("b.rs"), to: at("m/b.rs") }]);
    assertEquals(names(), ["a.rs", "link.rs", "m"]);
    assertEquals(["a.rs", "m/c.rs"].map((name) => Deno.readTextFileSync(at(name))), ["new", "c"]);
    assertEquals((Deno.statSync(at("a.rs")).mode ?? 0) & 0o777, 0o750);
    assertEquals(Deno.lstatSync(at("link.rs")).isSymlink, true);
  }));

Deno.test("when the last step fails, the earlier ones are undone", () =>
  inFolder((at, names) => {
    const rewrites = [{ path: at("a.rs"), before: BEFORE, after: "new" }, { path: at("m/n/c.rs"), after: "c" }];
    assertThrows(() => writeFiles(rewrites, [{ from: at("a.rs"), to: at("b.rs") }]), CommandError, "already exists");
    assertEquals(names(), ["a.rs", "b.rs"]);
    assertEquals(Deno.readTextFileSync(at("a.rs")), BEFORE);
  }));

Deno.test("a file that has changed since it was read is left alone", () =>
  inFolder((at) => {
    assertThrows(() => writeFiles([{ path: at("a.rs"), before: "older", after: "" }], []), CommandError, "has changed");
    assertEquals(Deno.readTextFileSync(at("a.rs")), BEFORE);
  }));
