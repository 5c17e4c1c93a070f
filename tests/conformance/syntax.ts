/** No syntax error is reported on the standard library and the compiler. */
import { LineIndex, parse } from "@ochre/syntax";
import { CORPUS_EDITION, corpusFiles, percent } from "./front_end/corpus.ts";

export async function run(): Promise<boolean> {
  const files = corpusFiles();
  let clean = 0;
  for (const path of files) {
    const { text, errors: [error] } = parse(await Deno.readTextFile(path), { edition: CORPUS_EDITION });
    if (error) console.log(`${path}:${new LineIndex(text).position(error.range.start).line + 1}: ${error.message}`);
    else clean++;
  }
  console.log(`files without a syntax error: ${percent(clean, files.length)}`);
  return clean === files.length;
}
