/** Formatting, by rustfmt. */
import { formatRust, ToolError } from "@ochre/project";
import { editBetween, type TextEdit } from "@ochre/syntax";
import { RequestError } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Handlers } from "../server/family.ts";
import type { Server } from "../server/server.ts";
import type { ProjectLoader } from "./project_loader.ts";

/** Past this many changed lines, finding each costs more than it is worth, and one edit replaces them all. */
const MOST_CHANGED_LINES = 2000;

export function formatting(server: Server, loader: ProjectLoader): Handlers {
  const stopped = new AbortController();
  return {
    capabilities: { documentFormattingProvider: !loader.isUntrusted },
    requests: {
      async "textDocument/formatting"(params: lsp.DocumentFormattingParams): Promise<lsp.TextEdit[] | undefined> {
        const file = server.file(params);
        const options = {
          path: file.path,
          edition: server.edition(file),
          extraArgs: server.settings.strings("rustfmt.extraArgs"),
          command: server.settings.strings("rustfmt.overrideCommand"),
        };
        try {
          const formatted = await formatRust(file.text, options, { ...loader.settings(), signal: stopped.signal });
          if (formatted === undefined) return;
          return (await changedLines(file.text, formatted)).map((edit) => file.textEdit(edit));
        } catch (error) {
          if (stopped.signal.aborted) throw new RequestError("the server has been shut down");
          if (!(error instanceof ToolError)) throw error;
          // An error response would be shown again on every save.
          server.client.showOnce("error", error.message);
        }
      },
    },
    onStop: () => stopped.abort(),
  };
}

/** Edits that touch only the lines that differ, so that cursors and marks elsewhere stay where they are. */
async function changedLines(before: string, after: string): Promise<TextEdit[]> {
  if (before === after) return [];
  const { diffLines } = await import("diff");
  const changes = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!changes) return [keepingLineEnds(before, editBetween(before, after))];
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of changes) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const joined = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({ start: joined?.start ?? offset, end, text: (joined?.text ?? "") + (added ? value : "") });
    }
    offset = end;
  }
  return edits.map(({ start, end, text }) => {
    const inner = editBetween(before.slice(start, end), text);
    return keepingLineEnds(before, { start: start + inner.start, end: start + inner.end, text: inner.text });
  });
}

/** No position lies between a CR and its LF, so an edit that starts or ends there takes in both. */
function keepingLineEnds(before: string, { start, end, text }: TextEdit): TextEdit {
  const splits = (offset: number) => offset > 0 && before.startsWith("\r\n", offset - 1);
  const [head, tail] = [splits(start) ? "\r" : "", splits(end) ? "\n" : ""];
  return { start: start - head.length, end: end + tail.length, text: head + text + tail };
}
