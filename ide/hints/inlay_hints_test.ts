import { assertEquals } from "@std/assert";
import { fixture } from "#fixture";
import type { HintOptions } from "./hint.ts";
import { inlayHints } from "./inlay_hints.ts";

/** The source states its own hints, between `«` and `»`. */
function check(expected: string, options: HintOptions = {}) {
  const { database, semantics, path, text } = fixture(expected.replace(/«.*?»/g, ""));
  const hints = database.run(() => inlayHints(semantics, path, undefined, options));
  const shown = hints.reduceRight(
    (rest, { offset, parts }) =>
      `${rest.slice(0, offset)}«${parts.map(({ text }) => text).join("")}»${rest.slice(offset)}`,
    text,
  );
  assertEquals(shown, expected);
}

Deno.test("bindings without a written type show theirs", () => {
  check(`fn f(o: Option<&str>, (a«: u8», _): (u8, u8)) {
    let n«: i32» = 1; let m: u8 = 2; let unknown = nothing();
    let ref r«: &char» = 'c';
    let g«: impl Fn(u8) -> u8» = |x«: u8»| x + m; g(m);
    match o { Some(s«: &str») => {} None => {} }
    let v: Vec<_«= bool»> = vec![true];
  }
  #[cfg(off)] fn g() { let n = 1; }`);
});

Deno.test("long types are cut short, and iterator adapters show their item", () => {
  check("fn f() { let t«: (u8, (…, …))» = (1u8, (2u8, 3u8)); }", { maxLength: 6 });
  check("fn f() { let i«: impl Iterator<Item = u8>» = (0..1u8).map(|_| 1u8); }");
});

Deno.test("arguments show their parameter unless they say as much", () => {
  check(`fn draw(width: u8, line_height: u8, _: u8) {} fn set_size(size: u8) {} struct S { width: u8 }
  fn f(s: S, height: u8) { draw(«width:»1, «line_height:»2, 3); draw(s.width, height, 3); set_size(1); }
  struct A<const N: usize>; type B = A<«N:»3>;`);
});

Deno.test("each line of a chain shows its type", () => {
  check("fn f(s: String) { s«String» // why\n .as_str()«&str»\n .len(); s.len(); }");
});

Deno.test("a far closing brace names what it ends", () => {
  check("mod m {\nfn f() {\nloop {\n}\n}«fn f»\n}«mod m»", { closingBraceLines: 3 });
});

Deno.test("settings turn hints off, and the rarer ones on", () => {
  check("fn g(x: u8, y: u8) { let a = 1; g(1, 2); }", { types: false, parameters: false });
  check("struct S; fn f() { let a = S; let b«S» = a; }", { hideNamedConstructors: true, colons: false });
  check("enum E { A«= 0», B = 5, C«= 6» }", { discriminants: "all" });
  check("fn f«<'0>»(s: &«'0»str) -> &«'0»str { s }", { elidedLifetimes: "all" });
  check("fn f(o: &Option<u8>) { if let «&»Some(«ref»n) = o {} }", { bindingModes: true, types: false });
  check("fn f(n: u8) { «move(&n)»||« -> u8» n + 1; 0..«<»n; }", {
    closureCaptures: true,
    closureResults: "all",
    exclusiveRanges: true,
  });
  check("fn f(s: String) { «(&»s«)».len(); }", { adjustments: true });
});

Deno.test("with details, a hint leads to its type and can be written out", () => {
  const { semantics, path } = fixture("mod m { pub struct S; } fn f() { let a = m::S; }");
  const [{ parts, edit }] = inlayHints(semantics, path, undefined, { details: true });
  assertEquals(parts[1], { text: "S", target: { path, start: 19, end: 20 } });
  assertEquals(edit?.text, ": m::S");
});
