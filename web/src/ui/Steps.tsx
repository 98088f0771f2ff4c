import { change } from "../actions";
import type { Buying, Step } from "../messages";
import { Entry } from "./Entry";
import { jumpTo, jumpToFault, jumpToNeeded, jumpToRequirement } from "./jumping";
import { askForNewBid } from "./NewBid";

export function Steps({ steps, buying }: { steps: Step[]; buying: Buying | null }) {
  return (
    <>
      <h3>What next?</h3>
      <ol class="entries steps">
        {steps.map((step) => (
          <li key={step.text}>
            <span>{step.text}</span>
            <Means step={step} buying={buying} />
          </li>
        ))}
      </ol>
    </>
  );
}

function Means({ step: { means, settings }, buying }: { step: Step; buying: Buying | null }) {
  const button = (label: string, run: () => void) => (
    <button type="button" onClick={run}>
      {label}
    </button>
  );
  const fleet = buying?.fields.find((field) => field.key === "fleet");
  if (means === "fleet" && fleet) {
    return (
      <Entry
        question={fleet}
        cell={fleet}
        name="Number of units to buy"
        blank="number of units"
        onAnswer={(text) => change({ action: "setting", key: "fleet", text })}
      />
    );
  }
  if (means === "settings" && settings) {
    const take = () => change({ action: "take_step", settings }, "Done. Step 2 shows it.");
    return button("synonyms" in settings ? "They mean the same" : "Recount", take);
  }
  if (means === "scope") return button("Go to step 2", jumpToNeeded);
  if (means === "requirement") return button("Go to the requirement", jumpToRequirement);
  if (means === "mending") return button("Show me", jumpToFault);
  if (means === "rival") return button("Add a claim", askForNewBid);
  if (means === "findings") return button("See the findings", () => jumpTo("#findings"));
  if (means === "letters") return button("Get the letters", () => jumpTo("#for-vendors"));
  return null;
}
