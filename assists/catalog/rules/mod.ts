import type { Family } from "../../assist.ts";
import { ssr } from "./ssr.ts";

export const rules: Family = { title: "Search and replace", assists: [ssr] };
