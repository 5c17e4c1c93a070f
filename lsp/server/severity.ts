import type * as lsp from "../protocol/types.ts";
import type { Settings } from "./settings.ts";

const SEVERITIES = { error: 1, warning: 2, information: 3, hint: 4 } as const;

/** The protocol's number for a severity, after the user's wishes to tone warnings down. */
export function severityOf(settings: Settings, severity: keyof typeof SEVERITIES, code = ""): lsp.DiagnosticSeverity {
  if (severity !== "warning") return SEVERITIES[severity];
  const isListed = (key: string) => settings.strings(key)?.some((name) => name.replace(/^clippy::/, "") === code);
  if (isListed("diagnostics.warningsAsHint")) return SEVERITIES.hint;
  return isListed("diagnostics.warningsAsInfo") ? SEVERITIES.information : SEVERITIES.warning;
}
