import { assert, assertEquals } from "@std/assert";
import { names } from "../disk/files.ts";
import { Sandbox } from "../test_support/sandbox.ts";
import { CacheStore } from "./store.ts";

Deno.test("an entry with any byte changed or cut off is a miss", () => {
  using box = new Sandbox();
  const store = new CacheStore(box.settings);
  store.put("key", "\uFEFFcontent é");
  assertEquals([store.get("key"), store.get("other")], ["\uFEFFcontent é", undefined]);
  const path = box.path(`cache/entries/${names(box.path("cache/entries"))[0]}`);
  const bytes = Deno.readFileSync(path);
  for (const [index, byte] of bytes.entries()) {
    for (const damaged of [bytes.with(index, byte ^ 1), bytes.subarray(0, index)]) {
      Deno.writeFileSync(path, damaged);
      assertEquals(store.get("key"), undefined);
    }
  }
});

Deno.test("the folder stays within its bound", () => {
  using box = new Sandbox();
  const store = new CacheStore(box.settings, 200_000);
  for (let index = 0; index < 100; index++) store.put(`key ${index}`, "x".repeat(10_000));
  const { length } = names(box.path("cache/entries"));
  assert(length > 10 && length <= 20, `${length} entries are left`);
});
