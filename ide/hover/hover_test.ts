import { assertEquals } from "@std/assert";
import { fixture } from "#fixture";
import { externalDocs, hover } from "./hover.ts";

function shown(source: string, options = {}) {
  const { database, semantics, path, range } = fixture(source);
  return database.run(() => hover(semantics, path, range, options))?.text;
}

function check(source: string, ...parts: string[]) {
  assertEquals(shown(source, { plainText: true }), parts.join("\n\n"));
}

Deno.test("a function shows its container, signature and docs", () => {
  assertEquals(
    shown(
      "mod m {\n/// Adds.\npub fn add<T: Copy>(\n  a: T, // first\n  b: &'static mut [T],\n) -> T { a } } fn f() { m::ad$0d; }",
    ),
    "```rust\nmain::m\n```\n\n```rust\npub fn add<T>(a: T, b: &'static mut [T]) -> T\nwhere\n    T: Copy,\n```\n\n---\n\nAdds.",
  );
});

Deno.test("a method shows its impl, its arguments here, and the docs of its trait", () => {
  check(
    "struct S<T>(T); impl<T> S<T> { fn get(&self) {} } fn f() { S(1u8).ge$0t(); }",
    "main::S",
    "impl<T> S<T>\nfn get(&self)",
    "`T` = `u8`",
  );
  check(
    "trait T {\n/// Goes.\nfn go(); } struct S; impl T for S { fn g$0o() {} }",
    "main::S",
    "impl T for S\nfn go()",
    "Goes.",
  );
});

Deno.test("locals show their inferred types, in macros and format strings too", () => {
  check("fn f() { let mut v$0 = vec![1u8]; }", "let mut v: Vec<u8>");
  check('fn f(name: &str) { println!("{na$0me}"); }', "name: &str");
  check("fn f(t: (u8, char)) { assert!(t.1$0 == 'a'); }", "char");
  check("fn f() { let v: Vec<$0_> = vec!['a']; }", "char");
  check("fn f() { let n = $01u8 + 2$0; }", "u8");
});

Deno.test("types list their first members, and constants their values", () => {
  assertEquals(
    shown("struct S$0 { a: u8, pub b: u8, c: u8 }", { plainText: true, fields: 2 }),
    "main\n\nstruct S {\n    a: u8,\n    pub b: u8,\n    /* … */\n}",
  );
  check("enum E { A = 4, B$0 }", "main::E", "B = 5");
  check("const A: u8 = 10; const B$0: u8 = A + 6;", "main", "const B: u8 = 16 (0x10)");
  check(
    "macro_rules! m { ($n:ident) => { fn $n(a:&u8,b:Vec<u8>)->(u8,){ (0,) } } } m!(g); fn f() { g$0; }",
    "main",
    "fn g(a: &u8, b: Vec<u8>) -> (u8,)",
  );
});

Deno.test("examples are marked as Rust and lose their hidden lines", () => {
  const docs = ["```", "# hidden", "#[shown]", "## escaped", "```", "```text", "# kept", "```", "~~~no_run", "open"];
  const expected = ["```rust", "#[shown]", "# escaped", "```", "```text", "# kept", "```", "~~~rust", "open", "~~~"];
  assertEquals(
    shown(`${docs.map((line) => `/// ${line}\n`).join("")}fn f$0() {}`)?.split("---\n\n")[1],
    expected.join("\n"),
  );
});

Deno.test("code cannot break out of its fence or span", () => {
  assertEquals(shown('const A$0: &str = "```";'), '```rust\nmain\n```\n\n````rust\nconst A: &str = "```"\n````');
  assertEquals(shown('fn f() { "`<b$0>`"; }')?.split("---\n\n")[1], "value of literal: `` `<b>` ``");
});

Deno.test("links to items lead to their pages", () => {
  const page = "https://doc.rust-lang.org/stable/alloc/vec/struct.Vec.html";
  assertEquals(
    shown("/// [`Vec::new`], [list](Vec), [nothing], `[Vec]`\nfn f$0() {}")?.split("---\n\n")[1],
    `[\`Vec::new\`](${page}#method.new), [list](${page}), [nothing], \`[Vec]\``,
  );
  check("/// See [`g$0`].\nfn f() {} fn g() {}", "main", "fn g()");
  const { semantics, path, offset } = fixture("type A = Ve$0c<u8>;");
  assertEquals(externalDocs(semantics, path, offset), page);
});

Deno.test("a closure shows what it captures", () => {
  check("fn f(mut n: u8) { let g = $0|| n += 1; }", "impl FnMut()", "## Captures\n* `n` by mutable borrow");
});

Deno.test("what has no meaning has no hover", () => {
  assertEquals(shown("fn f() { unkno$0wn; }"), undefined);
  assertEquals(shown("$0"), undefined);
});
