import { assertEquals, assertThrows } from "@std/assert";
import { Cancelled, withCancellation } from "./cancellation.ts";
import { Input, queriesRunBy, query, queryBy } from "./query.ts";
import { Store } from "./store.ts";

const cell = (text: string) => ({ memos: undefined, input: new Input(text) });
type Cell = ReturnType<typeof cell>;
const length = query("length", (key: Cell) => key.input.get().length, { cycle: () => 0 });
const doubled = query("doubled", (key: Cell) => length(key) * 2, { cycle: () => 0 });

Deno.test("recomputation stops at an equal result", () => {
  const key = cell("abc");
  assertEquals(doubled(key), 6);
  key.input.set("xyz");
  assertEquals(queriesRunBy(() => doubled(key)), ["length"]);
  key.input.set("ab");
  assertEquals(doubled(key), 4);
});

Deno.test("an unrelated edit reruns nothing", () => {
  const key = cell("abc");
  doubled(key);
  cell("other").input.set("changed");
  assertEquals(queriesRunBy(() => doubled(key)), []);
});

Deno.test("answers in a cycle do not depend on which was asked first, and follow edits", () => {
  const reach: (graph: Cell, from: string) => string[] = queryBy("reach", (graph: Cell, from: string) => {
    const next = graph.input.get().split(" ").filter((edge) => edge[0] === from).map((edge) => edge[1]);
    return [...new Set([from, ...next.flatMap((node) => reach(graph, node))])].sort();
  }, { cycle: () => [] });
  const graph = cell("ab bc ca ad");
  for (const from of "abc") assertEquals(reach(graph, from).join(""), "abcd");
  graph.input.set("ab bc cb ce");
  assertEquals([..."cab"].map((from) => reach(graph, from).join("")), ["bce", "abce", "bce"]);
});

Deno.test("cancellation leaves no half-written memo", () => {
  const key = cell("abc");
  let polls = 0;
  assertThrows(() => withCancellation(() => ++polls === 2, () => doubled(key)), Cancelled);
  assertEquals(doubled(key), 6);
});

Deno.test("an evicted result is made again without disturbing what was built on it", () => {
  const store = new Store(1, "eager");
  const letters = query("letters", (key: Cell) => [...key.input.get()], { cycle: () => [], store: () => store });
  const first = query("first", (key: Cell) => letters(key)[0], { cycle: () => "" });
  const [one, other] = [cell("ab"), cell("cd")];
  assertEquals([first(one), first(other)], ["a", "c"]);
  other.input.set("ef");
  assertEquals(queriesRunBy(() => assertEquals(letters(one), ["a", "b"])), ["letters"]);
  assertEquals(queriesRunBy(() => first(one)), []);
  assertEquals(first(other), "e");
});
