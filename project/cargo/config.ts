/** The parts of Cargo's configuration (`.cargo/config.toml` and its variables) that bear on analysis. */
import type { Observer } from "../disk/observer.ts";
import { absolute, ancestors, parentOf } from "../disk/paths.ts";
import { type ProjectSettings, variable } from "../settings.ts";
import { matchesPlatform } from "../toolchain/cfg.ts";
import { cargoHome } from "../toolchain/locate.ts";
import { asString, asStrings, asTable } from "../untyped.ts";
import { parseToml } from "./toml.ts";

export interface CargoConfig {
  readonly target: string | undefined;
  readonly env: Record<string, string>;
  /** The folders of vendored packages. */
  readonly vendorFolders: readonly string[];
  rustflags(target: string, cfg: readonly string[]): string[];
}

export function readCargoConfig(folder: string, settings: ProjectSettings, disk: Observer): CargoConfig {
  const homes = new Set([...ancestors(folder).map((above) => absolute(above, ".cargo")), cargoHome(settings)]);
  // The nearest comes first, and wins.
  const files = [...homes].flatMap((home) => {
    const text = disk.read(`${home}/config`) ?? disk.read(`${home}/config.toml`);
    return text === undefined ? [] : [{ base: parentOf(home), table: parseToml(text).table }];
  });
  const targets = files.flatMap(({ base, table }) =>
    asStrings([asTable(table.build).target].flat()).map((name) => name.endsWith(".json") ? absolute(base, name) : name)
  );
  const target = variable("CARGO_BUILD_TARGET", settings) ?? targets.at(0);
  const env = files.toReversed().flatMap(({ base, table }) =>
    Object.entries(asTable(table.env)).map(([name, entry]) => {
      const value = asString(entry) ?? asString(asTable(entry).value) ?? "";
      return [name, asTable(entry).relative ? absolute(base, value) : value];
    })
  );
  return {
    target: target === "host-tuple" ? undefined : target,
    env: Object.fromEntries(env),
    vendorFolders: files.flatMap(({ base, table }) =>
      asStrings(Object.values(asTable(table.source)).map((source) => asTable(source).directory))
        .map((directory) => absolute(base, directory))
    ),
    rustflags(target, cfg) {
      const forTarget = files.flatMap(({ table }) => Object.entries(asTable(table.target)))
        .flatMap(([key, entry]) => matchesPlatform(key, target, cfg) ? words(asTable(entry).rustflags) : []);
      // Cargo takes the first of these that has any.
      return [
        variable("CARGO_ENCODED_RUSTFLAGS", settings)?.split("\x1f") ?? [],
        words(variable("RUSTFLAGS", settings)),
        forTarget,
        words(variable("CARGO_BUILD_RUSTFLAGS", settings)),
        files.flatMap(({ table }) => words(asTable(table.build).rustflags)),
      ].find((flags) => flags.length > 0) ?? [];
    },
  };
}

function words(flags: unknown): string[] {
  return typeof flags === "string" ? flags.split(/\s+/).filter(Boolean) : asStrings(flags);
}
