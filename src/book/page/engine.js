// Loads the engine on first use, and runs it in a worker so that no program can freeze the page.
/* global path_to_root */
/* exported ask, bookRoot, warmUp */

/** No run within the limits takes this long. */
const PATIENCE_MS = 30_000;

/** The address of the book's top folder. */
// @ts-expect-error mdBook declares `path_to_root` in every page.
const bookRoot = new URL((typeof path_to_root === "string" && path_to_root) || ".", document.baseURI);

/** @type {Promise<ArrayBuffer> | undefined} */
let engineBytes;
/** @type {Promise<Worker> | undefined} */
let engineWorker;
/** @type {Promise<unknown>} */
let engineQueue = Promise.resolve();

/**
 * A script is the only kind of file that a page opened from disk may load.
 * @returns {Promise<ArrayBuffer>}
 */
async function loadEngine() {
  const script = document.createElement("script");
  script.src = new URL("semantics-engine.js?ENGINE_VERSION", bookRoot).href;
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error("The engine could not be loaded."));
    document.head.append(script);
  });
  const packed = Uint8Array.from(atob(Reflect.get(window, "semanticsEngine")), (byte) => byte.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** The whole of the worker. Its first message is the engine, and each later one a request. */
function serve() {
  /** A wasm memory never shrinks, so a worker that has grown past this is replaced. */
  const ROOMY_BYTES = 96 << 20;
  /** @typedef {{memory: WebAssembly.Memory, reserve(length: number): number, answer(): number}} Exports */
  /** @type {Promise<WebAssembly.WebAssemblyInstantiatedSource>} */
  let started;
  onmessage = async (/** @type {MessageEvent<ArrayBuffer | string>} */ { data }) => {
    if (typeof data !== "string") {
      started = WebAssembly.instantiate(data);
      return;
    }
    try {
      const engine = /** @type {Exports} */ ((await started).instance.exports);
      /** @type {(at: number, length: number) => Uint8Array} */
      const bytesAt = (at, length) => new Uint8Array(engine.memory.buffer, at >>> 0, length);
      const request = new TextEncoder().encode(data);
      bytesAt(engine.reserve(request.length), request.length).set(request);
      const length = engine.answer();
      const response = JSON.parse(new TextDecoder().decode(bytesAt(engine.reserve(0), length)));
      postMessage({ response, isSpent: engine.memory.buffer.byteLength > ROOMY_BYTES });
    } catch (error) {
      postMessage({ response: { error: `This browser could not finish the run (${error}).` }, isSpent: true });
    }
  };
}

/** @returns {Promise<Worker>} */
function warmUp() {
  engineBytes ??= loadEngine();
  engineWorker ??= engineBytes.then((bytes) => {
    const worker = new Worker(URL.createObjectURL(new Blob([`(${serve})()`], { type: "text/javascript" })));
    worker.postMessage(bytes);
    return worker;
  });
  // A failed load is tried again at the next use.
  engineWorker.catch(() => (engineBytes = engineWorker = undefined));
  return engineWorker;
}

/**
 * Sends a request once those before it are done. Rejects with a message for the reader.
 * @param {object} request
 * @param {AbortSignal} [signal] Gives the request up, even in mid-run.
 * @returns {Promise<any>}
 */
function ask(request, signal) {
  const turn = engineQueue.then(async () => {
    const worker = await warmUp();
    signal?.throwIfAborted();
    const stop = AbortSignal.any([AbortSignal.timeout(PATIENCE_MS), ...(signal ? [signal] : [])]);
    const { response, isSpent } = await new Promise((resolve) => {
      /** @param {string} error */
      const giveUp = (error) => resolve({ response: { error }, isSpent: true });
      stop.onabort = () => giveUp(`The run was stopped after ${PATIENCE_MS / 1000} seconds.`);
      worker.onerror = () => giveUp("The engine could not start in this browser.");
      worker.onmessage = (event) => resolve(event.data);
      worker.postMessage(JSON.stringify(request));
    });
    if (isSpent) {
      worker.terminate();
      engineWorker = undefined;
    }
    signal?.throwIfAborted();
    if (response.error) throw new Error(response.error);
    return response;
  });
  engineQueue = turn.catch(() => {});
  return turn;
}
