import { useState } from "preact/hooks";
import { wholeReport } from "../actions";
import type { View } from "../messages";
import { say } from "../say";
import { Findings } from "./Findings";
import { jumpToFault } from "./jumping";
import { Part } from "./Part";
import { anchorOf, Report } from "./Report";
import { fieldsOf, Settings, setSetting } from "./Settings";
import { Steps } from "./Steps";

export function Answer({ view }: { view: View }) {
  const [reading, setReading] = useState<{ html: string; anchor: string } | null>(null);
  const read = async (anchor: string) => {
    const html = await wholeReport();
    if (html) setReading({ html, anchor });
  };
  const follow = (event: Event) => {
    const anchor = anchorOf(event);
    if (anchor) void read(anchor);
  };
  const { verdict, buying } = view;
  const costs = fieldsOf(buying, "costs");
  // The form itself asks for the second cost.
  const hasCost = costs.some((field) => field.text);
  return (
    <Part id="answer" number={3} title={say("Read the answer")}>
      {view.errors > 0 ? (
        <p class="notice fail">
          {say("There is no verdict while an answer cannot be read.")}{" "}
          <button type="button" onClick={jumpToFault}>
            {say("Show me where")}
          </button>
        </p>
      ) : verdict ? (
        <div
          class="first-page"
          onClickCapture={follow}
          // The report's templates escape every value, and the policy runs no inline script.
          dangerouslySetInnerHTML={{ __html: verdict.firstPage }}
        />
      ) : (
        <p class="intro">{say("There is no answer until you add a claim.")}</p>
      )}
      {costs.some((field) => field.matters) && (
        <div class="costs">
          <h3>{say("Your costs")}</h3>
          <Settings fields={costs} onAnswer={setSetting} />
        </div>
      )}
      {view.errors === 0 && verdict && (
        <>
          <Steps steps={verdict.steps.filter((step) => step.means !== "costs" || !hasCost)} />
          <Findings findings={verdict.findings} waivers={buying?.waivers ?? []} />
          <button type="button" onClick={() => read("")}>
            {say("Read the whole report")}
          </button>
          {reading && <Report {...reading} onClose={() => setReading(null)} />}
        </>
      )}
    </Part>
  );
}
