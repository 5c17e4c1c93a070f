/** Trees have the node kinds and nesting that `rust-analyzer parse` gives, trivia aside. Arguments name other files. */
import { dump, parse } from "@ochre/syntax";
import { PEER } from "../support/workspaces.ts";
import { CORPUS_EDITION, corpusFiles, percent } from "./front_end/corpus.ts";
import { digest, pipeThrough, remembered } from "./front_end/judge.ts";

const REQUIRED = 0.99;
const SHOWN = 20;

/** The lines of a dump, without trivia, offsets and texts. */
function shape(tree: string): string {
  return tree.replace(/^ *(WHITESPACE|COMMENT)@.*\n/gm, "").replace(/@.*/g, "").trimEnd();
}

function peerShape(text: string): string {
  return shape(pipeThrough(PEER, ["parse"], text).stdout);
}

function firstDifference(ours: string, theirs: string): string {
  const [left, right] = [ours.split("\n"), theirs.split("\n")];
  const at = left.findIndex((line, index) => line !== right[index]);
  const excerpt = (lines: string[], from: number, to: number) => lines.slice(from, to).map((it) => it.trim()).join(" ");
  return `after ${excerpt(left, at - 3, at)}: ours ${excerpt(left, at, at + 4)}; the peer's ${
    excerpt(right, at, at + 4)
  }`;
}

export async function run(args: string[]): Promise<boolean> {
  const files = args.length > 0 ? args : corpusFiles();
  const peerDigest = remembered("trees", PEER, (text) => digest(peerShape(text)));
  let different = 0;
  for (const path of files) {
    const text = await Deno.readTextFile(path);
    const ours = shape(dump(parse(text, { edition: CORPUS_EDITION }).root));
    if (digest(ours) === peerDigest(text)) continue;
    if (++different <= SHOWN) console.log(`${path}\n  ${firstDifference(ours, peerShape(text))}`);
  }
  console.log(`trees equal to the peer's: ${percent(files.length - different, files.length)}`);
  return 1 - different / files.length >= REQUIRED;
}
