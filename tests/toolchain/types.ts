/** The example programs of inference: rustc agrees on which of them compile, and the real `std` gives the same answers. */
import { Database } from "@ochre/hir/internal";
import { createHost, loadProject } from "@ochre/project";
import { assertEquals } from "@std/assert";
import { fileURLToPath } from "node:url";
import { checkProgram, programs } from "../../hir/ty/test_support/programs.ts";
import { realStd } from "../support/workspaces.ts";

for (const [name, text] of programs()) {
  const path = fileURLToPath(new URL(`../../hir/ty/test_data/${name}`, import.meta.url));

  Deno.test(`rustc judges ${name} as its name says`, async () => {
    const args = ["--edition=2024", "--crate-type=lib", "--emit=metadata=-", "-Awarnings", "--verbose", path];
    const { success, stderr } = await new Deno.Command("rustc", { args, stdout: "null" }).output();
    assertEquals(success, !name.startsWith("errors"), new TextDecoder().decode(stderr));
  });

  Deno.test(`types of ${name} on the real std`, async () => {
    const settings = { sysrootSrc: realStd() };
    const project = await loadProject({ kind: "file", path }, settings);
    const database = new Database(project.crates, createHost([project], settings));
    checkProgram(database.crates.find((crate) => !crate.isLibrary)!, text);
  });
}
