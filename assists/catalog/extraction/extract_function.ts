import { childExprs, EXPANDED, type Expr, lexical, type Local, type Ty, types } from "@ochre/hir/internal";
import {
  ast,
  indentationAt,
  indentationUnit,
  isBlockLike,
  Kind,
  make,
  rangeContains,
  reindent,
  type TextEdit,
} from "@ochre/syntax";
import {
  commentsIn,
  diverges,
  exitsOf,
  type Flow,
  freeLocals,
  freshItemName,
  freshNames,
  holdsReference,
  isCoerced,
  isConstContext,
  isIndirection,
  isInUnsafe,
  isReborrowed,
  type Loan,
  type LoanTable,
  numbered,
  replaceExpr,
  traceLoans,
  useOf,
} from "../../analysis/mod.ts";
import type { Assist } from "../../assist.ts";
import type { AssistContext } from "../../context.ts";
import { code, type CodePart, cursor, joined } from "../../edit/code.ts";
import { blockOf, restyled, rewritten } from "../../edit/rewrite.ts";
import { escapeName, knownPath, missingTraits, pathTo, respellEdits } from "../../imports/mod.ts";
import { refuse } from "../../refusal.ts";
import { EXTRACT_GROUP } from "./extract_variable.ts";
import { type Fragment, fragmentAt, outputsOf, requireMovable, usesAfter } from "./fragment.ts";
import { type Generics, genericsFor, type Home, homeOf } from "./home.ts";
import { type Input, inputsOf, parameterEdits } from "./inputs.ts";
import { type Transfer, transferOf } from "./jumps.ts";
import { nameLifetimes } from "./lifetimes.ts";
import {
  lastingInputs,
  parameterText,
  parameterType,
  requireLastingObjects,
  resultWithObjectLifetime,
  typeWriter,
} from "./signature.ts";

export const extractFunction: Assist = {
  id: "extract_function",
  summary: "Moves the selected statements or expression into a function of their own. Its result carries the " +
    "variables that are needed later, and any `return`, `break`, `continue` or `?`.",
  kind: "refactor.extract",
  example: {
    before: "fn main() {\n    let mut total = 0;\n    $0let step = 2;\n    total += step;$0\n    total += step;\n}",
    after: "fn main() {\n    let mut total = 0;\n    let step = fun_name(&mut total);\n    total += step;\n}\n\n" +
      "fn $0fun_name(total: &mut i32) -> i32 {\n    let step = 2;\n    *total += step;\n    step\n}",
  },
  offer(cx) {
    const fragment = fragmentAt(cx);
    if (!fragment) return;
    requireMovable(cx, fragment);
    const { flow, range } = fragment;
    const locals = [...freeLocals(flow, fragment.code).keys()].filter((local) => !fragment.bound.includes(local));
    for (const local of locals) {
      const isOwn = (use: Expr) => flow.written(use) !== undefined || !flow.contains(fragment.code, use);
      if (!flow.usesOf(local).every(isOwn)) refuse(`\`${local.name}\` is used in the rules of a macro`);
    }
    const extraction = plan(cx, fragment, locals, homeOf(cx, fragment, locals));
    const { home, declaration } = extraction;
    const call = callEdit(cx, fragment, extraction);
    const definition = definitionOf(cx, fragment, extraction);
    cx.add("Extract into function", (edit) => {
      if (home.kind === "nested") {
        edit.insert(
          Math.min(home.neighbour.start, range.start),
          joined([...declaration ? [declaration] : [], definition, ""], "\n"),
        );
      } else {
        edit.insertItemAfter(home.neighbour, definition);
        if (declaration) edit.insertItemAfter(home.outermost, declaration);
      }
      edit.replace(call, call.text);
    }, { group: EXTRACT_GROUP, target: range });
  },
};

interface Extraction {
  readonly home: Home;
  readonly name: string;
  readonly inputs: readonly Input[];
  /** The locals that the result holds: new ones, or else inputs that are given back. */
  readonly outputs: readonly Local[];
  readonly transfer: Transfer;
  readonly declaration: string | undefined;
  readonly parameters: readonly string[];
  readonly receiver: Input | undefined;
  readonly result: string | undefined;
  readonly generics: Generics;
  readonly body: string;
}

function plan(cx: AssistContext, fragment: Fragment, locals: readonly Local[], home: Home): Extraction {
  const { flow, code: exprs, value, sites } = fragment;
  const write = typeWriter(fragment, home);
  const name = functionName(cx, flow, home);
  const traced = traceLoans(flow, exprs, sites, locals);
  const kept = outputsOf(fragment);
  const hasValue = value !== undefined && valueTypeOf(flow, value) !== types.UNIT && !diverges(flow, value);
  const jumps = exitsOf(flow, exprs).flatMap(({ kind, expr }) =>
    kind === "return" || kind === "break" ? childExprs(expr) : []
  );
  const stored = new Map(
    locals.map((local) => [local, traced.ofLocal(local).filter(({ place }) => place.root !== local)]),
  );
  const leaving = [
    ...kept.flatMap((local) => traced.ofLocal(local)),
    ...[...hasValue ? [value] : [], ...jumps].flatMap((expr) => loansLeaving(flow, traced, expr)),
  ];
  const escaping = [...leaving, ...[...stored.values()].flat()];
  const lender = escaping.filter(({ place }) => !place.path.some(isIndirection)).map(({ place }) => place.root).find((
    root,
  ) => "bindings" in root ? !locals.includes(root) : "locals" in root);
  if (lender) refuse(`${"bindings" in lender ? `\`${lender.name}\`` : "a temporary"} is borrowed beyond the selection`);

  const inputs = inputsOf(fragment, locals, escaping);
  const returned = inputs.filter(({ isReturned }) => isReturned).map(({ local }) => local);
  if (
    returned.length > 0 && (kept.length > 0 || hasValue || exitsOf(flow, exprs).some(({ kind }) => kind !== "await"))
  ) {
    refuse(`\`${returned[0].name}\` would have to be given back along with other results`);
  }
  const outputs = [...kept, ...returned];
  const outputTypes = outputs.map((local) => flow.inference.typeOfLocal(local));
  const valueType = hasValue
    ? valueTypeOf(flow, value)
    : outputs.length > 1
    ? types.tupleType(outputTypes)
    : outputTypes[0];
  if (valueType && !(valueType === flow.inference.returnType && resultWithObjectLifetime(home))) {
    requireLastingObjects(flow, valueType, leaving);
  }
  const transfer = transferOf(fragment, valueType && (() => write(valueType)), {
    type: write,
    known: (path, namespace) =>
      knownPath(path, home.to, namespace) ?? refuse("the standard library cannot be named here"),
    enumName: () => freshItemName(home.to.site, "Exit", "type", home.item).replace("_", ""),
  });

  const passed = inputs.filter(({ passing }) => passing !== "unset");
  const parameters = passed.map((input) => parameterType(cx, fragment, home, input)).sort((a, b) =>
    Number(b.isReceiver) - Number(a.isReceiver)
  );
  const taken = new Set(
    (home.outermost.contains(home.item) ? home.outermost : home.item.parent?.parent ?? home.item).text.match(/'\w+/g),
  );
  const freshLifetime = () => {
    const found = [..."abcdefgh"].map((letter) => `'${letter}`).find((each) => !taken.has(each)) ?? `'a${taken.size}`;
    taken.add(found);
    return found;
  };
  const flows = {
    returned: [
      ...leaving,
      ...returned.flatMap((local) => traced.ofLocal(local)),
      ...transfer.carried.flatMap((expr) => traced.ofAdjusted(expr)),
    ],
    stored,
    lasting: lastingInputs(fragment, locals),
  };
  const lifetimes = nameLifetimes(parameters, transfer.result, flows, freshLifetime);

  const fresh = freshNames(cx.semantics, cx.tree.tokenAt(fragment.range.start) ?? home.item, fragment.range);
  const names = parameters.map(({ input: { local, field }, isReceiver }) => {
    if (field !== undefined) return fresh(/^\d/.test(field) ? `${local.name}_${field}` : field);
    return local.name !== "self" ? escapeName(local.name, cx.edition) : isReceiver ? "self" : fresh("this");
  });
  const edits = [
    ...transfer.edits,
    ...parameters.flatMap(({ input }, index) => parameterEdits(fragment, input, names[index])),
    ...selfEdits(cx, fragment, home),
  ];
  if (
    !edits.every((edit) => rangeContains(fragment.range, edit)) ||
    inputs.some(({ uses }) => value && uses.includes(value) && fragment.isExpression)
  ) {
    refuse("the new function would only hand back what it is given");
  }
  const body = bodyOf(cx, fragment, home, { inputs, outputs, transfer, hasValue }, edits);
  const texts = parameters.map((parameter, index) => parameterText(parameter, names[index]));
  const used = genericsFor(cx, home, [...texts, lifetimes.result, ...lifetimes.predicates, body].join(" "));
  return {
    home,
    name,
    inputs: parameters.map(({ input }) => input),
    outputs,
    transfer,
    declaration: transfer.declaration && restyled(cx.tree, transfer.declaration),
    parameters: texts,
    receiver: parameters.find(({ isReceiver }) => isReceiver)?.input,
    result: lifetimes.result,
    generics: {
      ...used,
      params: [
        ...used.params.filter(isLifetime),
        ...lifetimes.declared,
        ...used.params.filter((it) => !isLifetime(it)),
      ],
      predicates: [...lifetimes.predicates, ...used.predicates],
    },
    body,
  };
}

function isLifetime(param: string): boolean {
  return param.startsWith("'");
}

function valueTypeOf(flow: Flow, value: Expr): Ty {
  return isCoerced(flow, value) ? flow.inference.adjustedTypeOf(value) : flow.typeOf(value);
}

/** What is borrowed of a receiver or operand as a whole is borrowed after the call, by the caller. */
function loansLeaving(flow: Flow, traced: LoanTable, value: Expr): Loan[] {
  if (!holdsReference(valueTypeOf(flow, value))) return [];
  const loans = isCoerced(flow, value) || isReborrowed(flow, value) ? traced.ofAdjusted(value) : traced.ofValue(value);
  return loans.filter(({ place }) => place.root !== value);
}

function functionName(cx: AssistContext, flow: Flow, home: Home): string {
  const impl = flow.owner.parent;
  const associated = home.kind === "member" && impl
    ? types.associatedItemsOf(types.implSelfType(impl), flow.owner, flow.owner.scope)
    : [];
  return numbered(
    "fun_name",
    (name) =>
      !new RegExp(`\\b${name}\\b`).test(cx.tree.text) && !lexical(home.to.site, name, "value", EXPANDED) &&
      !associated.some((item) => item.name === name),
  );
}

/** Outside its impl, the code has to spell `Self` out. */
function selfEdits(cx: AssistContext, { nodes }: Fragment, home: Home): TextEdit[] {
  if (home.kind === "member") return [];
  return nodes.filter(({ text }) => /\bSelf\b/.test(text)).flatMap((node) =>
    (node.tree === cx.tree ? respellEdits(cx.semantics, node, home.to, home.substitution) : undefined) ??
      refuse("`Self` cannot be spelled out in the new function")
  );
}

function patternOf(names: readonly string[]): string {
  return names.length === 1 ? names[0] : `(${names.join(", ")})`;
}

function bodyOf(
  cx: AssistContext,
  fragment: Fragment,
  home: Home,
  { inputs, outputs, transfer, hasValue }: Pick<Extraction, "inputs" | "outputs" | "transfer"> & { hasValue: boolean },
  edits: readonly TextEdit[],
): string {
  const { flow, range, nodes, value } = fragment;
  const [before, after] = transfer.around;
  const last = nodes[nodes.length - 1];
  const tail = fragment.isExpression ? range : last;
  const given = outputs.length > 0
    ? before + patternOf(outputs.map(({ name }) => escapeName(name, cx.edition))) + after
    : "";
  const end = hasValue ? "" : given || transfer.end;
  const needsSemicolon = value !== undefined && end !== "" && !(ast.Expr.is(last) && isBlockLike(last));
  const [opening, closing] = hasValue ? [before, after] : ["", needsSemicolon ? ";" : ""];
  const wrapped = [{ start: tail.start, end: tail.start, text: opening }, ...edits, {
    start: tail.end,
    end: tail.end,
    text: closing,
  }];
  let text = rewritten(cx.tree, range, wrapped);
  if (fragment.isExpression && !opening && ast.Expr.is(last)) {
    if (last.kind === Kind.PAREN_EXPR && commentsIn(last).length === 0 && !closing) text = text.slice(1, -1).trim();
    const group = ast.BlockExpr.cast(make.expr`{ ${make.expr`${text}`} }`)?.stmtList()?.tailExpr();
    if (!closing && group?.kind === Kind.PAREN_EXPR && !text.startsWith("(")) text = `(${text})`;
  }
  const traits = home.kind === "member"
    ? []
    : [...new Set(nodes.flatMap((node) => missingTraits(cx.semantics, node, home.to)))];
  const imports = traits.map((trait) =>
    `use ${
      pathTo(trait, home.to, { forImport: true }) ?? refuse(`\`${trait.name}\` cannot be named in the new function`)
    } as _;`
  );
  const unset = inputs.filter(({ passing }) => passing === "unset").map(({ local, type }) =>
    `let ${local.bindings[0].mutable ? "mut " : ""}${escapeName(local.name, cx.edition)}: ${
      typeWriter(fragment, home)(type)
    };`
  );
  const lines = [...imports, ...unset, text, end].filter((line) => line !== "").join("\n");
  const isInBlock = flow.ancestors(fragment.code[0]).some((outer) =>
    outer.kind === "block" && outer.modifier === "unsafe"
  );
  return isInBlock && isUnsafe(fragment) ? `unsafe ${blockOf(cx.tree, [lines])}` : lines;
}

function isUnsafe({ flow, code: exprs }: Fragment): boolean {
  return isInUnsafe(flow, exprs[0]) &&
    types.unsafeOperations(flow.inference).some(({ expr }) =>
      flow.contains(exprs, expr) &&
      !flow.ancestors(expr).some((outer) =>
        outer.kind === "block" && outer.modifier === "unsafe" && flow.contains(exprs, outer)
      )
    );
}

function isAsync({ flow, code: exprs }: Fragment): boolean {
  return exitsOf(flow, exprs).some(({ kind }) => kind === "await");
}

function definitionOf(
  cx: AssistContext,
  fragment: Fragment,
  { home, name, parameters, result, generics, body }: Extraction,
): CodePart {
  const qualifiers = [
    isConstContext(fragment.flow, fragment.code[0]) && "const ",
    isAsync(fragment) && "async ",
    isUnsafe(fragment) && "unsafe ",
  ].filter(Boolean).join("");
  const covering = cx.tree.root.coveringNode(fragment.range);
  const holders = [covering, ...covering.ancestors()].filter((outer) =>
    home.kind !== "nested" && home.neighbour.contains(outer)
  );
  const inherited = holders.flatMap((holder) => holder.attrs()).filter((attribute) =>
    /^(?:cfg|allow|track_caller)$/.test(attribute.simpleName() ?? "")
  );
  const attributes = [...new Set(inherited.reverse().map(({ text }) => `${text}\n`))].join("");
  const params = generics.params.length > 0 ? `<${generics.params.join(", ")}>` : "";
  const bounds = generics.predicates.length > 0 ? code`\nwhere\n    ${joined(generics.predicates, ",\n")},\n` : " ";
  return code`${attributes}${qualifiers}fn ${cursor()}${name}${params}(${parameters.join(", ")})${
    result && ` -> ${result}`
  }${bounds}{\n    ${body}\n}`;
}

function callEdit(
  cx: AssistContext,
  fragment: Fragment,
  { home, name, inputs, outputs, receiver, transfer, generics }: Extraction,
): TextEdit {
  const { flow, range, value } = fragment;
  const args = inputs.filter((input) => input !== receiver).map(({ local, field, passing }) => {
    const place = escapeName(local.name, cx.edition) + (field === undefined ? "" : `.${escapeName(field, cx.edition)}`);
    return passing === "&" || passing === "&mut " ? passing + place : place;
  });
  const told = new Set<string>();
  const collect = (type: Ty): void => {
    if (type.kind === "param") told.add(type.name);
    if (type.kind !== "projection" && type.kind !== "closure" && type.kind !== "opaque") type.args.forEach(collect);
  };
  for (const { type } of inputs) collect(type);
  const given = [...generics.args.values()];
  const turbofish = given.every((argument) => told.has(argument)) ? "" : `::<${given.join(", ")}>`;
  const callee = receiver ? `self.${name}` : home.kind === "member" ? `Self::${name}` : name;
  const invocation = `${callee}${turbofish}(${args.join(", ")})${isAsync(fragment) ? ".await" : ""}`;
  const call = restyled(cx.tree, transfer.receive(invocation));
  const isNew = outputs.some((local) => fragment.bound.includes(local));
  const names = outputs.map((local) => {
    const isChanged = usesAfter(fragment, local).some((use) => useOf(flow, use).needsMut);
    return `${isNew && isChanged && local.bindings[0].mutable ? "mut " : ""}${escapeName(local.name, cx.edition)}`;
  });
  const text = outputs.length > 0 ? `${isNew ? "let " : ""}${patternOf(names)} = ${call}` : call;
  if (fragment.isExpression) return replaceExpr(flow, fragment.code, text, true);
  const isClosed = outputs.length === 0 && (value !== undefined || call.endsWith("}"));
  const statement = call.startsWith("{")
    ? reindent(call.slice(1, -1).trim(), indentationUnit(cx.tree.text), "")
    : isClosed
    ? text
    : `${text};`;
  return { ...range, text: reindent(statement, "", indentationAt(cx.tree.text, range.start)) };
}
