import type { Assist } from "../../assist.ts";
import { stringAtCursor } from "./literal_token.ts";

export const makeUsualString: Assist = {
  id: "make_usual_string",
  summary: "Rewrites a raw string as a regular one with the same value.",
  example: { before: 'const FOLDER: &str = $0r"C:\\new";', after: 'const FOLDER: &str = "C:\\\\new";' },
  offer(cx) {
    const string = stringAtCursor(cx);
    if (!string?.isRaw) return;
    cx.add("Rewrite as regular string", (edit) => {
      edit.replace(string.token, `${string.prefix}"${string.contents.replace(/["\\]/g, "\\$&")}"`);
    });
  },
};
