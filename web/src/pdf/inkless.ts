/**
 * The command's PDFium passes over a piece of text that has no width, such as a space glyph by
 * itself. This build keeps it, with whatever character the PDF says it is, even inside a number.
 */

import { allocate, type Pdfium } from "./pdfium";

const FPDF_PAGEOBJ_TEXT = 1;
const FPDF_PAGEOBJ_FORM = 5;
/** PDFium's own limit, in points. */
const LEAST_WIDTH = 0.01;

/** Call it before the page's text is loaded. */
export function hideInklessText(pdfium: Pdfium, page: number): void {
  const bounds = allocate(pdfium, 16);
  const edge = (at: number) => pdfium.pdfium.getValue(bounds + at, "float");

  function visit(object: number): void {
    const type = pdfium.FPDFPageObj_GetType(object);
    if (type === FPDF_PAGEOBJ_FORM) {
      const count = pdfium.FPDFFormObj_CountObjects(object);
      for (let at = 0; at < count; at++) visit(pdfium.FPDFFormObj_GetObject(object, at));
    } else if (type === FPDF_PAGEOBJ_TEXT) {
      pdfium.FPDFPageObj_GetBounds(object, bounds, bounds + 4, bounds + 8, bounds + 12);
      if (Math.abs(edge(8) - edge(0)) < LEAST_WIDTH) pdfium.FPDFPageObj_SetIsActive(object, false);
    }
  }

  const count = pdfium.FPDFPage_CountObjects(page);
  for (let at = 0; at < count; at++) visit(pdfium.FPDFPage_GetObject(page, at));
  pdfium.pdfium.wasmExports.free(bounds);
}
