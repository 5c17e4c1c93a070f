/**
 * Every assist. A family is a folder with one assist a file, listed in its own `mod.ts`.
 *
 * @module
 */
import type { Family } from "../assist.ts";
import { annotations } from "./annotations/mod.ts";
import { branches } from "./branches/mod.ts";
import { bindings } from "./bindings/mod.ts";
import { extraction } from "./extraction/mod.ts";
import { inlining } from "./inlining/mod.ts";
import { expressions } from "./expressions/mod.ts";
import { generation } from "./generation/mod.ts";
import { imports } from "./imports/mod.ts";
import { items } from "./items/mod.ts";
import { literals } from "./literals/mod.ts";
import { signatures } from "./signatures/mod.ts";
import { loops } from "./loops/mod.ts";
import { operators } from "./operators/mod.ts";
import { records } from "./records/mod.ts";
import { results } from "./results/mod.ts";
import { rules } from "./rules/mod.ts";

export const families: readonly Family[] = [
  branches,
  loops,
  operators,
  results,
  annotations,
  records,
  extraction,
  inlining,
  bindings,
  signatures,
  expressions,
  literals,
  items,
  generation,
  imports,
  rules,
];
