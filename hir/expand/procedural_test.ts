import { assert, assertEquals } from "@std/assert";
import type { ProcMacroRequest, ProcToken } from "../db/inputs.ts";
import { applyMark, expandProcedural, Expansion, type ProceduralCall, tokensOfText } from "./mod.ts";
import { call, spelled } from "./test_support/expander.ts";

const macro = { library: "libm.so", name: "m", env: {} };
const tokens = (text: string) => tokensOfText(text, 2021);

function run(transform: (request: ProcMacroRequest) => readonly ProcToken[], call: Partial<ProceduralCall>) {
  const whole: ProceduralCall = { input: tokens(""), mark: {}, context: undefined, edition: 2018, ...call };
  return expandProcedural({ expand: (request) => ({ tokens: transform(request) }) }, macro, whole);
}

Deno.test("copied tokens come back with their kinds, origins and groups", () => {
  const input = call("($e:expr) => { fn f<'a>() { x <<= $e * $crate::N; 'b' } }", "1 + 2").tokens;
  const output = run((request) => [...request.attribute ?? [], ...request.input], { input, attribute: tokens("pub") });
  const expansion = new Expansion(output, "items");
  assertEquals(spelled(output), "pub fn f < 'a > ( ) { x <<= 1 + 2 * $crate :: N ; 'b' }");
  assertEquals([expansion.tree.text.includes("(1 + 2)"), expansion.tree.errors], [true, []]);
  assertEquals(expansion.origin(0), { side: "attribute", index: 0 });
  for (let index = 0; index < input.length; index++) {
    assertEquals(output.tokens.kind(index + 1), input.kind(index));
    if (input.text(index) === "") continue;
    assertEquals(expansion.origin(index + 1), { side: "argument", index });
    assert(output.tokens.context(index + 1) === input.context(index));
  }
});

Deno.test("made-up tokens take the call's context or a marked one, and the macro's edition", () => {
  const mark = {};
  const context = applyMark({}, undefined);
  const output = run(() => [
    { kind: "ident", text: "a", span: 0 },
    { kind: "ident", text: "b", span: 1 },
    { kind: "literal", text: "-1", span: 999 },
    { kind: "close", text: ")", span: 0 },
    { kind: "open", text: "[", span: 0 },
  ], { mark, context });
  assertEquals([spelled(output), output.tokens.edition(0)], ["a b - 1 [ ]", 2018]);
  assert(output.tokens.context(0) === context && output.tokens.context(1) === applyMark(mark, context));
  assertEquals([...output.origins], [0, 0, 0, 0, 0, 0]);
});

Deno.test("a half-typed body is hidden from an attribute macro and then put back", () => {
  const input = tokens("impl S { fn good() { 1 } fn bad() { let a = b. } }");
  let seen = "";
  const output = run((request) => {
    seen = request.input.map(({ text }) => text).join(" ");
    return request.input;
  }, { input, attribute: tokens("") });
  assertEquals(seen, "impl S { fn good ( ) { 1 } fn bad ( ) { __ochre_hidden_body } }");
  assertEquals(spelled(output), spelled({ tokens: input }));
  const index = input.texts.indexOf("b");
  assertEquals(new Expansion(output, "items").origin(index), { side: "argument", index });
});

Deno.test("a failure is passed on", () => {
  const call: ProceduralCall = { input: tokens("a"), mark: {}, context: undefined, edition: 2021 };
  assertEquals(expandProcedural({ expand: () => ({ error: "it panicked" }) }, macro, call).error, {
    kind: "unavailable",
    message: "it panicked",
  });
});
