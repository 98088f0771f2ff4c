/** What the page and the PDF worker say to each other. */

/** `LIMITS` in backend/pdfs.py makes these from the command's own constants. */
export interface PdfLimits {
  /** A page is worth its letters if its text without spaces matches this in either case, */
  wanted: string;
  /** or matches this in the case given. */
  wantedAsWritten: string;
  /** The keys of the document information that are wanted. */
  metadata: string[];
  mostPages: number;
  /** On one page. */
  mostLetters: number;
  mostObjects: number;
  mostNotes: number;
  /** Of an outline. */
  mostPoints: number;
  mostSeconds: number;
  /** Of the payload. */
  mostBytes: number;
}

export interface Request {
  pdf: Uint8Array;
  limits: PdfLimits;
  /** Comes with a worker's first request only. */
  wasm: Uint8Array<ArrayBuffer> | undefined;
}

export type Reply =
  | { kind: "progress"; done: number; total: number }
  | { kind: "read"; payload: Uint8Array<ArrayBuffer> }
  | { kind: "crashed" }
  | { kind: "unable"; reason: string };
