/**
 * A synchronous conversation with a child process, one line at a time.
 *
 * Analysis cannot wait on a promise, and a blocking read cannot time out. So a worker thread owns the process and
 * leaves each reply in shared memory, on which the main thread waits with a time limit.
 */
import { isFile } from "../disk/files.ts";

const MAX_REPLY_BYTES = 256 * 1024 * 1024;

/** The memory that the threads share. */
interface Mailbox {
  /** The reply's size (0 while there is none, and -1 once the process has ended), then the process's id. */
  readonly state: Int32Array;
  readonly reply: SharedArrayBuffer;
}

interface Launch extends Mailbox {
  readonly program: string;
  readonly hasShell: boolean;
  readonly env: Record<string, string>;
}

interface Question {
  readonly line: string;
  /** What the reply starts with. Other output is passed over, since a macro may print what it likes. */
  readonly marker: string;
}

/** The whole of the worker. It is sent as source text, so that it needs no file, and can use nothing from this module. */
async function relay({ data: { program, env, hasShell, state, reply } }: MessageEvent<Launch>): Promise<void> {
  const announce = (size: number) => {
    Atomics.store(state, 0, size);
    Atomics.notify(state, 0);
  };
  try {
    const child = new Deno.Command(program, { env, stdin: "piped", stdout: "piped", stderr: "null" }).spawn();
    Atomics.store(state, 1, child.pid);
    // A macro that hangs never sees its input close. This shell does, however Ochre ends.
    const args = ["-c", 'read _ || kill -s KILL "$0"', String(child.pid)];
    const guard = hasShell &&
      new Deno.Command("/bin/sh", { args, stdin: "piped", stdout: "null", stderr: "null" }).spawn();
    const input = child.stdin.getWriter();
    let marker = "";
    (self as unknown as MessagePort).onmessage = ({ data }: MessageEvent<Question>) => {
      marker = data.marker;
      input.write(new TextEncoder().encode(`${data.line}\n`)).catch(() => {});
    };
    const decoder = new TextDecoder();
    let pending = "";
    for await (const chunk of child.stdout) {
      pending += decoder.decode(chunk, { stream: true });
      if (!chunk.includes(10)) continue;
      const lines = pending.split("\n");
      pending = lines.pop() ?? "";
      const line = lines.find((line) => line.includes(marker));
      if (!line) continue;
      const bytes = new TextEncoder().encode(line.slice(line.indexOf(marker)));
      if (bytes.length > reply.byteLength) reply.grow(bytes.length);
      new Uint8Array(reply).set(bytes);
      announce(bytes.length);
    }
    await child.status;
    Atomics.store(state, 1, 0);
    if (guard) await guard.stdin.getWriter().write(Uint8Array.of(10)).then(() => guard.status);
  } catch {
    // Whether it could not start or said too much, there will be no reply.
  }
  announce(-1);
  self.close();
}

export class Channel {
  readonly #worker: Worker;
  readonly #mailbox: Mailbox = {
    state: new Int32Array(new SharedArrayBuffer(8)),
    reply: new SharedArrayBuffer(0, { maxByteLength: MAX_REPLY_BYTES }),
  };

  constructor(program: string, env: Record<string, string>) {
    this.#worker = new Worker(`data:text/javascript,${encodeURIComponent(`onmessage = ${relay}`)}`, { type: "module" });
    this.#worker.postMessage({ ...this.#mailbox, program, env, hasShell: isFile("/bin/sh") } satisfies Launch);
  }

  /** After a failure, the channel is of no more use. */
  ask(question: Question, timeoutMs: number): { readonly reply: string } | { readonly failure: "ended" | "late" } {
    const { state, reply } = this.#mailbox;
    this.#worker.postMessage(question);
    if (Atomics.wait(state, 0, 0, timeoutMs) === "timed-out") return { failure: "late" };
    const size = Atomics.load(state, 0);
    if (size < 0) return { failure: "ended" };
    const bytes = new Uint8Array(reply, 0, size).slice();
    Atomics.compareExchange(state, 0, size, 0);
    return { reply: new TextDecoder().decode(bytes) };
  }

  close(): void {
    const pid = Atomics.exchange(this.#mailbox.state, 1, 0);
    try {
      if (pid > 0) Deno.kill(pid, "SIGKILL");
    } catch {
      // It has ended already.
    }
    // The worker reaps the process first, and so leaves no zombie.
    Atomics.wait(this.#mailbox.state, 0, 0, 200);
    this.#worker.terminate();
  }
}
