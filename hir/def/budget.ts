/** Stops a macro call whose expansion goes on calling macros without end. One call's own size is bounded elsewhere. */
import type { Crate } from "../db/mod.ts";
import { expansion } from "./expansion.ts";
import type { HirFile } from "./item.ts";
import { localRange } from "./listing.ts";
import { moduleAttribute, rootModule } from "./modules.ts";

/** What one written call may cost, with all the calls that it leads to. */
export const nestedCallLimits = {
  /** The depth of calls within calls, unless `#![recursion_limit]` raises it. */
  depth: 128,
  /** The most that `#![recursion_limit]` can raise the depth to. */
  raisedDepth: 16_384,
  /** A call with more to work on may cost more: each limit grows with the length of the written call. */
  calls: 12_000,
  callsPerCharacter: 8,
  tokens: 1_000_000,
  /** For each level of depth that is allowed, since a macro may pass its input all the way down. */
  tokensPerCharacter: 1,
  /** No call may cost more than these, however long it is. */
  mostCalls: 400_000,
  mostTokens: 24_000_000,
} as const;

function depthLimit(crate: Crate): number {
  const raised = Number(moduleAttribute(rootModule(crate), "recursion_limit")?.value) || 0;
  return Math.min(Math.max(raised, nestedCallLimits.depth), nestedCallLimits.raisedDepth);
}

function writtenLength(file: HirFile): number {
  let { site } = file;
  while (site.file?.kind === "macro") site = site.file.site;
  const { start, end } = localRange(site);
  return end - start;
}

/** Kept by each walk that goes into expansions, depth first. */
export class ExpansionBudget {
  private calls = 0;
  private tokens = 0;
  private length: number | undefined = undefined;
  /** Why the walk must leave the current call, once it must. */
  exceeded: string | undefined = undefined;

  /** Whether the walk may go into `file`. `isOutermost` starts a new account. */
  admits(file: HirFile, isOutermost: boolean): boolean {
    if (isOutermost) {
      this.calls = this.tokens = 0;
      this.length = this.exceeded = undefined;
    }
    if (this.exceeded || file.kind === "file") return !this.exceeded;
    const limits = nestedCallLimits;
    if (file.depth > limits.depth && file.depth > depthLimit(file.site.crate)) {
      this.exceeded = `macro calls nest more than ${depthLimit(file.site.crate)} deep`;
      return false;
    }
    // A procedural macro's output is not its caller's doing, and is bounded by itself.
    this.tokens += file.macro.kind === "macro" ? expansion(file).tokens.length : 0;
    if (++this.calls <= limits.calls && this.tokens <= limits.tokens) return true;
    const length = this.length ??= writtenLength(file);
    const calls = Math.min(limits.calls + limits.callsPerCharacter * length, limits.mostCalls);
    const tokens = Math.min(
      limits.tokens + limits.tokensPerCharacter * depthLimit(file.site.crate) * length,
      limits.mostTokens,
    );
    if (this.calls > calls) this.exceeded = `this call leads to more than ${calls} macro calls`;
    else if (this.tokens > tokens) this.exceeded = `this call leads to more than ${tokens} tokens`;
    return !this.exceeded;
  }
}
