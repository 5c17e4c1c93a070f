/** `cfg` options, spelled as `rustc --print cfg` spells them. */

/** `name=value`, with or without quotes and spaces, as `name="value"`. */
export function spellOption(option: string): string {
  const [, name, value] = /^\s*([^=]*?)\s*(?:=\s*(.*?)\s*)?$/s.exec(option) ?? [];
  return value === undefined ? name : `${name}="${value.replace(/^"(.*)"$/s, "$1")}"`;
}

/** Applies the `cfgs` setting, in which a leading `!` turns an option off. */
export function withOverrides(cfg: readonly string[], overrides: readonly string[] = []): string[] {
  const options = new Set(cfg);
  for (const option of overrides) {
    if (option.startsWith("!")) options.delete(spellOption(option.slice(1)));
    else options.add(spellOption(option));
  }
  return [...options];
}

/** Whether the key of one of Cargo's `[target]` tables, a triple or `cfg(..)`, applies. */
export function matchesPlatform(key: string, target: string, cfg: readonly string[]): boolean {
  if (!/^cfg\s*\(/.test(key)) return key === target;
  const open: { operator: string; values: boolean[] }[] = [{ operator: "all", values: [] }];
  for (const [token, operator] of key.matchAll(/(\w+)\s*\(|\w+(?:\s*=\s*"[^"]*")?|\)/g)) {
    if (operator) {
      open.push({ operator, values: [] });
    } else if (token !== ")") {
      open[open.length - 1].values.push(token === "true" || cfg.includes(spellOption(token)));
    } else if (open.length > 1) {
      const [{ operator, values }] = open.splice(-1);
      const holds = operator === "any" ? values.includes(true) : !values.includes(false);
      open[open.length - 1].values.push(operator === "not" ? !holds : holds);
    }
  }
  return open[0].values[0] ?? false;
}

const ARCHITECTURES: [RegExp, string][] = [
  [/^i[3-6]86/, "x86"],
  [/^arm64/, "aarch64"],
  [/^(arm|thumb)/, "arm"],
  [/^riscv32/, "riscv32"],
  [/^riscv64/, "riscv64"],
  [/^powerpc64/, "powerpc64"],
];
const UNIX_SYSTEMS = ["android", "linux", "darwin", "ios", "freebsd", "netbsd", "openbsd", "illumos", "solaris"];
const BASE_FEATURES: Record<string, string[]> = { x86_64: ["fxsr", "sse", "sse2"], aarch64: ["neon"] };

/** The options of a target as far as its triple tells them, for when rustc cannot be asked. */
export function guessCfg(target: string): string[] {
  const [processor, ...parts] = target.split("-");
  const arch = ARCHITECTURES.find(([pattern]) => pattern.test(processor))?.[1] ?? processor;
  const system = [...UNIX_SYSTEMS, "windows", "wasi", "none"].find((name) =>
    parts.some((part) => part.startsWith(name))
  );
  const family = system === "windows" ? system : system && UNIX_SYSTEMS.includes(system) ? "unix" : undefined;
  const width = /64|s390x/.test(arch) ? "64" : "32";
  const atomics = ["8", "16", "32", "64", "ptr"];
  const values: Record<string, string[]> = {
    panic: [family ? "unwind" : "abort"],
    target_abi: [""],
    target_arch: [arch],
    target_endian: [/^(s390x|powerpc(64)?|sparc64)$/.test(processor) ? "big" : "little"],
    target_env: [/-(gnu|musl|msvc)\w*$/.exec(target)?.[1] ?? ""],
    target_family: family ? [family] : arch.startsWith("wasm") ? ["wasm"] : [],
    target_feature: BASE_FEATURES[arch] ?? [],
    target_has_atomic: atomics,
    target_has_atomic_equal_alignment: atomics,
    target_has_atomic_load_store: atomics,
    target_os: [system === "darwin" ? "macos" : system ?? "unknown"],
    target_pointer_width: [width],
    target_vendor: [parts.find((part) => part === "apple" || part === "pc") ?? "unknown"],
  };
  return [
    "debug_assertions",
    "target_has_atomic",
    "target_has_atomic_load_store",
    ...family ? [family, "target_thread_local"] : [],
    ...Object.entries(values).flatMap(([name, all]) => all.map((value) => `${name}="${value}"`)),
  ];
}
