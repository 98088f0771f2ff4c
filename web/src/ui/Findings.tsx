import { useState } from "preact/hooks";
import { change } from "../actions";
import type { Buying, Finding } from "../messages";
import { Dialog, Line, textOf } from "./Dialog";
import { jumpToNeeded } from "./jumping";

interface Props {
  findings: Finding[];
  waivers: Buying["waivers"];
}

export function Findings({ findings, waivers }: Props) {
  const [waiving, setWaiving] = useState<Finding | null>(null);
  if (findings.length + waivers.length === 0) return null;
  return (
    <>
      <h3 id="findings" tabIndex={-1}>
        Findings
      </h3>
      <p class="intro">
        A failed check bars a comparison, and a warning is a caveat. To waive one is to accept it
        for a reason of your own, which goes into the report.
      </p>
      <ul class="entries findings">
        {findings.map((finding) => (
          <li key={finding.about + finding.text} class={finding.level}>
            <Told finding={finding} />
            {finding.isBuyers && (
              <button type="button" class="quiet" onClick={jumpToNeeded}>
                Or say it yourself
              </button>
            )}
            {finding.waivers.length > 0 && (
              <button type="button" class="quiet" onClick={() => setWaiving(finding)}>
                Waive…
              </button>
            )}
          </li>
        ))}
        {waivers.map(({ text, number }) => (
          <li key={`${number} ${text}`} class="waived">
            <span>{text}</span>
            <button
              type="button"
              class="quiet"
              onClick={() => change({ action: "withdraw", name: "waivers", number })}
            >
              Withdraw
            </button>
          </li>
        ))}
      </ul>
      {waiving && <Waiver finding={waiving} onClose={() => setWaiving(null)} />}
    </>
  );
}

function Told({ finding }: { finding: Finding }) {
  return (
    <span>
      <b class="mark">{finding.level === "fail" ? "Failed check" : "Warning"}.</b>{" "}
      {finding.about && <b>{finding.about}: </b>}
      {finding.text}
    </span>
  );
}

function Waiver({ finding, onClose }: { finding: Finding; onClose: () => void }) {
  const run = (form: FormData) => {
    const said = { reason: textOf(form, "reason"), by: textOf(form, "by") };
    void change({ action: "waive", waivers: finding.waivers, ...said }, "The finding is waived.");
  };
  return (
    <Dialog title="Waive this finding" action={{ label: "Waive", run }} onClose={onClose}>
      <p class={`notice ${finding.level}`}>
        <Told finding={finding} />
      </p>
      <Line name="reason" label="Why is this acceptable?" needed />
      <Line name="by" label="Who accepts it? (optional)" />
      <p class="aside">The waiver lapses if an answer that it rests on changes.</p>
    </Dialog>
  );
}
