/**
 * The type hints of bindings, beside rust-analyzer's, with paths and lifetimes aside. A hint in which the peer has an
 * unknown type is not counted. Arguments: the workspaces.
 */
import type { lsp, LspClient } from "../support/lsp_client.ts";
import { wholeRange } from "../support/lsp_requests.ts";
import { Random } from "../support/random.ts";
import { peerAnswers, settle, startServer } from "../support/servers.ts";
import { rustFiles, workspace } from "../support/workspaces.ts";
import { type Disagreement, failureKind, parseArguments, percent, printDisagreements } from "./semantic/report.ts";

const MAX_FILES = 120;
const MIN_EQUAL = 0.93;
const UNKNOWN = "{unknown}";
const SETTINGS = {
  inlayHints: {
    maxLength: null,
    chainingHints: { enable: false },
    parameterHints: { enable: false },
    closingBraceHints: { enable: false },
  },
};

export async function run(args: string[]): Promise<boolean> {
  const { names, onlyRecord } = parseArguments(args);
  let passed = true;
  for (const name of names) {
    const root = workspace(name);
    const recorded = await peerAnswers(`${name}-hints`, root, SETTINGS, async (peer) => {
      const answers = [];
      for (const file of new Random(1).sample(rustFiles(root), MAX_FILES)) {
        answers.push({ file, hints: await typeHints(peer, file) });
      }
      return answers;
    });
    if (onlyRecord) continue;

    await using ochre = await startServer("ochre", root, { settings: SETTINGS });
    await settle("ochre", ochre);
    const disagreements: Disagreement[] = [];
    const counts = { equal: 0, different: 0, none: 0 };
    for (const { file, hints } of recorded) {
      let failure: string | undefined;
      const ours: Record<string, string> = await typeHints(ochre, file).catch((
        error,
      ) => (failure = failureKind(error), {}));
      for (const [place, expected] of Object.entries(hints).filter(([, type]) => !type.includes(UNKNOWN))) {
        const found: string | undefined = ours[place];
        const verdict = found === undefined ? "none" : essence(found) === essence(expected) ? "equal" : "different";
        counts[verdict]++;
        if (verdict === "equal") continue;
        const kind = failure ?? (found === undefined ? `none, for ${shape(expected)}` : difference(expected, found));
        disagreements.push({
          kind,
          detail: `${file}:${place} peer \`${expected}\`${found ? `, ours \`${found}\`` : ""}`,
        });
      }
    }
    const total = counts.equal + counts.different + counts.none;
    const shares = Object.entries(counts).map(([verdict, count]) => `${verdict} ${percent(count, total)}`);
    console.log(`${name}: ${shares.join(", ")} of ${total}`);
    printDisagreements(`${name}-hints`, disagreements);
    passed &&= counts.equal >= MIN_EQUAL * total;
  }
  return passed;
}

/** A file's `: Type` hints, by `line:column`. */
async function typeHints(client: LspClient, file: string): Promise<Record<string, string>> {
  const range = wholeRange(client.text(file));
  const hints = await client.requestIn<lsp.InlayHint[] | null>("textDocument/inlayHint", file, { range });
  return Object.fromEntries((hints ?? []).flatMap(({ label, position: { line, character } }) => {
    const text = typeof label === "string" ? label : label.map((part) => part.value).join("");
    return text.startsWith(": ") ? [[`${line + 1}:${character + 1}`, text.slice(2)]] : [];
  }));
}

/** A type without the qualifiers of its paths, and without lifetimes. */
function essence(type: string): string {
  return type.replace(/\b([a-z_]\w*::)+/g, "").replace(/ \+ '\w+|'\w+(, | \+ | )?/g, "").replace(
    /for<> |<>/g,
    "",
  )
    .replaceAll(", >", ">").replace(/\((dyn \w+)\)/g, "$1");
}

function shape(type: string): string {
  return /^&*(mut )?(impl \w+|dyn|fn|[([*])/.exec(type)?.[0] ??
    (type.includes("<") ? "a generic type" : "a plain type");
}

/** Names a difference by the first words at which the two part. */
function difference(expected: string, found: string): string {
  if (found.includes(UNKNOWN)) return `partly unknown, for ${shape(expected)}`;
  const [theirs, ours] = [expected, found].map((type) => essence(type).match(/\w+|\S/g) ?? []);
  const at = [...theirs, ""].findIndex((word, index) => word !== ours[index]);
  return `different: \`${ours[at] ?? "the end"}\` for \`${theirs[at] ?? "the end"}\``;
}
