/** Raw facts about one page's letters. Making words of them is left to pdf_words.py. */

import { allocate, memory, type Pdfium, takeOut } from "./pdfium";

/** Where each fact lies in a letter's record. backend/pdfs.py reads the same layout. */
const AT = { code: 0, generated: 4, box: 8, matrix: 24, x: 48, y: 56, fontSize: 64, owner: 72 };
const RECORD_BYTES = 80;

/** The text of the first `count` letters, asked for just as pdfium_page.py asks. */
export function textOf(pdfium: Pdfium, textPage: number, count: number): Uint8Array {
  const inText = (at: number) => pdfium.FPDFText_GetTextIndexFromCharIndex(textPage, at);
  let [first, last] = [0, count - 1];
  while (first <= last && inText(first) === -1) first++;
  while (first <= last && inText(last) === -1) last--;
  if (first > last) return new Uint8Array();
  const letters = last - first + 1;
  // Room for a surrogate pair for each, and the terminator.
  const units = 2 * Math.max(letters, inText(last) - inText(first) + 1) + 1;
  const buffer = allocate(pdfium, 2 * units);
  const written = pdfium.FPDFText_GetText(textPage, first, letters, buffer);
  return takeOut(pdfium, buffer, 2 * Math.max(written - 1, 0));
}

export function lettersOf(pdfium: Pdfium, textPage: number, count: number): Uint8Array {
  const size = count * RECORD_BYTES;
  const records = allocate(pdfium, size);
  memory(pdfium).fill(0, records, records + size);
  const { setValue } = pdfium.pdfium;
  for (let at = 0; at < count; at++) {
    const record = records + at * RECORD_BYTES;
    setValue(record + AT.code, pdfium.FPDFText_GetUnicode(textPage, at), "i32");
    setValue(record + AT.generated, pdfium.FPDFText_IsGenerated(textPage, at), "i32");
    pdfium.FPDFText_GetLooseCharBox(textPage, at, record + AT.box);
    pdfium.FPDFText_GetMatrix(textPage, at, record + AT.matrix);
    pdfium.FPDFText_GetCharOrigin(textPage, at, record + AT.x, record + AT.y);
    setValue(record + AT.fontSize, pdfium.FPDFText_GetFontSize(textPage, at), "double");
    setValue(record + AT.owner, pdfium.FPDFText_GetTextObject(textPage, at), "i32");
  }
  return takeOut(pdfium, records, size);
}
