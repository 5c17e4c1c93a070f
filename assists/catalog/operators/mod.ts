import type { Family } from "../../assist.ts";
import { applyDemorgan } from "./apply_demorgan.ts";
import { flipBinexpr } from "./flip_binexpr.ts";

export const operators: Family = { title: "Operators", assists: [applyDemorgan, flipBinexpr] };
