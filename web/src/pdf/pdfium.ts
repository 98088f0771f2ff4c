/** Starts PDFium, and reaches into its memory. */

import { init, type WrappedPdfiumModule } from "@embedpdf/pdfium";

export type Pdfium = WrappedPdfiumModule;

/** Each PDF gets a new instance, so that one cannot spoil the next. */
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

/** The numbers, of four bytes each, that `ask` has PDFium write. None if it fails. */
export function numbers(
  pdfium: Pdfium,
  count: number,
  ask: (at: number) => boolean,
  type: "float" | "i32" = "float",
): number[] {
  const at = allocate(pdfium, 4 * count);
  const length = ask(at) ? count : 0;
  const values = Array.from({ length }, (_, n) => pdfium.pdfium.getValue(at + 4 * n, type));
  pdfium.pdfium.wasmExports.free(at);
  return values;
}

/** The text that `ask` has PDFium write. Asked with no room, it gives the size that it needs. */
export function string(pdfium: Pdfium, ask: (at: number, size: number) => number): string {
  const size = ask(0, 0);
  const at = allocate(pdfium, size);
  ask(at, size);
  return decoded(takeOut(pdfium, at, Math.max(size - 2, 0)));
}

/** Half a surrogate pair is dropped, as Python drops it. */
export function decoded(text: Uint8Array): string {
  return new TextDecoder("utf-16le").decode(text).replaceAll("\ufffd", "");
}
