/** One client's session, from `initialize` to `exit`: turns each message into a job, and each request into one answer. */
import { type Call, type Connection, Endpoint, type RequestId } from "../protocol/endpoint.ts";
import { ErrorCode, RequestError } from "../protocol/errors.ts";
import type * as lsp from "../protocol/types.ts";
import { VERSION } from "../version.ts";
import { Client } from "./client.ts";
import type { Family, ScheduledHandler } from "./family.ts";
import { type Job, Scheduler } from "./scheduler.ts";
import { type Environment, Server } from "./server.ts";
import { documentPath } from "./workspace.ts";

const REMEMBERED_REQUESTS = 20;

/** A request that has no answer yet. */
interface Pending extends Call {
  readonly id: RequestId;
  readonly arrived: number;
}

export class Session {
  readonly #endpoint: Endpoint;
  readonly #scheduler: Scheduler;
  readonly #environment: Environment;
  readonly #families: readonly Family[];
  readonly #pending = new Set<Pending>();
  readonly #routes = new Map<string, ScheduledHandler>();
  readonly #ended = Promise.withResolvers<number>();
  #server: Server | undefined;
  #isShutDown = false;

  constructor(connection: Connection, environment: Environment, families: readonly Family[]) {
    this.#endpoint = new Endpoint(connection);
    this.#scheduler = new Scheduler(() => connection.poll?.());
    this.#environment = environment;
    this.#families = families;
  }

  /** Serves until `exit` or the end of input. The result is the exit code: 0 if `shutdown` came first, and else 1. */
  run(): Promise<number> {
    this.#endpoint.listen(
      (call) => this.#receive(call),
      () => this.#receive({ id: undefined, method: "exit", params: {} }),
    );
    return this.#ended.promise;
  }

  /** Ends the session now, and whatever it has started. */
  end(): void {
    this.#server?.stop();
    this.#scheduler.clear();
    this.#ended.resolve(this.#isShutDown ? 0 : 1);
  }

  reportFailure(name: string, error: unknown): void {
    if (this.#server) this.#server.reportFailure(name, error);
    else this.#environment.log("error", `${name}: ${error instanceof Error && error.stack || error}`);
  }

  /** This may be called in the middle of a job, so it changes nothing that a job can see. */
  #receive(call: Call): void {
    const { id, method, params } = call;
    this.#environment.log("trace", `received ${method}`);
    if (id !== undefined) {
      const request = { ...call, id, arrived: performance.now() };
      this.#pending.add(request);
      this.#scheduler.add(this.#job(request, "notice", () => this.#route(request)));
    } else if (method === "$/cancelRequest") {
      for (const request of this.#pending) {
        if ("id" in params && request.id === params.id) this.#fail(request, cancelled());
      }
    } else {
      this.#scheduler.add({
        lane: method === "textDocument/didChange" || method === "exit" ? "edit" : "notice",
        run: () => this.#notice(call),
        fail: (error) => this.reportFailure(method, error),
      });
    }
  }

  #notice({ method, params }: Call): void {
    if (method === "exit") return this.end();
    if (this.#isShutDown) return;
    this.#server?.client.ready();
    for (const { notifications } of this.#server?.handlers ?? []) {
      if (notifications && Object.hasOwn(notifications, method)) notifications[method](params as never);
    }
  }

  /** Runs in the request's turn, when the documents are as the client had them on sending it. */
  #route(request: Pending): void {
    const { method, params } = request;
    const server = this.#server;
    if (this.#isShutDown) throw new RequestError("the server has been shut down", ErrorCode.InvalidRequest);
    if (method === "initialize") return this.#initialize(request);
    if (!server) throw new RequestError("the first request must be `initialize`", ErrorCode.ServerNotInitialized);
    if (method === "shutdown") return this.#shutDown(request, server);
    server.client.ready();
    const route = this.#routes.get(method);
    if (!route) throw new RequestError(`unknown request ${method}`, ErrorCode.MethodNotFound);

    const failIfStale = route.followsEdits ? () => {} : stalenessCheck(server, params);
    const answer = (result: unknown) => {
      failIfStale();
      this.#respond(request, result);
    };
    this.#scheduler.addNext(this.#job(request, route.background ? "background" : "request", () => {
      failIfStale();
      const result = server.workspace.database.run(() => route.handle(params as never));
      if (result instanceof Promise) result.then(answer).catch((error) => this.#fail(request, error));
      else answer(result);
    }));
  }

  #initialize(request: Pending): void {
    if (this.#server) throw new RequestError("the server is already initialized", ErrorCode.InvalidRequest);
    const params = request.params as lsp.InitializeParams;
    const client = new Client(this.#endpoint, params, this.#environment.log);
    this.#server = new Server(client, params.initializationOptions, this.#scheduler, this.#environment, this.#families);
    const capabilities = { positionEncoding: client.unit };
    for (const handlers of this.#server.handlers) {
      merge(capabilities, { ...handlers.capabilities });
      for (const [method, route] of Object.entries(handlers.requests ?? {})) {
        this.#routes.set(method, typeof route === "function" ? { handle: route } : route);
      }
    }
    this.#respond(request, { capabilities, serverInfo: { name: "ochre", version: VERSION } });
    this.#server.start();
  }

  #shutDown(request: Pending, server: Server): void {
    this.#isShutDown = true;
    server.stop();
    for (const earlier of this.#pending) {
      if (earlier === request) break;
      this.#fail(earlier, cancelled());
    }
    this.#respond(request, null);
  }

  #job(request: Pending, lane: Job["lane"], run: () => void): Job {
    return { lane, run, fail: (error) => this.#fail(request, error), isDropped: () => !this.#pending.has(request) };
  }

  #respond(request: Pending, result: unknown): void {
    if (!this.#pending.has(request)) return;
    this.#endpoint.respond(request.id, result);
    this.#settle(request);
  }

  #fail(request: Pending, error: unknown): void {
    const isExpected = error instanceof RequestError;
    if (!isExpected) this.reportFailure(request.method, error);
    if (!this.#pending.has(request)) return;
    if (isExpected) this.#endpoint.fail(request.id, error.code, error.message);
    else this.#endpoint.fail(request.id, ErrorCode.InternalError, `${request.method} failed: ${error}`);
    this.#settle(request);
  }

  #settle(request: Pending): void {
    this.#pending.delete(request);
    const milliseconds = performance.now() - request.arrived;
    this.#environment.log("debug", `answered ${request.method} in ${milliseconds.toFixed(1)} ms`);
    const latest = this.#server?.latestRequests ?? [];
    if (latest.push({ method: request.method, milliseconds }) > REMEMBERED_REQUESTS) latest.shift();
  }
}

function cancelled(): RequestError {
  return new RequestError("the request was cancelled", ErrorCode.RequestCancelled);
}

/** A check that the document which `params` name, if they name one, still has the text that it has now. */
function stalenessCheck({ workspace }: Server, params: { textDocument?: { uri?: unknown } }): () => void {
  const uri = params.textDocument?.uri;
  const path = typeof uri === "string" ? documentPath(uri) : "";
  const text = workspace.documents.get(path)?.text;
  return () => {
    if (text === undefined || workspace.file(path)?.text === text) return;
    throw new RequestError("the document changed before the answer was ready", ErrorCode.ContentModified);
  };
}

function merge(target: Record<string, unknown>, source: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(source)) {
    const known = target[key];
    if (isRecord(known) && isRecord(value)) merge(known, value);
    else target[key] = structuredClone(value);
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
