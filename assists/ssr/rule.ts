/** Reads a rule: `foo($a, $b:expr) ==>> ($a).foo($b)`. */
import { lex } from "@ochre/lexer";
import { ast, Kind, parseFragment, type SyntaxElement, type SyntaxNode, type TextRange } from "@ochre/syntax";

/** A mistake in a rule. */
export class RuleError extends Error {
  /** Tells it from other errors in a log. */
  override readonly name: string = "RuleError";

  /** @param range The part of the rule's text that is at fault. */
  constructor(message: string, readonly range: TextRange) {
    super(message);
  }
}

const KINDS = ["expr", "ty", "type", "pat", "path", "ident", "literal", "block", "item", "stmt"] as const;
export type PlaceholderKind = (typeof KINDS)[number];

/** What a placeholder may stand for. */
export interface Constraint {
  readonly kind: PlaceholderKind;
  readonly isNegated: boolean;
}

/** One side of a rule, parsed in one way. Offsets in its tree are those of the rule, less `base`. */
export interface Side {
  readonly root: SyntaxNode;
  readonly base: number;
}

/** A rule may be read in several ways: `Foo<$a>` as a type only, `foo($a)` as an expression or a pattern. */
export interface Form {
  readonly pattern: Side;
  readonly template: Side | undefined;
}

export interface Rule {
  readonly forms: readonly Form[];
  readonly constraints: ReadonlyMap<string, Constraint>;
}

const ARROW = "==>>";
/** Takes the place of a placeholder's `$`. It is a letter, so the placeholder parses as a name, and offsets hold. */
const SIGIL = "\u1401";

/** The name of the placeholder that an element consists of. */
export function placeholderName(element: SyntaxElement): string | undefined {
  if (element.tree.text[element.start] !== SIGIL) return undefined;
  const { text } = element;
  return /^.\p{XID_Continue}+$/u.test(text.trimEnd()) ? text.trimEnd().slice(1) : undefined;
}

interface Placeholder extends TextRange {
  readonly name: string;
  readonly constraint: Constraint | undefined;
}

function kindNamed(word: string, range: TextRange): PlaceholderKind {
  const kind = KINDS.find((each) => each === word);
  if (!kind) throw new RuleError(`\`${word}\` is not a kind of placeholder: the kinds are ${KINDS.join(", ")}`, range);
  return kind;
}

function readPlaceholder(text: string, start: number): Placeholder {
  const rest = text.slice(start);
  const braced = /^\$\{(\w+)(?::(not\()?kind\((\w+)\)\)?)?\}/.exec(rest);
  const plain = /^\$(\p{XID_Continue}+)(?::([a-z]\w*)(?![\w:(!]))?/u.exec(rest);
  const found = braced ?? plain;
  if (!found) throw new RuleError("`$` must be followed by the name of a placeholder", { start, end: start + 1 });
  const range = { start, end: start + found[0].length };
  const word = braced ? braced[3] : found[2];
  return {
    ...range,
    name: found[1],
    constraint: word ? { kind: kindNamed(word, range), isNegated: !!braced?.[2] } : undefined,
  };
}

/** The rule with its placeholders made into names, and where its arrows and placeholders are. */
function scan(rule: string): { text: string; arrows: number[]; placeholders: Placeholder[] } {
  const { kinds, starts, count } = lex(rule, 2021, { fragment: true });
  const arrows: number[] = [];
  const placeholders: Placeholder[] = [];
  let text = rule;
  for (let index = 0; index < count; index++) {
    const start = starts[index];
    if (kinds[index] === Kind.EQ && rule.startsWith(ARROW, start)) arrows.push(start);
    if (kinds[index] !== Kind.DOLLAR) continue;
    const placeholder = readPlaceholder(rule, start);
    placeholders.push(placeholder);
    text = text.slice(0, start) + (SIGIL + placeholder.name).padEnd(placeholder.end - start) +
      text.slice(placeholder.end);
  }
  return { text, arrows, placeholders };
}

const ENTRIES = ["expr", "type", "pat", "macroStmts"] as const;

function parseSide(text: string, range: TextRange, what: string): (Side | undefined)[] {
  const written = text.slice(range.start, range.end);
  if (written.trim() === "") throw new RuleError(`the ${what} is empty`, range);
  const base = range.start + written.search(/\S/);
  const trees = ENTRIES.map((entry) => parseFragment(written.trim(), entry, { edition: 2021 }));
  const sides = trees.map(({ root, errors }) => {
    const [only, second] = root.kind === Kind.MACRO_STMTS ? root.children() : [root];
    return errors.length === 0 && only && !second && only.kind !== Kind.ERROR ? { root: only, base } : undefined;
  });
  if (sides.some(Boolean)) return sides;
  // The reading that got farthest is most likely the one that was meant.
  const [error] = trees.flatMap(({ errors }) => errors.slice(0, 1)).sort((a, b) => b.range.start - a.range.start);
  const at = error ? { start: base + error.range.start, end: base + error.range.end } : range;
  throw new RuleError(
    `the ${what} is not one expression, type, pattern, statement or item${error ? `: ${error.message}` : ""}`,
    at,
  );
}

/** @throws {RuleError} When the rule is malformed. */
export function parseRule(rule: string): Rule {
  const { text, arrows, placeholders } = scan(rule);
  const [arrow = rule.length, surplus] = arrows;
  if (surplus !== undefined) {
    throw new RuleError(`a rule has only one \`${ARROW}\``, { start: surplus, end: surplus + ARROW.length });
  }
  const constraints = new Map<string, Constraint>();
  for (const placeholder of placeholders) {
    const { name, start, end, constraint } = placeholder;
    if (start < arrow) {
      if (constraint) constraints.set(name, constraint);
    } else if (!placeholders.some((other) => other.start < arrow && other.name === name)) {
      throw new RuleError(`\`$${name}\` is not in the pattern`, { start, end });
    }
  }
  const whole = { start: 0, end: arrow };
  const patterns = parseSide(text, whole, "pattern");
  const lone = patterns[0] && placeholderName(patterns[0].root);
  if (lone && !constraints.has(lone)) {
    throw new RuleError("a pattern that is only a placeholder would match everything", whole);
  }
  const after = { start: arrow + ARROW.length, end: rule.length };
  const templates = arrows.length > 0 ? parseSide(text, after, "replacement") : undefined;
  const forms = patterns.flatMap((pattern, index): Form[] => {
    const isRepeat = ENTRIES[index] === "macroStmts" && pattern && !ast.Stmt.is(pattern.root);
    const template = templates?.[index];
    return pattern && !isRepeat && (template || !templates) ? [{ pattern, template }] : [];
  });
  if (forms.length === 0) throw new RuleError("the replacement cannot stand where the pattern does", after);
  return { forms: forms.flatMap((form) => [...asPaths(form), form]), constraints };
}

/** A rule from one path to another also applies to the start of a longer path, and to the name of a record. */
function asPaths({ pattern, template }: Form): Form[] {
  const pathOf = (side: Side) => {
    const path = ast.PathType.cast(side.root)?.path();
    return path && !placeholderName(path) ? { root: path, base: side.base } : undefined;
  };
  const from = pathOf(pattern);
  const to = template && pathOf(template);
  return from && (to || !template) ? [{ pattern: from, template: to }] : [];
}
