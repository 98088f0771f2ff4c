/** Raw facts about what a page paints. Telling what that hides is left to pdf_paint.py. */

import type { PdfLimits } from "./messages";
import { numbers, type Pdfium } from "./pdfium";

const PATH = 2;
const FORM = 5;

function listOf<T>(length: number, item: (at: number) => T): T[] {
  return Array.from({ length }, (_, at) => item(at));
}

/** The handles of the page's own objects, and a row for each object in the order of painting. */
export function objectsOf(pdfium: Pdfium, page: number, limits: PdfLimits) {
  const objects: unknown[][] = [];
  let painted = 0;

  const points = (count: number, segment: (at: number) => number) =>
    listOf(count <= limits.mostPoints ? count : 0, (n) =>
      numbers(pdfium, 2, (at) => pdfium.FPDFPathSegment_GetPoint(segment(n), at, at + 4)),
    );

  function clips(object: number): number[][][] {
    const clip = pdfium.FPDFPageObj_GetClipPath(object);
    return listOf(pdfium.FPDFClipPath_CountPaths(clip), (path) =>
      points(pdfium.FPDFClipPath_CountPathSegments(clip, path), (at) =>
        pdfium.FPDFClipPath_GetPathSegment(clip, path, at),
      ),
    );
  }

  /** A row has the handle, and then the fields of `_Object` in backend/pdfs.py. */
  function visit(object: number): void {
    if (painted >= limits.mostObjects) return;
    const kind = pdfium.FPDFPageObj_GetType(object);
    const count = kind === FORM ? pdfium.FPDFFormObj_CountObjects(object) : 0;
    const children = listOf(Math.min(count, limits.mostObjects), (at) =>
      pdfium.FPDFFormObj_GetObject(object, at),
    );
    const [filled] = numbers(
      pdfium,
      2,
      (at) => pdfium.FPDFPath_GetDrawMode(object, at, at + 4),
      "i32",
    );
    objects.push([
      object,
      kind,
      children,
      numbers(pdfium, 4, (at) => pdfium.FPDFPageObj_GetBounds(object, at, at + 4, at + 8, at + 12)),
      numbers(pdfium, 6, (at) => pdfium.FPDFPageObj_GetMatrix(object, at)),
      numbers(
        pdfium,
        4,
        (at) => pdfium.FPDFPageObj_GetFillColor(object, at, at + 4, at + 8, at + 12),
        "i32",
      ),
      filled ?? pdfium.FPDFTextObj_GetTextRenderMode(object),
      pdfium.FPDFPageObj_HasTransparency(object),
      pdfium.FPDFTextObj_GetFont(object),
      points(kind === PATH ? pdfium.FPDFPath_CountSegments(object) : 0, (at) =>
        pdfium.FPDFPath_GetPathSegment(object, at),
      ),
      clips(object),
    ]);
    if (kind !== FORM) painted++;
    children.forEach(visit);
  }

  const count = Math.min(pdfium.FPDFPage_CountObjects(page), limits.mostObjects);
  const top = listOf(count, (at) => pdfium.FPDFPage_GetObject(page, at));
  top.forEach(visit);
  return { top, objects };
}
