/** The pane that shows the syntax tree, opened along the path to the cursor. */
import type { LSPPlugin } from "@codemirror/lsp-client";

/** An element as `rust-analyzer/viewSyntaxTree` gives it. A place is an offset, a line and a column. */
interface Element {
  readonly kind: string;
  readonly start: readonly [number, number, number];
  readonly end: readonly [number, number, number];
  readonly children?: readonly Element[];
}

const LONGEST_EXCERPT = 40;

export async function showTree(plugin: LSPPlugin, pane: HTMLElement): Promise<void> {
  const { view } = plugin;
  const { doc } = view.state;
  const params = { textDocument: { uri: plugin.uri } };
  const root: Element = JSON.parse(await plugin.client.request<object, string>("rust-analyzer/viewSyntaxTree", params));
  if (view.state.doc !== doc) return;

  const cursor = Math.min(view.state.selection.main.from, doc.length - 1);
  const rows = document.createDocumentFragment();
  const stack = [{ element: root, depth: 0 }];
  for (let next; (next = stack.pop());) {
    const { element: { kind, start: [from], end: [to], children }, depth } = next;
    const holdsCursor = from <= cursor && cursor < to;
    if (kind === "WHITESPACE" && !holdsCursor) continue;

    const row = rows.appendChild(document.createElement("div"));
    const marker = !children ? " " : holdsCursor ? "▾" : "▸";
    row.textContent = `${"  ".repeat(depth)}${marker} ${kind}`;
    const excerpt = children ? "" : JSON.stringify(doc.sliceString(from, Math.min(to, from + LONGEST_EXCERPT)));
    row.appendChild(document.createElement("span")).textContent = ` ${from}..${to} ${excerpt}`;
    row.onclick = () => {
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    };
    if (!holdsCursor) continue;
    if (!children) row.ariaCurrent = "true";
    for (const element of children?.toReversed() ?? []) stack.push({ element, depth: depth + 1 });
  }
  pane.replaceChildren(rows);
  pane.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
}
