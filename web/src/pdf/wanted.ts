import type { PdfLimits } from "./messages";

/** All that Python takes for a space, and a little more. */
const UNSEEN = /[\s\p{Cc}]/gu;
/** When it ignores case, Python takes these for an i. JavaScript does not. */
const TURKISH_I = /[İı]/gu;

/** True of every page that Python will want, and of hardly any other. Python has the last word. */
export function mayBeWanted(text: string, limits: PdfLimits): boolean {
  const joined = text.replace(UNSEEN, "");
  return (
    new RegExp(limits.wantedAsWritten, "u").test(joined) ||
    new RegExp(limits.wanted, "iu").test(joined.replace(TURKISH_I, "i"))
  );
}
