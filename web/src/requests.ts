/** Puts tasks to the engine one at a time, each on the purchase that the last one left. */

import { EngineStopped, startEngine } from "./engine/client";
import { cataloguesUnpacked } from "./languages";
import type { About, Refused, Shown } from "./messages";
import { say } from "./say";
import { current, update } from "./store";

const MOST_UNDOS = 200;
const STOPPED = {
  timeout: () => say("This took too long, so it was stopped."),
  crash: () => say("This needed more memory than the browser has, so it was stopped."),
  unsupported: () => say("This browser cannot run the checks."),
};

const engine = startEngine((started) => update({ started }));
let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;

export interface Answer<Reply> {
  reply: Reply | Refused;
  file: Uint8Array<ArrayBuffer>;
}

export async function ask<Reply>(request: object, file?: Uint8Array): Promise<Answer<Reply>> {
  try {
    await cataloguesUnpacked; // the reply may be in another language
    const { shown, language } = current();
    const purchase = shown?.purchase ?? null;
    return (await engine.ask({ language, ...request, purchase }, file)) as Answer<Reply>;
  } catch (error) {
    if (!(error instanceof EngineStopped)) throw error;
    const refused = [STOPPED[error.reason](), say("Your work is as it was.")];
    return { reply: { refused }, file: new Uint8Array() };
  }
}

export function inTurn<Result>(doing: string, task: () => Promise<Result>): Promise<Result> {
  waiting += 1;
  update({ busy: current().busy || doing });
  const done = queue
    .then(() => {
      update({ busy: doing });
      return task();
    })
    .finally(() => {
      waiting -= 1;
      if (waiting === 0) update({ busy: "" });
    });
  queue = done.catch(() => undefined);
  return done;
}

export function show({ purchase, language, view }: Shown): void {
  const { shown, history } = current();
  const isSame = JSON.stringify(shown?.purchase) === JSON.stringify(purchase);
  if (isSame && shown?.language === language) return;
  update({ shown: { purchase, language, view }, history: [...history.slice(-MOST_UNDOS), shown] });
}

export const about: Promise<About | null> = engine.ready.then(
  async () => {
    const { reply } = await ask<About>({ action: "about" });
    if ("refused" in reply) {
      update({ engine: "unsupported" });
      return null;
    }
    update({ engine: "ready", version: reply.version });
    return reply;
  },
  () => {
    update({ engine: "unsupported" });
    return null;
  },
);
