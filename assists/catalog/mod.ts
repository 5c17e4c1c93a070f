/**
 * Every assist. A family is a folder with one assist a file, listed in its own `mod.ts`.
 *
 * @module
 */
import type { Family } from "../assist.ts";
import { expressions } from "./expressions/mod.ts";
import { imports } from "./imports/mod.ts";
import { items } from "./items/mod.ts";
import { literals } from "./literals/mod.ts";
import { rules } from "./rules/mod.ts";

export const families: readonly Family[] = [
  expressions,
  literals,
  items,
  imports,
  rules,
];
