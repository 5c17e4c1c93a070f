/** Synchronous output, so that nothing is lost when the process exits or starts a long computation. */

interface Stream {
  writeSync(bytes: Uint8Array): number;
}

export function writeAll(stream: Stream, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += stream.writeSync(bytes.subarray(written));
    } catch (error) {
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
      // The stream is in non-blocking mode and full: give its reader a moment.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Writes text. A reader that has stopped reading, as `head` does, is no error. */
export function print(text: string, stream: Stream = Deno.stdout): void {
  try {
    writeAll(stream, new TextEncoder().encode(text));
  } catch (error) {
    if (!(error instanceof Deno.errors.BrokenPipe)) throw error;
  }
}
