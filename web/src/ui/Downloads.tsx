import { download, startAgain } from "../actions";
import type { View, Wanted } from "../messages";
import { Jump } from "./jumping";
import { Part } from "./Part";

function Get({ wanted, label, look }: { wanted: Wanted; label: string; look?: string }) {
  return (
    <button type="button" class={look} onClick={() => download(wanted)}>
      {label}
    </button>
  );
}

export function Downloads({ view: { verdict, bids, buying } }: { view: View }) {
  const open = bids.filter((bid) => !bid.rejected);
  return (
    <Part id="downloads" number={4} title="Take it with you">
      <div class="offers">
        {verdict && (
          <div>
            <h3>For the purchase file</h3>
            <p>The report opens in any browser, and prints to paper or PDF.</p>
            {open.some((bid) => bid.draft) && (
              <p class="notice warn">
                It is marked as a draft until you <Jump to=".confirm">confirm each claim</Jump>.
              </p>
            )}
            {!buying?.fields.find((field) => field.key === "title")?.text && (
              <p>
                To give it a title, <Jump to="[data-key=title] input">name this purchase</Jump>.
              </p>
            )}
            <div class="buttons">
              <Get wanted={{ what: "report" }} label="Download the report" look="main" />
              {verdict.hasClause && (
                <Get wanted={{ what: "clause" }} label="Your requirement, as a tender clause" />
              )}
              <Get wanted={{ what: "data" }} label="As data (JSON)" look="quiet" />
            </div>
          </div>
        )}
        <div>
          <h3 id="for-vendors" tabIndex={-1}>
            For the vendors
          </h3>
          <p>
            A letter asks one vendor its open questions. Open it, and copy it into an email. A
            workbook is an Excel form for the answers: when it comes back, drop it on this page.
          </p>
          <div class="buttons">
            {verdict?.letters.map((reader, number) => (
              <Get key={number} wanted={{ what: "letter", number }} label={`Letter to ${reader}`} />
            ))}
          </div>
          <div class="buttons">
            {open.map(({ place, name }) => (
              <Get key={name} wanted={{ what: "workbook", place }} label={`Workbook for ${name}`} />
            ))}
            <Get wanted={{ what: "workbook" }} label="A blank workbook" look="quiet" />
          </div>
        </div>
        <div>
          <h3>For later</h3>
          <p>
            This page keeps nothing once it is closed. Save the purchase as a zip file, and drop
            that here to go on with it.
          </p>
          <div class="buttons">
            <Get wanted={{ what: "saved" }} label="Save the purchase" />
            <button type="button" class="quiet" onClick={startAgain}>
              Start a new purchase
            </button>
          </div>
        </div>
      </div>
    </Part>
  );
}
