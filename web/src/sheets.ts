/** The PDFs that were added in this sitting, by SHA-256. A saved purchase has only their quotes. */

export const sheets = new Map<string, Uint8Array>();
