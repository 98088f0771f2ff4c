/** What web/backend/requests.py is asked, and what it answers. */

import type { PdfLimits } from "./pdf/client";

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
  rejected: boolean;
  used: number | null;
  notes: string[];
  kept: Partial<Record<string, string>>;
  passedOver: Quote[];
  figures: [Figure, ...Figure[]];
}

export interface Setting extends Question, Cell {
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
  seal: string;
  label: string;
  advice: string;
  /** The report's first page, escaped by the report's own templates. */
  firstPage: string;
  steps: Step[];
  findings: Finding[];
  letters: string[];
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
  | { what: "report" | "data" | "saved" | "clause" }
  | { what: "letter"; number: number }
  | { what: "workbook"; place?: Place };

export interface Shown {
  purchase: Purchase;
  view: View;
}

export interface Refused {
  refused: string[];
}

export interface Choice {
  choose: "models" | "folder";
  among: string[];
}

export type Added =
  | (Shown & { said: string; remarks: string[]; replacesAll: boolean })
  | { readPdf: PdfLimits }
  | Choice
  | Refused;

export interface About {
  version: string;
  largestFile: number;
}
