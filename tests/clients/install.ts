/** Each documented way to install gives an `ochre` that works outside the checkout. They need npm, git and the network. */
import { assertEquals, assertStringIncludes } from "@std/assert";
import { join, resolve } from "@std/path";
import { pathToFileURL } from "node:url";
import { LspClient } from "../support/lsp_client.ts";
import { manifest, TestFolder } from "../support/lsp_folder.ts";

const ROOT = resolve(import.meta.dirname!, "../..");

async function succeed(folder: TestFolder, ...command: string[]): Promise<string> {
  const { code, stdout, stderr } = await folder.run(command);
  assertEquals(code, 0, `${command.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** Copies the working tree as a fresh clone would have it, uncommitted changes included, and returns the copy's path. */
async function copyCheckout(folder: TestFolder): Promise<string> {
  const list = (...which: string[]) => succeed(folder, "git", "-C", ROOT, "ls-files", "-z", ...which);
  const deleted = new Set((await list("--deleted")).split("\0"));
  for (const name of (await list("--cached", "--others", "--exclude-standard")).split("\0")) {
    if (!deleted.has(name)) folder.write(join("checkout", name), Deno.readFileSync(join(ROOT, name)));
  }
  return folder.path("checkout");
}

async function assertWorks(ochre: string): Promise<void> {
  using project = new TestFolder({
    "Cargo.toml": manifest("demo"),
    "src/main.rs": "fn main() {\n    let letter = '';\n}\n",
    "src/lib.rs": "pub fn pair() -> (u8, u8) {\n    (1, 2)\n}\nstruct Point;\n",
  });
  const check = await project.run([ochre, "check", "--format", "short"]);
  assertStringIncludes(check.stdout, "src/main.rs:2:18: error[syntax-error]", check.stderr);
  assertEquals(check.code, 1);
  const assist = await succeed(project, ochre, "assist", "src/lib.rs:4:1", "change_visibility");
  assertStringIncludes(assist, "+pub(crate) struct Point;");

  await using client = await LspClient.start({ command: [ochre], root: project.root, env: project.env });
  client.open("src/main.rs");
  await client.diagnostics("src/main.rs", (found) => found.some(({ code }) => code === "syntax-error"));
  assertEquals(await client.shutdown(), 0);
}

Deno.test("npm installs the tarball from npm pack", async () => {
  using folder = new TestFolder({ "package.json": "{}" });
  const checkout = await copyCheckout(folder);
  const tarball = (await succeed(folder, "npm", "pack", "--silent", checkout)).trim().split("\n").at(-1);
  Deno.removeSync(checkout, { recursive: true });
  await succeed(folder, "npm", "install", `./${tarball}`);
  await assertWorks(folder.path("node_modules/.bin/ochre"));
});

Deno.test("npm installs from a git URL", async () => {
  using folder = new TestFolder({ "package.json": "{}" });
  const checkout = await copyCheckout(folder);
  const git = ["git", "-C", checkout, "-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const step of [["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Snapshot"]]) {
    await succeed(folder, ...git, ...step);
  }
  await succeed(folder, "npm", "install", `git+${pathToFileURL(checkout)}`);
  Deno.removeSync(checkout, { recursive: true });
  await assertWorks(folder.path("node_modules/.bin/ochre"));
});

Deno.test("deno install -g installs the bundle", async () => {
  using folder = new TestFolder();
  const checkout = await copyCheckout(folder);
  await succeed(
    folder,
    Deno.execPath(),
    "task",
    "--config",
    join(checkout, "deno.json"),
    "install",
    "--root",
    folder.root,
  );
  await assertWorks(folder.path("bin/ochre"));
});

Deno.test("deno install -g also installs the source as it is", async () => {
  using folder = new TestFolder();
  const main = join(ROOT, "lsp", "main.ts");
  await succeed(folder, Deno.execPath(), "install", "-g", "-A", "--root", folder.root, "--name", "ochre", main);
  await assertWorks(folder.path("bin/ochre"));
});
