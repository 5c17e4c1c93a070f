import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { frame, FrameReader } from "./framing.ts";

const encode = (text: string) => new TextEncoder().encode(text);

Deno.test("messages come out whole wherever the stream is cut", () => {
  const bodies = fc.array(fc.oneof(fc.json(), fc.constantFrom("", '"é\u{1F980}"', "\r\n\r\n")));
  const property = fc.property(bodies, fc.integer({ min: 1, max: 60 }), (sent, size) => {
    const stream = Uint8Array.from(sent.flatMap((body) => [...frame(body)]));
    const reader = new FrameReader();
    const received: string[] = [];
    for (let at = 0; at < stream.length; at += size) received.push(...reader.push(stream.subarray(at, at + size)));
    assertEquals(received, sent);
  });
  fc.assert(property, { seed: 1 });
});

Deno.test("junk and other headers are skipped", () => {
  const stream = "hello\r\n\r\nContent-Length: x\r\n\r\n{}content-length: 2\r\nContent-Type: text\r\n\r\n[]";
  assertEquals(new FrameReader().push(encode(stream)), ["[]"]);
});
