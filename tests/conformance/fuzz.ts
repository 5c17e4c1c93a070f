/**
 * Seeded edits of real files, piled on one another. After each, nothing has thrown, the tree spells the text, reparsing
 * equals parsing afresh, and skipping bodies changes nothing outside them. Arguments: how many edits, and the seed.
 */
import { isDeepStrictEqual } from "node:util";
import { ast, Kind, parse, reparse, type TextEdit, type Tree } from "@ochre/syntax";
import { Random } from "../support/random.ts";
import { libraryFiles, percent } from "./front_end/corpus.ts";

const LARGEST_FILE = 12_000;
const EDITS_PER_FILE = 5;
const TYPED = [..."(){}[](){}<>;,.:=|&!#'\"/* \na0", "fn ", "let ", "if ", "impl ", "::", "///", "/*", "r#", "é"];

function randomEdit(text: string, random: Random): TextEdit {
  const start = random.below(text.length);
  const from = random.below(text.length);
  const length = [0, 0, 1, random.below(40)][random.below(4)];
  const typed = ["", random.pick(TYPED), text.slice(from, from + random.below(30))][random.below(3)];
  return { start, end: Math.min(start + length, text.length), text: typed };
}

/** The nodes outside function bodies. */
function outline({ root }: Tree): number[][] {
  const nodes: number[][] = [];
  let skipped = 0;
  for (const node of root.descendants()) {
    if (node.start < skipped || node.start === node.end) continue;
    nodes.push([node.kind, node.start, node.end]);
    if (node.kind === Kind.BLOCK_EXPR && ast.Fn.is(node.parent)) skipped = node.end;
  }
  return nodes;
}

function fault(tree: Tree): string | undefined {
  const { text } = tree;
  const fresh = parse(text);
  if ([...tree.root.tokens()].map((token) => token.text).join("") !== text) return "the tree does not spell the text";
  if (fresh.errors.some(({ range }) => !(range.start <= range.end && range.end <= text.length))) return "a bad range";
  if (!isDeepStrictEqual(tree.green.data, fresh.green.data)) return "reparsing gives another tree";
  if (!isDeepStrictEqual(tree.errors, fresh.errors)) return "reparsing gives other errors";
  const isSame = isDeepStrictEqual(outline(parse(text, { skipBodies: true })), outline(fresh));
  return isSame ? undefined : "skipping bodies gives other items";
}

export async function run([total = "10000", seed = "1"]: string[]): Promise<boolean> {
  const files = libraryFiles().filter((path) => Deno.statSync(path).size <= LARGEST_FILE);
  const random = new Random(Number(seed));
  let [edits, faults] = [0, 0];
  while (edits < Number(total)) {
    const path = random.pick(files);
    let tree = parse(await Deno.readTextFile(path));
    for (let round = 0; round < EDITS_PER_FILE; round++) {
      const edit = randomEdit(tree.text, random);
      const found = fault(tree = reparse(tree, edit));
      edits++;
      if (found === undefined) continue;
      faults++;
      console.log(`edit ${edits}, ${path}: ${found}\n  ${JSON.stringify(edit)}`);
      break;
    }
  }
  console.log(`edits without a fault: ${percent(edits - faults, edits)}`);
  return faults === 0;
}
