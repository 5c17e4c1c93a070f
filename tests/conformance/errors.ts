/**
 * The reference workspaces compile, so any error that Ochre reports in them is false. Each is tried with procedural
 * macros on, with them off, and untrusted. Arguments: the workspaces, and `--on`, `--off` or `--untrusted` for one way.
 */
import { type lsp, OCHRE } from "../support/lsp_client.ts";
import { settle, startServer } from "../support/servers.ts";
import { rustFiles, workspace } from "../support/workspaces.ts";
import { type Disagreement, failureKind, parseArguments, printDisagreements } from "./semantic/report.ts";

const ERROR: lsp.DiagnosticSeverity = 1;
/** These are true: the packaged copy of cargo has lost its folders named `target`, so rustc reports them too. */
const TRUE_ERRORS = /^tests\/testsuite\/cargo_(add|remove)\/mod\.rs: unresolved module: cannot find `target\.rs`/;
const MODES = {
  on: { title: "procedural macros on", options: {} },
  off: { title: "procedural macros off", options: { settings: { procMacro: { enable: false } } } },
  untrusted: { title: "untrusted", options: { command: [...OCHRE, "--untrusted"] } },
};

export async function run(args: string[]): Promise<boolean> {
  const chosen = Object.entries(MODES).filter(([mode]) => args.includes(`--${mode}`));
  let passed = true;
  for (const name of parseArguments(args).names) {
    const root = workspace(name);
    const files = rustFiles(root);
    for (const [mode, { title, options }] of chosen.length > 0 ? chosen : Object.entries(MODES)) {
      await using ochre = await startServer("ochre", root, options);
      await settle("ochre", ochre);
      const errors: Disagreement[] = [];
      for (const file of files) {
        try {
          const { items } = await ochre.requestIn<{ items: lsp.Diagnostic[] }>("textDocument/diagnostic", file);
          for (const { code, message, range: { start } } of items.filter(({ severity }) => severity === ERROR)) {
            if (TRUE_ERRORS.test(`${file}: ${message}`)) continue;
            errors.push({
              kind: String(code),
              detail: `${file}:${start.line + 1}:${start.character + 1} ${message.split("\n")[0]}`,
            });
          }
        } catch (error) {
          errors.push({ kind: failureKind(error), detail: file });
        }
      }
      console.log(`${name}, ${title}: ${errors.length} false errors in ${files.length} files`);
      printDisagreements(`${name}-errors-${mode}`, errors);
      passed &&= errors.length === 0;
    }
  }
  return passed;
}
