import type { ComponentChildren } from "preact";
import { change } from "../actions";
import type { View } from "../messages";
import { FilePicker } from "./FilePicker";
import { Grid } from "./Grid";
import { askForNewBid } from "./NewBid";
import { Part } from "./Part";

export function Bids({ view, children }: { view: View; children: ComponentChildren }) {
  const drafts = view.bids.filter((bid) => bid.draft).map((bid) => bid.place);
  return (
    <Part id="bids" number={1} title="Check the claims">
      {children}
      <p class="intro">
        {drafts.length > 0 && "Check each figure against the file’s own words, and confirm it. "}
        Type any answer as the vendor gives it, with its unit. Leave empty what the vendor does not
        say.
      </p>
      {view.brokenFiles.map(({ path, name, faults }) => (
        <div key={path} class="notice fail broken" tabIndex={-1}>
          <b>
            <bdi>{name}</bdi>:
          </b>{" "}
          The page cannot mend this file. Mend it in a text editor and add it again, or remove it.
          {faults.map((fault) => (
            <p key={fault}>{fault}</p>
          ))}
          <button
            type="button"
            onClick={() => change({ action: "remove_file", path }, `${name} is removed.`)}
          >
            Remove this file
          </button>
        </div>
      ))}
      {view.bids.length > 0 && <Grid view={view} />}
      <div class="buttons">
        {drafts.length > 2 && (
          <button type="button" onClick={() => change({ action: "confirm", places: drafts })}>
            Confirm all {drafts.length} claims
          </button>
        )}
        <FilePicker label="Add files" />
        <button type="button" onClick={askForNewBid}>
          Add a claim by hand
        </button>
      </div>
    </Part>
  );
}
