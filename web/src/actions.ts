/** What the buyer's clicks and answers do. */

import { cataloguesUnpacked, type Language } from "./languages";
import type { Change, Refused, Shown, Wanted } from "./messages";
import { ask, inTurn, show } from "./requests";
import { say } from "./say";
import { current, isUnsaved, type Leaving, update } from "./store";

const pending = new Set<string>();

function refuse({ refused }: Refused): void {
  update({ toast: { text: refused.join(" "), failed: true, undoable: false } });
}

/** `done` is told afterwards, with an offer to undo. */
export async function change(request: Change, done = ""): Promise<void> {
  // A double click must not remove a second entry, which has taken the first one's number.
  const identity = "text" in request ? "" : JSON.stringify(request);
  if (identity && pending.has(identity)) return;
  pending.add(identity);
  await inTurn(say("Checking"), async () => {
    const { reply } = await ask<Shown>(request);
    if ("refused" in reply) return refuse(reply);
    show(reply);
    update({ toast: done ? { text: done, failed: false, undoable: true } : null });
  });
  pending.delete(identity);
}

/** Turns the page, and any purchase that it shows, to another language. */
export async function speak(language: Language): Promise<void> {
  await cataloguesUnpacked;
  // This needs no engine, so it does not wait for one.
  if (!current().shown) update({ language, notices: [], toast: null });
  await inTurn(say("Checking"), async () => {
    if (!current().shown) return;
    const { reply } = await ask<Shown>({ action: "speak", language });
    if ("refused" in reply) return refuse(reply);
    show(reply);
    update({ notices: [], toast: null });
  });
}

export function undo(): Promise<void> {
  return inTurn(say("Undoing"), async () => {
    const { history } = current();
    if (history.length === 0) return;
    const toast = { text: say("The last change is undone."), failed: false, undoable: false };
    update({ shown: history.at(-1) ?? null, history: history.slice(0, -1), notices: [], toast });
  });
}

export async function mayReplace(file: string): Promise<boolean> {
  if (!isUnsaved(current())) return true;
  const choice = await new Promise<Leaving>((settle) => {
    update({ asking: { choose: "replace", file, settle } });
  });
  update({ asking: null });
  return choice === "save" ? offer({ what: "saved" }) : choice === "leave";
}

export function startAgain(): Promise<void> {
  return inTurn(say("Waiting for you"), async () => {
    if (!(await mayReplace(""))) return;
    const { shown, history } = current();
    update({ shown: null, history: [...history, shown], notices: [], toast: null });
  });
}

async function made(wanted: Wanted): Promise<File | null> {
  const { reply, file } = await ask<{ name: string }>({ action: "download", ...wanted });
  if ("name" in reply) return new File([file], reply.name, { type: "application/octet-stream" });
  refuse(reply);
  return null;
}

async function offer(wanted: Wanted): Promise<boolean> {
  const file = await made(wanted);
  if (!file) return false;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  const text = say("{file} is in your downloads.", { file: file.name });
  update({ toast: { text, failed: false, undoable: false } });
  if (wanted.what === "saved") update({ saved: current().shown?.purchase ?? null });
  return true;
}

export function download(wanted: Wanted): Promise<boolean> {
  return inTurn(say("Writing the file"), () => offer(wanted));
}

export function wholeReport(): Promise<string | undefined> {
  return inTurn(say("Writing the report"), async () => (await made({ what: "report" }))?.text());
}
