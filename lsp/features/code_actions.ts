/** Code actions: the fixes of diagnostics, and assists, whose edits are built on request where the client allows. */
import type { Action, SourceChange } from "@ochre/assists";
import type { TextEdit, TextRange } from "@ochre/syntax";
import { ErrorCode, invalidParameter, RequestError } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { assists } from "../server/modules.ts";
import type { Server } from "../server/server.ts";
import type { TextFile } from "../server/text_file.ts";
import { missingOperation, workspaceEdit } from "../server/workspace_edit.ts";

const KINDS = ["quickfix", "refactor", "refactor.extract", "refactor.inline", "refactor.rewrite"];

/** What finds an action again. `id` is the assist's id, a colon, and the action's place among that assist's. */
interface ActionData {
  readonly id: string;
  readonly codeActionParams: Pick<lsp.CodeActionParams, "textDocument" | "range">;
  readonly version?: number;
}

export const codeActions: Family = (server) => {
  const { client } = server;
  const canResolve = client.capabilities.textDocument?.codeAction?.resolveSupport?.properties?.includes("edit");

  return {
    capabilities: { codeActionProvider: { codeActionKinds: KINDS, resolveProvider: true } },
    requests: {
      "textDocument/codeAction"(params: lsp.CodeActionParams): lsp.CodeAction[] {
        const file = server.file(params);
        const range = file.textRange(params.range);
        const only = params.context?.only;
        const isWanted = (kind: string) =>
          !Array.isArray(only) || only.some((wanted) => wanted === "" || `${kind}.`.startsWith(`${wanted}.`));
        const codeActionParams = { textDocument: params.textDocument, range: params.range };

        const offered = [...actionsAt(server, file, range)].flatMap(([id, action]) => {
          if (!isWanted(action.kind)) return [];
          const change = canResolve ? undefined : changeOf(action);
          if (typeof change === "string" || (change && missingOperation(server, change))) return [];
          return {
            title: action.title,
            kind: action.kind,
            group: client.hasExtension("codeActionGroup") ? action.group : undefined,
            edit: change && workspaceEdit(server, change, true),
            data: { id, codeActionParams, version: file.version } satisfies ActionData,
          };
        });
        return [...isWanted("quickfix") ? readyFixes(server, file, range) : [], ...offered];
      },

      "codeAction/resolve"(chosen: lsp.CodeAction): lsp.CodeAction {
        if (chosen.edit) return chosen;
        const { id, codeActionParams, version }: Partial<ActionData> = chosen.data ?? {};
        if (typeof id !== "string" || !codeActionParams) throw invalidParameter("data", "that of an offered action");
        const file = server.file(codeActionParams);
        const isCurrent = version === undefined || file.version === version;
        const action = isCurrent && actionsAt(server, file, file.textRange(codeActionParams.range), id).get(id);
        if (!action || action.title !== chosen.title) {
          throw new RequestError("the code has changed since the action was offered", ErrorCode.ContentModified);
        }
        const change = changeOf(action);
        if (typeof change === "string") throw new RequestError(change);
        return { ...chosen, edit: workspaceEdit(server, change, true) };
      },
    },
  };
};

/** An action's edit, or the reason why it is refused after all. */
function changeOf(action: Action): SourceChange | string {
  try {
    return action.resolve();
  } catch (error) {
    if (error instanceof assists().Refusal) return error.message;
    throw error;
  }
}

/** The actions by their ids. With `wanted`, only that action's assist is asked. */
function actionsAt(server: Server, file: TextFile, range: TextRange, wanted?: string): Map<string, Action> {
  const ids = wanted?.split(":", 1);
  const byId = new Map<string, Action>();
  const semantics = { database: server.database(file), tree: () => server.tree(file) } as never;
  for (const action of assists().assistsAt(semantics, file.path, range, ids)) {
    let index = 0;
    while (byId.has(`${action.id}:${index}`)) index++;
    byId.set(`${action.id}:${index}`, action);
  }
  return byId;
}

/** The fixes whose edits are already known: those of syntax errors, and the compiler's suggestions. */
function readyFixes(server: Server, file: TextFile, { start, end }: TextRange): lsp.CodeAction[] {
  const touches = (range: TextRange) => range.start <= end && start <= range.end;
  const fix = (id: string, title: string, edits: readonly TextEdit[], isPreferred: boolean) => {
    const edit = workspaceEdit(server, { edited: [{ path: file.path, edits }], created: [], moved: [] });
    return { title, kind: "quickfix", isPreferred, edit, data: { id } };
  };
  return [
    ...server.tree(file).errors.flatMap((error) => {
      const isNear = error.fix &&
        [error.range, error.fix.edit, ...error.related.map(({ range }) => range)].some(touches);
      return isNear ? [fix("fix_syntax_error", error.fix.title, [error.fix.edit], true)] : [];
    }),
    ...server.diagnostics.compiled(file).flatMap(({ range, details, fixes }) =>
      fixes.filter(({ edits }) => touches(range) || edits.some(touches)).map(({ title, edits, isPreferred }) => ({
        ...fix("compiler_suggestion", title, edits, isPreferred),
        diagnostics: [{ range: file.range(range), ...details }],
      }))
    ),
  ];
}
