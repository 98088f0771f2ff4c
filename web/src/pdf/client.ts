/** The page's side of reading and drawing a PDF. */

import { asset, workerFrom } from "../engine/assets";
import type { Job, PdfLimits, Picture, Reply, Request, Wish } from "./messages";
import { type Fault, faultPayload } from "./payload";

export type { PdfLimits };

type Payload = Uint8Array<ArrayBuffer>;
type Outcome = Payload | Picture | Fault;
type OnProgress = (done: number, total: number) => void;

/** The worker is kept this long for the next PDF, and then gives its memory back. */
const IDLE_SECONDS = 60;
const DRAWING_SECONDS = 20;

let worker: Worker | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/**
 * Gives the payload for `pdf_of` in backend/pdfs.py. Whatever is wrong with the file is told inside
 * it, so this rejects only if PDFium cannot start. Calls take turns, and `pdf` is left as it is.
 */
export async function readPdf(
  pdf: Uint8Array,
  limits: PdfLimits,
  onProgress: OnProgress,
): Promise<Payload> {
  const outcome = await inTurn({ pdf, limits }, onProgress);
  return typeof outcome === "string" ? faultPayload(outcome) : (outcome as Payload);
}

/** Null if the page cannot be drawn. */
export async function pictureOf(pdf: Uint8Array, wish: Wish): Promise<Picture | null> {
  const outcome = await inTurn({ pdf, wish }, () => {}).catch(() => null);
  return typeof outcome === "string" ? null : (outcome as Picture | null);
}

function inTurn(job: Job, onProgress: OnProgress): Promise<Outcome> {
  const done = queue.then(() => doNow(job, onProgress));
  queue = done.catch(() => {});
  return done;
}

async function doNow(job: Job, onProgress: OnProgress): Promise<Outcome> {
  clearTimeout(idleTimer);
  const wasm = worker ? undefined : await asset("pdfium");
  worker ??= await workerFrom("pdf-worker");
  try {
    const outcome = await ask(worker, { ...job, wasm }, onProgress);
    if (typeof outcome === "string") endWorker();
    else idleTimer = setTimeout(endWorker, IDLE_SECONDS * 1000);
    return outcome;
  } catch (error) {
    endWorker();
    throw error;
  }
}

function ask(reader: Worker, request: Request, onProgress: OnProgress): Promise<Outcome> {
  const seconds = "limits" in request ? request.limits.mostSeconds : DRAWING_SECONDS;
  let deadline: ReturnType<typeof setTimeout>;
  return new Promise<Outcome>((resolve, reject) => {
    deadline = setTimeout(() => resolve("seconds"), seconds * 1000);
    reader.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.kind === "progress") onProgress(data.done, data.total);
      else if (data.kind === "read") resolve(data.payload);
      else if (data.kind === "drawn") resolve(data.picture);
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
