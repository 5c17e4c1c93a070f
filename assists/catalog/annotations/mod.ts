import type { Family } from "../../assist.ts";
import { addExplicitType } from "./add_explicit_type.ts";
import { addReturnType } from "./add_return_type.ts";
import { addTurboFish } from "./add_turbo_fish.ts";

export const annotations: Family = {
  title: "Type annotations",
  assists: [addExplicitType, addReturnType, addTurboFish],
};
