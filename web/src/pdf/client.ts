/** The page's side of reading a PDF. */

import { asset, workerFrom } from "../engine/assets";
import type { PdfLimits, Reply, Request } from "./messages";
import { type Fault, faultPayload } from "./payload";

export type { PdfLimits };

type Payload = Uint8Array<ArrayBuffer>;
type OnProgress = (done: number, total: number) => void;

/** The worker is kept this long for the next PDF, and then gives its memory back. */
const IDLE_SECONDS = 60;

let worker: Worker | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/**
 * Gives the payload for `pdf_of` in backend/pdfs.py. Whatever is wrong with the file is told inside
 * it, so this rejects only if PDFium cannot start. Calls take turns, and `pdf` is left as it is.
 */
export function readPdf(
  pdf: Uint8Array,
  limits: PdfLimits,
  onProgress: OnProgress,
): Promise<Payload> {
  const reading = queue.then(() => readNow(pdf, limits, onProgress));
  queue = reading.catch(() => {});
  return reading;
}

async function readNow(pdf: Uint8Array, limits: PdfLimits, onProgress: OnProgress) {
  clearTimeout(idleTimer);
  const wasm = worker ? undefined : await asset("pdfium");
  worker ??= await workerFrom("pdf-worker");
  try {
    const outcome = await ask(worker, { pdf, limits, wasm }, onProgress);
    if (typeof outcome !== "string") {
      idleTimer = setTimeout(endWorker, IDLE_SECONDS * 1000);
      return outcome;
    }
    endWorker();
    return faultPayload(outcome);
  } catch (error) {
    endWorker();
    throw error;
  }
}

function ask(reader: Worker, request: Request, onProgress: OnProgress): Promise<Payload | Fault> {
  let deadline: ReturnType<typeof setTimeout>;
  return new Promise<Payload | Fault>((resolve, reject) => {
    deadline = setTimeout(() => resolve("seconds"), request.limits.mostSeconds * 1000);
    reader.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.kind === "progress") onProgress(data.done, data.total);
      else if (data.kind === "read") resolve(data.payload);
      else if (data.kind === "crashed") resolve("damaged");
      else reject(new Error(`PDFium could not start: ${data.reason}`));
    };
    // A payload is lost on its way only for want of memory.
    reader.onmessageerror = () => resolve("damaged");
    // The worker catches all that a file can cause, so this is a failure to load it.
    reader.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`The PDF worker could not start: ${event.message}`));
    };
    reader.postMessage(request);
  }).finally(() => clearTimeout(deadline));
}

function endWorker(): void {
  if (!worker) return;
  worker.onmessage = null;
  worker.terminate();
  worker = undefined;
}
