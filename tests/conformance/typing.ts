/**
 * A line of a real function is typed again above itself, and left unfinished after a seeded token. The items of the
 * file must stay what and where they were, and there must be at most one error. Arguments: how many lines, and the seed.
 */
import { ast, Kind, parse, type SyntaxNode, type Tree } from "@ochre/syntax";
import { Random } from "../support/random.ts";
import { libraryFiles, percent } from "./front_end/corpus.ts";

const REQUIRED = 0.98;
const LARGEST_FILE = 12_000;
const SHOWN = 20;

function functions({ root }: Tree): string {
  const place = (node: SyntaxNode) => [...node.ancestors()].filter((it) => ast.Item.is(it)).length;
  return [...root.descendants(ast.Fn)].map((it) => `${it.name()?.text}@${place(it)}`).join();
}

export async function run([total = "3000", seed = "1"]: string[]): Promise<boolean> {
  const files = libraryFiles().filter((path) => Deno.statSync(path).size <= LARGEST_FILE);
  const random = new Random(Number(seed));
  let [tried, intact, quiet, shown] = [0, 0, 0, 0];
  while (tried < Number(total)) {
    const tree = parse(await Deno.readTextFile(random.pick(files)));
    const { text } = tree;
    const tokens = [...tree.root.tokens()].filter((it) => !it.isTrivia && it.ancestor(ast.StmtList));
    const last = random.pick(tokens);
    const statement = last && [last.parent, ...last.parent.ancestors()]
      .find((node) => node.parent?.kind === Kind.STMT_LIST || node.kind === Kind.MATCH_ARM);
    const lineStart = last && text.lastIndexOf("\n", last.start) + 1;
    if (!statement || ast.Item.is(statement) || text.slice(lineStart, statement.start + 1).trim().length !== 1) {
      continue;
    }
    const line = text.slice(lineStart, last.end);
    const typed = parse(`${text.slice(0, lineStart)}${line}\n${text.slice(lineStart)}`);
    const isIntact = functions(typed) === functions(tree);
    tried++;
    intact += Number(isIntact);
    quiet += Number(typed.errors.length <= 1);
    if ((!isIntact || typed.errors.length > 1) && ++shown <= SHOWN) {
      console.log(
        `${isIntact ? "" : "items moved: "}${line.trim()}\n  ${typed.errors.map((it) => it.message).join("; ")}`,
      );
    }
  }
  console.log(`unfinished lines that leave all functions in place: ${percent(intact, tried)}`);
  console.log(`unfinished lines that give at most one error: ${percent(quiet, tried)}`);
  return Math.min(intact, quiet) / tried >= REQUIRED;
}
