/** The shape of a family of features. To add one, write a file in `features/` and list it in `features/registry.ts`. */
import type * as lsp from "../protocol/types.ts";
import type { Server } from "./server.ts";

/** Called once, at `initialize`, when the client's capabilities are known. State lives in its closure. */
export type Family = (server: Server) => Handlers;

/**
 * Answers a request. It declares the type of its parameters, which are unchecked but for being an object.
 *
 * A handler may be unwound and run again (see `Scheduler`), so it changes nothing until it has its answer. It sees one
 * state of the workspace. If it returns a promise, it reads all that it needs before the first `await`. When the
 * request's document changes before the answer is sent, the client gets `ContentModified` instead.
 */
export type Handler = (params: never) => unknown;

/** A handler that is scheduled differently from the rest. */
export interface ScheduledHandler {
  readonly handle: Handler;
  /** For what editors ask unprompted, such as hints and tokens: it waits for other requests, and gives way to them. */
  readonly background?: boolean;
  /** After an edit to its document, it answers for the new text rather than failing. */
  readonly followsEdits?: boolean;
}

export interface Handlers {
  /** Merged, at every depth, with those of the other families. */
  readonly capabilities?: lsp.ServerCapabilities;
  readonly requests?: Readonly<Record<string, Handler | ScheduledHandler>>;
  /** Several families may listen to one notification. They are called in the order of the registry. */
  readonly notifications?: Readonly<Record<string, (params: never) => void>>;
  /** Called once `initialize` has been answered. */
  onStart?(): void;
  /** Called after a text or the crate graph has changed. `path` is set when one open document did. */
  onChange?(path: string | undefined): void;
  /** Called after `server.settings` has changed. */
  onSettings?(): void;
  /** Called once, at the end. Whatever the family started must end. */
  onStop?(): void;
}
