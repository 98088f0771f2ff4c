// What the page and the engine's worker say to each other.

type Bytes = Uint8Array<ArrayBuffer>;

export interface Start {
  kind: "start";
  wasm: Bytes;
  stdlib: Bytes;
  /** Archives of files for Python's file system, as web/build/archives.py packs them. */
  archives: Bytes[];
}

export interface Ask {
  kind: "ask";
  request: string;
  file: Bytes;
}

export type Order = Start | Ask;

export type Notice =
  | { kind: "progress"; fraction: number }
  | { kind: "ready" }
  | { kind: "answer"; reply: string; file: Bytes }
  | { kind: "stopped"; reason: "crash" | "unsupported"; detail: string };
