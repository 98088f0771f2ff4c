/**
 * The bytes that backend/pdfs.py reads: a line of JSON, and then each page's text, letters and
 * drawing.
 * The letters are binary so that every number arrives exactly as PDFium gave it.
 */

export type Fault = "password" | "damaged" | "pages" | "seconds";

export interface PageFacts {
  count: number;
  /** UTF-16, little-endian. */
  text: Uint8Array;
  /** A record for each letter, or nothing if the page is not wanted. */
  letters: Uint8Array;
  /** JSON: its box, its notes and, if it is wanted, its objects. */
  drawing: Uint8Array;
}

export function faultPayload(fault: Fault): Uint8Array<ArrayBuffer> {
  return packed({ fault }, []);
}

export function pagesPayload(
  pages: PageFacts[],
  metadata: Record<string, string>,
): Uint8Array<ArrayBuffer> {
  return packed(
    {
      metadata,
      pages: pages.map((page) => [page.count, ...partsOf(page).map((part) => part.length)]),
    },
    pages.flatMap(partsOf),
  );
}

function partsOf({ text, letters, drawing }: PageFacts): Uint8Array[] {
  return [text, letters, drawing];
}

function packed(head: object, body: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const parts = [new TextEncoder().encode(`${JSON.stringify(head)}\n`), ...body];
  const payload = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    payload.set(part, at);
    at += part.length;
  }
  return payload;
}
