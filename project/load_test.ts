import { assert, assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import { isFile, names } from "./disk/files.ts";
import { findProjects } from "./find.ts";
import { mergeCrates } from "./merge.ts";
import { createHost } from "./host.ts";
import { loadProjects } from "./load.ts";
import { crateNamed, dependenciesOf, featuresOf, HAS_SHELL, library, Sandbox } from "./test_support/sandbox.ts";

Deno.test("without cargo, the manifests are read and one message gives the remedy", async () => {
  using box = new Sandbox(library("app", "app"));
  const project = await box.load({ untrusted: false });
  assertEquals(project.problems.length, 1);
  assertStringIncludes(project.problems[0].message, "cargo was not found. Install Rust");
  assertEquals(crateNamed(project, "app").edition, 2021);
});

Deno.test("a failing cargo is quoted, and is never started when untrusted", { ignore: !HAS_SHELL }, async () => {
  using box = new Sandbox(library("app", "app"));
  for (const name of ["cargo", "rustc"]) {
    box.program(name, `touch "${box.path("ran")}"; echo "error: no way" >&2; exit 1`);
  }
  assertEquals((await box.load()).problems, []);
  assertFalse(isFile(box.path("ran")));
  const project = await box.load({ untrusted: false });
  assertStringIncludes(project.problems.at(-1)?.message ?? "", "`cargo metadata` failed:\nerror: no way");
  assertEquals(crateNamed(project, "app").origin, "workspace");
});

Deno.test("a project goes stale on just the changes that shape it", async () => {
  using box = new Sandbox({ "app/Cargo.toml": '[workspace]\nmembers = ["crates/*"]', ...library("app/crates/a", "a") });
  async function isStaleAfter(files: Record<string, string>): Promise<boolean> {
    const project = await box.load();
    box.write(files);
    assertEquals(project.isStale(Object.keys(files).map((name) => box.path(name))), project.isStale());
    return project.isStale();
  }
  assertFalse(await isStaleAfter({ "app/crates/a/src/lib.rs": "mod m;", "app/crates/a/src/m.rs": "" }));
  assertFalse(await isStaleAfter({ "app/crates/a/tests/.t.rs.swp": "" }));
  assert(await isStaleAfter({ "app/crates/a/tests/t.rs": "" }));
  assert(await isStaleAfter(library("app/crates/b", "b")));
  assert(await isStaleAfter(library("app/crates/b", "renamed")));
  assert(await isStaleAfter({ ".cargo/config.toml": "" }));
  assertEquals((await box.load()).crates.map(({ name }) => name), ["a", "t", "renamed", "core"]);
});

Deno.test("a damaged or unwritable cache changes nothing", async () => {
  using box = new Sandbox(library("app", "app"));
  const { crates } = await box.load();
  const [entry] = names(box.path("cache/entries")).map((name) => `cache/entries/${name}`);
  box.write({ [entry]: Deno.readTextFileSync(box.path(entry)).replace("2021", "2018") });
  assertEquals((await box.load()).crates, crates);
  assertEquals((await box.load({ cacheFolder: box.path("app/Cargo.toml/below") })).crates, crates);
});

Deno.test("rust-project.json gives crates, and its faults are named", async () => {
  const crates = [
    { root_module: "../dep/src/lib.rs", edition: "2018" },
    {
      display_name: "my-app",
      root_module: "main.rs",
      edition: "2021",
      deps: [{ crate: 0, name: "d" }],
      cfg: ['feature="x"'],
    },
    { root_module: "other.rs", edition: "2021", deps: [{ crate: 9, name: "gone" }] },
  ];
  using box = new Sandbox({ "app/rust-project.json": JSON.stringify({ crates }) });
  const project = await box.load();
  assertEquals(project.crates.map(({ name, origin }) => `${name} ${origin}`), [
    "dep library",
    "my_app workspace",
    "other workspace",
    "core sysroot",
  ]);
  assertEquals(featuresOf(crateNamed(project, "my_app")), ["x"]);
  assertEquals(project.crates.flatMap(dependenciesOf), ["d"]);
  assertStringIncludes(project.problems[0].message, "a dependency of crate 2");
  box.write({ "app/rust-project.json": "{" });
  assertStringIncludes((await box.load()).problems[0].message, "rust-project.json: ");
});

Deno.test("a lone file is a crate, with the standard library", async () => {
  using box = new Sandbox({ "my-script.rs": "" });
  const { crates } = await box.load({}, "my-script.rs");
  assertEquals(crates.map(({ name, edition }) => `${name} ${edition}`), ["my_script 2024", "core 2024"]);
});

Deno.test("several projects share one copy of a crate, with the features of both", async () => {
  using box = new Sandbox({
    ...library("all/one", "one", '[dependencies]\nshared = { path = "../../shared", features = ["a"] }'),
    ...library("all/deep/two", "two", '[dependencies]\nshared = { path = "../../../shared", features = ["b"] }'),
    ...library("shared", "shared", "[features]\na = []\nb = []"),
  });
  if (HAS_SHELL) Deno.symlinkSync(box.path("all"), box.path("all/deep/loop"));
  const sources = findProjects(box.path("all"));
  const crates = mergeCrates(await loadProjects([...sources, ...sources], { ...box.settings, untrusted: true }));
  assertEquals(crates.map(({ name }) => name).sort(), ["core", "one", "shared", "two"]);
  assertEquals(featuresOf(crateNamed({ crates }, "shared")), ["a", "b"]);
});

Deno.test("the host keeps a file's bytes, and says why it cannot read one", () => {
  using box = new Sandbox({ "marked.rs": "\uFEFFfn f() {}\r\n// \uFFFD" });
  Deno.writeFileSync(box.path("latin.rs"), new Uint8Array([0x2f, 0x2f, 0xe9]));
  const host = createHost([], box.settings);
  assertEquals(host.readFile(box.path("marked.rs")), "\uFEFFfn f() {}\r\n// \uFFFD");
  assertEquals(host.readFile(box.path("latin.rs")), undefined);
  assertEquals(host.whyUnreadable(box.path("latin.rs")), `${box.path("latin.rs")} is not valid UTF-8`);
  assertStringIncludes(host.whyUnreadable(box.root) ?? "", "not a regular file");
});
