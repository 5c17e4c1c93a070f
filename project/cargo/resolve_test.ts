import { assert, assertEquals, assertFalse, assertStringIncludes } from "@std/assert";
import { crateNamed, dependenciesOf, featuresOf, library, Sandbox } from "../test_support/sandbox.ts";

const REGISTRY = "cargo/registry/src/index";

Deno.test("finds every kind of target, declared or implied", async () => {
  using box = new Sandbox({
    ...library("app", "my-app", '[[bin]]\nname = "odd"\npath = "tools/odd.rs"\nrequired-features = ["x"]\n'),
    ...Object.fromEntries(
      ["build.rs", "src/main.rs", "src/bin/two/main.rs", "tools/odd.rs", "examples/e.rs", "tests/t.rs", "benches/b.rs"]
        .map((name) => [`app/${name}`, ""]),
    ),
  });
  const project = await box.load();
  const own = project.crates.filter((crate) => crate.origin === "workspace");
  assertEquals(own.map((crate) => `${crate.package?.targetKind} ${crate.name}: ${dependenciesOf(crate)}`), [
    "lib my_app: ",
    "bin odd: my_app",
    "bin two: my_app",
    "bin my_app: my_app",
    "example e: my_app",
    "test t: my_app",
    "bench b: my_app",
    "build-script build_script_build: ",
  ]);
  assertEquals(crateNamed(project, "t").env?.CARGO_BIN_EXE_two, box.path("app/target/debug/two"));
  assert(crateNamed(project, "my_app").incomplete, "its build script has not run");
  assertFalse(project.needsBuild);
});

Deno.test("members come from globs, and inherit from the workspace", async () => {
  using box = new Sandbox({
    "app/Cargo.toml": `[workspace]\nmembers = ["crates/*"]\nexclude = ["crates/left-out"]
      [workspace.package]\nedition = "2018"\nversion = "3.2.1-beta"
      [workspace.dependencies]\nouter = { path = "../outer", features = ["a"] }`,
    "app/crates/one/Cargo.toml": `[package]\nname = "one"\nedition.workspace = true\nversion.workspace = true
      [dependencies]\nouter = { workspace = true, features = ["b"] }`,
    "app/crates/one/src/lib.rs": "",
    ...library("app/crates/left-out", "left-out"),
    ...library("outer", "outer", "[features]\na = []\nb = []\nc = []"),
  });
  const project = await box.load({}, "app/crates/one/src/lib.rs");
  assertEquals([project.root, project.problems], [box.path("app"), []]);
  assertEquals(project.members, [box.path("app/crates/one/Cargo.toml")]);
  const [one, outer] = [crateNamed(project, "one"), crateNamed(project, "outer")];
  assertEquals([one.edition, one.env?.CARGO_PKG_VERSION_PRE, one.cfg.includes("test")], [2018, "beta", true]);
  assertEquals([outer.origin, featuresOf(outer), outer.cfg.includes("test")], ["workspace", ["a", "b"], false]);
});

Deno.test("downloaded dependencies are found through the lock file", async () => {
  using box = new Sandbox({
    ...library(
      "app",
      "app",
      '[dependencies]\nold = { package = "two", version = "1" }\ntwo = "2"\ntool = { git = "x" }',
    ),
    "app/Cargo.lock": [["two", "1.2.0", "registry+x"], ["two", "2.0.0", "registry+x"], [
      "tool",
      "1.0.0",
      "git+x#abcdef123",
    ]]
      .map(([name, version, source]) => `[[package]]\nname = "${name}"\nversion = "${version}"\nsource = "${source}"\n`)
      .join(""),
    ...library(`${REGISTRY}/two-1.2.0`, "two", "", "1.2.0"),
    ...library(`${REGISTRY}/two-1.9.0`, "two", "", "1.9.0"),
    ...library(`${REGISTRY}/two-2.0.0`, "two", '[lib]\nname = "second"', "2.0.0"),
    ...library("cargo/git/checkouts/tools-0123/abcdef1/crates/tool", "tool"),
  });
  const project = await box.load();
  const edges = crateNamed(project, "app").dependencies.map(({ name, crate }) => {
    const found = project.crates.find(({ id }) => id === crate);
    return `${name} ${found?.package?.version} ${found?.origin}`;
  });
  assertEquals(edges, ["old 1.2.0 library", "second 2.0.0 library", "tool 1.0.0 library"]);
});

Deno.test("features turn on dependencies and their features, and follow the settings", async () => {
  using box = new Sandbox({
    ...library(
      "app",
      "app",
      `[dependencies]
      a = { path = "../a", optional = true, default-features = false }
      b = { path = "../b", optional = true }
      [features]\ndefault = ["first"]\nfirst = ["a/x", "b?/x"]\nsecond = ["dep:b"]`,
    ),
    ...library("a", "a", '[features]\ndefault = ["y"]\nx = []\ny = []'),
    ...library("b", "b", "[features]\nx = []"),
  });
  const usual = await box.load();
  assertEquals(featuresOf(crateNamed(usual, "app")), ["a", "default", "first"]);
  assertEquals([dependenciesOf(crateNamed(usual, "app")), featuresOf(crateNamed(usual, "a"))], [["a"], ["x"]]);
  assertEquals(featuresOf(crateNamed(await box.load({ features: "all" }), "b")), ["x"]);
  const chosen = await box.load({ features: ["app/second"], noDefaultFeatures: true });
  assertEquals([dependenciesOf(crateNamed(chosen, "app")), featuresOf(crateNamed(chosen, "b"))], [["b"], []]);
});

Deno.test("the target and flags come from Cargo's configuration", async () => {
  using box = new Sandbox({
    ...library(
      "app",
      "app",
      `[target.'cfg(all(windows, not(target_arch = "x86")))'.dependencies]\nw = { path = "../w" }
      [target.'cfg(unix)'.dependencies]\nu = { path = "../u" }`,
    ),
    "app/.cargo/config.toml":
      '[build]\ntarget = "x86_64-pc-windows-msvc"\nrustflags = ["--cfg", "mine"]\n[env]\nKEY = "v"',
    ...library("w", "w"),
    ...library("u", "u"),
  });
  const app = crateNamed(await box.load({ cfgs: ["size=big", "!debug_assertions"] }), "app");
  assertEquals([dependenciesOf(app), app.env?.KEY], [["w"], "v"]);
  const asked = ["windows", "mine", 'size="big"', "debug_assertions", "unix"];
  assertEquals(asked.filter((option) => app.cfg.includes(option)), ["windows", "mine", 'size="big"']);
  assertEquals(dependenciesOf(crateNamed(await box.load({ target: "aarch64-apple-darwin" }), "app")), ["u"]);
});

Deno.test("a broken manifest is reported with its line, and the rest of it is used", async () => {
  using box = new Sandbox({
    ...library("app", "app", '[dependencies]\nhalf = "\nb = { path = "../b" }'),
    ...library("b", "b"),
  });
  const project = await box.load();
  assertStringIncludes(project.problems[0].message, "app/Cargo.toml:6:");
  const app = crateNamed(project, "app");
  assertEquals([app.edition, dependenciesOf(app), app.incomplete], [2021, ["b"], true]);
});

Deno.test("a dependency that is not downloaded is named, with the remedy", async () => {
  using box = new Sandbox(library("app", "app", '[dependencies]\nabsent = "1"'));
  const project = await box.load();
  assertStringIncludes(project.problems[0].message, "absent. Run `cargo fetch`");
  assert(crateNamed(project, "app").incomplete);
  box.write(library(`${REGISTRY}/absent-1.4.0`, "absent", "", "1.4.0"));
  assert(project.isStale());
  assertEquals(dependenciesOf(crateNamed(await box.load(), "app")), ["absent"]);
});
