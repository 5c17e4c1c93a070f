/** The server, in a Web Worker. Its one file is the document that the page opens. */
import { builtinStd, type CrateData } from "@ochre/hir";
import { serve } from "@ochre/lsp";
import { PATH } from "./example.ts";

const page = self as unknown as MessagePort;

const playground: CrateData = {
  id: "playground",
  name: "playground",
  rootFile: PATH,
  edition: 2024,
  origin: "workspace",
  dependencies: [],
  cfg: ["test", "debug_assertions"],
};

const std = builtinStd();

serve(
  { listen: (receive) => page.onmessage = ({ data }) => receive(data), send: (message) => page.postMessage(message) },
  { crates: [playground, ...std.crates], host: { readFile: (path) => std.files.get(path) } },
);
