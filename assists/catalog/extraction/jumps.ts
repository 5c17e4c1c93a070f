/** Carries `return`, `break`, `continue` and `?` out of a new function in its result, and takes them up at the call. */
import { childExprs, type Expr, type Namespace, type Ty, types } from "@ochre/hir/internal";
import { ast, type TextEdit } from "@ochre/syntax";
import {
  diverges,
  type Exit,
  exitsOf,
  type Flow,
  holdsReference,
  isConstContext,
  isDeferring,
  isLetElse,
  isResultOf,
  resultTypeAt,
} from "../../analysis/mod.ts";
import { refuse } from "../../refusal.ts";
import type { Fragment } from "./fragment.ts";

export interface Transfer {
  /** Edits within the fragment. */
  readonly edits: readonly TextEdit[];
  /** What goes around the value that the function gives at its end. Nothing, if the end needs no change. */
  readonly around: readonly [before: string, after: string];
  /** The function's last expression where there is no value to give. */
  readonly end: string;
  /** The result type, or nothing for `()`. */
  readonly result: string | undefined;
  /** The code that makes the call, and gives the value. */
  readonly receive: (call: string) => string;
  /** An enum that tells several exits apart. */
  readonly declaration?: string;
  /** The expressions whose values leave by an exit. */
  readonly carried: readonly Expr[];
}

export interface Speller {
  readonly type: (type: Ty) => string;
  readonly known: (path: string, namespace: Namespace) => string;
  readonly enumName: () => string;
}

/** The jumps that have one destination. */
interface Jump {
  /** `return`, `break 'outer` and so on. */
  readonly keyword: string;
  readonly exprs: readonly Expr[];
  readonly payload: Ty | undefined;
}

/** `value` is the type that the fragment gives when it runs to its end, if that is not `()`. */
export function transferOf(fragment: Fragment, value: (() => string) | undefined, spell: Speller): Transfer {
  const { flow, code } = fragment;
  const exits = exitsOf(flow, code).filter(({ kind }) => kind !== "await");
  if (exits.some(({ kind }) => kind === "yield")) refuse("the selection yields");
  const isEndless = code.some((expr) => !isLetElse(flow, expr) && diverges(flow, expr));
  const plain = { edits: [], around: ["", ""] as const, end: "", receive: (call: string) => call, carried: [] };
  if (exits.length === 0) return { ...plain, result: isEndless ? "!" : value?.() };

  const { body, type: returned, isTyped } = functionAround(fragment);
  const carried = exits.flatMap(({ expr }) => expr.kind === "try" ? [] : childExprs(expr));
  const tries = exits.flatMap(({ expr }) => expr.kind === "try" ? expr.operand : []);
  if (returned.args[1] && holdsReference(returned.args[1])) {
    carried.push(...tries.filter((it) => holdsReference(flow.typeOf(it).args[1] ?? types.UNIT)));
  }
  const isLast = fragment.value !== undefined && isResultOf(flow, fragment.value, body);
  if (
    exits.every(({ kind }) => kind === "return" || kind === "try") && (isLast || isEndless) &&
    returned.kind !== "opaque"
  ) {
    const result = returned === types.UNIT ? undefined : spell.type(returned);
    return { ...plain, result, carried, receive: (call) => isLast ? call : `return ${call}` };
  }

  const wrapper = types.isKnownType(returned, "core::result::Result")
    ? "Result"
    : types.isKnownType(returned, "core::option::Option")
    ? "Option"
    : undefined;
  const mayFail = wrapper !== undefined && isTyped && !isEndless && !isConstContext(flow, code[0]);
  const returns = exits.filter(({ kind }) => kind === "return");
  const failures = mayFail ? returns.filter(({ expr }) => isFailure(flow, expr)) : [];
  const isFallible = exits.some(({ kind }) => kind === "try") ||
    (failures.length > 0 && failures.length === returns.length);
  if (isFallible && !wrapper) refuse("`?` is used on something other than a `Result` or an `Option`");
  const jumps = jumpsOf(
    flow,
    exits.filter((exit) => exit.kind !== "try" && !(isFallible && failures.includes(exit))),
    returned,
  );

  const variant = (name: string) =>
    spell.known(`core::${/Ok|Err/.test(name) ? "result::Result" : "option::Option"}::${name}`, "value");
  const generic = (name: string, ...args: string[]) =>
    `${spell.known(`core::${name.toLowerCase()}::${name}`, "type")}<${args.join(", ")}>`;
  const signal = signalOf(jumps, value?.(), isEndless, { ...spell, variant, generic });
  const success = isFallible ? `${variant(wrapper === "Result" ? "Ok" : "Some")}(` : "";
  const close = isFallible ? ")" : "";
  const wrap = (text: string) => isFallible ? `${success}${text || "()"}${close}` : text;
  const edits = jumps.flatMap((jump) =>
    jump.exprs.flatMap((expr): TextEdit[] => {
      const whole = flow.written(expr) ?? refuse("a macro in the selection jumps out of it");
      const [payload] = childExprs(expr);
      const inner = payload && flow.semantics.writtenRange(flow.node(expr).child(ast.Expr) ?? flow.node(payload));
      const [before, after] = signal.exit(jump);
      if (!payload) return [{ ...whole, text: `return ${wrap(before + (jump.payload ? "()" : "") + after)}`.trim() }];
      if (!inner) refuse("a macro in the selection jumps out of it");
      return [
        { start: whole.start, end: inner.start, text: `return ${success}${before}` },
        { start: inner.end, end: inner.end, text: after + close },
      ];
    })
  );
  const inner = signal.type ?? "()";
  return {
    edits,
    around: [success + signal.around[0], signal.around[1] + close],
    end: isEndless ? "" : wrap(signal.end),
    result: !isFallible
      ? signal.type
      : wrapper === "Result"
      ? generic("Result", inner, spell.type(returned.args[1]))
      : generic("Option", inner),
    receive: (call) => signal.receive(isFallible ? `${call}?` : call),
    declaration: signal.declaration,
    carried,
  };
}

/** The function, closure or `async` block that `return` leaves. */
function functionAround({ flow, code }: Fragment): { body: Expr | undefined; type: Ty; isTyped: boolean } {
  const outer = flow.ancestors(code[0]).find((each) =>
    isDeferring(each) || (each.kind === "block" && each.modifier === "try")
  );
  const type = resultTypeAt(flow, code[0]);
  if (outer?.kind === "block" && outer.modifier !== "async") refuse("the selection leaves a block of an unusual kind");
  if (outer?.kind === "closure") return { body: outer.body, type, isTyped: outer.result !== undefined };
  return { body: outer ?? flow.body.root, type, isTyped: !outer };
}

function isFailure(flow: Flow, exit: Expr): boolean {
  const [value] = childExprs(exit);
  const named = value && flow.inference.resolution(value.kind === "call" ? value.callee : value)?.item;
  return named?.kind === "variant" && (named.name === "Err" || named.name === "None");
}

function jumpsOf(flow: Flow, exits: readonly Exit[], returned: Ty): Jump[] {
  const keywordOf = ({ kind, expr }: Exit) =>
    [kind, flow.node(expr).child(ast.Lifetime)?.text].filter(Boolean).join(" ");
  return [...Map.groupBy(exits, keywordOf)].map(([keyword, group]) => {
    const exprs = group.map(({ expr }) => expr);
    const [first] = exprs;
    const loop = first.kind === "break"
      ? flow.ancestors(first).find((outer) =>
        "target" in outer && outer.target === first.target && outer.kind !== "break"
      )
      : undefined;
    const [value] = exprs.flatMap(childExprs);
    if (value && first.kind === "return" && returned.kind === "opaque") {
      return { keyword, exprs, payload: flow.inference.adjustedTypeOf(value) };
    }
    return { keyword, exprs, payload: value && (loop ? flow.typeOf(loop) : returned) };
  });
}

/** How the result says whether, and where to, the code jumped. */
interface Signal {
  readonly type: string | undefined;
  readonly around: readonly [string, string];
  readonly end: string;
  readonly exit: (jump: Jump) => readonly [string, string];
  readonly receive: (call: string) => string;
  readonly declaration?: string;
}

interface Vocabulary extends Speller {
  readonly variant: (name: string) => string;
  readonly generic: (name: string, ...args: string[]) => string;
}

function signalOf(jumps: readonly Jump[], value: string | undefined, isEndless: boolean, words: Vocabulary): Signal {
  const bare = { around: ["", ""] as const, end: "", exit: () => ["", ""] as const };
  if (jumps.length === 0) return { ...bare, type: value, receive: (call) => call };
  if (jumps.length > 1) return signalOfSeveral(jumps, value, isEndless, words);
  const [{ keyword, payload }] = jumps;
  const carried = payload && words.type(payload);
  const inside = (name: string) => [`${words.variant(name)}(`, ")"] as const;
  if (isEndless) {
    return {
      ...bare,
      type: carried,
      receive: (call) => carried ? `${keyword} ${call}` : `{\n    ${call};\n    ${keyword};\n}`,
    };
  }
  if (!value && !carried) {
    return {
      ...bare,
      type: "bool",
      end: "false",
      exit: () => ["true", ""],
      receive: (call) => `if ${call} {\n    ${keyword};\n}`,
    };
  }
  if (!value && carried) {
    const receive = (call: string) => `if let ${words.variant("Some")}(value) = ${call} {\n    ${keyword} value;\n}`;
    return {
      ...bare,
      type: words.generic("Option", carried),
      end: words.variant("None"),
      exit: () => inside("Some"),
      receive,
    };
  }
  const [kept, left] = carried
    ? ["Ok", `${words.variant("Err")}(value) => ${keyword} value`]
    : ["Some", `${words.variant("None")} => ${keyword}`];
  return {
    type: carried ? words.generic("Result", value ?? "()", carried) : words.generic("Option", value ?? "()"),
    around: inside(kept),
    end: "",
    exit: () => carried ? inside("Err") : [words.variant("None"), ""],
    receive: (call) => matchOf(call, [`${words.variant(kept)}(value) => value`, left]),
  };
}

function signalOfSeveral(
  jumps: readonly Jump[],
  value: string | undefined,
  isEndless: boolean,
  words: Vocabulary,
): Signal {
  const name = words.enumName();
  const variantOf = ({ keyword }: Jump) =>
    keyword.replace(/(?:^|[ '_#]+)(.?)/g, (_, letter: string) => letter.toUpperCase());
  const carrying = jumps.filter(({ payload }) => payload);
  const parameter = (jump: Jump) => carrying.length === 1 ? "T" : `T${carrying.indexOf(jump) + 1}`;
  const angled = (parts: readonly string[]) => parts.length > 0 ? `<${parts.join(", ")}>` : "";
  const variants = jumps.map((jump) => `    ${variantOf(jump)}${jump.payload ? `(${parameter(jump)})` : ""},\n`);
  const type = name + angled(carrying.flatMap(({ payload }) => payload ? words.type(payload) : []));
  const [open, close] = isEndless ? ["", ""] : [`${words.variant(value ? "Err" : "Some")}(`, ")"];
  const exit = (jump: Jump) =>
    [`${open}${name}::${variantOf(jump)}${jump.payload ? "(" : ""}`, `${jump.payload ? ")" : ""}${close}`] as const;
  const arms = jumps.map((jump) =>
    `${exit(jump).join(jump.payload ? "value" : "")} => ${jump.keyword}${jump.payload ? " value" : ""}`
  );
  const onward = isEndless ? [] : [value ? `${words.variant("Ok")}(value) => value` : `${words.variant("None")} => {}`];
  return {
    type: isEndless ? type : value ? words.generic("Result", value, type) : words.generic("Option", type),
    around: value && !isEndless ? [`${words.variant("Ok")}(`, ")"] : ["", ""],
    end: value ? "" : words.variant("None"),
    exit,
    receive: (call) => matchOf(call, [...onward, ...arms]),
    declaration: `enum ${name}${angled(carrying.map(parameter))} {\n${variants.join("")}}`,
  };
}

function matchOf(call: string, arms: readonly string[]): string {
  return `match ${call} {\n${arms.map((arm) => `    ${arm}${arm.endsWith("{}") ? "" : ","}\n`).join("")}}`;
}
