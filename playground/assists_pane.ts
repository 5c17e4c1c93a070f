/** The pane of code actions at the cursor, which CodeMirror's LSP client does not offer by itself. */
import type { LSPPlugin } from "@codemirror/lsp-client";

type Position = ReturnType<LSPPlugin["toPosition"]>;

interface CodeAction {
  readonly title: string;
  readonly edit?: { changes?: Record<string, { range: { start: Position; end: Position }; newText: string }[]> };
}

/** With these, the server works an edit out only when it is chosen. */
export const ASSIST_CAPABILITIES = {
  textDocument: {
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: [""] } },
      dataSupport: true,
      resolveSupport: { properties: ["edit"] },
    },
  },
};

export async function showAssists(plugin: LSPPlugin, pane: HTMLElement): Promise<void> {
  const { state } = plugin.view;
  const { from, to } = state.selection.main;
  const actions = await plugin.client.request<object, CodeAction[]>("textDocument/codeAction", {
    textDocument: { uri: plugin.uri },
    range: { start: plugin.toPosition(from), end: plugin.toPosition(to) },
    context: { diagnostics: [] },
  });
  if (plugin.view.state.doc !== state.doc) return;
  pane.replaceChildren(...actions.map((action) => {
    const button = document.createElement("button");
    button.textContent = action.title;
    button.onclick = () => apply(plugin, action).catch((error) => plugin.reportError(action.title, error));
    return button;
  }));
}

async function apply(plugin: LSPPlugin, action: CodeAction): Promise<void> {
  const { view } = plugin;
  const { doc } = view.state;
  plugin.client.sync();
  const { edit } = action.edit ? action : await plugin.client.request<object, CodeAction>("codeAction/resolve", action);
  if (view.state.doc !== doc) return;
  const changes = (edit?.changes?.[plugin.uri] ?? []).map(({ range, newText }) => ({
    from: plugin.fromPosition(range.start),
    to: plugin.fromPosition(range.end),
    insert: newText,
  }));
  view.dispatch({ changes, userEvent: "assist" });
  view.focus();
}
