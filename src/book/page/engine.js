// Loads the engine on first use, and runs it in a worker so that no program can freeze the page.
/* global BOOK, path_to_root, say */
/* exported ask, book, bookRoot, definitionOf, warmUp */

/**
 * What the build says of this book: the engine's address, the seconds after which a run is given
 * up, and the HTML of each verdict's badge.
 * @type {{engine: string, patience: number, badges: Record<string, string>}}
 */
// @ts-expect-error The build declares `BOOK` before this part.
const book = BOOK;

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
  script.src = new URL(book.engine, bookRoot).href;
  await new Promise((resolve, reject) => {
    script.onload = resolve;
    script.onerror = () => reject(new Error(say("page_engine_missing")));
    document.head.append(script);
  });
  const packed = Uint8Array.from(atob(Reflect.get(window, "semanticsEngine")), (byte) => byte.charCodeAt(0));
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** The whole of the worker. Its first message is the engine, and each later one a request. It answers each. */
function serve() {
  /** A wasm memory never shrinks, so a worker that has grown past this is replaced. */
  const ROOMY_BYTES = 96 << 20;
  /** @typedef {{memory: WebAssembly.Memory, reserve(length: number): number, answer(): number}} Exports */
  /** @type {Promise<WebAssembly.WebAssemblyInstantiatedSource>} */
  let started;
  onmessage = async (/** @type {MessageEvent<ArrayBuffer | string>} */ { data }) => {
    if (typeof data !== "string") {
      started = WebAssembly.instantiate(data);
      // Even an empty module is refused where the site's policy forbids WebAssembly.
      const isForbidden = () => WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)).then(() => false, () => true);
      postMessage(await started.then(() => "started", async () => ((await isForbidden()) ? "forbidden" : "unsupported")));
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
      postMessage({ cause: String(error), isSpent: true });
    }
  };
}

/**
 * Gives a worker once the engine runs in it, and rejects at once if it cannot.
 * @param {ArrayBuffer} bytes
 * @returns {Promise<Worker>}
 */
async function startWorker(bytes) {
  /** The browser reports a forbidden worker in a task of its own, which may follow the worker's error. */
  const REPORT_MS = 100;
  const listening = new AbortController();
  /** @type {Worker | undefined} */
  let worker;
  const outcome = await new Promise((resolve) => {
    /** @param {SecurityPolicyViolationEvent} event */
    const onViolation = (event) => event.disposition === "enforce" && event.blockedURI.startsWith("blob") && resolve("forbidden");
    document.addEventListener("securitypolicyviolation", onViolation, { signal: listening.signal });
    const fail = () => setTimeout(resolve, REPORT_MS, "unsupported");
    try {
      worker = new Worker(URL.createObjectURL(new Blob([`(${serve})()`], { type: "text/javascript" })));
      worker.onerror = fail;
      worker.onmessage = (event) => resolve(event.data);
      worker.postMessage(bytes);
    } catch {
      fail();
    }
  });
  listening.abort();
  if (worker && outcome === "started") return worker;
  worker?.terminate();
  throw new Error(say(outcome === "forbidden" ? "page_engine_blocked" : "page_engine_unsupported"));
}

/** @returns {Promise<Worker>} */
function warmUp() {
  engineBytes ??= loadEngine();
  engineWorker ??= engineBytes.then(startWorker);
  // A failed load is tried again at the next use.
  engineWorker.catch(() => (engineBytes = engineWorker = undefined));
  return engineWorker;
}

/**
 * The files of the defined language that a request names. A chapter holds those of its languages.
 * @param {{language?: string, spec?: {language?: string}}} request
 * @returns {{name: string, text: string}[]}
 */
function definitionOf(request) {
  const name = request.language ?? request.spec?.language;
  const holders = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".sem-definition"));
  return JSON.parse([...holders].find((holder) => holder.dataset.language === name)?.dataset.files ?? "[]");
}

/**
 * Sends a request once those before it are done. Rejects with a message for the reader.
 * @param {Record<string, any>} request
 * @param {AbortSignal} [signal] Gives the request up, even in mid-run.
 * @returns {Promise<any>}
 */
function ask(request, signal) {
  const answered = engineQueue.then(async () => {
    const worker = await warmUp();
    signal?.throwIfAborted();
    const stop = AbortSignal.any([AbortSignal.timeout(book.patience * 1000), ...(signal ? [signal] : [])]);
    const { response, isSpent } = await new Promise((resolve) => {
      /** @param {string} error */
      const giveUp = (error) => resolve({ response: { error }, isSpent: true });
      stop.onabort = () => giveUp(say("page_timed_out", { seconds: book.patience }));
      worker.onerror = () => giveUp(say("page_engine_unsupported"));
      worker.onmessage = ({ data }) => (data.response ? resolve(data) : giveUp(say("page_engine_failed", { cause: data.cause })));
      worker.postMessage(JSON.stringify({ definition: definitionOf(request), ...request, catalogue: Reflect.get(window, "semanticsCatalogue") }));
    });
    if (isSpent) {
      worker.terminate();
      engineWorker = undefined;
    }
    signal?.throwIfAborted();
    if (response.error) throw new Error(response.error);
    return response;
  });
  engineQueue = answered.catch(() => {});
  return answered;
}
