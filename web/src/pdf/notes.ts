/** Raw facts about a page's annotations and form fields, as `Note` in pdf_facts.py has them. */

import { numbers, type Pdfium, string } from "./pdfium";

const LINK = 2;
const POPUP = 16;
const INVISIBLE = 1;
const HIDDEN = 2;
const NO_VIEW = 32;

function noteOf(pdfium: Pdfium, annotation: number, form: number, most: number): unknown[] {
  const [left, top, right, bottom] = numbers(pdfium, 4, (at) =>
    pdfium.FPDFAnnot_GetRect(annotation, at),
  );
  const length = Math.min(pdfium.FPDFAnnot_CountAttachmentPoints(annotation), most);
  const marked = Array.from({ length }, (_, n) =>
    numbers(pdfium, 8, (at) => pdfium.FPDFAnnot_GetAttachmentPoints(annotation, n, at)),
  );
  return [
    pdfium.FPDFAnnot_GetSubtype(annotation),
    [left, bottom, right, top],
    string(pdfium, (at, size) => pdfium.FPDFAnnot_GetStringValue(annotation, "Contents", at, size)),
    pdfium.FPDFAnnot_GetFormFieldType(form, annotation),
    string(pdfium, (at, size) => pdfium.FPDFAnnot_GetFormFieldValue(form, annotation, at, size)),
    marked,
  ];
}

/** Those that are not shown are marked as hidden, so that flattening does not draw them. */
export function notesOf(pdfium: Pdfium, page: number, form: number, most: number): unknown[][] {
  const notes: unknown[][] = [];
  const count = Math.min(pdfium.FPDFPage_GetAnnotCount(page), most);
  for (let at = 0; at < count; at++) {
    const annotation = pdfium.FPDFPage_GetAnnot(page, at);
    if (!annotation) continue;
    if (pdfium.FPDFAnnot_GetFlags(annotation) & (INVISIBLE | HIDDEN | NO_VIEW)) {
      pdfium.FPDFAnnot_SetFlags(annotation, HIDDEN);
    } else if (![LINK, POPUP].includes(pdfium.FPDFAnnot_GetSubtype(annotation))) {
      notes.push(noteOf(pdfium, annotation, form, most));
    }
    pdfium.FPDFPage_CloseAnnot(annotation);
  }
  return notes;
}
