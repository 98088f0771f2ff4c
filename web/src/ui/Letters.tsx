import { useId, useState } from "preact/hooks";
import type { Language } from "../languages";
import type { View } from "../messages";
import { say } from "../say";
import { Get } from "./Get";
import { LanguageList } from "./LanguageSwitch";
import { Part } from "./Part";
import { fieldsOf, Settings, setSetting } from "./Settings";

export function Letters({ view, language }: { view: View; language: Language }) {
  const { verdict, bids, buying } = view;
  // One vendor may need another language than the purchase's, so this is not saved.
  const [into, setInto] = useState(language);
  const id = useId();
  return (
    <Part id="for-vendors" number={4} title={say("Ask the vendors")}>
      <p class="intro">
        {say(
          "Send each vendor its letter and workbook. When the workbook comes back, drop it here.",
        )}
      </p>
      <Settings fields={fieldsOf(buying, "letters")} onAnswer={setSetting} />
      <p class="buttons">
        <label for={id}>{say("Language of these documents")}</label>
        <LanguageList id={id} language={into} onPick={setInto} />
      </p>
      <div class="buttons">
        {verdict?.letters.map((name, number) => (
          <Get
            key={number}
            wanted={{ what: "letter", into, number }}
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
              wanted={{ what: "workbook", into, place }}
              label={say("Workbook for {name}", { name })}
            />
          ))}
        <Get wanted={{ what: "workbook", into }} label={say("A blank workbook")} look="quiet" />
        {verdict?.hasClause && (
          <Get
            wanted={{ what: "clause", into }}
            label={say("Your requirement, as a tender clause")}
          />
        )}
      </div>
    </Part>
  );
}
