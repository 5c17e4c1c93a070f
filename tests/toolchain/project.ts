/** `@ochre/project` with the real cargo, rustc and rustfmt. */
import { assert, assertEquals, assertFalse, assertRejects, assertStringIncludes } from "@std/assert";
import { existsSync } from "node:fs";
import { buildProject, checkProject, createHost, findProjects, formatRust, loadProject } from "@ochre/project";
import { type Project, type ProjectSettings, ToolError } from "@ochre/project";
import { LspClient } from "../support/lsp_client.ts";
import { manifest, TestFolder } from "../support/lsp_folder.ts";
import { peakMemory, processTree } from "../support/lsp_memory.ts";

const WORKSPACE = {
  "Cargo.toml": `${manifest("app")}[workspace]\n[dependencies]\nrenamed = { package = "macros", path = "macros" }
    [target.'cfg(target_os = "none")'.dependencies]\nbare = { path = "bare" }\n[features]\nextra = []`,
  "build.rs": `fn main() {
    let word = std::fs::read_to_string("word.txt").unwrap();
    std::fs::write(std::env::var("OUT_DIR").unwrap() + "/made.rs", "").unwrap();
    println!("cargo::rerun-if-changed=word.txt\\ncargo::rustc-cfg=word=\\"{word}\\"\\ncargo::rustc-env=WORD={word}");
  }`,
  "word.txt": "first",
  "src/lib.rs": "this does not compile, which must not stop the build",
  "bare/Cargo.toml": manifest("bare"),
  "bare/src/lib.rs": "",
  "macros/Cargo.toml": `${manifest("macros")}[lib]\nproc-macro = true`,
  "macros/src/lib.rs": `use proc_macro::TokenStream;
    #[proc_macro] pub fn twice(input: TokenStream) -> TokenStream { [input.clone(), input].into_iter().collect() }
    #[proc_macro] pub fn panics(_: TokenStream) -> TokenStream { panic!("on purpose") }
    #[proc_macro] pub fn aborts(_: TokenStream) -> TokenStream { std::process::abort() }`,
};

function settingsFor(folder: TestFolder): ProjectSettings {
  return { cacheFolder: folder.env.XDG_CACHE_HOME };
}

function load(folder: TestFolder, settings: ProjectSettings = {}): Promise<Project> {
  return loadProject(findProjects(folder.root)[0], { ...settingsFor(folder), ...settings });
}

Deno.test("cargo and the manifests alone give the same crates", async () => {
  using folder = new TestFolder(WORKSPACE);
  const outline = ({ crates }: Project) =>
    crates.map((
      { id, edition, dependencies, cfg },
    ) => [id, edition, dependencies, cfg.filter((it) => /^(feature|test|unix)/.test(it))])
      .sort();
  const project = await load(folder, { features: ["extra"] });
  assertEquals(project.problems, []);
  assertEquals(outline(project), outline(await load(folder, { features: ["extra"], untrusted: true })));
  assertEquals(project.crates.find(({ name }) => name === "app")?.dependencies.map(({ name }) => name), ["renamed"]);
});

Deno.test("a build gives options, variables and macros, and is kept until an input changes", async () => {
  using folder = new TestFolder(WORKSPACE);
  const app = ({ crates }: Project) => crates.find(({ name }) => name === "app")!;
  const loaded = await load(folder);
  assert(loaded.needsBuild && app(loaded).incomplete);
  const built = await buildProject(loaded, settingsFor(folder));
  assertEquals([built.problems, app(built).incomplete, app(built).env?.WORD], [[], false, "first"]);
  assert(app(built).cfg.includes('word="first"') && existsSync(`${app(built).env?.OUT_DIR}/made.rs`));
  assertFalse(existsSync(folder.path("target/debug")), "the user's own target folder is left alone");

  const host = createHost([built], settingsFor(folder));
  const library = built.crates.find(({ procMacro }) => procMacro)?.procMacro?.library ?? "";
  const token = { kind: "literal", text: 'r#"a"#', span: 7 } as const;
  const expand = (name: string) => host.procMacros?.expand({ library, name, input: [token], env: {} });
  assertEquals(expand("panics"), { error: "the procedural macro `panics` failed: on purpose" });
  assertEquals(expand("aborts"), { error: "the procedural macro `aborts` crashed" });
  assertEquals(expand("twice"), { tokens: [token, token] });
  host.close();

  folder.write("src/lib.rs", "");
  assertEquals((await load(folder)).crates, built.crates);
  folder.write("word.txt", "second");
  assert(built.isStale([folder.path("word.txt")]));
  assertEquals(app(await load(folder)).env?.WORD, undefined, "another start does not use stale output");
  const reloaded = await loadProject(built.source, settingsFor(folder), [built]);
  assertEquals([reloaded.needsBuild, reloaded.crates, reloaded.buildDigest], [true, built.crates, built.buildDigest]);
  const rebuilt = await buildProject(await load(folder), settingsFor(folder));
  assertEquals(app(rebuilt).env?.WORD, "second");
  assertEquals(rebuilt.buildDigest, built.buildDigest, "the same files were generated");
  folder.write("macros/src/lib.rs", "");
  const changed = await load(folder);
  assert(changed.needsBuild && (await buildProject(changed, settingsFor(folder))).buildDigest !== built.buildDigest);
});

Deno.test("a second load starts no process", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("app"), "src/lib.rs": "" });
  const extraEnv: Record<string, string> = {};
  for (const tool of ["cargo", "rustc"]) {
    folder.write(`spy/${tool}`, `#!/bin/sh\necho ${tool} >> "${folder.path("spy/log")}"\nexec ${tool} "$@"\n`);
    Deno.chmodSync(extraEnv[tool.toUpperCase()] = folder.path(`spy/${tool}`), 0o755);
  }
  const first = await load(folder, { extraEnv });
  const log = folder.read("spy/log");
  assertStringIncludes(log, "cargo");
  assertEquals([(await load(folder, { extraEnv })).crates, folder.read("spy/log")], [first.crates, log]);
});

Deno.test("while cargo is slow, the manifests stand in for it", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("app"), "src/lib.rs": "" });
  folder.write("slow", `#!/bin/sh\nuntil [ -e go ]; do sleep 0.1; done\necho "error: at last" >&2; exit 1\n`);
  Deno.chmodSync(folder.path("slow"), 0o755);
  const settings = { ...settingsFor(folder), extraEnv: { CARGO: folder.path("slow") } };
  const project = await load(folder, settings);
  assertEquals([project.crates[0].name, project.problems, project.needsBuild], ["app", [], true]);
  folder.write("go", "");
  assertStringIncludes((await buildProject(project, settings)).problems[0].message, "at last");
});

Deno.test("a failing build script leaves its crate incomplete, with the reason", async () => {
  using folder = new TestFolder({
    "Cargo.toml": manifest("app"),
    "src/lib.rs": "",
    "build.rs": 'fn main() { panic!("no luck") }',
  });
  const { problems, crates } = await buildProject(await load(folder), settingsFor(folder));
  assertStringIncludes(problems[0].message, "no luck");
  assert(crates[0].incomplete);
});

Deno.test("a check gives each diagnostic once, at its place, with rustc's suggestion", async () => {
  const text =
    '\uFEFFpub fn f() -> u8 {\r\n    let _s = "😀"; let unused = 1; 0\r\n}\r\npub fn g() { assert_eq!(1, "a"); }\r\n';
  using folder = new TestFolder({ "Cargo.toml": manifest("app"), "src/lib.rs": text });
  const check = async () => await Array.fromAsync(checkProject(await load(folder)));
  const [error, ...others] = (await check()).filter(({ severity }) => severity === "error");
  assertEquals([error.path, others], [folder.path("src/lib.rs"), []]);
  assertStringIncludes('assert_eq!(1, "a")', text.slice(error.start, error.end));

  folder.write("src/lib.rs", text.replace('"a"', "1"));
  const [{ code, start, end, fixes }, ...repeats] = await check();
  assertEquals([code, text.slice(start, end), repeats], ["unused_variables", "unused", []]);
  assertEquals(fixes.map(({ edits }) => edits), [[{ path: folder.path("src/lib.rs"), start, end, text: "_unused" }]]);

  folder.write("Cargo.toml", "[package");
  await assertRejects(check, ToolError, "`cargo check` failed");
});

Deno.test("rustfmt follows the edition and the configuration, and keeps line ends", async () => {
  using folder = new TestFolder({ "rustfmt.toml": "tab_spaces = 2" });
  const path = folder.path("src/lib.rs");
  const text = "\uFEFFasync fn f(){a();b()}\r\n";
  assertEquals(await formatRust(text, { path, edition: 2021 }), "\uFEFFasync fn f() {\r\n  a();\r\n  b()\r\n}\r\n");
  assertEquals(await formatRust(text, { path, edition: 2015 }), undefined);
  folder.write("rustfmt.toml", "tab_spaces = [");
  await assertRejects(() => formatRust(text, { path, edition: 2021 }), ToolError, "rustfmt failed");
});

Deno.test("a build script and a macro that hang end with a server that is killed", {
  ignore: Deno.build.os !== "linux",
}, async () => {
  const hang = 'std::fs::write(std::env::var("MARK").unwrap(), "").unwrap(); loop { std::thread::park() }';
  const hanging = {
    "build.rs": `fn main() { ${hang} }`,
    "macros/src/lib.rs":
      `#[proc_macro] pub fn twice(_: proc_macro::TokenStream) -> proc_macro::TokenStream { ${hang} }`,
  };
  for (const [name, text] of Object.entries(hanging)) {
    using folder = new TestFolder({ ...WORKSPACE, "src/lib.rs": "renamed::twice!();", [name]: text });
    const env = { ...folder.env, MARK: folder.path("mark") };
    const client = await LspClient.start({ root: folder.root, env, settings: { checkOnSave: false } });
    client.open("src/lib.rs");
    await eventually(() => existsSync(env.MARK));
    const processes = processTree(client.pid);
    Deno.kill(client.pid, "SIGKILL");
    // A process that has ended holds no memory, even before it is reaped.
    await eventually(() => processes.every((pid) => peakMemory(pid) === 0));
    await client.closeInput();
  }
});

async function eventually(holds: () => boolean): Promise<void> {
  for (let tries = 0; tries < 1200 && !holds(); tries++) await new Promise((resolve) => setTimeout(resolve, 50));
  assert(holds(), `never came true: ${holds}`);
}
