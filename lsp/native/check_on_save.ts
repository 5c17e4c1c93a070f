/** `cargo check` or clippy after each save. A newer save ends the run in progress. */
import { type CheckDiagnostic, type CheckOptions, checkProject, type Project, ToolError } from "@ochre/project";
import type * as lsp from "../protocol/types.ts";
import { pathOfUri } from "../protocol/uri.ts";
import type { CompilerDiagnostic } from "../server/diagnostic_board.ts";
import type { Handlers } from "../server/family.ts";
import { errorCodePage } from "../server/own_diagnostics.ts";
import type { Server } from "../server/server.ts";
import { severityOf } from "../server/severity.ts";
import type { ProjectLoader } from "./project_loader.ts";

const UNNECESSARY: lsp.DiagnosticTag = 1;
const DEPRECATED: lsp.DiagnosticTag = 2;
const DEAD_CODE_LINTS = /^(dead_code|unreachable_(code|patterns)|unused_(imports|variables|macros|attributes|labels))$/;

/** How long diagnostics gather before they are shown, since the compiler gives them in bursts. */
const GATHER_MS = 50;

interface InDocument {
  readonly textDocument?: lsp.TextDocumentIdentifier | null;
}

export function checkOnSave(server: Server, loader: ProjectLoader): Handlers {
  if (loader.isUntrusted) return {};
  const board = server.diagnostics;
  /** By project: the run in progress, and the files that show diagnostics. */
  const runs = new Map<string, AbortController>();
  const shown = new Map<string, Set<string>>();
  const isOn = () => server.settings.boolean("checkOnSave", server.settings.boolean("checkOnSave.enable", true));

  function request({ textDocument }: InDocument): void {
    const path = pathOfUri(textDocument?.uri ?? "");
    server.schedule("notice", "check on save", () => {
      loader.require(path?.endsWith(".rs") ? path : undefined);
      for (const project of path === undefined ? loader.projects : loader.projectsOf(path)) {
        check(project, path).catch((error) => server.reportFailure("check on save", error));
      }
    });
  }

  async function check(project: Project, savedFile: string | undefined): Promise<void> {
    const key = project.source.path;
    const options = checkOptions(server, savedFile);
    if (project.source.kind !== "cargo" && !options.overrideCommand?.length) return;
    runs.get(key)?.abort();
    const run = new AbortController();
    runs.set(key, run);

    const paths = shown.get(key) ?? new Set();
    shown.set(key, paths);
    const found = new Map<string, { text: string; diagnostics: CompilerDiagnostic[] }>();
    const unsent = new Set<string>();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const send = () => {
      timer = undefined;
      for (const path of run.signal.aborted ? [] : unsent) {
        const { text = "", diagnostics = [] } = found.get(path) ?? {};
        board.setCompiled(path, text, [...diagnostics]);
        if (diagnostics.length > 0) paths.add(path);
        else paths.delete(path);
      }
      unsent.clear();
    };

    const title = options.overrideCommand?.join(" ") || `cargo ${options.command}`;
    using _progress = server.client.beginProgress(title, "rust-analyzer/flycheck");
    try {
      const ignored = server.settings.strings("check.ignore") ?? [];
      for await (
        const diagnostic of checkProject(project, { ...loader.settings("check"), signal: run.signal }, options)
      ) {
        const { path, code = "", source } = diagnostic;
        if (ignored.includes(code) || ignored.includes(`${source}::${code}`)) continue;
        if (!found.has(path)) found.set(path, { text: diagnostic.fileText, diagnostics: [] });
        found.get(path)?.diagnostics.push(convert(server, diagnostic));
        unsent.add(path);
        timer ??= setTimeout(send, GATHER_MS);
      }
    } catch (error) {
      if (run.signal.aborted) return;
      if (!(error instanceof ToolError)) throw error;
      const isKnown = loader.status.problems.some(({ message }) => message.includes(error.message));
      if (!isKnown) server.client.showOnce("warn", error.message);
    } finally {
      clearTimeout(timer);
    }
    for (const path of paths) if (!found.has(path)) unsent.add(path);
    send();
  }

  function cancel(): void {
    for (const run of runs.values()) run.abort();
  }

  function clear(): void {
    shown.clear();
    for (const path of board.compiledPaths) board.setCompiled(path, "", []);
  }

  return {
    notifications: {
      "textDocument/didSave": (params: InDocument) => isOn() && params.textDocument && request(params),
      "rust-analyzer/runFlycheck": request,
      "rust-analyzer/cancelFlycheck": cancel,
      "rust-analyzer/clearFlycheck": clear,
    },
    onStop: cancel,
  };
}

function checkOptions({ settings, workspace }: Server, savedFile: string | undefined): CheckOptions {
  // These settings were once named `checkOnSave.*`, and many configurations still name them so.
  const key = (name: string) =>
    settings.value(`checkOnSave.${name}`) === undefined ? `check.${name}` : `checkOnSave.${name}`;
  const isOnePackage = savedFile !== undefined && !settings.boolean("check.workspace", true);
  return {
    command: settings.string(key("command")) ?? "check",
    overrideCommand: settings.strings(key("overrideCommand")),
    extraArgs: settings.strings(key("extraArgs")),
    allTargets: settings.boolean(key("allTargets"), settings.boolean("cargo.allTargets", true)),
    package: isOnePackage ? workspace.database.cratesNear(savedFile)[0]?.data.package?.name : undefined,
    savedFile,
  };
}

function convert({ workspace, settings }: Server, diagnostic: CheckDiagnostic): CompilerDiagnostic {
  const { path, start, end, code, source, message, rendered } = diagnostic;
  return {
    range: { start, end },
    details: {
      severity: severityOf(settings, diagnostic.severity === "note" ? "information" : diagnostic.severity, code),
      code,
      codeDescription: explanation(diagnostic),
      source,
      message,
      tags: code === "deprecated" ? [DEPRECATED] : DEAD_CODE_LINTS.test(code ?? "") ? [UNNECESSARY] : undefined,
      relatedInformation: diagnostic.related.flatMap((related) => {
        const location = workspace.file(related.path)?.location(related);
        return location ? [{ location, message: related.message }] : [];
      }),
      data: { rendered },
    },
    fixes: diagnostic.fixes.filter(({ edits }) => edits.every((edit) => edit.path === path)),
  };
}

function explanation({ code, source }: CheckDiagnostic): lsp.CodeDescription | undefined {
  if (source === "clippy") return { href: `https://rust-lang.github.io/rust-clippy/master/index.html#${code}` };
  return errorCodePage(code);
}
