/** The outline of a struct, enum or union, read straight from its tokens: all that a built-in derive needs. */
import { Kind } from "@ochre/syntax";
import { FragmentReader, NO_FRAGMENT, visibilityEnd } from "../rules/fragments.ts";
import { anglesEnd, INVISIBLE_CLOSE, INVISIBLE_OPEN, isWord, type Tokens, type TokenSpan } from "../tokens.ts";

export interface Adt {
  readonly kind: "struct" | "enum" | "union";
  readonly name: TokenSpan;
  readonly isPacked: boolean;
  readonly parameters: readonly Parameter[];
  /** The predicates after `where`, without a final comma. */
  readonly predicates: TokenSpan;
  /** A struct or a union has one, without a name. Read on first use, since most derives need only the header. */
  variants(): readonly Variant[];
}

export interface Parameter {
  readonly kind: "lifetime" | "type" | "const";
  readonly name: TokenSpan;
  /** The name with its bounds or type, but without attributes and default. */
  readonly declaration: TokenSpan;
  readonly attributes: TokenSpan;
}

export interface Variant {
  readonly name?: TokenSpan;
  readonly attributes: TokenSpan;
  readonly shape: "unit" | "tuple" | "record";
  readonly fields: readonly Field[];
}

export interface Field {
  readonly name?: TokenSpan;
  readonly type: TokenSpan;
  readonly defaultValue?: TokenSpan;
}

const one = (start: number): TokenSpan => ({ start, end: start + 1 });

export function readAdt(tokens: Tokens): Adt | undefined {
  let keyword = attributesEnd(tokens, 0);
  while (tokens.kind(keyword) === INVISIBLE_OPEN && tokens.role(keyword) !== "vis") {
    keyword = attributesEnd(tokens, keyword + 1);
  }
  const attributes = { start: 0, end: keyword };
  keyword = afterVisibility(tokens, keyword);
  const kind = tokens.text(keyword);
  if ((kind !== "struct" && kind !== "enum" && kind !== "union") || !isWord(tokens.kind(keyword + 1))) return undefined;
  let end = tokens.length;
  while (tokens.kind(end - 1) === INVISIBLE_CLOSE && tokens.partner(end - 1) < keyword) end--;

  let index = keyword + 2;
  let parameters: Parameter[] = [];
  if (tokens.kind(index) === Kind.L_ANGLE) {
    const close = anglesEnd(tokens, index, end);
    parameters = readParameters(tokens, index + 1, close - 1);
    index = close;
  }
  let body = -1;
  if (tokens.kind(index) === Kind.L_PAREN) index = tokens.treeEnd(body = index);
  if (body < 0 && tokens.kind(end - 1) === Kind.R_CURLY) end = body = tokens.partner(end - 1);
  else if (tokens.kind(end - 1) === Kind.SEMICOLON) end--;
  if (tokens.kind(end - 1) === Kind.COMMA) end--;
  const predicates = tokens.kind(index) === Kind.WHERE_KW ? { start: index + 1, end } : { start: end, end };

  let variants: Variant[] | undefined;
  const readVariants = () => {
    const fragments = new FragmentReader(tokens);
    if (kind === "enum") return body < 0 ? [] : readEnum(tokens, body, fragments);
    return [{ attributes, ...readFields(tokens, body, fragments) }];
  };
  const isPacked = hasAttribute(tokens, attributes, "repr", "packed");
  return {
    kind,
    name: one(keyword + 1),
    isPacked,
    parameters,
    predicates,
    variants: () => variants ??= readVariants(),
  };
}

/** Whether `#[name]` is among some attributes, or with `argument`, `#[name(.. argument ..)]`. */
export function hasAttribute(tokens: Tokens, { start, end }: TokenSpan, name: string, argument?: string): boolean {
  for (let index = start; index < end; index++) {
    if (tokens.kind(index) !== Kind.L_BRACK) continue;
    const close = tokens.partner(index);
    while (tokens.kind(++index) === INVISIBLE_OPEN);
    const isNamed = tokens.text(index) === name;
    if (isNamed && (argument === undefined || tokens.texts.slice(index, close).includes(argument))) return true;
    index = close;
  }
  return false;
}

function attributesEnd(tokens: Tokens, index: number): number {
  while (tokens.kind(index) === Kind.POUND && tokens.kind(index + 1) === Kind.L_BRACK) {
    index = tokens.treeEnd(index + 1);
  }
  return index;
}

function afterVisibility(tokens: Tokens, index: number): number {
  return Math.max(index, visibilityEnd(tokens, index));
}

/** The next `,` or `=` outside all delimiters and generic arguments. */
function typeEnd(tokens: Tokens, index: number, end: number): number {
  while (index < end && tokens.kind(index) !== Kind.COMMA && tokens.kind(index) !== Kind.EQ) {
    index = tokens.kind(index) === Kind.L_ANGLE ? anglesEnd(tokens, index, end) : tokens.treeEnd(index);
  }
  return Math.min(index, end);
}

function readParameters(tokens: Tokens, index: number, end: number): Parameter[] {
  const parameters: Parameter[] = [];
  while (index < end) {
    const start = attributesEnd(tokens, index);
    const attributes = { start: index, end: start };
    const first = tokens.kind(start);
    const kind = first === Kind.LIFETIME_IDENT ? "lifetime" : first === Kind.CONST_KW ? "const" : "type";
    const declaration = { start, end: typeEnd(tokens, start, end) };
    const name = kind === "const" ? start + 1 : start;
    if (name < declaration.end) {
      parameters.push({ kind, name: { start: name, end: tokens.treeEnd(name) }, declaration, attributes });
    }
    index = declaration.end;
    if (tokens.kind(index) === Kind.EQ) index = typeEnd(tokens, index + 1, end);
    index++;
  }
  return parameters;
}

/** The end of the `= expression` at `index`, or `index` if none is there. */
function valueEnd(tokens: Tokens, index: number, group: number, fragments: FragmentReader): number {
  if (tokens.kind(index) !== Kind.EQ) return index;
  const end = fragments.read("expr", index + 1, group);
  return end === NO_FRAGMENT ? index + 1 : end;
}

function readEnum(tokens: Tokens, open: number, fragments: FragmentReader): Variant[] {
  const variants: Variant[] = [];
  const close = tokens.partner(open);
  for (let index = open + 1; index < close;) {
    const attributes = { start: index, end: attributesEnd(tokens, index) };
    index = afterVisibility(tokens, attributes.end);
    if (isWord(tokens.kind(index))) {
      const name = one(index++);
      const hasFields = tokens.kind(index) === Kind.L_PAREN || tokens.kind(index) === Kind.L_CURLY;
      variants.push({ name, attributes, ...readFields(tokens, hasFields ? index : -1, fragments) });
      index = valueEnd(tokens, hasFields ? tokens.treeEnd(index) : index, open, fragments);
    }
    if (index < close) index = tokens.treeEnd(index);
  }
  return variants;
}

function readFields(tokens: Tokens, open: number, fragments: FragmentReader): Pick<Variant, "shape" | "fields"> {
  if (open < 0) return { shape: "unit", fields: [] };
  const shape = tokens.kind(open) === Kind.L_PAREN ? "tuple" : "record";
  const fields: Field[] = [];
  const close = tokens.partner(open);
  for (let index = open + 1; index < close;) {
    index = afterVisibility(tokens, attributesEnd(tokens, index));
    if (shape === "record" && tokens.kind(index) === Kind.UNSAFE_KW) index++;
    const isNamed = shape === "record" && isWord(tokens.kind(index)) && tokens.kind(index + 1) === Kind.COLON;
    const start = isNamed ? index + 2 : index;
    const type = { start, end: typeEnd(tokens, start, close) };
    const end = valueEnd(tokens, type.end, open, fragments);
    if (isNamed || (shape === "tuple" && type.end > start)) {
      const defaultValue = end > type.end + 1 ? { start: type.end + 1, end } : undefined;
      fields.push({ name: isNamed ? one(index) : undefined, type, defaultValue });
    }
    index = end < close ? tokens.treeEnd(end) : close;
  }
  return { shape, fields };
}
