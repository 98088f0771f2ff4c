import type { ComponentChildren } from "preact";
import { change } from "../actions";
import type { View } from "../messages";
import { colon, say } from "../say";
import { sheets } from "../sheets";
import { FilePicker } from "./FilePicker";
import { Grid } from "./Grid";
import { askForNewBid } from "./NewBid";
import { Part } from "./Part";

export function Bids({ view, children }: { view: View; children: ComponentChildren }) {
  // One from a PDF is confirmed beside its picture.
  const drafts = view.bids
    .filter((bid) => bid.draft && !bid.unnamed && !sheets.has(bid.digest))
    .map((bid) => bid.place);
  return (
    <Part id="bids" number={1} title={say("Check the claims")}>
      {children}
      <p class="intro">
        {say("Type or paste each answer as the vendor gives it. Leave the rest empty.")}
      </p>
      {view.brokenFiles.map(({ path, name, faults }) => (
        <div key={path} class="notice fail broken" tabIndex={-1}>
          <b>
            <bdi>{name}</bdi>
            {colon()}
          </b>{" "}
          {say(
            "The page cannot correct this file. Correct it in a text editor and add it again, or remove it.",
          )}
          {faults.map((fault) => (
            <p key={fault}>{fault}</p>
          ))}
          <button
            type="button"
            onClick={() =>
              change({ action: "remove_file", path }, say("{name} is removed.", { name }))
            }
          >
            {say("Remove this file")}
          </button>
        </div>
      ))}
      {view.bids.length > 0 && <Grid view={view} />}
      <div class="buttons">
        {drafts.length > 2 && (
          <button type="button" onClick={() => change({ action: "confirm", places: drafts })}>
            {say("Confirm the {count} quoted claims", { count: drafts.length })}
          </button>
        )}
        <FilePicker label={say("Add files")} />
        <button type="button" onClick={askForNewBid}>
          {say("Add a claim by hand")}
        </button>
      </div>
    </Part>
  );
}
