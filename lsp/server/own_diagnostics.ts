/** Ochre's own diagnostics in the protocol's form, without those that the user has turned off. */
import type { Diagnostic } from "@ochre/ide";
import type * as lsp from "../protocol/types.ts";
import { ide } from "./modules.ts";
import type { Server } from "./server.ts";
import type { Settings } from "./settings.ts";
import { severityOf } from "./severity.ts";
import type { TextFile } from "./text_file.ts";

const UNNECESSARY: lsp.DiagnosticTag = 1;

/** Code actions ask on every move of the cursor, so the answer is kept until something changes. */
const latest = new WeakMap<TextFile, { revision: number; settings: Settings; diagnostics: lsp.Diagnostic[] }>();

export function ownDiagnostics(server: Server, file: TextFile): lsp.Diagnostic[] {
  const { settings, workspace: { revision } } = server;
  if (!settings.boolean("diagnostics.enable", true)) return [];
  const semantics = server.semantics(file);
  const known = latest.get(file);
  if (known?.revision === revision && known.settings === settings) return known.diagnostics;
  const diagnostics = ide().diagnostics(semantics, file.path).flatMap((found) => convert(server, file, found) ?? []);
  latest.set(file, { revision, settings, diagnostics });
  return diagnostics;
}

/** The part of `ownDiagnostics` that needs no project. */
export function syntaxDiagnostics(server: Server, file: TextFile): lsp.Diagnostic[] {
  return server.tree(file).errors.flatMap((error) => convertSyntaxError(server, file, error) ?? []);
}

export function convertSyntaxError(
  server: Server,
  file: TextFile,
  error: Pick<Diagnostic, "message" | "range" | "related">,
): lsp.Diagnostic | undefined {
  return convert(server, file, { ...error, code: "syntax-error", name: "syntax-error", severity: "error" });
}

/** Gives nothing for a diagnostic that is turned off. */
export function convert(
  { settings }: Server,
  file: TextFile,
  found: Omit<Diagnostic, "fixes">,
): lsp.Diagnostic | undefined {
  const { code, name, message, related } = found;
  const isDisabled = settings.strings("diagnostics.disabled")?.some((disabled) =>
    disabled === name || disabled === code
  );
  if (isDisabled || !settings.boolean("diagnostics.enable", true)) return undefined;
  return {
    range: file.range(found.range),
    severity: severityOf(settings, found.severity, code),
    code,
    codeDescription: errorCodePage(code),
    source: "ochre",
    message,
    tags: found.isInactive ? [UNNECESSARY] : undefined,
    relatedInformation: related.length > 0
      ? related.map(({ range, message }) => ({ location: file.location(range), message }))
      : undefined,
  };
}

export function errorCodePage(code = ""): lsp.CodeDescription | undefined {
  return /^E\d{4}$/.test(code) ? { href: `https://doc.rust-lang.org/stable/error_codes/${code}.html` } : undefined;
}
