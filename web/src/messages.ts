/** What web/backend/requests.py is asked, and what it answers. */

import type { Language } from "./languages";
import type { PdfLimits, Wish } from "./pdf/messages";

/** The purchase's files. The script keeps them, and never looks inside. */
export type Purchase = { readonly folder: string };

/** A claim's path, and its number among the file's documents. */
export type Place = [string, number];

export interface Question {
  key: string;
  kind: string;
  label: string;
  hint: string;
  example: string;
  choices: string[];
  /** What to call each choice, if not by its own text. */
  names?: Partial<Record<string, string>>;
}

export interface Cell {
  text?: string;
  /** What applies while the cell is empty. */
  standIn?: string;
  said?: string;
  caution?: string;
  error?: string;
  level?: "fail" | "warn";
  mark?: string;
  /** Whether the text is a name that was made up. */
  placeholder?: boolean;
  unread?: { key: string; words: string }[];
}

export interface Row extends Question {
  section: string;
  matters: boolean;
  perFigure: boolean;
  buyersOwn: boolean;
}

export interface Quote {
  place: string;
  passage: string;
}

export interface Figure {
  amount: string;
  terms: string;
  faulty: boolean;
  quotes: Quote[];
  counted: string[];
  cells: Partial<Record<string, Cell>>;
}

export interface Bid {
  place: Place;
  name: string;
  draft: boolean;
  unnamed: boolean;
  /** The SHA-256 of the file that it was read from. */
  digest: string;
  pictures: Wish[];
  rejected: boolean;
  used: number | null;
  notes: string[];
  kept: Partial<Record<string, string>>;
  passedOver: Quote[];
  figures: [Figure, ...Figure[]];
}

export type Form = "purchase" | "costs" | "letters" | "decision";

export interface Setting extends Question, Cell {
  form?: Form;
  matters: boolean;
  needed?: boolean;
  suggestion?: string;
}

export interface Buying {
  fields: Setting[];
  requirements: { fields: Setting[]; said: string }[];
  blankRequirement: Setting[];
  synonyms: string[];
  waivers: { text: string; number: number }[];
}

export interface Step {
  text: string;
  means:
    | ""
    | "mending"
    | "scope"
    | "requirement"
    | "settings"
    | "rival"
    | "fleet"
    | "costs"
    | "findings"
    | "letters";
  settings: object | null;
}

export interface Finding {
  level: "fail" | "warn";
  about: string;
  text: string;
  waivers: object[];
  /** Whether the form for what is being bought asks it. */
  isBuyers: boolean;
}

export interface Verdict {
  kind: string;
  label: string;
  /** The report's first page, escaped by the report's own templates. */
  firstPage: string;
  steps: Step[];
  findings: Finding[];
  letters: string[];
  objections: string[];
  hasClause: boolean;
}

export interface ChecklistGroup {
  title: string;
  causes: (Question & { cell: string; bestPractice: boolean })[];
}

export interface View {
  rows: Row[];
  bids: Bid[];
  checklist: ChecklistGroup[];
  buying: Buying | null;
  errors: number;
  brokenFiles: { path: string; name: string; faults: string[] }[];
  verdict: Verdict | null;
}

export type Change =
  | { action: "answer"; place: Place; figure: number; key: string; text: string }
  | { action: "define"; place: Place; figure: number; cells: string[] }
  | { action: "dismiss"; place: Place; figure: number; key: string }
  | { action: "confirm"; places: Place[] }
  | { action: "add_bid"; vendor: string; product: string }
  | { action: "remove_bid" | "add_figure"; place: Place }
  | { action: "remove_figure"; place: Place; figure: number }
  | { action: "remove_file"; path: string }
  | { action: "setting"; key: string; text: string }
  | { action: "require"; number: number; key: string; text: string }
  | { action: "take_step"; settings: object }
  | { action: "waive"; waivers: object[]; reason: string; by: string }
  | { action: "withdraw"; name: "waivers" | "synonyms" | "requires"; number: number };

export type Wanted =
  | { what: "report" | "data" | "saved" }
  | { what: "clause"; into: Language }
  | { what: "letter"; into: Language; number: number }
  | { what: "workbook"; into: Language; place?: Place };

export interface Shown {
  purchase: Purchase;
  language: Language;
  view: View;
}

export interface Refused {
  refused: string[];
}

export interface Choice {
  choose: "models" | "folder";
  among: string[];
}

export type Tone = "pass" | "warn" | "fail";

export type Added =
  | (Shown & { tone: Tone; said: string; remarks: string[]; replacesAll: boolean; pdf: string })
  | { readPdf: PdfLimits }
  | Choice
  | Refused;

export interface About {
  version: string;
  largestFile: number;
}
