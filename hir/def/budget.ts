/** Stops a macro call whose expansion goes on calling macros without end. One call's own size is bounded elsewhere. */
import type { Crate } from "../db/mod.ts";
import { expansion } from "./expansion.ts";
import type { HirFile } from "./item.ts";
import { moduleAttribute, rootModule } from "./modules.ts";

/** What one written call may cost, with all the calls that it leads to. */
export const nestedCallLimits = {
  /** The depth of calls within calls, unless `#![recursion_limit]` raises it. */
  depth: 128,
  /** The most that `#![recursion_limit]` can raise the depth to. */
  raisedDepth: 1024,
  calls: 50_000,
  tokens: 12_000_000,
} as const;

function depthLimit(crate: Crate): number {
  const raised = Number(moduleAttribute(rootModule(crate), "recursion_limit")?.value) || 0;
  return Math.min(Math.max(raised, nestedCallLimits.depth), nestedCallLimits.raisedDepth);
}

/** Kept by each walk that goes into expansions, depth first. */
export class ExpansionBudget {
  private calls = 0;
  private tokens = 0;
  /** Why the walk must leave the current call, once it must. */
  exceeded: string | undefined = undefined;

  /** Whether the walk may go into `file`. `isOutermost` starts a new account. */
  admits(file: HirFile, isOutermost: boolean): boolean {
    if (isOutermost) {
      this.calls = this.tokens = 0;
      this.exceeded = undefined;
    }
    if (this.exceeded || file.kind === "file") return !this.exceeded;
    const limits = nestedCallLimits;
    if (file.depth > limits.depth && file.depth > depthLimit(file.site.crate)) {
      this.exceeded = `macro calls nest more than ${depthLimit(file.site.crate)} deep`;
    } else if (++this.calls > limits.calls) {
      this.exceeded = `this call leads to more than ${limits.calls} macro calls`;
    } else if ((this.tokens += expansion(file).tokens.length) > limits.tokens) {
      this.exceeded = `this call leads to more than ${limits.tokens} tokens`;
    }
    return !this.exceeded;
  }
}
