/**
 * The connection on standard input and output.
 *
 * JavaScript sees no event while it computes, yet an edit must be able to stop a long query. So a worker thread does
 * the blocking reads, and leaves each chunk in shared memory, where the main thread can take it at any moment.
 */
import type { Connection } from "../protocol/endpoint.ts";
import { frame, FrameReader } from "../protocol/framing.ts";
import { writeAll } from "./output.ts";

const CHUNK_BYTES = 1 << 18;

/** The memory that the threads share. `state[0]` is the size of the chunk that waits, 0 for none, or -1 at the end. */
interface Mailbox {
  readonly state: Int32Array;
  readonly bytes: Uint8Array;
}

/** The whole of the worker. It is sent as source text, so that it needs no file, and can use nothing from this module. */
function pump({ data: { state, bytes } }: MessageEvent<Mailbox>): void {
  const chunk = new Uint8Array(bytes.length);
  for (let size = 0; size >= 0;) {
    try {
      size = Deno.stdin.readSync(chunk) ?? -1;
    } catch (error) {
      // Input that the editor left in non-blocking mode is asked again shortly.
      size = error instanceof Deno.errors.WouldBlock ? 0 : -1;
    }
    if (size > 0) bytes.set(chunk.subarray(0, size));
    Atomics.store(state, 0, size);
    if (size !== 0) (self as unknown as MessagePort).postMessage(null);
    do Atomics.wait(state, 0, size, size === 0 ? 2 : Infinity); while (Atomics.load(state, 0) !== 0);
  }
}

export function stdioConnection(): Connection {
  const mailbox: Mailbox = {
    state: new Int32Array(new SharedArrayBuffer(4)),
    bytes: new Uint8Array(new SharedArrayBuffer(CHUNK_BYTES)),
  };
  const reader = new FrameReader();
  let listener: { receive(message: string): void; close(): void } | undefined;

  function poll(): void {
    const size = Atomics.load(mailbox.state, 0);
    if (size === 0 || !listener) return;
    if (size < 0) return close();
    const chunk = mailbox.bytes.slice(0, size);
    Atomics.store(mailbox.state, 0, 0);
    Atomics.notify(mailbox.state, 0);
    for (const message of reader.push(chunk)) listener?.receive(message);
  }

  function close(): void {
    const closed = listener;
    listener = undefined;
    closed?.close();
  }

  const worker = new Worker(`data:text/javascript,${encodeURIComponent(`onmessage = ${pump}`)}`, { type: "module" });
  worker.onmessage = poll;
  worker.postMessage(mailbox);

  return {
    poll,
    listen(receive, close) {
      listener = { receive, close };
      poll();
    },
    send(message) {
      try {
        writeAll(Deno.stdout, frame(message));
      } catch {
        close();
      }
    },
  };
}
