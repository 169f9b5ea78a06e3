// Usage: engine.mjs REQUESTS [ENGINE]. Answers requests, one to a line; by default with the repository's engine.

import fs from "node:fs";
import { gunzipSync } from "node:zlib";

const packed = fs.readFileSync(process.argv[3] ?? new URL("../../src/book/engine.wasm.gz", import.meta.url));
const { exports: engine } = (await WebAssembly.instantiate(gunzipSync(packed))).instance;
const bytesAt = (at, length) => Buffer.from(engine.memory.buffer, at, length);

for (const line of fs.readFileSync(process.argv[2], "utf8").trimEnd().split("\n")) {
  const request = Buffer.from(line);
  bytesAt(engine.reserve(request.length), request.length).set(request);
  const length = engine.answer();
  console.log(bytesAt(engine.reserve(0), length).toString());
}
