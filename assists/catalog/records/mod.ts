import type { Family } from "../../assist.ts";
import { fillMissingFields } from "./fill_missing_fields.ts";
import { reorderFields } from "./reorder_fields.ts";

export const records: Family = { title: "Record literals and patterns", assists: [fillMissingFields, reorderFields] };
