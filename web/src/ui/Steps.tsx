import { change } from "../actions";
import type { Step } from "../messages";
import { say } from "../say";
import { jumpTo, jumpToFault, jumpToNeeded, jumpToRequirement } from "./jumping";
import { askForNewBid } from "./NewBid";

export function Steps({ steps }: { steps: Step[] }) {
  return (
    <>
      <h3>{say("What next?")}</h3>
      <ol class="entries steps">
        {steps.map((step) => (
          <li key={step.text}>
            <span>{step.text}</span>
            <Means step={step} />
          </li>
        ))}
      </ol>
    </>
  );
}

function Means({ step: { means, settings } }: { step: Step }) {
  const button = (label: string, run: () => void) => (
    <button type="button" onClick={run}>
      {label}
    </button>
  );
  const to = (selector: string) => () => jumpTo(selector);
  if (means === "settings" && settings) {
    const take = () => change({ action: "take_step", settings }, say("Done. Step 2 shows it."));
    return button("synonyms" in settings ? say("They mean the same") : say("Recount"), take);
  }
  if (means === "fleet") return button(say("Give the number"), to("[data-key=fleet] input"));
  if (means === "costs") return button(say("Give the costs"), to(".costs input"));
  if (means === "scope") return button(say("Go to step 2"), jumpToNeeded);
  if (means === "requirement") return button(say("Go to the requirement"), jumpToRequirement);
  if (means === "mending") return button(say("Show me"), jumpToFault);
  if (means === "rival") return button(say("Add a claim"), askForNewBid);
  if (means === "findings") return button(say("See the findings"), to("#findings"));
  if (means === "letters") return button(say("Get the letters"), to("#for-vendors"));
  return null;
}
