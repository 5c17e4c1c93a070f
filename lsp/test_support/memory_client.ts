/** A session in this process, with a client that decides exactly when each message is seen. */
import { documents } from "../features/documents.ts";
import type { Connection } from "../protocol/endpoint.ts";
import type { Family } from "../server/family.ts";
import { fixedEnvironment } from "../server/fixed_environment.ts";
import { Session } from "../server/session.ts";

export const URI = "file:///project/lib.rs";

export interface Sent {
  readonly id?: number | null;
  readonly method?: string;
  readonly params?: Record<string, unknown>;
  readonly result?: unknown;
  readonly error?: { readonly code: number; readonly message: string };
}

export class MemoryClient {
  /** What the server has sent, in order. */
  readonly sent: Sent[] = [];
  readonly log: string[] = [];
  readonly ended: Promise<number>;
  readonly #unseen: string[] = [];
  #receive: (message: string) => void = () => {};
  #nextMessage = Promise.withResolvers<void>();

  /** A session that has `families` beside document sync, with `URI` open. */
  static async start(families: Family[], text = "", capabilities = {}): Promise<MemoryClient> {
    const client = new MemoryClient(families);
    client.send({ id: 0, method: "initialize", params: { capabilities } });
    client.send({ method: "textDocument/didOpen", params: { textDocument: { uri: URI, version: 1, text } } });
    await client.response(0);
    return client;
  }

  constructor(families: Family[] = []) {
    const connection: Connection = {
      listen: (receive) => this.#receive = receive,
      poll: () => this.#unseen.splice(0).forEach((message) => this.#receive(message)),
      send: (message) => {
        this.sent.push(JSON.parse(message));
        this.#nextMessage.resolve();
        this.#nextMessage = Promise.withResolvers();
      },
    };
    const environment = fixedEnvironment([], { readFile: () => undefined }, (line) => this.log.push(line));
    this.ended = new Session(connection, environment, [documents, ...families]).run();
  }

  send(message: object | string): void {
    this.#receive(typeof message === "string" ? message : JSON.stringify(message));
  }

  /** Sends a message that the server sees only when it polls, like one that arrives while it computes. */
  sendWhileBusy(message: object): void {
    this.#unseen.push(JSON.stringify(message));
  }

  async response(id: number | null): Promise<Sent> {
    while (true) {
      const found = this.sent.findLast((message) => message.id === id && !message.method);
      if (found) return found;
      await this.#nextMessage.promise;
    }
  }
}

export function request(id: number, method: string, uri: string = URI): object {
  return { id, method, params: { textDocument: { uri } } };
}

export function change(text: string, uri: string = URI): object {
  return { method: "textDocument/didChange", params: { textDocument: { uri }, contentChanges: [{ text }] } };
}
