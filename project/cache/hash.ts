/**
 * A quick 64-bit hash, for naming cache entries and noticing damage. It is no defence against forgery, and needs none:
 * the cache is the user's own. The platform's digests are asynchronous, or slow to load.
 */
const ENCODER = new TextEncoder();

/** Sixteen hexadecimal digits. */
export function hash(content: string | Uint8Array): string {
  const given = typeof content === "string" ? ENCODER.encode(content) : content;
  const bytes = given.byteOffset % 4 === 0 ? given : given.slice();
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let low = bytes.length;
  let high = 0x6f636872;
  for (let i = 0; i < words.length; i++) {
    low = Math.imul(low ^ words[i], 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high + low | 0, 0x85ebca6b);
    high ^= high >>> 13;
  }
  for (let i = words.length * 4; i < bytes.length; i++) low = Math.imul(low ^ bytes[i], 0x9e3779b1);
  return digits(low) + digits(high + low);
}

function digits(lane: number): string {
  const mixed = Math.imul(lane ^ lane >>> 16, 0xc2b2ae35);
  return ((mixed ^ mixed >>> 16) >>> 0).toString(16).padStart(8, "0");
}
