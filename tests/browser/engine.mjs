// Answers a file of requests, one to a line, with the engine that is kept in the repository.

import fs from "node:fs";
import { gunzipSync } from "node:zlib";

const packed = fs.readFileSync(new URL("../../src/book/engine.wasm.gz", import.meta.url));
const { exports: engine } = (await WebAssembly.instantiate(gunzipSync(packed))).instance;
const bytesAt = (at, length) => Buffer.from(engine.memory.buffer, at, length);

for (const line of fs.readFileSync(process.argv[2], "utf8").trimEnd().split("\n")) {
  const request = Buffer.from(line);
  bytesAt(engine.reserve(request.length), request.length).set(request);
  const length = engine.answer();
  console.log(bytesAt(engine.reserve(0), length).toString());
}
