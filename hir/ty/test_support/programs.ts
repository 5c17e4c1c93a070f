/**
 * Checks a program against the answers in its own comments.
 *
 * `// ^^^ Type` gives the type of the expression or binding above it. `// ^^^ calls Owner::name` says what it resolves
 * to, `// ^^^ captures ..` what a closure takes, and `// ^^^ error: ..` marks a diagnostic. Every diagnostic is marked.
 */
import { assertEquals } from "@std/assert";
import { annotations } from "#fixture";
import type { Crate } from "../../db/mod.ts";
import { body, contents, EXPANDED, type Expr, type Item, type Located, nodeOf, ownsBody } from "../../def/mod.ts";
import { rootModule } from "../../def/mod.ts";
import {
  bodyDiagnostics,
  displayType,
  displayWitness,
  implSelfType,
  implTrait,
  infer,
  placeOfDiagnostic,
} from "../mod.ts";
import { glance } from "../infer/glance.ts";
import type { Inference, Resolution, TypeDiagnostic } from "../mod.ts";

/** Everything below `item` that has a body, in blocks too. */
function* bodyOwners(item: Item): Generator<Item> {
  if (ownsBody(item)) {
    yield item;
    const blocks = new Set(body(item).exprs.map((expr) => expr.scope));
    for (const block of blocks) if (block.kind === "block") yield* bodyOwners(block);
  } else if (["module", "block", "impl", "trait", "enum"].includes(item.kind)) {
    for (const inner of contents(item, EXPANDED).items) yield* bodyOwners(inner);
  }
}

function describeDiagnostic(diagnostic: TypeDiagnostic): string {
  switch (diagnostic.kind) {
    case "mismatch":
      return `expected ${displayType(diagnostic.expected)}, found ${displayType(diagnostic.found)}`;
    case "missingArms":
      return `missing ${diagnostic.missing.map((witness) => displayWitness(witness)).join(" | ")}`;
    case "missingFields":
      return `missing ${diagnostic.fields.map(({ name }) => name).join(", ")}`;
    case "unresolvedField":
    case "unresolvedMethod":
      return `${diagnostic.kind} on ${displayType(diagnostic.receiver)}`;
    default:
      return diagnostic.kind;
  }
}

function describeCallee({ item }: Resolution): string {
  const parent = item.parent!;
  if (parent.kind !== "impl") return `${parent.name}::${item.name}`;
  const self = displayType(implSelfType(parent)), trait = implTrait(parent);
  return `${trait ? `<${self} as ${trait.item.name}>` : self}::${item.name}`;
}

/** The method calls and fields for which the shortcut gives another answer than inference does. */
function disagreeingGlances(inference: Inference): Expr[] {
  return inference.body.exprs.filter((expr) => {
    const quick = expr.kind === "methodCall" || expr.kind === "field" ? glance(inference.body, expr) : undefined;
    return quick && quick !== (inference.field(expr) ?? inference.resolution(expr)?.item);
  });
}

export function checkProgram(crate: Crate, text: string): void {
  const answers = new Map<string, (label: string) => string>();
  const errors: string[] = [];
  const spot = (start: number, end: number) =>
    `${text.slice(0, start).split("\n").length}: ${text.slice(start, end).split("\n")[0]}`;
  for (const owner of bodyOwners(rootModule(crate))) {
    const inference = infer(owner);
    const note = (part: Located, answer: (label: string) => string) => {
      if (part.file.kind !== "file") return;
      const { start, end } = nodeOf(owner, part);
      answers.set(`${start}..${end}`, answer);
    };
    const aboutExpr = (expr: Expr) => (label: string) => {
      if (label.startsWith("calls ")) {
        const resolution = inference.resolution(expr);
        return `calls ${resolution ? describeCallee(resolution) : "nothing"}`;
      }
      if (!label.startsWith("captures ")) return displayType(inference.typeOf(expr));
      const captures = inference.closure(expr)?.captures ?? [];
      return `captures ${
        captures.map(({ local, path, mode }) => `${mode} ${[local.name, ...path].join(".")}`).join(", ")
      }`;
    };
    for (const expr of inference.body.exprs) note(expr, aboutExpr(expr));
    for (const local of inference.body.locals) {
      for (const pat of local.bindings) {
        if (pat.file.kind !== "file") continue;
        const { start, text: written } = nodeOf(owner, pat);
        const at = start + /^(?:ref )?(?:mut )?/.exec(written)![0].length;
        answers.set(`${at}..${at + local.name.length}`, () => displayType(inference.typeOfLocal(local)));
      }
    }
    for (const expr of disagreeingGlances(inference)) errors.push(`a glance errs at ${nodeOf(owner, expr).text}`);
    for (const diagnostic of bodyDiagnostics(owner)) {
      const { start, end } = nodeOf(owner, placeOfDiagnostic(diagnostic));
      errors.push(`${spot(start, end)} error: ${describeDiagnostic(diagnostic)}`);
    }
  }
  const expectedErrors: string[] = [], wrong: string[] = [];
  for (const { range: { start, end }, label } of annotations(text)) {
    if (label.startsWith("error: ")) expectedErrors.push(`${spot(start, end)} ${label}`);
    else {
      const found = answers.get(`${start}..${end}`)?.(label) ?? "no such expression";
      if (found !== label) wrong.push(`${spot(start, end)} is ${found}, not ${label}`);
    }
  }
  const unexpected = errors.filter((error) => !expectedErrors.includes(error));
  assertEquals([
    ...wrong,
    ...unexpected,
    ...expectedErrors.filter((error) => !errors.includes(error)).map((error) => `lacking ${error}`),
  ], []);
}

/** The programs of `test_data`, by name. Those whose names start with `errors` do not compile. */
export function programs(): Map<string, string> {
  const folder = new URL("../test_data/", import.meta.url);
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
  return new Map(names.map((name) => [name, Deno.readTextFileSync(new URL(name, folder))]));
}
