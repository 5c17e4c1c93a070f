/** A server's processes and their memory, from Linux's `/proc`. */

/** A process and all its running descendants. */
export function processTree(pid: number): number[] {
  try {
    const children = [...Deno.readDirSync(`/proc/${pid}/task`)]
      .flatMap((task) => readIfRunning(`/proc/${pid}/task/${task.name}/children`).match(/\d+/g) ?? []);
    return [pid, ...children.flatMap((child) => processTree(Number(child)))];
  } catch {
    return [];
  }
}

/** The sum of the peak resident bytes of a process and its running descendants. */
export function peakMemory(pid: number): number {
  return processTree(pid)
    .map((member) => Number(/^VmHWM:\s*(\d+) kB/m.exec(readIfRunning(`/proc/${member}/status`))?.[1] ?? 0) * 1024)
    .reduce((sum, bytes) => sum + bytes, 0);
}

function readIfRunning(path: string): string {
  try {
    return Deno.readTextFileSync(path);
  } catch {
    return "";
  }
}
