/** Tells the user how loading goes: by `$/progress`, `experimental/serverStatus`, and one message for each problem. */
import type { Problem } from "@ochre/project";
import type { Client, Progress } from "../server/client.ts";

export class StatusReporter {
  readonly #client: Client;
  #problems: readonly Problem[] = [];
  #isQuiescent = false;
  #lastSent = "";

  constructor(client: Client) {
    this.#client = client;
  }

  get problems(): readonly Problem[] {
    return this.#problems;
  }

  /** Starts a task. The server is not quiescent again until `settle`. */
  begin(title: string): Progress {
    this.#isQuiescent = false;
    this.#send();
    return this.#client.beginProgress(title);
  }

  /** Replaces the known problems. */
  report(problems: readonly Problem[]): void {
    this.#problems = problems;
    for (const { severity, message } of problems) {
      this.#client.showOnce(severity === "error" ? "error" : "warn", message);
    }
    this.#send();
  }

  add(problem: Problem): void {
    this.report([...this.#problems, problem]);
  }

  settle(problems: readonly Problem[]): void {
    this.#isQuiescent = true;
    this.report(problems);
  }

  #send(): void {
    const problems = this.#problems;
    const status = {
      health: problems.some(({ severity }) => severity === "error") ? "error" : problems.length > 0 ? "warning" : "ok",
      quiescent: this.#isQuiescent,
      message: [...new Set(problems.map(({ message }) => message))].join("\n\n") || undefined,
    };
    if (!this.#client.hasExtension("serverStatusNotification") || JSON.stringify(status) === this.#lastSent) return;
    this.#lastSent = JSON.stringify(status);
    this.#client.notify("experimental/serverStatus", status);
  }
}
