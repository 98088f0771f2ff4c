/** Every text of the script passes through here, so that it can be translated. */

type Values = Record<string, string | number>;

export interface Catalogue {
  language: string;
  /** By English template. One with a count is found by its singular, and has both forms. */
  templates: Partial<Record<string, string | [one: string, many: string]>>;
}

let catalogue: Catalogue = { language: "en", templates: {} };

/** Takes effect at the next redraw, so call `say` while drawing and never as a module loads. */
export function setCatalogue(chosen: Catalogue): void {
  catalogue = chosen;
}

/** A whole sentence or label, with a `{name}` for each value. */
export function say(template: string, values: Values = {}): string {
  const own = catalogue.templates[template];
  return filled(typeof own === "string" ? own : template, values);
}

/** As `say`, with a template for one and another for any other count, which is `{count}`. */
export function sayCount(count: number, one: string, many: string, values: Values = {}): string {
  const own = catalogue.templates[one];
  const forms = Array.isArray(own) ? own : ([one, many] as const);
  const isOne = new Intl.PluralRules(catalogue.language).select(count) === "one";
  return filled(forms[isOne ? 0 : 1], { count, ...values });
}

function filled(template: string, values: Values): string {
  return template.replace(/\{(\w+)\}/g, (whole, name) => String(values[name] ?? whole));
}
