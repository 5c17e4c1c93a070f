import { literalValue } from "@ochre/lexer";
import type { SyntaxToken } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import { hashesNeeded, MOST_HASHES, rawString, stringAtCursor } from "./literal_token.ts";

/** A raw string cannot hold a carriage return, rustc rejects direction marks, and the rest would be invisible. */
const NEEDS_ESCAPE = /(?![\n\t])[\p{Cc}\p{Bidi_Control}\uFEFF]/u;

export const makeRawString: Assist = {
  id: "make_raw_string",
  summary: "Rewrites a string as a raw one, if a raw string can hold its value.",
  example: { before: 'const REPLY: &str = $0"say \\"hi\\"";', after: 'const REPLY: &str = r#"say "hi""#;' },
  offer(cx) {
    const string = stringAtCursor(cx);
    const value = string?.isRaw === false ? textOf(string.token) : undefined;
    if (!string || value === undefined || NEEDS_ESCAPE.test(value) || hashesNeeded(value) > MOST_HASHES) return;
    cx.add("Rewrite as raw string", (edit) => {
      edit.replaceSpaced(string.token, rawString(string.prefix, value, hashesNeeded(value)));
    });
  },
};

/** The value as text. Bytes that are not ASCII have no raw spelling in a byte string, nor any but UTF-8 in a C string. */
function textOf(token: SyntaxToken): string | undefined {
  const literal = literalValue(token.kind, token.text);
  if (literal?.kind === "string") return literal.value;
  if (literal?.kind !== "byteString" && literal?.kind !== "cString") return;
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(literal.value);
  const isFaithful = literal.kind === "cString" ? !text.includes("\uFFFD") : literal.value.every((byte) => byte < 0x80);
  return isFaithful ? text : undefined;
}
