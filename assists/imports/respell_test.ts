import { fixture } from "#fixture";
import { genericParams } from "@ochre/hir/internal";
import { ast } from "@ochre/syntax";
import { assertEquals } from "@std/assert";
import { destinationAt, missingTraits, respell } from "./mod.ts";

/** The body of `from`, for the place of the cursor, with `argument` for its first generic parameter. */
function moved(source, argument) {
  const { semantics, path, offset } = fixture(source);
  const tree = semantics.tree(path);
  const from = tree.root.descendants(ast.Fn).find((item) => item.name().text === "from");
  const to = destinationAt(semantics, tree.tokenAt(offset));
  const params = new Map(argument ? [[genericParams(semantics.itemOf(from))[0], argument]] : []);
  const traits = missingTraits(semantics, from.body(), to).map(({ name }) => ` +${name}`).join("");
  const text = respell(semantics, from.body(), to, { params });
  return text && text + traits;
}

Deno.test("paths, patterns and macro arguments are spelled for the new scope", () => {
  const module =
    "mod m { pub enum E { A } use E::A; pub fn g() {} fn from(e: E) { let x = g; vec![self::g()]; let A = e; } }";
  assertEquals(moved(`${module} fn to() { $0x }`), "{ let x = m::g; vec![m::g()]; let m::E::A = e; }");
});

Deno.test("what cannot be named, or would be captured, gives nothing", () => {
  assertEquals(moved("mod m { fn g() {} fn from() { g() } } fn to() { $0x }"), undefined);
  assertEquals(moved("mod m { fn from() { let n = 1; } } const n: u8 = 1; fn to() { $0x }"), undefined);
  assertEquals(
    moved("macro_rules! c { () => { g() } } mod m { pub fn g() {} fn from() { c!() } } fn to() { $0x }"),
    undefined,
  );
});

Deno.test("a replaced parameter is fitted to its position", () => {
  const from = "fn from<T: Iterator + Default + ?Sized>() { let _: (&T, T::Item) = T::default(); } fn to() { $0x }";
  assertEquals(
    moved(from, "dyn A + B"),
    "{ let _: (&(dyn A + B), <dyn A + B as Iterator>::Item) = <dyn A + B as Default>::default(); }",
  );
});

Deno.test("traits that the code relies on are listed", () => {
  const module = "mod m { pub trait T { fn t(&self) {} } impl T for u8 {} fn from() { 1u8.t() } }";
  assertEquals(moved(`${module} fn to() { $0x }`), "{ 1u8.t() } +T");
});
