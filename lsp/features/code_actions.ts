/** Code actions: the fixes of diagnostics, and assists, whose edits are built on request where the client allows. */
import type { Action } from "@ochre/assists";
import type { TextEdit, TextRange } from "@ochre/syntax";
import { ErrorCode, invalidParameter, RequestError } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import type { Family } from "../server/family.ts";
import { assists, ide } from "../server/modules.ts";
import { convert, convertSyntaxError, ownDiagnostics } from "../server/own_diagnostics.ts";
import { attempt, unlessRefused } from "../server/refusals.ts";
import type { Server } from "../server/server.ts";
import type { TextFile } from "../server/text_file.ts";
import { missingOperation, workspaceEdit } from "../server/workspace_edit.ts";

const KINDS = ["quickfix", "refactor", "refactor.extract", "refactor.inline", "refactor.rewrite"];

/** What finds an action again. `id` is the assist's id, `fix` or `assist`, and a number, with colons between. */
interface ActionData {
  readonly id: string;
  readonly codeActionParams: Pick<lsp.CodeActionParams, "textDocument" | "range">;
  readonly version?: number;
}

interface Offer {
  readonly id: string;
  readonly action: Action;
  readonly mends?: lsp.Diagnostic;
}

export const codeActions: Family = (server) => {
  const { client } = server;
  const canResolve = client.capabilities.textDocument?.codeAction?.resolveSupport?.properties?.includes("edit");

  function list(params: lsp.CodeActionParams): lsp.CodeAction[] {
    const file = server.file(params);
    const range = file.textRange(params.range);
    const only = params.context?.only;
    const isWanted = (kind: string) =>
      !Array.isArray(only) || only.some((wanted) => wanted === "" || `${kind}.`.startsWith(`${wanted}.`));
    if (!KINDS.some(isWanted)) return [];
    const codeActionParams = { textDocument: params.textDocument, range: params.range };

    const fixes = isWanted("quickfix") ? fixesAt(server, file, range) : [];
    const isRepeat = ({ id, title }: Action) => fixes.some(({ action }) => action.id === id && action.title === title);
    const others = assistsAt(server, file, range).filter(({ action }) => isWanted(action.kind) && !isRepeat(action));
    const offered = [...fixes, ...others].flatMap(({ id, action, mends }) => {
      const change = canResolve ? undefined : attempt(() => action.resolve());
      if (typeof change === "string" || (change && missingOperation(server, change))) return [];
      return {
        title: action.title,
        kind: action.kind,
        group: client.hasExtension("codeActionGroup") ? action.group : undefined,
        diagnostics: mends && [mends],
        edit: change && workspaceEdit(server, change, true),
        data: { id, codeActionParams, version: file.version } satisfies ActionData,
      };
    });
    return [...isWanted("quickfix") ? readyFixes(server, file, range) : [], ...offered];
  }

  function resolve(chosen: lsp.CodeAction): lsp.CodeAction {
    if (chosen.edit) return chosen;
    const { id, codeActionParams, version }: Partial<ActionData> = chosen.data ?? {};
    if (typeof id !== "string" || !codeActionParams) throw invalidParameter("data", "that of an offered action");
    const stale = new RequestError("the code has changed since the action was offered", ErrorCode.ContentModified);
    const file = server.file(codeActionParams);
    if (version !== undefined && file.version !== version) throw stale;
    const range = file.textRange(codeActionParams.range);
    const [assist, origin] = id.split(":");
    const offers = origin === "fix" ? fixesAt(server, file, range) : assistsAt(server, file, range, [assist]);
    const action = offers.find((offer) => offer.id === id)?.action;
    if (!action || action.title !== chosen.title) throw stale;
    return { ...chosen, edit: workspaceEdit(server, unlessRefused(() => action.resolve()), true) };
  }

  return {
    capabilities: { codeActionProvider: { codeActionKinds: KINDS, resolveProvider: true } },
    // Editors ask on every move of the cursor, to decide whether to show a light bulb.
    requests: { "textDocument/codeAction": { handle: list, background: true }, "codeAction/resolve": resolve },
  };
};

function assistsAt(server: Server, file: TextFile, range: TextRange, ids?: readonly string[]): Offer[] {
  const actions = assists().assistsAt(server.semantics(file), file.path, range, ids);
  return numbered("assist", actions.map((action) => ({ action })));
}

/** The fixes of the diagnostics that need meaning. */
function fixesAt(server: Server, file: TextFile, range: TextRange): Offer[] {
  const isMendable = (code: unknown, at: TextRange) => code !== "syntax-error" && touches(range, at);
  if (!ownDiagnostics(server, file).some((shown) => isMendable(shown.code, file.textRange(shown.range)))) return [];
  const fixes = ide().diagnostics(server.semantics(file), file.path).flatMap((diagnostic) => {
    const mends = isMendable(diagnostic.code, diagnostic.range) && convert(server, file, diagnostic);
    return mends ? diagnostic.fixes().map((action) => ({ action, mends })) : [];
  });
  return numbered("fix", fixes);
}

function numbered(origin: "fix" | "assist", offers: readonly Omit<Offer, "id">[]): Offer[] {
  const counts = new Map<string, number>();
  return offers.map((offer) => {
    const index = counts.get(offer.action.id) ?? 0;
    counts.set(offer.action.id, index + 1);
    return { ...offer, id: `${offer.action.id}:${origin}:${index}` };
  });
}

function touches(a: TextRange, b: TextRange): boolean {
  return a.start <= b.end && b.start <= a.end;
}

/** The fixes whose edits are already known: those of syntax errors, and the compiler's suggestions. */
function readyFixes(server: Server, file: TextFile, selection: TextRange): lsp.CodeAction[] {
  const isSelected = (range: TextRange) => touches(selection, range);
  const fix = (id: string, title: string, edits: readonly TextEdit[], isPreferred: boolean) => {
    const edit = workspaceEdit(server, { edited: [{ path: file.path, edits }], created: [], moved: [] });
    return { title, kind: "quickfix", isPreferred, edit, data: { id } };
  };
  return [
    ...server.tree(file).errors.flatMap((error) => {
      const isNear = error.fix &&
        [error.range, error.fix.edit, ...error.related.map(({ range }) => range)].some(isSelected);
      if (!isNear) return [];
      const mends = convertSyntaxError(server, file, error);
      return { ...fix("fix_syntax_error", error.fix.title, [error.fix.edit], true), diagnostics: mends && [mends] };
    }),
    ...server.diagnostics.compiled(file).flatMap(({ range, details, fixes }) =>
      fixes.filter(({ edits }) => isSelected(range) || edits.some(isSelected)).map(({ title, edits, isPreferred }) => ({
        ...fix("compiler_suggestion", title, edits, isPreferred),
        diagnostics: [{ range: file.range(range), ...details }],
      }))
    ),
  ];
}
