// The engine's worker: it starts Python, and passes each request to web.backend.requests.

import "./disguise";
import type { PyCallable, PyProxy } from "pyodide/ffi";
import type { Ask, Notice, Order, Start } from "./protocol";
import { startPython, Unsupported } from "./python";

let answer: PyCallable;

function tell(notice: Notice, transfer: Transferable[] = []): void {
  self.postMessage(notice, { transfer });
}

async function start(order: Start): Promise<void> {
  const python = await startPython(order);
  tell({ kind: "progress", fraction: 0.55 });
  const bridge = python.pyimport("web.bridge");
  tell({ kind: "progress", fraction: 0.75 });
  bridge.start();
  answer = bridge.answer;
  tell({ kind: "ready" });
}

function ask(order: Ask): void {
  const pair: PyProxy = answer(order.request, order.file);
  const [reply, file]: [string, Uint8Array<ArrayBuffer>] = pair.toJs();
  pair.destroy();
  tell({ kind: "answer", reply, file }, [file.buffer]);
}

function stop(error: unknown): void {
  const reason = error instanceof Unsupported ? "unsupported" : "crash";
  tell({ kind: "stopped", reason, detail: String(error) });
}

self.onmessage = ({ data }: MessageEvent<Order>) => {
  (async () => (data.kind === "start" ? start(data) : ask(data)))().catch(stop);
};

self.onunhandledrejection = (event) => {
  event.preventDefault();
  stop(event.reason);
};
