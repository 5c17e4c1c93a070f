/** `deno task bench [SUITE [ARGUMENT..]]`: measures Ochre beside its peers. */
import { runSuites } from "../support/suites.ts";

await runSuites({
  parse: () => import("./parse.ts"),
  server: () => import("./server.ts"),
  scaling: () => import("./scaling.ts"),
  stress: () => import("./stress.ts"),
});
