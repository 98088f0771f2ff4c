/** Every text of the script passes through here, so that it can be translated. */

import { LANGUAGES, translations } from "./languages";
import { current } from "./store";

type Values = Record<string, string | number>;

/**
 * A whole sentence or label, with a `{name}` for each value.
 * The language can change, so call it while drawing and never as a module loads.
 */
export function say(template: string, values: Values = {}): string {
  return filled(translations(current().language, template)?.[0] || template, values);
}

/** As `say`, with a template for one and another for any other count, which is `{count}`. */
export function sayCount(count: number, one: string, many: string, values: Values = {}): string {
  const { language } = current();
  const isOne = new Intl.PluralRules(language).select(count) === "one";
  const own = translations(language, one)?.[isOne ? 0 : 1];
  return filled(own || (count === 1 ? one : many), { count, ...values });
}

/** What follows a heading that runs on into its text. */
export function colon(): string {
  return LANGUAGES[current().language].colon;
}

function filled(template: string, values: Values): string {
  return template.replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
}
