/** JSON-RPC over a connection: sorts what arrives, answers what is malformed, and pairs responses with requests. */
import { ErrorCode, RequestError } from "./errors.ts";

/** A two-way channel for whole JSON-RPC messages, as JSON text. */
export interface Connection {
  /** Starts delivering messages to `receive`, and calls `close` after the last. */
  listen(receive: (message: string) => void, close: () => void): void;
  /** Sends one message. */
  send(message: string): void;
  /**
   * Delivers, before it returns, the messages that have arrived while JavaScript was computing. It is called often, so
   * it must be cheap. Without it, work that has begun cannot be interrupted.
   */
  poll?(): void;
}

export type RequestId = number | string;

/** A request, or without an `id` a notification. Absent parameters read as an empty object. */
export interface Call {
  readonly id: RequestId | undefined;
  readonly method: string;
  readonly params: object;
}

interface Message {
  readonly id?: unknown;
  readonly method?: unknown;
  readonly params?: unknown;
  readonly result?: unknown;
  readonly error?: { readonly code?: number; readonly message?: string } | null;
}

export class Endpoint {
  readonly #connection: Connection;
  readonly #awaited = new Map<unknown, PromiseWithResolvers<unknown>>();
  #lastId = 0;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  listen(onCall: (call: Call) => void, onClose: () => void): void {
    this.#connection.listen((text) => {
      const call = this.#read(text);
      if (call) onCall(call);
    }, onClose);
  }

  notify(method: string, params?: object): void {
    this.#send({ method, params });
  }

  request(method: string, params?: object): Promise<unknown> {
    const response = Promise.withResolvers<unknown>();
    this.#awaited.set(++this.#lastId, response);
    this.#send({ id: this.#lastId, method, params });
    return response.promise;
  }

  respond(id: RequestId, result: unknown): void {
    this.#send({ id, result: result ?? null });
  }

  fail(id: RequestId | null, code: number, message: string): void {
    this.#send({ id, error: { code, message } });
  }

  #send(message: Message): void {
    this.#connection.send(JSON.stringify({ jsonrpc: "2.0", ...message }));
  }

  #read(text: string): Call | undefined {
    let message: Message;
    try {
      message = Object(JSON.parse(text));
    } catch (error) {
      this.fail(null, ErrorCode.ParseError, `the message is not JSON: ${(error as Error).message}`);
      return;
    }
    const id = typeof message.id === "number" || typeof message.id === "string" ? message.id : undefined;
    if (typeof message.method === "string") return { id, method: message.method, params: Object(message.params) };

    const response = this.#awaited.get(id);
    this.#awaited.delete(id);
    if (message.error) response?.reject(new RequestError(String(message.error.message), message.error.code));
    else if (response || "result" in message) response?.resolve(message.result);
    else this.fail(id ?? null, ErrorCode.InvalidRequest, "the message has no `method`");
  }
}
