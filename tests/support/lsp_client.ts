/** An LSP client for tests and benchmarks. It drives Ochre, or any other server, over standard input and output. */
import { basename, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { frame, FrameReader } from "../../lsp/protocol/framing.ts";
import type * as lsp from "../../lsp/protocol/types.ts";
import { applyTextEdits, applyWorkspaceEdit, type EditedFiles } from "./lsp_edits.ts";
import { peakMemory } from "./lsp_memory.ts";

export type { lsp };

/** The command that runs Ochre from this checkout. */
export const OCHRE: readonly string[] = [
  Deno.execPath(),
  "run",
  "-A",
  "--quiet",
  fileURLToPath(new URL("../../lsp/main.ts", import.meta.url)),
];

/** What a plain, modern editor supports, and `experimental/serverStatus`. */
export const DEFAULT_CAPABILITIES: lsp.ClientCapabilities = {
  workspace: {
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true, resourceOperations: ["create", "rename", "delete"] },
  },
  textDocument: {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["", "quickfix", "refactor"] } },
      dataSupport: true,
      resolveSupport: { properties: ["edit"] },
    },
  },
  experimental: { serverStatusNotification: true },
};

export interface SpawnOptions {
  /** The program and its arguments. The default is `OCHRE`. */
  readonly command?: readonly string[];
  readonly cwd?: string;
  /** Added to this process's environment. */
  readonly env?: Record<string, string>;
}

export interface InitializeOptions {
  /** The workspace folder or folders. Relative paths given to the client start from the first. */
  readonly root?: string | readonly string[];
  /** Each top-level key replaces that of `DEFAULT_CAPABILITIES`. */
  readonly capabilities?: lsp.ClientCapabilities;
  /** The `rust-analyzer` section, sent as `initializationOptions` and in answer to `workspace/configuration`. */
  readonly settings?: Record<string, unknown>;
}

/** A notification or request that the server sent. */
export interface Received {
  readonly method: string;
  readonly params: unknown;
}

interface Message extends Partial<Received> {
  readonly id?: number | string | null;
  readonly result?: unknown;
  readonly error?: { readonly code: number; readonly message: string };
}

/** The server's error response to a request. */
export class ResponseError extends Error {
  constructor(readonly code: number, message: string) {
    super(message);
  }
}

export class LspClient {
  /** Every notification and request from the server, in order. An error with no id is listed as the method `error`. */
  readonly received: Received[] = [];
  /** How the server's requests are answered, by method. Any other gets `null`. */
  readonly answers: Record<string, (params: unknown) => unknown> = {
    "workspace/configuration": (params) => (params as lsp.ConfigurationParams).items.map(() => this.settings),
  };
  /** What the server said that it can do. */
  capabilities: lsp.ServerCapabilities = {};
  settings: Record<string, unknown> = {};
  /** All that the server has written to standard error. */
  log = "";
  /** The server's exit code, once its output has ended. */
  readonly exited: Promise<number>;

  readonly #process: Deno.ChildProcess;
  readonly #input: WritableStreamDefaultWriter<Uint8Array>;
  readonly #pending = new Map<unknown, PromiseWithResolvers<unknown>>();
  readonly #documents = new Map<string, { text: string; version: number }>();
  #root = Deno.cwd();
  #lastId = 0;
  #hasExited = false;
  #nextMessage = Promise.withResolvers<void>();

  /** Starts a server and completes the handshake. */
  static async start(options: SpawnOptions & InitializeOptions = {}): Promise<LspClient> {
    const client = new LspClient(options);
    await client.initialize(options);
    return client;
  }

  /** Starts a server, and sends it nothing. */
  constructor({ command = OCHRE, cwd, env }: SpawnOptions = {}) {
    const pipes = { stdin: "piped", stdout: "piped", stderr: "piped" } as const;
    this.#process = new Deno.Command(command[0], { args: command.slice(1), cwd, env, ...pipes }).spawn();
    this.#input = this.#process.stdin.getWriter();
    this.exited = this.#readUntilExit();
  }

  async initialize({ root = [], capabilities, settings = {} }: InitializeOptions = {}): Promise<lsp.InitializeResult> {
    const roots = [root].flat().map((folder) => resolve(folder));
    this.#root = roots[0] ?? this.#root;
    this.settings = settings;
    const result = await this.request<lsp.InitializeResult>("initialize", {
      processId: Deno.pid,
      rootUri: roots.length > 0 ? this.uri(roots[0]) : null,
      workspaceFolders: roots.map((folder) => ({ uri: this.uri(folder), name: basename(folder) })),
      capabilities: { ...DEFAULT_CAPABILITIES, ...capabilities },
      initializationOptions: settings,
    });
    this.capabilities = result.capabilities;
    this.notify("initialized", {});
    return result;
  }

  get pid(): number {
    return this.#process.pid;
  }

  /** The id of the latest request, for `$/cancelRequest`. */
  get lastRequestId(): number {
    return this.#lastId;
  }

  uri(path: string): string {
    return pathToFileURL(resolve(this.#root, path)).href;
  }

  /** Rejects with a `ResponseError` when the server answers with an error. */
  request<Result = unknown>(method: string, params?: unknown): Promise<Result> {
    if (this.#hasExited) return Promise.reject(this.#exitError());
    const response = Promise.withResolvers<unknown>();
    this.#pending.set(++this.#lastId, response);
    this.#send({ id: this.#lastId, method, params });
    return response.promise as Promise<Result>;
  }

  /** Sends a request about a file, with `textDocument` filled in. */
  requestIn<Result = unknown>(method: string, path: string, params: object = {}): Promise<Result> {
    return this.request(method, { textDocument: { uri: this.uri(path) }, ...params });
  }

  notify(method: string, params?: unknown): void {
    this.#send({ method, params });
  }

  /** Writes to the server's input with no framing. */
  sendBytes(bytes: Uint8Array): void {
    // A write fails only when the server has gone, which every waiting call reports.
    this.#input.write(bytes).catch(() => {});
  }

  /** The file as the server should see it: the open document, or else what is on disk. */
  text(path: string): string {
    return this.#documents.get(this.uri(path))?.text ?? Deno.readTextFileSync(resolve(this.#root, path));
  }

  open(path: string, text: string = this.text(path)): void {
    const uri = this.uri(path);
    this.#documents.set(uri, { text, version: 1 });
    this.notify("textDocument/didOpen", { textDocument: { uri, languageId: "rust", version: 1, text } });
  }

  /** Changes an open document: to a whole new text, or by one edit whose columns count UTF-16 code units. */
  change(path: string, change: string | lsp.TextEdit): void {
    const uri = this.uri(path);
    const document = this.#documents.get(uri);
    if (!document) throw new Error(`${path} is not open`);
    const whole = typeof change === "string";
    document.text = whole ? change : applyTextEdits(document.text, [change]);
    this.notify("textDocument/didChange", {
      textDocument: { uri, version: ++document.version },
      contentChanges: [whole ? { text: change } : { range: change.range, text: change.newText }],
    });
  }

  /** Writes an open document to disk, and tells the server. */
  save(path: string): void {
    Deno.writeTextFileSync(resolve(this.#root, path), this.text(path));
    this.notify("textDocument/didSave", { textDocument: { uri: this.uri(path) } });
  }

  close(path: string): void {
    this.#documents.delete(this.uri(path));
    this.notify("textDocument/didClose", { textDocument: { uri: this.uri(path) } });
  }

  /** The files as they would be after an edit. Neither the disk nor the server learns of it. */
  preview(edit: lsp.WorkspaceEdit): EditedFiles {
    return applyWorkspaceEdit(edit, (path) => this.text(path));
  }

  /** The parameters of every message with this method, so far. */
  all<Params>(method: string): Params[] {
    return this.received.filter((message) => message.method === method).map((message) => message.params as Params);
  }

  /** Waits until `probe`, which is tried now and after each message, gives something other than `undefined` or `false`. */
  async until<Value>(probe: () => Value | undefined | false, timeoutMs = 60_000): Promise<Value> {
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      this.#wake();
    }, timeoutMs);
    try {
      while (true) {
        const value = probe();
        if (value !== undefined && value !== false) return value;
        if (this.#hasExited) throw this.#exitError();
        if (timedOut) throw new Error(`timed out after ${JSON.stringify(this.received.slice(-5))}\n${this.log}`);
        await this.#nextMessage.promise;
      }
    } finally {
      clearTimeout(timer);
    }
  }

  /** Waits until the latest `experimental/serverStatus` says `quiescent`, and returns it. */
  quiescent(timeoutMs = 600_000): Promise<{ health: string; message?: string }> {
    return this.until(() => {
      const status = this.all<{ health: string; quiescent: boolean }>("experimental/serverStatus").at(-1);
      return status?.quiescent && status;
    }, timeoutMs);
  }

  /** Waits until the latest diagnostics pushed for a file are for its current version, and pass `accept`. */
  diagnostics(path: string, accept: (found: lsp.Diagnostic[]) => boolean = () => true): Promise<lsp.Diagnostic[]> {
    const uri = this.uri(path);
    return this.until(() => {
      const latest = this.all<lsp.PublishDiagnosticsParams>("textDocument/publishDiagnostics")
        .findLast((params) => params.uri === uri);
      const isCurrent = latest?.version === undefined || latest.version === this.#documents.get(uri)?.version;
      return latest && isCurrent && accept(latest.diagnostics) && latest.diagnostics;
    });
  }

  /** The peak resident bytes of the server and of the processes that it has running, summed. Linux only. */
  peakMemory(): number {
    return peakMemory(this.pid);
  }

  /** Ends the server as the protocol asks, and returns its exit code. */
  async shutdown(): Promise<number> {
    await this.request("shutdown");
    this.notify("exit");
    return this.closeInput();
  }

  /** Closes the server's input, as when an editor dies, and returns its exit code. */
  async closeInput(): Promise<number> {
    await this.#input.close().catch(() => {});
    return this.exited;
  }

  /** For `await using`. A server that does not end when asked is killed. */
  async [Symbol.asyncDispose](): Promise<void> {
    const timer = setTimeout(() => this.#process.kill("SIGKILL"), 5_000);
    await this.shutdown().catch(() => this.closeInput());
    clearTimeout(timer);
  }

  #send(message: Message): void {
    this.sendBytes(frame(JSON.stringify({ jsonrpc: "2.0", ...message })));
  }

  async #readUntilExit(): Promise<number> {
    const readLog = async () => {
      for await (const text of this.#process.stderr.pipeThrough(new TextDecoderStream())) this.log += text;
    };
    const readMessages = async () => {
      const reader = new FrameReader();
      for await (const chunk of this.#process.stdout) {
        for (const body of reader.push(chunk)) this.#receive(JSON.parse(body));
      }
    };
    const [status] = await Promise.all([this.#process.status, readLog(), readMessages()]);
    this.#hasExited = true;
    for (const response of this.#pending.values()) response.reject(this.#exitError());
    this.#wake();
    return status.code;
  }

  #receive({ id, method, params, result, error }: Message): void {
    const response = this.#pending.get(id);
    if (method !== undefined) {
      this.received.push({ method, params });
      if (id !== undefined) this.#send({ id, result: this.answers[method]?.(params) ?? null });
    } else if (response) {
      this.#pending.delete(id);
      if (error) response.reject(new ResponseError(error.code, error.message));
      else response.resolve(result);
    } else {
      this.received.push({ method: "error", params: error });
    }
    this.#wake();
  }

  #wake(): void {
    this.#nextMessage.resolve();
    this.#nextMessage = Promise.withResolvers();
  }

  #exitError(): Error {
    return new Error(`the server has exited\n${this.log}`);
  }
}
