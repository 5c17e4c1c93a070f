/**
 * Puts one mistake at a time into real code, and counts how often it is reported, and how often something else is.
 * It shows that the absence of false errors is not bought with silence. Arguments: the workspaces.
 */
import {
  type Database,
  type Expr,
  Flag,
  type Inference,
  type Item,
  nodeOf,
  rootModule,
  types,
} from "@ochre/hir/internal";
import { ast, type TextRange } from "@ochre/syntax";
import { Random } from "../support/random.ts";
import { REFERENCE_WORKSPACES } from "../support/workspaces.ts";
import { bodyOwners, openDatabase } from "./semantic/bodies.ts";

const BODIES = 400, TRIALS_PER_KIND = 40;
const MIN_FOUND = 0.8;

type Edit = TextRange & { readonly text: string };
type Mistake = (expr: Expr, inference: Inference) => Edit | undefined;

function replace(range: TextRange | undefined, text: string): Edit | undefined {
  return range && { start: range.start, end: range.end, text };
}

const syntax = (expr: Expr, { body }: Inference) => nodeOf(body.owner, expr);

const MISTAKES: Partial<Record<types.TypeDiagnostic["kind"], Mistake>> = {
  unresolvedMethod: (expr, inference) =>
    expr.kind === "methodCall" ? replace(syntax(expr, inference).child(ast.NameRef), "absent") : undefined,
  unresolvedField: (expr, inference) =>
    expr.kind === "field" ? replace(syntax(expr, inference).child(ast.NameRef), "absent") : undefined,
  argumentCount(expr, inference) {
    const list = expr.kind === "call" || expr.kind === "methodCall" ? syntax(expr, inference).child(ast.ArgList) : null;
    return list ? { start: list.start + 1, end: list.start + 1, text: "(), " } : undefined;
  },
  missingFields(expr, inference) {
    if (expr.kind !== "record" || expr.hasRest || expr.fields.length === 0) return undefined;
    return replace(syntax(expr, inference).child(ast.RecordExprFieldList), "{}");
  },
  missingArms(expr, inference) {
    if (expr.kind !== "match" || expr.arms.length < 2 || expr.arms.at(-1)!.guard) return undefined;
    return replace(syntax(expr, inference).child(ast.MatchArmList)?.children(ast.MatchArm).at(-1), "");
  },
  mismatch(expr, inference) {
    if (expr.kind !== "methodCall" || expr.args.length === 0 || expr.args[0].file !== expr.file) return undefined;
    const method = inference.resolution(expr)?.declaration;
    const kind = method && types.signatureOf(method).params[1]?.kind;
    const isFixed = kind === "adt" || kind === "primitive" || kind === "ref";
    return isFixed ? replace(syntax(expr.args[0], inference), "((),)") : undefined;
  },
  missingUnsafe(expr, inference) {
    const isNeeded = expr.kind === "block" && expr.modifier === "unsafe" && !inference.body.owner.has(Flag.Unsafe);
    return isNeeded ? replace(syntax(expr, inference).firstToken(), "") : undefined;
  },
};

export async function run(args: string[]): Promise<boolean> {
  let passes = true;
  for (const name of args.length > 0 ? args : REFERENCE_WORKSPACES) {
    using opened = await openDatabase(name);
    const { database } = opened;
    const random = new Random(1);
    const all = database.crates.filter((crate) => !crate.isLibrary).flatMap((
      crate,
    ) => [...bodyOwners(rootModule(crate))]);
    const owners = random.sample(all.filter((owner) => owner.file?.kind === "file" && !isInBlock(owner)), BODIES)
      .filter((owner) => types.infer(owner).isCertain);
    for (const [kind, mistake] of Object.entries(MISTAKES)) {
      const trials = random.sample(owners.flatMap((owner) => editsOf(owner, mistake)), TRIALS_PER_KIND);
      const outcomes = trials.map(({ owner, edit }) => attempt(database, owner, edit));
      const missed = outcomes.filter(({ kinds }) => !kinds.includes(kind));
      const noisy = outcomes.filter(({ kinds }) => kinds.some((other) => other !== kind));
      console.log(
        `${name} ${kind}: ${
          trials.length - missed.length
        } of ${trials.length} found, ${noisy.length} with other errors`,
      );
      for (const { place, kinds } of [...missed.slice(0, 3), ...noisy.slice(0, 3)]) {
        console.log(`    ${place} ${kinds}`);
      }
      passes &&= missed.length <= (1 - MIN_FOUND) * trials.length;
    }
  }
  return passes;
}

/** Such an item is a new one after each edit. */
function isInBlock({ parent }: Item): boolean {
  return parent !== undefined && (parent.kind === "block" || isInBlock(parent));
}

function editsOf(owner: Item, mistake: Mistake): { owner: Item; edit: Edit }[] {
  const inference = types.infer(owner);
  const edits = inference.body.exprs.filter(({ file }) => file === owner.file).map((expr) => mistake(expr, inference));
  return edits.flatMap((edit) => edit ? [{ owner, edit }] : []);
}

function attempt(database: Database, owner: Item, { start, end, text }: Edit): { place: string; kinds: string[] } {
  const path = owner.file?.kind === "file" ? owner.file.source.path : "";
  const before = database.readFile(path) ?? "";
  database.setFileText(path, before.slice(0, start) + text + before.slice(end));
  const kinds = types.bodyDiagnostics(owner).map(({ kind }) => kind);
  database.setFileText(path, undefined);
  return {
    place: `${path}:${before.slice(0, start).split("\n").length} \`${before.slice(start, end).slice(0, 30)}\``,
    kinds,
  };
}
