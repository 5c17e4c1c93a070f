/**
 * Infers every body of workspaces that compile, so that each unknown type and each diagnostic is a fault of ours.
 *
 * `types [NAME or FOLDER..] [--libraries] [--only CRATE,..] [--no-build] [--show COUNT]`. With `--libraries`, the
 * dependencies are inferred instead of the members.
 */
import { parseArgs } from "node:util";
import { body, childExprs, type Crate, type Database, type Expr, type Item } from "@ochre/hir/internal";
import { type Located, rootModule, Semantics, types } from "@ochre/hir/internal";
import { REFERENCE_WORKSPACES } from "../support/workspaces.ts";
import { bodyOwners, openDatabase } from "./semantic/bodies.ts";

/** The share of expressions whose types may be unknown. */
const MAX_UNKNOWN = 0.001;

export async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      libraries: { type: "boolean" },
      only: { type: "string" },
      "no-build": { type: "boolean" },
      show: { type: "string", default: "5" },
    },
  });
  let passes = true;
  for (const name of positionals.length > 0 ? positionals : REFERENCE_WORKSPACES) {
    using opened = await openDatabase(name, !values["no-build"]);
    const { database } = opened;
    const isWanted = ({ data }: Crate) =>
      values.only?.split(",").includes(data.name) ?? data.origin === (values.libraries ? "library" : "workspace");
    const survey = new Survey(database, Number(values.show));
    const started = performance.now();
    database.crates.filter(isWanted).forEach((crate) => survey.visit(rootModule(crate)));
    passes = survey.print(name, performance.now() - started) && passes;
  }
  return passes;
}

class Survey {
  private bodies = 0;
  private expressions = 0;
  private unknown = 0;
  private diagnostics = 0;
  private uncertain = 0;
  private readonly findings = new Map<string, { count: number; examples: string[] }>();

  constructor(private readonly database: Database, private readonly shown: number) {}

  visit(module: Item): void {
    for (const owner of bodyOwners(module)) this.database.run(() => this.inspect(owner));
  }

  private inspect(owner: Item): void {
    const { exprs, root } = body(owner);
    const inference = types.infer(owner);
    const isUnknown = (expr: Expr) => types.isVague(inference.typeOf(expr));
    const unknown = exprs.filter(isUnknown);
    this.bodies++;
    this.expressions += exprs.length;
    this.unknown += unknown.length;
    if (!inference.isCertain) this.uncertain++;
    // The first that is unknown by itself is the likeliest cause of the rest.
    const cause = unknown.find((expr) => !childExprs(expr).some(isUnknown));
    if (cause) this.note(`unknown ${cause.kind}`, owner, cause, types.displayType(inference.typeOf(cause)));
    else if (root && !inference.isCertain) this.note("uncertain", owner, root, owner.name);
    for (const found of types.bodyDiagnostics(owner)) {
      // It is a lint, which code that compiles may allow.
      if (found.kind === "literalOutOfRange" && owner.crate.isLibrary) continue;
      this.diagnostics++;
      const detail = found.kind === "mismatch"
        ? [found.expected, found.found].map((ty) => types.displayType(ty)).join(" but found ")
        : "";
      this.note(`error ${found.kind}`, owner, types.placeOfDiagnostic(found), detail);
    }
  }

  private note(kind: string, owner: Item, part: Located, detail: string): void {
    const finding = this.findings.get(kind) ?? { count: 0, examples: [] };
    this.findings.set(kind, finding);
    // Examples thin out, so that one fault that repeats does not hide the others.
    if (finding.count++ < finding.examples.length ** 3 / this.shown || finding.examples.length >= this.shown) return;
    const semantics = new Semantics(this.database);
    const node = semantics.nodeOf(owner, part);
    const place = semantics.shownRange(node);
    const line = place && this.database.readFile(place.path)?.slice(0, place.start).split("\n").length;
    finding.examples.push(
      `${place?.path}:${line} \`${node.text.replace(/\s+/g, " ").slice(0, 70)}\` ${detail.slice(0, 200)}`,
    );
  }

  print(name: string, milliseconds: number): boolean {
    const share = this.unknown / Math.max(1, this.expressions);
    console.log(
      `${name}: ${this.bodies} bodies (${this.uncertain} uncertain), ${this.expressions} expressions, ` +
        `${this.unknown} unknown (${(share * 100).toFixed(3)}%), ${this.diagnostics} false errors, ` +
        `${(milliseconds / 1000).toFixed(1)} s`,
    );
    for (const [kind, { count, examples }] of [...this.findings].sort((a, b) => b[1].count - a[1].count)) {
      console.log([`  ${kind}: ${count}`, ...examples].join("\n    "));
    }
    return share <= MAX_UNKNOWN && this.diagnostics === 0;
  }
}
