/** A 53-bit hash of part of a text. Keeping the text itself would keep every old version of a file alive. */
export function hash(text: string, start: number, end: number): number {
  let low = 0x811c9dc5;
  let high = end - start;
  for (let offset = start; offset < end; offset++) {
    const code = text.charCodeAt(offset);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul((high << 5 | high >>> 27) ^ code, 0x9e3779b1);
  }
  return (high >>> 11) * 0x100000000 + (low >>> 0);
}
