import { assertEquals } from "@std/assert";
import type { CrateData } from "@ochre/hir";
import { Sandbox } from "../test_support/sandbox.ts";
import { DiskLibraryCache } from "./library_cache.ts";
import { CacheStore } from "./store.ts";

Deno.test("a library's entry lasts until it, or what it depends on, changes", async () => {
  using box = new Sandbox({ "low.rs": "", "high.rs": "" });
  const crate = (id: string, more: Partial<CrateData> = {}): CrateData => (
    {
      id,
      name: id,
      rootFile: box.path(`${id}.rs`),
      edition: 2021,
      origin: "library",
      dependencies: [],
      cfg: [],
      ...more,
    }
  );
  const [low, high] = [crate("low"), crate("high", { dependencies: [{ name: "low", crate: "low" }] })];
  const open = (...crates: CrateData[]) => new DiskLibraryCache(new CacheStore(box.settings), crates);
  // Files that were written a moment ago are not trusted.
  await new Promise((resolve) => setTimeout(resolve, 30));
  const first = open(low, high);
  first.put(low, "topic", "of low", [low.rootFile]);
  first.put(high, "topic", "of\nhigh", [high.rootFile]);

  assertEquals(open(low, high, crate("unrelated")).get(high, "topic"), "of\nhigh");
  assertEquals(open(low, high).get(high, "other topic"), undefined);
  assertEquals(open(crate("low", { cfg: ["x"] }), high).get(high, "topic"), undefined);
  assertEquals(open(crate("low", { origin: "workspace" }), high).get(high, "topic"), undefined);
  box.write({ "low.rs": "changed" });
  assertEquals(open(low, high).get(high, "topic"), undefined);
});
