import { assert, assertEquals } from "@std/assert";
import { crateNamed, Sandbox } from "../test_support/sandbox.ts";
import { standInStd } from "./stand_in.ts";

Deno.test("the built-in std is put where an editor can open it, and mended if it is damaged", () => {
  using box = new Sandbox();
  const { rootFile } = crateNamed(standInStd(box.settings), "std");
  assert(rootFile.startsWith(box.path("cache")));
  Deno.writeTextFileSync(rootFile, "damaged");
  const { files } = standInStd(box.settings);
  assertEquals(Deno.readTextFileSync(rootFile), files.get(rootFile));
});
