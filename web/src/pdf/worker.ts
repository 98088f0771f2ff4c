/** Reads and draws PDFs, one at a time, where a file that exhausts time or memory cannot harm the page. */

import { readDocument } from "./document";
import type { Reply, Request } from "./messages";
import { startPdfium } from "./pdfium";
import { drawPage } from "./picture";

let compiled: WebAssembly.Module;

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

async function serve({ wasm, ...job }: Request): Promise<void> {
  if (wasm) compiled = await WebAssembly.compile(wasm);
  const pdfium = await startPdfium(compiled);
  try {
    if ("wish" in job) {
      const picture = drawPage(pdfium, job.pdf, job.wish);
      return reply({ kind: "drawn", picture }, [picture.pixels.buffer]);
    }
    const payload = readDocument(pdfium, job.pdf, job.limits, (done, total) =>
      reply({ kind: "progress", done, total }),
    );
    reply({ kind: "read", payload }, [payload.buffer]);
  } catch {
    reply({ kind: "crashed" });
  }
}

self.onmessage = (event: MessageEvent<Request>) => {
  serve(event.data).catch((error) => reply({ kind: "unable", reason: String(error) }));
};
