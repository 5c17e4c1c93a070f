/** Builds the playground into a folder of static files, which any web server can serve. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const SOURCE = fileURLToPath(new URL(".", import.meta.url));

export async function buildPlayground(folder: string): Promise<void> {
  const options = ["--quiet", "--platform=browser", "--minify", "--outdir", folder];
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: ["bundle", ...options, "page.ts", "worker.ts"],
    cwd: SOURCE,
  }).spawn().status;
  if (!success) throw new Error("`deno bundle` failed on the playground");
  for (const name of ["index.html", "style.css"]) Deno.copyFileSync(join(SOURCE, name), join(folder, name));
}
