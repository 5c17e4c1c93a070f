/** The parts of a hover, and how they are put together. */
import { codeBlock } from "../render/markdown.ts";

/** What a hover shows. */
export interface HoverOptions {
  /** Gives text without Markdown's fences and rules. */
  readonly plainText?: boolean;
  /** Whether to show docs. The default is true. */
  readonly documentation?: boolean;
  /** Whether keywords have docs. The default is true. */
  readonly keywords?: boolean;
  /** Whether links that name items lead to the web. The default is true. */
  readonly links?: boolean;
  /** How many fields of a struct to list. The default is 5. */
  readonly fields?: number;
  /** How many variants of an enum to list. The default is 5. */
  readonly variants?: number;
  /** How many items of a trait to list. The default is 0. */
  readonly traitItems?: number;
  /** How long the type of a generic argument may be. The default is 20, and 0 hides them. */
  readonly substitutionLength?: number;
}

/** Blocks of Rust, or text that is Markdown already. */
export type Section = { readonly code: readonly string[] } | { readonly markdown: string };

export function renderSections(sections: readonly Section[], { plainText }: HoverOptions): string {
  const texts = sections.map((section) =>
    "code" in section ? (plainText ? section.code : section.code.map(codeBlock)).join("\n\n") : section.markdown
  );
  return texts.join(plainText ? "\n\n" : "\n\n---\n\n");
}
