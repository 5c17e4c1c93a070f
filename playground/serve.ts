/** `deno task playground [PORT]` builds the page into `playground/dist`, and serves it on this machine only. */
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildPlayground } from "./build.ts";

const CONTENT_TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };

/** Serves the files directly in `folder`. Port 0 picks a free one. */
export function serveFolder(folder: string, port: number): Deno.HttpServer<Deno.NetAddr> {
  const names = new Set([...Deno.readDirSync(folder)].map(({ name }) => name));
  return Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, async (request) => {
    const name = new URL(request.url).pathname.slice(1) || "index.html";
    if (!names.has(name)) return new Response("Not found", { status: 404 });
    const headers = { "content-type": `${CONTENT_TYPES[extname(name)]}; charset=utf-8` };
    return new Response(await Deno.readFile(join(folder, name)), { headers });
  });
}

if (import.meta.main) {
  const port = Number(Deno.args[0] ?? 8000);
  const folder = fileURLToPath(new URL("dist", import.meta.url));
  await buildPlayground(folder);
  try {
    console.log(`The playground is at http://localhost:${serveFolder(folder, port).addr.port}/`);
  } catch (error) {
    console.error(`error: cannot serve on port ${Deno.args[0] ?? port}: ${(error as Error).message}`);
    console.error("Name another, as in `deno task playground 8001`.");
    Deno.exit(2);
  }
}
