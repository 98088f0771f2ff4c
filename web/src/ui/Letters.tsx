import type { View } from "../messages";
import { say } from "../say";
import { Get } from "./Get";
import { Part } from "./Part";
import { fieldsOf, Settings, setSetting } from "./Settings";

export function Letters({ view: { verdict, bids, buying } }: { view: View }) {
  return (
    <Part id="for-vendors" number={4} title={say("Ask the vendors")}>
      <p class="intro">
        {say(
          "Send each vendor its letter and workbook. When the workbook comes back, drop it here.",
        )}
      </p>
      <Settings fields={fieldsOf(buying, "letters")} onAnswer={setSetting} />
      <div class="buttons">
        {verdict?.letters.map((name, number) => (
          <Get
            key={number}
            wanted={{ what: "letter", number }}
            label={say("Letter to {name}", { name })}
          />
        ))}
      </div>
      <div class="buttons">
        {bids
          .filter((bid) => !bid.rejected)
          .map(({ place, name }) => (
            <Get
              key={name}
              wanted={{ what: "workbook", place }}
              label={say("Workbook for {name}", { name })}
            />
          ))}
        <Get wanted={{ what: "workbook" }} label={say("A blank workbook")} look="quiet" />
        {verdict?.hasClause && (
          <Get wanted={{ what: "clause" }} label={say("Your requirement, as a tender clause")} />
        )}
      </div>
    </Part>
  );
}
