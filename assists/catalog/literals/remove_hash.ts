import type { Assist } from "../../assist.ts";
import { hashesNeeded, rawString, stringAtCursor } from "./literal_token.ts";

export const removeHash: Assist = {
  id: "remove_hash",
  summary: "Removes a `#` from both ends of a raw string that can spare one.",
  example: { before: 'const DIGIT: &str = $0r#"\\d"#;', after: 'const DIGIT: &str = r"\\d";' },
  offer(cx) {
    const string = stringAtCursor(cx);
    if (!string?.isRaw || string.hashes <= hashesNeeded(string.contents)) return;
    cx.add(
      "Remove #",
      (edit) => edit.replace(string.token, rawString(string.prefix, string.contents, string.hashes - 1)),
    );
  },
};
