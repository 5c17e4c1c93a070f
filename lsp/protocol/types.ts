/**
 * The protocol's types. Only types come from `vscode-languageserver`: loading its code takes longer than all the rest
 * of starting Deno and answering `initialize`.
 */
export type * from "vscode-languageserver";
