/**
 * Tries assists at every token and on every selection of a program, and checks that each result prints the same.
 *
 * That makes thousands of edits, so all are compiled at once, each as a module. A program is a prelude, a blank line, and
 * groups of items that each end in a function `fn name() {`, which runs the group.
 */
import { ast, type Edition, parse, type TextRange } from "@ochre/syntax";
import { assert, assertEquals } from "@std/assert";
import { caseDatabase, casePath, runProgram } from "../support/programs.ts";
import { compilerComplaints, diffOf, editedTexts, isByHand, trialsAt } from "../support/trials.ts";

const FOLDER = new URL("test_data/selections/", import.meta.url);
const SEPARATOR = "-- next variant --";
const database = await caseDatabase();

interface Variant {
  /** The function that runs it. */
  readonly name: string;
  readonly text: string;
  /** There is none for a group as it is written. */
  readonly diff?: string;
}

function groupsOf(text: string, edition: Edition): Variant[] {
  let start = 0;
  return parse(text, { edition }).root.children().flatMap((item) => {
    const name = /^fn (\w+)\(\) \{/.exec(item.text)?.[1];
    return name === undefined || name === "main" ? [] : { name, text: `${text.slice(start, start = item.end)}\n` };
  });
}

function sitesIn(text: string, edition: Edition): TextRange[] {
  const { root } = parse(text, { edition });
  const cursors = root.tokens().filter((token) => !token.isTrivia).map(({ start, end }) => (start + end) >> 1);
  const runs = [...root.descendants(ast.StmtList)].map((list) => list.children()).flatMap((parts) =>
    parts.flatMap(({ start }, index) => parts.slice(index, index + 3).map(({ end }) => ({ start, end })))
  );
  return [
    ...cursors.map((start) => ({ start, end: start })),
    ...root.descendants(ast.Expr).map(({ range }) => range),
    ...runs,
  ];
}

function variantsOf(group: Variant, prelude: string, edition: Edition, ids: string[]): Variant[] {
  const path = casePath(edition);
  const text = prelude + group.text;
  database.setFileText(path, text);
  const variants = new Map<string, Variant>();
  const offers = new Set<string>();
  for (const site of sitesIn(text, edition).filter(({ start }) => start >= prelude.length)) {
    for (const trial of trialsAt(database, { path, ...site }, ids, (action) => !isByHand(action))) {
      const edited = editedTexts([trial], () => text).get(path)?.slice(prelude.length) ?? "";
      variants.set(edited, { name: group.name, text: edited, diff: `${trial.id}\n${diffOf(trial, () => text)}` });
      offers.add(`${trial.id} ${text.slice(0, site.start).split("\n").length}`);
    }
  }
  for (const [index, line] of text.split("\n").entries()) {
    const id = /\/\/\+ (\w+)/.exec(line)?.[1];
    assert(!id || offers.has(`${id} ${index + 1}`), `${id} is not offered in: ${line}`);
  }
  return [group, ...variants.values()];
}

async function checkProgram(source: string): Promise<void> {
  const edition = Number(/^\/\/# edition: (\d+)/m.exec(source)?.[1] ?? 2021) as Edition;
  const ids = /^\/\/# assist: (.*)/m.exec(source)?.[1].split(" ") ?? [];
  const prelude = source.slice(0, source.indexOf("\n\n") + 1);
  const variants = groupsOf(source.slice(prelude.length), edition).flatMap((group) =>
    variantsOf(group, prelude, edition, ids)
  );
  let text = prelude;
  const starts = variants.map(({ name, text: items }, index) => {
    const start = text.length;
    text += `mod variant${index} { use super::*;${items}pub fn run_variant() { ${name}() } }\n`;
    return start;
  });
  const runs = variants.map((_, index) => `variant${index}::run_variant as fn()`).join(",\n");
  text +=
    `fn main() { for run in [${runs}] { println!("${SEPARATOR}"); let _ = std::panic::catch_unwind(run).map(|_| println!("done")); } }`;

  const outcome = await runProgram(text, edition);
  if (!outcome.compiles) {
    const complaints = compilerComplaints(outcome.diagnostics, () => ({ path: "main.rs", text }));
    const blamed = complaints.map(({ offset = 0, text }) =>
      `${variants[starts.findLastIndex((start) => start <= offset)]?.diff}\n${text}`
    );
    throw new Error(blamed.join("\n"));
  }
  const printed = outcome.stdout.split(SEPARATOR).slice(1);
  assertEquals(printed.length, variants.length, outcome.stderr);
  for (const [index, { name, diff }] of variants.entries()) {
    assertEquals(printed[index], printed[variants.findIndex((variant) => variant.name === name)], diff);
  }
}

for (const name of [...Deno.readDirSync(FOLDER)].map((entry) => entry.name).sort()) {
  Deno.test(`selections/${name}`, () => checkProgram(Deno.readTextFileSync(new URL(name, FOLDER))));
}
