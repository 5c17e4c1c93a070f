import { assert, assertEquals } from "@std/assert";
import { fixture } from "#fixture";
import { queriesRunBy } from "../db/mod.ts";
import { body, knownItem, member, members, rootModule } from "../def/mod.ts";
import * as types from "./mod.ts";

/** The types of the locals of the function `f`, by name. */
function analyze(source: string) {
  const { database, path, text } = fixture(source, { completeStd: true });
  const crate = database.crates[0], root = rootModule(crate);
  const [owner] = member(root, "f");
  const inference = types.infer(owner);
  const locals = Object.fromEntries(inference.body.locals.map((local) => [local.name, inference.typeOfLocal(local)]));
  return { database, path, text, crate, root, owner, inference, locals };
}

function verdicts(source: string, ask) {
  const { owner, locals } = analyze(source);
  return Object.fromEntries(Object.entries(locals).map(([name, ty]) => [name, ask(ty, owner)]));
}

Deno.test("isCopy follows derives, bounds and captures", () => {
  const source = `#[derive(Clone, Copy)] struct Pair<T>(T, T);
    fn f<T: Copy, U>(a: Pair<T>, b: Pair<U>, c: &mut u8, d: (&str, [u8; 2]), e: Missing, text: String) {
      let borrows = || text.len();
      let owns = move || text.len();
    }`;
  const expected = { a: "yes", b: "no", c: "no", d: "yes", e: "unknown", text: "no" };
  assertEquals(verdicts(source, types.isCopy), { ...expected, borrows: "yes", owns: "no" });
});

Deno.test("a drop that only frees memory is not significant", () => {
  const source = `struct Loud; impl Drop for Loud { fn drop(&mut self) {} }
    struct List(Option<Box<List>>);
    fn f<T>(list: List, loud: Vec<(u8, Loud)>, borrowed: &Loud, any: T) {}`;
  assertEquals(verdicts(source, types.needsDrop), { list: "yes", loud: "yes", borrowed: "no", any: "unknown" });
  assertEquals(verdicts(source, types.hasSignificantDrop), { list: "no", loud: "yes", borrowed: "no", any: "unknown" });
});

Deno.test("an auto trait holds of a recursive type unless a part rules it out", () => {
  const source = `auto trait Safe {} struct Raw; impl !Safe for Raw {}
    struct Tree<'a, T>(&'a Tree<'a, T>, T);
    fn f(good: Tree<u8>, bad: Tree<Raw>) {}`;
  const isSafe = (ty, owner) => types.implementsTrait(ty, member(owner.parent, "Safe")[0], [], owner);
  assertEquals(verdicts(source, isSafe), { good: "yes", bad: "no" });
});

Deno.test("sourceType gives only what compiles", () => {
  const source = `struct Slot<'a, T, const N: usize = 1>(&'a T);
    fn f<T>(slot: Slot<T>, object: &(dyn Fn(u8) + Send), anonymous: impl Clone) {
      let closure = || 1u8;
      let nested = Some(closure);
    }`;
  const write = (options) => (ty, owner) => types.sourceType(ty, owner, (item) => item.name, options);
  const plain = { slot: "Slot<'_, T>", object: "&(dyn Fn(u8) + Send)", anonymous: undefined };
  assertEquals(verdicts(source, write({})), { ...plain, closure: undefined, nested: undefined });
  assertEquals(verdicts(source, write({ placeholders: true })).nested, "Option<_>");
  assertEquals(verdicts(source, write({ allowImpl: true })).closure, "impl Fn() -> u8");
});

Deno.test("methodsOf lists what a call would find", () => {
  const { owner, locals } = analyze(`
    mod inner { pub struct Cell<T>(T); impl<T> Cell<T> { pub fn open(&self) {} fn shut(&self) {} pub fn new() {} } }
    impl inner::Cell<char> { fn letter(&self) {} }
    impl<T: Copy> inner::Cell<T> { fn copy(&self) {} }
    trait Shown { fn show(&self) {} } impl Shown for inner::Cell<String> {}
    trait Other { fn other(&self) {} }
    fn f(cell: &Box<inner::Cell<String>>) {}`);
  const own = types.methodsOf(locals.cell, owner, owner).filter((item) => !item.crate.isLibrary);
  assertEquals(own.map(({ name }) => name).sort(), ["open", "show"]);
});

Deno.test("a receiver's adjustments go through Deref and end in a borrow", () => {
  const { inference } = analyze("fn f(list: &mut Vec<u8>) { list.sort(); }");
  const receiver = inference.body.exprs.find(({ kind }) => kind === "local");
  const steps = inference.adjustments(receiver).map((
    { kind, mutable, type },
  ) => [kind, mutable, types.displayType(type)]);
  assertEquals(steps, [["deref", true, "Vec<u8>"], ["overloadedDeref", true, "[u8]"], ["borrow", true, "&mut [u8]"]]);
});

Deno.test("an impl lacks the trait's items that have no default", () => {
  const { root } = analyze(`trait T { type A; const B: u8 = 0; fn c(); fn d() where Self: Sized; }
    impl T for u8 { fn c() {} } impl T for str { type A = (); } impl T for char { missing!(); } fn f() {}`);
  const lacking = members(root).filter(({ kind }) => kind === "impl")
    .map((impl) => types.missingTraitItems(impl)?.required.map(({ name }) => name));
  assertEquals(lacking, [["A", "d"], ["c"], undefined]);
});

Deno.test("typing in one body infers no other again", () => {
  const source = "struct S; impl S { fn get(&self) -> u8 { 1 } } fn f(s: S) { let n = s.get().clone(); }";
  const { database, path, text, owner } = analyze(source);
  database.setFileText(path, text.replace("{ 1 }", "{ 1 + 2 }"));
  assert(!queriesRunBy(() => types.infer(owner)).includes("infer"));
  database.setFileText(path, text.replace("-> u8", "-> u16"));
  assertEquals(types.displayType(types.infer(owner).typeOfLocal(body(owner).locals[1])), "u16");
});

Deno.test("an impl that is added later is seen", () => {
  const { database, path, text, crate, owner, locals } = analyze("struct S; fn f(s: S) {}");
  const implementsDefault = () =>
    types.implementsTrait(locals.s, knownItem(crate, "core::default::Default"), [], owner);
  assertEquals(implementsDefault(), "no");
  database.setFileText(path, `${text} impl Default for S { fn default() -> S { S } }`);
  assertEquals(implementsDefault(), "yes");
});

const LONG_BODIES = {
  "a sum of 50,000 terms": [`let last = 1u8${" + 1".repeat(50_000)};`, "u8"],
  "20,000 method calls": [`let last = Some(1u8)${".clone()".repeat(20_000)};`, "Option<u8>"],
  "5,000 else-ifs": [`let last = ${"if true { 1 } else ".repeat(5000)} { 2u8 };`, "u8"],
  "5,000 goals that wait for the last line": [
    `let a = Default::default(); ${"let a = a + 1u8;".repeat(5000)} let last: u8 = a;`,
    "u8",
  ],
  "a type that doubles 40 times": [
    `let a = 1; ${"let a = (a, a);".repeat(40)} let b = a.clone(); let last = 'a';`,
    "char",
  ],
  "an alias that doubles 40 times": [
    `type A0<T> = T; ${Array.from({ length: 40 }, (_, n) => `type A${n + 1}<T> = (A${n}<T>, A${n}<&T>);`).join(" ")}
    let a: A40<u8>; let last = 'a';`,
    "char",
  ],
  "a type nested 1,000 deep": [`let a = 1u8; ${"let a = Some(a);".repeat(1000)} let last = a.is_some();`, "bool"],
  "a match of 2^40 cases": [
    `match (${"true,".repeat(40)}) { ${
      Array.from({ length: 40 }, (_, at) => `(${"_,".repeat(at)} true | false, .., true) => {}`).slice(0, 39).join(" ")
    } (.., false) => {} } let last = 'a';`,
    "char",
  ],
};

for (const [name, [code, expected]] of Object.entries(LONG_BODIES)) {
  Deno.test(`inference copes with ${name}`, () => {
    const { locals, owner } = analyze(`fn f() { ${code} }`);
    assertEquals(types.displayType(locals.last), expected);
    assertEquals(types.bodyDiagnostics(owner).filter(({ kind }) => kind !== "limit"), []);
  });
}

Deno.test("an impl in a third crate is found once the argument or the result says which", () => {
  const { owner, locals } = analyze(`//- /main.rs deps:text
    fn f(bytes: &[u8], given: text::Text) {
      let viewed: &text::Text = bytes.as_ref();
      let time = std::time::Instant::from(given);
    }
    //- /text.rs crate:text library
    pub struct Text;
    impl AsRef<Text> for [u8] {}
    impl From<Text> for std::time::Instant {}`);
  assertEquals(types.displayType(locals.time), "Instant");
  assertEquals(types.bodyDiagnostics(owner), []);
});
