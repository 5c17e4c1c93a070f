/** Cargo command lines in the shape that rust-analyzer's clients run. Arguments are a list, and meet no shell. */
import type { PackageData } from "@ochre/hir";
import type { Runnable } from "@ochre/ide";
import type { Settings } from "../server/settings.ts";
import type { TextFile } from "../server/text_file.ts";
import type * as lsp from "../protocol/types.ts";

export interface CargoRunnable {
  readonly label: string;
  readonly location?: lsp.LocationLink;
  readonly kind: "cargo";
  readonly args: {
    readonly cwd: string;
    readonly workspaceRoot: string;
    readonly overrideCargo: string | null;
    readonly environment: Record<string, string>;
    readonly cargoArgs: string[];
    /** Older clients append this to `cargoArgs`, and fail without it. */
    readonly cargoExtraArgs: string[];
    readonly executableArgs: string[];
  };
}

const LABELS = { main: "run", test: "test", bench: "bench", testModule: "test-mod", docTest: "doctest" };

/** Builds the commands for one target of one package. */
export class CargoCommands {
  constructor(
    private readonly owner: PackageData,
    private readonly file: TextFile,
    private readonly settings: Settings,
  ) {}

  forItem({ kind, testPath, range, nameRange }: Runnable): CargoRunnable {
    const { file } = this;
    const location = {
      targetUri: file.uri,
      targetRange: file.range(range),
      targetSelectionRange: file.range(nameRange),
    };
    const { targetKind, targetName } = this.owner;
    const label = `${LABELS[kind]} ${kind === "main" ? targetName : testPath}`.trim();
    const target = targetKind === "lib" ? ["--lib"] : [`--${targetKind}`, targetName];
    const filter = testPath ? [testPath] : [];
    const extra = this.settings.strings("runnables.extraTestBinaryArgs") ?? ["--nocapture"];
    const test = this.settings.string("runnables.test.command") ?? "test";
    const make = (command: string, selection: string[], args: string[]) => ({
      ...this.#make(label, command, selection, args),
      location,
    });
    switch (kind) {
      case "main":
        // A test or benchmark with a `main` has no harness, and is still run by its own command.
        return make(targetKind === "test" || targetKind === "bench" ? targetKind : "run", target, []);
      case "test":
        return make(test, target, [...filter, "--exact", ...extra, "--include-ignored"]);
      case "bench":
        return make(this.settings.string("runnables.bench.command") ?? "bench", target, [
          ...filter,
          "--exact",
          ...extra,
        ]);
      case "testModule":
        return make(test, target, [...filter, ...extra]);
      case "docTest":
        return make("test", ["--doc"], [...filter, ...extra]);
    }
  }

  forPackage(): CargoRunnable[] {
    const { name, targetKind, targetName } = this.owner;
    const all = (command: string) =>
      this.#make(`cargo ${command} -p ${name} --all-targets`, command, ["--all-targets"], []);
    const isProgram = targetKind === "bin" || targetKind === "example";
    const run = isProgram ? [this.#make(`cargo run -p ${name}`, "run", [`--${targetKind}`, targetName], [])] : [];
    return [all("check"), ...run, all("test")];
  }

  #make(label: string, command: string, selection: string[], executableArgs: string[]): CargoRunnable {
    const { owner, settings } = this;
    const folder = owner.manifest.replace(/\/[^/]*$/, "");
    const { workspaceRoot = folder } = owner;
    const features = [...owner.requiredFeatures ?? [], ...settings.strings("cargo.features") ?? []];
    const cargoArgs = [
      command,
      "--package",
      owner.name,
      ...selection,
      ...settings.value("cargo.features") === "all"
        ? ["--all-features"]
        : features.flatMap((name) => ["--features", name]),
      ...settings.boolean("cargo.noDefaultFeatures", false) ? ["--no-default-features"] : [],
      ...settings.strings("runnables.extraArgs") ?? [],
    ];
    // As when Cargo is run by hand, a program starts at the workspace's root and a test at its package's.
    const cwd = command === "run" ? workspaceRoot : folder;
    const overrideCargo = settings.string("runnables.command") ?? null;
    const environment = settings.stringMap("cargo.extraEnv");
    return {
      label,
      kind: "cargo",
      args: { cwd, workspaceRoot, overrideCargo, environment, cargoArgs, cargoExtraArgs: [], executableArgs },
    };
  }
}
