/**
 * Go to definition on seeded identifiers, beside rust-analyzer. Those after a `.` are counted apart from the others,
 * and those for which the peer has no answer are not counted. Arguments: the workspaces.
 */
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Kind, lex } from "@ochre/lexer";
import { ast, kindName, LineIndex, parse, type Tree } from "@ochre/syntax";
import type { lsp, LspClient } from "../support/lsp_client.ts";
import { Random } from "../support/random.ts";
import { type Contender, peerAnswers, settle, startServer, stdOf } from "../support/servers.ts";
import { rustFiles, workspace } from "../support/workspaces.ts";
import { type Disagreement, failureKind, parseArguments, percent, printDisagreements } from "./semantic/report.ts";

const SAMPLE_SIZE = 2000;
const PARTS_OF_NAMES: readonly Kind[] = [Kind.NAME_REF, Kind.NAME, Kind.PATH_SEGMENT, Kind.PATH];
const GROUPS = [
  { title: "paths", isAfterDot: false, minAgreed: 0.97, maxElsewhere: 0.01 },
  { title: "after a dot", isAfterDot: true, minAgreed: 0.95, maxElsewhere: 0.015 },
];

interface Site {
  readonly file: string;
  readonly offset: number;
  readonly position: lsp.Position;
  readonly name: string;
  readonly isAfterDot: boolean;
}

export async function run(args: string[]): Promise<boolean> {
  const { names, onlyRecord } = parseArguments(args);
  let passed = true;
  for (const name of names) {
    const root = workspace(name);
    const recorded = await peerAnswers(`${name}-navigation`, root, {}, async (peer) => {
      const answers = [];
      for (const site of sampleSites(root)) {
        answers.push({ site, expected: await definitions("peer", peer, root, site) });
      }
      return answers;
    });
    if (onlyRecord) continue;

    await using ochre = await startServer("ochre", root);
    await settle("ochre", ochre);
    const disagreements: Disagreement[] = [];
    const trees = new Map<string, Tree>();
    for (const { title, isAfterDot, minAgreed, maxElsewhere } of GROUPS) {
      const cases = recorded.filter(({ site, expected }) => site.isAfterDot === isAfterDot && expected.length > 0);
      const counts = { agree: 0, elsewhere: 0, none: 0 };
      for (const { site, expected } of cases) {
        let failure: string | undefined;
        const found = await definitions("ochre", ochre, root, site).catch((
          error,
        ) => (failure = failureKind(error), []));
        const verdict = found.length === 0 ? "none" : expected.includes(found[0]) ? "agree" : "elsewhere";
        counts[verdict]++;
        if (verdict === "agree") continue;
        const tree = trees.get(site.file) ?? parse(ochre.text(site.file), { edition: 2021 });
        trees.set(site.file, tree);
        const home = /^(std|dependency)\//.exec(expected[0])?.[1] ?? "workspace";
        disagreements.push({
          kind: failure ?? `${verdict}: ${isAfterDot ? "after a dot, " : ""}in ${context(tree, site)}, to ${home}`,
          detail: `${place(site.file, site.position)} ${site.name}: peer ${expected[0]}, ours ${found[0] ?? "none"}`,
        });
      }
      const shares = Object.entries(counts).map(([verdict, count]) => `${verdict} ${percent(count, cases.length)}`);
      console.log(`${name}, ${title}: ${shares.join(", ")} of ${cases.length}`);
      passed &&= counts.agree >= minAgreed * cases.length && counts.elsewhere <= maxElsewhere * cases.length;
    }
    printDisagreements(`${name}-navigation`, disagreements);
  }
  return passed;
}

function sampleSites(root: string): Site[] {
  const sites = rustFiles(root).flatMap((file) => {
    const text = Deno.readTextFileSync(join(root, file));
    const { count, kinds, starts } = lex(text, 2021);
    const lines = new LineIndex(text);
    const found: Site[] = [];
    for (let index = 0; index < count; index++) {
      if (kinds[index] !== Kind.IDENT) continue;
      const offset = starts[index];
      const { line, column } = lines.position(offset);
      const isAfterDot = kinds[index - 1] === Kind.DOT && kinds[index - 2] !== Kind.DOT;
      found.push({
        file,
        offset,
        position: { line, character: column },
        name: text.slice(offset, starts[index + 1]),
        isAfterDot,
      });
    }
    return found;
  });
  const random = new Random(1);
  return GROUPS.flatMap((group) =>
    random.sample(sites.filter((site) => site.isAfterDot === group.isAfterDot), SAMPLE_SIZE)
  );
}

/** Where a server's answers start, spelled so that the two servers' copies of `std` compare equal. */
async function definitions(contender: Contender, client: LspClient, root: string, site: Site): Promise<string[]> {
  const { file, position } = site;
  const answer = await client.requestIn<lsp.Location[] | lsp.Location | null>("textDocument/definition", file, {
    position,
  });
  return [answer ?? []].flat().map(({ uri, range }) => {
    const path = fileURLToPath(uri).replace(stdOf(contender), "std").replace(/.*\/registry\/src\/[^/]+/, "dependency")
      .replace(/.*\/build\/([\w-]+)-[\da-f]{16}\/out\//, "generated/$1/");
    return place(path.startsWith(root) ? relative(root, path) : path, range.start);
  });
}

function place(path: string, { line, character }: lsp.Position): string {
  return `${path}:${line + 1}:${character + 1}`;
}

/** The syntax around an identifier: the macro or attribute that holds it, or else the construct that it names a part of. */
function context(tree: Tree, { offset }: Site): string {
  const token = tree.tokenAt(offset);
  let node = token?.parent;
  if (node?.kind === Kind.TOKEN_TREE) {
    if (node.ancestor(ast.Attr)) return "an attribute";
    const call = node.ancestor(ast.MacroCall);
    return call ? `${call.path()?.text}!` : "a macro's definition";
  }
  while (node?.parent && PARTS_OF_NAMES.includes(node.kind)) {
    node = node.parent;
  }
  return node ? kindName(node.kind) : "nothing";
}
