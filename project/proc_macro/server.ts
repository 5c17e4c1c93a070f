/** The client of the toolchain's `rust-analyzer-proc-macro-srv`, which runs macros in a process apart from Ochre's. */
import type { ProcMacroRequest } from "@ochre/hir";
import { isFile } from "../disk/files.ts";
import type { Problem } from "../project.ts";
import { asTable } from "../untyped.ts";
import { Channel } from "./channel.ts";
import { flatten, type FlatTree } from "./wire.ts";

/** The versions of the protocol that lay tokens out as `wire.ts` does. */
const VERSIONS = [5, 6];
const TIMEOUT_MS = 10_000;
/** A macro that has crashed the process this often is not run again. One that hangs gets no second try. */
const MAX_CRASHES = 3;

/** The server does not start without this acknowledgement that its protocol may change. */
const ACKNOWLEDGEMENT = { RUST_ANALYZER_INTERNALS_DO_NOT_USE: "this is unstable" };

export interface ServerOptions {
  readonly program: string | undefined;
  readonly env?: Readonly<Record<string, string>>;
  readonly timeoutMs?: number;
  onProblem(problem: Problem): void;
}

export class ProcMacroServer {
  readonly #options: ServerOptions;
  readonly #crashes = new Map<string, number>();
  readonly #givenUp = new Map<string, string>();
  #channel: Channel | undefined;
  /** Why no macro can be run, once that is known. */
  #unusable: string | undefined;

  /** The process starts when the first macro is expanded. */
  constructor(options: ServerOptions) {
    this.#options = options;
  }

  expand({ library, name, input, attribute, env }: ProcMacroRequest): FlatTree | { readonly error: string } {
    const macro = `${library} ${name}`;
    const refusal = this.#givenUp.get(macro) ?? this.#start();
    if (refusal) return { error: refusal };
    const answer = this.#ask("ExpandMacro", {
      lib: library,
      macro_name: name,
      macro_body: flatten(input),
      attributes: attribute ? flatten(attribute) : null,
      has_global_spans: { call_site: 0, def_site: 0, mixed_site: 1 },
      env: Object.entries(env),
      current_dir: env.CARGO_MANIFEST_DIR ?? null,
    });
    if ("value" in answer) {
      const { Ok: tree, Err: panic } = asTable(answer.value);
      return tree ? tree as FlatTree : { error: `the procedural macro \`${name}\` failed: ${panic}` };
    }
    const crashes = (this.#crashes.get(macro) ?? 0) + 1;
    this.#crashes.set(macro, crashes);
    const isLate = answer.failure === "late";
    const error = `the procedural macro \`${name}\` ${isLate ? `ran for over ${this.#timeoutMs / 1000} s` : "crashed"}`;
    if (isLate || crashes >= MAX_CRASHES) {
      this.#givenUp.set(macro, error);
      const message = `Ochre has stopped expanding \`${name}\`, because ${error}. Reload the workspace to try again.`;
      this.#options.onProblem({ severity: "warning", message });
    }
    return { error };
  }

  close(): void {
    this.#unusable ??= "procedural macros have been shut down";
    this.#stop();
  }

  get #timeoutMs(): number {
    return this.#options.timeoutMs ?? TIMEOUT_MS;
  }

  /** Makes sure that the process is running, or says why it cannot be. */
  #start(): string | undefined {
    if (this.#channel || this.#unusable) return this.#unusable;
    const { program, env } = this.#options;
    if (program && isFile(program)) {
      this.#channel = new Channel(program, { ...env, ...ACKNOWLEDGEMENT });
      const answer = this.#ask("ApiVersionCheck", {}, TIMEOUT_MS);
      if ("value" in answer && VERSIONS.includes(Number(answer.value))) return undefined;
      this.#stop();
      this.#unusable = "value" in answer
        ? `${program} speaks version ${answer.value} of its protocol, and Ochre knows ${VERSIONS.join(" and ")}`
        : `${program} does not answer`;
    } else {
      this.#unusable = `${program ?? "rust-analyzer-proc-macro-srv"} was not found`;
    }
    const message = `Procedural macros are not expanded, because ${this.#unusable}. ` +
      "Update Rust and Ochre, or name a program that works in the setting rust-analyzer.procMacro.server.";
    this.#options.onProblem({ severity: "warning", message });
    return this.#unusable;
  }

  #ask(
    method: string,
    params: object,
    timeoutMs = this.#timeoutMs,
  ): { value: unknown } | { failure: "ended" | "late" } {
    const answer = this.#channel?.ask(
      { line: JSON.stringify({ [method]: params }), marker: `{"${method}":` },
      timeoutMs,
    );
    try {
      if (answer && "reply" in answer) return { value: JSON.parse(answer.reply)[method] };
    } catch {
      // A garbled reply leaves the conversation out of step, just as a crash does.
    }
    this.#stop();
    return answer && "failure" in answer ? answer : { failure: "ended" };
  }

  #stop(): void {
    this.#channel?.close();
    this.#channel = undefined;
  }
}
