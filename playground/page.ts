/** The page: CodeMirror and its LSP client, connected to the server in a worker. */
import { rust } from "@codemirror/lang-rust";
import { diagnosticCount, lintGutter } from "@codemirror/lint";
import { languageServerExtensions, LSPClient, LSPPlugin, type Transport } from "@codemirror/lsp-client";
import { EditorView, keymap } from "@codemirror/view";
import { basicSetup } from "codemirror";
import DOMPurify from "dompurify";
import { ASSIST_CAPABILITIES, showAssists } from "./assists_pane.ts";
import { EXAMPLE, URI } from "./example.ts";
import { showTree } from "./tree_pane.ts";

const PAUSE_MS = 80;
const CONTENT_MODIFIED = -32801;
const STORAGE_KEY = "ochre-playground";

function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

function startServer(): Transport {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  const handlers = new Set<(message: string) => void>();
  worker.onmessage = ({ data }) => handlers.forEach((handler) => handler(data));
  worker.onerror = ({ message }) =>
    element("status").textContent = `The server failed: ${message ?? "it did not load"}`;
  return {
    send: (message) => worker.postMessage(message),
    subscribe: (handler) => void handlers.add(handler),
    unsubscribe: (handler) => void handlers.delete(handler),
  };
}

async function refreshPanes(view: EditorView): Promise<void> {
  const plugin = LSPPlugin.get(view);
  if (!plugin) return;
  plugin.client.sync();
  try {
    await Promise.all([showTree(plugin, element("tree")), showAssists(plugin, element("assists"))]);
    const count = diagnosticCount(view.state);
    element("status").textContent = count === 0 ? "No problems" : count === 1 ? "1 problem" : `${count} problems`;
  } catch (error) {
    const { code, message } = error as { code?: number; message: string };
    if (code !== CONTENT_MODIFIED) element("status").textContent = message;
  }
}

function focusAssists(): boolean {
  element("assists").querySelector("button")?.focus();
  return true;
}

const client = new LSPClient({
  timeout: 20_000,
  // Hovers render the user's doc comments, which may hold any HTML.
  sanitizeHTML: (html) => DOMPurify.sanitize(html, { FORBID_TAGS: ["img", "style", "form"] }),
  extensions: [...languageServerExtensions(), { clientCapabilities: ASSIST_CAPABILITIES }],
}).connect(startServer());

let timer: ReturnType<typeof setTimeout> | undefined;

const view = new EditorView({
  doc: sessionStorage.getItem(STORAGE_KEY) ?? EXAMPLE,
  parent: element("editor"),
  extensions: [
    basicSetup,
    rust(),
    lintGutter(),
    client.plugin(URI, "rust"),
    keymap.of([{ key: "Mod-.", run: focusAssists }]),
    EditorView.updateListener.of(({ view, state, startState, docChanged, selectionSet }) => {
      if (docChanged) sessionStorage.setItem(STORAGE_KEY, state.doc.toString());
      if (!docChanged && !selectionSet && diagnosticCount(state) === diagnosticCount(startState)) return;
      clearTimeout(timer);
      timer = setTimeout(() => refreshPanes(view), PAUSE_MS);
    }),
  ],
});

view.focus();
await client.initializing;
await refreshPanes(view);
