/**
 * On valid files with one token deleted, doubled, replaced, inserted or swapped, we find an error exactly when rustc's
 * parser does. Arguments: how many mutations, and the seed.
 */
import { isTrivia, Kind, kindText, lex } from "@ochre/lexer";
import { parse } from "@ochre/syntax";
import { Random } from "../support/random.ts";
import { CORPUS_EDITION, libraryFiles, percent } from "./front_end/corpus.ts";
import { pipeThrough, remembered } from "./front_end/judge.ts";

const REQUIRED = 0.98;
/** Small files keep rustc quick, and hold the same constructs. */
const LARGEST_FILE = 30_000;
const SHOWN = 40;

const VOCABULARY = [
  ...Object.values(Kind).filter((kind) => kind <= Kind.YEET_KW).flatMap((kind) => kindText(kind) ?? []),
  ...["x", "T", "'a", "'static", "0", "1.5", '"s"', "'c'", "r#fn"],
];

function mutate(text: string, random: Random): { text: string; line: string } {
  const { count, kinds, starts } = lex(text, CORPUS_EDITION);
  const tokens = Array.from({ length: count }, (_, index) => index).filter((index) => !isTrivia(kinds[index] as Kind));
  const spelling = (at: number) => text.slice(starts[tokens[at]], starts[tokens[at] + 1]);
  const at = random.below(tokens.length - 1);
  const start = starts[tokens[at]];
  // Half of the new tokens come from the same file, so that common ones are common.
  const other = random.below(2) === 0 ? random.pick(VOCABULARY) : spelling(random.below(tokens.length));
  const [written, taken] = ([
    ["", 1],
    [`${spelling(at)} ${spelling(at)}`, 1],
    [other, 1],
    [`${other} ${spelling(at)}`, 1],
    [`${spelling(at + 1)} ${spelling(at)}`, 2],
  ] as const)[random.below(5)];
  const before = text.slice(0, start);
  const after = text.slice(starts[tokens[at + taken - 1] + 1]);
  const line = `${before.slice(before.lastIndexOf("\n") + 1).trimStart()}‹${written}›${after.split("\n", 1)[0]}`;
  return { text: `${before} ${written} ${after}`, line };
}

/** The first error of rustc's parser, or an empty string. */
function rustcVerdicts(): (text: string) => string {
  // The rustup proxy would double the time of each call.
  const rustc = `${pipeThrough("rustc", ["--print=sysroot"], "").stdout.trim()}/bin/rustc`;
  const args = ["-Zparse-crate-root-only", `--edition=${CORPUS_EDITION}`, "--error-format=short", "-"];
  return remembered("mutations", rustc, (text) => {
    const { status, stderr } = pipeThrough(rustc, args, text, { RUSTC_BOOTSTRAP: "1" });
    return status === 0 ? "" : /error.*/.exec(stderr)?.[0] ?? "error";
  });
}

export async function run([total = "4000", seed = "1"]: string[]): Promise<boolean> {
  const rustcError = rustcVerdicts();
  const texts: string[] = [];
  for (const path of libraryFiles()) {
    const text = await Deno.readTextFile(path);
    if (text.length <= LARGEST_FILE && text.includes(";") && rustcError(text) === "") texts.push(text);
  }
  const random = new Random(Number(seed));
  const tally = { missed: 0, false: 0, invalid: 0, single: 0 };
  for (let round = 0; round < Number(total); round++) {
    const { text, line } = mutate(random.pick(texts), random);
    const { errors } = parse(text, { edition: CORPUS_EDITION });
    const expected = rustcError(text);
    if (expected !== "") tally.invalid++;
    if (expected !== "" && errors.length === 1) tally.single++;
    if ((errors.length > 0) === (expected !== "")) continue;
    const kind = expected === "" ? "false" : "missed";
    tally[kind]++;
    if (tally.missed + tally.false <= SHOWN) console.log(`${kind}: ${line}\n  ${expected || errors[0].message}`);
  }
  const agreed = Number(total) - tally.missed - tally.false;
  console.log(
    `verdicts equal to rustc's: ${percent(agreed, Number(total))}; ${tally.missed} missed, ${tally.false} false`,
  );
  console.log(`invalid files that get exactly one error: ${percent(tally.single, tally.invalid)}`);
  return agreed / Number(total) >= REQUIRED;
}
