/**
 * Compiles edited copies of a reference workspace. Cargo runs once, and the one rustc command for the workspace's own
 * crate is recorded; after that only this command runs, with incremental state.
 */
import { createHash } from "node:crypto";
import { cpSync, existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { compilerComplaints, type Complaint, editedTexts, type Trial } from "../../support/trials.ts";
import { cargo, rustFiles, WORK_DIR, workspace } from "../../support/workspaces.ts";

const RECORDER = `#!/bin/sh
if [ -n "$CARGO_PRIMARY_PACKAGE" ] && [ "$CARGO_CRATE_NAME" != build_script_build ]; then
  printf '%s\\0' "$@" > "$0.arguments"
  env -0 > "$0.environment"
fi
exec "$@"
`;

export class Compiler {
  /** The workspace as Ochre sees it, which is never written to. */
  readonly root: string;
  /** The files of `root` that the crate is compiled from. */
  readonly files: string[];
  readonly #copy: string;
  readonly #verdicts: string;
  readonly #lock: Deno.FsFile;
  readonly #command: string[];
  readonly #environment: Record<string, string>;

  constructor(name: string, cargoArguments: readonly string[]) {
    this.root = workspace(name);
    const home = join(WORK_DIR, "assists", name);
    this.#copy = join(home, "copy");
    this.#verdicts = join(home, "verdicts");
    Deno.mkdirSync(this.#verdicts, { recursive: true });
    this.#lock = Deno.openSync(join(home, "lock"), { create: true, write: true });
    this.#lock.lockSync(true);
    // An interrupted run leaves its edit behind.
    const isSource = (path: string) => path !== join(this.root, "target");
    if (existsSync(this.#copy)) this.#restore(rustFiles(this.#copy));
    else cpSync(this.root, this.#copy, { recursive: true, filter: isSource });

    const recorder = join(home, "recorder");
    if (!existsSync(join(home, "built"))) {
      Deno.writeTextFileSync(recorder, RECORDER, { mode: 0o755 });
      const env = { RUSTC_WORKSPACE_WRAPPER: recorder, CARGO_TARGET_DIR: join(home, "target") };
      cargo(this.#copy, ["check", ...cargoArguments], env);
      Deno.writeTextFileSync(join(home, "built"), "");
    }
    const recorded = (part: string) => Deno.readTextFileSync(`${recorder}.${part}`).split("\0").slice(0, -1);
    this.#command = recorded("arguments").filter((argument) => !argument.startsWith("--json="))
      .map((argument) => argument.startsWith("--emit=") ? "--emit=metadata" : argument);
    this.#environment = Object.fromEntries(
      recorded("environment").map((pair) => pair.split(/=(.*)/s, 2))
        .filter(([name]) => /^(CARGO(?!_MAKEFLAGS)|OUT_DIR|RIPGREP_|RUST_HOST|NATIVE_)/.test(name)),
    );
    const after = (flag: string) => this.#command[this.#command.indexOf(flag) + 1];
    const suffix = this.#command.find((argument) => argument.startsWith("extra-filename="))?.split("=")[1];
    const dependencies = Deno.readTextFileSync(join(after("--out-dir"), `${after("--crate-name")}${suffix}.d`));
    this.files = [...dependencies.matchAll(/^([^/\s]\S*\.rs):$/gm)].map(([, path]) => resolve(this.root, path)).sort();
  }

  /** What rustc says against the crate with these trials applied. What it said of the same texts before is reused. */
  async judge(trials: readonly Trial[]): Promise<Complaint[]> {
    const texts = editedTexts(trials, Deno.readTextFileSync);
    const key = createHash("sha256").update(JSON.stringify([this.#command, [...texts]])).digest("hex");
    const record = join(this.#verdicts, `${key}.json`);
    if (existsSync(record)) return JSON.parse(Deno.readTextFileSync(record));
    const complaints = await this.#compile(texts);
    // A compiler that was stopped has said nothing about the code.
    if (complaints.every(({ offset }) => offset !== undefined)) {
      Deno.writeTextFileSync(record, JSON.stringify(complaints));
    }
    return complaints;
  }

  async #compile(texts: ReadonlyMap<string, string>): Promise<Complaint[]> {
    try {
      for (const [path, text] of texts) {
        const copy = join(this.#copy, relative(this.root, path));
        Deno.mkdirSync(dirname(copy), { recursive: true });
        Deno.writeTextFileSync(copy, text);
      }
      const [program, ...args] = this.#command;
      const options = { args, cwd: this.#copy, env: this.#environment };
      const { success, stderr } = await new Deno.Command(program, options).output();
      return success ? [] : compilerComplaints(new TextDecoder().decode(stderr), (name) => {
        const path = resolve(this.root, name);
        const text = texts.get(path);
        return text === undefined ? undefined : { path, text };
      });
    } finally {
      this.#restore([...texts.keys()].map((path) => relative(this.root, path)));
    }
  }

  #restore(names: readonly string[]): void {
    for (const name of names) {
      const [original, copy] = [join(this.root, name), join(this.#copy, name)];
      if (existsSync(original)) Deno.writeFileSync(copy, Deno.readFileSync(original));
      else if (existsSync(copy)) Deno.removeSync(copy);
    }
  }

  [Symbol.dispose](): void {
    this.#lock.close();
  }
}
