import { assertEquals } from "@std/assert";
import { Settings } from "./settings.ts";

Deno.test("a setting reads the same however a client nests it", () => {
  const spellings = [
    { check: { command: "clippy" } },
    { "check.command": "clippy" },
    { "rust-analyzer": { check: { command: "clippy" } } },
    { "rust-analyzer.check.command": "clippy" },
  ];
  for (const section of spellings) assertEquals(new Settings(section).string("check.command"), "clippy");
});

Deno.test("later sections win, and values of the wrong type are ignored", () => {
  const settings = new Settings({ a: true, b: true, env: { A: "1" } }, null, {
    a: false,
    c: "no",
    env: { B: "2", C: 3 },
  });
  assertEquals(["a", "b", "c"].map((key) => settings.boolean(key, true)), [false, true, true]);
  assertEquals(settings.stringMap("env"), { A: "1", B: "2" });
  assertEquals(settings.strings("c"), undefined);
});
