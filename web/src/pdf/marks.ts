/** Finds where on a page a figure is printed, from the words of its quote. */

import type { Stated } from "./messages";

/** A letter's edges, in the picture's pixels. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Letter extends Box {
  text: string;
}

/** The words of a quote stand on the figure's own line more often than above or below it. */
const LINE_WEIGHT = 8;
const MOST_PLACES = 200;
const NUMBER = /\d(?:[\d.,'’]|\s(?=\d{3}\b))*(?<=\d)/g;

/** Every place that fits the quote best. None if the figure's digits are not on the page. */
export function marksOf(letters: Letter[], { amount, passage }: Stated): Box[] {
  const find = finder(letters);
  const printed = asPrinted(amount, passage);
  const places = printed ? find(printed) : [];
  const others = passage.split(/[\s|…]+/).map(find);
  const costs = places.map((place) =>
    others
      .filter((own) => own.length > 0)
      .reduce((sum, own) => sum + Math.min(...own.map((word) => distance(place, word))), 0),
  );
  const least = Math.min(...costs);
  return places.filter((_, at) => (costs[at] ?? 0) <= least * 1.05);
}

/** The quote's own spelling of the amount's number: a claim may say 90,000 for 90.000. */
function asPrinted(amount: string, passage: string): string | undefined {
  const digits = (text: string) => text.replace(/\D/g, "");
  const bare = (text: string) => digits(text).replace(/^0+|0+$/g, "");
  const own = amount.match(NUMBER)?.[0] ?? "";
  const quoted = [...(passage.match(NUMBER) ?? [])];
  return (
    quoted.find((each) => digits(each) === digits(own)) ??
    quoted.find((each) => bare(each) === bare(own)) ??
    own
  );
}

function plain(text: string): string {
  return text.normalize("NFKC").toLowerCase().replace(/\s/g, "");
}

function finder(letters: Letter[]): (words: string) => Box[] {
  const units = letters.flatMap((letter) =>
    plain(letter.text)
      .split("")
      .map((text) => ({ ...letter, text })),
  );
  const page = units.map((unit) => unit.text).join("");
  /** Whether the digits go on, as 700,000 does in 1,700,000. */
  const goesOn = (at: number, step: number) => {
    const [own, next] = [units[at], units[at + step]];
    const more = (next?.text ?? "").replace(/[.,]/, "") || (units[at + 2 * step]?.text ?? "");
    if (!own || !next || !/\d/.test(own.text) || !/\d/.test(more)) return false;
    const gap = Math.max(next.left - own.right, own.left - next.right);
    const height = own.bottom - own.top;
    return gap < height / 8 && Math.abs(next.bottom - own.bottom) < height / 8;
  };
  return (words) => {
    const wanted = plain(words);
    const found: Box[] = [];
    let at = wanted ? page.indexOf(wanted) : -1;
    for (; at >= 0 && found.length < MOST_PLACES; at = page.indexOf(wanted, at + 1)) {
      const end = at + wanted.length;
      if (!goesOn(at, -1) && !goesOn(end - 1, 1)) found.push(around(units.slice(at, end)));
    }
    return found;
  };
}

export function around(boxes: Box[]): Box {
  return {
    left: Math.min(...boxes.map((box) => box.left)),
    top: Math.min(...boxes.map((box) => box.top)),
    right: Math.max(...boxes.map((box) => box.right)),
    bottom: Math.max(...boxes.map((box) => box.bottom)),
  };
}

function distance(one: Box, other: Box): number {
  return Math.abs(one.left - other.left) + LINE_WEIGHT * Math.abs(one.top - other.top);
}
