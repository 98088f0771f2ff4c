/** Takes the buyer's files in, one by one, and says what became of each. */

import { mayReplace } from "./actions";
import type { Added, Choice } from "./messages";
import { readPdf } from "./pdf/client";
import { about, ask, inTurn, show } from "./requests";
import { say } from "./say";
import { sheets } from "./sheets";
import { current, type Notice, update } from "./store";

export function addFiles(files: File[]): Promise<void> {
  return inTurn(say("Reading"), () => addEach(files));
}

export function addSamples(names: string[]): Promise<void> {
  return inTurn(say("Reading the sample"), async () => {
    const files = [];
    for (const name of names) {
      files.push(new File([(await ask({ action: "sample", name })).file], name));
    }
    await addEach(files);
  });
}

async function addEach(files: File[]): Promise<void> {
  // A saved purchase replaces what is there, so the files that came with it must follow it.
  // A list of prices is about the data sheets, so it must follow those.
  const turn = ({ name }: File) =>
    /\.zip$/i.test(name) ? 0 : /\.(xlsx|[ct]sv)$/i.test(name) ? 2 : 1;
  const notices: Notice[] = [];
  update({ notices: [], toast: null });
  for (const file of [...files].sort((one, other) => turn(one) - turn(other))) {
    update({ busy: say("Reading {file}", { file: file.name }) });
    notices.push({ file: file.name, ...(await add(file)) });
    update({ notices: [...notices] });
  }
}

type Outcome = Omit<Notice, "file">;

function notAdded(remarks: string[]): Outcome {
  return { tone: "fail", said: say("Not added."), remarks };
}

async function add(file: File): Promise<Outcome> {
  let bytes: Uint8Array = new Uint8Array();
  try {
    // One that is too large is not even read: the engine refuses it by its size.
    if (file.size <= ((await about)?.largestFile ?? 0)) {
      bytes = new Uint8Array(await file.arrayBuffer());
    }
  } catch {
    return notAdded([
      say(
        "It is a folder, or cannot be opened. Add the files themselves, and close any that is open elsewhere.",
      ),
    ]);
  }
  let chosen: string[] | null = [];
  while (chosen) {
    const request: object = { action: "add", name: file.name, size: file.size, chosen };
    const { reply } = await ask<Added>(request, bytes);
    if ("refused" in reply) return notAdded(reply.refused);
    if ("readPdf" in reply) {
      const letters = await readPdf(bytes, reply.readPdf, (done, total) => {
        const where = { file: file.name, page: Math.min(done + 1, total), total };
        update({ busy: say("Reading {file}, page {page} of {total}", where) });
      }).catch(() => null);
      if (!letters)
        return notAdded([
          say("This browser could not start the PDF reader. Add the claim by hand."),
        ]);
      bytes = new Uint8Array(await new Blob([bytes.slice(), letters]).arrayBuffer());
    } else if ("choose" in reply) {
      chosen = await choose(file.name, reply);
    } else {
      if (reply.replacesAll && !(await mayReplace(file.name))) break;
      if (reply.pdf) sheets.set(reply.pdf, bytes.slice(0, file.size));
      show(reply);
      if (reply.replacesAll) update({ saved: current().shown?.purchase ?? null });
      return { tone: reply.tone, said: reply.said, remarks: reply.remarks };
    }
  }
  return { tone: "pass", said: say("Left out, as you asked."), remarks: [] };
}

function choose(file: string, choice: Choice): Promise<string[] | null> {
  return new Promise<string[] | null>((settle) => {
    update({ asking: { ...choice, file, settle } });
  }).finally(() => update({ asking: null }));
}
