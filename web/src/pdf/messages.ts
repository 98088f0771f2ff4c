/** What the page and the PDF worker say to each other. */

import type { Box } from "./marks";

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

/** A figure as it was imported, and the line that it was read from. */
export interface Stated {
  amount: string;
  passage: string;
}

/** A page to draw, counted from 1, and the figures to mark on it. */
export interface Wish {
  page: number;
  figures: Stated[];
}

export interface Picture {
  width: number;
  height: number;
  /** RGBA. */
  pixels: Uint8ClampedArray<ArrayBuffer>;
  /** For each figure, the places where it stands. */
  marks: Box[][];
}

export type Job = { pdf: Uint8Array } & ({ limits: PdfLimits } | { wish: Wish });

/** `wasm` comes with a worker's first request only. */
export type Request = Job & { wasm: Uint8Array<ArrayBuffer> | undefined };

export type Reply =
  | { kind: "progress"; done: number; total: number }
  | { kind: "read"; payload: Uint8Array<ArrayBuffer> }
  | { kind: "drawn"; picture: Picture }
  | { kind: "crashed" }
  | { kind: "unable"; reason: string };
