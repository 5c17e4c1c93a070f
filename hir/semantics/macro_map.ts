/** Carries tokens from a call down into its expansion, and ranges of an expansion up to where they were written. */
import { ast, type TextRange } from "@ochre/syntax";
import {
  attributeNodes,
  definitionRange,
  type Expansion,
  type OriginSide,
  type TokenRanges,
  tokenRanges,
  type TokenSpan,
} from "../expand/mod.ts";
import { type HirFile, inputOf, itemRange, itemSyntax, type MacroCall, type ModuleFile, syntaxOf } from "../def/mod.ts";

/** A range of a file or an expansion. */
export interface HirRange extends TextRange {
  readonly file: HirFile;
}

/** A range of a file on disk. */
export interface FileRange extends TextRange {
  /** The file's path. */
  readonly path: string;
}

/** Up to this many tokens, scanning an expansion is cheaper than indexing it. */
const SCANNED_LENGTH = 256;

export class MacroMap {
  private readonly inputs = { argument: new WeakMap(), attribute: new WeakMap(), definition: new WeakMap() } as Record<
    OriginSide,
    WeakMap<object, TokenRanges | undefined>
  >;
  private readonly copies = new WeakMap<Expansion, Map<number, number[]>>();

  /** Where the tokens of one of a call's inputs stand. */
  private rangesOf(call: MacroCall, side: OriginSide): TokenRanges | undefined {
    const item = side === "definition" ? call.macro : call.site;
    const key = side === "definition" ? item : call;
    const known = this.inputs[side];
    if (known.has(key)) return known.get(key);
    const syntax = itemSyntax(item, !item.crate.isLibrary || side !== "definition");
    let ranges: TokenRanges | undefined;
    if (syntax && side === "definition") ranges = tokenRanges(syntax.source, definitionRange(syntax.node));
    else if (syntax && side === "attribute") {
      ranges = tokenRanges(syntax.source, attributeNodes(syntax.node)[call.attribute!.index]);
    } else if (syntax) {
      const { part, options } = inputOf(call, syntax.node);
      ranges = tokenRanges(syntax.source, part, options);
    }
    known.set(key, ranges);
    return ranges;
  }

  /** Where the token at `offset` of one of a call's inputs comes out in its expansion. */
  copiesOf(call: MacroCall, side: OriginSide, offset: number): TextRange[] {
    const position = this.rangesOf(call, side)?.indexAt(offset);
    if (position === undefined) return [];
    const index = position - firstOf(call, side);
    const expansion = syntaxOf(call).expansion!;
    if (index < 0) return [];
    if (side !== "argument" || expansion.tokens.length <= SCANNED_LENGTH) return expansion.rangesFrom(side, index);
    const ranges = this.argumentCopies(expansion).get(index)?.map((copy) => expansion.tokenRange(copy)) ?? [];
    return ranges.filter(({ start, end }) => start < end);
  }

  private argumentCopies(expansion: Expansion): Map<number, number[]> {
    let copies = this.copies.get(expansion);
    if (copies) return copies;
    this.copies.set(expansion, copies = new Map());
    for (let index = 0; index < expansion.tokens.length; index++) {
      const origin = expansion.origin(index);
      if (origin?.side !== "argument") continue;
      const earlier = copies.get(origin.index);
      if (earlier) earlier.push(index);
      else copies.set(origin.index, [index]);
    }
    return copies;
  }

  /** What a range of an expansion is a copy of, one call further out. */
  source(call: MacroCall, range: TextRange): (HirRange & { readonly side: OriginSide }) | undefined {
    const span = syntaxOf(call).expansion!.originSpan(range);
    const ranges = span && this.rangesOf(call, span.side);
    const file = (span?.side === "definition" ? call.macro : call.site).file;
    if (!span || !ranges || !file) return undefined;
    const shifted: TokenSpan = {
      start: span.start + firstOf(call, span.side),
      end: span.end + firstOf(call, span.side),
    };
    return shifted.end <= ranges.length ? { ...ranges.spanRange(shifted), file, side: span.side } : undefined;
  }

  /** Where a range was written: in the arguments of calls or, if `inBodies` is set, in the body of a macro. */
  written(range: HirRange, inBodies: boolean): (TextRange & { readonly file: ModuleFile }) | undefined {
    while (range.file.kind === "macro") {
      const source = this.source(range.file, range);
      if (!source || (source.side === "definition" && !inBodies)) return undefined;
      range = source;
    }
    return { file: range.file, start: range.start, end: range.end };
  }

  /** Where a range was written in the arguments, or else the written call that it comes from. */
  shown(range: HirRange): TextRange & { readonly file: ModuleFile } {
    while (range.file.kind === "macro") {
      const source = this.source(range.file, range);
      range = source && source.side !== "definition" ? source : callRange(range.file);
    }
    return { file: range.file, start: range.start, end: range.end };
  }
}

/** An attribute's arguments are numbered from their own start. */
function firstOf(call: MacroCall, side: OriginSide): number {
  return side === "attribute" ? call.attribute?.arguments?.start ?? 0 : 0;
}

/** The call itself, or the attribute that makes it. */
export function callRange(call: MacroCall): HirRange {
  // A call is always written somewhere.
  const file = call.site.file!;
  const node = itemSyntax(call.site, true)?.node;
  const written = node && (call.attribute ? attributeNodes(node)[call.attribute.index] : undefined);
  const { start, end } = written ?? itemRange(call.site);
  return { file, start: node?.child(ast.Path)?.start ?? start, end };
}
