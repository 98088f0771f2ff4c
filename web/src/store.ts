/** What the page shows, and who is told when that changes. */

import { useLayoutEffect, useState } from "preact/hooks";
import { browsersLanguage, type Language } from "./languages";
import type { Choice, Purchase, Shown, Tone } from "./messages";

export interface Notice {
  file: string;
  tone: Tone;
  said: string;
  remarks: string[];
}

export type Leaving = "save" | "leave" | "stay";

export type Asking = { file: string } & (
  | (Choice & { settle: (chosen: string[] | null) => void })
  | { choose: "replace"; settle: (choice: Leaving) => void }
);

export interface State {
  language: Language;
  /** How far the engine has started, from 0 to 1. */
  started: number;
  engine: "starting" | "ready" | "unsupported";
  version: string;
  shown: Shown | null;
  history: (Shown | null)[];
  saved: Purchase | null;
  /** What is being done, while anything is. */
  busy: string;
  notices: Notice[];
  toast: { text: string; failed: boolean; undoable: boolean } | null;
  asking: Asking | null;
}

let state: State = {
  language: browsersLanguage(),
  started: 0,
  engine: "starting",
  version: "",
  shown: null,
  history: [],
  saved: null,
  busy: "",
  notices: [],
  toast: null,
  asking: null,
};
const listeners = new Set<() => void>();
let pointerIsDown = false;

export function current(): State {
  return state;
}

export function update(changes: Partial<State>): void {
  state = { ...state, ...changes };
  // The page is always in the language of the purchase that it shows.
  if (state.shown) state.language = state.shown.language;
  if (!pointerIsDown) tell();
}

function tell(): void {
  for (const listener of listeners) listener();
}

export function isUnsaved({ shown, saved }: State): boolean {
  return shown !== null && JSON.stringify(shown.purchase) !== JSON.stringify(saved);
}

/** Leaving a cell redraws the page, which could move a button from under a half-made click. */
export function holdStillDuringClicks(): void {
  const release = () => {
    pointerIsDown = false;
    setTimeout(tell);
  };
  addEventListener("pointerdown", ({ target, button }) => {
    pointerIsDown = button === 0 && target instanceof Element && !target.closest("select");
  });
  for (const name of ["pointerup", "pointercancel", "blur", "keydown"]) {
    addEventListener(name, () => pointerIsDown && release());
  }
}

export function useStore(): State {
  const [seen, see] = useState(state);
  useLayoutEffect(() => {
    const listener = () => see(state);
    listeners.add(listener);
    listener();
    return () => void listeners.delete(listener);
  }, []);
  return seen;
}
