/** Goes through a PDF's pages. No form environment is made, so a PDF's scripts never run. */

import { hideInklessText } from "./inkless";
import { lettersOf, textOf } from "./letters";
import type { PdfLimits } from "./messages";
import { faultPayload, type PageFacts, pagesPayload } from "./payload";
import { allocate, checked, memory, type Pdfium, takeOut } from "./pdfium";
import { mayBeWanted } from "./wanted";

const FPDF_ERR_PASSWORD = 4;
const FPDF_ERR_SECURITY = 5;

/** Throws if PDFium fails midway. The document is left open, to go with its instance. */
export function readDocument(
  pdfium: Pdfium,
  pdf: Uint8Array,
  limits: PdfLimits,
  onProgress: (done: number, total: number) => void,
): Uint8Array<ArrayBuffer> {
  const file = allocate(pdfium, pdf.length);
  memory(pdfium).set(pdf, file);
  const document = pdfium.FPDF_LoadMemDocument(file, pdf.length, "");
  const total = pdfium.FPDF_GetPageCount(document);
  if (total < 1) {
    const locked = [FPDF_ERR_PASSWORD, FPDF_ERR_SECURITY].includes(pdfium.FPDF_GetLastError());
    return faultPayload(locked ? "password" : "damaged");
  }
  if (total > limits.mostPages) return faultPayload("pages");
  const pages: PageFacts[] = [];
  let bytes = 0;
  for (let index = 0; index < total; index++) {
    const facts = readPage(pdfium, document, index, limits);
    bytes += facts.text.length + facts.letters.length;
    if (bytes > limits.mostBytes) return faultPayload("damaged");
    pages.push(facts);
    onProgress(index + 1, total);
  }
  const metadata = limits.metadata.map((key) => [key, metaText(pdfium, document, key)]);
  return pagesPayload(pages, Object.fromEntries(metadata));
}

function metaText(pdfium: Pdfium, document: number, key: string): string {
  const size = pdfium.FPDF_GetMetaText(document, key, 0, 0);
  const buffer = allocate(pdfium, size);
  pdfium.FPDF_GetMetaText(document, key, buffer, size);
  return decoded(takeOut(pdfium, buffer, Math.max(size - 2, 0)));
}

function readPage(pdfium: Pdfium, document: number, index: number, limits: PdfLimits): PageFacts {
  const page = checked(pdfium.FPDF_LoadPage(document, index));
  hideInklessText(pdfium, page);
  const textPage = checked(pdfium.FPDFText_LoadPage(page));
  const count = Math.min(pdfium.FPDFText_CountChars(textPage), limits.mostLetters);
  const text = textOf(pdfium, textPage, count);
  const wanted = index === 0 || mayBeWanted(decoded(text), limits);
  const letters = wanted ? lettersOf(pdfium, textPage, count) : new Uint8Array();
  pdfium.FPDFText_ClosePage(textPage);
  pdfium.FPDF_ClosePage(page);
  return { count, text, letters };
}

/** Half a surrogate pair is dropped, as Python drops it. */
function decoded(text: Uint8Array): string {
  return new TextDecoder("utf-16le").decode(text).replaceAll("\ufffd", "");
}
