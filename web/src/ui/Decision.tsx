import { startAgain } from "../actions";
import type { View } from "../messages";
import { say } from "../say";
import { Get } from "./Get";
import { Jump } from "./jumping";
import { Part } from "./Part";
import { fieldsOf, Settings, setSetting } from "./Settings";

export function Decision({ view: { verdict, bids, buying } }: { view: View }) {
  return (
    <Part id="decision" number={5} title={say("Decide")}>
      {bids.length > 0 && <Settings fields={fieldsOf(buying, "decision")} onAnswer={setSetting} />}
      {verdict?.objections.map((text) => (
        <p key={text} class="notice fail">
          {text}
        </p>
      ))}
      {bids.some((bid) => bid.draft && !bid.rejected) && (
        <p class="notice warn">
          <Jump to=".confirm">{say("The report is a draft until you confirm each claim.")}</Jump>
        </p>
      )}
      <div class="buttons">
        {verdict && (
          <Get wanted={{ what: "report" }} label={say("Download the report")} look="main" />
        )}
        <Get wanted={{ what: "saved" }} label={say("Save the purchase")} />
        {verdict && <Get wanted={{ what: "data" }} label={say("As data (JSON)")} look="quiet" />}
        <button type="button" class="quiet" onClick={startAgain}>
          {say("Start a new purchase")}
        </button>
      </div>
      <p class="aside">
        {say("The page keeps nothing. To go on later, drop the saved file here.")}
      </p>
    </Part>
  );
}
