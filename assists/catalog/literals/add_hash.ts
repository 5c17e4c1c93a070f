import type { Assist } from "../../assist.ts";
import { MOST_HASHES, rawString, stringAtCursor } from "./literal_token.ts";

export const addHash: Assist = {
  id: "add_hash",
  summary: "Adds a `#` to both ends of a raw string.",
  kind: "refactor",
  example: { before: 'const DIGIT: &str = $0r"\\d";', after: 'const DIGIT: &str = r#"\\d"#;' },
  offer(cx) {
    const string = stringAtCursor(cx);
    if (!string?.isRaw || string.hashes >= MOST_HASHES) return;
    cx.add("Add #", (edit) => edit.replace(string.token, rawString(string.prefix, string.contents, string.hashes + 1)));
  },
};
