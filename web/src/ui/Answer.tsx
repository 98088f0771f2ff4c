import { useState } from "preact/hooks";
import { wholeReport } from "../actions";
import type { View } from "../messages";
import { Findings } from "./Findings";
import { jumpToFault } from "./jumping";
import { Part } from "./Part";
import { anchorOf, Report } from "./Report";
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
  return (
    <Part id="answer" number={3} title="Read the answer">
      {view.errors > 0 ? (
        <p class="notice fail">
          There is no verdict while an answer cannot be read.{" "}
          <button type="button" onClick={jumpToFault}>
            Show me where
          </button>
        </p>
      ) : verdict ? (
        <>
          <div
            class="first-page"
            onClickCapture={follow}
            // The report's templates escape every value, and the policy runs no inline script.
            dangerouslySetInnerHTML={{ __html: verdict.firstPage }}
          />
          <Steps steps={verdict.steps} buying={buying} />
          <Findings findings={verdict.findings} waivers={buying?.waivers ?? []} />
          <button type="button" onClick={() => read("")}>
            Read the whole report
          </button>
          {reading && <Report {...reading} onClose={() => setReading(null)} />}
        </>
      ) : (
        <p class="intro">There is no answer until you add a claim.</p>
      )}
    </Part>
  );
}
