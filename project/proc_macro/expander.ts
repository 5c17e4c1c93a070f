/**
 * Expands procedural macros, from the cache where that is safe. A macro is built without optimization, so a derive takes
 * tens of milliseconds, and a second start often needs no process at all.
 */
import type { ProcMacroExpander, ProcMacroRequest, ProcToken } from "@ochre/hir";
import type { CacheStore } from "../cache/store.ts";
import { stat } from "../disk/files.ts";
import { stamp } from "../disk/observer.ts";
import { absolute } from "../disk/paths.ts";
import type { Problem, Project } from "../project.ts";
import type { ProjectSettings } from "../settings.ts";
import { EXECUTABLE_SUFFIX, findProgram } from "../toolchain/locate.ts";
import { ProcMacroServer } from "./server.ts";
import { type FlatTree, unflatten } from "./wire.ts";

const SERVER_NAME = "rust-analyzer-proc-macro-srv";
/** By adding a call of one of these, a macro tells the compiler that it has read a file or variable, or has failed to. */
const TELLTALES = new Set(["include", "include_bytes", "include_str", "env", "option_env", "compile_error"]);

export class Expander implements ProcMacroExpander {
  readonly #projects: readonly Project[];
  readonly #settings: ProjectSettings;
  readonly #store: CacheStore;
  readonly #onProblem: (problem: Problem) => void;
  /** By sysroot, since a macro loads only into the server of the compiler that built it. */
  readonly #servers = new Map<string | undefined, ProcMacroServer>();
  readonly #libraries = new Map<string, { project: Project; isPublished: boolean }>();

  constructor(
    projects: readonly Project[],
    settings: ProjectSettings,
    store: CacheStore,
    onProblem: (problem: Problem) => void,
  ) {
    this.#projects = projects;
    this.#settings = settings;
    this.#store = store;
    this.#onProblem = onProblem;
    for (const project of projects) {
      for (const { procMacro, origin, package: owner } of project.crates) {
        if (procMacro?.library) {
          this.#libraries.set(procMacro.library, { project, isPublished: origin === "library" && !!owner });
        }
      }
    }
  }

  expand(request: ProcMacroRequest): { readonly tokens: readonly ProcToken[] } | { readonly error: string } {
    const { project = this.#projects[0], isPublished } = this.#libraries.get(request.library) ?? {};
    const key = isPublished && !namesFile(request)
      ? `expansion ${stamp(request.library)} ${describe(request)}`
      : undefined;
    const cached = key && this.#store.get(key);
    const tree: FlatTree | { error: string } = cached ? JSON.parse(cached) : this.#server(project).expand(request);
    if ("error" in tree) return tree;
    try {
      const tokens = unflatten(tree);
      if (key && !cached && countTelltales(tokens) <= countTelltales(request.input)) {
        this.#store.put(key, JSON.stringify(tree));
      }
      return { tokens };
    } catch {
      return { error: `the output of the procedural macro \`${request.name}\` cannot be read` };
    }
  }

  close(): void {
    for (const server of this.#servers.values()) server.close();
  }

  #server({ sysroot, root }: Project): ProcMacroServer {
    let server = this.#servers.get(sysroot);
    if (!server) {
      const named = this.#settings.procMacroServer;
      const candidates = named
        ? [named]
        : [`${sysroot}/libexec/${SERVER_NAME}`, `${sysroot}/lib/${SERVER_NAME}`, SERVER_NAME];
      const found = candidates.map((name) => findProgram(name, this.#settings, root)).find(Boolean);
      const program = found ?? named ?? (sysroot && candidates[0] + EXECUTABLE_SUFFIX);
      server = new ProcMacroServer({ program, env: this.#settings.extraEnv, onProblem: this.#onProblem });
      this.#servers.set(sysroot, server);
    }
    return server;
  }
}

function describe({ library, name, env, input, attribute }: ProcMacroRequest): string {
  const spell = ({ kind, text, joint, span }: ProcToken) => `${kind[0]}${text}${joint ? "+" : " "}${span}`;
  return [JSON.stringify([library, name, env, attribute]), ...input.map(spell)].join("\0");
}

/** A macro that is given the path of something on the disk may well read it. */
function namesFile({ input, attribute, env }: ProcMacroRequest): boolean {
  return (attribute ?? input).some(({ kind, text }) => {
    const path = kind === "literal" &&
      /^r?#*"([^\s"]*\w[^\s"]*)"#*$/.exec(text)?.[1].replace("$CARGO_MANIFEST_DIR", ".");
    return path && [".", "src"].some((base) => stat(absolute(env.CARGO_MANIFEST_DIR ?? "/", base, path)));
  });
}

function countTelltales(tokens: readonly ProcToken[]): number {
  return tokens.filter(({ text }, index) => TELLTALES.has(text) && tokens[index + 1]?.text === "!").length;
}
