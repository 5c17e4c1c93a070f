/** The command line, as a process. */
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { manifest, TestFolder } from "./support/lsp_folder.ts";

const BROKEN = "fn main() {\n    let letter = '';\n}\n";

Deno.test("--version and --help", async () => {
  using folder = new TestFolder();
  assertMatch((await folder.ochre("--version")).stdout, /^ochre \d+\.\d+\.\d+\n$/);
  assertStringIncludes((await folder.ochre("--help")).stdout, "ochre check [PATH...]");
  assertStringIncludes((await folder.ochre("check", "--help")).stdout, "--syntax-only");
});

Deno.test("a wrong call exits with 2 and names the cause", async () => {
  using folder = new TestFolder({ "a.rs": "fn f() {}\n", "latin.rs": Uint8Array.of(0x2f, 0x2f, 0xe9, 0x0a) });
  const cases: [string[], string][] = [
    [["chek"], "unknown command `chek`"],
    [["check", "--fast"], "--fast"],
    [["check", "--edition", "2020"], "must be one of 2015, 2018, 2021, 2024"],
    [["check", "missing.rs"], "missing.rs"],
    [["parse", "latin.rs"], "UTF-8"],
    [["assist", "a.rs"], "FILE:LINE:COL"],
    [["assist", "a.rs:9:1"], "line 9"],
    [["assist", "a.rs:1:1", "flip_coma"], "no assist is called `flip_coma`"],
  ];
  for (const [args, cause] of cases) {
    const { code, stdout, stderr } = await folder.ochre(...args);
    assertEquals({ code, stdout }, { code: 2, stdout: "" }, stderr);
    assertStringIncludes(stderr, cause);
  }
});

Deno.test("parse prints the tree with UTF-8 offsets", async () => {
  using folder = new TestFolder({ "a.rs": "mod é;" });
  const { code, stdout } = await folder.ochre("parse", "a.rs");
  assertEquals(code, 0);
  assertStringIncludes(stdout, 'SOURCE_FILE@0..7\n  MODULE@0..7\n    MOD_KW@0..3 "mod"\n');
  assertStringIncludes(stdout, '    NAME@4..6\n      IDENT@4..6 "é"\n');
});

Deno.test("check walks folders, but not build output, and survives a symlink loop", async () => {
  using folder = new TestFolder({
    "src/clean.rs": "fn f() {}",
    "src/windows.rs": `\uFEFF${BROKEN.replaceAll("\n", "\r\n")}`,
    "target/CACHEDIR.TAG": "",
    "target/generated.rs": BROKEN,
  });
  Deno.symlinkSync(folder.root, folder.path("src/loop"));
  const { code, stdout } = await folder.ochre("check", "--syntax-only", "--format", "short");
  assertMatch(stdout, /^src\/windows\.rs:2:18: error\[syntax-error\]: .+\n$/);
  assertEquals(code, 1);
});

Deno.test("the edition comes from the option, else the nearest manifest", async () => {
  using folder = new TestFolder({ "Cargo.toml": manifest("old", 2015), "src/lib.rs": "fn async() {}\n" });
  assertEquals((await folder.ochre("check", "--syntax-only")).code, 0);
  assertEquals((await folder.ochre("check", "--syntax-only", "--edition", "2021")).code, 1);
});

Deno.test("assist lists, shows and writes, and keeps line ends and the byte-order mark", async () => {
  using folder = new TestFolder({ "a.rs": "\uFEFFstruct Point;\r\nfn f() {}" });
  assertMatch(
    (await folder.ochre("assist", "a.rs:1:1")).stdout,
    /^change_visibility +Change visibility to pub\(crate\)$/m,
  );
  assertStringIncludes((await folder.ochre("assist", "a.rs:2:1", "change_visibility")).stdout, "+pub(crate) fn f() {}");
  assertEquals((await folder.ochre("assist", "a.rs:2:1", "flip_comma")).code, 1);
  assertEquals((await folder.ochre("assist", "a.rs:1:9", "generate_derive", "--write")).code, 0);
  assertEquals(folder.read("a.rs"), "\uFEFF#[derive()]\r\nstruct Point;\r\nfn f() {}");
});
