import { assertEquals } from "@std/assert";
import { editionOf } from "./edition.ts";
import { Sandbox } from "./test_support/sandbox.ts";

Deno.test("a file has the edition that its nearest manifest gives or inherits", () => {
  const manifests = {
    stated: ["\uFEFF[package]\r\nname = \"a\"\r\nedition = '2021' # why not\r\n", 2021],
    absent: ['[package]\nname = "a"\n[lib]\nname = "b"', 2015],
    dotted: ['[package]\nname = "a"\nedition.workspace = true', 2018],
    inline: ['[package]\nname = "a"\nedition = { workspace = true }', 2018],
    quoted: ['[package]\ndescription = """\n[other]\nedition = "2015"\n"""\nedition = "2021"', 2021],
    broken: ['[package]\nname = "a\nedition = "2021"\n[dependencies', 2021],
  } as const;
  using box = new Sandbox({ "app/Cargo.toml": '[workspace.package]\nedition = "2018"' });
  for (const [name, [text, edition]] of Object.entries(manifests)) {
    box.write({ [`app/${name}/Cargo.toml`]: text });
    assertEquals(editionOf(box.path(`app/${name}/src/deep/file.rs`)), edition, name);
  }
  assertEquals(editionOf(box.path("alone.rs")), 2024);
});
