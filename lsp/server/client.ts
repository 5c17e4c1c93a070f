/** The editor at the other end: what it supports, and the ways of telling it things. */
import type { ColumnUnit } from "@ochre/syntax";
import type { Endpoint } from "../protocol/endpoint.ts";
import type * as lsp from "../protocol/types.ts";
import { pathOfUri } from "../protocol/uri.ts";
import type { Log } from "./log.ts";

const UNITS: readonly ColumnUnit[] = ["utf-8", "utf-16", "utf-32"];
const MESSAGE_TYPES = { error: 1, warn: 2, info: 3 } as const;

/** A long task, as the user sees it. It ends once, however often it is told to. */
export interface Progress extends Disposable {
  report(message: string): void;
  end(): void;
}

/** The paths of those folders that are on disk. */
export function folderPaths(folders: readonly { readonly uri: string }[] | null | undefined): string[] {
  return Array.isArray(folders) ? folders.flatMap((folder) => pathOfUri(folder?.uri) ?? []) : [];
}

export class Client {
  readonly capabilities: lsp.ClientCapabilities;
  /** The workspace folders that it started with. */
  readonly folders: readonly string[];
  /** What columns count: the first of the client's choices that is known. */
  readonly unit: ColumnUnit;
  readonly #endpoint: Endpoint;
  readonly #log: Log;
  readonly #shown = new Set<string>();
  #held: (() => void)[] | undefined = [];
  #lastToken = 0;

  constructor(endpoint: Endpoint, params: lsp.InitializeParams, log: Log) {
    this.#endpoint = endpoint;
    this.#log = log;
    this.capabilities = params.capabilities ?? {};
    const root = params.rootUri ?? (params.rootPath && `file:///${String(params.rootPath).replaceAll("\\", "/")}`);
    this.folders = folderPaths(params.workspaceFolders?.length ? params.workspaceFolders : [{ uri: root ?? "" }]);
    const choices = [this.capabilities.general?.positionEncodings].flat();
    this.unit = choices.flatMap((choice) => UNITS.filter((unit) => unit === choice))[0] ?? "utf-16";
  }

  /** Whether it has one of rust-analyzer's extensions, such as `snippetTextEdit`. */
  hasExtension(name: string): boolean {
    return this.capabilities.experimental?.[name] === true;
  }

  /** Whether it has said that it runs one of rust-analyzer's commands, such as `rust-analyzer.runSingle`. */
  hasCommand(name: string): boolean {
    return [this.capabilities.experimental?.commands?.commands].flat().includes(name);
  }

  notify(method: string, params?: object): void {
    this.#whenReady(() => this.#endpoint.notify(method, params));
  }

  /** Sends what was held back until the client had taken in the answer to `initialize`. */
  ready(): void {
    const held = this.#held;
    this.#held = undefined;
    held?.forEach((send) => send());
  }

  /** The client's answer, or `undefined` if it refuses, which is logged. */
  request(method: string, params?: object): Promise<unknown> {
    return new Promise((resolve) => this.#whenReady(() => resolve(this.#endpoint.request(method, params))))
      .catch((error: Error) => this.#log("warn", `the client refused ${method}: ${error.message}`));
  }

  /** Logs a message and shows it to the user, unless the same one was shown before. */
  showOnce(level: keyof typeof MESSAGE_TYPES, message: string): void {
    if (this.#shown.has(message)) return;
    this.#shown.add(message);
    this.#log(level, message);
    this.notify("window/showMessage", { type: MESSAGE_TYPES[level], message });
  }

  /** Some clients know a task by the start of its token, which is `name`. */
  beginProgress(title: string, name = "ochre"): Progress {
    const token = `${name}/${++this.#lastToken}`;
    let isShown = this.capabilities.window?.workDoneProgress === true;
    const send = (value: object) => isShown && this.notify("$/progress", { token, value });
    const end = () => {
      send({ kind: "end" });
      isShown = false;
    };
    if (isShown) this.request("window/workDoneProgress/create", { token });
    send({ kind: "begin", title });
    return { report: (message) => void send({ kind: "report", message }), end, [Symbol.dispose]: end };
  }

  #whenReady(send: () => void): void {
    if (this.#held) this.#held.push(send);
    else send();
  }
}
