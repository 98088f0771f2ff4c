/** The page's languages, and their catalogues, which are the very files that Python reads. */

import { entries } from "./engine/archive";
import { asset } from "./engine/assets";

export const LANGUAGES = {
  en: { name: "English", colon: ":" },
  de: { name: "Deutsch", colon: ":" },
  fr: { name: "Français", colon: "\u00a0:" },
};

export type Language = keyof typeof LANGUAGES;

export function browsersLanguage(): Language {
  const codes = navigator.languages.map((tag) => tag.toLowerCase().replace(/-.*/, ""));
  return codes.find((code): code is Language => code in LANGUAGES) ?? "en";
}

/** By English template, its forms. One with a count is found by its singular, and has two. */
type Catalogue = Map<string, string[]>;

let files: [path: string, content: Uint8Array][] = [];
const catalogues = new Map<Language, Catalogue>();

/** A browser that is too old to unpack them is told so in English. */
export const cataloguesUnpacked: Promise<void> = asset("catalogues").then(
  (archive) => {
    files = entries(archive);
  },
  () => {},
);

export function translations(language: Language, english: string): string[] | undefined {
  if (!catalogues.has(language)) {
    const file = files.find(([path]) => path.endsWith(`/${language}.mo`));
    if (file) catalogues.set(language, read(file[1]));
  }
  return catalogues.get(language)?.get(english);
}

/** A gettext .mo file: a count, and two tables of each text's length and place. */
function read(file: Uint8Array): Catalogue {
  const numbers = new DataView(file.buffer, file.byteOffset);
  const number = (at: number) => numbers.getUint32(at, true);
  const decoder = new TextDecoder();
  const forms = (at: number) =>
    decoder.decode(file.subarray(number(at + 4), number(at + 4) + number(at))).split("\0");
  const catalogue: Catalogue = new Map();
  for (let step = 0; step < 8 * number(8); step += 8) {
    catalogue.set(forms(number(12) + step)[0] ?? "", forms(number(16) + step));
  }
  return catalogue;
}
