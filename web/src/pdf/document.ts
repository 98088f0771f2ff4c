/** Goes through a PDF's pages. PDFium is given no platform for JavaScript, so no script runs. */

import { hideInklessText } from "./inkless";
import { lettersOf, textOf } from "./letters";
import type { PdfLimits } from "./messages";
import { notesOf } from "./notes";
import { objectsOf } from "./objects";
import { faultPayload, type PageFacts, pagesPayload } from "./payload";
import { allocate, checked, decoded, memory, numbers, type Pdfium, string } from "./pdfium";
import { mayBeWanted } from "./wanted";

const FPDF_ERR_PASSWORD = 4;
const FPDF_ERR_SECURITY = 5;
const FLAT_NORMALDISPLAY = 0;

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
  const form =
    pdfium.FPDF_GetFormType(document) &&
    pdfium.PDFiumExt_InitFormFillEnvironment(document, pdfium.PDFiumExt_OpenFormFillInfo());
  const pages: PageFacts[] = [];
  let bytes = 0;
  for (let index = 0; index < total; index++) {
    const facts = readPage(pdfium, document, form, index, limits);
    bytes += facts.text.length + facts.letters.length + facts.drawing.length;
    if (bytes > limits.mostBytes) return faultPayload("damaged");
    pages.push(facts);
    onProgress(index + 1, total);
  }
  const metadata = limits.metadata.map((key) => [
    key,
    string(pdfium, (at, size) => pdfium.FPDF_GetMetaText(document, key, at, size)),
  ]);
  return pagesPayload(pages, Object.fromEntries(metadata));
}

interface Page {
  page: number;
  textPage: number;
  count: number;
  text: Uint8Array;
}

function load(pdfium: Pdfium, document: number, index: number, limits: PdfLimits): Page {
  const page = checked(pdfium.FPDF_LoadPage(document, index));
  hideInklessText(pdfium, page);
  const textPage = checked(pdfium.FPDFText_LoadPage(page));
  const count = Math.min(pdfium.FPDFText_CountChars(textPage), limits.mostLetters);
  return { page, textPage, count, text: textOf(pdfium, textPage, count) };
}

function close(pdfium: Pdfium, { page, textPage }: Page): void {
  pdfium.FPDFText_ClosePage(textPage);
  pdfium.FPDF_ClosePage(page);
}

/** It goes step for step with `_with_notes` in pdfium_page.py, which says why. */
function readPage(
  pdfium: Pdfium,
  document: number,
  form: number,
  index: number,
  limits: PdfLimits,
): PageFacts {
  let own = load(pdfium, document, index, limits);
  const [left = 0, top = 0, right = 0, bottom = 0] = numbers(pdfium, 4, (at) =>
    pdfium.FPDF_GetPageBoundingBox(own.page, at),
  );
  const box = [left, bottom, right, top] as const;
  const notes = notesOf(pdfium, own.page, form, limits.mostNotes);
  if (notes.length) {
    pdfium.FPDFPage_SetMediaBox(own.page, ...box);
    pdfium.FPDFPage_SetCropBox(own.page, ...box);
    pdfium.FPDFPage_Flatten(own.page, FLAT_NORMALDISPLAY);
    const flat = load(pdfium, document, index, limits);
    const isIntact = decoded(flat.text).startsWith(decoded(own.text).slice(0, own.count >> 1));
    close(pdfium, isIntact ? own : flat);
    if (isIntact) own = flat;
  }
  const { count, text } = own;
  const wanted = index === 0 || notes.length > 0 || mayBeWanted(decoded(text), limits);
  const letters = wanted ? lettersOf(pdfium, own.textPage, count) : new Uint8Array();
  const objects = wanted ? objectsOf(pdfium, own.page, limits) : { top: [], objects: [] };
  const drawing = new TextEncoder().encode(JSON.stringify({ box, notes, ...objects }));
  close(pdfium, own);
  return { count, text, letters, drawing };
}
