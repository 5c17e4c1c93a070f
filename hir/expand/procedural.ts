/** Carries tokens to a procedural macro and back. A token's span is its packed origin, so copies keep their place. */
import { keywordKind, lex, punctuationKind } from "@ochre/lexer";
import { ast, type Edition, Kind } from "@ochre/syntax";
import type { ProcMacroExpander, ProcMacroRequest, ProcToken } from "../db/inputs.ts";
import { Expansion } from "./expansion.ts";
import { applyMark, type Context, type Mark } from "./hygiene.ts";
import { expansionLimits } from "./limits.ts";
import { ARGUMENT, ATTRIBUTE, emptyOutput, NO_ORIGIN, OutputBuilder, packOrigin, unpackOrigin } from "./output.ts";
import type { MacroOutput } from "./output.ts";
import { ADJACENT, closerOf, editionBits, extendsOperator, GLUED, INVISIBLE_CLOSE, INVISIBLE_OPEN } from "./tokens.ts";
import { isCloser, isLiteral, isOpener, isOperatorPart, KIND_MASK, ROLE_MASK } from "./tokens.ts";
import type { TokenKind, Tokens } from "./tokens.ts";

/** One call of a procedural macro, in tokens. */
export interface ProceduralCall {
  /** The item, or the arguments of a function-like macro. Their origins are `argument`. */
  readonly input: Tokens;
  /** The arguments of an attribute macro. Their origins are `attribute`. */
  readonly attribute?: Tokens;
  /** The call, which mixed-site tokens are marked with. */
  readonly mark: Mark;
  /** The context of the macro's name at the call, which call-site tokens take. */
  readonly context: Context;
  /** The edition of the crate that defines the macro, which the tokens that it makes up have. */
  readonly edition: Edition;
}

const MIXED_SITE = 1;
/** Stands in for the statements of a function that is half typed. */
const HIDDEN_BODY = "__ochre_hidden_body";

/**
 * Runs a procedural macro. An attribute macro would reject an item with a syntax error, so each broken function body
 * is hidden from it, and put back wherever the stand-in comes out.
 */
export function expandProcedural(
  expander: ProcMacroExpander,
  macro: Pick<ProcMacroRequest, "library" | "name" | "env">,
  call: ProceduralCall,
): MacroOutput {
  const { input, attribute } = call;
  const result = expander.expand({
    library: macro.library,
    name: macro.name,
    env: macro.env,
    input: toProcTokens(input, ARGUMENT, attribute && brokenBodies(input)),
    ...attribute && { attribute: toProcTokens(attribute, ATTRIBUTE) },
  });
  if ("error" in result) return emptyOutput({ kind: "unavailable", message: result.error });
  if (result.tokens.length <= expansionLimits.outputTokens) return fromProcTokens(result.tokens, call);
  return emptyOutput({ kind: "limit", message: `\`${macro.name}\` produced too many tokens` });
}

/** The opening braces of the function bodies that have syntax errors. */
function brokenBodies(item: Tokens): Set<number> {
  const expansion = new Expansion({ tokens: item, origins: new Int32Array(0) }, "items");
  const { tree } = expansion;
  const braces = new Set<number>();
  for (const { range } of tree.parseErrors) {
    const body = tree.tokenAt(range.start)?.ancestor(ast.Fn)?.body();
    const brace = body && body.start <= range.start ? expansion.tokenIndexAt(body.start) : undefined;
    if (brace !== undefined && item.kind(brace) === Kind.L_CURLY) braces.add(brace);
  }
  return braces;
}

function toProcTokens(tokens: Tokens, side: number, hiddenBodies?: ReadonlySet<number>): ProcToken[] {
  const result: ProcToken[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const kind = tokens.kind(index);
    const text = tokens.texts[index];
    const span = packOrigin(side, index) + MIXED_SITE;
    if (isOpener(kind)) result.push({ kind: "open", text, span });
    else if (isCloser(kind)) result.push({ kind: "close", text, span });
    else if (isLiteral(kind)) result.push({ kind: "literal", text, span });
    else if (isOperatorPart(kind)) {
      const isAdjacent = (tokens.heads[index] & ADJACENT) !== 0;
      result.push({ kind: "punct", text, joint: isAdjacent && isOperatorPart(tokens.kind(index + 1)), span });
    } else if (kind === Kind.LIFETIME_IDENT) {
      result.push({ kind: "punct", text: "'", joint: true, span }, { kind: "ident", text: text.slice(1), span });
    } else if (kind !== Kind.ERROR) result.push({ kind: "ident", text, span });
    if (hiddenBodies?.has(index)) {
      result.push({ kind: "ident", text: HIDDEN_BODY, span });
      index = tokens.partner(index) - 1;
    }
  }
  return result;
}

function fromProcTokens(procTokens: readonly ProcToken[], call: ProceduralCall): MacroOutput {
  const output = new OutputBuilder();
  /** The closer that each open group needs; `undefined` for an invisible group that the macro made up. */
  const closers: (TokenKind | undefined)[] = [];
  const close = (bits: number, origin: number) => {
    const kind = closers.pop();
    if (kind !== undefined) output.push(kind | bits, CLOSER_TEXTS.get(kind) ?? "", origin);
  };
  let operator = "";

  for (let index = 0; index < procTokens.length; index++) {
    const { kind, text, span, joint } = procTokens[index];
    const place = span > MIXED_SITE ? unpackOrigin(span - MIXED_SITE) : undefined;
    const list = place?.side === "argument" ? call.input : place?.side === "attribute" ? call.attribute : undefined;
    const source = place && list && place.index < list.length ? { list, index: place.index } : undefined;
    const origin = source ? span - MIXED_SITE : NO_ORIGIN;
    const edition = source ? source.list.edition(source.index) : call.edition;
    const context = source
      ? source.list.context(source.index)
      : span === MIXED_SITE
      ? applyMark(call.mark, call.context)
      : call.context;
    const bits = editionBits(edition) | output.contextBits(context);
    const next: ProcToken | undefined = procTokens[index + 1];

    if (kind === "close") close(bits, origin);
    else if (kind === "open") {
      const head = source?.list.heads[source.index] ?? 0;
      // The compiler, too, lets only a captured fragment's invisible group affect parsing.
      const opener = text === ""
        ? ((head & KIND_MASK) === INVISIBLE_OPEN ? INVISIBLE_OPEN : undefined)
        : punctuationKind(text);
      closers.push(opener && closerOf(opener));
      if (opener) output.push(opener | bits | (text === "" ? head & ROLE_MASK : 0), text, origin);
    } else if (kind === "literal") {
      const digits = text.startsWith("-") ? text.slice(1) : text;
      if (digits !== text) output.push(Kind.MINUS | bits | ADJACENT, "-", origin);
      output.push(lex(digits, edition, { fragment: true }).kinds[0] | bits, digits, origin);
    } else if (kind === "ident") {
      if (text !== HIDDEN_BODY || source?.list.kind(source.index) !== Kind.L_CURLY) {
        output.push(wordKind(text, edition) | bits, text, origin);
      } else output.copy(source.list, source.index + 1, source.list.partner(source.index), ARGUMENT);
    } else if (text === "'" && next?.kind === "ident") {
      output.push(Kind.LIFETIME_IDENT | bits, text + next.text, origin);
      index++;
    } else {
      const isJoint = joint === true && next?.kind === "punct";
      const isGlued = isJoint && extendsOperator(operator + text, next.text);
      operator = isGlued ? operator + text : "";
      const spacing = (isJoint ? ADJACENT : 0) | (isGlued ? GLUED : 0);
      output.push((punctuationKind(text) ?? Kind.ERROR) | bits | spacing, text, origin);
    }
  }
  while (closers.length > 0) close(0, NO_ORIGIN);
  return output.finish();
}

const CLOSER_TEXTS = new Map<TokenKind, string>([
  [Kind.R_PAREN, ")"],
  [Kind.R_BRACK, "]"],
  [Kind.R_CURLY, "}"],
  [INVISIBLE_CLOSE, ""],
]);

function wordKind(text: string, edition: Edition): Kind {
  if (text === "$crate") return Kind.CRATE_KW;
  return text === "_" ? Kind.UNDERSCORE : keywordKind(text, edition) ?? Kind.IDENT;
}
