import { literalValue } from "@ochre/lexer";
import { Kind } from "@ochre/syntax";
import type { Assist } from "../../assist.ts";
import { literalAtCursor } from "./literal_token.ts";

const BASES = [["0b", 2], ["0o", 8], ["", 10], ["0x", 16]] as const;

export const convertIntegerLiteral: Assist = {
  id: "convert_integer_literal",
  summary: "Writes an integer in another base.",
  example: { before: "const MASK: u8 = $012;", after: "const MASK: u8 = 0b1100;" },
  offer(cx) {
    const token = literalAtCursor(cx, Kind.INT_NUMBER);
    const literal = token && literalValue(token.kind, token.text);
    // Any other suffix could read as hexadecimal digits, as `f32` does.
    if (!token || literal?.kind !== "int" || !/^(?:[iu]|$)/.test(literal.suffix)) return;
    const current = /^0[box]/.exec(token.text)?.[0] ?? "";
    for (const [prefix, base] of BASES) {
      if (prefix === current) continue;
      const text = prefix + literal.value.toString(base).toUpperCase() + literal.suffix;
      cx.add(`Convert ${token} to ${text}`, (edit) => edit.replace(token, text), { group: "Convert integer base" });
    }
  },
};
