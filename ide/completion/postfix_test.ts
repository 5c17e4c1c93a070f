import { assertEquals } from "@std/assert";
import { accept, offers } from "../test_support/completion.ts";

const HEAD = "fn f(b: bool, o: Option<u8>, r: Result<u8, ()>, n: u8) {\n    ";

function check(typed: string, label: string, expected: string, options = {}) {
  assertEquals(accept(`${HEAD}${typed}\n}`, label, options), `${HEAD}${expected}\n}`);
}

Deno.test("if and while take a bool, an Option or a Result", () => {
  check("b.if$0", "if", "if b {\n    $0\n}");
  check("!b.wh$0", "while", "while !b {\n    $0\n}");
  check("o.$0", "if", "if let Some($1) = o {\n    $0\n}");
  check("r.while$0", "while", "while let Ok($1) = r {\n    $0\n}");
  offers(`${HEAD}"s".$0 }`, ["match"], ["if", "while", "not"]);
});

Deno.test("the other postfix completions wrap their receiver", () => {
  check("n.match$0", "match", "match n {\n    ${1:_} => {$0},\n}");
  check("o.$0", "match", "match o {\n    Some(${1:_}) => {$2},\n    None => {$0},\n}");
  check("drop(n.ref$0)", "ref", "drop(&n)");
  check("drop(n.$0)", "refm", "drop(&mut n)");
  check("o.is_some().no$0", "not", "!o.is_some()");
  check("n.dbg$0", "dbg", "dbg!(n)");
  check("n.let$0", "let", "let $0 = n;");
  check("n.$0;", "let", "let $0 = n;");
  check("assert!(b.$0)", "not", "assert!(!b)");
  offers(`${HEAD}drop(n.$0) }`, [], ["let"]);
});

Deno.test("the receiver stays text", () => {
  check('"$1 \\n ${x}".$0', "dbg", 'dbg!("\\$1 \\\\n \\${x\\}")');
  check('"$1 \\n ${x}".$0', "dbg", 'dbg!("$1 \\n ${x}")', { snippets: false });
  check('"$& $1".$0', "some", 'Some("$& $1")', { snippets: false });
});

Deno.test("without snippets the text is plain, and indented to its line", () => {
  check("n.$0", "match", "match n {\n        _ => {},\n    }", { snippets: false });
  assertEquals(
    accept("fn f() {\r\n\ttrue.$0\r\n}", "if", { snippets: false }),
    "fn f() {\r\n\tif true {\r\n\t\t\r\n\t}\r\n}",
  );
});

Deno.test("a snippet brings the import that it needs", () => {
  assertEquals(accept("fn f() { 1u8.max(2).$0 }", "arc"), "use std::sync::Arc;\n\nfn f() { Arc::new(1u8.max(2)) }");
});
