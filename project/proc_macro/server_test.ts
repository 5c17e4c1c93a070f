import { assertEquals, assertStringIncludes } from "@std/assert";
import { HAS_SHELL, Sandbox } from "../test_support/sandbox.ts";
import { ProcMacroServer } from "./server.ts";
import { flatten } from "./wire.ts";

const OUTPUT = flatten([{ kind: "ident", text: "made", span: 0 }]);

function start(box: Sandbox, version: number) {
  box.program(
    "server",
    `while read -r line; do case "$line" in
    *ApiVersionCheck*) echo '{"ApiVersionCheck":${version}}';;
    *'"crashes"'*) exit 1;;
    *'"hangs"'*) ;;
    *) echo noise; echo 'more noise{"ExpandMacro":{"Ok":${JSON.stringify(OUTPUT)}}}';;
  esac; done`,
  );
  const problems: string[] = [];
  const onProblem = ({ message }: { message: string }) => problems.push(message);
  const server = new ProcMacroServer({ program: box.path("bin/server"), timeoutMs: 1000, onProblem });
  const expand = (name: string) => server.expand({ library: "lib", name, input: [], env: {} });
  return { problems, expand, [Symbol.dispose]: () => server.close() };
}

Deno.test("a crash or a hang costs that macro alone", { ignore: !HAS_SHELL }, () => {
  using box = new Sandbox();
  using server = start(box, 6);
  assertEquals(server.expand("crashes"), { error: "the procedural macro `crashes` crashed" });
  assertEquals(server.expand("hangs"), { error: "the procedural macro `hangs` ran for over 1 s" });
  assertEquals(server.expand("hangs"), { error: "the procedural macro `hangs` ran for over 1 s" });
  assertEquals(server.expand("works"), OUTPUT);
  assertEquals(server.problems.length, 1);
});

Deno.test("a server of another version is refused, once", { ignore: !HAS_SHELL }, () => {
  using box = new Sandbox();
  using server = start(box, 99);
  assertEquals(["error" in server.expand("works"), "error" in server.expand("works")], [true, true]);
  assertEquals(server.problems.length, 1);
  assertStringIncludes(server.problems[0], "speaks version 99");
});
