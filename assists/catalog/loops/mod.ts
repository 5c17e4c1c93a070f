import type { Family } from "../../assist.ts";
import { convertForLoopWithForEach } from "./convert_for_loop_with_for_each.ts";
import { convertIterForEachToFor } from "./convert_iter_for_each_to_for.ts";
import { convertWhileToLoop } from "./convert_while_to_loop.ts";

export const loops: Family = {
  title: "Loops",
  assists: [convertForLoopWithForEach, convertIterForEachToFor, convertWhileToLoop],
};
