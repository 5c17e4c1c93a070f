import type { Family } from "../../assist.ts";
import { splitImport } from "./split_import.ts";

export const imports: Family = {
  title: "Imports",
  assists: [splitImport],
};
