/** Takes the buyer's files in, one by one, and says what became of each. */

import { mayReplace } from "./actions";
import type { Added, Choice } from "./messages";
import { readPdf } from "./pdf/client";
import { about, ask, inTurn, show } from "./requests";
import { current, type Notice, update } from "./store";

const CANNOT_OPEN =
  "It is a folder, or cannot be opened. Add the files themselves, and close any that is open elsewhere.";

const NO_PDFS = "This browser could not start the PDF reader. Add the claim by hand.";

export function addFiles(files: File[]): Promise<void> {
  return inTurn("Reading", () => addEach(files));
}

export function addSamples(names: string[]): Promise<void> {
  return inTurn("Reading the sample", async () => {
    const files = [];
    for (const name of names) {
      files.push(new File([(await ask({ action: "sample", name })).file], name));
    }
    await addEach(files);
  });
}

async function addEach(files: File[]): Promise<void> {
  // A saved purchase replaces what is there, so the files that came with it must follow it.
  const isSaved = (file: File) => Number(/\.zip$/i.test(file.name));
  const notices: Notice[] = [];
  update({ notices: [], toast: null });
  for (const file of [...files].sort((one, other) => isSaved(other) - isSaved(one))) {
    update({ busy: `Reading ${file.name}` });
    notices.push({ file: file.name, ...(await add(file)) });
    update({ notices: [...notices] });
  }
}

type Outcome = Omit<Notice, "file">;

function notAdded(remarks: string[]): Outcome {
  return { failed: true, said: "Not added.", remarks };
}

async function add(file: File): Promise<Outcome> {
  let bytes: Uint8Array = new Uint8Array();
  try {
    // One that is too large is not even read: the engine refuses it by its size.
    if (file.size <= ((await about)?.largestFile ?? 0)) {
      bytes = new Uint8Array(await file.arrayBuffer());
    }
  } catch {
    return notAdded([CANNOT_OPEN]);
  }
  let chosen: string[] | null = [];
  while (chosen) {
    const request: object = { action: "add", name: file.name, size: file.size, chosen };
    const { reply } = await ask<Added>(request, bytes);
    if ("refused" in reply) return notAdded(reply.refused);
    if ("readPdf" in reply) {
      const letters = await readPdf(bytes, reply.readPdf, (done, total) => {
        update({ busy: `Reading ${file.name}, page ${Math.min(done + 1, total)} of ${total}` });
      }).catch(() => null);
      if (!letters) return notAdded([NO_PDFS]);
      bytes = new Uint8Array(await new Blob([bytes.slice(), letters]).arrayBuffer());
    } else if ("choose" in reply) {
      chosen = await choose(file.name, reply);
    } else {
      if (reply.replacesAll && !(await mayReplace(file.name))) break;
      show(reply);
      if (reply.replacesAll) update({ saved: current().shown?.purchase ?? null });
      return { failed: false, said: reply.said, remarks: reply.remarks };
    }
  }
  return { failed: false, said: "Left out, as you asked.", remarks: [] };
}

function choose(file: string, choice: Choice): Promise<string[] | null> {
  return new Promise<string[] | null>((settle) => {
    update({ asking: { ...choice, file, settle } });
  }).finally(() => update({ asking: null }));
}
