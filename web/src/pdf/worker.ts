/** Reads PDFs, one at a time, where a file that exhausts time or memory cannot harm the page. */

import { readDocument } from "./document";
import type { Reply, Request } from "./messages";
import { startPdfium } from "./pdfium";

let compiled: WebAssembly.Module;

function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

async function serve({ pdf, limits, wasm }: Request): Promise<void> {
  if (wasm) compiled = await WebAssembly.compile(wasm);
  const pdfium = await startPdfium(compiled);
  try {
    const payload = readDocument(pdfium, pdf, limits, (done, total) =>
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
