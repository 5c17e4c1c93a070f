/** `deno task conformance [SUITE [ARGUMENT..]]`: compares Ochre with rustc and rust-analyzer on real code. */
import { runSuites } from "../support/suites.ts";

await runSuites({
  syntax: () => import("./syntax.ts"),
  trees: () => import("./trees.ts"),
  fuzz: () => import("./fuzz.ts"),
  typing: () => import("./typing.ts"),
  mutations: () => import("./mutations.ts"),
  "seeded-errors": () => import("./seeded_errors.ts"),
  types: () => import("./types.ts"),
  assists: () => import("./assists.ts"),
  renames: () => import("./renames.ts"),
  programs: () => import("./programs.ts"),
  navigation: () => import("./navigation.ts"),
  hints: () => import("./hints.ts"),
  reading: () => import("./reading.ts"),
  completion: () => import("./completion.ts"),
  scip: () => import("./scip.ts"),
  replay: () => import("./replay.ts"),
  errors: () => import("./errors.ts"),
});
