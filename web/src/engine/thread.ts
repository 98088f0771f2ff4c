// One life of the engine's worker, from its start until it first fails.

import { asset, workerFrom } from "./assets";
import type { Notice, Order } from "./protocol";
import { EngineStopped } from "./stopped";

export interface Answer {
  reply: unknown;
  file: Uint8Array<ArrayBuffer>;
}

const LONGEST_CALL_MS = 60_000;
const LONGEST_START_MS = 180_000;
const ARCHIVES = ["packages", "mtbflint", "catalogues", "backend"];

export class Thread {
  readonly ready: Promise<void>;
  stopped: EngineStopped | undefined;
  #worker: Worker | undefined;
  #waiting: { resolve(notice: Notice): void; reject(error: EngineStopped): void } | undefined;

  constructor(onProgress: (fraction: number) => void) {
    this.ready = this.#start(onProgress);
    // A failure reaches whoever asks next, so it is not unhandled if nobody awaits this.
    this.ready.catch(() => {});
  }

  /** Takes one request at a time. */
  async ask(request: string, file: Uint8Array<ArrayBuffer>): Promise<Answer> {
    await this.ready;
    const notice = await this.#call({ kind: "ask", request, file }, [file], LONGEST_CALL_MS);
    if (notice.kind !== "answer") throw this.#stop(new EngineStopped("crash", notice.kind));
    return { reply: JSON.parse(notice.reply), file: notice.file };
  }

  async #start(onProgress: (fraction: number) => void): Promise<void> {
    if (typeof WebAssembly === "undefined" || typeof DecompressionStream === "undefined") {
      throw this.#stop(new EngineStopped("unsupported"));
    }
    try {
      this.#listen(await workerFrom("engine-worker"), onProgress);
    } catch (error) {
      throw this.#stop(new EngineStopped("unsupported", String(error)));
    }
    onProgress(0.1);
    const [wasm, stdlib, archives] = await Promise.all([
      asset("python"),
      asset("stdlib"),
      Promise.all(ARCHIVES.map(asset)),
    ]).catch((error) => {
      throw this.#stop(new EngineStopped("crash", String(error)));
    });
    onProgress(0.25);
    const order: Order = { kind: "start", wasm, stdlib, archives };
    await this.#call(order, [wasm, stdlib, ...archives], LONGEST_START_MS);
    onProgress(1);
  }

  #listen(worker: Worker, onProgress: (fraction: number) => void): void {
    this.#worker = worker;
    worker.onmessage = ({ data }: MessageEvent<Notice>) => {
      if (data.kind === "progress") onProgress(data.fraction);
      else if (data.kind === "stopped") this.#stop(new EngineStopped(data.reason, data.detail));
      else this.#waiting?.resolve(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      // A worker that was refused gives a bare event, and one too new to parse a SyntaxError.
      const neverRan = !event.message || event.message.includes("SyntaxError");
      this.#stop(new EngineStopped(neverRan ? "unsupported" : "crash", event.message));
    };
  }

  async #call(order: Order, moved: Uint8Array<ArrayBuffer>[], limit: number): Promise<Notice> {
    if (this.stopped) throw this.stopped;
    const timer = setTimeout(() => this.#stop(new EngineStopped("timeout")), limit);
    try {
      return await new Promise((resolve, reject) => {
        this.#waiting = { resolve, reject };
        const buffers = moved.map((bytes) => bytes.buffer);
        this.#worker?.postMessage(order, buffers);
      });
    } finally {
      clearTimeout(timer);
    }
  }

  #stop(error: EngineStopped): EngineStopped {
    this.stopped ??= error;
    this.#worker?.terminate();
    this.#waiting?.reject(this.stopped);
    return this.stopped;
  }
}
