/** The parts of the JSON messages of cargo and rustc that Ochre reads. */

export type CargoMessage =
  & { package_id?: string }
  & (
    | { reason: "build-script-executed"; out_dir: string; cfgs: string[]; env: [string, string][] }
    | { reason: "compiler-artifact"; target: { name: string; kind: string[] }; filenames: string[] }
    | { reason: "compiler-message"; message: RustcDiagnostic }
    | { reason: "build-finished" }
  );

export interface RustcDiagnostic {
  message: string;
  code: { code: string } | null;
  level: string;
  spans: RustcSpan[];
  children: RustcDiagnostic[];
  rendered: string | null;
}

/** Lines and columns count from 1, and columns count characters. */
export interface RustcSpan {
  file_name: string;
  line_start: number;
  line_end: number;
  column_start: number;
  column_end: number;
  is_primary: boolean;
  label: string | null;
  suggested_replacement: string | null;
  suggestion_applicability: string | null;
  expansion: { span: RustcSpan } | null;
}

/** One line of output. rustc's own diagnostics, as a custom command may print them, are wrapped as cargo wraps them. */
export function parseMessage(line: string): CargoMessage | undefined {
  if (!line.startsWith("{")) return undefined;
  try {
    const message = JSON.parse(line);
    if (message.reason) return message;
    return Array.isArray(message.spans) ? { reason: "compiler-message", message } : undefined;
  } catch {
    // Procedural macros may print anything.
    return undefined;
  }
}
