/** Within strings: the names that a format string can capture, the values of a `cfg` key, and ABIs. */
import { ast, Kind } from "@ochre/syntax";
import { types } from "@ochre/hir/internal";
import { offerCfgValues } from "./attributes.ts";
import type { Context } from "./context.ts";
import { nameOffer } from "./definitions.ts";
import { visibleLocals } from "./expressions.ts";
import { namesHere, offerAll } from "./names.ts";
import { Score } from "./ranking.ts";
import { isFormatString } from "../render/format_strings.ts";

const ABIS = "C C-unwind Rust system system-unwind cdecl stdcall fastcall thiscall sysv64 win64 aapcs efiapi".split(
  " ",
);

export function completeString(context: Context): void {
  const { semantics, written, word } = context;
  if (written.parent.kind === Kind.ABI) return ABIS.forEach((label) => context.add({ label, kind: "keyword" }));
  if (written.ancestor(ast.Attr)) return offerCfgValues(context);
  const braces = /\{*$/.exec(word.text.slice(written.start, word.range.start))![0].length;
  if (braces % 2 === 0 || !semantics.descend(written).some(isFormatString)) return;
  for (const local of visibleLocals(context, context.token.parent)) {
    const description = types.displayType(types.infer(local.owner).typeOfLocal(local));
    context.add({ label: local.name, kind: "local", description, score: Score.Local });
  }
  const constants = namesHere(context).filter(({ target }) => target.kind === "const" || target.kind === "static");
  offerAll(context, constants, ({ name, target }) => nameOffer(context, name, target));
}
