import { assertEquals } from "@std/assert";
import { builtinMacroKind, expandBuiltin, Expansion, tokensOfText } from "../mod.ts";
import { expanded, type Settings, TestExpander } from "../test_support/expander.ts";

const settings: Settings = { cfg: ["unix"], variables: { OUT: "/out" }, files: { "/out/a.txt": 'a"\r\n' } };
const MACROS = "macro_rules! name { ($n:ident) => { stringify!($n) } } macro_rules! again { () => { again!() } }";

function run(name: string, input: string) {
  return expandBuiltin(name, tokensOfText(input, 2021), {}, new TestExpander(MACROS, settings).environment);
}

Deno.test("each built-in macro expands", () => {
  const cases = [
    ['format_args!("{a} {}", b, c = 1)', 'builtin # format_args("{a} {}", b, c = 1)'],
    ['format_args_nl!(concat!("{}", name!(x)), b)', 'builtin # format_args("{}x", b)'],
    [String.raw`concat!("a\n", r"\", 'c', 0x10u8, -1_0.5f32, true, name!(z),)`, String.raw`"a\n\\c16-10.5truez"`],
    [String.raw`concat_bytes!(b"a\"", b'b', [1, b'c'], [0; 2])`, String.raw`b"a\x22b\x01c\x00\x00"`],
    ['stringify!(a+b  :: <u8>\n"s")', String.raw`"a+b :: <u8> \"s\""`],
    ['include_str!(concat!(env!("OUT"), "/a.txt"))', String.raw`"a\"\n"`],
    ['include_bytes!("a.bin")', "&[0u8; _]"],
    ['option_env!("OUT")', '$crate::option::Option::Some("/out")'],
    ['option_env!("NO")', "$crate::option::Option::None::<&'static str>"],
    ["cfg!(all(unix, not(windows)))", "true"],
    ["cfg_select! { windows => f::<A, B>(), unix => { 2 } _ => 3 }", "2"],
    ["cfg_select! { windows => { 1 }, _ => 3 }", "3"],
    ['concat!(file!(), ":", line!(), " ", module_path!())', '"src/inner.rs:0 app::inner"'],
    ["column!()", "0u32"],
    ["assert!(a < b,)", 'if !(a < b) { $crate::panicking::panic("assertion failed: a < b") }'],
    ['assert!(f::<A, B>(), "{x}")', 'if !f::<A, B>() { $crate::panic::panic_2021!("{x}") }'],
    ['panic!("{x}")', '$crate::panic::panic_2021!("{x}")'],
    ['asm!("nop", options(pure))', 'builtin # asm("nop", options(pure))'],
    ["0 as pattern_type!(u32 is 1..)", "u32"],
  ];
  for (const [call, expected] of cases) {
    const program = `${MACROS} const A: T = ${call};`;
    assertEquals(expanded(program, settings), expected);
    for (const { error, tree } of new TestExpander(program, settings).expansions()) {
      assertEquals([error, tree.errors], [undefined, []], call);
    }
  }
  assertEquals(expanded("const A: T = unreachable!();", { edition: 2018 }), "$crate::panic::unreachable_2015!()");
});

Deno.test("a format string keeps its origin", () => {
  const expansion = new Expansion(run("format_args", '"{a}"'), "expr");
  assertEquals(expansion.originAt(expansion.tree.text.indexOf("{a}")), { side: "argument", index: 0 });
});

Deno.test("`include!` gives a path", () => {
  assertEquals(run("include", 'concat!(env!("OUT"), "/a.rs"),').includedPath, "/out/a.rs");
});

Deno.test("failures name their cause", () => {
  const cases = [
    ["compile_error", 'concat!("no ", name!(way))', "compile-error", "no way"],
    ["env", '"NO"', "unavailable", "the environment variable `NO` is not set"],
    ["include", 'concat!(env!("NO"), "/a.rs")', "unavailable", "the environment variable `NO` is not set"],
    ["include_str", '"no.txt"', "unavailable", "cannot read the file `no.txt`"],
    ["concat", "a::gone!()", "unavailable", "cannot find the macro `a::gone!`"],
    ["concat", "a", "mismatch", "expected a string, character, number or boolean literal"],
    ["concat", "again!()", "limit", "the macro calls in this argument never come to a literal"],
    ["assert", "", "mismatch", "expected a condition"],
    ["cfg_select", "windows => {}", "compile-error", "none of the predicates of this `cfg_select!` holds"],
  ];
  for (const [name, input, kind, message] of cases) {
    assertEquals<unknown>(run(name, input).error, { kind, message });
  }
  assertEquals(run("include", 'concat!(env!("NO"), "/a.rs")').includedPath, undefined);
});

Deno.test("built-in macros are sorted by how they are used", () => {
  assertEquals(["std_panic", "Clone", "test", "toString"].map(builtinMacroKind), [
    "function",
    "derive",
    "attribute",
    "attribute",
  ]);
});
