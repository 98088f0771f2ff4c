import { useState } from "preact/hooks";
import { change } from "../actions";
import type { Buying as Form } from "../messages";
import { Dialog, Line, textOf } from "./Dialog";
import { Part } from "./Part";
import { Settings } from "./Settings";

export function Buying({ buying }: { buying: Form }) {
  return (
    <Part id="buying" number={2} title="Say what you are buying">
      <p class="intro">
        Data sheets rarely say these things, but you know them. Your answer stands for each claim
        that does not say, and the report records that you assumed it. Spares, a bypass and a part
        are never assumed: only a vendor can say that its figure has them.
      </p>
      <Settings
        fields={buying.fields}
        more="Show more settings"
        onAnswer={(key, text) => change({ action: "setting", key, text })}
      />
      <Requirements buying={buying} />
      <Synonyms synonyms={buying.synonyms} />
    </Part>
  );
}

function Requirements({ buying }: { buying: Form }) {
  const [blankAt, setBlankAt] = useState(-1);
  const given = buying.requirements;
  const hasBlank = blankAt === given.length;
  const needs = hasBlank ? [...given, { fields: buying.blankRequirement, said: "" }] : given;
  const remove = (number: number) => {
    setBlankAt(-1);
    if (number < given.length) {
      void change({ action: "withdraw", name: "requires", number }, "The requirement is removed.");
    }
  };
  return (
    <>
      <h3>Your requirement</h3>
      <p class="intro">
        If every claim must reach a certain MTBF, give it with its terms. The answer then says who
        meets it.
      </p>
      {needs.map((need, number) => (
        <fieldset key={number} class="requirement">
          <legend>Requirement {needs.length > 1 && number + 1}</legend>
          <Settings
            fields={need.fields}
            more="Show more terms"
            onAnswer={(key, text) => change({ action: "require", number, key, text })}
          />
          <button type="button" class="quiet" onClick={() => remove(number)}>
            Remove this requirement
          </button>
          {need.said && (
            <p class="read-back">
              <b>Read as:</b> {need.said}
            </p>
          )}
        </fieldset>
      ))}
      {!hasBlank && (
        <button type="button" onClick={() => setBlankAt(given.length)}>
          {given.length > 0 ? "Add another requirement" : "Add a requirement"}
        </button>
      )}
    </>
  );
}

function Synonyms({ synonyms }: { synonyms: string[] }) {
  const [isAdding, setAdding] = useState(false);
  const run = (form: FormData) => {
    const names = [textOf(form, "one"), textOf(form, "other")];
    void change({ action: "take_step", settings: { synonyms: [names] } });
  };
  return (
    <>
      <h3>Names for one thing</h3>
      <p class="intro">
        Vendors may call one part or product by two names, such as “batteries” and “battery pack”.
      </p>
      <ul class="entries">
        {synonyms.map((names, number) => (
          <li key={names}>
            <span>{names}</span>
            <button
              type="button"
              class="quiet"
              aria-label={`Remove ${names}`}
              onClick={() => change({ action: "withdraw", name: "synonyms", number })}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <button type="button" onClick={() => setAdding(true)}>
        Say that two names mean the same
      </button>
      {isAdding && (
        <Dialog
          title="Two names for one thing"
          action={{ label: "Add", run }}
          onClose={() => setAdding(false)}
        >
          <Line name="one" label="One name" needed />
          <Line name="other" label="The other name" needed />
        </Dialog>
      )}
    </>
  );
}
