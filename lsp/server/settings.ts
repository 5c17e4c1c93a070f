/**
 * The client's `rust-analyzer.*` settings. Each is read where it is used, with its default, and one that is absent or
 * of the wrong type reads as that default.
 */
export class Settings {
  readonly #values = new Map<string, unknown>();

  /** Later sections win. Each may be nested objects, dotted keys or a mix, with or without the `rust-analyzer` prefix. */
  constructor(...sections: unknown[]) {
    for (const section of sections) this.#collect("", section);
  }

  boolean(key: string, otherwise: boolean): boolean {
    const value = this.#values.get(key);
    return typeof value === "boolean" ? value : otherwise;
  }

  number(key: string): number | undefined {
    const value = this.#values.get(key);
    return typeof value === "number" ? value : undefined;
  }

  string(key: string): string | undefined {
    const value = this.#values.get(key);
    return typeof value === "string" && value !== "" ? value : undefined;
  }

  /** The strings in a list. */
  strings(key: string): string[] | undefined {
    const value = this.#values.get(key);
    return Array.isArray(value) ? value.filter((element) => typeof element === "string") : undefined;
  }

  /** The strings in an object, such as a set of environment variables. */
  stringMap(key: string): Record<string, string> {
    const entries = [...this.#values].flatMap(([name, value]) =>
      name.startsWith(`${key}.`) && typeof value === "string" ? [[name.slice(key.length + 1), value]] : []
    );
    return Object.fromEntries(entries);
  }

  /** A setting of several possible types, unchecked. */
  value(key: string): unknown {
    return this.#values.get(key);
  }

  #collect(key: string, value: unknown): void {
    this.#values.set(key, value);
    if (typeof value !== "object" || value === null || Array.isArray(value)) return;
    for (const [name, child] of Object.entries(value)) {
      this.#collect(key ? `${key}.${name}` : name.replace(/^rust-analyzer(\.|$)/, ""), child);
    }
  }
}
