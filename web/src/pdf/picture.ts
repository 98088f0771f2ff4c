/** Draws one page of a PDF, and says where its figures stand. */

import { around, type Letter, marksOf } from "./marks";
import type { Picture, Wish } from "./messages";
import { allocate, checked, memory, numbers, type Pdfium } from "./pdfium";

const LONGER_SIDE = 2000;
const MOST_LETTERS = 50_000;
const WHITE = 0xffffffff;
const FPDF_ANNOT = 0x01;
const FPDF_REVERSE_BYTE_ORDER = 0x10;

/** Throws if PDFium fails. The document is left open, to go with its instance. */
export function drawPage(pdfium: Pdfium, pdf: Uint8Array, wish: Wish): Picture {
  const file = allocate(pdfium, pdf.length);
  memory(pdfium).set(pdf, file);
  const document = checked(pdfium.FPDF_LoadMemDocument(file, pdf.length, ""));
  const page = checked(pdfium.FPDF_LoadPage(document, wish.page - 1));
  const [across, down] = [pdfium.FPDF_GetPageWidthF(page), pdfium.FPDF_GetPageHeightF(page)];
  const scale = LONGER_SIDE / Math.max(across, down);
  const [width, height] = [Math.ceil(across * scale), Math.ceil(down * scale)];
  const bitmap = checked(pdfium.FPDFBitmap_Create(width, height, 1));
  pdfium.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, WHITE);
  const flags = FPDF_ANNOT | FPDF_REVERSE_BYTE_ORDER;
  pdfium.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, flags);
  const start = pdfium.FPDFBitmap_GetBuffer(bitmap);
  const pixels = new Uint8ClampedArray(memory(pdfium).subarray(start, start + 4 * width * height));
  const letters = placedLetters(pdfium, page, width, height);
  return { width, height, pixels, marks: wish.figures.map((each) => marksOf(letters, each)) };
}

function placedLetters(pdfium: Pdfium, page: number, width: number, height: number): Letter[] {
  const textPage = checked(pdfium.FPDFText_LoadPage(page));
  // PDFium allows for the page's rotation and its crop.
  const point = (x: number, y: number) => {
    const place = (at: number) =>
      pdfium.FPDF_PageToDevice(page, 0, 0, width, height, 0, x, y, at, at + 4);
    const [left = 0, top = 0] = numbers(pdfium, 2, place, "i32");
    return { left, top, right: left, bottom: top };
  };
  const length = Math.min(pdfium.FPDFText_CountChars(textPage), MOST_LETTERS);
  return Array.from({ length }, (_, index) => {
    const [left = 0, top = 0, right = 0, bottom = 0] = numbers(pdfium, 4, (at) =>
      pdfium.FPDFText_GetLooseCharBox(textPage, index, at),
    );
    const text = String.fromCharCode(pdfium.FPDFText_GetUnicode(textPage, index));
    return { text, ...around([point(left, top), point(right, bottom)]) };
  });
}
