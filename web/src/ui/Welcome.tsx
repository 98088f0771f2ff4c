import { addSamples } from "../adding";
import { say } from "../say";
import type { State } from "../store";
import { FilePicker } from "./FilePicker";
import { askForNewBid } from "./NewBid";
import { Notices } from "./Notices";

const SHEETS = ["alderwick-ap-240.pdf", "brimvale-bv-240.pdf"];

export function Welcome({ state }: { state: State }) {
  return (
    <section class="sheet welcome">
      <h1>{say("Can these MTBF figures be fairly compared?")}</h1>
      <p class="lead">
        {say(
          "Vendors choose how to work out their MTBF (mean time between failures), so the larger number is not always the better product. Add their data sheets, and get a report for your purchase file: what differs, what you can conclude, and what to ask.",
        )}
      </p>
      <Notices notices={state.notices} />
      {state.engine === "unsupported" ? (
        <p class="notice fail" role="alert">
          {say(
            "This browser cannot run the checks: it is too old, or WebAssembly is switched off in it. Save this file, and open it in a current Edge, Chrome or Firefox.",
          )}
        </p>
      ) : (
        <div class="drop">
          <p class="invite">{say("Drop two or more data sheets here")}</p>
          <FilePicker label={say("Choose files")} look="main" />
          <p class="aside">
            {say(
              "PDF and Word files will do, and so will a table of bids in Excel or CSV, a vendor’s returned workbook, or a purchase that you saved earlier.",
            )}
          </p>
          {state.engine === "starting" && (
            <label class="starting">
              {say("Getting ready. You can add files already.")}
              <progress value={state.started} />
            </label>
          )}
        </div>
      )}
      <div class="buttons centred">
        <button type="button" onClick={() => addSamples(SHEETS)}>
          {say("Try two sample data sheets")}
        </button>
        <button type="button" onClick={() => addSamples(["ups-tender.zip"])}>
          {say("See a sample tender")}
        </button>
        <button type="button" onClick={askForNewBid}>
          {say("Add a claim by hand")}
        </button>
      </div>
      <p class="aside samples">{say("The samples’ vendors and figures are invented.")}</p>
    </section>
  );
}
