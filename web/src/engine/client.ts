// The page's side of the engine: a queue of requests, and a worker that is replaced if it stops.

import { EngineStopped } from "./stopped";
import { type Answer, Thread } from "./thread";

export { type Answer, EngineStopped };

export interface Engine {
  ready: Promise<void>;
  /** Requests are answered in order. One that fails rejects with EngineStopped, alone. */
  ask(request: object, file?: Uint8Array): Promise<Answer>;
}

export function startEngine(onProgress: (fraction: number) => void): Engine {
  let thread = new Thread(onProgress);
  let queue: Promise<unknown> = Promise.resolve();

  async function send(request: string, file: Uint8Array<ArrayBuffer>): Promise<Answer> {
    // It may have died while idle, which is no fault of this request.
    replaceIfStopped();
    try {
      return await thread.ask(request, file);
    } finally {
      replaceIfStopped();
    }
  }

  function replaceIfStopped(): void {
    if (thread.stopped && thread.stopped.reason !== "unsupported") thread = new Thread(() => {});
  }

  return {
    ready: thread.ready,
    async ask(request, file) {
      // Copied now, as the caller may change either while the request waits.
      const text = JSON.stringify(request);
      const bytes = new Uint8Array(file ?? []);
      const answer = queue.then(() => send(text, bytes));
      queue = answer.catch(() => {});
      return answer;
    },
  };
}
