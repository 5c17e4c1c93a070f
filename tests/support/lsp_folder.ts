/** Temporary folders of files, and running programs in them, for end-to-end tests. */
import { dirname, join } from "node:path";
import { OCHRE } from "./lsp_client.ts";

export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

export function manifest(name: string, edition = 2021): string {
  return `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "${edition}"\n`;
}

/** A folder that `using` removes. Its name has a space and a non-ASCII letter, so that every test covers those. */
export class TestFolder {
  readonly #parent = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "ochre-" }));
  readonly root: string = join(this.#parent, "my projé");
  /** Keeps what Ochre caches out of the user's own cache. */
  readonly env: Record<string, string> = {
    NO_COLOR: "1",
    XDG_CACHE_HOME: join(this.#parent, "cache"),
    DENO_DIR: denoFolder(),
  };

  constructor(files: Record<string, string | Uint8Array> = {}) {
    Deno.mkdirSync(this.root);
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string): string {
    return join(this.root, name);
  }

  read(name: string): string {
    return Deno.readTextFileSync(this.path(name));
  }

  write(name: string, content: string | Uint8Array): void {
    Deno.mkdirSync(dirname(this.path(name)), { recursive: true });
    Deno.writeFileSync(this.path(name), typeof content === "string" ? new TextEncoder().encode(content) : content);
  }

  async run([program, ...args]: readonly string[], env: Record<string, string> = {}): Promise<Outcome> {
    const options = { args, cwd: this.root, env: { ...this.env, ...env }, stdin: "null" as const };
    const { code, stdout, stderr } = await new Deno.Command(program, options).output();
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
  }

  ochre(...args: string[]): Promise<Outcome> {
    return this.run([...OCHRE, ...args]);
  }

  [Symbol.dispose](): void {
    Deno.removeSync(this.#parent, { recursive: true });
  }
}

let knownDenoFolder: string | undefined;

/** Deno's own cache, which would otherwise move with `XDG_CACHE_HOME`, and be filled again for each test. */
export function denoFolder(): string {
  const ask = () => new Deno.Command(Deno.execPath(), { args: ["info", "--json", "--no-config"] }).outputSync().stdout;
  return knownDenoFolder ??= String(JSON.parse(new TextDecoder().decode(ask())).denoDir);
}
