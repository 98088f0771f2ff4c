/** Starts PDFium, and reaches into its memory. */

import { init, type WrappedPdfiumModule } from "@embedpdf/pdfium";

export type Pdfium = WrappedPdfiumModule;

/** Each PDF gets a new instance, as it gets a new process from the command. */
export async function startPdfium(compiled: WebAssembly.Module): Promise<Pdfium> {
  const quiet = () => {};
  let instantiated: Promise<unknown> | undefined;
  const starting = init({
    print: quiet,
    printErr: quiet,
    instantiateWasm: (imports, receive) => {
      instantiated = WebAssembly.instantiate(compiled, imports).then(receive);
      return {};
    },
  });
  // If instantiating fails, init never settles.
  const [pdfium] = await Promise.all([starting, instantiated]);
  pdfium.FPDF_InitLibrary();
  return pdfium;
}

/** PDFium answers a failure with a null pointer. */
export function checked(pointer: number): number {
  if (!pointer) throw new Error("PDFium gave a null pointer.");
  return pointer;
}

export function allocate(pdfium: Pdfium, size: number): number {
  return checked(pdfium.pdfium.wasmExports.malloc(Math.max(size, 1)));
}

/** Any call to PDFium may grow the memory, and so spoil this view of it. */
export function memory(pdfium: Pdfium): Uint8Array {
  return pdfium.pdfium.HEAPU8;
}

/** A copy of the first `size` bytes. The block is freed. */
export function takeOut(pdfium: Pdfium, pointer: number, size: number): Uint8Array {
  const bytes = memory(pdfium).slice(pointer, pointer + size);
  pdfium.pdfium.wasmExports.free(pointer);
  return bytes;
}
