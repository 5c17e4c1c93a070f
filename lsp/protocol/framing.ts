/** The base protocol on a byte stream: a `Content-Length` header, an empty line, and that many bytes of UTF-8. */

const LINE_FEED = 10;
const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** One message's bytes, header included. */
export function frame(body: string): Uint8Array {
  const content = encoder.encode(body);
  const header = encoder.encode(`Content-Length: ${content.length}\r\n\r\n`);
  return concatenate([header, content]);
}

/** Cuts a stream into message bodies. Lines that are not headers are skipped, so it finds its place again after junk. */
export class FrameReader {
  /** The parts, so far, of the current header line or body. */
  #parts: Uint8Array[] = [];
  #declaredLength: number | undefined;
  /** How many bytes of the body are still to come. It is `undefined` while headers are read. */
  #missing: number | undefined;

  /** Takes the next bytes, which it may keep, and returns the bodies that they complete. */
  push(chunk: Uint8Array): string[] {
    const bodies: string[] = [];
    let rest = chunk;
    while (rest.length > 0 || this.#missing === 0) {
      const end = this.#missing ?? (rest.indexOf(LINE_FEED) + 1 || Infinity);
      this.#parts.push(rest.subarray(0, end));
      if (end > rest.length) {
        if (this.#missing !== undefined) this.#missing -= rest.length;
        break;
      }
      rest = rest.subarray(end);
      const text = decoder.decode(concatenate(this.#parts));
      this.#parts = [];
      if (this.#missing === undefined) {
        this.#readHeader(text.trim());
      } else {
        bodies.push(text);
        this.#missing = this.#declaredLength = undefined;
      }
    }
    return bodies;
  }

  #readHeader(line: string): void {
    if (line === "") this.#missing = this.#declaredLength;
    const length = /content-length:\s*(\d+)$/i.exec(line);
    if (length) this.#declaredLength = Number(length[1]);
  }
}

function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  if (parts.length === 1) return parts[0];
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
