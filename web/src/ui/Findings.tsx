import { useState } from "preact/hooks";
import { change } from "../actions";
import type { Buying, Finding } from "../messages";
import { colon, say, sayCount } from "../say";
import { Dialog, Line, textOf } from "./Dialog";
import { jumpToNeeded } from "./jumping";
import { Unfold } from "./Unfold";

interface Props {
  findings: Finding[];
  waivers: Buying["waivers"];
}

export function Findings({ findings, waivers }: Props) {
  const [waiving, setWaiving] = useState<Finding | null>(null);
  const [isUnfolded, setUnfolded] = useState<boolean | null>(null);
  const count = findings.length + waivers.length;
  if (count === 0) return null;
  // Warnings alone change no verdict, so they wait until they are asked for.
  const isOpen = isUnfolded ?? (waivers.length > 0 || findings.some((f) => f.level === "fail"));
  return (
    <>
      <h3 id="findings" tabIndex={-1}>
        <Unfold isOpen={isOpen} onToggle={setUnfolded}>
          {sayCount(count, "{count} finding", "{count} findings")}
        </Unfold>
      </h3>
      <ul class="entries findings" hidden={!isOpen}>
        {findings.map((finding) => (
          <li key={finding.about + finding.text} class={finding.level}>
            <Told finding={finding} />
            {finding.isBuyers && (
              <button type="button" class="quiet" onClick={jumpToNeeded}>
                {say("Or say it yourself")}
              </button>
            )}
            {finding.waivers.length > 0 && (
              <button type="button" class="quiet" onClick={() => setWaiving(finding)}>
                {say("Waive…")}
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
              {say("Withdraw")}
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
      <b class="mark">{finding.level === "fail" ? say("Failed check.") : say("Warning.")}</b>{" "}
      {finding.about && <b>{finding.about + colon()} </b>}
      {finding.text}
    </span>
  );
}

function Waiver({ finding, onClose }: { finding: Finding; onClose: () => void }) {
  const run = (form: FormData) => {
    const said = { reason: textOf(form, "reason"), by: textOf(form, "by") };
    void change(
      { action: "waive", waivers: finding.waivers, ...said },
      say("The finding is waived."),
    );
  };
  return (
    <Dialog
      title={say("Waive this finding")}
      action={{ label: say("Waive"), run }}
      onClose={onClose}
    >
      <p class={`notice ${finding.level}`}>
        <Told finding={finding} />
      </p>
      <Line name="reason" label={say("Why is this acceptable?")} needed />
      <Line name="by" label={say("Who accepts it? (optional)")} />
      <p class="aside">
        {say(
          "To waive a finding is to accept it. Your reason goes into the report. The waiver lapses if an answer that it rests on changes.",
        )}
      </p>
    </Dialog>
  );
}
